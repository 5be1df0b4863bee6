//! Stratum, formerly Authenticator Pro.

use std::collections::HashMap;

use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::crypto::{self, Argon2};
use crate::formats::decoding::json::Json;
use crate::formats::links::key;
use crate::formats::record::Record;
use crate::otp::Algorithm;

const SIGNATURE: &[u8] = b"AUTHENTICATORPRO";
const LEGACY_SIGNATURE: &[u8] = b"AuthenticatorPro";

pub const JSON: Format<Json> = Format { app: "Stratum", recognises: |json| json.has("Authenticators"), read };

pub const ENCRYPTED: Format<[u8]> = Format {
    app: "Stratum",
    recognises: |bytes| bytes.starts_with(SIGNATURE) || bytes.starts_with(LEGACY_SIGNATURE),
    read: read_encrypted,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let categories = json["Categories"].lookup("Id", "Name");
    let icons = json["CustomIcons"].lookup("Id", "Data");
    let mut tags = HashMap::<_, Vec<_>>::new();
    for member in json["AuthenticatorCategories"].items() {
        tags.entry(member["AuthenticatorSecret"].text())
            .or_default()
            .extend(categories.get(member["CategoryId"].text()));
    }
    for entry in json["Authenticators"].items() {
        let secret = entry["Secret"].text();
        let icon = entry["Icon"].text().strip_prefix('@').and_then(|id| icons.get(id));
        let record = Record {
            issuer: entry["Issuer"].text(),
            name: entry["Username"].text(),
            kind: entry["Type"].name_in(&["?", "hotp", "totp", "motp", "steam", "yandex"]),
            algorithm: entry["Algorithm"].name_in(&["SHA1", "SHA256", "SHA512"]),
            digits: entry["Digits"].text(),
            period: entry["Period"].text(),
            counter: entry["Counter"].text(),
            pin: entry["Pin"].text(),
            tags: tags.get(secret).cloned().unwrap_or_default(),
            logo: icon.and_then(|icon| reader.icons.read(icon)),
            ..Record::default()
        };
        let key = if record.kind == "motp" { key::checked(secret.into()) } else { key::from_base32(secret) };
        reader.add(&record, key);
    }
    Ok(())
}

fn read_encrypted(bytes: &[u8], reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let mut rest = &bytes[SIGNATURE.len()..];
    let mut take = |length| rest.split_off(..length).ok_or(Refusal::Damaged);
    if bytes.starts_with(SIGNATURE) {
        let salt = take(16)?;
        let key = Argon2::id(64 * 1024, 3, 4).derive(reader.password()?, salt)?;
        return read(&reader.decrypted_json(&crypto::open_gcm_after_nonce(&key, rest, &[])?)?, reader);
    }
    let salt = take(20)?;
    let iv = take(16)?;
    let key = crypto::pbkdf2(Algorithm::Sha1, reader.password()?, salt, 64_000)?;
    read(&reader.unauthenticated_json(&crypto::open_aes_cbc(&key, iv, rest)?)?, reader)
}
