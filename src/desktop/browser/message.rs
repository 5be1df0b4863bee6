//! What the extension asks and is told. Each message is a 32-bit length in native order, and then JSON.

use std::io::{self, Read, Write};

use data_encoding::HEXLOWER;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::account::{Id, Logo};
use crate::util::files::MIB;
use crate::util::secret::{Secret, SecretText};

/// Room for the picture of a page full of photos on a 4K screen.
pub const LARGEST: u64 = 32 * MIB;
const TOKEN_LENGTH: usize = 64;
const MOST_TEXTS: usize = 100;
const MOST_SCROLLED: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Error {
    /// The other side has gone.
    Closed,
    TooLarge,
    Malformed,
}

#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Ask {
    Status,
    Pair,
    Accounts,
    Fill,
    Link,
    Scan,
    /// Like `Status`, after an unlock if need be.
    Admit,
}

#[derive(Debug, Clone, Deserialize)]
pub struct Request {
    token: SecretText,
    pub ask: Ask,
    /// The tab's, as the browser reports it.
    #[serde(default)]
    pub origin: String,
    pub account: Option<Id>,
    /// Its name, for pairing.
    #[serde(default)]
    pub browser: String,
    /// The tab's, in base64.
    pub picture: Option<SecretText>,
    /// More of them, each with the page scrolled to what may be a QR code.
    #[serde(default)]
    pub scrolled: Vec<SecretText>,
    #[serde(default)]
    pub links: Vec<SecretText>,
    /// The page's text that may be a key.
    #[serde(default)]
    pub lines: Vec<SecretText>,
}

/// The extension has a message named after each status that it has to explain.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "status", rename_all = "camelCase")]
pub enum Reply {
    Paired,
    Accounts {
        accounts: Vec<Listed>,
    },
    Code {
        code: SecretText,
        /// The milliseconds until it is valid, if the present one was about to expire.
        #[serde(skip_serializing_if = "Option::is_none")]
        wait: Option<u64>,
    },
    Linked {
        account: Id,
    },
    /// The window has taken over.
    Done,
    Cancelled,
    Unpaired,
    Locked,
    Insecure,
    NothingFound,
    Off,
    Unreachable,
    BadRequest,
    TooLarge,
    Problem {
        problem: String,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Listed {
    pub id: Id,
    pub title: String,
    pub name: String,
    pub picture: Option<Logo>,
    /// It logs in by a QR code, and has nothing to fill in.
    pub scans: bool,
}

impl Request {
    pub fn parse(json: &[u8]) -> Result<Self, Error> {
        let request: Self = serde_json::from_slice(json).map_err(|_| Error::Malformed)?;
        let token = request.token.expose();
        let is_token = token.len() == TOKEN_LENGTH && token.bytes().all(|byte| byte.is_ascii_hexdigit());
        let is_few = request.links.len().max(request.lines.len()) <= MOST_TEXTS
            && request.scrolled.len() <= MOST_SCROLLED;
        if is_token && is_few { Ok(request) } else { Err(Error::Malformed) }
    }

    /// Asks whether the sender of a long message is paired. Such a message starts with its token.
    pub fn to_admit(start: &[u8]) -> Result<Self, Error> {
        let mut parts = start.split(|&byte| byte == b'"');
        let token = parts.nth(3).and_then(|token| std::str::from_utf8(token).ok()).ok_or(Error::Malformed)?;
        Self::parse(serde_json::json!({ "token": token, "ask": "admit" }).to_string().as_bytes())
    }

    pub fn fingerprint(&self) -> String {
        HEXLOWER.encode(&Sha256::digest(self.token.expose()))
    }

    /// The six digits that the extension shows too.
    pub fn pairing_code(&self) -> String {
        let digest = Sha256::digest(self.token.expose());
        format!("{:06}", u32::from_be_bytes([digest[0], digest[1], digest[2], digest[3]]) % 1_000_000)
    }
}

impl Reply {
    pub fn problem(problem: impl ToString) -> Self {
        Self::Problem { problem: problem.to_string() }
    }

    pub fn to_json(&self) -> Secret {
        serde_json::to_vec(self).expect("a reply is plain values").into()
    }
}

/// One message's JSON. A length past the limit is refused before any of it is read.
pub fn read(source: &mut impl Read) -> Result<Secret, Error> {
    let mut length = [0; 4];
    source.read_exact(&mut length).map_err(|_| Error::Closed)?;
    let length = u64::from(u32::from_ne_bytes(length));
    if length > LARGEST {
        return Err(Error::TooLarge);
    }
    let mut json = Vec::new();
    let count = source.take(length).read_to_end(&mut json).map_err(|_| Error::Closed)?;
    if count as u64 == length { Ok(json.into()) } else { Err(Error::Closed) }
}

pub fn write(sink: &mut impl Write, json: &Secret) -> io::Result<()> {
    let length = u32::try_from(json.expose().len()).map_err(io::Error::other)?;
    sink.write_all(&length.to_ne_bytes())?;
    sink.write_all(json.expose())?;
    sink.flush()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use serde_json::json;

    use super::*;
    use crate::testing::seeded;

    fn framed(json: &[u8]) -> Vec<u8> {
        [&(json.len() as u32).to_ne_bytes(), json].concat()
    }

    #[test]
    fn the_pairing_code_is_from_the_tokens_hash() {
        // sha256sum of 64 zeros begins with 60e05bd1, which is 1625316305.
        let request = json!({ "token": "0".repeat(64), "ask": "pair" }).to_string();
        assert_eq!(Request::parse(request.as_bytes()).unwrap().pairing_code(), "316305");
    }

    #[test]
    fn a_length_past_the_limit_is_refused_unread() {
        let mut endless = io::Cursor::new((LARGEST as u32 + 1).to_ne_bytes()).chain(io::repeat(b' '));
        assert_eq!(read(&mut endless), Err(Error::TooLarge));
    }

    #[test]
    fn a_request_needs_a_token_a_known_question_and_few_links() {
        let token = "a".repeat(64);
        for request in [
            json!({ "ask": "fill" }),
            json!({ "token": "", "ask": "fill" }),
            json!({ "token": "z".repeat(64), "ask": "fill" }),
            json!({ "token": token, "ask": "export" }),
            json!({ "token": token, "ask": "scan", "links": vec![""; 101] }),
        ] {
            assert_eq!(
                Request::parse(request.to_string().as_bytes()).err(),
                Some(Error::Malformed),
                "{request}"
            );
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn messages_come_out_one_by_one_and_a_cut_one_never(origins in prop::collection::vec(".*", 1..4), cut in 1..80_usize) {
            let request = |origin| json!({ "token": "a".repeat(64), "ask": "fill", "origin": origin }).to_string();
            let bytes: Vec<u8> = origins.iter().flat_map(|origin| framed(request(origin).as_bytes())).collect();
            let mut stream = &bytes[..bytes.len() - cut];
            for origin in &origins[..origins.len() - 1] {
                prop_assert_eq!(&Request::parse(read(&mut stream).unwrap().expose()).unwrap().origin, origin);
            }
            prop_assert_eq!(read(&mut stream), Err(Error::Closed));
        }

        #[test]
        fn arbitrary_bytes_are_no_request(bytes in prop::collection::vec(any::<u8>(), 0..200)) {
            for stream in [bytes.clone(), framed(&bytes)] {
                prop_assert!(read(&mut &stream[..]).and_then(|json| Request::parse(json.expose())).is_err());
            }
        }
    }
}
