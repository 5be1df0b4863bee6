//! What the app listens to: keys, the clock, the tray, the vault's file and the desktop session.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use iced::futures::{Stream, stream};
use iced::keyboard::key::{Code, Named, Physical};
use iced::keyboard::{self, Key};
use iced::{Event, Subscription, mouse};

use super::{Message, Screen, ScreenMessage, Shell, browsing, desktop_info, window};
use crate::desktop::{appearance, browser, hotkey, pcsc, search, session_lock, tray, watcher};
use crate::gui::backup::location;
use crate::gui::kit::command::Command;
use crate::gui::kit::widgets::Verdict;
use crate::gui::phone::PhoneCommand;
use crate::gui::security_keys::KeyCommand;

/// While a tray may be about to come.
const WAITING_TICK_SECONDS: u64 = 5;
/// In the tray there are only the locks' times to watch for, and a backup folder that is away.
const TRAY_TICK_SECONDS: u64 = 15;

impl Shell {
    pub fn subscription(&self) -> Subscription<Message> {
        let settings = &self.context.settings;
        let session = self.session();
        let is_leaving = self.lifetime.is_leaving();
        let counts_down = !(self.window.is_closed() && self.search.is_closed())
            && (session.is_some() || self.toast.is_some());
        let is_about_to_quit = is_leaving && !self.context.bridge.is_running();
        let tick = if counts_down || self.clipboard.needs_ticks() || is_about_to_quit {
            Some(1)
        } else if self.lifetime.waits_for_tray() {
            Some(WAITING_TICK_SECONDS)
        } else {
            (self.idle_limit().is_some() || self.owes_backup() || self.context.quick_lock.is_some())
                .then_some(TRAY_TICK_SECONDS)
        };
        let watches_file = session.is_some() || self.is_first_run() || self.context.quick_lock.is_some();
        let is_asking = self.context.desktop.hotkey == hotkey::Status::Asking;
        let file = self.context.app.store.path().to_owned();
        let subscriptions = [
            Some(
                iced::event::listen_with(|event, _, id| window::Message::from_event(event, id))
                    .map(Message::Window),
            ),
            tick.map(|seconds| Subscription::run_with(seconds, |&seconds| ticks(seconds))),
            self.bridge_changes(),
            #[cfg(not(target_os = "linux"))]
            Some(
                Subscription::run(crate::desktop::main_thread::calls)
                    .map(|()| Message::DesktopInfo(desktop_info::Message::MainThreadWanted)),
            ),
            Some(
                Subscription::run(appearance::changes)
                    .map(|is_dark| Message::DesktopInfo(desktop_info::Message::IsDark(is_dark))),
            ),
            (!is_leaving).then(|| {
                Subscription::run_with(settings.desktop_search, |&is_on| search::serve(is_on))
                    .map(Message::DesktopSearch)
            }),
            settings.browser.then(|| {
                Subscription::run_with(self.context.app.instance.clone(), |instance| {
                    browser::channel::serve(instance.clone())
                })
                .map(|call| Message::Browser(browsing::Message::Called(call)))
            }),
            (settings.use_hotkey && !is_asking && !is_leaving).then(|| {
                Subscription::run_with(settings.hotkey.clone(), hotkey::listen)
                    .map(|event| Message::DesktopInfo(desktop_info::Message::Hotkey(event)))
            }),
            (settings.tray_icon && !is_leaving).then(|| Subscription::run(tray::run).map(Message::Tray)),
            watches_file.then(|| {
                Subscription::run_with(file, |file| watcher::changes(file))
                    .map(|()| Message::VaultFileChanged)
            }),
            session.and_then(|session| session.phone_folder()).map(|folder| {
                Subscription::run_with(folder.to_owned(), |folder| watcher::changes_in(folder))
                    .map(|()| Message::Command(PhoneCommand::Check.into()))
            }),
            // It starts afresh with the window and the session, in case the service has been started since.
            session.map(|_| {
                Subscription::run_with((self.window.is_closed(), self.generation), |_| pcsc::changes())
                    .map(|()| Message::Command(KeyCommand::Read.into()))
            }),
            settings.lock_with_screen.then(|| Subscription::run(session_lock::events).map(Message::Presence)),
        ];
        Subscription::batch(subscriptions.into_iter().flatten())
    }

