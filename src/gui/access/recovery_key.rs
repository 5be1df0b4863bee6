//! Testing the recovery key, and the first step of replacing it.

use iced::Element;
use iced::widget::column;

use super::new_password::NewPassword;
use crate::app::{self, ChosenPassword, Proof};
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{self, CloseMode, Content};
use crate::gui::kit::guard::guarded;
use crate::gui::kit::password_entry::PasswordEntry;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, Icon, explanation, field, focus, heading, hero, link, primary_button};
use crate::util::secret::SecretText;
use crate::vault::Vault;

#[derive(Default)]
pub struct Test {
    typed: SecretText,
    verdict: Option<(Tone, String)>,
}

/// It asks even just after the password was given, since the new vault key has to be wrapped with it.
#[derive(Default)]
pub struct Replace {
    entry: PasswordEntry,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Submit,
    Checked(Result<(ChosenPassword, Proof), app::Error>),
    Command(Command),
}

fn close() -> Message {
    Message::Command(Action::CloseDialog.into())
}

impl Content for Test {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Typed(typed) => *self = Self { typed, verdict: None },
            Message::Submit => {
                self.verdict = Some(match vault.check_recovery_key(&self.typed) {
                    Ok(()) => (Tone::Good, t!("recovery-key-works")),
                    Err(error) => (Tone::Danger, error.to_string()),
                });
            }
            Message::Command(command) => return Step::command(command),
            Message::Checked(_) => {}
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let entry = field(&t!("recovery-key"), self.typed.expose(), |typed| Message::Typed(typed.into()));
        let body = column![
            hero(Icon::LifeBuoy, Tone::Accent, 48.0),
            heading(t!("recovery-key-test-title")),
            explanation(t!("recovery-key-test-hint")),
            entry.size(13).id(focus::FIRST).on_submit(Message::Submit),
            self.verdict.clone().map(|(tone, words)| widgets::notice(tone, words)),
            link(t!("recovery-key-make-new"), Message::Command(super::replace_recovery_key())),
        ];
        let test = primary_button(t!("check"), (!self.typed.is_empty()).then_some(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(Some(close()), test))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}

impl Content for Replace {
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
                self.entry.submit(move |typed| Message::Checked(app.keep_password(&vault, typed)))
            }
            Message::Checked(Ok((password, proof))) => {
                Step::command(guarded(dialog::open(move |vault, _| {
                    NewPassword::for_recovery_key(vault.clone(), password.clone(), proof.clone())
                })))
            }
            Message::Checked(Err(app::Error::Vault(error))) => self.entry.refuse_for(&error),
            Message::Checked(Err(error)) => self.entry.refuse(error.to_string()),
            Message::Command(command) => Step::command(command),
        }
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            hero(Icon::LifeBuoy, Tone::Accent, 48.0),
            heading(t!("recovery-key-make-new")),
            explanation(t!("recovery-key-replace-hint")),
            self.entry.view(&t!("password"), Message::Typed, Message::Submit),
        ];
        let idle = |message| (!self.entry.is_busy()).then_some(message);
        let go_on = primary_button(t!("continue"), idle(Message::Submit));
        widgets::sheet(body, widgets::cancel_or(idle(close()), go_on))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.entry.is_busy())
    }
}
