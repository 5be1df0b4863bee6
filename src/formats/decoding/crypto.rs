//! Key derivation and ciphers for other apps' files. Each cost is capped, above what the apps write.

use aes::Aes256;
use aes_gcm::aead::{Aead, Payload};
use aes_gcm::{Aes256Gcm, KeyInit};
use cbc::cipher::block_padding::{Padding, Pkcs7};
use cbc::cipher::{BlockCipherDecrypt, BlockModeDecrypt, KeyIvInit};
use data_encoding::{BASE64_NOPAD, HEXLOWER_PERMISSIVE};
use md5::{Digest, Md5};

use super::Refusal;
use crate::otp::Algorithm;
use crate::util::secret::{Secret, SecretText};

pub const KEY_LENGTH: usize = 32;
pub const NONCE_LENGTH: usize = 12;
pub const TAG_LENGTH: usize = 16;
/// Bitwarden allows two million.
pub const MOST_PBKDF2_ROUNDS: u32 = 10_000_000;
const GIB_IN_KIB: u64 = 1 << 20;
/// Ente and Bitwarden go up to one.
const MOST_ARGON2_MEMORY: u64 = 2 * GIB_IN_KIB;
/// Memory times passes. Bitwarden's dearest choice comes to ten.
const MOST_ARGON2_WORK: u64 = 32 * GIB_IN_KIB;
const MOST_ARGON2_LANES: u32 = 256;
/// N times r times p, which makes 1 GiB. Aegis uses 2^18.
const MOST_SCRYPT_WORK: u64 = 1 << 23;

const DEAREST_DERIVATIONS: f64 = 8.0;

thread_local!(static BUDGET: std::cell::Cell<Option<f64>> = const { std::cell::Cell::new(None) });

pub fn check_cost(cost: u64, most: u64) -> Result<(), Refusal> {
    // A fuzzer cannot wait for real costs.
    let most = if cfg!(feature = "fuzz") { most >> 13 } else { most };
    let left = BUDGET.get().map(|left| left - cost as f64 / most as f64);
    BUDGET.set(left);
    if cost > most || left.is_some_and(|left| left < 0.0) { Err(Refusal::TooCostly) } else { Ok(()) }
}

/// Has all the derivations in `read` share a few times the dearest one, or an archive could ask for a thousand.
pub fn with_one_budget<T>(read: impl FnOnce() -> T) -> T {
    BUDGET.set(Some(DEAREST_DERIVATIONS));
    let outcome = read();
    BUDGET.set(None);
    outcome
}

fn derived(fill: impl FnOnce(&mut [u8]) -> Result<(), Refusal>) -> Result<Secret, Refusal> {
    let mut key = vec![0; KEY_LENGTH];
    fill(&mut key)?;
    Ok(key.into())
}

pub fn pbkdf2(hash: Algorithm, password: &[u8], salt: &[u8], rounds: u32) -> Result<Secret, Refusal> {
    pbkdf2_of_length(hash, password, salt, rounds, KEY_LENGTH)
}

pub fn pbkdf2_of_length(
    hash: Algorithm,
    password: &[u8],
    salt: &[u8],
    rounds: u32,
    length: usize,
) -> Result<Secret, Refusal> {
    check_cost(u64::from(rounds) * length.div_ceil(KEY_LENGTH) as u64, MOST_PBKDF2_ROUNDS.into())?;
    let derive = match (hash, rounds) {
        (Algorithm::Md5, _) | (_, 0) => return Err(Refusal::Damaged),
        (Algorithm::Sha1, _) => pbkdf2::pbkdf2_hmac::<sha1::Sha1>,
        (Algorithm::Sha256, _) => pbkdf2::pbkdf2_hmac::<sha2::Sha256>,
        (Algorithm::Sha512, _) => pbkdf2::pbkdf2_hmac::<sha2::Sha512>,
    };
    let mut key = vec![0; length];
    derive(password, salt, rounds, &mut key);
    Ok(key.into())
}

pub fn scrypt(password: &[u8], salt: &[u8], n: u64, r: u32, p: u32) -> Result<Secret, Refusal> {
    // With a tiny N, r and p alone decide the memory.
    check_cost(n.max(1024).saturating_mul(r.into()).saturating_mul(p.into()), MOST_SCRYPT_WORK)?;
    let parameters = (n > 1 && n.is_power_of_two()).then(|| scrypt::Params::new(n.ilog2() as u8, r, p).ok());
    let parameters = parameters.flatten().ok_or(Refusal::Damaged)?;
    derived(|key| scrypt::scrypt(password, salt, &parameters, key).map_err(|_| Refusal::Damaged))
}

pub struct Argon2 {
    pub variant: argon2::Algorithm,
    pub version: argon2::Version,
    pub kib: u64,
    pub passes: u64,
    pub lanes: u32,
}

impl Argon2 {
    pub fn id(kib: u64, passes: u64, lanes: u32) -> Self {
        Self { variant: argon2::Algorithm::Argon2id, version: argon2::Version::V0x13, kib, passes, lanes }
    }

