//! Writing the vault's accounts to a key: those that the user chose, or those that another key has.

use std::collections::HashMap;

use iced::widget::{Column, column};
use iced::{Element, Fill};

use super::{KeyCommand, ask_password};
use crate::account::{Account, Id, KeyEntry, OnKey};
use crate::app::Proof;
use crate::app::security_keys::{Key, VaultCopy, vault_copy};
use crate::gui::kit::Context;
use crate::gui::kit::account_row::identity;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::{self, CloseMode, Content, Frame, PAGE, show_more};
use crate::gui::kit::guard::with_password;
use crate::gui::kit::step::{Step, question};
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, explanation, heading, primary_button};
use crate::security_key::{Error, NewEntry};
use crate::vault::Vault;

pub fn put_on_key(ids: Vec<Id>) -> Command {
    dialog::open(move |vault, _| {
        let line = |account: &Account| Line {
            shown: account.clone(),
            source: Some(account.id),
            like: None,
            remark: None,
        };
        Put::new(ids.iter().filter_map(|&id| vault.account(id)).map(line).collect(), None)
    })
}

/// The other key may be plugged in only once this one has been pulled out.
pub fn make_spare(key: Id) -> Command {
    dialog::open(move |vault, context| {
        let line = |account: Account| {
            let copy = vault_copy(vault, &account);
            let like = account.credential.on_key().map(|it| it.entry.clone());
            let remark = matches!(copy, VaultCopy::ByName(_)).then(|| t!("key-copy-by-name"));
            Line { source: copy.account().map(|it| it.id), like, remark, shown: account }
        };
        let accounts =
            context.app.keys.seen().into_iter().filter(|it| it.identity.id == key).flat_map(|it| it.accounts);
        Put::new(accounts.map(line).collect(), Some(key))
    })
}

struct Line {
    shown: Account,
    /// The vault's account, which has the secret.
    source: Option<Id>,
    /// As the first key has it.
    like: Option<KeyEntry>,
    remark: Option<String>,
}

impl Line {
    fn namesake_on<'a>(&self, key: &'a Key) -> Option<&'a OnKey> {
        let name = &self.like.as_ref()?.name;
        key.accounts
            .iter()
            .filter_map(|it| it.credential.on_key())
            .map(|it| &**it)
            .find(|it| it.entry.name == *name)
    }

    /// As far as the codes that the keys give unasked can show.
    fn differs_from(&self, other: &OnKey, vault: &Vault) -> bool {
        let ours = |time| self.shown.code_at(time).or_else(|| vault.account(self.source?)?.code_at(time));
        other.known_codes().into_iter().any(|(time, code)| ours(time).is_some_and(|ours| ours != code))
    }
}

struct Put {
    lines: Vec<Line>,
    spare_of: Option<Id>,
    chosen_key: Option<Id>,
    with_touch: bool,
    /// By the key and the line.
    outcomes: HashMap<(Id, usize), Result<(), Error>>,
    /// While it is to go on writing.
    proof: Option<Proof>,
    /// A command that the key has been sent cannot be taken back.
    is_writing: bool,
    shown: usize,
}

#[derive(Debug, Clone)]
enum Message {
    ChooseKey(Id),
    Touch(bool),
    ShowMore,
    Write,
    Start(Proof),
    Written(Id, usize, Result<(), Error>),
    Command(Command),
    Close,
}

impl Put {
    fn new(lines: Vec<Line>, spare_of: Option<Id>) -> Self {
        Self {
            lines,
            spare_of,
            chosen_key: None,
            with_touch: false,
            outcomes: HashMap::new(),
            proof: None,
            is_writing: false,
            shown: PAGE,
        }
    }

    /// The command that opens this dialog afresh.
    fn again(&self) -> Command {
        self.spare_of
            .map_or_else(|| put_on_key(self.lines.iter().filter_map(|it| it.source).collect()), make_spare)
    }

    fn keys(&self, context: &Context) -> Vec<Key> {
        context.app.keys.plugged().into_iter().filter(|key| Some(key.identity.id) != self.spare_of).collect()
    }

