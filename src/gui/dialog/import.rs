//! The preview of several accounts, before any is saved.

use iced::widget::{Column, column};
use iced::{Element, Fill};

use super::{Content, Hold, PAGE};
use crate::account::Id;
use crate::app::{self, Status};
use crate::gui::Context;
use crate::gui::codes::entry::{identity, live_code};
use crate::gui::command::Action;
use crate::gui::step::Step;
use crate::gui::theme::{Role, Tone};
use crate::gui::toast::Toast;
use crate::gui::widgets::{self, explanation, heading, label, notice, wide_button};
use crate::intake::Found;
use crate::vault::{self, Vault};

const MOST_SKIPS_LISTED: usize = 20;

pub struct Import {
    found: Found,
    statuses: Vec<Status>,
    more_shown: usize,
    busy: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    ShowMore,
    Save,
    Saved(Result<(Vault, Vec<Status>), vault::Error>),
    Cancel,
}

impl Import {
    pub fn new(found: Found, vault: &Vault) -> Self {
        let statuses = app::plan(vault.accounts(), &found.batch.accounts);
        Self { found, statuses, more_shown: 0, busy: false, problem: None }
    }

    fn added(&self, statuses: &[Status]) -> Vec<Id> {
        let records = self.found.batch.accounts.iter().zip(statuses);
        records.filter(|&(_, &status)| status == Status::New).map(|(account, _)| account.id).collect()
    }
}

impl Content for Import {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::ShowMore => self.more_shown += PAGE,
            Message::Save | Message::Cancel if self.busy => {}
            Message::Save => {
                self.busy = true;
                let (vault, accounts) = (vault.clone(), self.found.batch.accounts.clone());
                return Step::background(move || {
                    Message::Saved(app::add(&vault, &accounts, |status| status == Status::New))
                });
            }
            Message::Saved(Ok((vault, statuses))) => {
                let added = self.added(&statuses);
                let toast =
                    Toast::done(t!("imported", count = added.len())).undo(Action::SetTrashed(added, true));
                return Step::command(Action::Changed(vault)).and(Action::CloseDialog).and(toast);
            }
            Message::Saved(Err(error)) => (self.busy, self.problem) = (false, Some(error.to_string())),
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let (accounts, skipped) = (&self.found.batch.accounts, &self.found.batch.skipped);
        let new = self.statuses.iter().filter(|&&status| status == Status::New).count();
        let shown = PAGE + self.more_shown;
        let rows = accounts.iter().zip(&self.statuses).take(shown).map(|(account, &status)| {
            let end = match status {
                Status::New => live_code(account, context.settings.hide_codes, context),
                Status::SameKey(_) | Status::Duplicate(_) => {
                    Some(label(t!("import-duplicate")).small().into())
                }
            };
            widgets::card(identity(account, context).push(end).height(54)).padding([0, 8]).into()
        });
        let skips = skipped
            .iter()
            .take(MOST_SKIPS_LISTED)
            .map(|it| t!("skipped-entry", entry = it.entry.as_str(), reason = it.reason.as_str()));
        let warnings =
            self.found.warnings().into_iter().chain(skips).map(|words| notice(Tone::Warning, words));
        let reminder = (!self.found.plain_files.is_empty() && new > 0)
            .then(|| widgets::caption(t!("import-plain-reminder")));
        let body = column![
            heading(t!("import-title", count = accounts.len())),
            explanation(t!(
                "import-summary",
                new = new,
                duplicates = (accounts.len() - new),
                skipped = skipped.len()
            )),
            widgets::problem(self.problem.as_ref()),
        ];
        let body = body
            .extend(warnings)
            .push(Column::with_children(rows).spacing(6))
            .push(super::show_more(accounts.len(), shown, Message::ShowMore))
            .push(reminder.map(|reminder| reminder.width(Fill).center()));
        if new == 0 {
            return widgets::sheet(body, super::done_button(Message::Cancel));
        }
        let action = if self.busy { t!("saving") } else { t!("import-add", count = new) };
        let save =
            wide_button(Role::Primary, None, action, (!self.busy).then_some(Message::Save)).first(true);
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), save))
    }

    fn hold(&self) -> Hold {
        Hold::firm_unless(self.busy)
    }
}
