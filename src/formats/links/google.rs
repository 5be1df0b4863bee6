//! Google Authenticator's transfer links: a protobuf message in base64.

use std::sync::LazyLock;

use data_encoding::{BASE64, BASE64_NOPAD, Encoding};
use prost::Message;

use super::{key, otpauth, query};
use crate::account::{Account, Credential, Kind, Parameters, Recipe};
use crate::formats::record::{Batch, Error};
use crate::otp::{self, Algorithm, Digits};
use crate::util::secret::{Secret, SecretText, random_bytes};

pub const SCHEME: &str = "otpauth-migration://";
/// At ten accounts a part, far more than a phone holds.
const MOST_PARTS: u32 = 1000;
/// Two bytes can stand for a record. This has room for some 10,000 real ones.
const LONGEST_LINK: usize = 1 << 20;
const MOST_PER_PART: usize = 10;
/// In bytes. A larger part makes a QR code too fine for a small window.
const LARGEST_PART: usize = 480;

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
    #[prost(int64, tag = "2")]
    version: i64,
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
    if link.len() > LONGEST_LINK {
        return Err(Error::TransferTooLong);
    }
    let (_, query) = link.split_once('?').ok_or(Error::TransferCutShort)?;
    let data = query::pairs(query).find(|(name, _)| name.eq_ignore_ascii_case("data"));
    let data = query::decode(data.ok_or(Error::TransferCutShort)?.1);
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

pub fn fits(account: &Account) -> bool {
    Record::of(account).encoded_len() <= 3 * LARGEST_PART
}

/// A link for each part. The accounts are those that the format can hold.
pub fn write(accounts: &[&Account]) -> Vec<SecretText> {
    let mut parts: Vec<Vec<Record>> = Vec::new();
    for record in accounts.iter().map(|account| Record::of(account)) {
        let has_room = |part: &&mut Vec<Record>| {
            part.len() < MOST_PER_PART
                && part.iter().chain([&record]).map(Record::encoded_len).sum::<usize>() <= LARGEST_PART
        };
        match parts.last_mut().filter(has_room) {
            Some(part) => part.push(record),
            None => parts.push(vec![record]),
        }
    }
    let count = parts.len() as i64;
    let transfer = i64::from(u32::from_le_bytes(random_bytes()) >> 1);
    let link = |(part, records)| {
        let payload =
            Secret::from(Payload { records, version: 1, parts: count, part, transfer }.encode_to_vec());
        let data = otpauth::encode(SecretText::from(BASE64.encode(payload.expose())).expose());
        [SCHEME, "offline?data=", data.expose()].concat().into()
    };
    (0..).zip(parts).map(link).collect()
}

impl Record {
    fn of(account: &Account) -> Self {
        let Parameters { algorithm, digits, counter, .. } = account.credential.parameters();
        // A colon in the name would be read as the end of an issuer.
        let label = if account.name.contains(':') {
            format!("{}:{}", account.issuer, account.name)
        } else {
            account.name.clone()
        };
        Self {
            key: account.credential.secret().map(|secret| secret.expose().to_vec()).unwrap_or_default(),
            label: label.into(),
            issuer: account.issuer.clone().into(),
            algorithm: match algorithm {
                Some(Algorithm::Sha256) => 2,
                Some(Algorithm::Sha512) => 3,
                _ => 1,
            },
            digits: if digits == Some(Digits::EIGHT) { 2 } else { 1 },
            kind: if counter.is_some() { 1 } else { 2 },
            counter: counter.unwrap_or_default(),
        }
    }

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
            3 => 7.try_into()?,
            _ => return Err(otp::Error::Digits.into()),
        };
        let given = Parameters {
            algorithm: Some(algorithm),
            digits: Some(digits),
            period: None,
            counter: Some(self.counter),
        };
        let kind = match self.kind {
            1 => Kind::Hotp,
            0 | 2 => Kind::Totp,
            _ => return Err(Error::UnsupportedKind),
        };
        let credential = Credential::new(secret, Recipe { parameters: given, ..Recipe::of(kind) })?;
        let label = String::from_utf8_lossy(&self.label);
        let issuer = String::from_utf8_lossy(&self.issuer);
        let (issuer, name) = otpauth::split_label(&label, &issuer);
        Ok(Account::new(&issuer, &name, credential)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_digit_count_is_a_choice_and_not_a_number() {
        for (choice, digits) in [(0, 6), (1, 6), (2, 8), (3, 7)] {
            let entry =
                Record { key: vec![7; 20], label: b"Bank".into(), digits: choice, ..Default::default() };
            assert_eq!(entry.into_account().unwrap().credential.parameters().digits, digits.try_into().ok());
        }
    }
}
