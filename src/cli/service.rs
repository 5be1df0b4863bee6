//! What the `tinyauth`, `authen` and `titan` commands share.

use clap::Args;

use super::failure::Outcome;
use super::json::AccountJson;
use super::network::Network;
use super::query::find_among;
use super::session::Session;
use crate::account::{Account, Credential, Id, Kind};
use crate::app::services;
use crate::vault::Vault;

#[derive(Args)]
pub struct Target {
    /// The account's name, or its id
    pub name: String,
    #[command(flatten)]
    pub network: Network,
}

pub fn find<'a>(vault: &'a Vault, name: &str, kind: Kind) -> Outcome<&'a Account> {
    find_among(vault, name, false, |account| account.credential.kind() == kind)
}

pub fn store(
    session: &Session,
    vault: &Vault,
    id: Option<Id>,
    name: &str,
    credential: Credential,
) -> Outcome {
    let (vault, stored) = match id {
        Some(id) => services::edit(vault, id, name, credential, session)?,
        None => services::add(vault, name, credential)?,
    };
    let account = vault.require(stored)?;
    let title = account.full_title();
    let words = if id.is_some() { t!("saved", title = title) } else { t!("added", title = title) };
    session.done(&AccountJson::new(account, false), &words)
}
