//! Looking after an entry at an Authen server. A secret or key is saved before the server is told to rely on it.

use std::time::Duration;

use super::{Problem, amend, gives_usual_codes, server_url};
use crate::account::{Account, Authen, AuthenKey, Credential, Id, Kind, Recipe};
use crate::app::{self, App, Authority};
use crate::desktop::runtime;
use crate::formats::key;
use crate::otp::Period;
use crate::services::authen::{Error, LONGEST_FIELD, Server};
use crate::services::http::Options;
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::{self, Vault};

/// The server takes only the code of its present step, so one this close to its end is not sent.
const LAST_SECONDS: u64 = 3;

/// What the user says of an entry.
#[derive(Debug, Clone, Default)]
pub struct Details {
    pub url: String,
    pub allow_http: bool,
    pub project: String,
    pub user_id: String,
    pub entry_type: String,
}

impl Details {
    /// The keys of `earlier` are kept, and its links if it is still the same user's.
    pub fn credential(&self, key: &AuthenKey, earlier: Option<&Authen>) -> Result<Credential, Problem> {
        let url = server_url(&self.url, self.allow_http)?;
        let [project, user_id, entry_type] =
            [&self.project, &self.user_id, &self.entry_type].map(|field| text::clean(field));
        match () {
            () if user_id.is_empty() => return Err(Problem::UserNeeded),
            () if user_id.len().max(entry_type.len()) > LONGEST_FIELD => return Err(Problem::FieldTooLong),
            () if !project.bytes().all(|byte| byte.is_ascii_graphic()) => return Err(Problem::BadProject),
            () => {}
        }
        let fresh = || Authen {
            url: url.clone(),
            allow_http: false,
            project: String::new(),
            user_id: String::new(),
            entry_type: String::new(),
            key: key.clone(),
            other_keys: Vec::new(),
            totp: None,
            pending_totp: None,
            unknown: Default::default(),
        };
        let base = earlier.cloned().unwrap_or_else(fresh);
        let is_same_user =
            (&base.project, &base.user_id, &base.entry_type) == (&project, &user_id, &entry_type);
        let mut entry = Authen { url, allow_http: self.allow_http, project, user_id, entry_type, ..base };
        if !is_same_user {
            entry.totp = None;
            entry.pending_totp = None;
        }
        entry.use_key(key);
        Ok(Credential::Authen(Box::new(entry)))
    }
}

/// The labels of the TOTP account that an enrolment makes.
#[derive(Debug, Clone, Default)]
pub struct Enrolment {
    pub issuer: Option<String>,
    pub account: Option<String>,
    /// The server would overwrite a confirmed secret without asking for its key.
    pub replace: bool,
}

/// One entry at its server. `vault` follows what is saved, also when a call fails.
pub struct Client<'a> {
    pub app: &'a App,
    pub vault: &'a mut Vault,
    pub id: Id,
    pub options: Options,
}

