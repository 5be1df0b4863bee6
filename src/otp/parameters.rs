//! Code parameters that cannot hold a value which would break the computation.

use std::fmt;
use std::num::NonZeroU32;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("otp-unsupported-algorithm"))]
    Algorithm,
    #[error("{}", t!("otp-digits-out-of-range"))]
    Digits,
    #[error("{}", t!("otp-period-out-of-range"))]
    Period,
    #[error("{}", t!("otp-counter-out-of-range"))]
    Counter,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
pub enum Algorithm {
    #[default]
    Sha1,
    Sha256,
    Sha512,
    /// Mobile-OTP's, which no other kind can choose.
    #[serde(skip_deserializing)]
    Md5,
}

impl Algorithm {
    pub const ALL: [Self; 3] = [Self::Sha1, Self::Sha256, Self::Sha512];
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Sha1 => "SHA1",
            Self::Sha256 => "SHA256",
            Self::Sha512 => "SHA512",
            Self::Md5 => "MD5",
        })
    }
}

impl FromStr for Algorithm {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let name = text.trim().to_ascii_uppercase().replace(['-', '_'], "");
        // Java servers write HmacSHA1, and some versions of Ente Auth Algorithm.sha1.
        let name = name.strip_prefix("HMAC").or(name.strip_prefix("ALGORITHM.")).unwrap_or(&name);
        Self::ALL.into_iter().find(|algorithm| algorithm.to_string() == name).ok_or(Error::Algorithm)
    }
}

/// The length of a code, from 1 to 10.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "u8")]
pub struct Digits(u8);

impl Digits {
    pub const EIGHT: Self = Self(8);

    pub fn get(self) -> u8 {
        self.0
    }
}

impl Default for Digits {
    fn default() -> Self {
        Self(6)
    }
}

impl TryFrom<u8> for Digits {
    type Error = Error;

    fn try_from(digits: u8) -> Result<Self, Error> {
        if (1..=10).contains(&digits) { Ok(Self(digits)) } else { Err(Error::Digits) }
    }
}

impl FromStr for Digits {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.trim().parse::<u8>().map_err(|_| Error::Digits)?.try_into()
    }
}

/// How many seconds a time-based code lasts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Period(NonZeroU32);

impl Period {
    pub const MOTP: Self = Self(NonZeroU32::new(10).unwrap());

    pub fn seconds(self) -> u64 {
        self.0.get().into()
    }

    pub fn step(self, time: u64) -> u64 {
        time / self.seconds()
    }

    /// From `seconds()` at the start of a step down to 1.
    pub fn remaining(self, time: u64) -> u64 {
        self.seconds() - time % self.seconds()
    }
}

impl Default for Period {
    fn default() -> Self {
        Self(const { NonZeroU32::new(30).unwrap() })
    }
}

impl FromStr for Period {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.trim().parse().map(Self).map_err(|_| Error::Period)
    }
}

pub fn parse_counter(text: &str) -> Result<u64, Error> {
    text.trim().parse().map_err(|_| Error::Counter)
}
