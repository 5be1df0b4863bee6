//! The backup folder: dated backups on another disk, which may be away or may hang. No save touches it.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::account::Id;
use crate::util::files::{self, MIB};
use crate::util::text;
use crate::vault::format::Header;
use crate::vault::series::{self, Backup};
use crate::vault::{Error, LocalFile, Sealed, Store};

const PREFIX: &str = "countersign-";
/// Even with no change, the folder is checked and thinned this often.
const CHECK_HOURS: u64 = 24;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct BackupFolder {
    pub folder: PathBuf,
    /// When the last backup was written and read back, in Unix time.
    #[serde(rename = "last_copy")]
    pub last_backup: u64,
    /// Why the last attempt failed, unless the folder was only away.
    pub(super) problem: Option<String>,
    /// Tells this computer's backups from those of others in the same folder.
    tag: String,
    /// Follows the tag once a clone of this home, or its own later self, turns out to write under it too.
    branch: String,
    /// The highest that this computer has written, on any disk.
    number: u64,
    pub(super) fingerprint: String,
    pub(super) was_away: bool,
    pub is_on_other_disk: bool,
    /// Of the last attempt, since the Unix epoch.
    hour: u64,
}

impl BackupFolder {
    fn new(folder: &Path) -> Self {
        let folder = std::path::absolute(folder).unwrap_or_else(|_| folder.into());
        Self { folder, tag: Id::random().to_string()[..8].into(), ..Self::default() }
    }

    fn series(&self, vault: Id) -> String {
        format!("{}{}{}", series_start(vault), self.tag, self.branch)
    }
}

fn series_start(vault: Id) -> String {
    format!("{PREFIX}{}-", &vault.to_string()[..8])
}

fn this_hour() -> u64 {
    crate::util::wall_clock::unix() / 3600
}

/// What a user who has restored `vault` from this folder should know: of damaged backups, and of other vaults.
pub fn remarks_on_folder(folder: &Path, vault: Id) -> Vec<String> {
    let mut remarks = Vec::new();
    let mut done = HashSet::new();
    let backups = backups_in(folder).unwrap_or_default();
    for backup in backups.iter().filter(|backup| backup.series.starts_with(PREFIX)) {
        let owner = backup.series.rsplit_once('-').map_or("", |(owner, _)| owner);
        if !backup.series.starts_with(&series_start(vault)) {
            remarks.extend(
                done.insert(owner).then(|| t!("restore-other-vault", path = text::path(&backup.path))),
            );
        } else if !done.contains(backup.series.as_str()) {
            match Sealed::read(&backup.path) {
                Ok(_) => drop(done.insert(&backup.series)),
                Err(_) => remarks.push(t!("restore-damaged", time = backup.local_time())),
            }
        }
    }
    remarks
}

/// Series by series, and the newest first.
pub fn backups_in(folder: &Path) -> Result<Vec<Backup>, Error> {
    files::ensure_visible(folder)?;
    let mut backups = series::list(folder);
    // Within a series the number counts, whatever the clock did.
    let times: HashMap<_, _> =
        backups.iter().rev().map(|backup| (backup.series.clone(), backup.time)).collect();
    backups.sort_by_key(|backup| {
        std::cmp::Reverse((times[&backup.series], backup.series.clone(), backup.number))
    });
    if backups.is_empty() { Err(Error::NoBackupsThere { path: folder.into() }) } else { Ok(backups) }
}

impl Store {
    /// Such a file is for restoring from. As a vault in use it would one day be thinned away.
    pub fn is_among_backups(&self) -> bool {
        let path = files::resolve(self.path());
        path.starts_with(files::resolve(&self.state_folder.join("backups")))
            || Backup::from_path(path).is_some_and(|backup| backup.series.starts_with(PREFIX))
    }

    fn read_record(&self, file: LocalFile) -> Option<BackupFolder> {
        serde_json::from_slice(&files::read(&self.local(file), MIB).ok()?).ok()
    }

    fn write_record(&self, file: LocalFile, record: &BackupFolder) -> Result<(), files::Error> {
        let invalid = |_| files::Error::writing(&record.folder)(std::io::ErrorKind::InvalidFilename.into());
        files::replace(&self.local(file), &serde_json::to_vec(record).map_err(invalid)?)
    }

