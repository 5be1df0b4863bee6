//! Connecting each window to screen readers.

#[cfg(test)]
mod journeys;

use iced::futures::channel::mpsc;
use iced::{Task, window};

use super::{Message, Shell};
use crate::desktop::screen_reader;
use crate::gui::kit::reader::{self, Asked};

/// Windows and macOS take an adapter only before the window first shows.
pub const OPENS_HIDDEN: bool = cfg!(not(target_os = "linux"));

/// For a window that has just been made. Its requests come in for as long as it is connected.
///
/// `shown` follows once a window that opened hidden has been shown.
pub fn connect(id: window::Id, shown: Option<Message>) -> Task<Message> {
    window::scale_factor(id).then(move |scale| {
        let (sender, requests) = mpsc::unbounded();
        let connect = window::run(id, move |window| {
            let notify = move |request: Option<_>| {
                drop(sender.unbounded_send(Message::ScreenReader(id, request.map(Asked))))
            };
            if let Some(outlet) = screen_reader::connect(window, notify) {
                reader::connect(id, outlet, scale);
            }
        });
        let show = if OPENS_HIDDEN {
            let shown = shown.clone().map_or_else(Task::none, Task::done);
            window::set_mode(id, window::Mode::Windowed).chain(window::gain_focus(id)).chain(shown)
        } else {
            Task::none()
        };
        connect.discard().chain(show).chain(Task::stream(requests))
    })
}

impl Shell {
    /// The frame that follows any message publishes the tree.
    pub(super) fn answer_screen_reader(&self, window: window::Id, request: Option<Asked>) -> Task<Message> {
        if let Some(request) = request {
            self.note_activity();
            reader::ask(window, request);
        }
        Task::none()
    }
}
