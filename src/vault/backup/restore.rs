//! Getting accounts back from backups, with or without a vault that still opens.

use std::path::{Path, PathBuf};

use super::reader::{Reader, Source};
use crate::account::Id;
use crate::util::{files, text};
use crate::vault::{Contents, Editor, Error, Opener, Restored, Sealed, State, Store, Vault, series};

/// A vault rebuilt from a backup.
#[derive(Debug, Clone)]
pub struct Rebuilt {
    pub vault: Vault,
    /// What the user should be told.
    pub remarks: Vec<String>,
}

impl Vault {
    /// Of a file or a folder, with the files there that take another password.
    fn read_backup(&self, path: &Path, opener: Option<&Opener>) -> Result<(Contents, Vec<Sealed>), Error> {
        let path = self.0.store.follow_backup(self.id(), path);
        let ours = &self.0.state;
        let read = |opener| {
            let mut reader = Reader::new(Some(ours), opener);
            reader.read(&path).map(|state| (state, reader.locked))
        };
        // This vault's own backups come first, though the password may fit another's in that folder.
        let (backup, locked) =
            read(None).or_else(|error| if opener.is_some() { read(opener) } else { Err(error) })?;
        let is_ours = backup.header.vault_id == self.id();
        let lowered = if is_ours { backup.contents.after_resets_of(&ours.contents) } else { None };
        Ok((lowered.unwrap_or(backup.contents), locked))
    }

    /// How many accounts a backup has in use, and what restoring it would do.
    pub fn inspect_backup(&self, path: &Path) -> Result<(usize, Restored), Error> {
        let ((backup, _), mut trial) = (self.read_backup(path, None)?, self.0.state.contents.clone());
        let in_use = backup.accounts.iter().filter(|account| !account.trashed).count();
        Ok((in_use, Editor::new(&mut trial, Id::random()).bring_back(&backup)))
    }

    pub fn can_read(&self, path: &Path) -> bool {
        self.read_backup(path, None).is_ok()
    }

    /// One under a key that this vault never had needs `opener`.
    pub fn restore(&self, path: &Path, opener: Option<&Opener>) -> Result<(Self, Restored), Error> {
        let (store, (backup, locked)) = (&self.0.store, self.read_backup(path, opener)?);
        locked.iter().try_for_each(|sealed| store.keep_waiting(self.id(), sealed).map(drop))?;
        if store.restored_from().is_none() {
            store.note_restored_from(path, self.id(), false);
        }
        self.change(|editor| Ok(editor.bring_back(&backup)))
    }

    /// Replaces a missing or ruined vault with its newest sound backup, which `opener` has to fit unless the user has
    /// `chosen` another file or a folder.
    pub fn rebuild_from_backup(
        store: &Store,
        opener: &Opener,
        chosen: Option<&Path>,
    ) -> Result<Rebuilt, Error> {
        let mut backups = store.backups();
        // Where no vault is known to have been, the backups are only a guess, and the user's choice is better.
        if store.known_vault().is_none()
            && chosen.is_some_and(|chosen| backups.iter().all(|it| it.path != chosen))
        {
            backups.clear();
        }
        let mut reader = Reader::new(None, Some(opener));
        let mut remarks = Vec::new();
        let mut outcome = Err(Error::NoBackups);
        for backup in &backups {
            outcome = reader.read(&backup.path);
            if !outcome.as_ref().is_err_and(|error| !error.is_wrong_secret()) {
                break;
            }
            remarks = vec![t!("restore-damaged", time = backup.local_time())];
        }
        let state = match (outcome, chosen) {
            (Err(_), Some(chosen)) => reader.read(chosen)?,
            (outcome, _) => outcome?,
        };
        let mut rebuilt = install(store, state, reader, false)?;
        chosen.inspect(|folder| store.note_restored_from(folder, rebuilt.vault.id(), true));
        rebuilt.remarks.extend(remarks);
        Ok(rebuilt)
    }

    /// For a lost password: puts a file that `opener` fits in the vault's place, and has the present one wait to be
    /// merged. Unless one is `chosen`, it is the one that a refusal names.
    pub fn go_back(store: &Store, opener: &Opener, chosen: Option<&Path>) -> Result<Rebuilt, Error> {
        let chosen: PathBuf = match chosen {
            Some(chosen) => chosen.into(),
            None => match Self::open(store, &store.read()?, opener) {
                Ok(vault) => return Ok(Rebuilt { vault, remarks: Vec::new() }),
                Err(error) => error.way_back().map(PathBuf::from).ok_or(error)?,
            },
        };
        let mut reader = Reader::new(None, Some(opener));
        install(store, reader.read(&chosen)?, reader, true)
    }
}

fn install(
    store: &Store,
    mut state: State,
    mut reader: Reader<'_>,
    may_displace: bool,
) -> Result<Rebuilt, Error> {
    let lock = store.lock()?;
    let vault = state.header.vault_id;
    let mut remarks = Vec::new();
    let is_ruined = match store.read() {
        Err(Error::NoVault { .. } | Error::Vanished { .. }) => false,
        Err(error) if error.needs_backup() => true,
        Err(error) => return Err(error),
        // The checksum holds, so only a failed decryption shows that this file is ruined.
        Ok(sealed)
            if state.key_named(sealed.header.key_id).is_some_and(|key| sealed.decrypt(key).is_err()) =>
        {
            true
        }
        Ok(sealed) if may_displace => {
            reader.locked.push(sealed);
            false
        }
        Ok(_) => return Err(Error::Exists { path: store.path().into() }),
    };
    if is_ruined {
        let bytes = std::fs::read(store.path()).map_err(files::Error::reading(store.path()))?;
        let name = |number| files::resolve(store.path()).with_added_extension(format!("damaged-{number}"));
        remarks.push(t!("vault-set-aside", path = text::path(&files::create_numbered(name, &bytes)?)));
    }
    store.adopt_backups(vault, None);
    // What this place last saw is about to stop being its newest backup.
    reader.take_series(&mut state, &series::list(&store.backup_folder(vault)), Source::ThisPlace);
    for place in store.other_places(Some(vault)) {
        reader.take_series(&mut state, &place.backups, Source::OtherPlace);
        remarks.extend(place.live_path().map(|path| t!("vault-also-at", path = text::path(path))));
    }
    // First, so that nothing which waits under an old key passes for ours.
    store.tidy(&state, false)?;
    reader.locked.iter().try_for_each(|sealed| store.keep_waiting(vault, sealed).map(drop))?;
    lock.forget_writer();
    Editor::new(&mut state.contents, Id::random()).finish();
    lock.overwrite(&state.seal()?)?;
    drop(lock);
    Ok(Rebuilt { vault: Vault::settle(store, &state)?, remarks })
}
