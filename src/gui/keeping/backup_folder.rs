//! Choosing the folder on another disk that gets backups.

use std::path::PathBuf;

use iced::Element;
use iced::widget::column;

use crate::app::Proof;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::{self, Content, Draft, Hold};
use crate::gui::kit::guard::with_password;
use crate::gui::kit::step::{Step, question};
use crate::gui::kit::theme::{Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, explanation, field, focus, heading, hero, wide_button, with_browse,
};
use crate::vault::{self, Standing, Vault};
use crate::{desktop, files};

pub struct BackupFolder {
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
        Self { typed, busy: false, problem: None }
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
                    .and(Command::RefreshBackup { always: false })
                    .and(toast);
            }
            Message::Done(Err(error)) => (self.busy, self.problem) = (false, Some(error.to_string())),
            // The folder may hang.
            Message::Cancel => return Step::command(Action::CloseDialog),
            _ if self.busy => {}
            Message::Typed(typed) => (self.typed, self.problem) = (typed, None),
            Message::Browse => return Step::background(move || Message::Picked(app.desktop.pick_folder())),
            Message::Picked(Ok(Some(path))) => {
                (self.typed, self.problem) = (path.to_string_lossy().into(), None)
            }
            Message::Picked(outcome) => self.problem = outcome.err().map(|error| error.to_string()),
            Message::Command(command) => return Step::command(command),
            Message::Submit if self.typed.trim().is_empty() => {}
            Message::Submit => return Step::command(guard(Message::Start)),
            Message::Start(proof) => {
                let Some(folder) = files::typed_path(&self.typed) else { return Step::none() };
                self.busy = true;
                return Step::run(question(move || {
                    Message::Done(app.back_up_to(&folder, &proof).map(|()| {
                        let status = app.store.backup_status();
                        if status.standing == Standing::SameDisk {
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
        let entry = field(&t!("backup-folder-example"), &self.typed, Message::Typed)
            .name(t!("path-name"))
            .id(focus::FIRST)
            .on_submit(Message::Submit);
        let status = context.backup.as_ref().filter(|status| status.folder.is_some());
        let state = status.filter(|_| self.problem.is_none()).map(|status| {
            widgets::notice(
                if status.standing == Standing::BackedUp { Tone::Good } else { Tone::Warning },
                status.sentence(),
            )
        });
        let body = column![
            hero(Icon::HardDriveDownload, Tone::Accent, 48.0),
            heading(t!("backup-folder")),
            explanation(t!("backup-folder-hint")),
            with_browse(entry, Message::Browse),
            widgets::problem(self.problem.as_ref()),
            state,
            status.map(|_| widgets::link(t!("backup-stop"), Message::Command(guard(Message::Stop)))),
        ];
        let action = if self.busy { t!("saving") } else { t!("back-up-now") };
        let can_submit = !self.busy && !self.typed.trim().is_empty();
        let submit = wide_button(Role::Primary, None, action, can_submit.then_some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), submit))
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        (!self.typed.is_empty() && !self.busy).then(|| Draft::new(&self.typed, vault, Self::with_typed))
    }

    fn hold(&self) -> Hold {
        Hold::Firm
    }
}
