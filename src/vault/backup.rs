//! Backups on this computer and in a folder on another disk, and restoring from them.

pub mod folder;
mod lock_out;
pub mod places;
pub mod restore;
pub mod series;
