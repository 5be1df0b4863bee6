//! `phone`.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use serde_json::json;

use super::failure::{Failure, Outcome};
use super::json::AccountJson;
use super::prompt::{has_terminal, read_secret};
use super::session::Session;
use super::{import, output};
use crate::account::Account;
use crate::app::phone::{Comparison, Phone, Problem};
use crate::app::{self, AccountList};
use crate::util::text;
use crate::vault::Vault;

#[derive(Subcommand)]
pub enum Command {
    /// Follow the folder that Aegis, 2FAS, Ente or Stratum backs up to, or show which is followed
    Follow(Follow),
    /// Compare the vault with the phone's newest backup, by key
    Status,
    /// Add the accounts that only the phone has, but for those that were deleted here
    Pull,
    /// Compare once with an export or with pictures of transfer codes, for an app that has no folder
    Compare(import::Files),
}

#[derive(Args)]
pub struct Follow {
    folder: Option<PathBuf>,
    /// Read the password of the backups from this file; the vault keeps it
    #[arg(long, value_name = "FILE", requires = "folder")]
    import_password_file: Option<PathBuf>,
    /// Stop following, and forget the password
    #[arg(long, conflicts_with = "folder")]
    none: bool,
}

impl Command {
    pub fn run(&self, session: &Session) -> Outcome {
        let vault = session.open()?;
        match self {
            Self::Follow(follow) => follow.run(&vault, session),
            Self::Status => print(&compare(&vault)?, &vault, session),
            Self::Pull => {
                let comparison = compare(&vault)?;
                let vault = comparison.catch_up(&vault)?;
                let plan = comparison.import(None, &vault);
                let deleted = comparison.deleted_here().count();
                let raised = comparison.ahead_on_phone().count();
                if raised > 0 {
                    output::note(&t!("phone-counters-raised", count = raised));
                }
                for (_, theirs) in comparison.differing() {
                    output::warn(&format!("{}: {}", theirs.full_title(), t!("phone-differing")));
                }
                if deleted > 0 {
                    output::note(&t!("cli-phone-deleted", count = deleted));
                }
                import::report(&plan, Some(plan.apply(&vault)?), false, session)
            }
            Self::Compare(files) => {
                if Phone::known(&vault).folder.is_some() {
                    return Err(Failure::failed(t!("cli-phone-is-followed")));
                }
                let found = files.read(session)?;
                if let Some(missing) = found.batch.missing_parts().first() {
                    return Err(Failure::failed(missing));
                }
                Phone::compare_once(&vault, found, session.app.now())?;
                print(&compare(&vault)?, &vault, session)
            }
        }
    }
}

impl Follow {
    fn run(&self, vault: &Vault, session: &Session) -> Outcome {
        let phone = match &self.folder {
            Some(folder) => {
                let file = self.import_password_file.as_deref();
                let given = file.map(|file| read_secret(Some(file), "", "")).transpose()?;
                let follow = |password| {
                    output::while_busy(&t!("deriving-key"), || {
                        Phone::follow(vault, folder, password, session)
                    })
                };
                match follow(given) {
                    Err(app::Error::Phone(Problem::NeedsPassword(name) | Problem::WrongPassword(name)))
                        if file.is_none() && has_terminal() =>
                    {
                        let prompt = t!("cli-prompt-file-password", name = name);
                        follow(Some(read_secret(None, &prompt, &t!("cli-cancelled"))?))?.1
                    }
                    outcome => outcome?.1,
                }
            }
            None if self.none => Phone::known(&Phone::forget(vault, session)?),
            None => Phone::check(vault),
        };
        phone.problem.iter().for_each(|problem| output::warn(&problem.to_string()));
        let backup = phone.backup.as_ref().filter(|_| phone.folder.is_some());
        let json =
            json!({ "folder": phone.folder, "newest_backup": backup.map(|it| output::utc_time(it.time)) });
        let sentences =
            [
                Some(phone.folder.as_ref().map_or_else(
                    || t!("phone-not-followed"),
                    |it| t!("phone-following", path = text::path(it)),
                )),
                backup.map(|backup| backup.age(session.app.now())),
            ];
        session.done(&json, &sentences.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }
}

/// With the newest backup, or not at all: a script must not take an older one for it.
pub fn compare(vault: &Vault) -> Outcome<Comparison> {
    let phone = output::while_busy(&t!("deriving-key"), || Phone::check(vault));
    match (&phone.problem, phone.compare(vault)) {
        (None, Some(comparison)) => Ok(comparison),
        (problem, _) => Err(app::Error::from(problem.clone().unwrap_or(Problem::NotFollowed)).into()),
    }
}

fn print(comparison: &Comparison, vault: &Vault, session: &Session) -> Outcome {
    let list = AccountList::of(vault);
    let only_here: Vec<_> = comparison.only_here.iter().filter_map(|&id| list.get(id)).collect();
    let differing: Vec<_> = comparison.differing().filter_map(|(id, _)| list.get(id)).collect();
    let new: Vec<_> = comparison.new_on_phone().collect();
    let deleted: Vec<_> = comparison.deleted_here().collect();
    comparison.backup.remarks.iter().for_each(|remark| output::warn(remark));
    for (entry, reason) in &comparison.backup.skipped {
        output::warn(&t!("skipped-entry", entry = entry, reason = reason));
    }
    output::note(&comparison.backup.age(session.app.now()));
    if session.json {
        let json = |accounts: &[&Account]| {
            json!(accounts.iter().map(|it| AccountJson::new(it, false)).collect::<Vec<_>>())
        };
        return output::json(&json!({
            "only_here": json(&only_here),
            "only_on_phone": json(&[&new[..], &comparison.namesakes().collect::<Vec<_>>(), &deleted].concat()),
            "deleted_here": json(&deleted),
            "other_codes": json(&differing),
            "newest_backup": output::utc_time(comparison.backup.time),
        }));
    }
    let is_paired = |account: &Account| comparison.differing().any(|(id, _)| id == account.id);
    let sections = [
        (t!("phone-differing"), differing),
        (t!("phone-only-there"), new),
        (t!("phone-only-here"), only_here.into_iter().filter(|it| !is_paired(it)).collect()),
        (t!("phone-deleted-here"), deleted),
    ];
    for (title, accounts) in sections.iter().filter(|(_, accounts)| !accounts.is_empty()) {
        output::line(title)?;
        accounts.iter().try_for_each(|account| output::line(&format!("  {}", account.full_title())))?;
    }
    output::line(&t!("phone-on-both", count = comparison.on_both()))
}
