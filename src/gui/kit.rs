//! What every feature is built from. It knows none of them.

pub mod account_row;
pub mod changes;
pub mod command;
pub mod consent;
pub mod context;
pub mod dialog;
pub mod draft;
pub mod guard;
pub mod menu;
pub mod notice;
pub mod pane;
pub mod password_entry;
pub mod password_pair;
pub mod path_entry;
pub mod reader;
pub mod site;
pub mod step;
pub mod theme;
pub mod toast;
pub mod widgets;

pub use self::context::Context;
