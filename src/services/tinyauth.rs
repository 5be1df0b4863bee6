//! The Tinyauth login server, from version 3 to 5.1. Nothing here is ever tried twice: failures lock the owner out.

mod access;
mod context;
pub mod cookie;

use reqwest::Method;
use serde_json::{Value, json};
use url::Url;

pub use self::access::{Access, Proxy, Verdict};
pub use self::context::{Generation, SETTINGS_ROUTES, Settings, User};
use super::http::{self, Client, Options, Reply, Request};
use crate::account::Cookie;
use crate::secret::SecretText;

/// The server takes a code one step early or late.
const TOLERATED_SKEW: u64 = 30;

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("tinyauth-foreign", host = host))]
    NotTinyauth { host: String },
    #[error("{}", t!("tinyauth-wrong-password"))]
    WrongPassword,
    #[error("{}", match skew { Some(seconds) => t!("tinyauth-wrong-code-clock", seconds = seconds), None => t!("tinyauth-wrong-code") })]
    WrongCode { skew: Option<u64> },
    #[error("{}", match until { Some(until) => t!("tinyauth-locked-until", time = crate::text::local_time(*until)), None => t!("tinyauth-locked") })]
    Locked { until: Option<u64> },
    #[error("{}", t!("tinyauth-needs-code"))]
    NeedsCode,
    #[error("{}", t!("tinyauth-no-passwords"))]
    NoPasswords,
    #[error("{}", t!("tinyauth-unconfirmed"))]
    Unconfirmed,
    #[error("{}", t!("tinyauth-unexpected", status = status))]
    Unexpected { status: u16 },
    #[error("{}", t!("tinyauth-other-domain", host = host))]
    OtherDomain { host: String },
    #[error("{}", t!("tinyauth-no-envoy"))]
    NoEnvoy,
    #[error("{}", t!("tinyauth-routed-by-host"))]
    RoutedByHost,
    #[error("{}", t!("tinyauth-refused-before"))]
    RefusedBefore,
    #[error("{}", t!("tinyauth-link-broken"))]
    LinkBroken,
    #[error("{}", t!("tinyauth-link-unfit"))]
    LinkUnfit,
    #[error("{}", t!("tinyauth-basic-with-totp"))]
    BasicWithTotp,
    #[error(transparent)]
    Http(#[from] http::Error),
}

impl Error {
    pub fn may_count_as_failure(&self) -> bool {
        match self {
            Self::Http(error) => error.may_have_arrived(),
            other => matches!(other, Self::WrongPassword | Self::WrongCode { .. } | Self::Unexpected { .. }),
        }
    }
}

/// A server whose version is known.
pub struct Server<'a> {
    client: Client<'a>,
    pub settings: Settings,
}

pub struct Login {
    pub cookie: Cookie,
    pub needs_code: bool,
}

impl<'a> Server<'a> {
    /// Sends nothing secret.
    pub async fn detect(url: &'a Url, options: &'a Options) -> Result<Self, Error> {
        let client = Client { named: url, options, headers: &[("Accept", "application/json")] };
        for route in SETTINGS_ROUTES {
            let reply = client.call(Request::new(Method::GET, http::below(url, route))).await?;
            if let Some(settings) = Settings::read(route, &reply.json(), url).filter(|_| reply.status == 200)
            {
                return Ok(Self { client, settings });
            }
            if reply.status.is_server_error() {
                return Err(Error::Unexpected { status: reply.status.as_u16() });
            }
        }
        Err(Error::NotTinyauth { host: http::host(url) })
    }

    fn request(&self, method: Method, [old, new]: [&str; 2], cookie: Option<&Cookie>) -> Request {
        let route = if self.settings.generation <= Generation::V3 { old } else { new };
        let mut request = Request::new(method, http::below(self.client.named, route));
        request.headers.extend(cookie.map(|cookie| ("Cookie".into(), cookie::header(cookie))));
        request
    }

    pub async fn is_healthy(&self) -> Result<bool, Error> {
        let reply =
            self.client.call(self.request(Method::GET, ["api/healthcheck", "api/healthz"], None)).await?;
        Ok(reply.status == 200 && [json!("ok"), json!(200)].contains(&reply.json()["status"]))
    }

    /// `None` if the cookie opens nothing.
    pub async fn user(&self, cookie: &Cookie) -> Result<Option<User>, Error> {
        let old = if self.settings.generation == Generation::EarlyV3 { "api/status" } else { "api/user" };
        let reply =
            self.client.call(self.request(Method::GET, [old, "api/context/user"], Some(cookie))).await?;
        Ok(User::read(&accepted(&reply)?))
    }

    pub async fn log_in(&self, user: &str, password: &SecretText, now: u64) -> Result<Login, Error> {
        if !self.settings.providers.is_empty()
            && self.settings.providers.iter().all(|provider| provider.oauth)
        {
            return Err(Error::NoPasswords);
        }
        let request = self.request(Method::POST, ["api/login", "api/user/login"], None);
        let reply = self.client.call(request.json(json!({ "username": user, "password": password }))).await?;
        refusal(&reply, now, Error::WrongPassword)?;
        let needs_code = accepted(&reply)?["totpPending"] == true;
        Ok(Login { cookie: cookie::from_reply(&reply).ok_or(Error::Unconfirmed)?, needs_code })
    }

    /// Returns the cookie that takes the pending one's place.
    pub async fn send_code(&self, pending: &Cookie, code: &SecretText, now: u64) -> Result<Cookie, Error> {
        let request = self.request(Method::POST, ["api/totp", "api/user/totp"], Some(pending));
        let reply = self.client.call(request.json(json!({ "code": code }))).await?;
        let skew = reply.date().map(|date| date.abs_diff(now)).filter(|&skew| skew > TOLERATED_SKEW);
        refusal(&reply, now, Error::WrongCode { skew })?;
        accepted(&reply)?;
        cookie::from_reply(&reply).ok_or(Error::Unconfirmed)
    }

    pub async fn log_out(&self, cookie: &Cookie) -> Result<(), Error> {
        accepted(
            &self
                .client
                .call(self.request(Method::POST, ["api/logout", "api/user/logout"], Some(cookie)))
                .await?,
        )
        .map(drop)
    }
}

/// A web page also comes with a 200, so it takes JSON too.
fn accepted(reply: &Reply) -> Result<Value, Error> {
    Some(reply.json())
        .filter(|json| reply.status == 200 && json.is_object())
        .ok_or(Error::Unexpected { status: reply.status.as_u16() })
}

fn refusal(reply: &Reply, now: u64, wrong: Error) -> Result<(), Error> {
    lock(reply, now)?;
    if reply.status == 401 { Err(wrong) } else { Ok(()) }
}

pub fn lock(reply: &Reply, now: u64) -> Result<(), Error> {
    if reply.status != 429 && reply.header("x-tinyauth-lock-locked") != Some("true") {
        return Ok(());
    }
    // The seconds in the message are the only hint before version 5, and need no agreement of clocks.
    let json = reply.json();
    let seconds = json["message"]
        .as_str()
        .and_then(|message| message.split(' ').find_map(|word| word.parse::<u32>().ok()));
    let reset = reply
        .header("x-tinyauth-lock-reset")
        .and_then(|time| chrono::DateTime::parse_from_rfc3339(time).ok());
    let until = seconds
        .map(|seconds| now + u64::from(seconds))
        .or(reset.and_then(|time| time.timestamp().try_into().ok()));
    Err(Error::Locked { until })
}
