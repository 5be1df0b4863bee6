//! Opening, closing and hiding the one window.

use iced::window::{self, Id, Mode};
use iced::{Event, Point, Size, Task};

use super::{Screen, Shell};
use crate::desktop::{display, icon};
use crate::gui::command::{Command, Source};
use crate::gui::step::{Step, background};
use crate::gui::widgets::focus;
use crate::intake::Input;

pub const DEFAULT_SIZE: Size = Size::new(460.0, 640.0);
pub const SMALLEST_SIZE: Size = Size::new(360.0, 480.0);
const LARGEST_SIZE: Size = Size::new(3840.0, 2160.0);
/// The rest of its height is for the title bar and a panel.
const SHARE_OF_MONITOR: f32 = 0.9;

#[derive(Default)]
pub struct Window {
    id: Option<Id>,
    /// Where it was when it hid, since a window manager may place a returning window anew.
    position: Option<Point>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Opened,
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
    pub fn is_closed(&self) -> bool {
        self.id.is_none()
    }

    pub fn is(&self, id: Id) -> bool {
        self.id == Some(id)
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
        #[cfg(target_os = "linux")]
        platform_specific: window::settings::PlatformSpecific {
            application_id: crate::desktop::APP_ID.into(),
            ..Default::default()
        },
        ..window::Settings::default()
    }
}

/// Wayland can neither hide nor raise a window. There it is closed, and opened again.
pub(super) fn can_hide() -> bool {
    !display::is_wayland()
}

impl Shell {
    pub(super) fn update_window(&mut self, message: Message) -> Task<super::Message> {
        match message {
            Message::Opened if self.session().is_some() => {
                return Task::batch([
                    self.in_session(|session, _| Step::run(session.restore_view())),
                    self.fit(None),
                ]);
            }
            Message::Opened => return Task::batch([focus::first(), self.fit(None)]),
            Message::Resized(id, size) if self.window.is(id) => self.context.size = size,
            Message::Zoomed(size) => return self.fit(Some(size)),
            Message::Hiding(position) => self.window.position = position,
            Message::Focused(id, is_focused) if self.search.window() == Some(id) => {
                return self.search_focused(is_focused);
            }
            Message::CloseRequested(id) | Message::Closed(id) if self.search.window() == Some(id) => {
                return self.end_search();
            }
            Message::CloseRequested(id) | Message::Closed(id) if self.window.is(id) => {
                return self.close_window();
            }
            Message::Resized(..) | Message::Focused(..) | Message::CloseRequested(_) | Message::Closed(_) => {
            }
            Message::Dropped(path) => self.receive(Source::File, vec![Input::File(path)]),
        }
        Task::none()
    }

    /// Gives the window the `wanted` size or leaves it its own, as far as the monitor has room.
    fn fit(&self, wanted: Option<Size>) -> Task<super::Message> {
        let (Some(id), present) = (self.window.id, self.context.size) else { return Task::none() };
        window::monitor_size(id).then(move |monitor| {
            let room = monitor
                .map_or(LARGEST_SIZE, |monitor| Size::new(monitor.width, monitor.height * SHARE_OF_MONITOR));
            let size = wanted.unwrap_or(present).min(room);
            if size == present {
                return Task::none();
            }
            Task::batch([window::set_min_size(id, Some(SMALLEST_SIZE.min(room))), window::resize(id, size)])
        })
    }

    /// The window grows with its text, so that as much fits as before.
    pub(super) fn follow_zoom(&mut self, old: f32) -> Task<super::Message> {
        let size = self.context.size;
        self.context.size = size * (old / self.zoom());
        // By a message, so that the toolkit has taken up the new scale.
        if old == self.zoom() {
            Task::none()
        } else {
            Task::done(super::Message::Window(Message::Zoomed(size)))
        }
    }

    pub(super) fn note_window_size(&self) -> Task<super::Message> {
        let (app, size) = (self.context.app.clone(), self.context.size);
        background(move || app.note_window_size((size.width.round() as u16, size.height.round() as u16)))
            .discard()
    }

    /// For when we were only waiting to quit.
    pub(super) fn come_back(&mut self) -> Task<super::Message> {
        if std::mem::take(&mut self.leaving) { self.execute(Command::Restart) } else { Task::none() }
    }

    pub(super) fn show_window(&mut self) -> Task<super::Message> {
        let restart = self.come_back();
        let show = match self.window.id {
            Some(id) if can_hide() => {
                let place = self
                    .window
                    .position
                    .take()
                    .map_or_else(Task::none, |position| window::move_to(id, position));
                Task::batch([
                    window::set_mode(id, Mode::Windowed),
                    place,
                    window::minimize(id, false),
                    window::gain_focus(id),
                ])
            }
            // The new window opens first, so that the renderer is kept.
            Some(id) => self.open_window().chain(window::close(id)),
            None => self.open_window(),
        };
        Task::batch([restart, show])
    }

    fn open_window(&mut self) -> Task<super::Message> {
        // iced zooms the size, but not its limit.
        let min_size = Some(SMALLEST_SIZE * self.zoom());
        let (id, opened) = window::open(window::Settings { size: self.context.size, min_size, ..settings() });
        self.window.id = Some(id);
        opened.map(|_| super::Message::Window(Message::Opened))
    }

    /// Takes the window off the screen for a moment, with its state kept.
    pub(super) fn hide_window(&mut self) -> Task<super::Message> {
        match self.window.id {
            Some(id) if can_hide() => {
                let remember =
                    window::position(id).map(|position| super::Message::Window(Message::Hiding(position)));
                remember.chain(window::set_mode(id, Mode::Hidden))
            }
            _ => self.window.id.take().map_or_else(Task::none, window::close),
        }
    }

    pub(super) fn close_window(&mut self) -> Task<super::Message> {
        let close = Task::batch([
            self.window.id.take().map_or_else(Task::none, window::close),
            self.note_window_size(),
        ]);
        self.toast = None;
        self.waiting.clear();
        if self.scan.is_waiting() {
            self.scan = super::scanning::Scan::Idle;
        }
        self.context.bridge.show_payloads(false);
        let bridging = self.context.bridge.is_running();
        if self.context.tray_hosted && (self.context.settings.close_to_tray || bridging) {
            if let Screen::Open(session) = &mut self.screen {
                session.window_closed(&self.context);
                return close;
            }
            // Half-typed passwords and a recovery key on show go with the window.
            let is_locked = matches!(self.screen, Screen::Unlock(_));
            let reset = if is_locked {
                self.show(Screen::Unlock(Default::default()))
            } else {
                self.execute(Command::Restart)
            };
            return Task::batch([close, reset]);
        }
        if !self.holds_fresh_code() && !bridging {
            return self.execute(Command::Quit);
        }
        // Quitting now would take the bridge, or the code that was just copied, along.
        self.leaving = true;
        (self.tray, self.context.tray_hosted) = (None, false);
        Task::batch([close, self.show(Screen::Starting)])
    }
}
