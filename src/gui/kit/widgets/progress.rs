//! A bar that moves while work of unknown length goes on.

use std::time::{Duration, Instant};

use iced::widget::canvas::{self, Action, Frame, Geometry, Path};
use iced::{Color, Element, Event, Fill, Point, Rectangle, Renderer, Size, Theme, mouse, window};

use crate::gui::kit::theme;

const HEIGHT: f32 = 4.0;
/// Room for the smoothed edges.
const MARGIN: f32 = 1.0;
const FRAME_TIME: Duration = Duration::from_millis(40);
const SWEEP_SECONDS: f32 = 1.4;

pub fn progress<'a, M: 'a>(since: Instant) -> Element<'a, M> {
    let bar = canvas::Canvas::new(Progress(since)).width(Fill).height(HEIGHT + 2.0 * MARGIN);
    super::group(accesskit::Role::ProgressIndicator, t!("working"), super::wrapper::own_layer(bar))
}

struct Progress(Instant);

impl<M> canvas::Program<M> for Progress {
    type State = ();

    fn update(&self, (): &mut (), event: &Event, _: Rectangle, _: mouse::Cursor) -> Option<Action<M>> {
        let Event::Window(window::Event::RedrawRequested(now)) = event else { return None };
        Some(Action::request_redraw_at(*now + FRAME_TIME))
    }

    fn draw(
        &self,
        (): &(),
        renderer: &Renderer,
        theme: &Theme,
        bounds: Rectangle,
        _: mouse::Cursor,
    ) -> Vec<Geometry> {
        let bar = |start: f32, end: f32| {
            // The rounded ends need as much room as the bar is high.
            let room = bounds.width - 2.0 * MARGIN - HEIGHT;
            let [start, end] = [start, end].map(|share| share.clamp(0.0, 1.0) * room);
            let size = Size::new(end - start + HEIGHT, HEIGHT);
            Path::rounded_rectangle(Point::new(MARGIN + start, MARGIN), size, (HEIGHT / 2.0).into())
        };
        let head = (self.0.elapsed().as_secs_f32() / SWEEP_SECONDS).fract() * 1.28;
        let mut frame = Frame::new(renderer, bounds.size());
        // Only the shapes' own bounds are repainted, so without this the edges would leave a trail.
        frame.fill_rectangle(Point::ORIGIN, bounds.size(), Color::TRANSPARENT);
        frame.fill(&bar(0.0, 1.0), theme::colours(theme).line);
        frame.fill(&bar(head - 0.3, head), theme::colours(theme).accent);
        vec![frame.into_geometry()]
    }
}
