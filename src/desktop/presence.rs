//! Whether the user is at the desk, as far as the screen lock and sleep tell.

use std::fs::File;
use std::sync::Arc;

#[derive(Debug, Clone)]
pub enum Presence {
    /// The screen is locked, or the machine is about to sleep.
    Left(SleepDelay),
    /// The machine is awake and its screen is unlocked again.
    Returned,
}

/// Holds up a sleep until its last clone is dropped. The default holds up nothing.
#[derive(Debug, Clone, Default)]
pub struct SleepDelay {
    pub(super) _inhibitor: Option<Arc<File>>,
}
