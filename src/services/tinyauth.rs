//! The Tinyauth login server, from version 3 to 5.1. Nothing here is ever tried twice: failures lock the owner out.

mod access;
mod context;
pub mod cookie;
mod verdict;

use reqwest::Method;
use serde_json::{Value, json};
use url::Url;

pub use self::access::{Access, Proxy};
pub use self::context::{Generation, Provider, SETTINGS_ROUTES, Settings, User};
pub use self::verdict::Verdict;
use super::http::{self, Client, Options, Reply, Request};
use crate::account::Cookie;
use crate::util::secret::SecretText;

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
    #[error("{}", match until { Some(until) => t!("tinyauth-locked-until", time = crate::util::text::local_time(*until)), None => t!("tinyauth-locked") })]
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
    #[error("{}", t!("tinyauth-just-failed"))]
    JustFailed,
    #[error("{}", t!("tinyauth-no-provider", known = known))]
    NoProvider { known: String },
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
    pub fn is_refusal(&self) -> bool {
        matches!(self, Self::WrongPassword | Self::WrongCode { .. })
    }

    /// The server may have counted a failure that we never heard of.
    pub fn is_unanswered(&self) -> bool {
        match self {
            Self::Http(error) => error.may_have_arrived(),
            other => matches!(other, Self::Unexpected { .. }),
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
            if let Some(settings) = Settings::read(route, &reply.json(), url)
                && reply.status == 200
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

    /// Where a browser starts to sign in with an OAuth provider, and whether that leads straight to the provider.
    pub async fn provider_page(&self, name: &str) -> Result<(Url, bool), Error> {
        let providers = || self.settings.providers.iter().filter(|provider| provider.oauth);
        let is_named =
            |it: &&Provider| it.id.eq_ignore_ascii_case(name) || it.name.eq_ignore_ascii_case(name);
        let Some(Provider { id, .. }) = providers().find(is_named) else {
            let known = providers().map(|it| it.id.as_str()).collect::<Vec<_>>().join(", ");
            return Err(Error::NoProvider { known: if known.is_empty() { "–".into() } else { known } });
        };
        let own = self.client.named;
        if self.settings.oauth_auto_redirect.as_ref() == Some(id) {
            // The login page goes on by itself only if it has somewhere to return to.
            let mut page = http::below(own, "login");
            page.query_pairs_mut().append_pair("redirect_uri", own.as_str());
            return Ok((page, true));
        }
        let mut route = http::below(own, "api/oauth/url");
        if let Ok(mut path) = route.path_segments_mut() {
            path.push(id);
        }
        let reply = self.client.call(Request::new(Method::GET, route)).await?;
        // From 3.3 the address works only with a cookie, which we cannot hand to the browser.
        let is_free = reply.status == 200 && reply.header("set-cookie").is_none();
        let page = if is_free { reply.json()["url"].as_str().and_then(http::web_url) } else { None };
        Ok(page.map_or_else(|| (own.clone(), false), |page| (page, true)))
    }

    pub async fn log_out(&self, cookie: &Cookie) -> Result<(), Error> {
        let request = self.request(Method::POST, ["api/logout", "api/user/logout"], Some(cookie));
        accepted(&self.client.call(request).await?).map(drop)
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
    // A gateway in front may have a 401 of its own. The server's has a status and a message, and no more.
    let json = reply.json();
    let is_own = json["status"] == 401
        && json["message"].is_string()
        && json.as_object().is_some_and(|it| it.len() == 2);
    if reply.status == 401 && is_own { Err(wrong) } else { Ok(()) }
}

pub fn lock(reply: &Reply, now: u64) -> Result<(), Error> {
    let json = reply.json();
    // A gateway's rate limit is a 429 too.
    let says_so = json["message"].as_str().is_some_and(|message| message.starts_with("Too many failed"));
    if !(reply.status == 429 && says_so) && reply.header("x-tinyauth-lock-locked") != Some("true") {
        return Ok(());
    }
    // The seconds in the message are the only hint before version 5, and need no agreement of clocks.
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
