//! Recovery codes and tags.

use serde_json::json;

use super::sharing::{CONFLICT, carry, two_computers};
use crate::home::Home;

const FILE: &str =
    "\u{feff}Codes for ann, customer 99887766554\r\n\r\n1. 1111 2222\t3. 5555 6666\r\n2. 3333 4444\r\n";

fn with_codes() -> Home {
    let home = Home::with_vault();
    home.add("Forge");
    home.write("codes.txt", FILE);
    let ran = home.run(&["recovery-codes", "forge", "--add-file", "codes.txt"]);
    assert!(
        ran.err.contains("Line 1") && !ran.err.contains("9988") && !ran.out.contains("1111"),
        "{}",
        ran.err
    );
    home
}

#[test]
fn they_are_handed_out_once_each_and_only_with_the_password() {
    let home = with_codes();
    assert_eq!(home.json(&["recovery-codes", "forge"]), json!({ "left": 3, "used": 0 }));
    assert!(!home.json(&["show", "forge"]).to_string().contains("1111"));
    home.run_without_password(&["recovery-codes", "forge", "--take"]).fails(3, "password");
    assert_eq!(home.json(&["recovery-codes", "forge", "--take"]), json!({ "code": "1111 2222", "left": 2 }));
    let ran = home.run(&["recovery-codes", "forge", "--take"]);
    assert!(ran.err.contains("Only 1 recovery code is left") && ran.ok() == "5555 6666");
    home.run(&["recovery-codes", "forge", "--take"]).ok();
    home.run(&["recovery-codes", "forge", "--take"]).fails(1, "All recovery codes are used");
    assert_eq!(home.json(&["history", "forge"]), json!([]));
}

#[test]
fn a_used_code_stays_used_after_new_codes_an_earlier_version_and_a_backup() {
    let home = with_codes();
    home.write("new.txt", "aaaa-1111\nbbbb-2222");
    home.run(&[
        "export",
        "--format",
        "countersign",
        "--output",
        "before.countersign",
        "--export-password-file",
        "password",
    ])
    .ok();
    home.run(&["recovery-codes", "forge", "--take"]).ok();
    home.run(&["recovery-codes", "forge", "--add-file", "new.txt", "--replace"]).ok();
    assert_eq!(home.run(&["recovery-codes", "forge", "--reveal"]).ok(), "aaaa-1111\nbbbb-2222");
    home.run(&["history", "forge", "--restore", "1"]).ok();
    assert_eq!(home.json(&["recovery-codes", "forge"]), json!({ "left": 2, "used": 1 }));

    home.run(&["remove", "forge"]).ok();
    home.run(&["purge", "--all", "--yes"]).ok();
    home.run(&["import", "before.countersign", "--import-password-file", "password"]).ok();
    assert_eq!(home.run(&["recovery-codes", "forge", "--take"]).ok(), "5555 6666");
}

#[test]
fn a_code_that_is_used_on_one_computer_is_used_on_the_other() {
    let [one, other] = two_computers();
    one.add("Forge");
    one.write("codes.txt", FILE);
    one.run(&["recovery-codes", "forge", "--add-file", "codes.txt"]).ok();
    carry(&one, &other, CONFLICT);
    other.run(&["edit", "forge", "--name", "renamed"]).ok();
    one.run(&["recovery-codes", "forge", "--take"]).ok();
    carry(&one, &other, CONFLICT);
    assert_eq!(other.run(&["recovery-codes", "renamed", "--take"]).ok(), "5555 6666");
    assert_eq!(other.json(&["list", "--trash"]), json!([]));
}

