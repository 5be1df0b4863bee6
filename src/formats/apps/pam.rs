//! The files of two PAM modules: `~/.google_authenticator`, and pam_oath's `users.oath`.

use super::reader::Reader;
use crate::account::Doubt;
use crate::formats::decoding::limits::MOST_TITLE_LINES;
use crate::formats::decoding::strip_prefix_ignoring_case;
use crate::formats::links::key;
use crate::formats::record::{Error, Record};
use crate::util::secret::SecretText;
use crate::util::text;

/// These say how the server checks a code, and not how it is made.
const SERVER_OPTIONS: [&str; 5] =
    ["RATE_LIMIT", "WINDOW_SIZE", "DISALLOW_REUSE", "RESETTING_TIME_SKEW", "LAST"];

fn filled_lines(text: &str) -> impl Iterator<Item = &str> {
    text::lines(text).map(text::trim).filter(|line| !line.is_empty())
}

fn option(line: &str) -> Option<(&str, &str)> {
    let option = line.strip_prefix("\" ")?.trim_start();
    Some(option.split_once(' ').map_or((option, ""), |(name, value)| (name, value.trim())))
}

fn is_scratch_code(line: &str) -> bool {
    line.len() == 8 && line.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_google_authenticator(text: &str) -> bool {
    filled_lines(text)
        .take(1000)
        .filter_map(option)
        .any(|(name, _)| ["TOTP_AUTH", "HOTP_COUNTER"].contains(&name))
}

/// The key is the line above the options and the scratch codes. Files that were joined have several.
pub fn read_google_authenticator(text: &str, reader: &mut Reader<'_>) {
    reader.batch.app = Some("google-authenticator");
    let is_detail = |line: &&str| option(line).is_some() || is_scratch_code(line);
    let mut lines = filled_lines(text).peekable();
    while let Some(first) = lines.next() {
        let details: Vec<_> = std::iter::from_fn(|| lines.next_if(is_detail)).collect();
        if !details.is_empty() || !reader.batch.is_empty() || key::is_likely(first) {
            add_google_authenticator(first, &details, reader);
        }
    }
}

fn add_google_authenticator(key: &str, details: &[&str], reader: &mut Reader<'_>) {
    let scratch_codes: Vec<_> = details.iter().copied().filter(|line| is_scratch_code(line)).collect();
    let heading = if scratch_codes.is_empty() { String::new() } else { t!("format-scratch-codes") };
    let note = SecretText::from([heading, scratch_codes.join("\n")].join("\n"));
    let mut record = Record { issuer: "google-authenticator", note: note.expose(), ..Record::default() };
    for (name, value) in details.iter().filter_map(|line| option(line)) {
        match name {
            "HOTP_COUNTER" => {
                record.kind = "hotp";
                record.counter = value;
            }
            "STEP_SIZE" => record.period = value,
            "TIME_SKEW" => record.drift = value,
            "TOTP_AUTH" => {}
            _ if SERVER_OPTIONS.iter().any(|known| name.starts_with(known)) => {}
            _ => record.doubt = Some(Doubt::setting("\" …")),
        }
    }
    let is_whole = details.iter().filter_map(|line| option(line)).next().is_some() && option(key).is_none();
    reader.add(&record, if is_whole { key::from_base32(key) } else { Err(Error::DamagedRecord) });
}

/// Type, user, PIN and key, then the counter and the code of the last login.
fn user_fields(line: &str) -> Vec<&str> {
    line.split([' ', '\t', ';', ',']).filter(|field| !field.is_empty()).take(6).collect()
}

fn is_user(line: &str) -> bool {
    matches!(user_fields(line)[..], [kind, _, _, key, ..]
        if kind.split('/').next().is_some_and(|it| it.eq_ignore_ascii_case("HOTP")) && key::from_hex(key).is_ok())
}

pub fn is_users_oath(text: &str) -> bool {
    filled_lines(text).filter(|line| !line.starts_with('#')).take(MOST_TITLE_LINES).any(is_user)
}

pub fn read_users_oath(text: &str, reader: &mut Reader<'_>) {
    reader.batch.app = Some("pam_oath");
    for (number, line) in (1_usize..).zip(text::lines(text).map(text::trim)) {
        let fields = user_fields(line);
        let is_title = reader.batch.is_empty()
            && !fields.iter().any(|it| it.len() >= 20 || it.to_ascii_uppercase().contains("OTP/"));
        if fields.is_empty() || line.starts_with('#') || is_title && !is_user(line) {
            continue;
        }
        let [kind, name, _pin, key, counter, last_code] =
            std::array::from_fn(|at| fields.get(at).copied().unwrap_or_default());
        // The file has the counter of the last code that was taken.
        let next = match counter.parse::<u64>() {
            Ok(used) if !last_code.is_empty() => Some(used.saturating_add(1).to_string()),
            _ => None,
        };
        let labels = Record { name, counter: next.as_deref().unwrap_or(counter), ..Record::default() };
        let reading =
            parameters(kind, labels.clone()).and_then(|record| record.with_key(key::from_hex(key)?));
        // In a line with fields missing, the second may be the key.
        let title = if key.is_empty() { t!("format-entry-line", number = number) } else { name.into() };
        reader.keep(&title, &labels, reading);
    }
}

/// `HOTP`, then `E` for a counter or `T` and the period, then the digits.
fn parameters<'a>(kind: &'a str, record: Record<'a>) -> Result<Record<'a>, Error> {
    let mut parts = kind.split('/');
    let [scheme, pace, digits, rest] = [(); 4].map(|()| parts.next().unwrap_or_default());
    match strip_prefix_ignoring_case(pace, "T") {
        _ if !scheme.eq_ignore_ascii_case("HOTP") || !rest.is_empty() => Err(Error::UnsupportedKind),
        Some(period) => Ok(Record { period, digits, ..record }),
        None if pace.is_empty() || pace.eq_ignore_ascii_case("E") => {
            Ok(Record { kind: "hotp", digits, ..record })
        }
        None => Err(Error::UnsupportedKind),
    }
}
