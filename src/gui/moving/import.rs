//! The preview of an import, with every record accounted for, before any is saved.

use iced::widget::{Column, column, container, row};
use iced::{Alignment, Element, Fill};

use crate::account::{Account, Id};
use crate::app::new_account::OnDisk;
use crate::app::{self, Status};
use crate::formats::Skipped;
use crate::gui::kit::account_row::{identity, live_code};
use crate::gui::kit::command::{Action, Tab, Toast};
use crate::gui::kit::dialog::{Content, Hold, PAGE, done_button, show_more};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, caption, explanation, heading, icon, label, notice, pressable, wide_button,
};
use crate::gui::kit::{Context, changes};
use crate::intake::Found;
use crate::vault::{self, Vault};

/// Below this width a row has no room for its code.
const WIDTH_WITH_CODES: f32 = 420.0;

pub struct Import {
    found: Found,
    warnings: Vec<String>,
    statuses: Vec<Status>,
    ticked: Vec<bool>,
    /// For each account, its twin in the trash.
    in_trash: Vec<Option<Id>>,
    restores: bool,
    counters_ahead: usize,
    /// Duplicates that bring another note or PIN.
    extras: usize,
    showing: Showing,
    more_shown: usize,
    busy: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Showing {
    New,
    Duplicates,
    Skipped,
}

#[derive(Debug, Clone)]
pub enum Message {
    Show(Showing),
    ShowMore,
    Tick(usize),
    TickAll(bool),
    Restore(bool),
    Save,
    Saved(Result<(Vault, Vec<Status>), vault::Error>),
    Cancel,
}

impl Import {
    pub fn new(found: Found, vault: &Vault) -> Self {
        let statuses = app::plan(vault.accounts(), &found.batch.accounts);
        let ticked: Vec<_> = statuses.iter().map(|&status| status == Status::New).collect();
        let showing = match (ticked.contains(&true), ticked.is_empty()) {
            (true, _) => Showing::New,
            (_, false) => Showing::Duplicates,
            (_, true) => Showing::Skipped,
        };
        let counters_ahead = app::counters_ahead(vault.accounts(), &found.batch.accounts, &statuses).len();
        let extras = app::extras(vault, &found.batch.accounts, &statuses);
        Self {
            warnings: found.warnings(),
            in_trash: app::in_trash(vault.accounts(), &found.batch.accounts, &statuses),
            restores: true,
            found,
            statuses,
            ticked,
            counters_ahead,
            extras,
            showing,
            more_shown: 0,
            busy: false,
            problem: None,
        }
    }

    fn positions(&self, new: bool) -> impl Iterator<Item = usize> {
        (0..self.statuses.len()).filter(move |&position| (self.statuses[position] == Status::New) == new)
    }

    fn count(&self, showing: Showing) -> usize {
        match showing {
            Showing::Skipped => self.found.batch.skipped.len(),
            _ => self.positions(showing == Showing::New).count(),
        }
    }

    /// The duplicates go along, since a new account may be linked to one.
    fn offered(&self) -> Vec<Account> {
        let is_offered = |&position: &usize| self.ticked[position] || self.statuses[position] != Status::New;
        (0..self.ticked.len())
            .filter(is_offered)
            .map(|position| self.found.batch.accounts[position].clone())
            .collect()
    }

    fn ticked_in_trash(&self) -> Vec<Id> {
        self.in_trash
            .iter()
            .zip(&self.ticked)
            .filter_map(|(&twin, &ticked)| twin.filter(|_| ticked))
            .collect()
    }

    fn to_restore(&self) -> Vec<Id> {
        if self.restores { self.ticked_in_trash() } else { Vec::new() }
    }

    fn saved(&self, vault: Vault, statuses: &[Status]) -> Step<Message> {
        let offered = self.offered();
        let added = offered.iter().zip(statuses).filter(|&(_, &status)| status == Status::New);
        let added: Vec<_> = added.map(|(account, _)| account.id).chain(self.to_restore()).collect();
        if added.is_empty() {
            return Step::saved(vault);
        }
        let (words, is_plain) = (t!("imported", count = added.len()), !self.found.plain_files.is_empty());
        let toast = if is_plain && (!self.found.is_whole() || added.len() < self.count(Showing::New)) {
            Toast::done(format!("{words} {}", t!("import-plain-has-more"))).lasting()
        } else {
            Toast::added(words, is_plain)
        };
        let tabs = || self.found.batch.accounts.iter().map(|account| Tab::of(account.credential.kind()));
        let tab = tabs().find(|&tab| tab == Tab::Codes).or(tabs().next()).unwrap_or(Tab::Codes);
        Step::saved(vault).and(Action::Switch(tab)).and(toast.undo(changes::set_trashed(added, true)))
    }

