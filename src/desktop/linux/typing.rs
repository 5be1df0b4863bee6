mod portal;
mod x11;

use super::display;
use crate::desktop::typing::{Error, Origin};
use crate::util::secret::SecretText;

pub fn origin() -> Option<Origin> {
    if display::is_wayland() { Some(Origin::Previous) } else { x11::origin() }
}

pub fn is_possible() -> bool {
    if display::is_wayland() { portal::is_there() } else { x11::is_possible() }
}

pub fn type_text(text: &SecretText, origin: Origin) -> Result<(), Error> {
    match origin {
        Origin::Window(window) => x11::type_text(text, window),
        Origin::Previous => portal::type_text(text),
    }
}
