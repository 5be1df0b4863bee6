//! `otpauth://` and `steam://` links, as found in the wild rather than as specified.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde::Deserialize;

use super::{Error, key, strip_prefix_ignoring_case};
use crate::account::{Account, Credential, Parameters, Patch};
use crate::otp;
use crate::secret::SecretText;

pub const SCHEME: &str = "otpauth://";
pub const STEAM_SCHEME: &str = "steam://";
const STEAM_ISSUER: &str = "Steam";
const RESERVED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'@');

pub fn read(link: &str) -> Result<Account, Error> {
    if let Some(secret) = strip_prefix_ignoring_case(link, STEAM_SCHEME) {
        let secret = key::from_base32(decode(secret.trim_end_matches('/')).expose())?;
        return Ok(Account::new(STEAM_ISSUER, "", Credential::steam(secret))?);
    }
    let rest = strip_prefix_ignoring_case(link, SCHEME).ok_or(Error::NotALink)?;
    let (path, query) = split_query(rest);
    let (kind, label) = path.split_once('/').unwrap_or((path, ""));
    let query = Query::new(query);
    let (issuer, name) = split_label(decode(label).expose(), query.get("issuer").unwrap_or_default());

    let is = |expected: &str| kind.eq_ignore_ascii_case(expected);
    if !(is("totp") || is("hotp") || is("steam")) {
        return Err(Error::UnsupportedKind);
    }
    let secret = key::from_base32(query.get("secret").unwrap_or_default())?;
    let steam_encoder = query.get("encoder").is_some_and(|encoder| encoder.eq_ignore_ascii_case("steam"));
    let credential = if is("steam") || (is("totp") && (steam_encoder || issuer == STEAM_ISSUER)) {
        Credential::steam(secret)
    } else {
        let algorithm = query.get("algorithm").map(str::parse).transpose()?;
        let digits = query.get("digits").map(str::parse).transpose()?;
        let given = Parameters { algorithm, digits, ..Parameters::default() };
        if is("hotp") {
            let counter = query.get("counter").map(otp::parse_counter).transpose()?;
            Credential::hotp(secret, Parameters { counter, ..given })
        } else {
            let period = query.get("period").map(str::parse).transpose()?;
            Credential::totp(secret, Parameters { period, ..given })
        }
    };
    let mut account = Account::new(&issuer, &name, credential)?;
    if let Some(display) = query.get("codeDisplay").and_then(|json| serde_json::from_str(json).ok()) {
        EnteDisplay::apply(display, &mut account)?;
    }
    Ok(account)
}

/// The link that another authenticator scans, for the kinds that have one.
pub fn write(account: &Account) -> Option<SecretText> {
    let credential = &account.credential;
    if !credential.gives_code() {
        return None;
    }
    let Parameters { algorithm, digits, period, counter } = credential.parameters();
    let issuer = utf8_percent_encode(&account.issuer, RESERVED);
    let name = utf8_percent_encode(&account.name, RESERVED);
    // Without the colon, a colon in the name would be read as the end of an issuer.
    let separator = if account.issuer.is_empty() && !account.name.contains(':') { "" } else { ":" };
    let mut options = if account.issuer.is_empty() { String::new() } else { format!("&issuer={issuer}") };
    options += &format!("&algorithm={}&digits={}", algorithm?, digits?.get());
    options.extend(period.map(|period| format!("&period={}", period.seconds())));
    options.extend(counter.map(|counter| format!("&counter={counter}")));
    let start = format!("{SCHEME}{}/{issuer}{separator}{name}?secret=", credential.kind_name());
    Some([&start, credential.secret()?.to_base32().expose(), &options].concat().into())
}

/// A label may hold a raw question mark, so the query starts at the last one before the first `=`.
fn split_query(rest: &str) -> (&str, &str) {
    let first = rest.find('?').unwrap_or(rest.len());
    let before_values = rest[first..].find(['=', '&']).map_or(rest, |end| &rest[..first + end]);
    before_values.rfind('?').map_or((rest, ""), |at| (&rest[..at], &rest[at + 1..]))
}

pub(super) fn split_label(label: &str, issuer: &str) -> (String, String) {
    let (label, issuer) = (label.trim(), issuer.trim());
    let after_issuer = label.strip_prefix(issuer).and_then(|rest| rest.strip_prefix(':'));
    let (prefix, name) =
        after_issuer.map(|name| (issuer, name)).or(label.split_once(':')).unwrap_or(("", label));
    let issuer = if issuer.is_empty() { prefix } else { issuer };
    (issuer.trim().to_owned(), name.trim().to_owned())
}

pub(super) fn decode(text: &str) -> SecretText {
    let bytes = zeroize::Zeroizing::new(percent_decode_str(text).collect::<Vec<_>>());
    match std::str::from_utf8(&bytes) {
        Ok(text) => text.into(),
        // Older servers escape Latin-1.
        Err(_) => encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0.into_owned().into(),
    }
}

/// The `name=value` pairs of a query, not yet decoded.
pub(super) fn pairs(query: &str) -> impl Iterator<Item = (&str, &str)> {
    let pairs = query.split('&').map(|pair| pair.trim_start_matches("amp;"));
    pairs.map(|pair| pair.split_once('=').unwrap_or((pair, ""))).map(|(name, value)| (name.trim(), value))
}

struct Query<'a>(Vec<(&'a str, SecretText)>);

impl<'a> Query<'a> {
    fn new(query: &'a str) -> Self {
        let form_decode = |value: &str| decode(SecretText::from(value.replace('+', " ")).expose());
        Self(pairs(query).map(|(name, value)| (name, form_decode(value))).collect())
    }

    /// An empty value counts as absent.
    fn get(&self, wanted: &str) -> Option<&str> {
        let values = self.0.iter().filter(|(name, _)| name.eq_ignore_ascii_case(wanted));
        values.map(|(_, value)| value.expose().trim()).find(|value| !value.is_empty())
    }
}

/// What Ente Auth adds to the links that it exports.
#[derive(Default, Deserialize)]
#[serde(default)]
struct EnteDisplay {
    trashed: bool,
    pinned: bool,
    tags: Vec<String>,
}

impl EnteDisplay {
    fn apply(self, account: &mut Account) -> Result<(), Error> {
        if self.trashed {
            return Err(Error::Trashed);
        }
        Ok(Patch { favourite: Some(self.pinned), add_tags: self.tags, ..Patch::default() }.apply(account)?)
    }
}
