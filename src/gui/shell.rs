//! The running app: which screen shows, and what outlives a screen.

mod auto_lock;
mod backing_up;
mod bridging;
pub mod browsing;
mod clipboard;
mod commands;

pub mod desktop_info;
mod desktop_search;
mod events;
#[cfg(test)]
mod journeys;
mod lifetime;
mod locking;
mod requests;
mod resuming;
mod scanning;
mod screen_reader;
pub mod searching;
mod vault_file;
mod waiting;
pub mod window;
mod window_events;

use iced::widget::{container, space, stack};
use iced::{Element, Task, Theme};
use tokio::sync::watch;

use self::auto_lock::AutoLock;
use self::clipboard::Clipboard;
use self::lifetime::Lifetime;
use self::vault_file::FileState;
use self::waiting::{Job, Waiting};
use self::window::Window;
use super::access::new_password::{self, NewPassword};
use super::access::rebuild::{self, Rebuild};
use super::access::unlock::{self, Unlock};
use super::backup::location::{self, Location};
use super::kit::command::{Command, Toast};
use super::kit::context::DesktopInfo;
use super::kit::step::{Queue, Step};
use super::kit::{Context, reader, theme, widgets};
use super::session::{self, Session};
use crate::app::{self, App, ThemeChoice};
use crate::calculator::bridge::Destination;
use crate::desktop::instance::{Receipt, Request};
use crate::desktop::presence::Presence;
use crate::desktop::{search, tray};
use crate::gui::calculator::BridgeCommand;
use crate::vault::{self, Vault};

pub struct Shell {
    context: Context,
    screen: Screen,
    /// Counts screens, so that the result of work begun on an earlier one is dropped.
    generation: u64,
    window: Window,
    /// With the time at which it goes.
    toast: Option<(Toast, u64)>,
    /// Ctrl+Z then belongs to the text field.
    has_typed_since_toast: std::cell::Cell<bool>,
    tray: Option<watch::Sender<tray::Menu>>,
    waiting: Waiting,
    scan: scanning::Scan,
    search: searching::Search,
    clipboard: Clipboard,
    auto_lock: AutoLock,
    lifetime: Lifetime,
    /// When the backup folder was last tried.
    backup_tried_at: u64,
    /// The destination of the bridge's question, once the user has been shown it.
    announced: Option<Destination>,
    settings_queue: Queue,
}

enum Screen {
    Starting,
    NewPassword(NewPassword),
    Unlock(Unlock),
    Rebuild(Rebuild),
    Location(Location),
    Open(Box<Session>),
}

#[derive(Debug, Clone)]
pub enum ScreenMessage {
    FileChecked(FileState),
    NewPassword(new_password::Message),
    Unlock(unlock::Message),
    Rebuild(rebuild::Message),
    Location(location::Message),
    Session(session::Message),
}

#[derive(Debug, Clone)]
pub enum Message {
    /// From a widget or an event of the present screen.
    Screen(ScreenMessage),
    /// From background work, with the generation in which it began.
    Late(u64, ScreenMessage),
    Command(Command),
    Asked(Request, Option<Receipt>),
    Window(window::Message),
    Scan(scanning::Message),
    Search(searching::Message),
    Browser(browsing::Message),
    DesktopInfo(desktop_info::Message),
    /// With no request, it wants the tree.
    ScreenReader(iced::window::Id, Option<reader::Asked>),
    Tray(tray::Event),
    DesktopSearch(search::Event),
    SettingsRead(Box<app::Settings>),
    Backup(Box<vault::BackupStatus>),
    VaultFileChanged,
    BridgeChanged,
    Presence(Presence),
    Tick,
}

impl Shell {
    pub fn new(app: App, vault: Option<Vault>, is_dark: Option<bool>) -> (Self, Task<Message>) {
        let ((settings, warning), now) = (app.load_settings(), app.now());
        app.apply_settings(&settings);
        let size = app.window_size().map_or(window::DEFAULT_SIZE, window::usable_size);
        let window = Window::new(size, app.was_maximised());
        let mut shell = Self {
            context: Context {
                app,
                settings,
                now,
                size,
                desktop: DesktopInfo { is_dark, ..Default::default() },
                tray_hosted: false,
                backup: None,
                settings_warning: warning,
                logos: Default::default(),
                bridge: Default::default(),
                quick_lock: None,
            },
            screen: Screen::Starting,
            generation: 0,
            window,
            toast: None,
            has_typed_since_toast: false.into(),
            tray: None,
            waiting: Waiting::default(),
            scan: scanning::Scan::Idle,
            search: Default::default(),
            clipboard: Clipboard::default(),
            auto_lock: AutoLock::new(now),
            lifetime: Lifetime::default(),
            backup_tried_at: now,
            announced: None,
            settings_queue: Queue::default(),
        };
        let start = shell.execute(vault.map_or(Command::Restart, Command::Open));
        let backup = shell.refresh_backup(false);
        let bridge = (shell.context.settings.bridge_autostart && !crate::util::flatpak::is_inside())
            .then(|| shell.command_bridge(BridgeCommand::Start));
        (shell, Task::batch([start, backup].into_iter().chain(bridge)))
    }

