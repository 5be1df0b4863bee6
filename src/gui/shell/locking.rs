//! Quick and full locks, and what brings them on.

use iced::Task;

use super::{FileState, Message, Screen, ScreenMessage, Shell};
use crate::desktop::instance::Receipt;
use crate::desktop::presence::SleepDelay;
use crate::gui::access::unlock::Unlock;
use crate::gui::kit::changes::indexed;
use crate::gui::kit::command::{Command, Toast};
use crate::gui::kit::step::{background, question};
use crate::gui::session::Session;

impl Shell {
    /// A full lock, unless the user has chosen a quicker way back.
    pub(super) fn lock_quickly(&mut self) -> Task<Message> {
        self.allow_quick_unlock();
        self.lock(None)
    }

    pub(super) fn lock_fully(&mut self, receipt: Option<Receipt>) -> Task<Message> {
        Task::batch([self.end_quick_lock(), self.lock(receipt)])
    }

    /// For the screen lock and sleep. The device key stays in the keyring. `delay` is held until the keys are gone.
    pub(super) fn lock_while_away(&mut self, delay: SleepDelay) -> Task<Message> {
        match self.open_and_remembered() {
            Some(is_remembered) => self.auto_lock.note_user_left(is_remembered),
            None if matches!(self.screen, Screen::Starting) => self.auto_lock.note_user_left(true),
            None => {}
        }
        self.allow_quick_unlock();
        let screen = self.drop_vault(delay.clone());
        let app = self.context.app.clone();
        let outside = background(move || {
            app.close();
            drop(delay);
        });
        Task::batch([screen, outside.discard()])
    }

    /// On a remembered device, whoever has unlocked the screen needs no password.
    pub(super) fn reopen_after_return(&mut self) -> Task<Message> {
        if !self.auto_lock.note_user_returned() || !matches!(self.screen, Screen::Unlock(_)) {
            return Task::none();
        }
        let app = self.context.app.clone();
        let generation = self.generation;
        let reopen = move || {
            let vault = app.unlock_by_device(&app.store.read().ok()?).ok()??;
            Some(Message::Late(generation, ScreenMessage::FileChecked(FileState::Open(indexed(vault)))))
        };
        question(reopen).and_then(Task::done)
    }

    fn allow_quick_unlock(&mut self) {
        if let Some(session) = self.session() {
            self.context.quick_lock = session.quick_lock(self.context.now);
        }
    }

    /// What was typed for a PIN goes too, and so does an unlock that is on its way.
    fn end_quick_lock(&mut self) -> Task<Message> {
        if self.context.quick_lock.take().is_some() {
            self.show(Screen::Unlock(Unlock::default()))
        } else {
            Task::none()
        }
    }

    /// The screen stays as it is, since it may be saying why.
    pub(super) fn drop_spent_quick_lock(&mut self) {
        if self.context.quick_lock.take_if(|lock| lock.is_over(self.context.now)).is_some() {
            self.refresh_tray();
        }
    }

    pub(super) fn check_for_new_password(&self) -> Task<Message> {
        let Some(lock) = &self.context.quick_lock else { return Task::none() };
        let unwrapper = lock.unwrapper.clone();
        let store = self.context.app.store.clone();
        background(move || unwrapper.is_outdated(&store).then_some(Message::Command(Command::LockFully)))
            .and_then(Task::done)
    }

    /// Once, and only in a window that is there to show it.
    pub(super) fn offer_pin(&mut self, session: &mut Session) -> Task<Message> {
        session.offers_pin =
            self.auto_lock.has_fired() && self.context.settings.offer_pin && !self.window.is_closed();
        if !session.offers_pin {
            return Task::none();
        }
        self.execute(Command::configure(&self.context.settings, |settings| settings.offer_pin = false))
    }

    /// `receipt` keeps `countersign lock` waiting until the keyring and the clipboard are done too.
    fn lock(&mut self, receipt: Option<Receipt>) -> Task<Message> {
        self.auto_lock.note_lasting_lock();
        let screen = self.drop_vault(receipt.clone());
        let app = self.context.app.clone();
        let outside = background(move || {
            let outcome = app.lock();
            drop(receipt);
            outcome.err().map(|error| Message::Command(Toast::warning(error.to_string()).into()))
        });
        Task::batch([screen, outside.and_then(Task::done)])
    }

    /// Shows the lock screen and clears the clipboard, and then drops `held`.
    fn drop_vault(&mut self, held: impl Send + 'static) -> Task<Message> {
        let screen = match &self.screen {
            Screen::Starting | Screen::Open(_) => self.show(Screen::Unlock(Unlock::default())),
            Screen::NewPassword(screen) if screen.holds_vault() => {
                self.show(Screen::Unlock(Unlock::default()))
            }
            Screen::Unlock(screen) if screen.is_busy() || self.search.is_unlocking() => {
                self.show(Screen::Unlock(Unlock::default()))
            }
            Screen::NewPassword(_) | Screen::Unlock(_) | Screen::Rebuild(_) | Screen::Location(_) => {
                Task::none()
            }
        };
        Task::batch([screen, self.clipboard.clear(&self.context.app, held).map(Message::Command)])
    }

    pub(super) fn note_activity(&self) {
        self.auto_lock.note_activity(self.context.app.now());
    }

    /// Whether the vault on this screen is remembered, if there is one that a lock would drop.
    pub(super) fn open_and_remembered(&self) -> Option<bool> {
        match &self.screen {
            Screen::Open(session) => Some(session.is_remembered()),
            Screen::NewPassword(screen) if screen.holds_vault() => Some(false),
            _ => None,
        }
    }

    /// After how many idle seconds the present screen locks.
    pub(super) fn idle_limit(&self) -> Option<u64> {
        let remembered = self.open_and_remembered()?;
        Some(u64::from(self.context.settings.idle_minutes(remembered)) * 60).filter(|&seconds| seconds > 0)
    }

    pub(super) fn is_overdue(&self) -> bool {
        self.idle_limit().is_some_and(|limit| self.auto_lock.is_overdue(self.context.app.now(), limit))
    }

    pub(super) fn lock_if_idle(&mut self) -> Task<Message> {
        if !self.is_overdue() {
            return Task::none();
        }
        self.auto_lock.note_idle_lock();
        self.lock_quickly()
    }
}