    pub fn chosen_folder(&self) -> Option<BackupFolder> {
        self.read_record(LocalFile::BackupFolder)
    }

    pub(super) fn restored_from(&self) -> Option<BackupFolder> {
        self.read_record(LocalFile::RestoredFrom)
    }

    /// A computer that `replaces` a lost one goes on with its series, which nobody else would thin or re-encrypt.
    pub(super) fn note_restored_from(&self, folder: &Path, vault: Id, replaces: bool) {
        let mut record = BackupFolder::new(folder);
        let start = series_start(vault);
        let backups = backups_in(folder).unwrap_or_default();
        let newest =
            backups.iter().find_map(|backup| Some((backup.series.strip_prefix(&start)?, backup.number)));
        let Some((tag, number)) = newest else { return };
        if replaces {
            record.tag = tag.into();
            record.number = number;
        }
        // Without it, the only loss is an offer.
        let _ = self.write_record(LocalFile::RestoredFrom, &record);
    }

    /// Has the folder looked at soon, though the vault may not have changed.
    pub(in crate::vault) fn recheck_backup_folder(&self) -> Result<(), files::Error> {
        let Some(record) = self.chosen_folder() else { return Ok(()) };
        self.write_record(LocalFile::BackupFolder, &BackupFolder { hour: 0, ..record })
    }

    fn own_backups(&self) -> Vec<Backup> {
        self.last_vault().map(|vault| series::list(&self.backup_folder(vault))).unwrap_or_default()
    }

    /// Whether [`Self::refresh_backup`] has work to do.
    pub fn is_backup_due(&self) -> bool {
        self.chosen_folder().is_some_and(|record| {
            this_hour().abs_diff(record.hour) >= CHECK_HOURS || self.behind_since(&record).is_some()
        })
    }

    pub(super) fn behind_since(&self, record: &BackupFolder) -> Option<u64> {
        let missing = self.own_backups().into_iter().take_while(|it| it.fingerprint != record.fingerprint);
        missing
            .last()
            .map(|oldest| u64::try_from(oldest.time.timestamp()).unwrap_or(0).max(record.last_backup))
    }

    /// Backs up to `folder` from now on, if the first backup can be made. The folder has to exist.
    pub fn back_up_to(&self, folder: &Path) -> Result<(), Error> {
        let new = BackupFolder::new(folder);
        files::ensure_visible(&new.folder)?;
        if !new.folder.is_dir() {
            return Err(Error::NotAFolder { path: new.folder });
        }
        let earlier =
            self.chosen_folder().or_else(|| self.restored_from().filter(|it| it.folder == new.folder));
        let earlier = earlier.or_else(|| self.read_record(LocalFile::StoppedFolder));
        let record =
            self.write_backup(BackupFolder { folder: new.folder.clone(), ..earlier.unwrap_or(new) })?;
        self.write_record(LocalFile::BackupFolder, &record)?;
        Ok(files::remove(&self.local(LocalFile::RestoredFrom))?)
    }

    /// The backups that have been made stay where they are, and their series goes on if the folder is chosen again.
    pub fn stop_backing_up(&self) -> Result<(), Error> {
        self.chosen_folder().map_or(Ok(()), |record| self.write_record(LocalFile::StoppedFolder, &record))?;
        Ok(files::remove(&self.local(LocalFile::BackupFolder))?)
    }

