//! How a command gets into the vault.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use super::failure::{Failure, Outcome, quoted};
use super::prompt::{PROMPT_ATTEMPTS, has_terminal, read_secret};
use super::{Options, output};
use crate::app::{self, App, Settings};
use crate::services::http;
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::{self, Opener, Reason, Vault};

pub struct Session {
    pub app: App,
    pub json: bool,
    pub password_file: Option<PathBuf>,
    /// What that file held, since it may be a pipe.
    given_password: RefCell<Option<SecretText>>,
}

/// Whoever can run a command can read the keyring, so commands ask for the password only to show a secret.
impl app::Authority for Session {}

impl Session {
    pub fn new(options: &Options) -> Outcome<Self> {
        // An empty variable counts as unset, which clap would call an error.
        let or_variable = |given: &Option<PathBuf>, name| {
            given
                .clone()
                .or_else(|| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from))
        };
        Ok(Self {
            app: App::new(or_variable(&options.vault, "COUNTERSIGN_VAULT").as_deref())?,
            json: options.json,
            password_file: or_variable(&options.password_file, "COUNTERSIGN_PASSWORD_FILE"),
            given_password: RefCell::default(),
        })
    }

    pub fn settings(&self) -> Settings {
        self.app.load_settings().0
    }

    /// `--ca-file` takes the place of the one in the settings.
    pub fn http_options(&self, ca_file: Option<&Path>) -> http::Options {
        let usual = self.app.http_options(&self.settings());
        http::Options { ca_file: ca_file.map(PathBuf::from).or(usual.ca_file), ..usual }
    }

    /// The vault's password, from the password file if there is one, else from the terminal.
    pub fn password(&self, if_missing: &str) -> Outcome<SecretText> {
        if let Some(password) = self.given_password.borrow().clone() {
            return Ok(password);
        }
        let password = read_secret(self.password_file.as_deref(), &t!("cli-prompt-password"), if_missing)?;
        self.given_password.replace(self.password_file.as_ref().map(|_| password.clone()));
        Ok(password)
    }

    /// For a process that lives on, and has to hold no secret once it is locked.
    pub fn forget_password(&self) {
        self.given_password.take();
    }

    /// By password file, else device key, else prompt.
    pub fn open(&self) -> Outcome<Vault> {
        if self.password_file.is_none() {
            match self.app.unlock_by_device(&self.app.store.read()?) {
                Ok(Some(vault)) => {
                    if has_terminal() && self.app.is_password_due(&vault) {
                        output::note(&t!("cli-password-reminder"));
                    }
                    return Ok(tell_report(vault));
                }
                Ok(None) => {}
                Err(app::Error::Desktop(error)) => output::warn(&error.to_string()),
                Err(error) => return Err(error.into()),
            }
        }
        self.open_by_password(&t!("cli-password-needed"))
    }

    /// Only if a password file or the device key does it.
    pub fn open_without_asking(&self) -> Option<Vault> {
        if self.password_file.is_some() {
            return self.open().ok();
        }
        self.app.unlock_by_device(&self.app.store.read().ok()?).ok()?.map(tell_report)
    }

    /// For showing secrets, where the device key is not enough.
    pub fn open_to_reveal(&self, reveal: bool) -> Outcome<Vault> {
        if reveal { self.open_by_password(&t!("cli-password-needed-to-reveal")) } else { self.open() }
    }

    pub fn open_by_password(&self, if_missing: &str) -> Outcome<Vault> {
        // No point in asking for a password that cannot help.
        self.app.store.read()?;
        let mut attempts_left = if self.password_file.is_some() { 1 } else { PROMPT_ATTEMPTS };
        loop {
            attempts_left -= 1;
            match self.app.unlock(self.password(if_missing)?) {
                Err(app::Error::Vault(
                    error @ (vault::Error::WrongPassword
                    | vault::Error::EarlierPassword { .. }
                    | vault::Error::PasswordChangedElsewhere { .. }),
                )) if attempts_left > 0 => {
                    output::note(Failure::from(error).message());
                }
                result => return Ok(tell_report(result?)),
            }
        }
    }

    /// Works on another vault's `file`: with no password, else with this vault's, else with its own.
    pub fn with_other_vault<T>(
        &self,
        file: &Path,
        its_password: Option<&Path>,
        work: impl Fn(Option<&Opener>) -> Result<T, vault::Error>,
    ) -> Outcome<T> {
        match work(None) {
            Err(vault::Error::OtherKey) => {}
            outcome => return outcome.map_err(Failure::of_other_file),
        }
        let prompt = t!("cli-prompt-file-password", name = text::path(file));
        let if_missing = t!("cli-other-password-needed");
        if its_password.is_none() && self.password_file.is_some() {
            match work(Some(&Opener::Password(self.password(&if_missing)?))) {
                Err(error) if error.is_wrong_secret() => {}
                outcome => return outcome.map_err(Failure::of_other_file),
            }
        }
        work(Some(&Opener::Password(read_secret(its_password, &prompt, &if_missing)?)))
            .map_err(Failure::of_other_file)
    }

    /// Reports a change: as JSON on standard output if that was asked for, and always as a note.
    pub fn done(&self, json: &impl serde::Serialize, note: &str) -> Outcome {
        output::note(note);
        if self.json { output::json(json) } else { Ok(()) }
    }
}

pub fn tell_report(vault: Vault) -> Vault {
    vault.report().sentences().iter().for_each(|sentence| output::note(sentence));
    for file in &vault.report().unmerged {
        let name = if file.is_beside { format!(" {}", quoted(&file.path)) } else { String::new() };
        let command = format!("countersign vault merge{name}");
        let advice = match file.reason {
            Reason::OldPassword(_) => t!("cli-try-merge-if-yours", command = command),
            Reason::OtherVault | Reason::OtherPassword => t!("cli-try-merge", command = command),
        };
        output::warn(&format!("{} {advice}", file.sentence()));
    }
    if !vault.has_recovery_key() {
        output::warn(&format!("{} {}", t!("no-recovery-key"), t!("cli-try-recovery-key")));
    }
    vault
}
