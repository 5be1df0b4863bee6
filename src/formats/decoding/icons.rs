//! The icons inside exports. One that cannot be read is left out, and the account still counts.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use sha2::{Digest, Sha256};

use super::{crypto, svg};
use crate::account::Logo;

/// Enough for thousands of real icons, and an end to a file of huge ones.
const TIME_ALLOWED: Duration = Duration::from_secs(10);

#[derive(Default)]
pub struct Icons {
    seen: HashMap<[u8; 32], Option<Logo>>,
    spent: Duration,
    pub left_out: usize,
}

impl Icons {
    pub fn read(&mut self, base64: &str) -> Option<Logo> {
        if base64.is_empty() {
            return None;
        }
        let logo = self.seen.entry(Sha256::digest(base64).into()).or_insert_with(|| {
            let start = Instant::now();
            let bytes = if self.spent < TIME_ALLOWED { crypto::base64(base64).ok()? } else { return None };
            let logo = Logo::from_picture(&bytes)
                .or_else(|| crate::util::panics::contained(|| svg::draw_icon(&bytes))?);
            self.spent += start.elapsed();
            logo
        });
        self.left_out += usize::from(logo.is_none());
        logo.clone()
    }
}
