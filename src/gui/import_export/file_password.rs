//! Asks for the password of a file that is being imported.

use std::path::PathBuf;
use std::time::Instant;

use iced::Element;
use iced::widget::column;

use super::InputCommand;
use crate::desktop;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Source};
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{
    self, Icon, explanation, field, focus, heading, hero, labelled, password_field, primary_button,
    with_browse,
};
use crate::intake::Found;
use crate::util::files;
use crate::util::secret::SecretText;
use crate::vault::Vault;

pub struct FilePassword {
    found: Found,
    typed: SecretText,
    key_file: String,
    busy_since: Option<Instant>,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    TypedKeyFile(String),
    Browse,
    Picked(Result<Option<PathBuf>, desktop::Error>),
    Submit,
    Tried(Box<Found>, Result<bool, files::Error>),
    Skip,
}

impl FilePassword {
    pub fn new(found: Found) -> Self {
        Self { found, typed: SecretText::default(), key_file: String::new(), busy_since: None, problem: None }
    }
}

impl Content for FilePassword {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Typed(_) | Message::TypedKeyFile(_) | Message::Browse | Message::Submit
                if self.busy_since.is_some() => {}
            Message::Typed(typed) => self.typed = typed,
            Message::TypedKeyFile(typed) => self.key_file = typed,
            Message::Browse => {
                let desktop = context.app.desktop.clone();
                return Step::background(move || Message::Picked(desktop.pick_file()));
            }
            Message::Picked(Ok(Some(path))) => {
                self.key_file = path.to_string_lossy().into();
                self.problem = None;
            }
            Message::Picked(outcome) => self.problem = outcome.err().map(|error| error.to_string()),
            Message::Submit => {
                self.busy_since = Some(Instant::now());
                self.problem = None;
                let mut found = self.found.clone();
                let typed = self.typed.clone();
                let key_file = files::typed_path(&self.key_file);
                return Step::background(move || {
                    let opened =
                        found.choose_key_file(key_file.as_deref()).map(|()| found.try_password(&typed));
                    Message::Tried(Box::new(found), opened)
                });
            }
            Message::Tried(found, Ok(true)) => {
                return Step::command(InputCommand::Preview(found, Source::File));
            }
            Message::Tried(_, Err(error)) => {
                self.busy_since = None;
                self.problem = Some(error.to_string());
            }
            Message::Tried(found, Ok(false)) => {
                let problem = found.locked().first().map(|locked| locked.reason.to_string());
                *self = Self { problem, key_file: std::mem::take(&mut self.key_file), ..Self::new(*found) };
                return Step::run(focus::first());
            }
            Message::Skip if self.found.batch.accounts.is_empty() && self.found.locked().len() == 1 => {
                return Step::command(Action::CloseDialog);
            }
            Message::Skip => {
                self.found.skip_locked();
                return Step::command(InputCommand::Preview(Box::new(self.found.clone()), Source::File));
            }
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let locked = self.found.locked().first();
        let is_sure = locked.is_none_or(|locked| locked.is_surely_encrypted());
        let hint = locked.and_then(|locked| locked.hint()).filter(|hint| self.problem.as_ref() != Some(hint));
        let waiting = self.busy_since.map(|since| {
            let words =
                format!("{} {}", t!("deriving-key"), t!("seconds", count = since.elapsed().as_secs()));
            column![widgets::progress(since), widgets::spoken(explanation(words), t!("deriving-key"))]
                .spacing(6)
        });
        let key_file = locked.filter(|locked| locked.may_take_key_file()).map(|_| {
            let entry =
                field(&t!("optional"), &self.key_file, Message::TypedKeyFile).on_submit(Message::Submit);
            labelled(t!("file-key-file"), with_browse(entry, Message::Browse))
        });
        let body = column![
            hero(Icon::KeyRound, Tone::Accent, 48.0),
            heading(if is_sure { t!("file-password-title") } else { t!("file-password-perhaps") }),
            column![
                explanation(locked.map(|locked| locked.name().to_owned()).unwrap_or_default()),
                hint.map(explanation)
            ]
            .spacing(8),
            password_field(&t!("keyfile-password"), &self.typed, Message::Typed)
                .id(focus::FIRST)
                .on_submit(Message::Submit),
            key_file,
            waiting,
            widgets::problem(self.problem.as_ref()),
        ];
        let open = primary_button(t!("open"), self.busy_since.is_none().then_some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Skip), open))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
