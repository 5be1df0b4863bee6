//! The text that says how an OCRA response is computed, such as `OCRA-1:HOTP-SHA1-6:C-QN08-PSHA1`.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::Error;
use crate::otp::{Algorithm, Digits};
use crate::util::secret::random_bytes;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Suite {
    /// Hashed exactly as written, so `-S` and `-S064` give different answers.
    text: String,
    pub algorithm: Algorithm,
    /// `None` is the whole HMAC, in hex.
    pub digits: Option<Digits>,
    pub counts: bool,
    pub format: Format,
    pub question_length: usize,
    pub pin: Option<Algorithm>,
    pub session_bytes: Option<usize>,
    /// In seconds.
    pub time_step: Option<u64>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Format {
    Numeric,
    Hex,
    Text,
}

impl Suite {
    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub(super) fn without_pin(&self) -> Self {
        let (head, inputs) = self.text.rsplit_once(':').unwrap_or_default();
        let inputs: Vec<_> = inputs.split('-').filter(|item| !item.starts_with(['P', 'p'])).collect();
        Self { text: format!("{head}:{}", inputs.join("-")), pin: None, ..self.clone() }
    }

    /// A challenge for the server, in mutual mode.
    pub fn random_question(&self) -> String {
        let alphabet: &[u8] = match self.format {
            Format::Numeric => b"0123456789",
            Format::Hex => b"0123456789ABCDEF",
            Format::Text => b"23456789ABCDEFGHJKLMNPQRSTUVWXYZ",
        };
        let pick = |_| char::from(alphabet[u32::from_ne_bytes(random_bytes()) as usize % alphabet.len()]);
        (0..self.question_length).map(pick).collect()
    }

    fn read_input(&mut self, item: &str) -> Option<()> {
        let or = |value: &'static str, rest: &str| {
            if rest.is_empty() { value.to_owned() } else { rest.to_owned() }
        };
        match item.split_at_checked(1)? {
            ("C", "") => self.counts = true,
            ("Q", rest) => {
                let rest = or("N08", rest);
                let (format, length) = rest.split_at_checked(1)?;
                self.format = [Format::Numeric, Format::Hex, Format::Text]["NHA".find(format)?];
                self.question_length = number(&or("08", length), 1..=256)? as usize;
            }
            ("P", hash) => self.pin = Some(or("SHA1", hash).parse().ok()?),
            ("S", length) => self.session_bytes = Some(number(&or("64", length), 1..=999)? as usize),
            ("T", step) => {
                let step = or("1M", step);
                let (count, unit) = step.split_at_checked(step.len() - 1)?;
                self.time_step = Some(number(count, 1..=999)? * [1, 60, 3600]["SMH".find(unit)?]);
            }
            _ => return None,
        }
        Some(())
    }
}

fn number(text: &str, range: std::ops::RangeInclusive<u64>) -> Option<u64> {
    text.parse().ok().filter(|number| range.contains(number) && text.len() <= 3 && !text.starts_with('+'))
}

impl FromStr for Suite {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let bad = |part| Error::Suite { part };
        let upper = text.to_ascii_uppercase();
        let ["OCRA-1", function, inputs] = upper.split(':').collect::<Vec<_>>()[..] else {
            return Err(bad("shape"));
        };
        let ["HOTP", hash, digits] = function.split('-').collect::<Vec<_>>()[..] else {
            return Err(bad("shape"));
        };
        if text.len() > 100 || !text.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err(bad("shape"));
        }
        let digits = number(digits, 0..=10).filter(|digits| !(1..4).contains(digits)).ok_or(bad("digits"))?;
        let mut suite = Self {
            text: text.to_owned(),
            algorithm: hash.parse().map_err(|_| bad("hash"))?,
            digits: (digits as u8).try_into().ok(),
            counts: false,
            format: Format::Numeric,
            question_length: 0,
            pin: None,
            session_bytes: None,
            time_step: None,
        };
        let mut seen = std::collections::HashSet::new();
        for item in inputs.split('-') {
            suite.read_input(item).filter(|()| seen.insert(item.chars().next())).ok_or(bad("inputs"))?;
        }
        if suite.question_length == 0 { Err(bad("inputs")) } else { Ok(suite) }
    }
}

impl TryFrom<String> for Suite {
    type Error = Error;

    fn try_from(text: String) -> Result<Self, Error> {
        text.parse()
    }
}

impl From<Suite> for String {
    fn from(suite: Suite) -> Self {
        suite.text
    }
}
