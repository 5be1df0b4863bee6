//! Moving the vault's file, for instance into a folder that is kept in step with other computers.

use std::fs;
use std::io::ErrorKind;

use crate::vault::LocalFile;
use crate::vault::sync::other_files::Origin;

use crate::files;
use crate::vault::{Error, Sealed, Store, Vault};

impl Vault {
    /// `point_there` makes `target` the place where the vault is looked for. Only after that does the old file go.
    /// A copy of this vault that is at `target` already stays, and is merged when it is next opened.
    pub fn move_to<E: From<Error>>(
        &self,
        target: &Store,
        point_there: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        let store = &self.0.store;
        self.commit(|_, _| Ok::<_, Error>((false, ())))?;
        let lock = store.lock()?;
        let sealed = store.read()?;
        lock.back_up(&sealed)?;
        match files::create(target.path(), &sealed.bytes) {
            Err(error) if error.is(ErrorKind::AlreadyExists) => {
                if files::is_same_file(store.path(), target.path()) {
                    return Err(Error::AlreadyThere { path: target.path().into() }.into());
                }
                if !Sealed::read(target.path()).is_ok_and(|there| there.vault_id() == self.id()) {
                    return Err(Error::Occupied { path: target.path().into() }.into());
                }
            }
            outcome => outcome.map_err(Error::from)?,
        }
        // The old file goes only once the new one can be read by the name that it will be looked for under.
        target.read()?;
        target.inherit(store, &sealed).map_err(Error::from)?;
        point_there()?;
        let _ = fs::remove_file(files::resolve(store.path()));
        let _ = store.abandon_backups(sealed.vault_id(), target);
        Ok(())
    }

    /// The same vault at its new place, with no need for the password.
    pub fn reopen_at(&self, target: &Store) -> Result<Self, Error> {
        Self::settle(target, &self.0.state)
    }
}

impl Store {
    /// Where this is another copy of the vault at `old`, has whatever only that one holds merged at the next opening.
    pub fn succeed(&self, old: &Self) -> Result<(), Error> {
        let sealed = self.read()?;
        // Whichever vault this is, the user wants copies of the one in use.
        if self.elsewhere().is_none() && old.elsewhere().is_some() {
            files::copy(&old.local(LocalFile::BackupFolder), &self.local(LocalFile::BackupFolder))?;
        }
        let newest = || Sealed::read(&old.backups().first()?.path).ok();
        let earlier =
            old.read().ok().or_else(newest).filter(|earlier| earlier.vault_id() == sealed.vault_id());
        let Some(earlier) = earlier.filter(|_| old.place() != self.place()) else { return Ok(()) };
        if !self.backup_folder(sealed.vault_id()).exists() {
            self.inherit(old, &earlier)?;
            let _ = old.abandon_backups(sealed.vault_id(), self);
            return Ok(());
        }
        self.keep_waiting(sealed.vault_id(), &earlier)?;
        Ok(self.take_over_copies(old, &earlier)?)
    }

    fn take_over_copies(&self, old: &Self, sealed: &Sealed) -> Result<(), files::Error> {
        old.other_copies(sealed)
            .iter()
            .filter(|copy| copy.origin != Origin::Unsure)
            .try_for_each(|copy| self.keep_waiting(sealed.vault_id(), &copy.sealed).map(drop))
    }

    /// Takes over the backups, the unmerged copies and the recent use of the vault's old place.
    fn inherit(&self, old: &Self, sealed: &Sealed) -> Result<(), files::Error> {
        let (from, to) = (old.backup_folder(sealed.vault_id()), self.backup_folder(sealed.vault_id()));
        // This place may have seen the vault before, and what it saw last is about to stop being its newest backup.
        if let Some(last) =
            crate::vault::backup::series::list(&to).first().and_then(|it| Sealed::read(&it.path).ok())
        {
            self.keep_waiting(sealed.vault_id(), &last)?;
        }
        files::create_private_folder(&to)?;
        for backup in crate::vault::backup::series::list(&from) {
            let twin = to.join(backup.path.file_name().unwrap_or_default());
            let _ = fs::hard_link(&backup.path, &twin).or_else(|_| files::copy(&backup.path, &twin));
        }
        self.take_over_copies(old, sealed)?;
        self.note_vault(sealed)?;
        self.note_path()?;
        for name in LocalFile::BELONGINGS {
            let _ = files::copy(&old.local(name), &self.local(name));
        }
        crate::vault::backup::series::keep(&to, "", sealed, files::replace).map(drop)
    }
}
