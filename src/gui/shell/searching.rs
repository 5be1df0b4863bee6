//! Opening the quick search window, and delivering the code that is chosen in it.

use std::time::Duration;

use iced::window::{self, Id as WindowId};
use iced::{Element, Event, Task};

use super::{Screen, Shell};
use crate::account::Id;
use crate::app::{self, AccountList, App};
use crate::desktop::typing::{self, Origin};
use crate::gui::accounts;
use crate::gui::kit::changes::indexed;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::step::{after, background, question};
use crate::gui::kit::widgets::{self, Verdict, focus};
use crate::gui::quick::{self, Delivery, Outcome, Quick};
use crate::gui::session::{self, Session};
use crate::security_key;
use crate::vault::Vault;

/// A key grab or another keyboard takes the focus away for a moment.
const FLICKER: Duration = Duration::from_millis(200);

#[derive(Default)]
pub enum Search {
    #[default]
    Closed,
    /// Finding out which window has the keyboard focus, before ours takes it.
    Opening,
    /// For the keyring to say whether a password is needed.
    Waiting(Option<Origin>),
    Open(Box<Popup>),
    Delivering,
    /// It asked for the password on behalf of the browser, which has yet to get its answer.
    AsideForBrowser,
}

pub struct Popup {
    window: WindowId,
    origin: Option<Origin>,
    has_focus: bool,
    quick: Quick,
}

#[derive(Debug, Clone)]
pub enum Message {
    CameFrom(Option<Origin>),
    Quick(quick::Message),
    FocusSettled(WindowId),
    Unlocked(u64, Result<Vault, app::Error>),
    Delivered(u64, Result<Box<Delivered>, app::Error>),
}

#[derive(Debug, Clone)]
pub struct Delivered {
    vault: Vault,
    usage: crate::vault::Usage,
    copy: Option<Command>,
    not_typed: Option<typing::Error>,
}

impl Search {
    pub fn window(&self) -> Option<WindowId> {
        if let Self::Open(popup) = self { Some(popup.window) } else { None }
    }

    pub fn is_closed(&self) -> bool {
        matches!(self, Self::Closed)
    }

    pub fn is_aside_for_browser(&self) -> bool {
        matches!(self, Self::AsideForBrowser)
    }

    pub fn is_unlocking(&self) -> bool {
        matches!(self, Self::Open(popup) if popup.quick.is_unlocking())
    }

    pub fn screen_changed(&mut self, session: Option<&Session>) {
        if let Self::Open(popup) = self {
            popup.quick.screen_changed(session.map(Session::accounts));
        }
    }
}

fn wrap(message: Message) -> super::Message {
    super::Message::Search(message)
}

impl Shell {
    pub(super) fn start_search(&mut self) -> Task<super::Message> {
        match (&self.search, &self.screen) {
            (Search::Open(popup), _) => super::window::activate(popup.window),
            (Search::Opening | Search::Waiting(_) | Search::Delivering | Search::AsideForBrowser, _) => {
                Task::none()
            }
            (_, Screen::Starting | Screen::Unlock(_) | Screen::Open(_)) => {
                self.search = Search::Opening;
                let desktop = self.context.app.desktop.clone();
                Task::batch([self.come_back(), background(move || wrap(Message::CameFrom(desktop.origin())))])
            }
            _ => self.show_window(),
        }
    }

    fn open_popup(&mut self, origin: Option<Origin>, quick: Quick) -> Task<super::Message> {
        let (window, opened) = window::open(window::Settings {
            size: quick::SIZE,
            position: window::Position::Centered,
            resizable: false,
            decorations: false,
            level: window::Level::AlwaysOnTop,
            ..super::window::settings()
        });
        self.search = Search::Open(Box::new(Popup { window, origin, has_focus: false, quick }));
        self.note_activity();
        Task::batch([
            opened.then(|window| {
                Task::batch([
                    super::window::activate(window),
                    focus::first(),
                    super::screen_reader::connect(window, None),
                ])
            }),
            self.learn_whether_typing_works(),
        ])
    }

