//! 1Password: the JSON inside a 1PUX archive, and version 7's 1PIF.

use super::login::Login;
use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::json::Json;
use crate::formats::record::Record;

const APP: &str = "1Password";
/// A line with this stands after each item of a 1PIF file.
const PIF_SEPARATOR: &str = "***5642bee8-a5ff-11dc-8314-0800200c9a66***";

pub const JSON: Format<Json> = Format {
    app: APP,
    recognises: |json| json["accounts"].items().any(|account| account.has("vaults")),
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let vaults = json["accounts"].items().flat_map(|account| account["vaults"].items());
    for item in vaults.flat_map(|vault| vault["items"].items()) {
        // Early exports wrap each item once more.
        let item = if item.has("item") { &item["item"] } else { item };
        let details = &item["details"];
        let user = details["loginFields"].items().find(|field| field["designation"].text() == "username");
        let record = Record {
            issuer: item["overview"]["title"].text(),
            name: user.map_or("", |field| field["value"].text()),
            tags: item["overview"]["tags"].texts(),
            favourite: item["favIndex"].number::<u64>().is_ok_and(|index| index > 0),
            trashed: item["trashed"].is_true() || item["state"].text() == "deleted",
            note: details["notesPlain"].text(),
            addresses: item["overview"]["urls"]
                .items()
                .chain([&item["overview"]])
                .map(|it| it["url"].text())
                .collect(),
            ..Record::default()
        };
        let mut login = Login::new(&record);
        for field in details["sections"].items().flat_map(|section| section["fields"].items()) {
            for (kind, value) in field["value"].fields() {
                if kind == "totp" {
                    login.labelled_key(field["title"].text(), value.text())
                } else {
                    login.field(field["title"].text(), value.text())
                };
            }
        }
        for field in details["loginFields"].items() {
            login.text(field["value"].text());
        }
        login.add_to(reader);
    }
    Ok(())
}

pub fn is_pif(text: &str) -> bool {
    text.contains(PIF_SEPARATOR)
}

pub fn read_pif(text: &str, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    reader.batch.app = Some(APP);
    for json in text.split(PIF_SEPARATOR).filter_map(|part| Some(&part[part.find('{')?..])) {
        let item = Json::parse(json.as_bytes()).map_err(|_| Refusal::Damaged)?;
        reader.leftovers.look_at_json(&item);
        let contents = &item["secureContents"];
        let user = contents["fields"].items().find(|field| field["designation"].text() == "username");
        let record = Record {
            issuer: item["title"].text(),
            name: user.map_or("", |field| field["value"].text()),
            tags: item["openContents"]["tags"].texts(),
            favourite: item.has("faveIndex"),
            trashed: item["trashed"].is_true(),
            note: contents["notesPlain"].text(),
            addresses: contents["URLs"].items().map(|it| it["url"].text()).collect(),
            ..Record::default()
        };
        let mut login = Login::new(&record);
        for field in contents["sections"].items().flat_map(|section| section["fields"].items()) {
            if field["n"].text().starts_with("TOTP_") {
                login.labelled_key(field["t"].text(), field["v"].text());
            } else {
                login.field(field["t"].text(), field["v"].text());
            }
        }
        login.add_to(reader);
    }
    Ok(())
}
