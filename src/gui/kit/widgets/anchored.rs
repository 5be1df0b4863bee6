//! Placing a menu at the pointer or at its button, inside the window.

use std::any::Any;
use std::cell::Cell;

use iced::advanced::layout;
use iced::advanced::widget::Id;
use iced::advanced::widget::operation::{Focusable, Operation, Scrollable};
use iced::keyboard::key::Named;
use iced::keyboard::{self, Key};
use iced::widget::container;
use iced::{Element, Event, Fill, Point, Rectangle, Size, Vector, mouse};

use super::WidgetInfo;
use super::decorate::{Decoration, Inner, decorate};

/// Kept free at the window's edges.
const MARGIN: f32 = 6.0;
/// A wider control is a row, and its menu starts a little way in.
const WIDEST_BUTTON: f32 = 200.0;

thread_local!(static ANCHOR: Cell<Rectangle> = Cell::default());

/// The control that the user last pressed, or else the pointer's place.
pub fn last_anchor() -> Rectangle {
    ANCHOR.get()
}

pub fn set_anchor(control: Rectangle) {
    ANCHOR.set(control);
}

/// Notes where a menu would belong, if this event opens one. `operate` runs an operation on the whole window.
pub(super) fn note(event: &Event, cursor: mouse::Cursor, operate: impl FnOnce(&mut dyn Operation)) {
    let pointer = cursor.position().unwrap_or_default();
    let target = match event {
        Event::Mouse(mouse::Event::ButtonPressed(mouse::Button::Right)) => {
            return ANCHOR.set(Rectangle::new(pointer, Size::ZERO));
        }
        Event::Mouse(mouse::Event::ButtonReleased(mouse::Button::Left)) => Target::Under(pointer),
        Event::Keyboard(keyboard::Event::KeyPressed { key, modifiers, .. }) => match key {
            Key::Named(Named::Enter | Named::Space) => Target::Focused,
            Key::Named(Named::ContextMenu | Named::F10) => Target::ChosenRow,
            _ if modifiers.control() || modifiers.command() => Target::ChosenRow,
            _ => return,
        },
        _ => return,
    };
    let mut search = Search { target, moved: Vector::ZERO, entering: Vector::ZERO, found: None };
    operate(&mut search);
    ANCHOR.set(search.found.unwrap_or(Rectangle::new(pointer, Size::ZERO)));
}

#[derive(PartialEq)]
enum Target {
    Under(Point),
    Focused,
    ChosenRow,
}

struct Search {
    target: Target,
    /// How far the scrollables around this place have moved.
    moved: Vector,
    entering: Vector,
    found: Option<Rectangle>,
}

impl Operation for Search {
    fn traverse(&mut self, operate: &mut dyn FnMut(&mut dyn Operation)) {
        let outer = self.moved;
        self.moved = outer + std::mem::take(&mut self.entering);
        operate(self);
        self.moved = outer;
    }

    fn scrollable(
        &mut self,
        _: Option<&Id>,
        _: Rectangle,
        _: Rectangle,
        moved: Vector,
        _: &mut dyn Scrollable,
    ) {
        self.entering = moved;
    }

    fn focusable(&mut self, _: Option<&Id>, bounds: Rectangle, state: &mut dyn Focusable) {
        if self.target == Target::Focused && state.is_focused() {
            self.found = Some(bounds - self.moved);
        }
    }

    fn custom(&mut self, _: Option<&Id>, bounds: Rectangle, remark: &mut dyn Any) {
        let bounds = bounds - self.moved;
        match (remark.downcast_ref(), &self.target) {
            (Some(WidgetInfo::Name(_)), Target::Under(pointer)) if bounds.contains(*pointer) => {
                self.found = Some(bounds)
            }
            (Some(WidgetInfo::ChosenRow), Target::ChosenRow) => self.found = Some(bounds),
            _ => {}
        }
    }
}

/// Fills the window, with `content` beside the anchor.
pub fn anchored<'a, M: 'a>(content: impl Into<Element<'a, M>>, anchor: Rectangle) -> Element<'a, M> {
    decorate(container(content).width(Fill).height(Fill).padding(MARGIN), Anchored(anchor))
}

struct Anchored(Rectangle);

impl<M> Decoration<M> for Anchored {
    type State = ();

    fn layout(&self, inner: Inner<'_, M>, limits: &layout::Limits) -> layout::Node {
        let window = inner.layout(limits);
        let content = window.children()[0].clone();
        let corner = place(content.size(), self.0, window.size());
        layout::Node::with_children(window.size(), vec![content.move_to(corner)])
    }
}

/// Below the anchor or else above it, and failing both as low as it fits.
fn place(size: Size, anchor: Rectangle, window: Size) -> Point {
    let last = Point::new(window.width - MARGIN - size.width, window.height - MARGIN - size.height);
    let x = if anchor.width > WIDEST_BUTTON {
        anchor.x + 48.0
    } else if anchor.x <= last.x {
        anchor.x
    } else {
        anchor.x + anchor.width - size.width
    };
    let below = anchor.y + anchor.height + 2.0;
    let above = anchor.y - 2.0 - size.height;
    let y = if below > last.y && above >= MARGIN { above } else { below };
    Point::new(x.min(last.x).max(MARGIN).round(), y.min(last.y).max(MARGIN).round())
}
