//! How the Codes pane looks, at each width.

use iced::widget::scrollable::Direction;
use iced::widget::{Column, Row, column, container, row, scrollable};
use iced::{Element, Fill, padding};

use super::{Codes, Filter, LIST, Message, TOAST_ROOM, TOP, act, details, entry, selection, stride};
use crate::account::{Account, Id};
use crate::app::new_account::OnDisk;
use crate::app::{AccountList, Order};
use crate::gui::accounts::{menu, type_key};
use crate::gui::import_export;
use crate::gui::kit::Context;
use crate::gui::kit::account_row::{self, HEIGHT};
use crate::gui::kit::command::{Action, Command, Tab};
use crate::gui::kit::context::Width;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, Meaning, Surface, button, chip, explanation, focus, heading, hero, icon_button, wide_button,
};
use crate::vault::Vault;

/// The details take a third of the window, within these widths.
const DETAILS_WIDTHS: (f32, f32) = (290.0, 440.0);

impl Codes {
    pub fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        if !self.has_accounts() {
            return first_account(vault.trash().count());
        }
        let search = widgets::search_field(&t!("search"), &self.query, Message::Search);
        let toolbar = row![
            search.id(focus::FIRST).on_submit(Message::Submit),
            button(Role::Primary, Some(Icon::ScanQrCode), t!("scan"), Some(act(Command::ScanScreen))),
            icon_button(Role::Secondary, Icon::Plus, t!("add-account"), act(menu::for_adding())),
            icon_button(Role::Secondary, Icon::Lock, t!("lock"), act(Command::Lock)),
        ];
        let list = if self.matches.is_empty() { self.nothing_matches() } else { self.list(vault, context) };
        let can_move = context.settings.order == Order::Hand;
        let below = match self.selected() {
            Some(ids) => selection::bar(ids.into_iter().collect(), can_move, context.width()),
            None => self.chips(context),
        };
        let head = column![toolbar.spacing(8).padding(padding::all(12).bottom(6)), below];
        let (hint, details) = match context.width() {
            Width::Narrow => return column![head, list].into(),
            Width::Middle => (t!("list-hint"), None),
            Width::Wide => (t!("list-hint-wide"), Some(self.details(vault, context))),
        };
        let hint = if self.is_selecting() { t!("list-hint-selecting") } else { hint };
        let hint = container(widgets::label(hint).small().size(11.5).squeezable())
            .center_x(Fill)
            .center_y(26)
            .padding([0, 8]);
        row![column![head, list, widgets::rule(), hint].width(Fill), details].into()
    }

    fn details<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let details = self.chosen.and_then(|(position, id)| {
            let account = AccountList::of(vault).get(id)?;
            let state = self.state_of(account, position, vault, context);
            Some(details::view(account, &state, vault, context).map(Message::Command))
        });
        let width = (context.size.width * 0.3).clamp(DETAILS_WIDTHS.0, DETAILS_WIDTHS.1).round();
        row![
            widgets::upright_rule(),
            widgets::repainted_whole(
                widgets::panel(Surface::Background, width, column![details]),
                self.chosen()
            )
        ]
        .into()
    }

    /// The filters, where there is no sidebar for them.
    fn chips(&self, context: &Context) -> Element<'_, Message> {
        if context.width() != Width::Narrow || self.filters().nth(1).is_none() {
            return iced::widget::space().height(2).into();
        }
        let chips = self.filters().map(|(filter, words, _, is_on)| {
            chip(words, is_on, Message::Filter(filter)).meaning(Meaning::Choice).into()
        });
        let chips = Row::with_children(chips).spacing(8).padding(padding::horizontal(3).top(6).bottom(7));
        let bar = widgets::thin_scrollbar().width(3).scroller_width(3).margin(1);
        let chips =
            scrollable(chips).direction(Direction::Horizontal(bar)).style(theme::scrollbar).width(Fill);
        container(chips).padding(padding::horizontal(9).bottom(2)).into()
    }

    fn state_of<'a>(
        &'a self,
        account: &'a Account,
        position: usize,
        vault: &'a Vault,
        context: &Context,
    ) -> entry::State<'a> {
        let id = account.id;
        let shown = self.shown.get(&id);
        entry::State {
            saved: OnDisk::in_vault(account, vault),
            position,
            chosen: self.chosen.is_some_and(|(chosen, _)| chosen == position),
            hidden: context.settings.hide_codes && shown.is_none(),
            selected: self.selected.as_ref().map(|selected| selected.contains(&id)),
            taken: shown.and_then(|shown| shown.taken.as_ref()),
        }
    }

    /// Only the rows in view are built. Padding stands in for the others.
    fn list<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let count = self.matches.len();
        let stride = stride(context.width());
        let room = (context.size.height / stride) as usize + 1;
        let first = ((self.offset / stride) as usize).min(count.saturating_sub(room));
        let end = count.min(first + room);
        let get = |id: &Id| AccountList::of(vault).get(*id);
        let rows = (first..end).filter_map(|position| {
            let account = get(&self.matches[position])?;
            let lookalikes: Vec<_> =
                self.lookalikes.get(&account.id).into_iter().flatten().filter_map(get).collect();
            let state = self.state_of(account, position, vault, context);
            Some(entry::view(account, &lookalikes, &state, context).map(Message::Command))
        });
        let around = padding::horizontal(12)
            .top(first as f32 * stride + TOP)
            .bottom((count - end) as f32 * stride + TOAST_ROOM);
        let rows = Column::with_children(rows).spacing((stride - HEIGHT).max(0.0)).padding(around);
        // A search has an order of its own.
        let can_drag = context.settings.order == Order::Hand && !self.has_query();
        let rows = account_row::list(widgets::rows_from(first, rows), count);
        let rows = widgets::draggable(rows, can_drag.then_some(Message::Drag));
        widgets::scrolling(widgets::repainted_whole(rows, (self.offset.to_bits(), &self.matches[first..end])))
            .id(LIST)
            .on_scroll(|viewport| Message::Scrolled(viewport.absolute_offset().y))
            .height(Fill)
            .into()
    }

    fn nothing_matches(&self) -> Element<'_, Message> {
        let show_all = if self.query.is_empty() || self.filter == Filter::All {
            Message::Escape
        } else {
            Message::Filter(Filter::All)
        };
        let words =
            if matches!(show_all, Message::Escape) { t!("clear-search") } else { t!("search-everywhere") };
        widgets::page(widgets::stacked(column![
            widgets::icon(Icon::SearchX, 32.0).style(Tone::Muted.text()),
            widgets::announced(explanation(t!("no-match")), t!("no-match")),
            widgets::link(words, show_all),
        ]))
    }
}

