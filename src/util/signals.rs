//! Cleaning up before an interrupt, a hang-up or a request to terminate ends the process.

#[cfg_attr(unix, path = "signals/unix.rs")]
#[cfg_attr(windows, path = "signals/windows.rs")]
mod system;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use self::system::end_if_caught;
#[cfg(unix)]
pub use self::system::leave_to_caller;

type Action = Arc<dyn Fn() + Send + Sync>;

static ACTIONS: Mutex<Vec<Action>> = Mutex::new(Vec::new());
/// Whether `ACTIONS` is empty, for a signal handler, which cannot take a lock.
static HAS_NO_ACTIONS: AtomicBool = AtomicBool::new(true);

/// What to do if a signal ends the process before this is dropped.
#[must_use]
pub struct Cleanup(Action);

impl Cleanup {
    /// `action` may run on any thread. Signals are left alone until the first call.
    pub fn new(action: impl Fn() + Send + Sync + 'static) -> Self {
        system::catch();
        let (action, mut actions): (Action, _) = (Arc::new(action), actions());
        actions.push(action.clone());
        HAS_NO_ACTIONS.store(false, Ordering::SeqCst);
        Self(action)
    }
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        // Or this thread could finish the command as if no signal had come.
        end_if_caught();
        let mut actions = actions();
        actions.retain(|action| !Arc::ptr_eq(action, &self.0));
        HAS_NO_ACTIONS.store(actions.is_empty(), Ordering::SeqCst);
    }
}

fn actions() -> MutexGuard<'static, Vec<Action>> {
    ACTIONS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// No other thread can begin what would need cleaning up while the result is held.
fn clean_up() -> impl Sized {
    let actions = actions();
    actions.iter().for_each(|action| action());
    actions
}
