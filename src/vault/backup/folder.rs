//! Dated copies of the vault in a folder on another disk, which may be away or may hang.
//!
//! Only [`Store::copy_to`], [`Store::refresh_copy`] and [`copies_in`] touch that folder, and no save calls them.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::account::Id;
use crate::files::{self, MIB};
use crate::text;
use crate::vault::LocalFile;
use crate::vault::backup::series::{self, Backup};
use crate::vault::sync::other_files::entries;
use crate::vault::{Error, Sealed, Store};

const PREFIX: &str = "countersign-";
const PUT_OFF_SECONDS: u64 = 30 * 24 * 3600;
const OVERDUE_SECONDS: u64 = 7 * 24 * 3600;
/// What Syncthing, Dropbox, Nextcloud and Resilio leave at the top of a folder that they keep in step.
const SYNC_MARKS: [&str; 7] = [
    ".stfolder",
    ".dropbox.cache",
    ".sync",
    ".sync-exclude.lst",
    ".nextcloudsync.log",
    ".owncloudsync.log",
    ".syncthing",
];
const SYNC_FOLDERS: [&str; 7] =
    ["Sync", "Dropbox", "Nextcloud", "ownCloud", "OneDrive", "Google Drive", "Mobile Documents"];

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Elsewhere {
    pub folder: PathBuf,
    /// Unix time.
    pub last_copy: u64,
    /// Why the last attempt failed, unless the folder was only away.
    pub problem: Option<String>,
    /// Tells this computer's copies from those of others in the same folder.
    tag: String,
    /// Follows the tag once a clone of this home, or its own later self, turns out to write under it too.
    branch: String,
    /// Of the last copy.
    number: u64,
    fingerprint: String,
    was_away: bool,
}

impl Elsewhere {
    fn series(&self, vault: Id) -> String {
        format!("{}{}{}", series_start(vault), self.tag, self.branch)
    }
}

fn series_start(vault: Id) -> String {
    format!("{PREFIX}{}-", &vault.to_string()[..8])
}

/// What a user who has restored `vault` from this folder should know: of damaged copies, and of other vaults.
pub fn remarks_on_copies(folder: &Path, vault: Id) -> Vec<String> {
    let (mut remarks, mut done) = (Vec::new(), HashSet::new());
    let copies = copies_in(folder).unwrap_or_default();
    for copy in copies.iter().filter(|copy| copy.series.starts_with(PREFIX)) {
        let (path, owner) =
            (text::path(&copy.path), copy.series.rsplit_once('-').map_or("", |(owner, _)| owner));
        if !copy.series.starts_with(&series_start(vault)) {
            remarks.extend(done.insert(owner).then(|| t!("copies-other-vault", path = path)));
        } else if !done.contains(copy.series.as_str()) {
            match Sealed::read(&copy.path) {
                Ok(_) => drop(done.insert(&copy.series)),
                Err(_) => remarks.push(t!("copies-damaged", path = path)),
            }
        }
    }
    remarks
}

/// How well the vault would survive the loss of its disk.
#[derive(Debug, Clone, PartialEq)]
pub enum Cover {
    Copies {
        elsewhere: Elsewhere,
        /// When the oldest change that the folder lacks was made, as far as the backups tell.
        behind_since: Option<u64>,
    },
    Synced,
    Nothing {
        ask_at: u64,
    },
}

impl Cover {
    pub fn is_behind(&self) -> bool {
        matches!(self, Self::Copies { behind_since: Some(_), .. })
    }

    pub fn was_away(&self) -> bool {
        matches!(self, Self::Copies { elsewhere, .. } if elsewhere.was_away)
    }

    pub fn has_failed(&self) -> bool {
        matches!(self, Self::Copies { elsewhere, .. } if elsewhere.problem.is_some())
    }

    pub fn is_overdue(&self, now: u64) -> bool {
        matches!(self, Self::Copies { behind_since: Some(since), .. } if now.saturating_sub(*since) > OVERDUE_SECONDS)
    }

