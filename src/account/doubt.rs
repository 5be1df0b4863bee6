//! Why an account may give wrong codes. It stays on the account until the user says that the codes work.

use serde::{Deserialize, Serialize};

use super::{Account, Kind};
use crate::util::text;

const FEWEST_KEY_BITS: usize = 80;
/// Mobile-OTP's keys are sixteen hex digits.
const FEWEST_MOTP_KEY_BITS: usize = 64;
/// In base32, of FortiToken's activation codes, and of one real 80-bit key in 32,768.
const FORTITOKEN_START: &str = "EEA";

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Doubt {
    #[error("{}", t!("doubt-short-key", bits = bits.to_string()))]
    ShortKey { bits: usize },
    #[error("{}", t!("doubt-fortitoken"))]
    FortiToken,
    #[error("{}", t!("doubt-may-be-steam"))]
    MayBeSteam,
    #[error("{}", t!("doubt-may-be-hex"))]
    MayBeHex,
    #[error("{}", t!("doubt-taken-for-steam"))]
    TakenForSteam,
    #[error("{}", t!("doubt-taken-for-hex"))]
    TakenForHex,
    /// The source has this setting, and we may not treat it as its author does.
    #[error("{}", t!("doubt-setting", name = text::excerpt(name, 40)))]
    Setting { name: String },
    #[error("{}", t!("doubt-twice"))]
    Twice,
    #[error("{}", t!("doubt-uneven"))]
    Uneven,
    #[error("{}", t!("doubt-words"))]
    Words,
    #[error("{}", t!("doubt-odd-length"))]
    OddLength,
    #[error("{}", t!("doubt-may-be-cut"))]
    MayBeCut,
    /// A doubt from a later release.
    #[error("{}", t!("doubt-other"))]
    #[serde(other)]
    Other,
}

impl Account {
    /// Looks at a new account for a doubt. One that came from its source stays.
    pub fn review_doubt(&mut self) {
        self.doubt.take_if(|doubt| {
            matches!(doubt, Doubt::ShortKey { .. } | Doubt::FortiToken | Doubt::MayBeSteam | Doubt::MayBeHex)
        });
        self.doubt = self.doubt.take().or_else(|| Doubt::about(self));
    }

    /// Its doubt, in a sentence that names it.
    pub fn doubt_with_title(&self) -> Option<String> {
        let doubt = self.doubt.as_ref()?.to_string();
        Some(t!("doubt-about", title = text::excerpt(&self.full_title(), 100), doubt = doubt))
    }
}

impl Doubt {
    pub fn setting(name: &str) -> Self {
        Self::Setting { name: name.into() }
    }

    /// Whether the text is more likely something else than a key.
    pub fn is_probably_no_key(&self) -> bool {
        matches!(self, Self::FortiToken | Self::Words)
    }

    /// What the account itself shows, wherever it came from.
    pub fn about(account: &Account) -> Option<Self> {
        let credential = &account.credential;
        let kind = account.credential.kind();
        if !credential.gives_code() && kind != Kind::Ocra {
            return None;
        }
        let secret = credential.portable_secret().or_else(|| credential.secret().cloned())?;
        let key = secret.expose();
        let bits = 8 * secret.expose().len();
        let title = if account.issuer.is_empty() { &account.name } else { &account.issuer };
        let has_five_digits = credential.parameters().digits.is_some_and(|digits| digits.get() == 5);
        // One hex key in 100,000 is valid base32 as well, and no real base32 key of this length is hex.
        let is_hex = || {
            let spelled = secret.to_base32();
            spelled.expose().bytes().all(|symbol| symbol.is_ascii_hexdigit())
                && key.iter().any(|&byte| byte != key[0])
        };
        if bits < if kind == Kind::Motp { FEWEST_MOTP_KEY_BITS } else { FEWEST_KEY_BITS } {
            Some(Self::ShortKey { bits })
        } else if bits == FEWEST_KEY_BITS && secret.to_base32().expose().starts_with(FORTITOKEN_START) {
            Some(Self::FortiToken)
        } else if matches!(kind, Kind::Totp | Kind::Hotp) && title.eq_ignore_ascii_case("steam")
            || kind == Kind::Totp && has_five_digits
        {
            Some(Self::MayBeSteam)
        } else {
            is_hex().then_some(Self::MayBeHex)
        }
    }
}
