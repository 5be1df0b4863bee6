//! The only way to change the contents. It keeps versions, earlier versions and counters in step.

use std::collections::HashSet;

use crate::account::{self, Account, Id, NeverAdded, Patch, Unknown};
use crate::vault::Error;
use crate::vault::format::contents::{Arrangement, Contents, Count, Earlier, Tombstone};
use crate::vault::sync::counters::key_and_counter;
use crate::vault::sync::history::{are_alike, is_within};

pub struct Editor<'a> {
    pub(in crate::vault) contents: &'a mut Contents,
    /// This place's lasting name in version vectors, for what changes by use: a counter, a cookie or a recovery code.
    place: Id,
    /// A name that nobody has had, for all else. So no rolled-back or cloned home can pass a change off as seen.
    pub(in crate::vault) writer: Id,
    pub(in crate::vault) changed: bool,
}

impl<'a> Editor<'a> {
    pub fn new(contents: &'a mut Contents, place: Id) -> Self {
        Self { contents, place, writer: Id::random(), changed: false }
    }

    pub fn accounts(&self) -> &[Account] {
        &self.contents.accounts
    }

    pub fn add(&mut self, mut account: Account) {
        account.added.get_or_insert_with(crate::util::wall_clock::unix);
        self.insert(account);
    }

    pub(in crate::vault) fn insert(&mut self, mut account: Account) {
        account.version.advance(self.writer);
        self.contents.accounts.push(account);
        self.changed = true;
    }

    fn position(&self, id: Id) -> Result<usize, Error> {
        self.accounts().iter().position(|account| account.id == id).ok_or(Error::AccountGone)
    }

    pub fn update<T>(
        &mut self,
        id: Id,
        edit: impl FnOnce(&mut Account) -> Result<T, account::Error>,
    ) -> Result<T, Error> {
        let position = self.position(id)?;
        let mut edited = self.accounts()[position].clone();
        let outcome = edit(&mut edited)?;
        self.put(position, edited);
        Ok(outcome)
    }

    /// Stores `edited`, and keeps whatever it replaces.
    pub(in crate::vault) fn put(&mut self, position: usize, edited: Account) {
        let old = &self.contents.accounts[position];
        if edited == *old {
            return;
        }
        if !is_within(old, [&edited]) {
            self.contents.keep_state(&old.clone());
        }
        self.put_without_history(position, edited);
    }

    /// Puts `account` in the place of one that was never added. A key that was only half typed is not kept.
    pub fn replace_never_added(&mut self, id: Id, account: Account) -> Result<(), Error> {
        let position = self.position(id)?;
        let old = &self.accounts()[position];
        let account = Account {
            id,
            version: old.version.clone(),
            stamps: old.stamps.clone(),
            added: old.added,
            ..account
        };
        if !old.has_start_of_key_of(&account) {
            self.put(position, account);
        } else if account != *old {
            self.put_without_history(position, account);
        }
        Ok(())
    }

    fn put_without_history(&mut self, position: usize, edited: Account) {
        let before = key_and_counter(&self.accounts()[position].credential);
        let after = key_and_counter(&edited.credential);
        self.store(position, edited);
        match (before, after) {
            (Some((key, was)), Some((same, next))) if key == same && next < was => {
                self.lower_counter(key, next)
            }
            (Some((key, was)), _) => drop(self.contents.raise_count(key, was)),
            (None, _) => {}
        }
    }

    fn store(&mut self, position: usize, mut edited: Account) {
        let old = &self.contents.accounts[position];
        let unused = |account: &Account| Account {
            credential: account.credential.unused(),
            recovery_codes: account.recovery_codes.unused(),
            ..account.clone()
        };
        let is_by_use =
            edited.credential.counter() >= old.credential.counter() && unused(&edited) == unused(old);
        edited.version.advance(if is_by_use { self.place } else { self.writer });
        edited.stamp_changes(old);
        if edited.trashed != old.trashed {
            edited.deleted = edited.trashed.then(crate::util::wall_clock::unix);
        }
        edited.conflict_of.take_if(|_| !edited.trashed);
        edited.never_added.take_if(|_| !(edited.trashed && old.trashed));
        // This version follows them all.
        self.contents.candidates.retain(|candidate| candidate.id() != edited.id);
        self.contents.accounts[position] = edited;
        self.changed = true;
    }

