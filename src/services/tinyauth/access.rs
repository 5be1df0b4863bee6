//! Asking whether an app lets a user in: the app itself, or the server as a reverse proxy would.

use data_encoding::BASE64;
use reqwest::Method;
use url::{Position, Url};

use super::verdict::{Page, Unclear, Verdict};
use super::{Error, Generation, SETTINGS_ROUTES, Server, Settings, cookie};
use crate::account::Cookie;
use crate::services::http::{self, Client, Reply, Request};
use crate::util::secret::SecretText;
use crate::util::text;

/// Tinyauth tells a browser by `Accept` up to 5.0.4, and then by the user agent. A browser is told more.
const AS_BROWSER: [(&str, &str); 2] = [
    ("Accept", "text/html"),
    ("User-Agent", concat!("Countersign/", env!("CARGO_PKG_VERSION"), " (like Gecko)")),
];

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

/// A request that is known to go where it should.
pub struct Check<'a> {
    server: &'a Server<'a>,
    app: Url,
    /// `None` to ask the app itself.
    proxy: Option<Proxy>,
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

impl Server<'_> {
    /// Sends nothing secret, so that nobody is signed in for a check that cannot be made.
    pub async fn prepare_check(
        &self,
        app: &Url,
        proxy: Option<Proxy>,
    ) -> Result<Result<Check<'_>, Unclear>, Error> {
        match proxy {
            Some(Proxy::Envoy) if self.settings.generation < Generation::V5_0 => return Err(Error::NoEnvoy),
            Some(Proxy::Envoy) if !self.answers_for(app).await? => return Err(Error::RoutedByHost),
            None if !cookie::covers(&self.settings.cookie_domain, self.client.named, app) => {
                return Err(Error::OtherDomain { host: http::host(app) });
            }
            _ => {}
        }
        let mut check = Check { server: self, app: app.clone(), proxy };
        let mut doubt = check.doubt().await?;
        // Before 5.0.5 the route for Envoy is Traefik's under another name.
        if doubt.is_some() && proxy == Some(Proxy::Envoy) && self.settings.generation == Generation::V5_0 {
            check.proxy = Some(Proxy::Traefik);
            doubt = check.doubt().await?;
        }
        Ok(doubt.map_or(Ok(check), Err))
    }

    /// A proxy in front of the server would hand a request with the app's `Host` to that app.
    async fn answers_for(&self, app: &Url) -> Result<bool, Error> {
        let mut request = Request::new(Method::GET, http::below(self.client.named, SETTINGS_ROUTES[0]));
        request.headers.push(("Host".into(), http::host(app).into()));
        let reply = self.client.exact(request).await?;
        Ok(Settings::read(SETTINGS_ROUTES[0], &reply.json(), self.client.named).is_some())
    }

    /// With one set of headers only: a server may take a second set for an attack.
    fn as_proxy(&self, app: &Url, proxy: Proxy) -> Request {
        let mut url = http::below(self.client.named, &format!("api/auth/{}", proxy.name()));
        let host = http::host(app);
        let path = &app[Position::BeforePath..Position::AfterQuery];
        let mut headers = vec![("X-Forwarded-Proto", app.scheme().to_owned())];
        if proxy == Proxy::Envoy {
            url.query_pairs_mut().append_pair("path", path);
            headers.push(("Host", host));
        } else {
            headers.extend([("X-Forwarded-Host", host), ("X-Forwarded-Uri", path.into())]);
        }
        Request {
            headers: headers.into_iter().map(|(name, value)| (name.into(), value.into())).collect(),
            ..Request::new(Method::GET, url)
        }
    }

    fn is_at(&self, address: &Url) -> bool {
        [Some(self.client.named), self.settings.own_url.as_ref()]
            .into_iter()
            .flatten()
            .any(|own| own.origin() == address.origin())
    }
}