    /// Leaves `next` in its place.
    fn close_popup(&mut self, next: Search) -> Task<super::Message> {
        #[cfg(target_os = "macos")]
        if let Search::Open(popup) = &self.search
            && popup.has_focus
        {
            popup.origin.map(crate::desktop::macos::give_focus_back);
        }
        let close = std::mem::replace(&mut self.search, next).window().map_or_else(Task::none, window::close);
        // With no tray to stay in, this is the last window.
        let is_last = self.search.is_closed()
            && self.window.is_closed()
            && !self.context.works_without_window()
            && !self.lifetime.waits_for_tray();
        if is_last { Task::batch([close, self.close_window()]) } else { close }
    }

    /// Closes its window, and keeps the app from quitting until the search is ended.
    pub(super) fn put_search_aside_for_browser(&mut self) -> Task<super::Message> {
        self.close_popup(Search::AsideForBrowser)
    }

    pub(super) fn end_search(&mut self) -> Task<super::Message> {
        self.close_popup(Search::Closed)
    }

    /// Once the user is elsewhere, we no longer know where they came from.
    pub(super) fn search_focused(&mut self, is_focused: bool) -> Task<super::Message> {
        let Search::Open(popup) = &mut self.search else { return Task::none() };
        let had_focus = std::mem::replace(&mut popup.has_focus, is_focused);
        if had_focus && !is_focused {
            after(FLICKER, wrap(Message::FocusSettled(popup.window)))
        } else {
            Task::none()
        }
    }

    pub(super) fn update_search(&mut self, message: Message) -> Task<super::Message> {
        let open = if let Screen::Open(session) = &self.screen { Some(session.accounts()) } else { None };
        match (message, &mut self.search) {
            (Message::CameFrom(origin), Search::Opening) => {
                self.search = Search::Waiting(origin);
                Task::none()
            }
            (Message::Quick(message), Search::Open(popup)) => {
                let outcome = popup.quick.update(message, open, &self.context);
                let origin = popup.origin;
                outcome.map_or_else(Task::none, |outcome| self.carry_out(outcome, origin))
            }
            // System authentication takes the focus for as long as it asks.
            (Message::FocusSettled(window), Search::Open(popup))
                if popup.window == window && !popup.has_focus && !popup.quick.is_unlocking() =>
            {
                self.end_search()
            }
            (Message::Unlocked(generation, Ok(vault)), _) if generation == self.generation => {
                self.execute(Command::Open(vault))
            }
            (Message::Unlocked(generation, Err(error)), Search::Open(popup))
                if generation == self.generation =>
            {
                popup.quick = Quick::with_problem(error.to_string());
                focus::first()
            }
            (Message::Delivered(generation, _), _) if generation != self.generation => self.end_search(),
            (Message::Delivered(_, Ok(delivered)), _) => self.delivered(*delivered),
            (Message::Delivered(_, Err(app::Error::SecurityKey(security_key::Error::Cancelled))), _) => {
                self.end_search()
            }
            (Message::Delivered(_, Err(error)), _) => {
                self.open_popup(None, Quick::with_problem(error.to_string()))
            }
            _ => Task::none(),
        }
    }

    /// Goes on with whatever had to wait for the vault, or for its recent use to be known.
    pub(super) fn resume_search(&mut self) -> Task<super::Message> {
        match (&self.search, &self.screen) {
            (&Search::Waiting(origin), Screen::Unlock(_) | Screen::Open(_)) => {
                return self.open_popup(origin, Quick::default());
            }
            // The small window has no room for a first run or a repair.
            (
                Search::Waiting(_) | Search::Open(_),
                Screen::NewPassword(_) | Screen::Rebuild(_) | Screen::Location(_),
            ) => {
                return Task::batch([self.show_window(), self.end_search()]);
            }
            _ => {}
        }
        let (Search::Open(popup), Screen::Open(session)) = (&mut self.search, &self.screen) else {
            return Task::none();
        };
        if !session.knows_recent_use() {
            return Task::none();
        }
        let outcome = popup.quick.fulfil(Some(session.accounts()));
        let origin = popup.origin;
        outcome.map_or_else(Task::none, |outcome| self.carry_out(outcome, origin))
    }

