//! Asks for the password of a file that is being imported.

use iced::Element;
use iced::widget::column;

use super::{Content, Hold};
use crate::gui::Context;
use crate::gui::command::Action;
use crate::gui::step::Step;
use crate::gui::theme::{Role, Tone};
use crate::gui::widgets::{self, Icon, explanation, focus, heading, hero, password_field, wide_button};
use crate::intake::Found;
use crate::secret::SecretText;
use crate::vault::Vault;

pub struct FilePassword {
    found: Found,
    typed: SecretText,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Submit,
    Tried(Found, bool),
    Skip,
}

impl FilePassword {
    pub fn new(found: Found) -> Self {
        Self { found, typed: SecretText::default(), problem: None }
    }
}

impl Content for FilePassword {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) => self.typed = typed,
            Message::Submit => {
                let (mut found, typed) = (self.found.clone(), self.typed.clone());
                return Step::background(move || {
                    let opened = found.try_password(&typed);
                    Message::Tried(found, opened)
                });
            }
            Message::Tried(found, true) => return Step::command(Action::Preview(Box::new(found))),
            Message::Tried(_, false) => {
                (self.typed, self.problem) = (SecretText::default(), Some(t!("keyfile-decrypt-failed")))
            }
            Message::Skip if self.found.batch.accounts.is_empty() => {
                return Step::command(Action::CloseDialog);
            }
            Message::Skip => {
                self.found.skip_locked(&crate::calculator::Error::PasswordRequired);
                return Step::command(Action::Preview(Box::new(self.found.clone())));
            }
        }
        Step::run(focus::first())
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            hero(Icon::KeyRound, Tone::Accent, 48.0),
            heading(t!("file-password-title")),
            explanation(self.found.first_locked().unwrap_or_default().to_owned()),
            password_field(&t!("keyfile-password"), &self.typed, Message::Typed)
                .id(focus::FIRST)
                .on_submit(Message::Submit),
            widgets::problem(self.problem.as_ref()),
        ];
        widgets::sheet(
            body,
            widgets::cancel_or(
                Some(Message::Skip),
                wide_button(Role::Primary, None, t!("open"), Some(Message::Submit)),
            ),
        )
    }

    fn hold(&self) -> Hold {
        Hold::Firm
    }
}
