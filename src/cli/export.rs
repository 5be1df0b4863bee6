//! `export`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use serde_json::json;

use super::failure::{Failure, Outcome, Status};
use super::output;
use super::prompt::read_new_password;
use super::session::Session;
use crate::app::AccountList;
use crate::app::secret_file::{self, Existing};
use crate::formats::export;
use crate::util::secret::SecretText;
use crate::util::{files, text};

#[derive(Args)]
pub struct Export {
    /// Export only the accounts that match these words
    #[arg(value_name = "QUERY")]
    words: Vec<String>,
    #[arg(long, required_unless_present = "app")]
    format: Option<Format>,
    /// Write what this phone app takes whole, in place of --format; encrypted unless you say --plaintext
    #[arg(long = "for", value_name = "APP", conflicts_with = "format", ignore_case = true)]
    app: Option<PhoneApp>,
    /// Only the accounts that the phone lacks; see `countersign phone`
    #[arg(long)]
    missing: bool,
    /// With --missing, also counter-based accounts, which repeat codes if both devices are used
    #[arg(long, requires = "missing")]
    with_counters: bool,
    /// The file to create; "-" is standard output
    #[arg(long, value_name = "FILE")]
    output: PathBuf,
    /// Read a password for the new file from this one
    #[arg(long, value_name = "FILE")]
    export_password_file: Option<PathBuf>,
    /// Agree to a file that holds the keys unencrypted
    #[arg(long)]
    plaintext: bool,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// An encrypted backup of every kind of account
    Countersign,
    /// An encrypted Aegis vault
    Aegis,
    /// An unencrypted Aegis vault
    AegisPlain,
    /// A 2FAS backup, encrypted unless you say --plaintext
    #[value(name = "2fas")]
    TwoFas,
    /// A list of otpauth links
    Otpauth,
    /// Google Authenticator's transfer links
    Google,
    /// An HTML page of QR codes to print
    Sheet,
}

#[derive(Clone, Copy, ValueEnum)]
enum PhoneApp {
    Aegis,
    #[value(name = "2fas")]
    TwoFas,
    Ente,
    Proton,
    Bitwarden,
    Stratum,
    Google,
}

impl From<PhoneApp> for export::Format {
    fn from(app: PhoneApp) -> Self {
        match app {
            PhoneApp::Aegis => Self::Aegis,
            PhoneApp::TwoFas => Self::TwoFas,
            PhoneApp::Ente => Self::Ente,
            PhoneApp::Proton => Self::Proton,
            PhoneApp::Bitwarden => Self::Bitwarden,
            PhoneApp::Stratum => Self::Stratum,
            PhoneApp::Google => Self::Google,
        }
    }
}

