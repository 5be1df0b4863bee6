//! Any CSV with a column of keys or links, which covers the password managers' own. Columns are found by name.

use csv::{ReaderBuilder, StringRecord};

use super::reader::{MOST_TITLE_LINES, Reader};
use super::record::{Record, first_of, is_yes};
use super::{Error, google, link_list, strip_prefix_ignoring_case};
use crate::text;

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
const LONGEST_HEADER: usize = 10_000;

/// Headings are compared without case, spaces or punctuation. In each list the first that is there wins.
const KEY: &[&str] = &[
    "logintotp",
    "totp",
    "otpauth",
    "otp",
    "otpurl",
    "otpuri",
    "otpauthurl",
    "otpauthuri",
    "totpurl",
    "totpuri",
    "otpsecret",
    "totpsecret",
    "totpkey",
    "totpseed",
    "otpkey",
    "onetimepassword",
    "2fa",
    "2fasecret",
    "2fakey",
    "twofactorsecret",
    "mfasecret",
    "authenticatorkey",
    "secret",
    "secretkey",
    "sharedsecret",
    "setupkey",
    "seed",
    "key",
];
const ISSUER: &[&str] = &["issuer", "service", "provider", "title", "site", "name"];
const NAME: &[&str] =
    &["account", "accountname", "loginusername", "username", "user", "login", "email", "name", "label"];
const KIND: &[&str] = &["type", "kind", "otptype"];
const PERIOD: &[&str] = &["period", "interval", "step", "timestep", "timer"];
const FOLDER: &[&str] = &["folder", "grouping", "category", "vault"];
const NOTE: &[&str] = &["notes", "note", "extra", "comment"];
const FAVOURITE: &[&str] = &["favorite", "favourite", "fav", "pinned"];
/// These show that a row is a header even where the links are in a column of another name.
const SIGNS: [&[&str]; 3] = [ISSUER, NAME, &["url", "uri", "link", "password"]];

/// KeePassXC's CSV marks deleted entries only by this group's name, which follows the user's language.
const RECYCLE_BINS: &str = "Recycle Bin|Cestino|Corbeille|Coș de gunoi|Keranjang Sampah|Kosz|Koš|Koš za smeće|Kuka|Kôš|\
    Lixeira|Papelera|Paperera|Papierkorb|Papirkurv|Papperskorg|Prullenbak|Prügikast|Reciclagem|Roskakori|Çöp kutusu|\
    Šiukšlinė|Κάδος Ανακύκλωσης|Корзина|Корпа за отпатке|Кошче|Смітник|סל־מחזור|سلة المهملات|ถังขยะ|ゴミ箱|回收桶|回收站|휴지통";

pub struct Table<'a> {
    headings: Vec<String>,
    separator: u8,
    body: &'a str,
    /// How many lines come before the body.
    lines_above: usize,
}

pub fn find(text: &str) -> Option<Table<'_>> {
    let mut rest = text;
    let lines = std::iter::from_fn(|| {
        let (line, below) = rest.split_once(['\n', '\r']).unwrap_or((rest, ""));
        (!std::mem::replace(&mut rest, below).is_empty()).then_some((line, below))
    });
    let filled = lines.filter(|(line, _)| line.contains(char::is_alphanumeric)).take(MOST_TITLE_LINES);
    let tables = filled
        .take_while(|(line, _)| !line.contains("://") && line.len() < LONGEST_HEADER)
        .flat_map(|(line, body)| {
            let lines_above = text[..text.len() - body.len()].matches('\n').count();
            SEPARATORS.into_iter().filter_map(move |separator| {
                let header = rows(line, separator).next()?;
                let plain = |heading: &str| {
                    heading.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
                };
                Some(Table { headings: header.iter().map(plain).collect(), separator, body, lines_above })
            })
        });
    tables.filter(Table::has_keys).max_by_key(Table::known_columns)
}

fn rows(text: &str, separator: u8) -> impl Iterator<Item = StringRecord> {
    let reader = ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    reader.into_records().flatten()
}

