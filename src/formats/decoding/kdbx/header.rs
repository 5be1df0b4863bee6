//! A KeePass database's header, and the key derivation that it describes.

use aes::Aes256;
use aes::cipher::{BlockCipherEncrypt, KeyInit};
use sha2::{Digest, Sha256};

use crate::formats::decoding::Refusal;
use crate::formats::decoding::crypto::{self, Argon2};
use crate::util::secret::Secret;

pub const SIGNATURE: &[u8] = b"\x03\xd9\xa2\x9a";
const KEEPASS_2: &[u8] = b"\x67\xfb\x4b\xb5";

pub const CIPHER: u8 = 2;
pub const COMPRESSION: u8 = 3;
pub const MASTER_SEED: u8 = 4;
const TRANSFORM_SEED: u8 = 5;
const TRANSFORM_ROUNDS: u8 = 6;
pub const IV: u8 = 7;
pub const STREAM_KEY: u8 = 8;
pub const START_BYTES: u8 = 9;
pub const STREAM_CIPHER: u8 = 10;
const KDF_PARAMETERS: u8 = 11;

const AES_KDF: [u128; 2] = [0xc9d9f39a_628a_4460_bf74_0d08c18a4fea, 0x7c02bb82_79a7_4ac0_927d_114a00648238];
const ARGON2D: u128 = 0xef636ddf_8c29_444b_91f7_a9a403e30a0c;
const ARGON2ID: u128 = 0x9e298b19_56db_4773_b23d_fc3ec6f0a1e6;
/// KeePassXC's slowest choice, five seconds, comes to a few hundred million on a fast machine.
const MOST_AES_ROUNDS: u64 = 1_000_000_000;

pub struct Header<'a> {
    pub is_version_4: bool,
    pub fields: Fields<'a>,
    pub bytes: &'a [u8],
    pub body: &'a [u8],
}

/// By id. Only attachments repeat, and those are not wanted.
pub struct Fields<'a>([Option<&'a [u8]>; 16]);

impl<'a> Fields<'a> {
    /// Each field is an id, a length of `width` bytes and a value, until id 0.
    pub fn read(rest: &mut &'a [u8], width: usize) -> Result<Self, Refusal> {
        let mut fields = [None; 16];
        loop {
            let id = take(rest, 1)?[0];
            let value = sized(rest, width)?;
            match fields.get_mut(usize::from(id)) {
                _ if id == 0 => return Ok(Self(fields)),
                Some(field) => *field = Some(value),
                None => {}
            }
        }
    }

    pub fn get(&self, id: u8) -> Result<&'a [u8], Refusal> {
        self.0[usize::from(id)].ok_or(Refusal::Damaged)
    }

    pub fn number(&self, id: u8) -> Result<u64, Refusal> {
        number(self.get(id)?)
    }
}

impl<'a> Header<'a> {
    pub fn parse(file: &'a [u8]) -> Result<Self, Refusal> {
        let mut body = file;
        let start = take(&mut body, 12)?;
        let is_version_4 = match (start[4..].starts_with(KEEPASS_2), number(&start[10..])?) {
            (true, 2 | 3) => false,
            (true, 4) => true,
            _ => return Err(Refusal::OtherKeePass),
        };
        let fields = Fields::read(&mut body, if is_version_4 { 4 } else { 2 })?;
        let bytes = &file[..file.len() - body.len()];
        if is_version_4 && Sha256::digest(bytes)[..] != *take(&mut body, 32)? {
            return Err(Refusal::Damaged);
        }
        Ok(Self { is_version_4, fields, bytes, body })
    }

    pub fn transform(&self, composite: &Secret) -> Result<Secret, Refusal> {
        if !self.is_version_4 {
            let seed = self.fields.get(TRANSFORM_SEED)?;
            return aes_rounds(composite, seed, self.fields.number(TRANSFORM_ROUNDS)?);
        }
        let get = |name| parameter(self.fields.get(KDF_PARAMETERS)?, name);
        let variant = match uuid(get("$UUID")?)? {
            id if AES_KDF.contains(&id) => return aes_rounds(composite, get("S")?, number(get("R")?)?),
            ARGON2D => argon2::Algorithm::Argon2d,
            ARGON2ID => argon2::Algorithm::Argon2id,
            _ => return Err(Refusal::UnknownCipher),
        };
        let version =
            argon2::Version::try_from(number(get("V")?)? as u32).map_err(|_| Refusal::UnknownCipher)?;
        let kib = number(get("M")?)? / 1024;
        let passes = number(get("I")?)?;
        let lanes = number(get("P")?)? as u32;
        Argon2 { variant, version, kib, passes, lanes }.derive(composite.expose(), get("S")?)
    }
}

fn aes_rounds(composite: &Secret, seed: &[u8], rounds: u64) -> Result<Secret, Refusal> {
    crypto::check_cost(rounds, MOST_AES_ROUNDS)?;
    let cipher = Aes256::new_from_slice(seed).map_err(|_| Refusal::Damaged)?;
    let mut key = composite.expose().to_vec();
    let (blocks, _) = aes::Block::slice_as_chunks_mut(&mut key);
    (0..rounds).for_each(|_| cipher.encrypt_blocks(blocks));
    Ok(Sha256::digest(&key).to_vec().into())
}

/// From a list of a type, a name and a value each, after a version and until type 0.
fn parameter<'a>(mut rest: &'a [u8], wanted: &str) -> Result<&'a [u8], Refusal> {
    take(&mut rest, 2)?;
    while take(&mut rest, 1)? != [0] {
        let name = sized(&mut rest, 4)?;
        let value = sized(&mut rest, 4)?;
        if name == wanted.as_bytes() {
            return Ok(value);
        }
    }
    Err(Refusal::Damaged)
}

fn take<'a>(rest: &mut &'a [u8], length: usize) -> Result<&'a [u8], Refusal> {
    rest.split_off(..length).ok_or(Refusal::Damaged)
}

fn sized<'a>(rest: &mut &'a [u8], width: usize) -> Result<&'a [u8], Refusal> {
    let length = number(take(rest, width)?)?;
    take(rest, length as usize)
}

/// Little-endian, of up to eight bytes.
pub fn number(bytes: &[u8]) -> Result<u64, Refusal> {
    let mut wide = [0; 8];
    wide.get_mut(..bytes.len()).ok_or(Refusal::Damaged)?.copy_from_slice(bytes);
    Ok(u64::from_le_bytes(wide))
}

pub fn uuid(bytes: &[u8]) -> Result<u128, Refusal> {
    bytes.try_into().map(u128::from_be_bytes).map_err(|_| Refusal::Damaged)
}
