//! A problem to read.

use iced::Element;
use iced::widget::column;

use super::Context;
use super::command::Action;
use super::dialog::Content;
use super::step::Step;
use super::theme::Tone;
use super::widgets::{self, Icon, explanation, heading, hero, primary_button};
use crate::vault::Vault;

pub struct Notice {
    pub title: String,
    pub problem: String,
}

impl Content for Notice {
    type Message = Action;

    fn update(&mut self, action: Action, _: &Vault, _: &Context) -> Step<Action> {
        Step::command(action)
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Action> {
        widgets::sheet(
            column![
                hero(Icon::CircleAlert, Tone::Warning, 48.0),
                heading(self.title.clone()),
                explanation(self.problem.clone())
            ],
            primary_button(t!("ok"), Some(Action::CloseDialog)).first(true),
        )
    }
}
