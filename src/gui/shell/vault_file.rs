//! Looking at the vault's file, at the start and when it changes or moves, and showing the screen that fits.

use iced::Task;

use super::{Message, Screen, ScreenMessage, Shell};
use crate::app::{self, App};
use crate::gui::access::ShowScreen;
use crate::gui::access::rebuild::Rebuild;
use crate::gui::access::unlock::Unlock;
use crate::gui::kit::changes::indexed;
use crate::gui::kit::command::Command;
use crate::gui::kit::step::background;
use crate::gui::session;
use crate::vault::{self, Backup, Vault};

/// What the vault's file turned out to be.
#[derive(Debug, Clone)]
pub enum FileState {
    Nothing,
    Locked(Option<String>),
    Open(Vault),
    Unreadable(vault::Error, Vec<Backup>),
}

impl Shell {
    pub(super) fn look(&mut self) -> Task<Message> {
        let app = self.context.app.clone();
        let generation = self.generation;
        background(move || Message::Late(generation, ScreenMessage::FileChecked(find(&app))))
    }

    pub(super) fn show_file_state(&mut self, file_state: FileState) -> Task<Message> {
        match (file_state, &self.screen) {
            // What the user has typed so far stays, and so does a vault that is being created.
            (FileState::Nothing | FileState::Unreadable(..), Screen::NewPassword(_)) => Task::none(),
            (_, Screen::NewPassword(screen)) if screen.is_busy() => Task::none(),
            (FileState::Nothing, _) => self.execute(ShowScreen::CreateVault.into()),
            (FileState::Locked(problem), _) => self.show(Screen::Unlock(Unlock::new(problem))),
            (FileState::Open(vault), _) => self.execute(Command::Open(vault)),
            (FileState::Unreadable(error, backups), _) => {
                self.show(Screen::Rebuild(Rebuild::new(error, backups)))
            }
        }
    }

    pub(super) fn is_first_run(&self) -> bool {
        matches!(&self.screen, Screen::NewPassword(screen) if screen.is_first_run() && !screen.is_busy())
    }

    pub(super) fn vault_file_changed(&mut self) -> Task<Message> {
        match &self.screen {
            Screen::Open(_) => self.update_screen(ScreenMessage::Session(session::Message::FileChanged)),
            _ if self.is_first_run() => self.look(),
            _ => self.check_for_new_password(),
        }
    }

    pub(super) fn follow_move(&mut self) -> Task<Message> {
        let app = self.context.app.clone();
        let vault = self.session().map(|session| session.vault().clone());
        let moved = background(move || {
            let store = app.other_place()?;
            Some((vault.and_then(|vault| vault.reopen_at(&store).ok()), store))
        });
        let generation = self.generation;
        moved.and_then(move |(vault, store)| {
            let next = vault.map_or(FileState::Locked(None), FileState::Open);
            Task::done(Message::Command(Command::Relocated(store)))
                .chain(Task::done(Message::Late(generation, ScreenMessage::FileChecked(next))))
        })
    }
}

fn find(app: &App) -> FileState {
    let opened = app.store.read().map_err(app::Error::from).and_then(|sealed| app.unlock_by_device(&sealed));
    match opened {
        Ok(Some(vault)) => FileState::Open(indexed(vault)),
        Ok(None) => FileState::Locked(None),
        Err(app::Error::Vault(vault::Error::NoVault { .. })) => FileState::Nothing,
        Err(app::Error::Vault(error)) => FileState::Unreadable(error, app.store.backups()),
        Err(error) => FileState::Locked(Some(error.to_string())),
    }
}
