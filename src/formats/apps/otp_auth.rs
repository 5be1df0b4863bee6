//! OTP Auth for iOS: a backup, or a single account. Each is an archive under the user's password, inside one under a fixed key.

use aes::Aes256;
use cbc::cipher::block_padding::NoPadding;
use sha1::Sha1;
use sha2::{Digest, Sha256};

use super::reader::{Format, Reader};
use crate::formats::decoding::keyed_archive::{self, Object};
use crate::formats::decoding::{Refusal, crypto};
use crate::formats::links::key;
use crate::formats::record::{Error, Record};
use crate::otp::{self, Algorithm};
use crate::util::secret::Secret;

const BLOCK: usize = 16;
const RNCRYPTOR_ROUNDS: u32 = 10_000;
const MOST_ACCOUNTS: usize = 50_000;

pub const FILE: Format<[u8]> =
    Format { app: "OTP Auth", recognises: |bytes| outer_key(bytes).is_some(), read };

fn outer_key(bytes: &[u8]) -> Option<Secret> {
    let first = bytes.get(..BLOCK)?;
    ["Authenticator", "OTPAuth"].into_iter().map(|name| Sha256::digest(name).to_vec().into()).find(|key| {
        let start = crypto::open_cbc_padded::<Aes256, NoPadding>(key, &[0; BLOCK], first);
        start.is_ok_and(|start| start.expose().starts_with(keyed_archive::SIGNATURE))
    })
}

fn read(bytes: &[u8], reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let key = outer_key(bytes).ok_or(Refusal::Unknown)?;
    let outer = crypto::open_aes_cbc(&key, &[0; BLOCK], bytes).map_err(|_| Refusal::Damaged)?;
    let inner = open(keyed_archive::root(outer.expose())?, reader.password()?)?;
    read_accounts(keyed_archive::root(inner.expose())?, reader)
}

fn read_accounts(root: Object<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let Some(folders) = root.get("Folders") else {
        add(Some(root), "", reader);
        return Ok(());
    };
    let mut room = MOST_ACCOUNTS;
    let mut count = || {
        room = room.checked_sub(1).ok_or(Refusal::TooManyRecords)?;
        Ok(())
    };
    for folder in folders.items() {
        count()?;
        let name = folder.and_then(|folder| folder.get("name")?.text()).unwrap_or_default();
        for account in folder.and_then(|folder| folder.get("accounts")).ok_or(Refusal::Damaged)?.items() {
            count()?;
            add(account, &name, reader);
        }
    }
    Ok(())
}

fn open(outer: Object<'_>, password: &[u8]) -> Result<Secret, Refusal> {
    let field = |name| outer.get(name).and_then(Object::bytes);
    let text = |name| outer.get(name).and_then(Object::text).map(String::into_bytes);
    let iv = text("IV").or_else(|| field("IV").map(Vec::from));
    let sealed = field("WrappedData").or_else(|| field("Data")).ok_or(Refusal::Damaged)?;
    let Some((salt, iv)) = text("Salt").zip(iv) else { return open_rncryptor(sealed, password) };
    let key = Sha256::new().chain_update(salt).chain_update("-").chain_update(password).finalize();
    let inner = crypto::open_aes_cbc(&key.to_vec().into(), &Sha1::digest(iv)[..BLOCK], sealed)?;
    if inner.expose().starts_with(keyed_archive::SIGNATURE) { Ok(inner) } else { Err(Refusal::WrongPassword) }
}

/// Version 3 with a password: two salts, an IV, the ciphertext, and an HMAC of all that.
fn open_rncryptor(sealed: &[u8], password: &[u8]) -> Result<Secret, Refusal> {
    let (signed, mac) = sealed.split_last_chunk::<32>().ok_or(Refusal::Damaged)?;
    let rest = signed.strip_prefix(&[3, 1]).ok_or(Refusal::UnknownCipher)?;
    let (header, ciphertext) = rest.split_first_chunk::<32>().ok_or(Refusal::Damaged)?;
    let derive = |salt| crypto::pbkdf2(Algorithm::Sha1, password, salt, RNCRYPTOR_ROUNDS);
    if otp::mac(Algorithm::Sha256, &derive(&header[8..16])?, signed) != mac.to_vec().into() {
        return Err(Refusal::WrongPassword);
    }
    crypto::open_aes_cbc(&derive(&header[..8])?, &header[16..], ciphertext).map_err(|_| Refusal::Damaged)
}

fn add(account: Option<Object<'_>>, folder: &str, reader: &mut Reader<'_>) {
    let field = |name| account?.get(name);
    let texts = ["issuer", "label", "type", "algorithm", "digits", "period", "counter"]
        .map(|name| field(name).and_then(Object::text).unwrap_or_default());
    // Zero stands for the default.
    let [issuer, name, kind, algorithm, digits, period, counter] = texts.each_ref().map(String::as_str);
    let [digits, period] = [digits, period].map(|number| if number == "0" { "" } else { number });
    let record = Record {
        issuer,
        name,
        kind: match kind {
            "1" => "hotp",
            "2" => "totp",
            _ => "other",
        },
        algorithm: match algorithm {
            "0" | "1" => "SHA1",
            "2" => "SHA256",
            "3" => "SHA512",
            other => other,
        },
        digits,
        period,
        counter,
        tags: vec![folder],
        ..Record::default()
    };
    let key = field("secret").and_then(Object::bytes).ok_or(Error::DamagedRecord);
    reader.add(&record, key.and_then(key::from_bytes));
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::formats::apps::Source;
    use crate::testing::{data, seeded};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_changed_archive_gives_at_most_what_it_has_room_for(changes: [(prop::sample::Index, u8); 3]) {
            let mut bytes = std::fs::read(data("fuzz/imports/otp-auth-inner.plist")).unwrap();
            let count = |bytes: &[u8]| {
                let mut reader = Reader::new(&Source::default());
                keyed_archive::root(bytes).and_then(|root| read_accounts(root, &mut reader)).map(|()| reader.batch.accounts.len())
            };
            assert_eq!(count(&bytes), Ok(2));
            for (at, byte) in changes {
                *at.get_mut(&mut bytes) = byte;
            }
            assert!(count(&bytes).unwrap_or(0) < bytes.len());
        }
    }
}
