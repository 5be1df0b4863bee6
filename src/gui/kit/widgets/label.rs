//! One line of text that is shortened when it does not fit.

use iced::advanced::graphics::text::Paragraph;
use iced::advanced::text::paragraph::Plain;
use iced::advanced::text::{self, Renderer as _, Text};
use iced::advanced::widget::{Operation, Tree, tree};
use iced::advanced::{Layout, Widget, layout, renderer};
use iced::{Element, Font, Length, Rectangle, Renderer, Size, Theme, alignment, mouse};
use unicode_segmentation::UnicodeSegmentation;

use crate::gui::kit::theme::{self, Tone};

/// More than the widest window shows, and few enough to shape quickly.
const LONGEST: usize = 200;

pub struct Label {
    content: String,
    font: Font,
    size: f32,
    tone: Tone,
    smallest: Option<f32>,
    /// For a name: how many of its first letters a neighbour shares.
    shared: Option<usize>,
}

pub fn label(content: impl AsRef<str>) -> Label {
    let content = crate::util::text::excerpt(content.as_ref(), LONGEST);
    Label {
        content,
        font: theme::REGULAR,
        size: theme::TEXT_SIZE,
        tone: Tone::Plain,
        smallest: None,
        shared: None,
    }
}

impl Label {
    pub fn font(self, font: Font) -> Self {
        Self { font, ..self }
    }

    pub fn size(self, size: f32) -> Self {
        Self { size, ..self }
    }

    pub fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    /// Gets a little smaller before it is cut, for words that are longer in some languages.
    pub fn squeezable(self) -> Self {
        Self { smallest: Some(self.size - 2.5), ..self }
    }

    /// Is cut in the middle, but not where it first differs from a neighbour, after `shared` letters.
    pub(super) fn cut_in_middle(self, whole: &str, shared: usize) -> Self {
        let letters: Vec<_> = whole.graphemes(true).collect();
        // One that is too long to shape has lost its middle already, so the difference may be near either end.
        let content =
            if letters.len() > LONGEST { without_middle(&letters, LONGEST, shared) } else { whole.into() };
        Self { content, shared: Some(shared.min(LONGEST)), ..self }
    }

    pub fn small(self) -> Self {
        self.size(theme::SMALL_SIZE).tone(Tone::Muted)
    }

    fn text<'a>(&self, content: &'a str, size: f32) -> Text<&'a str> {
        Text {
            content,
            bounds: Size::INFINITE,
            size: size.into(),
            line_height: text::LineHeight::default(),
            font: self.font,
            // With any other, right-to-left text starts at the far end of the endless line.
            align_x: text::Alignment::Default,
            align_y: alignment::Vertical::Top,
            shaping: text::Shaping::Advanced,
            wrapping: text::Wrapping::None,
        }
    }

    /// Returns whether any of the text had to go.
    fn fit(&self, State { whole, shortened, .. }: &mut State, width: f32) -> bool {
        let size = (self.size * width / whole.min_width() * 2.0).floor() / 2.0;
        if self.smallest.is_some_and(|smallest| size >= smallest) {
            let _ = shortened.update(self.text(&self.content, size));
            return false;
        }
        let letters: Vec<_> = self.content.graphemes(true).collect();
        let mut try_with = |count: usize| {
            let text = match self.shared {
                Some(shared) => without_middle(&letters, count, shared),
                None => format!("{}…", letters[..count].concat().trim_end()),
            };
            let _ = shortened.update(self.text(&text, self.size));
            shortened.min_width() <= width
        };
        let fitting = Vec::from_iter(0..letters.len()).partition_point(|&count| try_with(count));
        try_with(fitting.saturating_sub(1));
        true
    }
}

