use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Id;

/// A version vector: how many changes each writer has made to one account.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Version(BTreeMap<Id, u64>);

impl Version {
    pub fn advance(&mut self, writer: Id) {
        let count = self.0.entry(writer).or_default();
        *count = count.saturating_add(1);
    }

    /// Whether this version has seen all of `other`, and more.
    pub fn follows(&self, other: &Self) -> bool {
        self != other
            && other.0.iter().all(|(writer, theirs)| self.0.get(writer).is_some_and(|ours| ours >= theirs))
    }

    pub fn total(&self) -> u64 {
        self.0.values().fold(0, |total, &count| total.saturating_add(count))
    }

    /// Records that this version has seen everything in `other`.
    pub fn absorb(&mut self, other: &Self) {
        for (&writer, &theirs) in &other.0 {
            let count = self.0.entry(writer).or_default();
            *count = theirs.max(*count);
        }
    }
}