    fn key(&self, context: &Context) -> Option<Key> {
        self.keys(context)
            .into_iter()
            .find(|key| self.chosen_key.is_none_or(|chosen| chosen == key.identity.id))
    }

    /// Without those that a spare had already.
    fn lines_for<'a>(&'a self, key: &'a Key, vault: &'a Vault) -> impl Iterator<Item = (usize, &'a Line)> {
        self.lines.iter().enumerate().filter(move |(position, line)| {
            line.namesake_on(key).is_none_or(|there| line.differs_from(there, vault))
                || self.outcomes.contains_key(&(key.identity.id, *position))
        })
    }

    fn entry(&self, line: &Line, key: &Key, vault: &Vault) -> Result<NewEntry, String> {
        if line.namesake_on(key).is_some_and(|there| line.differs_from(there, vault)) {
            return Err(t!("key-spare-differs"));
        }
        // The first key has moved on from the vault's counter, and does not say how far.
        if line.like.as_ref().is_some_and(|like| like.counts) {
            return Err(t!("key-spare-no-counters"));
        }
        let account = line.source.and_then(|id| vault.account(id)).ok_or_else(|| t!("key-not-in-vault"))?;
        let name = line.like.as_ref().map(|like| &like.name[..]);
        let with_touch =
            line.like.as_ref().map_or(self.with_touch, |like| like.needs_touch || like.needs_pin);
        NewEntry::new(account, name, with_touch, &key.identity).map_err(|error| error.to_string())
    }

    fn to_write<'a>(&'a self, key: &'a Key, vault: &'a Vault) -> impl Iterator<Item = (usize, NewEntry)> {
        let open = self
            .lines_for(key, vault)
            .filter(|(position, _)| !self.outcomes.contains_key(&(key.identity.id, *position)));
        open.filter_map(|(position, line)| Some((position, self.entry(line, key, vault).ok()?)))
    }

    fn write_next(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        let key = self.key(context);
        let next = key.as_ref().and_then(|key| Some((key.identity.id, self.to_write(key, vault).next()?)));
        let (Some((key, (position, new))), Some(proof)) = (next, self.proof.clone()) else {
            self.proof = None;
            return self.finish(key, vault);
        };
        self.is_writing = true;
        let app = context.app.clone();
        Step::run(question(move || Message::Written(key, position, app.put_on_key(key, new, &proof))))
    }

    /// It stays open if there is anything to read.
    fn finish(&self, key: Option<Key>, vault: &Vault) -> Step<Message> {
        let read = Step::command(KeyCommand::Read);
        let is_whole =
            |key: &Key| self.lines_for(key, vault).all(|(_, line)| self.entry(line, key, vault).is_ok());
        match key.filter(|key| {
            is_whole(key)
                && self.to_write(key, vault).next().is_none()
                && self.outcomes.values().all(Result::is_ok)
        }) {
            Some(key) => {
                let words = t!("key-put-done", count = self.outcomes.len(), key = key.identity.name);
                read.and(Action::CloseDialog).and(Toast::done(words).lasting())
            }
            None => read,
        }
    }

    fn line<'a>(&self, position: usize, key: &Key, vault: &Vault, context: &Context) -> Element<'a, Message> {
        let line = &self.lines[position];
        let remark = match (self.outcomes.get(&(key.identity.id, position)), self.entry(line, key, vault)) {
            (Some(Ok(())), _) => Some((Tone::Accent, t!("key-put-checked"))),
            (Some(Err(error)), _) => Some((Tone::Danger, error.to_string())),
            (None, Err(reason)) => Some((Tone::Warning, reason)),
            (None, Ok(new)) if new.entry.counts => Some((Tone::Warning, t!("phone-counter-warning"))),
            (None, Ok(_)) => line
                .shown
                .doubt
                .as_ref()
                .map(ToString::to_string)
                .or(line.remark.clone())
                .map(|remark| (Tone::Warning, remark)),
        };
        let remark = remark.map(|(tone, words)| {
            widgets::readable(widgets::caption(words.clone()).style(tone.text()), words)
        });
        let name = widgets::readable(identity(&line.shown, context), line.shown.full_title());
        widgets::card(column![name, remark].spacing(4).width(Fill)).padding([6, 10]).into()
    }
}

