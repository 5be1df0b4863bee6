//! Whether the process has a reason to go on while it has no window.

const TRAY_PATIENCE_SECONDS: u64 = 15;

#[derive(Default)]
pub struct Lifetime {
    /// The panel may start after us, or restart. At this time we give up on it.
    tray_due_at: Option<u64>,
    /// Only the browser wanted us, so with no tray there is no call for a window.
    is_only_for_browser: bool,
    /// The window was closed with no tray. We stay only for the bridge, or our code on the clipboard.
    is_leaving: bool,
}

/// What to do about a tray that has not come.
#[derive(Debug, PartialEq)]
pub enum WithoutTray {
    ShowWindow,
    Leave,
}

impl Lifetime {
    pub fn wait_for_tray(&mut self, now: u64) {
        self.tray_due_at = Some(now + TRAY_PATIENCE_SECONDS);
    }

    pub fn stay_for_browser(&mut self, now: u64) {
        self.is_only_for_browser = true;
        self.wait_for_tray(now);
    }

    /// Each call of the browser's buys an app that would otherwise end a little more time.
    pub fn note_browser_call(&mut self, now: u64) {
        if self.is_leaving || self.is_only_for_browser {
            self.stay_for_browser(now);
        }
    }

    pub fn waits_for_tray(&self) -> bool {
        self.tray_due_at.is_some()
    }

    /// The user has a way to reach the app.
    pub fn stop_waiting(&mut self) {
        self.tray_due_at = None;
        self.is_only_for_browser = false;
    }

    /// `None` while there is still hope. `is_held_up` starts the wait afresh, as does a clock that was set back.
    pub fn give_up_on_tray(&mut self, now: u64, is_held_up: bool) -> Option<WithoutTray> {
        let due = self.tray_due_at?;
        if is_held_up || due > now + TRAY_PATIENCE_SECONDS {
            self.wait_for_tray(now);
            return None;
        }
        if now < due {
            return None;
        }
        let outcome = if self.is_only_for_browser { WithoutTray::Leave } else { WithoutTray::ShowWindow };
        self.stop_waiting();
        Some(outcome)
    }

    pub fn leave(&mut self) {
        self.is_leaving = true;
    }

    pub fn is_leaving(&self) -> bool {
        self.is_leaving
    }

    /// Returns whether it was leaving.
    pub fn stay(&mut self) -> bool {
        std::mem::take(&mut self.is_leaving)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn with_no_tray_the_window_opens_once_unless_the_wait_was_held_up() {
        let mut lifetime = Lifetime::default();
        lifetime.wait_for_tray(100);
        let outcomes = [(114, false), (115, true), (129, false), (130, false), (999, false)]
            .map(|(now, is_held_up)| lifetime.give_up_on_tray(now, is_held_up));
        assert_eq!(outcomes, [None, None, None, Some(WithoutTray::ShowWindow), None]);
    }

    #[test]
    fn an_app_that_only_the_browser_wanted_leaves_when_the_calls_stop() {
        let mut lifetime = Lifetime::default();
        lifetime.stay_for_browser(100);
        lifetime.note_browser_call(110);
        assert_eq!(
            [120, 125].map(|now| lifetime.give_up_on_tray(now, false)),
            [None, Some(WithoutTray::Leave)]
        );
    }
}
