//! `history`.

use clap::Args;
use serde::Serialize;

use super::failure::{Failure, Outcome};
use super::json::AccountJson;
use super::output;
use super::prompt::confirm;
use super::query::{Query, find};
use super::session::Session;
use crate::account::Account;
use crate::app::AccountList;
use crate::util::text;
use crate::vault::{Earlier, Vault};

#[derive(Args)]
pub struct History {
    #[command(flatten)]
    query: Query,
    /// Include the keys, PINs and notes; needs the password
    #[arg(long)]
    reveal: bool,
    /// Bring this version back, and keep the present one as a version
    #[arg(long, value_name = "NUMBER", conflicts_with = "erase")]
    restore: Option<usize>,
    /// Erase all of the account's earlier versions
    #[arg(long)]
    erase: bool,
    /// Do not ask before erasing
    #[arg(long)]
    yes: bool,
}

#[derive(Serialize)]
struct VersionJson<'a> {
    number: usize,
    time: Option<String>,
    #[serde(flatten)]
    account: AccountJson<'a>,
}

impl History {
    pub fn run(&self, session: &Session) -> Outcome {
        let vault = session.open_to_reveal(self.reveal)?;
        let account = self.find(&vault)?;
        let id = account.id;
        let title = account.full_title();
        let history = vault.history(account);
        let (changed, note) = if let Some(number) = self.restore {
            let version = number.checked_sub(1).and_then(|position| history.get(position));
            let version = version
                .ok_or_else(|| Failure::failed(t!("cli-no-such-version", number = number.to_string())))?;
            (vault.change(|editor| editor.restore_version(id, version))?.0, t!("history-restored"))
        } else if self.erase {
            confirm(&t!("history-erase-question", title = title), self.yes || history.is_empty())?;
            let (vault, count) = crate::app::guarded::erase_history(&vault, id, session)?;
            (vault, t!("history-erased", count = count))
        } else {
            return self.list(session, account, &history);
        };
        session.done(&AccountJson::new(changed.require(id)?, self.reveal), &note)
    }

    /// In the trash too, if nothing in use matches as well.
    fn find<'a>(&self, vault: &'a Vault) -> Outcome<&'a Account> {
        let query = self.query.words.join(" ");
        find(vault, &query, AccountList::of(vault).names_trashed(&query, |_| true))
    }

    fn list(&self, session: &Session, account: &Account, history: &[Earlier]) -> Outcome {
        let versions = history.iter().enumerate().rev();
        let versions: Vec<_> =
            versions.map(|(at, it)| (at + 1, it.kept_at, it.applied_to(account))).collect();
        if session.json {
            let entries = versions.iter().map(|(number, time, then)| VersionJson {
                number: *number,
                time: time.map(output::utc_time),
                account: AccountJson::new(then, self.reveal),
            });
            return output::json(&entries.collect::<Vec<_>>());
        }
        if versions.is_empty() {
            output::note(&t!("history-empty", title = account.full_title()));
        }
        for ((number, time, then), version) in versions.iter().zip(history.iter().rev()) {
            let time = time.map_or_else(|| t!("history-conflict"), text::local_time);
            let differences = version.differences_from(account);
            output::line(&format!("{number}  {time}  {}  {differences}", then.credential.summary()))?;
            if self.reveal {
                for (name, value) in version.secrets() {
                    output::line(&format!("   {name}: {}", value.expose().replace('\n', "\n      ")))?;
                }
            }
        }
        Ok(())
    }
}
