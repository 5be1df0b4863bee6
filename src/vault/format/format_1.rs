//! Reads format 1, which kept earlier versions and counters under names such as `counter:<key>`, beside `accounts`.

use serde::Deserialize;
use serde_json::Value;

use super::contents::{Contents, Count, Earlier, Erasure};
use crate::account::{Account, Credential, Id, TimeOffset};
use crate::util::secret::SecretText;

#[derive(Deserialize)]
struct Version {
    issuer: String,
    name: String,
    credential: Credential,
    #[serde(default)]
    note: SecretText,
    #[serde(default)]
    time_offset: TimeOffset,
    kept_at: Option<u64>,
}

/// `contents` was read as format 2, so those fields are among its unknown ones.
pub fn upgrade(mut contents: Contents) -> Contents {
    for (field, value) in std::mem::take(&mut contents.unknown).fields() {
        if take_field(&mut contents, field, value).is_none() {
            contents.unknown.set(field, Some(value));
        }
    }
    contents
}

fn take_field(contents: &mut Contents, field: &str, value: &Value) -> Option<()> {
    match field.split(':').collect::<Vec<_>>()[..] {
        ["rivals"] => contents.candidates = Vec::deserialize(value).ok()?,
        ["counter", key] => {
            let (resets, next) = value.as_str()?.split_once(':')?;
            let count = Count { resets: resets.parse().ok()?, next: next.parse().ok()? };
            contents.counters.insert(key.parse().ok()?, count);
        }
        ["earlier", account, id] => {
            let account = account.parse().ok()?;
            let id = id.parse().ok()?;
            let version = if value.is_null() { None } else { Some(earlier(account, value)?) };
            contents.history.entry(account).or_default().versions.insert(id, version);
        }
        ["erased", account, id] => {
            let id = id.parse().ok()?;
            let erasure = Erasure::deserialize(value).ok()?;
            contents.history.entry(account.parse().ok()?).or_default().erasures.insert(id, erasure);
        }
        _ => return None,
    }
    Some(())
}

fn earlier(id: Id, value: &Value) -> Option<Earlier> {
    let (order, Version { issuer, name, credential, note, time_offset, kept_at }) =
        <(String, Version)>::deserialize(value).ok()?;
    let account = Account { issuer, name, note, time_offset, ..Account::unnamed(id, credential) };
    Some(Earlier { order: order.parse().ok()?, kept_at, account })
}
