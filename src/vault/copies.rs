//! Finding the other copies of a vault that may hold something that its file does not.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Sealed, Store, backups};
use crate::account::Id;
use crate::files;

/// Under the backups: copies that wait for their password, that have been merged, and that the user has given up on.
const WAITING: &str = "waiting";
const MERGED: &str = "merged";
pub(super) const SET_ASIDE: &str = "kept";

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    /// The newest backup: the vault as this computer last saw it.
    LastSeen,
    /// What a sync tool kept of a file that was changed on two computers.
    Conflict,
    Waiting,
}

pub struct Copy {
    pub origin: Origin,
    pub path: PathBuf,
    pub sealed: Sealed,
}

impl Store {
    /// Empty whenever nothing has happened behind our back, which takes no more than listing three folders.
    pub(super) fn other_copies(&self, current: &Sealed) -> Vec<Copy> {
        let (vault, file) = (current.vault_id(), files::resolve(self.path()));
        // If another vault has taken the place, it is the earlier one that was last seen here.
        let seen = backups::list(&self.backup_folder(self.last_vault().unwrap_or(vault))).into_iter();
        let last_seen = seen
            .take_while(|backup| !backup.holds(current))
            .find_map(|backup| read(Origin::LastSeen, backup.path));
        let is_dealt_with = |copy: &Copy| {
            [MERGED, SET_ASIDE].iter().any(|shelf| self.on_shelf(vault, shelf, &copy.sealed).exists())
        };
        let conflicts = entries(files::folder_of(&file))
            .into_iter()
            .filter(|other| is_conflict_copy(&file, other))
            .filter_map(|path| read(Origin::Conflict, path))
            .filter(|copy| copy.sealed.vault_id() == vault && !is_dealt_with(copy));
        let waiting = entries(&self.backup_folder(vault).join(WAITING)).into_iter();
        last_seen
            .into_iter()
            .chain(conflicts)
            .chain(waiting.filter_map(|path| read(Origin::Waiting, path)))
            .collect()
    }

    /// Keeps a copy, where thinning does not reach, until `vault` can take it in.
    pub(super) fn keep_waiting(&self, vault: Id, copy: &Sealed) -> Result<PathBuf, files::Error> {
        self.shelve(vault, WAITING, copy)
    }

    /// Takes a copy whose contents are safe in the vault out of the way.
    pub(super) fn retire(&self, vault: Id, copy: &Copy) {
        // A name with only a date in it may be the user's own.
        let is_ours = copy.origin == Origin::Waiting || says_conflict(&copy.path);
        if copy.origin != Origin::LastSeen && self.shelve(vault, MERGED, &copy.sealed).is_ok() && is_ours {
            let _ = fs::remove_file(&copy.path);
        }
    }

    /// Stops asking for a copy's password, and returns where the copy is kept.
    pub(super) fn stop_waiting(&self, vault: Id, copy: &Sealed) -> Result<PathBuf, files::Error> {
        let kept = self.shelve(vault, SET_ASIDE, copy)?;
        let _ = fs::remove_file(self.on_shelf(vault, WAITING, copy));
        Ok(kept)
    }

    pub(super) fn is_waiting(&self, vault: Id, copy: &Sealed) -> bool {
        self.on_shelf(vault, WAITING, copy).exists()
    }

    fn shelve(&self, vault: Id, shelf: &str, copy: &Sealed) -> Result<PathBuf, files::Error> {
        let path = self.on_shelf(vault, shelf, copy);
        files::replace(&path, &copy.bytes).map(|()| path)
    }

    fn on_shelf(&self, vault: Id, shelf: &str, copy: &Sealed) -> PathBuf {
        self.backup_folder(vault).join(shelf).join(backups::fingerprint(copy) + ".vault")
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

fn read(origin: Origin, path: PathBuf) -> Option<Copy> {
    let sealed = path.is_file().then(|| Sealed::read(&path).ok()).flatten()?;
    Some(Copy { origin, path, sealed })
}

fn says_conflict(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.to_string_lossy().to_lowercase().contains("conflict"))
}

/// By the names that Syncthing, Nextcloud and Dropbox give, so that a copy which the user made is left alone.
pub fn is_conflict_copy(vault: &Path, other: &Path) -> bool {
    let name = |name: Option<&std::ffi::OsStr>| name.unwrap_or_default().to_string_lossy().to_lowercase();
    let other_name = name(other.file_name());
    let Some(addition) = other_name.strip_prefix(&name(vault.file_stem())).filter(|_| other != vault) else {
        return false;
    };
    // Dropbox translates its words, but not the brackets and the date.
    let is_date = |text: &[u8]| {
        text.iter()
            .enumerate()
            .all(|(at, byte)| if at == 4 || at == 7 { *byte == b'-' } else { byte.is_ascii_digit() })
    };
    let is_dated_remark = addition.starts_with(" (") && addition.as_bytes().windows(10).skip(8).any(is_date);
    let is_marked = [".sync-conflict-", "_conflict-"].iter().any(|mark| addition.starts_with(mark))
        || (addition.starts_with(" (") && addition.contains("conflict"));
    is_dated_remark || is_marked
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sync_tools_names_are_told_from_the_users_own() {
        let is_copy = |name: &str| {
            is_conflict_copy(Path::new("vault.countersign"), Path::new(&format!("{name}.countersign")))
        };
        for name in [
            "vault.sync-conflict-20261221-160102-ABCDEFG",
            "vault (conflicted copy 2026-12-21 160102)",
            "vault (Ann's conflicted copy 2026-12-21)",
            "vault (In Konflikt stehende Kopie von Ann 2026-12-21)",
            "vault_conflict-20261221-160102",
        ] {
            assert!(is_copy(name), "{name}");
        }
        assert!(
            ![
                "vault",
                "vault (1)",
                "vault (2026-12-21)",
                "vault-2026-12-21",
                "vault2.sync-conflict-1",
                "other (conflict)"
            ]
            .into_iter()
            .any(is_copy)
        );
    }
}
