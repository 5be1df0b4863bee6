//! Any CSV with a column of keys or links, which covers the password managers' own. Columns are found by name.

use csv::StringRecord;

use super::login::{Login, is_answer};
use super::reader::Reader;
use crate::account::{Doubt, site};
use crate::formats::decoding::json::Json;
use crate::formats::decoding::table::{self, Table, cell, plain_heading};
use crate::formats::decoding::{Refusal, is_placeholder, is_yes};
use crate::formats::headings::{self, DIGITS, KEY, KIND, PERIOD, Parameters, TITLE};
use crate::formats::links::{key, link_list};
use crate::formats::record::{Error, Record, first_of, parameter};
use crate::util::secret::SecretText;

// Headings are compared without case, spaces or punctuation. In each list the first that is there wins.

/// Columns whose heading tells the kind or the spelling of their key, as KeePass 2 names its fields.
const SPELLED_KEY: [(&[&str], &str, &str); 6] = [
    (&["timeotpsecretbase32"], "totp", "base32"),
    (&["timeotpsecrethex"], "totp", "hex"),
    (&["timeotpsecretbase64"], "totp", "base64"),
    (&["hmacotpsecretbase32"], "hotp", "base32"),
    (&["hmacotpsecrethex"], "hotp", "hex"),
    (&["hmacotpsecretbase64"], "hotp", "base64"),
];
/// Under these may stand a key, but also "yes" or a password.
const PERHAPS_KEY: &[&str] =
    &["secret", "secretkey", "sharedsecret", "setupkey", "seed", "key", "2fa", "mfa"];
const SHORTEST_LIKELY_KEY: usize = 16;
const NAME: &[&str] = &[
    "account",
    "accountname",
    "loginusername",
    "username",
    "user",
    "login",
    "email",
    "upn",
    "name",
    "label",
    "benutzername",
    "usuario",
    "utilisateur",
    "gebruikersnaam",
];
const ADDRESS: &[&str] = &[
    "loginuri",
    "url",
    "website",
    "passwordurl",
    "secreturl",
    "loginurl",
    "uri",
    "site",
    "internetseite",
    "webseite",
];
const FOLDER: &[&str] = &["folder", "foldername", "grouping", "category", "vault"];
const NOTE: &[&str] = &["notes", "note", "extra", "comment"];
const FAVOURITE: &[&str] = &["favorite", "favourite", "fav", "pinned"];
/// These show that a row is a header even where the links are in a column of another name.
const SIGNS: [&[&str]; 3] = [TITLE, NAME, &["url", "uri", "link", "password"]];

/// KeePassXC's CSV marks deleted entries only by this group's name, which follows the user's language.
const RECYCLE_BINS: &str = "Recycle Bin|Cestino|Corbeille|Coș de gunoi|Keranjang Sampah|Kosz|Koš|Koš za smeće|Kuka|Kôš|\
    Lixeira|Papelera|Paperera|Papierkorb|Papirkurv|Papperskorg|Prullenbak|Prügikast|Reciclagem|Roskakori|Çöp kutusu|\
    Šiukšlinė|Κάδος Ανακύκλωσης|Корзина|Корпа за отпатке|Кошче|Смітник|סל־מחזור|سلة المهملات|ถังขยะ|ゴミ箱|回收桶|回收站|휴지통";

pub fn find(text: &str) -> Option<Table<'_>> {
    table::candidates(text).filter(has_keys).max_by_key(known_columns)
}

/// A title such as "Backup, 2FA" reads like a header, but no row below it has a second cell.
pub fn may_be_title(table: &Table<'_>) -> bool {
    !table.any_row(|row| row.iter().skip(1).any(|cell| !cell.trim().is_empty()))
}

/// Whether a row names columns, unlike Enpass's rows, whose every second cell is a value.
pub fn is_header(row: &StringRecord) -> bool {
    let is_in = |column, lists: &[&[&str]]| {
        let heading = plain_heading(cell(row, Some(column)));
        lists.iter().any(|names| names.contains(&&*heading))
    };
    let mut values = (2..row.len().min(100)).step_by(2);
    is_in(0, &[TITLE, NAME])
        && (is_in(1, &[KIND])
            || values.any(|column| is_in(column, &[KEY, PERHAPS_KEY, DIGITS, PERIOD, KIND])))
}

