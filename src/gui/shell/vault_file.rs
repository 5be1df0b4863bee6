//! Looking at the vault's file, at the start and when it changes or moves, and showing the screen that fits.

use iced::Task;

use super::{Message, Screen, ScreenMessage, Shell};
use crate::app::{self, App};
use crate::gui::access::trouble::Trouble;
use crate::gui::access::unlock::Unlock;
use crate::gui::kit::changes::indexed;
use crate::gui::kit::command::Command;
use crate::gui::kit::step::background;
use crate::gui::session;
use crate::vault::{self, Backup, Vault};

/// What the vault's file turned out to be.
#[derive(Debug, Clone)]
pub enum Finding {
    Nothing,
    Locked(Option<String>),
    Open(Vault),
    Trouble(vault::Error, Vec<Backup>),
}

impl Shell {
    pub(super) fn look(&mut self) -> Task<Message> {
        let (app, era) = (self.context.app.clone(), self.era);
        background(move || Message::Late(era, ScreenMessage::Looked(find(&app))))
    }

    pub(super) fn show_finding(&mut self, finding: Finding) -> Task<Message> {
        match (finding, &self.screen) {
            // What the user has typed so far stays, and so does a vault that is being created.
            (Finding::Nothing | Finding::Trouble(..), Screen::NewPassword(_)) => Task::none(),
            (_, Screen::NewPassword(screen)) if screen.is_busy() => Task::none(),
            (Finding::Nothing, _) => self.execute(Command::CreateVault),
            (Finding::Locked(problem), _) => self.show(Screen::Unlock(Unlock::new(problem))),
            (Finding::Open(vault), _) => self.execute(Command::Open(vault)),
            (Finding::Trouble(error, backups), _) => self.show(Screen::Trouble(Trouble::new(error, backups))),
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
        let (app, vault) = (self.context.app.clone(), self.session().map(|session| session.vault().clone()));
        let moved = background(move || {
            let store = app.other_place()?;
            Some((vault.and_then(|vault| vault.reopen_at(&store).ok()), store))
        });
        let era = self.era;
        moved.and_then(move |(vault, store)| {
            let next = vault.map_or(Finding::Locked(None), Finding::Open);
            Task::done(Message::Command(Command::Relocated(store)))
                .chain(Task::done(Message::Late(era, ScreenMessage::Looked(next))))
        })
    }
}

fn find(app: &App) -> Finding {
    let opened = app.store.read().map_err(app::Error::from).and_then(|sealed| app.unlock_by_device(&sealed));
    match opened {
        Ok(Some(vault)) => Finding::Open(indexed(vault)),
        Ok(None) => Finding::Locked(None),
        Err(app::Error::Vault(vault::Error::NoVault { .. })) => Finding::Nothing,
        Err(app::Error::Vault(error)) => Finding::Trouble(error, app.store.backups()),
        Err(error) => Finding::Locked(Some(error.to_string())),
    }
}
