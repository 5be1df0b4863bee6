//! Which accounts were used lately. A local file, so that copying a code never writes the vault.

use serde::{Deserialize, Serialize};

use crate::account::Id;
use crate::vault::{LocalFile, Vault};

const MOST_REMEMBERED: usize = 100;

#[derive(Default, Serialize, Deserialize)]
struct Usage {
    recent: Vec<Id>,
}

impl Vault {
    /// The accounts used last, the latest first. Empty if the file is missing or unreadable.
    pub fn recent(&self) -> Vec<Id> {
        self.read_local::<Usage>(LocalFile::Usage).unwrap_or_default().recent
    }

    /// Moves an account to the front of [`Self::recent`], and returns the new order.
    pub fn note_use(&self, id: Id) -> Vec<Id> {
        let mut usage = Usage { recent: self.recent() };
        if usage.recent.first() != Some(&id) {
            usage.recent.retain(|&other| other != id);
            usage.recent.insert(0, id);
            usage.recent.truncate(MOST_REMEMBERED);

            // Losing the order is no reason to withhold a code.
            let _ = self.write_local(LocalFile::Usage, &usage);
        }
        usage.recent
    }
}
