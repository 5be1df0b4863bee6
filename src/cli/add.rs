//! `add`.

use std::io::IsTerminal;
use std::path::Path;

use clap::{Args, ValueEnum};
use serde::Serialize;

use super::accounts::Fields;
use super::failure::{Failure, Outcome, Status};
use super::json::AccountJson;
use super::output;
use super::prompt::{ask, read_secret};
use super::session::Session;
use crate::account::{self, Account, Credential, Doubt, Id, Parameters, Patch, Recipe};
use crate::app;
use crate::app::new_account;
use crate::formats::key;
use crate::formats::two_step::Finished;
use crate::intake::{self, Input};
use crate::util::secret::SecretText;
use crate::util::{files, text};
use crate::vault::Vault;

#[derive(Args)]
pub struct Add {
    /// An otpauth link, a key, or the data: or chart address of a QR code; "-" reads it from standard input, which keeps it out of the shell's history
    #[arg(required = true, value_name = "TEXT")]
    words: Vec<SecretText>,
    /// The kind of code [default: as the link or the other options imply, else totp]
    #[arg(long, ignore_case = true)]
    kind: Option<Kind>,
    /// The key is in hex, not base32
    #[arg(long)]
    hex: bool,
    /// Give the account of the same issuer and name this key, and keep its old one as an earlier version
    #[arg(long)]
    replace: bool,
    /// Add it beside an account of the same issuer and name, without asking
    #[arg(long, conflicts_with = "replace")]
    keep_both: bool,
    /// Accept a key that looks like something else, and keep a warning on the account
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    fields: Fields,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Kind {
    Totp,
    Hotp,
    Steam,
    Motp,
    Yandex,
    Ocra,
}

impl From<Kind> for account::Kind {
    fn from(kind: Kind) -> Self {
        match kind {
            Kind::Totp => Self::Totp,
            Kind::Hotp => Self::Hotp,
            Kind::Steam => Self::Steam,
            Kind::Motp => Self::Motp,
            Kind::Yandex => Self::Yandex,
            Kind::Ocra => Self::Ocra,
        }
    }
}

#[derive(Serialize)]
struct Added<'a> {
    #[serde(flatten)]
    account: AccountJson<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    two_step_reply: Option<&'a SecretText>,
}

impl Add {
    pub fn run(&self, session: &Session) -> Outcome {
        let patch = self.fields.patch()?;
        let text = self.text()?;
        let is_typed = !intake::is_link(text.expose());
        let (mut accounts, reply) = self.read_accounts(text, &patch)?;
        for account in &mut accounts {
            self.apply_options(account, patch.clone())?;
            account.review_doubt();
            if let Some(doubt) =
                account.doubt.as_ref().filter(|doubt| is_typed && !self.force && doubt.is_probably_no_key())
            {
                return Err(Failure::failed(format!("{doubt} {}", t!("cli-try-force"))));
            }
        }
        let before = session.open()?;
        if let Some(id) = self.to_replace(&before, &accounts, session)? {
            let vault = new_account::replace_key(&before, id, &accounts[0], None)?;
            let vault = vault.edit(id, &Patch { add_sites: patch.add_sites, ..Patch::default() })?;
            output::note(&t!("key-replaced", title = accounts[0].full_title()));
            output::warn_of_doubt(vault.require(id)?);
            return self.report(&[vault.require(id)?], reply.as_ref(), session);
        }
        let (vault, statuses) = app::add(&before, &accounts)?;
        let title = |id| vault.account(id).map(Account::full_title).unwrap_or_default();
        output::note_twins_in_trash(
            app::in_trash(before.accounts(), &accounts, &statuses).iter().flatten().count(),
        );
        let mut added = Vec::new();
        for (account, status) in accounts.iter().zip(statuses) {
            match status {
                app::Status::New => {}
                app::Status::SameKey(twin) => output::warn(&t!("same-key-as", title = title(twin))),
                app::Status::Duplicate(twin) => {
                    output::warn(&t!("already-in-vault", title = title(twin)));
                    // A link says nothing of how far its twin has been used.
                    let mut brought = account.clone();
                    brought.credential.set_counter(0);
                    let change =
                        before.account(twin).and_then(|twin| app::change_to(twin, &brought, &before));
                    change.iter().for_each(|change| output::note(change));
                }
            }
            let counter = vault.account(account.id).and_then(|stored| stored.credential.counter());
            if let Some(counter) = counter.filter(|&counter| Some(counter) > account.credential.counter()) {
                output::note(&t!("cli-counter-continues", counter = counter.to_string()));
            }
            if status.may_be_added() {
                output::note(&t!("added", title = account.full_title()));
                added.push(vault.account(account.id).unwrap_or(account));
            } else if self.replace {
                added.extend(status.twin().and_then(|twin| vault.account(twin)));
            }
            vault.account(account.id).into_iter().for_each(output::warn_of_doubt);
        }
        self.report(&added, reply.as_ref(), session)
    }

    /// A two-step reply is given only now, so that the site never has a key that we failed to save.
    fn report(&self, accounts: &[&Account], reply: Option<&SecretText>, session: &Session) -> Outcome {
        if reply.is_some() {
            output::note(&t!("two-step-type-it"));
        }
        let describe = |&account| Added { account: AccountJson::new(account, false), two_step_reply: reply };
        let added: Vec<_> = accounts.iter().map(describe).collect();
        match reply {
            _ if session.json && self.replace => output::json(&added.first()),
            _ if session.json => output::json(&added),
            Some(reply) => output::line(reply.expose()),
            None => Ok(()),
        }
    }

