use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Id, Unknown};
use crate::util::secret::Secret;

/// What a TInyAuth keyfile holds, whichever layout it came in.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Keyfile {
    /// The token: opaque bytes that only the server can check.
    pub secret: Secret,
    pub user: User,
    /// The TOTP account that supplies the one-time code.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub totp: Option<Id>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// The earliest keyfiles name their user, and later ones have a number.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(untagged)]
pub enum User {
    Id(u64),
    Name(String),
}

impl Keyfile {
    pub fn new(user: User, secret: Secret) -> Self {
        Self { secret, user, totp: None, unknown: Unknown::default() }
    }
}

impl fmt::Display for User {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Id(id) => id.fmt(f),
            Self::Name(name) => name.fmt(f),
        }
    }
}
