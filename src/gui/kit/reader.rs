//! What screen readers get: a tree for each window, made from what its widgets say of themselves.

mod outline;
mod tree;

use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;
use std::time::{Duration, Instant};

use accesskit::{Action, ActionData, ActionRequest, NodeId};
use iced::advanced::widget::{Id, Operation};
use iced::{Element, Event, Point, Rectangle, keyboard, mouse, window};

pub use self::outline::Outline;
pub use self::tree::Tree;
use super::widgets::decorate::{Decoration, Inner, Input, decorate};
use super::widgets::describe::{Description, IS_READ, Request};
use super::widgets::focus::{self, LAST_PRESS, Press};
use crate::desktop::screen_reader::TreeSink;

/// The focus follows a new screen by a task, which asks for no frame of its own.
const SETTLING_TIME: Duration = Duration::from_millis(60);

const MOST_WAITS: u8 = 15;
/// A new window has the focus itself at first. Orca drops a control's focus that it hears of before the window's.
const GREETING_TIME: Duration = Duration::from_millis(300);

thread_local!(static WINDOWS: RefCell<HashMap<window::Id, Connection>> = RefCell::default());

struct Connection {
    outlet: Box<dyn TreeSink>,
    /// The display's pixels per point, before our own zoom.
    scale: f32,
    requests: Vec<ActionRequest>,
    /// The paths of what has the focus, and of what had it before.
    spoken: Vec<NodeId>,
    spoken_before: Vec<NodeId>,
}

/// It may hold a password to put in a field.
#[derive(Clone)]
pub struct Asked(pub ActionRequest);

impl fmt::Debug for Asked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Asked({:?})", self.0.action)
    }
}

/// Like the rest of this module, only for the window's own thread.
pub fn connect(window: window::Id, outlet: Box<dyn TreeSink>, scale: f32) {
    WINDOWS.with_borrow_mut(|windows| {
        windows.insert(
            window,
            Connection { outlet, scale, requests: Vec::new(), spoken: Vec::new(), spoken_before: Vec::new() },
        )
    });
}

pub fn disconnect(window: window::Id) {
    WINDOWS.with_borrow_mut(|windows| windows.remove(&window));
}

/// It is carried out with the next frame.
pub fn ask(window: window::Id, Asked(request): Asked) {
    WINDOWS.with_borrow_mut(|windows| {
        windows.get_mut(&window).map(|connection| connection.requests.push(request))
    });
}

/// Empties every tree at once, since a window that is out of sight draws no frame.
pub fn clear() {
    WINDOWS.with_borrow_mut(|windows| {
        for connection in windows.values_mut().filter(|connection| connection.outlet.is_read()) {
            connection.requests.clear();
            let window = Outline::new(&t!("app-name"), Rectangle::default()).finish();
            let mut tree = Tree::new(window);
            tree.keep_alive(&connection.spoken);
            connection.outlet.publish(tree.take_update(1.0));
        }
    });
}

/// Goes around all of a window's content.
pub fn root<'a, M: 'a>(
    content: impl Into<Element<'a, M>>,
    window: window::Id,
    title: String,
    zoom: f32,
) -> Element<'a, M> {
    decorate(content, Root { window, title, zoom })
}

struct Root {
    window: window::Id,
    title: String,
    zoom: f32,
}

#[derive(Default)]
struct State {
    has_focus: bool,
    position: Point,
    /// When the frame after a change is due.
    settles_at: Option<Instant>,
    /// How many such frames in a row have had no focus.
    waits: u8,
    greeted_at: Option<Instant>,
    /// The announcements that were there at the user's last click, or key other than a letter.
    heard: Vec<NodeId>,
    present: Vec<NodeId>,
    /// What the focused field held when it got the focus.
    first_value: Option<String>,
}

impl Root {
    fn tree<M>(&self, inner: &mut Inner<'_, M>, input: &Input<'_, '_, M>) -> Tree {
        let mut outline = Outline::new(&self.title, input.layout.bounds());
        inner.operate(input.layout, &mut outline);
        Tree::new(outline.finish())
    }

    fn carry_out<M>(&self, request: ActionRequest, inner: &mut Inner<'_, M>, input: &Input<'_, '_, M>) {
        let Some(place) = self.tree(inner, input).places.remove(&request.target_node) else { return };
        let mut operate = |operation: &mut dyn Operation| inner.operate(input.layout, operation);
        let stop = if matches!(request.action, Action::Focus | Action::Click) { place.stop } else { None };
        focus::go_to(stop, place.bounds, &place.scrollers, &mut operate);
        let request = match (request.action, request.data) {
            (Action::Click, _) => {
                // As deliberate as the mouse, unlike a key that was meant for another window.
                LAST_PRESS.set(Press::Pointer);
                super::widgets::set_anchor(place.bounds - place.moved);
                Request::Click
            }
            (Action::Focus, _) => Request::Focus,
            (Action::SetValue, Some(ActionData::Value(value))) => {
                Request::SetValue(value.into_string().into())
            }
            _ => return,
        };
        operate(&mut Deliver { to: place.described, request: Some(request), seen: 0 });
    }

