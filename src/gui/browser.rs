//! The browser extension in the window: setting it up, pairing, and linking an account to a site.

#[cfg(test)]
mod journeys;
mod link;
mod pairing;
pub mod setup;

use super::kit::command::{Command, FeatureCommand};
use super::kit::dialog;
use super::kit::widgets::brand_logos;
use crate::account::{Account, Logo};
use crate::app::browser::Page;
use crate::desktop::browser::channel::Caller;
use crate::desktop::browser::message::{Listed, Reply};
use crate::util::text;
use crate::vault::Pairing;

/// Twice the size at which the popup shows it.
const PICTURE_SIDE: u32 = 72;

#[derive(Clone)]
pub struct TellBrowser(pub Caller, pub Reply);

impl FeatureCommand for TellBrowser {}

pub fn ask_to_pair(pairing: Pairing, code: String, caller: Caller) -> Command {
    dialog::open(move |_, context| pairing::Pair::new(pairing.clone(), code.clone(), caller.clone(), context))
}

pub fn ask_to_link(page: Page, caller: Caller) -> Command {
    dialog::open(move |vault, context| link::Link::new(page.host.clone(), caller.clone(), vault, context))
}

/// As the popup shows it.
pub fn listed(account: &Account) -> Listed {
    let picture = match &account.logo {
        Some(logo) => logo.picture().map(|picture| picture.thumbnail(PICTURE_SIDE, PICTURE_SIDE)),
        None => brand_logos::find(&account.title()).and_then(|logo| logo.draw(PICTURE_SIDE)).map(Into::into),
    };
    Listed {
        id: account.id,
        title: text::excerpt(&account.title(), 100),
        name: text::excerpt(&account.menu_subtitle(), 100),
        picture: picture.and_then(Logo::from_image),
        scans: account.credential.tiqr().is_some(),
    }
}
