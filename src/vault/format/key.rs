//! AES-256-GCM with a fresh random nonce in front of each ciphertext.

use aes_gcm::aead::{Aead, Payload};
use aes_gcm::{Aes256Gcm, KeyInit};
use serde::{Deserialize, Serialize};

use crate::otp::{self, Algorithm};
use crate::util::secret::{Secret, random_bytes};

pub const LENGTH: usize = 32;
const NONCE_LENGTH: usize = 12;

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(try_from = "Secret")]
pub struct Key(Secret);

impl Key {
    pub fn random() -> Self {
        Self(Secret::random(LENGTH))
    }

    /// HMAC-SHA-256, for `material` that is already random.
    pub fn derive(material: &Secret, purpose: &str, salt: &[u8]) -> Self {
        Self(otp::mac(Algorithm::Sha256, material, &[purpose.as_bytes(), salt].concat()))
    }

    pub fn material(&self) -> &Secret {
        &self.0
    }

    pub fn seal(&self, plaintext: &[u8], associated: &[u8]) -> Vec<u8> {
        let nonce = random_bytes::<NONCE_LENGTH>();
        let payload = Payload { msg: plaintext, aad: associated };
        let ciphertext = self.cipher().encrypt(&nonce.into(), payload).expect("far below GCM's 64 GiB limit");
        [&nonce[..], &ciphertext].concat()
    }

    pub fn open(&self, sealed: &[u8], associated: &[u8]) -> Option<Secret> {
        let (&nonce, ciphertext) = sealed.split_first_chunk::<NONCE_LENGTH>()?;
        let payload = Payload { msg: ciphertext, aad: associated };
        self.cipher().decrypt(&nonce.into(), payload).ok().map(Secret::from)
    }

    fn cipher(&self) -> Aes256Gcm {
        Aes256Gcm::new_from_slice(self.0.expose()).expect("the length is checked when a key is made")
    }
}

impl TryFrom<Secret> for Key {
    type Error = &'static str;

    fn try_from(secret: Secret) -> Result<Self, Self::Error> {
        if secret.expose().len() == LENGTH { Ok(Self(secret)) } else { Err("a vault key is 32 bytes") }
    }
}
