//! The screen that rebuilds a vault: one that cannot be read, which never looks like a first run, or one from a backup folder.

use std::path::PathBuf;

use iced::widget::{Column, column, container};
use iced::{Element, Fill};

use super::ShowScreen;
use crate::app::Proof;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Command, Toast};
use crate::gui::kit::password_entry::PasswordEntry;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, explanation, focus, heading, hero, label, link, pressable, primary_button,
};
use crate::util::secret::SecretText;
use crate::vault::{self, Backup, Rebuilt};

const FIRST_LISTED: usize = 3;

enum Cause {
    Unreadable(vault::Error),
    /// The user has chosen this folder to restore from.
    Folder(PathBuf),
}

pub struct Rebuild {
    cause: Cause,
    backups: Vec<Backup>,
    chosen: usize,
    lists_all: bool,
    entry: PasswordEntry,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Choose(usize),
    ListAll,
    Restore,
    /// With a proof if it was by the recovery key.
    Restored(Result<(Rebuilt, Option<Proof>), vault::Error>),
    Command(Command),
}

impl Rebuild {
    pub fn new(error: vault::Error, mut backups: Vec<Backup>) -> Self {
        backups.retain(|_| error.needs_backup());
        Self { cause: Cause::Unreadable(error), ..Self::with_backups(PathBuf::new(), backups) }
    }

    pub fn with_backups(folder: PathBuf, backups: Vec<Backup>) -> Self {
        Self {
            cause: Cause::Folder(folder),
            backups,
            chosen: 0,
            lists_all: false,
            entry: PasswordEntry::default(),
        }
    }

    pub fn update(&mut self, message: Message, context: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) => self.entry.edit(typed),
            Message::Choose(chosen) => {
                self.chosen = chosen;
                return Step::run(focus::first());
            }
            Message::ListAll => self.lists_all = true,
            Message::Restore => {
                let older = if self.chosen > 0 { self.backups.get(self.chosen) } else { None };
                let older = older.map(|it| it.path.clone());
                let folder =
                    if let Cause::Folder(folder) = &self.cause { Some(folder.clone()) } else { None };
                let app = context.app.clone();
                return self.entry.submit(move |typed| {
                    Message::Restored(app.rebuild_from_backup(&typed, folder.as_deref(), older.as_deref()))
                });
            }
            Message::Restored(Ok((rebuilt, proof))) => {
                let toast = match &rebuilt.remarks[..] {
                    [] => Toast::done(t!("trouble-restored")),
                    remarks => Toast::warning(format!("{} {}", t!("trouble-restored"), remarks.join(" "))),
                };
                let next = match proof {
                    None => Command::Open(rebuilt.vault),
                    Some(proof) => ShowScreen::Recover(rebuilt.vault, proof).into(),
                };
                return Step::command(next).and(toast);
            }
            // The file has come back by itself.
            Message::Restored(Err(vault::Error::Exists { .. })) => return Step::command(Command::Restart),
            Message::Restored(Err(error)) => return self.entry.refuse(error.to_string()),
            Message::Command(command) => return Step::command(command),
        }
        Step::none()
    }

    pub fn way_back(&self) -> Option<Message> {
        (matches!(self.cause, Cause::Folder(_)) && !self.entry.is_busy())
            .then_some(Message::Command(Command::Restart))
    }

    fn backups(&self) -> Element<'_, Message> {
        let listed = if self.lists_all { self.backups.len() } else { FIRST_LISTED };
        let entry = |(position, backup): (usize, &Backup)| {
            let time = container(label(backup.local_time()).font(theme::DIGITS).size(13.0)).width(Fill);
            let content =
                iced::widget::row![time, (position == 0).then(|| label(t!("trouble-newest")).small())];
            let role = Role::Row { chosen: position == self.chosen };
            pressable(content.padding([7, 12]).align_y(iced::Center), role, Some(Message::Choose(position)))
                .meaning(widgets::Meaning::Choice)
                .into()
        };
        let more = self
            .backups
            .len()
            .checked_sub(listed + 1)
            .map(|more| link(t!("show-more", count = (more + 1)), Message::ListAll));
        let list = Column::with_children(self.backups.iter().enumerate().take(listed).map(entry)).push(more);
        let title = if matches!(self.cause, Cause::Folder(_)) { t!("backup-folder") } else { t!("backups") };
        widgets::labelled(title, list.spacing(4).align_x(iced::Center))
    }

    pub fn view(&self, context: &Context) -> Element<'_, Message> {
        let (mut page, error) = match &self.cause {
            Cause::Unreadable(error) => {
                let symbol = hero(Icon::ShieldAlert, Tone::Warning, 48.0);
                (column![symbol, heading(t!("trouble-title")), explanation(error.to_string())], Some(error))
            }
            Cause::Folder(_) => {
                let symbol = hero(Icon::HardDriveUpload, Tone::Accent, 48.0);
                (column![symbol, heading(t!("restore-title")), explanation(t!("restore-password"))], None)
            }
        };
        let needs_backup = error.is_some_and(vault::Error::needs_backup);
        let look_again = Message::Command(Command::Restart);
        if self.backups.is_empty() {
            page = page
                .push(needs_backup.then(|| explanation(t!("trouble-no-backup"))))
                .push(primary_button(t!("try-again"), Some(look_again)).first(true));
        } else {
            let action = if self.entry.is_busy() { t!("restoring") } else { t!("trouble-restore") };
            page = page
                .push(self.backups())
                .push(self.entry.view(&t!("password-or-recovery-key"), Message::Typed, Message::Restore))
                .push(primary_button(action, (!self.entry.is_busy()).then_some(Message::Restore)))
                .push(link(if error.is_some() { t!("try-again") } else { t!("cancel") }, look_again));
        }
        let elsewhere = (error.is_some() && !context.app.vault_is_given)
            .then(|| link(t!("location-open-title"), Message::Command(ShowScreen::Locate.into())));
        let backups = needs_backup
            .then(|| link(t!("restore-title"), Message::Command(ShowScreen::LocateBackups.into())));
        let place_is_free = matches!(error, Some(vault::Error::Vanished { .. }));
        let start_over = place_is_free
            .then(|| link(t!("trouble-start-over"), Message::Command(ShowScreen::CreateVault.into())));
        widgets::page(widgets::stacked(
            page.push(column![backups, elsewhere, start_over].align_x(iced::Center)),
        ))
    }
}
