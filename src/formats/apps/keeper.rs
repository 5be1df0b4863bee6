//! Keeper's JSON, and its CSV, which has no header.

use csv::StringRecord;

use super::login::Login;
use super::reader::{Format, Reader};
use crate::formats::decoding::Refusal;
use crate::formats::decoding::json::Json;
use crate::formats::decoding::table::{self, Table, cell};
use crate::formats::record::Record;

const APP: &str = "Keeper";
/// A key's label starts with one of these.
const KEY: [&str; 2] = ["TFC:Keeper", "$oneTimeCode"];
/// Folder, title, login, password, address, notes and shared folder. Pairs of label and value follow.
const FIXED_COLUMNS: usize = 7;

pub const JSON: Format<Json> = Format {
    app: APP,
    recognises: |json| {
        ["login", "custom_fields", "$type"].iter().any(|field| json["records"].lists(&["title", field]))
            || json["records"]
                .items()
                .any(|it| it["custom_fields"].fields().any(|(label, _)| is_key_label(label)))
            || json.has("shared_folders") && json["records"].is_list()
    },
    read,
};

fn add_field(label: &str, value: &str, login: &mut Login<'_>) {
    if is_key_label(label) {
        login.key(value)
    } else {
        login.field(label, value)
    };
}

fn is_key_label(label: &str) -> bool {
    KEY.iter().any(|start| label.starts_with(start))
}

fn read(json: &Json, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    for item in json["records"].items() {
        let folders =
            item["folders"].items().flat_map(|it| [it["shared_folder"].text(), it["folder"].text()]);
        let record = Record {
            issuer: item["title"].text(),
            name: item["login"].text(),
            tags: folders.flat_map(|path| path.split('\\')).collect(),
            addresses: vec![item["login_url"].text()],
            note: item["notes"].text(),
            ..Record::default()
        };
        let mut login = Login::new(&record);
        for (label, value) in item["custom_fields"].fields() {
            value.items().chain([value]).for_each(|value| add_field(label, value.text(), &mut login));
        }
        login.text(item["password"].text()).add_to(reader);
    }
    Ok(())
}

fn pairs(row: &StringRecord) -> impl Iterator<Item = (&str, &str)> {
    (FIXED_COLUMNS..row.len()).step_by(2).map(|column| (cell(row, Some(column)), cell(row, Some(column + 1))))
}

pub fn find_table(text: &str) -> Option<Table<'_>> {
    if !KEY.iter().any(|label| text.contains(label)) {
        return None;
    }
    table::without_header(text)
        .find(|table| table.any_row(|row| pairs(row).any(|(label, _)| is_key_label(label))))
}

pub fn read_table(table: &Table<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    reader.batch.app = Some(APP);
    for row in table.rows()? {
        let (line, row) = row?;
        reader.leftovers.look_at_row(table, &row, line);
        let [folder, issuer, name, password, address, note, shared] =
            std::array::from_fn::<_, FIXED_COLUMNS, _>(|column| cell(&row, Some(column)));
        let tags = [shared, folder].into_iter().flat_map(|path| path.split('\\')).collect();
        let record = Record { issuer, name, tags, addresses: vec![address], note, ..Record::default() };
        let mut login = Login::new(&record);
        pairs(&row).for_each(|(label, value)| add_field(label, value, &mut login));
        // In case a cell has slipped, and the pairs with it.
        for (label, _) in pairs(&row) {
            login.text(label);
        }
        login.text(password).text(shared).add_named(&t!("format-entry-line", number = line), reader);
    }
    Ok(())
}
