//! Cutting JSON, XML, tables and lines into items with named fields.

use csv::StringRecord;

use super::Leftovers;
use crate::formats::decoding::json::Json;
use crate::formats::decoding::table::Table;
use crate::formats::decoding::xml::Element;
use crate::formats::record::first_of;
use crate::util::text;

/// An object with a list under one of these names holds items, and is none itself.
const COLLECTIONS: [&str; 14] = [
    "accounts",
    "vaults",
    "items",
    "db",
    "entries",
    "services",
    "records",
    "tokens",
    "elements",
    "data",
    "apps",
    "Authenticators",
    "AUTHENTIFIANT",
    "authenticator_tokens",
];

type Fields<'a> = Vec<(&'a str, &'a str)>;

impl Leftovers {
    pub fn look_at_lines(&mut self, text: &str) {
        self.cut.extend(super::look_alikes::cut_keys(text));
        for (number, line) in (1..).zip(text::lines(text)) {
            self.look_at(&[("", line)], Some(number));
        }
    }

    pub fn look_at_table(&mut self, table: &Table<'_>) {
        // The reader reports a table that cannot be read.
        for (line, row) in table.rows().into_iter().flatten().map_while(Result::ok) {
            self.look_at_row(table, &row, line);
        }
    }

    pub fn look_at_row(&mut self, table: &Table<'_>, row: &StringRecord, line: usize) {
        // With no header, the first cell is a title or a folder, and a label may stand before each value.
        let name = |column: usize| match column {
            _ if !table.header.is_empty() => table.header.get(column).unwrap_or_default(),
            0 | 1 => "title",
            _ => "",
        };
        let fields: Fields =
            row.iter().enumerate().map(|(column, cell)| (name(column), cell.trim())).collect();
        self.look_at(&fields, Some(line));
    }

    pub fn look_at_json(&mut self, json: &Json) {
        // An object with a title is one item. Any other top level holds them.
        self.look_inside(json, !json.has("title"));
    }

    fn look_inside(&mut self, json: &Json, is_collection: bool) {
        let holds_items = |(name, value): (&str, &Json)| {
            COLLECTIONS.contains(&name)
                && (value.is_list() || name != "data" && value.fields().next().is_some())
        };
        let mut fields = Fields::new();
        if json.is_list() {
            json.items().for_each(|item| self.look_inside(item, false));
        } else if is_collection || json.fields().any(holds_items) {
            for (name, value) in json.fields() {
                match value {
                    Json::Text(text) => fields.push((name, text.expose())),
                    _ => self.look_inside(value, holds_items((name, value))),
                }
            }
        } else {
            flatten("", json, &mut fields);
        }
        self.look_at(&fields, None);
    }

    /// A KeePass entry is an item, and so is any other element with text.
    pub fn look_at_xml(&mut self, element: &Element) {
        if element.name != "Entry" {
            self.look_at(&[(&element.name, &element.text)], None);
            return element.children.iter().for_each(|child| self.look_at_xml(child));
        }
        let mut fields: Fields =
            element.all("String").map(|it| (it.value("Key"), it.value("Value").trim())).collect();
        // Of earlier versions only the keys count, since their settings may be out of date.
        let earlier = element.all("History").flat_map(|it| it.all("Entry")).flat_map(|it| it.all("String"));
        fields.extend(
            earlier.map(|it| ("History", it.value("Value"))).filter(|(_, value)| !value.contains('\n')),
        );
        self.look_at(&fields, None);
    }
}

/// All the plain values in an item, its own first. A custom field's value goes under the field's label.
fn flatten<'a>(name: &'a str, json: &'a Json, fields: &mut Fields<'a>) {
    match json {
        Json::Null => {}
        Json::Text(text) => fields.push((name, text.expose())),
        Json::List(items) => items.iter().for_each(|item| flatten(name, item, fields)),
        Json::Map(_) if json.has("value") && !name.is_empty() => {
            let label =
                first_of(["label", "name", "title"].map(|it| json[it].text()).into_iter().chain([name]));
            let value = &json["value"];
            let values = value.fields().map(|(_, inner)| inner).chain([value]);
            fields.extend(values.map(|it| (label, it.text())));
            json.fields().filter(|(_, it)| it.is_list()).for_each(|(name, list)| flatten(name, list, fields));
        }
        Json::Map(_) => {
            let is_plain = |value: &Json| matches!(value, Json::Text(_));
            let plain = json.fields().filter(|it| is_plain(it.1));
            let nested = json.fields().filter(|it| !is_plain(it.1));
            plain.chain(nested).for_each(|(name, value)| flatten(name, value, fields));
        }
    }
}