    fn publish<M>(
        &self,
        state: &mut State,
        connection: &mut Connection,
        now: Instant,
        mut tree: Tree,
        input: &mut Input<'_, '_, M>,
    ) {
        let is_settled = state.settles_at.take_if(|at| now >= *at).is_some();
        if !is_settled {
            input.shell.request_redraw_at(*state.settles_at.get_or_insert(now + SETTLING_TIME));
        }
        if tree.focus.is_none() && !is_settled {
            return;
        }
        if is_settled {
            // On a busy computer that task comes later still.
            state.waits = if tree.focus.is_none() { state.waits.saturating_add(1) } else { 0 };
            if (1..=MOST_WAITS).contains(&state.waits) {
                input.shell.request_redraw_at(*state.settles_at.insert(now + 3 * SETTLING_TIME));
            }
        }
        if state.has_focus {
            let greeted_at = *state.greeted_at.get_or_insert(now + GREETING_TIME);
            if now < greeted_at {
                tree.focus = None;
                input.shell.request_redraw_at(greeted_at);
            }
        }
        let spoken = tree.spoken();
        if connection.spoken.first() != Some(&spoken) {
            connection.spoken_before = std::mem::replace(&mut connection.spoken, tree.path(spoken));
            let value = tree.focused_value.take();
            state.first_value = if tree.focus == Some(spoken) { value } else { None };
        }
        tree.keep_alive(&connection.spoken_before);

        // Orca 43 ignores announcements, and asks for a field's text in a way that AccessKit does not offer.
        let unheard =
            tree.announcements.iter().filter(|(id, _)| !state.heard.contains(id)).map(|(_, words)| words);
        let unheard: Vec<_> = state.first_value.iter().chain(unheard).cloned().collect();
        if !unheard.is_empty() {
            tree.tell_at_focus(&unheard.join(" "));
        }
        state.present = tree.announcements.iter().map(|&(id, _)| id).collect();
        state.heard.retain(|id| state.present.contains(id));

        let scale = connection.scale * self.zoom;
        let place = Rectangle::new(state.position, input.layout.bounds().size()) * scale;
        connection.outlet.set_place(tree::rect(place));
        connection.outlet.publish(tree.take_update(scale));
        connection.outlet.set_focus(state.has_focus);
    }
}

impl<M> Decoration<M> for Root {
    type State = State;

    fn update(&self, state: &mut State, mut inner: Inner<'_, M>, mut input: Input<'_, '_, M>) {
        // Taken out, since a platform may call back into the window while it is told of a change.
        let mut connection = WINDOWS.with_borrow_mut(|windows| windows.remove(&self.window));
        match input.event {
            Event::Window(event @ (window::Event::Focused | window::Event::Unfocused)) => {
                state.has_focus = *event == window::Event::Focused;
                connection.iter_mut().for_each(|it| it.outlet.set_focus(state.has_focus));
            }
            Event::Window(
                window::Event::Opened { position: Some(position), .. } | window::Event::Moved(position),
            ) => state.position = *position,
            Event::Window(window::Event::Rescaled(scale)) => {
                connection.iter_mut().for_each(|it| it.scale = *scale)
            }
            // Not at a letter, or fast typing would take "No account matches" away before it is read.
            Event::Keyboard(keyboard::Event::KeyPressed { key: keyboard::Key::Named(_), .. })
            | Event::Mouse(mouse::Event::ButtonPressed(_)) => {
                state.heard.clone_from(&state.present);
                state.first_value = None;
            }
            _ => {}
        }
        let mut reader = connection.as_mut().filter(|connection| connection.outlet.is_read());
        IS_READ.set(reader.is_some());
        if let (Some(reader), Event::Window(window::Event::RedrawRequested(now))) = (&mut reader, input.event)
        {
            for request in std::mem::take(&mut reader.requests) {
                self.carry_out(request, &mut inner, &input);
            }
            inner.update(input.reborrow());
            let tree = self.tree(&mut inner, &input);
            self.publish(state, reader, *now, tree, &mut input);
        } else {
            inner.update(input);
        }
        WINDOWS.with_borrow_mut(|windows| {
            windows.extend(connection.map(|connection| (self.window, connection)))
        });
    }
}

/// Hands a request to the described widget with this number.
struct Deliver {
    to: Option<usize>,
    request: Option<Request>,
    seen: usize,
}

impl Operation for Deliver {
    fn traverse(&mut self, operate: &mut dyn FnMut(&mut dyn Operation)) {
        operate(self);
    }

    fn custom(&mut self, _: Option<&Id>, _: Rectangle, state: &mut dyn Any) {
        if let Some(description) = state.downcast_mut::<Description>()
            && Some(outline::count(&mut self.seen)) == self.to
        {
            description.request = self.request.take();
        }
    }
}
