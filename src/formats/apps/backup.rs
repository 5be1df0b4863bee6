//! Countersign's own backup, which is a vault file with a password of its own.

use std::collections::HashMap;

use super::reader::{Format, Reader};
use crate::account::{Id, Version};
use crate::formats::decoding::Refusal;
use crate::formats::record::Error;
use crate::vault::{self, portable};

pub const FILE: Format<[u8]> = Format { app: "Countersign", recognises: portable::recognises, read };

fn read(bytes: &[u8], reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let refusal = |error| match error {
        vault::Error::WrongPassword => Refusal::WrongPassword,
        vault::Error::TooCostly => Refusal::TooCostly,
        vault::Error::NewerFormat { .. } => Refusal::Newer,
        _ => Refusal::Damaged,
    };
    let sealed = portable::parse(bytes).map_err(refusal)?;
    let password = String::from_utf8_lossy(reader.password()?).as_ref().into();
    let accounts = portable::open(&sealed, password).map_err(refusal)?;
    reader.batch.is_backup = true;
    // The vault that takes these in may know their old ids, from its trash for instance.
    let fresh: HashMap<_, _> = accounts.iter().map(|account| (account.id, Id::random())).collect();
    for mut account in accounts {
        account.id = fresh[&account.id];
        account.version = Version::default();
        account.stamps = Default::default();
        account.credential.relink(&fresh);
        let title = account.full_title();
        reader
            .batch
            .record_as_it_is(|| title, if account.trashed { Err(Error::Trashed) } else { Ok(account) });
    }
    Ok(())
}
