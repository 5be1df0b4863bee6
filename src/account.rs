//! What the vault holds.

mod credential;
mod doubt;
mod id;
mod keyfile;
mod kind;
mod logo;
mod on_key;
pub mod parts;
mod patch;
mod recovery_codes;
pub mod search;
mod service;
pub mod site;

mod time_offset;
mod tiqr;
mod unknown;
mod version;

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

pub use self::credential::{Credential, Parameters, Recipe};
pub use self::doubt::Doubt;
pub use self::id::Id;
pub use self::keyfile::{Keyfile, User};
pub use self::kind::Kind;
pub use self::logo::Logo;
pub use self::on_key::{KeyEntry, OnKey};
pub use self::patch::Patch;
pub use self::recovery_codes::{MOST_RECOVERY_CODES, RecoveryCode, RecoveryCodes};
pub use self::service::{Authen, AuthenKey, Cookie, Scrypt, Tinyauth, Titan};
pub use self::time_offset::TimeOffset;
pub use self::tiqr::Tiqr;
pub use self::unknown::Unknown;
pub use self::version::Version;
use crate::otp::ocra;
use crate::util::secret::SecretText;
use crate::util::text;

/// The most characters in an issuer, a name or a tag.
pub const LONGEST_LABEL: usize = 1000;
pub const LONGEST_NOTE: usize = 50_000;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("account-label-too-long", limit = LONGEST_LABEL))]
    LabelTooLong,
    #[error("{}", t!("account-no-such-parameter", kind = kind.label(), parameter = parameter.to_string()))]
    NoSuchParameter { kind: Kind, parameter: &'static str },
    #[error("{}", t!("account-note-too-long", limit = LONGEST_NOTE))]
    NoteTooLong,
    #[error("{}", t!("recovery-codes-too-many", limit = MOST_RECOVERY_CODES))]
    TooManyRecoveryCodes,
    #[error("{}", t!("recovery-codes-none"))]
    NoRecoveryCodes,
    #[error("{}", t!("recovery-codes-none-left"))]
    NoRecoveryCodeLeft,
    #[error("{}", t!("tag-empty"))]
    EmptyTag,
    #[error("{}", t!("tag-unknown"))]
    NoSuchTag,
    #[error("{}", t!("account-bad-site"))]
    BadSite,
    #[error("{}", t!("clock-bad-offset"))]
    BadTimeOffset,
    #[error("{}", t!("picture-unreadable"))]
    BadPicture,
    #[error("{}", t!("account-pin-needed"))]
    PinNeeded,
    #[error("{}", t!("account-yandex-key-length"))]
    YandexKeyLength,
    #[error("{}", t!("account-yandex-checksum"))]
    YandexChecksum,
    #[error("{}", t!("account-yandex-pin-length", length = _0))]
    YandexPinLength(usize),
    #[error("{}", t!("account-suite-needed"))]
    SuiteNeeded,
    #[error("{}", t!("account-counter-exhausted"))]
    CounterExhausted,
    #[error("{}", t!("account-unknown-kind"))]
    UnknownKind,
    #[error("{}", t!("account-tiqr-has-no-code"))]
    TiqrHasNoCode,
    #[error("{}", t!("account-keyfile-has-no-code"))]
    KeyfileHasNoCode,
    #[error("{}", t!("account-service-has-no-code", kind = _0.label()))]
    ServiceHasNoCode(Kind),
    #[error(transparent)]
    Ocra(#[from] ocra::Error),
}

/// Also what an earlier version holds. `parts.rs` has to class each field.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub id: Id,
    pub version: Version,
    #[serde(default, skip_serializing_if = "parts::Stamps::is_empty")]
    pub stamps: parts::Stamps,
    pub trashed: bool,
    /// Unix time. Accounts from format 1 have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub added: Option<u64>,
    /// When it went to the trash, in Unix time.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub deleted: Option<u64>,
    pub issuer: String,
    pub name: String,
    pub tags: Vec<String>,
    pub favourite: bool,
    /// Where the browser may fill it in, as [`site::read`] spells them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sites: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub logo: Option<Logo>,
    #[serde(default, skip_serializing_if = "SecretText::is_empty")]
    pub note: SecretText,
    #[serde(default, skip_serializing_if = "RecoveryCodes::is_empty")]
    pub recovery_codes: RecoveryCodes,
    /// For a site whose clock is off.
    #[serde(default, skip_serializing_if = "TimeOffset::is_zero")]
    pub time_offset: TimeOffset,
    pub credential: Credential,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub doubt: Option<Doubt>,
    /// For a key or note that lost a conflict and went to the trash: the account that it belonged to.
    #[serde(rename = "rival_of", default, skip_serializing_if = "Option::is_none")]
    pub conflict_of: Option<Id>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub never_added: Option<NeverAdded>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

/// Marks an account that is in the trash because its code was shown, and the user did not go on to add it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum NeverAdded {
    /// The window points it out.
    New,
    Dismissed,
}

impl Account {
    pub fn new(issuer: &str, name: &str, credential: Credential) -> Result<Self, Error> {
        Ok(Self { issuer: label(issuer)?, name: label(name)?, ..Self::unnamed(Id::random(), credential) })
    }

