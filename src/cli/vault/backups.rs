//! `vault backups` and `vault restore`.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use crate::account::Account;
use crate::cli::failure::{Failure, Outcome, quoted};
use crate::cli::output;
use crate::cli::prompt::{confirm, read_secret};
use crate::cli::session::{Session, tell_report};
use crate::util::text;
use crate::vault::{self, Backup, Opener, RecoveryKey, Restored, Vault};

pub fn list(session: &Session) -> Outcome {
    let vault = if session.json { None } else { session.open_without_asking() };
    let backups = session.app.store.backups();
    if session.json {
        let entry = |backup: &Backup| {
            let time = backup.time.to_rfc3339_opts(chrono::SecondsFormat::Secs, true);
            json!({ "number": backup.number, "time": time, "path": backup.path.to_string_lossy() })
        };
        return output::json(&backups.iter().map(entry).collect::<Vec<_>>());
    }
    if backups.is_empty() {
        output::note(&vault::Error::NoBackups.to_string());
        return Ok(());
    }
    let gain = |backup: &Backup| match vault.as_ref()?.inspect_backup(&backup.path) {
        Ok((count, restored)) => Some(restored.offer().unwrap_or_else(|| t!("account-count", count = count))),
        Err(_) => Some(t!("backup-unreadable")),
    };
    let row = |backup: &Backup| {
        vec![backup.number.to_string(), backup.local_time(), gain(backup).unwrap_or_default()]
    };
    output::line(&output::table(&backups.iter().map(row).collect::<Vec<_>>()))
}

#[derive(Args)]
pub struct Restore {
    /// A number from `vault backups`, a file, or a backup folder [default: the newest]
    #[arg(value_name = "BACKUP")]
    backup: Option<PathBuf>,
    /// The backup's own password, if it is of another vault
    #[arg(long, value_name = "FILE")]
    other_password_file: Option<PathBuf>,
    /// Rebuild a damaged or missing vault with the recovery key instead of the password
    #[arg(long, value_name = "FILE")]
    recovery_key_file: Option<PathBuf>,
    /// For a lost password: replace the vault with a backup that an older password opens, and keep the current file
    #[arg(long)]
    go_back: bool,
}

impl Restore {
    pub fn run(&self, session: &Session) -> Outcome {
        let chosen = self.chosen(session)?;
        let store = &session.app.store;
        let is_absent = matches!(store.read(), Err(vault::Error::NoVault { .. }));
        let is_own_backup = store.backups().iter().any(|backup| Some(&backup.path) == chosen.as_ref());
        let (vault, is_rebuilt) = match (!self.go_back).then(|| session.open()) {
            Some(Ok(vault)) => (vault, false),
            Some(Err(failure)) if failure.needs_backup || is_absent => {
                (self.rebuild(session, chosen.as_deref(), false)?, true)
            }
            Some(Err(failure)) if failure.is_shut_out && is_own_backup && std::io::stdin().is_terminal() => {
                confirm(&t!("cli-go-back-question"), false)?;
                (self.rebuild(session, chosen.as_deref(), true)?, true)
            }
            Some(Err(failure)) => return Err(failure),
            None => (self.rebuild(session, chosen.as_deref(), true)?, true),
        };
        let newest = || store.backups().into_iter().next().map(|backup| backup.path);
        let path = chosen.or_else(newest).ok_or(vault::Error::NoBackups)?;
        let its_password = self.other_password_file.as_deref();
        let (restored_vault, mut restored) =
            session.with_other_vault(&path, its_password, |opener| vault.restore(&path, opener))?;
        vault::remarks_on_folder(&path, vault.id()).iter().for_each(|remark| output::warn(remark));
        if restored_vault.report().unmerged.len() > vault.report().unmerged.len() {
            tell_report(restored_vault);
        }
        if is_rebuilt {
            restored.accounts.extend(vault.active().map(Account::title));
        }
        let Restored { accounts, into_trash, versions } = &restored;
        let report = json!({ "restored": accounts.len(), "into_trash": into_trash, "versions": versions });
        session.done(&report, &restored.sentence())?;
        if path.is_dir() && store.chosen_folder().is_none() {
            output::note(&t!("cli-try-backup-to", path = quoted(&path)));
        }
        Ok(())
    }

    fn chosen(&self, session: &Session) -> Outcome<Option<PathBuf>> {
        let Some(given) = &self.backup else { return Ok(None) };
        let number = given.to_str().and_then(|number| number.parse().ok());
        let named = |backup: &Backup| Some(backup.number) == number || backup.path.ends_with(given);
        match session.app.store.backups().into_iter().find(named) {
            Some(backup) => Ok(Some(backup.path)),
            None if given.exists() => Ok(Some(given.clone())),
            None => Err(Failure::failed(t!("cli-no-such-backup", name = text::path(given)))),
        }
    }

    fn rebuild(&self, session: &Session, chosen: Option<&Path>, goes_back: bool) -> Outcome<Vault> {
        let store = &session.app.store;
        if chosen.is_none() && store.backups().is_empty() {
            return Err(vault::Error::NoBackups.into());
        }
        let attempt = |opener: &Opener| {
            if goes_back {
                Vault::go_back(store, opener, chosen)
            } else {
                Vault::rebuild_from_backup(store, opener, chosen)
            }
        };
        let typed = match (&self.recovery_key_file, &self.other_password_file) {
            (Some(file), _) => read_secret(Some(file), "", "")?,
            (None, Some(file)) if goes_back || store.backups().is_empty() => read_secret(Some(file), "", "")?,
            (None, _) => session.password(&t!("cli-password-needed"))?,
        };
        let (rebuilt, opener) = if self.recovery_key_file.is_some() {
            let opener = Opener::Recovery(RecoveryKey::parse(typed.expose())?);
            attempt(&opener).map(|rebuilt| (rebuilt, opener))
        } else {
            Opener::try_either(&typed, attempt)
        }
        .map_err(Failure::of_other_file)?;
        rebuilt.remarks.iter().for_each(|remark| output::note(remark));
        if matches!(opener, Opener::Recovery(_)) {
            output::note(&t!("cli-try-recover"));
        }
        Ok(tell_report(rebuilt.vault))
    }
}