    pub fn sentence(&self) -> String {
        let elsewhere = match self {
            Self::Copies { elsewhere, .. } => elsewhere,
            Self::Synced => return t!("copy-synced"),
            Self::Nothing { .. } => return t!("copy-none"),
        };
        let last = t!(
            "copy-last",
            path = text::path(&elsewhere.folder),
            time = text::local_time(elsewhere.last_copy)
        );
        match &elsewhere.problem {
            Some(cause) => format!("{last} {}", t!("copy-failed", cause = cause.as_str())),
            None if self.is_behind() => format!("{last} {}", t!("copy-waits")),
            None if elsewhere.was_away => {
                format!("{last} {}", Error::FolderAway { path: elsewhere.folder.clone() })
            }
            None => last,
        }
    }
}

/// The dated copies in a folder, newest first.
pub fn copies_in(folder: &Path) -> Result<Vec<Backup>, Error> {
    let mut copies = series::list(folder);
    // Within a series the number counts, whatever the clock did.
    let newest_time = |series: &str| copies.iter().find(|copy| copy.series == series).map(|copy| copy.time);
    let times: Vec<_> = copies.iter().map(|copy| (copy.series.clone(), newest_time(&copy.series))).collect();
    let times: HashMap<_, _> = times.into_iter().collect();
    copies.sort_by_key(|copy| std::cmp::Reverse((times[&copy.series], copy.series.clone(), copy.number)));
    if copies.is_empty() { Err(Error::NoCopies { path: folder.into() }) } else { Ok(copies) }
}

/// Such a file is for restoring from. As a vault in use it would one day be thinned away.
pub fn is_dated_copy(path: &Path) -> bool {
    series::list(files::folder_of(path))
        .iter()
        .any(|copy| copy.path == path && copy.series.starts_with(PREFIX))
}

impl Store {
    pub fn elsewhere(&self) -> Option<Elsewhere> {
        serde_json::from_slice(&files::read(&self.local(LocalFile::BackupFolder), MIB).ok()?).ok()
    }

    fn note_elsewhere(&self, elsewhere: &Elsewhere) -> Result<(), Error> {
        let invalid =
            |_| files::Error::writing(&elsewhere.folder)(std::io::ErrorKind::InvalidFilename.into());
        Ok(files::replace(
            &self.local(LocalFile::BackupFolder),
            &serde_json::to_vec(elsewhere).map_err(invalid)?,
        )?)
    }

    fn own_backups(&self) -> Vec<Backup> {
        self.last_vault().map(|vault| series::list(&self.backup_folder(vault))).unwrap_or_default()
    }

    /// Whether the vault has changed since its last copy.
    pub fn owes_copy(&self) -> bool {
        self.elsewhere().is_some_and(|elsewhere| self.behind_since(&elsewhere).is_some())
    }

    fn behind_since(&self, elsewhere: &Elsewhere) -> Option<u64> {
        let missing = self.own_backups().into_iter().take_while(|it| it.fingerprint != elsewhere.fingerprint);
        missing
            .last()
            .map(|oldest| u64::try_from(oldest.time.timestamp()).unwrap_or(0).max(elsewhere.last_copy))
    }

    pub fn cover(&self) -> Cover {
        if let Some(elsewhere) = self.elsewhere() {
            return Cover::Copies { behind_since: self.behind_since(&elsewhere), elsewhere };
        }
        let is_synced = |folder: &Path| {
            let name = folder.file_name().unwrap_or_default().to_string_lossy();
            SYNC_FOLDERS.iter().any(|known| name == *known || name.starts_with(&format!("{known} ")))
                || SYNC_MARKS.iter().any(|mark| folder.join(mark).exists())
        };
        if self.local(LocalFile::Synced).exists()
            || files::resolve(self.path()).ancestors().skip(1).any(is_synced)
        {
            return Cover::Synced;
        }
        let put_off = fs::read_to_string(self.local(LocalFile::BackupPutOff))
            .ok()
            .and_then(|time| time.parse::<u64>().ok());
        Cover::Nothing { ask_at: put_off.map_or(0, |time| time.saturating_add(PUT_OFF_SECONDS)) }
    }

    /// Changes have come from another computer, which therefore has a copy.
    pub(in crate::vault) fn note_synced(&self) {
        if !self.local(LocalFile::Synced).exists() {
            let _ = files::replace(&self.local(LocalFile::Synced), b"");
        }
    }

    pub fn put_off_copying(&self, now: u64) -> Result<(), Error> {
        Ok(files::replace(&self.local(LocalFile::BackupPutOff), now.to_string().as_bytes())?)
    }

