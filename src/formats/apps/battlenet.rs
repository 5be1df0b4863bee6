//! The Android preferences of the Battle.net app.

use super::reader::{Format, Reader};
use crate::formats::decoding::xml::Element;
use crate::formats::decoding::{Refusal, crypto};
use crate::formats::links::key;
use crate::formats::record::{Error, Record};
use crate::util::secret::SecretText;

const APP: &str = "Battle.net";
const MASK: &str = "398e27fc50276a656065b0e525f4c06c04c61075286b8e7aeda59da9813b5dd6c80d2fb38068773fa59ba47c17ca6c6479015c1d5b8b8f6b9a";

pub const XML: Format<Element> =
    Format { app: APP, recognises: |root| setting(root, "DEVICE_SECRET").is_some(), read };

fn setting<'a>(root: &'a Element, name: &str) -> Option<&'a str> {
    let is_it = |it: &&Element| {
        it.attribute("name").strip_prefix("com.blizzard.messenger.AUTHENTICATOR_") == Some(name)
    };
    root.all("string").find(is_it).map(|string| string.text.trim())
}

fn read(root: &Element, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    if setting(root, "CREDENTIALS_ENCRYPTION_TYPE").is_some_and(|kind| kind != "MASK") {
        return Err(Refusal::UnknownCipher);
    }
    let serial = setting(root, "SERIAL").and_then(unmask).unwrap_or_default();
    let key = setting(root, "DEVICE_SECRET").and_then(unmask).ok_or(Error::DamagedRecord);
    let record = Record { issuer: APP, name: serial.expose(), digits: "8", ..Record::default() };
    reader.add(&record, key.and_then(|key| key::from_hex(key.expose())));
    Ok(())
}

fn unmask(hex: &str) -> Option<SecretText> {
    let masked = crypto::hex(hex).ok()?;
    let mask = crypto::hex(MASK).ok()?;
    let text = masked.iter().zip(&mask).map(|(byte, mask)| char::from(byte ^ mask));
    (masked.len() <= mask.len()).then(|| text.collect::<String>().into())
}
