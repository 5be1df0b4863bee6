//! What the tray and other launches ask of the running app.

use iced::Task;

use super::lifetime::WithoutTray;
use super::waiting::Job;
use super::{Message, Shell, desktop_info};
use crate::account::Id;
use crate::desktop::instance::{Receipt, Request};
use crate::desktop::tray;
use crate::gui::accounts;
use crate::gui::accounts::ListCommand;
use crate::gui::kit::command::{Command, Source};
use crate::gui::kit::step::background;
use crate::gui::session::Session;
use crate::intake::Input;

impl Shell {
    pub(super) fn refresh_tray(&self) {
        let Some(tray) = &self.tray else { return };
        let menu = self.session().map_or(
            if self.context.quick_lock.is_some() { tray::Menu::QuickLocked } else { tray::Menu::Locked },
            Session::tray_menu,
        );
        tray.send_if_modified(|shown| std::mem::replace(shown, menu.clone()) != menu);
    }

    pub(super) fn tray_event(&mut self, event: tray::Event) -> Task<Message> {
        match event {
            tray::Event::Started(tray) => self.tray = Some(tray),
            tray::Event::Hosted(hosted) => {
                let was_hosted = self.context.tray_hosted;
                self.context.tray_hosted = hosted && self.context.settings.tray_icon;
                if self.context.tray_hosted {
                    self.lifetime.stop_waiting();
                } else if was_hosted && self.window.is_closed() && !self.lifetime.is_leaving() {
                    self.lifetime.wait_for_tray(self.context.now);
                }
            }
            tray::Event::Chosen(choice) => {
                self.note_activity();
                return match choice {
                    tray::Choice::Copy(id) => self.copy_from_outside(id),
                    tray::Choice::Open => self.show_window(),
                    tray::Choice::Search => self.start_search(),
                    tray::Choice::Scan => self.execute(Command::ScanScreen),
                    tray::Choice::Lock => self.execute(Command::Lock),
                    tray::Choice::LockFully => self.execute(Command::LockFully),
                    tray::Choice::Quit => self.execute(Command::Quit),
                };
            }
        }
        Task::none()
    }

    /// For the tray and the desktop's search. The window opens only if the user is needed.
    pub(super) fn copy_from_outside(&mut self, id: Id) -> Task<Message> {
        match self.session() {
            Some(session) if !session.lacks_pin(id) => self.execute(ListCommand::CopyFresh(id).into()),
            Some(session) if session.is_free() => {
                Task::batch([self.execute(accounts::ask_pin(id)), self.show_window()])
            }
            Some(_) => self.show_window(),
            None => {
                self.enqueue(Job::Copy(id));
                self.show_window()
            }
        }
    }

    pub(super) fn answer(&mut self, request: Request, receipt: Option<Receipt>) -> Task<Message> {
        match request {
            Request::Show | Request::LeaveClipboard => {}
            Request::OpenLink(link) => {
                self.enqueue(Job::Read(Source::AnotherProgram, vec![Input::Text(link)]))
            }
            Request::OpenFile(path) => self.enqueue(Job::Read(Source::File, vec![Input::File(path.into())])),
            Request::Quick => return self.start_search(),
            Request::StayInTray => {
                self.lifetime.wait_for_tray(self.context.now);
                return Task::none();
            }
            Request::ServeBrowser => {
                self.lifetime.stay_for_browser(self.context.now);
                return self.read_settings();
            }
            Request::ReadSettings => return Task::batch([self.read_settings(), self.follow_move()]),
            Request::Lock => return self.lock_fully(receipt),
        }
        self.show_window()
    }

    pub(super) fn check_on_tray(&mut self) -> Task<Message> {
        if self.context.works_without_window() || !self.window.is_closed() {
            self.lifetime.stop_waiting();
        }
        if !self.lifetime.waits_for_tray() {
            return Task::none();
        }
        let desktop = self.context.app.desktop.clone();
        background(move || {
            Message::DesktopInfo(desktop_info::Message::ScreenIsLocked(desktop.screen_is_locked()))
        })
    }

    /// With neither a tray nor a window there would be no way back. But GNOME's tray returns after a screen lock.
    pub(super) fn give_up_on_tray(&mut self, screen_is_locked: bool) -> Task<Message> {
        let is_held_up = screen_is_locked || self.scan.is_running() || !self.search.is_closed();
        match self.lifetime.give_up_on_tray(self.context.now, is_held_up) {
            Some(WithoutTray::ShowWindow) => self.show_window(),
            Some(WithoutTray::Leave) => self.close_window(),
            None => Task::none(),
        }
    }
}