/// Puts a link back together that a separator in its issuer has cut.
fn mend_links(row: StringRecord, separator: char) -> StringRecord {
    let cut = |column: &usize| {
        link_list::is_one_link(&row[column - 1]) && link_list::is_rest_of_link(&row[*column])
    };
    let Some(column) = (1..row.len()).find(cut) else { return row };
    let link = format!("{}{separator}{}", &row[column - 1], &row[column]);
    row.iter().take(column - 1).chain([&*link]).chain(row.iter().skip(column + 1)).collect()
}

fn key_columns(table: &Table<'_>) -> impl Iterator<Item = usize> {
    [KEY, PERHAPS_KEY]
        .into_iter()
        .chain(SPELLED_KEY.map(|(names, ..)| names))
        .flat_map(|names| table.columns(names))
        .chain(named_key_columns(table))
}

/// Columns under a heading such as "One-Time Passwort", which have a key near their top.
fn named_key_columns(table: &Table<'_>) -> impl Iterator<Item = usize> {
    let is_named = |&column: &usize| {
        let heading = &*table.headings[column];
        headings::names_key(heading)
            && !KEY.contains(&heading)
            && !PERHAPS_KEY.contains(&heading)
            && !heading.contains("otpsecret")
    };
    let has_key = |&column: &usize| {
        let rows = table.rows().into_iter().flatten().flatten();
        rows.take(1000).any(|(_, row)| key::is_plausible(cell(&row, Some(column))))
    };
    (0..table.headings.len().min(100)).filter(is_named).filter(has_key)
}

fn known_columns(table: &Table<'_>) -> usize {
    SIGNS.iter().flat_map(|names| table.columns(names)).chain(key_columns(table)).count()
}

/// A single column of links is left to the list reader, which copes with separators inside them.
fn has_keys(table: &Table<'_>) -> bool {
    let is_list = table.headings.iter().filter(|heading| !heading.is_empty()).count() < 2;
    // In a file with no header, a row may have the word "TOTP" and then its key.
    let is_key = |(written, heading): (&str, &String)| {
        key::is_likely(written.trim()) && !KEY.contains(&&**heading) && !heading.contains("otp")
    };
    match (key_columns(table).next(), is_list) {
        _ if table.header.iter().zip(&table.headings).any(is_key) => false,
        (Some(_), false) => true,
        (Some(_), true) => !link_list::holds_link(table.body),
        // A password manager's table may have its keys in notes and custom fields only.
        (None, _) => {
            !is_list
                && (known_columns(table) > 0 && link_list::holds_link(table.body) || is_password_table(table))
        }
    }
}

/// The column of titles, under a heading such as "Resource name", or one that is not needed for the user's name.
fn other_title_column(table: &Table<'_>) -> Option<usize> {
    const OTHERS: [&str; 9] =
        ["user", "login", "account", "first", "last", "full", "card", "folder", "group"];
    let is_title = |heading: &String| {
        heading.ends_with("title")
            || heading.ends_with("name")
                && !OTHERS.iter().any(|it| heading.contains(it))
                && !NAME.contains(&&**heading)
    };
    let has_user = table.columns(&["username", "user", "login", "email"]).next().is_some();
    let spare = if has_user { table.columns(&["account", "accountname", "label"]).next() } else { None };
    let others = table.columns(&["company", "organisation", "organization", "description"]);
    table.headings.iter().position(is_title).into_iter().chain(spare).chain(others).next()
}

fn is_password_table(table: &Table<'_>) -> bool {
    table.headings.iter().any(|heading| is_password(heading)) && known_columns(table) > 1
}

fn is_password(heading: &str) -> bool {
    let words = ["password", "pwd", "passwort", "contraseña", "motdepasse", "wachtwoord"];
    words.iter().any(|word| heading.ends_with(word)) && !headings::names_key(heading)
}

/// A cell that holds custom fields: NordPass's JSON, or RoboForm's `label$,,,type,value`. Returns whether it is one.
fn read_fields(text: &str, login: &mut Login<'_>) -> bool {
    if let Some((label, rest)) = text.split_once("$,").filter(|(label, _)| !label.contains('\n')) {
        login.field(label, rest.splitn(4, ',').last().unwrap_or_default());
        return true;
    }
    let Some(json) = text.starts_with(['[', '{']).then(|| Json::parse(text.as_bytes()).ok()).flatten() else {
        return false;
    };
    for field in json.items().chain([&json]) {
        let label = first_of(["label", "name", "title"].map(|name| field[name].text()));
        for (name, value) in field.fields() {
            login.field(if name == "value" { label } else { name }, value.text());
        }
    }
    true
}

