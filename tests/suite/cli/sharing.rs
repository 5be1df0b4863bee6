//! Two computers, and what a sync tool does to the file between them.

use std::fs;

use serde_json::json;

use crate::home::{Home, RFC_KEY};

pub const SHARED: &str = "Sync/vault.countersign";
pub const CONFLICT: &str = "Sync/vault.sync-conflict-20261221-160102-ABCDEFG.countersign";

/// Each has its own copy of one vault, with one counter-based account, in its `Sync` folder.
pub fn two_computers() -> [Home; 2] {
    let (desk, laptop) = (Home::with_vault(), Home::new());
    desk.run(&["add", RFC_KEY, "--kind", "hotp", "--issuer", "VPN"]).ok();
    desk.run(&["vault", "move", "Sync/"]).ok();
    carry(&desk, &laptop, SHARED);
    laptop.run(&["vault", "use", "Sync"]).ok();
    assert_eq!(laptop.issuers(), ["VPN"]);
    [desk, laptop]
}

pub fn carry(from: &Home, to: &Home, name: &str) {
    to.write(name, fs::read(from.path(SHARED)).unwrap());
}

/// As the warning says.
pub fn merge_what_waits(home: &Home, more: &[&str]) -> crate::home::Ran {
    let warning = home.run(&["list"]).err;
    assert!(warning.contains("“countersign vault merge”") && !warning.contains('/'), "{warning}");
    home.run(&[&["vault", "merge"], more].concat())
}

pub fn change_password(home: &Home, password: &str) {
    home.write("new", password);
    home.run(&["vault", "passwd", "--new-password-file", "new"]).ok();
    home.write("password", password);
}

#[test]
fn the_synced_folder_holds_the_vault_and_nothing_else() {
    let [desk, _] = two_computers();
    desk.add("Bank");
    assert_eq!(fs::read_dir(desk.path("Sync")).unwrap().count(), 1);
    assert!(!desk.vault().exists());
    assert_eq!(desk.json(&["vault", "backups"]).as_array().unwrap().len(), 3);
}

#[test]
fn a_move_never_writes_over_another_file() {
    let (home, other) = (Home::with_vault(), Home::with_vault());
    let before = fs::read(other.vault()).unwrap();
    home.run(&["vault", "move", other.vault().to_str().unwrap()]).fails(1, "already another file");
    home.run(&["vault", "move", home.vault().to_str().unwrap()]).fails(1, "is already at");
    home.run(&["vault", "use", "password"]).fails(1, "not a Countersign vault");
    assert_eq!(fs::read(other.vault()).unwrap(), before);
    assert!(home.vault().exists() && home.issuers().is_empty());
}

#[test]
fn a_file_that_is_replaced_by_an_older_or_diverged_copy_loses_nothing() {
    for has_diverged in [false, true] {
        let [desk, laptop] = two_computers();
        desk.add("Desk");
        assert_eq!(desk.run(&["code", "vpn"]).ok(), "755224");
        if has_diverged {
            laptop.add("Laptop");
        }
        carry(&laptop, &desk, SHARED);
        let next = desk.run(&["code", "vpn"]);
        assert!(next.err.contains("was missing changes"), "{next:?}");
        assert_eq!(next.ok(), "287082");

        carry(&desk, &laptop, SHARED);
        let all: &[_] = if has_diverged { &["Desk", "Laptop", "VPN"] } else { &["Desk", "VPN"] };
        assert_eq!([desk.issuers(), laptop.issuers()], [all, all]);
        assert_eq!(fs::read(desk.path(SHARED)).unwrap(), fs::read(laptop.path(SHARED)).unwrap());
        assert_eq!(laptop.run(&["list"]).err, "");
    }
}

#[test]
fn a_conflict_copy_is_merged_and_put_away_and_a_damaged_one_is_left() {
    let [desk, laptop] = two_computers();
    desk.add("Desk");
    laptop.add("Laptop");
    laptop.run(&["remove", "vpn"]).ok();
    carry(&laptop, &desk, CONFLICT);
    desk.write(
        "Sync/vault (conflicted copy 2026-12-21).countersign",
        &fs::read(desk.path(SHARED)).unwrap()[..99],
    );
    let told = desk.run(&["list"]).err;
    assert!(
        ["conflict file", "Laptop was added on your other", "VPN was deleted on your other"]
            .iter()
            .all(|it| told.contains(it)),
        "{told}"
    );
    assert_eq!(desk.issuers(), ["Desk", "Laptop"]);
    assert_eq!(fs::read_dir(desk.path("Sync")).unwrap().count(), 2);
}

#[test]
fn a_password_changed_elsewhere_keeps_this_computers_changes() {
    let [desk, laptop] = two_computers();
    desk.add("Desk");
    change_password(&laptop, "the later password");
    laptop.add("Laptop");
    carry(&laptop, &desk, SHARED);
    desk.run(&["list"]).fails(3, "changed on another computer");
    desk.write("password", "the later password");
    assert_eq!(desk.issuers(), ["Desk", "Laptop", "VPN"]);
}

