//! The bytes of a vault file. `docs/vault-format.md` is the specification.

pub mod contents;
mod format_1;
pub mod key;
pub mod portable;
pub mod recovery_key;
pub mod slots;

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::time::Instant;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::Error;
use crate::account::{Id, Unknown};
use crate::util::files::{self, MIB};
use crate::vault::format::contents::Contents;
use crate::vault::format::key::Key;
use crate::vault::format::slots::Slot;

pub const FORMAT: u16 = 2;
pub(super) const MAGIC: &[u8; 12] = b"COUNTERSIGN\0";
const HEADER_START: usize = MAGIC.len() + size_of::<u16>() + size_of::<u32>();
const LARGEST_FILE: u64 = 512 * MIB;
const LARGEST_HEADER: usize = MIB as usize;

pub type Checksum = [u8; 32];

/// JSON that may hold secrets.
pub fn to_json(value: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(value).expect("all map keys are text")
}

pub fn digest(value: &impl Serialize) -> [u8; 32] {
    Sha256::digest(to_json(value)).into()
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Header {
    pub vault_id: Id,
    pub key_id: Id,
    pub slots: Vec<Slot>,
    #[serde(flatten)]
    pub unknown: Unknown,
}

impl Header {
    pub fn remembers(&self, device: Id) -> bool {
        self.slots.iter().any(|slot| slot.is_for(device))
    }

    pub fn has_recovery_key(&self) -> bool {
        self.slots.iter().any(|slot| matches!(slot, Slot::Recovery { .. }))
    }

    /// Without reading the rest of the file, or checking it.
    pub(super) fn peek(path: &Path) -> Option<Self> {
        let mut file = BufReader::new(File::open(path).ok()?.take(LARGEST_HEADER as u64));
        file.read_exact(&mut [0; HEADER_START]).ok()?;
        Self::deserialize(&mut serde_json::Deserializer::from_reader(file)).ok()
    }
}

/// A vault file that is whole, but not yet decrypted.
#[derive(Clone)]
pub struct Sealed {
    pub(super) header: Header,
    pub(super) bytes: Vec<u8>,
    pub(super) read_at: Instant,
    /// Where the header ends and the nonce begins.
    body_start: usize,
    path: PathBuf,
}

impl Sealed {
    pub(super) fn new(header: &Header, contents: &Contents, key: &Key) -> Result<Self, Error> {
        let header_json = to_json(header);
        let header_length = header_json.len() as u32;
        let mut bytes =
            [&MAGIC[..], &FORMAT.to_be_bytes(), &header_length.to_be_bytes(), &header_json].concat();
        let body_start = bytes.len();
        bytes.extend(key.seal(&to_json(contents), &bytes));
        bytes.extend(Sha256::digest(&bytes));
        // Never write what could not be read again.
        if bytes.len() as u64 > LARGEST_FILE || header_json.len() > LARGEST_HEADER {
            return Err(Error::Full);
        }
        Ok(Self { header: header.clone(), bytes, read_at: Instant::now(), body_start, path: PathBuf::new() })
    }

    pub fn read(path: &Path) -> Result<Self, Error> {
        let read_at = Instant::now();
        let bytes = files::read(path, LARGEST_FILE)?;
        Ok(Self { read_at, ..Self::parse(bytes, path)? })
    }

    pub(super) fn parse(bytes: Vec<u8>, path: &Path) -> Result<Self, Error> {
        let damaged = || Error::Damaged { path: path.into() };
        let Some(rest) = bytes.strip_prefix(MAGIC) else {
            let was_ours = MAGIC.starts_with(&bytes) || bytes.iter().all(|&byte| byte == 0);
            return Err(if was_ours { damaged() } else { Error::NotAVault { path: path.into() } });
        };
        let (&format, rest) = rest.split_first_chunk().ok_or_else(damaged)?;
        let format = u16::from_be_bytes(format);
        let (rest, checksum) =
            rest.split_last_chunk::<32>().map_or((rest, None), |(rest, sum)| (rest, Some(sum)));
        let is_whole_as = |format: u16| {
            let sum = Sha256::new().chain_update(MAGIC).chain_update(format.to_be_bytes()).chain_update(rest);
            checksum.is_some_and(|checksum| sum.finalize()[..] == checksum[..])
        };
        // Summing with our own numbers tells a later format from a flipped bit in the number.
        if format > FORMAT && !(1..=FORMAT).any(is_whole_as) {
            return Err(Error::NewerFormat { path: path.into(), format });
        }
        if !(1..=FORMAT).contains(&format) || !is_whole_as(format) {
            return Err(damaged());
        }
        let (&header_length, rest) = rest.split_first_chunk().ok_or_else(damaged)?;
        let header_length = u32::from_be_bytes(header_length) as usize;
        if header_length > LARGEST_HEADER {
            return Err(damaged());
        }
        let header = rest.get(..header_length).ok_or_else(damaged)?;
        let header = serde_json::from_slice(header).map_err(|_| damaged())?;
        let body_start = HEADER_START + header_length;
        Ok(Self { header, bytes, read_at: Instant::now(), body_start, path: path.into() })
    }

    pub(super) fn decrypt(&self, key: &Key) -> Result<Contents, Error> {
        let (head, body) = self.bytes[..self.bytes.len() - size_of::<Checksum>()].split_at(self.body_start);
        // serde's own message could quote a secret, so it is dropped.
        let contents = key.open(body, head).and_then(|json| serde_json::from_slice(json.expose()).ok());
        let contents = if self.format() == 1 { contents.map(format_1::upgrade) } else { contents };
        contents.ok_or_else(|| Error::Damaged { path: self.path.clone() })
    }

    pub(super) fn checksum(&self) -> Checksum {
        *self.bytes.last_chunk().expect("a sealed vault ends with its checksum")
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    pub fn format(&self) -> u16 {
        u16::from_be_bytes([self.bytes[MAGIC.len()], self.bytes[MAGIC.len() + 1]])
    }

    pub fn vault_id(&self) -> Id {
        self.header.vault_id
    }
}
