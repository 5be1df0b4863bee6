//! What the desktop has to say: the shortcut, its theme, typing, starting at login, and its clock.

use iced::Task;

use super::Shell;
use crate::desktop::hotkey;
use crate::gui::kit::command::{Command, Toast};
use crate::gui::kit::step::{background, question};

#[derive(Debug, Clone)]
pub enum Message {
    Hotkey(hotkey::Event),
    /// The desktop's question about the shortcut has been answered, with a yes or a no.
    HotkeyAllowed(bool),
    IsDark(bool),
    ScreenIsLocked(bool),
    CanType(bool),
    CanCheckUser(bool),
    StartsAtLogin(bool),
    LacksMenuEntry(bool),
    ClockIsSynchronised(Option<bool>),
    #[cfg(windows)]
    OpensLinks(bool),
    #[cfg(not(target_os = "linux"))]
    MainThreadWanted,
}

fn wrap(message: Message) -> super::Message {
    super::Message::DesktopInfo(message)
}

impl Shell {
    pub(super) fn update_desktop_info(&mut self, message: Message) -> Task<super::Message> {
        let known = &mut self.context.desktop;
        match message {
            Message::Hotkey(hotkey::Event::Pressed) => return self.start_search(),
            Message::Hotkey(hotkey::Event::Status(status)) => known.hotkey = status,
            Message::HotkeyAllowed(is_allowed) => {
                known.hotkey = hotkey::Status::Unknown;
                if !is_allowed {
                    return self.choose_shortcut(None);
                }
            }
            Message::IsDark(is_dark) => known.is_dark = Some(is_dark),
            Message::ScreenIsLocked(is_locked) => return self.give_up_on_tray(is_locked),
            Message::CanCheckUser(can) => known.can_check_user = can,
            Message::CanType(can_type) => known.can_type = can_type,
            Message::StartsAtLogin(starts) => known.starts_at_login = starts,
            Message::LacksMenuEntry(lacks) => known.lacks_menu_entry = lacks,
            Message::ClockIsSynchronised(is) => known.clock_is_unsynchronised = is == Some(false),
            #[cfg(windows)]
            Message::OpensLinks(opens) => known.opens_links = opens,
            #[cfg(not(target_os = "linux"))]
            Message::MainThreadWanted => crate::desktop::main_thread::run_pending(),
        }
        Task::none()
    }

    pub(super) fn choose_shortcut(&mut self, shortcut: Option<hotkey::Shortcut>) -> Task<super::Message> {
        let mut settings = self.context.settings.clone();
        let was_on = std::mem::replace(&mut settings.use_hotkey, shortcut.is_some());
        let Some(shortcut) = shortcut else { return self.configure(settings, Vec::new()) };
        let status = &mut self.context.desktop.hotkey;
        if *status == hotkey::Status::Asking
            || (was_on && matches!(status, hotkey::Status::ChosenByDesktop(_)))
        {
            return self.configure(settings, Vec::new());
        }
        *status = hotkey::Status::Asking;
        settings.hotkey = shortcut.clone();
        let desktop = self.context.app.desktop.clone();
        let ask = question(move || wrap(Message::HotkeyAllowed(desktop.ask_for_shortcut(&shortcut))));
        Task::batch([self.configure(settings, Vec::new()), ask])
    }

    pub(super) fn query_desktop(&self) -> Task<super::Message> {
        let [first, second, third, fourth] = [(); 4].map(|()| self.context.app.desktop.clone());
        Task::batch([
            question(move || wrap(Message::CanCheckUser(third.can_check_user()))),
            #[cfg(windows)]
            background(|| wrap(Message::OpensLinks(crate::desktop::links::are_ours()))),
            background(move || wrap(Message::StartsAtLogin(first.starts_at_login()))),
            background(move || wrap(Message::LacksMenuEntry(fourth.lacks_menu_entry()))),
            background(move || wrap(Message::ClockIsSynchronised(second.clock_is_synchronised()))),
        ])
    }

    pub(super) fn learn_whether_typing_works(&self) -> Task<super::Message> {
        let desktop = self.context.app.desktop.clone();
        if self.context.desktop.can_type {
            Task::none()
        } else {
            background(move || wrap(Message::CanType(desktop.can_type())))
        }
    }

    #[cfg(windows)]
    pub(super) fn open_links(&mut self, on: bool) -> Task<super::Message> {
        self.settings_queue.run(move || report(crate::desktop::links::claim(on), Message::OpensLinks(on)))
    }

    /// The shortcut is then tried anew, since the desktop may have refused it for want of the entry.
    pub(super) fn add_menu_entry(&mut self) -> Task<super::Message> {
        let desktop = self.context.app.desktop.clone();
        self.context.desktop.hotkey = hotkey::Status::Asking;
        let add = background(move || desktop.add_menu_entry()).then(|outcome| {
            let toast =
                outcome.is_ok().then(|| super::Message::Command(Toast::done(t!("menu-entry-added")).into()));
            let messages = [report(outcome, Message::LacksMenuEntry(false))].into_iter().chain(toast);
            Task::batch(messages.map(Task::done))
        });
        add.chain(Task::done(wrap(Message::HotkeyAllowed(true))))
    }

    pub(super) fn start_at_login(&mut self, on: bool) -> Task<super::Message> {
        let app = self.context.app.clone();
        let start = move || app.desktop.start_at_login(on, app.vault_is_given.then(|| app.store.path()));
        self.settings_queue.run(move || report(start(), Message::StartsAtLogin(on)))
    }
}

fn report(outcome: Result<(), crate::desktop::Error>, if_done: Message) -> super::Message {
    outcome.map_or_else(
        |error| super::Message::Command(Command::Toast(Toast::warning(error.to_string()))),
        |()| wrap(if_done),
    )
}
