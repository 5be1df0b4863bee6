//! The browsers that this computer has paired. The list is under the vault key, so no other program can add to it.

use serde::{Deserialize, Serialize};

use crate::files;
use crate::vault::LocalFile;
use crate::vault::{Store, Vault};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Pairing {
    /// SHA-256 of the browser's token, in hex.
    pub fingerprint: String,
    /// As it named itself.
    pub browser: String,
    /// Seconds since the Unix epoch.
    pub since: u64,
}

impl Vault {
    pub fn pairings(&self) -> Vec<Pairing> {
        self.read_local(LocalFile::Pairings).unwrap_or_default()
    }

    pub fn change_pairings(&self, change: impl FnOnce(&mut Vec<Pairing>)) -> Result<(), files::Error> {
        let mut pairings = self.pairings();
        change(&mut pairings);
        if pairings.is_empty() {
            self.0.store.forget_pairings()
        } else {
            self.write_local(LocalFile::Pairings, &pairings)
        }
    }
}

impl Store {
    pub fn has_pairings(&self) -> bool {
        self.local(LocalFile::Pairings).exists()
    }

    pub fn forget_pairings(&self) -> Result<(), files::Error> {
        files::remove(&self.local(LocalFile::Pairings))
    }
}
