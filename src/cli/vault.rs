//! `init` and the `vault` commands.

pub mod backup_folder;
mod backups;
mod sync;

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use serde_json::json;

use super::failure::Outcome;
use super::output;
use super::prompt::{confirm, read_new_password, read_secret};
use super::session::{Session, tell_report};
use crate::app::ChosenPassword;
use crate::util::text;
use crate::vault::{self, Cost, RecoveryKey, Vault};

#[derive(Args)]
pub struct NewPassword {
    /// Read the new password from a file
    #[arg(long, value_name = "FILE")]
    new_password_file: Option<PathBuf>,
    /// How slow a password guess is: scrypt's N as a power of two, from 15 to 20 [default: 17, or as it was]
    #[arg(long, value_name = "LOG2N", value_parser = clap::value_parser!(u8).range(Cost::CHOICES))]
    kdf_cost: Option<u8>,
}

#[derive(Args)]
pub struct Init {
    #[command(flatten)]
    password: NewPassword,
}

#[derive(Subcommand)]
pub enum Command {
    /// Change the password, and print the new recovery key
    Passwd(NewPassword),
    /// Set a new password with the recovery key, and print the new recovery key
    Recover {
        /// Read the recovery key from a file
        #[arg(long, value_name = "FILE")]
        recovery_key_file: Option<PathBuf>,
        #[command(flatten)]
        password: NewPassword,
    },
    /// Print a new recovery key in place of the old, with the same password
    RecoveryKey,
    /// Keep a key in the system keyring, so that this device needs no password
    Remember,
    /// Take this device's key out of the keyring and the vault
    Forget,
    /// List this computer's backups, newest first
    Backups,
    /// Back up to a folder on another disk, or say whether the vault is backed up
    BackupTo(backup_folder::BackupTo),
    /// Bring back the accounts of a backup, or rebuild a damaged or missing vault
    Restore(backups::Restore),
    /// Merge a conflict file, or another vault, into this one
    Merge(sync::Merge),
    /// Sync with other computers by moving the vault into a synced folder, or move it anywhere else
    Move {
        #[arg(value_name = "FOLDER|FILE")]
        to: PathBuf,
    },
    /// From now on, use a vault that exists elsewhere
    Use { file: PathBuf },
    /// Check that the vault opens and is intact
    Check,
}

impl Init {
    pub fn run(&self, session: &Session) -> Outcome {
        let store = &session.app.store;
        store.ensure_vacant()?;
        if !store.backups().is_empty() && store.read().is_err_and(|it| it.needs_backup()) {
            let folder = store.backups().remove(0).path;
            output::warn(&t!("cli-earlier-backups", path = text::path(&folder)));
        }
        let file = self.password.new_password_file.as_ref().or(session.password_file.as_ref());
        let password = read_new_password(
            file.map(AsRef::as_ref),
            &t!("cli-prompt-new-password"),
            &t!("cli-password-needed-for-init"),
        )?;
        vault::check_new_password(password.text())?;
        let recovery = RecoveryKey::random();
        // Printed first: a vault whose recovery key was never seen must not exist.
        print_recovery_key(session, &recovery)?;
        session
            .app
            .create_vault(&password, &recovery, self.password.kdf_cost.map(Cost::with_log_n))
            .inspect_err(|_| output::warn(&t!("cli-not-created")))?;
        output::note(&t!("cli-created", path = text::path(store.path())));
        Ok(())
    }
}

impl Command {
    pub fn run(&self, session: &Session) -> Outcome {
        let app = &session.app;
        match self {
            Self::Passwd(new) => {
                new.apply(session, &session.open_by_password(&t!("cli-password-needed-to-change"))?)
            }
            Self::Recover { recovery_key_file, password } => {
                app.store.read()?;
                let missing = t!("cli-recovery-key-needed");
                let key =
                    read_secret(recovery_key_file.as_deref(), &t!("cli-prompt-recovery-key"), &missing)?;
                password.apply(session, &app.unlock_by_recovery_key(&key)?.0)
            }
            Self::RecoveryKey => replace_recovery_key(session),
            Self::Remember => {
                app.remember(&session.open()?, session)?;
                session.done(&json!({ "remembered": true }), &t!("cli-remembered"))
            }
            Self::Forget => {
                if let (_, Err(error)) = app.forget(&session.open()?)? {
                    output::warn(&t!("forget-keyring-failed", cause = error.to_string()));
                }
                session.done(&json!({ "remembered": false }), &t!("forgotten"))
            }
            Self::Backups => backups::list(session),
            Self::BackupTo(backup_to) => backup_to.run(session),
            Self::Restore(restore) => restore.run(session),
            Self::Merge(merge) => merge.run(session),
            Self::Move { to } => sync::move_vault(session, to),
            Self::Use { file } => sync::use_vault(session, file),
            Self::Check => check(session),
        }
    }
}

