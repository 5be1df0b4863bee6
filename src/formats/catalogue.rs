//! The lists of formats, and telling one from another by its content.

use super::apps::{
    Format, Reader, Source, aegis, andotp, authy, backup, battlenet, bitwarden, cotp, cxf, dashlane, duo,
    enpass, ente, extension, extract_otp_secrets, freeotp, keepass, keeper, lastpass, onepassword, otp_auth,
    page, pam, proton, pskc, raivo, sheet, spreadsheet, steam, stratum, twofas, twofauth,
};
use super::decoding::archive::{self, Part};
use super::decoding::codes::{self, Scanner};
use super::decoding::json::Json;
use super::decoding::limits::{LONGEST_LINE_MIB, MOST_LINES, MOST_RECORDS, MOST_TITLE_LINES};
use super::decoding::tally::{Shape, Tally};
use super::decoding::xml::{self, Element};
use super::decoding::{Refusal, crypto, foreign, markdown, table};
use super::links::{key, link_list};
use super::record::{self, Batch, Error};
use crate::qr::Picture;
use crate::util::secret::SecretText;
use crate::util::text;

const MOST_FENCED_BLOCKS: usize = 100;

const BINARY: &[Format<[u8]>] =
    &[backup::FILE, keepass::FILE, freeotp::BACKUP, stratum::ENCRYPTED, otp_auth::FILE];
const XML: &[Format<Element>] = &[keepass::XML, pskc::XML, authy::ANDROID, battlenet::XML, freeotp::XML];
const JSON: &[Format<Json>] = &[
    aegis::JSON,
    twofas::JSON,
    twofauth::JSON,
    ente::ENCRYPTED,
    proton::PASS,
    bitwarden::JSON,
    enpass::JSON,
    keeper::JSON,
    dashlane::JSON,
    cxf::JSON,
    proton::AUTHENTICATOR,
    freeotp::PLUS,
    stratum::JSON,
    onepassword::JSON,
    steam::JSON,
    lastpass::JSON,
    cotp::JSON,
    cotp::LINKS,
    authy::IOS,
    extension::JSON,
    raivo::JSON,
    duo::JSON,
    andotp::JSON,
    authy::DESKTOP,
    extract_otp_secrets::JSON,
];

pub fn read(source: Source<'_>) -> Result<Batch, Refusal> {
    let mut reader = Reader::new(&source);
    let read = if archive::recognises(source.bytes) { read_archive } else { read_file };
    crypto::with_one_budget(|| read(source, &mut reader))?;
    let Reader { mut batch, icons, leftovers, .. } = reader;
    if batch.is_overfull() {
        return Err(Refusal::TooManyRecords);
    }
    if !batch.is_backup {
        for account in batch.accounts.iter_mut().filter(|account| !account.tags.is_empty()) {
            let tags = std::mem::take(&mut account.tags);
            record::add_tags(account, tags);
        }
    }
    leftovers.name_in(&mut batch);
    if batch.is_empty()
        && batch.leftovers.is_empty()
        && batch.other_codes.is_empty()
        && batch.inner_databases.is_empty()
    {
        return Err(Refusal::NoAccounts);
    }
    batch.remarks.extend((icons.left_out > 0).then(|| t!("format-icons-left-out", count = icons.left_out)));
    Ok(batch)
}

/// The texts of the QR codes in an SVG, a `data:` address or a terminal's drawing. `None` if it is none of these.
pub fn scan(bytes: &[u8]) -> Option<Result<Vec<SecretText>, Refusal>> {
    if let Some(refusal @ Refusal::Foreign("pdf" | "heic" | "avif" | "picture")) = foreign::refusal(bytes) {
        return Some(Err(refusal));
    }
    let codes = Scanner::default().scan(text::decode(bytes)?.expose());
    (codes != Ok(Vec::new())).then(|| Ok(codes?.concat()))
}

