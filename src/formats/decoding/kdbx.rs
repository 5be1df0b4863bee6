//! KeePass databases, formats 3 and 4. The keepass crate caps neither key derivation nor decompression.

mod header;
mod key_file;

use chacha20::ChaCha20;
use chacha20::cipher::{KeyIvInit, StreamCipher};
use salsa20::Salsa20;
use sha2::{Digest, Sha256, Sha512};

use self::header::{Fields, Header};
pub use self::key_file::KeyFile;
use super::xml::Element;
use super::{Refusal, archive, crypto};
use crate::otp::{self, Algorithm};
use crate::util::secret::Secret;

const AES: u128 = 0x31c1f2e6_bf71_4350_be58_05216afc5aff;
const CHACHA20: u128 = 0xd6038a2b_8b6f_4cb5_a524_339a31dbb59a;
const TWOFISH: u128 = 0xad68f29f_576f_4bb9_a36a_d47af965346c;
const SALSA20_NONCE: [u8; 8] = [0xE8, 0x30, 0x09, 0x4B, 0x97, 0x20, 0x5D, 0x2A];

pub fn is_keepass_database(bytes: &[u8]) -> bool {
    bytes.starts_with(header::SIGNATURE)
}

/// The XML inside a database, with its protected values revealed.
pub fn read(file: &[u8], password: Option<&[u8]>, key_file: Option<&KeyFile>) -> Result<Element, Refusal> {
    let header = Header::parse(file)?;
    let password = password.ok_or(Refusal::PasswordRequired)?;
    let payload = if password.is_empty() && key_file.is_some() {
        // KeePass tells no password from an empty one, which users cannot.
        match open(&header, None, key_file) {
            Err(Refusal::WrongPassword) => open(&header, Some(password), key_file),
            outcome => outcome,
        }
    } else {
        open(&header, Some(password), key_file)
    }?;
    let is_compressed = header.fields.number(header::COMPRESSION)? != 0;
    let payload = if is_compressed { archive::gunzip(payload.expose())? } else { payload };

    let mut xml = payload.expose();
    let inner = header.is_version_4.then(|| Fields::read(&mut xml, 4)).transpose()?;
    let (cipher, stream_key) = match &inner {
        Some(inner) => (inner.number(1)?, inner.get(2)?),
        None => (header.fields.number(header::STREAM_CIPHER)?, header.fields.get(header::STREAM_KEY)?),
    };
    let mut root = Element::parse(std::str::from_utf8(xml).map_err(|_| Refusal::Damaged)?)?;
    match cipher {
        2 => reveal(&mut root, &mut Salsa20::new(&Sha256::digest(stream_key), &SALSA20_NONCE.into()))?,
        3 => {
            let hash = Sha512::digest(stream_key);
            let stream = ChaCha20::new_from_slices(&hash[..32], &hash[32..44]);
            reveal(&mut root, &mut stream.map_err(|_| Refusal::Damaged)?)?;
        }
        _ => return Err(Refusal::UnknownCipher),
    }
    Ok(root)
}

fn open(header: &Header<'_>, password: Option<&[u8]>, key_file: Option<&KeyFile>) -> Result<Secret, Refusal> {
    let mut composite = Sha256::new();
    password.into_iter().for_each(|password| composite.update(Sha256::digest(password)));
    key_file.into_iter().for_each(|key_file| composite.update(key_file.key()));
    let transformed = header.transform(&composite.finalize().to_vec().into())?;
    let material = Secret::from([header.fields.get(header::MASTER_SEED)?, transformed.expose()].concat());
    let key = Secret::from(Sha256::digest(material.expose()).to_vec());
    if header.is_version_4 {
        return decrypt(header, &key, &authenticated_blocks(header, &material)?)
            .map_err(|_| Refusal::Damaged);
    }
    let decrypted = decrypt(header, &key, header.body)?;
    let blocks = decrypted.expose().strip_prefix(header.fields.get(header::START_BYTES)?);
    hashed_blocks(blocks.ok_or(Refusal::WrongPassword)?).ok_or(Refusal::Damaged)
}

fn decrypt(header: &Header<'_>, key: &Secret, ciphertext: &[u8]) -> Result<Secret, Refusal> {
    let iv = header.fields.get(header::IV)?;
    match header::uuid(header.fields.get(header::CIPHER)?)? {
        AES => crypto::open_aes_cbc(key, iv, ciphertext),
        TWOFISH => crypto::open_cbc::<twofish::Twofish>(key, iv, ciphertext),
        CHACHA20 => {
            let mut bytes = ciphertext.to_vec();
            ChaCha20::new_from_slices(key.expose(), iv)
                .map_err(|_| Refusal::Damaged)?
                .apply_keystream(&mut bytes);
            Ok(bytes.into())
        }
        _ => Err(Refusal::UnknownCipher),
    }
}

/// Format 4: the header's HMAC tells a wrong password, and each block has one of its own.
fn authenticated_blocks(header: &Header<'_>, material: &Secret) -> Result<Vec<u8>, Refusal> {
    let base =
        Secret::from(Sha512::new().chain_update(material.expose()).chain_update([1]).finalize().to_vec());
    let holds = |index: u64, message: &[u8], mac: &[u8]| {
        let key = Sha512::new().chain_update(index.to_le_bytes()).chain_update(base.expose()).finalize();
        otp::mac(Algorithm::Sha256, &key.to_vec().into(), message) == mac.to_vec().into()
    };
    let mut rest = header.body;
    let mut take = |length| rest.split_off(..length).ok_or(Refusal::Damaged);
    if !holds(u64::MAX, header.bytes, take(32)?) {
        return Err(Refusal::WrongPassword);
    }
    let mut ciphertext = Vec::new();
    for index in 0_u64.. {
        let mac = take(32)?;
        let length = take(4)?;
        let block = take(header::number(length)? as usize)?;
        if !holds(index, &[&index.to_le_bytes(), length, block].concat(), mac) {
            return Err(Refusal::Damaged);
        }
        if block.is_empty() {
            break;
        }
        ciphertext.extend(block);
    }
    Ok(ciphertext)
}

/// Format 3: a number, a hash and a length before each block.
fn hashed_blocks(mut rest: &[u8]) -> Option<Secret> {
    let mut payload = Vec::with_capacity(rest.len());
    loop {
        let (hash, length) = rest.split_off(..40)?[4..].split_at(32);
        match rest.split_off(..header::number(length).ok()? as usize)? {
            [] => return Some(payload.into()),
            block if Sha256::digest(block)[..] == *hash => payload.extend(block),
            _ => return None,
        }
    }
}

/// Protected values share one key stream, in the order of the document.
fn reveal(element: &mut Element, stream: &mut impl StreamCipher) -> Result<(), Refusal> {
    if element.attribute("Protected").eq_ignore_ascii_case("true") {
        let mut bytes = crypto::base64(&element.text)?;
        stream.apply_keystream(&mut bytes);
        element.text = String::from_utf8_lossy(&bytes).into_owned();
    }
    element.children.iter_mut().try_for_each(|child| reveal(child, stream))
}
