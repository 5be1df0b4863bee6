//! Finding the other copies of a vault that may hold something that its file does not.

use std::fs;
use std::path::{Path, PathBuf};

use crate::account::Id;
use crate::files;
use crate::vault::backup::series;
use crate::vault::format::FORMAT;
use crate::vault::{Sealed, Store};

/// Under the backups: copies that wait for their password, that have been merged, and that the user has given up on.
const WAITING: &str = "waiting";
const MERGED: &str = "merged";
pub(in crate::vault) const SET_ASIDE: &str = "kept";
/// Likewise: an empty file for each copy that is dealt with and still lies beside the vault.
const DEALT_WITH: &str = "seen";
const MOST_MERGED: usize = 20;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    /// The newest backup: the vault as this computer last saw it.
    LastSeen,
    /// What a sync tool kept of a file that was changed on two computers.
    Conflict,
    /// That, or a copy that the user made.
    Unsure,
    Waiting,
}

pub struct Copy {
    pub origin: Origin,
    pub path: PathBuf,
    pub sealed: Sealed,
}

impl Store {
    /// Empty whenever nothing has happened behind our back, which takes no more than listing three folders.
    pub(in crate::vault) fn other_copies(&self, current: &Sealed) -> Vec<Copy> {
        let vault = current.vault_id();
        // Another vault may have been here in between.
        let displaced = self.last_vault().filter(|&last| last != vault);
        let vaults = || [vault].into_iter().chain(displaced);
        let waiting = vaults().flat_map(|vault| entries(&self.backup_folder(vault).join(WAITING)));
        vaults()
            .flat_map(|vault| self.last_seen(vault, current))
            .chain(self.copies_beside(vault))
            .chain(waiting.filter_map(|path| read(Origin::Waiting, path)))
            .collect()
    }

    fn last_seen(&self, vault: Id, current: &Sealed) -> Option<Copy> {
        let backups = series::list(&self.backup_folder(vault));
        let mut newer = backups.into_iter().take_while(|backup| !backup.holds(current));
        newer.find_map(|backup| read(Origin::LastSeen, backup.path))
    }

    fn copies_beside(&self, vault: Id) -> Vec<Copy> {
        let file = files::resolve(self.path());
        let is_wanted = |copy: &Copy| {
            let is_dealt_with = [DEALT_WITH, MERGED, SET_ASIDE]
                .iter()
                .any(|shelf| self.on_shelf(vault, shelf, &copy.sealed).exists());
            // An export, or a second vault that is in use under that name.
            let is_users_own = copy.origin == Origin::Unsure
                && (!copy.sealed.header.has_recovery_key() || self.at(&copy.path).last_vault().is_some());
            !is_dealt_with && !is_users_own
        };
        let others = entries(files::folder_of(&file)).into_iter();
        others.filter_map(|path| read(origin_by_name(&file, &path)?, path)).filter(is_wanted).collect()
    }

    /// Keeps a copy, where thinning does not reach, until `vault` can take it in.
    pub(in crate::vault) fn keep_waiting(&self, vault: Id, copy: &Sealed) -> Result<PathBuf, files::Error> {
        self.shelve(vault, WAITING, copy)
    }

    /// The last file of an earlier format stays among the backups, beyond the reach of thinning.
    pub(in crate::vault) fn keep_if_older_format(&self, file: &Sealed) -> Result<(), files::Error> {
        if file.format() == FORMAT {
            return Ok(());
        }
        let shelf = self.backup_folder(file.vault_id()).join(format!("format-{}", file.format()));
        series::keep(&shelf, "", file, files::replace).map(drop)
    }

    /// Takes a copy whose contents are safe in the vault out of the way.
    pub(in crate::vault) fn retire(&self, vault: Id, copy: &Copy) {
        if copy.origin == Origin::LastSeen {
            return;
        }
        let is_ours = copy.origin != Origin::Unsure;
        let is_gone =
            is_ours && self.keep_merged(vault, &copy.sealed).is_ok() && fs::remove_file(&copy.path).is_ok();
        if !is_gone {
            let _ = files::replace(&self.on_shelf(vault, DEALT_WITH, &copy.sealed), b"");
        }
    }

    /// For another vault that has been merged by hand.
    pub(in crate::vault) fn finish_with(&self, vault: Id, other: &Sealed) -> Result<(), files::Error> {
        let waiting = self.on_shelf(vault, WAITING, other);
        if waiting.exists() {
            self.keep_merged(vault, other)?;
            return fs::remove_file(&waiting).map_err(files::Error::writing(&waiting));
        }
        files::replace(&self.on_shelf(vault, DEALT_WITH, other), b"")
    }

    /// It takes the number of the newest backup, and goes when that does.
    fn keep_merged(&self, vault: Id, copy: &Sealed) -> Result<(), files::Error> {
        self.shelve(vault, MERGED, copy)?;
        self.thin_merged(vault);
        Ok(())
    }

