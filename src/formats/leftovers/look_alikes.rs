//! What looks like a key, in text that could be anything.

use crate::formats::decoding::table::plain_heading;
use crate::formats::headings;
use crate::formats::links::{key, link_list};
use crate::formats::record::Batch;
use crate::util::secret::Secret;
use crate::util::text;

/// Base32 of a usual length or in groups, a link's key, or anything plausible under a label such as "2FA" or "secret".
pub fn keys_in(name: &str, value: &str) -> Vec<Secret> {
    if value.len() < 16 || is_id(name, value) {
        return Vec::new();
    }
    // Base64 and paths stay whole, so that no part of them passes for a key.
    let words =
        || value.split(|c: char| !c.is_ascii_alphanumeric() && !matches!(c, '+' | '/' | '%' | '-' | '_'));
    let mut keys: Vec<_> = words().filter_map(whole_key).collect();
    if value.contains([' ', '-']) {
        keys.extend(grouped_keys(value));
    }
    if keys.is_empty() && value.len() < 2000 {
        keys.extend(headings::labelled_lines(value).chain([(name, value)]).filter_map(labelled_key));
    }
    if keys.is_empty() && value.contains("://") {
        let mut linked = Batch::default();
        link_list::in_prose(value)
            .for_each(|link| link_list::read_link(link.expose(), &String::new, &mut linked));
        keys.extend(linked.accounts.iter().filter_map(|account| account.credential.secret().cloned()));
    }
    keys.retain(|key| key.expose().len() >= 10);
    keys
}

/// Each key that ends a line, where the next line has nothing but more base32.
pub fn cut_keys(text: &str) -> impl Iterator<Item = Secret> {
    let pairs = text::lines(text).zip(text::lines(text).skip(1));
    pairs.filter_map(|(line, next)| {
        let start = text::trim(line.rsplit_once([':', '='])?.1);
        let next = text::trim(next);
        let goes_on = next.len() >= 4 && is_base32(&[start, next].concat().replace([' ', '-'], ""));
        (goes_on && next.contains(|c: char| !c.is_lowercase() && c != ' '))
            .then(|| key::from_base32(start).ok())
            .flatten()
    })
}

/// Several apps spell their ids in base32, and 1Password its pictures' names.
fn is_id(name: &str, value: &str) -> bool {
    let ends = ["id", "Id", "ID", "ids", "Ids", "avatar", "icon"];
    ends.iter().any(|end| name.ends_with(end)) && !name.contains(' ') && !value.contains(char::is_uppercase)
}

/// In one case.
fn is_base32(word: &str) -> bool {
    let is_in = |first: u8| {
        word.bytes().all(|byte| (first..first + 26).contains(&byte) || matches!(byte, b'2'..=b'7'))
    };
    is_in(b'A') || is_in(b'a')
}

/// Unlike a word or a password that someone made up.
fn is_random(word: &str) -> bool {
    let distinct = word.bytes().fold(0_u128, |seen, byte| seen | 1 << byte).count_ones();
    let has_inner_digit = word.trim_end_matches(char::is_numeric).contains(char::is_numeric);
    distinct >= 8 && (has_inner_digit || word.len() >= 24 && !word.contains(char::is_lowercase))
}

fn whole_key(word: &str) -> Option<Secret> {
    let is_like = key::is_usual_length(word.len()) && word.len() <= 128 && is_base32(word) && is_random(word);
    is_like.then(|| key::from_base32(word).ok()).flatten()
}

/// Runs of groups of four or eight. Recovery codes have hyphens too, but are shorter.
fn grouped_keys(text: &str) -> Vec<Secret> {
    let mut keys = Vec::new();
    for line in text::lines(text) {
        let words: Vec<_> = line.split(|c: char| !c.is_ascii_alphanumeric()).collect();
        let is_alike = |one: &&str, other: &&str| {
            [4, 8].contains(&one.len()) && other.len() == one.len() && is_base32(&[*one, *other].concat())
        };
        for run in words.chunk_by(is_alike).filter(|run| run.len() > 1) {
            let joined = run.concat();
            let fewest = if line.contains(&run.join(" ")) { 16 } else { 24 };
            if joined.len() >= fewest && is_base32(&joined) && is_random(&joined) {
                keys.extend(key::from_base32(&joined).ok());
            }
        }
    }
    keys
}

fn labelled_key((label, value): (&str, &str)) -> Option<Secret> {
    if !(16..300).contains(&value.len()) {
        return None;
    }
    if label == "shared_secret" {
        return key::from_base64(value).ok();
    }
    if !key::is_plausible(value) {
        return None;
    }
    let (key, is_hex) = key::decode("", value).map(|(key, doubt)| (key, doubt.is_some())).ok()?;
    let is_likely = key::is_likely(value) || !value.contains(' ');
    let says_secret =
        ["secret", "seed", "key", "code"].iter().any(|word| plain_heading(label).ends_with(word));
    let is_other =
        ["api", "access", "recover", "backup"].iter().any(|word| plain_heading(label).contains(word));
    (is_likely && (headings::names_key(label) || says_secret && !is_hex && !is_other)).then_some(key)
}
