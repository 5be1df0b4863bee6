//! The proof that the user has just given the password. Lasting access takes one.

use std::path::Path;

use super::{App, ChosenPassword, Error};
use crate::util::secret::SecretText;
use crate::vault::{self, Opener, Rebuilt, RecoveryKey, Vault};

/// Who may reveal a key, let one leave, or change what outlives the next lock.
///
/// In the window that is only a [`Proof`]. A command is one too, since whoever runs it can read the keyring anyway.
pub trait Authority {}

/// Only this module makes one, after the password or the recovery key has opened the vault.
#[derive(Debug, Clone)]
pub struct Proof {
    given_at: u64,
}

impl Authority for Proof {}

impl Proof {
    /// For so long, one entry of the password covers further guarded steps.
    pub const SECONDS: u64 = 120;

    pub fn is_recent(&self, now: u64) -> bool {
        now.checked_sub(self.given_at).is_some_and(|age| age < Self::SECONDS)
    }
}

impl App {
    pub fn check_password(&self, vault: &Vault, password: &SecretText) -> Result<Proof, vault::Error> {
        vault.check_password(password)?;
        self.note_password_typed(vault);
        Ok(self.proof())
    }

    /// For a new recovery key under the present password, however weak that is.
    pub fn keep_password(
        &self,
        vault: &Vault,
        password: SecretText,
    ) -> Result<(ChosenPassword, Proof), Error> {
        let proof = self.check_password(vault, &password)?;
        Ok((ChosenPassword::from_file(password)?, proof))
    }

    /// The first half of recovery. The caller goes on to [`Self::change_password`].
    pub fn unlock_by_recovery_key(&self, key: &SecretText) -> Result<(Vault, Proof), Error> {
        let opener = Opener::Recovery(RecoveryKey::parse(key.expose())?);
        Ok((Vault::open(&self.store, &self.store.read()?, &opener)?, self.proof()))
    }

    /// Goes back to the `backup` that this password or recovery key opens.
    pub fn go_back(&self, typed: &SecretText, backup: &Path) -> Result<(Vault, Proof), Error> {
        let (rebuilt, _) =
            Opener::try_either(typed, |opener| Vault::go_back(&self.store, opener, Some(backup)))?;
        Ok((rebuilt.vault, self.proof()))
    }

    /// Rebuilds a lost vault with its password or recovery key. After the latter, the proof is for a new password.
    pub fn rebuild_from_backup(
        &self,
        typed: &SecretText,
        folder: Option<&Path>,
        older: Option<&Path>,
    ) -> Result<(Rebuilt, Option<Proof>), vault::Error> {
        let attempt = |opener: &Opener| {
            let mut rebuilt = Vault::rebuild_from_backup(&self.store, opener, folder.or(older))?;
            // Newer accounts stay, and the chosen backup brings back what was deleted since.
            if let Some(Ok((vault, _))) =
                older.or(folder).map(|chosen| rebuilt.vault.restore(chosen, Some(opener)))
            {
                rebuilt.vault = vault;
            }
            rebuilt.remarks.extend(
                folder.map(|it| vault::remarks_on_folder(it, rebuilt.vault.id())).unwrap_or_default(),
            );
            Ok(rebuilt)
        };
        let (rebuilt, opener) = Opener::try_either(typed, attempt)?;
        Ok((rebuilt, matches!(opener, Opener::Recovery(_)).then(|| self.proof())))
    }

    fn proof(&self) -> Proof {
        Proof { given_at: self.now() }
    }
}
