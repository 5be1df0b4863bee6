//! Only erasing destroys, and a counter belongs to its key.

use std::fs;

use serde_json::json;

use super::sharing::{CONFLICT, SHARED, carry, two_computers};
use crate::home::{Home, RFC_CODES, RFC_KEY};

fn add_counting(home: &Home, issuer: &str) {
    home.run(&["add", RFC_KEY, "--kind", "hotp", "--issuer", issuer]).ok();
}

#[test]
fn a_replaced_pin_note_or_parameter_is_listed_brought_back_and_erased() {
    let home = Home::with_vault();
    home.write("pin", "1234");
    home.run(&["add", "e3152afee62599c8", "--kind", "motp", "--issuer", "Old", "--pin-file", "pin"]).ok();
    home.set_note("old", "recovery codes");
    assert_eq!(home.json(&["history", "old"]), json!([]));
    home.write("pin", "9999");
    home.run(&["edit", "old", "--pin-file", "pin"]).ok();
    home.set_note("old", "");
    home.run(&["remove", "old"]).ok();

    let plain = home.run(&["history", "old"]).ok() + &home.json(&["history", "old"]).to_string();
    assert!(
        !plain.contains("recovery") && !plain.contains("\"pin\"") && !plain.contains("secret"),
        "{plain}"
    );
    let versions = home.json(&["history", "old", "--reveal"]);
    let parts = |at: usize| json!([versions[at]["number"], versions[at]["pin"], versions[at]["note"]]);
    assert_eq!(
        [parts(0), parts(1)],
        [json!([2, "9999", "recovery codes"]), json!([1, "1234", "recovery codes"])]
    );

    home.run(&["restore", "old"]).ok();
    home.run(&["history", "old", "--restore", "3"]).fails(1, "no version 3");
    home.run(&["history", "old", "--restore", "1"]).ok();
    // Aegis's vector for this key and PIN.
    assert_eq!(home.run(&["code", "old", "--at", "165892298"]).ok(), "e7d8b6");
    assert_eq!(home.notes("old"), ["recovery codes", "", "recovery codes"]);
    home.run(&["history", "old", "--erase"]).fails(1, "--yes");
    home.run(&["history", "old", "--erase", "--yes"]).ok();
    assert_eq!(home.notes("old"), ["recovery codes"]);
}

#[test]
fn the_note_of_a_duplicate_fills_an_empty_one_or_becomes_a_version() {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--issuer", "Bank"]).ok();
    for (note, said) in [("first", "Its note will be added"), ("second", "another note")] {
        home.write("old.csv", format!("issuer,name,secret,notes\nBank,,{RFC_KEY},{note}\n"));
        assert!(home.run(&["import", "old.csv"]).err.contains(said));
    }
    assert_eq!(home.notes("bank"), ["first", "second"]);
    assert!(!home.run(&["import", "old.csv"]).err.contains("another note"));
}

#[test]
fn nobody_is_told_to_delete_a_file_that_holds_more() {
    let home = Home::with_vault();
    for rest in ["x".repeat(50_001), "\nShop,,not-a-key-18,".into()] {
        home.write("old.csv", format!("issuer,name,secret,notes\nBank,,{RFC_KEY},{rest}\n"));
        let said = home.run(&["import", "old.csv"]).err;
        assert!(said.contains("was not imported") && !said.contains("Delete"), "{said}");
    }
}

#[test]
fn a_backup_brings_back_a_note_that_was_overwritten_and_erased() {
    let home = Home::with_vault();
    home.add("Bank");
    home.set_note("bank", "recovery codes");
    let backup = home.backup(0);
    home.set_note("bank", "");
    home.run(&["history", "bank", "--erase", "--yes"]).ok();
    assert_eq!(home.json(&["vault", "restore", &backup])["versions"], 1);
    assert_eq!(home.notes("bank"), ["recovery codes"]);
}

#[test]
fn an_account_that_both_vaults_hold_survives_their_merge() {
    let (ours, theirs) = (Home::with_vault(), Home::with_vault());
    let merge = || ours.run(&["vault", "merge", theirs.vault().to_str().unwrap()]).ok();
    theirs.add("Bank");
    merge();
    theirs.run(&["remove", "bank"]).ok();
    theirs.run(&["purge", "--all", "--yes"]).ok();
    theirs.add("Bank");
    merge();
    assert_eq!(ours.issuers(), ["Bank"]);
}

