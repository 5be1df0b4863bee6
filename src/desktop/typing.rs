//! Typing a code into the window that the user came from.

mod portal;
mod x11;

use super::display::{self, Server};
use crate::secret::SecretText;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    Window(u64),
    /// Wayland names no windows. The desktop gives the focus back to where it was.
    Previous,
}

#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("typing-unsupported"))]
    Unsupported,
    #[error("{}", t!("typing-no-window"))]
    NoWindow,
    #[error("{}", t!("typing-no-key"))]
    NoKey,
    #[error("{}", t!("typing-keys-held"))]
    KeysHeld,
    #[error("{}", t!("typing-refused"))]
    Refused,
    /// The user was asked, and may be anywhere by now.
    #[error("{}", t!("typing-just-allowed"))]
    JustAllowed,
}

pub fn origin() -> Option<Origin> {
    if display::server()? == Server::Wayland { Some(Origin::Previous) } else { x11::origin() }
}

pub fn is_possible() -> bool {
    if display::server() == Some(Server::Wayland) { portal::is_there() } else { x11::is_possible() }
}

pub fn type_text(text: &SecretText, origin: Origin) -> Result<(), Error> {
    match origin {
        Origin::Window(window) => x11::type_text(text, window),
        Origin::Previous => portal::type_text(text),
    }
}
