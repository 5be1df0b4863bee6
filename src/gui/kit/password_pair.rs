//! A password that is being chosen: typed twice, with a meter of its strength.

use iced::widget::{Id, Row, column, container, operation, space};
use iced::{Element, Fill, Task};

use super::step::Step;
use super::theme::{self, Tone};
use super::widgets::{self, caption, focus, password_field};
use crate::app::{self, ChosenPassword};
use crate::util::secret::SecretText;

const REPEAT: Id = Id::new("repeat");
const STRONGEST: u8 = 4;

#[derive(Default)]
pub struct PasswordPair {
    password: SecretText,
    repeated: SecretText,
    strength: Option<u8>,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(SecretText),
    Rated(SecretText, u8),
    Repeated(SecretText),
    ToRepeat,
    /// For the owner to act on.
    Submit,
}

impl PasswordPair {
    pub fn is_empty(&self) -> bool {
        self.password.is_empty() && self.repeated.is_empty()
    }

    /// The password if it will do. Otherwise this says why, and returns the task that asks for it again.
    pub fn chosen<M: Send + 'static>(&mut self) -> Result<ChosenPassword, Task<M>> {
        let (problem, field) = match ChosenPassword::typed(self.password.clone()) {
            Ok(password) if self.password == self.repeated => return Ok(password),
            Ok(_) => (t!("password-mismatch"), REPEAT),
            Err(error) => (error.to_string(), focus::FIRST),
        };
        self.problem = Some(problem);
        self.repeated = SecretText::default();
        Err(operation::focus(field))
    }

    pub fn update(&mut self, message: Message) -> Step<Message> {
        match message {
            Message::Typed(password) => {
                self.password = password.clone();
                self.problem = None;
                return Step::background(move || {
                    let score = app::strength(&password);
                    Message::Rated(password, score)
                });
            }
            Message::Rated(password, score) if password == self.password => {
                self.strength = (!password.is_empty()).then_some(score);
            }
            Message::Repeated(repeated) => {
                self.repeated = repeated;
                self.problem = None;
            }
            Message::ToRepeat => return Step::run(operation::focus(REPEAT)),
            Message::Rated(..) | Message::Submit => {}
        }
        Step::none()
    }

    pub fn view(&self, name: &str) -> Element<'_, Message> {
        let is_weak = self.strength.is_some_and(|strength| strength < app::LEAST_STRENGTH);
        let on_enter =
            if is_weak || self.password == self.repeated { Message::Submit } else { Message::ToRepeat };
        column![
            password_field(name, &self.password, Message::Typed).id(focus::FIRST).on_submit(on_enter),
            password_field(&t!("repeat-password"), &self.repeated, Message::Repeated)
                .id(REPEAT)
                .on_submit(Message::Submit),
            self.meter(),
        ]
        .spacing(10)
        .into()
    }

    fn meter(&self) -> Element<'_, Message> {
        let (tone, words) = match self.strength {
            None => (Tone::Muted, t!("strength-none")),
            Some(0 | 1) => (Tone::Danger, t!("strength-weak")),
            Some(2) => (Tone::Warning, t!("strength-fair")),
            Some(3) => (Tone::Good, t!("strength-good")),
            Some(_) => (Tone::Good, t!("strength-strong")),
        };
        let bar = |level| {
            let is_reached = self.strength.is_some_and(|strength| level <= strength.max(1));
            let style = theme::solid(if is_reached { tone } else { Tone::Plain }, 2.0);
            container(space()).width(Fill).height(4).style(style).into()
        };
        let (tone, words) = self.problem.clone().map_or((tone, words), |problem| (Tone::Danger, problem));
        let verdict = caption(words.clone()).style(tone.text());
        let verdict = if self.problem.is_some() {
            widgets::announced(verdict, words)
        } else {
            widgets::readable_apart(verdict, words)
        };
        column![Row::with_children((1..=STRONGEST).map(bar)).spacing(4), verdict].spacing(6).into()
    }
}
