//! The back ends for X11 and Wayland. [`super::portable`] has the same names for the other systems.

pub mod activation;
pub mod appearance;
pub mod autostart;
pub mod camera;
pub mod clock;
pub mod display;
pub mod hotkey;
mod keymap;
pub mod menu_entry;
pub mod picker;
mod portal;
pub mod printing;
pub mod screen;
pub mod search;
pub mod secrets;
pub mod services;
pub mod session_lock;
pub mod tray;
pub mod typing;
pub mod user_check;
