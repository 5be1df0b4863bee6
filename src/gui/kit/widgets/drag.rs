//! Dragging one of a column's rows to another place.

use std::time::{Duration, Instant};

use iced::{Element, Event, mouse, window};

use super::decorate::{Decoration, Inner, Input, decorate};

/// A hand that moves less than this means a click.
const SLACK: f32 = 6.0;
/// How often a row that is held past the list's edge moves on.
const PACE: Duration = Duration::from_millis(60);

#[derive(Debug, Clone, Copy)]
pub enum Drag {
    /// Heights from the top of the content: where it was picked up, and where it is now.
    Moved { from: f32, to: f32 },
    /// Not inside means beside the rows, such as on the sidebar.
    Dropped { is_inside: bool },
}

/// With `None`, nothing can be dragged.
pub fn draggable<'a, M: 'a>(
    content: impl Into<Element<'a, M>>,
    on_drag: Option<fn(Drag) -> M>,
) -> Element<'a, M> {
    decorate(content, Draggable(on_drag))
}

struct Draggable<M>(Option<fn(Drag) -> M>);

#[derive(Default)]
struct State {
    pressed_at: Option<f32>,
    /// When the drag was last reported.
    reported: Option<Instant>,
}

impl<M> Decoration<M> for Draggable<M> {
    type State = State;

    fn update(&self, state: &mut State, mut inner: Inner<'_, M>, mut input: Input<'_, '_, M>) {
        let Some(on_drag) = self.0 else {
            *state = State::default();
            return inner.update(input);
        };
        let bounds = input.layout.bounds();
        let height = input.cursor.land().position().map(|pointer| pointer.y - bounds.y);
        let has_moved = match input.event {
            Event::Mouse(mouse::Event::ButtonPressed(mouse::Button::Left)) => {
                let pressed_at = if input.cursor.is_over(bounds) { height } else { None };
                *state = State { pressed_at, reported: None };
                false
            }
            Event::Mouse(mouse::Event::ButtonReleased(mouse::Button::Left)) => {
                if std::mem::take(state).reported.is_some() {
                    let is_inside = input
                        .cursor
                        .land()
                        .position()
                        .is_some_and(|pointer| (0.0..bounds.width).contains(&(pointer.x - bounds.x)));
                    input.shell.publish(on_drag(Drag::Dropped { is_inside }));
                    // So that it is no click.
                    input.cursor = mouse::Cursor::Unavailable;
                }
                false
            }
            Event::Mouse(mouse::Event::CursorMoved { .. }) => true,
            Event::Window(window::Event::RedrawRequested(now))
                if let Some(last) = state.reported
                    && input.cursor.is_levitating() =>
            {
                input.shell.request_redraw_at(*now + PACE);
                last.elapsed() >= PACE
            }
            _ => false,
        };
        if let (true, Some(from), Some(to)) = (has_moved, state.pressed_at, height)
            && (state.reported.is_some() || (to - from).abs() > SLACK)
        {
            state.reported = Some(Instant::now());
            input.shell.publish(on_drag(Drag::Moved { from, to }));
        }
        inner.update(input);
    }
}
