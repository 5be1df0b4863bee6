//! Homes that are rolled back or renamed, files that move or are displaced, and settings that go wrong.

use std::fs;

use super::sharing::{CONFLICT, SHARED, carry, merge_what_waits, two_computers};
use crate::home::{Home, RFC_CODES, RFC_KEY};

const SETTINGS: &str = ".config/countersign/settings.toml";

/// Does `meanwhile`, leaves the file as it then is in `cloud`, and puts the home back in place as it was before.
fn roll_back(home: &Home, meanwhile: &[&[&str]]) {
    home.tool("sh", &["-c", "mkdir before && cp -a .local Sync before"]);
    meanwhile.iter().for_each(|command| drop(home.run(command).ok()));
    home.tool("sh", &["-c", "cp Sync/* cloud && rm -r .local/state/countersign/backups && cp -a before/. ."]);
}

#[test]
fn a_note_written_in_a_rolled_back_home_is_kept() {
    let (code, erase): (&[&[&str]], &[&[&str]]) =
        (&[&["code", "vpn"], &["code", "vpn"]], &[&["remove", "vpn"], &["purge", "--all", "--yes"]]);
    for meanwhile in [code, erase] {
        let [desk, _] = two_computers();
        roll_back(&desk, meanwhile);
        desk.set_note("vpn", "recovery codes");
        desk.tool("cp", &["cloud", CONFLICT]);
        assert_eq!(desk.notes("vpn"), ["recovery codes"]);
    }
}

#[test]
fn a_counter_advanced_in_a_rolled_back_home_does_not_fall() {
    let [desk, _] = two_computers();
    roll_back(
        &desk,
        &[&["edit", "vpn", "--tag", "x"], &["edit", "vpn", "--tag", "y"], &["edit", "vpn", "--tag", "z"]],
    );
    desk.run(&["code", "vpn"]).ok();
    desk.tool("cp", &["cloud", SHARED]);
    assert_eq!(desk.run(&["code", "vpn"]).ok(), RFC_CODES[1]);
}

#[test]
fn an_older_file_that_returns_after_another_vault_is_brought_up_to_date() {
    let ([desk, laptop], intruder) = (two_computers(), Home::with_vault());
    desk.add("Bank");
    desk.run(&["code", "vpn"]).ok();
    desk.write(SHARED, fs::read(intruder.vault()).unwrap());
    desk.add("Meanwhile");
    carry(&laptop, &desk, SHARED);
    assert_eq!(desk.run(&["code", "vpn"]).ok(), RFC_CODES[1]);
    merge_what_waits(&desk, &[]).ok();
    assert_eq!(desk.issuers(), ["Bank", "Meanwhile", "VPN"]);
}

#[test]
fn the_real_vault_is_named_when_it_comes_as_a_conflict_copy_of_a_new_one() {
    let ([real, _], new) = (two_computers(), Home::with_vault());
    new.run(&["vault", "move", "Sync/"]).ok();
    carry(&real, &new, CONFLICT);
    assert!(new.run(&["list"]).err.contains("sync-conflict"));
    new.run(&["vault", "merge", CONFLICT]).ok();
    assert_eq!((new.issuers(), new.run(&["list"]).err), (vec!["VPN".into()], String::new()));
}

#[test]
fn onedrives_and_iclouds_conflict_copies_are_merged_and_left() {
    let [desk, laptop] = two_computers();
    for (issuer, name) in [("One", "Sync/vault-LAPTOP.countersign"), ("Two", "Sync/vault 2.countersign")] {
        laptop.add(issuer);
        carry(&laptop, &desk, name);
        assert!(desk.run(&["list"]).err.contains(&format!("{issuer} was added")) && desk.path(name).exists());
    }
    assert_eq!((desk.issuers().len(), desk.run(&["list"]).err), (3, String::new()));
}

#[test]
fn backups_are_found_in_a_home_that_has_a_new_name() {
    for ruin in [": >", "rm"] {
        let (old, new) = (Home::with_vault(), Home::new());
        old.add("Bank");
        fs::rename(old.path(".local"), new.path(".local")).unwrap();
        new.tool("sh", &["-c", &format!("{ruin} .local/share/countersign/vault.countersign")]);
        new.run(&["list"]).fails(1, "vault restore");
        new.run(&["vault", "restore", "2"]).ok();
        assert_eq!(new.issuers(), ["Bank"]);
        assert!(new.json(&["vault", "backups"]).as_array().unwrap().len() > 2);
    }
}

#[test]
fn a_lost_link_is_rebuilt_from_the_newest_backup_of_any_path() {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--kind", "hotp", "--issuer", "VPN"]).ok();
    let usual = home.vault().display().to_string();
    home.tool("sh", &["-c", r#"mkdir Sync && mv "$0" Sync && ln -s "$PWD"/Sync/* "$0""#, &usual]);
    home.add("Bank");
    home.run(&["code", "vpn"]).ok();
    fs::remove_file(&usual).unwrap();
    assert!(home.run(&["vault", "restore"]).err.contains(SHARED));
    assert_eq!((home.issuers().len(), &*home.run(&["code", "vpn"]).ok()), (2, RFC_CODES[1]));
}

#[test]
fn a_slip_in_the_settings_keeps_the_offset_and_is_said() {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--issuer", "Bank", "--period", "86400"]).ok();
    home.run(&["clock", "offset", "172800"]).ok();
    let right = home.run(&["code", "bank"]).ok();
    for settings in ["time_offset = 172800\ntheme = dark", "time_ofset = 172800", "time_offset = 172800s", ""]
    {
        home.write(SETTINGS, settings);
        let ran = home.run(&["code", "bank"]);
        assert!(ran.err.contains("settings") && ran.ok() == right, "{settings}");
    }
}

#[test]
fn lost_settings_do_not_open_the_vault_that_was_left() {
    let home = Home::with_vault();
    home.write(SHARED, fs::read(home.vault()).unwrap());
    home.run(&["vault", "use", "Sync"]).ok();
    home.add("Bank");
    home.write(SETTINGS, "theme = 'dark'");
    assert_eq!(home.issuers(), ["Bank"]);
    assert!(home.run(&["list"]).err.contains("no longer name the vault"));
}

#[test]
fn a_password_that_could_not_be_typed_is_refused() {
    let home = Home::new();
    for password in ["one\ttwo", "one\ntwo\n"] {
        home.write("password", password);
        home.run(&["init", "--kdf-cost", "15"]).fails(3, "cannot be typed");
    }
}
