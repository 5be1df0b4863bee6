//! Taking in accounts from an import, a backup or another vault, without doubling or destroying any.

use std::collections::{HashMap, HashSet};

use crate::account::parts::KeptFields;
use crate::account::{Account, Id};
use crate::vault::format::contents::{Contents, Earlier};
use crate::vault::sync::editor::Editor;
use crate::vault::sync::used_codes::used_in;

/// What restoring a backup did.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Restored {
    /// Their titles.
    pub accounts: Vec<String>,
    pub into_trash: usize,
    /// Keys, PINs and notes that came back to accounts which are still there.
    pub versions: usize,
}

impl Restored {
    pub fn sentence(&self) -> String {
        let count = self.accounts.len();
        let accounts = (count > 0 || self.versions == 0).then(|| t!("brought-back", count = count));
        let versions = (self.versions > 0).then(|| t!("brought-back-versions", count = self.versions));
        accounts.into_iter().chain(versions).collect::<Vec<_>>().join(" ")
    }

    /// For a list of backups. `None` if there is nothing to gain.
    pub fn offer(&self) -> Option<String> {
        if self.accounts.is_empty() {
            return (self.versions > 0).then(|| t!("backup-has-versions"));
        }
        Some(t!("backup-brings-back", names = crate::util::text::names(&self.accounts)))
    }
}

/// What `incoming` has to offer `account`. Most sources know no time offset, so lacking one is no difference.
pub(in crate::vault) fn offered(incoming: &Account, account: &Account) -> Earlier {
    let time_offset = if incoming.time_offset.is_zero() { account.time_offset } else { incoming.time_offset };
    let mut offered = Earlier::of(incoming);
    offered.account.time_offset = time_offset;
    offered
}