pub fn read(table: &Table<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    reader.looking(|it| it.look_at_table(table), |reader| read_rows(table, reader))
}

fn read_rows(table: &Table<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let columns = Columns::of(table);
    let has = |names| table.columns(names).next().is_some();
    if has(&["secretdata"]) {
        reader.batch.app = Some("Zoho Vault");
    } else if has(&["username2"]) && has(&["username3"]) {
        reader.batch.app = Some("Dashlane");
    }
    for row in table.rows()? {
        if reader.batch.is_overfull() {
            break;
        }
        let (line, row) = row?;
        // Files that were joined repeat their header.
        let is_header = row.iter().map(plain_heading).eq(table.headings.iter().map(String::as_str));
        let is_comment =
            cell(&row, Some(0)).strip_prefix('#').is_some_and(|it| link_list::starts_with_link(it.trim()));

        // LastPass escapes every cell for a web page.
        let row = if has(&["grouping"]) {
            let cells: Vec<_> = row.iter().map(html_escape::decode_html_entities).collect();
            cells.iter().map(|it| &**it).collect()
        } else {
            row
        };
        if !is_header && !is_comment && !row.iter().all(is_placeholder) {
            columns.read_row(&mend_links(row, table.separator.into()), line, reader);
        }
    }
    Ok(())
}

struct Columns {
    keys: Vec<usize>,
    /// With their kind and encoding.
    spelled_keys: Vec<(usize, &'static str, &'static str)>,
    perhaps_keys: Vec<usize>,
    names: Vec<usize>,
    addresses: Vec<usize>,
    has_passwords: bool,
    issuer: Option<usize>,
    label: Option<usize>,
    /// Zoho Vault's lines of `Label:value`.
    secret_data: Option<usize>,
    parameters: Parameters,
    encoder: Option<usize>,
    recovery_codes: Option<usize>,
    /// Tray TOTP's, as KeePass exports them.
    settings: Option<usize>,
    /// From a heading such as "Secret (hex)".
    encoding: &'static str,
    /// A heading says that its keys are TOTP's.
    is_totp: bool,
    /// Group, folder, tags, favourite and note.
    extras: [Option<usize>; 5],
    is_keepass: bool,
}

impl Columns {
    fn of(table: &Table<'_>) -> Self {
        let one = |names| table.columns(names).next();
        let issuer = one(TITLE).or_else(|| other_title_column(table));
        let secret_data = one(&["secretdata"]);

        let is_numbered_key = |&column: &usize| {
            let heading = table.headings[column].strip_suffix(|c: char| c.is_ascii_digit());
            heading.is_some_and(|heading| KEY.contains(&heading))
        };
        let says = |word| key_columns(table).any(|column| table.header[column].to_lowercase().contains(word));
        let spelled = |(names, kind, encoding)| Some((one(names)?, kind, encoding));
        Self {
            keys: table.columns(KEY).chain((0..table.headings.len()).filter(is_numbered_key)).collect(),
            spelled_keys: SPELLED_KEY.into_iter().filter_map(spelled).collect(),
            perhaps_keys: table.columns(PERHAPS_KEY).chain(named_key_columns(table)).collect(),
            names: table.columns(NAME).filter(|&column| Some(column) != issuer).collect(),
            addresses: table.columns(ADDRESS).collect(),
            has_passwords: secret_data.is_some() || table.headings.iter().any(|heading| is_password(heading)),
            issuer,
            label: if issuer.is_none() { one(&["label"]) } else { None },
            secret_data,
            parameters: Parameters::among(&table.headings),
            encoder: one(&["encoder"]),
            recovery_codes: one(&["recoverycodes", "recoverycode", "backupcodes", "scratchcodes"]),
            settings: one(&["totpsettings"]),
            encoding: [("(hex", "hex"), ("(base64", "base64")]
                .into_iter()
                .find(|it| says(it.0))
                .map_or("", |it| it.1),
            is_totp: says("totp"),
            extras: [&["group"], FOLDER, &["tags"], FAVOURITE, NOTE].map(one),
            is_keepass: table.headings.starts_with(&["group", "title", "username"].map(String::from)),
        }
    }