    /// Marks an account as changed where only its earlier versions have, so that a deletion elsewhere gives way.
    pub(in crate::vault) fn touch(&mut self, position: usize) {
        let account = &mut self.contents.accounts[position];
        account.version.advance(self.writer);
        self.contents.candidates.retain(|candidate| candidate.id() != account.id);
        self.changed = true;
    }

    /// Has it outlast a deletion that another computer makes meanwhile.
    pub fn confirm(&mut self, id: Id) -> Result<(), Error> {
        self.position(id).map(|position| self.touch(position))
    }

    /// The user means it, so it goes for every account with that key.
    fn lower_counter(&mut self, key: Id, next: u64) {
        let resets = self.contents.noted_count(key).resets.saturating_add(1);
        self.contents.note_count(key, Count { resets, next });
        self.set_counters(|_, (own, counter)| (own == key && counter != next).then_some(next));
    }

    /// For a key that has been used elsewhere. No counter falls.
    pub fn catch_up_with(&mut self, other: &Account) {
        if let Some((key, next)) = key_and_counter(&other.credential) {
            self.changed |= self.contents.raise_count(key, next);
        }
    }

    /// Brings each account in use up to its key's count. One in the trash catches up when it is restored.
    pub fn align_counters(&mut self) {
        let counts = self.contents.counts();
        self.set_counters(|account, (key, counter)| {
            Some(counts[&key].next).filter(|&next| next > counter && !account.trashed)
        });
    }

    fn set_counters(&mut self, wanted: impl Fn(&Account, (Id, u64)) -> Option<u64>) {
        for position in 0..self.accounts().len() {
            let account = &self.accounts()[position];
            if let Some(next) = key_and_counter(&account.credential).and_then(|own| wanted(account, own)) {
                let mut account = account.clone();
                account.credential.set_counter(next);
                self.store(position, account);
            }
        }
    }

    /// Puts right what a merge has left out of step.
    pub(in crate::vault) fn mend(&mut self) {
        self.align_counters();
        self.align_used_codes();
        self.changed |= self.contents.erase_orphaned_records();
    }

    /// An account that was never added has done its job once its key is in use, unless it holds other keys too.
    fn tidy_never_added(&mut self) {
        let is_in_use = |kept: &&Account| self.accounts().iter().any(|it| !it.trashed && it.has_key_of(kept));
        let done: Vec<_> =
            self.accounts().iter().filter(|it| it.was_never_added()).filter(is_in_use).cloned().collect();
        for account in done {
            if self.contents.history(&account).is_empty() {
                self.purge(&[account.id]);
            } else {
                self.dismiss_never_added(account.id);
            }
        }
    }

    pub fn dismiss_never_added(&mut self, id: Id) {
        if let Ok(position) = self.position(id) {
            let never_added = Some(NeverAdded::Dismissed);
            self.put(position, Account { never_added, ..self.accounts()[position].clone() });
        }
    }

    /// The last step before a save.
    pub(in crate::vault) fn finish(&mut self) {
        self.contents.settle_conflicts(self.writer);
        self.drop_repeated_losers();
        self.tidy_never_added();
        self.mend();
        for (key, count) in self.contents.counts() {
            self.contents.note_count(key, count);
        }
    }

    pub fn arrange(&mut self, ids: Vec<Id>) {
        let revision = self.contents.arrangement.as_ref().map_or(1, |old| old.revision.saturating_add(1));
        self.contents.arrangement = Some(Arrangement { revision, ids });
        self.changed = true;
    }

