//! The four layouts that the TInyAuth server has written. `docs/calculator.md` describes them.

use aes_gcm::aead::Aead;
use aes_gcm::aead::consts::U16;
use aes_gcm::aes::Aes256;
use aes_gcm::{AesGcm, KeyInit};
use rasn::error::DecodeErrorKind;
use rasn::types::{Any, OctetString};
use sha2::{Digest, Sha256};
use zeroize::Zeroizing;

use super::Error;
use crate::account::{Keyfile, User};
use crate::util::secret::{Secret, SecretText, random_bytes};

const PREFIX: &[u8] = b"TIAUTH";
const NAME_NUL_PREFIX: &[u8] = b"TInyAuthKF";
pub const PREFIXES: [&[u8]; 2] = [PREFIX, NAME_NUL_PREFIX];
/// The most that a calculator variable holds.
const LARGEST: usize = u16::MAX as usize;
const ROUNDS: u32 = 100;
const TAG_LENGTH: usize = 16;

const BOOLEAN: u8 = 0x01;
const INTEGER: u8 = 0x02;
const OCTET_STRING: u8 = 0x04;
const PRINTABLE_STRING: u8 = 0x13;

pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(PREFIX) || bytes.starts_with(NAME_NUL_PREFIX)
}

pub fn read(bytes: &[u8], password: Option<&SecretText>) -> Result<Keyfile, Error> {
    if bytes.len() > LARGEST {
        return Err(Error::TooLarge);
    }
    if let Some(rest) = bytes.strip_prefix(NAME_NUL_PREFIX) {
        let end = rest.iter().position(|&byte| byte == 0).ok_or(Error::Truncated)?;
        return checked(name(&rest[..end])?, &rest[end + 1..]);
    }
    let elements = sequence(bytes.strip_prefix(PREFIX).ok_or(Error::NotAKeyfile)?)?;
    match (elements.first().map(Any::as_bytes), &elements[..]) {
        (Some([BOOLEAN, 1, 0]), [_, inner, hash]) => {
            let inner = sequence(inner.as_bytes())?;
            if hash_of(&inner) == *octets(hash)? { credentials(&inner) } else { Err(Error::BadHash) }
        }
        (Some([BOOLEAN, 1, 1..=255]), [_, salt, ciphertext, tag]) => {
            let salt = octets(salt)?;
            let sealed = [&octets(ciphertext)?[..], &octets(tag)?].concat();
            let (cipher, nonce) = cipher(password.ok_or(Error::PasswordRequired)?, &salt);
            let inner =
                Secret::from(cipher.decrypt(&nonce.into(), &sealed[..]).map_err(|_| Error::DecryptFailed)?);
            credentials(&sequence(inner.expose())?)
        }
        (Some([INTEGER, ..]), _) => credentials(&elements),
        _ => Err(Error::Malformed),
    }
}

/// The `documented` layout, or `named` for a user without a number.
pub fn write(keyfile: &Keyfile, password: &SecretText) -> Result<Secret, Error> {
    let user = match &keyfile.user {
        User::Id(id) => encode(id)?,
        User::Name(name) => retagged(&encode_octets(name.as_bytes())?, PRINTABLE_STRING),
    };
    let inner = vec![user, encode_octets(keyfile.secret.expose())?];
    let elements = if password.is_empty() {
        vec![encode(&false)?, encode(&inner)?, encode_octets(&hash_of(&inner))?]
    } else {
        let salt = random_bytes::<32>();
        let (cipher, nonce) = cipher(password, &salt);
        let sealed =
            cipher.encrypt(&nonce.into(), encode(&inner)?.as_bytes()).map_err(|_| Error::TooLarge)?;
        let (ciphertext, tag) = sealed.split_at(sealed.len() - TAG_LENGTH);
        vec![encode(&true)?, encode_octets(&salt)?, encode_octets(ciphertext)?, encode_octets(tag)?]
    };
    Ok([PREFIX, encode(&elements)?.as_bytes()].concat().into())
}

/// The password is used as it is, neither trimmed nor normalised, and the nonce really is 16 bytes.
fn cipher(password: &SecretText, salt: &[u8]) -> (AesGcm<Aes256, U16>, [u8; 16]) {
    let mut derived = Zeroizing::new([0; 48]);
    pbkdf2::pbkdf2_hmac::<Sha256>(password.expose().as_bytes(), salt, ROUNDS, &mut *derived);
    let (key, &nonce) = derived.split_last_chunk().expect("48 bytes hold a nonce");
    (AesGcm::new_from_slice(key).expect("32 bytes are left for the key"), nonce)
}

/// Over the elements, without the sequence around them.
fn hash_of(elements: &[Any]) -> [u8; 32] {
    elements
        .iter()
        .fold(Sha256::new(), |hash, element| hash.chain_update(element.as_bytes()))
        .finalize()
        .into()
}

fn credentials(elements: &[Any]) -> Result<Keyfile, Error> {
    let [user, token] = elements else { return Err(Error::Malformed) };
    let user = match user.as_bytes() {
        [INTEGER, ..] => User::Id(decode(user.as_bytes())?),
        // Read as octets, because the server never checked a name against PrintableString's alphabet.
        [PRINTABLE_STRING, ..] => name(&octets(&retagged(user, OCTET_STRING))?)?,
        _ => return Err(Error::Malformed),
    };
    checked(user, &octets(token)?)
}

fn name(bytes: &[u8]) -> Result<User, Error> {
    let name = std::str::from_utf8(bytes).ok().filter(|name| !name.is_empty());
    Ok(User::Name(name.ok_or(Error::Malformed)?.into()))
}

fn checked(user: User, token: &[u8]) -> Result<Keyfile, Error> {
    if token.is_empty() { Err(Error::Truncated) } else { Ok(Keyfile::new(user, token.to_vec().into())) }
}

fn retagged(element: &Any, tag: u8) -> Any {
    Any::new([&[tag], element.as_bytes().get(1..).unwrap_or_default()].concat())
}

/// The calculator ignores bytes after the sequence, and so do we.
fn sequence(bytes: &[u8]) -> Result<Vec<Any>, Error> {
    let (whole, _) = rasn::der::decode_with_remainder::<Any>(bytes).map_err(|error| match *error.kind {
        DecodeErrorKind::Incomplete { .. } => Error::Truncated,
        _ => Error::Malformed,
    })?;
    decode(whole.as_bytes())
}

fn octets(element: &Any) -> Result<OctetString, Error> {
    decode(element.as_bytes())
}

fn decode<T: rasn::Decode>(bytes: &[u8]) -> Result<T, Error> {
    rasn::der::decode(bytes).map_err(|_| Error::Malformed)
}

fn encode<T: rasn::Encode>(value: &T) -> Result<Any, Error> {
    rasn::der::encode(value).map(Any::new).map_err(|_| Error::TooLarge)
}

fn encode_octets(bytes: &[u8]) -> Result<Any, Error> {
    encode(&OctetString::from(bytes.to_vec()))
}
