//! Signing requests for Titan's API. What is signed is exactly what is sent.

mod curl;
#[cfg(test)]
mod tests;

use std::time::Duration;

use data_encoding::{BASE64, BASE64_NOPAD};
use md5::{Digest, Md5};
use reqwest::Method;
use reqwest::header::HeaderName;
use url::{Position, Url};

use super::http::{self, Client, Options, Reply, Request};
use crate::account::Titan;
use crate::otp;
use crate::util::files::MIB;
use crate::util::secret::{Secret, SecretText};
use crate::util::text;

pub const LARGEST_BODY: u64 = 64 * MIB;
const PREFIX: &str = "x-tcs-";
const KEY_ID: &str = "X-TCS-AccessKeyID";
const DATE: &str = "X-TCS-Date";
const SIGNATURE: &str = "X-TCS-Signature";
const TOLERATED_SKEW: u64 = 3600;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("titan-bad-key"))]
    BadKey,
    #[error("{}", t!("titan-bad-key-id"))]
    BadKeyId,
    #[error("{}", t!("titan-bad-method"))]
    BadMethod,
    #[error("{}", t!("titan-bad-url"))]
    BadUrl,
    #[error("{}", t!("titan-bad-header", number = _0))]
    BadHeader(usize),
    #[error("{}", t!("titan-repeated-header", name = _0))]
    RepeatedHeader(String),
    #[error("{}", t!("titan-framing-header", name = _0))]
    FramingHeader(String),
    #[error("{}", t!("titan-wrong-digest"))]
    WrongDigest,
}

/// A request as the user gave it.
#[derive(Default)]
pub struct Draft<'a> {
    pub method: &'a str,
    /// Signing needs only the path and the query.
    pub url: &'a str,
    /// `Name: value` each.
    pub headers: Vec<&'a str>,
    pub body: Option<&'a [u8]>,
}

/// Good for an hour to whoever holds it, so it has no `Debug`.
#[derive(Clone)]
pub struct Signed {
    pub method: Method,
    /// Everything before the path, if it was given.
    pub origin: String,
    pub target: String,
    /// Each name once.
    pub headers: Vec<(String, String)>,
    pub body: Option<Vec<u8>>,
    pub string_to_sign: String,
    pub signature: String,
}

/// How the path and query get to the server.
#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    /// The user gives the URL to curl, which sends what it can unchanged.
    AsTyped,
    /// Through our own client, which escapes a few more characters.
    Settled,
}

pub fn read_key(base64: &SecretText) -> Result<Secret, Error> {
    let symbols = SecretText::from(text::trim(base64.expose()).split_whitespace().collect::<String>());
    let key = BASE64_NOPAD.decode(symbols.expose().trim_end_matches('=').as_bytes()).ok();
    key.filter(|key| (1..=crate::formats::LONGEST_KEY).contains(&key.len()))
        .map(Secret::from)
        .ok_or(Error::BadKey)
}

pub fn read_key_id(id: &str) -> Result<String, Error> {
    let id = text::trim(id);
    Some(id.to_owned())
        .filter(|id| (1..=200).contains(&id.len()) && id.bytes().all(|byte| byte.is_ascii_graphic()))
        .ok_or(Error::BadKeyId)
}

pub fn sign(key: &Titan, draft: &Draft<'_>, spelling: Spelling, now: Duration) -> Result<Signed, Error> {
    let method = Method::from_bytes(draft.method.trim().to_ascii_uppercase().as_bytes())
        .map_err(|_| Error::BadMethod)?;
    let (origin, target) = split_url(draft.url.trim(), spelling).ok_or(Error::BadUrl)?;
    let mut headers = Headers::parse(&draft.headers)?;
    headers.supply(KEY_ID, &key.key_id);
    if headers.get("Date").is_none() {
        headers.supply(DATE, &now.as_millis().to_string());
        // The vendor's samples have both, and sign only the first.
        let moment = chrono::DateTime::from_timestamp(now.as_secs() as i64, 0).unwrap_or_default();
        headers.supply("Date", &moment.format("%a, %d %b %Y %H:%M:%S GMT").to_string());
    }
    if let Some(body) = draft.body {
        // Left to itself, curl would add a type that was not signed.
        let is_json = serde_json::from_slice::<serde::de::IgnoredAny>(body).is_ok();
        headers.supply("Content-Type", if is_json { "application/json" } else { "application/octet-stream" });
        let digest = BASE64.encode(&Md5::digest(body));
        headers.supply("Content-MD5", &digest);
        headers.get("Content-MD5").filter(|&given| given == digest).ok_or(Error::WrongDigest)?;
    }
    let mut block: Vec<_> = headers
        .0
        .iter()
        .map(|(name, value)| (name.to_ascii_lowercase(), value))
        .filter(|(name, _)| name.starts_with(PREFIX))
        .collect();
    block.sort();
    let block: String = block.into_iter().map(|(name, value)| format!("{name}:{value}\n")).collect();
    let [digest, content_type] =
        ["Content-MD5", "Content-Type"].map(|name| headers.get(name).unwrap_or_default());
    let date = headers.get(DATE).or(headers.get("Date")).unwrap_or_default();
    let string_to_sign = format!("{method}\n{digest}\n{content_type}\n{date}\n{block}{target}");
    let signature = BASE64.encode(otp::mac(key.algorithm, &key.secret, string_to_sign.as_bytes()).expose());
    headers.supply(SIGNATURE, &signature);
    Ok(Signed {
        method,
        origin,
        target,
        headers: headers.0,
        body: draft.body.map(Vec::from),
        string_to_sign,
        signature,
    })
}

