//! An empty vault by `docs/vault-format.md`, whose password costs next to nothing to check. `init` allows no such cost,
//! and the lowest that it allows would be most of each command's time.

use aes_gcm::aead::{Aead, Payload};
use aes_gcm::{Aes256Gcm, KeyInit};
use data_encoding::HEXLOWER;
use serde_json::json;
use sha2::{Digest, Sha256};

const LOG_N: u8 = 4;

fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).unwrap();
    bytes
}

fn seal(key: [u8; 32], plain: &[u8], associated: &[u8]) -> Vec<u8> {
    let nonce = random::<12>();
    let sealed = Aes256Gcm::new(&key.into()).encrypt(&nonce.into(), Payload { msg: plain, aad: associated });
    [&nonce[..], &sealed.unwrap()].concat()
}

/// Nobody has its recovery key.
pub fn with_password(password: &str) -> Vec<u8> {
    let (key, salt, mut derived) = (random::<32>(), random::<16>(), [0; 32]);
    scrypt::scrypt(password.as_bytes(), &salt, &scrypt::Params::new(LOG_N, 8, 1).unwrap(), &mut derived)
        .unwrap();
    let id = || HEXLOWER.encode(&random::<16>());
    let wrapped = |wrapping_key| HEXLOWER.encode(&seal(wrapping_key, &key, b""));
    let cost = json!({ "log_n": LOG_N, "r": 8, "p": 1 });
    let slots = json!([
        { "type": "password", "scrypt": cost, "salt": HEXLOWER.encode(&salt), "wrapped": wrapped(derived) },
        { "type": "recovery", "salt": id(), "wrapped": wrapped(random()) },
    ]);
    let header = json!({ "vault_id": id(), "key_id": id(), "slots": slots }).to_string();
    let start =
        [b"COUNTERSIGN\0\0\x02", &(header.len() as u32).to_be_bytes()[..], header.as_bytes()].concat();
    let contents = seal(key, br#"{"accounts": [], "tombstones": [], "earlier_keys": []}"#, &start);
    let file = [start, contents].concat();
    [&file[..], &Sha256::digest(&file)].concat()
}
