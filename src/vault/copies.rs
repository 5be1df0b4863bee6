//! Finding the other copies of a vault that may hold something that its file does not.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Sealed, Store, backups};
use crate::account::Id;
use crate::files;

/// Under the backups: those that wait for their password, and conflict copies that have been merged.
const WAITING: &str = "waiting";
const MERGED: &str = "merged";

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
        let mut backups =
            backups::list(&self.backup_folder(vault)).into_iter().take_while(|backup| !backup.holds(current));
        let last_seen = backups.find_map(|backup| read(Origin::LastSeen, backup.path, vault));
        let conflicts =
            entries(files::folder_of(&file)).into_iter().filter(|other| is_conflict_copy(&file, other));
        let waiting = entries(&self.backup_folder(vault).join(WAITING)).into_iter();
        let others = conflicts.filter_map(|path| read(Origin::Conflict, path, vault));
        last_seen
            .into_iter()
            .chain(others)
            .chain(waiting.filter_map(|path| read(Origin::Waiting, path, vault)))
            .collect()
    }

    /// Saves a backup from being thinned, or passed over for a newer one, while its password is unknown.
    pub(super) fn keep_waiting(&self, copy: &Copy) -> Result<PathBuf, files::Error> {
        if copy.origin == Origin::LastSeen { self.shelve(copy, WAITING) } else { Ok(copy.path.clone()) }
    }

    /// Takes a copy whose contents are safe in the vault out of the way.
    pub(super) fn retire(&self, copy: &Copy) {
        if copy.origin != Origin::LastSeen && self.shelve(copy, MERGED).is_ok() {
            let _ = fs::remove_file(&copy.path);
        }
    }

    fn shelve(&self, copy: &Copy, shelf: &str) -> Result<PathBuf, files::Error> {
        let path = self
            .backup_folder(copy.sealed.vault_id())
            .join(shelf)
            .join(backups::fingerprint(&copy.sealed) + ".vault");
        files::replace(&path, &copy.sealed.bytes).map(|()| path)
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

fn read(origin: Origin, path: PathBuf, vault: Id) -> Option<Copy> {
    let sealed = path
        .is_file()
        .then(|| Sealed::read(&path).ok())
        .flatten()
        .filter(|sealed| sealed.vault_id() == vault)?;
    Some(Copy { origin, path, sealed })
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
    let says_conflict = [".sync-conflict-", "_conflict-"].iter().any(|mark| addition.starts_with(mark))
        || (addition.starts_with(" (") && addition.contains("conflict"));
    is_dated_remark || says_conflict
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
