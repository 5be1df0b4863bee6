//! Whether the desktop offers a service, found without asking the user anything.

use super::{display, portal, screen};
use crate::desktop::screen::Permission;
use crate::desktop::{Error, Service};

const WATCHER: &str = "org.kde.StatusNotifierWatcher";

pub fn check(service: Service) -> Result<(), Error> {
    let is_wayland = display::is_wayland();
    match service {
        _ if display::server().is_none() => Err(Error::NoDisplay),
        Service::Screenshots if is_wayland && !portal::offers("Screenshot") => Err(Error::NoCapture),
        Service::Screenshots if screen::permission() == Permission::Denied => Err(Error::CaptureRefused),
        Service::Shortcut if is_wayland && !portal::offers("GlobalShortcuts") => Err(Error::NoShortcut),
        Service::Tray if !has_tray() => Err(Error::NoTray),
        _ => Ok(()),
    }
}

fn has_tray() -> bool {
    portal::property(WATCHER, "/StatusNotifierWatcher", WATCHER, "IsStatusNotifierHostRegistered")
        .is_some_and(|is_registered| is_registered == true.into())
}
