//! Notices that the machine has slept, and that the screen is locked.

use std::time::{Duration, SystemTime};

use futures_util::{Stream, stream};

#[cfg(target_os = "macos")]
use super::macos::is_screen_locked;
use crate::desktop::presence::Presence;

const INTERVAL: Duration = Duration::from_secs(3);
/// A pause this much longer than was asked for was a sleep.
const SLEEP: Duration = Duration::from_secs(60);

/// Yields each time the user leaves, and when they return if the system says that the screen is unlocked.
pub fn events() -> impl Stream<Item = Presence> {
    stream::unfold(false, |is_away| async move {
        loop {
            match (is_away, is_screen_locked()) {
                (false, Some(true)) => return Some((Presence::Left(Default::default()), true)),
                (true, Some(false)) => return Some((Presence::Returned, false)),
                _ => {}
            }
            let before = SystemTime::now();
            tokio::time::sleep(INTERVAL).await;
            if before.elapsed().is_ok_and(|paused| paused > SLEEP) {
                return Some((Presence::Left(Default::default()), true));
            }
        }
    })
}

#[cfg(windows)]
#[expect(unsafe_code, reason = "no crate that we use asks the session manager")]
fn is_screen_locked() -> Option<bool> {
    use windows_sys::Win32::System::RemoteDesktop::*;
    let mut buffer = std::ptr::null_mut();
    let mut length = 0;
    // SAFETY: on success the buffer holds `length` bytes, which we check, read as the documented type and free once.
    unsafe {
        if WTSQuerySessionInformationW(
            WTS_CURRENT_SERVER_HANDLE,
            WTS_CURRENT_SESSION,
            WTSSessionInfoEx,
            &mut buffer,
            &mut length,
        ) == 0
        {
            return None;
        }
        let info = (length as usize >= size_of::<WTSINFOEXW>())
            .then(|| buffer.cast::<WTSINFOEXW>().read_unaligned());
        WTSFreeMemory(buffer.cast());
        match info.filter(|info| info.Level == 1)?.Data.WTSInfoExLevel1.SessionFlags as u32 {
            WTS_SESSIONSTATE_LOCK => Some(true),
            WTS_SESSIONSTATE_UNLOCK => Some(false),
            _ => None,
        }
    }
}

/// These systems keep their tray through a lock, so nothing needs to know.
pub fn screen_is_locked() -> bool {
    false
}