    /// Keeps copies in `folder` from now on, if the first one can be made. The folder has to exist.
    pub fn copy_to(&self, folder: &Path) -> Result<Elsewhere, Error> {
        let folder = std::path::absolute(folder).unwrap_or_else(|_| folder.into());
        if !folder.is_dir() {
            return Err(Error::NotAFolder { path: folder });
        }
        let copied = self.copy(match self.elsewhere() {
            Some(earlier) => Elsewhere { folder, ..earlier },
            None => Elsewhere { folder, tag: Id::random().to_string()[..8].into(), ..Elsewhere::default() },
        })?;
        self.note_elsewhere(&copied)?;
        Ok(copied)
    }

    /// The copies that have been made stay where they are.
    pub fn stop_copying(&self) -> Result<(), Error> {
        match fs::remove_file(self.local(LocalFile::BackupFolder)) {
            Err(error) if error.kind() != std::io::ErrorKind::NotFound => {
                Err(files::Error::writing(&self.local(LocalFile::BackupFolder))(error).into())
            }
            _ => Ok(()),
        }
    }

    /// Makes the copy that is due, or replaces one that is gone or damaged. Does nothing while another attempt hangs.
    pub fn refresh_copy(&self) -> Result<(), Error> {
        if self.elsewhere().is_none() {
            return Ok(());
        }
        let lock = files::open_lock(&self.local(LocalFile::BackupLock))?;
        if matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            return Ok(());
        }
        while let Some(before) = self.elsewhere() {
            // An empty mount point, or another stick under the same name, has none of our copies.
            if !series::list(&before.folder).iter().any(|copy| copy.series.contains(&before.tag)) {
                if !before.was_away && self.elsewhere().as_ref() == Some(&before) {
                    self.note_elsewhere(&Elsewhere { was_away: true, ..before.clone() })?;
                }
                return Err(Error::FolderAway { path: before.folder });
            }
            let outcome = self.copy(before.clone());
            let failed = |error: &Error| Elsewhere { problem: Some(error.to_string()), ..before.clone() };
            let after = outcome.as_ref().map_or_else(failed, Clone::clone);
            // The user may have chosen otherwise meanwhile.
            if after != before && self.elsewhere().as_ref() == Some(&before) {
                self.note_elsewhere(&after)?;
            }
            if outcome? == before || !self.owes_copy() {
                break;
            }
        }
        Ok(())
    }

    fn copy(&self, mut elsewhere: Elsewhere) -> Result<Elsewhere, Error> {
        // The newest backup holds all that this computer has seen, which the file may not.
        let own = self.own_backups();
        let newest = own.first().cloned().ok_or(Error::NoBackups)?;
        let sealed = Sealed::read(&newest.path)
            .or_else(|error| self.read().ok().filter(|file| newest.holds(file)).ok_or(error))?;
        let (folder, vault) = (&elsewhere.folder.clone(), sealed.vault_id());
        let is_anothers = |copy: &Backup| {
            copy.number > elsewhere.number && own.iter().all(|backup| backup.fingerprint != copy.fingerprint)
        };
        if series::list_series(folder, &elsewhere.series(vault)).first().is_some_and(is_anothers) {
            elsewhere.branch = Id::random().to_string()[..4].into();
        }
        let series = elsewhere.series(vault);
        let there =
            series::list_series(folder, &series).into_iter().next().filter(|copy| copy.holds(&sealed));
        if let Some(copy) = &there
            && !Sealed::read(&copy.path).is_ok_and(|read| read.bytes == sealed.bytes)
        {
            files::replace_in_existing_folder(&copy.path, &sealed.bytes)?;
        }
        let number = series::keep(folder, &series, &sealed, files::replace_in_existing_folder)?;
        remove_leftovers(folder, &series);
        let is_new = there.is_none() || elsewhere.fingerprint != newest.fingerprint;
        let last_copy = if is_new { crate::wall_clock::unix() } else { elsewhere.last_copy };
        Ok(Elsewhere {
            last_copy,
            number,
            problem: None,
            was_away: false,
            fingerprint: newest.fingerprint,
            ..elsewhere
        })
    }
}

/// Of copies that were cut short, as when a stick is pulled.
fn remove_leftovers(folder: &Path, series: &str) {
    for path in entries(folder) {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if name.starts_with(&format!(".{series}-")) && name.ends_with(files::ASIDE_SUFFIX) {
            let _ = fs::remove_file(&path);
        }
    }
}
