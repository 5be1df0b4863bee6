//! Opening, closing and hiding the one window.

use std::time::Duration;

use iced::window::{self, Id, Mode};
use iced::{Event, Point, Size, Task};

use super::Shell;
use super::screen_reader::OPENS_HIDDEN;
use crate::desktop::{activation, display, icon};
use crate::gui::kit::command::Command;
use crate::gui::kit::step::{after, background};

pub const DEFAULT_SIZE: Size = Size::new(1000.0, 640.0);
pub const SMALLEST_SIZE: Size = Size::new(360.0, 480.0);
const LARGEST_SIZE: Size = Size::new(3840.0, 2160.0);
/// The rest of its height is for the title bar and a panel.
const SHARE_OF_MONITOR: f32 = 0.9;

/// Too small to cover a code.
const OUT_OF_THE_WAY: Size = Size::new(2.0, 2.0);
/// A window with this share of the monitor's height may be maximised or tiled, and then does not shrink.
const FULL_HEIGHT: f32 = 0.85;
/// Wayland gets twice this long to raise the window, before a new one takes its place.
pub(super) const RAISE_PATIENCE: Duration = Duration::from_millis(300);

const STATE_DELAY: Duration = Duration::from_millis(100);

#[derive(Default)]
pub struct Window {
    id: Option<Id>,
    /// Where it was when it hid, since a window manager may place a returning window anew.
    pub(super) position: Option<Point>,
    pub(super) has_focus: bool,
    /// Until the screen reader is connected, where that has to come before it shows.
    pub(super) must_stay_hidden: bool,
    shape: Shape,
    pub(super) monitor: Option<Size>,
    is_maximised: bool,
    /// The size that it goes back to from that.
    usual_size: Size,
}

/// On Wayland iced does not notice a size that we set, and stretches its picture to fit. That suits shrinking, which
/// leaves the layout alone. But once the desktop has told iced of the tiny size, only a new window undoes it.
#[derive(Default, Clone, Copy, PartialEq)]
enum Shape {
    #[default]
    Whole,
    Shrunk,
    ShrunkForGood,
    GrownBack,
}

#[derive(Debug, Clone)]
pub enum Message {
    Opened(Id),
    Shown(Id),
    Fit {
        size: Size,
        smallest: Size,
    },
    Monitor(Option<Size>),
    /// Whether it is, and its size at the time.
    Maximised(Id, bool, Size),
    /// Its word on the focus may still be waiting behind a slow frame.
    RaiseOverdue(Id),
    /// The desktop has had time to raise it.
    Raised(Id),
    Resized(Id, Size),
    Zoomed(Size),
    Focused(Id, bool),
    Hiding(Option<Point>),
    CloseRequested(Id),
    Closed(Id),
    Dropped(std::path::PathBuf),
}

impl Message {
    pub fn from_event(event: Event, id: Id) -> Option<Self> {
        match event {
            Event::Window(window::Event::Opened { size, .. } | window::Event::Resized(size)) => {
                Some(Self::Resized(id, size))
            }
            Event::Window(window::Event::CloseRequested) => Some(Self::CloseRequested(id)),
            Event::Window(window::Event::Focused) => Some(Self::Focused(id, true)),
            Event::Window(window::Event::Unfocused) => Some(Self::Focused(id, false)),
            Event::Window(window::Event::Closed) => Some(Self::Closed(id)),
            Event::Window(window::Event::FileDropped(path)) => Some(Self::Dropped(path)),
            _ => None,
        }
    }
}

impl Window {
    pub fn new(usual_size: Size, is_maximised: bool) -> Self {
        Self { usual_size, is_maximised, ..Self::default() }
    }

    /// X11 does not maximise a window that has yet to show.
    pub(super) fn maximise_again(&self) -> Task<super::Message> {
        self.id.filter(|_| self.is_maximised).map_or_else(Task::none, |id| window::maximize(id, true))
    }

    /// A hidden or shrunk window is not maximised, whatever it was.
    pub(super) fn note_maximised(&mut self, is_maximised: bool, size: Size) {
        if self.position.is_none() && !self.is_shrunk() {
            self.is_maximised = is_maximised;
            self.usual_size = if is_maximised { self.usual_size } else { size };
        }
    }

    pub fn is_closed(&self) -> bool {
        self.id.is_none()
    }

    pub fn is(&self, id: Id) -> bool {
        self.id == Some(id)
    }

