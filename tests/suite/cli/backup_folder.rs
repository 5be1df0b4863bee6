//! The backup folder.

use std::fs;

use serde_json::json;

use super::sharing::two_computers;
use crate::home::{Home, RFC_CODES, eventually};

pub fn with_stick() -> Home {
    let home = Home::with_vault();
    home.add("Bank");
    fs::create_dir(home.path("stick")).unwrap();
    home.run(&["vault", "backup-to", "stick"]).ok();
    home
}

pub fn await_backup(home: &Home) {
    eventually("the copy", || (home.json(&["vault", "backup-to"])["up_to_date"] == true).then_some(()));
}

pub fn backups(home: &Home) -> Vec<std::path::PathBuf> {
    let mut copies: Vec<_> =
        fs::read_dir(home.path("stick")).unwrap().map(|entry| entry.unwrap().path()).collect();
    copies.sort();
    copies
}

fn restored_from(home: &Home) -> Vec<String> {
    let new = Home::new();
    new.run(&["vault", "restore", home.path("stick").to_str().unwrap()]).ok();
    new.issuers()
}

#[test]
fn each_change_is_copied_and_thinned_and_a_new_computer_restores_from_the_folder() {
    let home = with_stick();
    (0..12).for_each(|number| drop(home.run(&["edit", "bank", "--name", &number.to_string()]).ok()));
    home.run(&["vault", "move", "Moved/"]).ok();
    home.add("Shop");
    eventually("the copy", || {
        let newest = fs::read(backups(&home).last()?).ok()?;
        (newest == fs::read(home.path("Moved/vault.countersign")).unwrap()).then_some(())
    });
    assert!(backups(&home).len() <= 11);
    assert_eq!(restored_from(&home), ["Bank", "Shop"]);
    Home::new().run(&["vault", "use", home.path("stick").to_str().unwrap()]).fails(1, "vault restore");

    assert_eq!(home.json(&["vault", "backup-to", "--none"])["folder"], json!(null));
    home.add("Later");
    assert_eq!(restored_from(&home), ["Bank", "Shop"]);
}

#[test]
fn a_folder_that_is_away_is_never_made_or_written_to_and_catches_up() {
    let home = with_stick();
    home.run(&["vault", "backup-to", "absent/stick"]).fails(1, "Connect its disk");
    fs::rename(home.path("stick"), home.path("away")).unwrap();
    home.add("Shop");
    assert!(!home.path("stick").exists() && !home.path("absent").exists());
    // The mount point, with nothing mounted.
    fs::create_dir(home.path("stick")).unwrap();
    assert!(home.run(&["vault", "backup-to"]).ok().contains("Later changes are not backed up"));
    fs::rename(home.path("away"), home.path("stick")).unwrap();
    await_backup(&home);
    assert_eq!(restored_from(&home), ["Bank", "Shop"]);
}

#[test]
fn a_folder_that_hangs_blocks_no_save() {
    let home = with_stick();
    // Opening a pipe that nobody writes to never returns.
    let copy = backups(&home).remove(0);
    fs::remove_file(&copy).unwrap();
    home.tool("mkfifo", &[copy.to_str().unwrap()]);
    home.run(&["vault", "backup-to"]).ok();
    home.add("Shop");
    assert_eq!(home.json(&["vault", "backup-to"])["up_to_date"], false);
    fs::write(&copy, "damaged").unwrap();
    await_backup(&home);
    assert!(backups(&home).iter().all(|copy| fs::read(copy).unwrap().starts_with(b"COUNTERSIGN")));
}

#[test]
fn only_a_folder_that_is_there_and_on_another_disk_counts_as_backed_up() {
    let home = with_stick();
    let report = || {
        let report = home.json(&["vault", "backup-to"]);
        json!([report["up_to_date"], report["backed_up"]])
    };
    assert_eq!(report(), json!([true, false]));
    assert!(home.run(&["vault", "backup-to"]).ok().starts_with("Not backed up"));
    let other_disk =
        tempfile::tempdir_in(if cfg!(target_os = "linux") { "/dev/shm" } else { "/tmp" }).unwrap();
    home.run(&["vault", "backup-to", other_disk.path().to_str().unwrap()]).ok();
    assert_eq!(report(), json!([true, cfg!(target_os = "linux")]));
    drop(other_disk);
    eventually("the folder to be missed", || (report() == json!([false, false])).then_some(()));
}