    fn record<'a>(&self, row: &'a StringRecord) -> Record<'a> {
        let cells =
            |columns: &[usize]| columns.iter().map(|&column| cell(row, Some(column))).collect::<Vec<_>>();
        let stated = self.parameters.read(|column| cell(row, Some(column)));
        let stated = headings::with_settings(cell(row, self.settings), stated);
        let Record { kind, period, counter, encoding, .. } = stated;
        let [group, folder, tags, favourite, note] = self.extras.map(|column| cell(row, column));
        let path: Vec<_> =
            if self.is_keepass { group.split('/').skip(1).take(1000).collect() } else { vec![group] };
        let in_secret_data =
            cell(row, self.secret_data).lines().filter_map(|line| line.strip_prefix("User Name:"));
        let own = (cell(row, self.issuer), first_of(cells(&self.names).into_iter().chain(in_secret_data)));
        let (issuer, name) = cell(row, self.label).split_once(':').unwrap_or(own);
        // A password manager's column of this name says "login", or has a number.
        let is_ours =
            ["totp", "hotp", "steam", "motp", "yandex"].iter().any(|ours| kind.eq_ignore_ascii_case(ours));
        let is_managers = self.has_passwords || kind.eq_ignore_ascii_case("login") || kind == "1";
        let kind = parameter(kind).filter(|&kind| is_ours || !is_managers || kind == cell(row, self.encoder));
        let counts =
            kind.is_none() && !self.is_totp && parameter(counter).is_some() && parameter(period).is_none();
        // Bitwarden joins a login's addresses with commas.
        let addresses = cells(&self.addresses).into_iter().flat_map(|cell| cell.split(',').take(100));
        Record {
            issuer,
            name,
            encoding: first_of([encoding, self.encoding]),
            kind: kind.unwrap_or(if counts { "hotp" } else { "" }),
            doubt: counts.then(|| Doubt::setting("counter")),
            trashed: self.is_keepass
                && path.first().is_some_and(|top| RECYCLE_BINS.split('|').any(|bin| bin == *top)),
            tags: path
                .into_iter()
                .chain([folder])
                .chain(tags.split([',', ';']))
                .filter_map(parameter)
                .collect(),
            addresses: addresses.collect(),
            favourite: is_yes(favourite),
            note: parameter(note)
                .filter(|note| !link_list::starts_with_link(note) || note.contains(char::is_whitespace))
                .unwrap_or_default(),
            ..stated
        }
    }

    fn read_row(&self, row: &StringRecord, line: usize, reader: &mut Reader<'_>) {
        let record = self.record(row);
        // With no title, the site's host tells the account from others.
        let host = self
            .issuer
            .is_none()
            .then(|| {
                record.addresses.iter().find_map(|&it| {
                    let host = if it.contains('.') { site::host_of(it) } else { None };
                    host.or_else(|| (!it.contains(':')).then(|| it.into()))
                })
            })
            .flatten();
        let issuer = first_of([record.issuer, host.as_deref().unwrap_or_default()]);
        let note = SecretText::from([record.note, cell(row, self.recovery_codes)].join("\n\n"));
        let record = Record { issuer, note: note.expose().trim(), ..record };
        let mut login = Login::new(&record);
        for &column in &self.keys {
            login.key(cell(row, Some(column)));
        }
        for &(column, kind, encoding) in &self.spelled_keys {
            login
                .key_with(&Record { kind, encoding, doubt: None, ..record.clone() }, cell(row, Some(column)));
        }
        for (column, text) in row.iter().enumerate().filter(|(column, _)| !self.keys.contains(column)) {
            let text = crate::util::text::trim(text);
            let is_whole_link =
                link_list::starts_with_link(text) && text.contains('?') && !text.contains(['\n', '\r']);
            let may_be_key = self.perhaps_keys.contains(&column) && text.len() >= SHORTEST_LIKELY_KEY;
            // Beside a sure key, a long secret may be anything.
            if is_whole_link || may_be_key && (key::is_likely(text) || login.is_empty()) {
                login.key(text);
            } else if text != record.note && !read_fields(text, &mut login) {
                login.text(text);
            }
        }
        // In a table without passwords, even a short secret can be nothing else.
        if login.is_empty() && !self.has_passwords {
            let cells = self.perhaps_keys.iter().map(|&column| cell(row, Some(column)));
            login.key(first_of(cells.filter(|cell| !is_answer(cell))));
        }
        let had_key = login.add_named(&t!("format-entry-line", number = line), reader);
        if !had_key && !self.has_passwords && !first_of([record.issuer, record.name]).is_empty() {
            reader.add(&record, Err(Error::MissingSecret));
        }
    }
}
