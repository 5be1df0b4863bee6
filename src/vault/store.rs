//! Where a vault lives: its file, and the local state that stays out of the file's folder.

pub mod moving;
mod saving;

use std::fs::{self, File, TryLockError};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use data_encoding::HEXLOWER;
use sha2::{Digest, Sha256};

use super::{Error, Sealed};
use crate::account::Id;
use crate::util::files;
use crate::vault::{LocalFile, series};

const LOCK_PATIENCE: Duration = Duration::from_secs(30);

#[derive(Debug, Clone)]
pub struct Store {
    file: PathBuf,
    pub(super) state_folder: PathBuf,
    /// Names this file's location, whichever link or relative path led to it.
    place: String,
}

impl Store {
    pub fn new(file: &Path, state_folder: PathBuf) -> Self {
        let resolved = files::resolve(file).into_os_string();
        let resolved = if cfg!(windows) { resolved.to_ascii_lowercase() } else { resolved };
        let digest = Sha256::digest(resolved.as_encoded_bytes());
        let file = std::path::absolute(file).unwrap_or_else(|_| file.into());
        Self { file, state_folder, place: HEXLOWER.encode(&digest[..8]) }
    }

    /// Another vault file, on the same computer.
    pub fn at(&self, file: &Path) -> Self {
        Self::new(file, self.state_folder.clone())
    }

    pub fn path(&self) -> &Path {
        &self.file
    }

    pub fn place(&self) -> &str {
        &self.place
    }

    pub fn read(&self) -> Result<Sealed, Error> {
        match Sealed::read(&self.file) {
            Err(Error::File(error)) if error.is(ErrorKind::NotFound) => {
                if let Some(sealed) = self.renamed_by_conflict() {
                    return Ok(sealed);
                }
                self.ensure_not_online_only()?;
                let path = self.file.clone();
                if crate::util::flatpak::is_from_portal(&path) && !files::folder_of(&path).exists() {
                    return Err(files::Error::OutsideFlatpak { path }.into());
                }
                let was_here = self.last_vault().is_some()
                    || files::is_cut_off(&path)
                    || self.moved_to().as_ref() == Some(&path)
                    || self.was_under_another_path();
                Err(if was_here { Error::Vanished { path } } else { Error::NoVault { path } })
            }
            result => result,
        }
    }

    pub fn ensure_vacant(&self) -> Result<(), Error> {
        let path = self.file.clone();
        if path.exists() {
            Err(Error::Exists { path })
        } else if files::is_cut_off(&path) {
            Err(Error::DanglingLink { path })
        } else {
            self.ensure_not_online_only()
        }
    }

    /// Nextcloud, ownCloud and iCloud leave a file of another name in the place of one that they have not fetched.
    fn ensure_not_online_only(&self) -> Result<(), Error> {
        let name = self.file.file_name().unwrap_or_default().to_string_lossy();
        let placeholders =
            [format!("{name}.nextcloud"), format!("{name}.owncloud"), format!(".{name}.icloud")];
        if placeholders.iter().any(|placeholder| self.file.with_file_name(placeholder).exists()) {
            return Err(Error::OnlineOnly { path: self.file.clone() });
        }
        Ok(())
    }

    /// Its name in the vault's list of computers. A cloned home is told apart by the host's name.
    pub(super) fn this_computer(&self) -> Option<Id> {
        let device = ensure_id(&self.local(LocalFile::DeviceId)).ok()?;
        Some(Id::from_digest(&Sha256::digest(format!("{device}{:?}", gethostname::gethostname())).into()))
    }

    /// The id of the vault that was last seen here, which outlives the file.
    pub fn last_vault(&self) -> Option<Id> {
        read_id(&self.local(LocalFile::VaultId))
    }

    /// One for each place, or opening an old copy would make that the newest backup of the real vault.
    pub fn backup_folder(&self, vault: Id) -> PathBuf {
        self.state_folder.join("backups").join(vault.to_string()).join(&self.place)
    }

    pub fn remembers(&self, sealed: &Sealed) -> bool {
        self.device(sealed.vault_id()).is_some_and(|device| sealed.header.remembers(device))
    }

    /// Whether this file is the one that was last saved or merged here, and has its backup.
    pub(super) fn has_seen(&self, sealed: &Sealed) -> bool {
        let newest = series::list(&self.backup_folder(sealed.vault_id())).into_iter().next();
        self.last_vault() == Some(sealed.vault_id()) && newest.is_some_and(|it| it.holds(sealed))
    }

    pub(super) fn note_vault(&self, sealed: &Sealed) -> Result<(), files::Error> {
        if self.last_vault() == Some(sealed.vault_id()) {
            Ok(())
        } else {
            files::replace(&self.local(LocalFile::VaultId), sealed.vault_id().to_string().as_bytes())
        }
    }

    /// Where the vault was last moved to, in case the settings are lost.
    pub fn moved_to(&self) -> Option<PathBuf> {
        fs::read_to_string(self.local(LocalFile::MovedTo)).ok().map(PathBuf::from)
    }

    pub fn note_moved_here(&self) -> Result<(), files::Error> {
        files::replace(&self.local(LocalFile::MovedTo), self.file.as_os_str().as_encoded_bytes())
    }