    pub fn unnamed(id: Id, credential: Credential) -> Self {
        Self {
            id,
            version: Version::default(),
            stamps: Default::default(),
            trashed: false,
            added: None,
            deleted: None,
            issuer: String::new(),
            name: String::new(),
            tags: Vec::new(),
            favourite: false,
            sites: Vec::new(),
            logo: None,
            note: SecretText::default(),
            recovery_codes: RecoveryCodes::default(),
            time_offset: TimeOffset::default(),
            credential,
            doubt: None,
            conflict_of: None,
            never_added: None,
            unknown: Unknown::default(),
        }
    }

    /// What this account's site takes `time` to be.
    pub fn clock(&self, time: u64) -> u64 {
        time.saturating_add_signed(self.time_offset.seconds())
    }

    pub fn code_at(&self, time: u64) -> Option<SecretText> {
        self.credential.code_at(self.clock(time))
    }

    /// The first line of a row: the issuer, or the name when there is none.
    pub fn title(&self) -> String {
        // Keyfiles and services are all issued by their kind.
        let order = if !self.credential.kind().is_among_codes() {
            [&self.name, &self.issuer]
        } else {
            [&self.issuer, &self.name]
        };
        let first = order.into_iter().find(|label| !label.is_empty());
        first.map_or_else(|| t!("account-unnamed"), |label| text::clean(label))
    }

    /// The second line of a row, which may be empty.
    pub fn subtitle(&self) -> String {
        let at = |user: &str, url: &url::Url| {
            format!("{user} · {}", &url[url::Position::BeforeHost..url::Position::AfterPort])
        };
        text::clean(&match &self.credential {
            Credential::Keyfile(keyfile) => t!("keyfile-user", user = keyfile.user.to_string()),
            Credential::Tinyauth(login) => at(&login.user, &login.url),
            Credential::Authen(entry) => at(&entry.user_id, &entry.url),
            Credential::Titan(key) => key.key_id.clone(),
            // Stepup names each user after the service.
            Credential::Tiqr(enrolment) if self.name == self.issuer => enrolment.user_id.clone(),
            _ if self.issuer.is_empty() => String::new(),
            _ => self.name.clone(),
        })
    }

    /// [`Self::subtitle`] for a list of codes outside the window.
    pub fn menu_subtitle(&self) -> String {
        let parts = [self.doubt.is_some().then(|| t!("doubt-mark")), Some(self.subtitle()), self.key_mark()];
        parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
    }

    /// Equal for accounts whose issuer and name read alike.
    pub fn folded_label(&self) -> (String, String) {
        (text::fold(&self.issuer), text::fold(&self.name))
    }

    /// Both lines in one, for menus and messages.
    pub fn full_title(&self) -> String {
        match self.subtitle() {
            subtitle if subtitle.is_empty() => self.title(),
            subtitle => format!("{} ({subtitle})", self.title()),
        }
    }

    /// [`Self::full_title`] for a menu of codes, which has no room to say more of a doubt.
    pub fn menu_title(&self) -> String {
        match self.key_mark() {
            Some(mark) => format!("{} · {mark}", self.full_title()),
            None if self.doubt.is_some() => t!("doubt-in-menu", title = self.full_title()),
            None => self.full_title(),
        }
    }

    /// Which security key it is on, and whether a code takes a touch.
    pub fn key_mark(&self) -> Option<String> {
        let OnKey { key_name, entry, .. } = &**self.credential.on_key()?;
        let takes_touch = entry.needs_touch || entry.needs_pin;
        Some(if takes_touch { t!("key-mark-touch", key = key_name.as_str()) } else { key_name.clone() })
    }

    pub fn note_for_other_apps(&self) -> SecretText {
        self.recovery_codes.after_note(&self.note)
    }

    pub fn is_among_codes(&self) -> bool {
        !self.trashed && self.credential.kind().is_among_codes()
    }

    pub fn was_never_added(&self) -> bool {
        self.trashed && self.never_added.is_some()
    }

    pub fn has_key_of(&self, other: &Self) -> bool {
        self.credential.secret().is_some_and(|key| other.credential.secret() == Some(key))
    }

    /// Whether `longer` has this key and more, as while a key is being typed.
    pub fn has_start_of_key_of(&self, longer: &Self) -> bool {
        let keys = self.credential.secret().zip(longer.credential.secret());
        keys.is_some_and(|(start, whole)| whole.expose().starts_with(start.expose()))
    }

    pub fn belongs_to(&self, host: &str) -> bool {
        self.sites.iter().any(|site| site::covers(site, host))
    }

    pub fn has_tag(&self, caseless_tag: &str) -> bool {
        self.tags.iter().any(|tag| text::caseless(tag) == caseless_tag)
    }

    /// Adds those of `tags` that it lacks.
    pub fn add_tags(&mut self, tags: impl IntoIterator<Item = impl AsRef<str>>) -> Result<(), Error> {
        let mut known: HashSet<_> = self.tags.iter().map(|tag| text::caseless(tag)).collect();
        for tag in tags {
            let tag = label(tag.as_ref())?;
            if !tag.is_empty() && known.insert(text::caseless(&tag)) {
                self.tags.push(tag);
            }
        }
        Ok(())
    }
}

fn label(text: &str) -> Result<String, Error> {
    if text.chars().nth(LONGEST_LABEL).is_some() { Err(Error::LabelTooLong) } else { Ok(text::clean(text)) }
}
