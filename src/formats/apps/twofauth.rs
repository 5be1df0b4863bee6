//! 2FAuth's JSON, with fields or with links.

use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::json::Json;
use crate::formats::links::{key, otpauth};
use crate::formats::record::Record;

pub const JSON: Format<Json> = Format {
    app: "2FAuth",
    recognises: |json| json["app"].text().starts_with("2fauth_") && json["data"].is_list(),
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    for entry in json["data"].items() {
        if !entry.has("secret") && entry.has("uri") {
            reader.add_link("", entry["uri"].text());
            continue;
        }
        let issuer = entry["service"].text();
        let kind = entry["otp_type"].text();
        let is_steam =
            kind == "steamtotp" || kind == "totp" && issuer.eq_ignore_ascii_case(otpauth::STEAM_ISSUER);
        let key = key::from_base32(entry["secret"].text());
        let record = Record {
            issuer,
            name: entry["account"].text(),
            kind: if is_steam { "steam" } else { kind },
            algorithm: entry["algorithm"].text(),
            digits: entry["digits"].text(),
            period: entry["period"].text(),
            counter: entry["counter"].text(),

            logo: reader.icons.read(entry["icon_file"].text()),
            ..Record::default()
        };

        reader.add(&record, key);
    }
    Ok(())
}
