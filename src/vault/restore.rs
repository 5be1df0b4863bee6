//! Getting accounts back from backups, with or without a vault that still opens.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::Instant;

use super::{Error, Opener, Restored, Sealed, State, Store, Vault, slots};
use crate::account::Account;
use crate::{files, text};

/// A vault rebuilt from a backup.
#[derive(Debug, Clone)]
pub struct Revived {
    pub vault: Vault,
    /// Where the file that could not be read is kept.
    set_aside: Option<PathBuf>,
    /// Where newer backups are kept that were damaged or took another password.
    passed_over: Option<PathBuf>,
}

impl Revived {
    /// What the user should be told.
    pub fn remarks(&self) -> Vec<String> {
        let set_aside = self.set_aside.as_ref().map(|path| t!("vault-set-aside", path = text::path(path)));
        let passed_over =
            self.passed_over.as_ref().map(|path| t!("vault-newer-backups", path = text::path(path)));
        set_aside.into_iter().chain(passed_over).collect()
    }
}

impl Vault {
    /// The accounts in a backup or copy. One under a key that this vault never had needs `opener`.
    pub fn accounts_in(&self, path: &Path, opener: Option<&Opener>) -> Result<Vec<Account>, Error> {
        let sealed = Sealed::read(path)?;
        Ok(sealed.decrypt(&self.key_for(&sealed, opener)?)?.accounts)
    }

    pub fn restore(&self, path: &Path, opener: Option<&Opener>) -> Result<(Self, Restored), Error> {
        let accounts = self.accounts_in(path, opener)?;
        self.change(|editor| Ok(editor.bring_back(accounts)))
    }

    /// Replaces a missing or ruined vault with its newest sound backup.
    ///
    /// An old password, typed from habit, must not roll the vault back. So `opener` has to fit that
    /// backup, unless the user has `chosen` another file.
    pub fn revive(store: &Store, opener: &Opener, chosen: Option<&Path>) -> Result<Revived, Error> {
        let open = |path: &Path| {
            let sealed = Sealed::read(path)?;
            State::open(&sealed, slots::unlock(&sealed.header.slots, opener)?)
        };
        let backups: Vec<_> = store.backups().into_iter().map(|backup| backup.path).collect();
        let mut failure = Error::NoBackups;
        for (newer, path) in backups.iter().enumerate() {
            match open(path) {
                Ok(state) => return install(store, state, &backups[..newer]),
                Err(error) => failure = error,
            }
            if failure.is_wrong_secret() {
                break;
            }
        }
        install(store, open(chosen.ok_or(failure)?)?, &backups)
    }
}

/// Copies backups to where thinning does not reach.
fn keep_for_good(backups: &[PathBuf]) -> Result<Option<PathBuf>, files::Error> {
    let Some(first) = backups.first() else { return Ok(None) };
    let folder = files::folder_of(first).join(super::copies::SET_ASIDE);
    for backup in backups {
        files::copy(backup, &folder.join(backup.file_name().unwrap_or_default()))?;
    }
    Ok(Some(folder))
}

fn install(store: &Store, state: State, passed_over: &[PathBuf]) -> Result<Revived, Error> {
    let lock = store.lock()?;
    let set_aside = match store.read() {
        Err(Error::NoVault { .. } | Error::Vanished { .. }) => None,
        Err(error) if error.needs_backup() => Some(set_aside(store.path())?),
        Err(error) => return Err(error),
        // The checksum holds, so only a failed decryption shows that this file is ruined.
        Ok(sealed)
            if state.key_named(sealed.header.key_id).is_some_and(|key| sealed.decrypt(key).is_err()) =>
        {
            Some(set_aside(store.path())?)
        }
        Ok(_) => return Err(Error::Exists { path: store.path().into() }),
    };
    let passed_over = keep_for_good(passed_over)?;
    lock.forget_writer();
    let sealed = state.seal()?;
    lock.overwrite(&sealed)?;
    Ok(Revived {
        vault: Vault::new(store, state, &sealed, Instant::now(), Default::default()),
        set_aside,
        passed_over,
    })
}

fn set_aside(path: &Path) -> Result<PathBuf, files::Error> {
    let bytes = std::fs::read(path).map_err(files::Error::reading(path))?;
    let mut number = 1;
    loop {
        let aside = files::resolve(path).with_added_extension(format!("damaged-{number}"));
        match files::create(&aside, &bytes) {
            Err(error) if error.is(ErrorKind::AlreadyExists) => number += 1,
            result => return result.map(|()| aside),
        }
    }
}
