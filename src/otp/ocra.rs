//! OCRA challenge and response, RFC 6287.

mod suite;
#[cfg(test)]
mod tests;

use data_encoding::{HEXLOWER, HEXLOWER_PERMISSIVE};
use num_bigint::BigUint;
use sha1::Sha1;
use sha2::{Digest, Sha256, Sha512};

pub use self::suite::{Format, Suite};
use super::{Algorithm, decimal, mac, truncate};
use crate::util::secret::{Secret, SecretText};

const QUESTION_BYTES: usize = 128;

#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("ocra-bad-suite", part = part.to_string()))]
    Suite { part: &'static str },
    #[error("{}", t!("ocra-question-missing"))]
    QuestionMissing,
    #[error("{}", t!("ocra-question-not-numeric"))]
    QuestionNotNumeric,
    #[error("{}", t!("ocra-question-not-hex"))]
    QuestionNotHex,
    #[error("{}", t!("ocra-question-too-long"))]
    QuestionTooLong,
    #[error("{}", t!("ocra-pin-missing"))]
    PinMissing,
    #[error("{}", t!("ocra-session-missing"))]
    SessionMissing,
    #[error("{}", t!("ocra-session-not-hex"))]
    SessionNotHex,
    #[error("{}", t!("ocra-session-too-long", limit = limit))]
    SessionTooLong { limit: usize },
    #[error("{}", t!("ocra-server-unproven"))]
    ServerUnproven,
}

/// What the other side asks, and what goes with it. A part that the suite does not name is ignored.
#[derive(Debug, Clone, Default)]
pub struct Challenge {
    /// A one-way challenge or the data to sign. In mutual mode, the server's challenge.
    pub question: String,
    pub pin: Option<SecretText>,
    /// In hex.
    pub session: Option<String>,
    pub mutual: Option<Mutual>,
}

/// The first half of mutual mode, in which the server proves itself.
#[derive(Debug, Clone)]
pub struct Mutual {
    pub own_question: String,
    pub server_response: String,
    /// By default ours without the PIN, which a server does not use for its own proof.
    pub server_suite: Option<Suite>,
}

/// The values that move by themselves.
#[derive(Clone, Copy, Default)]
pub struct Moment {
    pub counter: u64,
    /// Seconds since the Unix epoch.
    pub time: u64,
}

pub fn respond(
    suite: &Suite,
    key: &Secret,
    challenge: &Challenge,
    moment: Moment,
) -> Result<SecretText, Error> {
    let theirs = challenge.question.trim();
    if theirs.is_empty() {
        return Err(Error::QuestionMissing);
    }
    let Some(mutual) = &challenge.mutual else { return compute(suite, key, theirs, challenge, moment) };

    let ours = mutual.own_question.trim();
    let server_suite = mutual.server_suite.clone().unwrap_or_else(|| suite.without_pin());
    let claimed =
        SecretText::from(mutual.server_response.to_lowercase().split_whitespace().collect::<String>());
    // The server answered a moment ago, perhaps in the step before.
    let mut proven = false;
    for time in [moment.time, moment.time.saturating_sub(server_suite.time_step.unwrap_or(0))] {
        proven |=
            compute(&server_suite, key, &[ours, theirs].concat(), challenge, Moment { time, ..moment })?
                == claimed;
    }
    if proven {
        compute(suite, key, &[theirs, ours].concat(), challenge, moment)
    } else {
        Err(Error::ServerUnproven)
    }
}

fn compute(
    suite: &Suite,
    key: &Secret,
    question: &str,
    challenge: &Challenge,
    moment: Moment,
) -> Result<SecretText, Error> {
    let mut message = Vec::new();
    message.extend(suite.as_str().bytes().chain([0]));
    if suite.counts {
        message.extend(moment.counter.to_be_bytes());
    }
    message.extend(question_bytes(question, suite.format)?);
    if let Some(algorithm) = suite.pin {
        let pin = challenge.pin.as_ref().filter(|pin| !pin.is_empty()).ok_or(Error::PinMissing)?.expose();
        match algorithm {
            Algorithm::Sha1 => message.extend(Sha1::digest(pin)),
            Algorithm::Sha256 => message.extend(Sha256::digest(pin)),
            Algorithm::Sha512 => message.extend(Sha512::digest(pin)),
            Algorithm::Md5 => message.extend(md5::Md5::digest(pin)),
        }
    }
    if let Some(length) = suite.session_bytes {
        message.extend(session_bytes(challenge.session.as_deref().unwrap_or_default(), length)?);
    }
    if let Some(step) = suite.time_step {
        message.extend((moment.time / step).to_be_bytes());
    }
    let digest = mac(suite.algorithm, key, &message);
    Ok(suite.digits.map_or_else(|| digest.to_hex(), |digits| decimal(truncate(&digest), digits.get())))
}

/// Padded on the right, digit by digit. The length that the suite names is not enforced, as in real servers.
fn question_bytes(question: &str, format: Format) -> Result<Vec<u8>, Error> {
    if question.len() > 8 * QUESTION_BYTES {
        return Err(Error::QuestionTooLong);
    }
    let compact: String = question.split_whitespace().collect();
    let hex = match format {
        Format::Hex => compact,
        Format::Text => HEXLOWER.encode(question.as_bytes()),
        Format::Numeric => match compact.parse::<BigUint>() {
            Ok(number) if compact.bytes().all(|byte| byte.is_ascii_digit()) => number.to_str_radix(16),
            _ => return Err(Error::QuestionNotNumeric),
        },
    };
    if hex.len() > 2 * QUESTION_BYTES {
        return Err(Error::QuestionTooLong);
    }
    let padded = format!("{hex:0<width$}", width = 2 * QUESTION_BYTES);
    HEXLOWER_PERMISSIVE.decode(padded.as_bytes()).map_err(|_| Error::QuestionNotHex)
}

/// Padded on the left, as in the RFC's sample code.
fn session_bytes(hex: &str, limit: usize) -> Result<Vec<u8>, Error> {
    let hex: String = hex.split_whitespace().collect();
    match hex.len() {
        0 => Err(Error::SessionMissing),
        length if length > 2 * limit => Err(Error::SessionTooLong { limit }),
        _ => {
            let padded = format!("{hex:0>width$}", width = 2 * limit);
            HEXLOWER_PERMISSIVE.decode(padded.as_bytes()).map_err(|_| Error::SessionNotHex)
        }
    }
}
