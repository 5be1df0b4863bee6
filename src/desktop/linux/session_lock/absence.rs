//! The reasons to take the user for away. They have returned when the last one ends.

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reason {
    Sleep,
    /// logind has asked for a lock. It seldom says when that is over.
    LockRequest,
    LockedHint,
    ScreenSaver,
    Locker,
}

#[derive(Default)]
pub struct Absence(Vec<Reason>);

impl Absence {
    pub fn has(&self, reason: Reason) -> bool {
        self.0.contains(&reason)
    }

    pub fn begin(&mut self, reason: Reason) {
        if !self.has(reason) {
            self.0.push(reason);
        }
    }

    /// Returns whether the user has just returned.
    pub fn end(&mut self, reason: Reason) -> bool {
        if !self.has(reason) {
            return false;
        }
        // The end of a lock is also the end of the request for it.
        self.0.retain(|&other| other != reason && (other != Reason::LockRequest || reason == Reason::Sleep));
        self.0.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::Reason::*;
    use super::*;

    /// Which of the ends is a return.
    fn returns<const N: usize>(begun: &[Reason], ended: [Reason; N]) -> [bool; N] {
        let mut absence = Absence::default();
        begun.iter().for_each(|&reason| absence.begin(reason));
        ended.map(|reason| absence.end(reason))
    }

    #[test]
    fn waking_behind_a_locked_screen_is_no_return() {
        for lock in [LockRequest, LockedHint, ScreenSaver, Locker] {
            assert_eq!(returns(&[lock, Sleep], [Sleep, lock]), [false, true], "{lock:?}");
            assert_eq!(returns(&[lock, Sleep], [lock, Sleep]), [false, true], "{lock:?}");
        }
    }

    #[test]
    fn an_inactive_screen_saver_does_not_overrule_a_lock() {
        for lock in [LockedHint, Locker] {
            assert_eq!(returns(&[ScreenSaver, lock], [ScreenSaver, lock]), [false, true], "{lock:?}");
        }
    }

    #[test]
    fn a_request_lasts_until_a_lock_has_come_and_gone() {
        assert_eq!(returns(&[LockRequest], [ScreenSaver, Locker]), [false, false]);
        assert_eq!(returns(&[LockRequest, Locker], [Locker]), [true]);
    }

    #[test]
    fn the_user_returns_once() {
        assert_eq!(returns(&[Sleep, Sleep], [Sleep, Sleep, ScreenSaver]), [true, false, false]);
    }
}
