//! LastPass Authenticator.

use super::json::Json;
use super::reader::{Format, Reader};
use super::record::Record;
use super::{Refusal, key};

/// "Other accounts" and "Favorites", which every export has.
const BUILT_IN_FOLDERS: [&str; 2] = ["0", "1"];

pub const JSON: Format<Json> = Format {
    app: "LastPass Authenticator",
    recognises: |json| {
        json["accounts"].is_list()
            && (json.has("folders") || json["accounts"].items().any(|it| it.has("issuerName")))
    },
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let mut folders = json["folders"].lookup("id", "name");
    folders.retain(|id, _| !BUILT_IN_FOLDERS.contains(id));
    for account in json["accounts"].items() {
        let record = Record {
            issuer: account["issuerName"].text(),
            name: account["userName"].text(),
            algorithm: account["algorithm"].text(),
            digits: account["digits"].text(),
            period: account["timeStep"].text(),
            tags: folders.get(account["folderData"]["folderId"].text()).copied().into_iter().collect(),
            favourite: account["isFavorite"].is_true(),
            ..Record::default()
        };
        reader.add(&record, key::from_base32(account["secret"].text()));
    }
    Ok(())
}