fn read_archive(source: Source<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    // All are measured before any is read.
    let mut tally = Tally::default();
    let measure = |part: &Part| match part.bytes.expose() {
        picture if Picture::is_picture(picture) => Ok(()),
        bytes => tally.add(shape_of(bytes), bytes),
    };
    let parts = archive::read(source.bytes, reader.password().ok(), measure)?;
    let (manifests, parts): (Vec<_>, Vec<_>) = parts.iter().partition(|part| part.name == steam::MANIFEST);
    let manifest = manifests.first().map(|part| part.bytes.expose());
    for Part { name, bytes } in &parts {
        let outcome = match bytes.expose() {
            picture if Picture::is_picture(picture) => Err(Refusal::PictureInArchive),
            inner if archive::recognises(inner) => Err(Refusal::Unknown),
            bytes => read_file(Source { bytes, name, manifest, ..Source::default() }, reader),
        };
        match outcome {
            Err(Refusal::Unknown | Refusal::Empty) if dashlane::OTHER_FILES.contains(&name.as_str()) => {}
            Err(refusal)
                if parts.len() > 1 && (!refusal.wants_password() || refusal == Refusal::MayNeedPassword) =>
            {
                reader.batch.skip(text::excerpt(name, 100), &refusal)
            }
            outcome => outcome?,
        }
    }
    if parts.is_empty() { Err(Refusal::Unknown) } else { Ok(()) }
}

fn read_file(source: Source<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    if let Some(outcome) = read_as_one_of(BINARY, source.bytes, reader) {
        return outcome;
    }
    if let Some(refusal) = foreign::refusal(source.bytes) {
        return Err(refusal);
    }
    // Last among the binary ones, since it has no signature.
    if andotp::may_be_encrypted(source.bytes) {
        return andotp::read_encrypted(source.bytes, reader);
    }
    let decoded = text::decode(source.bytes).ok_or(Refusal::NotUtf8)?;
    let text = decoded.expose();
    if steam::may_be_encrypted(text::trim(text), &source) {
        return steam::read_encrypted(text::trim(text), &source, reader);
    }
    read_text(text, reader)
}

/// `coloured` may have a terminal's escape sequences in it.
fn read_text(coloured: &str, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let mut parts = markdown::split_at_fences(coloured);
    // A fence further down may be in the note of a record.
    let has_fences = parts.next().filter(|above| above.len() < coloured.len()).is_some_and(|above| {
        let above = text::without_escapes(above);
        structure_in(text::trim(&above)).is_none() && !is_table(&above)
    });
    if has_fences && parts.nth(2 * MOST_FENCED_BLOCKS).is_none() {
        read_fenced(coloured, reader)
    } else {
        read_unfenced(&text::without_escapes(coloured), coloured, reader)
    }
}

fn read_fenced(text: &str, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let mut unread = Vec::new();
    for (index, coloured) in markdown::split_at_fences(text).enumerate() {
        let entry = || t!("format-entry-block", number = index.div_ceil(2));
        let part = &*text::without_escapes(coloured);
        if index % 2 == 0 {
            read_prose(part, reader);
            continue;
        }
        match read_unfenced(part, coloured, reader) {
            Err(refusal) if refusal.wants_password() => return Err(refusal),
            Err(refusal) => unread.push((entry(), refusal)),
            Ok(()) => {}
        }
    }
    match &unread[..] {
        [(_, refusal)] if reader.batch.is_empty() => return Err(*refusal),
        _ => unread.into_iter().for_each(|(entry, refusal)| reader.batch.skip(entry, &refusal)),
    }
    Ok(())
}

/// The words between fences. A link after `#` is commented out, as in a list.
fn read_prose(text: &str, reader: &mut Reader<'_>) {
    let lines: Vec<_> = text::lines(text).filter(|line| !line.starts_with('#')).collect();
    for link in link_list::in_prose(SecretText::from(lines.join("\n")).expose()) {
        reader.add_link("", link.expose());
    }
    reader.leftovers.look_at_lines(text);
    reader.batch.is_partial |= !text::trim(text).is_empty();
}

