//! The Authenticator browser extension's JSON, plain and in its three generations of encryption.

use std::collections::HashMap;

use data_encoding::BASE64_NOPAD;

use super::reader::{Format, Reader};
use crate::account::Account;
use crate::formats::decoding::Refusal;
use crate::formats::decoding::crypto::{self, Argon2};
use crate::formats::decoding::json::Json;
use crate::formats::links::key;
use crate::formats::record::{Error, Record, first_of};
use crate::util::secret::{Secret, SecretText};

/// Types and algorithms are written by name, or by their place in these lists.
const TYPES: [&str; 7] = ["totp", "totp", "hotp", "battle", "steam", "hex", "hhex"];
const ALGORITHMS: [&str; 4] = ["SHA1", "SHA1", "SHA256", "SHA512"];
/// It has one key, and a second while its password is being changed.
const MOST_KEYS: usize = 8;

pub const JSON: Format<Json> = Format {
    app: "Authenticator extension",
    recognises: |json| {
        let is_own =
            |it: &Json| it.has("dataType") || it.has("hash") || it.has("encrypted") || it.has("index");
        json.fields().any(|(_, entry)| is_entry(entry) && is_own(entry))
    },
    read,
};

fn is_entry(entry: &Json) -> bool {
    entry.has("secret") || entry["dataType"].text().ends_with("OTPStorage")
}

fn is_sealed(entry: &Json) -> bool {
    entry["dataType"].text() == "EncOTPStorage" || entry["encrypted"].is_true()
}

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let entries = || json.items().filter(|entry| is_entry(entry));
    let passphrases =
        if entries().any(is_sealed) { passphrases(json, reader.password()?)? } else { HashMap::new() };
    let mut opened = 0;
    let mut shut = 0;
    for entry in entries() {
        if !is_sealed(entry) {
            add(entry, entry["secret"].text(), reader);
            continue;
        }
        let passphrase = passphrases.get(entry["keyId"].text()).unwrap_or(&passphrases[""]);
        let plain = crypto::base64(first_of([entry["data"].text(), entry["secret"].text()]))
            .and_then(|sealed| crypto::open_salted(passphrase.expose(), &sealed));
        // The cipher has no check of its own, but what it holds is JSON, or in older files a key as text.
        let plain =
            plain.as_ref().map(|plain| (Json::parse(plain.expose()), std::str::from_utf8(plain.expose())));
        match plain {
            Ok((Ok(inner), _)) if inner.has("secret") => add(&inner, inner["secret"].text(), reader),
            Ok((_, Ok(secret))) if secret.is_ascii() && !entry.has("data") => add(entry, secret, reader),
            Err(Refusal::Damaged) => {
                reader.add(&labels(entry), Err(Error::DamagedRecord));
                continue;
            }
            _ => {
                shut += 1;
                reader.add(&labels(entry), Err(Error::NotDecrypted));
                continue;
            }
        }
        opened += 1;
    }
    if shut > 0 && opened == 0 { Err(Refusal::WrongPassword) } else { Ok(()) }
}

/// By the id of their key. The one with no id is for the older files.
fn passphrases<'a>(json: &'a Json, password: &[u8]) -> Result<HashMap<&'a str, Secret>, Refusal> {
    let older = match json["key"]["enc"].text() {
        "" => password.to_vec(),
        sealed => crypto::open_salted(password, &crypto::base64(sealed)?)?.to_hex().expose().into(),
    };
    let mut passphrases = HashMap::from([("", older.into())]);
    for key in json.items().filter(|entry| entry["dataType"].text() == "Key").take(MOST_KEYS) {
        let hash = Argon2::id(19_456, 2, 1).derive(password, key["salt"].text().as_bytes())?;
        passphrases.insert(key["id"].text(), BASE64_NOPAD.encode(hash.expose()).into_bytes().into());
    }
    Ok(passphrases)
}

fn labels(entry: &Json) -> Record<'_> {
    // An issuer may end in the host that the code was scanned at.
    let issuer = entry["issuer"].text();
    let (issuer, host) = issuer.split_once("::").unwrap_or((issuer, ""));
    let favourite = entry["pinned"].is_true();
    Record { issuer, name: entry["account"].text(), addresses: vec![host], favourite, ..Record::default() }
}

fn add(entry: &Json, secret: &str, reader: &mut Reader<'_>) {
    let record = labels(entry);
    reader.keep(first_of([record.issuer, record.name]), &record, account(entry, secret));
}

fn account(entry: &Json, secret: &str) -> Result<Account, Error> {
    let (kind, secret) = match secret.split_once('-') {
        Some(("stm", rest)) => ("steam", rest),
        Some(("blz" | "bliz", rest)) => ("battle", rest),
        _ => (entry["type"].name_in(&TYPES), secret),
    };
    let record = Record {
        kind: match kind {
            "battle" | "hex" => "totp",
            "hhex" => "hotp",
            other => other,
        },
        algorithm: entry["algorithm"].name_in(&ALGORITHMS),
        digits: if kind == "battle" { "8" } else { entry["digits"].text() },
        period: entry["period"].text(),
        counter: entry["counter"].text(),
        ..labels(entry)
    };
    let is_hex = ["hex", "hhex"].contains(&kind);
    // The extension evens out an odd number of hex digits with a zero, which changes no code.
    let even = SecretText::from([secret, if is_hex && secret.len() % 2 == 1 { "0" } else { "" }].concat());
    record.with_key(key::decode(if is_hex { "hex" } else { "" }, even.expose())?.0)
}
