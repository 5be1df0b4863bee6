//! Accounts in a vault file of their own, for an export.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::account::{Account, Id};
use crate::util::secret::SecretText;
use crate::vault::format::contents::Contents;
use crate::vault::format::key::Key;
use crate::vault::format::slots::{self, Slot};
use crate::vault::format::{Header, MAGIC};
use crate::vault::{Cost, Editor, Error, Opener, Sealed};

pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC)
}

/// Whether the file starts like a vault, be it whole or damaged.
pub fn is_vault_file(path: &Path) -> bool {
    let mut start = [0; MAGIC.len()];
    File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok() && recognises(&start)
}

/// An export has a password and no other way in.
pub fn is_export(path: &Path) -> bool {
    Sealed::read(path).is_ok_and(|sealed| sealed.header.slots.len() == 1)
}

pub fn parse(bytes: &[u8]) -> Result<Sealed, Error> {
    Sealed::parse(bytes.to_vec(), Path::new(""))
}

pub fn open(sealed: &Sealed, password: SecretText) -> Result<Vec<Account>, Error> {
    let mut contents = sealed.decrypt(&slots::unlock(&sealed.header.slots, &Opener::Password(password))?)?;
    Editor::new(&mut contents, Id::random()).align_counters();
    Ok(contents.accounts)
}

/// Under a new key, so that the export's password opens nothing else.
pub fn seal(mut accounts: Vec<Account>, password: &SecretText, cost: Cost) -> Result<Vec<u8>, Error> {
    // Earlier versions stay behind, so the export must not pass for having seen them.
    let writer = Id::random();
    for account in &mut accounts {
        (account.version, account.stamps) = Default::default();
        account.version.advance(writer);
        account.stamp_secret();
    }
    let key = Key::random();
    let slots = vec![Slot::password(&key, password, cost)?];
    let header = Header { vault_id: Id::random(), key_id: Id::random(), slots, unknown: Default::default() };
    let contents = Contents { accounts, ..Contents::default() };
    Ok(Sealed::new(&header, &contents, &key)?.bytes)
}