    pub fn has_focus(&self) -> bool {
        self.id.is_some() && self.has_focus
    }

    pub(super) fn close(&mut self) -> Task<super::Message> {
        self.id.take().map_or_else(Task::none, window::close)
    }

    fn is_shrunk(&self) -> bool {
        self.id.is_some() && matches!(self.shape, Shape::Shrunk | Shape::ShrunkForGood)
    }
}

pub fn usable_size((width, height): (u16, u16)) -> Size {
    Size::new(width.into(), height.into()).max(SMALLEST_SIZE).min(LARGEST_SIZE)
}

pub fn settings() -> window::Settings {
    let icon = icon::pixels();
    let (width, height) = icon.dimensions();
    window::Settings {
        icon: window::icon::from_rgba(icon.into_raw(), width, height).ok(),
        exit_on_close_request: false,
        visible: !OPENS_HIDDEN,
        #[cfg(target_os = "linux")]
        platform_specific: window::settings::PlatformSpecific {
            application_id: crate::desktop::DESKTOP_ID.into(),
            ..Default::default()
        },
        ..window::Settings::default()
    }
}

/// Gives a window the focus, as far as the desktop allows.
pub(super) fn activate(id: Id) -> Task<super::Message> {
    Task::batch([window::gain_focus(id), window::run(id, |window| activation::activate(window)).discard()])
}

/// Wayland tells which monitor a window is on only once it shows there.
pub(super) fn measure_monitor(id: Id) -> Task<super::Message> {
    window::monitor_size(id).map(|size| wrap(Message::Monitor(size)))
}

pub(super) fn wrap(message: Message) -> super::Message {
    super::Message::Window(message)
}

/// Wayland cannot hide a window, only shrink or close it.
pub(super) fn can_hide() -> bool {
    !display::is_wayland()
}

impl Shell {
    pub(super) fn resized(&mut self, size: Size) -> Task<super::Message> {
        let is_tiny = size.height < SMALLEST_SIZE.height / 4.0;
        match self.window.shape {
            Shape::Shrunk | Shape::ShrunkForGood if is_tiny => self.window.shape = Shape::ShrunkForGood,
            Shape::GrownBack if is_tiny => return self.replace_window(),
            Shape::Shrunk | Shape::ShrunkForGood => {
                self.window.shape = Shape::Shrunk;
                self.context.size = size;
            }
            Shape::Whole | Shape::GrownBack => self.context.size = size,
        }
        Task::none()
    }

    pub(super) fn resize(&mut self, size: Size, smallest: Size) -> Task<super::Message> {
        let Some(id) = self.window.id else { return Task::none() };
        if can_hide() {
            return Task::batch([window::set_min_size(id, Some(smallest)), window::resize(id, size)]);
        }
        // See `Shape`.
        self.context.size = size;
        self.window.usual_size = size;
        self.replace_window()
    }

    /// The new window opens first, so that the renderer is kept.
    pub(super) fn replace_window(&mut self) -> Task<super::Message> {
        let close = self.window.id.map_or_else(Task::none, window::close);
        self.open_window().chain(close)
    }

    /// Gives the window the `wanted` size or leaves it its own, as far as the monitor has room.
    pub(super) fn fit(&self, wanted: Option<Size>) -> Task<super::Message> {
        let (Some(id), present) = (self.window.id, self.context.size) else { return Task::none() };
        if self.window.is_maximised {
            return Task::none();
        }
        window::monitor_size(id).then(move |monitor| {
            let room = monitor
                .map_or(LARGEST_SIZE, |monitor| Size::new(monitor.width, monitor.height * SHARE_OF_MONITOR));
            let size = wanted.unwrap_or(present).min(room);
            if size == present {
                return Task::none();
            }
            Task::done(wrap(Message::Fit { size, smallest: SMALLEST_SIZE.min(room) }))
        })
    }

    /// The window grows with its text, so that as much fits as before.
    pub(super) fn follow_zoom(&mut self, old: f32) -> Task<super::Message> {
        let mut size = self.context.size;
        // The monitor may have cut it short when the text grew.
        if self.fills_height() == Some(true) {
            size.height = size.height.max(DEFAULT_SIZE.height);
        }
        self.context.size = self.context.size * (old / self.zoom());
        // By a message, so that the toolkit has taken up the new scale.
        if old == self.zoom() { Task::none() } else { Task::done(wrap(Message::Zoomed(size))) }
    }

