//! Asking whether an app lets a user in: the app itself, or the server as a reverse proxy would.

use data_encoding::BASE64;
use reqwest::Method;
use url::{Position, Url};

use super::{Error, Generation, SETTINGS_ROUTES, Server, Settings, cookie};
use crate::account::Cookie;
use crate::secret::SecretText;
use crate::services::http::{self, Client, Request};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Proxy {
    Traefik,
    Caddy,
    Nginx,
    Envoy,
}

pub enum Access<'a> {
    Cookie(&'a Cookie),
    Basic { user: &'a str, password: &'a SecretText },
}

#[derive(Debug, Clone, PartialEq)]
pub enum Verdict {
    /// With the user that the app is told of, if the server was asked and names one.
    Allowed(Option<String>),
    NotSignedIn,
    Forbidden,
    /// To somewhere other than the login server, which may be before or after the user is looked at.
    Redirected(String),
}

/// A request that is known to go where it should.
pub struct Check<'a> {
    server: &'a Server<'a>,
    request: Request,
    asks_server: bool,
}

impl Proxy {
    pub const ALL: [Self; 4] = [Self::Traefik, Self::Caddy, Self::Nginx, Self::Envoy];

    pub fn name(self) -> &'static str {
        match self {
            Self::Traefik => "traefik",
            Self::Caddy => "caddy",
            Self::Nginx => "nginx",
            Self::Envoy => "envoy",
        }
    }
}

impl std::fmt::Display for Verdict {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&match self {
            Self::Allowed(Some(user)) => t!("tinyauth-allowed-as", user = user),
            Self::Allowed(None) => t!("tinyauth-allowed"),
            Self::NotSignedIn => t!("tinyauth-not-let-in"),
            Self::Forbidden => t!("tinyauth-forbidden"),
            Self::Redirected(target) => t!("tinyauth-redirected", target = target),
        })
    }
}

impl Server<'_> {
    /// Sends nothing secret, so that nobody is signed in for a check that cannot be made.
    pub async fn prepare_check(&self, app: &Url, proxy: Option<Proxy>) -> Result<Check<'_>, Error> {
        match proxy {
            Some(Proxy::Envoy) if self.settings.generation < Generation::V5_0 => return Err(Error::NoEnvoy),
            Some(Proxy::Envoy) if !self.answers_for(app).await? => return Err(Error::RoutedByHost),
            None if !cookie::covers(&self.settings.cookie_domain, self.client.named, app) => {
                return Err(Error::OtherDomain { host: http::host(app) });
            }
            _ => {}
        }
        // The app's page is of no interest, and may be large.
        let to_app = || Request { largest_reply: 0, ..Request::new(Method::GET, app.clone()) };
        let request = proxy.map_or_else(to_app, |proxy| self.as_proxy(app, proxy));
        Ok(Check { server: self, request, asks_server: proxy.is_some() })
    }

    /// A proxy in front of the server would hand a request with the app's `Host` to that app.
    async fn answers_for(&self, app: &Url) -> Result<bool, Error> {
        let mut request = Request::new(Method::GET, http::below(self.client.named, SETTINGS_ROUTES[0]));
        request.headers.push(("Host".into(), http::host(app).into()));
        let reply = self.client.exact(request).await?;
        Ok(Settings::read(SETTINGS_ROUTES[0], &reply.json(), self.client.named).is_some())
    }

    fn as_proxy(&self, app: &Url, proxy: Proxy) -> Request {
        let mut url = http::below(self.client.named, &format!("api/auth/{}", proxy.name()));
        let (host, path) = (http::host(app), &app[Position::BeforePath..Position::AfterQuery]);
        let mut headers = vec![
            ("X-Forwarded-Proto", app.scheme().to_owned()),
            ("X-Forwarded-Host", host.clone()),
            ("X-Forwarded-Uri", path.into()),
        ];
        match proxy {
            Proxy::Nginx => headers.push(("X-Original-Url", format!("{}://{host}{path}", app.scheme()))),
            // Envoy passes the app's own Host along, and later servers look at nothing else.
            Proxy::Envoy => {
                url.query_pairs_mut().append_pair("path", path);
                headers.push(("Host", host));
            }
            Proxy::Traefik | Proxy::Caddy => {}
        }
        Request {
            headers: headers.into_iter().map(|(name, value)| (name.into(), value.into())).collect(),
            ..Request::new(Method::GET, url)
        }
    }
}

impl Check<'_> {
    pub async fn make(self, access: Access<'_>, now: u64) -> Result<Verdict, Error> {
        let Self { server, mut request, asks_server } = self;
        request.headers.push(match access {
            Access::Cookie(cookie) => ("Cookie".into(), cookie::header(cookie)),
            Access::Basic { user, password } => {
                let pair = SecretText::from([user, ":", password.expose()].concat());
                (
                    "Authorization".into(),
                    ["Basic ", SecretText::from(BASE64.encode(pair.expose().as_bytes())).expose()]
                        .concat()
                        .into(),
                )
            }
        });
        // The user named the app as well.
        let named = request.url.clone();
        let reply = Client { named: &named, headers: &[], ..server.client }.exact(request).await?;
        // An app has its own reasons for a 429.
        if reply.status == 401 {
            super::lock(&reply, now)?;
        }
        let target = reply.header("location").filter(|_| reply.status.is_redirection()).unwrap_or_default();
        Ok(match reply.status.as_u16() {
            401 => Verdict::NotSignedIn,
            403 => Verdict::Forbidden,
            _ if target.contains("/unauthorized?") => Verdict::Forbidden,
            _ if target.contains("redirect_uri=") => Verdict::NotSignedIn,
            200 if asks_server && reply.json()["status"] == 200 => {
                Verdict::Allowed(reply.header("remote-user").map(|user| crate::text::excerpt(user, 100)))
            }
            200..=299 if !asks_server => Verdict::Allowed(None),
            // The query may hold a token.
            _ if !target.is_empty() => {
                Verdict::Redirected(crate::text::excerpt(target.split('?').next().unwrap_or_default(), 200))
            }
            status => return Err(Error::Unexpected { status }),
        })
    }
}
