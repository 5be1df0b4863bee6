//! One account with a live preview: a typed key, a scanned code, or an edit.

mod view;

use std::error::Error;

use iced::Element;

use crate::account::{Account, Credential, Id, Kind, Parameters, Patch, Recipe};
use crate::app::{self, Status};
use crate::formats::{self, Doubt, key};
use crate::gui::kit::command::{self, Action, Command, Toast};
use crate::gui::kit::dialog::{Content, Hold};
use crate::gui::kit::step::Step;
use crate::gui::kit::{Context, changes};
use crate::intake::{self, Input};
use crate::otp::{self, Algorithm};
use crate::secret::SecretText;
use crate::vault::{self, Vault};

enum Source {
    Typed,
    Found(Account),
    Stored(Account),
}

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
    /// The account that the form describes, or why it describes none yet.
    draft: Result<Account, String>,
    status: Status,
    /// A deleted account with the same key.
    in_trash: Option<Id>,
    busy: bool,
    problem: Option<String>,
}

#[derive(Clone, Default)]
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
    Kind(Kind),
    KeepSites(bool),
    Hex(bool),
    Algorithm(Algorithm),
    Advanced,
    Save,
    AddAsNew,
    Saved(Result<Vault, vault::Error>),
    Cancel,
}

impl Texts {
    fn of(account: &Account) -> Self {
        let Parameters { digits, period, counter, .. } = account.credential.parameters();
        Self {
            issuer: crate::text::clean(&account.issuer),
            name: crate::text::clean(&account.name),
            tags: crate::text::clean(&account.tags.join(", ")),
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
            draft: Err(String::new()),
            status: Status::New,
            in_trash: None,
            busy: false,
            problem: None,
        };
        form.redraft(vault);
        form
    }

    fn redraft(&mut self, vault: &Vault) {
        self.draft = self.build().map_err(|error| error.to_string());
        self.status = match (&self.source, &self.draft) {
            (Source::Typed | Source::Found(_), Ok(draft)) => {
                app::plan(vault.accounts(), std::slice::from_ref(draft))[0]
            }
            _ => Status::New,
        };
        self.in_trash = match (&self.source, &self.draft) {
            (Source::Typed | Source::Found(_), Ok(draft)) => {
                app::in_trash(vault.accounts(), std::slice::from_ref(draft), &[self.status])[0]
            }
            _ => None,
        };
        self.problem = None;
    }

    fn build(&self) -> Result<Account, Box<dyn Error>> {
        let mut account = match &self.source {
            Source::Typed => Account::new("", "", self.typed_credential()?)?,
            Source::Found(account) | Source::Stored(account) => account.clone(),
        };
        if !self.keeps_sites {
            account.sites.clear();
        }
        self.patch(&account)?.apply(&mut account)?;
        Ok(account)
    }

    fn typed_credential(&self) -> Result<Credential, Box<dyn Error>> {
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
            tags: changed(|it| &it.tags).map(|tags| tags.split(',').map(str::to_owned).collect()),
            parameters,
            time_offset: changed(|it| &it.time_offset)
                .filter(|_| self.follows_clock())
                .map(|text| text.parse())
                .transpose()?,
            suite: changed(|it| &it.suite)
                .filter(|_| self.kind == Kind::Ocra)
                .map(|suite| suite.trim().parse())
                .transpose()?,
            ..Patch::default()
        })
    }

    fn doubt(&self) -> Option<Doubt> {
        let draft = self.draft.as_ref().ok().filter(|_| !matches!(self.source, Source::Stored(_)))?;
        Doubt::about(draft).or_else(|| key::doubt_about(self.key.expose()).filter(|_| !self.hex))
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
        let draft = match (&self.draft, self.status) {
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
        let patch = if let Source::Stored(account) = &self.source { self.patch(account).ok() } else { None };
        let vault = vault.clone();
        self.busy = true;
        Step::background(move || {
            Message::Saved(match patch {
                Some(patch) => vault.edit(draft.id, &patch),
                None => app::add(&vault, &[draft]).map(|(vault, _)| vault),
            })
        })
    }

    fn restore(&self) -> Step<Message> {
        let (Some(id), Ok(draft)) = (self.in_trash, self.draft.clone()) else { return Step::none() };
        Step::command(changes::save(move |_, vault| {
            let (vault, _) = app::import_restoring(vault, std::slice::from_ref(&draft), &[id])?;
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

    fn update(&mut self, message: Message, vault: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Saved(Ok(vault)) => {
                let Ok(draft) = &self.draft else { return Step::none() };
                let title = draft.full_title();
                let words = if let Source::Stored(_) = self.source {
                    t!("saved", title = title)
                } else {
                    t!("added", title = title)
                };
                return Step::saved(vault)
                    .and(Action::Select(draft.id))
                    .and(Toast::added(words, self.from_plain_file));
            }
            Message::Saved(Err(error)) => {
                (self.busy, self.problem) = (false, Some(error.to_string()));
                return Step::none();
            }
            _ if self.busy => return Step::none(),
            Message::Cancel => return Step::command(Action::CloseDialog),
            Message::Save if self.in_trash.is_some() => return self.restore(),
            Message::Save | Message::AddAsNew => return self.save(vault),
            Message::KeyPasted(link) if is_more_than_key(link.expose()) => {
                self.key = link;
                return self.save(vault);
            }
            Message::Key(key) | Message::KeyPasted(key) => self.key = key,
            Message::Text(field, text) => *self.texts.get_mut(field) = text,
            Message::Kind(kind) => self.kind = kind,
            Message::KeepSites(keeps) => self.keeps_sites = keeps,
            Message::Hex(hex) => self.hex = hex,
            Message::Algorithm(algorithm) => self.algorithm = algorithm,
            Message::Advanced => self.advanced ^= true,
        }
        self.redraft(vault);
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        self.sheet(vault, context)
    }

    fn hold(&self) -> Hold {
        Hold::firm_unless(self.busy)
    }
}
