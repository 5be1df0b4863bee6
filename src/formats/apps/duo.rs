//! Duo Mobile's `accounts.json`.

use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::json::Json;
use crate::formats::links::key;
use crate::formats::record::{Error, Record};

pub const JSON: Format<Json> = Format {
    app: "Duo Mobile",
    recognises: |json| json.lists(&["otpGenerator"]) || json.lists(&["pkey", "accountType"]),
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    for account in json.items() {
        let generator = &account["otpGenerator"];
        let counter = generator["counter"].text();
        let record = Record {
            name: account["name"].text(),
            kind: if counter.is_empty() { "totp" } else { "hotp" },
            counter,
            algorithm: generator["algorithm"].text(),
            digits: generator["digits"].text(),
            period: generator["period"].text(),
            ..Record::default()
        };
        let has_key = generator.has("otpSecret");
        let key = if has_key { key::from_base32(generator["otpSecret"].text()) } else { Err(Error::OwnApp) };
        reader.add(&record, key);
    }
    Ok(())
}