/// `count` of the letters: from both ends, and from around `shared` if that would be lost.
fn without_middle(letters: &[&str], count: usize, shared: usize) -> String {
    let part = |start: usize, length: usize| letters[start..start + length].concat();
    let head = count.div_ceil(2);
    let tail = count / 2;
    let third = count / 3;
    if third < 2 || !(head..letters.len() - tail).contains(&shared) {
        return format!("{}…{}", part(0, head).trim_end(), part(letters.len() - tail, tail).trim_start());
    }
    let rest = count - 2 * third;
    let start = (shared - rest / 2).max(third);
    let end = letters.len() - third;
    let start = start.min(end - rest);
    let gap = |is_there| if is_there { "…" } else { "" };
    [&part(0, third), gap(start > third), &part(start, rest), gap(start + rest < end), &part(end, third)]
        .concat()
}

pub(super) fn is_cut(label: &Tree) -> bool {
    label.state.downcast_ref::<State>().is_cut
}

#[derive(Default)]
struct State {
    whole: Plain<Paragraph>,
    shortened: Plain<Paragraph>,
    /// The width that `shortened` was made for, while it is in use.
    shortened_to: Option<f32>,
    is_cut: bool,
    shared: Option<usize>,
}

impl State {
    fn shown(&self) -> &Plain<Paragraph> {
        if self.shortened_to.is_some() { &self.shortened } else { &self.whole }
    }
}

impl<M> Widget<M, Theme, Renderer> for Label {
    fn tag(&self) -> tree::Tag {
        tree::Tag::of::<State>()
    }

    fn state(&self) -> tree::State {
        tree::State::new(State::default())
    }

    fn size(&self) -> Size<Length> {
        Size::new(Length::Shrink, Length::Shrink)
    }

    fn layout(&mut self, tree: &mut Tree, _renderer: &Renderer, limits: &layout::Limits) -> layout::Node {
        let state = tree.state.downcast_mut::<State>();
        let has_new_neighbour = std::mem::replace(&mut state.shared, self.shared) != self.shared;
        let changed = state.whole.update(self.text(&self.content, self.size)) || has_new_neighbour;
        let room = Some(limits.max().width).filter(|&room| state.whole.min_width() > room);
        if (changed || room != state.shortened_to)
            && let Some(room) = room
        {
            state.is_cut = self.fit(state, room);
        }
        state.shortened_to = room;
        state.is_cut = state.is_cut && room.is_some();
        layout::Node::new(limits.resolve(Length::Shrink, Length::Shrink, state.shown().min_bounds()))
    }

    fn operate(
        &mut self,
        tree: &mut Tree,
        layout: Layout<'_>,
        _renderer: &Renderer,
        operation: &mut dyn Operation,
    ) {
        operation.text(None, layout.bounds(), &self.content);
        if tree.state.downcast_ref::<State>().is_cut {
            operation.custom(None, layout.bounds(), &mut super::WidgetInfo::Shortened);
        }
    }

    fn draw(
        &self,
        tree: &Tree,
        renderer: &mut Renderer,
        theme: &Theme,
        style: &renderer::Style,
        layout: Layout<'_>,
        _cursor: mouse::Cursor,
        viewport: &Rectangle,
    ) {
        let colour = self.tone.colour(theme).unwrap_or(style.text_color);
        let paragraph = tree.state.downcast_ref::<State>().shown().raw();
        renderer.fill_paragraph(paragraph, layout.position(), colour, *viewport);
    }
}

impl<M> From<Label> for Element<'_, M> {
    fn from(label: Label) -> Self {
        Element::new(label)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cut(text: &str, count: usize, shared: usize) -> String {
        without_middle(&text.graphemes(true).collect::<Vec<_>>(), count, shared)
    }

    #[test]
    fn a_name_keeps_both_ends_and_the_place_where_it_differs() {
        assert_eq!(cut("sam@example.com.sandbox", 12, 0), "sam@ex…andbox");
        assert_eq!(cut("sam.long.name@east.example.com", 12, 14), "sam.…e@ea….com");
        for (count, shared) in (0..26).flat_map(|count| (0..30).map(move |shared| (count, shared))) {
            let alphabet = "abcdefghijklmnopqrstuvwxyz";
            let shown = cut(alphabet, count, shared).replace('…', "");
            assert_eq!(shown.len(), count);
            assert!(count < 6 || alphabet.chars().nth(shared).is_none_or(|letter| shown.contains(letter)));
        }
    }
}
