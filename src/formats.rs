//! Links, typed keys and other apps' exports. Readers return what they found and write nothing.

mod google;
pub mod key;
pub mod link_list;
pub mod otpauth;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use crate::account::{self, Account};
use crate::otp;

/// Why one record cannot be used. No variant holds any of the record, which may be a secret.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("format-missing-secret"))]
    MissingSecret,
    #[error("{}", t!("format-not-base32"))]
    NotBase32,
    #[error("{}", t!("format-not-hex"))]
    NotHex,
    #[error("{}", t!("format-key-too-long", limit = key::LONGEST))]
    KeyTooLong,
    #[error("{}", t!("format-key-too-short"))]
    KeyTooShort,
    #[error("{}", t!("format-unsupported-kind"))]
    UnsupportedKind,
    #[error("{}", t!("format-not-a-link"))]
    NotALink,
    #[error("{}", t!("format-transfer-cut-short"))]
    TransferCutShort,
    #[error("{}", t!("format-trashed"))]
    Trashed,
    #[error(transparent)]
    Parameter(#[from] otp::Error),
    #[error(transparent)]
    Account(#[from] account::Error),
}

/// Everything read from some input, with each record accounted for.
#[derive(Debug, Clone, Default)]
pub struct Batch {
    pub accounts: Vec<Account>,
    pub skipped: Vec<Skipped>,
    /// For each Google transfer, by its id and number of parts: the parts seen, counted from 0.
    transfers: BTreeMap<(i64, u32), BTreeSet<u32>>,
}

#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub struct Skipped {
    pub entry: String,
    pub reason: String,
}

impl Batch {
    pub fn record(&mut self, entry: impl FnOnce() -> String, record: Result<Account, Error>) {
        match record {
            Ok(account) => self.accounts.push(account),
            Err(reason) => self.skip(entry(), &reason),
        }
    }

    pub fn skip(&mut self, entry: String, reason: &dyn std::error::Error) {
        self.skipped.push(Skipped { entry, reason: reason.to_string() });
    }

    pub fn absorb(&mut self, other: Self) {
        self.accounts.extend(other.accounts);
        self.skipped.extend(other.skipped);
        for (transfer, parts) in other.transfers {
            self.transfers.entry(transfer).or_default().extend(parts);
        }
    }

    /// A sentence for each Google transfer that lacks parts.
    pub fn missing_parts(&self) -> Vec<String> {
        let sentence = |(&(_, total), seen): (&(i64, u32), &BTreeSet<u32>)| {
            let missing = (0..total).filter(|part| !seen.contains(part));
            let missing: Vec<_> = missing.map(|part| (part + 1).to_string()).collect();
            let count = missing.len();
            (count > 0)
                .then(|| t!("format-missing-parts", count = count, parts = missing.join(", "), total = total))
        };
        self.transfers.iter().filter_map(sentence).collect()
    }
}

fn strip_prefix_ignoring_case<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}
