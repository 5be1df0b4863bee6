//! andOTP backups. The encrypted ones have no signature.

use sha2::{Digest, Sha256};

use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::crypto::{self, MOST_PBKDF2_ROUNDS, NONCE_LENGTH, TAG_LENGTH};
use crate::formats::decoding::json::Json;
use crate::formats::links::key;
use crate::formats::record::Record;
use crate::otp::Algorithm;
use crate::util::secret::Secret;

const APP: &str = "andOTP";
const SALT_LENGTH: usize = 12;
const FEWEST_ROUNDS: u32 = 1000;

pub const JSON: Format<Json> = Format { app: APP, recognises: |json| json.lists(&["secret", "label"]), read };

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    for entry in json.items() {
        let label = entry["label"].text();
        let split = if entry.has("issuer") { None } else { label.split_once(" - ") };
        let (issuer, name) = split.unwrap_or((entry["issuer"].text(), label));
        let record = Record {
            issuer,
            name,
            kind: entry["type"].text(),
            algorithm: entry["algorithm"].text(),
            digits: entry["digits"].text(),
            period: entry["period"].text(),
            counter: entry["counter"].text(),
            tags: entry["tags"].texts(),
            ..Record::default()
        };
        reader.add(&record, key::from_base32(entry["secret"].text()));
    }
    Ok(())
}

/// Whether the bytes look random, which no text does, and hardly any other file from its first byte on.
pub fn may_be_encrypted(bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(256)];
    let distinct = sample.iter().collect::<std::collections::HashSet<_>>().len();
    let expected = 256.0 * (1.0 - (-(sample.len() as f32) / 256.0).exp());
    let controls =
        sample.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
    bytes.len() > NONCE_LENGTH + TAG_LENGTH
        && distinct as f32 > 0.8 * expected
        && controls > 0
        && std::str::from_utf8(bytes).is_err()
}

pub fn read_encrypted(bytes: &[u8], reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let (&rounds, rest) = bytes.split_first_chunk().ok_or(Refusal::Unknown)?;
    let rounds = Some(u32::from_be_bytes(rounds))
        .filter(|rounds| (FEWEST_ROUNDS..=MOST_PBKDF2_ROUNDS).contains(rounds));
    reader.batch.app = rounds.and(Some(APP));
    let password = reader
        .password()
        .map_err(|needed| if rounds.is_some() { needed } else { Refusal::MayNeedPassword })?;
    let old = crypto::open_gcm_after_nonce(&Secret::from(Sha256::digest(password).to_vec()), bytes, &[]);
    let text = old.or_else(|_| {
        let (salt, sealed) = rest.split_at_checked(SALT_LENGTH).ok_or(Refusal::Unknown)?;
        let key = crypto::pbkdf2(Algorithm::Sha1, password, salt, rounds.ok_or(Refusal::NotOldAndOtp)?)?;
        crypto::open_gcm_after_nonce(&key, sealed, &[])
    })?;
    reader.batch.app = Some(APP);
    read(&reader.decrypted_json(&text)?, reader)
}
