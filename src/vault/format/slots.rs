//! Key slots: the vault key, wrapped once for each way in.

use std::ops::RangeInclusive;

use data_encoding::HEXLOWER_PERMISSIVE;
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use crate::account::{Id, Unknown};
use crate::util::secret::{Secret, SecretText, random_bytes};
use crate::vault::format::key::{self, Key};
use crate::vault::{Error, RecoveryKey};

const RECOVERY_PURPOSE: &str = "countersign recovery";
const DEVICE_PURPOSE: &str = "countersign device";

/// Something that can open a slot.
#[derive(Debug, Clone)]
pub enum Opener {
    Password(SecretText),
    Recovery(RecoveryKey),
    Device(SecretText),
}

impl Opener {
    /// Tries what was typed into a field that takes either: as a recovery key if it looks like one, then as a password.
    pub fn try_either<T>(
        typed: &SecretText,
        attempt: impl Fn(&Self) -> Result<T, Error>,
    ) -> Result<(T, Self), Error> {
        let with = |opener| attempt(&opener).map(|outcome| (outcome, opener));
        match RecoveryKey::parse(typed.expose()).and_then(|key| with(Self::Recovery(key))) {
            Err(error) if error.is_wrong_secret() && error.way_back().is_none() => {
                with(Self::Password(typed.clone()))
            }
            outcome => outcome,
        }
    }
}

/// scrypt's parameters.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Cost {
    pub log_n: u8,
    r: u32,
    p: u32,
}

impl Cost {
    /// The values of `log_n` that a user may choose.
    pub const CHOICES: RangeInclusive<i64> = 15..=20;

    pub const fn with_log_n(log_n: u8) -> Self {
        Self { log_n, r: 8, p: 1 }
    }

    pub(in crate::vault) fn derive(self, password: &SecretText, salt: &[u8]) -> Result<Key, Error> {
        // At most 1 GiB, so that a crafted file cannot exhaust the machine.
        let affordable = self.log_n <= 20 && (1..=8).contains(&self.r) && (1..=4).contains(&self.p);
        let parameters = affordable.then(|| scrypt::Params::new(self.log_n, self.r, self.p).ok()).flatten();
        let parameters = parameters.ok_or(Error::TooCostly)?;
        // The same password can arrive composed or decomposed, depending on the keyboard.
        let mut composed = String::with_capacity(password.expose().len() * 3);
        composed.extend(password.expose().nfc());
        let composed = SecretText::from(composed);
        let mut derived = vec![0; key::LENGTH];
        scrypt::scrypt(composed.expose().as_bytes(), salt, &parameters, &mut derived)
            .expect("32 bytes is a valid output length");
        Ok(Secret::from(derived).try_into().expect("the length is a key's"))
    }
}

impl Default for Cost {
    fn default() -> Self {
        Self::with_log_n(17)
    }
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "lowercase")]
pub enum Slot {
    Password {
        scrypt: Cost,
        #[serde(flatten)]
        wrap: Wrap,
    },
    Recovery {
        #[serde(flatten)]
        wrap: Wrap,
    },
    Device {
        device: Id,
        #[serde(flatten)]
        wrap: Wrap,
    },
    #[serde(untagged)]
    Unknown(Unknown),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Wrap {
    #[serde(with = "hex")]
    salt: Vec<u8>,
    #[serde(with = "hex")]
    wrapped: Vec<u8>,
    #[serde(flatten)]
    unknown: Unknown,
}

impl Wrap {
    fn new(key: &Key, salt: [u8; 16], wrapping: &Key) -> Self {
        let wrapped = wrapping.seal(key.material().expose(), &[]);
        Self { salt: salt.into(), wrapped, unknown: Unknown::default() }
    }

    fn open(&self, wrapping: &Key) -> Option<Key> {
        wrapping.open(&self.wrapped, &[])?.try_into().ok()
    }
}

impl Slot {
    pub fn password(key: &Key, password: &SecretText, cost: Cost) -> Result<Self, Error> {
        if password.is_empty() {
            return Err(Error::EmptyPassword);
        }
        let salt = random_bytes();
        Ok(Self::Password { scrypt: cost, wrap: Wrap::new(key, salt, &cost.derive(password, &salt)?) })
    }

    pub fn recovery(key: &Key, recovery: &RecoveryKey) -> Self {
        let salt = random_bytes();
        Self::Recovery { wrap: Wrap::new(key, salt, &Key::derive(&recovery.0, RECOVERY_PURPOSE, &salt)) }
    }

    /// The device key derives from the vault key, so that it can return to the keyring after a lock
    /// without a save.
    pub fn device(key: &Key, device: Id) -> Self {
        let salt = random_bytes();
        Self::Device {
            device,
            wrap: Wrap::new(key, salt, &Key::derive(key.material(), DEVICE_PURPOSE, &salt)),
        }
    }

    pub fn device_key(&self, key: &Key) -> Option<SecretText> {
        let Self::Device { wrap, .. } = self else { return None };
        Some(Key::derive(key.material(), DEVICE_PURPOSE, &wrap.salt).material().to_hex())
    }

    pub fn is_for(&self, this_device: Id) -> bool {
        matches!(self, Self::Device { device, .. } if *device == this_device)
    }

    pub fn cost(&self) -> Option<Cost> {
        if let Self::Password { scrypt, .. } = self { Some(*scrypt) } else { None }
    }
}

/// Refuses a password that could not be typed at a prompt or into the window.
pub fn check_new_password(password: &SecretText) -> Result<(), Error> {
    if password.expose().contains(char::is_control) { Err(Error::UntypablePassword) } else { Ok(()) }
}

pub fn unlock(slots: &[Slot], opener: &Opener) -> Result<Key, Error> {
    for slot in slots {
        let key = match (slot, opener) {
            // Only the first is tried, or a file could multiply the capped cost.
            (Slot::Password { scrypt, wrap }, Opener::Password(password)) => {
                return wrap.open(&scrypt.derive(password, &wrap.salt)?).ok_or(Error::WrongPassword);
            }
            (Slot::Recovery { wrap }, Opener::Recovery(recovery)) => {
                wrap.open(&Key::derive(&recovery.0, RECOVERY_PURPOSE, &wrap.salt))
            }
            (Slot::Device { wrap, .. }, Opener::Device(line)) => {
                let bytes = HEXLOWER_PERMISSIVE.decode(line.expose().trim().as_bytes()).ok();
                bytes.and_then(|bytes| wrap.open(&Secret::from(bytes).try_into().ok()?))
            }
            _ => None,
        };
        if let Some(key) = key {
            return Ok(key);
        }
    }
    Err(match opener {
        Opener::Password(_) => Error::WrongPassword,
        Opener::Recovery(_) if slots.iter().any(|slot| matches!(slot, Slot::Recovery { .. })) => {
            Error::WrongRecoveryKey
        }
        Opener::Recovery(_) => Error::NoRecoveryKey,
        Opener::Device(_) => Error::StaleDeviceKey,
    })
}

mod hex {
    use data_encoding::HEXLOWER;
    use serde::{Deserialize, Deserializer, Serializer, de};

    pub fn serialize<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&HEXLOWER.encode(bytes))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
        HEXLOWER.decode(String::deserialize(deserializer)?.as_bytes()).map_err(de::Error::custom)
    }
}
