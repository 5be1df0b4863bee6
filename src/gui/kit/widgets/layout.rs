//! Text styles, and the frames of pages and dialogs.

use iced::widget::scrollable::{Direction, Scrollbar};
use iced::widget::text::Wrapping;
use iced::widget::{
    Column, Container, Scrollable, Text, center, column, container, row, scrollable, space, text,
};
use iced::{Alignment, Element, Fill, Length};
use unicode_segmentation::UnicodeSegmentation;

use super::describe::{Description, Part, announced, described, readable, readable_apart, spelt, spoken};
use super::{Icon, icon, label, secondary_button, wide_button};
use crate::gui::kit::theme::{self, Role, Tone};

pub const SHEET: iced::widget::Id = iced::widget::Id::new("sheet");
const PAGE_WIDTH: f32 = 320.0;

pub fn paragraph<'a>(words: String) -> Text<'a> {
    // A sentence that begins with an Arabic or Hebrew name still runs from the left, and iced would misplace it if not.
    let is_right_to_left = words.contains(|c| matches!(c, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fefc}'));
    text(if is_right_to_left { format!("\u{200e}{words}") } else { words })
        .wrapping(Wrapping::WordOrGlyph)
        .shaping(text::Shaping::Advanced)
}

pub fn caption<'a>(words: String) -> Text<'a> {
    paragraph(words).size(theme::SMALL_SIZE).style(Tone::Muted.text())
}

pub fn heading<'a, M: 'a>(words: String) -> Element<'a, M> {
    as_heading(paragraph(words.clone()).size(20).font(theme::BOLD).width(Fill).center(), words)
}

pub fn as_heading<'a, M: 'a>(content: impl Into<Element<'a, M>>, words: String) -> Element<'a, M> {
    described(content, move || Description::new(Part::Words(words.clone()), accesskit::Role::Heading))
}

/// The name of a section of a pane.
pub fn title<'a, M: 'a>(words: String) -> Element<'a, M> {
    as_heading(label(&words).font(theme::BOLD).size(15.0), words)
}

/// A quiet, centred line under a heading.
pub fn explanation<'a>(words: String) -> Text<'a> {
    paragraph(words).size(13).style(Tone::Muted.text()).width(Fill).center()
}

/// A tinted box for a problem, a warning or good news.
pub fn notice<'a, M: 'a>(tone: Tone, words: String) -> Element<'a, M> {
    announced(tinted_box(tone, words.clone()), words)
}

/// Looks like a notice, but a screen reader does not break in with it.
pub fn offer<'a, M: 'a>(words: String) -> Element<'a, M> {
    readable(tinted_box(Tone::Accent, words.clone()), words)
}

fn tinted_box<'a, M: 'a>(tone: Tone, words: String) -> Container<'a, M> {
    let symbol = match tone {
        Tone::Danger => Icon::CircleAlert,
        Tone::Warning => Icon::TriangleAlert,
        Tone::Good => Icon::Check,
        Tone::Plain | Tone::Muted | Tone::Accent => Icon::Info,
    };
    let content = row![icon(symbol, 16.0).style(tone.text()), paragraph(words).size(12.5).width(Fill)];
    container(content.spacing(8)).padding([8, 10]).width(Fill).style(theme::tinted(tone))
}

pub fn problem<'a, M: 'a>(problem: Option<&String>) -> Option<Element<'a, M>> {
    problem.map(|problem| notice(Tone::Danger, problem.clone()))
}

pub fn hero<'a, M: 'a>(symbol: Icon, tone: Tone, side: f32) -> Element<'a, M> {
    container(icon(symbol, side / 2.0)).center(side).style(theme::solid(tone, side / 4.0)).into()
}

pub fn avatar<'a, M: 'a>(title: &str, side: f32) -> Element<'a, M> {
    let letter = title.graphemes(true).find(|grapheme| grapheme.starts_with(char::is_alphanumeric));
    let initial = letter.or(title.graphemes(true).next()).unwrap_or_default().to_uppercase();
    let initial = label(initial).font(theme::BOLD).size((side * 0.42).round());
    spoken(container(initial).center(side).style(theme::avatar(title, side / 4.0)), String::new())
}

pub fn card<'a, M: 'a>(content: impl Into<Element<'a, M>>) -> Container<'a, M> {
    container(content).width(Fill).style(theme::card)
}

/// Names on the left and values on the right. Values wrap rather than end early, since the end of a host matters most.
pub fn facts<'a, M: 'a>(facts: impl IntoIterator<Item = (String, String, bool)>) -> Element<'a, M> {
    let line = |(name, value, matters): (String, String, bool)| {
        let value = crate::util::text::excerpt(&value, 300);
        let words = format!("{name}: {value}");
        let value = paragraph(value).size(13).font(if matters { theme::BOLD } else { theme::REGULAR });
        let line = row![label(name).small(), value.width(Fill).align_x(Alignment::End)];
        readable(line.spacing(12).align_y(Alignment::Center), words)
    };
    card(Column::with_children(facts.into_iter().map(line)).spacing(8)).padding(12).into()
}

