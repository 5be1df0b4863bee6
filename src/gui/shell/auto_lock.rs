//! What the automatic locks remember: when the user was last active, and why the vault is locked.

use std::cell::Cell;

pub struct AutoLock {
    /// Set while events pass, without a message for each movement of the mouse.
    last_activity: Cell<u64>,
    has_fired: bool,
    /// Only the screen lock or sleep has locked the vault.
    awaits_return: bool,
}

impl AutoLock {
    pub fn new(now: u64) -> Self {
        Self { last_activity: Cell::new(now), has_fired: false, awaits_return: false }
    }

    pub fn note_activity(&self, now: u64) {
        self.last_activity.set(now);
    }

    /// A clock that was set back counts too, or it would put off the lock.
    pub fn is_overdue(&self, now: u64, idle_seconds: u64) -> bool {
        now.abs_diff(self.last_activity.get()) >= idle_seconds
    }

    /// Whether it has locked an open vault since the app started.
    pub fn has_fired(&self) -> bool {
        self.has_fired
    }

    pub fn note_idle_lock(&mut self) {
        self.has_fired = true;
    }

    pub fn note_user_left(&mut self, is_remembered: bool) {
        self.has_fired |= !is_remembered;
        self.awaits_return = true;
    }

    /// Any other lock outlasts the user's return.
    pub fn note_lasting_lock(&mut self) {
        self.awaits_return = false;
    }

    /// Whether the keyring may now open the vault again.
    pub fn note_user_returned(&mut self) -> bool {
        std::mem::take(&mut self.awaits_return)
    }
}

#[cfg(test)]
mod tests {
    use super::AutoLock;

    #[test]
    fn idle_time_counts_from_the_last_activity_in_both_directions() {
        let lock = AutoLock::new(0);
        lock.note_activity(1000);
        assert_eq!([1299, 1300, 700].map(|now| lock.is_overdue(now, 300)), [false, true, true]);
    }

    #[test]
    fn returning_undoes_only_the_lock_of_leaving_and_only_once() {
        let mut lock = AutoLock::new(0);
        lock.note_user_left(true);
        assert_eq!([lock.note_user_returned(), lock.note_user_returned()], [true, false]);
        lock.note_user_left(true);
        lock.note_lasting_lock();
        assert!(!lock.note_user_returned());
    }
}
