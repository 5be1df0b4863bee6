//! The vault's accounts beside the phone's, by key.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::Backup;
use crate::account::{Account, Id, Kind, Parameters};
use crate::util::text::sort_key;
use crate::vault::Vault;

#[derive(Debug, Clone)]
pub struct Comparison {
    pub backup: Arc<Backup>,
    /// The accounts whose codes the phone does not give, of the kinds that a phone app may take.
    pub only_here: Vec<Id>,
    /// One of those, and the position in the backup of one with its name or its key, but other codes.
    differing: Vec<(Id, usize)>,
    on_phone: HashSet<Id>,
    /// Positions in the backup.
    new: Vec<usize>,
    namesakes: Vec<usize>,
    deleted_here: Vec<usize>,
    ahead: Vec<usize>,
}

/// A counter that is further ahead on the phone is taken for a mistake, and ours is left alone.
const FURTHEST_AHEAD: u64 = 1000;

/// Equal for accounts with one key that give the same codes.
fn settings(account: &Account) -> (Kind, Parameters) {
    (account.credential.kind(), Parameters { counter: None, ..account.credential.parameters() })
}

impl Comparison {
    pub fn new(backup: Arc<Backup>, vault: &Vault) -> Self {
        let ours = || vault.active().filter(|account| account.credential.gives_code());
        let mut by_key = HashMap::<_, Vec<_>>::new();
        ours().for_each(|account| {
            by_key.entry(account.credential.key_fingerprint()).or_default().push(account)
        });
        let former = vault.former_keys();
        let mut comparison = Self {
            backup: backup.clone(),
            only_here: Vec::new(),
            differing: Vec::new(),
            on_phone: HashSet::new(),
            new: Vec::new(),
            namesakes: Vec::new(),
            deleted_here: Vec::new(),
            ahead: Vec::new(),
        };
        let mut seen = HashSet::new();
        for (position, theirs) in backup.accounts.iter().enumerate() {
            let Some(key) = theirs.credential.key_fingerprint() else { continue };
            let is_first = seen.insert((key, settings(theirs)));
            match by_key.get(&Some(key)) {
                Some(holders) => comparison.note_holders(holders, position, vault),
                None if !is_first => {}
                None if former.contains(&key) => comparison.deleted_here.push(position),
                None => comparison.new.push(position),
            }
        }
        let mut only_here: Vec<_> =
            ours().filter(|account| !comparison.on_phone.contains(&account.id)).collect();
        comparison.differing.retain(|(id, _)| !comparison.on_phone.contains(id));
        let unmatched = comparison.new.iter().chain(&comparison.deleted_here);
        let by_label: HashMap<_, _> =
            unmatched.map(|&position| (backup.accounts[position].folded_label(), position)).collect();
        if !by_label.is_empty() {
            let namesake = |account: &&Account| Some((account.id, *by_label.get(&account.folded_label())?));
            comparison.differing.extend(only_here.iter().filter_map(namesake));
        }
        let paired: HashSet<_> = comparison.differing.iter().map(|&(_, position)| position).collect();
        comparison.namesakes = comparison.new.extract_if(.., |position| paired.contains(position)).collect();
        only_here.sort_by_cached_key(|account| sort_key(&account.full_title()));
        comparison.only_here = only_here.iter().map(|account| account.id).collect();
        comparison
    }

    fn note_holders(&mut self, holders: &[&Account], position: usize, vault: &Vault) {
        let theirs = &self.backup.accounts[position];
        for ours in holders {
            let has_other_pin =
                ours.credential.pin().zip(theirs.credential.pin()).is_some_and(|(a, b)| a != b);
            let counters = ours.credential.counter().zip(theirs.credential.counter());
            let lead = counters.map_or(0, |(ours, theirs)| theirs.saturating_sub(ours));
            let is_far_ahead = lead > FURTHEST_AHEAD || (lead > 0 && vault.was_counter_lowered(ours));
            let has_other_offset = ours.time_offset != theirs.time_offset;
            if settings(ours) != settings(theirs) || has_other_pin || is_far_ahead || has_other_offset {
                self.differing.push((ours.id, position));
                continue;
            }
            self.on_phone.insert(ours.id);
            self.ahead.extend((theirs.credential.counter() > ours.credential.counter()).then_some(position));
        }
    }

    fn at<'a>(&'a self, positions: &'a [usize]) -> impl Iterator<Item = &'a Account> {
        positions.iter().map(|&position| &self.backup.accounts[position])
    }

    pub fn is_on_phone(&self, id: Id) -> bool {
        self.on_phone.contains(&id)
    }

    pub fn on_both(&self) -> usize {
        self.on_phone.len()
    }

    pub fn new_on_phone(&self) -> impl Iterator<Item = &Account> {
        self.at(&self.new)
    }

    /// New keys under the name of an account that is here. They are added only one by one.
    pub fn namesakes(&self) -> impl Iterator<Item = &Account> {
        self.at(&self.namesakes)
    }

    /// Only on the phone, and not offered.
    pub fn deleted_here(&self) -> impl Iterator<Item = &Account> {
        self.at(&self.deleted_here)
    }

    pub fn ahead_on_phone(&self) -> impl Iterator<Item = &Account> {
        self.at(&self.ahead)
    }

    /// Ours and the phone's, with one name and two keys, or one key and other settings.
    pub fn differing(&self) -> impl Iterator<Item = (Id, &Account)> {
        self.differing.iter().map(|&(id, position)| (id, &self.backup.accounts[position]))
    }
}
