//! Notices that the machine has slept, and on Windows that the screen is locked.

use std::time::{Duration, SystemTime};

use futures_util::{Stream, stream};

use crate::desktop::presence::Presence;

const INTERVAL: Duration = Duration::from_secs(3);
/// A pause this much longer than was asked for was a sleep.
const SLEEP: Duration = Duration::from_secs(60);

/// Yields each time the user leaves.
pub fn events() -> impl Stream<Item = Presence> {
    stream::unfold(false, |mut is_locked| async move {
        loop {
            let before = SystemTime::now();
            tokio::time::sleep(INTERVAL).await;
            let was_locked = std::mem::replace(&mut is_locked, is_screen_locked());
            if before.elapsed().is_ok_and(|paused| paused > SLEEP) || (is_locked && !was_locked) {
                return Some((Presence::Left(Default::default()), is_locked));
            }
        }
    })
}

#[cfg(windows)]
#[expect(unsafe_code, reason = "no crate that we use asks the session manager")]
fn is_screen_locked() -> bool {
    use windows_sys::Win32::System::RemoteDesktop::*;
    let (mut buffer, mut length) = (std::ptr::null_mut(), 0);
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
            return false;
        }
        let info = (length as usize >= size_of::<WTSINFOEXW>())
            .then(|| buffer.cast::<WTSINFOEXW>().read_unaligned());
        WTSFreeMemory(buffer.cast());
        info.is_some_and(|info| {
            info.Level == 1 && info.Data.WTSInfoExLevel1.SessionFlags == WTS_SESSIONSTATE_LOCK as i32
        })
    }
}

#[cfg(not(windows))]
fn is_screen_locked() -> bool {
    false
}

/// These systems keep their tray through a lock, so nothing needs to know.
pub fn screen_is_locked() -> bool {
    false
}
