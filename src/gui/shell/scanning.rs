//! Scanning the screen: getting the desktop's permission, and our own window out of the way.

use std::time::Duration;

use iced::Task;
use iced::task::Handle;

use super::Shell;
use super::waiting::Job;
use super::window::can_hide;
use crate::desktop;
use crate::desktop::screen::{Capture, Permission};
use crate::gui::import_export;
use crate::gui::import_export::ScanCommand;
use crate::gui::kit::command::{Command, Source, Toast};
use crate::gui::kit::step::{after, background, question};
use crate::gui::session::Session;
use crate::intake::{self, Found, Input};
use crate::qr::Picture;

/// For the window to get the focus. The scan then goes on without.
const FOCUS_PATIENCE: Duration = Duration::from_secs(3);
/// A screenshot that takes longer than this is waiting for the user, so the window comes back.
const SCREENSHOT_PATIENCE: Duration = Duration::from_secs(4);

pub enum Scan {
    Idle,

    Running(Box<Run>),
}

pub struct Run {
    capture: Capture,
    place: Place,
    /// The window is still on its way to `place`.
    is_moving: bool,
    /// A screenshot from this place showed no code, perhaps because of a slow fade or repaint.
    has_looked: bool,
    /// The present step. Replacing it drops its result.
    _step: Option<Handle>,
}

/// Where the window is for a screenshot, in the order that they are tried.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// In front, where the desktop lets it ask for permission.
    InFront,
    Shrunk,
    Gone,
    /// Back in view, because the desktop is asking something after all.
    Back,
}

#[derive(Debug, Clone)]
pub enum Message {
    Permission(Permission),
    InPlace,
    Overdue,
    Captured(Result<Picture, desktop::Error>),
    Read(Box<Found>),
}

impl Scan {
    pub fn is_running(&self) -> bool {
        matches!(self, Self::Running(_))
    }

    pub fn is_aside(&self) -> bool {
        matches!(self, Self::Running(run) if !matches!(run.place, Place::InFront | Place::Back))
    }

    fn next_step(&mut self, step: Task<Message>) -> Task<super::Message> {
        let Self::Running(run) = self else { return Task::none() };
        let (step, handle) = step.abortable();
        run._step = Some(handle.abort_on_drop());
        step.map(super::Message::Scan)
    }
}

impl Run {
    /// For the windows behind ours to repaint, and for a fade or GNOME's flash to end.
    fn pause(&self) -> Duration {
        Duration::from_millis(match self.place {
            Place::InFront | Place::Back => 0,
            _ if can_hide() && self.has_looked => 250,
            _ if can_hide() => 50,
            _ if self.has_looked => 1000,
            Place::Shrunk => 200,
            Place::Gone => 400,
        })
    }
}

impl Shell {
    pub(super) fn command_scan(&mut self, command: ScanCommand) -> Task<super::Message> {
        let desktop = self.context.app.desktop.clone();
        match command {
            ScanCommand::Area => self.start_scan(Capture::Area),
            ScanCommand::AfterAsking => background(move || {
                super::Message::Command(match desktop.forget_screen_refusal() {
                    Ok(()) => Command::ScanScreen,
                    Err(error) => Toast::warning(error.to_string()).into(),
                })
            }),
            ScanCommand::Cancel => Task::batch([self.abandon_scan(), self.execute(Toast::none().into())]),
        }
    }

    pub(super) fn start_scan(&mut self, capture: Capture) -> Task<super::Message> {
        if self.scan.is_running() {
            return Task::none();
        }
        if !self.session().is_some_and(Session::is_free) {
            self.enqueue(Job::Scan(capture));
            return self.show_window();
        }
        self.scan = Scan::Running(Box::new(Run {
            capture,
            place: Place::InFront,
            is_moving: false,
            has_looked: false,
            _step: None,
        }));
        if capture == Capture::Area {
            return self.step_aside();
        }
        let desktop = self.context.app.desktop.clone();
        self.scan.next_step(question(move || Message::Permission(desktop.screen_permission())))
    }

    pub(super) fn resume_scan_in_focus(&mut self) -> Task<super::Message> {
        let waits = matches!(&self.scan, Scan::Running(run) if run.is_moving && run.place == Place::InFront);
        if waits && self.window.has_focus() { self.take_screenshot() } else { Task::none() }
    }

