//! The TI-84 Plus CE: TInyAuth keyfiles, credential packets and the login check, and the serial bridge.

mod appvar;
pub mod bridge;
pub mod check;
mod keyfile;
pub mod packet;
#[cfg(test)]
mod tests;

use self::appvar::Variable;
use crate::account::{self, Account, Credential, Keyfile};
use crate::util::secret::{Secret, SecretText};

const ISSUER: &str = "TInyAuth";
/// In one group or bundle.
pub const MOST_KEYFILES: usize = 1000;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("keyfile-foreign"))]
    NotAKeyfile,
    #[error("{}", t!("keyfile-truncated"))]
    Truncated,
    #[error("{}", t!("keyfile-bad-checksum"))]
    BadChecksum,
    #[error("{}", t!("keyfile-malformed"))]
    Malformed,
    #[error("{}", t!("keyfile-bad-hash"))]
    BadHash,
    #[error("{}", t!("keyfile-password-required"))]
    PasswordRequired,
    #[error("{}", t!("keyfile-decrypt-failed"))]
    DecryptFailed,
    #[error("{}", t!("keyfile-too-large"))]
    TooLarge,
    #[error("{}", t!("keyfile-bad-packet"))]
    BadPacket,
    #[error("{}", t!("keyfile-bad-code"))]
    BadCode,
    #[error("{}", t!("keyfile-link-broken"))]
    LinkBroken,
    #[error("{}", t!("keyfile-link-unfit"))]
    LinkUnfit,
    #[error(transparent)]
    Account(#[from] account::Error),
}

/// Whether bytes are a calculator's file or a raw keyfile, whole or not.
pub fn recognises(bytes: &[u8]) -> bool {
    appvar::recognises(bytes) || keyfile::recognises(bytes)
}

/// Each keyfile among a file's variables, with its name, as a file of its own.
pub fn split(bytes: &[u8]) -> Result<Vec<(String, Secret)>, Error> {
    if !appvar::recognises(bytes) {
        let raw = keyfile::recognises(bytes).then(|| vec![(String::new(), bytes.to_vec().into())]);
        return raw.ok_or(Error::NotAKeyfile);
    }
    let alone = |Variable { name, contents }| Ok((name.clone(), appvar::write(&name, contents)?));
    appvar::read(bytes, &keyfile::PREFIXES)?.into_iter().take(MOST_KEYFILES + 1).map(alone).collect()
}

/// The first keyfile in a file.
pub fn read(bytes: &[u8], password: Option<&SecretText>) -> Result<Account, Error> {
    let Variable { name, contents } = if appvar::recognises(bytes) {
        appvar::read(bytes, &keyfile::PREFIXES)?.into_iter().next().ok_or(Error::NotAKeyfile)?
    } else {
        Variable { name: String::new(), contents: bytes }
    };
    let keyfile = keyfile::read(contents, password.filter(|password| !password.is_empty()))?;
    let name = if name.is_empty() { keyfile.user.to_string() } else { name };
    Ok(Account::new(ISSUER, &name, Credential::Keyfile(keyfile))?)
}

/// An `.8xv` file, encrypted unless the password is empty.
pub fn write(name: &str, keyfile: &Keyfile, password: &SecretText) -> Result<Secret, Error> {
    appvar::write(&variable_name(name), keyfile::write(keyfile, password)?.expose())
}

/// The calculator takes up to eight letters and digits, starting with a letter.
pub fn variable_name(name: &str) -> String {
    let symbols = name.chars().filter(char::is_ascii_alphanumeric).skip_while(char::is_ascii_digit);
    Some(symbols.take(8).collect::<String>())
        .filter(|name| !name.is_empty())
        .unwrap_or_else(|| "TInyKF".into())
}
