//! How a command gets into the vault, and how it asks for secrets and consent.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use super::failure::{Failure, Outcome, Status};
use super::{Options, output};
use crate::app::{self, App, Settings};
use crate::files::{self, MIB};
use crate::secret::SecretText;
use crate::services::http;
use crate::text;
use crate::vault::{self, Vault};

pub const PROMPT_ATTEMPTS: usize = 3;

pub struct Session {
    pub app: App,
    pub json: bool,
    pub password_file: Option<PathBuf>,
}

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
        })
    }

    pub fn settings(&self) -> Settings {
        let (settings, warning) = self.app.load_settings();
        warning.iter().for_each(|warning| output::warn(warning));
        settings
    }

    /// `--ca-file` takes the place of the one in the settings.
    pub fn http_options(&self, ca_file: Option<&Path>) -> http::Options {
        let usual = self.app.http_options(&self.settings());
        http::Options { ca_file: ca_file.map(PathBuf::from).or(usual.ca_file), ..usual }
    }

    /// By password file, else device key, else prompt.
    pub fn open(&self) -> Outcome<Vault> {
        if self.password_file.is_none() {
            match self.app.unlock_by_device(&self.app.store.read()?) {
                Ok(Some(vault)) => {
                    if has_terminal()
                        && self.app.password_due_at(&vault).is_some_and(|due| due <= self.app.now())
                    {
                        output::note(&t!("cli-password-reminder"));
                    }
                    return Ok(tell_news(vault));
                }
                Ok(None) => {}
                Err(app::Error::Desktop(error)) => output::warn(&error.to_string()),
                Err(error) => return Err(error.into()),
            }
        }
        self.open_by_password(&t!("cli-password-needed"))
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
            let password =
                read_secret(self.password_file.as_deref(), &t!("cli-prompt-password"), if_missing)?;
            match self.app.unlock(password) {
                Err(app::Error::Vault(
                    error @ (vault::Error::WrongPassword | vault::Error::PasswordChangedElsewhere { .. }),
                )) if attempts_left > 0 => {
                    output::note(&error.to_string());
                }
                result => return Ok(tell_news(result?)),
            }
        }
    }

    /// Reports a change: as JSON on standard output if that was asked for, and always as a note.
    pub fn done(&self, json: &impl serde::Serialize, note: &str) -> Outcome {
        output::note(note);
        if self.json { output::json(json) } else { Ok(()) }
    }
}

fn tell_news(vault: Vault) -> Vault {
    vault.news().sentences().iter().for_each(|sentence| output::note(sentence));
    vault
        .news()
        .locked_sentences()
        .for_each(|sentence| output::warn(&format!("{sentence} {}", t!("cli-try-merge"))));
    vault
}

/// From the file if there is one, else from the terminal.
pub fn read_secret(file: Option<&Path>, prompt: &str, if_missing: &str) -> Outcome<SecretText> {
    let Some(file) = file else {
        let typed = has_terminal().then(|| rpassword::prompt_password(format!("{prompt} ")).ok()).flatten();
        return typed.map(SecretText::from).ok_or_else(|| Failure::new(Status::Password, if_missing));
    };
    read_text_file(file).map_err(|failure| failure.with_status(Status::Password))
}

/// From the file if there is one, else from standard input, with a prompt if that is a terminal.
pub fn read_given(file: Option<&Path>, prompt: &str) -> Outcome<SecretText> {
    match file {
        None if io::stdin().is_terminal() => read_secret(None, prompt, &t!("cli-cancelled")),
        file => read_text_file(file.filter(|&file| file != "-").unwrap_or(Path::new(files::STANDARD_INPUT))),
    }
}

/// Without its last line end.
pub fn read_text_file(file: &Path) -> Outcome<SecretText> {
    let decoded = text::decode(&files::read(file, MIB)?);
    let decoded =
        decoded.ok_or_else(|| Failure::failed(t!("cli-secret-not-text", path = text::path(file))))?;
    let text = decoded.text.expose();
    Ok(["\r\n", "\n", "\r"].iter().find_map(|end| text.strip_suffix(end)).unwrap_or(text).into())
}

/// Like [`read_secret`], but typed twice.
pub fn read_new_password(file: Option<&Path>, if_missing: &str) -> Outcome<SecretText> {
    for _ in 0..PROMPT_ATTEMPTS {
        let password = read_secret(file, &t!("cli-prompt-new-password"), if_missing)?;
        if password.is_empty() {
            return Err(vault::Error::EmptyPassword.into());
        }
        if file.is_some() || read_secret(None, &t!("cli-prompt-repeat"), if_missing)? == password {
            return Ok(password);
        }
        output::note(&t!("password-mismatch"));
    }
    Err(Failure::new(Status::Password, t!("cli-cancelled")))
}

/// Standard input may be a pipe that carries a link while the user still sits at the terminal.
pub fn has_terminal() -> bool {
    io::stdin().is_terminal() || io::stderr().is_terminal()
}

pub fn ensure_can_ask(yes: bool) -> Outcome {
    if yes || io::stdin().is_terminal() { Ok(()) } else { Err(Failure::failed(t!("cli-needs-yes"))) }
}

/// Fails unless the user agrees, or `--yes` has.
pub fn confirm(question: &str, yes: bool) -> Outcome {
    ensure_can_ask(yes)?;
    if yes || ask(question) { Ok(()) } else { Err(Failure::failed(t!("cli-cancelled"))) }
}

pub fn ask(question: &str) -> bool {
    // Keys pressed before the question appears are not an answer to it.
    #[cfg(unix)]
    let _ = rustix::termios::tcflush(io::stdin(), rustix::termios::QueueSelector::IFlush);
    let _ = write!(io::stderr(), "{} {} ", output::printable(question), t!("cli-yes-or-no"));
    let mut answer = String::new();
    let _ = io::stdin().read_line(&mut answer);
    t!("cli-yes-words").split(' ').any(|yes| yes == answer.trim().to_lowercase())
}
