//! Finding a backup that a refused password or recovery key does open.

use std::collections::HashSet;

use crate::account::Id;
use crate::vault::format::slots;
use crate::vault::{Error, Opener, Sealed, Store};

/// Each costs a key derivation, at every slip of the fingers.
const MOST_EARLIER_PASSWORDS: usize = 3;

impl Store {
    /// `refusal` with the way out, if there is one. `refused` names the vault key that `opener` does not fit.
    pub(in crate::vault) fn explain_refusal(&self, refusal: Error, refused: Id, opener: &Opener) -> Error {
        let most = match opener {
            Opener::Password(_) => MOST_EARLIER_PASSWORDS,
            Opener::Recovery(_) => usize::MAX,
            Opener::Device(_) => return refusal,
        };
        let elsewhere = self.known_vault().map(|vault| self.other_places(Some(vault))).unwrap_or_default();
        let backups = self.backups().into_iter().chain(elsewhere.into_iter().flat_map(|place| place.backups));
        let mut tried = HashSet::from([refused]);
        let mut candidates = backups
            .filter_map(|backup| Some((Sealed::read(&backup.path).ok()?.header, backup)))
            .filter(|(header, _)| tried.insert(header.key_id));
        let fitting =
            candidates.by_ref().take(most).find(|(header, _)| slots::unlock(&header.slots, opener).is_ok());
        let Some((_, backup)) = fitting else {
            return if candidates.next().is_some() { Error::WrongOrOldPassword } else { refusal };
        };
        let (time, copy) = (backup.local_time(), backup.path);
        match opener {
            Opener::Recovery(_) => Error::EarlierRecoveryKey { copy, time },
            _ => Error::EarlierPassword { copy, time },
        }
    }
}
