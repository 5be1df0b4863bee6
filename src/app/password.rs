//! New passwords, for the vault and for exports.

use super::Error;
use crate::desktop::APP_ID;
use crate::util::secret::SecretText;
use crate::vault;

/// Below this, about a million guesses find a password.
pub const LEAST_STRENGTH: u8 = 2;

/// From 0, guessed at once, to 4.
pub fn strength(password: &SecretText) -> u8 {
    zxcvbn::zxcvbn(password.expose(), &[APP_ID]).score().into()
}

/// A password that is fit to protect something new.
#[derive(Debug, Clone)]
pub struct ChosenPassword(SecretText);

impl ChosenPassword {
    pub fn typed(password: SecretText) -> Result<Self, Error> {
        let chosen = Self::from_file(password)?;
        if strength(&chosen.0) < LEAST_STRENGTH { Err(Error::WeakPassword) } else { Ok(chosen) }
    }

    /// A script's password is its author's business, so it may be weak.
    pub fn from_file(password: SecretText) -> Result<Self, Error> {
        if password.is_empty() { Err(vault::Error::EmptyPassword.into()) } else { Ok(Self(password)) }
    }

    pub fn text(&self) -> &SecretText {
        &self.0
    }
}
