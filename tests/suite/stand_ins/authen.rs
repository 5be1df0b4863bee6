//! Authen as its source has it at 6e371f9, and its first release's routes.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::super::server::Request;
use super::{Clock, StandIn, totp};

pub struct Row {
    pub secret: Vec<u8>,
    pub key: String,
    expiry: u64,
}

#[derive(Default)]
pub struct State {
    pub clock: Clock,
    /// The first release: singular routes, and the longer tenant header.
    pub is_early: bool,
    pub project: Option<&'static str>,
    pub most_rows: Option<usize>,
    /// By user, type, and whether it is pending.
    pub rows: HashMap<(String, String, bool), Row>,
    /// The next call with this in its body gets no reply, after it has had its effect or without any.
    pub loses: Option<(&'static str, bool)>,
    pub fails_with: Option<(u16, u32)>,
    made: u8,
}

pub fn start() -> StandIn<State> {
    StandIn::start(State::default(), |state, request| {
        let lost = state.loses.take_if(|(mark, _)| request.body.contains(*mark));
        if lost.is_some_and(|(_, takes_effect)| !takes_effect) {
            return Vec::new();
        }
        let (status, body) = state
            .answer(request)
            .map_or_else(|(status, error)| (status, error.to_string()), |body| (200, body));
        if lost.is_some() { Vec::new() } else { state.clock.reply(status, vec![], body) }
    })
}

fn error(status: u16, code: u32) -> (u16, Value) {
    (status, json!({ "code": code, "error": "text that may change", "error_id": "e-17" }))
}

fn validate(body: &Value, required: &[&str]) -> Result<(), (u16, Value)> {
    let problem = |field: &str| match (field, body.get(field)) {
        (_, None) => required.contains(&field).then_some(1001),
        ("pending" | "all_types", Some(value)) => (!value.is_boolean()).then_some(1009),
        ("key" | "new_key", Some(Value::String(key))) if key.len() == 64 => {
            key.contains(|c: char| !c.is_ascii_hexdigit()).then_some(101_001)
        }
        ("key" | "new_key", Some(Value::String(_))) => Some(1003),
        ("code", Some(Value::String(code))) => (code.len() != 6).then_some(1003),
        (_, Some(Value::String(text))) => {
            (!(usize::from(field != "type")..=100).contains(&text.len())).then_some(1003)
        }
        _ => Some(1002),
    };
    let fields = ["user_id", "type", "key", "new_key", "code", "account", "issuer", "pending", "all_types"];
    let invalid: Vec<_> = fields
        .iter()
        .filter_map(|field| Some(json!({ "field": field, "code": problem(field)?, "data": null })))
        .collect();
    if invalid.is_empty() { Ok(()) } else { Err((400, json!({ "code": 2004, "invalid": invalid }))) }
}

impl State {
    fn answer(&mut self, request: &Request) -> Result<String, (u16, Value)> {
        let (prefix, tenant) =
            if self.is_early { ("/v1/totp", "gobl-project") } else { ("/v1/totps", "project") };
        let required: &[_] = match request.path.strip_prefix(prefix).filter(|_| request.method == "POST") {
            Some("") => &["user_id", "key", "account"],
            Some("/verify") => &["user_id", "key", "code"],
            Some("/change_key") => &["user_id", "key", "new_key"],
            Some("/delete") => &["user_id"],
            _ => return Err(error(404, 102_001)),
        };
        if let Some(project) = self.project {
            request
                .header(tenant)
                .ok_or(error(400, 102_002))?
                .eq(project)
                .then_some(())
                .ok_or(error(400, 102_003))?;
        }
        self.fails_with.map_or(Ok(()), |(status, code)| Err(error(status, code)))?;
        let body: Value =
            serde_json::from_str(&request.body).ok().filter(Value::is_object).ok_or(error(400, 2003))?;
        validate(&body, required)?;
        let now = self.clock.now();
        self.rows.retain(|_, row| row.expiry > now);
        let text = |field: &str| body[field].as_str().unwrap_or_default().to_owned();
        let (place, key) = (|pending| (text("user_id"), text("type"), pending), text("key").to_lowercase());
        match required.last() {
            Some(&"account") => {
                let is_known = [true, false].iter().any(|&pending| self.rows.contains_key(&place(pending)));
                if !is_known && self.most_rows.is_some_and(|most| self.rows.len() >= most) {
                    return Err(error(400, 102_005));
                }
                self.made += 1;
                let secret = vec![self.made; 16];
                let reply =
                    json!({ "qr": "iVBORw0KGgo", "secret": data_encoding::BASE32_NOPAD.encode(&secret) });
                self.rows.insert(place(true), Row { secret, key, expiry: now + 300 });
                Ok(reply.to_string())
            }
            Some(&"user_id") => {
                let before = self.rows.len();
                self.rows.retain(|(user, kind, _), _| {
                    *user != text("user_id") || (*kind != text("type") && body["all_types"] != true)
                });
                Ok(json!({ "deleted": before - self.rows.len() }).to_string())
            }
            _ => {
                let (changes_key, pending) = (body.get("new_key").is_some(), body["pending"] == true);
                let row = self.rows.get(&place(pending)).ok_or(error(400, 102_006))?;
                let secret =
                    Some(row.secret.clone()).filter(|_| row.key == key).ok_or(error(400, 102_007))?;
                if !changes_key && totp(&secret, now) != text("code") {
                    return Err(error(400, 102_008));
                }
                if changes_key || pending {
                    let key = if changes_key { text("new_key").to_lowercase() } else { key };
                    self.rows.remove(&place(true));
                    self.rows.insert(place(false), Row { secret, key, expiry: u64::MAX });
                }
                Ok(String::new())
            }
        }
    }
}
