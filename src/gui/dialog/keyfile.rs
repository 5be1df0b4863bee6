//! The dialogs of a keyfile.

mod check;
mod export;
mod link;

pub use self::check::Check;
pub use self::export::Export;
pub use self::link::Link;
