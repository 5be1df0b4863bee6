//! Finding a vault's backups by its id, whatever its path has become.
//!
//! Each *place*, a path that the vault has had on this computer, has a folder of backups.

use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::account::Id;
use crate::util::files::{self, MIB, entries};
use crate::vault::series::{self, Backup};
use crate::vault::{LocalFile, Sealed, Store};

/// A place's name is a hash, so what it stands for is noted.
#[derive(PartialEq, Serialize, Deserialize)]
struct PlaceInfo {
    vault: PathBuf,
    state: PathBuf,
}

pub(in crate::vault) struct Place {
    folder: PathBuf,
    /// Newest first, and at least one.
    pub backups: Vec<Backup>,
    /// 0.2 noted none.
    place_info: Option<PlaceInfo>,
}

impl Place {
    /// Where the vault was, if it is still there.
    pub fn live_path(&self) -> Option<&Path> {
        self.place_info.as_ref().map(|it| it.vault.as_path()).filter(|path| path.is_file())
    }
}

impl Store {
    fn place_info(&self) -> PlaceInfo {
        PlaceInfo { vault: files::resolve(self.path()), state: self.state_folder.clone() }
    }

    fn file_about(&self, place: &Path, file: LocalFile) -> PathBuf {
        self.local_of(place.file_name().unwrap_or_default(), file)
    }

    pub(in crate::vault) fn note_path(&self) -> Result<(), files::Error> {
        // A path that is not Unicode goes unnoted.
        let Ok(note) = serde_json::to_vec(&self.place_info()) else { return Ok(()) };
        let file = self.local(LocalFile::Path);
        if fs::read(&file).is_ok_and(|noted| noted == note) { Ok(()) } else { files::replace(&file, &note) }
    }

    /// Of one vault or of all, the last used first.
    pub(in crate::vault) fn other_places(&self, vault: Option<Id>) -> Vec<Place> {
        let root = self.state_folder.join("backups");
        let vaults = vault.map_or_else(|| entries(&root), |vault| vec![root.join(vault.to_string())]);
        let read = |folder: PathBuf| {
            let note = files::read(&self.file_about(&folder, LocalFile::Path), MIB).ok();
            let place_info = note.and_then(|note| serde_json::from_slice(&note).ok());
            Place { backups: series::list(&folder), folder, place_info }
        };
        let folders = vaults.iter().flat_map(|vault| entries(vault));
        let others = folders.filter(|folder| !folder.ends_with(self.place()));
        let mut places: Vec<_> = others.map(read).filter(|place| !place.backups.is_empty()).collect();
        places.sort_by_key(|place| std::cmp::Reverse(place.backups[0].time));
        places
    }

    /// Whether the vault has gone from there, or this whole home folder has.
    fn is_left(&self, place: &Place) -> bool {
        place.place_info.as_ref().is_some_and(|PlaceInfo { vault, state }| {
            !vault.exists()
                || self.at(vault).place() == self.place()
                || !files::is_same_file(state, &self.state_folder)
        })
    }

    fn had_this_name(&self, place: &Place) -> bool {
        place.place_info.as_ref().is_some_and(|it| it.vault.file_name() == self.path().file_name())
    }

    /// Whether a missing vault is more than a first run, as in a home folder that has a new name.
    pub(in crate::vault) fn was_under_another_path(&self) -> bool {
        let has_moved =
            |place: &Place| place.place_info.as_ref().is_some_and(|it| it.state != self.state_folder);
        self.other_places(None).iter().any(|place| has_moved(place) && self.had_this_name(place))
    }

    /// The id of the vault that is here, or was last.
    pub(in crate::vault) fn known_vault(&self) -> Option<Id> {
        Sealed::read(self.path()).ok().map(|sealed| sealed.vault_id()).or_else(|| self.last_vault())
    }

    /// The backups of the vault that is here, or was last, or else of the likeliest. Newest first.
    pub fn backups(&self) -> Vec<Backup> {
        let vault = self.known_vault();
        let own = vault.map(|vault| series::list(&self.backup_folder(vault))).unwrap_or_default();
        if !own.is_empty() {
            return own;
        }
        let may_be_ours = |place: &Place| {
            vault.is_some()
                || place.place_info.is_none()
                || (self.is_left(place) && self.had_this_name(place))
        };
        self.other_places(vault).into_iter().find(may_be_ours).map(|place| place.backups).unwrap_or_default()
    }

    /// Takes over the backups of the place that this file was moved from by hand. The caller holds the lock.
    pub(in crate::vault) fn adopt_backups(&self, vault: Id, file: Option<&Sealed>) {
        let own = self.backup_folder(vault);
        let holds_file = |backup: &Backup| file.is_some_and(|it| backup.holds(it));
        if own.exists() {
            return;
        }
        let mut left = self.other_places(Some(vault));
        left.retain(|place| {
            self.is_left(place) && (self.had_this_name(place) || holds_file(&place.backups[0]))
        });
        left.sort_by_key(|place| !place.backups.iter().any(holds_file));
        if let Some(place) = left.first().filter(|place| fs::rename(&place.folder, &own).is_ok()) {
            for name in LocalFile::BELONGINGS {
                let _ = fs::rename(self.file_about(&place.folder, name), self.local(name));
            }
        }
    }

    /// Where a backup is now, which may have been adopted since it was listed.
    pub(in crate::vault) fn follow_backup(&self, vault: Id, path: &Path) -> PathBuf {
        let adopted = self.backup_folder(vault).join(path.file_name().unwrap_or_default());
        if !path.exists() && adopted.is_file() { adopted } else { path.into() }
    }
}
