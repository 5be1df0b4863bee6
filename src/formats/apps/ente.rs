//! Ente Auth's encrypted export. Its plain one is a list of links.

use crypto_secretstream::{Header, Key, PullStream, PushStream, Tag};
use data_encoding::BASE64;
use serde_json::json;

use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::crypto::{Argon2, base64};
use crate::formats::decoding::json::{Json, to_bytes};
use crate::formats::links::link_list;
use crate::util::secret::{Secret, SecretText, random_bytes};

/// Argon2's cost for what we write, in bytes and passes. Any phone can spare it.
const MEMORY: u64 = 64 << 20;
const PASSES: u64 = 4;

pub const ENCRYPTED: Format<Json> =
    Format { app: "Ente Auth", recognises: |json| json.has("kdfParams") && json.has("encryptedData"), read };

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let cost = &json["kdfParams"];
    let mut message = base64(json["encryptedData"].text())?;
    let header =
        Header::try_from(&base64(json["encryptionNonce"].text())?[..]).map_err(|_| Refusal::Damaged)?;
    // The tag byte and the MAC.
    if message.len() < 17 {
        return Err(Refusal::Damaged);
    }
    let argon2 = Argon2::id(cost["memLimit"].number::<u64>()? / 1024, cost["opsLimit"].number()?, 1);
    let key = argon2.derive(reader.password()?, &base64(cost["salt"].text())?)?;
    let key = Key::try_from(key.expose()).map_err(|_| Refusal::Damaged)?;
    PullStream::init(header, &key).pull(&mut message, &[]).map_err(|_| Refusal::WrongPassword)?;
    let links = std::str::from_utf8(&message).map_err(|_| Refusal::Damaged)?;
    reader.leftovers.look_at_lines(links);
    reader.batch.absorb(link_list::read(links));
    Ok(())
}

/// Encrypts a list of links.
pub fn seal(links: &Secret, password: &SecretText) -> Result<Secret, Refusal> {
    let salt = random_bytes::<16>();
    let key = Argon2::id(MEMORY / 1024, PASSES, 1).derive(password.expose().as_bytes(), &salt)?;
    let key = Key::try_from(key.expose()).map_err(|_| Refusal::Damaged)?;
    let (header, mut stream) = PushStream::init(rand_core::OsRng, &key);
    let mut message = links.expose().to_vec();
    stream.push(&mut message, &[], Tag::Final).map_err(|_| Refusal::Damaged)?;
    Ok(to_bytes(json!({
        "version": 1,
        "kdfParams": { "memLimit": MEMORY, "opsLimit": PASSES, "salt": BASE64.encode(&salt) },
        "encryptedData": BASE64.encode(&message),
        "encryptionNonce": BASE64.encode(header.as_ref()),
    })))
}