    pub(super) fn note_window_size(&self) -> Task<super::Message> {
        let app = self.context.app.clone();
        let size = self.size_to_open_with();
        let is_maximised = self.window.is_maximised;
        let note = move || {
            app.note_window_size((size.width.round() as u16, size.height.round() as u16));
            app.note_maximised(is_maximised);
        };
        background(note).discard()
    }

    fn size_to_open_with(&self) -> Size {
        if self.window.is_maximised { self.window.usual_size } else { self.context.size }
    }

    /// A window manager may give the new size before it says that the window is maximised.
    pub(super) fn ask_if_maximised(&self, id: Id) -> Task<super::Message> {
        let size = self.context.size;
        let ask = window::is_maximized(id)
            .map(move |is_maximised| wrap(Message::Maximised(id, is_maximised, size)));
        after(STATE_DELAY, ()).discard().chain(ask)
    }

    /// For when we were only waiting to quit.
    pub(super) fn come_back(&mut self) -> Task<super::Message> {
        if self.lifetime.stay() { self.execute(Command::Restart) } else { Task::none() }
    }

    pub(super) fn show_window(&mut self) -> Task<super::Message> {
        let restart = self.come_back();
        let show = match self.window.id {
            Some(_) if self.window.must_stay_hidden => Task::none(),
            Some(id) if can_hide() => {
                let place = match self.window.position.take() {
                    Some(_) if self.window.is_maximised => window::maximize(id, true),
                    Some(position) => window::move_to(id, position),
                    None => Task::none(),
                };
                Task::batch([
                    window::set_mode(id, Mode::Windowed),
                    place,
                    window::minimize(id, false),
                    window::gain_focus(id),
                ])
            }
            Some(_) if self.window.shape == Shape::ShrunkForGood => self.replace_window(),
            Some(id) => Task::batch([
                self.grow_back(),
                activate(id).chain(after(RAISE_PATIENCE, wrap(Message::RaiseOverdue(id)))),
            ]),
            None => self.open_window(),
        };
        Task::batch([restart, show])
    }

    fn open_window(&mut self) -> Task<super::Message> {
        // iced zooms the size, but not its limit.
        let min_size = Some(SMALLEST_SIZE * self.zoom());
        let size = self.size_to_open_with();
        let maximized = self.window.is_maximised;
        let (id, opened) = window::open(window::Settings { size, maximized, min_size, ..settings() });
        self.window = Window { id: Some(id), must_stay_hidden: OPENS_HIDDEN, ..Window::new(size, maximized) };
        opened.map(|id| wrap(Message::Opened(id)))
    }

    pub(super) fn can_shrink_window(&self) -> bool {
        !self.window.is_closed()
            && !self.window.is_maximised
            && self.fills_height() == Some(false)
            && display::stretches_windows()
    }

    fn fills_height(&self) -> Option<bool> {
        Some(self.context.size.height >= self.window.monitor?.height * FULL_HEIGHT)
    }

    /// On Wayland this gets the window out of the way, and unlike closing it keeps its place and the focus.
    pub(super) fn shrink_window(&mut self) -> Task<super::Message> {
        let Some(id) = self.window.id else { return Task::none() };
        self.window.shape = Shape::Shrunk;
        window::set_min_size(id, None).chain(window::resize(id, OUT_OF_THE_WAY))
    }

    /// Brings the window back, and leaves the focus with whatever the desktop is asking.
    pub(super) fn unhide_window(&mut self) -> Task<super::Message> {
        if self.window.is_shrunk() && self.window.shape == Shape::Shrunk {
            self.grow_back()
        } else {
            self.show_window()
        }
    }

    fn grow_back(&mut self) -> Task<super::Message> {
        let Some(id) = self.window.id else { return Task::none() };
        if !self.window.is_shrunk() {
            return Task::none();
        }
        self.window.shape = Shape::GrownBack;
        let size = self.context.size;
        window::resize(id, size).chain(window::set_min_size(id, Some(SMALLEST_SIZE.min(size))))
    }

    /// Takes the window off the screen for a moment, with its state kept.
    pub(super) fn hide_window(&mut self) -> Task<super::Message> {
        match self.window.id {
            Some(id) if can_hide() => {
                let remember = window::position(id).map(|position| wrap(Message::Hiding(position)));
                remember.chain(window::set_mode(id, Mode::Hidden))
            }
            _ => self.window.close(),
        }
    }
}