    /// The keys that mean the same in every window and on every screen.
    pub(super) fn judge_anywhere(&self, event: &Event) -> Option<Verdict<Message>> {
        let by_user = matches!(
            event,
            Event::Keyboard(keyboard::Event::KeyPressed { .. })
                | Event::Mouse(mouse::Event::ButtonPressed(_) | mouse::Event::WheelScrolled { .. })
        );
        if by_user {
            // The first key after a long sleep must not count as having been here all along.
            if self.is_overdue() {
                return Some(Verdict::Take(Message::Tick));
            }
            self.note_activity();
        }
        let Event::Keyboard(keyboard::Event::KeyPressed { key, modifiers, repeat, text, .. }) = event else {
            return None;
        };
        let types = match letter_with_control(event) {
            Some(letter) => matches!(letter, 'v' | 'x'),
            None => {
                *key == Key::Named(Named::Backspace)
                    || text.as_ref().is_some_and(|it| !it.contains(char::is_control))
            }
        };
        self.has_typed_since_toast.update(|has_typed| has_typed || types);
        let take = |command| Verdict::Take(Message::Command(command));
        Some(match (letter_with_control(event), key) {
            (_, Key::Named(Named::Tab)) if !modifiers.alt() => {
                Verdict::MoveFocus { forwards: !modifiers.shift() }
            }
            // Held down, these would take one counter value, or delete one account, after another.
            (_, Key::Named(Named::Enter)) | (Some(_), _) if *repeat => Verdict::Swallow,
            (_, Key::Named(Named::Delete)) if *repeat && modifiers.shift() => Verdict::Swallow,
            (Some('q'), _) => take(Command::Quit),
            (Some('w'), _) => take(Command::CloseWindow),
            (Some('l'), _) if modifiers.shift() => take(Command::LockFully),
            (Some('l'), _) => take(Command::Lock),
            (Some('z'), _) if !self.has_typed_since_toast.get() => {
                take(self.toast.as_ref()?.0.undo_command()?)
            }
            _ => return None,
        })
    }

    pub(super) fn judge(&self, event: &Event) -> Verdict<Message> {
        match (self.judge_anywhere(event), event, self.session()) {
            (Some(verdict), ..) => verdict,
            (_, Event::Keyboard(keyboard::Event::KeyPressed { key, modifiers, text, .. }), Some(session)) => {
                let typed = if holds_control(*modifiers) { None } else { text.as_deref() };
                let verdict =
                    session.judge(key, *modifiers, letter_with_control(event), typed, &self.context);
                verdict.map(|message| Message::Screen(ScreenMessage::Session(message)))
            }
            (
                _,
                Event::Keyboard(keyboard::Event::KeyPressed { key: Key::Named(Named::Escape), .. }),
                None,
            ) => self.way_back().map_or(Verdict::Swallow, |message| Verdict::Take(Message::Screen(message))),
            _ => Verdict::Pass,
        }
    }

    /// What Escape does while no vault is open.
    fn way_back(&self) -> Option<ScreenMessage> {
        match &self.screen {
            Screen::NewPassword(screen) => screen.way_back().map(ScreenMessage::NewPassword),
            Screen::Unlock(screen) => screen.way_back().map(ScreenMessage::Unlock),
            Screen::Rebuild(screen) => screen.way_back().map(ScreenMessage::Rebuild),
            Screen::Location(_) => Some(ScreenMessage::Location(location::Message::Cancel)),
            Screen::Starting | Screen::Open(_) => None,
        }
    }
}

/// On macOS, Command does as well. Windows reports AltGr as Ctrl and Alt.
fn holds_control(modifiers: keyboard::Modifiers) -> bool {
    (modifiers.command() || modifiers.control()) && !modifiers.alt()
}

fn letter_with_control(event: &Event) -> Option<char> {
    let Event::Keyboard(keyboard::Event::KeyPressed { key, physical_key, modifiers, .. }) = event else {
        return None;
    };
    // `to_latin` leaves out the comma and the slash, and takes any punctuation for that of a Latin layout.
    let letter = match (key.as_ref(), physical_key) {
        // In the Greek and Hebrew layouts.
        (Key::Character(";" | "/"), Physical::Code(Code::KeyQ)) => 'q',
        (Key::Character("'"), Physical::Code(Code::KeyW)) => 'w',
        (Key::Character(sign), Physical::Code(Code::Comma)) if !sign.is_ascii() => ',',
        (Key::Character(sign), Physical::Code(Code::Slash)) if !sign.is_ascii() || sign == "." => '/',
        _ => key.to_latin(*physical_key)?,
    };
    holds_control(*modifiers).then(|| letter.to_ascii_lowercase())
}

/// Just after each whole `seconds` of the wall clock, so that a code changes on time.
fn ticks(seconds: u64) -> impl Stream<Item = Message> {
    stream::unfold((), move |()| async move {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default();
        let next = Duration::from_secs((now.as_secs() / seconds + 1) * seconds);
        tokio::time::sleep(next - now + Duration::from_millis(1)).await;
        Some((Message::Tick, ()))
    })
}
