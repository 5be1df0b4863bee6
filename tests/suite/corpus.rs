//! Real exports and pictures from the folder that `COUNTERSIGN_CORPUS` names.

use std::path::{Path, PathBuf};

use data_encoding::BASE32_NOPAD;
use serde_json::Value;

use crate::home::{Home, Ran};

fn expected(folder: &str) -> (PathBuf, Value) {
    let folder = PathBuf::from(std::env::var_os("COUNTERSIGN_CORPUS").expect("COUNTERSIGN_CORPUS is set"))
        .join(folder);
    let expected = serde_json::from_slice(&std::fs::read(folder.join("expected.json")).unwrap()).unwrap();
    (folder.canonicalize().unwrap(), expected)
}

fn sorted(values: &Value, describe: impl Fn(&Value) -> String) -> Vec<String> {
    let mut descriptions: Vec<_> = values.as_array().into_iter().flatten().map(describe).collect();
    descriptions.sort();
    descriptions
}

/// The pictures in which nothing was found. A wrong text fails at once.
fn unread_pictures(folder: &str) -> (usize, Vec<String>) {
    let (home, (folder, expected)) = (Home::new(), expected(folder));
    let text = |text: &Value| text.as_str().unwrap().replace("\r\n", "\n");
    let mut unread = Vec::new();
    for (file, texts) in expected.as_object().unwrap() {
        let ran = home.run(&["scan", "--json", folder.join(file).to_str().unwrap()]);
        let (found, wanted) = (sorted(&serde_json::from_str(&ran.out).unwrap(), text), sorted(texts, text));
        if found.is_empty() && !wanted.is_empty() {
            unread.push(file.clone());
        } else {
            assert_eq!(found, wanted, "{file}");
        }
    }
    (expected.as_object().unwrap().len(), unread)
}

#[test]
#[ignore = "needs COUNTERSIGN_CORPUS"]
fn every_screenshot_is_read() {
    assert_eq!(unread_pictures("qr/screens"), (24, Vec::new()));
}

#[test]
#[ignore = "needs COUNTERSIGN_CORPUS"]
fn most_photos_are_read_and_none_wrongly() {
    let (total, unread) = unread_pictures("qr/photos");
    assert!(total == 90 && unread.len() <= 5, "{unread:?}");
}

#[test]
#[ignore = "needs COUNTERSIGN_CORPUS"]
fn exports_give_their_expected_accounts() {
    let (home, (folder, samples)) = (Home::new(), expected("imports"));
    let account = |account: &Value| {
        let fields = ["kind", "issuer", "name", "algorithm", "digits", "period", "counter", "pin"]
            .map(|name| &account[name]);
        format!(
            "{fields:?} {:?}",
            BASE32_NOPAD.decode(account["secret"].as_str().unwrap().as_bytes()).unwrap()
        )
    };
    let entry = |skipped: &Value| skipped["entry"].to_string();
    assert_eq!(samples.as_array().unwrap().len(), 69);
    for sample in samples.as_array().unwrap() {
        let file = folder.join(sample["file"].as_str().unwrap());
        let mut import = vec!["import", "--json", "--dry-run", "--reveal", file.to_str().unwrap()];
        if let Some(password) = sample["password"].as_str() {
            assert_ne!(home.run(&import).status, 0, "{file:?}");
            import.extend(["--import-password-file", "its-password"]);
            home.write("its-password", "not this one");
            home.run(&import).fails(3, "password is wrong");
            home.write("its-password", password);
        }
        let ran = home.run(&import);
        let report: Value = serde_json::from_str(&ran.out).unwrap();
        assert_eq!(
            sorted(&report["accounts"], account),
            sorted(&sample["accounts"], account),
            "{file:?} {ran:?}"
        );
        assert_eq!(ran.status, i32::from(report["accounts"][0].is_null()), "{file:?}");
        if sample["error"].is_string() {
            ran.fails(1, "Bitwarden account key");
            continue;
        }
        assert_eq!(sorted(&report["skipped"], entry), sorted(&sample["skipped"], entry), "{file:?}");
        for wanted in sample["skipped"].as_array().into_iter().flatten() {
            let reasons = report["skipped"].to_string().to_lowercase();
            assert!(reasons.contains(wanted["reason"].as_str().unwrap()), "{file:?} {reasons}");
        }
    }
}

#[test]
#[ignore = "needs COUNTERSIGN_CORPUS"]
fn files_from_the_wild_give_their_codes_or_their_message() {
    assert!(crate::cli::wild::check_folder(&expected("wild").0) >= 44);
}

/// Tries the extension on each page of a folder, in Chromium.
fn fill_pages(home: &Home, folder: &Path) -> Ran {
    let mut command = home.command("python3");
    command.arg(expected("sites/pages").0.with_file_name("run.py")).arg("--pages").arg(folder);
    command.args(["--extension", concat!(env!("CARGO_MANIFEST_DIR"), "/assets/extension")]);
    crate::home::finish(&mut command, b"")
}

#[test]
#[ignore = "needs COUNTERSIGN_CORPUS and Chromium"]
fn the_extension_tells_a_field_for_the_code_from_its_lookalikes() {
    let (folder, mut fields) = (tempfile::tempdir().unwrap(), serde_json::Map::new());
    for (line, number) in include_str!("../data/code-fields.txt").lines().zip(1..) {
        let Some((field, form)) = line.split_once(" <") else { continue };
        let name = format!("line-{number}.html");
        let page = format!("<!doctype html><meta charset=utf-8><form><{form}</form>");
        std::fs::write(folder.path().join(&name), page).unwrap();
        fields.insert(name, (field != "-").then_some(field).into());
    }
    let passed = format!("{} passed, 0 failed", fields.len());
    std::fs::write(folder.path().join("expected.json"), Value::from(fields).to_string()).unwrap();
    let ran = fill_pages(&Home::new(), folder.path());
    assert!(ran.out.contains(&passed), "{ran:?}");
}

#[test]
#[ignore = "needs COUNTERSIGN_CORPUS and Chromium"]
fn the_extension_writes_in_no_wrong_field_of_other_peoples_pages() {
    let ran = fill_pages(&Home::new(), &expected("sites/pages").0);
    // In these two the code goes after a password, which takes the user's click.
    let failed: Vec<_> = ran.out.lines().filter(|line| line.starts_with("FAIL")).collect();
    let is_left_alone = |line: &&str| {
        ["'held': 'hunter2', 'strays': []", "'held': '1234', 'strays': []"].iter().any(|it| line.contains(it))
    };
    assert!(failed.iter().all(is_left_alone) && ran.out.contains("49 passed"), "{ran:?}");
}