    pub fn update(&mut self, message: Message) -> Task<Message> {
        self.context.now = self.context.app.now();
        // Timers stand still during sleep, so whatever wakes us first finds the lock overdue.
        let overdue = self.lock_if_idle();
        let offset = self.follow_clock();
        self.drop_spent_quick_lock();
        let menu_may_change = !matches!(
            message,
            Message::Tick
                | Message::Backup(_)
                | Message::BridgeChanged
                | Message::Screen(_)
                | Message::Window(_)
                | Message::Search(_)
                | Message::DesktopSearch(_)
        );
        let task = match message {
            Message::Screen(message) => self.update_screen(message),
            Message::Late(generation, message) if generation == self.generation => {
                self.update_screen(message)
            }
            Message::Late(..) => Task::none(),
            Message::Command(command) => self.execute(command),
            Message::Asked(request, receipt) => self.answer(request, receipt),
            Message::Window(message) => self.update_window(message),
            Message::Scan(message) => self.update_scan(message),
            Message::Search(message) => self.update_search(message),
            Message::Browser(message) => self.update_browsing(message),
            Message::DesktopInfo(message) => self.update_desktop_info(message),
            Message::ScreenReader(window, request) => self.answer_screen_reader(window, request),
            Message::Tray(event) => self.tray_event(event),
            Message::DesktopSearch(event) => self.answer_desktop_search(event),
            Message::SettingsRead(settings) => {
                Task::batch([self.apply_settings(*settings), self.refresh_backup(false)])
            }
            Message::Backup(status) => {
                self.context.backup = Some(*status);
                Task::none()
            }
            Message::VaultFileChanged => self.vault_file_changed(),
            Message::BridgeChanged => self.bridge_changed(),
            Message::Presence(Presence::Left(delay)) => self.lock_while_away(delay),
            Message::Presence(Presence::Returned) => self.reopen_after_return(),
            Message::Tick => self.tick(),
        };
        if menu_may_change {
            self.refresh_tray();
        }
        #[cfg(target_os = "macos")]
        crate::desktop::macos::show_in_dock(!self.window.is_closed());
        if let Some(warning) = self.context.app.take_clock_warning() {
            self.context.desktop.clock_differs = warning;
        }
        Task::batch([overdue, offset, task, self.resume_waiting(), self.resume_search()])
    }

    fn update_screen(&mut self, message: ScreenMessage) -> Task<Message> {
        let context = &self.context;
        let step = match (&mut self.screen, message) {
            (_, ScreenMessage::FileChecked(file_state)) => return self.show_file_state(file_state),
            (Screen::NewPassword(screen), ScreenMessage::NewPassword(message)) => {
                screen.update(message, context).map(ScreenMessage::NewPassword)
            }
            (Screen::Unlock(screen), ScreenMessage::Unlock(message)) => {
                screen.update(message, context).map(ScreenMessage::Unlock)
            }
            (Screen::Rebuild(screen), ScreenMessage::Rebuild(message)) => {
                screen.update(message, context).map(ScreenMessage::Rebuild)
            }
            (Screen::Location(screen), ScreenMessage::Location(message)) => {
                screen.update(message, context).map(ScreenMessage::Location)
            }
            (Screen::Open(session), ScreenMessage::Session(message)) => {
                session.update(message, context).map(ScreenMessage::Session)
            }
            _ => Step::none(),
        };
        self.follow(step)
    }

    fn follow(&mut self, Step { task, commands }: Step<ScreenMessage>) -> Task<Message> {
        let generation = self.generation;
        let mut tasks = vec![task.map(move |message| Message::Late(generation, message))];
        tasks.extend(commands.into_iter().map(|command| self.execute(command)));
        Task::batch(tasks)
    }

