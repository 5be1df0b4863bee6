//! The time by the last server that replied.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;

use url::Url;

use super::{Reply, host};

#[derive(Debug, Clone, Default)]
pub struct ServerTime(Arc<Mutex<Option<(String, u64, Instant)>>>);

impl ServerTime {
    pub(super) fn record(&self, url: &Url, reply: &Reply) {
        // A cache passes on the date of the reply that it stored.
        let age = reply.header("age").and_then(|age| age.parse::<u32>().ok()).unwrap_or(0);
        if let Some(date) = reply.date() {
            *self.0.lock().unwrap_or_else(PoisonError::into_inner) =
                Some((host(url), date + u64::from(age), Instant::now()));
        }
    }

    /// The server, and what its clock shows now. It is told once, since our own count stops during sleep.
    pub fn take(&self) -> Option<(String, u64)> {
        let (host, date, heard_at) = self.0.lock().unwrap_or_else(PoisonError::into_inner).take()?;
        Some((host, date + heard_at.elapsed().as_secs()))
    }
}
