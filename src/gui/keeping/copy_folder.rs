//! Choosing the folder on another disk that gets copies of the vault.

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
use crate::vault::{self, Cover, Vault};
use crate::{desktop, files};

pub struct CopyFolder {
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

impl CopyFolder {
    pub fn new(context: &Context) -> Self {
        let typed = match &context.cover {
            Some(Cover::Copies { elsewhere, .. }) => elsewhere.folder.to_string_lossy().into(),
            _ => String::new(),
        };
        Self { typed, busy: false, problem: None }
    }
}

fn guard(then: fn(Proof) -> Message) -> Command {
    with_password(|| t!("gate-for-location"), move |proof| dialog::tell::<CopyFolder>(then(proof)))
}

impl Content for CopyFolder {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        let app = context.app.clone();
        match message {
            Message::Done(Ok(toast)) => {
                return Step::command(Action::CloseDialog).and(Command::TendCopy).and(toast);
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
                        if files::is_on_same_disk(&folder, app.store.path()) {
                            Toast::warning(format!("{} {}", t!("copy-made"), t!("copy-same-disk")))
                        } else {
                            Toast::done(t!("copy-made"))
                        }
                    }))
                }));
            }
            Message::Stop(proof) => {
                self.busy = true;
                let stop =
                    move || app.stop_backing_up(&proof).and_then(|()| app.store.put_off_copying(app.now()));
                return Step::background(move || {
                    Message::Done(stop().map(|()| Toast::done(t!("copy-stopped"))))
                });
            }
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let entry = field(&t!("copy-folder-example"), &self.typed, Message::Typed)
            .name(t!("path-name"))
            .id(focus::FIRST)
            .on_submit(Message::Submit);
        let cover = context.cover.as_ref().filter(|cover| !matches!(cover, Cover::Nothing { .. }));
        let state = cover.filter(|_| self.problem.is_none()).map(|cover| {
            widgets::notice(if cover.is_behind() { Tone::Warning } else { Tone::Good }, cover.sentence())
        });
        let body = column![
            hero(Icon::HardDriveDownload, Tone::Accent, 48.0),
            heading(t!("copy-title")),
            explanation(t!("copy-hint")),
            with_browse(entry, Message::Browse),
            widgets::problem(self.problem.as_ref()),
            state,
            matches!(cover, Some(Cover::Copies { .. }))
                .then(|| widgets::link(t!("copy-stop"), Message::Command(guard(Message::Stop)))),
        ];
        let action = if self.busy { t!("saving") } else { t!("copy-now") };
        let can_submit = !self.busy && !self.typed.trim().is_empty();
        let submit = wide_button(Role::Primary, None, action, can_submit.then_some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), submit))
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        let make = |typed| Self { typed, busy: false, problem: None };
        (!self.typed.is_empty() && !self.busy).then(|| Draft::new(&self.typed, vault, make))
    }

    fn hold(&self) -> Hold {
        Hold::Firm
    }
}
