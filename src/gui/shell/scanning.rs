//! Scanning the screen, with our own window out of the way.

use std::time::Duration;

use iced::Task;

use super::Shell;
use crate::desktop::{self, Desktop};
use crate::gui::command::{Action, Source};
use crate::gui::session::Session;
use crate::gui::step::background;
use crate::intake::{self, Found, Input};

/// For the windows behind ours to repaint, and then for a slow fade to end.
const PAUSES: [Duration; 2] = [Duration::from_millis(50), Duration::from_millis(250)];

#[derive(Clone, Copy, PartialEq)]
pub enum Scan {
    Idle,
    /// For an unlock, or for a form to close.
    Waiting,
    Running,
}

impl Scan {
    pub fn is_waiting(self) -> bool {
        self == Self::Waiting
    }

    pub fn is_running(self) -> bool {
        self == Self::Running
    }
}

#[derive(Debug, Clone)]
pub enum Message {
    Hidden,
    Scanned(Result<Box<Found>, desktop::Error>),
}

impl Shell {
    pub(super) fn start_scan(&mut self) -> Task<super::Message> {
        if self.scan.is_running() {
            return Task::none();
        }
        if !self.session().is_some_and(Session::is_free) {
            self.scan = Scan::Waiting;
            return self.show_window();
        }
        self.scan = Scan::Running;
        self.hide_window().chain(Task::done(super::Message::Scan(Message::Hidden)))
    }

    pub(super) fn resume_scan(&mut self) -> Task<super::Message> {
        if self.scan.is_waiting() { self.start_scan() } else { Task::none() }
    }

    pub(super) fn update_scan(&mut self, message: Message) -> Task<super::Message> {
        match message {
            Message::Hidden => {
                let desktop = self.context.app.desktop.clone();
                background(move || super::Message::Scan(Message::Scanned(scan(&*desktop).map(Box::new))))
            }
            // A form was opened while the portal was asking. The screen is scanned anew after it.
            Message::Scanned(_) if self.session().is_some_and(|session| !session.is_free()) => {
                self.scan = Scan::Waiting;
                self.show_window()
            }
            Message::Scanned(outcome) => {
                let result = match outcome {
                    Ok(found) => self
                        .in_session(|session, context| session.show_found(*found, Source::Screen, context)),
                    Err(error) => self.execute(
                        Action::Report { title: t!("problem-nothing-on-screen"), problem: error.to_string() }
                            .into(),
                    ),
                };
                self.scan = Scan::Idle;
                Task::batch([result, self.show_window()])
            }
        }
    }
}

fn scan(desktop: &dyn Desktop) -> Result<Found, desktop::Error> {
    let mut found = Found::default();
    // The screenshot portal may ask the user each time, so it gets only the patient attempt.
    for &pause in &PAUSES[usize::from(!super::window::can_hide())..] {
        std::thread::sleep(pause);
        found = intake::read(&[Input::Picture(desktop.capture_screen()?)]);
        if found.refusal().is_none() || found.tiqr_link().is_some() {
            break;
        }
    }
    Ok(found)
}
