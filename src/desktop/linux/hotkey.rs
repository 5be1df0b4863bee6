mod portal;
mod x11;

use super::display;
use crate::desktop::hotkey::{Event, Shortcut};

/// Returns only if there is no shortcut to be had.
pub async fn hold(shortcut: &Shortcut, report: impl Fn(Event)) {
    if display::is_wayland() {
        let _ = portal::hold(shortcut, report).await;
    } else {
        x11::hold(shortcut, report).await;
    }
}
