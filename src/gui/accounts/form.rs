//! One account with a live preview: a typed key, a scanned code, or an edit.

mod saving;
mod view;

use std::error::Error;

use iced::Element;
use serde::{Deserialize, Serialize};

use self::saving::KeySaver;
use super::ListCommand;
use crate::account::{Account, Doubt, Id, Kind, Parameters, Patch, Recipe};
use crate::app::new_account::OnDisk;
use crate::app::{self, Status, new_account};
use crate::formats::{self, key};
use crate::gui::kit::command::{self, Action, Command, Toast};
use crate::gui::kit::dialog::{self, CloseMode, Content, Draft};
use crate::gui::kit::guard::{guarded, with_password};
use crate::gui::kit::step::Step;
use crate::gui::kit::widgets::focus;
use crate::gui::kit::{Context, changes};
use crate::intake::{self, Input};
use crate::otp::{self, Algorithm};
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::{self, Vault};

#[derive(Serialize, Deserialize)]
enum Source {
    Typed,
    Found(Account),
    Stored(Account),
}

#[derive(Serialize, Deserialize)]
pub struct AccountForm {
    source: Source,
    from_plain_file: bool,
    /// Whether a scanned account is bound to the page that showed it.
    keeps_sites: bool,
    key: SecretText,
    kind: Kind,
    hex: bool,
    algorithm: Algorithm,
    texts: Texts,
    /// The texts as they began, so that an edit touches only what the user did.
    initial: Texts,
    advanced: bool,
    #[serde(skip)]
    known_tags: Vec<app::tidying::Tag>,
    saver: KeySaver,
    /// The account that the form describes, or why it describes none yet.
    #[serde(skip, default = "no_account_yet")]
    account: Result<Account, String>,
    #[serde(skip)]
    status: Status,
    /// A deleted account with the same key.
    in_trash: Option<Id>,
    /// An account with the same issuer and name, and another key.
    namesake: Option<Id>,
    asks_to_replace: bool,
    busy: bool,
    problem: Option<String>,
}

