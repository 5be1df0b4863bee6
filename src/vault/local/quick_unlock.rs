//! This computer's ways back from a quick lock, and the vault key wrapped for them.
//!
//! The choices are in a local file under the vault key, so nothing on disk can test a PIN without the password.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::account::Id;
use crate::util::secret::{Secret, SecretText, random_bytes};
use crate::vault::format::key::Key;
use crate::vault::format::to_json;
use crate::vault::{Cost, Error, LocalFile, State, Store, Vault};

const PIN_LENGTHS: RangeInclusive<usize> = 4..=12;
/// No cost could make a PIN hard to guess. Its protection is the limit on tries.
const PIN_COST: Cost = Cost::with_log_n(12);

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct QuickUnlock {
    pin: Option<PinKey>,
    /// By the system's own check of the user.
    pub by_system: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct PinKey {
    salt: [u8; 16],
    key: Key,
}

/// What stays in ordinary memory during a quick lock. It is of no use without the wrapped key.
#[derive(Debug, Clone)]
pub struct Unwrapper {
    key_id: Id,
    outer: Key,
    pin_salt: Option<[u8; 16]>,
    pub by_system: bool,
}

#[derive(Serialize, Deserialize)]
struct Wrapped {
    under_pin: Option<Vec<u8>>,
    for_system: Option<Key>,
}

pub fn is_pin(typed: &SecretText) -> bool {
    PIN_LENGTHS.contains(&typed.expose().len()) && typed.expose().bytes().all(|byte| byte.is_ascii_digit())
}

impl QuickUnlock {
    pub fn has_pin(&self) -> bool {
        self.pin.is_some()
    }

    pub fn is_on(&self) -> bool {
        self.has_pin() || self.by_system
    }

    pub fn set_pin(&mut self, pin: Option<&SecretText>) -> Result<(), Error> {
        let salt = random_bytes();
        self.pin = pin.map(|pin| PIN_COST.derive(pin, &salt)).transpose()?.map(|key| PinKey { salt, key });
        Ok(())
    }
}

impl Vault {
    /// None at all if the file is missing or unreadable.
    pub fn quick_unlock(&self) -> QuickUnlock {
        self.read_local(LocalFile::QuickUnlock).unwrap_or_default()
    }

    pub fn change_quick_unlock(
        &self,
        change: impl FnOnce(&mut QuickUnlock) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut ways = self.quick_unlock();
        change(&mut ways)?;
        Ok(self.write_local(LocalFile::QuickUnlock, &ways)?)
    }

    /// The two halves that are to be kept apart.
    pub fn wrap_key(&self, ways: &QuickUnlock) -> (Unwrapper, Vec<u8>) {
        let State { key, header, .. } = &self.0.state;
        let wrapped = Wrapped {
            under_pin: ways.pin.as_ref().map(|pin| pin.key.seal(key.material().expose(), &[])),
            for_system: ways.by_system.then(|| key.clone()),
        };
        let outer = Key::random();
        let pin_salt = ways.pin.as_ref().map(|pin| pin.salt);
        let wrapped = outer.seal(&to_json(&wrapped), &[]);
        (Unwrapper { key_id: header.key_id, outer, pin_salt, by_system: ways.by_system }, wrapped)
    }
}

impl Unwrapper {
    pub fn takes_pin(&self) -> bool {
        self.pin_salt.is_some()
    }

    /// Whether the file has had a new password since.
    pub fn is_outdated(&self, store: &Store) -> bool {
        store.read().is_ok_and(|sealed| sealed.header.key_id != self.key_id)
    }

    /// With no PIN, the system has vouched for the user. `None` if the PIN is wrong.
    pub fn open(
        &self,
        store: &Store,
        wrapped: &Secret,
        pin: Option<&SecretText>,
    ) -> Result<Option<Vault>, Error> {
        let sealed = store.read()?;
        if sealed.header.key_id != self.key_id {
            return Err(Error::Rekeyed);
        }
        let json = self.outer.open(wrapped.expose(), &[]);
        let Some(wrapped) = json.and_then(|json| serde_json::from_slice::<Wrapped>(json.expose()).ok())
        else {
            return Ok(None);
        };
        let key = match (pin, self.pin_salt, wrapped.under_pin) {
            (Some(pin), Some(salt), Some(key)) => {
                PIN_COST.derive(pin, &salt)?.open(&key, &[]).and_then(|key| key.try_into().ok())
            }
            (Some(_), ..) => None,
            (None, ..) => wrapped.for_system,
        };
        key.map(|key| Vault::from_state(store, State::open(&sealed, key)?, &sealed)).transpose()
    }
}
