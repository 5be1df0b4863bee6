//! The decrypted contents, and the only way to change them.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::Error;
use super::key::Key;
use super::merge::Entry;
use crate::account::{self, Account, Id, Patch, Unknown, Version};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Contents {
    pub accounts: Vec<Account>,
    pub tombstones: Vec<Tombstone>,
    pub earlier_keys: Vec<EarlierKey>,
    /// Versions of an account that were made apart. See [`super::merge`].
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rivals: Vec<Entry>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub arrangement: Option<Arrangement>,
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}

impl Contents {
    /// For another vault, whose accounts have other ids even where they are the same.
    pub(super) fn forget_twins_of(&mut self, ours: &[Account]) {
        self.arrangement = None;
        let ours = ours.iter().filter(|account| !account.trashed);
        let by_identity: HashMap<_, _> =
            ours.filter_map(|account| Some((account.credential.identity()?, account))).collect();
        let twin = |account: &Account| {
            let twin =
                by_identity.get(&account.credential.identity()?).filter(|twin| twin.id != account.id)?;
            let adds_nothing = twin.credential.has_secrets_of(&account.credential)
                && twin.credential.counter() >= account.credential.counter();
            (adds_nothing && (account.note.is_empty() || account.note == twin.note))
                .then_some((account.id, twin.id))
        };
        let twins: HashMap<_, _> = self.accounts.iter().filter_map(twin).collect();
        self.accounts.retain(|account| !twins.contains_key(&account.id));
        self.accounts.iter_mut().for_each(|account| account.credential.relink(&twins));
    }
}

/// The order that the user made by hand. Of two, the greater stands.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Arrangement {
    revision: u64,
    pub ids: Vec<Id>,
}

/// What remains of an account once it is emptied from the trash.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Tombstone {
    pub id: Id,
    pub version: Version,
    /// Stops a backup from bringing the account back with a used counter.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub counter: Option<u64>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct EarlierKey {
    pub id: Id,
    pub key: Key,
    #[serde(flatten)]
    unknown: Unknown,
}

impl EarlierKey {
    pub fn new(id: Id, key: Key) -> Self {
        Self { id, key, unknown: Unknown::default() }
    }
}

/// What restoring a backup did.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Restored {
    pub accounts: usize,
    pub into_trash: usize,
}

/// Changes accounts and keeps their version vectors in step.
pub struct Editor<'a> {
    contents: &'a mut Contents,
    writer: Id,
    changed: bool,
}

impl<'a> Editor<'a> {
    pub fn new(contents: &'a mut Contents, writer: Id) -> Self {
        Self { contents, writer, changed: false }
    }

    pub(super) fn has_changed(&self) -> bool {
        self.changed
    }

    pub fn accounts(&self) -> &[Account] {
        &self.contents.accounts
    }

    pub fn add(&mut self, mut account: Account) {
        account.version.advance(self.writer);
        self.contents.accounts.push(account);
        self.changed = true;
    }

    pub fn update<T>(
        &mut self,
        id: Id,
        edit: impl FnOnce(&mut Account) -> Result<T, account::Error>,
    ) -> Result<T, Error> {
        let position =
            self.accounts().iter().position(|account| account.id == id).ok_or(Error::AccountGone)?;
        let mut edited = self.accounts()[position].clone();
        let outcome = edit(&mut edited)?;
        self.put(position, edited);
        Ok(outcome)
    }

    fn put(&mut self, position: usize, mut edited: Account) {
        let account = &mut self.contents.accounts[position];
        if edited != *account {
            edited.version.advance(self.writer);
            edited.stamp_changes(account);
            // This version follows them all.
            self.contents.rivals.retain(|rival| rival.id() != edited.id);
            *account = edited;
            self.changed = true;
        }
    }

    pub fn arrange(&mut self, ids: Vec<Id>) {
        let revision = self.contents.arrangement.as_ref().map_or(1, |old| old.revision.saturating_add(1));
        (self.contents.arrangement, self.changed) = (Some(Arrangement { revision, ids }), true);
    }

    pub fn patch(&mut self, ids: &[Id], patch: &Patch) -> Result<(), Error> {
        let positions = self.positions();
        for id in ids {
            let &position = positions.get(id).ok_or(Error::AccountGone)?;
            let mut account = self.accounts()[position].clone();
            patch.apply(&mut account)?;
            self.put(position, account);
        }
        Ok(())
    }

    /// Moves accounts into the trash or out of it. Ids that are gone are passed over.
    pub fn set_trashed(&mut self, ids: &[Id], trashed: bool) {
        let positions = self.positions();
        for &position in ids.iter().filter_map(|id| positions.get(id)) {
            self.put(position, Account { trashed, ..self.accounts()[position].clone() });
        }
    }

    /// Erases those of `ids` that are still in the trash, and returns how many.
    pub fn purge(&mut self, ids: &[Id]) -> usize {
        let ids: std::collections::HashSet<_> = ids.iter().collect();
        let Contents { accounts, tombstones, rivals, .. } = &mut *self.contents;
        let before = tombstones.len();
        for mut account in accounts.extract_if(.., |account| account.trashed && ids.contains(&account.id)) {
            account.version.advance(self.writer);
            let (id, counter) = (account.id, account.credential.counter());
            rivals.retain(|rival| rival.id() != id);
            tombstones.push(Tombstone { id, version: account.version, counter, unknown: Unknown::default() });
            self.changed = true;
        }
        tombstones.len() - before
    }

    /// Brings back the accounts of a backup, without dropping or rewinding anything.
    pub(super) fn bring_back(&mut self, backup: Vec<Account>) -> Restored {
        let positions = self.positions();
        let tombstones = std::mem::take(&mut self.contents.tombstones);
        let mut tombstones: HashMap<_, _> = tombstones.into_iter().map(|stone| (stone.id, stone)).collect();
        let mut restored = Restored::default();
        for mut old in backup {
            if let Some(&position) = positions.get(&old.id) {
                let mut account = self.accounts()[position].clone();
                restored.accounts += usize::from(account.trashed && !old.trashed);
                account.trashed &= old.trashed;
                account.credential.raise_counter(old.credential.counter());
                self.put(position, account);
                continue;
            }
            if let Some(tombstone) = tombstones.remove(&old.id) {
                old.version.absorb(&tombstone.version);
                old.credential.raise_counter(tombstone.counter);
            }
            *(if old.trashed { &mut restored.into_trash } else { &mut restored.accounts }) += 1;
            self.add(old);
        }
        self.contents.tombstones = tombstones.into_values().collect();
        self.contents.tombstones.sort_by_key(|tombstone| tombstone.id);
        restored
    }

    fn positions(&self) -> HashMap<Id, usize> {
        self.accounts().iter().enumerate().map(|(position, account)| (account.id, position)).collect()
    }
}
