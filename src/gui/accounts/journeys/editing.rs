//! Editing, showing, deleting and bringing back.

use iced::keyboard::key::Named;

use crate::account::Patch;
use crate::gui::journeys::*;
use crate::gui::shell::Message;

#[test]
fn an_edit_does_not_rewind_a_counter_that_moved_meanwhile() {
    let mut journey = unlocked();
    journey.click("More for VPN");
    journey.click("Edit");
    let vault = journey.sandbox.stored();
    journey.sandbox.app.take_code(&vault, vault.accounts()[2].id, None).unwrap();
    journey.send(Message::VaultFileChanged);
    journey.type_text(" at work");
    journey.press(Named::Tab);
    journey.press(Named::Tab);
    journey.submit("Work, work,, Net");

    let vault = journey.sandbox.stored();
    let edited = &vault.accounts()[2];
    assert_eq!((edited.issuer.as_str(), edited.credential.counter()), ("VPN at work", Some(1)));
    assert_eq!(edited.tags, ["Work", "Net"]);
}

#[test]
fn escape_leaves_an_edit_unsaved() {
    let mut journey = unlocked();
    journey.press(Named::F2);
    journey.type_text("rupt");
    journey.press(Named::Escape);
    journey.sees("Search");
    assert_eq!(journey.sandbox.stored().accounts()[0].issuer, "Bank");
}

#[test]
fn the_qr_code_takes_the_password_and_goes_with_the_window() {
    let mut journey = unlocked();
    journey.host_tray();
    journey.click("More for Forge");
    journey.click("Show as a QR code");
    journey.submit("wrong");
    journey.sees_no("GEZD");
    journey.submit(PASSWORD);
    assert!(journey.texts().concat().contains("GEZD GNBV"));

    journey.control('w');
    journey.ask(crate::desktop::instance::Request::Show);
    journey.sees_no("GEZD");
}

#[test]
fn a_delete_is_undone_by_key_or_from_the_trash() {
    let mut journey = unlocked();
    journey.shift(Named::Delete);
    journey.sees_no("More for Bank");
    journey.control('z');
    journey.sees("More for Bank");

    journey.click("More for Forge");
    journey.click("Delete");
    journey.click("Settings");
    journey.click("Trash");
    journey.click("Restore");
    journey.sees("Nothing here");
    assert_eq!(journey.sandbox.stored().active().count(), 3);
}

#[test]
fn erasing_asks_first_and_a_backup_still_brings_the_account_back() {
    let mut journey = unlocked();
    journey.shift(Named::Delete);
    journey.click("Settings");
    journey.click("Trash");
    journey.click("Empty the trash");
    journey.press(Named::Enter);
    assert_eq!(journey.sandbox.stored().accounts().len(), 3, "Enter must mean Cancel");
    journey.click("Empty the trash");
    journey.click("Erase");
    journey.submit(PASSWORD);
    assert_eq!(journey.sandbox.stored().accounts().len(), 2);

    journey.wait(10);
    journey.click_through(&["Settings", "Backup and sync", "Backups on this computer"]);
    journey.sees("Restores Bank");
    journey.click("Restore");
    journey.sees("Restored 1 account");
    assert_eq!(journey.sandbox.stored().active().count(), 3);
}

#[test]
fn escape_warns_once_before_it_throws_away_a_note() {
    let mut journey = unlocked();
    journey.click_through(&["More for Bank", "Add a note"]);
    journey.type_text("recovery codes");
    journey.press(Named::Escape);
    journey.sees("not saved");
    journey.press(Named::Escape);
    journey.sees("Search");
}

fn with_replaced_note() -> Journey {
    let mut journey = unlocked_with(vec![Account { note: "1111-2222".into(), ..account("Bank", "") }]);
    let vault = journey.sandbox.stored();
    vault.edit(vault.accounts()[0].id, &Patch { note: Some("oops".into()), ..Patch::default() }).unwrap();
    journey.send(Message::VaultFileChanged);
    journey.click_through(&["More for Bank", "Earlier versions"]);
    journey.sees_no("1111");
    journey.submit(PASSWORD);
    journey.sees("1111-2222");
    journey
}

#[test]
fn an_earlier_version_takes_the_password_and_can_be_brought_back() {
    let mut journey = with_replaced_note();
    journey.click("Restore");
    let vault = journey.sandbox.stored();
    let notes = (&vault.accounts()[0].note, &vault.history(&vault.accounts()[0])[0].account.note);
    assert_eq!((notes.0.expose(), notes.1.expose()), ("1111-2222", "oops"));
}

#[test]
fn earlier_versions_are_erased_after_a_question() {
    let mut journey = with_replaced_note();
    journey.click_through(&["Erase all", "Erase", "More for Bank"]);
    journey.sees_no("Earlier versions");
}

fn stored_note(journey: &Journey) -> String {
    journey.sandbox.stored().accounts()[0].note.expose().into()
}

#[test]
fn an_unsaved_note_comes_back_after_a_lock() {
    let mut journey = unlocked();
    journey.click_through(&["More for Bank", "Add a note"]);
    journey.type_text("1111");
    journey.wait(5 * 60);
    journey.sees("Unlock to continue where you left off");
    journey.submit(PASSWORD);
    journey.type_text("-2222");
    journey.click("Save");
    assert_eq!(stored_note(&journey), "1111-2222");
}

#[test]
fn a_changed_note_takes_the_password_again_and_waits_if_that_is_not_given() {
    let mut journey = unlocked_with(vec![Account { note: "1111".into(), ..account("Bank", "") }]);
    journey.click_through(&["More for Bank", "Show the note"]);
    journey.submit(PASSWORD);
    journey.press(Named::End);
    journey.type_text("-2222");
    for _ in 0..2 {
        journey.control('l');
        journey.submit(PASSWORD);
        journey.sees("Type your password");
        journey.press(Named::Escape);
    }
    journey.sees("is not saved yet");
    journey.click("Continue");
    journey.submit(PASSWORD);
    journey.click("Save");
    assert_eq!(stored_note(&journey), "1111-2222");
    journey.sees_no("is not saved yet");
}

#[test]
fn what_is_copied_or_cut_from_a_field_is_cleared_like_a_code() {
    let mut journey = unlocked();
    journey.click_through(&["More for Bank", "Add a note"]);
    journey.type_text("4471-9920");
    journey.control('a');
    journey.control('c');
    assert_eq!(journey.copied().as_deref(), Some("4471-9920"));
    journey.wait(30);
    assert_eq!(journey.copied(), None);

    journey.control('x');
    assert_eq!(journey.copied().as_deref(), Some("4471-9920"));
    journey.control('l');
    assert_eq!(journey.copied(), None);
}
