//! An old password or recovery key opens nothing that this computer keeps.

use super::backup_folder::{await_backup, backups, with_stick};
use super::sharing::{CONFLICT, SHARED, carry, change_password, two_computers};
use crate::home::{Home, PASSWORD};

/// How many of the home's backups open with these options of the independent reader, and how many there are.
fn opened(home: &Home, options: &[&str]) -> (usize, usize) {
    let files = home.tool("find", &[".", "-name", "*.vault"]);
    let opens = |file: &&str| home.read_independently(&[options, &[file]].concat()).status == 0;
    (files.lines().filter(opens).count(), files.lines().count())
}

#[test]
fn a_new_password_reaches_every_backup_here_and_in_the_backup_folder() {
    let home = with_stick();
    home.run(&["remove", "bank"]).ok();
    home.run(&["purge", "--all", "--yes"]).ok();
    await_backup(&home);
    home.write("old", PASSWORD);
    change_password(&home, "the new one");
    await_backup(&home);
    assert_eq!(
        [opened(&home, &["--password-file", "old"]), opened(&home, &["--password-file", "new"])],
        [(0, 9), (9, 9)]
    );
    home.run(&["vault", "restore", backups(&home)[0].to_str().unwrap()]).ok();
    assert_eq!(home.issuers(), ["Bank"]);
}

#[test]
fn the_other_computer_follows_once_the_new_password_has_opened_the_vault_there() {
    let [desk, laptop] = two_computers();
    desk.add("Desk");
    change_password(&laptop, "the new one");
    carry(&laptop, &desk, SHARED);
    desk.write("old", PASSWORD);
    desk.write("password", "the new one");
    assert_eq!(desk.issuers(), ["Desk", "VPN"]);
    assert_eq!(opened(&desk, &["--password-file", "old"]).0, 0);
}

#[test]
fn a_new_recovery_key_leaves_the_password_and_shuts_out_the_old_key() {
    let home = Home::new();
    home.write("old", home.run(&["init", "--kdf-cost", "15"]).ok());
    home.add("Bank");
    home.write("new", home.json(&["vault", "recovery-key"])["recovery_key"].as_str().unwrap());
    assert_eq!(home.issuers(), ["Bank"]);
    assert_eq!(["old", "new"].map(|key| opened(&home, &["--recovery-key-file", key])), [(0, 3), (3, 3)]);
}

#[test]
fn the_list_of_backups_says_what_each_would_bring_back() {
    let home = Home::with_vault();
    home.add("Bank");
    home.run(&["remove", "bank"]).ok();
    let list = home.run(&["vault", "backups"]).ok();
    assert_eq!(
        list.lines().map(|line| line.contains("Restores Bank")).collect::<Vec<_>>(),
        [false, true, false]
    );
}

#[test]
fn what_an_old_password_has_put_in_the_backup_folder_is_not_restored() {
    let (home, thief, new) = (with_stick(), Home::new(), Home::new());
    let stick = home.path("stick").display().to_string();
    thief.write(".local/share/countersign/vault.countersign", std::fs::read(home.vault()).unwrap());
    change_password(&home, "the new one");
    await_backup(&home);
    thief.add("Planted");
    thief.run(&["vault", "backup-to", &stick]).ok();
    new.write("password", "the new one");
    for home in [home, new].iter() {
        assert!(home.run(&["vault", "restore", &stick]).err.contains("has changes to Planted"));
        assert_eq!(home.issuers(), ["Bank"]);
    }
}

#[test]
fn merging_a_file_under_the_old_password_erases_nothing() {
    let [desk, laptop] = two_computers();
    change_password(&desk, "the new one");
    laptop.run(&["remove", "vpn"]).ok();
    laptop.run(&["purge", "--all", "--yes"]).ok();
    carry(&laptop, &desk, CONFLICT);
    desk.run(&["vault", "merge"]).ok();
    assert_eq!(desk.json(&["list", "--trash"])[0]["issuer"], "VPN");
    assert!(desk.run(&["list", "--trash"]).err.is_empty() && !desk.path(CONFLICT).exists());
}

#[test]
fn the_password_still_opens_a_file_from_before_a_new_recovery_key() {
    let [desk, laptop] = two_computers();
    desk.run(&["vault", "recovery-key"]).ok();
    desk.add("Desk");
    carry(&laptop, &desk, SHARED);
    assert_eq!(desk.issuers(), ["Desk", "VPN"]);
}

#[test]
fn a_folder_that_is_chosen_again_gets_the_new_password_throughout() {
    let home = with_stick();
    home.run(&["vault", "backup-to", "--none"]).ok();
    home.write("old", PASSWORD);
    change_password(&home, "the new one");
    home.run(&["vault", "backup-to", "stick"]).ok();
    assert_eq!(opened(&home, &["--password-file", "old"]).0, 0);
}
