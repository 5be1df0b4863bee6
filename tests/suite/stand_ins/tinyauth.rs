//! Tinyauth as its source has it at 3.6.2, 4.1.0, 5.0.7 and 5.1.3, configured for auth.example.com, with a
//! protected app at `/app`.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::super::server::Request;
use super::{Clock, StandIn, totp};

pub const GENERATIONS: [u8; 4] = [36, 41, 50, 51];
pub const USER: &str = "Ann";
pub const PASSWORD: &str = "pa:ss wörd";
/// The key of the RFC 6238 vectors.
const KEY: &[u8] = b"12345678901234567890";

#[derive(Default)]
pub struct State {
    generation: u8,
    pub clock: Clock,
    pub has_totp: bool,
    pub failures: u32,
    pub locked_until: u64,
    /// As behind a proxy that goes by `Host`, where any other name has a page for every path.
    pub is_behind_proxy: bool,
    /// The reply to a login is a gateway's time-out.
    pub is_slow: bool,
    /// By cookie: whether a code is still due, and when it expires.
    pub sessions: HashMap<String, (bool, u64)>,
    issued: u32,
    /// Where it sends browsers.
    pub own_url: String,
    /// The host of the app that Ann may not use.
    pub forbidden: String,
    /// The provider that the login page goes on to by itself.
    pub auto_redirect: &'static str,
    /// As before 3.3, when no cookie tied an OAuth sign-in to its browser.
    pub has_free_oauth: bool,
}

pub fn start(generation: u8) -> StandIn<State> {
    let (own_url, forbidden) = ("https://auth.example.com".into(), "admin.example.com".into());
    StandIn::start(
        State { generation, has_totp: true, own_url, forbidden, ..State::default() },
        State::answer,
    )
}

impl State {
    fn answer(&mut self, request: &Request) -> Vec<u8> {
        let path = request.path.split('?').next().unwrap();
        if self.is_behind_proxy && !request.header("host").unwrap().starts_with("127.") {
            return self.clock.reply(200, vec![], "<html>");
        }
        match (self.generation < 40, request.method.as_str(), path) {
            (true, "GET", "/api/healthcheck") | (false, "GET", "/api/healthz") => self.json(
                200,
                vec![],
                json!({ "status": if self.generation == 41 { json!("ok") } else { json!(200) } }),
            ),
            (true, "GET", "/api/app") | (false, "GET", "/api/context/app") => {
                self.json(200, vec![], self.settings())
            }
            (true, "GET", "/api/user") | (false, "GET", "/api/context/user") => {
                self.json(200, vec![], self.user(request))
            }
            (true, "POST", "/api/login") | (false, "POST", "/api/user/login") => {
                let reply = self.log_in(request);
                if self.is_slow { self.clock.reply(504, vec![], "Gateway Timeout") } else { reply }
            }
            (_, "GET", "/moved") => {
                self.clock.reply(308, vec!["Location: https://app.example.com/new?token=1".into()], "")
            }
            (true, "POST", "/api/totp") | (false, "POST", "/api/user/totp") => self.take_code(request),
            (is_v3 @ true, "POST", "/api/logout") | (is_v3 @ false, "POST", "/api/user/logout") => {
                self.cookie(request).filter(|_| !is_v3).and_then(|cookie| self.sessions.remove(&cookie));
                self.json(200, vec![format!("Set-Cookie: {}=; Max-Age=0", self.cookie_name())], json!({}))
            }
            (_, "GET", "/app") => self.guard(request, ["https", "app.example.com", "/app"]),
            (_, "GET", "/api/oauth/url/github") => {
                let cookie = (!self.has_free_oauth).then(|| "Set-Cookie: tinyauth-csrf=1".into());
                self.json(
                    200,
                    cookie.into_iter().collect(),
                    json!({ "url": "https://provider.example/authorize?state=1" }),
                )
            }
            (_, "GET", _) if path.starts_with("/api/auth/") => self.proxy(request, &path[10..]),
            _ if path.starts_with("/api") => self.clock.reply(404, vec![], "404 page not found"),
            _ => self.clock.reply(200, vec![], "<html>"),
        }
    }

    fn json(&self, status: u16, headers: Vec<String>, mut body: Value) -> Vec<u8> {
        body.as_object_mut().unwrap().entry("status").or_insert(status.into());
        self.clock.reply(status, headers, body)
    }

    fn refuse(&self, status: u16) -> Vec<u8> {
        self.json(status, vec![], json!({ "message": "Refused" }))
    }

