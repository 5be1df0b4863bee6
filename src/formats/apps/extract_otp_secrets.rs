//! The JSON of extract_otp_secrets. Its CSV files are read as any other table.

use super::login::Login;
use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::json::Json;
use crate::formats::headings;
use crate::formats::record::{Error, Record};

pub const JSON: Format<Json> = Format {
    app: "extract_otp_secrets",
    recognises: |json| json.lists(&["name", "secret", "issuer", "type"]),
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    for entry in json.items() {
        let record = Record {
            issuer: entry["issuer"].text(),
            name: entry["name"].text(),
            ..headings::parameters_of(entry)
        };
        if !Login::new(&record).key(entry["url"].text()).key(entry["secret"].text()).add_to(reader) {
            reader.add(&record, Err(Error::MissingSecret));
        }
    }
    Ok(())
}
