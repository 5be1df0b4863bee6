//! Tags as other apps' groups, for writing their files.

use std::collections::BTreeMap;

use crate::account::Account;
use crate::util::secret::random_bytes;
use crate::util::text::caseless;

/// Tags, with the ids by which other apps refer to their groups.
pub struct Groups(BTreeMap<String, (String, String)>);

impl Groups {
    pub fn of(accounts: &[&Account]) -> Self {
        let mut groups = BTreeMap::new();
        for tag in accounts.iter().flat_map(|account| &account.tags) {
            groups.entry(caseless(tag)).or_insert_with(|| (random_uuid(), tag.clone()));
        }
        Self(groups)
    }

    pub fn id(&self, tag: &str) -> &str {
        &self.0[&caseless(tag)].0
    }

    pub fn all(&self) -> impl Iterator<Item = &(String, String)> {
        self.0.values()
    }
}

pub fn random_uuid() -> String {
    let mut bytes = random_bytes::<16>();
    (bytes[6], bytes[8]) = (bytes[6] & 0x0F | 0x40, bytes[8] & 0x3F | 0x80);
    let hex = data_encoding::HEXLOWER.encode(&bytes);
    [&hex[..8], &hex[8..12], &hex[12..16], &hex[16..20], &hex[20..]].join("-")
}
