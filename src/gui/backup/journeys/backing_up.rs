//! The backup folder, and the ways back in: from a backup, with the recovery key, and with nothing.

use std::fs;
use std::path::PathBuf;

use crate::gui::journeys::*;
use crate::vault::{self, RecoveryKey, portable};

const OFFER: &str = "If this disk fails";

fn with_stick() -> (Journey, PathBuf) {
    let mut journey = unlocked();
    let stick = journey.sandbox.folder.path().join("stick");
    journey.click("Set up");
    journey.submit(stick.to_str().unwrap());
    journey.submit(PASSWORD);
    journey.sees("There is no folder");
    fs::create_dir(&stick).unwrap();
    journey.click("Back up now");
    journey.wait(15);
    journey.sees_no(OFFER);
    (journey, stick)
}

#[test]
fn the_offer_comes_with_the_first_account_and_can_be_put_off_for_a_month() {
    unlocked_with(Vec::new()).sees_no(OFFER);
    let mut journey = unlocked();
    journey.click("Ask in a month");
    for (days, is_offered) in [(29, false), (1, true)] {
        journey.wait(days * 24 * 3600);
        journey = journey.relaunch();
        journey.submit(PASSWORD);
        assert_eq!(journey.texts().iter().any(|text| text.contains(OFFER)), is_offered);
    }
}

#[test]
fn neither_a_folders_name_nor_the_same_disk_counts_as_backed_up() {
    let page = ["Settings", "Backup and sync"];
    let mut journey = unlocked_with(Vec::new());
    journey.click_through(&page);
    journey.sees_no("Not backed up");

    let mut journey = locked_with(accounts());
    fs::create_dir(journey.sandbox.app.store.path().with_file_name(".stfolder")).unwrap();
    journey.submit(PASSWORD);
    journey.sees(OFFER);

    let (mut journey, stick) = with_stick();
    journey.click_through(&page);
    journey.sees("you would lose all your accounts");
    journey.sees("on the vault’s own disk");
    fs::remove_dir_all(stick).unwrap();
    journey.go_to_codes();
    journey.click_through(&page);
    journey.sees("Backup folder unavailable");
}

#[test]
fn a_change_waits_for_the_stick_and_a_new_computer_restores_from_it() {
    let (mut journey, stick) = with_stick();
    fs::rename(&stick, stick.with_extension("away")).unwrap();
    journey.click_through(&["Next code", "Settings", "Backup and sync"]);
    journey.sees("Later changes are not backed up");
    fs::rename(stick.with_extension("away"), &stick).unwrap();
    journey.wait(15);
    journey.sees_no("Later changes are not backed up");
    assert_eq!(vault::backups_in(&stick).unwrap().len(), 2);

    let mut new = Journey::start(Sandbox::new());
    new.click("Restore from a backup");
    new.submit(stick.to_str().unwrap());
    new.submit("wrong");
    new.sees("Wrong password");
    new.submit(PASSWORD);
    new.click("Next code");
    assert_eq!(new.copied().as_deref(), Some("287082"));
    new.wait(15);
    new.click("Back up there");
    new.submit(PASSWORD);
    new.sees_no("Keep backing up");
    assert_eq!(vault::backups_in(&stick).unwrap().len(), 3);
}

#[test]
fn backing_up_can_be_stopped() {
    let (mut journey, stick) = with_stick();
    journey.click_through(&["Settings", "Backup and sync", "Backup folder", "Stop backing up there"]);
    journey.go_to_codes();
    journey.click("Next code");
    assert_eq!(vault::backups_in(&stick).unwrap().len(), 1);
}

#[test]
fn a_password_that_was_changed_and_lost_elsewhere_is_undone_on_request() {
    let (mut journey, other) = (locked_with(accounts()), Sandbox::new());
    crate::util::files::copy(journey.sandbox.app.store.path(), other.app.store.path()).unwrap();
    other.stored().rekey(&"forgotten".into(), &RecoveryKey::random(), None).unwrap();
    fs::copy(other.app.store.path(), journey.sandbox.app.store.path()).unwrap();
    journey.submit(PASSWORD);
    journey.click("Go back to the old password");
    journey.sees("Forge");
    journey.sees("has a different password");
}

