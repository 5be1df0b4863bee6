//! Asking for secrets and consent.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use super::failure::{Failure, Outcome, Status};
use super::output;
use crate::app::{self, ChosenPassword};
use crate::util::files::{self, MIB};
use crate::util::secret::SecretText;
use crate::util::text;

pub const PROMPT_ATTEMPTS: usize = 3;

/// From the file if there is one, else from the terminal.
pub fn read_secret(file: Option<&Path>, prompt: &str, if_missing: &str) -> Outcome<SecretText> {
    let Some(file) = file else {
        #[cfg(unix)]
        let _echo = restore_echo_on_signal();
        let typed = has_terminal().then(|| rpassword::prompt_password(format!("{prompt} ")).ok()).flatten();
        return typed.map(SecretText::from).ok_or_else(|| Failure::new(Status::Password, if_missing));
    };
    read_text_file(file).map_err(|failure| failure.with_status(Status::Password))
}

#[cfg(unix)]
fn restore_echo_on_signal() -> Option<crate::util::signals::Cleanup> {
    use rustix::termios::{OptionalActions, tcgetattr, tcsetattr};
    let terminal = std::fs::File::open("/dev/tty").ok()?;
    let modes = tcgetattr(&terminal).ok()?;
    Some(crate::util::signals::Cleanup::new(move || _ = tcsetattr(&terminal, OptionalActions::Now, &modes)))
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
    let text = decoded.expose();
    Ok(["\r\n", "\n", "\r"].iter().find_map(|end| text.strip_suffix(end)).unwrap_or(text).into())
}

/// Like [`read_secret`], but typed twice, and asked for again if it is too weak.
pub fn read_new_password(file: Option<&Path>, prompt: &str, if_missing: &str) -> Outcome<ChosenPassword> {
    if file.is_some() {
        return Ok(ChosenPassword::from_file(read_secret(file, prompt, if_missing)?)?);
    }
    for _ in 0..PROMPT_ATTEMPTS {
        let password = match ChosenPassword::typed(read_secret(None, prompt, if_missing)?) {
            Err(weak @ app::Error::WeakPassword) => {
                output::note(&weak.to_string());
                continue;
            }
            outcome => outcome?,
        };
        if read_secret(None, &t!("cli-prompt-repeat"), if_missing)? == *password.text() {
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
