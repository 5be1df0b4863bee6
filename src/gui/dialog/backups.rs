//! The automatic backups, each with what restoring it would bring back.

use std::collections::HashSet;
use std::path::PathBuf;

use iced::widget::{Column, column, row};
use iced::{Alignment, Element, Fill, padding};

use super::{Content, Hold};
use crate::gui::Context;
use crate::gui::command::Action;
use crate::gui::step::Step;
use crate::gui::theme::{self, Tone};
use crate::gui::toast::Toast;
use crate::gui::widgets::{self, caption, explanation, heading, label};
use crate::vault::{self, Backup, Restored, Vault};

#[derive(Default)]
pub struct Backups {
    entries: Option<Vec<Entry>>,
    busy: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub struct Entry {
    backup: Backup,
    /// How many accounts it holds, and how many of those the vault lacks. `None` if it cannot be read.
    counts: Option<(usize, usize)>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Load,
    Loaded(Vec<Entry>),
    Restore(PathBuf),
    Restored(Result<(Vault, Restored), vault::Error>),
    Close,
}

impl Content for Backups {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        let (vault, store) = (vault.clone(), context.app.store.clone());
        match message {
            Message::Load => {
                return Step::background(move || Message::Loaded(survey(&vault, store.backups())));
            }
            Message::Loaded(entries) => self.entries = Some(entries),
            Message::Restore(_) | Message::Close if self.busy => {}
            Message::Restore(path) => {
                self.busy = true;
                return Step::background(move || Message::Restored(vault.restore(&path, None)));
            }
            Message::Restored(Ok((vault, restored))) => {
                let toast = Toast::done(t!("brought-back", count = restored.accounts));
                return Step::saved(vault).and(toast);
            }
            Message::Restored(Err(error)) => (self.busy, self.problem) = (false, Some(error.to_string())),
            Message::Close => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let folder = crate::text::path(&context.app.store.backup_folder(vault.id()));
        let body = column![
            heading(t!("backups")),
            explanation(t!("backups-hint")),
            widgets::problem(self.problem.as_ref()),
            self.entries.is_none().then(|| explanation(t!("reading"))),
            Column::with_children(self.entries.iter().flatten().map(Entry::view)).spacing(6),
            caption(t!("backups-folder", path = folder)).width(Fill).center(),
        ];
        widgets::sheet(body, super::done_button(Message::Close))
    }

    fn hold(&self) -> Hold {
        if self.busy { Hold::Busy } else { Hold::Loose }
    }
}

impl Entry {
    fn view(&self) -> Element<'_, Message> {
        let (detail, missing) = match self.counts {
            Some((count, 0)) => (label(t!("account-count", count = count)).small(), 0),
            Some((count, missing)) => {
                (label(t!("backup-has-missing", count = count, missing = missing)).small(), missing)
            }
            None => (label(t!("backup-unreadable")).small().tone(Tone::Warning), 0),
        };
        let words = column![label(self.backup.local_time()).font(theme::DIGITS), detail].width(Fill);
        let restore =
            (missing > 0).then(|| widgets::link(t!("restore"), Message::Restore(self.backup.path.clone())));
        widgets::card(row![words, restore].align_y(Alignment::Center))
            .padding(padding::all(8).left(12))
            .into()
    }
}

fn survey(vault: &Vault, backups: Vec<Backup>) -> Vec<Entry> {
    let present: HashSet<_> = vault.active().map(|account| account.id).collect();
    let entry = |backup: Backup| {
        let counts = vault.accounts_in(&backup.path, None).ok().map(|accounts| {
            let active = accounts.iter().filter(|account| !account.trashed);
            (active.clone().count(), active.filter(|account| !present.contains(&account.id)).count())
        });
        Entry { backup, counts }
    };
    backups.into_iter().map(entry).collect()
}
