//! Finding the one account that the user means.

use clap::Args;

use super::failure::{Failure, Outcome, Status};
use super::output;
use crate::account::Account;
use crate::account::search::Matching;
use crate::services::http;
use crate::vault::Vault;

const MOST_CANDIDATES_LISTED: usize = 20;

#[derive(Args)]
pub struct Query {
    /// An id, or words from the issuer, name and tags
    #[arg(required = true, value_name = "QUERY")]
    pub words: Vec<String>,
}

impl Query {
    pub fn find<'a>(&self, vault: &'a Vault) -> Outcome<&'a Account> {
        find(vault, &self.words.join(" "), false)
    }

    /// A service or keyfile often has the name of the account that supplies its codes.
    pub fn find_for_code<'a>(&self, vault: &'a Vault) -> Outcome<&'a Account> {
        let query = self.words.join(" ");
        let is_exact_among = |codes: bool| {
            let suits =
                |account: &Account| !account.trashed && account.credential.kind().is_among_codes() == codes;
            vault.index().has_exact_match(vault.accounts(), &query, suits)
        };
        if is_exact_among(false) && !is_exact_among(true) {
            return self.find(vault);
        }
        let gives_codes = |account: &Account| account.credential.kind().is_among_codes();
        let found = find_among(vault, &query, false, gives_codes);
        if vault.index().names_trashed(vault.accounts(), &query, gives_codes) {
            found
        } else {
            found.or_else(|_| self.find(vault))
        }
    }
}

pub fn find<'a>(vault: &'a Vault, query: &str, in_trash: bool) -> Outcome<&'a Account> {
    find_among(vault, query, in_trash, |_| true)
}

pub fn find_among<'a>(
    vault: &'a Vault,
    query: &str,
    in_trash: bool,
    suits: impl Fn(&Account) -> bool,
) -> Outcome<&'a Account> {
    if query.trim().is_empty() {
        return Err(Failure::new(Status::NoSingleMatch, t!("cli-empty-query")));
    }
    let found =
        vault.index().best(vault.accounts(), query, |account| account.trashed == in_trash && suits(account));
    let found: Vec<_> = found.into_iter().map(|position| &vault.accounts()[position]).collect();
    let is_in_trash = !in_trash && vault.index().names_trashed(vault.accounts(), query, &suits);
    let message = match found[..] {
        _ if is_in_trash => t!("cli-match-is-in-trash"),
        [account] => return Ok(account),
        [] if in_trash => t!("cli-no-match-in-trash"),

        [] => no_match(vault, query, &suits),
        _ => return Err(several_match(&t!("cli-several-match", count = found.len()), &found)),
    };
    Err(Failure::new(Status::NoSingleMatch, message))
}

/// A near miss is only suggested, since a script must never get another account's code.
pub fn no_match(vault: &Vault, query: &str, suits: impl Fn(&Account) -> bool) -> String {
    let suits = |account: &Account| !account.trashed && suits(account);
    let near = vault.index().search_by(vault.accounts(), query, Matching::Forgiving, suits, |_| ());
    let near: Vec<_> = near.into_iter().map(|position| &vault.accounts()[position]).collect();
    if near.is_empty() {
        t!("cli-no-match")
    } else {
        several_match(&t!("cli-did-you-mean"), &near).message().into()
    }
}

pub fn several_match(message: &str, accounts: &[&Account]) -> Failure {
    let row = |account: &&Account| {
        let host = account.credential.tiqr().map(|tiqr| http::host(&tiqr.authentication_url));
        [output::account_row(account, false), host.into_iter().collect()].concat()
    };
    let table = output::table(&accounts.iter().take(MOST_CANDIDATES_LISTED).map(row).collect::<Vec<_>>());
    Failure::new(Status::NoSingleMatch, format!("{message}\n{table}"))
}
