//! Steam's maFiles. Only the key for codes is kept, not the login and trading credentials beside it.

use super::reader::{Format, Reader, Source};
use crate::formats::decoding::json::Json;
use crate::formats::decoding::{Refusal, crypto};
use crate::formats::links::key;
use crate::formats::links::otpauth::STEAM_ISSUER as ISSUER;
use crate::formats::record::Record;
use crate::otp::Algorithm;

pub const MANIFEST: &str = "manifest.json";

pub const JSON: Format<Json> =
    Format { app: ISSUER, recognises: |json| accounts(json).next().is_some(), read };

fn accounts(json: &Json) -> impl Iterator<Item = &Json> {
    std::iter::once(json).chain(json["accounts"].items()).filter(|account| account.has("shared_secret"))
}

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    for account in accounts(json) {
        let record = Record {
            issuer: ISSUER,
            name: account["account_name"].text(),
            kind: "steam",
            ..Record::default()
        };
        reader.add(&record, key::from_base64(account["shared_secret"].text()));
    }
    Ok(())
}

/// Steam Desktop Authenticator writes bare base64, so only the file's name or its manifest tells.
pub fn may_be_encrypted(text: &str, source: &Source<'_>) -> bool {
    let is_named =
        source.name.to_ascii_lowercase().ends_with(".mafile") || manifest_entry(source, |_| ()).is_some();
    is_named && crypto::base64(text).is_ok_and(|bytes| !bytes.is_empty())
}

fn manifest_entry<T>(source: &Source<'_>, take: impl FnOnce(&Json) -> T) -> Option<T> {
    let manifest = Json::parse(crate::util::text::decode(source.manifest?)?.expose().as_bytes()).ok()?;
    manifest["entries"]
        .items()
        .find(|entry| entry["filename"].text().eq_ignore_ascii_case(source.name))
        .map(take)
}

pub fn read_encrypted(text: &str, source: &Source<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    reader.batch.app = Some(ISSUER);
    let parameters = manifest_entry(source, |entry| {
        ["encryption_salt", "encryption_iv"].map(|it| crypto::base64(entry[it].text()))
    });
    let [salt, iv] = parameters.ok_or(Refusal::NoManifest)?;
    let key = crypto::pbkdf2(Algorithm::Sha1, reader.password()?, &salt?, 50_000)?;
    read(&reader.unauthenticated_json(&crypto::open_aes_cbc(&key, &iv?, &crypto::base64(text)?)?)?, reader)
}
