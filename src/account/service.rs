//! The accounts of the Services pane.

use serde::{Deserialize, Serialize};
use url::Url;

use super::{Id, Unknown};
use crate::otp::Algorithm;
use crate::util::secret::{Secret, SecretText};

/// A user at a Tinyauth login server.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Tinyauth {
    pub url: Url,
    pub allow_http: bool,
    pub user: String,
    pub password: SecretText,
    /// The TOTP account that supplies the code.
    pub totp: Option<Id>,
    pub cookie: Option<Cookie>,
    /// The last attempt failed. Failures lock the owner out, so only the user may try again.
    pub refused: bool,
    /// Unix time, as the server last told us.
    pub locked_until: Option<u64>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Cookie {
    pub name: String,
    pub value: SecretText,
    /// Without one, it is for the server's host alone.
    pub domain: Option<String>,
    pub secure: bool,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// One user's entry of one type at an Authen server.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Authen {
    pub url: Url,
    pub allow_http: bool,
    /// Empty for a single-tenant server.
    pub project: String,
    pub user_id: String,
    #[serde(rename = "type")]
    pub entry_type: String,
    pub key: AuthenKey,
    /// Every other key that it has had or was about to get, the latest first. A change may have got lost either way.
    pub other_keys: Vec<AuthenKey>,
    /// The TOTP accounts that hold the confirmed secret and the pending one.
    pub totp: Option<Id>,
    pub pending_totp: Option<Id>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct AuthenKey {
    pub secret: Secret,
    /// How it came from a password, which is not kept.
    pub scrypt: Option<Scrypt>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Scrypt {
    /// In hex.
    pub salt: String,
    pub n: u64,
    pub r: u32,
    pub p: u32,
}

/// An access key for Titan's API.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Titan {
    pub key_id: String,
    pub secret: Secret,
    pub algorithm: Algorithm,
    #[serde(flatten)]
    pub unknown: Unknown,
}

impl Authen {
    pub fn keys(&self) -> impl Iterator<Item = &AuthenKey> {
        std::iter::once(&self.key).chain(&self.other_keys)
    }

    /// Keeps a key without yet using it.
    pub fn remember_key(&mut self, key: &AuthenKey) {
        if self.key != *key {
            self.other_keys.retain(|other| other != key);
            self.other_keys.insert(0, key.clone());
        }
    }

    pub fn use_key(&mut self, key: &AuthenKey) {
        let earlier = std::mem::replace(&mut self.key, key.clone());
        self.other_keys.retain(|other| other != key);
        self.remember_key(&earlier);
    }
}
