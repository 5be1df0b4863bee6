//! The pass after every reader: whatever still looks like a key or its settings, and was not taken, is named.
//!
//! It knows no format, only items with named fields. So it also catches what a reader's author never saw.

mod items;
mod look_alikes;

use std::collections::{HashMap, HashSet};

pub use self::look_alikes::keys_in;
use super::headings;
use super::links::{key, link_list, query};
use super::record::{Batch, Error};
use super::setting::Setting;
use crate::account::{Account, Doubt, Kind};
use crate::util::secret::{Secret, SecretText};
use crate::util::text;

const MOST_NAMED: usize = 200;

/// The items of a file that hold something like a key.
#[derive(Default)]
pub struct Leftovers {
    items: Vec<Item>,
    /// The keys that end a line, where the next line could be more of them.
    cut: Vec<Secret>,
}

/// A login, a row or a line.
#[derive(Default)]
struct Item {
    /// What a reader may have called it, the title first.
    names: Vec<String>,
    line: Option<usize>,
    /// Each with the name of its field.
    keys: Vec<(String, Secret)>,
    settings: Vec<(String, Setting)>,
}

impl Leftovers {
    /// Lets `look` note items on a second thread while `read` takes the accounts.
    pub fn beside<T>(look: impl FnOnce(&mut Self) + Send, read: impl FnOnce() -> T) -> (Self, T) {
        std::thread::scope(|scope| {
            let looking = scope.spawn(|| {
                let mut noted = Self::default();
                look(&mut noted);
                crate::util::hardening::wipe_stack();
                noted
            });
            let outcome = read();
            (looking.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)), outcome)
        })
    }

    pub fn absorb(&mut self, other: Self) {
        self.items.extend(other.items);
        self.cut.extend(other.cut);
    }

    /// Notes an item, by the names and values of its fields.
    fn look_at(&mut self, fields: &[(&str, &str)], line: Option<usize>) {
        let mut item = Item { line, ..Item::default() };
        let mut has_key = Vec::new();
        for &(name, value) in fields {
            let keys = keys_in(name, value);
            has_key.push(!keys.is_empty());
            item.keys.extend(keys.into_iter().map(|key| (text::excerpt(name, 40), key)));
            self.cut.extend(look_alikes::cut_keys(value));
        }
        if item.keys.is_empty() {
            return;
        }
        for (&(name, value), has_key) in fields.iter().zip(has_key) {
            item.settings.extend(settings_in(name, value, has_key));
        }
        let is_name = |name: &str| {
            ["label", "account", "username", "issuerExt"].iter().any(|it| name.eq_ignore_ascii_case(it))
        };
        let titles = fields.iter().filter(|(name, _)| is_title(name));
        let names = titles.chain(fields.iter().filter(|(name, _)| is_name(name))).map(|(_, value)| *value);
        item.names = names.filter(|name| !name.is_empty()).take(6).map(String::from).collect();
        self.items.push(item);
    }

    /// Lists each key that no account has as skipped, and puts a doubt on an account whose setting was passed over.
    pub fn name_in(self, batch: &mut Batch) {
        let mut taken = HashMap::<Vec<u8>, Vec<usize>>::new();
        for (position, account) in batch.accounts.iter().enumerate() {
            for key in spellings(account) {
                taken.entry(key).or_default().push(position);
            }
        }
        for &position in self.cut.iter().filter_map(|key| taken.get(key.expose())).flatten() {
            batch.accounts[position].doubt.get_or_insert(Doubt::MayBeCut);
        }
        for positions in taken.values().filter(|positions| positions.len() > 1 && !batch.is_backup) {
            doubt_twins(&positions[..positions.len().min(100)], &mut batch.accounts);
        }
        let skipped: HashSet<_> = batch.skipped.iter().map(|it| it.entry.clone()).collect();
        let mut unnamed_skips = batch.unnamed_skips;
        let mut accounted = HashSet::new();
        let mut left = Vec::new();
        for item in &self.items {
            let positions = item.keys.iter().filter_map(|(_, key)| taken.get(key.expose())?.get(..));
            let positions: Vec<_> = positions.flatten().copied().take(100).collect();
            item.doubt_settings(&positions, &mut batch.accounts);
            let mut keys = item.keys.iter().filter(|(_, key)| !taken.contains_key(key.expose())).peekable();
            if keys.peek().is_none() {
                continue;
            }
            let mut is_named = item.entries().any(|entry| skipped.contains(&entry));
            if !is_named && item.names.is_empty() && unnamed_skips > 0 {
                unnamed_skips -= 1;
                is_named = true;
            }
            if is_named {
                accounted.extend(keys.map(|(_, key)| key.expose()));
            } else {
                left.extend(keys.map(|(field, key)| (item, field, key)));
            }
        }
        left.retain(|(.., key)| accounted.insert(key.expose()));
        if left.is_empty() {
            return;
        }
        // A key that was broken over lines, or that stood among short words, was taken all the same.
        let all: Vec<_> =
            taken.into_keys().map(|key| Secret::from(key).to_base32().expose().to_owned()).collect();
        let all = SecretText::from(all.join(" "));
        let is_part = |key: &Secret| {
            let spelled = key.to_base32();
            all.expose().contains(&spelled.expose()[spelled.expose().len() / 2 - 6..][..12])
        };
        let unchecked = left.split_off(left.len().min(MOST_NAMED)).len();
        for (item, field, _) in left.into_iter().filter(|(.., key)| !is_part(key)) {
            let entry = item.entries().next().unwrap_or_else(|| t!("format-entry-file"));
            let field = if holds_key(field) { String::new() } else { field.clone() };
            batch.leftovers.push((entry, Error::Leftover { field }));
        }
        if unchecked > 0 {
            batch.leftovers.push((t!("format-entry-file"), Error::MoreLeftovers(unchecked)));
        }
    }
}

