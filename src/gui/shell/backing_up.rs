//! Keeping the backup folder up to date. It needs no key, so it goes on while the vault is locked.

use iced::Task;

use super::{Message, Shell};
use crate::gui::backup::BackupCommand;
use crate::gui::kit::step::{background, question};
use crate::vault::BackupStatus;

/// While the folder is away.
const RETRY_SECONDS: u64 = 15;

impl Shell {
    pub(super) fn command_backup(&mut self, command: BackupCommand) -> Task<Message> {
        match command {
            BackupCommand::Refresh { always } => self.refresh_backup(always),
            BackupCommand::RemindLater => self.put_off_backing_up(),
        }
    }

    /// `always` also looks at a folder that should have everything.
    pub(super) fn refresh_backup(&mut self, always: bool) -> Task<Message> {
        self.backup_tried_at = self.context.now;
        let first = self.context.app.store.clone();
        let second = self.context.app.store.clone();
        background(move || (first.backup_status(), first.is_backup_due())).then(move |(status, is_due)| {
            let store = second.clone();
            // The folder may hang, so what is known is shown first, and quitting does not wait.
            let backup =
                (status.folder.is_some() && (always || is_due || !status.is_up_to_date())).then(|| {
                    question(move || {
                        let _ = store.refresh_backup();
                        Message::Backup(Box::new(store.backup_status()))
                    })
                });
            Task::done(Message::Backup(Box::new(status))).chain(backup.unwrap_or_else(Task::none))
        })
    }

    pub(super) fn owes_backup(&self) -> bool {
        self.context.backup.as_ref().is_some_and(BackupStatus::is_behind)
    }

    pub(super) fn retry_backup(&mut self) -> Task<Message> {
        let is_time = self.context.now.abs_diff(self.backup_tried_at) >= RETRY_SECONDS;
        if self.owes_backup() && is_time { self.refresh_backup(false) } else { Task::none() }
    }

    pub(super) fn put_off_backing_up(&mut self) -> Task<Message> {
        let store = self.context.app.store.clone();
        let now = self.context.now;
        background(move || {
            store.put_off_backing_up(now).map(|()| Message::Backup(Box::new(store.backup_status()))).ok()
        })
        .and_then(Task::done)
    }
}
