//! Text with a link on each line, including the quotes and separators that editors and spreadsheets add.

use super::{google, key, otpauth, privacyidea, query};
use crate::formats::decoding::strip_prefix_ignoring_case;
use crate::formats::record::{Batch, Error};
use crate::util::secret::SecretText;
use crate::util::text;

const SCHEMES: [&str; 5] =
    [otpauth::SCHEME, google::SCHEME, privacyidea::SCHEME, otpauth::STEAM_SCHEME, otpauth::MOTP_SCHEME];
const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

pub fn holds_link(text: &str) -> bool {
    starts(text).next().is_some() || holds_escaped_link(text)
}

fn holds_escaped_link(text: &str) -> bool {
    text.match_indices("=otpauth").any(|(at, mark)| text[at + mark.len()..].starts_with(['%', '-']))
}

/// The links inside the addresses of services that draw QR codes, such as Google's charts.
fn in_chart_addresses(line: &str) -> Vec<SecretText> {
    let words = line.split(|c: char| c.is_whitespace() || "\"<>".contains(c));
    words.filter(|word| word.contains("=otpauth")).filter_map(in_chart_address).collect()
}

fn in_chart_address(word: &str) -> Option<SecretText> {
    let (scheme, address) = word.split_once("://")?;
    let is_web = ["http", "https"].iter().any(|web| scheme.ends_with(web));
    let mut pairs = if is_web { query::pairs(address.split_once('?')?.1) } else { return None };
    let escaped = pairs.by_ref().map(|(_, value)| value).find(|value| value.starts_with("otpauth"));
    let mut link = query::decode(escaped.filter(|value| !value.contains('?'))?).expose().to_owned();
    // Some escape the link's question mark, and not its ampersands.
    for (name, value) in pairs.filter(|(name, _)| *name == "issuer" || otpauth::may_change_codes(name)) {
        link.extend(["&", name, "=", value]);
    }
    Some(link.into())
}

/// The links on a line, with a chart's address standing for the link in it.
fn all_on(line: &str) -> Vec<SecretText> {
    let mut links = in_chart_addresses(line);
    let has_charts = !links.is_empty();
    links.extend(links_on(line).into_iter().filter(|link| !has_charts || link.contains('?')).map(Into::into));
    links
}

pub fn starts_with_link(text: &str) -> bool {
    SCHEMES.iter().any(|scheme| strip_prefix_ignoring_case(text, scheme).is_some())
}

/// A line that could be no part of an account, unlike a bare key or the remains of a link.
fn is_title(line: &str) -> bool {
    let has_long_word = line.split(|c: char| !c.is_ascii_alphanumeric()).any(|word| word.len() >= 16);
    let is_grouped_key = line.split(' ').rev().skip(1).filter(|group| group.len() == 4).count() >= 3;
    let is_web_or_words =
        |word: &str| word.starts_with("http") || !word.contains(":/") && !word.contains("otp/");
    !line.contains('=') && line.split(' ').all(is_web_or_words) && !has_long_word && !is_grouped_key
}

/// Where the last `&name=` of a link starts. The name is long enough that "R&D=work" is not taken for one.
fn last_parameter(link: &str) -> Option<usize> {
    let is_name = |name: &str| name.len() >= 2 && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let starts_one = |at: &usize| {
        query::pairs(&link[at + 1..]).next().is_some_and(|(name, value)| is_name(name) && !value.is_empty())
    };
    link.rmatch_indices(['&', '?']).take(100).map(|(at, _)| at).find(starts_one)
}

/// Whether a cell goes on with the parameters of the link before it, which had a separator in its issuer.
pub fn is_rest_of_link(text: &str) -> bool {
    last_parameter(text).is_some() && !text.contains(['?', '#']) && !text.contains(":/")
}

fn goes_on_in(line: &str, next: &str) -> bool {
    let last = line.rsplit(['&', '?']).next().unwrap_or_default().trim_start_matches("amp;");

    let is_rest = || match last.split_once('=') {
        None => next.contains('='),
        Some((_, "")) => !last.starts_with("issuer") && next.chars().all(|c| c.is_ascii_alphanumeric()),
        Some(("secret", key)) => {
            !key::is_usual_length(key.len())
                && key::is_usual_length(key.len() + next.len())
                && key::is_plausible(&[key, next].concat())
        }
        Some(_) => false,
    };
    !next.is_empty() && !next.contains([' ', ':']) && is_rest()
}

/// Each line with its number. Mail programs wrap long links, and the first part alone may hold a shortened key.
fn unwrapped_lines(text: &str) -> impl Iterator<Item = (usize, SecretText)> {
    let mut lines = (1_usize..).zip(text::lines(text).map(text::trim)).peekable();
    std::iter::from_fn(move || {
        let (number, first) = lines.next()?;
        let mut parts = vec![first];
        let has_link = holds_link(first);
        while let Some((_, rest)) = lines.next_if(|(_, next)| {
            has_link
                && (parts.len() == 1 && goes_on_in(first, next)
                    || is_rest_of_link(next) && !next.contains(' '))
        }) {
            parts.push(rest);
        }
        Some((number, parts.concat().into()))
    })
}

