//! What a server says of itself and of a user, in the shape of each generation.

use serde::Serialize;
use serde_json::Value;
use url::Url;

use crate::services::http::web_url;
use crate::util::text;

/// From the newest generation's to the oldest's.
pub const SETTINGS_ROUTES: [&str; 3] = ["api/context/app", "api/app", "api/status"];
const LONGEST_TEXT: usize = 500;
const MOST_PROVIDERS: usize = 50;

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub enum Generation {
    EarlyV3,
    V3,
    V4,
    V5_0,
    V5_1,
}

#[derive(Debug, Clone)]
pub struct Settings {
    pub generation: Generation,
    pub title: String,
    pub providers: Vec<Provider>,
    pub forgotten_password: String,
    pub cookie_domain: String,
    /// Where it says that it is, from version 4.
    pub own_url: Option<Url>,
    /// Only version 3 has this.
    pub disable_continue: Option<bool>,
    /// The id of the provider that the login page goes on to by itself.
    pub oauth_auto_redirect: Option<String>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Provider {
    pub id: String,
    pub name: String,
    pub oauth: bool,
}

#[derive(Debug, Clone, Serialize)]
pub struct User {
    pub username: String,
    pub name: String,
    pub email: String,
    pub provider: String,
}

impl Generation {
    pub fn name(self) -> &'static str {
        match self {
            Self::EarlyV3 | Self::V3 => "v3",
            Self::V4 => "v4",
            Self::V5_0 => "v5.0",
            Self::V5_1 => "v5.1",
        }
    }
}

/// From 5.1 a field is in a group, and before that at the top.
fn field<'a>(json: &'a Value, group: &str, name: &str) -> &'a Value {
    json[group].get(name).unwrap_or(&json[name])
}

fn words(value: &Value) -> String {
    text::excerpt(value.as_str().unwrap_or_default(), LONGEST_TEXT)
}

impl Settings {
    pub fn read(route: &str, json: &Value, server: &Url) -> Option<Self> {
        let has = |name| json.get(name).is_some();
        let generation = match SETTINGS_ROUTES.iter().position(|known| *known == route)? {
            0 if json["app"].is_object() => Generation::V5_1,
            0 if has("cookieDomain") && has("warningsEnabled") => Generation::V5_0,
            0 if has("cookieDomain") => Generation::V4,
            1 if has("configuredProviders") => Generation::V3,
            2 if has("isLoggedIn") => Generation::EarlyV3,
            _ => return None,
        };
        let provider = |listed: &Value| match listed.as_str() {
            Some(id) => {
                let name =
                    Some(words(&json["genericName"])).filter(|name| id == "generic" && !name.is_empty());
                Provider {
                    id: words(listed),
                    name: name.unwrap_or_else(|| words(listed)),
                    oauth: id != "username",
                }
            }
            None => Provider {
                id: words(&listed["id"]),
                name: words(&listed["name"]),
                oauth: listed["oauth"] == true,
            },
        };
        let listed = json["configuredProviders"].as_array().or(field(json, "auth", "providers").as_array());
        // Before 3.3 the server does not say, and takes its own name without the first label.
        let parent =
            || server.domain().and_then(|name| name.split_once('.')).map(|(_, parent)| parent.to_owned());
        let domain = json.get("domain").unwrap_or(field(json, "app", "cookieDomain"));
        Some(Self {
            generation,
            title: words(field(json, "ui", "title")),
            providers: listed.into_iter().flatten().take(MOST_PROVIDERS).map(provider).collect(),
            forgotten_password: words(field(json, "ui", "forgotPasswordMessage")),
            cookie_domain: if domain.is_null() { parent().unwrap_or_default() } else { words(domain) },
            own_url: field(json, "app", "appUrl").as_str().and_then(web_url),
            disable_continue: json["disableContinue"].as_bool(),
            oauth_auto_redirect: Some(words(
                json["oauth"].get("autoRedirect").unwrap_or(&json["oauthAutoRedirect"]),
            ))
            .filter(|id| !id.is_empty() && id != "none"),
        })
    }
}

impl User {
    /// The reply is a 200 whoever asks.
    pub fn read(json: &Value) -> Option<Self> {
        let is_in = json["auth"]["authenticated"] == true || json["isLoggedIn"] == true;
        let awaits_code = json["totp"]["pending"] == true || json["totpPending"] == true;
        let [username, name, email] =
            ["username", "name", "email"].map(|name| words(field(json, "auth", name)));
        let provider = words(json["auth"].get("providerId").unwrap_or(&json["provider"]));
        (is_in && !awaits_code).then_some(Self { username, name, email, provider })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn the_first_releases_protect_the_domain_above_their_own_name() {
        let server = Url::parse("https://auth.example.com/").unwrap();
        let of_3_0 = json!({ "isLoggedIn": false, "configuredProviders": ["username"] });
        for (route, generation) in [("api/status", Generation::EarlyV3), ("api/app", Generation::V3)] {
            let settings = Settings::read(route, &of_3_0, &server).unwrap();
            assert_eq!((settings.generation, settings.cookie_domain.as_str()), (generation, "example.com"));
        }
    }
}
