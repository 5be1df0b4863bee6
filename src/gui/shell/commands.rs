//! The commands that reach beyond one screen: settings, and the passing of time.

use iced::Task;

use super::waiting::Job;
use super::{FileState, Message, Screen, ScreenMessage, Shell};
use crate::app::{Settings, SettingsChange};
use crate::desktop::screen::Capture;
use crate::gui::access::ShowScreen;
use crate::gui::access::new_password::{NewPassword, Purpose};
use crate::gui::access::rebuild::Rebuild;
use crate::gui::backup::location::Location;
use crate::gui::browser::TellBrowser;
use crate::gui::kit::command::{Action, Command, Opaque, Toast};
use crate::gui::kit::guard::with_password;
use crate::gui::kit::step::{Step, background};
use crate::gui::security_keys::KeyCommand;
use crate::gui::session::Session;
use crate::gui::settings::SettingsCommand;

impl Shell {
    pub(super) fn execute(&mut self, command: Command) -> Task<Message> {
        let app = self.context.app.clone();
        match command {
            Command::Open(vault) => {
                let (mut session, step) = Session::new(vault, &self.context);
                let note_offer = self.offer_pin(&mut session);
                Task::batch([
                    note_offer,
                    self.show(Screen::Open(Box::new(session))),
                    self.follow(step.map(ScreenMessage::Session)),
                    self.show_bridge_question(),
                    self.query_desktop(),
                    self.refresh_backup(true),
                ])
            }
            Command::Restart => Task::batch([self.show(Screen::Starting), self.look()]),
            Command::Relocated(store) => {
                self.context.app.store = store;
                Task::none()
            }
            Command::Lock => self.lock_quickly(),
            Command::LockFully => self.lock_fully(None),
            Command::CloseWindow => self.close_window(),
            Command::Quit => {
                self.context.bridge.stop();
                let clear = self.clipboard.clear(&app, ()).map(Message::Command);
                Task::batch([self.note_window_size(), clear.chain(iced::exit())])
            }
            Command::Toast(toast) => {
                let until = self.context.now.saturating_add(toast.seconds);
                self.has_typed_since_toast.set(false);
                self.toast = (toast.seconds > 0).then_some((toast, until));
                Task::none()
            }
            Command::Configure(settings, then) => self.configure(*settings, then),
            Command::ChangeSettings(change) => self.change_settings(*change),
            Command::Copy(text, next, toast) => {
                self.clipboard.copy(text, next, toast, &self.context).map(Message::Command)
            }
            Command::ScanScreen => self.start_scan(Capture::Everything),
            Command::OpenInBrowser(url) => background(move || app.desktop.open_in_browser(&url).err())
                .and_then(|error| Task::done(Message::Command(Toast::warning(error.to_string()).into()))),
            Command::Feature(command) => self.execute_feature(&command),
            Command::Intake(source, inputs) => {
                self.enqueue(Job::Read(source, inputs));
                Task::none()
            }
            Command::Several(commands) => {
                Task::batch(commands.into_iter().map(|command| self.execute(command)).collect::<Vec<_>>())
            }
            Command::Session(Action::Report { problem, .. }) if self.session().is_none() => {
                Task::batch([self.show_window(), self.execute(Toast::warning(problem).into())])
            }
            Command::Session(action) => {
                // A failure of something chosen in the tray has to be seen.
                let must_show = matches!(action, Action::Report { .. })
                    && self.window.is_closed()
                    && !self.scan.is_running();
                let task = self.in_session(|session, context| session.act(action, context));
                if must_show { Task::batch([task, self.show_window()]) } else { task }
            }
        }
    }

    fn execute_feature(&mut self, command: &Opaque) -> Task<Message> {
        if let Some(screen) = command.get() {
            self.show_screen(screen)
        } else if let Some(command) = command.get() {
            self.command_backup(command)
        } else if let Some(command) = command.get() {
            self.command_bridge(command)
        } else if let Some(command) = command.get() {
            self.command_scan(command)
        } else if let Some(command) = command.get() {
            self.command_settings(command)
        } else if let Some(TellBrowser(caller, reply)) = command.get() {
            caller.tell(reply);
            Task::none()
        } else {
            self.in_session(|session, context| session.execute_feature(command, context))
        }
    }

    fn show_screen(&mut self, screen: ShowScreen) -> Task<Message> {
        let new_password = |purpose| Screen::NewPassword(NewPassword::new(purpose));
        self.show(match screen {
            ShowScreen::CreateVault => new_password(Purpose::Create),
            ShowScreen::StartAgain => new_password(Purpose::StartAgain),
            ShowScreen::Recover(vault, proof) => new_password(Purpose::Recover(vault, proof)),
            ShowScreen::Locate => Screen::Location(Default::default()),
            ShowScreen::LocateBackups => Screen::Location(Location::of_backups()),
            ShowScreen::RestoreFrom(folder, backups) => {
                Screen::Rebuild(Rebuild::with_backups(folder, backups))
            }
            ShowScreen::VaultUnreadable(error) => {
                let store = self.context.app.store.clone();
                let check = move || ScreenMessage::FileChecked(FileState::Unreadable(error, store.backups()));
                return self.follow(Step::background(check));
            }
        })
    }

