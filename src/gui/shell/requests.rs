//! What the tray and other launches ask of the running app.

use iced::Task;

use super::{Message, Shell};
use crate::desktop::instance::{Receipt, Request};
use crate::desktop::tray;
use crate::gui::command::{Action, Command, Source};
use crate::gui::session::Session;
use crate::intake::Input;

pub const TRAY_PATIENCE_SECONDS: u64 = 15;

impl Shell {
    pub(super) fn refresh_tray(&self) {
        let Some(tray) = &self.tray else { return };
        let menu = self.session().map_or(tray::Menu::Locked, Session::tray_menu);
        tray.send_if_modified(|shown| std::mem::replace(shown, menu.clone()) != menu);
    }

    pub(super) fn tray_event(&mut self, event: tray::Event) -> Task<Message> {
        match event {
            tray::Event::Started(tray) => self.tray = Some(tray),
            tray::Event::Hosted(hosted) => {
                self.context.tray_hosted = hosted && self.context.settings.tray_icon;
                // With neither a tray nor a window, there would be no way back.
                let is_busy = self.scan.is_running() || !self.search.is_closed() || self.waits_for_tray();
                if !hosted && self.window.is_closed() && !self.leaving && !is_busy {
                    return self.show_window();
                }
            }
            tray::Event::Chosen(choice) => {
                self.note_activity();
                return match choice {
                    tray::Choice::Copy(id)
                        if self
                            .session()
                            .is_some_and(|session| session.lacks_pin(id) && session.is_free()) =>
                    {
                        Task::batch([self.execute(Action::AskPin(id).into()), self.show_window()])
                    }
                    tray::Choice::Copy(id)
                        if self.session().is_some_and(|session| !session.lacks_pin(id)) =>
                    {
                        self.execute(Action::CopyFresh(id).into())
                    }
                    tray::Choice::Copy(_) | tray::Choice::Open => self.show_window(),
                    tray::Choice::Search => self.start_search(),
                    tray::Choice::Scan => self.execute(Command::ScanScreen),
                    tray::Choice::Lock => self.execute(Command::Lock),
                    tray::Choice::Quit => self.execute(Command::Quit),
                };
            }
        }
        Task::none()
    }

    pub(super) fn answer(&mut self, request: Request, receipt: Option<Receipt>) -> Task<Message> {
        match request {
            Request::Show | Request::LeaveClipboard => {}
            Request::OpenLink(link) => self.receive(Source::AnotherProgram, vec![Input::Text(link)]),
            Request::OpenFile(path) => self.receive(Source::File, vec![Input::File(path.into())]),
            Request::Quick => return self.start_search(),
            Request::StayInTray => {
                self.tray_due_at = Some(self.context.now + TRAY_PATIENCE_SECONDS);
                return Task::none();
            }
            Request::ReadSettings => return Task::batch([self.read_settings(), self.follow_move()]),
            Request::Lock => return self.lock(receipt),
        }
        self.show_window()
    }

    pub(super) fn waits_for_tray(&self) -> bool {
        self.tray_due_at.is_some()
    }
}
