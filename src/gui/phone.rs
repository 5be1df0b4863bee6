//! The phone: following its backups, the page that compares, and sending it what it lacks.

mod follow;
#[cfg(test)]
mod journeys;
mod page;
mod send;

use std::path::Path;

pub use self::follow::follow;
use super::kit::command::{Action, Command, FeatureCommand, Toast};
use super::kit::dialog::{self, PAGE};
use super::kit::step::{Step, question};
use super::kit::{Context, changes};
use crate::account::{Account, Id};
use crate::app::phone::{Comparison, Phone};
use crate::formats::export::Format;
use crate::intake::Found;
use crate::vault::Vault;

#[derive(Debug, Clone)]
pub enum PhoneCommand {
    /// Something has happened in its folder.
    Check,
    Checked(Box<Phone>),
    /// What is known has been read or changed.
    Known(Box<Phone>),
    ShowMore,
}

impl FeatureCommand for PhoneCommand {}

/// What the window knows of the phone.
#[derive(Default)]
pub struct PhoneState {
    phone: Phone,
    comparison: Option<Comparison>,
    is_checking: bool,
    checks_again: bool,
    /// A transfer that lacks parts.
    parts: Option<Found>,
    more_shown: usize,
}

impl PhoneState {
    pub fn load(vault: &Vault) -> Step<Command> {
        let vault = vault.clone();
        Step::background(move || PhoneCommand::Known(Box::new(Phone::known(&vault))).into())
    }

    pub fn folder(&self) -> Option<&Path> {
        self.phone.folder.as_deref()
    }

    pub fn follow_vault(&mut self, vault: &Vault) {
        self.comparison = self.phone.compare(vault);
    }

    pub fn execute(&mut self, command: PhoneCommand, vault: &Vault) -> Step<Command> {
        match command {
            PhoneCommand::Check if self.is_checking => self.checks_again = true,
            PhoneCommand::Check => {
                self.is_checking = true;
                let vault = vault.clone();
                return Step::run(question(move || {
                    PhoneCommand::Checked(Box::new(Phone::check(&vault))).into()
                }));
            }
            PhoneCommand::Checked(phone) => {
                self.is_checking = false;
                if std::mem::take(&mut self.checks_again) {
                    return self.execute(PhoneCommand::Check, vault);
                }
                return self.take(*phone, vault);
            }
            PhoneCommand::Known(phone) => {
                self.checks_again = self.is_checking;
                return self.take(*phone, vault);
            }
            PhoneCommand::ShowMore => self.more_shown += PAGE,
        }
        Step::none()
    }

    fn take(&mut self, phone: Phone, vault: &Vault) -> Step<Command> {
        let time = |phone: &Phone| phone.backup.as_ref().map(|backup| backup.time);
        let is_new = time(&phone) != time(&self.phone);
        self.phone = phone;
        self.follow_vault(vault);
        match self.comparison.clone().filter(|it| is_new && it.ahead_on_phone().next().is_some()) {
            Some(comparison) => Step::command(changes::save(move |_, vault| {
                let toast =
                    Toast::done(t!("phone-counters-raised", count = comparison.ahead_on_phone().count()));
                Ok((comparison.catch_up(vault)?, vec![toast.lasting().into()]))
            })),
            None => Step::none(),
        }
    }

    /// Whether this is an app's export or transfer, and no folder says what the phone has.
    pub fn would_compare(&self, found: &Found) -> bool {
        let is_transfer = found.batch.parts().is_some();
        self.folder().is_none()
            && found.refusal().is_none()
            && (is_transfer || found.lone_account().is_none())
    }

    pub fn compare_once(&mut self, mut found: Found, context: &Context) -> Command {
        if let Some(mut earlier) = self.parts.take().filter(|it| it.batch.is_same_transfer(&found.batch)) {
            earlier.join(found);
            found = earlier;
        }
        if !found.batch.missing_parts().is_empty() {
            self.parts = Some(found);
            return Toast::none().into();
        }
        let now = context.now;
        changes::save(move |_, vault| {
            let phone = Phone::compare_once(vault, found.clone(), now)?;
            Ok((vault.clone(), vec![Toast::none().into(), PhoneCommand::Known(Box::new(phone)).into()]))
        })
    }

    /// `None` while nothing is known of the phone, and for a kind that no phone app has.
    pub fn has(&self, account: &Account) -> Option<bool> {
        Some(self.comparison.as_ref().filter(|_| account.credential.gives_code())?.is_on_phone(account.id))
    }

    /// The titles of its new accounts, and the commands that add them and turn them down.
    pub fn offer(&self) -> Option<(Vec<String>, Command, Command)> {
        let accounts = self.phone.to_offer(self.comparison.as_ref().filter(|_| self.folder().is_some())?);
        let titles = accounts.iter().map(|account| account.title()).collect();
        let ids: Vec<_> = accounts.iter().map(|account| account.id).collect();
        let backup = self.phone.backup.clone().filter(|_| !ids.is_empty())?;
        let add = self.add(Some(ids.clone()));
        let decline = changes::save(move |_, vault| {
            Phone::decline(vault, backup.accounts.iter().filter(|account| ids.contains(&account.id)))?;
            Ok((vault.clone(), vec![PhoneCommand::Known(Box::new(Phone::known(vault))).into()]))
        });
        Some((titles, add, decline))
    }

    /// Only the user can mend this one. The others may pass, and show on the page.
    pub fn password_problem(&self) -> Option<String> {
        self.phone.problem.as_ref().filter(|problem| problem.is_about_password()).map(ToString::to_string)
    }

    fn add(&self, only: Option<Vec<Id>>) -> Command {
        let backup = self.phone.backup.clone();
        changes::save(move |_, vault| {
            let Some(backup) = backup.clone() else { return Ok((vault.clone(), Vec::new())) };
            let imported = Comparison::new(backup, vault).add(only.as_deref(), vault)?;
            let toast = Toast::done(t!("imported", count = imported.added.len()));
            let choose = imported.added.first().map(|&id| Action::Choose(id).into());
            Ok((imported.vault, choose.into_iter().chain([toast.into()]).collect()))
        })
    }

    /// One account goes straight to its QR code, unless there is something to say or to choose.
    pub fn send(&self, accounts: &[&Account]) -> Command {
        let app = self.phone.backup.as_ref().and_then(|backup| backup.app);
        let ids: Vec<_> = accounts.iter().map(|account| account.id).collect();
        let has_obstacle = |it: &Account| app.unwrap_or(Format::Otpauth).reason_against_qr_code(it).is_some();
        match accounts {
            [only] if only.credential.counter().is_none() && !has_obstacle(only) => {
                super::import_export::show_qr_codes(ids)
            }
            _ => dialog::open(move |vault, _| send::Send::new(&ids, app, vault)),
        }
    }
}
