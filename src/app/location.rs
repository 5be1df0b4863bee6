//! Where the vault is kept.

use std::path::{Path, PathBuf};

use super::{App, Error, Settings, VAULT_NAME};
use crate::files;
use crate::vault::{Sealed, Store, Vault};

/// A folder stands for the vault file in it.
pub fn vault_path(given: &Path) -> PathBuf {
    let is_folder = given.is_dir() || given.to_string_lossy().ends_with(std::path::MAIN_SEPARATOR);
    let path = std::path::absolute(given).unwrap_or_else(|_| given.into());
    if is_folder { path.join(VAULT_NAME) } else { path }
}

impl App {
    /// Returns the app at the new place.
    pub fn move_vault(&self, vault: &Vault, to: &Path) -> Result<Self, Error> {
        let store = self.store.at(&vault_path(to));
        vault.move_to(&store, || self.point_at(&store))?;
        Ok(Self { store, ..self.clone() })
    }

    /// Goes over to a vault that exists. The present one is left where it is.
    pub fn use_vault(&self, file: &Path) -> Result<Self, Error> {
        let store = self.store.at(&vault_path(file));
        Sealed::read(store.path())?;
        self.point_at(&store)?;
        Ok(Self { store, ..self.clone() })
    }

    fn point_at(&self, store: &Store) -> Result<(), Error> {
        if self.vault_is_given {
            return Ok(());
        }
        // The settings are text, and must not name another file than was meant.
        store
            .path()
            .to_str()
            .ok_or_else(|| files::Error::writing(store.path())(std::io::ErrorKind::InvalidFilename.into()))?;
        self.save_settings(
            &Settings::default(),
            &Settings { vault: Some(store.path().into()), ..Settings::default() },
        )
    }
}