#[test]
fn they_go_into_other_apps_notes_and_come_back_or_are_named_as_left_out() {
    let home = with_codes();
    home.set_note("forge", "Ask Bo");
    home.run(&["recovery-codes", "forge", "--take"]).ok();
    for format in ["aegis-plain", "otpauth", "sheet"] {
        home.run(&["export", "--output", format, "--format", format, "--plaintext"]).ok();
        let other = Home::with_vault();
        other.run(&["import", home.path(format).to_str().unwrap()]).ok();
        let account = other.json(&["show", "forge", "--reveal"]);
        assert_eq!(account["note"], "Ask Bo", "{format}");
        assert_eq!(account["recovery_codes"], json!([{ "code": "5555 6666" }, { "code": "3333 4444" }]));
    }
    assert!(std::fs::read_to_string(home.path("sheet")).unwrap().contains("1111 2222  (used)\n5555 6666"));
    let ran = home.run(&["export", "--output", "out", "--for", "2fas", "--plaintext"]);
    assert!(ran.err.contains("without its recovery codes"), "{}", ran.err);
}

#[test]
fn codes_move_out_of_a_note_and_their_file_is_no_import() {
    let home = Home::with_vault();
    home.add("Forge");
    let codes = "a1b2c-3d4e5\n1a2b3-c4d5e\nf1e2d-3c4b5\n0a9b8-c7d6e";
    home.write("codes.txt", codes);
    home.run(&["import", "codes.txt"]).fails(1, "recovery codes");
    home.set_note("forge", &format!("Ask Bo\n{codes}"));
    assert_eq!(home.json(&["recovery-codes", "forge", "--from-note"]), json!({ "left": 4, "used": 0 }));
    assert_eq!(home.json(&["show", "forge", "--reveal"])["note"], "Ask Bo");
}

#[test]
fn a_one_time_code_is_not_taken_for_a_key() {
    let home = Home::with_vault();
    for code in ["234567", "081 804"] {
        home.run(&["add", code, "--issuer", "Forge", "--force"]).fails(1, "one-time code");
    }
}

#[test]
fn tags_are_renamed_joined_and_removed_everywhere() {
    let home = Home::with_vault();
    for (issuer, tags) in [("Bank", "Money,work"), ("Forge", "Work"), ("Shop", "Money")] {
        home.add(issuer);
        home.run(&["edit", issuer, "--tags", tags]).ok();
    }
    let tag = |name, count| json!({ "name": name, "count": count });
    assert_eq!(home.json(&["tag", "rename", "WORK", "Work"]), json!([tag("Money", 2), tag("Work", 2)]));
    assert_eq!(home.json(&["tag", "rename", "work", "Money"]), json!([tag("Money", 3)]));
    home.run(&["tag", "rename", "Money", " "]).fails(1, "needs a name");
    home.run(&["tag", "remove", "Work"]).fails(1, "No account has");
    home.run(&["tag", "remove", "money"]).ok();
    assert_eq!(home.json(&["tag", "list"]), json!([]));
}

#[test]
fn an_earlier_note_comes_back_without_taking_the_codes_away() {
    let home = Home::with_vault();
    home.add("Forge");
    home.set_note("forge", "first");
    home.set_note("forge", "second");
    home.write("codes.txt", FILE);
    home.run(&["recovery-codes", "forge", "--add-file", "codes.txt"]).ok();
    home.run(&["history", "forge", "--restore", "1"]).ok();
    assert_eq!(home.notes("forge")[0], "first");
    assert_eq!(home.json(&["recovery-codes", "forge"])["left"], 3);
}

#[test]
fn an_old_export_does_not_put_them_back_into_the_note() {
    let home = Home::with_vault();
    home.add("Forge");
    home.set_note("forge", "ab12-cd34\nef56-gh78");
    home.run(&["export", "--for", "aegis", "--plaintext", "--output", "before.json"]).ok();
    home.run(&["recovery-codes", "forge", "--from-note"]).ok();
    home.run(&["import", "before.json"]).ok();
    assert!(!home.json(&["show", "forge", "--reveal"])["note"].to_string().contains("ab12"));
}

#[test]
fn they_are_not_taken_for_a_key() {
    let codes = b"k3xq7mzp\nr5tw2nbd\nh7cv4jks\nm2zp6qxa\nw4nd3fgy\nb6ks5trc\n";
    Home::with_vault().run_with_input(&["add", "-", "--issuer", "Site"], codes).fails(1, "recovery codes");
}
