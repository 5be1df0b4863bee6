//! Accounts as lines of text: otpauth links, Google's transfer, typed keys, and lists of links.

pub mod google;
pub mod key;
pub mod link_list;
pub mod otpauth;
mod privacyidea;
pub mod query;
pub mod two_step;
