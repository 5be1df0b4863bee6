//! Backups on this computer and in a folder on another disk, and restoring from them.

pub mod folder;
pub mod places;
mod reader;
pub mod restore;
pub mod status;
mod tidying;
