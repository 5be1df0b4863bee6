//! A process that clears our secret from the clipboard if we are killed. GNOME would go on offering a copy of it.
//!
//! It gets the secret on standard input, whose end tells it that we have gone.

use std::io::{self, Write};
use std::path::Path;
use std::process::{Child, Stdio};
use std::thread;

use super::{RETRY_INTERVAL, State};
use crate::desktop::{Error, detached};
use crate::util::files::{self, MIB};
use crate::util::secret::SecretText;

pub const COMMAND: &str = "watch-clipboard";
/// The desktop takes a moment to put its copy in the place of ours.
const LOOKS: usize = 12;

/// Ends the process when dropped.
pub(super) struct Watchdog(Child);

impl Watchdog {
    pub fn start(secret: &SecretText) -> Option<Self> {
        let mut watchdog = Self(detached::command().ok()?.arg(COMMAND).stdin(Stdio::piped()).spawn().ok()?);
        watchdog.0.stdin.as_mut()?.write_all(secret.expose().as_bytes()).ok()?;
        Some(watchdog)
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

pub fn run() -> Result<(), Error> {
    let secret = files::read_from(io::stdin(), Path::new("-"), 0, MIB)?;
    let mut state = State::default();
    state.handle()?;
    state.copied = Some((String::from_utf8_lossy(&secret).as_ref().into(), None));
    for _ in 0..LOOKS {
        if state.holds_ours() == Some(true) {
            break;
        }
        thread::sleep(RETRY_INTERVAL);
    }
    state.clear_before_ending();
    Ok(())
}
