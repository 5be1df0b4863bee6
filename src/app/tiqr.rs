//! Enrolling and logging in, with the vault kept in step.

#[cfg(test)]
mod tests;

use url::Url;

use super::Error;
use crate::account::{Account, Id, Tiqr};
use crate::desktop::runtime;
use crate::services::http::{Options, host};
use crate::services::tiqr::{self, Login, Offer};
use crate::vault::{self, Editor, Vault};

/// What the vault already has at the service that an offer names.
pub struct Overlap<'a> {
    /// The enrolments that the new one may replace: this user's, or else those at the same server.
    pub earlier: Vec<&'a Account>,
    /// Stepup and eduID issue a new user id each time, so even without it they may be the same person's.
    pub is_same_user: bool,
    /// Where logins for this service id go now, if the offer would send them somewhere else.
    other_host: Option<String>,
}

impl<'a> Overlap<'a> {
    pub fn new(vault: &'a Vault, offer: &Offer) -> Self {
        let enrolled = vault.active().filter_map(|account| Some((account, account.credential.tiqr()?)));
        let at_service: Vec<_> =
            enrolled.filter(|(_, tiqr)| tiqr.service_id.eq_ignore_ascii_case(&offer.service_id)).collect();
        let elsewhere = at_service
            .iter()
            .find(|(_, tiqr)| tiqr.authentication_url.origin() != offer.authentication_url.origin());
        let those = |test: &dyn Fn(&Account, &Tiqr) -> bool| {
            at_service
                .iter()
                .filter(|(account, tiqr)| test(account, tiqr))
                .map(|pair| pair.0)
                .collect::<Vec<_>>()
        };
        let is_here = |tiqr: &Tiqr| tiqr.authentication_url.origin() == offer.authentication_url.origin();
        let same_user = those(&|_, tiqr| tiqr.user_id == offer.user_id);
        let is_same_user = !same_user.is_empty();
        let same_name = those(&|account, tiqr| is_here(tiqr) && is_named(account, &offer.user_name));
        let earlier =
            [same_user, same_name, those(&|_, tiqr| is_here(tiqr))].into_iter().find(|it| !it.is_empty());
        Self {
            other_host: elsewhere.map(|(_, tiqr)| host(&tiqr.authentication_url)),
            earlier: earlier.unwrap_or_default(),
            is_same_user,
        }
    }

    /// Those that can be replaced with no question about each: the same user's, or the only one with this name.
    pub fn sure_ids(&self, offer: &Offer) -> Option<Vec<Id>> {
        let is_sure =
            self.is_same_user || matches!(self.earlier[..], [only] if is_named(only, &offer.user_name));
        is_sure.then(|| self.earlier.iter().map(|account| account.id).collect())
    }

    /// What the user should know before agreeing.
    pub fn warnings(&self, offer: &Offer) -> Vec<String> {
        let claimed = self.other_host.as_ref().map(|host| t!("tiqr-service-claimed", host = host));
        claimed.into_iter().chain(offer.hosts_differ().then(|| t!("tiqr-hosts-differ"))).collect()
    }
}

/// The service, the user and the real hosts, as pairs of a name and a value.
pub fn describe(offer: &Offer) -> Vec<(String, String)> {
    let mut facts = vec![
        (t!("tiqr-service"), offer.service_name.clone()),
        (t!("tiqr-as"), user(&offer.user_name, &offer.user_id)),
    ];
    facts.extend(offer.hosts_differ().then(|| (t!("tiqr-link-from"), host(&offer.source))));
    facts.push((t!("tiqr-secret-goes-to"), host(&offer.enrolment_url)));
    facts.push((t!("tiqr-logins-go-to"), host(&offer.authentication_url)));
    let logo_host = offer
        .logo_url
        .as_ref()
        .map(host)
        .filter(|logo_host| facts[2..].iter().all(|(_, shown)| shown != logo_host));
    facts.extend(logo_host.map(|logo_host| (t!("tiqr-logo-from"), logo_host)));
    facts
}

/// The display name with the id, unless that adds nothing or is only a random one.
pub fn user(name: &str, id: &str) -> String {
    let name = crate::util::text::clean(name);
    let id = crate::util::text::clean(id);
    let is_uuid = id.len() == 36 && id.matches('-').count() == 4;
    match name.as_str() {
        "" => id,
        _ if name.contains(&id) || is_uuid => name,
        _ => format!("{name} ({id})"),
    }
}

/// `hosts` are the only ones that may get the request, the secret and later logins, unless there are none.
pub fn fetch_offer(metadata: &Url, hosts: &[String], options: &Options) -> Result<Offer, Error> {
    require_listed(metadata, hosts)?;
    let mut offer = runtime().block_on(tiqr::fetch_offer(metadata, options))?;
    require_listed(&offer.enrolment_url, hosts)?;
    require_listed(&offer.authentication_url, hosts)?;
    offer.logo_url.take_if(|logo| require_listed(logo, hosts).is_err());
    Ok(offer)
}