    /// The account that is to get the one new key, by the options or by the user's answer.
    fn to_replace(&self, vault: &Vault, incoming: &[Account], session: &Session) -> Outcome<Option<Id>> {
        let namesake = match incoming {
            [account] if self.replace && new_account::namesakes(vault, account).len() > 1 => {
                let words = t!("cli-replace-several", title = account.full_title());
                return Err(Failure::new(Status::NoSingleMatch, words));
            }
            [account] if !self.keep_both => new_account::namesake(vault, account),
            _ if self.replace => return Err(Failure::new(Status::Usage, t!("cli-replace-one"))),
            _ => None,
        };
        let Some(namesake) = namesake else { return Ok(None) };
        let title = namesake.full_title();
        let replaces = if self.replace {
            true
        } else if std::io::stdin().is_terminal() && !session.json {
            ask(&t!("cli-replace-question", title = title))
        } else {
            output::warn(&t!("cli-kept-both", title = title));
            false
        };
        Ok(replaces.then_some(namesake.id))
    }

    fn text(&self) -> Outcome<SecretText> {
        let words: Vec<_> = self.words.iter().map(SecretText::expose).collect();
        if words != ["-"] {
            // A key typed in groups, without quotes, arrives as several arguments.
            return Ok(words.join(" ").into());
        }
        if std::io::stdin().is_terminal() {
            return read_secret(None, &t!("cli-prompt-key"), &t!("intake-empty"));
        }
        let bytes = files::read_from(std::io::stdin(), Path::new("-"), 0, intake::LARGEST_FILE)?;
        Ok(text::decode(&bytes).ok_or(intake::Error::Refusal(crate::formats::Refusal::NotUtf8))?)
    }

    /// With the reply to type at the site, for a two-step link.
    fn read_accounts(&self, text: SecretText, patch: &Patch) -> Outcome<(Vec<Account>, Option<SecretText>)> {
        let mut key_problem = None;
        let has_lines = text::lines(text::trim(text.expose())).nth(1).is_some();
        let is_recovery_codes = || {
            has_lines && !self.force && intake::read(&[Input::Text(text.clone())]).recovery_codes.is_some()
        };
        if !intake::is_link(text.expose()) && (self.hex || !is_recovery_codes()) {
            match self.read_key(text.expose(), patch) {
                Ok(account) => return Ok((vec![account], None)),
                Err(problem) if self.hex => return Err(problem.into()),
                Err(problem) => key_problem = Some(problem),
            }
        }
        if self.hex {
            return Err(Failure::new(Status::Usage, t!("cli-hex-with-link")));
        }
        let mut found = intake::read(&[Input::Text(text)]);
        if let Some(two_step) = found.two_step() {
            let Finished { account, reply } = two_step?.finish()?;
            return Ok((vec![account], Some(reply)));
        }
        match (found.refusal(), key_problem) {
            (Some(_), Some(problem)) if !has_lines => return Err(problem.into()),
            (Some(refusal), _) => return Err(Failure::failed(refusal)),
            (None, _) => {}
        }
        // The options may yet settle a doubt about an account.
        let accounts = std::mem::take(&mut found.batch.accounts);
        super::import::warn_of_skipped(&found);
        found.warnings().iter().for_each(|warning| output::warn(warning));
        Ok((accounts, None))
    }

    fn read_key(&self, text: &str, patch: &Patch) -> Result<Account, crate::formats::Error> {
        let kind = match self.kind {
            Some(Kind::Motp) => account::Kind::Motp,
            _ if patch.parameters.counter.is_some() => account::Kind::Hotp,
            _ => account::Kind::Totp,
        };
        key::typed(text, self.hex, Recipe::of(kind))
    }

    fn apply_options(&self, account: &mut Account, mut patch: Patch) -> Outcome {
        if self.kind == Some(Kind::Ocra) && patch.suite.is_none() {
            return Err(Failure::new(Status::Usage, t!("cli-suite-needed")));
        }
        account.doubt.take_if(|doubt| self.kind.is_some() && *doubt == Doubt::TakenForSteam);
        let old = &account.credential;
        let kind = self.kind.or(patch.suite.as_ref().map(|_| Kind::Ocra)).map(account::Kind::from);
        if let (Some(kind), Some(secret)) = (kind.filter(|&kind| kind != old.kind()), old.secret()) {
            let mut recipe =
                Recipe { suite: patch.suite.clone(), pin: old.pin().cloned(), ..Recipe::of(kind) };
            // The fixed parameters of Steam and its like say nothing about another kind's.
            if old.kind() != account::Kind::Steam && !old.takes_pin() {
                recipe.parameters = old.parameters();
            }
            account.credential = Credential::new(secret.clone(), recipe)?;
        }
        let Parameters { algorithm, digits, period, counter } = std::mem::take(&mut patch.parameters);
        let none = Parameters::default();
        // As in a link, a parameter that the kind does not have is passed over.
        for one in [
            Parameters { algorithm, ..none },
            Parameters { digits, ..none },
            Parameters { period, ..none },
            Parameters { counter, ..none },
        ] {
            if let Err(error) = account.credential.set_parameters(one) {
                output::warn(&error.to_string());
                // Unless it is one that the kind fixes at another value.
                if let account::Error::NoSuchParameter {
                    parameter: name @ ("algorithm" | "digits" | "period"),
                    kind,
                } = error
                    && matches!(kind, account::Kind::Steam | account::Kind::Motp | account::Kind::Yandex)
                {
                    account.doubt = Some(Doubt::setting(name));
                }
            }
        }
        Ok(patch.apply(account)?)
    }
}
