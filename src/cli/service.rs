//! What the `tinyauth`, `authen` and `titan` commands share.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::accounts::find_among;
use super::failure::Outcome;
use super::output::AccountJson;
use super::session::Session;
use crate::account::{Account, Credential, Id, Kind};
use crate::app::services;
use crate::services::http;
use crate::vault::{self, Vault};

#[derive(Args)]
pub struct Target {
    /// The account's name, or its id
    pub name: String,
    /// Trust the certificates in this PEM file as well as the system's
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
    /// How long to wait for each reply [default: 15]
    #[arg(long, value_name = "SECONDS", value_parser = clap::value_parser!(u64).range(1..=3600))]
    timeout: Option<u64>,
}

impl Target {
    pub fn options(&self, session: &Session) -> http::Options {
        let usual = session.http_options(self.ca_file.as_deref());
        http::Options { time_limit: self.timeout.map_or(usual.time_limit, Duration::from_secs), ..usual }
    }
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
    let (vault, stored) = services::store(vault, id, name, credential)?;
    let account = vault.account(stored).ok_or(vault::Error::AccountGone)?;
    let title = account.full_title();
    session.done(
        &AccountJson::new(account, false),
        &if id.is_some() { t!("saved", title = title) } else { t!("added", title = title) },
    )
}