#[test]
fn restoring_from_a_folder_takes_what_each_computer_has_put_there() {
    let [desk, laptop] = two_computers();
    let nas = desk.path("stick");
    fs::create_dir(&nas).unwrap();
    laptop.add("Laptop");
    laptop.run(&["code", "vpn"]).ok();
    for home in [&laptop, &desk] {
        home.run(&["vault", "backup-to", nas.to_str().unwrap()]).ok();
    }
    desk.run(&["vault", "restore", "stick"]).ok();
    laptop.add("Lost");
    desk.add("Desk");
    [&desk, &laptop].into_iter().for_each(await_backup);
    [&desk, &laptop]
        .iter()
        .for_each(|home| drop(home.run(&["vault", "restore", nas.to_str().unwrap()]).ok()));
    assert_eq!([desk.issuers(), laptop.issuers()], [["Desk", "Laptop", "Lost", "VPN"]; 2]);
    assert_eq!(desk.run(&["code", "vpn"]).ok(), RFC_CODES[1]);
}

#[test]
fn two_disks_that_take_turns_are_each_thinned() {
    let home = with_stick();
    let swap = || home.tool("sh", &["-c", "mv stick was && mv spare stick && mv was spare"]);
    fs::create_dir(home.path("spare")).unwrap();
    swap();
    home.run(&["vault", "backup-to", "stick"]).ok();
    for (turn, changes) in [14, 11, 2].into_iter().enumerate() {
        swap();
        (0..changes)
            .for_each(|number| drop(home.run(&["edit", "bank", "--name", &format!("{turn} {number}")]).ok()));
        await_backup(&home);
    }
    assert!(backups(&home).len() <= 11);
}

#[test]
fn a_switch_that_fails_at_its_last_step_changes_nothing() {
    let home = with_stick();
    home.write("Sync/vault.countersign", fs::read(home.vault()).unwrap());
    std::os::unix::fs::symlink("unplugged", home.path(".config")).unwrap();
    let before = home.json(&["vault", "backups"]);
    assert_eq!(
        [["use", "Sync"], ["move", "New/"]].map(|[how, to]| home.run(&["vault", how, to]).status),
        [1, 1]
    );
    assert!(home.json(&["vault", "backups"]) == before && !home.path("New/vault.countersign").exists());
    home.add("Shop");
    await_backup(&home);
    assert_eq!(restored_from(&home), ["Bank", "Shop"]);
}

#[test]
fn a_damaged_newest_copy_and_another_vault_in_the_folder_are_named() {
    let (home, other, new) = (with_stick(), Home::with_vault(), Home::new());
    let (stick, damaged) = (home.path("stick"), {
        home.add("Shop");
        await_backup(&home);
        backups(&home).remove(1)
    });
    fs::write(damaged, "").unwrap();
    assert!(
        new.run(&["vault", "restore", stick.to_str().unwrap()]).err.contains("is damaged, so your latest")
    );
    other.run(&["vault", "backup-to", stick.to_str().unwrap()]).ok();
    assert!(new.run(&["vault", "restore", stick.to_str().unwrap()]).err.contains("another vault"));
}

#[test]
fn a_cloned_home_does_not_thin_the_originals_copies() {
    let (home, clone) = (with_stick(), Home::new());
    home.tool("cp", &["-a", ".local", clone.path("").to_str().unwrap()]);
    home.add("Original");
    await_backup(&home);
    (0..11).for_each(|number| drop(clone.run(&["edit", "bank", "--name", &number.to_string()]).ok()));
    clone.add("Clone");
    await_backup(&clone);
    assert_eq!(restored_from(&home), ["Bank", "Clone", "Original"]);
}

#[test]
fn copies_go_on_for_another_vault_and_an_emptied_folder_is_noticed() {
    let (home, other) = (with_stick(), Home::with_vault());
    home.run(&["vault", "use", other.vault().to_str().unwrap()]).ok();
    home.add("Shop");
    await_backup(&home);
    assert!(backups(&home).len() > 1);
    backups(&home).iter().for_each(|copy| fs::remove_file(copy).unwrap());
    eventually("a word", || home.run(&["vault", "check"]).err.contains("backups are missing").then_some(()));
}

#[test]
fn a_vault_that_is_away_does_not_put_its_backups_on_another_disk() {
    let home = Home::with_vault();
    std::fs::create_dir(home.path("backups")).unwrap();
    home.run(&["vault", "backup-to", "backups"]).ok();
    std::fs::rename(home.vault(), home.path("away")).unwrap();
    home.run(&["write-backup"]);
    let record = home.tool("sh", &["-c", "cat .local/state/countersign/places/*/copy-elsewhere"]);
    assert!(record.contains(r#""is_on_other_disk":false"#), "{record}");
}
