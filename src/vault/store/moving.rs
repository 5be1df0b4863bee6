//! Going over to another file. Nothing is removed until the settings name the new place.

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use crate::account::Id;
use crate::util::files;
use crate::vault::sync::other_files::Origin;
use crate::vault::{Error, LocalFile, Sealed, Store, Vault, series};

/// What becomes of the vault that is left, if the new one is another.
#[derive(Clone, Copy, PartialEq)]
pub enum Left {
    /// It is named at each opening, until the user merges it or sets it aside.
    Waits,
    Stays,
}

impl Vault {
    /// `point_there` makes `target` the place where the vault is looked for. A file of this vault there is merged.
    pub fn move_to<E: From<Error>>(
        &self,
        target: &Store,
        point_there: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        let store = &self.0.store;
        let path = target.path().to_owned();
        if files::is_same_file(store.path(), target.path()) {
            return Err(Error::AlreadyThere { path }.into());
        }
        self.commit(|_, _| Ok::<_, Error>((false, ())))?;
        let lock = store.lock()?;
        target.ensure_not_online_only()?;
        let is_new = match files::create(target.path(), &store.read()?.bytes) {
            Err(error) if error.is(ErrorKind::AlreadyExists) => false,
            outcome => outcome.map(|()| true).map_err(Error::from)?,
        };
        if !is_new && !target.read().is_ok_and(|there| there.vault_id() == self.id()) {
            return Err(Error::Occupied { path }.into());
        }
        store
            .change_location(target, Left::Stays, point_there)
            .inspect_err(|_| drop(is_new.then(|| fs::remove_file(path))))?;
        let _ = fs::remove_file(files::resolve(store.path()));
        drop(lock);
        // Should this fail, the next opening does it.
        let _ = self.reopen_at(target);
        Ok(())
    }

    /// The same vault at its new place, with no need for the password.
    pub fn reopen_at(&self, target: &Store) -> Result<Self, Error> {
        Self::settle(target, &self.0.state)
    }
}

impl Store {
    /// Needs no key. If `target` is of the same vault, its next opening merges whatever only this place holds.
    pub fn change_location<E: From<Error>>(
        &self,
        target: &Self,
        left: Left,
        point_there: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        let vault = target.read()?.vault_id();
        if self.place() == target.place() {
            return point_there();
        }
        let ours = self.read().ok().or_else(|| Sealed::read(&self.backups().first()?.path).ok());
        let is_same_vault = ours.as_ref().is_some_and(|ours| ours.vault_id() == vault);
        ours.as_ref()
            .map_or(Ok(()), |ours| {
                if is_same_vault {
                    target.inherit(self, ours)
                } else {
                    target.inherit_reminders(vault, self, ours, left)
                }
            })
            .and_then(|()| target.inherit_backup_folder(self))
            .map_err(Error::from)?;
        point_there()?;
        if is_same_vault {
            let _ = fs::remove_dir_all(self.backup_folder(vault));
            LocalFile::BELONGINGS.into_iter().for_each(|file| drop(fs::remove_file(self.local(file))));
        }
        Ok(())
    }

    /// What waited for the old vault now waits for this one.
    fn inherit_reminders(
        &self,
        vault: Id,
        old: &Self,
        sealed: &Sealed,
        left: Left,
    ) -> Result<(), files::Error> {
        let waiting = old.other_files(sealed).into_iter().filter(|file| file.origin == Origin::Waiting);
        let files = waiting.map(|file| file.sealed).chain((left == Left::Waits).then(|| sealed.clone()));
        let mut files = files.filter(|file| !self.has_dealt_with(vault, file));
        files.try_for_each(|file| self.keep_waiting(vault, &file).map(drop))
    }

    /// Whichever vault this is, the user wants backups of the one in use.
    fn inherit_backup_folder(&self, old: &Self) -> Result<(), files::Error> {
        if self.chosen_folder().is_none() && old.chosen_folder().is_some() {
            files::copy(&old.local(LocalFile::BackupFolder), &self.local(LocalFile::BackupFolder))?;
        }
        self.recheck_backup_folder()
    }

    /// Takes over the backups, the unmerged files and the belongings of the vault's old place.
    fn inherit(&self, old: &Self, sealed: &Sealed) -> Result<(), files::Error> {
        let vault = sealed.vault_id();
        let backups = self.backup_folder(sealed.vault_id());
        // This place may have seen the vault before, and what it saw last is about to stop being its newest backup.
        let last_seen = series::list(&backups).first().and_then(|backup| Sealed::read(&backup.path).ok());
        let unmerged = old.other_files(sealed).into_iter().filter(|file| file.origin != Origin::Unsure);
        for file in last_seen.into_iter().chain(unmerged.map(|file| file.sealed)) {
            self.keep_waiting(vault, &file)?;
        }
        link_all(&old.backup_folder(vault), &backups)?;
        series::keep(&backups, "", 0, sealed, files::replace)?;
        self.note_vault(sealed)?;
        self.note_path()?;
        // What the old place lacks has been taken back there.
        LocalFile::BELONGINGS.into_iter().try_for_each(|file| match old.local(file) {
            from if from.exists() => files::copy(&from, &self.local(file)),
            _ => files::remove(&self.local(file)),
        })
    }
}

/// Gives all that is in one folder a second name in the other.
fn link_all(from: &Path, to: &Path) -> Result<(), files::Error> {
    files::create_private_folder(to)?;
    files::entries(from).iter().try_for_each(|entry| {
        let twin = to.join(entry.file_name().unwrap_or_default());
        if entry.is_dir() {
            link_all(entry, &twin)
        } else {
            fs::hard_link(entry, &twin).or_else(|_| files::copy(entry, &twin))
        }
    })
}
