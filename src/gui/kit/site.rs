//! A page's host, shown so that a look-alike gives itself away.

use iced::widget::{Column, column};

use super::theme::Tone;
use super::widgets::{facts, notice};
use crate::account::site;
use crate::vault::Vault;

/// In Punycode, with its owner's part by itself, and in capitals, where "rn" is no "m" and "1" no "l".
pub fn exposed<'a, M: 'a>(host: &str) -> Column<'a, M> {
    let domain = site::domain_of(host).unwrap_or(host);
    let is_international = host.split('.').any(|label| label.starts_with("xn--"));
    column![
        facts([
            (t!("site-page"), host.to_owned(), false),
            (t!("site-owner"), domain.to_owned(), true),
            (t!("site-in-capitals"), domain.to_uppercase(), false),
        ]),
        is_international.then(|| notice(Tone::Warning, t!("site-international"))),
    ]
    .spacing(12)
}

/// A warning, if `host` is new to the vault and resembles a site that it has.
pub fn imitation_warning(host: &str, vault: &Vault) -> Option<String> {
    let sites = || vault.active().flat_map(|account| &account.sites);
    let domain = site::widened(host)?;
    let imitated = sites().find(|site| site::imitates(host, site))?;
    if sites().any(|site| site::widened(site).as_ref() == Some(&domain)) {
        return None;
    }
    Some(t!("site-imitates", site = crate::util::text::excerpt(imitated, 100)))
}
