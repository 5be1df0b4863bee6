//! Quick lock: the vault can be unlocked with a PIN or the system's own check, until that expires.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::{App, Error};
use crate::desktop::stash::Stash;
use crate::util::secret::{Secret, SecretText};
use crate::vault::{self, QuickUnlock, Unwrapper, Vault};

const TRIES: u8 = 3;
const LIFETIME: u64 = 8 * 3600;

/// Dropping it is the full lock.
pub struct QuickLock {
    pub unwrapper: Unwrapper,
    wrapped: Stash,
    since: u64,
    tries_left: Cell<u8>,
    is_spent: Arc<AtomicBool>,
}

/// One try, to be made off the window's thread.
struct Attempt {
    unwrapper: Unwrapper,
    wrapped: Option<Secret>,
    pin: Option<SecretText>,
    tries_left: u8,
    is_spent: Arc<AtomicBool>,
}

impl QuickLock {
    pub fn new(vault: &Vault, ways: &QuickUnlock, now: u64) -> Option<Self> {
        let (unwrapper, wrapped) = ways.is_on().then(|| vault.wrap_key(ways))?;
        Some(Self {
            unwrapper,
            wrapped: Stash::new(wrapped),
            since: now,
            tries_left: Cell::new(TRIES),
            is_spent: Arc::default(),
        })
    }

    /// A clock that was set back by over a minute ends it too, as its age is then unknown.
    pub fn is_over(&self, now: u64) -> bool {
        self.is_spent.load(Ordering::SeqCst)
            || !(self.since.saturating_sub(60)..self.since + LIFETIME).contains(&now)
    }

    pub fn takes_pin(&self) -> bool {
        self.unwrapper.takes_pin()
    }

    pub fn takes_system_check(&self) -> bool {
        self.unwrapper.by_system
    }

    /// With no PIN, by the system's check. A PIN's try is spent before its outcome is known.
    fn attempt(&self, pin: Option<SecretText>) -> Attempt {
        let had = self.tries_left.get();
        self.tries_left.set(had.saturating_sub(pin.is_some().into()));
        let wrapped = if had > 0 { self.wrapped.read() } else { None };
        Attempt {
            unwrapper: self.unwrapper.clone(),
            wrapped,
            pin,
            tries_left: self.tries_left.get(),
            is_spent: self.is_spent.clone(),
        }
    }
}

impl App {
    /// The work of unlocking with what was typed into a field for the PIN. What cannot be a PIN is tried as the
    /// password, and nothing at all asks the system.
    pub fn unlock_quickly(
        &self,
        lock: Option<&QuickLock>,
        typed: SecretText,
        can_check_user: bool,
    ) -> impl FnOnce() -> Result<Vault, Error> + use<> {
        let attempt = match lock {
            Some(lock) if typed.is_empty() && can_check_user && lock.takes_system_check() => {
                Some(lock.attempt(None))
            }
            Some(lock) if vault::is_pin(&typed) && lock.takes_pin() => {
                Some(lock.attempt(Some(typed.clone())))
            }
            _ => None,
        };
        let app = self.clone();
        move || match attempt {
            Some(attempt) => attempt.make(&app),
            None => app.unlock(typed),
        }
    }
}

impl Attempt {
    /// The device key stays out of the keyring, since only the password puts it back.
    fn make(self, app: &App) -> Result<Vault, Error> {
        if self.pin.is_none() && !app.desktop.check_user()? {
            return Err(Error::UserNotConfirmed);
        }
        let open = |wrapped| self.unwrapper.open(&app.store, wrapped, self.pin.as_ref());
        let last_error = match self.wrapped.as_ref().map(open) {
            Some(Ok(Some(vault))) => return Ok(vault),
            Some(Ok(None)) if self.tries_left > 0 => {
                return Err(Error::WrongPin { tries_left: self.tries_left });
            }
            Some(Ok(None)) | None => Error::OutOfTries,
            Some(Err(error)) if self.tries_left == 0 || matches!(error, vault::Error::Rekeyed) => {
                error.into()
            }
            Some(Err(error)) => return Err(error.into()),
        };
        self.is_spent.store(true, Ordering::SeqCst);
        Err(last_error)
    }
}
