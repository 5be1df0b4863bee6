use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Id;

/// A version vector: how many changes each writer has made to one account.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Version(BTreeMap<Id, u64>);

impl Version {
    pub fn advance(&mut self, writer: Id) {
        let count = self.0.entry(writer).or_default();
        *count = count.saturating_add(1);
    }

    /// Records that this version has seen everything in `other`.
    pub fn absorb(&mut self, other: &Self) {
        for (&writer, &theirs) in &other.0 {
            let count = self.0.entry(writer).or_default();
            *count = theirs.max(*count);
        }
    }
}