#[test]
fn a_new_recovery_key_that_is_left_on_show_goes_and_is_said_to_be_void() {
    let mut journey = unlocked();
    journey.click_through(&["Settings", "Security", "Recovery key", "Make a new recovery key"]);
    journey.submit(PASSWORD);
    journey.sees("I have saved this key");
    journey.wait(125);
    journey.sees_no("I have saved this key");
    journey.sees("keep your old one");
}

#[test]
fn the_recovery_key_is_tested_and_a_new_one_is_printed() {
    let mut journey = unlocked();
    let old = journey.sandbox.recovery.printed();
    journey.click_through(&["Settings", "Security", "Recovery key"]);
    journey.submit(old.expose());
    journey.sees("That key opens this vault");
    journey.click("Make a new recovery key");
    journey.submit(PASSWORD);
    journey.click_through(&["Copy", "I have saved this key"]);
    if crate::desktop::CAN_PRINT {
        journey.click("Print");
    }
    journey.click("Use this key");
    let (new, vault) = (journey.copied().unwrap(), journey.sandbox.stored());
    assert!(
        vault.check_recovery_key(&new.as_str().into()).is_ok() && vault.check_recovery_key(&old).is_err()
    );
    if crate::desktop::CAN_PRINT {
        assert!(
            String::from_utf8_lossy(journey.sandbox.desktop().printed.as_ref().unwrap().expose())
                .contains(&new)
        );
    }
}

#[test]
fn someone_who_has_lost_both_opens_another_vault_or_starts_again() {
    let lost_both = |last| {
        let mut journey = locked_with(accounts());
        journey.click_through(&["Use my recovery key", "I have lost that too", last]);
        journey
    };
    let (mut journey, other) = (lost_both("Open another vault"), Sandbox::new());
    other.create([account("Elsewhere", "")]);
    let same = other.folder.path().join("same");
    fs::copy(journey.sandbox.app.store.path(), &same).unwrap();
    journey.submit(same.to_str().unwrap());
    journey.sees("vault that you already use");
    journey.control('a');
    journey.submit(other.app.store.path().to_str().unwrap());
    journey.submit(PASSWORD);
    journey.sees("More for Elsewhere");

    let mut journey = lost_both("Start a new, empty vault");
    let old = fs::read(journey.sandbox.app.store.path()).unwrap();
    (0..2).for_each(|_| journey.submit("a walrus on my ottoman"));
    journey.click_through(&["I have saved this key", "Create my vault"]);
    journey.sees("Your old vault is still at");
    assert_eq!(fs::read(journey.sandbox.app.store.path()).unwrap(), old);
    let new = journey.sandbox.app.other_place().unwrap();
    assert!(
        vault::Vault::open(
            &new,
            &new.read().unwrap(),
            &vault::Opener::Password("a walrus on my ottoman".into())
        )
        .is_ok()
    );
}

#[test]
fn a_vault_with_no_recovery_key_offers_one() {
    let sandbox = Sandbox::new();
    let export = portable::seal(accounts(), &PASSWORD.into(), crate::testing::CHEAP).unwrap();
    crate::util::files::replace(sandbox.app.store.path(), &export).unwrap();
    let mut journey = Journey::start(sandbox);
    journey.submit(PASSWORD);
    journey.click("Make one");
    journey.submit(PASSWORD);
    journey.sees("Save your recovery key");
}

#[test]
fn a_slip_in_the_settings_stays_on_show_until_it_has_been_seen() {
    let sandbox = Sandbox::new();
    fs::write(&sandbox.app.settings_file, "theme = dark").unwrap();
    sandbox.create(accounts());
    let mut journey = Journey::start(sandbox);
    journey.submit(PASSWORD);
    journey.wait(60);
    journey.sees("line 1");
    journey.click("OK");
    journey.sees_no("line 1");
}
