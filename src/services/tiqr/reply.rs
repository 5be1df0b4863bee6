//! A server's verdict, in the text of version 1 or the JSON of version 2.
//!
//! The body decides, whatever its content type. Refusals come with any status, success only with 2xx.

use serde_json::Value;

use crate::services::http::Reply;
use crate::text;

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
        let body = text::decode_lossy(&reply.body);
        let body = text::trim(body.expose());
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
            "ERROR" | "AUTHENTICATION_FAILED" => 200,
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

pub fn read_enrolment(reply: &Reply) -> Result<(), Refusal> {
    let said_nothing = reply.status.is_success() && reply.body.trim_ascii().is_empty();
    match Verdict::read(reply) {
        Some(Verdict { code: ACCEPTED, .. }) => Ok(()),
        None if reply.status == 406 => Err(Refusal::ThisApp),
        // A crash or a gateway's timeout may come after the secret was stored.
        None if said_nothing || !(reply.status.is_success() || reply.status.is_client_error()) => {
            Err(Refusal::Unrecognised { status: reply.status.as_u16() })
        }
        _ => Err(Refusal::Enrolment),
    }
}
