//! The values in a key container that are under a password, or under a key that the vendor sent apart.

use aes::{Aes128, Aes192, Aes256};
use aes_kw::{AesKw, AesKwp};
use cbc::cipher::block_padding::{Iso10126, Pkcs7};
use cbc::cipher::consts::U16;
use cbc::cipher::{BlockCipherDecrypt, KeyInit};
use des::{TdesEde2, TdesEde3};
use hmac::{Hmac, Mac};

use crate::formats::decoding::xml::Element;
use crate::formats::decoding::{Refusal, crypto};
use crate::formats::links::key;
use crate::formats::record::first_of;
use crate::otp::{self, Algorithm};
use crate::util::secret::Secret;

const KEY_LENGTHS: [usize; 3] = [16, 24, 32];
/// Where nothing else shows a key to be right, a wrong one gets past this much padding once in 2^32.
const LEAST_PADDING: usize = 4;

pub struct Opener {
    key: Secret,
    /// What to say if the key does not fit.
    wrong: Refusal,
    /// The hash's name and the key.
    mac: Option<(String, Secret)>,
}

/// What follows the `#` in an element's `Algorithm`.
fn algorithm_of(element: Option<&Element>) -> String {
    let address = element.map_or("", |it| first_of([it.attribute("Algorithm"), &it.text]));
    address.rsplit('#').next().unwrap_or_default().to_ascii_lowercase()
}

impl Opener {
    pub fn new(root: &Element, password: Option<&[u8]>) -> Result<Self, Refusal> {
        let (key, wrong) = match root.at(&["EncryptionKey", "DerivedKey", "KeyDerivationMethod"]) {
            Some(method) => (derive(method, password)?, Refusal::WrongPassword),
            None if root.at(&["EncryptionKey", "X509Data"]).is_some() => return Err(Refusal::UnknownCipher),
            None => (shared_key(password.ok_or(Refusal::SharedKeyRequired)?)?, Refusal::WrongSharedKey),
        };
        let mut opener = Self { key, wrong, mac: None };
        if let Some(method) = root.at(&["MACMethod"]).or(root.at(&["MACAlgorithm"])) {
            let own = method.at(&["MACKey"]).map(|sealed| opener.decrypt(sealed, true)).transpose()?;
            opener.mac = Some((algorithm_of(Some(method)), own.unwrap_or_else(|| opener.key.clone())));
        }
        Ok(opener)
    }

    /// `field` has an `EncryptedValue`, and perhaps a `ValueMAC`.
    pub fn open(&self, field: &Element) -> Result<Secret, Refusal> {
        let sealed = field.at(&["EncryptedValue"]).ok_or(Refusal::Damaged)?;
        let stated = Secret::from(crypto::base64(field.value("ValueMAC"))?);
        let (hash, key) = match &self.mac {
            Some(mac) if !stated.expose().is_empty() => mac,
            _ => return self.decrypt(sealed, false),
        };
        let plain = self.decrypt(sealed, true)?;
        // The drafts had it over the plain text.
        let holds =
            mac(hash, key, &ciphertext(sealed)?)? == stated || mac(hash, key, plain.expose())? == stated;
        if holds { Ok(plain) } else { Err(self.wrong) }
    }

    /// `is_checked` says that a MAC will show whether the key was right.
    fn decrypt(&self, sealed: &Element, is_checked: bool) -> Result<Secret, Refusal> {
        type Open = fn(&Secret, &[u8], bool) -> Result<Secret, Refusal>;
        let (length, open): (usize, Open) = match algorithm_of(sealed.at(&["EncryptionMethod"])).as_str() {
            "aes128-cbc" => (16, open_cbc::<Aes128>),
            "aes192-cbc" => (24, open_cbc::<Aes192>),
            "aes256-cbc" => (32, open_cbc::<Aes256>),
            "tripledes-cbc" if self.key.expose().len() == 16 => (16, open_cbc::<TdesEde2>),
            "tripledes-cbc" => (24, open_cbc::<TdesEde3>),
            "kw-aes128" | "kw-aes-128-pad" => (16, unwrap::<Aes128>),
            "kw-aes192" | "kw-aes-192-pad" => (24, unwrap::<Aes192>),
            "kw-aes256" | "kw-aes-256-pad" => (32, unwrap::<Aes256>),
            _ => return Err(Refusal::UnknownCipher),
        };
        if self.key.expose().len() != length {
            return Err(self.wrong);
        }
        let plain = open(&self.key, &ciphertext(sealed)?, is_checked);
        plain.map_err(|refusal| if refusal == Refusal::WrongPassword { self.wrong } else { refusal })
    }
}