    fn in_session(
        &mut self,
        act: impl FnOnce(&mut Session, &Context) -> Step<session::Message>,
    ) -> Task<Message> {
        let Screen::Open(session) = &mut self.screen else { return Task::none() };
        let step = act(session, &self.context).map(ScreenMessage::Session);
        self.follow(step)
    }

    fn session(&self) -> Option<&Session> {
        if let Screen::Open(session) = &self.screen { Some(session) } else { None }
    }

    fn show(&mut self, screen: Screen) -> Task<Message> {
        if let Some(draft) = self.session().and_then(Session::draft) {
            self.enqueue(Job::Draft(draft));
        }
        // A toast may name an account.
        if self.session().is_some() {
            self.toast = None;
        }
        if self.open_and_remembered().is_some() {
            reader::clear();
        }
        self.context.quick_lock.take_if(|_| !matches!(screen, Screen::Unlock(_)));
        self.screen = screen;
        self.search.screen_changed(if let Screen::Open(session) = &self.screen {
            Some(session)
        } else {
            None
        });
        crate::util::hardening::wipe_stack();
        self.context.logos = Default::default();
        self.context.bridge.show_payloads(false);
        self.generation += 1;
        self.note_activity();
        self.refresh_tray();
        Task::batch([self.abandon_scan(), widgets::focus::first()])
    }

    fn reason_to_unlock(&self) -> Option<String> {
        self.bridge_question()
            .map(|_| t!("unlock-calculator-waits"))
            .or_else(|| self.waiting.reason_to_unlock())
    }

    /// `None` leaves it to the toolkit.
    pub fn theme(&self) -> Option<Theme> {
        match self.context.settings.theme {
            ThemeChoice::System => {
                self.context.desktop.is_dark.map(|is_dark| if is_dark { Theme::Dark } else { Theme::Light })
            }
            ThemeChoice::Light => Some(Theme::Light),
            ThemeChoice::Dark => Some(Theme::Dark),
        }
    }

    fn is_on_card(&self) -> bool {
        self.session().is_some_and(|session| session.is_on_card(&self.context))
    }

    pub fn style(&self, theme: &Theme) -> iced::theme::Style {
        theme::base(theme, self.is_on_card())
    }

    pub fn title(&self, window: iced::window::Id) -> String {
        if self.search.window() == Some(window) { t!("quick-title") } else { t!("app-name") }
    }

    /// To lay out a copy of the window at another size.
    #[cfg(test)]
    pub fn pretend_size(&mut self, size: iced::Size) {
        self.context.size = size;
    }

    #[cfg(target_os = "macos")]
    pub fn bridge(&self) -> &app::bridge::Monitor {
        &self.context.bridge
    }

    pub fn zoom(&self) -> f32 {
        self.context.settings.zoom()
    }

    pub fn view(&self, window: iced::window::Id) -> Element<'_, Message> {
        let content = widgets::copying(self.content(window), |text| Message::Command(Command::copy(text)));
        reader::root(content, window, self.title(window), self.zoom())
    }

    fn content(&self, window: iced::window::Id) -> Element<'_, Message> {
        if let Some(search) = self.view_search(window) {
            return search;
        }
        // A window that is closing must not show, or act as, the main one.
        if !self.window.is(window) {
            return space().into();
        }
        let screen = match &self.screen {
            Screen::Starting => space().width(iced::Fill).height(iced::Fill).into(),
            Screen::NewPassword(screen) => screen.view(&self.context).map(ScreenMessage::NewPassword),
            Screen::Unlock(screen) => screen
                .view(self.reason_to_unlock().or(self.context.settings_warning.clone()), &self.context)
                .map(ScreenMessage::Unlock),
            Screen::Rebuild(screen) => screen.view(&self.context).map(ScreenMessage::Rebuild),
            Screen::Location(screen) => screen.view().map(ScreenMessage::Location),
            Screen::Open(session) => {
                session.view(self.toast.is_some(), &self.context).map(ScreenMessage::Session)
            }
        };
        let clearance = self.session().map_or(Some(0.0), |session| session.toast_clearance(&self.context));
        let toast = self.toast.as_ref().map(|(toast, until)| {
            toast.view(clearance, self.context.size.width, *until).map(Message::Command)
        });
        // The renderer misses a new window colour in one of its two buffers, unless all of it counts as changed.
        let screen = container(screen.map(Message::Screen)).width(iced::Fill).height(iced::Fill);
        let screen = widgets::repainted_whole(screen, self.is_on_card());
        widgets::keys(stack![screen, toast], |event| self.judge(event))
    }
}
