//! How the Codes pane looks, at each width.

use iced::widget::scrollable::Direction;
use iced::widget::{Column, Row, column, container, row, scrollable};
use iced::{Alignment, Element, Fill, padding};

use super::{
    Codes, Filter, Known, LIST, Message, TOAST_ROOM, TOP, act, details, entry, list_height, selection, stride,
};
use crate::account::{Account, Id};
use crate::app::new_account::OnDisk;
use crate::app::{AccountList, Order};
use crate::gui::accounts::{menu, tags, type_key};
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

const LEAST_DETAILS_WIDTH: f32 = 290.0;
/// With the sidebar. In a wider list the eye would lose its way from a name to the code.
const WIDEST_LIST: f32 = 760.0;

impl Codes {
    pub fn view<'a>(
        &'a self,
        vault: &'a Vault,
        known: Known<'_>,
        context: &'a Context,
    ) -> Element<'a, Message> {
        if !self.has_accounts() {
            return first_account(vault.trash().count());
        }
        let width = context.width();
        let search = widgets::search_field(&t!("search"), &self.query, Message::Search);
        let toolbar = row![
            search.id(focus::FIRST).on_submit(Message::Submit).on_paste(Message::Pasted),
            button(Role::Primary, Some(Icon::ScanQrCode), t!("scan"), Some(act(Command::ScanScreen))),
            icon_button(Role::Secondary, Icon::Plus, t!("add-account"), act(menu::for_adding())),
            (width != Width::Narrow).then(|| order_button(Role::Secondary)),
            icon_button(Role::Secondary, Icon::Lock, t!("lock"), act(Command::Lock)),
        ];
        let list = if self.matches.is_empty() { self.nothing_matches() } else { self.list(vault, context) };
        let can_move = context.settings.order == Order::Hand;
        let below = match self.selected() {
            Some(ids) => selection::bar(ids.into_iter().collect(), can_move, vault, context),
            None if width == Width::Narrow => self.chips(),
            None => iced::widget::space().height(2).into(),
        };
        let head = column![toolbar.spacing(8).padding(padding::all(12).bottom(6)), below];
        let details = (width == Width::Wide).then(|| self.details(vault, known, context));
        row![column![head, list, self.footer(context)].width(Fill), details].into()
    }

    /// What the search has found beyond the rows in view, or else a hint.
    fn footer(&self, context: &Context) -> Option<Element<'_, Message>> {
        let overflows = self.matches.len() as f32 * stride(context.width()) > list_height(context);
        let words = match context.width() {
            _ if self.has_query() && overflows => Some(t!("matches", count = self.matches.len())),
            _ if self.in_trash > 0 => None,
            Width::Narrow => return None,
            _ if self.is_selecting() => Some(t!("list-hint-selecting")),
            Width::Middle => Some(t!("list-hint")),
            Width::Wide => Some(t!("list-hint-wide")),
        };
        let in_trash = (self.in_trash > 0).then(|| {
            let words = widgets::label(t!("matches-in-trash", count = self.in_trash)).size(11.5);
            widgets::pressable(
                container(words).padding([2, 6]),
                Role::Link,
                Some(act(Action::Switch(Tab::Trash))),
            )
        });
        let line = row![words.map(|words| widgets::label(words).small().size(11.5).squeezable()), in_trash];
        let line =
            container(line.spacing(6).align_y(Alignment::Center)).center_x(Fill).center_y(26).padding([0, 8]);
        Some(column![widgets::rule(), line].into())
    }

    fn details<'a>(
        &'a self,
        vault: &'a Vault,
        known: Known<'_>,
        context: &'a Context,
    ) -> Element<'a, Message> {
        let window = context.size.width;
        let width = (window * 0.3).max(LEAST_DETAILS_WIDTH).max(window - WIDEST_LIST).round();
        let details = self.chosen.and_then(|(position, id)| {
            let account = AccountList::of(vault).get(id)?;
            let state = self.state_of(account, position, vault, context);
            Some(details::view(account, &state, known, width, vault, context).map(Message::Command))
        });
        row![widgets::upright_rule(), widgets::panel(Surface::Background, width, column![details])].into()
    }

    /// The filters and the order, where there is no sidebar.
    fn chips(&self) -> Element<'_, Message> {
        let mut tag_menu = None;
        let chips = self.filters().map(|(filter, words, _, is_on)| {
            let button = chip(&words, is_on, Message::Filter(filter.clone())).meaning(Meaning::Choice);
            if !matches!(filter, Filter::Tag(_)) {
                return button.into();
            }
            if is_on {
                let name = t!("tag-menu", tag = words.as_str());
                tag_menu =
                    Some(icon_button(Role::Quiet, Icon::EllipsisVertical, name, act(tags::menu(&words))));
            }
            button.on_right_press(act(tags::menu(&words))).into()
        });
        let chips = Row::with_children(chips).spacing(8).padding(padding::horizontal(3).top(6).bottom(7));
        let bar = widgets::thin_scrollbar().width(3).scroller_width(3).margin(1);
        let chips =
            scrollable(chips).direction(Direction::Horizontal(bar)).style(theme::scrollbar).width(Fill);
        row![chips, tag_menu, order_button(Role::Quiet)].padding(padding::left(9).right(12).bottom(2)).into()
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
            duplicate: AccountList::of(vault).duplicate(id),
            selected: self
                .selected
                .as_ref()
                .map(|selected| selected.contains(&id) && !self.on_keys.contains(&id)),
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

fn order_button<'a>(role: Role) -> Element<'a, Message> {
    icon_button(role, Icon::ArrowUpDown, t!("order"), act(menu::for_order()))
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
            crate::desktop::camera::is_supported().then(|| other_way(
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
