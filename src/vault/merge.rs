//! Merging two copies' contents, by account and with no clock.
//!
//! For each id, a copy holds the versions that no other version follows: usually one. Merging takes the union and
//! drops what is followed, which makes it commutative, associative and idempotent. Where several versions remain they
//! are all kept as *rivals*, and the account that the user sees is worked out from them. A save keeps only that.

use std::collections::{HashMap, HashSet};

use serde::Serialize;
use sha2::{Digest, Sha256};

use super::contents::{Contents, Entry, Tombstone};
use super::json::to_json;
use crate::account::stamps::{NOTE, PARTS};
use crate::account::{Account, Id, Version};

/// Each id's latest versions, and the order in which the ids came.
#[derive(Default)]
struct Versions {
    by_id: HashMap<Id, Vec<Entry>>,
    order: Vec<Id>,
}

impl Entry {
    pub fn id(&self) -> Id {
        match self {
            Self::Account(account) => account.id,
            Self::Tombstone(tombstone) => tombstone.id,
        }
    }

    fn version(&self) -> &Version {
        match self {
            Self::Account(account) => &account.version,
            Self::Tombstone(tombstone) => &tombstone.version,
        }
    }

    fn account(&self) -> Option<&Account> {
        if let Self::Account(account) = self { Some(account) } else { None }
    }
}

impl Versions {
    fn of(contents: &Contents) -> Self {
        let mut rivals = Self::default();
        contents.rivals.iter().for_each(|entry| rivals.insert(entry.clone()));
        let accounts = contents.accounts.iter().map(|account| Entry::Account(Box::new(account.clone())));
        let shown: Vec<_> =
            accounts.chain(contents.tombstones.iter().cloned().map(Entry::Tombstone)).collect();
        // What was only worked out from the rivals, and has not been touched since, says nothing of its own.
        let mut derived = HashSet::new();
        for entry in &shown {
            let Some(versions) = rivals.by_id.get(&entry.id()) else { continue };
            let (outcome, losers) = resolve(versions);
            if outcome.version() == entry.version() {
                derived.extend(
                    losers
                        .into_iter()
                        .map(|loser| (loser.id, loser.version))
                        .chain([(entry.id(), entry.version().clone())]),
                );
            }
        }
        let mut all = Self::default();
        for entry in shown {
            let of_rivals = rivals.by_id.remove(&entry.id()).unwrap_or_default();
            let is_derived = !derived.is_empty() && derived.contains(&(entry.id(), entry.version().clone()));
            of_rivals.into_iter().chain((!is_derived).then_some(entry)).for_each(|entry| all.insert(entry));
        }
        all
    }

    fn insert(&mut self, entry: Entry) {
        let versions = self.by_id.entry(entry.id()).or_insert_with(|| {
            self.order.push(entry.id());
            Vec::new()
        });
        if !versions.iter().any(|known| *known == entry || known.version().follows(entry.version())) {
            versions.retain(|known| !entry.version().follows(known.version()));
            versions.push(entry);
            if versions.len() > 1 {
                versions.sort_by_cached_key(digest);
            }
        }
    }
}

fn digest(value: &impl Serialize) -> [u8; 32] {
    Sha256::digest(to_json(value)).into()
}

/// What rivals come to, and a copy for the trash of each whose secret is not in that.
fn resolve(rivals: &[Entry]) -> (Entry, Vec<Account>) {
    let mut version = Version::default();
    rivals.iter().for_each(|rival| version.absorb(rival.version()));
    let erased = rivals
        .iter()
        .filter_map(|rival| if let Entry::Tombstone(tombstone) = rival { Some(tombstone) } else { None });
    let accounts: Vec<_> = rivals.iter().filter_map(Entry::account).collect();
    let counter = accounts
        .iter()
        .map(|account| account.credential.counter())
        .chain(erased.clone().map(|it| it.counter))
        .max()
        .flatten();
    let Some(&first) = accounts.first() else {
        let tombstone = erased.clone().next().expect("there is at least one rival").clone();
        return (Entry::Tombstone(Tombstone { version, counter, ..tombstone }), Vec::new());
    };
    // An edit beats a concurrent delete.
    let mut outcome =
        Account { version, trashed: accounts.iter().all(|account| account.trashed), ..first.clone() };
    for part in &PARTS {
        part.copy_with_stamp(
            accounts.iter().max_by_key(|account| part.rank(account)).unwrap_or(&first),
            &mut outcome,
        );
    }
    outcome.credential.raise_counter(counter);
    if accounts.iter().any(|account| !account.was_never_added()) {
        outcome.never_added = None;
    }
    let loses_note = |rival: &Account| {
        !rival.note.is_empty()
            && rival.note != outcome.note
            && !NOTE.stamp(&outcome).follows(&NOTE.stamp(rival))
    };
    // The same id on every computer, and no version, so that restoring or erasing it anywhere follows it.
    // A further loss makes a further copy, since the first may have been erased while that part still stood.
    let for_trash = |&rival: &&Account| {
        let losses = [!outcome.credential.has_secrets_of(&rival.credential), loses_note(rival)];
        let id = Id::from_digest(&digest(&(rival, losses)));
        losses.contains(&true).then(|| Account {
            id,
            version: Version::default(),
            stamps: Default::default(),
            trashed: true,
            logo: None,
            rival_of: Some(rival.id),
            ..rival.clone()
        })
    };
    let losers = accounts.iter().filter_map(for_trash).collect();
    (Entry::Account(Box::new(outcome)), losers)
}

