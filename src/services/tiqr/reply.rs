//! A server's verdict, in the text of version 1 or the JSON of version 2.
//!
//! The body decides, whatever its content type. Refusals come with any status, success only with 2xx.

use serde_json::Value;

use crate::services::http::Reply;
use crate::util::text;

const ACCEPTED: u64 = 1;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error("{}", t!("tiqr-enrolment-refused"))]
    Enrolment,
    #[error("{}", match attempts_left {
        Some(count) => t!("tiqr-wrong-response-counted", count = count),
        None => t!("tiqr-wrong-response"),
    })]
    WrongResponse { attempts_left: Option<u64> },
    #[error("{}", t!("tiqr-invalid-request"))]
    InvalidRequest,
    #[error("{}", t!("tiqr-expired"))]
    Expired,
    #[error("{}", match minutes {
        Some(minutes) => t!("tiqr-blocked-for", minutes = minutes),
        None => t!("tiqr-blocked"),
    })]
    Blocked { minutes: Option<u64> },
    #[error("{}", t!("tiqr-unknown-user"))]
    UnknownUser,
    #[error("{}", match message {
        Some(message) => t!("tiqr-failed-saying", message = message),
        None => t!("tiqr-failed"),
    })]
    Unspecified { message: Option<String> },
    /// Stepup can be set to take only the official app's user agent.
    #[error("{}", t!("tiqr-refuses-this-app"))]
    ThisApp,
    /// Not a Tiqr reply at all, such as a proxy's error page.
    #[error("{}", t!("tiqr-unrecognised", status = status))]
    Unrecognised { status: u16 },
}

/// The JSON code, or the one that the text stands for, and what came with it.
struct Verdict {
    code: u64,
    number: Option<u64>,
    message: Option<String>,
}

impl Verdict {
    fn read(reply: &Reply) -> Option<Self> {
        let body = without_notices(reply);
        let body = text::trim(&body);
        let verdict = match serde_json::from_str(body) {
            Ok(Value::String(word)) => Self::from_text(&word),
            Ok(json) => Self::from_json(&json),
            Err(_) => Self::from_text(body),
        };
        verdict.filter(|verdict| verdict.code != ACCEPTED || reply.status.is_success())
    }

    fn from_text(body: &str) -> Option<Self> {
        let (word, number) = body.split_once(':').unwrap_or((body, ""));
        let code = match word {
            "OK" if body == word => ACCEPTED,
            "ERROR" | "AUTHENTICATION_FAILED" if body == word => 200,
            "INVALID_RESPONSE" => 201,
            "INVALID_REQUEST" => 202,
            "INVALID_CHALLENGE" => 203,
            "ACCOUNT_BLOCKED" => 204,
            "INVALID_USER" | "INVALID_USERID" => 205,
            _ => return None,
        };
        Some(Self { code, number: number.trim().parse().ok(), message: None })
    }

    fn from_json(json: &Value) -> Option<Self> {
        let number = |field: &str| json[field].as_u64().or_else(|| json[field].as_str()?.parse().ok());
        let code = number("responseCode")?;
        let message = json["message"]
            .as_str()
            .map(|message| text::excerpt(message, 200))
            .filter(|message| !message.is_empty());
        Some(Self { code, number: number(if code == 204 { "duration" } else { "attemptsLeft" }), message })
    }
}

/// The body, less the remarks that PHP prints around it where `display_errors` is on.
pub fn without_notices(reply: &Reply) -> String {
    let is_notice = |line: &str| {
        let starts =
            |word: &&str| line.trim_start_matches("<b>").trim_start_matches("PHP ").starts_with(word);
        ["Deprecated", "Notice", "Warning", "Strict Standards"].iter().any(starts)
            && line.contains(" on line ")
    };
    let body = text::decode_lossy(&reply.body);
    let lines = body.expose().lines().filter(|line| !is_notice(line));
    lines.map(|line| line.trim_end_matches("<br />")).collect::<Vec<_>>().join("\n")
}

pub fn read_login(reply: &Reply) -> Result<(), Refusal> {
    let status = reply.status.as_u16();
    let verdict = Verdict::read(reply).ok_or(if status == 406 {
        Refusal::ThisApp
    } else {
        Refusal::Unrecognised { status }
    })?;
    Err(match verdict.code {
        ACCEPTED => return Ok(()),
        201 => Refusal::WrongResponse { attempts_left: verdict.number },
        202 => Refusal::InvalidRequest,
        203 => Refusal::Expired,
        204 => Refusal::Blocked { minutes: verdict.number },
        205 => Refusal::UnknownUser,
        _ => Refusal::Unspecified { message: verdict.message },
    })
}

/// Only what servers are known to say when they have stored nothing is a refusal.
pub fn read_enrolment(reply: &Reply) -> Result<(), Refusal> {
    let status = reply.status.as_u16();
    let body = without_notices(reply);
    // Stepup's words, the SimpleSAMLphp module's, and privacyIDEA's code for a spent session.
    let is_refusal = ["Enrollment failed", "Invalid secret", "There was an error"].contains(&body.trim())
        || reply.json()["result"]["error"]["code"] == 905;
    match Verdict::read(reply).map(|verdict| verdict.code) {
        Some(ACCEPTED) => Ok(()),
        // A crash may come after the secret was stored.
        _ if reply.status.is_server_error() => Err(Refusal::Unrecognised { status }),
        Some(100..=205) => Err(Refusal::Enrolment),
        _ if is_refusal => Err(Refusal::Enrolment),
        _ if status == 406 && body.contains("unsupported mobile app") => Err(Refusal::ThisApp),
        _ => Err(Refusal::Unrecognised { status }),
    }
}
