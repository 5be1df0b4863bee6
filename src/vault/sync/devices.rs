//! What the vault keeps for the sake of a phone or a security key.

use std::collections::HashSet;

use crate::account::{Account, Id};
use crate::util::secret::SecretText;
use crate::vault::Vault;
use crate::vault::format::contents::{Contents, DeviceValue};
use crate::vault::sync::counters::key_and_counter;
use crate::vault::sync::editor::Editor;

impl Contents {
    /// Returns whether `other` held anything new.
    pub(super) fn merge_devices(&mut self, other: &Self) -> bool {
        let rank = |it: &DeviceValue| (it.revision, it.value.is_empty(), it.value.expose().to_owned());
        let mut was_behind = false;
        for (name, theirs) in &other.devices {
            if self.devices.get(name).is_none_or(|ours| rank(ours) < rank(theirs)) {
                self.devices.insert(name.clone(), theirs.clone());
                was_behind = true;
            }
        }
        for &key in &other.erased_keys {
            was_behind |= self.erased_keys.insert(key);
        }
        was_behind
    }

    fn earlier_keys_of(&self, account: Id) -> impl Iterator<Item = Id> {
        self.records(account)
            .into_iter()
            .filter_map(|(_, version)| version.account.credential.key_fingerprint())
    }

    /// Before an account's earlier versions are erased, and perhaps its present key.
    pub(super) fn note_erased_keys(&mut self, id: Id, present: Option<&Account>) {
        let present =
            present.filter(|it| !it.was_never_added()).and_then(|it| it.credential.key_fingerprint());
        let keys: Vec<_> = self.earlier_keys_of(id).chain(present).collect();
        self.erased_keys.extend(keys);
    }
}

impl Editor<'_> {
    /// An empty value removes it.
    pub fn set_device_value(&mut self, name: &str, value: SecretText) {
        let old = self.contents.devices.get(name);
        if old.map_or(!value.is_empty(), |old| old.value != value) {
            let revision = old.map_or(1, |old| old.revision.saturating_add(1));
            self.contents.devices.insert(name.into(), DeviceValue { revision, value });
            self.changed = true;
        }
    }
}

impl Vault {
    pub fn device_value(&self, name: &str) -> Option<&SecretText> {
        self.0.state.contents.devices.get(name).map(|it| &it.value).filter(|value| !value.is_empty())
    }

    /// Whether the user has ever set this account's counter back, after which no phone's may raise it.
    pub fn was_counter_lowered(&self, account: &Account) -> bool {
        key_and_counter(&account.credential)
            .is_some_and(|(key, _)| self.0.state.contents.noted_count(key).resets > 0)
    }

    /// Whether this key has been erased for good, and is in no account now.
    pub fn has_erased(&self, key: Id) -> bool {
        let contents = &self.0.state.contents;
        contents.erased_keys.contains(&key)
            && contents.accounts.iter().all(|account| account.credential.key_fingerprint() != Some(key))
    }

    /// The fingerprints of the keys that the user has deleted, replaced or erased.
    pub fn former_keys(&self) -> HashSet<Id> {
        let contents = &self.0.state.contents;
        let deleted =
            self.trash().filter(|it| !it.was_never_added()).filter_map(|it| it.credential.key_fingerprint());
        let replaced = contents.history.keys().flat_map(|&id| contents.earlier_keys_of(id));
        deleted.chain(replaced).chain(contents.erased_keys.iter().copied()).collect()
    }
}
