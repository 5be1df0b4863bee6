//! What a reply shows about a user's access to an app, and no more than that.

use url::Url;

use crate::services::http::{self, Reply};
use crate::util::text;

#[derive(Debug, Clone, PartialEq)]
pub enum Verdict {
    /// With the user that the app is told of, if the server was asked and names one.
    Allowed(Option<String>),
    NotSignedIn,
    /// The login server refused the password, or would want a code with it.
    Refused(String),
    Forbidden,
    CannotTell(Unclear),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Unclear {
    /// To somewhere other than the login server, which may be before or after the user is looked at.
    Redirected(String),
    /// A proxy in front of the server replaced the app's name with this one.
    JudgedOther(String),
    /// The server does not show which app it judges.
    NotNamed(u16),
    /// A 401 that bears no sign of the login server.
    OwnRefusal,
    /// The server lets this address in without a login, whichever app is named.
    OpenToAll,
    /// nginx and older servers can give one reply for "not signed in" and for "forbidden".
    EitherRefusal,
    OtherStatus(u16),
}

/// Where Tinyauth sends a user whom it does not let in.
#[derive(Debug, PartialEq)]
pub enum Page {
    /// With the address that was judged.
    Login(Url),
    /// The same, in a redirect that a proxy has put together.
    ProxysLogin(Url),
    /// With the first label of the host that was judged.
    Unauthorized(String),
}

impl Page {
    /// With the page's own address. From 5.0.7, those that are no browser are told in a header of its own.
    pub fn named_in(reply: &Reply, asked: &Url) -> Option<(Self, Url)> {
        let name = if reply.status.is_redirection() { "location" } else { "x-tinyauth-location" };
        let address = asked.join(reply.header(name)?).ok()?;
        let value = |wanted| address.query_pairs().find(|(name, _)| name == wanted).map(|(_, value)| value);
        let page = match address.path().rsplit('/').next()? {
            "unauthorized" => Self::Unauthorized(value("resource")?.into()),
            "login" | "" => Self::Login(http::web_url(&value("redirect_uri")?)?),
            _ => return None,
        };
        Some((page, address))
    }

    /// The server tidies the path and drops the query, and a proxy that ends TLS may have the scheme wrong.
    pub fn is_about(&self, app: &Url) -> bool {
        let parts = |url: &Url| {
            let path = percent_encoding::percent_decode_str(url.path()).decode_utf8_lossy().into_owned();
            // The server decodes the path, so what follows an escaped `?` or `#` is no longer part of it.
            let path = path.split(['?', '#']).next().unwrap_or_default();
            path.split('/').filter(|part| !part.is_empty()).map(String::from).collect::<Vec<_>>()
        };
        match self {
            Self::Login(judged) | Self::ProxysLogin(judged) => {
                http::host(judged) == http::host(app) && parts(judged) == parts(app)
            }
            Self::Unauthorized(label) => http::host(app).split('.').next() == Some(label),
        }
    }

    pub fn judged(&self) -> String {
        match self {
            Self::Login(judged) | Self::ProxysLogin(judged) => {
                text::excerpt(&(http::host(judged) + judged.path().trim_end_matches('/')), 200)
            }
            Self::Unauthorized(label) => text::excerpt(label, 200),
        }
    }
}

impl Verdict {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Allowed(_) => "allowed",
            Self::NotSignedIn | Self::Refused(_) => "not_signed_in",
            Self::Forbidden => "forbidden",
            Self::CannotTell(_) => "cannot_tell",
        }
    }
}

impl std::fmt::Display for Verdict {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&match self {
            Self::Allowed(Some(user)) => t!("tinyauth-allowed-as", user = user),
            Self::Allowed(None) => t!("tinyauth-allowed"),
            Self::NotSignedIn => t!("tinyauth-not-let-in"),
            Self::Refused(reason) => t!("tinyauth-refused", reason = reason),
            Self::Forbidden => t!("tinyauth-forbidden"),
            Self::CannotTell(why) => t!("tinyauth-cannot-tell", reason = why.to_string()),
        })
    }
}

impl std::fmt::Display for Unclear {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&match self {
            Self::Redirected(target) => t!("tinyauth-redirected", target = target),
            Self::JudgedOther(judged) => t!("tinyauth-judged-other", judged = judged),
            Self::NotNamed(status) => t!("tinyauth-not-named", status = status),
            Self::OpenToAll => t!("tinyauth-open-to-all"),
            Self::OwnRefusal => t!("tinyauth-own-refusal"),
            Self::EitherRefusal => t!("tinyauth-either-refusal"),
            Self::OtherStatus(status) => t!("tinyauth-other-status", status = status),
        })
    }
}
