//! Deleted accounts, until they are restored or erased.

use iced::widget::{Column, column, row};
use iced::{Alignment, Element, padding};

use super::{Content, PAGE};
use crate::gui::Context;
use crate::gui::codes::entry::identity;
use crate::gui::command::Action;
use crate::gui::step::Step;
use crate::gui::theme::Role;
use crate::gui::widgets::{self, Icon, explanation, heading, icon_button, wide_button};
use crate::vault::Vault;

#[derive(Default)]
pub struct Trash {
    more_shown: usize,
}

#[derive(Debug, Clone)]
pub enum Message {
    ShowMore,
    EraseAll,
    Act(Action),
}

impl Content for Trash {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::ShowMore => {
                self.more_shown += PAGE;
                Step::none()
            }
            Message::EraseAll => {
                Step::command(Action::AskToErase(vault.trash().map(|account| account.id).collect()))
            }
            Message::Act(action) => Step::command(action),
        }
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let (total, shown) = (vault.trash().count(), PAGE + self.more_shown);
        let rows = vault.trash().rev().take(shown).map(|account| {
            let restore = Message::Act(Action::SetTrashed(vec![account.id], false));
            let erase = Message::Act(Action::AskToErase(vec![account.id]));
            let content = row![
                identity(account, context),
                widgets::link(t!("restore"), restore),
                icon_button(Role::Quiet, Icon::Trash2, t!("erase"), erase),
            ];
            widgets::card(content.align_y(Alignment::Center)).padding(padding::all(8).right(4)).into()
        });
        let body = column![
            heading(t!("trash")),
            explanation(if total == 0 { t!("trash-empty-hint") } else { t!("trash-hint") }),
            Column::with_children(rows).spacing(6),
            super::show_more(total, shown, Message::ShowMore),
        ];
        let empty = (total > 0)
            .then(|| wide_button(Role::Secondary, None, t!("empty-trash"), Some(Message::EraseAll)));
        widgets::sheet(body, row![empty, super::done_button(Message::Act(Action::CloseDialog))].spacing(8))
    }
}
