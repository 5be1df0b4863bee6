use serde_json::Value;

use crate::services::http;
use crate::util::text;

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("authen-not-json"))]
    NotJson,
    #[error("{}", t!("authen-invalid", fields = _0))]
    Invalid(String),
    #[error("{}", t!("authen-no-project"))]
    NoProject,
    #[error("{}", t!("authen-unknown-project"))]
    UnknownProject,
    #[error("{}", t!("authen-full"))]
    Full,
    #[error("{}", t!("authen-no-entry"))]
    NoEntry,
    #[error("{}", t!("authen-wrong-key"))]
    WrongKey,
    #[error("{}", t!("authen-wrong-code"))]
    WrongCode,
    #[error("{}", t!("authen-unknown-route"))]
    UnknownRoute,
    #[error("{}", t!("authen-fault", id = _0))]
    Fault(String),
    #[error("{}", t!("authen-unexpected", status = status))]
    Unexpected { status: u16 },
    #[error("{}", t!("authen-bad-key"))]
    BadKey,
    #[error("{}", t!("authen-bad-salt"))]
    BadSalt,
    #[error("{}", t!("authen-bad-code"))]
    BadCode,
    #[error("{}", t!("authen-no-code"))]
    NoCode,
    #[error("{}", t!("authen-already-enrolled"))]
    AlreadyEnrolled,
    #[error(transparent)]
    Http(#[from] http::Error),
}

impl Error {
    /// By `code`, since a wrong code, a wrong key and a missing entry are all HTTP 400.
    pub fn from_reply(status: u16, json: &Value) -> Self {
        let words = |value: &Value| text::excerpt(value.as_str().unwrap_or_default(), 60);
        match json["code"].as_u64() {
            Some(2001 | 2002) => Self::Fault(words(&json["error_id"])),
            Some(2003) => Self::NotJson,
            Some(2004) => {
                let field = |item: &Value| {
                    let problem = item["code"].as_u64().unwrap_or_default().to_string();
                    t!("authen-invalid-field", field = words(&item["field"]), problem = format!("c{problem}"))
                };
                let invalid = json["invalid"].as_array().into_iter().flatten();
                Self::Invalid(invalid.take(10).map(field).collect::<Vec<_>>().join("; "))
            }
            Some(102_001) => Self::UnknownRoute,
            Some(102_002) => Self::NoProject,
            Some(102_003) => Self::UnknownProject,
            Some(102_005) => Self::Full,
            Some(102_006) => Self::NoEntry,
            Some(102_007) => Self::WrongKey,
            Some(102_008) => Self::WrongCode,
            _ => Self::Unexpected { status },
        }
    }

    /// Whether the server may have done what was asked, all the same.
    pub fn leaves_doubt(&self) -> bool {
        matches!(self, Self::Fault(_) | Self::Unexpected { .. })
            || matches!(self, Self::Http(error) if error.may_have_arrived())
    }
}
