//! A password that is typed, tried in the background, and perhaps refused.

use std::time::Instant;

use iced::widget::{Column, column};

use super::step::Step;
use super::widgets::{self, focus, password_field};
use crate::util::secret::SecretText;
use crate::vault;

#[derive(Default)]
pub struct PasswordEntry {
    typed: SecretText,
    busy_since: Option<Instant>,
    problem: Option<String>,
}

impl PasswordEntry {
    pub fn is_busy(&self) -> bool {
        self.busy_since.is_some()
    }

    pub fn edit(&mut self, typed: SecretText) {
        if !self.is_busy() {
            self.typed = typed;
        }
    }

    pub fn submit<M: Send + 'static>(
        &mut self,
        attempt: impl FnOnce(SecretText) -> M + Send + 'static,
    ) -> Step<M> {
        if self.is_busy() || self.typed.is_empty() {
            return Step::none();
        }
        self.busy_since = Some(Instant::now());
        self.problem = None;
        let typed = self.typed.clone();
        Step::background(move || attempt(typed))
    }

    pub fn refuse<M: Send + 'static>(&mut self, problem: String) -> Step<M> {
        *self = Self { problem: Some(problem), ..Self::default() };
        Step::run(focus::first())
    }

    /// For a dialog, where the vault's advice to use the recovery key does not apply.
    pub fn refuse_for<M: Send + 'static>(&mut self, error: &vault::Error) -> Step<M> {
        self.refuse(if error.is_wrong_secret() { t!("gate-wrong-password") } else { error.to_string() })
    }

    pub fn view<'a, M: Clone + 'a>(
        &self,
        placeholder: &str,
        on_input: fn(SecretText) -> M,
        on_submit: M,
    ) -> Column<'a, M> {
        let field = password_field(placeholder, &self.typed, on_input).id(focus::FIRST).on_submit(on_submit);
        column![field, self.busy_since.map(widgets::progress), widgets::problem(self.problem.as_ref())]
            .spacing(12)
    }
}
