//! A page to print: each account's QR code, key, note and recovery codes. It is one HTML file with no scripts and no outside parts.

use std::fmt::Write;

use data_encoding::BASE64;
use quick_xml::escape::{escape, unescape};

use super::reader::Reader;
use crate::account::Account;
use crate::formats::decoding::Refusal;
use crate::formats::links::{key, link_list, otpauth};
use crate::qr::Modules;
use crate::util::secret::{Secret, SecretText};
use crate::util::text;

const START: &str = "<!DOCTYPE html>\n<html data-countersign-sheet>";
const LINK_ATTRIBUTE: &str = "data-link=\"";
const DOUBT_ATTRIBUTE: &str = " data-doubt=\"";
const STYLE: &str = "body{font:11pt/1.4 system-ui,sans-serif;color:#000;background:#fff;max-width:190mm;margin:10mm auto}\
    h1{font-size:18pt;margin:0}h2{font-size:13pt;margin:0}h3{font-size:10pt;margin:2mm 0 0}\
    p{margin:1mm 0;overflow-wrap:anywhere}\
    section{display:flex;gap:6mm;align-items:center;padding:4mm 0;border-top:1px solid #999;break-inside:avoid}\
    header{margin-bottom:5mm}img{width:42mm;flex:none;image-rendering:pixelated}code{font-size:12pt}small{color:#444}\
pre{font-size:10pt;margin:2mm 0 0;white-space:pre-wrap;overflow-wrap:anywhere}";
/// In characters, of the issuer and of the name in a QR code. The page has them whole.
const LONGEST_LABEL: usize = 50;
/// In bytes, as much as a QR code holds.
const LONGEST_LINK: usize = 2331;

pub fn write(accounts: &[&Account], date: &str) -> Secret {
    let title = t!("sheet-title");
    let hint = t!("sheet-hint", count = accounts.len(), date = date);
    let mut page = format!(
        "{START}\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>{STYLE}</style>\n\
         <header><h1>{title}</h1><p>{hint}</p></header>\n"
    );
    for account in accounts {
        let Some((link, secret)) =
            otpauth::write_with_extras(account).zip(account.credential.portable_secret())
        else {
            continue;
        };
        let picture = link_for_qr_code(account)
            .and_then(|link| Modules::new(&link).ok())
            .map(|modules| BASE64.encode(modules.to_png().expose()));
        let picture = picture.map(|png| format!("<img alt=\"\" src=\"data:image/png;base64,{png}\">"));
        let typed =
            if account.credential.kind_name() == "motp" { secret.to_hex() } else { secret.to_base32() };
        let doubt = account.doubt.as_ref().map(|doubt| format!(" · {doubt}"));
        let stored_doubt = account.doubt.as_ref().and_then(|doubt| serde_json::to_string(doubt).ok());
        let stored_doubt = stored_doubt.map(|json| format!("{DOUBT_ATTRIBUTE}{}\"", escape(json)));
        let mut notes = String::new();
        if !account.note.is_empty() {
            notes += &format!("<pre>{}</pre>", escape(account.note.expose()));
        }
        if !account.recovery_codes.is_empty() {
            let codes = account.recovery_codes.to_lines();
            notes += &format!("<h3>{}</h3><pre>{}</pre>", t!("recovery-codes"), escape(codes.expose()));
        }
        let _ = writeln!(
            page,
            "<section {LINK_ATTRIBUTE}{}\"{}>{}<div><h2>{}</h2><p>{}</p><p><code>{}</code></p><p><small>{}</small></p>{}</div></section>",
            escape(link.expose()),
            stored_doubt.unwrap_or_default(),
            picture.unwrap_or_default(),
            escape(account.title()),
            escape(account.subtitle()),
            key::in_groups(&typed).expose(),
            escape(account.credential.summary() + &doubt.unwrap_or_default()),
            notes,
        );
    }
    (page + "</html>\n").into_bytes().into()
}

pub fn has_qr_code(account: &Account) -> bool {
    link_for_qr_code(account).is_some()
}

fn link_for_qr_code(account: &Account) -> Option<SecretText> {
    let [issuer, name] = [&account.issuer, &account.name].map(|label| text::excerpt(label, LONGEST_LABEL));
    let short = Account { issuer, name, ..Account::unnamed(account.id, account.credential.clone()) };
    otpauth::write(&short).filter(|link| link.expose().len() <= LONGEST_LINK)
}

pub fn recognises(text: &str) -> bool {
    text.starts_with("<!DOCTYPE html>")
        && text.split('>').nth(1).is_some_and(|tag| tag.contains("data-countersign-sheet"))
}

pub fn read(page: &str, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    reader.batch.app = Some("Countersign");
    for rest in page.split(LINK_ATTRIBUTE).skip(1) {
        if reader.batch.is_overfull() {
            break;
        }
        let (link, rest) = rest.split_once('"').ok_or(Refusal::Damaged)?;
        let mut batch = link_list::read(link);
        let json = rest.strip_prefix(DOUBT_ATTRIBUTE).and_then(|rest| unescape(rest.split_once('"')?.0).ok());
        if let Some((account, json)) = batch.accounts.first_mut().zip(json) {
            account.doubt = serde_json::from_str(&json).ok();
        }
        reader.batch.absorb(batch);
    }
    if page.ends_with("</html>") { Ok(()) } else { Err(Refusal::Damaged) }
}
