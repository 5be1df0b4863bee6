//! What the portable crates leave out on Windows.

#![expect(unsafe_code, reason = "these are calls to the window manager")]

use std::num::NonZeroIsize;

use iced::window::raw_window_handle::{
    DisplayHandle, HandleError, HasDisplayHandle, HasWindowHandle, Win32WindowHandle, WindowHandle,
};
use windows_sys::Win32::UI::HiDpi::{
    DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2, SetProcessDpiAwarenessContext,
};
use windows_sys::Win32::UI::WindowsAndMessaging::{GetForegroundWindow, GetWindowThreadProcessId};

/// winit does this for the window. A command that did not would get a scaled monitor's picture cut short.
pub fn use_real_pixels() {
    // SAFETY: it takes a constant, and fails harmlessly if the choice has been made.
    unsafe { SetProcessDpiAwarenessContext(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2) };
}

/// The window in front, where that is ours. A file dialog that it owns cannot open behind it.
pub struct OwnWindow(NonZeroIsize);

impl OwnWindow {
    pub fn in_front() -> Option<Self> {
        let mut process = 0;
        // SAFETY: the pointer is to a local, and a handle that has gone only makes the call fail.
        let window = unsafe {
            let window = GetForegroundWindow();
            GetWindowThreadProcessId(window, &mut process);
            window
        };
        if process == std::process::id() { NonZeroIsize::new(window as isize).map(Self) } else { None }
    }
}

impl HasWindowHandle for OwnWindow {
    fn window_handle(&self) -> Result<WindowHandle<'_>, HandleError> {
        // SAFETY: Windows checks a window's handle at each use.
        Ok(unsafe { WindowHandle::borrow_raw(Win32WindowHandle::new(self.0).into()) })
    }
}

impl HasDisplayHandle for OwnWindow {
    fn display_handle(&self) -> Result<DisplayHandle<'_>, HandleError> {
        Ok(DisplayHandle::windows())
    }
}
