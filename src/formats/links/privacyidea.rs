//! The QR code in which the privacyIDEA app exports one token: JSON in base64.

use super::{key, query};
use crate::account::Account;
use crate::formats::decoding::crypto;
use crate::formats::decoding::json::Json;
use crate::formats::record::{Error, Record};

pub const SCHEME: &str = "pia://qrbackup";

pub fn read(link: &str) -> Result<Account, Error> {
    let data = query::decode(link.split_once("data=").ok_or(Error::DamagedRecord)?.1);
    let bytes = crypto::base64(&data.expose().replace('-', "+").replace('_', "/"));
    let token = bytes.and_then(|bytes| Json::parse(&bytes)).map_err(|_| Error::DamagedRecord)?;
    let record = Record {
        issuer: token["issuer"].text(),
        name: token["label"].text(),
        kind: token["type"].text(),
        algorithm: token["algorithm"].text(),
        digits: token["digits"].text(),
        period: token["period"].text(),
        counter: token["counter"].text(),
        ..Record::default()
    };
    // A push token has no key of this kind.
    if !token.has("secret") {
        return Err(Error::OwnApp);
    }
    record.with_key(key::from_base32(token["secret"].text())?)
}
