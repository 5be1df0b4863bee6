//! Asks for the password on behalf of a guarded command.

use iced::Element;
use iced::widget::column;

use crate::app::Proof;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Guarded};
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::password_entry::PasswordEntry;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, Icon, explanation, heading, hero, primary_button};
use crate::util::secret::SecretText;
use crate::vault::{self, Vault};

pub struct PasswordGate {
    guarded: Guarded,
    entry: PasswordEntry,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Submit,
    Checked(Result<Proof, vault::Error>),
    Cancel,
}

impl PasswordGate {
    pub fn new(guarded: Guarded) -> Self {
        Self { guarded, entry: PasswordEntry::default() }
    }
}

impl Content for PasswordGate {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) => {
                self.entry.edit(typed);
                Step::none()
            }
            Message::Submit => {
                let app = context.app.clone();
                let vault = vault.clone();
                self.entry.submit(move |typed| Message::Checked(app.check_password(&vault, &typed)))
            }
            Message::Checked(Ok(proof)) => {
                Step::command(Action::Proved(proof.clone())).and((self.guarded.then)(proof))
            }
            Message::Checked(Err(error)) => self.entry.refuse_for(&error),
            Message::Cancel => Step::command(Action::CloseDialog),
        }
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            hero(Icon::KeyRound, Tone::Accent, 48.0),
            heading(t!("gate-title")),
            explanation((self.guarded.reason)()),
            self.entry.view(&t!("password"), Message::Typed, Message::Submit),
        ];
        let action = if self.entry.is_busy() { t!("checking") } else { t!("continue") };
        let go_on = primary_button(action, (!self.entry.is_busy()).then_some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), go_on))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
