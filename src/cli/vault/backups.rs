//! `vault backups` and `vault restore`.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use crate::cli::failure::{Failure, Outcome};
use crate::cli::output;
use crate::cli::prompt::read_secret;
use crate::cli::session::Session;
use crate::text;
use crate::vault::{self, Backup, Opener, RecoveryKey, Restored, Vault};

pub fn list(session: &Session) -> Outcome {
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
    let row =
        |backup: &Backup| vec![backup.number.to_string(), backup.local_time(), text::path(&backup.path)];
    output::line(&output::table(&backups.iter().map(row).collect::<Vec<_>>()))
}

#[derive(Args)]
pub struct Restore {
    /// A number from `vault backups`, or a file [default: the newest]
    #[arg(value_name = "BACKUP")]
    backup: Option<PathBuf>,
    /// The backup's own password, if it is a copy of another vault
    #[arg(long, value_name = "FILE")]
    other_password_file: Option<PathBuf>,
    /// Rebuild a damaged or missing vault with the recovery key instead of the password
    #[arg(long, value_name = "FILE")]
    recovery_key_file: Option<PathBuf>,
}

impl Restore {
    pub fn run(&self, session: &Session) -> Outcome {
        let chosen = self.chosen(session)?;
        let is_absent = matches!(session.app.store.read(), Err(vault::Error::NoVault { .. }));
        let (vault, revived) = match session.open() {
            Ok(vault) => (vault, 0),
            Err(failure) if failure.needs_backup || is_absent => {
                let vault = self.revive(session, chosen.as_ref())?;
                let count = vault.active().count();
                (vault, count)
            }
            Err(failure) => return Err(failure),
        };
        let newest = || session.app.store.backups().into_iter().next().map(|backup| backup.path);
        let path = chosen.or_else(newest).ok_or(vault::Error::NoBackups)?;
        let its_password = self.other_password_file.as_deref();
        let (_, Restored { accounts, into_trash }) =
            session.with_other_vault(&path, its_password, |opener| vault.restore(&path, opener))?;
        let count = accounts + revived;
        session
            .done(&json!({ "restored": count, "into_trash": into_trash }), &t!("brought-back", count = count))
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

    fn revive(&self, session: &Session, spare: Option<&PathBuf>) -> Outcome<Vault> {
        if spare.is_none() && session.app.store.backups().is_empty() {
            return Err(vault::Error::NoBackups.into());
        }
        let opener = match &self.recovery_key_file {
            Some(file) => Opener::Recovery(RecoveryKey::parse(read_secret(Some(file), "", "")?.expose())?),
            None => Opener::Password(session.password(&t!("cli-password-needed"))?),
        };
        let revived = Vault::revive(&session.app.store, &opener, spare.map(AsRef::as_ref))?;
        revived.remarks().iter().for_each(|remark| output::note(remark));
        Ok(revived.vault)
    }
}
