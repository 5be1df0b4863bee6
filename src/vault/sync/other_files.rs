//! Finding the other files of a vault that may hold something that its own does not.

use std::fs;
use std::path::{Path, PathBuf};

use crate::account::Id;
use crate::util::files::{self, entries};
use crate::vault::format::FORMAT;
use crate::vault::{Backup, LocalFile, Sealed, Store, series};

/// Under the backups: files that wait for the user, that have been merged, and the last one of format 1.
pub const WAITING: &str = "waiting";
pub const MERGED: &str = "merged";
pub const FORMAT_1: &str = "format-1";
/// Likewise: an empty file for each one that is dealt with and may turn up again.
const DEALT_WITH: &str = "seen";
/// Likewise: where 0.3 set files aside.
const KEPT: &str = "kept";
const MOST_MERGED: usize = 20;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    /// The newest backup: the vault as this computer last saw it.
    LastSeen,
    /// What a sync tool kept of a file that was changed on two computers.
    Conflict,
    /// That under a name which does not say so, or a copy that the user made.
    Unsure,
    Waiting,
    /// The vault's own file, put back to before a new password.
    Replaced,
}

pub struct OtherFile {
    pub origin: Origin,
    pub path: PathBuf,
    pub sealed: Sealed,
}

impl Store {
    /// Empty whenever nothing has happened behind our back, which takes no more than listing three folders.
    pub(in crate::vault) fn other_files(&self, current: &Sealed) -> Vec<OtherFile> {
        let vault = current.vault_id();
        // Another vault may have been here in between.
        let displaced = self.last_vault().filter(|&last| last != vault);
        let vaults = || [vault].into_iter().chain(displaced);
        let waiting = vaults().flat_map(|vault| entries(&self.backup_folder(vault).join(WAITING)));
        vaults()
            .flat_map(|vault| self.last_seen(vault, current))
            .chain(waiting.filter_map(|path| read(Origin::Waiting, path)))
            .chain(self.files_beside(vault))
            .collect()
    }

    fn last_seen(&self, vault: Id, current: &Sealed) -> Option<OtherFile> {
        let backups = series::list(&self.backup_folder(vault));
        let mut newer = backups.into_iter().take_while(|backup| !backup.holds(current));
        newer.find_map(|backup| read(Origin::LastSeen, backup.path))
    }

    /// Any of this vault, and those of another that are named like a conflict file of ours.
    fn files_beside(&self, vault: Id) -> Vec<OtherFile> {
        let own = files::resolve(self.path());
        let is_wanted = |file: &OtherFile| {
            let is_namesake = || {
                after_stem(&own, &file.path).is_some()
                    && file.path.extension() == own.extension()
                    && file.sealed.header.has_recovery_key()
                    && !self.declined(vault, file.sealed.vault_id()).exists()
            };
            let is_in_use = || self.at(&file.path).last_vault().is_some();
            let is_last_seen =
                || series::list(&self.backup_folder(vault)).first().is_some_and(|it| it.holds(&file.sealed));
            let stands_for_vault = file.origin == Origin::Conflict && !own.exists() && is_last_seen();
            (stands_for_vault || !self.has_dealt_with(vault, &file.sealed))
                && (file.origin == Origin::Conflict
                    || ((file.sealed.vault_id() == vault || is_namesake()) && !is_in_use()))
        };
        let others = entries(files::folder_of(&own)).into_iter();
        others.filter_map(|path| read(origin_by_name(&own, &path)?, path)).filter(is_wanted).collect()
    }

    /// rclone renames both sides of a conflict, and leaves no file under the vault's name.
    pub(in crate::vault) fn renamed_by_conflict(&self) -> Option<Sealed> {
        let vault = self.last_vault()?;
        let is_ours = |file: &OtherFile| file.origin == Origin::Conflict && file.sealed.vault_id() == vault;
        self.files_beside(vault).into_iter().find(is_ours).map(|file| file.sealed)
    }

    pub(in crate::vault) fn has_dealt_with(&self, vault: Id, file: &Sealed) -> bool {
        [DEALT_WITH, KEPT].iter().any(|subfolder| self.path_in(vault, subfolder, file).exists())
    }

    /// Keeps a file, where thinning does not reach, until `vault` can take it in.
    pub(in crate::vault) fn keep_waiting(&self, vault: Id, file: &Sealed) -> Result<PathBuf, files::Error> {
        self.keep_in(vault, WAITING, file)
    }

    /// The last file of format 1 stays among the backups, beyond the reach of thinning by count.
    pub(in crate::vault) fn keep_if_older_format(&self, file: &Sealed) -> Result<(), files::Error> {
        if file.format() == FORMAT {
            return Ok(());
        }
        series::keep(&self.backup_folder(file.vault_id()).join(FORMAT_1), "", 0, file, files::replace)
            .map(drop)
    }

    /// Takes a file whose contents are safe in the vault out of the way.
    pub(in crate::vault) fn retire(&self, vault: Id, file: &OtherFile) {
        let is_gone = match file.origin {
            Origin::LastSeen | Origin::Replaced => return,
            Origin::Unsure => false,
            Origin::Conflict | Origin::Waiting => {
                self.keep_merged(vault, &file.sealed).is_ok() && fs::remove_file(&file.path).is_ok()
            }
        };
        if !is_gone {
            let _ = files::replace(&self.path_in(vault, DEALT_WITH, &file.sealed), b"");
        }
    }

    /// For a file that has been merged by hand.
    pub(in crate::vault) fn finish_with(&self, vault: Id, other: &Sealed) -> Result<(), files::Error> {
        let is_it = |file: &OtherFile| file.origin == Origin::Conflict && file.sealed.bytes == other.bytes;
        if let Some(conflict) = self.files_beside(vault).into_iter().find(is_it)
            && other.vault_id() == vault
        {
            self.retire(vault, &conflict);
        }
        if self.path_in(vault, WAITING, other).exists() {
            self.keep_merged(vault, other)?;
        }
        self.stop_waiting(vault, other)
    }

