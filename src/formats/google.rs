//! Google Authenticator's transfer links: a protobuf message in base64.

use std::sync::LazyLock;

use data_encoding::{BASE64_NOPAD, Encoding};
use prost::Message;

use super::{Batch, Error, key, otpauth};
use crate::account::{Account, Credential, Parameters};
use crate::otp::{self, Algorithm, Digits};
use crate::secret::Secret;

pub const SCHEME: &str = "otpauth-migration://";
/// At ten accounts a part, far more than a phone holds.
const MOST_PARTS: u32 = 1000;

static LENIENT_BASE64: LazyLock<Encoding> = LazyLock::new(|| {
    let mut base64 = BASE64_NOPAD.specification();
    base64.check_trailing_bits = false;
    // A space is a plus that was form-decoded on the way; the others are the URL-safe alphabet.
    base64.translate.from.push_str(" -_");
    base64.translate.to.push_str("++/");
    base64.encoding().expect("the translations do not collide with the alphabet")
});

#[derive(Message)]
#[prost(skip_debug)]
struct Payload {
    #[prost(message, repeated, tag = "1")]
    records: Vec<Record>,
    #[prost(int64, tag = "3")]
    parts: i64,
    #[prost(int64, tag = "4")]
    part: i64,
    #[prost(int64, tag = "5")]
    transfer: i64,
}

#[derive(Message)]
#[prost(skip_debug)]
struct Record {
    #[prost(bytes = "vec", tag = "1")]
    key: Vec<u8>,
    #[prost(bytes = "vec", tag = "2")]
    label: Vec<u8>,
    #[prost(bytes = "vec", tag = "3")]
    issuer: Vec<u8>,
    #[prost(int64, tag = "4")]
    algorithm: i64,
    #[prost(int64, tag = "5")]
    digits: i64,
    #[prost(int64, tag = "6")]
    kind: i64,
    #[prost(uint64, tag = "7")]
    counter: u64,
}

/// Adds the link's accounts to `batch`, naming its records after `entry`.
pub fn read(link: &str, entry: &dyn Fn() -> String, batch: &mut Batch) -> Result<(), Error> {
    let (_, query) = link.split_once('?').ok_or(Error::TransferCutShort)?;
    let data = otpauth::pairs(query).find(|(name, _)| name.eq_ignore_ascii_case("data"));
    let data = otpauth::decode(data.ok_or(Error::TransferCutShort)?.1);
    let bytes = LENIENT_BASE64.decode(data.expose().trim_end_matches('=').as_bytes());
    let bytes = Secret::from(bytes.map_err(|_| Error::TransferCutShort)?);
    let payload = Payload::decode(bytes.expose()).map_err(|_| Error::TransferCutShort)?;
    if payload.records.is_empty() {
        return Err(Error::TransferCutShort);
    }
    if let (Ok(parts @ 2..=MOST_PARTS), Ok(part)) = (payload.parts.try_into(), payload.part.try_into()) {
        batch.transfers.entry((payload.transfer, parts)).or_default().insert(part);
    }
    for (number, record) in (1_usize..).zip(payload.records) {
        batch.record(|| t!("format-entry-account", entry = entry(), number = number), record.into_account());
    }
    Ok(())
}

impl Record {
    fn into_account(self) -> Result<Account, Error> {
        let secret = key::checked(self.key)?;
        let algorithm = match self.algorithm {
            0 | 1 => Algorithm::Sha1,
            2 => Algorithm::Sha256,
            3 => Algorithm::Sha512,
            _ => return Err(otp::Error::Algorithm.into()),
        };
        let digits = match self.digits {
            0 | 1 => Digits::default(),
            2 => Digits::EIGHT,
            _ => return Err(otp::Error::Digits.into()),
        };
        let given = Parameters {
            algorithm: Some(algorithm),
            digits: Some(digits),
            period: None,
            counter: Some(self.counter),
        };
        let credential =
            if self.kind == 1 { Credential::hotp(secret, given) } else { Credential::totp(secret, given) };
        let (label, issuer) = (String::from_utf8_lossy(&self.label), String::from_utf8_lossy(&self.issuer));
        let (issuer, name) = otpauth::split_label(&label, &issuer);
        Ok(Account::new(&issuer, &name, credential)?)
    }
}