#[test]
fn a_new_password_survives_the_other_computers_file_winning() {
    let [desk, laptop] = two_computers();
    desk.add("Desk");
    change_password(&laptop, "the later password");
    laptop.add("Laptop");
    carry(&desk, &laptop, SHARED);
    assert!(laptop.run(&["list"]).err.contains("has changes to Desk"));
    assert_eq!(laptop.issuers(), ["Laptop", "VPN"]);
    carry(&laptop, &desk, SHARED);
    desk.write("password", "the later password");
    assert_eq!(desk.issuers(), ["Desk", "Laptop", "VPN"]);
    carry(&desk, &laptop, SHARED);
    assert_eq!((laptop.issuers().len(), laptop.run(&["list"]).err), (3, String::new()));
}

#[test]
fn when_both_change_the_password_each_copy_waits_for_its_own() {
    let [desk, laptop] = two_computers();
    for (home, name) in [(&desk, "Desk"), (&laptop, "Laptop")] {
        change_password(home, &format!("{name} password"));
        home.add(name);
    }
    carry(&laptop, &desk, SHARED);
    desk.run(&["list"]).fails(3, "changed on another computer");
    desk.write("password", "Laptop password");
    (0..12).for_each(|_| drop(desk.run(&["code", "vpn"]).ok()));

    merge_what_waits(&desk, &[]).fails(3, "--other-password-file");
    assert_eq!(merge_what_waits(&desk, &["--other-password-file", "new", "--json"]).json()["added"], 1);
    assert_eq!(desk.issuers(), ["Desk", "Laptop", "VPN"]);
    assert_eq!(desk.run(&["list"]).err, "");
}

#[test]
fn another_vault_is_merged_by_hand_without_doubling_what_both_hold() {
    let (ours, theirs) = (Home::with_vault(), Home::with_vault());
    for (home, own) in [(&ours, "Ours"), (&theirs, "Theirs")] {
        home.add("Both");
        home.add(own);
    }
    let merge = || ours.json(&["vault", "merge", theirs.vault().to_str().unwrap()]);
    let report = |added| json!({ "added": added, "changed": 0, "deleted": 0, "conflicts": 0, "password_changed": false });
    assert_eq!([merge(), merge()], [report(1), report(0)]);
    assert_eq!(ours.issuers(), ["Both", "Ours", "Theirs"]);
}

#[test]
fn a_copied_home_folder_is_another_computer() {
    let [desk, _] = two_computers();
    desk.tool("sh", &["-c", "cp -r .local/state twin && cp Sync/* before"]);
    desk.run(&["edit", "vpn", "--name", "renamed"]).ok();
    desk.tool(
        "sh",
        &["-c", "cp Sync/* first && cp before Sync/* && rm -r .local/state && mv twin .local/state"],
    );
    (0..2).for_each(|_| drop(desk.run(&["code", "vpn"]).ok()));
    desk.run(&["vault", "merge", "first"]).ok();
    let account = desk.json(&["list"])[0].take();
    assert_eq!([&account["name"], &account["counter"]], [&json!("renamed"), &json!(2)]);
}

#[test]
fn a_note_written_while_this_computers_last_copy_waits_is_kept() {
    let [desk, laptop] = two_computers();
    (0..3).for_each(|_| drop(desk.run(&["code", "vpn"]).ok()));
    change_password(&desk, "desk password");
    change_password(&laptop, "laptop password");
    carry(&laptop, &desk, SHARED);
    desk.write("password", "laptop password");
    desk.write("note", "recovery codes");
    desk.run(&["edit", "vpn", "--note-file", "note"]).ok();
    // The copy comes along to the vault's new place.
    desk.run(&["vault", "move", "Elsewhere/"]).ok();
    merge_what_waits(&desk, &["--other-password-file", "new"]).ok();
    let vpn = desk.json(&["show", "vpn", "--reveal"]);
    assert_eq!([&vpn["note"], &vpn["counter"]], [&json!("recovery codes"), &json!(3)]);
}

#[test]
fn going_over_to_an_older_copy_brings_this_computers_changes_along() {
    let [desk, laptop] = two_computers();
    desk.add("Desk");
    assert_eq!(desk.run(&["code", "vpn"]).ok(), "755224");
    carry(&laptop, &desk, "Other/vault.countersign");
    desk.run(&["vault", "use", "Other"]).ok();
    assert_eq!(desk.run(&["code", "vpn"]).ok(), "287082");
    assert_eq!(desk.issuers(), ["Desk", "VPN"]);
}

#[test]
fn a_vault_that_another_has_displaced_is_named_until_it_is_merged_or_set_aside() {
    for (option, issuers) in [("--json", &["Other", "VPN"][..]), ("--set-aside", &["Other"])] {
        let ([desk, _], other) = (two_computers(), Home::with_vault());
        other.add("Other");
        desk.write(SHARED, fs::read(other.vault()).unwrap());
        desk.run(&["list"]).ok();
        merge_what_waits(&desk, &[option]).ok();
        assert_eq!(desk.issuers(), issuers);
        assert_eq!(desk.run(&["list"]).err, "");
    }
    let ([desk, _], other) = (two_computers(), Home::with_vault());
    change_password(&other, "another password");
    desk.write(SHARED, fs::read(other.vault()).unwrap());
    desk.run(&["list"]).fails(3, "another vault has replaced its file");
}