    /// Stops asking about a file, and returns where it is kept for good.
    pub(in crate::vault) fn set_aside(&self, vault: Id, file: &Sealed) -> Result<PathBuf, files::Error> {
        let folder = self.local(LocalFile::SetAside);
        let day = crate::util::wall_clock::local().format("%Y-%m-%d");
        let kept =
            files::create_numbered(|number| folder.join(format!("{day}-{number}.countersign")), &file.bytes)?;
        files::replace(&self.declined(vault, file.vault_id()), b"")?;
        self.stop_waiting(vault, file).map(|()| kept)
    }

    /// Marks a second vault in the folder, which is not to be named again each time that it changes.
    fn declined(&self, vault: Id, other: Id) -> PathBuf {
        self.backup_folder(vault).join(DEALT_WITH).join(other.to_string())
    }

    fn stop_waiting(&self, vault: Id, file: &Sealed) -> Result<(), files::Error> {
        files::replace(&self.path_in(vault, DEALT_WITH, file), b"")?;
        files::remove(&self.path_in(vault, WAITING, file))
    }

    /// It takes the number of the newest backup, and goes when that does.
    fn keep_merged(&self, vault: Id, file: &Sealed) -> Result<(), files::Error> {
        self.keep_in(vault, MERGED, file)?;
        self.thin_merged(vault);
        Ok(())
    }

    pub(in crate::vault) fn thin_merged(&self, vault: Id) {
        let folder = self.backup_folder(vault);
        let numbers: Vec<_> = series::list(&folder).iter().map(|backup| backup.number).collect();
        let Some(&newest) = numbers.first() else { return };
        let subfolder = folder.join(MERGED);
        for path in entries(&subfolder) {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if let Some(fingerprint) = name.strip_suffix(".vault").filter(|stem| !stem.contains('-')) {
                let _ = fs::rename(&path, subfolder.join(series::name("", newest, fingerprint)));
            }
        }
        for (position, merged) in series::list(&subfolder).into_iter().enumerate() {
            if position >= MOST_MERGED || !numbers.contains(&merged.number) {
                let _ = fs::remove_file(merged.path);
            }
        }
    }

    fn keep_in(&self, vault: Id, subfolder: &str, file: &Sealed) -> Result<PathBuf, files::Error> {
        let path = self.path_in(vault, subfolder, file);
        if !fs::read(&path).is_ok_and(|there| there == file.bytes) {
            files::replace(&path, &file.bytes)?;
        }
        Ok(path)
    }

    fn path_in(&self, vault: Id, subfolder: &str, file: &Sealed) -> PathBuf {
        let extension = if subfolder == DEALT_WITH { "" } else { ".vault" };
        self.backup_folder(vault).join(subfolder).join(series::fingerprint(file) + extension)
    }
}

fn read(origin: Origin, path: PathBuf) -> Option<OtherFile> {
    let sealed = path.is_file().then(|| Sealed::read(&path).ok()).flatten()?;
    Some(OtherFile { origin, path, sealed })
}

pub fn may_be_conflict_file(vault: &Path, other: &Path) -> bool {
    origin_by_name(vault, other).is_some()
}

fn lower_case(name: Option<&std::ffi::OsStr>) -> String {
    name.unwrap_or_default().to_string_lossy().to_lowercase()
}

fn after_stem(vault: &Path, other: &Path) -> Option<String> {
    let name = lower_case(other.file_name());
    let rest = name.strip_prefix(&lower_case(vault.file_stem()))?;
    (!rest.starts_with(char::is_alphanumeric)).then(|| rest.into())
}

/// The vault's id decides what is merged. The name only says whether the file is ours to remove afterwards, and
/// keeps us from opening unrelated files, each of which a cloud drive would have to fetch.
fn origin_by_name(vault: &Path, other: &Path) -> Option<Origin> {
    let name = lower_case(other.file_name());
    if other == vault || name.contains(".damaged-") || Backup::from_path(other.into()).is_some() {
        return None;
    }
    match after_stem(vault, other) {
        Some(rest) if rest.contains("conflict") || rest.contains("..path") => Some(Origin::Conflict),
        Some(_) => Some(Origin::Unsure),
        None => (name.contains(".countersign") && !name.starts_with('.')).then_some(Origin::Unsure),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_name_that_says_conflict_is_ours_to_remove() {
        let origin = |name: &str| origin_by_name(Path::new("vault.countersign"), Path::new(name));
        for name in [
            "vault.sync-conflict-20261221-160102-ABCDEFG.countersign",
            "vault (Ann's conflicted copy 2026-12-21).countersign",
            "vault_DESK_Dec-30-101500-2026_Conflict.countersign",
            "vault [conflicted].countersign",
            "vault.countersign.conflict1",
            "vault.countersign..path2",
        ] {
            assert_eq!(origin(name), Some(Origin::Conflict), "{name}");
        }
        for name in [
            "vault (In Konflikt stehende Kopie von Ann 2026-12-21).countersign",
            "vault-DESKTOP-4F2K9.countersign",
            "vault2.sync-conflict-1.countersign",
            "Copy of vault.countersign",
            "vault.bak",
        ] {
            assert_eq!(origin(name), Some(Origin::Unsure), "{name}");
        }
        for name in [
            "vault.countersign",
            ".syncthing.vault.countersign.tmp",
            "vault.countersign.damaged-1",
            "film.mkv",
        ] {
            assert_eq!(origin(name), None, "{name}");
        }
    }
}
