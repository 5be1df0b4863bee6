//! Whether the vault would survive the loss of its disk.

use std::fs;
use std::path::PathBuf;

use super::folder::BackupFolder;
use crate::account::Id;
use crate::util::{files, text};
use crate::vault::{Error, LocalFile, Store, series};

const PUT_OFF_SECONDS: u64 = 30 * 24 * 3600;
const OVERDUE_SECONDS: u64 = 7 * 24 * 3600;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum BackupState {
    NoFolder,
    Failed,
    Behind,
    /// It had everything, and cannot be checked now.
    Away,
    SameDisk,
    /// Read back from another disk, since the last change.
    BackedUp,
}

/// Read from this computer's own records, so that a folder which hangs cannot hold it up.
#[derive(Debug, Clone)]
pub struct BackupStatus {
    pub state: BackupState,
    pub folder: Option<BackupFolder>,
    /// When the oldest change that the folder lacks was made, as far as the backups tell.
    behind_since: Option<u64>,
    /// When to offer a backup folder, if there is none.
    pub ask_at: u64,
    /// A folder that the vault was restored from, and that could be its backup folder again.
    pub restored_from: Option<PathBuf>,
    pub this_computer: Option<Id>,
}

impl BackupStatus {
    /// Whether the folder has the vault as it is, on whichever disk.
    pub fn is_up_to_date(&self) -> bool {
        matches!(self.state, BackupState::SameDisk | BackupState::BackedUp)
    }

    pub fn is_behind(&self) -> bool {
        self.behind_since.is_some()
    }

    pub fn is_overdue(&self, now: u64) -> bool {
        self.behind_since.is_some_and(|since| now.saturating_sub(since) > OVERDUE_SECONDS)
    }

    pub fn sentence(&self) -> String {
        let Some(record) = &self.folder else { return t!("backup-no-folder") };
        let path = text::path(&record.folder);
        let time = text::local_time(record.last_backup);
        let last = t!("backup-last", path = path.as_str(), time = time);
        let rest = match self.state {
            BackupState::Failed => t!("backup-failed", cause = record.problem.clone().unwrap_or_default()),
            BackupState::Behind => t!("backup-waits"),
            BackupState::Away => t!("backup-away"),
            BackupState::SameDisk => return t!("backup-same-disk", path = path),
            BackupState::NoFolder | BackupState::BackedUp => return last,
        };
        format!("{last} {rest}")
    }
}

impl Store {
    pub fn backup_status(&self) -> BackupStatus {
        let folder = self.chosen_folder();
        let behind_since = folder.as_ref().and_then(|record| {
            // The file may have no backup here yet, as on a full disk.
            let is_ahead = || self.read().is_ok_and(|file| series::fingerprint(&file) != record.fingerprint);
            self.behind_since(record).or_else(|| is_ahead().then(crate::util::wall_clock::unix))
        });
        let state = match &folder {
            None => BackupState::NoFolder,
            Some(record) if record.problem.is_some() => BackupState::Failed,
            Some(_) if behind_since.is_some() => BackupState::Behind,
            Some(record) if record.was_away => BackupState::Away,
            Some(record) if !record.is_on_other_disk => BackupState::SameDisk,
            Some(_) => BackupState::BackedUp,
        };
        let put_off = fs::read_to_string(self.local(LocalFile::BackupPutOff)).ok();
        let put_off = put_off.and_then(|time| time.parse::<u64>().ok());
        BackupStatus {
            state,
            behind_since,
            ask_at: put_off.map_or(0, |time| time.saturating_add(PUT_OFF_SECONDS)),
            restored_from: if folder.is_none() { self.restored_from().map(|it| it.folder) } else { None },
            folder,
            this_computer: self.this_computer(),
        }
    }

    pub fn put_off_backing_up(&self, now: u64) -> Result<(), Error> {
        files::remove(&self.local(LocalFile::RestoredFrom))?;
        Ok(files::replace(&self.local(LocalFile::BackupPutOff), now.to_string().as_bytes())?)
    }
}
