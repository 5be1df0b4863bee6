//! Enpass's JSON, and its CSV, in which a row is a title, pairs of label and value, and perhaps a note.

use csv::StringRecord;

use super::login::Login;
use super::reader::{Format, Reader};
use super::spreadsheet;
use crate::formats::decoding::Refusal;
use crate::formats::decoding::json::Json;
use crate::formats::decoding::table::{self, Table, cell, plain_heading};
use crate::formats::headings;
use crate::formats::links::{key, link_list};
use crate::formats::record::{Record, first_of};

const APP: &str = "Enpass";
const KEY: [&str; 2] = ["totp", "onetimecode"];
/// Labels are in the user's language.
const NAME: [&str; 7] =
    ["username", "benutzername", "nombredeusuario", "nomdutilisateur", "gebruikersnaam", "email", "login"];
const ADDRESS: [&str; 5] = ["url", "website", "webseite", "sitioweb", "siteweb"];

pub const JSON: Format<Json> = Format {
    app: APP,
    recognises: |json| {
        json["items"].lists(&["title", "fields"]) || json["items"].lists(&["title", "template_type"])
    },
    read,
};

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let folders = json["folders"].lookup("uuid", "title");
    for item in json["items"].items() {
        let fields = || item["fields"].items().filter(|field| !field["deleted"].is_true());
        let of_type =
            |kind| fields().filter(move |it| it["type"].text() == kind).map(|it| it["value"].text());
        let record = Record {
            issuer: item["title"].text(),
            name: first_of(of_type("username").chain(of_type("email"))),
            tags: item["folders"].items().filter_map(|id| folders.get(id.text()).copied()).collect(),
            addresses: of_type("url").collect(),
            favourite: item["favorite"].is_true(),
            trashed: item["trashed"].is_true(),
            note: item["note"].text(),
            ..Record::default()
        };
        let mut login = Login::new(&record);
        for field in fields() {
            let value = field["value"].text();
            if field["type"].text() == "totp" {
                login.labelled_key(field["label"].text(), value)
            } else {
                login.field(field["label"].text(), value)
            };
        }
        login.add_to(reader);
    }
    Ok(())
}

fn pairs(row: &StringRecord) -> impl Iterator<Item = (String, &str)> {
    (2..row.len())
        .step_by(2)
        .map(|column| (plain_heading(cell(row, Some(column - 1))), cell(row, Some(column))))
}

/// `has_header` says that the text could also be a table, whose column of types may say "TOTP" before the key.
pub fn find_table(text: &str, has_header: bool) -> Option<Table<'_>> {
    let is_evidence = |row: &StringRecord| {
        let is_dummy_header = row.iter().take(3).map(plain_heading).eq(["title", "field", "value"]);
        let is_key = |value: &str| key::is_plausible(value) || link_list::starts_with_link(value);
        let is_login = || pairs(row).any(|(label, _)| label == "password" || NAME.contains(&&*label));
        is_dummy_header
            || pairs(row).any(|(label, value)| headings::names_key(&label) && is_key(value))
                && (!has_header || is_login())
    };
    let may_be = ["TOTP", "ne-time code", "Field", "Einmal", "solo uso", "usage unique", "enmalig"]
        .iter()
        .any(|label| text.contains(label));
    if !may_be {
        return None;
    }
    let found = table::without_header(text).find(|table| table.any_row(is_evidence))?;
    let has_real_header = table::candidates(text).any(|table| spreadsheet::is_header(&table.header));
    (!has_real_header).then_some(found)
}

pub fn read_table(table: &Table<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    reader.batch.app = Some(APP);
    for row in table.rows()? {
        let (line, row) = row?;
        reader.leftovers.look_at_row(table, &row, line);
        let labelled = |labels: &'static [&str]| {
            let row = &row;
            labels
                .iter()
                .flat_map(move |wanted| pairs(row).filter(move |(label, _)| label == wanted))
                .map(|(_, value)| value)
        };
        // A spreadsheet pads the shorter rows with empty cells.
        let last = (0..row.len()).rfind(|&column| !cell(&row, Some(column)).is_empty());
        let is_label = |column| {
            KEY.iter().chain(&NAME).chain(&ADDRESS).any(|it| *it == plain_heading(cell(&row, Some(column))))
        };
        let record = Record {
            issuer: cell(&row, Some(0)),
            name: first_of(labelled(&NAME)),
            addresses: labelled(&ADDRESS).collect(),
            note: cell(
                &row,
                last.filter(|&column| column % 2 == 1 && (column + 1 == row.len() || !is_label(column))),
            ),
            ..Record::default()
        };
        let mut login = Login::new(&record);
        for (label, value) in pairs(&row) {
            if KEY.contains(&&*label) {
                login.key(value)
            } else {
                login.field(&label, value)
            };
        }
        // In case a cell has slipped, and the pairs with it.
        for column in (1..row.len()).step_by(2).filter(|&column| cell(&row, Some(column)) != record.note) {
            login.field(cell(&row, Some(column - 1)), cell(&row, Some(column)));
        }
        login.text(record.issuer);
        login.add_named(&t!("format-entry-line", number = line), reader);
    }
    Ok(())
}
