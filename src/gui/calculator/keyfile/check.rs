//! Asks a TInyAuth server whether a keyfile is still good.

use iced::Element;
use iced::widget::{column, row};

use crate::account::Id;
use crate::app::{Proof, keyfiles};
use crate::calculator::check::USUAL_URL;
use crate::gui::kit::Context;
use crate::gui::kit::command::Action;
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{
    self, explanation, field, focus, heading, labelled, notice, primary_button, secondary_button,
};
use crate::services::http::web_url;
use crate::util::secret::SecretText;
use crate::vault::Vault;

pub struct Check {
    id: Id,
    proof: Proof,
    url: String,
    origin: String,
    code: SecretText,
    busy: bool,
    outcome: Option<Result<(), String>>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Url(String),
    Origin(String),
    Code(SecretText),
    Submit,
    Checked(Result<(), String>),
    Close,
}

impl Check {
    pub fn new(id: Id, proof: Proof) -> Self {
        Self {
            id,
            proof,
            url: USUAL_URL.into(),
            origin: String::new(),
            code: SecretText::default(),
            busy: false,
            outcome: None,
        }
    }

    fn submit(&self, vault: &Vault, context: &Context) -> Result<Step<Message>, String> {
        let url = web_url(self.url.trim()).ok_or_else(|| t!("check-bad-url"))?;
        let origin = self.origin.trim().parse().map_err(|_| t!("check-bad-origin"))?;
        let code = Some(self.code.clone()).filter(|code| !code.is_empty());
        let packet = keyfiles::packet(&context.app, vault, self.id, code, &self.proof)
            .map_err(|error| error.to_string())?;
        let options = context.app.http_options(&context.settings);
        Ok(Step::background(move || {
            let origin = crate::calculator::check::Origin { address: origin, is_forwarded: false };
            let outcome = keyfiles::check(&url, &packet, origin, &options);
            Message::Checked(outcome.map_err(|error| error.to_string()))
        }))
    }
}

impl Content for Check {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Checked(outcome) => {
                self.busy = false;
                self.outcome = Some(outcome);
            }
            Message::Close => return Step::command(Action::CloseDialog),
            _ if self.busy => {}
            Message::Url(url) => {
                self.url = url;
                self.outcome = None;
            }
            Message::Origin(origin) => {
                self.origin = origin;
                self.outcome = None;
            }
            Message::Code(code) => {
                self.code = code;
                self.outcome = None;
            }
            Message::Submit => match self.submit(vault, context) {
                Ok(step) => {
                    self.busy = true;
                    self.outcome = None;
                    return step;
                }
                Err(problem) => self.outcome = Some(Err(problem)),
            },
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let linked =
            vault.account(self.id).and_then(|account| vault.account(account.credential.keyfile()?.totp?));
        let code_hint = linked
            .map_or_else(|| t!("check-code-hint"), |account| t!("check-code-from", title = account.title()));
        let origin = field(&t!("check-origin-example"), &self.origin, Message::Origin).id(focus::FIRST);
        let code = field(&code_hint, self.code.expose(), |code| Message::Code(code.into()));
        let body = column![
            heading(t!("check-title")),
            explanation(t!("check-hint")),
            labelled(t!("check-origin"), origin.on_submit(Message::Submit)),
            labelled(t!("check-code"), code.on_submit(Message::Submit)),
            labelled(t!("tiqr-server"), field("", &self.url, Message::Url).on_submit(Message::Submit)),
        ];
        let outcome = self.outcome.clone().map(|outcome| match outcome {
            Ok(()) => notice(Tone::Good, t!("check-accepted")),
            Err(problem) => notice(Tone::Danger, problem),
        });
        let action = if self.busy { t!("checking") } else { t!("check") };
        let buttons = row![
            secondary_button(t!("close"), Some(Message::Close)),
            primary_button(action, Some(Message::Submit)),
        ];
        widgets::sheet(body, column![column![outcome], buttons.spacing(8)].spacing(8))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}
