//! The screen that asks where a vault or its backups are, while none is unlocked.

use std::path::PathBuf;

use iced::Element;
use iced::widget::column;

use crate::app;
use crate::gui::access::ShowScreen;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Command, Toast};
use crate::gui::kit::path_entry::{self, PathEntry};
use crate::gui::kit::step::Step;
use crate::gui::kit::widgets::{self, explanation, heading, primary_button};
use crate::util::{files, text};
use crate::vault::{self, Backup, Store};

#[derive(Default)]
pub struct Location {
    /// A backup folder is wanted, and not a vault.
    seeks_backups: bool,
    entry: PathEntry,
    busy: bool,
}

#[derive(Debug, Clone)]
pub enum Message {
    Entry(path_entry::Message),
    Submit,
    Found(Result<Store, app::Error>),
    FoundBackups(PathBuf, Result<Vec<Backup>, vault::Error>),
    Cancel,
}

fn find_backups(path: PathBuf) -> Message {
    let folder = if path.is_file() { files::folder_of(&path).into() } else { path };
    let backups = vault::backups_in(&folder);
    Message::FoundBackups(folder, backups)
}

impl Location {
    pub fn of_backups() -> Self {
        Self { seeks_backups: true, ..Self::default() }
    }

    pub fn update(&mut self, message: Message, context: &Context) -> Step<Message> {
        let app = context.app.clone();
        let seeks_backups = self.seeks_backups;
        match message {
            Message::Found(Ok(store)) => {
                let toast = Toast::done(t!("location-now", path = text::path(store.path()))).lasting();
                return Step::command(Command::Relocated(store)).and(Command::Restart).and(toast);
            }
            Message::Found(Err(app::Error::Vault(vault::Error::IsBackup { path })))
                if !context.app.store.path().exists() =>
            {
                return Step::background(move || find_backups(path));
            }
            Message::Found(Err(error)) => {
                self.busy = false;
                self.entry.problem = Some(error.to_string());
            }
            Message::FoundBackups(folder, Ok(backups)) => {
                return Step::command(ShowScreen::RestoreFrom(folder, backups));
            }
            Message::FoundBackups(_, Err(error)) => {
                self.busy = false;
                self.entry.problem = Some(error.to_string());
            }
            _ if self.busy => {}
            Message::Entry(message) => {
                // Given only the file, a Flatpak would not see the conflict files beside it.
                self.entry.wants_file = !seeks_backups && !crate::util::flatpak::is_inside();
                return self.entry.update(message, context).map(Message::Entry);
            }
            Message::Submit => {
                let Some(path) = self.entry.path() else { return Step::none() };
                self.busy = true;
                return Step::background(move || {
                    if seeks_backups {
                        find_backups(path)
                    } else {
                        Message::Found(app.find_vault(&path).map(|app| app.store))
                    }
                });
            }
            Message::Cancel => return Step::command(Command::Restart),
        }
        Step::none()
    }

    pub fn view(&self) -> Element<'_, Message> {
        let (title, hint, example) = if self.seeks_backups {
            (t!("restore-title"), t!("restore-hint"), t!("backup-folder-example"))
        } else {
            (t!("location-open-title"), t!("location-open-hint"), t!("location-file-example"))
        };

        let submit = (!self.busy && !self.entry.is_empty()).then_some(Message::Submit);
        widgets::page(widgets::stacked(column![
            heading(title),
            explanation(hint),
            self.entry.view(&example, Message::Entry, Message::Submit),
            widgets::cancel_or(Some(Message::Cancel), primary_button(t!("open"), submit)),
        ]))
    }
}
