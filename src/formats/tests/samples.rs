//! The samples in `wild`, `reported` and `more-exports`, as people save and damage them. The command's tests read them as they are.

use proptest::prelude::*;
use serde_json::Value;

use crate::formats::{Batch, Refusal, Source, read};
use crate::testing::{data, seeded};

/// Their key derivation takes seconds without optimisation.
const SLOW: [&str; 3] = ["authy-gdpr", "otp-auth-ios", "otp-auth-1.2"];

#[derive(Clone)]
struct Sample {
    name: String,
    bytes: Vec<u8>,
    password: Option<String>,
    /// Each account's key and parameters.
    accounts: Vec<String>,
}

fn describe(account: &Value) -> String {
    ["kind", "secret", "algorithm", "digits", "period", "counter"]
        .map(|name| account[name].to_string())
        .join(" ")
}

fn samples() -> Vec<Sample> {
    let in_folder = |folder: &str| {
        let file = |name: &str| std::fs::read(data(folder).join(name)).unwrap();
        let sample = |case: &Value| {
            let mut accounts: Vec<_> = case["expect"]["accounts"].as_array()?.iter().map(describe).collect();
            accounts.sort();
            let name = case["file"].as_str()?.to_owned();
            Some(Sample {
                bytes: file(&name),
                name,
                password: case["password"].as_str().map(Into::into),
                accounts,
            })
        };
        let cases: Vec<Value> = serde_json::from_slice(&file("expected.json")).unwrap();
        cases.iter().filter_map(sample).collect::<Vec<_>>()
    };
    let mut samples = [in_folder("wild"), in_folder("more-exports"), in_folder("reported")].concat();
    samples.retain(|sample| !SLOW.iter().any(|slow| sample.name.starts_with(slow)));
    // The privacyIDEA app's is a picture, which is scanned before any reader sees it.
    samples.retain(|sample| sample.name != "pia-backup-a.png");
    assert_eq!(samples.len(), 78);
    samples
}

fn read_with(bytes: &[u8], password: Option<&str>) -> Result<Batch, Refusal> {
    read(Source { bytes, password: password.map(Into::into).as_ref(), ..Source::default() })
}

/// A table as a spreadsheet saves it with another separator.
fn separated_by(separator: u8, text: &str) -> String {
    if !text.contains(',') {
        return text.into();
    }
    let rows = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut table = csv::WriterBuilder::new().delimiter(separator).flexible(true).from_writer(Vec::new());
    rows.into_records().for_each(|row| table.write_record(&row.unwrap()).unwrap());
    String::from_utf8(table.into_inner().unwrap()).unwrap()
}

#[test]
fn text_reads_the_same_however_it_was_saved() {
    for Sample { name, bytes, password, accounts } in samples() {
        let Some(text) = String::from_utf8(bytes).ok().filter(|text| !text.contains('\0')) else { continue };
        let text = text.replace("\r\n", "\n");
        let mut variants: Vec<(_, Vec<u8>)> = vec![
            ("BOM", format!("\u{feff}{text}").into()),
            ("UTF-16", format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()),
            ("CRLF", text.replace('\n', "\r\n").into()),
            ("blank rows", format!("\n\n{}", text.replace('\n', "\n\n")).into()),
            ("title", format!("My accounts, 2026\n\n{text}").into()),
        ];
        // A drawing's own colours do not survive either.
        if !text.contains('\x1b') {
            variants.push(("fence", format!("Here it is:\n\n```json\n{text}\n```\n\nGood luck!\n").into()));
            variants.push((
                "colours",
                text.lines().flat_map(|it| ["\x1b[0;39m", it, "\x1b[0m\n"]).collect::<String>().into(),
            ));
        }
        if name.ends_with(".csv") {
            variants.push(("tabs", separated_by(b'\t', &text).into()));
            variants.push((
                "semicolons",
                format!("sep=;\nAccounts;;;\n;;;\n{};;;\n", separated_by(b';', &text).trim_end()).into(),
            ));
        }
        for (variant, bytes) in variants {
            let batch = read_with(&bytes, password.as_deref())
                .unwrap_or_else(|refusal| panic!("{name}, {variant}: {refusal:?}"));
            let credential = |account: &crate::account::Account| {
                let mut fields = serde_json::json!(account.credential.parameters());
                fields["kind"] = account.credential.kind_name().into();
                fields["secret"] = serde_json::json!(account.credential.secret());
                describe(&fields)
            };
            let mut found: Vec<_> = batch.accounts.iter().map(credential).collect();
            found.sort();
            assert_eq!((&found, &batch.skipped[..]), (&accounts, &[][..]), "{name}, {variant}");
        }
    }
}

#[test]
fn an_encrypted_sample_tells_a_missing_password_from_a_wrong_one() {
    for Sample { name, bytes, .. } in samples().into_iter().filter(|sample| sample.password.is_some()) {
        let expected = if name.contains("shared-key") {
            [Refusal::SharedKeyRequired, Refusal::WrongSharedKey]
        } else {
            [Refusal::PasswordRequired, Refusal::WrongPassword]
        };
        assert_eq!(
            [None, Some("wrong")].map(|password| read_with(&bytes, password).err()),
            expected.map(Some),
            "{name}"
        );
    }
}

/// One wrong password in 256 gets past a cipher's padding.
#[test]
fn no_wrong_password_gives_an_account() {
    for name in ["extension-1.json", "extension-2.json", "pskc-shared-key.pskcxml"] {
        let text =
            std::fs::read_to_string(data("more-exports").join(name)).unwrap().replace("ValueMAC", "Other");
        for number in 0..600 {
            let outcome = read_with(text.as_bytes(), Some(&format!("{number:032}")));
            assert!(outcome.is_err_and(Refusal::wants_password), "{name} {number}");
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_sample_that_is_cut_or_changed_gives_accounts_or_a_reason(
        sample: prop::sample::Index, at: prop::sample::Index, byte in 1..=255_u8, cut: bool,
    ) {
        static SAMPLES: std::sync::LazyLock<Vec<Sample>> = std::sync::LazyLock::new(samples);
        let Sample { name, mut bytes, password, accounts } = sample.get(&SAMPLES).clone();
        let at = at.index(bytes.len());
        if cut { bytes.truncate(at) } else { bytes[at] ^= byte }
        let Ok(batch) = read_with(&bytes, password.as_deref()) else { return Ok(()) };
        // A key that stood twice may now be two.
        let says_something = !batch.is_empty() || !batch.leftovers.is_empty();
assert!(says_something && batch.accounts.len() <= accounts.len() + 1, "{name}");
        // What has a checksum or a MAC gives no other key.
        if name.starts_with("qr-") || name.starts_with("pskc-p") || name.starts_with("pskc-s") {
            let is_known = |key: &str| accounts.iter().any(|account| account.contains(key));
            assert!(batch.accounts.iter().all(|it| is_known(it.credential.secret().unwrap().to_base32().expose())), "{name}");
        }
    }
}