impl Check<'_> {
    /// Why the server's answer would not be about this app. It names the app only to one who is not signed in.
    async fn doubt(&self) -> Result<Option<Unclear>, Error> {
        if self.proxy.is_none() {
            return Ok(None);
        }
        let mut app = self.app.clone();
        let (mut reply, mut page) = self.ask_for_page(&app, None).await?;
        // The app is open to all, or the one judged in its place is. A name that has no rules shows which.
        if reply.status == 200
            && app.set_host(Some(&format!("countersign-check.{}", app.domain().unwrap_or("invalid")))).is_ok()
        {
            (reply, page) = self.ask_for_page(&app, None).await?;
        }
        Ok(match page {
            Some(page) => (!page.is_about(&app)).then(|| Unclear::JudgedOther(page.judged())),
            None if reply.status == 200 => Some(Unclear::OpenToAll),
            None => Some(Unclear::NotNamed(reply.status.as_u16())),
        })
    }

    /// Asks as a browser if need be, which older servers' route for nginx never answers.
    async fn ask_for_page(
        &self,
        app: &Url,
        access: Option<&Access<'_>>,
    ) -> Result<(Reply, Option<Page>), Error> {
        let (reply, mut page) = self.ask(app, self.proxy, access, &[]).await?;
        // The server redirects only browsers. nginx makes up such a redirect for any refusal, even the app's own,
        // unless it passes on the server's address, which from 5.1 has this mark.
        if reply.header("location").is_some_and(|target| !target.contains("login_for=")) {
            page = page.map(|page| match page {
                Page::Login(judged) => Page::ProxysLogin(judged),
                other => other,
            });
        }
        // An app may count each time that it refuses a password.
        if page.is_some()
            || self.proxy.is_none() && matches!(access, Some(Access::Basic { .. }))
            || !matches!(reply.status.as_u16(), 401 | 403)
            || reply.status == 403 && access.is_some()
        {
            return Ok((reply, page));
        }
        let proxy = self.proxy.map(|proxy| if proxy == Proxy::Nginx { Proxy::Traefik } else { proxy });
        let (second, page) = self.ask(app, proxy, access, &AS_BROWSER).await?;
        Ok((if page.is_some() { second } else { reply }, page))
    }

    async fn ask(
        &self,
        app: &Url,
        proxy: Option<Proxy>,
        access: Option<&Access<'_>>,
        headers: &'static [(&str, &str)],
    ) -> Result<(Reply, Option<Page>), Error> {
        // The app's page is of no interest, and may be large.
        let to_app = || Request { largest_reply: 0, ..Request::new(Method::GET, app.clone()) };
        let mut request = proxy.map_or_else(to_app, |proxy| self.server.as_proxy(app, proxy));
        request.headers.extend(access.map(Access::header));
        // The user named the app as well.
        let named = request.url.clone();
        let reply = Client { named: &named, headers, ..self.server.client }.exact(request).await?;
        // An app may send people to a login page of its own, or to another provider's.
        let page = Page::named_in(&reply, &named)
            .filter(|(_, address)| proxy.is_some() || self.server.is_at(address));
        Ok((reply, page.map(|(page, _)| page)))
    }

    /// A proxy can show the server's page in place of the app's, with the status of success.
    async fn is_login_page(&self, reply: &Reply, access: &Access<'_>) -> bool {
        let Server { client, .. } = self.server;
        let Some(length) = reply.header("content-length").and_then(|length| length.parse::<usize>().ok())
        else {
            return false;
        };
        let page = client.exact(Request::new(Method::GET, http::below(client.named, "login"))).await.ok();
        let Some(page) = page.filter(|page| length > 0 && page.body.len() == length) else { return false };
        let request =
            Request { headers: vec![access.header()], ..Request::new(Method::GET, self.app.clone()) };
        Client { named: &self.app, headers: &[], ..*client }
            .exact(request)
            .await
            .is_ok_and(|shown| shown.body == page.body)
    }

    pub async fn make(self, access: Access<'_>, now: u64) -> Result<Verdict, Error> {
        let (reply, page) = self.ask_for_page(&self.app, Some(&access)).await?;
        let status = reply.status.as_u16();
        let asks_server = self.proxy.is_some();
        // An app has its own reasons for a 429.
        if status == 401 {
            super::lock(&reply, now)?;
        }
        let target = if reply.status.is_redirection() { reply.header("location") } else { None };
        Ok(Verdict::CannotTell(match (status, page.filter(|page| page.is_about(&self.app)), target) {
            (403, ..) | (_, Some(Page::Unauthorized(_)), _) => return Ok(Verdict::Forbidden),
            (_, Some(Page::ProxysLogin(_)), _) => Unclear::EitherRefusal,
            (_, Some(Page::Login(_)), _) => return Ok(Verdict::NotSignedIn),
            (200, ..) if asks_server && reply.json()["status"] == 200 => {
                let user = reply.header("remote-user").map(|user| text::excerpt(user, 100));
                return Ok(Verdict::Allowed(user));
            }
            (200, ..) if !asks_server && self.is_login_page(&reply, &access).await => Unclear::EitherRefusal,
            (200..=299, ..) if !asks_server => return Ok(Verdict::Allowed(None)),
            (401, ..) if asks_server => Unclear::EitherRefusal,
            (401, ..) => Unclear::OwnRefusal,
            // The query may hold a token.
            (.., Some(target)) => {
                Unclear::Redirected(text::excerpt(target.split('?').next().unwrap_or_default(), 200))
            }
            _ => Unclear::OtherStatus(status),
        }))
    }
}

impl Access<'_> {
    fn header(&self) -> (String, SecretText) {
        match self {
            Self::Cookie(cookie) => ("Cookie".into(), cookie::header(cookie)),
            Self::Basic { user, password } => {
                let pair = SecretText::from([user, ":", password.expose()].concat());
                let encoded = SecretText::from(BASE64.encode(pair.expose().as_bytes()));
                ("Authorization".into(), ["Basic ", encoded.expose()].concat().into())
            }
        }
    }
}
