//! Finding the one account that the user means.

use clap::Args;

use super::failure::{Failure, Outcome, Status};
use super::output;
use crate::account::Account;
use crate::app::{AccountList, NoSingleMatch};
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

    pub fn find_for_code<'a>(&self, vault: &'a Vault) -> Outcome<&'a Account> {
        AccountList::of(vault).find_for_code(&self.words.join(" ")).map_err(|why| explain(why, false))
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
    AccountList::of(vault).find(query, in_trash, suits).map_err(|why| explain(why, in_trash))
}

fn explain(why: NoSingleMatch<'_>, in_trash: bool) -> Failure {
    let message = match why {
        NoSingleMatch::EmptyQuery => t!("cli-empty-query"),
        NoSingleMatch::InTrash => t!("cli-match-is-in-trash"),
        NoSingleMatch::Nothing(_) if in_trash => t!("cli-no-match-in-trash"),
        NoSingleMatch::Nothing(near_misses) => no_match(&near_misses),
        NoSingleMatch::Several(found) => {
            return several_match(&t!("cli-several-match", count = found.len()), &found);
        }
    };
    Failure::new(Status::NoSingleMatch, message)
}

pub fn no_match(near_misses: &[&Account]) -> String {
    if near_misses.is_empty() {
        t!("cli-no-match")
    } else {
        several_match(&t!("cli-did-you-mean"), near_misses).message().into()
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