impl NewPassword {
    fn apply(&self, session: &Session, vault: &Vault) -> Outcome {
        let password = read_new_password(
            self.new_password_file.as_deref(),
            &t!("cli-prompt-new-password"),
            &t!("cli-new-password-needed"),
        )?;
        vault::check_new_password(password.text())?;
        let is_typed = self.new_password_file.is_none();
        rekey(session, vault, &password, self.kdf_cost.map(Cost::with_log_n), is_typed)?;
        output::note(&t!("password-changed"));
        Ok(())
    }
}

/// The vault gets a new key too, or the old recovery key and any old file would still open it.
fn replace_recovery_key(session: &Session) -> Outcome {
    session.app.store.read()?;
    let password = session.password(&t!("cli-password-needed-to-change"))?;
    let vault = tell_report(session.app.unlock(password.clone())?);
    rekey(session, &vault, &ChosenPassword::from_file(password)?, None, session.password_file.is_none())?;
    output::note(&t!("recovery-key-replaced"));
    Ok(())
}

fn rekey(
    session: &Session,
    vault: &Vault,
    password: &ChosenPassword,
    cost: Option<Cost>,
    is_typed: bool,
) -> Outcome {
    let recovery = RecoveryKey::random();
    // Printed first: a change whose recovery key was never seen must not happen.
    print_recovery_key(session, &recovery)?;
    confirm(&t!("cli-recovery-key-saved"), !(is_typed && std::io::stdin().is_terminal()))?;
    let changed = session.app.change_password(vault, password, &recovery, cost, session);
    let vault = changed.inspect_err(|_| output::warn(&t!("cli-password-unchanged")))?;
    vault.report().sentences().iter().for_each(|sentence| output::warn(sentence));
    // Until the folder has been reached, the old password opens the backups there.
    backup_folder::refresh(&session.app);
    let status = session.app.store.backup_status();
    if status.is_behind() {
        output::warn(&t!("backup-folder-has-old-password"));
    }
    Ok(())
}

fn print_recovery_key(session: &Session, recovery: &RecoveryKey) -> Outcome {
    output::note(&t!("cli-recovery-key"));
    if session.json {
        let vault = session.app.store.path().to_string_lossy();
        output::json(&json!({ "vault": vault, "recovery_key": recovery.printed() }))
    } else {
        output::line(recovery.printed().expose())
    }
}

fn check(session: &Session) -> Outcome {
    let is_asked = super::prompt::has_terminal() && session.password_file.is_none();
    let mut vault = session.open()?;
    if is_asked && session.app.is_password_due(&vault) {
        vault = session.open_to_reveal(true)?;
    }
    let store = &session.app.store;
    backup_folder::refresh(&session.app);
    let backups = store.backups();
    let damaged: Vec<_> = backups.iter().filter(|backup| !vault.can_read(&backup.path)).collect();
    for backup in &damaged {
        output::warn(&t!("cli-backup-unreadable", time = backup.local_time()));
    }
    let accounts = vault.active().count();
    let trash = vault.trash().count();
    let sound = backups.len() - damaged.len();
    if session.json {
        return output::json(&json!({
            "vault": store.path().to_string_lossy(),
            "format": store.read()?.format(),
            "accounts": accounts,
            "trash": trash,
            "backups": sound,
            "kdf_cost": vault.cost().map(|cost| cost.log_n),
            "remembered": vault.device_key().is_some(),
            "has_recovery_key": vault.has_recovery_key(),
        }));
    }
    output::note(&store.backup_status().sentence());
    let path = text::path(store.path());
    output::line(&t!("cli-check", path = path, accounts = accounts, trash = trash, backups = sound))
}
