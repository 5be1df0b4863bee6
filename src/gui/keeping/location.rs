//! The screen that asks where a vault or its backups are, while none is unlocked.

use std::path::PathBuf;

use iced::Element;
use iced::widget::column;

use crate::app;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Command, Toast};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Role;
use crate::gui::kit::widgets::{self, explanation, field, focus, heading, wide_button, with_browse};
use crate::vault::{self, Backup, Store};
use crate::{desktop, files, text};

#[derive(Default)]
pub struct Location {
    /// A backup folder is wanted, and not a vault.
    seeks_backups: bool,
    typed: String,
    busy: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(String),
    Browse,
    Picked(Result<Option<PathBuf>, desktop::Error>),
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
        let (app, seeks_backups) = (context.app.clone(), self.seeks_backups);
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
            Message::Found(Err(error)) => (self.busy, self.problem) = (false, Some(error.to_string())),
            Message::FoundBackups(folder, Ok(backups)) => {
                return Step::command(Command::RestoreFrom(folder, backups));
            }
            Message::FoundBackups(_, Err(error)) => {
                (self.busy, self.problem) = (false, Some(error.to_string()))
            }
            _ if self.busy => {}
            Message::Typed(typed) => (self.typed, self.problem) = (typed, None),
            Message::Browse => {
                return Step::background(move || {
                    Message::Picked(if seeks_backups {
                        app.desktop.pick_folder()
                    } else {
                        app.desktop.pick_file()
                    })
                });
            }
            Message::Picked(Ok(Some(path))) => {
                (self.typed, self.problem) = (path.to_string_lossy().into(), None)
            }
            Message::Picked(outcome) => self.problem = outcome.err().map(|error| error.to_string()),
            Message::Submit => {
                let Some(path) = files::typed_path(&self.typed) else { return Step::none() };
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
        let entry = field(&example, &self.typed, Message::Typed)
            .name(t!("path-name"))
            .id(focus::FIRST)
            .on_submit(Message::Submit);
        let submit = (!self.busy && !self.typed.trim().is_empty()).then_some(Message::Submit);
        widgets::page(widgets::stacked(column![
            heading(title),
            explanation(hint),
            with_browse(entry, Message::Browse),
            widgets::problem(self.problem.as_ref()),
            widgets::cancel_or(Some(Message::Cancel), wide_button(Role::Primary, None, t!("open"), submit)),
        ]))
    }
}
