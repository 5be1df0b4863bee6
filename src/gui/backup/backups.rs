//! The automatic backups, each with what restoring it would bring back.

use std::path::PathBuf;

use iced::widget::{Column, column, row};
use iced::{Alignment, Element, Fill, padding};

use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Toast};
use crate::gui::kit::dialog::{CloseMode, Content, done_button};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Tone};
use crate::gui::kit::widgets::{self, caption, explanation, heading, label};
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
    /// How many accounts it holds, and what it would bring back. `None` if it cannot be read.
    counts: Option<(usize, Restored)>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Loaded(Vec<Entry>),
    Restore(PathBuf),
    Restored(Result<(Vault, Restored), vault::Error>),
    Close,
}

impl Content for Backups {
    type Message = Message;

    fn start(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        let vault = vault.clone();
        let store = context.app.store.clone();
        Step::background(move || Message::Loaded(survey(&vault, store.backups())))
    }

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        let vault = vault.clone();
        match message {
            Message::Loaded(entries) => self.entries = Some(entries),
            Message::Restore(_) | Message::Close if self.busy => {}
            Message::Restore(path) => {
                self.busy = true;
                return Step::background(move || Message::Restored(vault.restore(&path, None)));
            }
            Message::Restored(Ok((vault, restored))) => {
                let toast = Toast::done(restored.sentence());
                return Step::saved(vault).and(toast);
            }
            Message::Restored(Err(error)) => {
                self.busy = false;
                self.problem = Some(error.to_string());
            }
            Message::Close => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            heading(t!("backups")),
            explanation(t!("backups-hint")),
            widgets::problem(self.problem.as_ref()),
            self.entries.is_none().then(|| explanation(t!("reading"))),
            Column::with_children(self.entries.iter().flatten().map(Entry::view)).spacing(6),
        ];
        widgets::sheet(body, done_button(Message::Close))
    }

    fn close_mode(&self) -> CloseMode {
        if self.busy { CloseMode::Blocked } else { CloseMode::ClickOutside }
    }
}

impl Entry {
    fn view(&self) -> Element<'_, Message> {
        let offer = self.counts.as_ref().and_then(|(_, gain)| gain.offer());
        let detail = match &self.counts {
            Some((count, _)) => {
                caption(offer.clone().unwrap_or_else(|| t!("backup-has-nothing-more", count = count)))
            }
            None => caption(t!("backup-unreadable")).style(Tone::Warning.text()),
        };
        let words = column![label(self.backup.local_time()).font(theme::DIGITS), detail].width(Fill);
        let restore = offer.map(|_| widgets::link(t!("restore"), Message::Restore(self.backup.path.clone())));
        let card =
            widgets::card(row![words, restore].align_y(Alignment::Center)).padding(padding::all(8).left(12));
        widgets::group(accesskit::Role::Group, self.backup.local_time(), card)
    }
}

fn survey(vault: &Vault, backups: Vec<Backup>) -> Vec<Entry> {
    let entry = |backup: Backup| Entry { counts: vault.inspect_backup(&backup.path).ok(), backup };
    backups.into_iter().map(entry).collect()
}