    fn carry_out(&mut self, outcome: Outcome, origin: Option<Origin>) -> Task<super::Message> {
        let app = self.context.app.clone();
        let generation = self.generation;
        match (outcome, self.session()) {
            (Outcome::Unlock(password), _) => {
                let run = if password.is_empty() { question } else { background };
                let unlock = self.context.unlock_quickly(password);
                run(move || wrap(Message::Unlocked(generation, unlock().map(indexed))))
            }
            (Outcome::Deliver(id, _), Some(session)) if session.lacks_pin(id) => {
                let ask = if session.is_free() { self.execute(accounts::ask_pin(id)) } else { Task::none() };
                Task::batch([ask, self.show_window(), self.end_search()])
            }
            (Outcome::Deliver(id, delivery), Some(session)) => {
                let vault = session.vault().clone();
                let work = move || {
                    let outcome = deliver(&app, &vault, id, delivery, origin);
                    wrap(Message::Delivered(generation, outcome.map(Box::new)))
                };
                Task::batch([self.close_popup(Search::Delivering), background(work)])
            }
            _ => self.end_search(),
        }
    }

    fn delivered(&mut self, Delivered { vault, usage, copy, not_typed }: Delivered) -> Task<super::Message> {
        let mut tasks = vec![self.execute(Action::Changed(vault).into())];
        tasks.push(
            self.in_session(|session, context| session.update(session::Message::Usage(usage), context)),
        );
        tasks.extend(copy.map(|copy| self.execute(copy)));
        tasks.push(match not_typed {
            Some(cause) => {
                self.open_popup(None, Quick::with_problem(t!("quick-not-typed", cause = cause.to_string())))
            }
            None => self.end_search(),
        });
        self.refresh_tray();
        Task::batch(tasks)
    }

    pub(super) fn view_search(&self, window: WindowId) -> Option<Element<'_, super::Message>> {
        let Search::Open(popup) = &self.search else { return None };
        let open = self.session().map(Session::accounts);
        let lift = |message| wrap(Message::Quick(message));
        let judge = move |event: &Event| match self.judge_anywhere(event) {
            // There are no controls to move between, and this is not the window that Ctrl+W closes.
            Some(Verdict::Take(super::Message::Command(Command::CloseWindow))) => {
                Verdict::Take(lift(quick::Message::Close))
            }
            Some(Verdict::MoveFocus { .. }) | None => popup.quick.judge(event, open.is_none()).map(lift),

            Some(verdict) => verdict,
        };
        (popup.window == window).then(|| {
            let reason = self.waiting.browser_reason();
            let content = popup.quick.view(open, popup.origin.is_some(), reason, &self.context);
            widgets::keys(content.map(lift), judge)
        })
    }
}

/// A code that cannot be typed is copied, so that a counter value is not spent for nothing.
fn deliver(
    app: &App,
    vault: &Vault,
    id: Id,
    delivery: Delivery,
    origin: Option<Origin>,
) -> Result<Delivered, app::Error> {
    let mut vault = vault.clone();
    let mut not_typed = None;
    let mut copy = None;
    if delivery == Delivery::Type {
        let locks = app.lock_count();
        let code;
        (vault, code) = app.take_code_to_type(&vault, id)?;
        not_typed = match origin {
            Some(origin) if app.lock_count() == locks => app.desktop.type_text(&code, origin).err(),
            _ => Some(typing::Error::NoWindow),
        };
        // A code that follows the clock is taken again, since the desktop may have kept the user for a while.
        let counts = AccountList::of(&vault).require(id)?.credential.counts();
        copy = (not_typed.is_some() && counts).then_some(Command::copy(code));
    }
    if copy.is_none() && (delivery == Delivery::Copy || not_typed.is_some()) {
        let (changed, code, next) = app.take_code_to_copy(&vault, id)?;
        vault = changed;
        copy = Some(Command::Copy(code, next, None));
    }
    Ok(Delivered { usage: vault.note_use(id), vault: indexed(vault), copy, not_typed })
}
