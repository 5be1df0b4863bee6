//! The HTML exports of Aegis, Ente Auth and Stratum, and any other page with links or QR codes in it.
//!
//! The text beside a QR code lacks the period or the counter, so only the code is read.

use std::collections::HashSet;

use html_escape::decode_html_entities as unescape;

use super::login;
use super::reader::Reader;
use crate::formats::decoding::{Refusal, codes, is_yes};
use crate::formats::links::link_list;
use crate::formats::record::{Error, Record, first_of};
use crate::util::secret::SecretText;

/// The first element of a page, or of a part that was copied from one.
pub const ROOTS: [&str; 12] =
    ["html", "head", "meta", "body", "table", "tr", "div", "img", "a", "p", "span", "pre"];
const AEGIS_HEADINGS: [&str; 12] = [
    "Issuer", "Name", "Type", "QR Code", "UUID", "Note", "Favorite", "Algo", "Digits", "Secret", "Counter",
    "PIN",
];
/// In bytes. Most icons are smaller.
const SMALLEST_DRAWN_CODE: usize = 800;
const ENTE_ENTRY: &str = "class=\"otp-entry\"";

pub fn read(page: &str, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    reader.scanner.check_embedded_cost(page)?;
    let rows = || page.split("<tr").skip(1);
    let is_aegis = rows().next().is_some_and(|header| cells(header, "<th").eq(AEGIS_HEADINGS));
    let is_stratum = page.contains("<th>OTP Auth URI</th>");
    reader.batch.app =
        [(is_aegis, "Aegis"), (is_stratum, "Stratum"), (page.contains(ENTE_ENTRY), "Ente Auth")]
            .into_iter()
            .find_map(|(is_it, app)| is_it.then_some(app));
    let is_export = reader.batch.app.is_some();
    if is_export && !page.contains("</html>") {
        return Err(Refusal::Damaged);
    }
    reader.batch.is_partial |= !is_export;
    let mut seen = HashSet::new();
    for (number, row) in page.split("<tr").enumerate() {
        if reader.batch.is_overfull() {
            break;
        }
        // These only say where a long line may break.
        let unbroken = ["<wbr>", "<wbr/>", "<wbr />"]
            .iter()
            .fold(SecretText::from(row), |row, tag| row.expose().replace(tag, "").into());
        let written: Vec<_> = unbroken.expose().split('<').flat_map(links_in).collect();
        // Stratum's picture repeats its link.
        let scanned =
            if is_stratum && !written.is_empty() { Vec::new() } else { codes::scan_embedded(row).concat() };
        let (mut links, other): (Vec<_>, Vec<_>) =
            scanned.into_iter().partition(|it| link_list::holds_link(it.expose()));
        let cells: Vec<_> = cells(row, "<td").take(AEGIS_HEADINGS.len()).collect();
        let cell = |heading| {
            let column = if is_aegis { AEGIS_HEADINGS.iter().position(|it| *it == heading) } else { None };
            column.and_then(|column| cells.get(column)).map_or("", String::as_str)
        };
        let title = cells.first().map_or("", |first| first_of(first.lines()));
        let is_account = is_export && number > 0 && (row.contains("<img") || is_aegis && !cells.is_empty());
        if is_account && links.is_empty() && (written.is_empty() || !is_stratum) {
            reader.keep(title, &Record::default(), Err(Error::UnreadPicture));
        }
        reader.batch.other_codes.extend(other);
        let record = Record {
            note: cell("Note"),
            favourite: is_yes(cell("Favorite")),
            pin: cell("PIN"),
            ..Record::default()
        };
        links.extend(written);
        // An export may hold an account twice, but a page shows one link in several ways.
        for link in links
            .iter()
            .map(SecretText::expose)
            .filter(|link| seen.insert((is_export.then_some(number), link.to_string())))
        {
            if is_aegis && !link_list::is_transfer(link) {
                reader.keep(title, &record, login::linked(&record, link));
            } else {
                reader.add_link(title, link);
            }
        }
    }
    if reader.batch.is_empty() { read_drawings(page, reader) } else { Ok(()) }
}

/// The QR codes that a page draws itself.
fn read_drawings(page: &str, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let drawings = page.split_inclusive("</svg>").filter_map(|piece| Some(&piece[piece.find("<svg")?..]));
    for drawing in drawings.filter(|drawing| drawing.len() >= SMALLEST_DRAWN_CODE) {
        let codes = match reader.scanner.scan(drawing) {
            Err(Refusal::SvgNotDrawn) => continue,
            codes => codes?.concat(),
        };
        for code in codes {
            if link_list::holds_link(code.expose()) {
                reader.add_link("", code.expose());
            } else {
                reader.batch.other_codes.push(code);
            }
        }
    }
    Ok(())
}

/// In a tag's attributes, and in the text after it.
fn links_in(piece: &str) -> Vec<SecretText> {
    if !link_list::holds_link(piece) {
        return Vec::new();
    }
    let (tag, text) = piece.split_once('>').unwrap_or(("", piece));
    [tag, text]
        .into_iter()
        .flat_map(|part| link_list::in_prose(&unescape(part)).collect::<Vec<_>>())
        .collect()
}

/// The words in each cell of a row, with a line for each element inside it.
fn cells(row: &str, start: &'static str) -> impl Iterator<Item = String> {
    row.split(start).skip(1).map(|cell| {
        let cell = cell.split("</t").next().unwrap_or(cell);
        let texts = cell.split('<').filter_map(|piece| Some(unescape(piece.split_once('>')?.1)));
        texts.collect::<Vec<_>>().join("\n").trim().to_owned()
    })
}
