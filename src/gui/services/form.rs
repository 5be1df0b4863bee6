//! Adds or edits a Tinyauth, Authen or Titan account.

use iced::widget::{Column, column, container, row};
use iced::{Element, Fill};
use serde::{Deserialize, Serialize};

use super::key_fields::{self, KeyFields};
use super::network_task::{Done, NetworkTask};
use crate::account::{Account, Credential, Id, Kind, Titan};
use crate::app::services::{self, authen, gives_usual_codes, tinyauth};
use crate::app::{self, AccountList, Proof};
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::{CloseMode, Content, Draft, PAGE};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Role, Tone};
use crate::gui::kit::widgets::{
    self, Icon, Meaning, choices, field, focus, heading, icon, label, labelled, password_field, pressable,
    primary_button,
};
use crate::gui::kit::{Context, account_row};
use crate::otp::Algorithm;
use crate::services::titan;
use crate::util::secret::SecretText;
use crate::vault::Vault;

const MOST_SUGGESTED: usize = 5;

pub struct Form {
    kind: Kind,
    /// The account that is being edited, which takes the password.
    earlier: Option<(Account, Proof)>,
    entries: Entries,
    key: KeyFields,
    network_task: NetworkTask,
}

/// Each kind uses some of these.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Entries {
    name: String,
    url: String,
    allow_http: bool,
    /// Or the access key's id.
    user: String,
    /// Or the signing key.
    password: SecretText,
    totp: Option<Id>,
    totp_query: String,
    project: String,
    entry_type: String,
    algorithm: Algorithm,
}

#[derive(Debug, Clone, Copy)]
pub enum Field {
    Name,
    Url,
    User,
    TotpQuery,
    Project,
    Type,
}

#[derive(Debug, Clone)]
pub enum Message {
    Text(Field, String),
    Password(SecretText),
    AllowHttp(bool),
    Totp(Option<Id>),
    Algorithm(Algorithm),
    Key(key_fields::Message),
    CopyKey(SecretText),
    Save,
    Saved(Done<Id>),
    Cancel,
}

impl Form {
    pub fn new(kind: Kind) -> Self {
        let entries = Entries { algorithm: Algorithm::Sha256, ..Entries::default() };
        Self { kind, earlier: None, entries, key: KeyFields::default(), network_task: NetworkTask::default() }
    }

    pub fn edit(account: &Account, proof: Proof) -> Self {
        let mut entries = Entries { name: account.name.clone(), ..Entries::default() };
        match account.credential.clone() {
            Credential::Tinyauth(login) => {
                entries.url = login.url.into();
                entries.allow_http = login.allow_http;
                entries.user = login.user;
                entries.password = login.password;
                entries.totp = login.totp;
            }
            Credential::Authen(entry) => {
                entries.url = entry.url.into();
                entries.allow_http = entry.allow_http;
                entries.user = entry.user_id;
                entries.project = entry.project;
                entries.entry_type = entry.entry_type;
            }
            Credential::Titan(key) => {
                entries.user = key.key_id;
                entries.algorithm = key.algorithm;
            }
            _ => {}
        }
        Self { earlier: Some((account.clone(), proof)), entries, ..Self::new(account.credential.kind()) }
    }

    fn save(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        let kind = self.kind;
        let entries = self.entries.clone();
        let (id, proof) = self.earlier.as_ref().map(|(account, proof)| (account.id, proof.clone())).unzip();
        let recipe = (id.is_none() || !self.key.is_untouched()).then(|| self.key.recipe());
        let work = self.network_task.start(vault, context, move |_, vault, _| {
            let Entries {
                name, url, allow_http, user, password, totp, project, entry_type, algorithm, ..
            } = entries;
            let earlier = id.and_then(|id| vault.account(id)).map(|account| &account.credential);
            let credential = match kind {
                Kind::Tinyauth => tinyauth::Details { url, allow_http, user, password, totp }
                    .credential(vault, earlier.and_then(Credential::tinyauth))?,
                Kind::Authen => {
                    let earlier = earlier.and_then(Credential::authen);
                    let key = recipe
                        .map(|recipe| recipe.make())
                        .transpose()?
                        .or(earlier.map(|entry| entry.key.clone()));
                    let details = authen::Details { url, allow_http, project, user_id: user, entry_type };
                    details.credential(&key.ok_or(crate::vault::Error::AccountGone)?, earlier)?
                }
                _ => titan_credential(&user, &password, algorithm, earlier.and_then(Credential::titan))?,
            };
            let (changed, id) = match id.zip(proof) {
                Some((id, proof)) => services::edit(vault, id, &name, credential, &proof)?,
                None => services::add(vault, &name, credential)?,
            };
            *vault = changed;
            Ok(id)
        });
        work.map(Message::Saved)
    }

