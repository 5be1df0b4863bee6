//! Where the vault is kept.

use std::path::{Path, PathBuf};

use super::{App, Authority, Error, Settings, SettingsChange, VAULT_NAME};
use crate::files;
use crate::vault::{self, Sealed, Store, Vault};

/// There is nothing yet to protect.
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
        let store = self.store.at(&vault_path(to));
        vault.move_to(&store, || self.point_at(&store, authority))?;
        Ok(Self { store, ..self.clone() })
    }

    /// For a computer with no vault to ask the password of.
    pub fn find_vault(&self, file: &Path) -> Result<Self, Error> {
        if self.store.read().is_ok() {
            return Err(vault::Error::Exists { path: self.store.path().into() }.into());
        }
        self.use_vault(file, &NoVault)
    }

    /// Goes over to a vault that exists. The present one is left where it is.
    pub fn use_vault(&self, file: &Path, authority: &impl Authority) -> Result<Self, Error> {
        let store = self.store.at(&vault_path(file));
        let is_folder_of_copies = !store.path().exists() && vault::copies_in(file).is_ok();
        if is_folder_of_copies || vault::is_dated_copy(store.path()) {
            return Err(vault::Error::IsCopy { path: file.into() }.into());
        }
        Sealed::read(store.path())?;
        store.succeed(&self.store)?;
        self.point_at(&store, authority)?;
        Ok(Self { store, ..self.clone() })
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
        self.save_settings(&SettingsChange::authorised(&Settings::default(), &new, authority))?;
        Ok(store.note_moved_here()?)
    }
}