fn read_unfenced(text: &str, coloured: &str, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let trimmed = text::trim(text);
    if trimmed.starts_with("-----BEGIN PGP MESSAGE") {
        return Err(Refusal::Pgp);
    }
    if sheet::recognises(trimmed) {
        return sheet::read(trimmed, reader);
    }
    if onepassword::is_pif(trimmed) {
        return onepassword::read_pif(trimmed, reader);
    }
    // Picking the links out of a structured export would silently lose its other records.
    match structure_in(trimmed) {
        Some((Structure::Json, json)) => match Json::parse(json.as_bytes())? {
            Json::List(items) if items.is_empty() => Err(Refusal::NoAccounts),
            json => reader
                .looking(|it| it.look_at_json(&json), |reader| read_as_one_of(JSON, &json, reader))
                .unwrap_or(Err(Refusal::Unknown)),
        },
        Some((Structure::Xml, xml)) => {
            let root = Element::parse(xml)?;
            reader.leftovers.look_at_xml(&root);
            read_as_one_of(XML, &root, reader).unwrap_or(Err(Refusal::Unknown))
        }
        Some((Structure::Svg, svg)) => read_pictures(svg, reader).map(drop),
        _ if memchr::memmem::find_iter(text.as_bytes(), b"://").nth(4 * MOST_RECORDS).is_some() => {
            Err(Refusal::TooManyRecords)
        }
        Some((Structure::Page, page)) => {
            page::read(page, reader)?;
            reader.leftovers.look_at_lines(page);
            if reader.batch.app.is_none() && reader.batch.is_empty() && reader.batch.other_codes.is_empty() {
                return Err(Refusal::Foreign("page"));
            }
            Ok(())
        }
        None if text::lines(text).nth(MOST_LINES).is_some() => Err(Refusal::TooManyLines),
        None if text::lines(text).any(|line| line.len() > LONGEST_LINE_MIB << 20) => {
            Err(Refusal::LineTooLong)
        }
        None => read_lines(text, coloured, reader),
    }
}

fn read_lines(text: &str, coloured: &str, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    let trimmed = text::trim(text);
    if let Some(table) = keeper::find_table(trimmed) {
        return keeper::read_table(&table, reader);
    }
    if let Some(table) = authy::find_data_request(trimmed) {
        return authy::read_data_request(&table, reader);
    }
    let table = spreadsheet::find(trimmed);
    let is_users_oath = pam::is_users_oath(text) && (table.is_none() || text.contains("HOTP/"));
    if let Some(table) = enpass::find_table(trimmed, table.is_some()) {
        return enpass::read_table(&table, reader);
    }
    if let Some(table) = table.as_ref().filter(|table| !is_users_oath && !spreadsheet::may_be_title(table)) {
        return spreadsheet::read(table, reader);
    }
    if is_users_oath {
        pam::read_users_oath(text, reader);
    } else if pam::is_google_authenticator(text) {
        pam::read_google_authenticator(text, reader);
    } else if read_pictures(coloured, reader)? {
    } else if link_list::holds_link(text) {
        reader.looking(|it| it.look_at_lines(text), |reader| reader.batch.absorb(link_list::read(text)));
        return Ok(());
    } else if let Some(table) = table {
        return spreadsheet::read(&table, reader);
    } else if trimmed.is_empty() {
        return Err(Refusal::Empty);
    } else {
        let is_row_with_key = |line: &str| line.contains([',', ';', '\t']) && key::is_in(line);
        return Err(if text::lines(text).take(1000).any(is_row_with_key) {
            Refusal::NoKeyColumn
        } else {
            Refusal::Unknown
        });
    }
    reader.leftovers.look_at_lines(text);
    Ok(())
}