    pub(in crate::vault) fn thin_merged(&self, vault: Id) {
        let folder = self.backup_folder(vault);
        let numbers: Vec<_> = series::list(&folder).iter().map(|backup| backup.number).collect();
        let (Some(&newest), shelf) = (numbers.first(), folder.join(MERGED)) else { return };
        for path in entries(&shelf) {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if let Some(fingerprint) = name.strip_suffix(".vault").filter(|stem| !stem.contains('-')) {
                let _ = fs::rename(&path, shelf.join(series::name("", newest, fingerprint)));
            }
        }
        for (position, copy) in series::list(&shelf).into_iter().enumerate() {
            if position >= MOST_MERGED || !numbers.contains(&copy.number) {
                let _ = fs::remove_file(copy.path);
            }
        }
    }

    /// Stops asking for a copy's password, and returns where the copy is kept.
    pub(in crate::vault) fn stop_waiting(&self, vault: Id, copy: &Sealed) -> Result<PathBuf, files::Error> {
        let kept = self.shelve(vault, SET_ASIDE, copy)?;
        let _ = fs::remove_file(self.on_shelf(vault, WAITING, copy));
        Ok(kept)
    }

    fn shelve(&self, vault: Id, shelf: &str, copy: &Sealed) -> Result<PathBuf, files::Error> {
        let path = self.on_shelf(vault, shelf, copy);
        if !fs::read(&path).is_ok_and(|there| there == copy.bytes) {
            files::replace(&path, &copy.bytes)?;
        }
        Ok(path)
    }

    fn on_shelf(&self, vault: Id, shelf: &str, copy: &Sealed) -> PathBuf {
        let extension = if shelf == DEALT_WITH { "" } else { ".vault" };
        self.backup_folder(vault).join(shelf).join(series::fingerprint(copy) + extension)
    }
}

pub(in crate::vault) fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

fn read(origin: Origin, path: PathBuf) -> Option<Copy> {
    let sealed = path.is_file().then(|| Sealed::read(&path).ok()).flatten()?;
    Some(Copy { origin, path, sealed })
}

pub fn is_conflict_copy(vault: &Path, other: &Path) -> bool {
    origin_by_name(vault, other).is_some()
}

/// By the names that sync tools give, so that a copy which the user made is left alone.
fn origin_by_name(vault: &Path, other: &Path) -> Option<Origin> {
    let name = |name: Option<&std::ffi::OsStr>| name.unwrap_or_default().to_string_lossy().to_lowercase();
    let other_name = name(other.file_name());
    let addition = other_name.strip_prefix(&name(vault.file_stem())).filter(|_| other != vault)?;
    // Dropbox translates its words, but not the brackets and the date.
    let is_date = |text: &[u8]| {
        text.iter()
            .enumerate()
            .all(|(at, byte)| if at == 4 || at == 7 { *byte == b'-' } else { byte.is_ascii_digit() })
    };
    let is_dated_remark = addition.starts_with(" (") && addition.as_bytes().windows(10).skip(8).any(is_date);
    let is_marked = [".sync-conflict-", "_conflict-"].iter().any(|mark| addition.starts_with(mark))
        || (addition.starts_with(" (") && addition.contains("conflict"));
    // OneDrive adds the computer's name, iCloud a number, and Google Drive a number in brackets.
    let word = addition.rsplit_once('.').map_or(addition, |(word, _)| word);
    let is_number = |text: &str| text.len() < 4 && text.parse::<u16>().is_ok();
    let is_numbered = word.strip_prefix(' ').is_some_and(|rest| is_number(rest.trim_matches(['(', ')'])));
    let names_computer = word.starts_with('-') && word.contains(char::is_alphabetic);
    if is_marked {
        Some(Origin::Conflict)
    } else {
        let has_same_ending = other.extension() == vault.extension();
        (is_dated_remark || (has_same_ending && (is_numbered || names_computer))).then_some(Origin::Unsure)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sync_tools_names_are_told_from_the_users_own() {
        let origin = |name: &str| {
            origin_by_name(Path::new("vault.countersign"), Path::new(&format!("{name}.countersign")))
        };
        for name in [
            "vault.sync-conflict-20261221-160102-ABCDEFG",
            "vault (conflicted copy 2026-12-21 160102)",
            "vault (Ann's conflicted copy 2026-12-21)",
            "vault_conflict-20261221-160102",
        ] {
            assert_eq!(origin(name), Some(Origin::Conflict), "{name}");
        }
        for name in [
            "vault (In Konflikt stehende Kopie von Ann 2026-12-21)",
            "vault-DESKTOP-4F2K9",
            "vault-Laptop-2",
            "vault 2",
            "vault (1)",
        ] {
            assert_eq!(origin(name), Some(Origin::Unsure), "{name}");
        }
        for name in [
            "vault",
            "vault (2026-12-21)",
            "vault-2026-12-21",
            "vault 2026",
            "vault2.sync-conflict-1",
            "other (conflict)",
        ] {
            assert_eq!(origin(name), None, "{name}");
        }
    }
}
