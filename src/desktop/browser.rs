//! The browser extension's side of the desktop: its files, its messages, and the channel that carries them.

mod arrivals;
pub mod channel;
pub mod install;
pub mod message;
