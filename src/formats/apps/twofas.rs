//! 2FAS backups, plain and encrypted.

use data_encoding::BASE64;
use serde_json::{Value, json};

use super::groups::Groups;
use super::reader::{Format, Reader};
use crate::account::Account;
use crate::formats::decoding::json::{Json, to_bytes};
use crate::formats::decoding::{Refusal, crypto};
use crate::formats::links::key;
use crate::formats::record::{Record, first_of};
use crate::otp::Algorithm;
use crate::util::secret::{Secret, SecretText, random_bytes};

const ROUNDS: u32 = 10_000;
/// The id of the app's blank icon. The iPhone app refuses a file in which a service has no icon.
const NO_ICON: &str = "a5b3fb65-4ec5-43e6-8ec1-49e24ca9e7ad";
/// Every encrypted backup also holds this text, encrypted, by which the app knows a right password.
const REFERENCE: &str = "tRViSsLKzd86Hprh4ceC2OP7xazn4rrt4xhfEUbOjxLX8Rc3mkISXE0lWbmnWfggogbBJhtYgpK6fMl1D6mtsy\
    92R3HkdGfwuXbzLebqVFJsR7IZ2w58t938iymwG4824igYy1wi6n2WDpO1Q1P69zwJGs2F5a1qP4MyIiDSD7NC\
    V2OvidXQCBnDlGfmz0f1BQySRkkt4ryiJeCjD2o4QsveJ9uDBUn8ELyOrESv5R5DMDkD4iAF8TXU7KyoJujd";

pub const JSON: Format<Json> = Format {
    app: "2FAS",
    recognises: |json| {
        json["services"].lists(&["secret"])
            || json.has("servicesEncrypted")
            || json.has("services") && json.has("schemaVersion")
    },
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let sealed = Some(json["servicesEncrypted"].text()).filter(|sealed| !sealed.is_empty());
    let decrypted = sealed.map(|sealed| decrypt(sealed, reader)).transpose()?;
    let groups = json["groups"].lookup("id", "name");
    for service in decrypted.as_ref().unwrap_or(&json["services"]).items() {
        let otp = &service["otp"];
        let name = first_of([otp["account"].text(), otp["label"].text()]);
        // A service must have a name, so one with no issuer is written under its account's.
        let has_no_issuer =
            otp.has("issuer") && otp["issuer"].text().is_empty() && service["name"].text() == name;
        let record = Record {
            issuer: if has_no_issuer { "" } else { first_of([service["name"].text(), otp["issuer"].text()]) },
            name,
            kind: otp["tokenType"].text(),
            algorithm: otp["algorithm"].text(),
            digits: otp["digits"].text(),
            period: otp["period"].text(),
            counter: otp["counter"].text(),
            tags: groups.get(service["groupId"].text()).copied().into_iter().collect(),
            ..Record::default()
        };
        reader.add(&record, key::from_base32(service["secret"].text()));
    }
    Ok(())
}

fn decrypt(sealed: &str, reader: &mut Reader<'_>) -> Result<Json, Refusal> {
    let parts = sealed.split(':').take(3).map(crypto::base64).collect::<Result<Vec<_>, _>>()?;
    let [ciphertext, salt, nonce] = &parts[..] else { return Err(Refusal::Damaged) };
    let key = crypto::pbkdf2(Algorithm::Sha256, reader.password()?, salt, ROUNDS)?;
    reader.decrypted_json(&crypto::open_gcm(&key, nonce, ciphertext, &[])?)
}

pub fn write(accounts: &[&Account], password: Option<&SecretText>, now: u64) -> Result<Secret, Refusal> {
    let groups = Groups::of(accounts);
    let milliseconds = now.saturating_mul(1000);
    let services = accounts.iter().enumerate().map(|(position, account)| {
        let group = account.tags.first().map(|tag| groups.id(tag));
        json!({
            "name": first_of([&*account.issuer, &account.name]),
            "icon": {
                "selected": "Label",
                "label": { "text": account.title().to_uppercase().chars().take(2).collect::<String>(), "backgroundColor": "Default" },
                "iconCollection": { "id": NO_ICON },
            },
            "secret": account.credential.secret(), "updatedAt": milliseconds,
            "otp": otp(account), "order": { "position": position }, "groupId": group,
        })
    });
    let all = groups.all().map(|(id, name)| json!({ "id": id, "name": name, "isExpanded": true }));
    let mut backup = json!({
        "services": services.collect::<Vec<_>>(), "groups": all.collect::<Vec<_>>(), "updatedAt": milliseconds,
        "schemaVersion": 4, "appVersionCode": 5_000_009, "appVersionName": "5.1.0", "appOrigin": "android",
    });
    if let Some(password) = password {
        let salt = random_bytes::<256>();
        let key = crypto::pbkdf2(Algorithm::Sha256, password.expose().as_bytes(), &salt, ROUNDS)?;
        let seal = |plaintext: &[u8]| {
            let (nonce, sealed) = crypto::seal_gcm(&key, plaintext);
            Value::from([&sealed[..], &salt, &nonce].map(|part| BASE64.encode(part)).join(":"))
        };
        let services = to_bytes(std::mem::replace(&mut backup["services"], json!([])));
        backup["servicesEncrypted"] = seal(services.expose());
        backup["reference"] = seal(REFERENCE.as_bytes());
    }
    Ok(to_bytes(backup))
}

fn otp(account: &Account) -> Value {
    let mut otp = json!(account.credential.parameters());
    let kind = account.credential.kind_name().to_ascii_uppercase();
    for (field, value) in
        [("account", &*account.name), ("issuer", &account.issuer), ("tokenType", &kind), ("source", "Manual")]
    {
        otp[field] = value.into();
    }
    otp
}
