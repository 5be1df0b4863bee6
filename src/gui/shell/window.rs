//! Opening, closing and hiding the one window.

use iced::window::{self, Id, Mode};
use iced::{Event, Point, Size, Task};

use super::{Screen, Shell};
use crate::desktop::display::{self, Server};
use crate::desktop::{APP_ID, icon};
use crate::gui::command::{Command, Source};
use crate::gui::step::Step;
use crate::gui::widgets::focus;
use crate::intake::Input;

pub const DEFAULT_SIZE: Size = Size::new(460.0, 640.0);
const SMALLEST_SIZE: Size = Size::new(360.0, 480.0);

#[derive(Default)]
pub struct Window {
    id: Option<Id>,
    /// Where it was when it hid, since a window manager may place a returning window anew.
    position: Option<Point>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Opened,
    Resized(Size),
    Hiding(Option<Point>),
    CloseRequested,
    Closed(Id),
    Dropped(std::path::PathBuf),
}

impl Message {
    pub fn from_event(event: Event, id: Id) -> Option<Self> {
        match event {
            Event::Window(window::Event::Opened { size, .. } | window::Event::Resized(size)) => {
                Some(Self::Resized(size))
            }
            Event::Window(window::Event::CloseRequested) => Some(Self::CloseRequested),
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
}

/// Wayland can neither hide nor raise a window. There it is closed, and opened again.
pub(super) fn can_hide() -> bool {
    display::server() != Some(Server::Wayland)
}

impl Shell {
    pub(super) fn update_window(&mut self, message: Message) -> Task<super::Message> {
        match message {
            Message::Opened if self.session().is_some() => {
                return self.in_session(|session, _| Step::run(session.restore_view()));
            }
            Message::Opened => return focus::first(),
            Message::Resized(size) => self.context.size = size,
            Message::Hiding(position) => self.window.position = position,
            Message::Closed(id) if self.window.id != Some(id) => {}
            Message::CloseRequested | Message::Closed(_) => return self.close_window(),
            Message::Dropped(path) => self.receive(Source::File, vec![Input::File(path)]),
        }
        Task::none()
    }

    pub(super) fn show_window(&mut self) -> Task<super::Message> {
        let restart =
            if std::mem::take(&mut self.leaving) { self.execute(Command::Restart) } else { Task::none() };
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
        let icon = icon::pixels();
        let (width, height) = icon.dimensions();
        let (id, opened) = window::open(window::Settings {
            size: self.context.size,
            min_size: Some(SMALLEST_SIZE),
            icon: window::icon::from_rgba(icon.into_raw(), width, height).ok(),
            exit_on_close_request: false,
            platform_specific: window::settings::PlatformSpecific {
                application_id: APP_ID.into(),
                ..Default::default()
            },
            ..window::Settings::default()
        });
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
        let close = self.window.id.take().map_or_else(Task::none, window::close);
        self.toast = None;
        self.waiting.clear();
        if self.scan.is_waiting() {
            self.scan = super::scanning::Scan::Idle;
        }
        self.context.bridge.show_payloads(false);
        let bridging = self.context.bridge.is_running();
        if self.context.tray_hosted && (self.context.settings.close_to_tray || bridging) {
            if let Screen::Open(session) = &mut self.screen {
                session.window_closed();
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
        if self.clear_clipboard_at.is_none() && !bridging {
            return self.execute(Command::Quit);
        }
        // Quitting now would take the bridge, or the code that was just copied, along.
        self.leaving = true;
        (self.tray, self.context.tray_hosted) = (None, false);
        Task::batch([close, self.show(Screen::Starting)])
    }
}
