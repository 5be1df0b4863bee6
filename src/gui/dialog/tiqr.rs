//! The Tiqr dialogs.

mod approval;
mod details;
mod enrol;

use std::time::Duration;

pub use self::approval::Approval;
pub use self::details::Details;
pub use self::enrol::Enrol;
use crate::gui::Context;

const SETTLING_TIME: Duration = Duration::from_millis(500);

/// Ignores consent for a moment, so that a click or key meant for another window cannot give it.
struct Consent {
    counts_from: Duration,
}

impl Consent {
    fn asked(context: &Context) -> Self {
        Self { counts_from: context.app.desktop.now() + SETTLING_TIME }
    }

    /// Someone filling in a form elsewhere presses Tab and Enter soon after their letters.
    fn put_off(&mut self, context: &Context) {
        self.counts_from = context.app.desktop.now() + 4 * SETTLING_TIME;
    }

    fn counts(&self, context: &Context) -> bool {
        let wait = self.counts_from.saturating_sub(context.app.desktop.now());
        // A longer wait than we ever ask for means that the clock was set back.
        wait.is_zero() || wait > 4 * SETTLING_TIME
    }
}