/// A code or response to read off and type elsewhere.
pub fn large_code<'a, M: 'a>(code: String) -> Element<'a, M> {
    let size = if code.len() > 12 { 15 } else { 30 };
    let words = spelt(&code);
    let code = paragraph(code).font(theme::BOLD_DIGITS).size(size).width(Fill).center();
    announced(card(code).padding(12), words)
}

/// A key in `groups` that spaces or hyphens part. A screen reader takes it a group at a time.
pub fn key_in_groups<'a, M: 'a>(
    groups: &str,
    per_line: usize,
    style: impl Fn(Text<'a>) -> Text<'a>,
) -> Element<'a, M> {
    let all: Vec<_> = groups.split_inclusive([' ', '-']).collect();
    let group = |(position, group): (usize, &&str)| {
        let letters = group.trim_end_matches([' ', '-']);
        let words = t!("key-group", number = (position + 1), total = all.len(), letters = spelt(letters));
        let shown = if (position + 1) % per_line == 0 { letters } else { group };
        readable_apart(style(text(shown.to_owned())), words)
    };
    let mut groups = all.iter().enumerate().map(group);
    let lines = (0..all.len().div_ceil(per_line)).map(|_| row(groups.by_ref().take(per_line)).into());
    Column::with_children(lines).width(Fill).align_x(Alignment::Center).into()
}

pub fn rule<'a, M: 'a>() -> Element<'a, M> {
    container(space()).width(Fill).height(1).style(theme::rule).into()
}

pub fn upright_rule<'a, M: 'a>() -> Element<'a, M> {
    container(space()).width(1).height(Fill).style(theme::rule).into()
}

pub fn thin_scrollbar() -> Scrollbar {
    Scrollbar::new().width(5).scroller_width(5).margin(3)
}

pub fn scrolling<'a, M: 'a>(content: impl Into<Element<'a, M>>) -> Scrollable<'a, M> {
    scrollable(content).direction(Direction::Vertical(thin_scrollbar())).style(theme::scrollbar)
}

/// The centred column that pages and dialogs are made of.
pub fn stacked<'a, M: 'a>(items: Column<'a, M>) -> Column<'a, M> {
    items.spacing(12).width(Fill).align_x(Alignment::Center)
}

/// A narrow column in the middle of the window, which scrolls if it must.
pub fn page<'a, M: 'a>(content: impl Into<Element<'a, M>>) -> Element<'a, M> {
    let content = container(container(content).max_width(PAGE_WIDTH)).center_x(Fill).padding(20);
    as_page(accesskit::Role::Group, center(scrolling(content).height(Length::Shrink)))
}

pub fn as_page<'a, M: 'a>(role: accesskit::Role, content: impl Into<Element<'a, M>>) -> Element<'a, M> {
    described(content, move || Description::new(Part::Page, role))
}

/// A dialog's body, which scrolls, above its buttons, which stay in view.
pub fn sheet<'a, M: 'a>(body: Column<'a, M>, buttons: impl Into<Element<'a, M>>) -> Element<'a, M> {
    named_sheet(SHEET, body, buttons)
}

/// For a dialog that scrolls its body itself.
pub fn named_sheet<'a, M: 'a>(
    id: iced::widget::Id,
    body: Column<'a, M>,
    buttons: impl Into<Element<'a, M>>,
) -> Element<'a, M> {
    // The scrollbar starts below the round corner.
    let body = container(scrolling(stacked(body).padding([8, 20])).id(id)).padding(iced::padding::top(12));
    let buttons = container(buttons).padding(iced::padding::all(20).top(6));
    super::wrapper::footed(body, buttons)
}

/// Asks before something is erased for good. Cancel has the focus.
pub fn erase_sheet<'a, M: Clone + 'a>(question: String, hint: String, cancel: M, erase: M) -> Element<'a, M> {
    let body = column![hero(Icon::Trash2, Tone::Danger, 48.0), heading(question), explanation(hint)];
    let cancel = secondary_button(t!("cancel"), Some(cancel)).first(true);
    sheet(body, row![cancel, wide_button(Role::Destructive, None, t!("erase"), Some(erase))].spacing(8))
}

/// Cancel beside the dialog's one primary action.
pub fn cancel_or<'a, M: Clone + 'a>(cancel: Option<M>, primary: impl Into<Element<'a, M>>) -> Element<'a, M> {
    row![secondary_button(t!("cancel"), cancel), primary.into()].spacing(8).into()
}
