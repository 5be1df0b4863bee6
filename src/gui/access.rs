//! Getting in: first run, unlocking, passwords, and a vault that is damaged.

#[cfg(test)]
mod journeys;
pub mod new_password;
mod new_pin;
mod password_gate;
pub mod rebuild;
mod recovery_key;
pub mod unlock;

use self::new_password::{NewPassword, Purpose};
pub use self::password_gate::PasswordGate;
use super::kit::command::{Action, Command, FeatureCommand, Saved, Toast};
use super::kit::guard::{open_with_password, save_with_password, with_password};
use super::kit::{changes, dialog};
use crate::app::{Proof, guarded};
use crate::vault::{self, Vault};

/// Goes to one of the screens that come before an open vault.
#[derive(Debug, Clone)]
pub enum ShowScreen {
    CreateVault,
    /// Create a vault beside the one that cannot be opened.
    StartAgain,
    /// Ask where an existing vault is.
    Locate,
    /// Ask for a backup folder, and then which of its backups to rebuild the vault from.
    LocateBackups,
    RestoreFrom(std::path::PathBuf, Vec<vault::Backup>),
    /// The file looked whole, and yet does not decrypt.
    VaultUnreadable(vault::Error),
    /// The recovery key opened this vault, which now needs a new password.
    Recover(Vault, Proof),
}

impl FeatureCommand for ShowScreen {}

pub fn change_password() -> Command {
    open_with_password(
        || t!("gate-for-password"),
        |proof, vault, _| Ok(NewPassword::new(Purpose::Change(vault.clone(), proof))),
    )
}

pub fn show_recovery_key() -> Command {
    dialog::open(|_, _| recovery_key::Test::default())
}

pub fn replace_recovery_key() -> Command {
    dialog::open(|_, _| recovery_key::Replace::default())
}

/// Asks for the password only so that it is not forgotten.
pub fn practise_password() -> Command {
    with_password(|| t!("gate-for-practice"), |_| Toast::done(t!("password-practised")).into())
}

pub fn choose_pin() -> Command {
    open_with_password(|| t!("gate-for-quick-lock"), |proof, _, _| Ok(new_pin::NewPin::new(proof)))
}

pub fn remove_pin() -> Command {
    changes::save(|_, vault| quick_unlock_changed(vault, guarded::remove_pin(vault)))
}

pub fn allow_system_check(is_allowed: bool) -> Command {
    if !is_allowed {
        return changes::save(|_, vault| quick_unlock_changed(vault, guarded::forbid_system_check(vault)));
    }
    save_with_password(
        || t!("gate-for-quick-lock"),
        |_, vault, proof| quick_unlock_changed(vault, guarded::allow_system_check(vault, proof)),
    )
}

fn quick_unlock_changed(vault: &Vault, outcome: Result<(), vault::Error>) -> Saved {
    outcome?;
    Ok((vault.clone(), vec![Action::LocalFilesChanged.into()]))
}

pub fn set_remembered(remembered: bool) -> Command {
    if remembered {
        return save_with_password(
            || t!("gate-for-quick-lock"),
            |app, vault, proof| Ok((app.remember(vault, proof)?, Vec::new())),
        );
    }
    changes::save(|app, vault| {
        let (vault, removed) = app.forget(vault)?;
        let warning = removed
            .err()
            .map(|error| Toast::warning(t!("forget-keyring-failed", cause = error.to_string())).into());
        Ok((vault, warning.into_iter().collect()))
    })
}
