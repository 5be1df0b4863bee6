//! Backup and sync: their page, and the dialogs and screens behind it.

mod backup_folder;
mod backups;
#[cfg(test)]
mod journeys;
pub mod location;
mod merge;
pub mod page;
mod sync;

use std::path::PathBuf;

use super::kit::command::{Command, FeatureCommand, Toast};
use super::kit::guard::{open_with_password, with_password};
use super::kit::{changes, dialog};
use crate::vault::{Report, Unmerged};

#[derive(Debug, Clone)]
pub enum BackupCommand {
    /// Bring the backup folder up to date, and what the window says of it.
    Refresh {
        always: bool,
    },
    RemindLater,
}

impl FeatureCommand for BackupCommand {}

pub fn choose_backup_folder() -> Command {
    dialog::open(|_, context| backup_folder::BackupFolder::new(context))
}

/// With the dialog open, since the folder may hang or refuse.
pub fn back_up_to(folder: PathBuf) -> Command {
    with_password(
        || t!("gate-for-location"),
        move |proof| {
            let folder = folder.clone();
            let open = dialog::open(move |_, _| {
                backup_folder::BackupFolder::with_typed(folder.to_string_lossy().into())
            });
            Command::Several(vec![
                open,
                dialog::tell::<backup_folder::BackupFolder>(backup_folder::Message::Start(proof)),
            ])
        },
    )
}

fn show_backups() -> Command {
    dialog::open(|_, _| backups::Backups::default())
}

fn set_up_sync() -> Command {
    open_with_password(|| t!("gate-for-location"), |proof, _, _| Ok(sync::SetUp::new(String::new(), proof)))
}

pub fn merge(file: Unmerged) -> Command {
    dialog::open(move |_, _| merge::Merge::new(file.clone()))
}

/// What a merge did, with a way to undo its deletions.
pub fn tell(report: &Report) -> Option<Toast> {
    let sentences = Some(report.sentences()).filter(|sentences| !sentences.is_empty())?;
    let toast = Toast::done(sentences.join(" ")).lasting();
    let deleted = &report.changes.in_trash;
    Some(if deleted.is_empty() { toast } else { toast.undo(changes::set_trashed(deleted.clone(), false)) })
}