fn first_account<'a>(in_trash: usize) -> Element<'a, Message> {
    let other_way = |symbol, words, command| {
        wide_button(Role::Secondary, Some(symbol), words, Some(Message::Command(command)))
    };
    let scan = Some(Message::Command(Command::ScanScreen));
    let page = widgets::page(widgets::stacked(column![
        hero(Icon::KeyRound, Tone::Accent, 68.0),
        heading(t!("first-account-title")),
        explanation(t!("first-account-hint")),
        wide_button(Role::Primary, Some(Icon::ScanQrCode), t!("scan-screen"), scan).first(true),
        other_way(Icon::FileDown, t!("import-from-app"), Action::Switch(Tab::ImportExport).into()),
        row![
            crate::desktop::camera::IS_SUPPORTED.then(|| other_way(
                Icon::Camera,
                t!("use-camera"),
                import_export::scan_camera()
            )),
            other_way(Icon::Keyboard, t!("type-key"), type_key())
        ]
        .spacing(8),
        explanation(t!("first-account-paste")),
        (in_trash > 0)
            .then(|| widgets::link(t!("in-trash", count = in_trash), act(Action::Switch(Tab::Trash)))),
    ]));
    let lock = icon_button(Role::Quiet, Icon::Lock, t!("lock"), Message::Command(Command::Lock));
    iced::widget::stack![page, container(lock).align_right(Fill).padding(12)].into()
}