    fn rows<'a>(&'a self, context: &Context, shown: usize) -> Vec<Element<'a, Message>> {
        let accounts = &self.found.batch.accounts;
        let new = |position: usize| {
            let (account, ticked) = (&accounts[position], self.ticked[position]);
            let code =
                live_code(OnDisk::in_source(&self.found, position), context.settings.hide_codes, context)
                    .filter(|_| context.size.width >= WIDTH_WITH_CODES);
            let content = row![widgets::tick(ticked), identity(account, context).push(code)];
            let content = content.spacing(10).height(54).padding([0, 10]).align_y(Alignment::Center);
            pressable(content, Role::Row { chosen: false }, Some(Message::Tick(position)))
                .meaning(widgets::Meaning::CheckBox(ticked))
                .into()
        };
        let duplicate = |position: usize| {
            let card = widgets::card(identity(&accounts[position], context).height(54)).padding([0, 10]);
            widgets::readable_apart(card, accounts[position].full_title())
        };
        let skipped = |Skipped { entry, reason }: &Skipped| {
            let words = column![label(entry).font(theme::BOLD), caption(reason.clone())].spacing(2);
            let content =
                row![icon(Icon::TriangleAlert, 16.0).style(Tone::Warning.text()), words].spacing(10);
            widgets::readable_apart(widgets::card(content).padding(10), format!("{entry}: {reason}"))
        };
        match self.showing {
            Showing::New => self.positions(true).take(shown).map(new).collect(),
            Showing::Duplicates => self.positions(false).take(shown).map(duplicate).collect(),
            Showing::Skipped => self.found.batch.skipped.iter().take(shown).map(skipped).collect(),
        }
    }
}

impl Content for Import {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Saved(Ok((vault, statuses))) => return self.saved(vault, &statuses),
            Message::Saved(Err(error)) => (self.busy, self.problem) = (false, Some(error.to_string())),
            _ if self.busy => {}
            Message::Show(showing) => (self.showing, self.more_shown) = (showing, 0),
            Message::ShowMore => self.more_shown += PAGE,
            Message::Restore(restores) => self.restores = restores,
            Message::Tick(position) => self.ticked[position] ^= true,
            Message::TickAll(ticked) => {
                self.ticked = self.statuses.iter().map(|&it| ticked && it == Status::New).collect()
            }
            Message::Save => {
                self.busy = true;
                let (vault, accounts, trashed) = (vault.clone(), self.offered(), self.to_restore());
                return Step::background(move || {
                    Message::Saved(app::import_restoring(&vault, &accounts, &trashed))
                });
            }
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let (new, ticked) = (self.count(Showing::New), self.ticked.iter().filter(|&&ticked| ticked).count());
        let tabs = [
            (Showing::New, t!("import-new", count = new)),
            (Showing::Duplicates, t!("import-duplicates", count = self.count(Showing::Duplicates))),
            (Showing::Skipped, t!("import-skipped", count = self.count(Showing::Skipped))),
        ];
        let tabs = widgets::choices(
            tabs.into_iter().filter(|&(tab, _)| self.count(tab) > 0),
            self.showing,
            Message::Show,
        );
        let all = (self.showing == Showing::New && new > 1).then(|| {
            let words = if ticked == new { t!("import-tick-none") } else { t!("import-tick-all") };
            widgets::link(words, Message::TickAll(ticked < new))
        });
        let skips = self.count(Showing::Skipped);
        let skips =
            (skips > 0 && self.showing != Showing::Skipped).then(|| t!("import-some-skipped", count = skips));
        let warnings = self
            .warnings
            .iter()
            .cloned()
            .chain(skips)
            .chain(
                (self.counters_ahead > 0).then(|| t!("import-counters-ahead", count = self.counters_ahead)),
            )
            .chain((self.extras > 0).then(|| t!("import-extras", count = self.extras)))
            .map(|words| notice(Tone::Warning, words));
        let in_trash = self.ticked_in_trash().len();
        let restore = (in_trash > 0).then(|| {
            let (title, detail) = (t!("import-restore", count = in_trash), t!("import-restore-detail"));
            widgets::card(widgets::switch(
                title,
                Some(detail),
                self.restores,
                Message::Restore(!self.restores),
            ))
            .padding(2)
        });
        let shown = PAGE + self.more_shown;
        let body = column![
            column![
                heading(t!("import-title", count = self.found.batch.accounts.len())),
                self.found.batch.app.map(|app| explanation(t!("import-from", app = app))),
            ],
            column![widgets::problem(self.problem.as_ref())].extend(warnings).push(restore).spacing(6),
            row![container(tabs).width(Fill), all].align_y(Alignment::Center),
            Column::with_children(self.rows(context, shown)).spacing(6),
            show_more(self.count(self.showing), shown, Message::ShowMore),
        ];
        let updates = self.counters_ahead + self.extras;
        if new == 0 && updates == 0 {
            return widgets::sheet(body, done_button(Message::Cancel));
        }
        let action = match ticked {
            _ if self.busy => t!("saving"),
            0 if self.extras > 0 => t!("save"),
            0 if self.counters_ahead > 0 => t!("import-raise-counters"),
            _ => t!("import-add", count = ticked),
        };
        let save = wide_button(
            Role::Primary,
            None,
            action,
            (!self.busy && ticked + updates > 0).then_some(Message::Save),
        );
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), save.first(true)))
    }

    fn hold(&self) -> Hold {
        Hold::firm_unless(self.busy)
    }
}
