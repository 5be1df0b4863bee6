//! The Calculator pane.

mod bridge;

use iced::widget::{Column, column, container, row, space};
use iced::{Alignment, Element, Fill, padding};

pub use self::bridge::dialect_name;
use super::Context;
use super::codes::entry::{HEIGHT, identity};
use super::command::{Action, Command, Guarded};
use super::theme::Role;
use super::widgets::{self, Icon, button, explanation, icon_button, title};
use crate::account::Account;
use crate::vault::Vault;

/// Nobody has more; `countersign list` shows any beyond.
pub const PANE: iced::widget::Id = iced::widget::Id::new("calculator");
const MOST_LISTED: usize = 100;

pub fn view<'a>(vault: &Vault, context: &Context) -> Element<'a, Command> {
    let keyfiles: Vec<_> =
        vault.active().filter(|account| account.credential.keyfile().is_some()).take(MOST_LISTED).collect();
    let import = button(Role::Secondary, Some(Icon::FileDown), t!("import"), Some(Action::PickFiles.into()));
    let head = row![container(title(t!("keyfiles"))).width(Fill), import].align_y(Alignment::Center);
    let hint = keyfiles.is_empty().then(|| widgets::card(explanation(t!("keyfiles-hint"))).padding(20));
    let rows = Column::with_children(keyfiles.into_iter().map(|account| entry(account, context))).spacing(8);
    let content = column![title(t!("bridge")), bridge::view(context), space().height(2), head, hint, rows];
    let content = content.spacing(8).padding([16, 12]);
    widgets::scrolling(widgets::measure(content)).id(PANE).height(Fill).into()
}

fn entry<'a>(account: &Account, context: &Context) -> Element<'a, Command> {
    let save = Action::Guard(Guarded::ExportKeyfile(account.id));
    let menu = Action::AccountMenu(account.id);
    let content = row![
        identity(account, context),
        button(Role::Secondary, None, t!("keyfile-save"), Some(save.into())),
        icon_button(
            Role::Quiet,
            Icon::EllipsisVertical,
            t!("account-menu", title = account.title()),
            menu.into()
        ),
    ];
    widgets::card(content.height(HEIGHT).spacing(2).align_y(Alignment::Center))
        .padding(padding::left(12).right(3))
        .into()
}