fn require_listed(url: &Url, hosts: &[String]) -> Result<(), tiqr::Error> {
    let covers = |entry: &String| {
        let (scheme, entry) = entry.trim().split_once("://").unwrap_or((url.scheme(), entry.trim()));
        let below = entry.strip_prefix("*.");
        // Under one scheme or the other, a port is not the usual one and so is kept.
        let [plain, secure] =
            ["http", "https"].map(|it| Url::parse(&format!("{it}://{}", below.unwrap_or(entry))).ok());
        let port = plain.as_ref()?.port().or(secure?.port());
        let rest = url.host_str()?.strip_suffix(plain?.host_str()?)?;
        let is_here = if below.is_some() { rest.ends_with('.') } else { rest.is_empty() };
        (is_here && scheme == url.scheme() && (port.is_none() || port == url.port_or_known_default()))
            .then_some(())
    };
    if hosts.is_empty() || hosts.iter().find_map(covers).is_some() {
        Ok(())
    } else {
        Err(tiqr::Error::HostNotListed { host: host(url) })
    }
}

/// With or without the date that `tell_apart` puts first.
fn is_named(account: &Account, name: &str) -> bool {
    let date = account.name.strip_suffix(name).map(|start| start.trim_end_matches(" · "));
    date.is_some_and(|date| {
        date.is_empty() || date.len() >= 10 && date.chars().all(|c| c.is_ascii_digit() || "-: ".contains(c))
    })
}

/// Puts the date before the name of an enrolment that would look like another that stays.
fn tell_apart(account: &mut Account, vault: &Vault, replaces: &[Id]) {
    let name = account.name.clone();
    let now = chrono::Local::now();
    for form in ["%Y-%m-%d", "%Y-%m-%d %H:%M", "%Y-%m-%d %H:%M:%S"] {
        let mut others =
            vault.active().filter(|other| other.credential.tiqr().is_some() && !replaces.contains(&other.id));
        if others.any(|other| other.full_title() == account.full_title()) {
            account.name = format!("{} · {name}", now.format(form));
        }
    }
}

/// Saves the secret as pending, and only then sends it, so that the server never holds one that we lack.
pub fn enrol(
    vault: &Vault,
    offer: &Offer,
    replaces: Vec<Id>,
    sites: Vec<String>,
    options: &Options,
) -> Result<(Vault, Id), Error> {
    offer.check(options).map_err(tiqr::Error::from)?;
    let mut account = offer.account(replaces.clone()).map_err(vault::Error::from)?;
    account.sites = sites;
    tell_apart(&mut account, vault, &replaces);
    let id = account.id;
    let secret = stored(&account)?.secret.clone();
    let vault = vault.apply(|editor| editor.add(account))?;

    let Err(error) = runtime().block_on(tiqr::register(offer, &secret, options)) else {
        // If this save fails the account stays pending, works all the same, and the next login confirms it.
        return Ok((vault.apply(|editor| confirm(editor, id)).unwrap_or(vault), id));
    };
    let never_sent = matches!(&error, tiqr::Error::Http(error) if !error.may_have_arrived());
    if error.leaves_it_open() && !never_sent {
        return Err(Error::EnrolmentUnconfirmed(error));
    }
    vault.apply(|editor| {
        // A refused secret is kept in the trash, in case the server stored it after all.
        editor.set_trashed(&[id], true);
        if never_sent {
            editor.purge(&[id]);
        }
    })?;
    Err(error.into())
}

/// The vault with the service's logo on the account, if there is one to be had.
pub fn add_logo(vault: &Vault, id: Id, offer: &Offer, options: &Options) -> Option<Vault> {
    let logo = runtime().block_on(tiqr::fetch_logo(offer, options))?;
    let add = |account: &mut Account| {
        account.logo = Some(logo);
        Ok(())
    };
    Some(vault.change(|editor| editor.update(id, add)).ok()?.0)
}

pub fn log_in(vault: &Vault, id: Id, login: &Login, options: &Options) -> Result<Vault, Error> {
    let account = stored(vault.require(id)?)?;
    runtime().block_on(tiqr::log_in(account, login, options))?;
    // The login has happened, whether or not this can be saved.
    let confirmed = account.pending.then(|| vault.apply(|editor| confirm(editor, id)).ok());
    Ok(confirmed.flatten().unwrap_or_else(|| vault.clone()))
}

fn stored(account: &Account) -> Result<&Tiqr, vault::Error> {
    account.credential.tiqr().ok_or(vault::Error::AccountGone)
}

/// The server holds the secret, so what it replaces can go to the trash.
fn confirm(editor: &mut Editor<'_>, id: Id) {
    let settle = |account: &mut Account| {
        Ok(account.credential.tiqr_mut().map(|tiqr| {
            tiqr.pending = false;
            std::mem::take(&mut tiqr.replaces)
        }))
    };
    if let Ok(Some(replaced)) = editor.update(id, settle) {
        editor.set_trashed(&replaced, true);
    }
}