    fn command_settings(&mut self, command: SettingsCommand) -> Task<Message> {
        match command {
            SettingsCommand::AddMenuEntry => self.add_menu_entry(),
            SettingsCommand::StartAtLogin(on) => self.start_at_login(on),
            #[cfg(windows)]
            SettingsCommand::OpenLinks(on) => self.open_links(on),
            SettingsCommand::ChooseShortcut(shortcut) => self.choose_shortcut(shortcut),
            SettingsCommand::OpenManual => {
                let app = self.context.app.clone();
                background(move || app.open_manual().err())
                    .and_then(|error| Task::done(Message::Command(Toast::warning(error.to_string()).into())))
            }
            SettingsCommand::DismissWarning => {
                self.context.settings_warning = None;
                Task::none()
            }
        }
    }

    pub(super) fn tick(&mut self) -> Task<Message> {
        let now = self.context.now;
        self.toast.take_if(|(_, until)| now >= *until);
        if let Screen::Open(session) = &mut self.screen {
            session.tick(now);
        }
        let mut tasks = vec![
            self.check_on_tray(),
            self.retry_backup(),
            self.clipboard.tick(&self.context).map(Message::Command),
        ];
        if self.auto_lock.is_overdue(now, crate::app::Proof::SECONDS) {
            tasks.push(self.in_session(|session, _| session.user_has_gone()));
        }
        // In the tray a key is asked only for the code that the user wants.
        let shows_codes = !(self.window.is_closed() && self.search.is_closed());
        if shows_codes && self.session().is_some_and(|session| session.are_keys_due(&self.context)) {
            tasks.push(self.execute(KeyCommand::Read.into()));
        }
        // Just after the computer starts, the clock is not synchronised yet.
        if self.context.desktop.clock_is_unsynchronised && now.is_multiple_of(60) {
            tasks.push(self.query_desktop());
        }
        // A clock that is synchronised by degrees makes no step.
        if self.context.settings.correction.is_some() && now.is_multiple_of(60) {
            tasks.push(self.read_settings());
        }
        if self.lifetime.is_leaving() && !self.has_reason_to_stay() {
            tasks.push(self.execute(Command::Quit));
        }
        Task::batch(tasks)
    }

    /// Whether quitting would take the bridge, or a code that was just copied, along.
    pub(super) fn has_reason_to_stay(&self) -> bool {
        self.clipboard.is_in_use(self.context.now) || self.context.bridge.is_running()
    }

    pub(super) fn configure(&mut self, new: Settings, then: Vec<Command>) -> Task<Message> {
        let old = self.context.settings.clone();
        let make = move |change| {
            Command::Several([vec![Command::ChangeSettings(Box::new(change))], then.clone()].concat())
        };
        self.execute(match SettingsChange::harmless(&old, &new) {
            Some(change) => make(change),
            None => with_password(
                || t!("gate-for-setting"),
                move |proof| make(SettingsChange::authorised(&old, &new, &proof)),
            ),
        })
    }

    fn change_settings(&mut self, change: SettingsChange) -> Task<Message> {
        let app = self.context.app.clone();
        let settings = change.settings().clone();
        let save = self.settings_queue.run(move || app.save_settings(&change).err());
        let save =
            save.and_then(|error| Task::done(Message::Command(Toast::warning(error.to_string()).into())));
        Task::batch([self.apply_settings(settings), save])
    }

    /// Takes over at once what a change to the clock has made of the time offset, and then has that saved.
    pub(super) fn follow_clock(&mut self) -> Task<Message> {
        let offset = self.context.app.time_offset();
        if std::mem::replace(&mut self.context.settings.time_offset, offset) == offset {
            Task::none()
        } else {
            self.read_settings()
        }
    }

    pub(super) fn read_settings(&mut self) -> Task<Message> {
        let app = self.context.app.clone();
        self.settings_queue.run(move || Message::SettingsRead(Box::new(app.load_settings().0)))
    }

    pub(super) fn apply_settings(&mut self, settings: Settings) -> Task<Message> {
        if !settings.tray_icon {
            self.tray = None;
            self.context.tray_hosted = false;
        }
        self.context.app.apply_settings(&settings);
        let old = std::mem::replace(&mut self.context.settings, settings);
        let new = &self.context.settings;
        if old.language != new.language {
            crate::i18n::choose(new.language.as_deref());
            self.tray.iter().for_each(|tray| tray.send_modify(|_| {}));
        }
        if old.time_offset != new.time_offset {
            self.context.desktop.clock_differs = None;
        }
        Task::batch([self.reconfigure_bridge(&old), self.follow_zoom(old.zoom())])
    }
}
