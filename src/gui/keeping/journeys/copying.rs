//! The copy on another disk, and the ways back in: from that copy, and from an earlier password.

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
    journey.click("Copy now");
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
fn a_synced_vault_counts_as_a_copy() {
    let mut journey = locked_with(accounts());
    fs::create_dir(journey.sandbox.app.store.path().with_file_name(".stfolder")).unwrap();
    journey.submit(PASSWORD);
    journey.sees_no(OFFER);
    journey.click_through(&["Settings", "Vault"]);
    journey.sees("counts as a copy");
}

#[test]
fn a_change_waits_for_the_stick_and_a_new_computer_restores_from_it() {
    let (mut journey, stick) = with_stick();
    fs::rename(&stick, stick.with_extension("away")).unwrap();
    journey.click_through(&["Next code", "Settings", "Vault"]);
    journey.sees("Later changes wait");
    fs::rename(stick.with_extension("away"), &stick).unwrap();
    journey.wait(15);
    journey.sees_no("Later changes wait");
    assert_eq!(vault::copies_in(&stick).unwrap().len(), 2);

    let mut new = Journey::start(Sandbox::new());
    new.click("Restore from a copy");
    new.submit(stick.to_str().unwrap());
    new.submit("wrong");
    new.sees("Wrong password");
    new.submit(PASSWORD);
    new.click("Next code");
    assert_eq!(new.copied().as_deref(), Some("287082"));
}

#[test]
fn copying_can_be_stopped() {
    let (mut journey, stick) = with_stick();
    journey.click_through(&["Settings", "Vault", "A copy on another disk", "Stop making copies"]);
    journey.go_to_codes();
    journey.click("Next code");
    assert_eq!(vault::copies_in(&stick).unwrap().len(), 1);
}

#[test]
fn an_earlier_password_is_offered_the_backup_that_it_opens() {
    let mut journey = locked_with(accounts());
    journey.sandbox.stored().rekey(&"forgotten".into(), &RecoveryKey::random(), None).unwrap();
    journey.submit(PASSWORD);
    journey.click("Go back to that copy");
    journey.sees("Forge");
    journey.sees("has its own password");
}

#[test]
fn a_vault_with_no_recovery_key_offers_one() {
    let sandbox = Sandbox::new();
    let export = portable::seal(accounts(), &PASSWORD.into(), crate::testing::CHEAP).unwrap();
    crate::files::replace(sandbox.app.store.path(), &export).unwrap();
    let mut journey = Journey::start(sandbox);
    journey.submit(PASSWORD);
    journey.click("Make one");
    journey.submit(PASSWORD);
    journey.sees("Choose a new password");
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