impl Export {
    pub fn run(&self, session: &Session) -> Outcome {
        let (format, encrypted) = self.choice()?;
        let to_stdout = self.output == *"-";
        if to_stdout && session.json {
            return Err(Failure::new(Status::Usage, t!("cli-export-json-and-stdout")));
        }
        if files::is_same_file(&self.output, session.app.store.path()) {
            return Err(Failure::failed(t!("cli-export-over-vault")));
        }
        if !to_stdout && !self.force && self.output.exists() {
            return Err(Failure::failed(t!("cli-export-exists", path = text::path(&self.output))));
        }
        let vault = session.open_to_reveal(true)?;
        let query = self.words.join(" ");
        let mut matches = AccountList::of(&vault).search(&query, |account| !account.trashed);
        if matches.is_empty() && !self.words.is_empty() {
            let near = AccountList::of(&vault).near_misses(&query, |_| true);
            return Err(Failure::new(Status::NoSingleMatch, super::query::no_match(&near)));
        }
        let mut counting = Vec::new();
        if self.missing {
            let comparison = super::phone::compare(&vault)?;
            matches.retain(|account| account.credential.gives_code() && !comparison.is_on_phone(account.id));
            if matches.is_empty() {
                return Err(Failure::failed(t!("phone-has-all")));
            }
            for (_, theirs) in comparison.differing() {
                output::warn(&format!("{}: {}", theirs.full_title(), t!("phone-differing")));
            }
            counting.extend(
                matches.extract_if(.., |it| it.credential.counter().is_some() && !self.with_counters),
            );
        }
        let mut plan = format.plan(matches);
        plan.left_out
            .extend(counting.into_iter().map(|account| (account, export::LeftOutReason::CountsHere)));
        for (account, reason) in &plan.left_out {
            output::warn(&t!("export-left-out", title = account.full_title(), reason = reason.to_string()));
        }
        let warnings = plan.losses();
        warnings.iter().for_each(|warning| output::warn(warning));
        let password = (encrypted && !plan.held.is_empty()).then(|| self.password(session)).transpose()?;
        let bytes = session.app.export(&vault, &plan, password.as_ref(), session).map_err(Failure::failed)?;
        if to_stdout {
            return output::raw(bytes.expose());
        }
        let existing = if self.force { Existing::Replace } else { Existing::Keep };
        secret_file::write(vault.store(), &self.output, bytes.expose(), existing)?;
        let skipped = plan.left_out.iter().map(|(account, reason)| {
            json!({ "id": account.id, "entry": account.full_title(), "reason": reason.to_string() })
        });
        let count = plan.held.len();
        let skipped = skipped.collect::<Vec<_>>();
        let report = json!({
            "path": self.output.to_string_lossy(),
            "exported": count,
            "skipped": skipped,
            "warnings": warnings,
            "encrypted": encrypted,
        });
        let done = [
            Some(t!("exported", count = count, path = text::path(&self.output))),
            format.import_hint(encrypted),
        ];
        session.done(&report, &done.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }

    /// With whether the file is to be encrypted.
    fn choice(&self) -> Outcome<(export::Format, bool)> {
        let has_password = self.export_password_file.is_some();
        let may_encrypt =
            |format: export::Format| (format, format.can_be_encrypted() && (has_password || !self.plaintext));
        let (format, encrypted) = match (self.app, self.format) {
            (Some(app), _) => may_encrypt(app.into()),
            (_, Some(Format::Countersign) | None) => (export::Format::Countersign, true),
            (_, Some(Format::Aegis)) => (export::Format::Aegis, true),
            (_, Some(Format::AegisPlain)) => (export::Format::Aegis, false),
            (_, Some(Format::TwoFas)) => may_encrypt(export::Format::TwoFas),
            (_, Some(Format::Otpauth)) => (export::Format::Otpauth, false),
            (_, Some(Format::Google)) => (export::Format::Google, false),
            (_, Some(Format::Sheet)) => (export::Format::Sheet, false),
        };
        match (encrypted, self.plaintext) {
            (false, false) if self.app.is_some() => {
                Err(Failure::new(Status::Usage, t!("cli-export-app-needs-plaintext")))
            }
            (false, false) => Err(Failure::new(Status::Usage, t!("cli-export-needs-plaintext"))),
            (false, true) if has_password => {
                output::warn(&t!("cli-export-password-unused"));
                Ok((format, false))
            }
            (true, true) if !has_password => {
                output::warn(&t!("cli-export-plaintext-unused"));
                Ok((format, true))
            }
            _ => Ok((format, encrypted)),
        }
    }

    fn password(&self, session: &Session) -> Outcome<SecretText> {
        let missing = if self.format == Some(Format::TwoFas) || self.app.is_some() {
            t!("cli-export-password-needed")
        } else {
            t!("cli-export-must-have-password")
        };
        let file = self.export_password_file.as_deref();
        // Our own format is as strong as the vault, so a script may use one password for both.
        if self.format == Some(Format::Countersign) && file.is_none() && session.password_file.is_some() {
            return session.password(&missing);
        }
        Ok(read_new_password(file, &t!("cli-prompt-export-password"), &missing)?.text().clone())
    }
}
