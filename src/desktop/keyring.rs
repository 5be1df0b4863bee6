//! Device keys in the operating system's keyring, one entry per vault.

use std::sync::mpsc;
use std::time::Duration;

#[cfg(target_os = "macos")]
use apple_native_keyring_store::keychain::Store;
use keyring_core::Entry;
use keyring_core::api::CredentialStoreApi;
#[cfg(windows)]
use windows_native_keyring_store::Store;
#[cfg(target_os = "linux")]
use zbus_secret_service_keyring_store::Store;

use super::{APP_ID, Error};
use crate::account::Id;
use crate::util::secret::SecretText;

/// Long enough to answer the keyring's own prompts, or to set a new one up.
const PATIENCE: Duration = Duration::from_secs(120);

/// By default a Windows credential follows its user to other computers.
const STAYS_ON_THIS_COMPUTER: (&str, &str) = ("persistence", "local");

pub fn load(vault: Id) -> Result<Option<SecretText>, Error> {
    with_entry(vault, |entry| entry.get_password().map(SecretText::from))
}

pub fn store(vault: Id, key: SecretText) -> Result<(), Error> {
    let store = move |entry: &Entry| {
        #[cfg(target_os = "linux")]
        super::system::secrets::ensure_default_keyring();
        entry.set_password(key.expose())
    };
    with_entry(vault, store)?.ok_or(Error::KeyringRefused)
}

pub fn remove(vault: Id) -> Result<(), Error> {
    with_entry(vault, |entry| entry.delete_credential()).map(drop)
}

/// Connects, and reads nothing, so that a locked keyring asks for no password.
pub fn check() -> Result<(), Error> {
    with_entry(Id::random(), |_| Ok(())).map(drop)
}

/// Runs on a thread of its own: the keyring crate panics inside an async runtime, and has no time limit.
fn with_entry<T: Send + 'static>(
    vault: Id,
    action: impl FnOnce(&Entry) -> keyring_core::Result<T> + Send + 'static,
) -> Result<Option<T>, Error> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        #[cfg(target_os = "linux")]
        super::system::secrets::wake();
        // Connected anew each time, since at login the keyring may start after us.
        let options = cfg!(windows).then(|| [STAYS_ON_THIS_COMPUTER].into());
        let entry = Store::new()
            .and_then(|store| store.build(APP_ID, &vault.to_string(), options.as_ref()))
            .map_err(|_| Error::NoKeyring);
        let _ = sender.send(entry.and_then(|entry| match action(&entry) {
            Ok(value) => Ok(Some(value)),
            Err(keyring_core::Error::NoEntry) => Ok(None),
            Err(_) => Err(Error::KeyringRefused),
        }));
    });
    receiver.recv_timeout(PATIENCE).unwrap_or(Err(Error::KeyringRefused))
}
