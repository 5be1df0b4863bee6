//! Bitwarden's and Bitwarden Authenticator's JSON. Their CSV is read as any other table.

use hkdf::Hkdf;
use sha2::{Digest, Sha256};

use super::login::Login;
use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::crypto::{self, Argon2, KEY_LENGTH};
use crate::formats::decoding::json::Json;
use crate::formats::record::Record;
use crate::otp::{self, Algorithm};
use crate::util::secret::Secret;

pub const JSON: Format<Json> = Format {
    app: "Bitwarden",
    recognises: |json| {
        json.has("passwordProtected")
            || json["items"].lists(&["login"])
            || json.has("encrypted") && json["items"].is_list()
    },
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let decrypted = json["passwordProtected"].is_true().then(|| decrypt(json, reader)).transpose()?;
    let json = decrypted.as_ref().unwrap_or(json);
    if json["encrypted"].is_true() {
        return Err(Refusal::AccountKey);
    }
    let folders = json["folders"].lookup("id", "name");
    let collections = json["collections"].lookup("id", "name");
    for item in json["items"].items() {
        let collections = item["collectionIds"].items().filter_map(|id| collections.get(id.text()));
        let record = Record {
            issuer: item["name"].text(),
            name: item["login"]["username"].text(),
            tags: folders.get(item["folderId"].text()).into_iter().chain(collections).copied().collect(),
            favourite: item["favorite"].is_true(),
            trashed: !item["deletedDate"].text().is_empty(),
            note: item["notes"].text(),
            addresses: item["login"]["uris"]
                .items()
                .filter(is_address)
                .map(|uri| uri["uri"].text())
                .collect(),
            ..Record::default()
        };
        let mut login = Login::new(&record);
        login.key(item["login"]["totp"].text()).text(item["login"]["password"].text());
        for field in item["fields"].items() {
            login.field(field["name"].text(), field["value"].text());
        }
        login.add_to(reader);
    }
    Ok(())
}

/// Not a regular expression, nor one that is never to match.
fn is_address(uri: &&Json) -> bool {
    !["4", "5"].contains(&uri["match"].text())
}

fn decrypt(json: &Json, reader: &mut Reader<'_>) -> Result<Json, Refusal> {
    let parts = json["data"].text().strip_prefix("2.").ok_or(Refusal::Damaged)?.split('|');
    let parts = parts.take(4).map(crypto::base64).collect::<Result<Vec<_>, _>>()?;
    let [iv, ciphertext, mac] = &parts[..] else { return Err(Refusal::Damaged) };
    let password = reader.password()?;
    let salt = json["salt"].text().as_bytes();
    let rounds = &json["kdfIterations"];
    let master = match json["kdfType"].text() {
        "0" => {
            let rounds = rounds.number::<u64>()?.try_into().unwrap_or(u32::MAX);
            crypto::pbkdf2(Algorithm::Sha256, password, salt, rounds)?
        }
        "1" => {
            let kib = json["kdfMemory"].number::<u64>()?.saturating_mul(1024);
            Argon2::id(kib, rounds.number()?, json["kdfParallelism"].number()?)
                .derive(password, &Sha256::digest(salt))?
        }
        _ => return Err(Refusal::UnknownCipher),
    };
    let expand = |purpose: &[u8]| {
        let mut key = vec![0; KEY_LENGTH];
        let expanded = Hkdf::<Sha256>::from_prk(master.expose())
            .ok()
            .and_then(|hkdf| hkdf.expand(purpose, &mut key).ok());
        expanded.map(|()| Secret::from(key)).ok_or(Refusal::Damaged)
    };
    if otp::mac(Algorithm::Sha256, &expand(b"mac")?, &[&iv[..], ciphertext].concat()) != mac.clone().into() {
        return Err(Refusal::WrongPassword);
    }
    reader.decrypted_json(&crypto::open_aes_cbc(&expand(b"enc")?, iv, ciphertext)?)
}
