//! A counter belongs to its key, whichever accounts hold that key, and outlives them.

use std::collections::HashMap;

use sha2::{Digest, Sha256};

use crate::account::{Credential, Id};
use crate::vault::format::contents::{Contents, Count, Entry};

/// Names a key that counts, and gives its counter. The number of digits has no say, as it only shortens a code.
pub fn key_and_counter(credential: &Credential) -> Option<(Id, u64)> {
    let counter = credential.counter()?;
    let scheme = match credential.suite() {
        Some(suite) => suite.as_str().to_owned(),
        None => credential.parameters().algorithm?.to_string(),
    };
    let digest =
        Sha256::new().chain_update(format!("{scheme}\0")).chain_update(credential.secret()?.expose());
    Some((Id::from_digest(&digest.finalize().into()), counter))
}

impl Contents {
    pub(in crate::vault) fn noted_count(&self, key: Id) -> Count {
        self.counters.get(&key).copied().unwrap_or_default()
    }

    /// Returns whether `count` was greater than what had been noted.
    pub(in crate::vault) fn note_count(&mut self, key: Id, count: Count) -> bool {
        let is_greater = count > self.noted_count(key);
        if is_greater {
            self.counters.insert(key, count);
        }
        is_greater
    }

    pub(in crate::vault) fn raise_count(&mut self, key: Id, next: u64) -> bool {
        self.note_count(key, Count { next, ..self.noted_count(key) })
    }

    /// For each key that an account holds. An account may be ahead of what is noted.
    pub(in crate::vault) fn counts(&self) -> HashMap<Id, Count> {
        let mut counts = HashMap::new();
        for (key, counter) in self.accounts.iter().filter_map(|account| key_and_counter(&account.credential))
        {
            let count = counts.entry(key).or_insert_with(|| self.noted_count(key));
            count.next = count.next.max(counter);
        }
        counts
    }

    /// Notes those of the counts from before a merge that the result falls short of.
    pub(in crate::vault) fn keep_counts(&mut self, before: Vec<(Id, Count)>) -> bool {
        let now = self.counts();
        let mut has_changed = false;
        for (key, count) in before {
            if now.get(&key).is_none_or(|&present| count > present) {
                has_changed |= self.note_count(key, count);
            }
        }
        has_changed
    }

    /// With those of our tombstones from format 1, of which only an account in `other` tells the key.
    pub(in crate::vault) fn counts_beside(&self, other: &Self) -> Vec<(Id, Count)> {
        let last: HashMap<_, _> =
            self.tombstones.iter().filter_map(|it| Some((it.id, it.counter?))).collect();
        let erased = other.accounts.iter().filter_map(|account| {
            let &next = last.get(&account.id)?;
            Some((key_and_counter(&account.credential)?.0, Count { resets: 0, next }))
        });
        self.counts().into_iter().chain(erased).collect()
    }

    /// These contents with the counters that the user has since lowered in `other`, if there are any.
    pub(in crate::vault) fn after_resets_of(&self, other: &Self) -> Option<Self> {
        let is_later = |(key, count): &(Id, Count)| count.resets > self.noted_count(*key).resets;
        let resets: HashMap<_, _> = other.counters.clone().into_iter().filter(is_later).collect();
        let mut lowered = (!resets.is_empty()).then(|| self.clone())?;
        let candidates = lowered.candidates.iter_mut().filter_map(Entry::account_mut);
        for account in lowered.accounts.iter_mut().chain(candidates) {
            if let Some((key, counter)) = key_and_counter(&account.credential)
                && let Some(count) = resets.get(&key)
            {
                account.credential.set_counter(count.next.min(counter));
            }
        }
        lowered.counters.extend(resets);
        Some(lowered)
    }
}
