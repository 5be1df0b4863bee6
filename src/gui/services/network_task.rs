//! Work that a service's dialog does over the network, and how it went.

use std::time::Instant;

use iced::Element;
use iced::widget::column;

use crate::app::{self, App};
use crate::gui::kit::changes::indexed;
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::{Context, widgets};
use crate::services::http::Options;
use crate::vault::Vault;

/// A dialog's one piece of work at a time, and how the last one went.
#[derive(Default)]
pub struct NetworkTask {
    since: Option<Instant>,
    pub remark: Option<(Tone, String)>,
}

/// The vault comes back either way, since a failure may have been saved too.
#[derive(Debug, Clone)]
pub struct Done<T>(pub Vault, pub Result<T, app::Error>);

impl NetworkTask {
    pub fn is_busy(&self) -> bool {
        self.since.is_some()
    }

    pub fn start<T: Send + 'static>(
        &mut self,
        vault: &Vault,
        context: &Context,
        work: impl FnOnce(&App, &mut Vault, Options) -> Result<T, app::Error> + Send + 'static,
    ) -> Step<Done<T>> {
        *self = Self { since: Some(Instant::now()), remark: None };
        let app = context.app.clone();
        let mut vault = vault.clone();
        let options = context.app.http_options(&context.settings);
        Step::background(move || {
            let outcome = work(&app, &mut vault, options);
            Done(indexed(vault), outcome)
        })
    }

    /// Shows a failure, and returns a success.
    pub fn finish<T>(&mut self, outcome: Result<T, app::Error>) -> Option<T> {
        self.since = None;
        outcome.inspect_err(|error| self.say(Tone::Danger, error.to_string())).ok()
    }

    pub fn say(&mut self, tone: Tone, words: String) {
        self.remark = Some((tone, words));
    }

    /// Above the buttons, where it is always in view.
    pub fn above<'a, M: 'a>(&self, buttons: impl Into<Element<'a, M>>) -> Element<'a, M> {
        let remark = self.remark.clone().map(|(tone, words)| widgets::notice(tone, words));
        column![column![self.since.map(widgets::progress), remark], buttons.into()].spacing(8).into()
    }
}
