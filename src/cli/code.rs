//! `code`.

use std::time::Duration;

use clap::Args;
use serde::Serialize;

use super::failure::{Failure, Outcome, Status};
use super::json::AccountJson;
use super::prompt::read_secret;
use super::query::Query;
use super::session::Session;
use super::{challenge, clipboard_holder, output};
use crate::account::{Account, Id, Patch};
use crate::util::secret::SecretText;
use crate::vault::Vault;

#[derive(Args)]
pub struct Code {
    #[command(flatten)]
    query: Query,
    /// The code at this time instead of now; a counter-based account ignores it
    #[arg(long, value_name = "UNIX_SECONDS")]
    at: Option<u64>,
    /// Wait for the next code if this one has under five seconds left, or was already given with --fresh
    #[arg(long, conflicts_with = "at")]
    fresh: bool,
    /// Also put the code on the clipboard, to be cleared after the time in the settings
    #[arg(long)]
    copy: bool,
    #[command(flatten)]
    ocra: challenge::Options,
}

#[derive(Serialize)]
struct CodeJson<'a> {
    code: &'a SecretText,
    #[serde(skip_serializing_if = "Option::is_none")]
    seconds_left: Option<u64>,
    #[serde(flatten)]
    account: AccountJson<'a>,
}

impl Code {
    pub fn run(&self, session: &Session) -> Outcome {
        let vault = session.open()?;
        let account = self.query.find_for_code(&vault)?;
        if self.ocra.new_challenge {
            return challenge::print_new(account, session.json);
        }
        let challenge = self.ocra.challenge(account)?;
        // Started first, so that a missing clipboard does not cost a counter value.
        let holder = self
            .copy
            .then(|| clipboard_holder::Holder::start(session.settings().clipboard_seconds))
            .transpose()?;
        let id = account.id;
        let pin = self.ask_for_pin(account)?;
        let (mut vault, time) = match self.at {
            _ if self.fresh => await_fresh_code(session, vault.clone(), id)?,
            at => (vault.clone(), at.unwrap_or_else(|| session.app.code_time())),
        };
        let mut account = vault.require(id)?.clone();
        if let Some(pin) = pin {
            // The first PIN that is given is kept. A later one counts for this code only.
            if account.credential.lacks_pin() {
                vault = vault.edit(id, &Patch { pin: Some(pin.clone()), ..Patch::default() })?;
                output::note(&t!("cli-pin-kept"));
            }
            account.credential.set_pin(&pin)?;
        }
        let next = if self.at.is_none() { session.app.next_code(&account, time) } else { None };
        let (vault, code) = match (&challenge, account.code_at(time)) {
            (Some(challenge), _) => session.app.take_response(&vault, id, challenge, Some(time))?,
            (None, Some(code)) => (vault, code),
            (None, None) => session.app.take_code(&vault, id, Some(time))?,
        };
        output::warn_of_doubt(&account);
        if let Some(doubt) = session.settings().clock_doubt()
            && self.at.is_none()
        {
            output::warn(&format!("{doubt} {}", t!("cli-try-clock")));
        }
        let account = vault.account(id).unwrap_or(&account);
        if session.json {
            let seconds_left =
                account.credential.parameters().period.map(|period| period.remaining(account.clock(time)));
            output::json(&CodeJson { code: &code, seconds_left, account: AccountJson::new(account, false) })?;
        } else {
            output::line(code.expose())?;
        }
        if let Some(holder) = holder {
            holder.copy(&code, next)?;
            vault.note_use(account.id);
        }
        Ok(())
    }

    fn ask_for_pin(&self, account: &Account) -> Outcome<Option<SecretText>> {
        let file = self.ocra.pin_file.as_deref();
        let credential = &account.credential;
        let is_needed = credential.takes_pin() && (file.is_some() || credential.lacks_pin());
        is_needed.then(|| read_secret(file, &t!("cli-prompt-pin"), &t!("cli-account-pin-needed"))).transpose()
    }
}

/// Returns a time whose code is ours alone, and the vault as it is by then.
fn await_fresh_code(session: &Session, mut vault: Vault, id: Id) -> Outcome<(Vault, u64)> {
    loop {
        let time = session.app.code_time();
        let account = vault.require(id)?;
        if account.trashed {
            return Err(Failure::new(Status::NoSingleMatch, t!("cli-match-is-in-trash")));
        }
        let Some(wait) = session.app.claim_code(account, time)? else { return Ok((vault, time)) };
        output::note(&t!("cli-waiting-for-fresh", seconds = wait));
        // By the wall clock, which goes on while the computer sleeps.
        while (time..time + wait).contains(&session.app.code_time()) {
            std::thread::sleep(Duration::from_millis(50));
        }
        session.app.apply_settings(&session.settings());
        vault = vault.reload()?.unwrap_or(vault);
    }
}
