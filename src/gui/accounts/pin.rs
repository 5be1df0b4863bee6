//! The PIN of an mOTP or Yandex account, which not every export holds.

use iced::Element;
use iced::widget::column;
use serde::{Deserialize, Serialize};

use super::ListCommand;
use crate::account::{Id, Patch};
use crate::gui::kit::account_row::preview;
use crate::gui::kit::command::Action;
use crate::gui::kit::dialog::{CloseMode, Content, Draft};
use crate::gui::kit::step::Step;
use crate::gui::kit::widgets::{self, explanation, focus, heading, password_field, primary_button};
use crate::gui::kit::{Context, changes};
use crate::util::secret::SecretText;
use crate::vault::Vault;

#[derive(Serialize, Deserialize)]
pub struct Pin {
    id: Id,
    typed: SecretText,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Save,
    Cancel,
}

impl Pin {
    pub fn new(id: Id) -> Self {
        Self { id, typed: SecretText::default() }
    }
}

impl Content for Pin {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) => self.typed = typed,
            Message::Save if self.typed.expose().trim().is_empty() => {}
            Message::Save => {
                let patch = Patch { pin: Some(self.typed.clone()), ..Patch::default() };
                let then = ListCommand::Copy(self.id);
                return Step::command(changes::patch(vec![self.id], patch, then));
            }
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let draft = vault.account(self.id).cloned().map(|mut account| {
            let _ = account.credential.set_pin(&self.typed);
            preview(&account, context.settings.hide_codes, vault, context)
        });
        let body = column![
            heading(t!("pin-title")),
            draft,
            password_field(&t!("pin"), &self.typed, Message::Typed).id(focus::FIRST).on_submit(Message::Save),
            explanation(t!("pin-hint")),
        ];
        let save = primary_button(t!("pin-save"), (!self.typed.is_empty()).then_some(Message::Save));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), save))
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        (!self.typed.is_empty()).then(|| Draft::of(self, vault))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
