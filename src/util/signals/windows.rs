//! Catching Ctrl+C, Ctrl+Break and the closing of the console.

use std::sync::Once;

use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;

#[expect(unsafe_code, reason = "signal-hook does not hear of a console that closes")]
pub fn catch() {
    /// Runs on a thread of its own. Its answer lets the next handler end the process.
    extern "system" fn handle(_event: u32) -> i32 {
        drop(super::clean_up());
        0
    }
    static ONCE: Once = Once::new();
    // SAFETY: the handler is a function, which lasts as long as the process.
    ONCE.call_once(|| _ = unsafe { SetConsoleCtrlHandler(Some(handle), 1) });
}

/// The handler ends the process by itself.
pub fn end_if_caught() {}
