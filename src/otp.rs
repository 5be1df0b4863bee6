//! One-time codes as pure functions: the time or counter is always passed in.

pub mod ocra;
mod parameters;
mod with_pin;

use hmac::{Hmac, KeyInit, Mac};
use sha1::Sha1;
use sha2::{Sha256, Sha512};

pub use self::parameters::{Algorithm, Digits, Error, Period, parse_counter};
pub use self::with_pin::{YANDEX_KEY_LENGTHS, fails_yandex_checksum, motp, yandex, yandex_pin_length};
use crate::util::secret::{Secret, SecretText};

pub const STEAM_LENGTH: u8 = 5;

/// RFC 4226.
pub fn hotp(key: &Secret, algorithm: Algorithm, digits: Digits, counter: u64) -> SecretText {
    decimal(truncate(&mac(algorithm, key, &counter.to_be_bytes())), digits.get())
}

/// RFC 6238, at `time` seconds after the Unix epoch.
pub fn totp(key: &Secret, algorithm: Algorithm, digits: Digits, period: Period, time: u64) -> SecretText {
    let known = match algorithm {
        Algorithm::Sha1 => Some(totp_rs::Algorithm::SHA1),
        Algorithm::Sha256 => Some(totp_rs::Algorithm::SHA256),
        Algorithm::Sha512 => Some(totp_rs::Algorithm::SHA512),
        Algorithm::Md5 => None,
    };
    match known {
        // Ten digits overflow the crate's arithmetic.
        Some(algorithm) if digits.get() < 10 => generate(key, algorithm, digits.get(), period, time),
        _ => hotp(key, algorithm, digits, period.step(time)),
    }
}

/// Steam Guard: the TOTP number written in Steam's alphabet.
pub fn steam(key: &Secret, time: u64) -> SecretText {
    generate(key, totp_rs::Algorithm::Steam, STEAM_LENGTH, Period::default(), time)
}

/// The crate wipes its copy of the key.
fn generate(
    key: &Secret,
    algorithm: totp_rs::Algorithm,
    digits: u8,
    period: Period,
    time: u64,
) -> SecretText {
    let builder = totp_rs::Builder::new().with_algorithm(algorithm).with_digits(digits);
    // Real sites hand out shorter keys and other lengths than the RFC allows.
    let totp = builder.with_step_duration(period.seconds()).with_secret(key.expose()).build_noncompliant();
    totp.generate(time).to_string().into()
}

pub fn mac(algorithm: Algorithm, key: &Secret, message: &[u8]) -> Secret {
    fn run<M: Mac + KeyInit>(key: &Secret, message: &[u8]) -> Secret {
        let mac = M::new_from_slice(key.expose()).expect("HMAC takes a key of any length");
        mac.chain_update(message).finalize().into_bytes().to_vec().into()
    }
    match algorithm {
        Algorithm::Sha1 => run::<Hmac<Sha1>>(key, message),
        Algorithm::Sha256 => run::<Hmac<Sha256>>(key, message),
        Algorithm::Sha512 => run::<Hmac<Sha512>>(key, message),
        Algorithm::Md5 => run::<Hmac<md5::Md5>>(key, message),
    }
}

fn truncate(digest: &Secret) -> u32 {
    let digest = digest.expose();
    let at = usize::from(digest[digest.len() - 1] & 0x0f).min(digest.len() - 4);
    u32::from_be_bytes([digest[at], digest[at + 1], digest[at + 2], digest[at + 3]]) & 0x7fff_ffff
}

fn decimal(number: u32, digits: u8) -> SecretText {
    // Ten digits need a modulus that does not fit in 32 bits.
    let code = u64::from(number) % 10_u64.pow(digits.into());
    format!("{code:0width$}", width = usize::from(digits)).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rfc_key(length: usize) -> Secret {
        b"1234567890".iter().copied().cycle().take(length).collect::<Vec<_>>().into()
    }

    #[test]
    fn rfc_4226_appendix_d() {
        let truncated = [
            "1284755224",
            "1094287082",
            "0137359152",
            "1726969429",
            "1640338314",
            "0868254676",
            "1918287922",
            "0082162583",
            "0673399871",
            "0645520489",
        ];
        for (counter, all_ten) in (0..).zip(truncated) {
            let code = |digits: &str| hotp(&rfc_key(20), Algorithm::Sha1, digits.parse().unwrap(), counter);
            assert_eq!(code("6").expose(), &all_ten[4..]);
            assert_eq!(code("10").expose(), all_ten);
        }
    }

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn the_crate_and_our_truncation_agree_for_any_key_length_and_period(
            key in proptest::collection::vec(0..=255_u8, 0..200),
            algorithm in proptest::sample::select(&Algorithm::ALL[..]),
            digits in 1..=10_u8,
            period in 1..100_000_u32,
            time: u64,
        ) {
            let (key, digits) = (Secret::from(key), Digits::try_from(digits).unwrap());
            let code = totp(&key, algorithm, digits, period.to_string().parse().unwrap(), time);
            assert_eq!(code.expose(), hotp(&key, algorithm, digits, time / u64::from(period)).expose());
        }
    }

    #[test]
    fn rfc_6238_appendix_b() {
        let table = [
            (59, ["94287082", "46119246", "90693936"]),
            (1_111_111_109, ["07081804", "68084774", "25091201"]),
            (1_111_111_111, ["14050471", "67062674", "99943326"]),
            (1_234_567_890, ["89005924", "91819424", "93441116"]),
            (2_000_000_000, ["69279037", "90698825", "38618901"]),
            (20_000_000_000, ["65353130", "77737706", "47863826"]),
        ];
        for (time, codes) in table {
            for ((algorithm, length), code) in Algorithm::ALL.into_iter().zip([20, 32, 64]).zip(codes) {
                let digits = "8".parse().unwrap();
                assert_eq!(totp(&rfc_key(length), algorithm, digits, Period::default(), time).expose(), code);
            }
        }
    }
}
