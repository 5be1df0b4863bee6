//! FreeOTP's two generations, and FreeOTP+.

use std::collections::HashMap;

use super::reader::{Format, Reader};
use crate::formats::decoding::json::Json;
use crate::formats::decoding::xml::Element;
use crate::formats::decoding::{Refusal, crypto, java_map};
use crate::formats::links::key;
use crate::formats::record::{Error, Record, first_of};
use crate::otp::Algorithm;
use crate::util::secret::Secret;

pub const PLUS: Format<Json> = Format {
    app: "FreeOTP+",
    recognises: |json| {
        json["tokens"].lists(&["secret", "algo"]) || json["tokens"].is_list() && json.has("tokenOrder")
    },
    read: |json, reader| {
        json["tokens"].items().for_each(|token| add_plain(token, reader));
        Ok(())
    },
};

pub const XML: Format<Element> = Format {
    app: "FreeOTP",
    recognises: |root| {
        root.name == "map"
            && root
                .all("string")
                .any(|it| it.attribute("name") == "tokenOrder" || it.text.contains("\"issuerExt\""))
    },
    read: read_xml,
};

pub const BACKUP: Format<[u8]> =
    Format { app: "FreeOTP", recognises: java_map::recognises, read: read_backup };

fn record(token: &Json) -> Record<'_> {
    // The `Alt` fields hold what the user renamed the token to.
    let issuer = first_of(["issuerAlt", "issuerExt", "issuerInt"].map(|field| token[field].text()));
    let is_steam = first_of([token["issuerExt"].text(), issuer]) == "Steam" && token["type"].text() != "HOTP";
    Record {
        issuer,
        name: first_of([token["labelAlt"].text(), token["label"].text()]),
        kind: if is_steam { "steam" } else { token["type"].text() },
        algorithm: token["algo"].text(),
        digits: token["digits"].text(),
        period: token["period"].text(),
        counter: Some(token["counter"].text()).filter(|&counter| counter != "-1").unwrap_or_default(),
        ..Record::default()
    }
}

/// Java's bytes are signed.
fn bytes(list: &Json) -> Result<Vec<u8>, Refusal> {
    list.items().map(|byte| byte.number::<i8>().map(i8::cast_unsigned).or_else(|_| byte.number())).collect()
}

fn add_plain(token: &Json, reader: &mut Reader<'_>) {
    let key = bytes(&token["secret"]).map_err(|_| Error::DamagedRecord).and_then(key::checked);
    reader.add(&record(token), key);
}

fn read_xml(root: &Element, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    for string in root.all("string").filter(|string| string.attribute("name") != "tokenOrder") {
        match Json::parse(string.text.as_bytes()) {
            Ok(token) => add_plain(&token, reader),
            Err(_) => reader.keep(string.attribute("name"), &Record::default(), Err(Error::DamagedRecord)),
        }
    }
    Ok(())
}

fn read_backup(file: &[u8], reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let entries = java_map::read(file).ok_or(Refusal::Damaged)?;
    let by_name: HashMap<_, _> =
        entries.iter().map(|(name, value)| (name.as_str(), value.as_bytes())).collect();
    let value =
        |name: &str| Json::parse(by_name.get(name).ok_or(Refusal::Damaged)?).map_err(|_| Refusal::Damaged);
    let master = value("masterKey")?;
    let hash = master["mAlgorithm"].text().to_ascii_uppercase();
    let hash = hash.rsplit("WITH").next().and_then(|hash| hash.parse::<Algorithm>().ok());
    let hash = hash.ok_or(Refusal::UnknownCipher)?;
    let derived =
        crypto::pbkdf2(hash, reader.password()?, &bytes(&master["mSalt"])?, master["mIterations"].number()?)?;
    let master = unwrap(&derived, &master["mEncryptedKey"])?;
    for (name, id) in entries.iter().filter_map(|(name, _)| Some((name, name.strip_suffix("-token")?))) {
        let key =
            value(id).and_then(|holder| unwrap(&master, &Json::parse(holder["key"].text().as_bytes())?));
        let key = key.map_err(|_| Error::DamagedRecord).and_then(|key| key::checked(key.expose().to_vec()));
        match value(name) {
            Ok(token) => reader.add(&record(&token), key),
            Err(_) => reader.keep("", &Record::default(), Err(Error::DamagedRecord)),
        }
    }
    Ok(())
}

fn unwrap(key: &Secret, wrapped: &Json) -> Result<Secret, Refusal> {
    let parameters = bytes(&wrapped["mParameters"])?;
    let ([0x30, _, 4, 12, nonce @ ..] | [4, 12, nonce @ ..]) = &parameters[..] else {
        return Err(Refusal::Damaged);
    };
    let nonce = nonce.get(..crypto::NONCE_LENGTH).ok_or(Refusal::Damaged)?;
    crypto::open_gcm(key, nonce, &bytes(&wrapped["mCipherText"])?, wrapped["mToken"].text().as_bytes())
}
