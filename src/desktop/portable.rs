//! The back ends for Windows and macOS, from crates that serve both. [`super::linux`] has the same names.

pub mod autostart;
pub mod hotkey;
#[cfg(target_os = "macos")]
pub mod macos;
pub mod main_thread;
pub mod screen;
pub mod session_lock;
pub mod tray;
pub mod typing;
#[cfg(windows)]
mod windows;

use super::Error;

/// Neither Windows Hello nor Touch ID is used.
pub mod user_check {
    pub fn is_possible() -> bool {
        false
    }

    pub fn check() -> Result<bool, super::Error> {
        Err(super::Error::NoUserCheck)
    }
}

/// Windows and macOS always have a tray, shortcuts and screenshots.
pub mod services {
    pub fn check(_: crate::desktop::Service) -> Result<(), super::Error> {
        Ok(())
    }
}

/// The installer and the app's bundle see to that.
pub mod menu_entry {
    pub fn is_missing() -> bool {
        false
    }

    pub fn add() -> Result<(), super::Error> {
        Ok(())
    }
}

pub mod printing {
    pub fn print(_: &str, _: &crate::util::secret::Secret) -> Result<(), super::Error> {
        Err(super::Error::NoPrinting)
    }
}

/// Only Wayland needs tokens.
pub mod activation {
    pub fn offer(_: Option<String>) {}

    pub fn token_of_launch() -> Option<String> {
        None
    }

    pub fn activate(_: &dyn iced::window::Window) -> Option<()> {
        None
    }

    pub fn finish_launch() -> Option<()> {
        None
    }
}

/// The toolkit follows these systems by itself.
pub mod appearance {
    pub fn start_asking() {}

    pub fn is_dark() -> Option<bool> {
        None
    }

    pub fn changes() -> impl futures_util::Stream<Item = bool> {
        futures_util::stream::empty()
    }
}

pub mod camera {
    use crate::desktop::Error;
    use crate::desktop::camera::{Camera, Feed};

    pub fn list() -> Result<Vec<Camera>, Error> {
        Err(Error::NoCamera)
    }

    pub fn open(_: &std::path::Path) -> Result<Box<dyn Feed>, Error> {
        Err(Error::NoCamera)
    }
}

pub mod clock {
    /// In seconds. On macOS this clock counts the time asleep.
    #[cfg(target_os = "macos")]
    pub fn uptime() -> i64 {
        rustix::time::clock_gettime(rustix::time::ClockId::Monotonic).tv_sec
    }

    /// In seconds, with the time asleep.
    #[cfg(windows)]
    #[allow(unsafe_code)]
    pub fn uptime() -> i64 {
        // SAFETY: the call takes nothing and cannot fail.
        let milliseconds = unsafe { windows_sys::Win32::System::SystemInformation::GetTickCount64() };
        (milliseconds / 1000) as i64
    }

    pub fn boot_id() -> Option<String> {
        None
    }

    /// Neither system tells an ordinary program.
    pub fn is_synchronised() -> Option<bool> {
        None
    }
}

pub mod display {
    pub fn check() -> Result<(), super::Error> {
        Ok(())
    }

    pub fn is_wayland() -> bool {
        false
    }

    pub fn stretches_windows() -> bool {
        false
    }
}

pub mod picker {
    pub fn dialog() -> Result<rfd::FileDialog, super::Error> {
        #[cfg(windows)]
        if let Some(window) = super::windows::OwnWindow::in_front() {
            return Ok(rfd::FileDialog::new().set_parent(&window));
        }
        Ok(rfd::FileDialog::new())
    }
}

pub mod search {
    use crate::desktop::search::Event;

    pub async fn serve(_: bool, events: tokio::sync::mpsc::UnboundedSender<Event>) {
        let _ = events.send(Event::Offered(false));
    }
}
