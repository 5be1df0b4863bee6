//! The pieces that screens are built from.

mod controls;
pub mod focus;
mod gate;
mod label;
mod layout;
mod pressable;
mod qr;
mod ring;

pub use lucide_icons::Icon;

pub use self::controls::*;
pub use self::gate::{Verdict, inert, keys};
pub use self::label::{Label, label};
pub use self::layout::*;
pub use self::pressable::{Pressable, pressable};
pub use self::qr::qr_code;
pub use self::ring::ring;