#[test]
fn a_counter_outlives_erasing_and_an_import_of_a_backup() {
    let home = Home::with_vault();
    add_counting(&home, "VPN");
    let backup = home.backup(0);
    home.run(&["code", "vpn"]).ok();
    home.run(&["remove", "vpn"]).ok();
    home.run(&["purge", "--all", "--yes"]).ok();
    home.run(&["import", &backup, "--import-password-file", "password"]).ok();
    assert_eq!(home.run(&["code", "vpn"]).ok(), RFC_CODES[1]);
    home.run(&["edit", "vpn", "--counter", "0"]).ok();
    assert_eq!(home.run(&["code", "vpn"]).ok(), RFC_CODES[0]);
}

#[test]
fn twins_share_a_counter_however_they_came() {
    let [desk, laptop] = two_computers();
    add_counting(&laptop, "Laptop");
    assert_eq!(desk.run(&["code", "vpn"]).ok(), RFC_CODES[0]);
    carry(&laptop, &desk, SHARED);
    assert_eq!(desk.run(&["code", "laptop"]).ok(), RFC_CODES[1]);
    add_counting(&desk, "Work");
    assert_eq!(desk.run(&["code", "work"]).ok(), RFC_CODES[2]);

    let other = Home::with_vault();
    add_counting(&other, "Other");
    other.run(&["vault", "merge", desk.path(SHARED).to_str().unwrap()]).ok();
    assert_eq!((other.issuers().len(), &*other.run(&["code", "other"]).ok()), (1, RFC_CODES[3]));
}

#[test]
fn restoring_an_export_that_was_imported_doubles_nothing() {
    let (old, home) = (Home::with_vault(), Home::with_vault());
    add_counting(&old, "VPN");
    old.run(&["export", "--format", "countersign", "--output", home.path("export").to_str().unwrap()]).ok();
    home.run(&["import", "export", "--import-password-file", "password"]).ok();
    home.run(&["code", "vpn"]).ok();
    home.run(&["vault", "restore", "export"]).ok();
    assert_eq!((home.issuers().len(), &*home.run(&["code", "vpn"]).ok()), (1, RFC_CODES[1]));
}

#[test]
fn changes_on_both_computers_do_not_multiply_the_vault() {
    let [desk, laptop] = two_computers();
    desk.set_note("vpn", &"n".repeat(30_000));
    carry(&desk, &laptop, SHARED);
    desk.run(&["code", "vpn"]).ok();
    laptop.run(&["code", "vpn"]).ok();
    carry(&laptop, &desk, SHARED);
    desk.run(&["list"]).ok();
    assert!(fs::metadata(desk.path(SHARED)).unwrap().len() < 33_000);
}

#[test]
fn merged_copies_and_the_backups_of_a_place_that_was_left_age_out() {
    let [desk, laptop] = two_computers();
    let files = |pattern: &str| desk.tool("find", &[".local/state", "-path", pattern]).lines().count();
    laptop.run(&["code", "vpn"]).ok();
    carry(&laptop, &desk, CONFLICT);
    desk.run(&["list"]).ok();
    assert_eq!(files("*/merged/*.vault"), 1);
    (0..12).for_each(|_| drop(desk.run(&["code", "vpn"]).ok()));
    let backups = desk.json(&["vault", "backups"]).as_array().unwrap().len();
    // Where the hour has just turned, a backup stays for that, and its merged copy with it.
    assert!(files("*.vault") <= backups + (backups - 10), "{backups}");
}

#[test]
fn a_counter_that_is_lowered_here_stands_against_a_rename_there_and_against_a_backup() {
    let [desk, laptop] = two_computers();
    desk.run(&["edit", "vpn", "--counter", "500"]).ok();
    let backup = desk.backup(0);
    carry(&desk, &laptop, SHARED);
    desk.run(&["edit", "vpn", "--counter", "2"]).ok();
    laptop.run(&["edit", "vpn", "--name", "office"]).ok();
    let renamed = fs::read(laptop.path(SHARED)).unwrap();
    carry(&desk, &laptop, CONFLICT);
    desk.write(CONFLICT, renamed);
    desk.run(&["vault", "restore", &backup]).ok();
    assert_eq!([desk, laptop].map(|home| home.run(&["code", "office"]).ok()), [RFC_CODES[2]; 2]);
}
