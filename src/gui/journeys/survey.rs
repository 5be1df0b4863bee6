//! What is on screen, and where.

use std::any::Any;

use iced::advanced::widget::Id;
use iced::advanced::widget::operation::{Focusable, Operation, Scrollable, TextInput};
use iced::{Rectangle, Size, Vector};

use crate::gui::kit::toast;
use crate::gui::kit::widgets::WidgetInfo;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    Field,
    /// Of a control that shows only an icon.
    Name,
}

#[derive(Debug, Clone)]
pub struct Found {
    pub text: String,
    pub kind: Kind,
    pub bounds: Rectangle,
    pub frame: Frame,
    pub is_shortened: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Frame {
    /// How far the surrounding scrollables have moved, and the area that they show.
    moved: Vector,
    pub view: Rectangle,
    /// All that scrolling can bring into view.
    pub reach: Rectangle,
}

pub struct Survey {
    pub found: Vec<Found>,
    /// Each tab stop, and whether it has the focus.
    pub stops: Vec<(Rectangle, bool)>,
    pub chosen_row: Option<Rectangle>,
    frame: Frame,
    entering: Option<Frame>,
}

impl Found {
    pub fn is_in_view(&self) -> bool {
        self.frame.view.contains(self.bounds.center()) && self.bounds.height > 0.0
    }
}

impl Survey {
    pub fn new(size: Size) -> Self {
        let frame = Frame {
            moved: Vector::ZERO,
            view: Rectangle::with_size(size),
            reach: Rectangle::with_size(size),
        };
        Self { found: Vec::new(), stops: Vec::new(), chosen_row: None, frame, entering: None }
    }

    fn note(&mut self, text: &str, kind: Kind, bounds: Rectangle) {
        let (bounds, frame) = (bounds - self.frame.moved, self.frame);
        self.found.push(Found { text: text.into(), kind, bounds, frame, is_shortened: false });
    }
}

impl Operation for Survey {
    fn traverse(&mut self, operate: &mut dyn FnMut(&mut dyn Operation)) {
        let outer = self.frame;
        self.frame = self.entering.take().unwrap_or(outer);
        operate(self);
        self.frame = outer;
    }

    /// A toast is meant to lie over other things, so it gets a frame of its own.
    fn container(&mut self, id: Option<&Id>, bounds: Rectangle) {
        if id == Some(&toast::ID) {
            self.entering = Some(Frame { view: bounds, ..self.frame });
        }
    }

    fn scrollable(
        &mut self,
        _: Option<&Id>,
        view: Rectangle,
        content: Rectangle,
        moved: Vector,
        _: &mut dyn Scrollable,
    ) {
        let (view, moved) = (view - self.frame.moved, self.frame.moved + moved);
        self.entering = Some(Frame { moved, view, reach: content - moved });
    }

    fn focusable(&mut self, _: Option<&Id>, bounds: Rectangle, state: &mut dyn Focusable) {
        self.stops.push((bounds - self.frame.moved, state.is_focused()));
    }

    fn text(&mut self, _: Option<&Id>, bounds: Rectangle, text: &str) {
        self.note(text, Kind::Text, bounds);
    }

    fn text_input(&mut self, _: Option<&Id>, bounds: Rectangle, state: &mut dyn TextInput) {
        self.note(state.text(), Kind::Field, bounds);
    }

    fn custom(&mut self, _: Option<&Id>, bounds: Rectangle, state: &mut dyn Any) {
        match state.downcast_ref() {
            Some(WidgetInfo::Name(name)) => self.note(name, Kind::Name, bounds),
            Some(WidgetInfo::Shortened) => self.found.last_mut().unwrap().is_shortened = true,
            Some(WidgetInfo::ChosenRow) => self.chosen_row = Some(bounds - self.frame.moved),
            None => {}
        }
    }
}
