use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::Error;

/// Seconds to add to the clock before a code is made.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]

pub struct TimeOffset(i64);

impl TimeOffset {
    const LARGEST: u64 = 48 * 3600;

    pub fn seconds(self) -> i64 {
        self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl TryFrom<i64> for TimeOffset {
    type Error = Error;

    fn try_from(seconds: i64) -> Result<Self, Error> {
        if seconds.unsigned_abs() <= Self::LARGEST { Ok(Self(seconds)) } else { Err(Error::BadTimeOffset) }
    }
}

impl FromStr for TimeOffset {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.trim().replace('−', "-") {
            text if text.is_empty() => Ok(Self(0)),
            text => text.parse::<i64>().map_err(|_| Error::BadTimeOffset)?.try_into(),
        }
    }
}
