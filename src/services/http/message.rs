//! A request that is spelled out in full, and a reply.

use reqwest::header::HeaderMap;
use reqwest::{Method, StatusCode};
use serde_json::Value;
use url::Url;

use crate::util::secret::{Secret, SecretText};

pub const USUAL_LARGEST_REPLY: usize = 2 * crate::util::files::MIB as usize;

#[derive(Clone)]
pub struct Request {
    pub method: Method,
    pub url: Url,
    pub headers: Vec<(String, SecretText)>,
    pub body: Option<Secret>,
    /// With 0, the body is not read.
    pub largest_reply: usize,
}

/// It may hold a cookie or a key, so it has no `Debug`.
#[derive(Clone)]
pub struct Reply {
    pub status: StatusCode,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

impl Request {
    pub fn new(method: Method, url: Url) -> Self {
        Self { method, url, headers: Vec::new(), body: None, largest_reply: USUAL_LARGEST_REPLY }
    }

    pub fn with_body(mut self, content_type: &str, body: Secret) -> Self {
        self.headers.push(("Content-Type".into(), content_type.into()));
        Self { body: Some(body), ..self }
    }

    pub fn json(self, body: Value) -> Self {
        self.with_body("application/json", crate::formats::to_bytes(body))
    }
}

impl Reply {
    /// Null if it is not JSON.
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap_or_default()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// The server's clock.
    pub fn date(&self) -> Option<u64> {
        parse_date(self.header("date")?)
    }
}

pub fn parse_date(text: &str) -> Option<u64> {
    chrono::DateTime::parse_from_rfc2822(text).ok()?.timestamp().try_into().ok()
}
