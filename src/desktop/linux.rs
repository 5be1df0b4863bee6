//! The back ends for X11 and Wayland. [`super::portable`] has the same names for the other systems.

pub mod autostart;
pub mod camera;
pub mod clock;
pub mod display;
pub mod hotkey;
mod keymap;
pub mod picker;
mod portal;
pub mod screen;
pub mod session_lock;
pub mod tray;
pub mod typing;

/// The name of our desktop entry, by which the portals know us.
const DESKTOP_ID: &str = "app.countersign.Countersign";