    pub fn patch(&mut self, ids: &[Id], patch: &Patch) -> Result<(), Error> {
        let positions = self.contents.positions();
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
        let positions = self.contents.positions();
        for &position in ids.iter().filter_map(|id| positions.get(id)) {
            self.put(position, Account { trashed, ..self.accounts()[position].clone() });
        }
    }

    /// Erases those of `ids` that are still in the trash, and returns how many. Only their counts stay.
    pub fn purge(&mut self, ids: &[Id]) -> usize {
        let ids: HashSet<_> = ids.iter().collect();
        let erased: Vec<_> = self
            .contents
            .accounts
            .extract_if(.., |account| account.trashed && ids.contains(&account.id))
            .collect();
        for account in &erased {
            self.contents.note_erased_keys(account.id, Some(account));
            self.leave_tombstone(account);
            if let Some(position) = account.conflict_of.and_then(|winner| self.position(winner).ok()) {
                self.note_erasure(position);
            }
        }
        erased.len()
    }

    fn leave_tombstone(&mut self, account: &Account) {
        let id = account.id;
        let mut version = account.version.clone();
        version.advance(self.writer);
        self.contents.candidates.retain(|candidate| candidate.id() != id);
        self.contents.tombstones.push(Tombstone { id, version, counter: None, unknown: Unknown::default() });
        if let Some((key, next)) = key_and_counter(&account.credential) {
            self.contents.raise_count(key, next);
        }
        self.changed = true;
    }

    /// One key or note may lose several conflicts, or win a later one. The lowest id stays, on every computer.
    fn drop_repeated_losers(&mut self) {
        let losers: Vec<_> =
            self.accounts().iter().filter(|it| it.trashed && it.conflict_of.is_some()).collect();
        let is_repeat = |loser: &&Account| {
            let winner = self.accounts().iter().filter(|it| Some(it.id) == loser.conflict_of);
            let lower =
                losers.iter().copied().filter(|it| it.conflict_of == loser.conflict_of && it.id < loser.id);
            self.contents.records(loser.id).is_empty()
                && winner.chain(lower).any(|other| are_alike(loser, other))
        };
        for repeat in losers.iter().copied().filter(is_repeat).cloned().collect::<Vec<_>>() {
            self.contents.accounts.retain(|account| account.id != repeat.id);
            self.leave_tombstone(&repeat);
        }
    }

    fn note_erasure(&mut self, position: usize) {
        let account = self.accounts()[position].clone();
        self.contents.note_erasure(account.id, account.version.clone(), Some(&account));
    }

    /// Brings back an earlier key, PIN, note and parameters. The present ones become the newest earlier version.
    pub fn restore_version(&mut self, id: Id, version: &Earlier) -> Result<(), Error> {
        let position = self.position(id)?;
        let present = self.accounts()[position].clone();
        let mut restored = Account {
            issuer: present.issuer.clone(),
            name: present.name.clone(),
            ..version.applied_to(&present)
        };
        if restored.recovery_codes.is_empty() {
            restored.recovery_codes = present.recovery_codes.clone();
        }
        if restored.credential.secret() == present.credential.secret() {
            restored.credential.raise_counter(present.credential.counter());
        }
        self.contents.keep_state(&present);
        self.put(position, restored);
        Ok(())
    }

    /// Returns how many versions there were.
    pub fn erase_history(&mut self, id: Id) -> Result<usize, Error> {
        // What lost a conflict in format 1 is tied to its account only by this.
        self.changed |= !self.contents.candidates.is_empty();
        self.contents.settle_conflicts(self.writer);
        let position = self.position(id)?;
        let count = self.contents.history(&self.accounts()[position]).len();
        self.contents.note_erased_keys(id, None);
        if self.contents.erase_records(id) {
            self.note_erasure(position);
            self.changed = true;
        }
        self.purge(&self.contents.losers(id).map(|loser| loser.id).collect::<Vec<_>>());
        Ok(count)
    }
}
