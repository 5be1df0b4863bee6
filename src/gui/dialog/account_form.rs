//! One account with a live preview: a typed key, a scanned code, or an edit.

use iced::widget::{Column, column, row};
use iced::{Element, Fill};

use super::{Content, Hold};
use crate::account::{Account, Credential, Kind, Parameters, Patch};
use crate::app::{self, Status};
use crate::formats::key;
use crate::gui::Context;
use crate::gui::codes::entry::preview;
use crate::gui::command::{Action, Command};
use crate::gui::step::Step;
use crate::gui::theme::{Role, Tone};
use crate::gui::toast::Toast;
use crate::gui::widgets::{self, choices, field, focus, heading, labelled, notice, wide_button};
use crate::intake::{self, Input};
use crate::otp::{self, Algorithm};
use crate::secret::{Secret, SecretText};
use crate::vault::{self, Vault};

enum Source {
    Typed,
    Found(Account),
    Stored(Account),
}

pub struct AccountForm {
    source: Source,
    key: SecretText,
    kind: Kind,
    algorithm: Algorithm,
    texts: Texts,
    /// The texts as they began, so that an edit touches only what the user did.
    initial: Texts,
    advanced: bool,
    /// The account that the form describes, or why it describes none yet.
    draft: Result<Account, String>,
    status: Status,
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
}

#[derive(Debug, Clone, Copy)]
pub enum Field {
    Issuer,
    Name,
    Tags,
    Digits,
    Period,
    Counter,
}

#[derive(Debug, Clone)]
pub enum Message {
    Key(SecretText),
    KeyPasted(SecretText),
    Text(Field, String),
    Kind(Kind),
    Algorithm(Algorithm),
    Advanced,
    Save,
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
        }
    }
}

impl AccountForm {
    pub fn typed(vault: &Vault) -> Self {
        let texts =
            Texts { digits: "6".into(), period: "30".into(), counter: "0".into(), ..Texts::default() };
        Self::new(Source::Typed, texts, vault)
    }

    pub fn found(account: Account, vault: &Vault) -> Self {
        Self::new(Source::Found(account.clone()), Texts::of(&account), vault)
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
            key: SecretText::default(),
            kind,
            algorithm: algorithm.unwrap_or_default(),
            initial: texts.clone(),
            texts,
            advanced: false,
            draft: Err(String::new()),
            status: Status::New,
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
        self.problem = None;
    }

    fn build(&self) -> Result<Account, Box<dyn std::error::Error>> {
        let mut account = match &self.source {
            Source::Typed => {
                Account::new("", "", self.typed_credential(key::from_base32(self.key.expose())?))?
            }
            Source::Found(account) | Source::Stored(account) => account.clone(),
        };
        self.patch(&account)?.apply(&mut account)?;
        Ok(account)
    }

    fn typed_credential(&self, secret: Secret) -> Credential {
        match self.kind {
            Kind::Hotp => Credential::hotp(secret, Parameters::default()),
            Kind::Steam => Credential::steam(secret),
            _ => Credential::totp(secret, Parameters::default()),
        }
    }

