//! The file that a KeePass database may take beside its password, or in place of one.

use sha2::{Digest, Sha256};

use crate::formats::xml::Element;
use crate::formats::{crypto, key};
use crate::secret::Secret;
use crate::text;

/// KeePass writes a few hundred bytes. A larger file is one that the user picked, and is hashed.
const LARGEST_XML: usize = 1 << 20;

#[derive(Debug, Clone)]
pub struct KeyFile(Secret);

impl KeyFile {
    /// Any file will do: KeePass hashes what is not in one of its own forms.
    pub fn new(bytes: &[u8]) -> Self {
        let spelled_out = match bytes.len() {
            32 => Some(bytes.to_vec().into()),
            64 => std::str::from_utf8(bytes).ok().and_then(|hex| crypto::hex(hex).ok()).map(Secret::from),
            ..=LARGEST_XML => from_xml(bytes),
            _ => None,
        };
        Self(spelled_out.unwrap_or_else(|| Sha256::digest(bytes).to_vec().into()))
    }

    pub(super) fn key(&self) -> &[u8] {
        self.0.expose()
    }
}

fn from_xml(bytes: &[u8]) -> Option<Secret> {
    let root =
        Element::parse(text::decode(bytes)?.text.expose()).ok().filter(|root| root.name == "KeyFile")?;
    let data = root.all("Key").next()?.value("Data");
    match root.all("Meta").next()?.value("Version").trim().split_once('.')?.0 {
        "1" => crypto::base64(data).ok().map(Secret::from),
        "2" => key::from_hex(data).ok(),
        _ => None,
    }
}
