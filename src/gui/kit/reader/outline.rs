//! Gathering what a window's widgets say of themselves.

use std::any::Any;

use accesskit::{Node, Role};
use iced::advanced::widget::Id;
use iced::advanced::widget::operation::{Focusable, Operation, Scrollable};
use iced::{Rectangle, Vector};

use crate::gui::kit::widgets::describe::{Description, Part};

/// A described widget, or plain text.
pub struct Item {
    pub part: Part,
    pub node: Node,
    pub key: Option<u64>,
    pub place: Place,
    pub is_focused: bool,
    pub children: Vec<Item>,
}

/// How to find a widget again.
#[derive(Clone, Default)]
pub struct Place {
    /// As laid out, and how far the scrollables around it have moved it.
    pub bounds: Rectangle,
    pub moved: Vector,
    /// Its number among the described widgets and among the tab stops, and the numbers of the scrollables around it.
    pub described: Option<usize>,
    pub stop: Option<usize>,
    pub scrollers: Vec<usize>,
}

/// The operation that makes an [`Item`] of a window.
pub struct Outline {
    current: Item,
    /// What the next traversal is the inside of.
    entering: Option<Entering>,
    moved: Vector,
    scrollers: Vec<usize>,
    described: usize,
    stops: usize,
    seen_scrollers: usize,
}

enum Entering {
    Item(Box<Item>),
    Scrollable(Vector),
}

impl Item {
    fn new(part: Part, node: Node, place: Place) -> Self {
        Self { part, node, key: None, place, is_focused: false, children: Vec::new() }
    }
}

impl Outline {
    pub fn new(title: &str, bounds: Rectangle) -> Self {
        let mut window = Node::new(Role::Window);
        window.set_label(title);
        let current = Item::new(Part::Group, window, Place { bounds, ..Place::default() });
        Self {
            current,
            entering: None,
            moved: Vector::ZERO,
            scrollers: Vec::new(),
            described: 0,
            stops: 0,
            seen_scrollers: 0,
        }
    }

    pub fn finish(self) -> Item {
        self.current
    }

    fn place(&self, bounds: Rectangle) -> Place {
        Place { bounds, moved: self.moved, scrollers: self.scrollers.clone(), ..Place::default() }
    }
}

/// Returns the number that the counter had.
pub fn count(counter: &mut usize) -> usize {
    *counter += 1;
    *counter - 1
}

impl Operation for Outline {
    fn traverse(&mut self, operate: &mut dyn FnMut(&mut dyn Operation)) {
        match self.entering.take() {
            Some(Entering::Item(item)) => {
                let parent = std::mem::replace(&mut self.current, *item);
                operate(self);
                let item = std::mem::replace(&mut self.current, parent);
                self.current.children.push(item);
            }
            Some(Entering::Scrollable(moved)) => {
                let outer = self.moved;
                self.moved = outer + moved;
                self.scrollers.push(count(&mut self.seen_scrollers));
                operate(self);
                self.scrollers.pop();
                self.moved = outer;
            }
            None => operate(self),
        }
    }

    fn scrollable(
        &mut self,
        _: Option<&Id>,
        _: Rectangle,
        _: Rectangle,
        moved: Vector,
        _: &mut dyn Scrollable,
    ) {
        self.entering = Some(Entering::Scrollable(moved));
    }

    fn focusable(&mut self, _: Option<&Id>, _: Rectangle, state: &mut dyn Focusable) {
        self.current.place.stop = Some(count(&mut self.stops));
        self.current.is_focused = state.is_focused();
    }

    fn text(&mut self, _: Option<&Id>, bounds: Rectangle, text: &str) {
        let item = Item::new(Part::Words(text.into()), Node::new(Role::Label), self.place(bounds));
        self.current.children.push(item);
    }

    fn custom(&mut self, _: Option<&Id>, bounds: Rectangle, state: &mut dyn Any) {
        if let Some(Description { part, node, key, .. }) = state.downcast_ref() {
            let place = Place { described: Some(count(&mut self.described)), ..self.place(bounds) };
            self.entering = Some(Entering::Item(Box::new(Item {
                key: *key,
                ..Item::new(part.clone(), node.clone(), place)
            })));
        }
    }
}
