//! A problem to read, or a question before something that cannot be undone.

use iced::Element;
use iced::widget::{column, row};

use super::Content;
use crate::account::Id;
use crate::gui::Context;
use crate::gui::command::Action;
use crate::gui::step::Step;
use crate::gui::theme::{Role, Tone};
use crate::gui::widgets::{self, Icon, explanation, heading, hero, wide_button};
use crate::vault::Vault;

pub enum Notice {
    Problem { title: String, problem: String },
    Erase(Vec<Id>),
}

impl Content for Notice {
    type Message = Action;

    fn update(&mut self, action: Action, _: &Vault, _: &Context) -> Step<Action> {
        Step::command(action)
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Action> {
        match self {
            Self::Problem { title, problem } => widgets::sheet(
                column![
                    hero(Icon::CircleAlert, Tone::Warning, 48.0),
                    heading(title.clone()),
                    explanation(problem.clone())
                ],
                wide_button(Role::Primary, None, t!("ok"), Some(Action::CloseDialog)).first(true),
            ),
            Self::Erase(ids) => widgets::sheet(
                column![
                    hero(Icon::Trash2, Tone::Danger, 48.0),
                    heading(t!("erase-question", count = ids.len())),
                    explanation(t!("erase-hint")),
                ],
                row![
                    wide_button(Role::Secondary, None, t!("cancel"), Some(Action::ShowTrash)).first(true),
                    wide_button(Role::Destructive, None, t!("erase"), Some(Action::Erase(ids.clone()))),
                ]
                .spacing(8),
            ),
        }
    }
}
