//! The FIDO Alliance's Credential Exchange Format.

use std::collections::HashMap;

use super::login::{self, Login};
use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::json::Json;
use crate::formats::record::{Record, first_of};

pub const JSON: Format<Json> = Format {
    app: "Credential Exchange Format",
    recognises: |json| {
        json.has("exporterRpId") && json["accounts"].is_list() || json["items"].lists(&["credentials"])
    },
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    // One account may stand without the header around it.
    for account in json["accounts"].items().chain([json]) {
        let mut collections = HashMap::new();
        gather(&account["collections"], &mut collections);
        for item in account["items"].items() {
            let of_type = |kind| item["credentials"].items().filter(move |it| it["type"].text() == kind);
            let in_collections = collections.get(item["id"].text()).into_iter().flatten().copied();
            let record = Record {
                issuer: item["title"].text(),
                name: first_of(of_type("basic-auth").map(|it| it["username"]["value"].text())),
                tags: item["tags"].texts().into_iter().chain(in_collections).collect(),
                addresses: item["scope"]["urls"].items().map(Json::text).collect(),
                favourite: item["favorite"].is_true(),
                note: first_of(of_type("note").map(|it| it["content"]["value"].text())),
                ..Record::default()
            };
            for totp in of_type("totp") {
                let record = Record {
                    issuer: first_of([totp["issuer"].text(), record.issuer]),
                    name: first_of([totp["username"].text(), record.name]),
                    algorithm: totp["algorithm"].text(),
                    digits: totp["digits"].text(),
                    period: totp["period"].text(),
                    ..record.clone()
                };
                if !reader.batch.is_overfull() {
                    let reading = login::bare(&record, totp["secret"].text());
                    reader.keep(first_of([record.issuer, record.name]), &record, reading);
                }
            }
            let mut login = Login::new(&record);
            for field in of_type("custom-fields").flat_map(|it| it["fields"].items()) {
                login.field(field["label"].text(), field["value"].text());
            }
            login.add_to(reader);
        }
    }
    Ok(())
}

/// By each item's id, the titles of the collections that hold it.
fn gather<'a>(collections: &'a Json, titles: &mut HashMap<&'a str, Vec<&'a str>>) {
    for collection in collections.items() {
        for link in collection["items"].items() {
            titles.entry(link["item"].text()).or_default().push(collection["title"].text());
        }
        gather(&collection["subCollections"], titles);
    }
}