    pub fn derive(&self, password: &[u8], salt: &[u8]) -> Result<Secret, Refusal> {
        check_cost(self.kib, MOST_ARGON2_MEMORY)?;
        check_cost(self.kib.max(1024).saturating_mul(self.passes), MOST_ARGON2_WORK)?;
        if self.lanes > MOST_ARGON2_LANES {
            return Err(Refusal::TooCostly);
        }
        let parameters = argon2::Params::new(self.kib as u32, self.passes as u32, self.lanes, None);
        let argon2 =
            argon2::Argon2::new(self.variant, self.version, parameters.map_err(|_| Refusal::Damaged)?);
        derived(|key| {
            argon2.hash_password_into(password, salt, key).map_err(|error| match error {
                argon2::Error::OutOfMemory => Refusal::OutOfMemory,
                _ => Refusal::Damaged,
            })
        })
    }
}

/// AES-256-GCM, with the tag after the ciphertext.
pub fn open_gcm(key: &Secret, nonce: &[u8], sealed: &[u8], associated: &[u8]) -> Result<Secret, Refusal> {
    let cipher = Aes256Gcm::new_from_slice(key.expose()).map_err(|_| Refusal::Damaged)?;
    let nonce = nonce.try_into().map_err(|_| Refusal::Damaged)?;
    if sealed.len() < TAG_LENGTH {
        return Err(Refusal::Damaged);
    }
    let opened = cipher.decrypt(nonce, Payload { msg: sealed, aad: associated });
    opened.map(Secret::from).map_err(|_| Refusal::WrongPassword)
}

/// The same, with the nonce in front.
pub fn open_gcm_after_nonce(key: &Secret, bytes: &[u8], associated: &[u8]) -> Result<Secret, Refusal> {
    let (nonce, sealed) = bytes.split_at_checked(NONCE_LENGTH).ok_or(Refusal::Damaged)?;
    open_gcm(key, nonce, sealed, associated)
}

/// A fresh nonce, and the ciphertext with its tag.
pub fn seal_gcm(key: &Secret, plaintext: &[u8]) -> ([u8; NONCE_LENGTH], Vec<u8>) {
    let nonce = crate::util::secret::random_bytes();
    let cipher = Aes256Gcm::new_from_slice(key.expose()).expect("our own keys have the right length");
    (nonce, cipher.encrypt(&nonce.into(), plaintext).expect("far below GCM's 64 GiB limit"))
}

pub fn open_aes_cbc(key: &Secret, iv: &[u8], ciphertext: &[u8]) -> Result<Secret, Refusal> {
    open_cbc::<Aes256>(key, iv, ciphertext)
}

/// With PKCS#7 padding, which one wrong password in 256 gets past.
pub fn open_cbc<C: BlockCipherDecrypt + KeyInit>(
    key: &Secret,
    iv: &[u8],
    ciphertext: &[u8],
) -> Result<Secret, Refusal> {
    open_cbc_padded::<C, Pkcs7>(key, iv, ciphertext)
}

pub fn open_cbc_padded<C: BlockCipherDecrypt + KeyInit, P: Padding>(
    key: &Secret,
    iv: &[u8],
    ciphertext: &[u8],
) -> Result<Secret, Refusal> {
    let cipher = cbc::Decryptor::<C>::new_from_slices(key.expose(), iv).map_err(|_| Refusal::Damaged)?;
    if ciphertext.is_empty() || !ciphertext.len().is_multiple_of(iv.len()) {
        return Err(Refusal::Damaged);
    }
    cipher.decrypt_padded_vec::<P>(ciphertext).map(Secret::from).map_err(|_| Refusal::WrongPassword)
}

/// What `openssl enc -md md5` and CryptoJS write: a mark, a salt, and AES-256-CBC.
pub fn open_salted(passphrase: &[u8], sealed: &[u8]) -> Result<Secret, Refusal> {
    let salted = sealed.strip_prefix(b"Salted__").and_then(|rest| rest.split_at_checked(8));
    let (salt, ciphertext) = salted.ok_or(Refusal::Damaged)?;
    let mut material = Vec::new();
    for _ in 0..3 {
        let last = &material[material.len().saturating_sub(16)..];
        let next = Md5::new().chain_update(last).chain_update(passphrase).chain_update(salt).finalize();
        material.extend(next);
    }
    open_aes_cbc(&material[..KEY_LENGTH].to_vec().into(), &material[KEY_LENGTH..], ciphertext)
}

/// Takes line breaks, and needs no padding.
pub fn base64(text: &str) -> Result<Vec<u8>, Refusal> {
    let mut symbols = String::with_capacity(text.len());
    symbols.extend(text.chars().filter(|c| !c.is_ascii_whitespace()));
    let symbols = SecretText::from(symbols);
    BASE64_NOPAD.decode(symbols.expose().trim_end_matches('=').as_bytes()).map_err(|_| Refusal::Damaged)
}

pub fn hex(text: &str) -> Result<Vec<u8>, Refusal> {
    HEXLOWER_PERMISSIVE.decode(text.as_bytes()).map_err(|_| Refusal::Damaged)
}
