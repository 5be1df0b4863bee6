//! An offset that the clock check set. It makes up for a wrong clock, so it has to go when the clock is put right.
//!
//! Setting the clock moves the time at which the computer seems to have started, and by that it is noticed.

use serde::{Deserialize, Serialize};

use super::HARMLESS_SECONDS;
use crate::account::TimeOffset;
use crate::desktop::Boot;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Correction {
    pub offset: TimeOffset,
    /// By how many seconds the check may have been off.
    margin: u64,
    boot: Boot,
    /// The system said that its clock was not synchronised.
    pub was_unsynchronised: bool,
    /// The clock may have been set while we could not see it.
    pub is_unsure: bool,
}

impl Correction {
    pub fn new(offset: TimeOffset, margin: u64, boot: Boot, was_unsynchronised: bool) -> Self {
        Self { offset, margin, boot, was_unsynchronised, is_unsure: false }
    }

    /// What it has become, now that the computer seems to have started as `boot` says. `None` if the clock is right.
    pub fn followed(&self, boot: Boot) -> Option<Self> {
        let offset = self.offset.seconds();
        let step = boot.time - self.boot.time;
        let has_restarted = boot.id != self.boot.id;
        let rest = offset - step;
        if !has_restarted && step.unsigned_abs() <= HARMLESS_SECONDS {
            return Some(self.clone());
        }
        if !has_restarted && rest.unsigned_abs() <= self.margin && rest.abs() < offset.abs() {
            return None;
        }
        // Where a start has no id, a restart looks like a step.
        if has_restarted || boot.id.is_none() {
            return Some(Self { boot, is_unsure: true, ..self.clone() });
        }
        // A step away from the right time may also be a virtual machine that was paused.
        let is_unsure = self.is_unsure || rest.abs() > offset.abs();
        Some(Self { offset: rest.try_into().ok()?, boot, is_unsure, ..self.clone() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_offset_follows_the_clock() {
        let boot = |id: Option<&str>, time| Boot { id: id.map(Into::into), time };
        let (same, other) = (Some("same"), Some("other"));
        let cases: [(i64, _, _, _); _] = [
            (300, [same, same], 1, Some((300, false))),
            (300, [same, same], 300, None),
            (300, [same, same], 322, None),
            (-7200, [same, same], -7190, None),
            (30, [same, same], 41, None),
            (60, [same, same], 20, None),
            (3900, [same, same], 3600, Some((300, false))),
            (300, [same, same], -3600, Some((3900, true))),
            (300, [same, same], 40_000_000, None),
            (300, [same, other], 300, Some((300, true))),
            (300, [None, None], 300, None),
            (300, [None, None], 90_000, Some((300, true))),
        ];
        for (offset, ids, step, expected) in cases {
            let correction = Correction::new(offset.try_into().unwrap(), 60, boot(ids[0], 1000), false);
            let followed = correction.followed(boot(ids[1], 1000 + step));
            assert_eq!(followed.map(|it| (it.offset.seconds(), it.is_unsure)), expected, "{offset} {step}");
        }
    }
}
