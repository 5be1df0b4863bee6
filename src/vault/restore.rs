//! Getting accounts back from backups, with or without a vault that still opens.

use std::collections::HashSet;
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
    /// Newer backups exist, but they take another password.
    newer_passed_over: bool,
}

impl Revived {
    /// What the user should be told.
    pub fn remarks(&self) -> Vec<String> {
        let set_aside = self.set_aside.as_ref().map(|path| t!("vault-set-aside", path = text::path(path)));
        set_aside.into_iter().chain(self.newer_passed_over.then(|| t!("vault-newer-backups"))).collect()
    }
}

impl Vault {
    /// The accounts in a backup or copy. One under a key that this vault never had needs `opener`.
    pub fn accounts_in(&self, path: &Path, opener: Option<&Opener>) -> Result<Vec<Account>, Error> {
        let sealed = Sealed::read(path)?;
        let key = match (self.0.state.key_named(sealed.header.key_id), opener) {
            (Some(key), _) => key.clone(),
            (None, Some(opener)) => slots::unlock(&sealed.header.slots, opener)?,
            (None, None) => return Err(Error::OtherKey),
        };
        Ok(sealed.decrypt(&key)?.accounts)
    }

    pub fn restore(&self, path: &Path, opener: Option<&Opener>) -> Result<(Self, Restored), Error> {
        let accounts = self.accounts_in(path, opener)?;
        self.change(|editor| Ok(editor.bring_back(accounts)))
    }

    /// Replaces a missing or ruined vault with the newest backup that `opener` opens, else with `spare`.
    pub fn revive(store: &Store, opener: &Opener, spare: Option<&Path>) -> Result<Revived, Error> {
        let backups = store.backups().into_iter().map(|backup| backup.path);
        let mut refused_keys = HashSet::new();
        let mut failure = Error::NoBackups;
        for path in backups.chain(spare.map(Path::to_owned)) {
            let attempt = Sealed::read(&path).and_then(|sealed| {
                // Backups under one key share a password, so one slow refusal covers them all.
                if refused_keys.contains(&sealed.header.key_id) {
                    return Ok(None);
                }
                let key = slots::unlock(&sealed.header.slots, opener).inspect_err(|_| {
                    refused_keys.insert(sealed.header.key_id);
                })?;
                Ok(Some(State::open(&sealed, key)?))
            });
            match attempt {
                Ok(Some(state)) => return install(store, state, !refused_keys.is_empty()),
                Err(error) if !failure.is_wrong_secret() => failure = error,
                Ok(None) | Err(_) => {}
            }
        }
        Err(failure)
    }
}

fn install(store: &Store, state: State, newer_passed_over: bool) -> Result<Revived, Error> {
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
    let sealed = state.seal()?;
    lock.overwrite(&sealed)?;
    Ok(Revived { vault: Vault::new(store, state, &sealed, Instant::now()), set_aside, newer_passed_over })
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
