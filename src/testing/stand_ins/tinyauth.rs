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
}

pub fn start(generation: u8) -> StandIn<State> {
    StandIn::start(State { generation, has_totp: true, ..State::default() }, State::answer)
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
            (_, "GET", "/app") => self.guard(request, "app.example.com"),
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
                (flat["domain"], flat["configuredProviders"]) =
                    ("example.com".into(), json!(["github", "username"]))
            }
            51 => {
                return json!({ "ui": flat, "auth": { "providers": providers }, "app": { "cookieDomain": "example.com" } });
            }
            _ => (flat["cookieDomain"], flat["providers"]) = ("example.com".into(), providers),
        }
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
        let forwarded = ["x-forwarded-proto", "x-forwarded-uri"]
            .iter()
            .try_for_each(|name| request.header(name).map(drop));
        let host = match flavour {
            "envoy" if self.generation >= 50 => {
                request.header("host").filter(|_| request.path.contains("?path=%2F"))
            }

            "traefik" | "caddy" | "nginx" => forwarded.and(request.header("x-forwarded-host")),
            _ => None,
        };
        match host {
            Some(host) => self.guard(request, host),
            None => self.refuse(400),
        }
    }

    fn guard(&mut self, request: &Request, host: &str) -> Vec<u8> {
        let basic = request.header("authorization").filter(|_| self.is_pending(request).is_none());
        if let Some(locked) = basic.filter(|_| self.generation >= 50).and_then(|_| self.locked(401)) {
            return locked;
        }
        let right =
            format!("Basic {}", data_encoding::BASE64.encode(format!("{USER}:{PASSWORD}").as_bytes()));
        let is_browser = request.header("accept").is_some_and(|it| it.contains("text/html"))
            || request.head.contains("gecko");
        match basic {
            Some(given) if given != right => self.fail(self.generation >= 50),
            Some(_) if self.has_totp => self.refuse(401),
            None if self.is_pending(request) != Some(false) && is_browser => {
                self.clock.reply(307, vec!["Location: /login?redirect_uri=x".into()], "")
            }
            None if self.is_pending(request) != Some(false) => self.refuse(401),
            _ if host == "admin.example.com" => self.refuse(if self.generation < 40 { 401 } else { 403 }),
            _ if request.path == "/app" => self.clock.reply(200, vec![], "welcome"),
            _ => self.json(200, vec![format!("Remote-User: {USER}")], json!({ "message": "Authenticated" })),
        }
    }
}
