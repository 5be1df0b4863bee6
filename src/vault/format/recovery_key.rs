//! The printable way into a vault whose password is forgotten.

use std::sync::LazyLock;

use data_encoding::{Encoding, Specification};

use crate::util::secret::{Secret, SecretText};
use crate::util::text;
use crate::vault::Error;

const LENGTH: usize = 20;
const GROUP: usize = 4;

/// Crockford's base32, which has no letters that handwriting confuses with 0 and 1.
static ALPHABET: LazyLock<Encoding> = LazyLock::new(|| {
    let mut alphabet = Specification::new();
    alphabet.symbols.push_str("0123456789ABCDEFGHJKMNPQRSTVWXYZ");
    alphabet.translate.from.push_str("abcdefghjkmnpqrstvwxyzOoIiLl");
    alphabet.translate.to.push_str("ABCDEFGHJKMNPQRSTVWXYZ001111");
    alphabet.encoding().expect("the alphabet has 32 distinct symbols")
});

#[derive(Debug, Clone, PartialEq)]
pub struct RecoveryKey(pub(in crate::vault) Secret);

impl RecoveryKey {
    pub fn random() -> Self {
        Self(Secret::random(LENGTH))
    }

    /// Reads a key as typed, or finds it on a line of the sheet that it was saved in.
    pub fn parse(text: &str) -> Result<Self, Error> {
        // A sentence can have 32 letters by chance, so a line in the printed form goes first.
        let printed = text.split_whitespace().filter(|word| word.matches('-').count() == 7);
        let mut candidates = printed.chain([text]).chain(text::lines(text));
        candidates.find_map(Self::decode).ok_or(Error::MalformedRecoveryKey)
    }

    fn decode(text: &str) -> Option<Self> {
        let symbols = SecretText::from(text.chars().filter(|c| c.is_alphanumeric()).collect::<String>());
        let secret = Secret::from(ALPHABET.decode(symbols.expose().as_bytes()).ok()?);
        (secret.expose().len() == LENGTH).then_some(Self(secret))
    }

    /// Eight groups of four, joined by hyphens.
    pub fn printed(&self) -> SecretText {
        let symbols = SecretText::from(ALPHABET.encode(self.0.expose()));
        let symbols = symbols.expose();
        let groups: Vec<_> = (0..symbols.len()).step_by(GROUP).map(|at| &symbols[at..at + GROUP]).collect();
        groups.join("-").into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PRINTED: &str = "0123-4567-89AB-CDEF-GHJK-MNPQ-RSTV-WXYZ";

    #[test]
    fn a_key_is_read_however_it_was_copied_down() {
        for text in [
            PRINTED,
            "ol23 4567 89ab cdef\nghjk mnpq rstv wxyz\n",
            "OI23–4567–89AB–CDEF–GHJK–MNPQ–RSTV–WXYZ",
            "Keep this sheet somewhere safe and dry.\r\n\r\n0123-4567-89AB-CDEF-GHJK-MNPQ-RSTV-WXYZ\r\n",
        ] {
            assert_eq!(RecoveryKey::parse(text).unwrap().printed().expose(), PRINTED);
        }
    }

    #[test]
    fn a_missing_group_is_named_as_such() {
        assert!(matches!(RecoveryKey::parse(&PRINTED[5..]), Err(Error::MalformedRecoveryKey)));
    }
}