    fn patch(&self, base: &Account) -> Result<Patch, otp::Error> {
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
            ..Patch::default()
        })
    }

    fn has_parameters(&self) -> bool {
        matches!(self.kind, Kind::Totp | Kind::Hotp)
    }

    fn save(&mut self, vault: &Vault) -> Step<Message> {
        if intake::is_ours(self.key.expose()) {
            return Step::command(Action::CloseDialog)
                .and(Command::Intake(vec![Input::Text(self.key.clone())]));
        }
        let draft = match (&self.draft, self.status) {
            (Ok(_), Status::Duplicate(twin)) => {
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
                None => app::add(&vault, &[draft], Status::is_new).map(|(vault, _)| vault),
            })
        })
    }

    fn lacks_key(&self) -> bool {
        matches!(self.source, Source::Typed) && self.key.expose().trim().is_empty()
    }

    fn text_field<'a>(
        &self,
        name: String,
        example: &str,
        which: Field,
        value: &str,
        first: bool,
    ) -> Element<'a, Message> {
        let entry = field(example, value, move |text| Message::Text(which, text)).on_submit(Message::Save);
        labelled(name, if first { entry.id(focus::FIRST) } else { entry })
    }

    fn options(&self) -> Column<'_, Message> {
        let kinds = [Kind::Totp, Kind::Hotp, Kind::Steam].map(|kind| (kind, kind.label()));
        let kind = matches!(self.source, Source::Typed)
            .then(|| labelled(t!("form-kind"), choices(kinds, self.kind, Message::Kind)));
        let mut options = column![kind].spacing(12).width(Fill);
        if self.has_parameters() {
            let algorithms = Algorithm::ALL.map(|algorithm| (algorithm, algorithm.to_string()));
            let pace = if self.kind == Kind::Totp {
                self.text_field(t!("form-period"), "", Field::Period, &self.texts.period, false)
            } else {
                self.text_field(t!("form-counter"), "", Field::Counter, &self.texts.counter, false)
            };
            options = options
                .push(labelled(t!("form-algorithm"), choices(algorithms, self.algorithm, Message::Algorithm)))
                .push(
                    row![
                        self.text_field(t!("form-digits"), "", Field::Digits, &self.texts.digits, false),
                        pace
                    ]
                    .spacing(8),
                )
                .push(widgets::caption(t!("form-parameters-hint")));
        }
        options
    }

    /// The preview, and what there is to say about it. One widget, so that the fields below keep their state.
    fn verdict(&self, vault: &Vault, context: &Context) -> Column<'_, Message> {
        let title = |id| vault.account(id).map(Account::full_title).unwrap_or_default();
        let remark = match (&self.problem, &self.draft, self.status) {
            (Some(problem), ..) => Some(notice(Tone::Danger, problem.clone())),
            // Too early to complain: one letter is not a key yet, and a link is read when it is complete.
            (_, Err(_), _) if matches!(self.source, Source::Typed) && self.key.expose().trim().len() < 2 => {
                None
            }
            (_, Err(_), _) if self.key.expose().contains(':') => None,
            (_, Err(problem), _) => Some(notice(Tone::Danger, problem.clone())),
            (_, _, Status::Duplicate(twin)) => {
                Some(notice(Tone::Accent, t!("already-in-vault", title = title(twin))))
            }
            (_, _, Status::SameKey(twin)) => {
                Some(notice(Tone::Warning, t!("same-key-as", title = title(twin))))
            }
            (_, _, Status::New) => None,
        };
        let hidden = context.settings.hide_codes && matches!(self.source, Source::Stored(_));
        let row = match &self.draft {
            Ok(draft) => Some(preview(draft, hidden, context)),
            Err(_) => remark
                .is_none()
                .then(|| widgets::card(widgets::explanation(t!("form-preview-hint"))).center_y(62).into()),
        };
        column![row, remark].spacing(8)
    }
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
                return Step::command(Action::Changed(vault))
                    .and(Action::CloseDialog)
                    .and(Action::Select(draft.id))
                    .and(Toast::done(words));
            }
            Message::Saved(Err(error)) => {
                (self.busy, self.problem) = (false, Some(error.to_string()));
                return Step::none();
            }
            _ if self.busy => return Step::none(),
            Message::Cancel => return Step::command(Action::CloseDialog),
            Message::Save => return self.save(vault),
            Message::KeyPasted(link) if intake::is_ours(link.expose()) => {
                self.key = link;
                return self.save(vault);
            }
            Message::Key(key) | Message::KeyPasted(key) => self.key = key,
            Message::Text(field, text) => *self.texts.get_mut(field) = text,
            Message::Kind(kind) => self.kind = kind,
            Message::Algorithm(algorithm) => self.algorithm = algorithm,
            Message::Advanced => self.advanced ^= true,
        }
        self.redraft(vault);
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let typed = matches!(self.source, Source::Typed);
        // A scanned account with a name needs nothing but Enter.
        let ready = matches!(&self.source, Source::Found(account) if !(account.issuer.is_empty() && account.name.is_empty()));
        let title = match self.source {
            Source::Typed => t!("type-key"),
            Source::Found(_) => t!("form-title-found"),
            Source::Stored(_) => t!("form-title-edit"),
        };
        let key = typed.then(|| {
            let entry = field(&t!("form-key-example"), self.key.expose(), |key| Message::Key(key.into()));
            labelled(
                t!("form-key"),
                entry
                    .id(focus::FIRST)
                    .on_paste(|key| Message::KeyPasted(key.into()))
                    .on_submit(Message::Save),
            )
        });
        let more = if self.advanced { t!("form-fewer-options") } else { t!("form-more-options") };
        let body = column![
            heading(title),
            self.verdict(vault, context),
            key,
            self.text_field(
                t!("form-issuer"),
                &t!("form-issuer-example"),
                Field::Issuer,
                &self.texts.issuer,
                !typed && !ready
            ),
            self.text_field(t!("form-name"), &t!("form-name-example"), Field::Name, &self.texts.name, false),
            self.text_field(t!("form-tags"), &t!("form-tags-example"), Field::Tags, &self.texts.tags, false),
            (typed || self.has_parameters()).then(|| widgets::link(more, Message::Advanced)),
            self.advanced.then(|| self.options()),
        ];
        let action = match (&self.source, self.status) {
            _ if self.busy => t!("saving"),
            (Source::Stored(_), _) => t!("save"),
            (_, Status::New) => t!("add"),
            (_, Status::SameKey(_)) => t!("add-anyway"),
            (_, Status::Duplicate(_)) => t!("show-it"),
        };
        let save =
            wide_button(Role::Primary, None, action, (!self.busy).then_some(Message::Save)).first(ready);
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), save))
    }

    fn hold(&self) -> Hold {
        Hold::firm_unless(self.busy)
    }
}
