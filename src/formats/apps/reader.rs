//! What every format's reader works with.

use crate::account::Account;
use crate::formats::decoding::codes::Scanner;
use crate::formats::decoding::icons::Icons;
use crate::formats::decoding::json::Json;
use crate::formats::decoding::kdbx::KeyFile;
use crate::formats::decoding::{Refusal, limits};
use crate::formats::leftovers::{self, Leftovers};
use crate::formats::links::link_list;
use crate::formats::record::{Batch, Error, Record, first_of};
use crate::util::secret::{Secret, SecretText};
use crate::util::text;

pub struct Format<Input: ?Sized> {
    pub app: &'static str,
    pub recognises: fn(&Input) -> bool,
    pub read: fn(&Input, &mut Reader<'_>) -> Result<(), Refusal>,
}

/// A file's bytes, and what else may be needed to read them.
#[derive(Clone, Copy, Default)]
pub struct Source<'a> {
    pub bytes: &'a [u8],
    pub name: &'a str,
    /// Steam Desktop Authenticator keeps its salts in a `manifest.json` beside the file.
    pub manifest: Option<&'a [u8]>,
    pub password: Option<&'a SecretText>,
    pub key_file: Option<&'a KeyFile>,
}

pub struct Reader<'a> {
    password: Option<&'a SecretText>,
    pub key_file: Option<&'a KeyFile>,
    pub batch: Batch,
    pub icons: Icons,
    pub scanner: Scanner,
    pub leftovers: Leftovers,
}

impl<'a> Reader<'a> {
    pub fn new(source: &Source<'a>) -> Self {
        let Source { password, key_file, .. } = *source;
        Self {
            password,
            key_file,
            batch: Batch::default(),
            icons: Icons::default(),
            scanner: Scanner::default(),
            leftovers: Leftovers::default(),
        }
    }

    pub fn password(&self) -> Result<&'a [u8], Refusal> {
        self.password.map(|password| password.expose().as_bytes()).ok_or(Refusal::PasswordRequired)
    }

    /// Parses a file's JSON once it is decrypted, so that its leftovers are named as a plain file's are.
    pub fn decrypted_json(&mut self, text: &Secret) -> Result<Json, Refusal> {
        let json = Json::parse(text.expose())?;
        self.leftovers.look_at_json(&json);
        Ok(json)
    }

    /// Runs `read`, and meanwhile has `look` note what may be left over.
    pub fn looking<T>(
        &mut self,
        look: impl FnOnce(&mut Leftovers) + Send,
        read: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let (noted, outcome) = Leftovers::beside(look, || read(self));
        self.leftovers.absorb(noted);
        outcome
    }

    /// The same for a cipher with no check of its own, where a wrong password may get past the padding.
    pub fn unauthenticated_json(&mut self, text: &Secret) -> Result<Json, Refusal> {
        self.decrypted_json(text).map_err(|refusal| match refusal {
            Refusal::Malformed { .. } => Refusal::WrongPassword,
            other => other,
        })
    }

    pub fn add(&mut self, record: &Record<'_>, key: Result<Secret, Error>) {
        if !self.batch.is_overfull() {
            let reading = key.and_then(|key| record.with_key(key));
            self.keep(first_of([record.issuer, record.name]), record, reading);
        }
    }

    /// `title` names the record if it has to be skipped.
    pub fn keep(&mut self, title: &str, record: &Record<'_>, mut reading: Result<Account, Error>) {
        let number = self.next_number();
        let entry = || entry_name(title, number);
        if reading.is_ok() && !record.trashed && record.has_overlong_note() {
            let limit = crate::account::LONGEST_NOTE;
            self.batch.remarks.push(t!("format-note-cut", entry = entry(), limit = limit));
            self.batch.is_partial = true;
        }
        self.batch.unnamed_skips += usize::from((reading.is_err() || record.trashed) && !is_name(title));
        // They are tidied once the whole file is known to be within the limits.
        if let Ok(account) = &mut reading {
            let mut room = limits::MOST_RECORD_BYTES;
            let fitting = record.tags.iter().take_while(|tag| {
                let has_room = room > 0;
                room = room.saturating_sub(tag.len());
                has_room
            });
            account.tags.extend(fitting.map(|&tag| tag.to_owned()));
        }
        self.batch.record(entry, if record.trashed { Err(Error::Trashed) } else { reading });
    }

    /// For a link that stands for a whole record.
    pub fn add_link(&mut self, title: &str, link: &str) {
        let number = self.next_number();
        let skipped = self.batch.skipped.len();
        link_list::read_link(text::trim(link), &|| entry_name(title, number), &mut self.batch);
        if !is_name(title) {
            self.batch.unnamed_skips += self.batch.skipped.len() - skipped;
        }
    }

    fn next_number(&self) -> usize {
        self.batch.accounts.len() + self.batch.skipped.len() + 1
    }
}

/// A title may itself be a link or a key.
fn is_name(title: &str) -> bool {
    !text::trim(title).is_empty() && !leftovers::holds_key(title)
}

fn entry_name(title: &str, number: usize) -> String {
    if is_name(title) { text::excerpt(title, 100) } else { t!("format-entry-record", number = number) }
}