impl Item {
    /// The names under which it may be listed.
    fn entries(&self) -> impl Iterator<Item = String> {
        let names = self.names.iter().filter(|name| !holds_key(name)).map(|name| text::excerpt(name, 100));
        names.chain(self.line.into_iter().map(|line| t!("format-entry-line", number = line)))
    }

    /// `positions` are those of the accounts that came from this item.
    fn doubt_settings(&self, positions: &[usize], accounts: &mut [Account]) {
        let is_passed_over = |&&(_, setting): &&(String, Setting)| {
            positions.iter().all(|&position| is_at_odds(setting, &accounts[position]))
        };
        if let Some((name, _)) = self.settings.iter().find(is_passed_over) {
            for &position in positions {
                accounts[position].doubt.get_or_insert_with(|| Doubt::setting(name));
            }
        }
    }
}

/// Of two accounts with one key and one name, but other settings, at most one is right.
fn doubt_twins(positions: &[usize], accounts: &mut [Account]) {
    for &position in positions {
        let account = &accounts[position];
        let is_competitor = |other: &Account| {
            (&other.issuer, &other.name) == (&account.issuer, &account.name)
                && other.credential.identity() != account.credential.identity()
        };
        if positions.iter().any(|&other| is_competitor(&accounts[other])) {
            accounts[position].doubt.get_or_insert(Doubt::Twice);
        }
    }
}

/// Apps fill the fields that a kind lacks with their defaults, so a default says nothing.
fn is_at_odds(setting: Setting, account: &Account) -> bool {
    let kind = account.credential.kind();
    let own = account.credential.parameters();
    match setting {
        _ if setting.is_default() || !matches!(kind, Kind::Totp | Kind::Hotp) => false,
        Setting::Period(period) => own.period.is_some_and(|own| own != period),
        Setting::Digits(digits) => own.digits != Some(digits),
        Setting::Algorithm(algorithm) => own.algorithm != Some(algorithm),
        Setting::Counter(counter) => own.counter.is_some_and(|own| own < counter),
        Setting::Kind(stated) => stated != kind,
        Setting::Shift => kind == Kind::Totp && account.time_offset.is_zero(),
    }
}

/// Whether a name must be kept out of messages.
pub fn holds_key(name: &str) -> bool {
    link_list::holds_link(name) || !keys_in("", name).is_empty()
}

/// The settings that a field states. Where it holds the key, any words beside that count.
fn settings_in(name: &str, value: &str, has_key: bool) -> Vec<(String, Setting)> {
    let is_link = value.contains("://");
    let query = if is_link { "" } else { value };
    let in_query = query.split('&').filter_map(|pair| pair.split_once('='));
    let named = headings::labelled_lines(value).chain(in_query).chain([(name, value)]);
    let read = |(name, value)| Some((Setting::read(name, value)?, name));
    let mut settings: Vec<_> =
        named.filter_map(read).map(|(setting, name)| (text::excerpt(name, 40), setting)).collect();
    let is_short_value = value.len() <= 16 && value.contains(|c: char| c.is_ascii_digit());
    let mentioned = if has_key && value.len() > 32 && value.len() < 2000 {
        // Ente's parameter holds the note.
        let words = query::decode(value.split("codeDisplay=").next().unwrap_or(value));
        Setting::mentioned_in(words.expose())
    } else if settings.is_empty() && is_short_value && !is_title(name) && !name.to_lowercase().contains("pin")
    {
        Setting::mentioned_in(&format!("{name} {value}"))
    } else {
        Vec::new()
    };
    // A link's label or a tag may say "Steam" of any account.
    let mentioned =
        mentioned.into_iter().filter(|setting| has_key && !is_link || !matches!(setting, Setting::Kind(_)));
    settings.extend(mentioned.map(|setting| (setting.name().into(), setting)));
    settings
}

fn is_title(name: &str) -> bool {
    headings::TITLE.iter().any(|title| name.eq_ignore_ascii_case(title))
}

/// What [`keys_in`] makes of the text that an account's key was read from.
fn spellings(account: &Account) -> Vec<Vec<u8>> {
    let Some(key) = account.credential.secret() else { return Vec::new() };
    let mut spellings = vec![key.expose().to_vec()];
    if key.expose().is_ascii() {
        let text = String::from_utf8_lossy(key.expose());
        spellings.extend(key::decode("", &text).ok().map(|(key, _)| key.expose().to_vec()));
    }
    spellings
}
