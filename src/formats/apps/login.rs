//! A password manager's item, which may hold keys in several fields. Each distinct one arrives.

use std::collections::HashMap;

use super::reader::Reader;
use crate::account::{Account, Doubt, LONGEST_LABEL, Patch};
use crate::formats::decoding::table::plain_heading;
use crate::formats::decoding::{is_placeholder, strip_prefix_ignoring_case};
use crate::formats::links::{key, link_list, otpauth};
use crate::formats::record::{Error, Record, first_of, label};
use crate::formats::{headings, leftovers, setting};
use crate::util::secret::{Secret, SecretText};
use crate::util::text;

/// Of one item. People do keep their whole list of links in a note.
const MOST_KEYS: usize = 1000;

/// The keys found in one item so far.
pub struct Login<'a> {
    record: &'a Record<'a>,
    found: Vec<FoundKey>,
    transfers: Vec<SecretText>,
    /// The fields and lines that the user named. Their keys wait until all their settings are known.
    named: Vec<(String, SecretText)>,
}

struct FoundKey {
    account: Result<Account, Error>,
    /// It came with no parameters of its own.
    is_bare: bool,
    /// What the user called its field.
    label: String,
}

impl<'a> Login<'a> {
    /// The record's `issuer` is the item's title.
    pub fn new(record: &'a Record<'a>) -> Self {
        Self { record, found: Vec::new(), transfers: Vec::new(), named: Vec::new() }
    }

    /// Like [`Self::key`], for a field that the user can name.
    pub fn labelled_key(&mut self, label: &str, field: &str) -> &mut Self {
        let known = self.found.len();
        self.key(field);
        self.found[known..].iter_mut().for_each(|found| found.label = label.into());
        self
    }

    /// A field that is meant for a link or a bare key.
    pub fn key(&mut self, field: &str) -> &mut Self {
        let field = text::trim(field);
        if !link_list::is_one_link(field) && link_list::in_prose(field).next().is_some() {
            self.text(field);
        } else if field.contains("://") || link_list::starts_with_link(field) {
            self.link(field);
        } else if !is_placeholder(field) && !is_answer(field) {
            self.keep(|record| bare(record, field), true);
        }
        self
    }

    /// A key whose parameters are in other fields.
    pub fn key_with(&mut self, parameters: &Record<'_>, field: &str) -> &mut Self {
        if field.contains("://") {
            self.key(field);
        } else if !is_placeholder(field) {
            self.keep(|_| bare(parameters, field), false);
        }
        self
    }

    pub fn left_out(&mut self, reason: Error) {
        self.found.push(FoundKey { account: Err(reason), is_bare: false, label: String::new() });
    }

    /// A field that the user named. It may be a key, or have links in it.
    pub fn field(&mut self, name: &str, value: &str) -> &mut Self {
        self.keep_if_named(name, value);
        self.text(value)
    }

    /// A password or other text, in which only links and lines like `TOTP: key` count.
    pub fn text(&mut self, text: &str) -> &mut Self {
        if !text.contains([':', '=']) {
            return self;
        }
        for link in link_list::in_prose(text) {
            self.link(link.expose());
        }
        // A key's settings are in the labelled lines that stand with it. Others may be about anything.
        let lines: Vec<_> = text::lines(text)
            .filter(|line| !line.trim().is_empty())
            .map(|line| headings::labelled_lines(line).next())
            .collect();
        for run in lines.split(Option::is_none).map(|run| run.iter().flatten()) {
            if run.clone().any(|(name, value)| is_key_field(name, value)) {
                run.for_each(|(name, value)| self.keep_if_named(name, value));
            }
        }
        self
    }

    fn keep_if_named(&mut self, name: &str, value: &str) {
        let value = text::trim(value);
        let is_setting = value.len() < 12 && self.named.len() < 100;
        if is_setting || is_key_field(name, value) && self.named.len() <= MOST_KEYS + 100 {
            self.named.push((name.into(), value.into()));
        }
    }

    /// Takes the keys among the named values. Where there is just one, the settings among them are its own.
    fn take_named_keys(&mut self) {
        let named = std::mem::take(&mut self.named);
        let (keys, others): (Vec<_>, Vec<_>) =
            named.iter().partition(|(name, value)| is_key_field(name, value.expose()));
        if let [(name, key)] = keys[..]
            && self.found.is_empty()
        {
            let settings = others.iter().map(|(name, value)| (name.as_str(), value.expose()));
            let counts = ["hotp", "hmacotp"].iter().any(|start| plain_heading(name).starts_with(start));
            let record =
                Record { kind: if counts { "hotp" } else { self.record.kind }, ..self.record.clone() };
            self.key_with(&setting::with_named_settings(settings, record), key.expose());
            return;
        }
        for (name, key) in keys {
            self.labelled_key(name, key.expose());
        }
    }

    fn link(&mut self, link: &str) {
        if link_list::is_transfer(link) {
            self.transfers.push(link.into());
        } else {
            self.keep(|record| linked(record, link), false);
        }
    }

