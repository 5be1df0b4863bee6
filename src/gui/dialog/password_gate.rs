//! Asks for the password before a secret is shown or the password is changed.

use iced::Element;
use iced::widget::column;

use super::{Content, Hold};
use crate::gui::Context;
use crate::gui::command::{Action, Guarded};
use crate::gui::step::Step;
use crate::gui::theme::{Role, Tone};
use crate::gui::widgets::{self, Icon, explanation, focus, heading, hero, password_field, wide_button};
use crate::secret::SecretText;
use crate::vault::{self, Vault};

pub struct PasswordGate {
    guarded: Guarded,
    typed: SecretText,
    busy: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Submit,
    Checked(Result<(), vault::Error>),
    Cancel,
}

impl PasswordGate {
    pub fn new(guarded: Guarded) -> Self {
        Self { guarded, typed: SecretText::default(), busy: false, problem: None }
    }
}

impl Content for PasswordGate {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) if !self.busy => self.typed = typed,
            Message::Submit if !self.busy && !self.typed.is_empty() => {
                self.busy = true;
                let (vault, typed) = (vault.clone(), self.typed.clone());
                return Step::background(move || Message::Checked(vault.check_password(&typed)));
            }
            Message::Checked(Ok(())) => return Step::command(Action::Permitted(self.guarded)),
            Message::Checked(Err(error)) => {
                let problem =
                    if error.is_wrong_secret() { t!("gate-wrong-password") } else { error.to_string() };
                *self = Self { problem: Some(problem), ..Self::new(self.guarded) };
                return Step::run(focus::first());
            }
            Message::Cancel => return Step::command(Action::CloseDialog),
            Message::Typed(_) | Message::Submit => {}
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let reason = match self.guarded {
            Guarded::ShowQr(_) => t!("gate-for-qr"),
            Guarded::Note(_) => t!("gate-for-note"),
            Guarded::Export => t!("gate-for-export"),
            Guarded::EditService(_) | Guarded::ChangeAuthenKey(_) => t!("gate-for-service"),
            Guarded::ExportKeyfile(_) | Guarded::CheckKeyfile(_) => t!("gate-for-keyfile"),
            Guarded::ChangePassword => t!("gate-for-password"),
        };
        let body = column![
            hero(Icon::KeyRound, Tone::Accent, 48.0),
            heading(t!("gate-title")),
            explanation(reason),
            password_field(&t!("password"), &self.typed, Message::Typed)
                .id(focus::FIRST)
                .on_submit(Message::Submit),
            widgets::problem(self.problem.as_ref()),
        ];
        let action = if self.busy { t!("checking") } else { t!("continue") };
        let go_on = wide_button(Role::Primary, None, action, (!self.busy).then_some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), go_on))
    }

    fn hold(&self) -> Hold {
        Hold::Firm
    }
}
