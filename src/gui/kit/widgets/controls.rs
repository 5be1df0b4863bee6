//! Buttons, fields and switches.

use std::time::Duration;

use iced::widget::{Row, Text, column, container, row, space, text, tooltip};
use iced::{Alignment, Element, Fill, Length};

use super::{Field, Icon, Meaning, Pressable, caption, group, label, paragraph, pressable, spoken};
use crate::gui::kit::theme::{self, Role};

pub const CONTROL_HEIGHT: f32 = 38.0;

pub fn icon<'a>(icon: Icon, size: f32) -> Text<'a> {
    text(icon.unicode()).font(theme::ICONS).size(size).line_height(1.0).shaping(text::Shaping::Basic)
}

/// As wide as its words.
pub fn button<'a, M: 'a>(
    role: Role,
    symbol: Option<Icon>,
    words: String,
    on_press: Option<M>,
) -> Pressable<'a, M> {
    sized_button(Length::Shrink, role, symbol, words, on_press)
}

/// As wide as its place.
pub fn wide_button<'a, M: 'a>(
    role: Role,
    symbol: Option<Icon>,
    words: String,
    on_press: Option<M>,
) -> Pressable<'a, M> {
    sized_button(Fill, role, symbol, words, on_press)
}

/// The wide button for a dialog's main action.
pub fn primary_button<'a, M: 'a>(words: String, on_press: Option<M>) -> Pressable<'a, M> {
    sized_button(Fill, Role::Primary, None, words, on_press)
}

/// A wide button for any other action.
pub fn secondary_button<'a, M: 'a>(words: String, on_press: Option<M>) -> Pressable<'a, M> {
    sized_button(Fill, Role::Secondary, None, words, on_press)
}

fn sized_button<'a, M: 'a>(
    width: Length,
    role: Role,
    symbol: Option<Icon>,
    words: String,
    on_press: Option<M>,
) -> Pressable<'a, M> {
    let content =
        row![symbol.map(|symbol| icon(symbol, 16.0)), label(words).font(theme::MEDIUM).squeezable()];
    let height = if role == Role::Link { 30.0 } else { CONTROL_HEIGHT };
    let content = container(content.spacing(7).align_y(Alignment::Center));
    let padding = if width == Fill { 7 } else { 12 };
    pressable(content.center_x(width).center_y(height).padding([0, padding]), role, on_press)
}

pub fn link<'a, M: 'a>(words: String, on_press: M) -> Pressable<'a, M> {
    button(Role::Link, None, words, Some(on_press))
}

/// A square button whose name shows as a tooltip.
pub fn icon_button<'a, M: Clone + 'a>(role: Role, symbol: Icon, name: String, on_press: M) -> Element<'a, M> {
    let button = pressable(container(icon(symbol, 17.0)).center(CONTROL_HEIGHT), role, Some(on_press));
    with_name(button, name)
}

/// For a control that shows no words.
pub fn with_name<'a, M: Clone + 'a>(control: Pressable<'a, M>, name: String) -> Element<'a, M> {
    with_tip(control.name(name.clone()), name, tooltip::Position::Bottom)
}

pub fn with_tip<'a, M: 'a>(
    content: impl Into<Element<'a, M>>,
    tip: String,
    position: tooltip::Position,
) -> Element<'a, M> {
    let tip = container(paragraph(tip).size(theme::SMALL_SIZE))
        .max_width(440)
        .padding([4, 8])
        .style(theme::inverse);
    tooltip(content, tip, position).gap(2).delay(Duration::from_millis(600)).into()
}

pub fn chip<'a, M: 'a>(words: impl AsRef<str>, chosen: bool, on_press: M) -> Pressable<'a, M> {
    let content = container(label(words).size(theme::SMALL_SIZE).font(theme::MEDIUM));
    pressable(content.center_y(26).max_width(200).padding([0, 11]), Role::Chip { chosen }, Some(on_press))
}

/// A row of chips, of which the one equal to `current` is chosen.
pub fn choices<'a, T: PartialEq + Copy, M: Clone + 'a>(
    options: impl IntoIterator<Item = (T, String)>,
    current: T,
    on_choose: impl Fn(T) -> M,
) -> Element<'a, M> {
    let chips = options.into_iter().map(|(value, words)| {
        chip(words, value == current, on_choose(value)).meaning(Meaning::Choice).into()
    });
    Row::with_children(chips).spacing(6).wrap().vertical_spacing(6).into()
}

pub fn switch<'a, M: Clone + 'a>(
    title: String,
    detail: Option<String>,
    on: bool,
    on_press: M,
) -> Element<'a, M> {
    let knob = container(space()).width(16).height(16).style(theme::knob);
    let track = container(knob).padding(3).style(theme::track(on));
    let track = if on { track.align_right(38) } else { track.align_left(38) };
    setting(title, detail, track, on_press).meaning(Meaning::Switch(on)).into()
}

/// The box of a row that can be ticked.
pub fn tick<'a, M: 'a>(ticked: bool) -> Element<'a, M> {
    container(column![ticked.then(|| icon(Icon::Check, 14.0))])
        .center(20)
        .style(theme::tick_box(ticked))
        .into()
}

/// A whole row to press, with something at its end.
pub fn setting<'a, M: Clone + 'a>(
    title: String,
    detail: Option<String>,
    end: impl Into<Element<'a, M>>,
    on_press: M,
) -> Pressable<'a, M> {
    let words = column![text(title), detail.map(caption)].spacing(2).width(Fill);
    let content = row![words, end.into()].spacing(12).align_y(Alignment::Center).padding(10);
    pressable(content, Role::Quiet, Some(on_press))
}

/// A field for a path, beside the button that picks one.
pub fn with_browse<'a, M: Clone + 'a>(entry: Field<'a, M>, on_browse: M) -> Element<'a, M> {
    row![entry, button(Role::Secondary, None, t!("location-browse"), Some(on_browse))].spacing(8).into()
}

pub fn labelled<'a, M: 'a>(name: String, control: impl Into<Element<'a, M>>) -> Element<'a, M> {
    let title = spoken(label(&name).small().font(theme::MEDIUM), String::new());
    group(accesskit::Role::Group, name, column![title, control.into()].spacing(4).width(Fill))
}
