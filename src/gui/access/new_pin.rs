//! Choosing the PIN that unlocks after a quick lock.

use iced::Element;
use iced::widget::{Id, column, operation};

use crate::app::{Proof, guarded};
use crate::gui::kit::command::{Action, Toast};
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{
    self, Icon, explanation, focus, heading, hero, password_field, primary_button,
};
use crate::gui::kit::{Context, changes};
use crate::util::secret::SecretText;
use crate::vault::{self, Vault};

const REPEAT: Id = Id::new("repeat");

pub struct NewPin {
    proof: Proof,
    pin: SecretText,
    repeated: SecretText,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Repeated(SecretText),
    Save,
    Cancel,
}

impl NewPin {
    pub fn new(proof: Proof) -> Self {
        Self { proof, pin: SecretText::default(), repeated: SecretText::default(), problem: None }
    }
}

impl Content for NewPin {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Typed(pin) => {
                self.pin = pin;
                self.problem = None;
            }
            Message::Repeated(pin) => {
                self.repeated = pin;
                self.problem = None;
            }
            Message::Save if !vault::is_pin(&self.pin) => {
                self.problem = Some(t!("quick-lock-bad-pin"));
                return Step::run(focus::first());
            }
            Message::Save if self.pin != self.repeated => {
                self.problem = (!self.repeated.is_empty()).then(|| t!("quick-lock-pins-differ"));
                self.repeated = SecretText::default();
                return Step::run(operation::focus(REPEAT));
            }
            Message::Save => {
                let pin = self.pin.clone();
                let proof = self.proof.clone();
                return Step::command(changes::save(move |_, vault| {
                    guarded::set_pin(vault, &pin, &proof)?;
                    let done = Toast::done(t!("quick-lock-pin-set"));
                    let then =
                        vec![Action::LocalFilesChanged.into(), Action::CloseDialog.into(), done.into()];
                    Ok((vault.clone(), then))
                }));
            }
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            hero(Icon::KeySquare, Tone::Accent, 48.0),
            heading(t!("quick-lock-choose")),
            explanation(t!("quick-lock-choose-hint")),
            password_field(&t!("pin"), &self.pin, Message::Typed).id(focus::FIRST).on_submit(Message::Save),
            password_field(&t!("repeat-password"), &self.repeated, Message::Repeated)
                .id(REPEAT)
                .on_submit(Message::Save),
            widgets::problem(self.problem.as_ref()),
        ];
        let save = primary_button(t!("save"), Some(Message::Save));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), save))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