fn split_url(typed: &str, spelling: Spelling) -> Option<(String, String)> {
    let is_bare = typed.starts_with('/');
    let url = http::web_url(&if is_bare { format!("http://host{typed}") } else { typed.into() })?;
    let settled = &url[Position::BeforePath..Position::AfterQuery];
    let rest =
        if is_bare { typed } else { typed.split_once("://")?.1.trim_start_matches(|c| c != '/' && c != '?') };
    let rest = rest.split('#').next()?;
    let has_dots = rest.split('?').next()?.split('/').any(|segment| segment == "." || segment == "..");
    let travels_unchanged =
        rest.starts_with('/') && !has_dots && rest.bytes().all(|byte| byte.is_ascii_graphic());
    let target = if spelling == Spelling::AsTyped && travels_unchanged { rest } else { settled };
    Some((if is_bare { String::new() } else { url.origin().ascii_serialization() }, target.into()))
}

struct Headers(Vec<(String, String)>);

impl Headers {
    /// Repeated ones are joined here as they are for the signature, so that nothing on the way can join them otherwise.
    fn parse(lines: &[&str]) -> Result<Self, Error> {
        let mut all: Vec<(String, Vec<String>)> = Vec::new();
        for (number, line) in (1..).zip(lines).filter(|(_, line)| !line.trim().is_empty()) {
            let pair = line.split_once(':').or(line.trim_end().strip_suffix(';').map(|name| (name, "")));
            let (name, value) =
                pair.map(|(name, value)| (name.trim(), value)).ok_or(Error::BadHeader(number))?;
            let lower = HeaderName::from_bytes(name.as_bytes()).map_err(|_| Error::BadHeader(number))?;
            let words: Vec<_> =
                value.split([' ', '\t', '\r', '\n']).filter(|word| !word.is_empty()).collect();
            let value = if lower.as_str().starts_with(PREFIX) {
                words.join(" ")
            } else {
                value.trim_matches([' ', '\t']).into()
            };
            match all.iter_mut().find(|(known, _)| known.eq_ignore_ascii_case(name)) {
                _ if value.contains(text::is_unsafe) => return Err(Error::BadHeader(number)),
                _ if ["content-length", "transfer-encoding"].contains(&lower.as_str()) => {
                    return Err(Error::FramingHeader(name.into()));
                }
                _ if name.eq_ignore_ascii_case(SIGNATURE) => {}
                Some(_)
                    if ["content-type", "content-md5", "date", "x-tcs-date", "host"]
                        .contains(&lower.as_str()) =>
                {
                    return Err(Error::RepeatedHeader(name.into()));
                }
                Some((_, values)) => values.push(value),
                None => all.push((name.into(), vec![value])),
            }
        }
        all.iter_mut()
            .filter(|(name, _)| name.to_ascii_lowercase().starts_with(PREFIX))
            .for_each(|(_, values)| values.sort());
        Ok(Self(all.into_iter().map(|(name, values)| (name, values.join(","))).collect()))
    }

    fn get(&self, wanted: &str) -> Option<&str> {
        find(&self.0, wanted)
    }

    /// Unless the user has given it.
    fn supply(&mut self, name: &str, value: &str) {
        self.0.extend(self.get(name).is_none().then(|| (name.into(), value.into())));
    }
}

fn find<'a>(headers: &'a [(String, String)], wanted: &str) -> Option<&'a str> {
    headers.iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted)).map(|(_, value)| value.as_str())
}

impl Signed {
    pub fn address(&self) -> String {
        [&*self.origin, &self.target].concat()
    }

    /// `None` if only a path was given.
    pub fn url(&self) -> Option<Url> {
        http::web_url(&self.address()).filter(|url| url[Position::BeforePath..] == self.target)
    }

    /// A redirect is not followed, since it would carry the signature elsewhere.
    pub async fn send(&self, url: &Url, options: &Options) -> Result<Reply, http::Error> {
        let request = Request {
            headers: self.headers.iter().map(|(name, value)| (name.clone(), value.as_str().into())).collect(),
            body: self.body.clone().map(Secret::from),
            largest_reply: LARGEST_BODY as usize,
            ..Request::new(self.method.clone(), url.clone())
        };
        Client { named: url, options, headers: self.accept() }.exact(request).await
    }

    /// Unless the user has given one. It is not signed.
    fn accept(&self) -> &'static [(&'static str, &'static str)] {
        if find(&self.headers, "Accept").is_some() { &[] } else { &[("Accept", "application/json")] }
    }

    /// What there is to say about a reply that is not a success.
    pub fn explain(&self, reply: &Reply) -> Option<String> {
        let in_milliseconds =
            find(&self.headers, DATE).and_then(|date| date.parse::<u64>().ok()).map(|date| date / 1000);
        let dated = in_milliseconds.or_else(|| http::parse_date(find(&self.headers, "Date")?));
        let status = reply.status.as_u16();
        Some(
            match (
                status,
                dated.zip(reply.date()).filter(|(ours, theirs)| ours.abs_diff(*theirs) > TOLERATED_SKEW),
            ) {
                (200..=299, _) => return None,
                (400..=499, Some((ours, theirs))) => {
                    let way = if ours > theirs { "ahead" } else { "behind" };
                    t!(
                        "titan-wrong-clock",
                        status = status,
                        minutes = (ours.abs_diff(theirs) / 60),
                        way = way
                    )
                }
                (300..=399, _) => t!("titan-redirected", status = status),
                (401 | 403, _) => t!("titan-refused", status = status),
                _ => t!("titan-failed", status = status),
            },
        )
    }
}
