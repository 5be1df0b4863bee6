//! Comma-separated values, with any usual separator and a title above them.

use csv::{ReaderBuilder, StringRecord};

use super::Refusal;
use super::limits::{MOST_CELLS, MOST_TITLE_LINES};
use crate::util::text;

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
const LONGEST_HEADER: usize = 10_000;

pub struct Table<'a> {
    /// As [`plain_heading`] spells them.
    pub headings: Vec<String>,
    /// The headings as they are written.
    pub header: StringRecord,
    pub separator: u8,
    pub body: &'a str,
    /// How many lines come before the body.
    lines_above: usize,
}

/// The text as a table, with each of its first lines as the header and each separator.
pub fn candidates(text: &str) -> impl Iterator<Item = Table<'_>> {
    let mut rest = text;
    let lines = std::iter::from_fn(move || {
        let (line, below) = rest.split_once(['\n', '\r']).unwrap_or((rest, ""));
        (!std::mem::replace(&mut rest, below).is_empty()).then_some((line, below))
    });
    let filled = lines.filter(|(line, _)| line.contains(char::is_alphanumeric)).take(MOST_TITLE_LINES);
    // A title may name the site that the file is from.
    let is_row = |line: &str| {
        let cells = line.split([',', ';', '\t']).filter(|cell| !cell.is_empty());
        line.contains("://") && (line.contains('=') || cells.count() > 2)
    };
    filled.take_while(move |(line, _)| !is_row(line) && line.len() < LONGEST_HEADER).flat_map(
        move |(line, body)| {
            let lines_above = text[..text.len() - body.len()].matches('\n').count();
            SEPARATORS.into_iter().filter_map(move |separator| {
                let header = records(line, separator).next()?;
                Some(Table {
                    headings: header.iter().map(plain_heading).collect(),
                    header,
                    separator,
                    body,
                    lines_above,
                })
            })
        },
    )
}

/// In lower case, without spaces, punctuation or a unit in brackets.
pub fn plain_heading(heading: &str) -> String {
    let name = heading.chars().take(100).take_while(|&c| c != '(');
    name.filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The text as a table with no header, with each separator.
pub fn without_header(body: &str) -> impl Iterator<Item = Table<'_>> {
    SEPARATORS.into_iter().map(move |separator| Table {
        headings: Vec::new(),
        header: StringRecord::new(),
        separator,
        body,
        lines_above: 0,
    })
}

/// Whether the text breaks off inside a quoted cell, where the next line may start with anything.
pub fn ends_inside_cell(text: &str) -> bool {
    let mut is_inside = false;
    let mut before = b'\n';
    for byte in text.bytes() {
        is_inside ^=
            byte == b'"' && (is_inside || b"\n\r\"".contains(&before) || SEPARATORS.contains(&before));
        before = byte;
    }
    is_inside
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = StringRecord> {
    let reader = ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    reader.into_records().flatten()
}

impl Table<'_> {
    /// The positions of those of these headings that it has.
    pub fn columns(&self, names: &'static [&str]) -> impl Iterator<Item = usize> {
        names.iter().flat_map(move |name| {
            (0..self.headings.len()).filter(move |&column| self.headings[column] == *name)
        })
    }

    pub fn any_row(&self, test: impl Fn(&StringRecord) -> bool) -> bool {
        self.rows().is_ok_and(|rows| rows.flatten().any(|(_, row)| test(&row)))
    }

    /// Each row, with the number of its line.
    pub fn rows(&self) -> Result<impl Iterator<Item = Result<(usize, StringRecord), Refusal>>, Refusal> {
        if memchr::memchr_iter(self.separator, self.body.as_bytes()).count() > MOST_CELLS {
            return Err(Refusal::TooManyRecords);
        }
        let mut rows = records(self.body, self.separator).peekable();
        Ok(std::iter::from_fn(move || {
            let row = rows.next()?;
            let line = self.lines_above + row.position().map_or(0, |position| position.line() as usize);
            let start = row.position().map_or(0, |position| position.byte() as usize);
            // A quote that never closes takes in all the rows below, their keys and passwords too.
            let swallows_rest = rows.peek().is_none()
                && row.iter().next_back().is_some_and(|cell| {
                    cell.trim_end().contains(['\n', '\r'])
                        && self.body[start..].replace("\"\"", "\"").ends_with(cell)
                });
            Some(if swallows_rest { Err(Refusal::Malformed { line }) } else { Ok((line, row)) })
        }))
    }
}

pub fn cell(row: &StringRecord, column: Option<usize>) -> &str {
    text::trim(column.and_then(|column| row.get(column)).unwrap_or_default())
}
