//! Which key gives which symbol on X11.

use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt, GetKeyboardMappingReply, Keycode, Keysym};

pub struct Keymap {
    first: Keycode,
    mapping: GetKeyboardMappingReply,
}

impl Keymap {
    pub fn read(connection: &impl Connection) -> Option<Self> {
        let first = connection.setup().min_keycode;
        let last = connection.setup().max_keycode;
        Some(Self {
            first,
            mapping: connection.get_keyboard_mapping(first, last - first + 1).ok()?.reply().ok()?,
        })
    }

    /// The key in one of the user's layouts, and whether it takes Shift. Only the first two layouts have fixed columns.
    pub fn find(&self, symbol: Keysym, layout: usize) -> Option<(Keycode, bool)> {
        let keys = || {
            (self.first..=Keycode::MAX)
                .zip(self.mapping.keysyms.chunks(self.mapping.keysyms_per_keycode.max(1).into()))
        };
        let in_column = |shift: bool| {
            keys()
                .find(|(_, symbols)| symbols.get(2 * layout + usize::from(shift)) == Some(&symbol))
                .map(|(key, _)| (key, shift))
        };
        if layout < 2 { in_column(false).or_else(|| in_column(true)) } else { None }
    }
}
