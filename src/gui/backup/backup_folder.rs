//! Choosing the folder on another disk that gets backups.

use iced::Element;
use iced::widget::column;

use super::BackupCommand;
use crate::app::Proof;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::{self, CloseMode, Content, Draft};
use crate::gui::kit::guard::with_password;
use crate::gui::kit::path_entry::{self, PathEntry};
use crate::gui::kit::step::{Step, question};
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, Icon, explanation, heading, hero, primary_button};
use crate::vault::{self, BackupState, Vault};

pub struct BackupFolder {
    entry: PathEntry,
    busy: bool,
}

#[derive(Debug, Clone)]
pub enum Message {
    Entry(path_entry::Message),
    Submit,
    Start(Proof),
    Stop(Proof),
    Command(Command),
    Done(Result<Toast, vault::Error>),
    Cancel,
}

impl BackupFolder {
    pub fn new(context: &Context) -> Self {
        let record = context.backup.as_ref().and_then(|status| status.folder.as_ref());
        Self::with_typed(record.map(|record| record.folder.to_string_lossy().into()).unwrap_or_default())
    }

    pub fn with_typed(typed: String) -> Self {
        Self { entry: PathEntry::with_typed(typed), busy: false }
    }
}

fn guard(then: fn(Proof) -> Message) -> Command {
    with_password(|| t!("gate-for-location"), move |proof| dialog::tell::<BackupFolder>(then(proof)))
}

impl Content for BackupFolder {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        let app = context.app.clone();
        match message {
            Message::Done(Ok(toast)) => {
                return Step::command(Action::CloseDialog)
                    .and(BackupCommand::Refresh { always: false })
                    .and(toast);
            }
            Message::Done(Err(error)) => {
                self.busy = false;
                self.entry.problem = Some(error.to_string());
            }
            // The folder may hang.
            Message::Cancel => return Step::command(Action::CloseDialog),
            _ if self.busy => {}
            Message::Entry(message) => return self.entry.update(message, context).map(Message::Entry),
            Message::Command(command) => return Step::command(command),
            Message::Submit if self.entry.is_empty() => {}
            Message::Submit => return Step::command(guard(Message::Start)),
            Message::Start(proof) => {
                let Some(folder) = self.entry.path() else { return Step::none() };
                self.busy = true;
                return Step::run(question(move || {
                    Message::Done(app.back_up_to(&folder, &proof).map(|()| {
                        let status = app.store.backup_status();
                        if status.state == BackupState::SameDisk {
                            Toast::warning(status.sentence())
                        } else {
                            Toast::done(t!("backup-made"))
                        }
                    }))
                }));
            }
            Message::Stop(proof) => {
                self.busy = true;
                let stop = move || {
                    app.stop_backing_up(&proof).and_then(|()| app.store.put_off_backing_up(app.now()))
                };
                return Step::background(move || {
                    Message::Done(stop().map(|()| Toast::done(t!("backup-stopped"))))
                });
            }
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let status = context.backup.as_ref().filter(|status| status.folder.is_some());
        let state = match status {
            Some(status) if self.entry.problem.is_none() => {
                let tone = if status.state == BackupState::BackedUp { Tone::Good } else { Tone::Warning };
                Some(widgets::notice(tone, status.sentence()))
            }
            _ => None,
        };
        let body = column![
            hero(Icon::HardDriveDownload, Tone::Accent, 48.0),
            heading(t!("backup-folder")),
            explanation(t!("backup-folder-hint")),
            self.entry.view(&t!("backup-folder-example"), Message::Entry, Message::Submit),
            state,
            status.map(|_| widgets::link(t!("backup-stop"), Message::Command(guard(Message::Stop)))),
        ];
        let action = if self.busy { t!("saving") } else { t!("back-up-now") };
        let can_submit = !self.busy && !self.entry.is_empty();
        let submit = primary_button(action, can_submit.then_some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), submit))
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        (!self.entry.typed.is_empty() && !self.busy)
            .then(|| Draft::new(&self.entry.typed, vault, Self::with_typed))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
