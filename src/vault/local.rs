//! The files that only this computer keeps. They stay apart, as some are used while the vault is locked.

pub mod pairings;
pub mod quick_unlock;
mod usage;

use std::path::PathBuf;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::format::to_json;
use super::{Store, Vault};
use crate::account::Id;
use crate::files::{self, MIB};

#[derive(Debug, Clone, Copy)]
pub enum LocalFile {
    // About the vault at one place. The first three are under the vault key.
    Pairings,
    QuickUnlock,
    Usage,
    BackupFolder,
    BackupLock,
    BackupPutOff,
    Lock,
    PasswordTyped,
    Path,
    Synced,
    Turn(Id),
    VaultId,
    WindowSize,
    WriterId,
    // About this computer.
    BrowserVault,
    DeviceId,
    DeviceIdFor(Id),
    FreshCodes,
    Locked(Id),
    MovedTo,
    TimeOffset,
}

impl LocalFile {
    /// Those that go along when the vault moves.
    pub(super) const BELONGINGS: [Self; 5] =
        [Self::Pairings, Self::QuickUnlock, Self::Usage, Self::BackupFolder, Self::BackupPutOff];

    /// Its name, and whether each place has its own.
    fn name(self) -> (String, bool) {
        let (of_place, of_computer) = (|name: &str| (name.into(), true), |name: &str| (name.into(), false));
        match self {
            Self::Pairings => of_place("browsers"),
            Self::QuickUnlock => of_place("quick-unlock"),
            Self::Usage => of_place("usage"),
            Self::BackupFolder => of_place("copy-elsewhere"),
            Self::BackupLock => of_place("copy-lock"),
            Self::BackupPutOff => of_place("copy-put-off"),
            Self::Lock => of_place("lock"),
            Self::PasswordTyped => of_place("password-typed"),
            Self::Path => of_place("path"),
            Self::Synced => of_place("synced"),
            Self::Turn(account) => of_place(&format!("turn-{account}")),
            Self::VaultId => of_place("vault-id"),
            Self::WindowSize => of_place("window-size"),
            Self::WriterId => of_place("writer-id"),
            Self::BrowserVault => of_computer("browser-vault"),
            Self::DeviceId => of_computer("device-id"),
            Self::DeviceIdFor(vault) => of_computer(&format!("device-id-{vault}")),
            Self::FreshCodes => of_computer("fresh-codes"),
            Self::Locked(vault) => of_computer(&format!("locked-{vault}")),
            Self::MovedTo => of_computer("moved-to"),
            Self::TimeOffset => of_computer("time-offset"),
        }
    }
}

impl Store {
    pub fn local(&self, file: LocalFile) -> PathBuf {
        self.local_of(self.place(), file)
    }

    pub(super) fn local_of(&self, place: impl AsRef<std::path::Path>, file: LocalFile) -> PathBuf {
        match file.name() {
            (name, true) => self.state_folder.join("places").join(place).join(name),
            (name, false) => self.state_folder.join(name),
        }
    }
}

fn purpose(name: &str) -> Vec<u8> {
    format!("countersign {name}").into()
}

impl Vault {
    /// Encrypts `value`, so that only this vault, unlocked, gives it back.
    pub fn seal(&self, name: &str, value: &impl Serialize) -> Vec<u8> {
        self.0.state.key.seal(&to_json(value), &purpose(name))
    }

    /// With whether it was sealed under an earlier key.
    pub fn unseal<T: DeserializeOwned>(&self, name: &str, bytes: &[u8]) -> Option<(T, bool)> {
        let state = &self.0.state;
        let earlier = state.contents.earlier_keys.iter().rev().map(|earlier| &earlier.key);
        let mut keys = [&state.key].into_iter().chain(earlier).enumerate();
        let (age, json) = keys.find_map(|(age, key)| Some((age, key.open(bytes, &purpose(name))?)))?;
        Some((serde_json::from_slice(json.expose()).ok()?, age > 0))
    }

    /// `None` if it is missing or unreadable. One under an earlier key is written anew, which shuts that key out.
    fn read_local<T: DeserializeOwned + Serialize>(&self, file: LocalFile) -> Option<T> {
        let (value, is_old) =
            self.unseal(&file.name().0, &files::read(&self.0.store.local(file), MIB).ok()?)?;
        if is_old {
            let _ = self.write_local(file, &value);
        }
        Some(value)
    }

    fn write_local(&self, file: LocalFile, value: &impl Serialize) -> Result<(), files::Error> {
        files::replace(&self.0.store.local(file), &self.seal(&file.name().0, value))
    }
}
