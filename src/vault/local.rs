//! Small files that only this computer keeps, encrypted under the vault key.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::Vault;
use super::json::to_json;
use crate::files::{self, MIB};

fn purpose(name: &str) -> Vec<u8> {
    format!("countersign {name}").into()
}

impl Vault {
    /// Encrypts `value`, so that only this vault, unlocked, gives it back.
    pub fn seal(&self, name: &str, value: &impl Serialize) -> Vec<u8> {
        self.0.state.key.seal(&to_json(value), &purpose(name))
    }

    /// With whether it was sealed under an earlier key.
    pub fn unseal<T: DeserializeOwned>(&self, name: &str, bytes: &[u8]) -> Option<(T, bool)> {
        let state = &self.0.state;
        let earlier = state.contents.earlier_keys.iter().rev().map(|earlier| &earlier.key);
        let mut keys = [&state.key].into_iter().chain(earlier).enumerate();
        let (age, json) = keys.find_map(|(age, key)| Some((age, key.open(bytes, &purpose(name))?)))?;
        Some((serde_json::from_slice(json.expose()).ok()?, age > 0))
    }

    /// `None` if it is missing or unreadable. One under an earlier key is written anew, which shuts that key out.
    pub(super) fn read_local<T: DeserializeOwned + Serialize>(&self, name: &str) -> Option<T> {
        let (value, is_old) = self.unseal(name, &files::read(&self.0.store.local(name), MIB).ok()?)?;
        if is_old {
            let _ = self.write_local(name, &value);
        }
        Some(value)
    }

    pub(super) fn write_local(&self, name: &str, value: &impl Serialize) -> Result<(), files::Error> {
        files::replace(&self.0.store.local(name), &self.seal(name, value))
    }
}
