//! A vault that another computer also writes to, and the password of a remembered device.

use std::fs;
use std::path::Path;

use crate::gui::journeys::*;
use crate::gui::shell::Message;
use crate::vault::{RecoveryKey, Vault};

/// Another computer, with a copy of the vault as it is now.
fn elsewhere(journey: &Journey) -> (Sandbox, Vault) {
    let other = Sandbox::new();
    crate::util::files::create(other.app.store.path(), &fs::read(journey.sandbox.app.store.path()).unwrap())
        .unwrap();
    let vault = other.stored();
    (other, vault.apply(|editor| editor.add(account("Laptop", ""))).unwrap())
}

fn arrive(journey: &mut Journey, from: &Sandbox, name: &str) {
    fs::copy(from.app.store.path(), journey.sandbox.app.store.path().with_file_name(name)).unwrap();
    journey.send(Message::VaultFileChanged);
}

fn type_path(journey: &mut Journey, path: &Path) {
    journey.submit(path.to_str().unwrap());
}

#[test]
fn the_vault_moves_and_a_first_run_opens_it_there() {
    let mut journey = unlocked();
    let folder = journey.sandbox.folder.path().join("Sync/");
    journey.click_through(&["Settings", "Backup and sync"]);
    journey.click("Sync with other computers");
    journey.submit(PASSWORD);
    type_path(&mut journey, &folder);
    journey.sees("The vault is at");
    journey.sees("More for Bank");
    assert!(!journey.sandbox.app.store.path().exists());

    let mut second = Journey::start(Sandbox::new());
    second.click("Open an existing vault");
    type_path(&mut second, &folder);
    second.submit(PASSWORD);
    second.sees("More for Bank");
    assert_eq!(second.sandbox.app.load_settings().0.vault, Some(folder.join("vault.countersign")));
}

#[test]
fn a_second_computer_joins_and_brings_its_accounts_or_leaves_them() {
    for brings in [true, false] {
        let (mut journey, first) = (unlocked(), Sandbox::new());
        first.create([account("Laptop", "")]);
        journey.click_through(&["Settings", "Backup and sync", "Sync with other computers"]);
        journey.submit(PASSWORD);
        type_path(&mut journey, first.app.store.path());
        journey.submit("wrong");
        journey.sees("Wrong password");
        journey.type_at_once(PASSWORD);
        if !brings {
            journey.click("Bring this computer’s accounts along");
            journey.sees("They stay behind");
        }
        journey.click("Join");
        journey.sees("More for Laptop");
        assert_eq!(first.stored().active().count(), if brings { 4 } else { 1 });
        journey.wait(15);
        journey.click_through(&["Settings", "Backup and sync"]);
        journey.sees("Last change from");
    }
}

#[test]
fn a_deletion_elsewhere_is_named_and_can_be_undone() {
    let mut journey = unlocked();
    let (other, vault) = elsewhere(&journey);
    vault.set_trashed(&[vault.accounts()[0].id], true).unwrap();
    arrive(&mut journey, &other, "vault");
    journey.sees("Bank was deleted on your other computer. Laptop was added on your other computer.");
    journey.click("Undo");
    journey.sees("More for Bank");
}

#[test]
fn changes_under_the_old_password_are_merged_only_on_request() {
    let sandbox = Sandbox::new();
    let (vault, other) = (sandbox.create(accounts()), Sandbox::new());
    crate::util::files::copy(sandbox.app.store.path(), other.app.store.path()).unwrap();
    other.stored().apply(|editor| editor.add(account("Laptop", ""))).unwrap();
    vault.rekey(&"later".into(), &RecoveryKey::random(), None).unwrap();
    let mut journey = Journey::start(sandbox);
    journey.submit("later");
    arrive(&mut journey, &other, "vault");
    journey.sees("has changes to Laptop");
    journey.sees_no("More for Laptop");
    journey.wait(15);
    journey.click_through(&["Merge", "Merge"]);
    journey.submit("later");
    journey.sees("More for Laptop");
    journey.sees_no("old password");
}

#[test]
fn a_diverged_file_or_a_conflict_file_is_merged_and_told_of() {
    for (name, words) in [("vault", "was missing changes"), ("vault.sync-conflict-1", "conflict file")] {
        let mut journey = unlocked();
        let (other, _) = elsewhere(&journey);
        journey.shift(iced::keyboard::key::Named::Delete);
        arrive(&mut journey, &other, name);
        journey.sees(words);
        journey.sees("More for Laptop");
        journey.sees_no("More for Bank");
    }
}

#[test]
fn a_password_changed_elsewhere_locks_and_keeps_what_was_done_here() {
    let mut journey = unlocked();
    let (other, vault) = elsewhere(&journey);
    vault.rekey(&"later".into(), &RecoveryKey::random(), None).unwrap();
    journey.shift(iced::keyboard::key::Named::Delete);
    arrive(&mut journey, &other, "vault");
    journey.submit(PASSWORD);
    journey.sees("changed on another computer");
    journey.submit("later");
    journey.sees("More for Laptop");
    journey.sees_no("More for Bank");
}

#[test]
fn a_conflict_file_under_another_password_waits_behind_a_banner() {
    let mut journey = unlocked();
    let (other, vault) = elsewhere(&journey);
    vault.rekey(&"later".into(), &RecoveryKey::random(), None).unwrap();
    arrive(&mut journey, &other, "vault.sync-conflict-1");
    journey.click("Merge");
    journey.submit("wrong");
    journey.sees("Wrong password");
    journey.submit("later");
    journey.sees("More for Laptop");
    journey.sees("the newer of its two passwords");
    journey.sees_no("has a different password");
}

#[test]
fn a_remembered_device_asks_for_the_password_after_a_month() {
    let sandbox = Sandbox::new();
    sandbox.app.remember(&sandbox.create(accounts()), &Tester).unwrap();
    let mut journey = Journey::start(sandbox);
    journey.wait(29 * 86_400);
    journey.sees_no("Do you still know it?");
    journey.wait(2 * 86_400);
    journey.click("Check");
    journey.submit(PASSWORD);
    journey.relaunch().sees_no("Do you still know it?");
}

#[test]
fn a_damaged_vault_lists_its_backups_and_an_older_one_brings_back_what_was_erased() {
    let sandbox = Sandbox::new();
    let vault = sandbox.create(accounts());
    let bank = [vault.accounts()[0].id];
    vault.set_trashed(&bank, true).unwrap().purge(&bank).unwrap();
    fs::write(sandbox.app.store.path(), "").unwrap();
    let backups = sandbox.app.store.backups();
    let dated = backups[2].path.with_file_name(format!("{:06}-19990102T120000Z-0.vault", backups[2].number));
    fs::rename(&backups[2].path, dated).unwrap();
    let date = sandbox.app.store.backups()[2].local_time();

    let mut journey = Journey::start(sandbox);
    journey.click(&date);
    journey.submit(PASSWORD);
    journey.sees("The damaged file is kept");
    journey.sees("More for Bank");
}

#[test]
fn the_window_follows_a_move_made_in_a_terminal() {
    let mut journey = unlocked();
    let there = journey
        .sandbox
        .app
        .move_vault(&journey.sandbox.stored(), &journey.sandbox.folder.path().join("moved"), &Tester)
        .unwrap();
    journey.send(Message::VaultFileChanged);
    journey.ask(crate::desktop::instance::Request::ReadSettings);
    journey.sees_no("is missing");
    journey.shift(iced::keyboard::key::Named::Delete);
    assert_eq!(there.unlock(PASSWORD.into()).unwrap().trash().count(), 1);
}