    /// Makes the backup that is due, or replaces one that is gone or damaged. Does nothing while another attempt hangs.
    pub fn refresh_backup(&self) -> Result<(), Error> {
        // A vault that has not been opened here has nothing to back up yet.
        if self.chosen_folder().is_none() || self.own_backups().is_empty() {
            return Ok(());
        }
        let lock = files::open_lock(&self.local(LocalFile::BackupLock))?;
        if matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            return Ok(());
        }
        while let Some(before) = self.chosen_folder() {
            // An empty mount point, or another stick under the same name, has none of our backups.
            let is_there =
                series::list(&before.folder).iter().any(|backup| backup.series.contains(&before.tag));
            let hidden = files::ensure_visible(&before.folder).err();
            let is_away = !is_there && hidden.is_none();
            let away = || Err(hidden.map_or(Error::FolderAway { path: before.folder.clone() }, Error::from));
            let outcome = if is_there { self.write_backup(before.clone()) } else { away() };
            let after = outcome.clone().unwrap_or_else(|error| {
                let problem = (!is_away).then(|| error.to_string());
                BackupFolder { problem, was_away: is_away, hour: this_hour(), ..before.clone() }
            });
            // The user may have chosen otherwise meanwhile.
            if after != before && self.chosen_folder().as_ref() == Some(&before) {
                self.write_record(LocalFile::BackupFolder, &after)?;
            }
            if outcome? == before || !self.is_backup_due() {
                break;
            }
        }
        Ok(())
    }

    fn write_backup(&self, mut record: BackupFolder) -> Result<BackupFolder, Error> {
        // The newest backup holds all that this computer has seen, which the file may not.
        let own = self.own_backups();
        let newest = own.first().cloned().ok_or(Error::NoBackups)?;
        let sealed = Sealed::read(&newest.path)
            .or_else(|error| self.read().ok().filter(|file| newest.holds(file)).ok_or(error))?;
        let folder = &record.folder.clone();
        let vault = sealed.vault_id();
        let is_anothers = |backup: &Backup| {
            backup.number > record.number && own.iter().all(|ours| ours.fingerprint != backup.fingerprint)
        };
        if series::list_series(folder, &record.series(vault)).first().is_some_and(is_anothers) {
            record.branch = Id::random().to_string()[..4].into();
        }
        let name = record.series(vault);
        let there = series::list_series(folder, &name).into_iter().next().filter(|it| it.holds(&sealed));
        if let Some(backup) = &there
            && !Sealed::read(&backup.path).is_ok_and(|read| read.bytes == sealed.bytes)
        {
            files::replace_in_existing_folder(&backup.path, &sealed.bytes)?;
        }
        let number = series::keep(folder, &name, record.number, &sealed, files::replace_in_existing_folder)?;
        remove_leftovers(folder, &name);
        self.tidy_folder(&record, vault, &own)?;
        // A vault that is away says nothing of its disk.
        let is_on_other_disk = if self.path().exists() {
            !files::is_on_same_disk(folder, self.path())
        } else {
            record.is_on_other_disk
        };
        let is_new = there.is_none() || record.fingerprint != newest.fingerprint;
        Ok(BackupFolder {
            last_backup: if is_new { crate::util::wall_clock::unix() } else { record.last_backup },
            number: number.max(record.number),
            problem: None,
            was_away: false,
            is_on_other_disk,
            hour: this_hour(),
            fingerprint: newest.fingerprint,
            ..record
        })
    }

    /// Does for our series what tidying does here. With no key at hand, a backup under an old one is replaced by its
    /// twin from here, or goes. The newest of another branch stays, since it may be all that is left of a clone.
    fn tidy_folder(&self, record: &BackupFolder, vault: Id, own: &[Backup]) -> Result<(), files::Error> {
        let retired = self.keys(vault).map(|keys| keys.retired).unwrap_or_default();
        let has_old_key = |path: &Path| {
            !retired.is_empty() && Header::peek(path).is_some_and(|it| retired.contains(&it.key_id))
        };
        let start = series_start(vault) + &record.tag;
        let mut branches = HashSet::new();
        for backup in series::list(&record.folder).into_iter().filter(|it| it.series.starts_with(&start)) {
            let is_newest = branches.insert(backup.series.clone());
            let twin =
                own.iter().find(|ours| ours.fingerprint == backup.fingerprint && !has_old_key(&ours.path));
            match twin.filter(|_| has_old_key(&backup.path)).and_then(|twin| Sealed::read(&twin.path).ok()) {
                _ if !is_newest && backup.has_expired() => files::remove(&backup.path)?,
                Some(twin) => files::replace_in_existing_folder(&backup.path, &twin.bytes)?,
                None if !is_newest && has_old_key(&backup.path) => files::remove(&backup.path)?,
                None => {}
            }
        }
        Ok(())
    }
}

/// Of backups that were cut short, as when a stick is pulled.
fn remove_leftovers(folder: &Path, series: &str) {
    for path in files::entries(folder) {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if name.starts_with(&format!(".{series}-")) && name.ends_with(files::ASIDE_SUFFIX) {
            let _ = fs::remove_file(&path);
        }
    }
}