pub fn read(text: &str) -> Batch {
    let mut batch = Batch::default();
    for (number, line) in unwrapped_lines(text) {
        if batch.is_overfull() {
            break;
        }
        let line = line.expose();
        if line.starts_with('#') || line.chars().all(|c| SEPARATORS.contains(&c) || c == '"' || c == ' ') {
            continue;
        }
        let entry = || t!("format-entry-line", number = number);
        let links = all_on(line);
        if links.is_empty() && !(batch.is_empty() && is_title(line)) {
            batch.skip(entry(), &Error::NotALink);
        }
        for link in links {
            if batch.is_overfull() {
                break;
            }
            read_link(link.expose(), &entry, &mut batch);
        }
    }
    batch
}

/// Adds what one link holds, or else a reason under the name `entry`.
pub fn read_link(link: &str, entry: &dyn Fn() -> String, batch: &mut Batch) {
    if is_transfer(link) {
        return google::read(link, entry, batch).unwrap_or_else(|reason| batch.skip(entry(), &reason));
    }
    let is_backup = strip_prefix_ignoring_case(link, privacyidea::SCHEME).is_some();
    let reading = if is_backup { privacyidea::read(link) } else { otpauth::read(link) };
    if matches!(reading, Err(Error::TwoStep)) {
        batch.two_step.push(link.into());
    }
    batch.record(entry, reading);
}

pub fn is_transfer(link: &str) -> bool {
    strip_prefix_ignoring_case(link, google::SCHEME).is_some()
}

/// The links in a note or a page, where other words may follow them.
pub fn in_prose(text: &str) -> impl Iterator<Item = SecretText> {
    fn without_words<'a>(link: &'a str, line: &str) -> &'a str {
        // Labels and issuers hold raw spaces, but not after the last parameter, unless quotes end the link.
        let last = last_parameter(link).or(link.rfind('?')).unwrap_or(0);
        let end = link[last..].find(char::is_whitespace).map_or(link.len(), |end| last + end);
        let is_spaced_key = link[last..].split_once('=').is_some_and(|(_, value)| key::is_likely(value));
        if is_spaced_key
            || end < link.len() && line.len() < 10_000 && line.contains(&["\"", link, "\""].concat())
        {
            return link;
        }
        let is_punctuation = |c| ".,;*`!?".contains(c) || c == ')' && !link[last..end].contains('(');
        link[..end].trim_end_matches(is_punctuation)
    }
    let is_account = |link: &&str| match strip_prefix_ignoring_case(link, otpauth::STEAM_SCHEME) {
        // Otherwise it starts a game.
        Some(rest) => rest.len() >= 16 && !rest.trim_end_matches('/').contains('/'),
        None => link.contains('?'),
    };
    let lines = unwrapped_lines(if holds_link(text) { text } else { "" });
    lines.flat_map(move |(_, line)| {
        let line = line.expose();
        let links = all_on(line);
        let links = links.iter().map(|link| without_words(link.expose(), line));
        links.filter(is_account).map(SecretText::from).collect::<Vec<_>>()
    })
}

/// Whether the text is one link, and no more than that.
pub fn is_one_link(text: &str) -> bool {
    starts(text).take(2).eq([0]) && !text.contains(['\n', '\r'])
}

/// Spaces may part a key, but what follows a whole key in other letters is a comment.
fn without_comment(link: &str) -> &str {
    let last = link.rfind(['&', '?']).map_or("", |at| link[at + 1..].trim_start_matches("amp;"));
    let Some((key, rest)) =
        strip_prefix_ignoring_case(last, "secret=").and_then(|value| value.split_once(' '))
    else {
        return link;
    };
    let has_lower_case = |text: &str| text.contains(char::is_lowercase);
    let is_key_too = has_lower_case(key) == has_lower_case(rest) && key::from_base32(rest).is_ok();
    if key.len() >= 16 && !is_key_too { &link[..link.len() - rest.len() - 1] } else { link }
}

fn starts(text: &str) -> impl Iterator<Item = usize> {
    text.match_indices(":/").filter_map(|(at, mark)| {
        let start_of = |scheme: &&str| {
            let start = at.checked_sub(scheme.find(mark)?)?;
            strip_prefix_ignoring_case(text.get(start..)?, scheme).and(Some(start))
        };
        SCHEMES.iter().find_map(start_of)
    })
}

/// Usually one, but joining files that lack a final line end puts two on a line.
fn links_on(line: &str) -> Vec<&str> {
    let bounds: Vec<_> = starts(line).chain([line.len()]).collect();
    let link = |bounds: &[usize]| {
        let link = &line[bounds[0]..bounds[1]];
        let closer = match line[..bounds[0]].chars().next_back() {
            Some('<') => Some('>'),
            Some('(') => Some(')'),
            Some('[') => Some(']'),
            Some('“') => Some('”'),
            Some(opener @ ('"' | '\'' | '`')) => Some(opener),
            Some(separator) if SEPARATORS.contains(&separator) => Some(separator),
            _ => None,
        };
        // The closer counts only after the query starts, since labels hold such characters raw,
        // and the semicolon of "&amp;" is no separator.
        let query = link.find('?').unwrap_or(0);
        let mut ends = link.match_indices(|c| Some(c) == closer || c == '\t').map(|(at, _)| at);
        let end = ends.find(|&at| at > query && !link[..at].ends_with("&amp"));
        let end = end.into_iter().chain(link[query..].find("</").map(|tag| query + tag)).min();
        without_comment(text::trim(link[..end.unwrap_or(link.len())].trim_end_matches(SEPARATORS)))
    };
    bounds.windows(2).map(link).collect()
}