    /// When the password was last typed on a remembered device.
    pub fn password_typed_at(&self) -> Option<u64> {
        fs::read_to_string(self.local(LocalFile::PasswordTyped)).ok()?.trim().parse().ok()
    }

    pub fn note_password_typed(&self, now: u64) {
        // Without it, the only loss is an early reminder.
        let _ = files::replace(&self.local(LocalFile::PasswordTyped), now.to_string().as_bytes());
    }

    /// This computer's name on a key slot of that vault.
    pub(super) fn device(&self, vault: Id) -> Option<Id> {
        [LocalFile::DeviceIdFor(vault), LocalFile::DeviceId]
            .into_iter()
            .find_map(|file| read_id(&self.local(file)))
    }

    pub(super) fn ensure_device(&self, vault: Id) -> Result<Id, Error> {
        self.device(vault).map_or_else(|| ensure_id(&self.local(LocalFile::DeviceId)), Ok)
    }

    /// Disowns its slot, wherever that turns up again. A clone of this home may go on using it.
    pub(super) fn renew_device(&self, vault: Id) -> Result<(), files::Error> {
        files::replace(&self.local(LocalFile::DeviceIdFor(vault)), Id::random().to_string().as_bytes())
    }

    /// Keeps other processes from doing the same with this account until the file is dropped.
    pub fn take_turn(&self, account: Id) -> Result<File, Error> {
        self.hold(LocalFile::Turn(account))
    }

    fn hold(&self, name: LocalFile) -> Result<File, Error> {
        let path = self.local(name);
        files::create_private_folder(files::folder_of(&path))?;
        let file = files::open_lock(&path)?;
        acquire(&file)?.map_err(files::Error::writing(&path))?;
        Ok(file)
    }

    pub(super) fn lock(&self) -> Result<Lock<'_>, Error> {
        let file = self.hold(LocalFile::Lock)?;
        // A process with another home folder has another lock file, but sees the same vault folder.
        // Not every file system can lock a folder, so only contention counts as a failure.
        let folder = File::open(files::folder_of(&files::resolve(&self.file))).ok();
        if let Some(folder) = &folder {
            let _ = acquire(folder)?;
        }
        Ok(Lock { store: self, _file: file, _folder: folder })
    }
}

/// The right to write a vault, until dropped.
pub(super) struct Lock<'a> {
    store: &'a Store,
    _file: File,
    _folder: Option<File>,
}

impl Lock<'_> {
    /// This place's lasting name in version vectors. Two copies of a vault on one machine are two writers.
    pub fn writer(&self) -> Result<Id, Error> {
        let path = self.store.local(LocalFile::WriterId);
        // A home folder that is copied to a second computer must not bring its name along.
        let born = ensure_id(&path).map(|id| (id, path.metadata().and_then(|file| file.created()).ok()))?;
        let machine = fs::read_to_string("/etc/machine-id").unwrap_or_default();
        Ok(Id::from_digest(&Sha256::digest(format!("{born:?}{machine}")).into()))
    }

    /// After going back to an older vault, changes under the old name would pass for ones that others have seen.
    pub fn forget_writer(&self) {
        let _ = fs::remove_file(self.store.local(LocalFile::WriterId));
    }

    pub fn create(&self, sealed: &Sealed) -> Result<(), Error> {
        match files::create(&self.store.file, &sealed.bytes) {
            Err(error) if error.is(ErrorKind::AlreadyExists) => {
                Err(Error::Exists { path: self.store.file.clone() })
            }
            result => Ok(result?),
        }?;
        self.back_up_saved(sealed);
        Ok(())
    }

    /// Writes over whatever is there. The caller has kept a copy of it, or merged it.
    pub fn overwrite(&self, next: &Sealed) -> Result<(), Error> {
        files::remove_leftovers(&self.store.file);
        files::replace(&self.store.file, &next.bytes)?;
        self.back_up_saved(next);
        Ok(())
    }

    /// The change is already safe, and the next one will not start without this backup.
    fn back_up_saved(&self, sealed: &Sealed) {
        let _ = self.back_up(sealed);
    }

    pub fn back_up(&self, sealed: &Sealed) -> Result<(), Error> {
        let store = self.store;
        let vault = sealed.vault_id();
        series::keep(&store.backup_folder(vault), "", 0, sealed, files::replace)?;
        store.note_vault(sealed)?;
        store.note_path()?;
        store.thin_merged(vault);
        Ok(())
    }
}

/// The outer error is a lock that stayed taken; the inner one is a file that cannot be locked.
fn acquire(file: &File) -> Result<std::io::Result<()>, Error> {
    let start = Instant::now();
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(Ok(())),
            Err(TryLockError::Error(error)) => return Ok(Err(error)),
            Err(TryLockError::WouldBlock) if start.elapsed() > LOCK_PATIENCE => return Err(Error::Busy),
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(4)),
        }
    }
}

fn read_id(path: &Path) -> Option<Id> {
    fs::read_to_string(path).ok()?.trim().parse().ok()
}

fn ensure_id(path: &Path) -> Result<Id, Error> {
    if let Some(id) = read_id(path) {
        return Ok(id);
    }
    let id = Id::random();
    files::replace(path, id.to_string().as_bytes())?;
    Ok(id)
}
