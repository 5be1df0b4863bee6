//! Keeping the vault safe: backups, the copy on another disk, merging, and where the file is.

mod backups;
mod copy_folder;
#[cfg(test)]
mod journeys;
pub mod location;
mod merge;

use std::path::PathBuf;

use super::kit::command::Command;
use super::kit::dialog;
use super::kit::guard::open_with_password;

pub fn show_backups() -> Command {
    dialog::open(|_, _| backups::Backups::default())
}

pub fn choose_copy_folder() -> Command {
    dialog::open(|_, context| copy_folder::CopyFolder::new(context))
}

pub fn move_vault() -> Command {
    open_with_password(|| t!("gate-for-location"), |proof, _, _| Ok(location::Location::to_move(proof)))
}

pub fn merge(copy: PathBuf) -> Command {
    dialog::open(move |_, _| merge::Merge::new(copy.clone()))
}