    fn text<'a>(&self, name: String, example: &str, which: Field, value: &str) -> Element<'a, Message> {
        let entry = field(example, value, move |text| Message::Text(which, text)).on_submit(Message::Save);
        labelled(name, if matches!(which, Field::Name) { entry.id(focus::FIRST) } else { entry })
    }

    fn server(&self, example: &str) -> Column<'_, Message> {
        let Entries { url, allow_http, .. } = &self.entries;
        let is_plain = services::server_url(url, false) == Err(services::Problem::PlainUrl);
        let consent = is_plain.then(|| {
            let detail = Some(t!("service-plain-detail"));
            widgets::switch(t!("tiqr-allow-plain"), detail, *allow_http, Message::AllowHttp(!allow_http))
        });
        column![self.text(t!("tiqr-server"), example, Field::Url, url), consent].spacing(4)
    }

    fn totp_choice(&self, vault: &Vault, context: &Context) -> Element<'_, Message> {
        let chosen = self.entries.totp;
        let query = &self.entries.totp_query;
        let mut listed = AccountList::of(vault).search(query, gives_usual_codes);
        let found = listed.len();
        let most = if query.is_empty() { MOST_SUGGESTED } else { PAGE };
        listed.truncate(most);
        listed.extend(
            chosen.filter(|&id| listed.iter().all(|it| it.id != id)).and_then(|id| vault.account(id)),
        );
        let symbol = container(icon(Icon::Ban, 18.0).style(Tone::Muted.text())).center(30);
        let none = row![symbol, label(t!("service-no-totp")).font(theme::BOLD)]
            .spacing(11)
            .align_y(iced::Center)
            .padding([6, 10])
            .width(Fill);
        let none = pressable(none, Role::Row { chosen: chosen.is_none() }, Some(Message::Totp(None)))
            .meaning(Meaning::Choice);
        let options = account_row::choices(&listed, chosen, |id| Message::Totp(Some(id)), vault, context);
        let search = (found > MOST_SUGGESTED || !self.entries.totp_query.is_empty()).then(|| {
            field(&t!("search"), &self.entries.totp_query, |text| Message::Text(Field::TotpQuery, text))
        });
        labelled(t!("service-totp"), column![search, none, options].spacing(6))
    }

    fn fields(&self, vault: &Vault, context: &Context) -> Column<'_, Message> {
        let entries = &self.entries;
        let secret = |name, example: &str| {
            let entry = password_field(example, &entries.password, Message::Password);
            labelled(name, entry.on_submit(Message::Save))
        };
        match self.kind {
            Kind::Tinyauth => column![
                self.server(&t!("tinyauth-url-example")),
                self.text(t!("form-name"), "", Field::User, &entries.user),
                secret(t!("password"), ""),
                self.totp_choice(vault, context),
            ],
            Kind::Authen => {
                let present = self.earlier.as_ref().and_then(|(account, _)| account.credential.authen());
                let copy = present.map(|entry| {
                    widgets::link(t!("authen-copy-key"), Message::CopyKey(entry.key.secret.to_hex()))
                });
                let optional = t!("optional");
                column![
                    self.server(&t!("authen-url-example")),
                    self.text(t!("authen-user-id"), "", Field::User, &entries.user),
                    row![
                        self.text(t!("authen-type"), &optional, Field::Type, &entries.entry_type),
                        self.text(t!("authen-project"), &optional, Field::Project, &entries.project)
                    ]
                    .spacing(8),
                    labelled(
                        if present.is_some() { t!("authen-other-key") } else { t!("authen-key") },
                        self.key.view().map(Message::Key)
                    ),
                    copy,
                ]
            }
            _ => {
                let algorithms = [Algorithm::Sha256, Algorithm::Sha1]
                    .map(|algorithm| (algorithm, format!("HMAC-{algorithm}")));
                let example =
                    if self.earlier.is_some() { t!("service-unchanged") } else { t!("titan-key-example") };
                column![
                    self.text(t!("titan-key-id"), "", Field::User, &entries.user),
                    secret(t!("titan-signing-key"), &example),
                    labelled(
                        t!("form-algorithm"),
                        choices(algorithms, entries.algorithm, Message::Algorithm)
                    ),
                ]
            }
        }
    }
}

