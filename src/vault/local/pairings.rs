//! The browsers that this computer has paired. The list is under the vault key, so no other program can add to it.

use serde::{Deserialize, Serialize};

use crate::util::files;
use crate::vault::{LocalFile, Store, Vault};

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
        let (mut pairings, revoked): (Vec<Pairing>, _) =
            (self.read_local(LocalFile::Pairings).unwrap_or_default(), self.0.store.revoked_browsers());
        pairings.retain(|pairing| !revoked.contains(&pairing.fingerprint));
        pairings
    }

    /// A browser that is taken out is revoked for every vault of this computer, until it is paired again.
    pub fn change_pairings(&self, change: impl FnOnce(&mut Vec<Pairing>)) -> Result<(), files::Error> {
        let store = &self.0.store;
        let mut pairings = self.pairings();
        let mut revoked = store.revoked_browsers();
        revoked.extend(pairings.iter().map(|pairing| pairing.fingerprint.clone()));
        change(&mut pairings);
        revoked.retain(|fingerprint| pairings.iter().all(|pairing| pairing.fingerprint != *fingerprint));
        files::replace(&store.local(LocalFile::RevokedBrowsers), revoked.join("\n").as_bytes())?;
        if pairings.is_empty() {
            files::remove(&store.local(LocalFile::Pairings))
        } else {
            self.write_local(LocalFile::Pairings, &pairings)
        }
    }
}

impl Store {
    fn revoked_browsers(&self) -> Vec<String> {
        let list = std::fs::read_to_string(self.local(LocalFile::RevokedBrowsers)).unwrap_or_default();
        list.lines().map(String::from).collect()
    }

    pub fn has_pairings(&self) -> bool {
        self.local(LocalFile::Pairings).exists()
    }

    /// Those of every vault of this computer.
    pub fn forget_pairings(&self) -> Result<(), files::Error> {
        let places = files::entries(&self.state_folder.join("places"));
        places.iter().try_for_each(|place| files::remove(&self.local_of(place, LocalFile::Pairings)))
    }
}
