//! An OCRA account: type a challenge, get the response.

use data_encoding::HEXLOWER;
use iced::Element;
use iced::widget::{column, operation, row};

use crate::account::{Account, Id};
use crate::app;
use crate::gui::kit::Context;
use crate::gui::kit::account_row::{grouped, identity};
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{
    self, choices, field, focus, labelled, notice, password_field, primary_button, secondary_button,
};
use crate::otp::ocra::{Challenge, Format, Mutual, Suite};
use crate::util::secret::SecretText;
use crate::vault::Vault;

const PIN: iced::widget::Id = iced::widget::Id::new("pin");
const SESSION: iced::widget::Id = iced::widget::Id::new("session");

pub struct Respond {
    id: Id,
    suite: Suite,
    question: String,
    pin: SecretText,
    session: String,
    session_is_text: bool,
    mutual: Option<Mutual>,
    busy: bool,
    outcome: Option<Result<SecretText, String>>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Question(String),
    Pin(SecretText),
    Session(String),
    SessionIsText(bool),
    Mutual(bool),
    ServerResponse(String),
    Submit,
    Responded(Result<(Vault, SecretText), app::Error>),
    Close,
}

impl Respond {
    pub fn new(account: &Account) -> Result<Self, String> {
        Ok(Self {
            id: account.id,
            suite: account.credential.suite().ok_or_else(|| t!("vault-account-gone"))?.clone(),
            question: String::new(),
            pin: SecretText::default(),
            session: String::new(),
            session_is_text: false,
            mutual: None,
            busy: false,
            outcome: None,
        })
    }

    fn submit(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        // The same question again gets the same response, without spending a counter value.
        if let Some(Ok(response)) = &self.outcome {
            return Step::command(Command::copy(response.clone()));
        }
        // A PIN typed next must not land in the challenge field, in the clear.
        let lacks_pin = self.suite.pin.is_some() && self.pin.is_empty();
        let lacks_session = self.suite.session_bytes.is_some() && self.session.is_empty();
        if !self.question.is_empty() && (lacks_pin || lacks_session) {
            return Step::run(operation::focus(if lacks_pin { PIN } else { SESSION }));
        }
        let session = if self.session_is_text {
            HEXLOWER.encode(self.session.as_bytes())
        } else {
            self.session.clone()
        };
        let challenge = Challenge {
            question: self.question.clone(),
            pin: Some(self.pin.clone()),
            session: Some(session),
            mutual: self.mutual.clone(),
        };
        let app = context.app.clone();
        let vault = vault.clone();
        let id = self.id;
        self.busy = true;
        Step::background(move || Message::Responded(app.take_response(&vault, id, &challenge, None)))
    }
}

impl Content for Respond {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Responded(Ok((vault, response))) => {
                self.busy = false;
                self.outcome = Some(Ok(response.clone()));
                let select = Step::run(focus::first().chain(operation::select_all(focus::FIRST)));
                return select.and(Action::Changed(vault)).and(Command::copy(response));
            }
            Message::Responded(Err(error)) => {
                self.busy = false;
                self.outcome = Some(Err(error.to_string()));
                return Step::none();
            }
            _ if self.busy => return Step::none(),
            Message::Submit => return self.submit(vault, context),
            Message::Close => return Step::command(Action::CloseDialog),
            Message::Question(question) => self.question = question,
            Message::Pin(pin) => self.pin = pin,
            Message::Session(session) => self.session = session,
            Message::SessionIsText(is_text) => self.session_is_text = is_text,
            Message::Mutual(on) => {
                let own_question = self.suite.random_question();
                self.mutual =
                    on.then(|| Mutual { own_question, server_response: String::new(), server_suite: None });
            }
            Message::ServerResponse(response) => {
                self.mutual.iter_mut().for_each(|mutual| mutual.server_response.clone_from(&response))
            }
        }
        self.outcome = None;
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let length = self.suite.question_length;
        let example = match self.suite.format {
            Format::Numeric => t!("ocra-example-numeric", length = length),
            Format::Hex => t!("ocra-example-hex", length = length),
            Format::Text => t!("ocra-example-text", length = length),
        };
        let session = self.suite.session_bytes.map(|_| {
            let spellings = [(false, t!("form-hex")), (true, t!("ocra-as-text"))];
            let entry = field("", &self.session, Message::Session).id(SESSION).on_submit(Message::Submit);
            let spellings = choices(spellings, self.session_is_text, Message::SessionIsText);
            labelled(t!("ocra-session"), column![entry, spellings].spacing(6))
        });
        let mutual = self.mutual.as_ref().map(|mutual| {
            let response =
                field("", &mutual.server_response, Message::ServerResponse).on_submit(Message::Submit);
            let own = widgets::facts([(t!("ocra-own-challenge"), mutual.own_question.clone(), true)]);
            column![own, labelled(t!("ocra-server-response"), response)].spacing(12)
        });
        let body = column![
            vault.account(self.id).map(|account| identity(account, context)),
            labelled(
                t!("ocra-challenge"),
                field(&example, &self.question, Message::Question)
                    .id(focus::FIRST)
                    .on_submit(Message::Submit)
            ),
            self.suite.pin.map(|_| labelled(
                t!("ocra-pin"),
                password_field("", &self.pin, Message::Pin).id(PIN).on_submit(Message::Submit)
            )),
            session,
            widgets::switch(t!("ocra-mutual"), None, mutual.is_some(), Message::Mutual(mutual.is_none())),
            mutual,
        ];
        // Beside the buttons, so that it is in view however long the form is.
        let outcome = self.outcome.as_ref().map(|outcome| match outcome {
            Ok(response) => widgets::large_code(grouped(response.expose())),
            Err(problem) => notice(Tone::Danger, problem.clone()),
        });
        let action = if matches!(self.outcome, Some(Ok(_))) { t!("copy") } else { t!("ocra-respond") };
        let buttons = row![
            secondary_button(t!("close"), Some(Message::Close)),
            primary_button(action, Some(Message::Submit)),
        ];
        let gap = if self.outcome.is_some() { 12 } else { 0 };
        widgets::sheet(body, column![column![outcome], buttons.spacing(8)].spacing(gap))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.busy)
    }
}
