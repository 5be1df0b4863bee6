//! Keeping the form's key on disk as it changes, with one save at a time.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::account::{Account, Credential, Id};
use crate::app::new_account;
use crate::gui::kit::changes::indexed;
use crate::gui::kit::command::Action;
use crate::gui::kit::step::{Step, after};
use crate::vault::{self, Vault};

/// Each save makes a backup, so a key that is being typed is not saved at every letter.
const TYPING_PAUSE: Duration = Duration::from_millis(300);

#[derive(Default, Serialize, Deserialize)]
pub struct KeySaver {
    /// The entry in the trash that holds the key.
    entry: Option<Id>,
    /// What was last handed over to be saved.
    #[serde(skip)]
    kept: Option<Credential>,
    #[serde(skip)]
    is_saving: bool,
    /// How many letters have been typed, and whether the user has paused since the last.
    #[serde(skip)]
    letters: u32,
    #[serde(skip)]
    is_typing: bool,
    /// What the user asked for during a save, and needs its outcome.
    #[serde(skip)]
    postponed: Option<super::Message>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Paused { letters: u32 },
    Kept(Result<(Vault, Option<Id>), vault::Error>),
}

impl KeySaver {
    pub fn entry(&self) -> Option<Id> {
        self.entry
    }

    pub fn is_saving(&self) -> bool {
        self.is_saving
    }

    pub fn postpone(&mut self, message: super::Message) {
        self.postponed = Some(message);
    }

    pub fn take_postponed(&mut self) -> Option<super::Message> {
        self.postponed.take_if(|_| !self.is_saving)
    }

    pub fn keep_after_pause(&mut self) -> Step<super::Message> {
        self.letters = self.letters.wrapping_add(1);
        self.is_typing = true;
        Step::run(after(TYPING_PAUSE, super::Message::Keeping(Message::Paused { letters: self.letters })))
    }

    pub fn keep(&mut self, account: Option<Account>, vault: &Vault) -> Step<super::Message> {
        let Some(account) = account else { return Step::none() };
        if self.is_saving || self.is_typing || self.kept.as_ref() == Some(&account.credential) {
            return Step::none();
        }
        self.is_saving = true;
        self.kept = Some(account.credential.clone());
        let vault = vault.clone();
        let entry = self.entry;
        Step::background(move || {
            let kept = new_account::keep_key(&vault, &account, entry);
            super::Message::Keeping(Message::Kept(kept.map(|(vault, entry)| (indexed(vault), entry))))
        })
    }

    /// `account` is the form's at this moment.
    pub fn update(
        &mut self,
        message: Message,
        account: Option<Account>,
        vault: &Vault,
    ) -> Step<super::Message> {
        match message {
            Message::Paused { letters } => {
                self.is_typing &= letters != self.letters;
                self.keep(account, vault)
            }
            Message::Kept(Ok((vault, entry))) => {
                self.is_saving = false;
                self.entry = entry;
                self.keep(account, &vault).and(Action::Changed(vault))
            }
            Message::Kept(Err(_)) => {
                self.is_saving = false;
                self.kept = None;
                Step::none()
            }
        }
    }
}
