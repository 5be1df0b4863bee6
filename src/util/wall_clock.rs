//! The date and time. chrono's own `now` panics on a clock that is set before 1970.

use std::time::SystemTime;

use chrono::{DateTime, Local, Utc};

pub fn utc() -> DateTime<Utc> {
    SystemTime::now().into()
}

pub fn local() -> DateTime<Local> {
    utc().into()
}

pub fn unix() -> u64 {
    utc().timestamp().try_into().unwrap_or(0)
}