    fn settings(&self) -> Value {
        let providers = json!([{ "id": "github", "name": "GitHub", "oauth": true }, { "id": "local", "name": "Local", "oauth": false }]);
        let mut flat = json!({ "title": "Home lab", "forgotPasswordMessage": "Ask Bob." });
        match self.generation {
            36 => {
                flat["disableContinue"] = false.into();
                (flat["domain"], flat["configuredProviders"]) =
                    ("example.com".into(), json!(["github", "username"]))
            }
            51 => {
                return json!({ "ui": flat, "auth": { "providers": providers }, "oauth": { "autoRedirect": self.auto_redirect },
                    "app": { "cookieDomain": "example.com", "appUrl": self.own_url } });
            }
            _ => {
                flat["appUrl"] = self.own_url.clone().into();
                (flat["cookieDomain"], flat["providers"]) = ("example.com".into(), providers)
            }
        }
        flat["oauthAutoRedirect"] = self.auto_redirect.into();
        flat[if self.generation == 50 { "warningsEnabled" } else { "disableUiWarnings" }] = false.into();
        flat
    }

    fn cookie_name(&self) -> &'static str {
        if self.generation < 40 { "tinyauth-session-f8b72323" } else { "tinyauth-session-26742baf" }
    }

    fn cookie(&self, request: &Request) -> Option<String> {
        request
            .header("cookie")?
            .split("; ")
            .find_map(|pair| pair.strip_prefix(self.cookie_name())?.strip_prefix('='))
            .map(String::from)
    }

    /// Whether the request's live session still awaits its code.
    fn is_pending(&self, request: &Request) -> Option<bool> {
        self.sessions
            .get(&self.cookie(request)?)
            .filter(|&&(_, expiry)| expiry > self.clock.now())
            .map(|&(pending, _)| pending)
    }

    fn user(&self, request: &Request) -> Value {
        let (is_in, pending) =
            (self.is_pending(request) == Some(false), self.is_pending(request) == Some(true));
        let (name, status) =
            (if is_in || pending { USER } else { "" }, if is_in || self.generation < 40 { 200 } else { 401 });
        match self.generation {
            51 => {
                json!({ "status": status, "auth": { "authenticated": is_in, "username": name, "providerId": "local" }, "totp": { "pending": pending } })
            }
            _ => {
                json!({ "status": status, "isLoggedIn": is_in, "totpPending": pending, "username": name, "provider": "username" })
            }
        }
    }

    fn locked(&self, status: u16) -> Option<Vec<u8>> {
        let left = self.locked_until.checked_sub(self.clock.now() + 1)? + 1;
        let reset = chrono::DateTime::from_timestamp(self.locked_until as i64, 0).unwrap().to_rfc3339();
        let headers = ["x-tinyauth-lock-locked: true".into(), format!("x-tinyauth-lock-reset: {reset}")];
        let message = if status == 429 {
            format!("Too many failed login attempts. Try again in {left} seconds")
        } else {
            "Unauthorized".into()
        };
        Some(self.json(
            status,
            if self.generation >= 50 { headers.into() } else { vec![] },
            json!({ "message": message }),
        ))
    }

    fn fail(&mut self, counts: bool) -> Vec<u8> {
        self.failures += u32::from(counts);
        if self.failures >= if self.generation >= 50 { 3 } else { 5 } {
            self.locked_until = self.clock.now() + 300;
        }
        self.refuse(401)
    }

    fn issue(&mut self, pending: bool) -> Vec<u8> {
        self.issued += 1;
        let (name, value) = (self.cookie_name(), format!("session-{}=", self.issued));
        self.sessions
            .insert(value.clone(), (pending, self.clock.now() + if pending { 3600 } else { 86_400 }));
        // Version 3 first clears whatever it could not read.
        let cleared = (self.generation < 40).then(|| format!("Set-Cookie: {name}=; Path=/; Max-Age=0"));
        let set = format!("Set-Cookie: {name}={value}; Path=/; Domain=example.com; Max-Age=86400; HttpOnly");
        let body =
            if pending || self.generation < 40 { json!({ "totpPending": pending }) } else { json!({}) };
        self.json(200, cleared.into_iter().chain([set]).collect(), body)
    }

    fn log_in(&mut self, request: &Request) -> Vec<u8> {
        let Ok(body) = serde_json::from_str::<Value>(&request.body) else { return self.refuse(400) };
        if let Some(locked) = self.locked(429) {
            return locked;
        }
        if body["username"] != USER || body["password"] != PASSWORD {
            return self.fail(true);
        }
        if self.generation < 51 || !self.has_totp {
            self.failures = 0;
        }
        self.issue(self.has_totp)
    }

    fn take_code(&mut self, request: &Request) -> Vec<u8> {
        let Ok(Value::String(code)) =
            serde_json::from_str::<Value>(&request.body).map(|body| body["code"].clone())
        else {
            return self.refuse(400);
        };
        if self.is_pending(request) != Some(true) {
            return self.refuse(if matches!(self.generation, 41 | 50) { 500 } else { 401 });
        }
        if let Some(locked) = self.locked(429).filter(|_| self.generation >= 40) {
            return locked;
        }
        let now = self.clock.now();
        if ![now - 30, now, now + 30].map(|time| totp(KEY, time)).contains(&code) {
            return self.fail(self.generation >= 40);
        }
        self.failures = 0;
        self.issue(false)
    }

    fn proxy(&mut self, request: &Request, flavour: &str) -> Vec<u8> {
        let [proto, host, uri] =
            ["proto", "host", "uri"].map(|name| request.header(&format!("x-forwarded-{name}")));
        let query = request.path.split_once('?').map_or("", |(_, query)| query);
        let path = url::form_urlencoded::parse(query.as_bytes()).find(|(name, _)| name == "path");
        let app = match flavour {
            // The branch after 5.1.3 takes two sets of headers for an attack.
            "nginx"
                if self.generation == 51 && uri.is_some() && request.header("x-original-url").is_some() =>
            {
                [None; 3]
            }
            "envoy" if self.generation == 51 && uri.is_some() => [None; 3],
            "envoy" if self.generation >= 50 => {
                [proto, request.header("host"), path.as_ref().map(|(_, path)| &**path)]
            }
            "traefik" | "caddy" | "nginx" => [proto, host, uri],
            _ => [None; 3],
        };
        match app {
            [Some(proto), Some(host), Some(uri)] => self.guard(request, [proto, host, uri]),
            _ => self.refuse(400),
        }
    }

    /// Paths under `/public` are open to all.
    fn guard(&mut self, request: &Request, [proto, host, uri]: [&str; 3]) -> Vec<u8> {
        let basic = request.header("authorization").filter(|_| self.is_pending(request).is_none());
        if let Some(locked) = basic.filter(|_| self.generation >= 50).and_then(|_| self.locked(401)) {
            return locked;
        }
        let right =
            format!("Basic {}", data_encoding::BASE64.encode(format!("{USER}:{PASSWORD}").as_bytes()));
        if basic.is_some_and(|given| given != right) {
            self.fail(self.generation >= 50);
        }
        let is_in = self.is_pending(request) == Some(false) || basic == Some(&right) && !self.has_totp;
        let uri = if self.generation == 51 { uri.split('?').next().unwrap() } else { uri };
        match is_in {
            _ if uri.starts_with("/public") && host == "app.example.com" => self.json(200, vec![], json!({})),
            false => self.turn_away(request, 401, "login?redirect_uri", &format!("{proto}://{host}{uri}")),
            true if host == self.forbidden => {
                let status = if self.generation < 40 { 401 } else { 403 };
                self.turn_away(request, status, "unauthorized?resource", host.split('.').next().unwrap())
            }
            true if request.path == "/app" => self.clock.reply(200, vec![], "welcome"),
            true => {
                self.json(200, vec![format!("Remote-User: {USER}")], json!({ "message": "Authenticated" }))
            }
        }
    }

    fn turn_away(&self, request: &Request, status: u16, page: &str, value: &str) -> Vec<u8> {
        let value: String = url::form_urlencoded::byte_serialize(value.as_bytes()).collect();
        let mark = if self.generation == 51 && page.starts_with("login") { "&login_for=app" } else { "" };
        let location = format!("{}/{page}={value}{mark}", self.own_url);
        let (header, sign) =
            if self.generation >= 50 { ("user-agent", "Gecko") } else { ("accept", "text/html") };
        if request.header(header).is_some_and(|it| it.contains(sign)) && !request.path.ends_with("/nginx") {
            let status = if self.generation == 51 { 302 } else { 307 };
            return self.clock.reply(status, vec![format!("Location: {location}")], "");
        }
        let location = (self.generation >= 50).then(|| format!("x-tinyauth-location: {location}"));
        self.json(status, location.into_iter().collect(), json!({ "message": "Refused" }))
    }
}
