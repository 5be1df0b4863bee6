//! Unlocking, locking and "remember on this device".

use std::path::PathBuf;
use std::sync::atomic::Ordering;

use super::{App, Authority, ChosenPassword, Error};
use crate::account::Id;
use crate::util::files;
use crate::util::secret::SecretText;
use crate::vault::{Cost, LocalFile, Opener, RecoveryKey, Sealed, Vault};

const REMINDER_SECONDS: u64 = 30 * 24 * 3600;

impl App {
    /// Opens the vault, and on a remembered device puts back the key that a lock took out of the keyring.
    pub fn unlock(&self, password: SecretText) -> Result<Vault, Error> {
        let locks = self.lock_count();
        let vault = Vault::open(&self.store, &self.store.read()?, &Opener::Password(password))?;
        self.refresh_keyring(&vault, locks);
        self.note_password_typed(&vault);
        Ok(vault)
    }

    pub fn create_vault(
        &self,
        password: &ChosenPassword,
        recovery: &RecoveryKey,
        cost: Option<Cost>,
    ) -> Result<Vault, Error> {
        Ok(Vault::create(&self.store, password.text(), recovery, cost.unwrap_or(self.default_cost))?)
    }

    /// When someone who unlocks by the keyring should type the password again, so as not to forget it.
    pub fn password_due_at(&self, vault: &Vault) -> Option<u64> {
        vault.device_key()?;
        let typed = self.store.password_typed_at().filter(|&typed| typed <= self.now());
        let typed = typed.unwrap_or_else(|| {
            self.note_password_typed(vault);
            self.now()
        });
        Some(typed + REMINDER_SECONDS)
    }

    pub fn is_password_due(&self, vault: &Vault) -> bool {
        self.password_due_at(vault).is_some_and(|due| due <= self.now())
    }

    pub(super) fn note_password_typed(&self, vault: &Vault) {
        // Not at every command of a script.
        let is_noted = || {
            self.store
                .password_typed_at()
                .is_some_and(|typed| (typed..typed.saturating_add(3600)).contains(&self.now()))
        };
        if vault.device_key().is_some() && !is_noted() {
            self.store.note_password_typed(self.now());
        }
    }

    /// `None` means that the password is needed.
    pub fn unlock_by_device(&self, sealed: &Sealed) -> Result<Option<Vault>, Error> {
        if !self.store.remembers(sealed) {
            return Ok(None);
        }
        if self.lock_mark(sealed.vault_id()).exists() {
            // The keyring may have been locked when the vault was.
            let _ = self.desktop.remove_key(sealed.vault_id());
            return Ok(None);
        }
        let Some(key) = self.desktop.load_key(sealed.vault_id())? else { return Ok(None) };
        match Vault::open(&self.store, sealed, &Opener::Device(key)) {
            Err(error) if error.is_wrong_secret() => Ok(None),
            result => Ok(Some(result?)),
        }
    }

    /// A lock that a remembered device undoes from the keyring. The caller drops its `Vault`.
    pub fn close(&self) {
        self.locks.fetch_add(1, Ordering::SeqCst);
        self.desktop.clear_clipboard();
        self.desktop.clear_held_codes();
    }

    /// A lock that holds until the password is typed, for commands too. The caller drops its `Vault`.
    pub fn lock(&self) -> Result<(), Error> {
        self.close();
        let (vault, is_remembered) = match self.store.read() {
            Ok(sealed) if self.store.remembers(&sealed) => (sealed.vault_id(), true),
            Ok(_) => return Ok(()),
            // The device key still opens the backups, if there ever was one.
            Err(_) if let Some(vault) = self.store.last_vault() => (vault, false),
            Err(_) => return Ok(()),
        };
        let marked = files::replace(&self.lock_mark(vault), b"");
        match self.desktop.remove_key(vault) {
            Err(cause) if is_remembered && marked.is_ok() => Err(Error::KeyStaysInKeyring(cause)),
            Err(cause) if is_remembered => Err(Error::KeyStillOpens(cause)),
            _ => Ok(()),
        }
    }

    /// While this file exists, a device key that a locked keyring did not give up is not used.
    fn lock_mark(&self, vault: Id) -> PathBuf {
        self.store.local(LocalFile::Locked(vault))
    }

    pub fn change_password(
        &self,
        vault: &Vault,
        password: &ChosenPassword,
        recovery: &RecoveryKey,
        cost: Option<Cost>,
        _: &impl Authority,
    ) -> Result<Vault, Error> {
        let locks = self.lock_count();
        let vault = vault.rekey(password.text(), recovery, cost)?;
        self.note_password_typed(&vault);
        self.refresh_keyring(&vault, locks);
        Ok(vault)
    }

    pub fn remember(&self, vault: &Vault, _: &impl Authority) -> Result<Vault, Error> {
        let locks = self.lock_count();
        // Asking first spares the vault a change when there is no keyring.
        self.desktop.load_key(vault.id())?;
        let vault = vault.set_remembered(true)?;
        if let Some(Err(error)) = vault.device_key().map(|key| self.store_key(&vault, &key, locks)) {
            vault.set_remembered(false)?;
            return Err(error);
        }
        Ok(vault)
    }

    /// Takes this device's slot out of the vault. The second value says whether the keyring let go of
    /// the key, which would still open earlier backups.
    pub fn forget(&self, vault: &Vault) -> Result<(Vault, Result<(), Error>), Error> {
        let removed = if vault.device_key().is_some() { self.desktop.remove_key(vault.id()) } else { Ok(()) };
        Ok((vault.set_remembered(false)?, removed.map_err(Error::from)))
    }

    pub fn lock_count(&self) -> u64 {
        self.locks.load(Ordering::SeqCst)
    }

    /// A lock that came after `locks` was read still wins.
    fn store_key(&self, vault: &Vault, key: &SecretText, locks: u64) -> Result<(), Error> {
        if self.desktop.load_key(vault.id())?.as_ref() != Some(key) {
            self.desktop.store_key(vault.id(), key)?;
        }
        files::remove(&self.lock_mark(vault.id()))?;
        if self.lock_count() == locks { Ok(()) } else { self.lock() }
    }

    fn refresh_keyring(&self, vault: &Vault, locks: u64) {
        if let Some(key) = vault.device_key() {
            // Without a keyring the only loss is being asked for the password again.
            let _ = self.store_key(vault, &key, locks);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{PASSWORD, Sandbox, Tester};

    #[test]
    fn a_lock_during_slow_work_keeps_the_key_out_of_the_keyring() {
        let sandbox = Sandbox::new();
        let vault = sandbox.app.remember(&sandbox.create([]), &Tester).unwrap();
        let before = sandbox.app.lock_count();
        sandbox.app.lock().unwrap();
        sandbox.app.refresh_keyring(&vault, before);
        assert!(sandbox.desktop().keyring.is_empty());
    }

    #[test]
    fn a_lock_holds_though_the_keyring_was_locked_and_ends_with_the_password() {
        let sandbox = Sandbox::new();
        let app = &sandbox.app;
        let opens = || app.unlock_by_device(&app.store.read().unwrap()).unwrap().is_some();
        app.remember(&sandbox.create([]), &Tester).unwrap();
        sandbox.desktop().no_keyring = true;
        assert!(matches!(app.lock(), Err(super::Error::KeyStaysInKeyring(_))));
        sandbox.desktop().no_keyring = false;
        assert!(!opens());
        assert!(sandbox.desktop().keyring.is_empty());
        app.unlock(PASSWORD.into()).unwrap();
        assert!(opens());
    }
}