fn ciphertext(sealed: &Element) -> Result<Vec<u8>, Refusal> {
    crypto::base64(&sealed.at(&["CipherData", "CipherValue"]).ok_or(Refusal::Damaged)?.text)
}

fn derive(method: &Element, password: Option<&[u8]>) -> Result<Secret, Refusal> {
    let parameters = method.at(&["PBKDF2-params"]).ok_or(Refusal::UnknownCipher)?;
    let number = |name| parameters.value(name).trim().parse::<u64>().ok();
    let hash = match algorithm_of(parameters.at(&["PRF"])).as_str() {
        "" => Algorithm::Sha1,
        name => name.parse().map_err(|_| Refusal::UnknownCipher)?,
    };
    let salt = crypto::base64(&parameters.at(&["Salt", "Specified"]).ok_or(Refusal::Damaged)?.text)?;
    let rounds = number("IterationCount").ok_or(Refusal::Damaged)?.try_into().unwrap_or(u32::MAX);
    let length = number("KeyLength").map_or(KEY_LENGTHS[0], |length| length as usize);
    if !KEY_LENGTHS.contains(&length) {
        return Err(Refusal::UnknownCipher);
    }
    crypto::pbkdf2_of_length(hash, password.ok_or(Refusal::PasswordRequired)?, &salt, rounds, length)
}

/// Vendors print it in hex, and now and then in base64.
fn shared_key(typed: &[u8]) -> Result<Secret, Refusal> {
    let text = String::from_utf8_lossy(typed);
    let readings = [key::from_hex(&text), key::from_base64(&text), key::from_bytes(typed)];
    let key = readings.into_iter().flatten().find(|key| KEY_LENGTHS.contains(&key.expose().len()));
    key.ok_or(Refusal::WrongSharedKey)
}

fn open_cbc<C: BlockCipherDecrypt + KeyInit>(
    key: &Secret,
    sealed: &[u8],
    is_checked: bool,
) -> Result<Secret, Refusal> {
    let (iv, ciphertext) = sealed.split_at_checked(C::block_size()).ok_or(Refusal::Damaged)?;
    if is_checked {
        // XML Encryption allows any bytes in the padding, but for the last.
        return crypto::open_cbc_padded::<C, Iso10126>(key, iv, ciphertext);
    }
    let plain = crypto::open_cbc_padded::<C, Pkcs7>(key, iv, ciphertext)?;
    if ciphertext.len() - plain.expose().len() >= LEAST_PADDING {
        Ok(plain)
    } else {
        Err(Refusal::WrongPassword)
    }
}

/// Key wrapping has a check of its own. Writers use the same name with padding and without.
fn unwrap<C: BlockCipherDecrypt<BlockSize = U16> + KeyInit>(
    key: &Secret,
    sealed: &[u8],
    _: bool,
) -> Result<Secret, Refusal> {
    if sealed.len() < 16 || !sealed.len().is_multiple_of(8) {
        return Err(Refusal::Damaged);
    }
    let mut buffer = vec![0; sealed.len()];
    let plain = AesKw::<C>::new_from_slice(key.expose())
        .ok()
        .and_then(|it| Some(it.unwrap_key(sealed, &mut buffer).ok()?.to_vec()));
    let padded = || {
        Some(AesKwp::<C>::new_from_slice(key.expose()).ok()?.unwrap_key(sealed, &mut buffer).ok()?.to_vec())
    };
    plain.or_else(padded).map(Secret::from).ok_or(Refusal::WrongPassword)
}

fn mac(hash: &str, key: &Secret, message: &[u8]) -> Result<Secret, Refusal> {
    fn with<M: Mac + KeyInit>(key: &Secret, message: &[u8]) -> Result<Secret, Refusal> {
        let mac = M::new_from_slice(key.expose()).map_err(|_| Refusal::Damaged)?;
        Ok(mac.chain_update(message).finalize().into_bytes().to_vec().into())
    }
    match hash {
        "hmac-sha224" => with::<Hmac<sha2::Sha224>>(key, message),
        "hmac-sha384" => with::<Hmac<sha2::Sha384>>(key, message),
        _ => Ok(otp::mac(hash.parse().map_err(|_| Refusal::UnknownCipher)?, key, message)),
    }
}