fn no_account_yet() -> Result<Account, String> {
    Err(String::new())
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Texts {
    issuer: String,
    name: String,
    tags: String,
    digits: String,
    period: String,
    counter: String,
    suite: String,
    time_offset: String,
}

#[derive(Debug, Clone, Copy)]
pub enum Field {
    Issuer,
    Name,
    Tags,
    Digits,
    Period,
    Counter,
    Suite,
    TimeOffset,
}

#[derive(Debug, Clone)]
pub enum Message {
    Key(SecretText),
    KeyPasted(SecretText),
    Text(Field, String),
    TagCompleted(String),
    CopyCode,
    Kind(Kind),
    KeepSites(bool),
    Hex(bool),
    Algorithm(Algorithm),
    Advanced,
    /// Another period or time offset would show codes that are still to come.
    AdvancedForStored,
    Keeping(saving::Message),
    Save,
    AddAsNew,
    Replace,
    Back,
    Saved(Result<(Vault, Id), vault::Error>),
    Cancel,
}

impl Texts {
    fn of(account: &Account) -> Self {
        let Parameters { digits, period, counter, .. } = account.credential.parameters();
        Self {
            issuer: text::clean(&account.issuer),
            name: text::clean(&account.name),
            tags: text::clean(&account.tags.join(", ")),
            digits: digits.unwrap_or_default().get().to_string(),
            period: period.unwrap_or_default().seconds().to_string(),
            counter: counter.unwrap_or_default().to_string(),
            time_offset: account.time_offset.seconds().to_string(),
            suite: account.credential.suite().map(|suite| suite.as_str().into()).unwrap_or_default(),
        }
    }

    fn get_mut(&mut self, field: Field) -> &mut String {
        match field {
            Field::Issuer => &mut self.issuer,
            Field::Name => &mut self.name,
            Field::Tags => &mut self.tags,
            Field::Digits => &mut self.digits,
            Field::Period => &mut self.period,
            Field::Counter => &mut self.counter,
            Field::Suite => &mut self.suite,
            Field::TimeOffset => &mut self.time_offset,
        }
    }
}

impl AccountForm {
    pub fn typed(vault: &Vault) -> Self {
        let texts = Texts {
            digits: "6".into(),
            period: "30".into(),
            counter: "0".into(),
            time_offset: "0".into(),
            suite: "OCRA-1:HOTP-SHA1-6:QN08".into(),
            ..Texts::default()
        };
        Self::new(Source::Typed, texts, vault)
    }

    pub fn found(account: Account, from_plain_file: bool, vault: &Vault) -> Self {
        Self { from_plain_file, ..Self::new(Source::Found(account.clone()), Texts::of(&account), vault) }
    }

    pub fn stored(account: &Account, vault: &Vault) -> Self {
        Self::new(Source::Stored(account.clone()), Texts::of(account), vault)
    }

    fn new(source: Source, texts: Texts, vault: &Vault) -> Self {
        let (kind, algorithm) = match &source {
            Source::Typed => (Kind::Totp, None),
            Source::Found(account) | Source::Stored(account) => {
                (account.credential.kind(), account.credential.parameters().algorithm)
            }
        };
        let mut form = Self {
            source,
            from_plain_file: false,
            keeps_sites: true,
            key: SecretText::default(),
            hex: false,
            kind,
            algorithm: algorithm.unwrap_or_default(),
            initial: texts.clone(),
            texts,
            advanced: false,
            known_tags: Vec::new(),
            saver: KeySaver::default(),
            account: no_account_yet(),
            namesake: None,
            asks_to_replace: false,
            status: Status::New,
            in_trash: None,
            busy: false,
            problem: None,
        };
        form.rebuild(vault);
        form
    }

    fn rebuild(&mut self, vault: &Vault) {
        self.account = self.build().map_err(|error| error.to_string());
        (self.status, self.in_trash, self.namesake) = Default::default();
        if let (Source::Typed | Source::Found(_), Ok(account)) = (&self.source, &self.account) {
            let incoming = std::slice::from_ref(account);
            self.status = app::plan(vault.accounts(), incoming)[0];
            self.in_trash = app::in_trash(vault.accounts(), incoming, &[self.status])[0];
            self.namesake = new_account::namesake(vault, account).map(|namesake| namesake.id);
        }
        self.problem = None;
    }

    fn build(&self) -> Result<Account, Box<dyn Error>> {
        let mut account = match &self.source {
            Source::Typed => self.typed_account()?,
            Source::Found(account) | Source::Stored(account) => account.clone(),
        };
        if !self.keeps_sites {
            account.sites.clear();
        }
        self.patch(&account)?.apply(&mut account)?;
        if !matches!(self.source, Source::Stored(_)) {
            account.review_doubt();
        }
        Ok(account)
    }

    fn typed_account(&self) -> Result<Account, Box<dyn Error>> {
        let mut recipe = Recipe::of(self.kind);
        if self.kind == Kind::Ocra {
            recipe.suite = Some(self.texts.suite.trim().parse()?);
        }
        Ok(key::typed(self.key.expose(), self.hex, recipe)?)
    }

    fn patch(&self, base: &Account) -> Result<Patch, Box<dyn Error>> {
        let changed =
            |pick: fn(&Texts) -> &String| Some(pick(&self.texts)).filter(|&text| text != pick(&self.initial));
        let mut parameters = Parameters::default();
        if self.has_parameters() {
            parameters.algorithm =
                Some(self.algorithm).filter(|&it| Some(it) != base.credential.parameters().algorithm);
            parameters.digits = changed(|it| &it.digits).map(|text| text.parse()).transpose()?;
        }
        if self.kind == Kind::Totp {
            parameters.period = changed(|it| &it.period).map(|text| text.parse()).transpose()?;
        }
        if base.credential.counter().is_some() {
            parameters.counter =
                changed(|it| &it.counter).map(|text| otp::parse_counter(text)).transpose()?;
        }
        Ok(Patch {
            issuer: changed(|it| &it.issuer).cloned(),
            name: changed(|it| &it.name).cloned(),
            tags: changed(|it| &it.tags).map(|typed| super::tags::split(typed, &base.tags)),
            parameters,
            time_offset: match changed(|it| &it.time_offset) {
                Some(text) if self.follows_clock() => Some(text.parse()?),
                _ => None,
            },
            suite: match changed(|it| &it.suite) {
                Some(suite) if self.kind == Kind::Ocra => Some(suite.trim().parse()?),
                _ => None,
            },
            ..Patch::default()
        })
    }

    fn doubt(&self) -> Option<&Doubt> {
        self.account.as_ref().ok()?.doubt.as_ref()
    }

    fn follows_clock(&self) -> bool {
        matches!(self.kind, Kind::Totp | Kind::Steam | Kind::Motp | Kind::Yandex | Kind::Ocra)
    }

    fn has_parameters(&self) -> bool {
        matches!(self.kind, Kind::Totp | Kind::Hotp)
    }

    fn save(&mut self, vault: &Vault) -> Step<Message> {
        if is_more_than_key(self.key.expose()) {
            return Step::command(Action::CloseDialog)
                .and(Command::Intake(command::Source::Clipboard, vec![Input::Text(self.key.clone())]));
        }
        let draft = match (&self.account, self.status) {
            // One that brings a PIN or a time offset is saved, which leaves that with its twin.
            (Ok(draft), Status::Duplicate(twin))
                if !vault.account(twin).is_some_and(|twin| vault.would_gain(twin, draft)) =>
            {
                return Step::command(Action::CloseDialog).and(Action::Select(twin));
            }
            (Ok(draft), _) => draft.clone(),
            (Err(problem), _) => {
                self.problem = Some(if self.lacks_key() { t!("form-key-needed") } else { problem.clone() });
                return Step::none();
            }
        };
        if self.namesake.is_some() && !self.asks_to_replace {
            self.asks_to_replace = true;
            return Step::run(focus::first());
        }
        let patch = if let Source::Stored(account) = &self.source { self.patch(account).ok() } else { None };
        let vault = vault.clone();
        let kept = self.saver.entry();
        self.busy = true;
        Step::background(move || {
            Message::Saved(match patch {
                Some(patch) => vault.edit(draft.id, &patch).map(|vault| (vault, draft.id)),
                None => new_account::add(&vault, &draft, kept),
            })
        })
    }

    fn replace_key(&mut self, vault: &Vault) -> Step<Message> {
        let (Some(id), Ok(account)) = (self.namesake, self.account.clone()) else { return Step::none() };
        let vault = vault.clone();
        let kept = self.saver.entry();
        self.busy = true;
        Step::background(move || {
            Message::Saved(new_account::replace_key(&vault, id, &account, kept).map(|vault| (vault, id)))
        })
    }

    fn saved(&self, vault: Vault, id: Id) -> Step<Message> {
        let title = vault.account(id).map(Account::full_title).unwrap_or_default();
        let words = match self.source {
            Source::Stored(_) => t!("saved", title = title),
            _ if self.namesake == Some(id) => t!("key-replaced", title = title),
            _ => t!("added", title = title),
        };
        let step = Step::saved(vault).and(Action::Select(id));
        if matches!(self.source, Source::Stored(_)) || !self.status.may_be_added() {
            return step.and(Toast::added(words, self.from_plain_file));
        }
        step.and(ListCommand::SetUp { id, words, from_plain_file: self.from_plain_file })
    }

    fn copy_code(&self, vault: &Vault, context: &Context) -> Step<Message> {
        let Some(saved) = self.to_keep().and_then(|account| OnDisk::in_vault(account, vault)) else {
            return Step::none();
        };
        let time = context.code_time();
        let next = context.app.next_code(saved.account(), time);
        saved
            .account()
            .code_at(time)
            .map_or_else(Step::none, |code| Step::command(Command::Copy(code, next, None)))
    }

    /// The account whose key has to be on disk before its code shows.
    fn to_keep(&self) -> Option<&Account> {
        let account = self.account.as_ref().ok()?;
        let is_new = !matches!(self.source, Source::Stored(_));
        (is_new && account.credential.kind().is_among_codes()).then_some(account)
    }

    /// The entry in the trash gets the names that were typed since its key was kept.
    fn cancel(&self) -> Step<Message> {
        let close = Step::command(Action::CloseDialog);
        let (Some(account), kept @ Some(_)) = (self.to_keep().cloned(), self.saver.entry()) else {
            return close;
        };
        close.and(changes::save(move |_, vault| {
            Ok((new_account::keep_key(vault, &account, kept)?.0, Vec::new()))
        }))
    }

    fn has_unsaved_text(&self) -> bool {
        matches!(self.source, Source::Found(_)) || !self.key.is_empty() || self.texts != self.initial
    }

    fn restore(&self) -> Step<Message> {
        let (Some(id), Ok(draft)) = (self.in_trash, self.account.clone()) else { return Step::none() };
        Step::command(changes::save(move |_, vault| {
            let vault = app::restore_instead(vault, id, &draft)?;
            let toast = Toast::done(t!("restored", title = vault.require(id)?.full_title()));
            Ok((vault, vec![Action::CloseDialog.into(), Action::Select(id).into(), toast.into()]))
        }))
    }

    fn lacks_key(&self) -> bool {
        matches!(self.source, Source::Typed) && self.key.expose().trim().is_empty()
    }
}

fn is_more_than_key(text: &str) -> bool {
    intake::is_ours(text) || formats::has_data_url(text)
}

impl Content for AccountForm {
    type Message = Message;

    fn start(&mut self, vault: &Vault, _: &Context) -> Step<Message> {
        self.rebuild(vault);
        self.known_tags = app::tidying::tags(vault.active());
        let account = self.to_keep().cloned();
        self.saver.keep(account, vault)
    }

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        let is_typing_key = matches!(message, Message::Key(_));
        match message {
            Message::Saved(Ok((vault, id))) => return self.saved(vault, id),
            Message::Saved(Err(error)) => {
                self.busy = false;
                self.asks_to_replace = false;
                self.problem = Some(error.to_string());
                return Step::none();
            }
            _ if self.busy => return Step::none(),
            Message::Keeping(message) => {
                if let saving::Message::Kept(Err(error)) = &message {
                    self.problem = Some(t!("form-key-not-kept", cause = error.to_string()));
                }
                let account = self.to_keep().cloned();
                let step = self.saver.update(message, account, vault);
                let Some(message) = self.saver.take_postponed() else { return step };
                return step.with(self.update(message, vault, context));
            }
            Message::Cancel | Message::Save | Message::AddAsNew | Message::Replace
                if self.saver.is_saving() =>
            {
                self.saver.postpone(message);
                return Step::none();
            }
            Message::Cancel => return self.cancel(),
            Message::Save if self.in_trash.is_some() => return self.restore(),
            Message::Save | Message::AddAsNew => return self.save(vault),
            Message::Replace => return self.replace_key(vault),
            Message::CopyCode => return self.copy_code(vault, context),
            Message::TagCompleted(tags) => {
                let step = self.update(Message::Text(Field::Tags, tags), vault, context);
                return step.with(Step::run(iced::widget::operation::focus(view::TAGS)));
            }
            Message::Back => {
                self.asks_to_replace = false;
                return Step::run(focus::first());
            }
            Message::KeyPasted(link) if is_more_than_key(link.expose()) => {
                self.key = link;
                return self.save(vault);
            }
            Message::Advanced if matches!(self.source, Source::Stored(_)) && !self.advanced => {
                let then = |_| guarded(dialog::tell::<Self>(Message::AdvancedForStored));
                return Step::command(with_password(|| t!("gate-for-parameters"), then));
            }
            Message::Key(key) | Message::KeyPasted(key) => self.key = key,
            Message::Text(field, text) => *self.texts.get_mut(field) = text,
            Message::Kind(kind) => self.kind = kind,
            Message::KeepSites(keeps) => self.keeps_sites = keeps,
            Message::Hex(hex) => self.hex = hex,
            Message::Algorithm(algorithm) => self.algorithm = algorithm,
            Message::Advanced | Message::AdvancedForStored => self.advanced ^= true,
        }
        self.rebuild(vault);
        let account = self.to_keep().cloned();
        if is_typing_key { self.saver.keep_after_pause() } else { self.saver.keep(account, vault) }
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        match self.namesake.and_then(|id| vault.account(id)) {
            Some(namesake) if self.asks_to_replace => self.replace_or_keep_both(namesake, context),
            _ => self.sheet(vault, context),
        }
    }

    fn dismiss(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        self.update(if self.asks_to_replace { Message::Back } else { Message::Cancel }, vault, context)
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        let took_password = self.advanced && matches!(self.source, Source::Stored(_));
        let draft = || {
            if took_password {
                Draft::guarded(self, vault, |form: Self, _| form)
            } else {
                Draft::of(self, vault)
            }
        };
        self.has_unsaved_text().then(draft)
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.busy)
    }
}