/// Reads the QR codes that are drawn in a text, and the links beside them. Returns whether it has a picture.
fn read_pictures(text: &str, reader: &mut Reader<'_>) -> Result<bool, Refusal> {
    // A link may carry its icon as a `data:` address.
    let is_icon = |line: &&str| codes::has_data_url(line) && link_list::starts_with_link(text::trim(line));
    let drawn =
        SecretText::from(text::lines(text).filter(|line| !is_icon(line)).collect::<Vec<_>>().join("\n"));
    let pictures = reader.scanner.scan(drawn.expose())?;
    if pictures.iter().all(Vec::is_empty) && (pictures.is_empty() || link_list::holds_link(text)) {
        return Ok(false);
    }
    if pictures.iter().all(Vec::is_empty) {
        return Err(Refusal::NoCode);
    }
    for (number, codes) in (1_usize..).zip(&pictures) {
        let entry = || t!("intake-entry-code", number = number);
        if codes.is_empty() {
            reader.batch.skip(entry(), &Error::UnreadPicture);
        }
        for code in codes {
            if link_list::holds_link(code.expose()) {
                link_list::read_link(text::trim(code.expose()), &entry, &mut reader.batch);
            } else {
                reader.batch.other_codes.push(code.clone());
            }
        }
    }
    let plain = text::without_escapes(text);
    let scanned = pictures.concat();
    // A tool that draws a code prints its link too, and perhaps recovery codes.
    for link in link_list::in_prose(&plain).filter(|link| !scanned.contains(link)) {
        reader.add_link("", link.expose());
    }
    reader.batch.is_partial |=
        !codes::has_data_url(text) && !text.contains("<svg") && plain.contains(char::is_alphanumeric);
    Ok(true)
}

fn is_table(text: &str) -> bool {
    table::ends_inside_cell(text)
        || spreadsheet::find(text).is_some_and(|table| !spreadsheet::may_be_title(&table))
}

fn read_as_one_of<I: ?Sized>(
    formats: &[Format<I>],
    input: &I,
    reader: &mut Reader<'_>,
) -> Option<Result<(), Refusal>> {
    let format = formats.iter().find(|format| (format.recognises)(input))?;
    reader.batch.app = Some(format.app);
    Some((format.read)(input, reader))
}

/// Judges by the start of a file, so that it can be measured before it is read.
fn shape_of(bytes: &[u8]) -> Shape {
    let start = text::decode_lossy(&bytes[..bytes.len().min(1 << 16)]);
    match structure_in(text::trim(start.expose())).map(|(structure, _)| structure) {
        Some(Structure::Json) => Shape::Json,
        Some(Structure::Xml | Structure::Svg | Structure::Page) => Shape::Xml,
        None => Shape::Lines,
    }
}

enum Structure {
    Json,
    Xml,
    Svg,
    Page,
}

/// The JSON or markup in a text, from where it starts.
fn structure_in(text: &str) -> Option<(Structure, &str)> {
    let mut rest = text;
    for _ in 0..MOST_TITLE_LINES {
        // A table's row may start with a tag, but the table does not end in one.
        let is_whole = |it: &Structure| {
            !matches!(it, Structure::Page) || rest.len() == text.len() || text.ends_with('>')
        };
        if let Some(structure) = structure_at(rest).filter(is_whole) {
            return Some((structure, rest));
        }
        let (title, below) = rest.split_once(['\n', '\r'])?;
        // In a table or a list, a later line may start with anything.
        let above = &text[..text.len() - below.len()];
        if link_list::holds_link(title)
            || key::is_in(title)
            || codes::has_data_url(title)
            || table::ends_inside_cell(above)
        {
            return None;
        }
        rest = below.trim_start();
    }
    None
}

fn structure_at(text: &str) -> Option<Structure> {
    let (first, rest) = text.split_at_checked(1)?;
    let goes_on_with = |starts: &[char]| rest.trim_start().starts_with(starts) || rest.trim().is_empty();
    match first {
        "{" => goes_on_with(&['"', '}']).then_some(Structure::Json),
        "[" => goes_on_with(&['{', '[', '"', ']']).then_some(Structure::Json),
        "<" => match xml::root_name(text).unwrap_or_default().as_str() {
            "svg" => Some(Structure::Svg),
            root if page::ROOTS.contains(&root) => Some(Structure::Page),
            "keepassfile" | "map" | "keycontainer" => Some(Structure::Xml),
            _ if rest.get(..13).is_some_and(|it| it.eq_ignore_ascii_case("!doctype html")) => {
                Some(Structure::Page)
            }
            _ => rest.starts_with("?xml").then_some(Structure::Xml),
        },
        _ => None,
    }
}