impl Content for Put {
    type Message = Message;

    const FRAME: Frame = Frame::Sheet(480.0);

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Close => return self.dismiss(vault, context),
            Message::Written(key, position, outcome) => {
                self.is_writing = false;
                // These would only happen again with the next one.
                if matches!(
                    outcome,
                    Err(Error::PulledOut | Error::InUse | Error::NotTouched | Error::Unconfirmed(_))
                ) {
                    self.proof = None;
                }
                self.outcomes.insert((key, position), outcome);
                return self.write_next(vault, context);
            }
            Message::ShowMore => self.shown += PAGE,
            _ if self.is_writing => {}
            Message::ChooseKey(key) => self.chosen_key = Some(key),
            Message::Touch(with_touch) => self.with_touch = with_touch,
            Message::Command(command) => return Step::command(command),
            Message::Write => {
                // The secrets go to the key that is named on screen, and to no other.
                self.chosen_key = self.key(context).map(|key| key.identity.id).or(self.chosen_key);
                let start = |proof| dialog::tell::<Self>(Message::Start(proof));
                return Step::command(with_password(|| t!("gate-for-key-writing"), start));
            }
            Message::Start(proof) => {
                self.proof = Some(proof);
                return self.write_next(vault, context);
            }
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let title = heading(if self.spare_of.is_some() { t!("key-spare") } else { t!("key-put") });
        let say = |words: String| widgets::announced(explanation(words.clone()), words);
        let Some(key) = self.key(context) else {
            let words = if self.spare_of.is_some() { t!("key-plug-in-other") } else { t!("key-plug-in") };
            return widgets::sheet(
                column![title, say(words)],
                widgets::secondary_button(t!("cancel"), Some(Message::Close)).first(true),
            );
        };
        let name = key.identity.name.as_str();
        if key.is_locked && key.identity.has_password {
            let unlock = primary_button(
                t!("unlock"),
                Some(Message::Command(ask_password(key.identity.clone(), Some(self.again())))),
            );
            let body = column![title, say(t!("key-is-locked", key = name))];
            return widgets::sheet(body, widgets::cancel_or(Some(Message::Close), unlock));
        }
        let keys = self.keys(context);
        let choices = keys.iter().map(|key| (key.identity.id, key.identity.name.clone()));
        let positions: Vec<_> = self.lines_for(&key, vault).map(|(position, _)| position).collect();
        let lines =
            positions.iter().take(self.shown).map(|&position| self.line(position, &key, vault, context));
        let count = self.to_write(&key, vault).count();
        let first = context.app.keys.seen().into_iter().find(|it| Some(it.identity.id) == self.spare_of);
        let first_name = first.as_ref().map_or("", |it| &it.identity.name);
        let unseen = first.as_ref().filter(|it| it.is_locked).map(|_| t!("key-has-pin", key = first_name));
        let hint = match self.spare_of {
            _ if self.is_writing => t!("key-writing"),
            Some(_) if positions.is_empty() => t!("key-spare-whole", key = name, first = first_name),
            Some(_) => t!("key-spare-hint", key = name, first = first_name),
            None => t!("key-put-hint", key = name),
        };
        let touch =
            widgets::switch(t!("key-with-touch"), None, self.with_touch, Message::Touch(!self.with_touch));
        let body = column![
            title,
            say(hint),
            unseen.map(|words| widgets::notice(Tone::Warning, words)),
            (keys.len() > 1).then(|| widgets::choices(choices, key.identity.id, Message::ChooseKey)),
            (self.spare_of.is_none() && count > 0).then_some(touch),
            Column::with_children(lines).spacing(6),
            show_more(positions.len(), self.shown, Message::ShowMore),
        ];
        if count == 0 {
            return widgets::sheet(body, dialog::done_button(Message::Close));
        }
        let write =
            primary_button(t!("key-write", count = count), (!self.is_writing).then_some(Message::Write));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Close), write))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.is_writing)
    }

    fn dismiss(&mut self, _: &Vault, _: &Context) -> Step<Message> {
        self.proof = None;
        if self.is_writing { Step::none() } else { Step::command(Action::CloseDialog) }
    }
}