impl Table<'_> {
    fn columns(&self, names: &'static [&str]) -> impl Iterator<Item = usize> {
        names.iter().filter_map(|name| self.headings.iter().position(|heading| heading == name))
    }

    fn known_columns(&self) -> usize {
        SIGNS.iter().chain([&KEY]).flat_map(|names| self.columns(names)).count()
    }

    /// A single column of links is left to the list reader, which copes with separators inside them.
    fn has_keys(&self) -> bool {
        let is_list = self.headings.iter().filter(|heading| !heading.is_empty()).count() < 2;
        match (self.columns(KEY).next(), is_list) {
            (Some(_), false) => true,
            (Some(_), true) => !link_list::holds_link(self.body),
            (None, _) => !is_list && self.known_columns() > 0 && link_list::holds_link(self.body),
        }
    }

    pub fn read(&self, reader: &mut Reader<'_>) {
        let one = |names| self.columns(names).next();
        let issuer = one(ISSUER);
        let (keys, names): (Vec<_>, Vec<_>) =
            (self.columns(KEY).collect(), self.columns(NAME).filter(|&it| Some(it) != issuer).collect());
        let [kind, period, folder, note, favourite] = [KIND, PERIOD, FOLDER, NOTE, FAVOURITE].map(one);
        let [algorithm, digits, counter] =
            [&["algorithm", "algo", "hash"][..], &["digits"], &["counter"]].map(one);
        let [group, tags, label] = [&["group"][..], &["tags"], &["label"]].map(one);
        let is_keepass = self.headings.starts_with(&["group", "title", "username"].map(String::from));
        let has_passwords =
            self.headings.iter().any(|heading| heading.ends_with("password") && heading != "onetimepassword");
        for row in rows(self.body, self.separator) {
            let cell = |column: Option<usize>| {
                text::trim(column.and_then(|column| row.get(column)).unwrap_or_default())
            };
            let path: Vec<_> =
                if is_keepass { cell(group).split('/').skip(1).collect() } else { vec![cell(group)] };
            let mut record = Record {
                issuer: cell(issuer),
                name: first_of(names.iter().map(|&column| cell(Some(column)))),
                // In a password manager's table this column says "login".
                kind: Some(cell(kind))
                    .filter(|kind| !has_passwords && !kind.eq_ignore_ascii_case("login") && *kind != "1")
                    .unwrap_or_default(),
                algorithm: cell(algorithm),
                digits: cell(digits),
                period: cell(period),
                counter: cell(counter),
                trashed: is_keepass
                    && path.first().is_some_and(|top| RECYCLE_BINS.split('|').any(|bin| bin == *top)),
                tags: path.into_iter().chain([cell(folder)]).chain(cell(tags).split([',', ';'])).collect(),
                favourite: is_yes(cell(favourite)),
                note: cell(note),
                ..Record::default()
            };
            if let Some(both) = cell(label).split_once(':').filter(|_| issuer.is_none()) {
                (record.issuer, record.name) = both;
            }
            let keyed = first_of(keys.iter().map(|&column| cell(Some(column))));
            let link = row.iter().map(text::trim).find(|cell| link_list::starts_with_link(cell));
            let otp = link.filter(|_| !link_list::starts_with_link(keyed)).unwrap_or(keyed);
            // A link that is someone's note is the account's key as well, and needs no second copy.
            record.note = Some(record.note).filter(|&note| note != otp).unwrap_or_default();
            let line = self.lines_above + row.position().map_or(0, |position| position.line() as usize);
            let entry = || t!("format-entry-line", number = line);
            if strip_prefix_ignoring_case(otp, google::SCHEME).is_some() {
                google::read(otp, &entry, &mut reader.batch)
                    .unwrap_or_else(|reason| reader.batch.skip(entry(), &reason));
            } else if !otp.is_empty() {
                let account = record.with_login(otp);
                reader.keep(first_of([record.issuer, record.name, &entry()]), &record, account);
            } else if !has_passwords && !first_of([record.issuer, record.name]).is_empty() {
                reader.add(&record, Err(Error::MissingSecret));
            }
        }
    }
}
