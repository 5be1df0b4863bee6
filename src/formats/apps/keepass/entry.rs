//! An entry's fields, and the placeholders by which they refer to each other.

use std::collections::HashMap;

use crate::account::LONGEST_LABEL;
use crate::formats::decoding::xml::Element;
use crate::formats::decoding::{crypto, is_yes};
use crate::formats::links::{key, otpauth, query};
use crate::util::secret::SecretText;

/// A clone may refer to a clone.
const DEEPEST: usize = 2;
const MOST_PLACEHOLDERS: usize = 5;
/// Of the fields that a placeholder is looked for in.
const MOST_FIELDS: usize = 200;

pub type ByUuid<'a> = HashMap<Vec<u8>, Entry<'a>>;

#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub element: &'a Element,
    pub group: Option<usize>,
}

impl<'a> Entry<'a> {
    pub fn uuid(self) -> Vec<u8> {
        crypto::base64(self.element.value("UUID")).unwrap_or_default()
    }

    pub fn fields(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.element.all("String").map(|string| (string.value("Key"), string.value("Value").trim()))
    }

    pub fn field(self, name: &str) -> &'a str {
        self.fields().find(|(known, _)| *known == name).map_or("", |(_, value)| value)
    }

    /// The text with its placeholders filled in. One for a secret, or for an entry that is gone, is dropped.
    pub fn label(self, text: &str, others: &ByUuid<'_>) -> String {
        self.fill(text, others, DEEPEST, str::to_owned)
    }

    /// The link with the placeholders in its label and issuer filled in, whether or not they were escaped.
    pub fn link(self, link: &str, others: &ByUuid<'_>) -> SecretText {
        let (path, parameters) = otpauth::split_query(link);
        let fill = |text: &str| {
            let encode = |text: &str| otpauth::encode(text).expose().to_owned();
            if text.contains("%7B") || text.contains("%7b") {
                encode(&self.label(query::decode(text).expose(), others))
            } else {
                self.fill(text, others, DEEPEST, encode)
            }
        };
        let label_start = path.match_indices('/').nth(2).map_or(path.len(), |(at, _)| at + 1);
        let mut filled = path[..label_start].to_owned() + &fill(&path[label_start..]);
        for (number, pair) in parameters.split('&').enumerate().filter(|(_, pair)| !pair.is_empty()) {
            filled.push(if number == 0 { '?' } else { '&' });
            filled += &pair
                .strip_prefix("issuer=")
                .map_or(pair.into(), |issuer| format!("issuer={}", fill(issuer)));
        }
        filled.into()
    }

    fn fill(self, text: &str, others: &ByUuid<'_>, depth: usize, escape: fn(&str) -> String) -> String {
        let mut parts = text.splitn(MOST_PLACEHOLDERS + 1, '{');
        let mut filled = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            match part
                .split_once('}')
                .and_then(|(name, rest)| Some((self.value_of(name, others, depth)?, rest)))
            {
                Some((value, rest)) => filled.extend([&escape(&value), rest]),
                None => filled.extend(["{", part]),
            }
        }
        filled
    }

    /// `None` for words in braces that are no placeholder.
    fn value_of(self, placeholder: &str, others: &ByUuid<'_>, depth: usize) -> Option<String> {
        let upper = placeholder.to_ascii_uppercase();
        let (owner, field) = match upper.split(':').take(4).collect::<Vec<_>>()[..] {
            ["TITLE" | "USERNAME" | "URL"] => (Some(self), placeholder),
            ["S", _, ..] => (Some(self), &placeholder[2..]),
            ["REF", wanted, uuid] => {
                let field = [("T@I", "Title"), ("U@I", "UserName"), ("A@I", "URL")]
                    .into_iter()
                    .find(|it| it.0 == wanted);
                let owner = crypto::hex(uuid).ok().and_then(|uuid| others.get(&uuid).copied());
                field.map_or((None, ""), |(_, name)| (owner, name))
            }
            _ => return None,
        };
        Some(match owner {
            Some(owner) if depth > 0 => owner.fill(owner.open_field(field), others, depth - 1, str::to_owned),
            _ => String::new(),
        })
    }

    /// A field that can stand in a label without giving away a secret.
    fn open_field(self, name: &str) -> &'a str {
        let mut strings = self.element.children.iter().take(MOST_FIELDS);
        let string = strings.find(|it| it.name == "String" && it.value("Key").eq_ignore_ascii_case(name));
        let name = name.to_ascii_lowercase();
        let is_standard = ["title", "username", "url"].contains(&&*name);
        let is_secret = |value: &Element| {
            ["Protected", "ProtectInMemory"].iter().any(|mark| is_yes(value.attribute(mark)))
                || ["password", "otp", "notes"].iter().any(|word| name.contains(word))
                || key::is_plausible(value.text.trim())
        };
        let value = string.and_then(|string| string.at(&["Value"]));
        value
            .filter(|it| it.text.len() <= LONGEST_LABEL && (is_standard || !is_secret(it)))
            .map_or("", |it| it.text.trim())
    }
}
