//! A key's settings as people write them beside it: under a label, or among words.

use super::decoding::table::plain_heading;
use super::headings::{self, ALGORITHM, COUNTER, DIGITS, KIND, PERIOD};
use super::record::{Record, number};
use crate::account::Kind;
use crate::otp::{Algorithm, Digits, Period};

/// The record with the settings that a user wrote beside a key. Only values that can be nothing else count.
pub fn with_named_settings<'a>(
    named: impl Iterator<Item = (&'a str, &'a str)>,
    mut record: Record<'a>,
) -> Record<'a> {
    for (name, value) in named {
        if plain_heading(name) == "totpsettings" {
            record = headings::with_settings(value, record);
        }
        match Setting::read(name, value) {
            Some(Setting::Period(_)) => record.period = seconds(value),
            Some(Setting::Digits(_)) => record.digits = value,
            Some(Setting::Algorithm(_)) => record.algorithm = value,
            Some(Setting::Counter(_)) => record.counter = value,
            Some(Setting::Kind(_)) => record.kind = value,
            Some(Setting::Shift) | None => {}
        }
    }
    record
}

/// A named value that has a say in the codes.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    Period(Period),
    Digits(Digits),
    Algorithm(Algorithm),
    Counter(u64),
    Kind(Kind),
    /// Of the time, by anything but zero.
    Shift,
}

impl Setting {
    /// The settings that some words seem to state, as in "8 digits, SHA-256". That is enough for a doubt, and no more.
    pub fn mentioned_in(text: &str) -> Vec<Self> {
        const DIGITS: &[&str] = &["digit", "dígit", "stellen", "chiffres", "cijfers"];
        const PERIOD: &[&str] = &["period", "périod", "interval", "timestep"];
        const SECONDS: &[&str] = &["sec", "sek", "seg"];
        let text = text.to_lowercase();
        let words: Vec<_> =
            text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let mentioned = |at: usize| {
            let [before, word, after, unit] =
                [at.wrapping_sub(1), at, at + 1, at + 2].map(|at| words.get(at).copied().unwrap_or_default());
            let says = |names: &[&str]| names.iter().any(|name| word.contains(name));
            match word {
                "hotp" | "steam" => Self::read("type", word),
                "counter" if after == "based" => Some(Self::Kind(Kind::Hotp)),
                "sha" => Self::read("algorithm", &format!("sha{after}")),
                _ if word.starts_with("sha") => Self::read("algorithm", word),
                _ if says(DIGITS) => Self::read("digits", after).or_else(|| Self::read("digits", before)),
                _ if says(PERIOD) && unit.starts_with("min") => {
                    Self::read("period", &(60 * after.parse::<u8>().ok()? as u32).to_string())
                }
                _ if says(PERIOD) => Self::read("period", after),
                _ if SECONDS.iter().any(|unit| word.starts_with(unit)) && !word.starts_with("secr") => {
                    Self::read("period", before)
                }
                _ => None,
            }
        };
        (0..words.len()).filter_map(mentioned).collect()
    }

    /// Whether it is what any TOTP account has.
    pub fn is_default(self) -> bool {
        [
            Self::Period(Period::default()),
            Self::Digits(Digits::default()),
            Self::Algorithm(Algorithm::default()),
        ]
        .contains(&self)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Period(_) => "period",
            Self::Digits(_) => "digits",
            Self::Algorithm(_) => "algorithm",
            Self::Counter(_) => "counter",
            Self::Kind(_) => "type",
            Self::Shift => "offset",
        }
    }

    pub fn read(name: &str, value: &str) -> Option<Self> {
        const SHIFT: &[&str] =
            &["t0", "timeoffset", "timecorrection", "timedrift", "timeskew", "timeshift", "drift", "offset"];
        if value.is_empty() || value.len() > 16 {
            return None;
        }
        let name = setting_name(name);
        let is = |names: &[&str]| names.contains(&&*name);
        if is(PERIOD) {
            seconds(value)
                .parse()
                .ok()
                .filter(|period: &Period| (10..=600).contains(&period.seconds()))
                .map(Self::Period)
        } else if is(DIGITS) && !is(&["length", "size"]) {
            number(value)?.parse().ok().filter(|digits: &Digits| digits.get() >= 4).map(Self::Digits)
        } else if is(ALGORITHM) {
            value.parse().ok().filter(|algorithm| Algorithm::ALL.contains(algorithm)).map(Self::Algorithm)
        } else if is(COUNTER) {
            number(value)?.parse().ok().map(Self::Counter)
        } else if is(KIND) {
            let kinds = [("hotp", Kind::Hotp), ("steam", Kind::Steam)];
            kinds
                .into_iter()
                .find(|(known, _)| value.eq_ignore_ascii_case(known))
                .map(|(_, kind)| Self::Kind(kind))
        } else {
            (is(SHIFT) && value.contains(|c| matches!(c, '1'..='9'))).then_some(Self::Shift)
        }
    }
}

/// The number in "60", "60 s" or "60 seconds".
fn seconds(value: &str) -> &str {
    let bare = value.trim_end_matches(char::is_alphabetic);
    let is_seconds = ["", "s", "sec", "secs", "seconds"]
        .iter()
        .any(|unit| unit.eq_ignore_ascii_case(&value[bare.len()..]));
    number(if is_seconds { bare } else { value }).unwrap_or_default()
}

/// A setting's name without the "otp" or "2fa" before it.
fn setting_name(name: &str) -> String {
    let name = plain_heading(name);
    let bare = ["totp", "otp", "2fa", "mfa"].iter().find_map(|prefix| name.strip_prefix(prefix));
    bare.filter(|bare| !bare.is_empty()).map_or(name.clone(), String::from)
}