    fn keep(&mut self, read: impl FnOnce(&Record<'_>) -> Result<Account, Error>, is_bare: bool) {
        if self.found.len() < MOST_KEYS {
            self.found.push(FoundKey { account: read(self.record), is_bare, label: String::new() });
        } else if self.found.len() == MOST_KEYS {
            self.left_out(Error::TooManyKeys);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.found.is_empty()
            && self.transfers.is_empty()
            && !self.named.iter().any(|(name, value)| is_key_field(name, value.expose()))
    }

    /// Returns whether the item had any key. The links in its note count too.
    pub fn add_to(&mut self, reader: &mut Reader<'_>) -> bool {
        self.add_named("", reader)
    }

    /// `place` names an item that has no title.
    pub fn add_named(&mut self, place: &str, reader: &mut Reader<'_>) -> bool {
        if reader.batch.is_overfull() {
            return true;
        }
        let record = self.record;
        let had_any = !self.text(record.note).is_empty();
        self.take_named_keys();
        let title = first_of([record.issuer, record.name, place]);
        let mut found = distinct(std::mem::take(&mut self.found));
        tell_apart(&mut found);
        for FoundKey { account, .. } in found {
            reader.keep(title, record, account);
        }
        for link in std::mem::take(&mut self.transfers) {
            if record.trashed {
                reader.add(record, Err(Error::Trashed))
            } else {
                reader.add_link(title, link.expose())
            }
        }
        had_any
    }
}

fn is_key_field(name: &str, value: &str) -> bool {
    key::is_likely(text::trim(value)) && headings::names_key(name)
}

pub fn has_labelled_key(text: &str) -> bool {
    headings::labelled_lines(text).any(|(name, value)| is_key_field(name, value))
}

/// A key that stands twice counts once. Where it stands bare and with parameters, the parameters hold.
fn distinct(mut found: Vec<FoundKey>) -> Vec<FoundKey> {
    found.sort_by_key(|it| it.is_bare);
    let mut kept = Vec::<FoundKey>::new();
    let mut by_key = HashMap::<Vec<u8>, usize>::new();
    for mut next in found {
        let twin = match &mut next.account {
            Err(reason) if kept.iter().any(|known| known.account.as_ref().err() == Some(reason)) => continue,
            Err(_) => None,
            Ok(account) => {
                let key = account.credential.secret().map(Secret::expose).unwrap_or_default();
                let position = *by_key.entry(key.to_vec()).or_insert(kept.len());
                kept.get_mut(position).and_then(|twin| twin.account.as_mut().ok()).zip(Some(account))
            }
        };
        if let Some((twin, account)) = twin {
            if next.is_bare || twin.credential.identity() == account.credential.identity() {
                twin.credential.raise_counter(account.credential.counter());
                continue;
            }
            twin.doubt = Some(Doubt::Twice);
            account.doubt = Some(Doubt::Twice);
        }
        kept.push(next);
    }
    kept
}

/// Accounts that would have one name get their fields' labels after it, where those say more than "TOTP".
fn tell_apart(found: &mut [FoundKey]) {
    let titles: Vec<_> =
        found.iter().filter_map(|it| it.account.as_ref().ok()).map(Account::full_title).collect();
    for FoundKey { account, label: field, .. } in found {
        let Ok(account) = account else { continue };
        let field = text::excerpt(&label(field), 60);
        let title = account.full_title();
        let heading = plain_heading(field.trim_end_matches(char::is_numeric));
        let says_more =
            !field.is_empty() && !headings::KEY.contains(&&*heading) && !leftovers::holds_key(&field);
        if says_more && titles.iter().filter(|it| **it == title).count() > 1 {
            let name = if account.name.is_empty() { field } else { format!("{} ({field})", account.name) };
            account.name = text::excerpt(&name, LONGEST_LABEL - 1);
        }
    }
}

pub fn bare(record: &Record<'_>, key: &str) -> Result<Account, Error> {
    let (key, doubt) = key::decode(record.encoding, key)?;
    let mut account = record.with_key(key)?;
    account.doubt = doubt.or(account.doubt);
    Ok(account)
}

/// The record fills in what the link's label lacks.
pub fn linked(record: &Record<'_>, link: &str) -> Result<Account, Error> {
    let mut account = otpauth::read_beside(link, record)?;
    let is_steam = strip_prefix_ignoring_case(link, otpauth::STEAM_SCHEME).is_some();
    let name = if is_steam { first_of([record.name, record.issuer]) } else { record.name };
    let fill = |own: &str, other: &str| own.is_empty().then(|| label(other).into_owned());
    Patch {
        issuer: fill(&account.issuer, record.issuer),
        name: fill(&account.name, name),
        ..Patch::default()
    }
    .apply(&mut account)?;
    record.with_details(account)
}

/// What people write under "2FA" that happens to be base32.
pub fn is_answer(field: &str) -> bool {
    ["yes", "no", "true", "false", "on", "off", "sms", "app", "email", "enabled", "disabled", "totp", "otp"]
        .iter()
        .any(|word| field.eq_ignore_ascii_case(word))
}
