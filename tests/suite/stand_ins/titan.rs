//! Checks a request as it arrived by the vendor's description of signing, and echoes its body.

use std::collections::BTreeMap;

use data_encoding::BASE64;
use hmac::{Hmac, KeyInit, Mac};
use md5::{Digest, Md5};

use super::super::server::Request;
use super::{Clock, StandIn};

pub const SIGNING_KEY: &str = "c2lnbmluZyBrZXkgZm9yIHRlc3Rz";
pub const KEY_IDS: [&str; 2] = ["SHA256KEY", "SHA1KEY"];

pub fn start() -> StandIn<Clock> {
    StandIn::start(Clock::default(), |clock, request| match is_signed(request, clock.now()) {
        Some(true) => clock.reply(200, vec![], format!("signed:{}", request.body)),
        _ => clock.reply(401, vec![], "refused"),
    })
}

fn is_signed(request: &Request, now: u64) -> Option<bool> {
    let mut block = BTreeMap::<_, Vec<_>>::new();
    for (name, value) in
        request.headers.iter().filter(|(name, _)| name.starts_with("x-tcs-") && name != "x-tcs-signature")
    {
        block.entry(name).or_default().push(value.split_whitespace().collect::<Vec<_>>().join(" "));
    }
    let (header, date) = (|name| request.header(name).unwrap_or_default(), request.header("x-tcs-date")?);
    let mut text =
        format!("{}\n{}\n{}\n{date}\n", request.method, header("content-md5"), header("content-type"));
    for (name, mut values) in block {
        values.sort();
        text += &format!("{name}:{}\n", values.join(","));
    }
    let (text, key) = (text + &request.path, BASE64.decode(SIGNING_KEY.as_bytes()).ok()?);
    let signature = match KEY_IDS.iter().position(|&id| id == header("x-tcs-accesskeyid"))? {
        0 => Hmac::<sha2::Sha256>::new_from_slice(&key)
            .ok()?
            .chain_update(text)
            .finalize()
            .into_bytes()
            .to_vec(),
        _ => {
            Hmac::<sha1::Sha1>::new_from_slice(&key).ok()?.chain_update(text).finalize().into_bytes().to_vec()
        }
    };
    let is_whole =
        request.body.is_empty() || header("content-md5") == BASE64.encode(&Md5::digest(&request.body));
    Some(
        is_whole
            && (date.parse::<u64>().ok()? / 1000).abs_diff(now) <= 3600
            && BASE64.encode(&signature) == header("x-tcs-signature"),
    )
}
