//! Other people's decoders panic on some input. That only means "cannot be read", and is not printed.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

pub fn contained<T>(attempt: impl FnOnce() -> T) -> Option<T> {
    thread_local!(static CONTAINING: Cell<bool> = const { Cell::new(false) });
    static QUIET_HOOK: Once = Once::new();
    QUIET_HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !CONTAINING.get() {
                report(info);
            }
        }));
    });
    let outer = CONTAINING.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(attempt)).ok();
    CONTAINING.set(outer);
    outcome
}
