//! Proton Authenticator, and the JSON inside Proton Pass's archive.

use super::login::{self, Login};
use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::crypto::{self, Argon2};
use crate::formats::decoding::json::Json;
use crate::formats::record::{Record, first_of};

const ASSOCIATED_DATA: &[u8] = b"proton.authenticator.export.v1";
const TRASHED: &str = "2";

pub const AUTHENTICATOR: Format<Json> = Format {
    app: "Proton Authenticator",
    recognises: |json| {
        json.has("version")
            && (json["entries"].may_list(&["content"]) || json.has("salt") && json.has("content"))
    },
    read: read_authenticator,
};

pub const PASS: Format<Json> = Format {
    app: "Proton Pass",
    recognises: |json| json["vaults"].items().any(|vault| vault["items"].may_list(&["data"])),
    read: read_pass,
};

fn read_authenticator(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let decrypted = json.has("content").then(|| decrypt(json, reader)).transpose()?;
    for entry in decrypted.as_ref().unwrap_or(json)["entries"].items() {
        let record =
            Record { name: entry["content"]["name"].text(), note: entry["note"].text(), ..Record::default() };
        reader.keep(record.name, &record, login::linked(&record, entry["content"]["uri"].text().trim()));
    }
    Ok(())
}

fn decrypt(json: &Json, reader: &mut Reader<'_>) -> Result<Json, Refusal> {
    let salt = crypto::base64(json["salt"].text())?;
    let content = crypto::base64(json["content"].text())?;
    let key = Argon2::id(19_456, 2, 1).derive(reader.password()?, &salt)?;
    reader.decrypted_json(&crypto::open_gcm_after_nonce(&key, &content, ASSOCIATED_DATA)?)
}

/// Newer exports list each address with a mode. Only the default and "Exact" are plain addresses that are filled in.
fn addresses(content: &Json) -> Vec<&str> {
    const NEVER: &str = "2";
    let with_modes = || content["autofillUrls"].items().take(1000);
    let filled = with_modes().filter(|it| ["0", "1"].contains(&it["mode"].text())).map(|it| it["url"].text());
    let never: Vec<_> =
        with_modes().filter(|it| it["mode"].text() == NEVER).map(|it| it["url"].text()).collect();
    content["urls"]
        .items()
        .map(Json::text)
        .chain(filled)
        .take(1000)
        .filter(|url| !never.contains(url))
        .collect()
}

fn read_pass(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let has_several_vaults = json["vaults"].items().nth(1).is_some();
    for vault in json["vaults"].items() {
        for item in vault["items"].items() {
            let data = &item["data"];
            let content = &data["content"];
            let record = Record {
                issuer: data["metadata"]["name"].text(),
                name: first_of(["itemUsername", "itemEmail", "username"].map(|field| content[field].text())),
                tags: has_several_vaults.then(|| vault["name"].text()).into_iter().collect(),
                favourite: item["pinned"].is_true(),
                trashed: item["state"].text() == TRASHED,
                note: data["metadata"]["note"].text(),
                addresses: addresses(content),
                ..Record::default()
            };
            let mut login = Login::new(&record);
            login.key(content["totpUri"].text()).text(content["password"].text());
            let in_sections =
                content["sections"].items().flat_map(|section| section["sectionFields"].items());
            for field in data["extraFields"].items().chain(in_sections) {
                login.labelled_key(field["fieldName"].text(), field["data"]["totpUri"].text());
                login.field(field["fieldName"].text(), field["data"]["content"].text());
            }
            login.add_to(reader);
        }
    }
    Ok(())
}