/// What a merge did to the contents that it was called on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
pub struct Changes {
    pub added: usize,
    pub changed: usize,
    pub deleted: usize,
    /// Secrets that lost a conflict, and went to the trash.
    pub conflicts: usize,
}

impl Changes {
    pub fn between(before: &[Account], after: &[Account]) -> Self {
        let (mut earlier, mut changes) =
            (before.iter().map(|account| (account.id, account)).collect::<HashMap<_, _>>(), Self::default());
        for account in after {
            match earlier.remove(&account.id) {
                None if account.version == Version::default() => changes.conflicts += 1,
                None => changes.added += usize::from(!account.trashed),
                Some(old) if account.trashed => changes.deleted += usize::from(!old.trashed),
                Some(old) if old.trashed => changes.added += 1,
                Some(old) => changes.changed += usize::from(old != account),
            }
        }
        changes.deleted += earlier.values().filter(|old| !old.trashed).count();
        changes
    }
}

impl Contents {
    /// Returns whether `other` held anything new.
    pub fn merge(&mut self, other: &Self) -> bool {
        let (mut ours, mut theirs) = (Versions::of(self), Versions::of(other));
        let mut is_news = self.unknown.absorb(&other.unknown);
        if other.arrangement > self.arrangement {
            (self.arrangement, is_news) = (other.arrangement.clone(), true);
        }
        for id in theirs.order {
            let versions = theirs.by_id.remove(&id).unwrap_or_default();
            let before = ours.by_id.get(&id);
            if before != Some(&versions) {
                let before = before.cloned();
                versions.into_iter().for_each(|entry| ours.insert(entry));
                is_news |= ours.by_id.get(&id) != before.as_ref();
            }
        }
        if is_news {
            self.show(ours);
        }
        is_news
    }

    /// Lets what the rivals come to take their place.
    pub(super) fn settle_rivals(&mut self, writer: Id) {
        if self.rivals.is_empty() {
            return;
        }
        self.show(Versions::of(self));
        let rivals = std::mem::take(&mut self.rivals);
        let taken: HashSet<_> = rivals.iter().map(|rival| (rival.id(), rival.version().clone())).collect();
        let accounts = self.accounts.iter_mut().map(|account| (account.id, &mut account.version));
        for (id, version) in
            accounts.chain(self.tombstones.iter_mut().map(|stone| (stone.id, &mut stone.version)))
        {
            // Rivals that share one version would otherwise come back for ever.
            if taken.contains(&(id, version.clone())) {
                version.advance(writer);
            }
        }
    }

    fn show(&mut self, Versions { mut by_id, order }: Versions) {
        (self.accounts, self.tombstones, self.rivals) = Default::default();
        let known: HashSet<_> = order.iter().copied().collect();
        for mut versions in order.iter().filter_map(|id| by_id.remove(id)) {
            let (outcome, losers) =
                if versions.len() == 1 { (versions.remove(0), Vec::new()) } else { resolve(&versions) };
            self.rivals.extend(versions);
            match outcome {
                Entry::Account(account) => self.accounts.push(*account),
                Entry::Tombstone(tombstone) => self.tombstones.push(tombstone),
            }
            self.accounts.extend(losers.into_iter().filter(|loser| !known.contains(&loser.id)));
        }
    }
}