fn titan_credential(
    key_id: &str,
    typed: &SecretText,
    algorithm: Algorithm,
    earlier: Option<&Titan>,
) -> Result<Credential, app::Error> {
    let key_id = titan::read_key_id(key_id)?;
    let secret = match earlier {
        Some(earlier) if typed.is_empty() => earlier.secret.clone(),
        _ => titan::read_key(typed)?,
    };
    Ok(Credential::Titan(Titan {
        key_id,
        secret,
        algorithm,
        unknown: earlier.map(|earlier| earlier.unknown.clone()).unwrap_or_default(),
    }))
}

impl Content for Form {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        let entries = &mut self.entries;
        match message {
            Message::Saved(Done(vault, outcome)) => {
                let Some(id) = self.network_task.finish(outcome) else { return Step::none() };
                let title = vault.account(id).map(Account::title).unwrap_or_default();
                let words = if self.earlier.is_some() {
                    t!("saved", title = title)
                } else {
                    t!("added", title = title)
                };
                return Step::saved(vault).and(Toast::done(words));
            }
            _ if self.network_task.is_busy() => {}
            Message::Text(Field::Name, text) => entries.name = text,
            Message::Text(Field::Url, text) => entries.url = text,
            Message::Text(Field::User, text) => entries.user = text,
            Message::Text(Field::TotpQuery, text) => entries.totp_query = text,
            Message::Text(Field::Project, text) => entries.project = text,
            Message::Text(Field::Type, text) => entries.entry_type = text,
            Message::Password(password) => entries.password = password,
            Message::AllowHttp(allowed) => entries.allow_http = allowed,
            Message::Totp(totp) => entries.totp = totp,
            Message::Algorithm(algorithm) => entries.algorithm = algorithm,
            Message::Key(message) => self.key.update(message),
            Message::CopyKey(key) => return Step::command(Command::copy(key)),
            Message::Save => return self.save(vault, context),
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let (title, action) = match self.earlier {
            Some(_) => (t!("form-title-edit"), t!("save")),
            None => (t!("services-add", kind = self.kind.label()), t!("add")),
        };
        let name =
            self.text(t!("service-name"), &t!("service-name-example"), Field::Name, &self.entries.name);
        let body = column![heading(title), name, self.fields(vault, context).spacing(12).width(Fill)];
        let save = primary_button(action, (!self.network_task.is_busy()).then_some(Message::Save));
        widgets::sheet(body, self.network_task.above(widgets::cancel_or(Some(Message::Cancel), save)))
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        let entries = &self.entries;
        let key = &self.key;
        let initial = self
            .earlier
            .clone()
            .map_or_else(|| Self::new(self.kind), |(account, proof)| Self::edit(&account, proof));
        (*entries != initial.entries || !key.is_untouched()).then(|| match &self.earlier {
            None => Draft::new(&(self.kind, entries, key), vault, |(kind, entries, key)| Self {
                entries,
                key,
                ..Self::new(kind)
            }),
            Some((account, _)) => {
                Draft::guarded(&(account, entries, key), vault, |(account, entries, key), proof| Self {
                    entries,
                    key,
                    ..Self::edit(&account, proof)
                })
            }
        })
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.network_task.is_busy())
    }
}
