//! The parameters of a link.

use percent_encoding::percent_decode_str;

use crate::formats::record::Error;
use crate::util::secret::SecretText;

pub fn decode(text: &str) -> SecretText {
    let bytes: Vec<_> = percent_decode_str(text).collect();
    match std::str::from_utf8(&bytes) {
        Ok(text) => text.into(),
        // Older servers escape Latin-1.
        Err(_) => encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0.into_owned().into(),
    }
}

/// The `name=value` pairs of a query, not yet decoded.
pub fn pairs(query: &str) -> impl Iterator<Item = (&str, &str)> {
    // What is left of an ampersand that was escaped for a page.
    let pairs = query
        .split('&')
        .map(|pair| ["amp;", "#38;", "#x26;"].into_iter().fold(pair, str::trim_start_matches));
    pairs.map(|pair| pair.split_once('=').unwrap_or((pair, ""))).map(|(name, value)| (name.trim(), value))
}

/// Each parameter's name, and its value as written and as decoded.
pub struct Query<'a>(Vec<(&'a str, &'a str, SecretText)>);

impl<'a> Query<'a> {
    pub fn new(query: &'a str) -> Self {
        let form_decode = |value: &str| decode(SecretText::from(value.replace('+', " ")).expose());
        Self(pairs(query).map(|(name, value)| (name, value, form_decode(value))).collect())
    }

    fn named(&self, wanted: &str) -> impl Iterator<Item = &(&'a str, &'a str, SecretText)> {
        self.0.iter().filter(move |(name, ..)| name.eq_ignore_ascii_case(wanted))
    }

    fn values(&self, name: &str) -> impl Iterator<Item = &str> {
        self.named(name).map(|(.., value)| value.expose().trim()).filter(|value| !value.is_empty())
    }

    /// Even without a value.
    pub fn has(&self, name: &str) -> bool {
        self.named(name).next().is_some()
    }

    /// The first value that is not empty, or nothing.
    pub fn get(&self, name: &str) -> &str {
        self.values(name).next().unwrap_or_default()
    }

    /// For a parameter that decides the codes, where two values are one too many.
    pub fn only(&self, name: &'static str) -> Result<&str, Error> {
        let first = self.get(name);
        let agrees = self.values(name).all(|value| value.eq_ignore_ascii_case(first));
        if agrees { Ok(first) } else { Err(Error::Contradiction(name)) }
    }

    /// With what follows a raw ampersand in it, as in `issuer=AT&T`.
    pub fn issuer(&self) -> String {
        let after = self.0.iter().skip_while(|(name, ..)| !name.eq_ignore_ascii_case("issuer")).skip(1);
        let is_rest = |(name, value, _): &&(&str, &str, _)| {
            value.is_empty()
                && name.starts_with(char::is_uppercase)
                && name.len() < 16
                && !name.eq_ignore_ascii_case("steam")
        };
        after.take_while(is_rest).fold(self.get("issuer").into(), |issuer, (name, ..)| {
            let gap = if self.as_written("issuer").ends_with(' ') { " " } else { "" };
            format!("{issuer}{gap}&{gap}{}", decode(name).expose())
        })
    }

    pub fn as_written(&self, name: &str) -> &str {
        self.named(name).map(|&(_, value, _)| value).find(|value| !value.is_empty()).unwrap_or_default()
    }
}
