//! Mobile-OTP and Yandex codes, which both mix a PIN into the key.

use md5::Md5;
use sha2::{Digest, Sha256};

use super::{Algorithm, Digits, Period, mac};
use crate::util::secret::{Secret, SecretText};

/// A key that is typed has ten bytes of user id and checksum after these.
pub const YANDEX_KEY_LENGTHS: [usize; 2] = [16, 26];

/// Whether a key of the longer kind was mistyped. Its last twelve bits are a CRC of those before.
pub fn fails_yandex_checksum(key: &[u8]) -> bool {
    const POLYNOMIAL: u16 = 0x18F3;
    let bits = key.iter().flat_map(|byte| (0..8).rev().map(move |place| u16::from(byte >> place & 1)));
    let remainder = bits.take((8 * key.len()).saturating_sub(12)).fold(0, |remainder, bit| {
        let shifted = remainder << 1 | bit;
        if shifted >> 12 == 1 { shifted ^ POLYNOMIAL } else { shifted }
    });
    let stated = key.last_chunk().map(|&last| u16::from_be_bytes(last) & 0xFFF);
    key.len() == YANDEX_KEY_LENGTHS[1] && stated != Some(remainder)
}

/// The length of the PIN, which a key of the longer kind states before its checksum.
pub fn yandex_pin_length(key: &[u8]) -> Option<usize> {
    (key.len() == YANDEX_KEY_LENGTHS[1] && !fails_yandex_checksum(key)).then(|| usize::from(key[24] >> 4) + 1)
}

/// Six hex digits. `key_text` is hashed as it is spelled.
pub fn motp(key_text: &[u8], pin: &SecretText, time: u64) -> SecretText {
    let digest = Md5::new().chain_update(Period::MOTP.step(time).to_string()).chain_update(key_text);
    data_encoding::HEXLOWER.encode(&digest.chain_update(pin.expose()).finalize()[..3]).into()
}

/// Eight lower-case letters.
pub fn yandex(key: &Secret, pin: &SecretText, time: u64) -> SecretText {
    let key = &key.expose()[..key.expose().len().min(YANDEX_KEY_LENGTHS[0])];
    let hash = Secret::from(Sha256::new().chain_update(pin.expose()).chain_update(key).finalize().to_vec());
    // Yandex treats the hash as a number, which loses one leading zero byte.
    let key = hash.expose().strip_prefix(&[0]).unwrap_or(hash.expose()).to_vec().into();
    let digest = mac(Algorithm::Sha256, &key, &Period::default().step(time).to_be_bytes());
    let digest = digest.expose();
    let bytes = &digest[usize::from(digest[digest.len() - 1] & 0x0f)..][..8];
    let number = bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte)) & (u64::MAX >> 1);
    let letter = |place: u8| char::from(b'a' + (number / 26_u64.pow(place.into()) % 26) as u8);
    (0..Digits::EIGHT.get()).rev().map(letter).collect::<String>().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    // Both sets of vectors are from the tests of Aegis (beemdevelopment/Aegis).

    #[test]
    fn motp_vectors() {
        for (time, code, pin, key) in [
            (165_892_298, "e7d8b6", "1234", "e3152afee62599c8"),
            (123_456_789, "4ebfb2", "1234", "e3152afee62599c8"),
            (1_659_540_022, "ced7b1", "9999", "bbb1912bb5c515be"),
            (1_659_539_878, "1a14f8", "9999", "bbb1912bb5c515be"),
        ] {
            assert_eq!(motp(key.as_bytes(), &pin.into(), time).expose(), code);
        }
    }

    #[test]
    fn yandex_vectors() {
        for (pin, key, time, code) in [
            ("5239", "6SB2IKNM6OBZPAVBVTOHDKS4FAAAAAAADFUTQMBTRY", 1_641_559_648, "umozdicq"),
            ("7586", "LA2V6KMCGYMWWVEW64RNP3JA3IAAAAAAHTSG4HRZPI", 1_581_064_020, "oactmacq"),
            ("7586", "LA2V6KMCGYMWWVEW64RNP3JA3I", 1_581_090_810, "wemdwrix"),
            ("5210481216086702", "JBGSAU4G7IEZG6OY4UAXX62JU4AAAAAAHTSG4HXU3M", 1_581_091_469, "dfrpywob"),
            ("5210481216086702", "JBGSAU4G7IEZG6OY4UAXX62JU4AAAAAAHTSG4HXU3M", 1_581_093_059, "vunyprpd"),
        ] {
            let key = data_encoding::BASE32_NOPAD.decode(key.as_bytes()).unwrap().into();
            assert_eq!(yandex(&key, &pin.into(), time).expose(), code);
        }
    }
}
