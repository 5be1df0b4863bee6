//! What follows when a window opens, changes or closes, for the scan, the search and the session.

use iced::Task;

use super::scanning::Scan;
use super::waiting::Job;
use super::window::{Message, RAISE_PATIENCE, activate, can_hide, measure_monitor, wrap};
use super::{Screen, Shell, screen_reader};
use crate::gui::kit::command::{Command, Source};
use crate::gui::kit::reader;
use crate::gui::kit::step::{Step, after};
use crate::gui::kit::widgets::focus;
use crate::intake::Input;

impl Shell {
    pub(super) fn update_window(&mut self, message: Message) -> Task<super::Message> {
        if let Message::Closed(id) = message {
            reader::disconnect(id);
        }
        match message {
            Message::Opened(id) => {
                // Wayland fits a new window to the monitor by itself.
                let fit = if can_hide() { self.fit(None) } else { Task::none() };
                return Task::batch([
                    activate(id),
                    self.window.maximise_again(),
                    self.restore_view(),
                    fit,
                    screen_reader::connect(id, Some(wrap(Message::Shown(id)))),
                ]);
            }
            Message::Resized(id, size) if self.window.is(id) => {
                let width = self.context.width();
                let resized = self.resized(size);
                let follow = if width == self.context.width() {
                    Task::none()
                } else {
                    self.in_session(|session, context| session.follow_layout(width, context))
                };
                return Task::batch([resized, follow, measure_monitor(id), self.ask_if_maximised(id)]);
            }
            Message::Shown(id) if self.window.is(id) => self.window.must_stay_hidden = false,
            Message::Fit { size, smallest } => return self.resize(size, smallest),
            Message::RaiseOverdue(id) => return after(RAISE_PATIENCE, wrap(Message::Raised(id))),
            Message::Maximised(id, is_maximised, size) if self.window.is(id) && size == self.context.size => {
                self.window.note_maximised(is_maximised, size)
            }
            Message::Monitor(size) => self.window.monitor = size,
            Message::Raised(id) if self.window.is(id) && !self.window.has_focus && !self.scan.is_aside() => {
                return self.replace_window();
            }
            Message::Focused(id, has_focus) if self.window.is(id) => {
                self.window.has_focus = has_focus;
                return Task::batch([self.resume_scan_in_focus(), measure_monitor(id)]);
            }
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
            Message::Shown(_)
            | Message::Resized(..)
            | Message::Maximised(..)
            | Message::Raised(_)
            | Message::Focused(..)
            | Message::CloseRequested(_)
            | Message::Closed(_) => {}
            Message::Dropped(path) => self.enqueue(Job::Read(Source::File, vec![Input::File(path)])),
        }
        Task::none()
    }

    /// Puts the focus and the scroll position back, in a new window.
    fn restore_view(&mut self) -> Task<super::Message> {
        if self.session().is_none() {
            return focus::first();
        }
        self.in_session(|session, _| Step::run(session.restore_view()))
    }

    pub(super) fn close_window(&mut self) -> Task<super::Message> {
        let close = Task::batch([self.window.close(), self.note_window_size()]);
        self.toast = None;
        self.waiting.retain(|job| !matches!(job, Job::Read(..) | Job::Scan(_) | Job::Copy(_)));
        self.scan = Scan::Idle;
        self.context.bridge.show_payloads(false);
        let bridging = self.context.bridge.is_running();
        if self.context.works_without_window() && (self.context.settings.close_to_tray || bridging) {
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
        if !self.has_reason_to_stay() {
            return self.execute(Command::Quit);
        }
        self.lifetime.leave();
        self.tray = None;
        self.context.tray_hosted = false;
        Task::batch([close, self.show(Screen::Starting)])
    }
}
