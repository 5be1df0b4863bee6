//! What the user is told of a merge.

use std::collections::HashMap;
use std::path::PathBuf;

use super::other_files::{Origin, OtherFile};
use crate::account::{Account, Id, Version};
use crate::util::{files, text};
use crate::vault::Error;

/// What happened to the vault since this computer last saw it.
#[derive(Debug, Clone, Default)]
pub struct Report {
    /// As the user of this computer sees it.
    pub changes: Changes,
    /// They come from a file that the user chose.
    pub is_by_hand: bool,
    /// The file lacked some of what this computer had seen.
    pub was_behind: bool,
    pub merged_files: usize,
    pub has_later_password: bool,
    pub unmerged: Vec<Unmerged>,
    /// Why the merge is only in memory.
    pub unsaved: Option<Error>,
    /// Why backups are left that should have gone, or taken the new password.
    pub untidy: Option<files::Error>,
}

/// The accounts' titles.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Changes {
    pub added: Vec<String>,
    pub changed: Vec<String>,
    pub deleted: Vec<String>,
    /// A key or note of theirs lost a conflict, and went to the trash.
    pub conflicts: Vec<String>,
    /// Those of the deleted ones that are still in the trash.
    pub in_trash: Vec<Id>,
}

/// A file that waits for the user to merge it or set it aside.
#[derive(Debug, Clone)]
pub struct Unmerged {
    pub path: PathBuf,
    /// It lies beside the vault, and not among the backups.
    pub is_beside: bool,
    pub reason: Reason,
}

#[derive(Debug, Clone)]
pub enum Reason {
    OtherVault,
    /// One that this vault never had.
    OtherPassword,
    /// Whoever knows that password could have made these changes.
    OldPassword(Changes),
}

impl Changes {
    pub fn between(before: &[Account], after: &[Account]) -> Self {
        let mut earlier: HashMap<_, _> = before.iter().map(|account| (account.id, account)).collect();
        let mut changes = Self::default();
        for account in after {
            let list = match earlier.remove(&account.id) {
                None if account.version == Version::default() => &mut changes.conflicts,
                Some(old) if account.trashed && !old.trashed => {
                    changes.in_trash.push(account.id);
                    &mut changes.deleted
                }
                _ if account.trashed => continue,
                Some(old) if old == account => continue,
                Some(old) if !old.trashed => &mut changes.changed,
                _ => &mut changes.added,
            };
            list.push(account.title());
        }
        let erased = before.iter().filter(|old| !old.trashed && earlier.contains_key(&old.id));
        changes.deleted.extend(erased.map(Account::title));
        changes
    }
}

impl Report {
    pub fn sentences(&self) -> Vec<String> {
        let Changes { added, changed, deleted, conflicts, .. } = &self.changes;
        let place = if self.is_by_hand { t!("merge-place-file") } else { t!("merge-place-computer") };
        let named = |titles: &[String]| {
            (!titles.is_empty()).then(|| (text::names(titles), titles.len(), place.clone()))
        };
        let sentences = [
            named(deleted).map(|(names, count, place)| {
                t!("merge-deleted", names = names, count = count, place = place)
            }),
            named(added)
                .map(|(names, count, place)| t!("merge-added", names = names, count = count, place = place)),
            named(changed).map(|(names, count, place)| {
                t!("merge-changed", names = names, count = count, place = place)
            }),
            named(conflicts).map(|(names, ..)| t!("merge-conflicts", names = names)),
            self.was_behind.then(|| t!("merge-was-behind")),
            (self.merged_files > 0).then(|| t!("merge-conflict-files", count = self.merged_files)),
            self.has_later_password.then(|| t!("merge-later-password")),
            self.unsaved.as_ref().map(|error| t!("merge-unsaved", cause = error.to_string())),
            self.untidy.as_ref().map(|error| t!("backups-untidy", cause = error.to_string())),
        ];
        sentences.into_iter().flatten().collect()
    }
}

impl Unmerged {
    pub(in crate::vault) fn new(file: &OtherFile, reason: Reason) -> Self {
        Self {
            path: file.path.clone(),
            is_beside: matches!(file.origin, Origin::Conflict | Origin::Unsure),
            reason,
        }
    }

    pub fn sentence(&self) -> String {
        match &self.reason {
            Reason::OtherVault => t!("unmerged-other-vault"),
            Reason::OtherPassword => t!("unmerged-other-password"),
            Reason::OldPassword(Changes { added, changed, deleted, .. }) => {
                match &[&added[..], changed, deleted].concat()[..] {
                    [] => t!("unmerged-old-password"),
                    titles => t!("unmerged-old-password-names", names = text::names(titles)),
                }
            }
        }
    }
}
