//! Tinyauth, Authen and Titan accounts: storing them, and what the first two keep in the vault as they work.

pub mod authen;
pub mod tinyauth;

use url::Url;

use super::{Authority, Error};
use crate::account::{Account, Credential, Id, Kind, Patch};
use crate::otp::{Algorithm, Digits, Period};
use crate::services::http;
use crate::util::text::{self, fold};
use crate::vault::{self, Vault};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Problem {
    #[error("{}", t!("service-name-needed"))]
    NameNeeded,
    #[error("{}", t!("service-name-taken"))]
    NameTaken,
    #[error("{}", t!("service-bad-url"))]
    BadUrl,
    #[error("{}", t!("service-plain-url"))]
    PlainUrl,
    #[error("{}", t!("service-user-needed"))]
    UserNeeded,
    #[error("{}", t!("service-password-needed"))]
    PasswordNeeded,
    #[error("{}", t!("service-field-too-long", limit = crate::services::authen::LONGEST_FIELD))]
    FieldTooLong,
    #[error("{}", t!("service-bad-project"))]
    BadProject,
}

/// Both servers take only codes of the usual kind.
pub fn gives_usual_codes(account: &Account) -> bool {
    let parameters = account.credential.parameters();
    let usual = (Some(Algorithm::Sha1), Some(Digits::default()), Some(Period::default()));
    !account.trashed
        && account.credential.kind() == Kind::Totp
        && (parameters.algorithm, parameters.digits, parameters.period) == usual
}

/// A server's address as people type or paste it.
pub fn server_url(typed: &str, allow_http: bool) -> Result<Url, Problem> {
    let typed = text::trim(typed);
    let url = http::web_url(&if typed.contains("://") { typed.into() } else { format!("https://{typed}") });
    let mut url =
        url.filter(|url| url.username().is_empty() && url.password().is_none()).ok_or(Problem::BadUrl)?;
    url.set_query(None);
    url.set_fragment(None);
    // The address bar shows the login page.
    if url.path() == "/login" {
        url.set_path("/");
    }
    if http::is_unprotected(&url) && !allow_http { Err(Problem::PlainUrl) } else { Ok(url) }
}

pub fn add(vault: &Vault, name: &str, credential: Credential) -> Result<(Vault, Id), Error> {
    store(vault, None, name, credential)
}

/// Replaces an account's name and credential. Another address would be sent its secret.
pub fn edit(
    vault: &Vault,
    id: Id,
    name: &str,
    credential: Credential,
    _: &impl Authority,
) -> Result<(Vault, Id), Error> {
    store(vault, Some(id), name, credential)
}

/// Commands find an account by its name, so that is unique.
fn store(vault: &Vault, id: Option<Id>, name: &str, credential: Credential) -> Result<(Vault, Id), Error> {
    let account = Account::new(&credential.kind().label(), name, credential).map_err(vault::Error::from)?;
    vault.change(|editor| {
        let is_namesake = |other: &Account| {
            !other.trashed
                && Some(other.id) != id
                && other.credential.kind() == account.credential.kind()
                && fold(&other.name) == fold(&account.name)
        };
        if account.name.is_empty() {
            return Err(Problem::NameNeeded.into());
        }
        if editor.accounts().iter().any(is_namesake) {
            return Err(Problem::NameTaken.into());
        }
        let Some(id) = id else {
            editor.add(account.clone());
            return Ok(account.id);
        };
        editor.update(id, |stored| {
            stored.credential = account.credential;
            Patch { name: Some(account.name), ..Patch::default() }.apply(stored)
        })?;
        Ok(id)
    })
}

/// Changes a credential as it is on disk now.
fn amend(vault: &mut Vault, id: Id, change: impl FnOnce(&mut Credential)) -> Result<(), Error> {
    let change = |account: &mut Account| {
        change(&mut account.credential);
        Ok(())
    };
    *vault = vault.change(|editor| editor.update(id, change))?.0;
    Ok(())
}
