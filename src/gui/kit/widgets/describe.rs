//! What widgets say of themselves to a screen reader. `kit::reader` makes the tree from it.

use std::cell::Cell;

use accesskit::{Live, Node, Role};
use iced::advanced::widget::operation::{Focusable, Operation};
use iced::advanced::{Layout, Renderer as _, renderer};
use iced::{Color, Element, Event, Rectangle, Renderer, Theme, border, mouse};

use super::decorate::{Decoration, Inner, Input, decorate};
use crate::gui::kit::theme;
use crate::util::secret::SecretText;

thread_local!(pub static IS_READ: Cell<bool> = const { Cell::new(false) });

pub struct Description {
    pub part: Part,
    pub node: Node,
    /// Keeps its identity while its name changes.
    pub key: Option<u64>,
    /// Filled in for the widget to act on.
    pub request: Option<Request>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Part {
    /// Is named by the text inside it, unless its node has a label.
    Control,
    /// What is typed in it, and where the selection begins and ends, in letters. Its label is a placeholder.
    Field { value: String, selection: (usize, usize) },
    /// Text that stands for all that is inside.
    Words(String),
    /// Holds other parts. Its label, if any, is also that of the first field inside.
    Group,
    /// A dialog or page, which is named by its heading, and whose text is read as it appears.
    Page,
    /// Is read after its siblings.
    Footer,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Request {
    Click,
    Focus,
    /// The field may be a password's.
    SetValue(SecretText),
}

impl Description {
    pub fn new(part: Part, role: Role) -> Self {
        Self { part, node: Node::new(role), key: None, request: None }
    }

    pub fn labelled(mut self, label: impl Into<String>) -> Self {
        self.node.set_label(label.into());
        self
    }

    /// Describes a widget, and then what is `inside` it. Returns what a screen reader asks of it.
    pub fn give(
        mut self,
        operation: &mut dyn Operation,
        bounds: Rectangle,
        mut inside: impl FnMut(&mut dyn Operation),
    ) -> Option<Request> {
        operation.custom(None, bounds, &mut self);
        operation.traverse(&mut inside);
        self.request
    }
}

/// For content that has no behaviour of its own.
pub fn described<'a, M: 'a>(
    content: impl Into<Element<'a, M>>,
    describe: impl Fn() -> Description + 'a,
) -> Element<'a, M> {
    decorate(content, Described { describe, is_stop: false })
}

pub fn group<'a, M: 'a>(role: Role, name: String, content: impl Into<Element<'a, M>>) -> Element<'a, M> {
    described(content, move || Description::new(Part::Group, role).labelled(name.as_str()))
}

/// Is read as these words. With none, it is decoration.
pub fn spoken<'a, M: 'a>(content: impl Into<Element<'a, M>>, words: String) -> Element<'a, M> {
    described(content, move || Description::new(Part::Words(words.clone()), Role::Label))
}

/// Text that Tab reaches while a screen reader is on, since not every one can review a window.
pub fn readable<'a, M: 'a>(content: impl Into<Element<'a, M>>, words: String) -> Element<'a, M> {
    let describe = move || Description::new(Part::Words(words.clone()), Role::Label);
    decorate(content, Described { describe, is_stop: true })
}

/// Like [`readable`], but is read only when the user goes to it, and not with the rest of its page.
pub fn readable_apart<'a, M: 'a>(content: impl Into<Element<'a, M>>, words: String) -> Element<'a, M> {
    stop(content, Role::ListItem, words)
}

pub fn picture<'a, M: 'a>(content: impl Into<Element<'a, M>>, alternative: String) -> Element<'a, M> {
    stop(content, Role::Image, alternative)
}

fn stop<'a, M: 'a>(content: impl Into<Element<'a, M>>, role: Role, words: String) -> Element<'a, M> {
    let describe = move || Description::new(Part::Control, role).labelled(words.as_str());
    decorate(spoken(content, String::new()), Described { describe, is_stop: true })
}

/// Like [`readable`], and is announced as it appears.
pub fn announced<'a, M: 'a>(content: impl Into<Element<'a, M>>, words: String) -> Element<'a, M> {
    let describe = move || announcement(words.clone());
    decorate(content, Described { describe, is_stop: true })
}

pub fn announcement(words: String) -> Description {
    let mut description = Description::new(Part::Words(words), Role::Label);
    description.node.set_live(Live::Polite);
    description
}

/// "1 2 3, 4 5 6" for "123 456", which would otherwise be read as two numbers.
pub fn spelt(groups: &str) -> String {
    let spell = |group: &str| group.chars().map(String::from).collect::<Vec<_>>().join(" ");
    groups.split([' ', '-']).map(spell).collect::<Vec<_>>().join(", ")
}

struct Described<F> {
    describe: F,
    is_stop: bool,
}

#[derive(Default)]
struct Stop(bool);

impl Focusable for Stop {
    fn is_focused(&self) -> bool {
        self.0
    }

    fn focus(&mut self) {
        self.0 = true;
    }

    fn unfocus(&mut self) {
        self.0 = false;
    }
}

impl<M, F: Fn() -> Description> Decoration<M> for Described<F> {
    type State = Stop;

    fn operate(
        &self,
        stop: &mut Stop,
        mut inner: Inner<'_, M>,
        layout: Layout<'_>,
        operation: &mut dyn Operation,
    ) {
        let is_stop = self.is_stop && IS_READ.get();
        stop.0 &= is_stop;
        (self.describe)().give(operation, layout.bounds(), |operation| {
            if is_stop {
                operation.focusable(None, layout.bounds(), stop);
            }
            inner.operate(layout, operation);
        });
    }

    fn update(&self, stop: &mut Stop, mut inner: Inner<'_, M>, input: Input<'_, '_, M>) {
        stop.0 &= !matches!(input.event, Event::Mouse(mouse::Event::ButtonPressed(_)));
        inner.update(input);
    }

    fn draw_behind(&self, stop: &Stop, renderer: &mut Renderer, theme: &Theme, bounds: Rectangle) {
        if stop.0 {
            let border = border::rounded(8).width(2).color(theme::colours(theme).accent);
            let ring = renderer::Quad { bounds: bounds.expand(3.0), border, ..renderer::Quad::default() };
            renderer.fill_quad(ring, Color::TRANSPARENT);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Request;

    #[test]
    fn a_value_from_a_reader_is_never_printed() {
        assert!(!format!("{:?}", Request::SetValue("hunter2".into())).contains("hunter2"));
    }
}
