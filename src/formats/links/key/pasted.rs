//! A base32 key with the words that came along when it was copied. Most words are valid base32.

use super::{FEWEST_SYMBOLS, from_base32, has_mixed_case, is_likely, is_usual_length};
use crate::account::Doubt;
use crate::formats::decoding::strip_prefix_ignoring_case;
use crate::formats::record::Error;
use crate::formats::setting::Setting;
use crate::util::secret::Secret;
use crate::util::text;

const LABELS: &str = "key secret code totp otp 2fa mfa setup seed token your the is my this copy \
    schlüssel geheimnis clave secreto clé sleutel geheim kode";

/// The key, and a doubt if words may be part of it, or if those that were dropped speak of its settings.
pub fn from_pasted(text: &str) -> Result<(Secret, Option<Doubt>), Error> {
    let text = text::without_escapes(text);
    let Some(key) = among_words(&text) else { return Ok((from_base32(&text)?, doubt_about(&text))) };
    let setting = Setting::mentioned_in(&text.replace(key, " ")).into_iter().find(|it| !it.is_default());
    Ok((from_base32(key)?, setting.map(|setting| Doubt::setting(setting.name()))))
}

/// Whether a letter may be missing, or a short word be among the groups. No site gives a key of these lengths.
pub fn has_odd_length(text: &str) -> bool {
    let length = symbols(among_words(text).unwrap_or(text));
    length > FEWEST_SYMBOLS && (matches!(length % 8, 1 | 3 | 6) || [31, 36].contains(&length))
}

/// Sites print a key whole, or in groups of one size.
pub fn doubt_about(text: &str) -> Option<Doubt> {
    let lengths: Vec<_> = groups(text).map(str::len).collect();
    let (&last, whole) = lengths.split_last()?;
    let Some(&size) = whole.first() else {
        let is_link = strip_prefix_ignoring_case(text::trim(text), "otpauth").is_some();
        return (has_mixed_case(text) && last > FEWEST_SYMBOLS && !is_usual_length(last) && !is_link)
            .then_some(Doubt::Words);
    };
    let is_even = whole.iter().all(|&length| length == size)
        && last <= size
        && (size == 4 || size == 8 || size < 8 && whole.len() > 1);
    match (is_even, has_mixed_case(text)) {
        (true, false) => None,
        (false, true) => Some(Doubt::Words),
        _ => Some(Doubt::Uneven),
    }
}

fn groups(text: &str) -> impl Iterator<Item = &str> {
    let groups = text.split(|c: char| c.is_whitespace() || c == '-');
    groups.map(|group| text::trim(group).trim_matches('=')).filter(|group| !group.is_empty())
}

fn symbols(text: &str) -> usize {
    groups(text).map(str::len).sum()
}

fn is_whole(key: &str) -> bool {
    is_usual_length(symbols(key))
        && !has_mixed_case(key)
        && doubt_about(key).is_none()
        && from_base32(key).is_ok()
}

fn is_gap(c: char) -> bool {
    c.is_whitespace() || ":=：,.;()\"'“”`".contains(c)
}

/// The key in a short text, if there is more and all of that is certainly words.
fn among_words(text: &str) -> Option<&str> {
    if text.len() > 500 {
        return None;
    }
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return has_mixed_case(text).then(|| without_joined_label(text)).flatten();
    }
    let tokens = || text.split(is_gap).filter(|token| !token.is_empty());
    let has_unbroken_key = tokens().any(|token| token.len() >= FEWEST_SYMBOLS);
    let has_capital_key = tokens().any(|token| token.len() >= 4 && !token.contains(char::is_lowercase));
    let is_word = |token: &str| {
        let is_other_case = has_mixed_case(token) || has_capital_key && token.contains(char::is_lowercase);
        let may_be_group = token.len() >= FEWEST_SYMBOLS || token.len() == 4 && !has_unbroken_key;
        LABELS.split(' ').any(|label| label == token.to_lowercase())
            || token.chars().all(char::is_alphabetic) && (!token.is_ascii() || is_other_case && !may_be_group)
            || token.len() > 4 && Setting::read("algorithm", token).is_some()
    };
    // All that stands before a colon is a label, unless it has a key of its own.
    let labelled = text.rsplit_once([':', '：']).filter(|(label, _)| !label.split(is_gap).any(is_likely));
    let mut key = labelled.map_or(text, |(_, key)| key).trim_matches(is_gap);
    while let Some((_, rest)) = key.split_once(is_gap).filter(|(first, _)| is_word(first)) {
        key = rest.trim_matches(is_gap);
    }
    while let Some((rest, _)) = key.rsplit_once(is_gap).filter(|(_, last)| is_word(last)) {
        key = rest.trim_matches(is_gap);
    }
    is_whole(key).then_some(key)
}

/// A page's label or its "Copy" may be joined to the key, in another case.
fn without_joined_label(text: &str) -> Option<&str> {
    let without = |label: &str| {
        let (start, end) = text.split_at_checked(text.len().checked_sub(label.len())?)?;
        strip_prefix_ignoring_case(text, label).or(end.eq_ignore_ascii_case(label).then_some(start))
    };
    LABELS.split(' ').filter_map(without).find(|key| is_whole(key))
}
