//! The file that a KeePass database may take beside its password, or in place of one.

use sha2::{Digest, Sha256};

use crate::formats::decoding::crypto;
use crate::formats::decoding::xml::Element;
use crate::util::secret::Secret;
use crate::util::text;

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
    let root = Element::parse(text::decode(bytes)?.expose()).ok().filter(|root| root.name == "KeyFile")?;
    let data = root.all("Key").next()?.value("Data");
    match root.all("Meta").next()?.value("Version").trim().split_once('.')?.0 {
        "1" => crypto::base64(data).ok().map(Secret::from),
        "2" => crypto::hex(&data.split_whitespace().collect::<String>()).ok().map(Secret::from),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_key_is_the_same_in_each_form_and_a_cut_file_is_hashed(key: [u8; 32], cut in 65..100_usize) {
            let hex: String = key.iter().map(|byte| format!("{byte:02X}")).collect();
            let xml = format!("<KeyFile><Meta><Version>2.0</Version></Meta><Key><Data>{hex}</Data></Key></KeyFile>");
            for form in [&key, hex.as_bytes(), hex.to_lowercase().as_bytes(), xml.as_bytes()] {
                assert_eq!(KeyFile::new(form).key(), key);
            }
            let part = &xml.as_bytes()[..cut];
            assert_eq!(KeyFile::new(part).key(), &Sha256::digest(part)[..]);
        }
    }
}