impl Client<'_> {
    fn entry(&self) -> Result<Authen, vault::Error> {
        let entry = self.vault.account(self.id).and_then(|account| account.credential.authen());
        entry.cloned().ok_or(vault::Error::AccountGone)
    }

    fn call<T>(
        &self,
        work: impl AsyncFnOnce(&Server<'_>) -> Result<T, Error>,
    ) -> Result<Result<T, Error>, vault::Error> {
        let entry = self.entry()?;
        let options = Options { allow_plain: entry.allow_http, ..self.options.clone() };
        Ok(runtime().block_on(work(&Server { entry: &entry, options: &options })))
    }

    fn keep(&mut self, change: impl FnOnce(&mut Authen)) -> Result<(), app::Error> {
        amend(self.vault, self.id, |credential| {
            if let Credential::Authen(stored) = credential {
                change(stored)
            }
        })
    }

    /// Changes the links in one save. An account that they no longer name goes to the trash.
    fn relink(
        &mut self,
        added: Option<Account>,
        links: impl FnOnce(&Authen) -> (Option<Id>, Option<Id>),
    ) -> Result<(), app::Error> {
        let (vault, ()) = self.vault.change(|editor| {
            added.into_iter().for_each(|account| editor.add(account));
            let dropped = editor.update(self.id, |account| {
                let Credential::Authen(entry) = &mut account.credential else { return Ok(Vec::new()) };
                let before = [entry.totp, entry.pending_totp];
                (entry.totp, entry.pending_totp) = links(entry);
                Ok(before
                    .into_iter()
                    .filter(|old| ![entry.totp, entry.pending_totp].contains(old))
                    .flatten()
                    .collect())
            })?;
            editor.set_trashed(&dropped, true);
            Ok::<_, vault::Error>(())
        })?;
        *self.vault = vault;
        Ok(())
    }

    /// The server counts no failures, so after an interrupted change each key that it may have is tried.
    fn with_working_key(
        &mut self,
        work: impl AsyncFn(&Server<'_>, &AuthenKey) -> Result<(), Error>,
    ) -> Result<Result<(), Error>, app::Error> {
        for key in self.entry()?.keys() {
            let outcome = self.call(async |server| work(server, key).await)?;
            if matches!(outcome, Ok(()) | Err(Error::WrongCode)) {
                self.keep(|entry| entry.use_key(key))?;
            }
            if !matches!(outcome, Err(Error::WrongKey)) {
                return Ok(outcome);
            }
        }
        Ok(Err(Error::WrongKey))
    }

    /// Makes a pending secret at the server. The account that is returned is not saved.
    fn create(&mut self, enrolment: &Enrolment) -> Result<Account, app::Error> {
        // Only a confirmed secret gets as far as the key or the code being looked at. This also finds the key in use.
        match self.with_working_key(async |server, key| server.verify(key, &"000000".into(), false).await)? {
            Ok(()) | Err(Error::WrongKey | Error::WrongCode) if !enrolment.replace => {
                Err(Error::AlreadyEnrolled)
            }
            Ok(()) | Err(Error::WrongKey | Error::WrongCode | Error::NoEntry) => Ok(()),
            Err(error) => Err(error),
        }?;
        let own_name = self
            .vault
            .account(self.id)
            .map(|account| &account.name[..account.name.floor_char_boundary(LONGEST_FIELD)]);
        let issuer = enrolment.issuer.as_deref().or(own_name).unwrap_or_default();
        let name = enrolment.account.clone().unwrap_or(self.entry()?.user_id);
        let secret = self.call(async |server| server.create(issuer, &name).await)??;
        let secret = key::from_base32(secret.expose()).map_err(|_| Error::Unexpected { status: 200 })?;
        let credential = Credential::new(secret, Recipe::of(Kind::Totp)).map_err(vault::Error::from)?;
        Ok(Account::new(issuer, &name, credential).map_err(vault::Error::from)?)
    }

    /// Creates a secret, keeps it as a TOTP account, and confirms it. Returns that account's id.
    pub fn enrol(&mut self, enrolment: &Enrolment, _: &impl Authority) -> Result<Id, app::Error> {
        let account = self.create(enrolment)?;
        let id = account.id;
        self.relink(Some(account), |entry| (entry.totp, Some(id)))?;
        self.verify(None, true).map(|()| id)
    }

    /// Creates a secret for somebody else's phone, whose code then has to confirm it.
    pub fn invite(&mut self, enrolment: &Enrolment, _: &impl Authority) -> Result<Account, app::Error> {
        let account = self.create(enrolment)?;
        self.relink(None, |entry| (entry.totp, None))?;
        Ok(account)
    }

    /// With no code given, takes that of the account in the vault.
    pub fn verify(&mut self, code: Option<&SecretText>, pending: bool) -> Result<(), app::Error> {
        let entry = self.entry()?;
        let code = match code {
            Some(code) => Some(SecretText::from(code.expose().replace(char::is_whitespace, "")))
                .filter(|code| is_code(code.expose()))
                .ok_or(Error::BadCode)?,
            None => self.fresh_code(if pending { entry.pending_totp } else { entry.totp })?,
        };
        let mut outcome =
            self.with_working_key(async |server, key| server.verify(key, &code, pending).await)?;
        let own = entry.pending_totp.filter(|&id| self.gives(id, &code));
        let is_of_old_secret = own.is_none() && entry.totp.is_some_and(|id| self.gives(id, &code));
        // If an earlier or this confirmation got through and only its reply was lost, the secret is the confirmed one now.
        let may_be_confirmed = |error: &Error| {
            (error.leaves_doubt() && !is_of_old_secret) || (matches!(error, Error::NoEntry) && own.is_some())
        };
        if pending && outcome.as_ref().is_err_and(may_be_confirmed) {
            outcome = self
                .with_working_key(async |server, key| server.verify(key, &code, false).await)?
                .or(outcome);
        }
        outcome?;
        if pending { self.relink(None, |_| (own, None)) } else { Ok(()) }
    }

    /// Whether `code` is that account's, give or take a step.
    fn gives(&self, id: Id, code: &SecretText) -> bool {
        let now = self.app.code_time();
        let account = self.vault.account(id);
        let code_at = |time| account?.code_at(time);
        [now.saturating_sub(30), now, now + 30]
            .into_iter()
            .filter_map(code_at)
            .any(|own| own.expose() == code.expose())
    }

    fn fresh_code(&self, id: Option<Id>) -> Result<SecretText, Error> {
        let account = id
            .and_then(|id| self.vault.account(id))
            .filter(|account| gives_usual_codes(account))
            .ok_or(Error::NoCode)?;
        let now = account.clock(self.app.code_time());
        let wait = Some(Period::default().remaining(now)).filter(|&left| left <= LAST_SECONDS).unwrap_or(0);
        std::thread::sleep(Duration::from_secs(wait));
        account.credential.code_at(now + wait).ok_or(Error::NoCode)
    }

    pub fn change_key(&mut self, new: &AuthenKey, _: &impl Authority) -> Result<(), app::Error> {
        self.keep(|entry| entry.remember_key(new))?;
        match self.with_working_key(async |server, old| server.change_key(old, new).await)? {
            Err(error) if error.leaves_doubt() => Err(app::Error::KeyChangeUnconfirmed(error)),
            outcome => {
                outcome?;
                self.keep(|entry| entry.use_key(new))
            }
        }
    }

    /// Returns how many rows the server removed.
    pub fn delete(&mut self, all_types: bool, _: &impl Authority) -> Result<u64, app::Error> {
        let deleted = self.call(async |server| server.delete(all_types).await)??;
        self.relink(None, |_| (None, None))?;
        Ok(deleted)
    }
}

fn is_code(code: &str) -> bool {
    code.len() == 6 && code.bytes().all(|byte| byte.is_ascii_digit())
}