#[test]
fn a_slip_in_the_settings_does_not_lose_a_moved_vault() {
    let [desk, _] = two_computers();
    desk.add("Later");
    for settings in ["theme = dark", ""] {
        desk.write(".config/countersign/settings.toml", settings);
        assert_eq!(desk.issuers(), ["Later", "VPN"]);
    }
}

#[test]
fn a_password_that_lost_says_so_every_time() {
    let [desk, laptop] = two_computers();
    change_password(&desk, "desk password");
    change_password(&laptop, "laptop password");
    let ways = [(&desk, &laptop), (&laptop, &desk)];
    ways.iter().for_each(|(from, to)| carry(from, to, "other"));
    for (from, to) in ways {
        to.run(&["vault", "merge", "other", "--other-password-file", from.path("new").to_str().unwrap()])
            .ok();
    }
    carry(&laptop, &desk, SHARED);
    (0..2).for_each(|_| drop(desk.run(&["list"]).fails(3, "changed on another computer")));
}

#[test]
fn a_dated_copy_that_may_be_the_users_own_is_merged_once_and_left() {
    let [desk, laptop] = two_computers();
    laptop.add("Laptop");
    carry(&laptop, &desk, "Sync/vault (backup 2026-01-01).countersign");
    assert_eq!(desk.issuers(), ["Laptop", "VPN"]);
    assert_eq!(
        (desk.run(&["list"]).err, fs::read_dir(desk.path("Sync")).unwrap().count()),
        (String::new(), 2)
    );
}

#[test]
fn a_conflict_file_is_known_by_its_vault_whatever_its_name() {
    let [desk, laptop] = two_computers();
    let names = [
        "vault_DESK_Dec-30-101500-2026_Conflict.countersign",
        "vault [conflicted].countersign",
        "other.countersign",
    ];
    for name in names {
        laptop.add(name);
        carry(&laptop, &desk, &format!("Sync/{name}"));
        assert_eq!(desk.issuers(), laptop.issuers());
    }
}

#[test]
fn a_vault_that_is_only_online_is_not_called_missing() {
    let [desk, _] = two_computers();
    fs::rename(desk.path(SHARED), desk.path("Sync/vault.countersign.nextcloud")).unwrap();
    for command in [&["list"][..], &["vault", "restore"], &["init"]] {
        desk.run(command).fails(1, "only online");
    }
}

#[test]
fn going_over_to_another_vault_names_the_accounts_that_stay_behind_until_they_are_brought() {
    let ([desk, _], second) = (two_computers(), Home::with_vault());
    second.add("Zoom");
    carry(&desk, &second, SHARED);
    let said = second.run(&["vault", "use", "Sync"]).err;
    assert!(said.contains("Zoom") && second.run(&["list"]).err.contains("Another vault"), "{said}");
    second.run(&["vault", "merge", said.trim().rsplit(' ').next().unwrap()]).ok();
    assert_eq!(
        (second.issuers(), second.run(&["list"]).err),
        (vec!["VPN".into(), "Zoom".into()], String::new())
    );
}

#[test]
fn moving_onto_an_older_file_brings_it_up_to_date_and_a_backup_is_no_place_for_the_vault() {
    let [desk, laptop] = two_computers();
    desk.add("Desk");
    desk.run(&["vault", "use", &desk.backup(1)]).fails(1, "for restoring from");
    carry(&laptop, &desk, "Other/vault.countersign");
    desk.run(&["vault", "move", "Other"]).ok();
    laptop.write(SHARED, fs::read(desk.path("Other/vault.countersign")).unwrap());
    assert_eq!(laptop.issuers(), ["Desk", "VPN"]);
}

#[test]
fn a_second_switch_strands_nothing_either() {
    let homes = ["First", "Second", "Third"].map(|issuer| {
        let home = Home::with_vault();
        home.add(issuer);
        home
    });
    for other in &homes[1..] {
        homes[0].run(&["vault", "use", other.vault().to_str().unwrap()]).ok();
    }
    (0..2).for_each(|_| drop(merge_what_waits(&homes[0], &[]).ok()));
    assert_eq!(homes[0].issuers(), ["First", "Second", "Third"]);
}

#[test]
fn a_vault_that_a_conflict_has_renamed_opens_though_the_same_file_was_merged_before() {
    let [desk, _] = two_computers();
    carry(&desk, &desk, "Sync/vault 2.countersign");
    desk.run(&["list"]).ok();
    fs::rename(desk.path(SHARED), desk.path("Sync/vault.countersign.conflict1")).unwrap();
    assert_eq!(desk.issuers(), ["VPN"]);
}
