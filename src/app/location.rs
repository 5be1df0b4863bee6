//! Where the vault is kept.

use std::path::{Path, PathBuf};

use super::{App, Authority, ChosenPassword, Error, Settings, SettingsChange, VAULT_NAME};
use crate::util::files;
use crate::util::secret::SecretText;
use crate::vault::{self, Left, Opener, RecoveryKey, Store, Vault};

/// Leaving a vault whose password is not at hand gives no way into it.
struct NoVault;

impl Authority for NoVault {}

/// A folder stands for the vault file in it.
pub fn vault_path(given: &Path) -> PathBuf {
    let is_folder = given.is_dir() || given.to_string_lossy().ends_with(std::path::is_separator);
    let path = std::path::absolute(given).unwrap_or_else(|_| given.into());
    if is_folder { path.join(VAULT_NAME) } else { path }
}

impl App {
    /// Where the vault has been moved to, if that is not where this app has it.
    pub fn other_place(&self) -> Option<Store> {
        let (settings, _) = Some(self).filter(|app| !app.vault_is_given)?.load_settings();
        // Lost settings must not lead back to the old place, and to a stale vault there.
        let path = settings.vault.or_else(|| self.store.moved_to())?;
        Some(self.store.at(&path)).filter(|store| store.place() != self.store.place())
    }

    /// Returns the app at the new place.
    pub fn move_vault(&self, vault: &Vault, to: &Path, authority: &impl Authority) -> Result<Self, Error> {
        let store = self.store_at(to)?;
        vault.move_to(&store, || self.point_at(&store, authority))?;
        Ok(Self { store, ..self.clone() })
    }

    fn store_at(&self, given: &Path) -> Result<Store, vault::Error> {
        let store = self.store.at(&vault_path(given));
        if store.is_among_backups() { Err(vault::Error::IsBackup { path: given.into() }) } else { Ok(store) }
    }

    /// The vault that exists at `given`, and its id.
    pub fn vault_at(&self, given: &Path) -> Result<(Store, crate::account::Id), vault::Error> {
        let store = self.store_at(given)?;
        if !store.path().exists() && vault::backups_in(given).is_ok() {
            return Err(vault::Error::IsBackup { path: given.into() });
        }
        match store.read() {
            Ok(sealed) => Ok((store, sealed.vault_id())),
            Err(vault::Error::NoVault { path } | vault::Error::Vanished { path }) => {
                Err(vault::Error::NotThereYet { path })
            }
            Err(error) => Err(error),
        }
    }

    /// With no password. Another place for the same vault would take one.
    pub fn find_vault(&self, file: &Path) -> Result<Self, Error> {
        let (_, vault) = self.vault_at(file)?;
        if self.store.read().is_ok_and(|present| present.vault_id() == vault) {
            return Err(Error::SameVault);
        }
        self.use_vault(file, Left::Waits, &NoVault)
    }

    /// Goes over to a vault that exists. The present one's file is left where it is.
    pub fn use_vault(&self, file: &Path, left: Left, authority: &impl Authority) -> Result<Self, Error> {
        let (store, _) = self.vault_at(file)?;
        self.store.change_location(&store, left, || self.point_at(&store, authority))?;
        Ok(Self { store, ..self.clone() })
    }

    /// Goes over to another vault, into which the one to `bring` is merged first.
    pub fn join_vault(
        &self,
        file: &Path,
        password: SecretText,
        bring: Option<&Vault>,
        authority: &impl Authority,
    ) -> Result<Vault, Error> {
        let (store, _) = self.vault_at(file)?;
        let mut vault = Vault::open(&store, &store.read()?, &Opener::Password(password))?;
        if let Some(ours) = bring {
            vault = vault.merge_unlocked(ours)?.0;
        }
        self.use_vault(file, Left::Stays, authority).map(|_| vault)
    }

    /// For someone with no way into the present vault, whose file is left as it is.
    pub fn start_again(&self, password: &ChosenPassword, recovery: &RecoveryKey) -> Result<Vault, Error> {
        let path =
            files::first_free(|number| self.data_folder.join(format!("vault-{}.countersign", number + 1)));
        let vault =
            Self { store: self.store.at(&path), ..self.clone() }.create_vault(password, recovery, None)?;
        self.use_vault(&path, Left::Stays, &NoVault).inspect_err(|_| drop(files::remove(&path)))?;
        Ok(vault)
    }

    fn point_at(&self, store: &Store, authority: &impl Authority) -> Result<(), Error> {
        if self.vault_is_given {
            return Ok(());
        }
        // The settings are text, and must not name another file than was meant.
        store
            .path()
            .to_str()
            .ok_or_else(|| files::Error::writing(store.path())(std::io::ErrorKind::InvalidFilename.into()))?;
        let new = Settings { vault: Some(store.path().into()), ..Settings::default() };
        let saved = self.save_settings(&SettingsChange::authorised(&Settings::default(), &new, authority));
        // The settings decide, and a write can fail after it has taken effect.
        if saved.is_err() && self.load_settings().0.vault != new.vault {
            saved?;
        }
        let _ = store.note_moved_here();
        Ok(())
    }
}