impl Editor<'_> {
    /// For each pair, has the account with that id take what the other has.
    pub fn take_in_twins<'b>(&mut self, twins: impl IntoIterator<Item = (Id, &'b Account)>) {
        let positions = self.contents.positions();
        for (id, incoming) in twins {
            if let Some(&position) = positions.get(&id) {
                self.take_in(position, incoming);
            }
        }
    }

    /// A note, a PIN or recovery codes fill an empty place, and whatever differs becomes an earlier version. Returns whether any did.
    fn take_in(&mut self, position: usize, incoming: &Account) -> bool {
        self.catch_up_with(incoming);
        self.note_used_codes(used_in(incoming));
        let mut account = self.accounts()[position].clone();
        let KeptFields { credential, note, time_offset: _, doubt: _, recovery_codes } = incoming.kept();
        if account.credential.identity() == credential.identity() {
            if let Some(pin) = credential.pin()
                && account.credential.lacks_pin()
            {
                let _ = account.credential.set_pin(pin);
            }
            // What is among the earlier versions was taken out on purpose.
            let fills =
                !incoming.trashed && !self.contents.holds(&account, &offered(incoming, &account).account);
            if account.note.is_empty() && fills {
                account.note = note.clone();
            }
            if account.recovery_codes.is_empty() && fills {
                account.recovery_codes = recovery_codes.clone();
            }
            for (name, value) in incoming.unknown.fields() {
                let value = account.unknown.get(name).unwrap_or(value).clone();
                account.unknown.set(name, Some(&value));
            }
        }
        let was_filled = account != self.accounts()[position];
        let version = offered(incoming, &account);
        self.put(position, account);
        self.keep_if_new(position, Id::random(), version) || was_filled
    }

    fn keep_if_new(&mut self, position: usize, record: Id, version: Earlier) -> bool {
        let account = &self.accounts()[position];
        let id = account.id;
        let is_new = !self.contents.holds(account, &version.account);
        if is_new {
            self.contents.keep_version(id, record, version);
            self.touch(position);
        }
        is_new
    }

    /// For each of `incoming` that gives the same codes as an account in use here, that account's id.
    fn twins_of(&self, incoming: &[Account], may_be_twin: impl Fn(&Account) -> bool) -> HashMap<Id, Id> {
        let ours = self.accounts().iter().filter(|account| !account.trashed && may_be_twin(account));
        let by_identity: HashMap<_, _> =
            ours.filter_map(|account| Some((account.credential.identity()?, account.id))).collect();
        let twin = |account: &Account| Some((account.id, *by_identity.get(&account.credential.identity()?)?));
        incoming.iter().filter_map(twin).collect()
    }

    /// Takes the counts and earlier versions of `other`, and returns how many versions were new.
    fn take_records(&mut self, other: &Contents, twins: &HashMap<Id, Id>, even_erased: bool) -> usize {
        for (key, count) in other.counters.clone().into_iter().chain(other.counts()) {
            self.changed |= self.contents.raise_count(key, count.next);
        }
        self.note_used_codes(other.used_codes.iter().copied());
        self.changed |= self.contents.merge_devices(other);
        let positions = self.contents.positions();
        let mut taken = 0;
        for source in &other.accounts {
            let home = *twins.get(&source.id).unwrap_or(&source.id);
            let Some(&position) = positions.get(&home) else { continue };
            for (record, version) in other.records(source.id) {
                if even_erased || !self.contents.has_erased(home, record) {
                    let id = if self.contents.has_had(home, record) { Id::random() } else { record };
                    taken += usize::from(self.keep_if_new(position, id, version.clone()));
                }
            }
        }
        self.align_counters();
        taken
    }

    /// Brings back what a backup has, without dropping or rewinding anything.
    pub(in crate::vault) fn bring_back(&mut self, backup: &Contents) -> Restored {
        let positions = self.contents.positions();
        let backed_up = backup.positions();
        let mut twins = self.twins_of(&backup.accounts, |account| !backed_up.contains_key(&account.id));
        twins.retain(|id, _| positions.get(id).is_none_or(|&position| self.accounts()[position].trashed));
        self.changed |= self.contents.erase_orphaned_records();
        let tombstones = std::mem::take(&mut self.contents.tombstones);
        let mut tombstones: HashMap<_, _> = tombstones.into_iter().map(|stone| (stone.id, stone)).collect();
        let mut restored = Restored::default();
        for old in &backup.accounts {
            if let Some(&position) = positions.get(twins.get(&old.id).unwrap_or(&old.id)) {
                let mut account = self.accounts()[position].clone();
                restored.accounts.extend((account.trashed && !old.trashed).then(|| account.title()));
                account.trashed &= old.trashed;
                self.put(position, account);
                restored.versions += usize::from(self.take_in(position, old));
                continue;
            }
            // With no past of its own, since an export has the versions and not all that they stand for.
            let mut account =
                Account { version: Default::default(), stamps: Default::default(), ..old.clone() };
            if let Some(tombstone) = tombstones.remove(&old.id) {
                account.version = tombstone.version;
                account.credential.raise_counter(tombstone.counter);
            }
            account.version.advance(self.writer);
            account.stamp_secret();
            account.credential.relink(&twins);
            restored.into_trash += usize::from(old.trashed);
            restored.accounts.extend((!old.trashed).then(|| account.title()));
            self.insert(account);
        }
        self.contents.tombstones = tombstones.into_values().collect();
        self.contents.tombstones.sort_by_key(|tombstone| tombstone.id);
        restored.versions += self.take_records(backup, &twins, true);
        restored
    }

    /// Merges another vault, or a copy that may have gone its own way. What was erased there is only trashed here.
    pub(in crate::vault) fn merge_gently(&mut self, other: &Contents) {
        let known = self.contents.positions();
        let erased = self.contents.erased_ids();
        let deleted = other.tombstones.iter().filter(|stone| {
            known
                .get(&stone.id)
                .is_some_and(|&position| stone.version.follows(&self.accounts()[position].version))
        });
        self.set_trashed(&deleted.map(|stone| stone.id).collect::<Vec<_>>(), true);

        let is_known = |account: &Account| known.contains_key(&account.id) || erased.contains(&account.id);
        let mut shared = Contents::default();
        let strangers: Vec<_>;
        (shared.accounts, strangers) = other.accounts.iter().cloned().partition(is_known);
        self.changed |= self.contents.absorb(&shared).has_changed;

        // Only now is it plain which accounts stay in use.
        let theirs: HashSet<_> = other.accounts.iter().filter(|it| !it.trashed).map(|it| it.id).collect();
        let twins = self.twins_of(&strangers, |account| !theirs.contains(&account.id));
        let positions = self.contents.positions();
        for mut account in strangers {
            if let Some(twin) = twins.get(&account.id) {
                self.take_in(positions[twin], &account);
            } else {
                account.credential.relink(&twins);
                self.contents.accounts.push(account);
                self.changed = true;
            }
        }
        self.take_records(other, &twins, false);
    }
}