    pub(super) fn abandon_scan(&mut self) -> Task<super::Message> {
        let was_aside = self.scan.is_aside();
        if self.scan.is_running() {
            self.scan = Scan::Idle;
        }
        if was_aside { self.show_window() } else { Task::none() }
    }

    pub(super) fn update_scan(&mut self, message: Message) -> Task<super::Message> {
        let Scan::Running(run) = &mut self.scan else { return Task::none() };
        match message {
            Message::Permission(Permission::Granted) => self.step_aside(),
            Message::Permission(Permission::Undecided) => self.move_to(Place::InFront),
            Message::Permission(Permission::Denied) => self.finish(Err(desktop::Error::CaptureRefused)),
            Message::InPlace if !run.is_moving => Task::none(),
            Message::InPlace => self.take_screenshot(),
            Message::Overdue => {
                let mut back = Task::none();
                if run.place != Place::InFront {
                    run.place = Place::Back;
                    back = self.unhide_window();
                }
                Task::batch([
                    back,
                    self.execute(Toast::working(t!("scan-waiting"), ScanCommand::Cancel).into()),
                ])
            }
            Message::Captured(Ok(picture)) => {
                let read = move || Message::Read(Box::new(intake::read(&[Input::Picture(picture)])));
                self.scan.next_step(background(read))
            }
            Message::Captured(Err(error)) => self.finish(Err(error)),
            Message::Read(found) => {
                let is_final = found.refusal().is_none()
                    || found.tiqr_link().is_some()
                    || found.two_step().is_some()
                    || run.capture == Capture::Area;
                match run.place {
                    _ if is_final => self.finish(Ok(*found)),
                    Place::InFront => self.step_aside(),
                    Place::Shrunk | Place::Gone if !run.has_looked => {
                        run.has_looked = true;
                        self.take_screenshot()
                    }
                    Place::Shrunk | Place::Gone | Place::Back => self.finish(Ok(*found)),
                }
            }
        }
    }

    fn step_aside(&mut self) -> Task<super::Message> {
        self.move_to(if self.can_shrink_window() { Place::Shrunk } else { Place::Gone })
    }

    fn move_to(&mut self, place: Place) -> Task<super::Message> {
        let Scan::Running(run) = &mut self.scan else { return Task::none() };
        run.place = place;
        run.is_moving = true;
        let (movement, patience) = match place {
            Place::InFront if self.window.has_focus() => return self.take_screenshot(),
            Place::InFront | Place::Back => (self.show_window(), FOCUS_PATIENCE),
            Place::Shrunk => (self.shrink_window(), Duration::ZERO),
            Place::Gone => (self.hide_window(), Duration::ZERO),
        };
        let wait = self.scan.next_step(after(patience, Message::InPlace));
        if patience.is_zero() { movement.chain(wait) } else { Task::batch([movement, wait]) }
    }

    fn take_screenshot(&mut self) -> Task<super::Message> {
        let Scan::Running(run) = &mut self.scan else { return Task::none() };
        run.is_moving = false;
        let desktop = self.context.app.desktop.clone();
        let capture = run.capture;
        let pause = run.pause();
        let screenshot = question(move || {
            std::thread::sleep(pause);
            Message::Captured(desktop.capture_screen(capture))
        });
        self.scan.next_step(Task::batch([screenshot, after(pause + SCREENSHOT_PATIENCE, Message::Overdue)]))
    }

    fn finish(&mut self, outcome: Result<Found, desktop::Error>) -> Task<super::Message> {
        let Scan::Running(run) = std::mem::replace(&mut self.scan, Scan::Idle) else { return Task::none() };
        self.toast = None;
        let window = self.show_window();
        let result = match outcome {
            Err(desktop::Error::CaptureCancelled) => Task::none(),
            // A form was opened while the desktop was asking. The screen is scanned anew after it.
            _ if self.session().is_some_and(|session| !session.is_free()) => {
                self.enqueue(Job::Scan(run.capture));
                Task::none()
            }
            Ok(found) => {
                self.in_session(|session, context| session.show_found(found, Source::Screen, context))
            }
            Err(error) => self.execute(import_export::explain_no_screenshot(error)),
        };
        Task::batch([window, result])
    }
}
