//! The Calculator pane.

use iced::widget::{Column, column, container, row};
use iced::{Alignment, Element, Fill, padding};

use super::{bridge, keyfile};
use crate::account::Account;
use crate::gui::import_export::InputCommand;
use crate::gui::kit::Context;
use crate::gui::kit::account_row::{HEIGHT, identity};
use crate::gui::kit::command::Command;
use crate::gui::kit::context::Width;
use crate::gui::kit::theme::Role;
use crate::gui::kit::widgets::{self, Icon, button, explanation, icon_button, title};
use crate::util::flatpak;
use crate::vault::Vault;

pub const PANE: iced::widget::Id = iced::widget::Id::new("calculator");
/// Nobody has more; `countersign list` shows any beyond.
const MOST_LISTED: usize = 100;

pub fn view<'a>(vault: &Vault, context: &Context) -> Element<'a, Command> {
    let keyfiles: Vec<_> =
        vault.active().filter(|account| account.credential.keyfile().is_some()).take(MOST_LISTED).collect();
    let import =
        button(Role::Secondary, Some(Icon::FileDown), t!("import"), Some(InputCommand::PickFiles.into()));
    let head = row![container(title(t!("keyfiles"))).width(Fill), import].align_y(Alignment::Center);
    let hint = keyfiles.is_empty().then(|| widgets::card(explanation(t!("keyfiles-hint"))).padding(20));
    let rows = Column::with_children(keyfiles.into_iter().map(|account| entry(account, context))).spacing(8);
    let bridge = (!flatpak::is_inside()).then(|| {
        let heading = container(title(t!("bridge"))).center_y(widgets::CONTROL_HEIGHT);
        column![heading, bridge::view(context)].spacing(8).width(Fill)
    });
    let keyfiles = column![head, hint, rows].spacing(8);
    let content: Element<'_, _> = match context.width() {
        Width::Wide => row![bridge, keyfiles.width(Fill)].spacing(24).padding([16, 24]).into(),
        Width::Narrow | Width::Middle => column![bridge, keyfiles].spacing(12).padding([6, 12]).into(),
    };
    widgets::scrolling(content).id(PANE).height(Fill).into()
}

fn entry<'a>(account: &Account, context: &Context) -> Element<'a, Command> {
    let save = keyfile::export(account.id);
    let menu = keyfile::menu(account.id);
    let content = row![
        widgets::spoken(identity(account, context), String::new()),
        button(Role::Secondary, None, t!("keyfile-save"), Some(save)),
        icon_button(Role::Quiet, Icon::EllipsisVertical, t!("account-menu", title = account.title()), menu),
    ];
    let card = widgets::card(content.height(HEIGHT).spacing(2).align_y(Alignment::Center))
        .padding(padding::left(12).right(3));
    widgets::group(accesskit::Role::Group, account.full_title(), card)
}
