//! cotp's own JSON, and its list of links.

use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::json::Json;
use crate::formats::links::{key, link_list};
use crate::formats::record::Record;

pub const JSON: Format<Json> = Format {
    app: "cotp",
    recognises: |json| json.has("version") && json["elements"].may_list(&["secret"]),
    read,
};

pub const LINKS: Format<Json> = Format {
    app: "cotp",
    recognises: |json| json["items"].items().any(|item| link_list::starts_with_link(item.text())),
    read: |json, reader| {
        json["items"].items().for_each(|link| reader.add_link("", link.text()));
        Ok(())
    },
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    for element in json["elements"].items() {
        let kind = element["type"].text();
        let secret = element["secret"].text();
        let key = if kind.eq_ignore_ascii_case("motp") {
            key::motp_key(secret)
        } else {
            key::from_base32(secret).map(|key| (key, false))
        };
        let record = Record {
            issuer: element["issuer"].text(),
            name: element["label"].text(),
            kind,
            algorithm: element["algorithm"].text(),
            digits: element["digits"].text(),
            period: element["period"].text(),
            counter: element["counter"].text(),
            pin: element["pin"].text(),
            motp_in_hex: matches!(key, Ok((_, true))),
            ..Record::default()
        };
        reader.add(&record, key.map(|(key, _)| key));
    }
    Ok(())
}
