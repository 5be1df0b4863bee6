//! First run, unlocking, locking, recovery and a damaged vault.

use std::fs;

mod quick_lock;

use iced::keyboard::key::Named;

use crate::desktop::instance::Request;
use crate::desktop::presence::Presence;
use crate::gui::journeys::*;
use crate::gui::shell::Message;
use crate::testing::CHEAP;
use crate::vault::RecoveryKey;

/// Goes through both pages, and returns the recovery key that was shown.
fn choose_password(journey: &mut Journey, password: &str, finish: &str) -> String {
    journey.submit(password);
    journey.submit(password);
    let is_group = |text: &String| text.trim_end_matches('-').len() == 4 && *text == text.to_uppercase();
    let key = journey.texts().into_iter().filter(is_group).collect::<Vec<_>>().join(" ");
    journey.click("I have saved this key");
    journey.click(finish);
    key
}

#[test]
fn first_run_leads_to_an_empty_list_and_a_recovery_key_that_works() {
    let mut journey = Journey::start(Sandbox::new());
    let key = choose_password(&mut journey, PASSWORD, "Create my vault");
    journey.sees("Add your first account");
    assert!(journey.sandbox.app.unlock(PASSWORD.into()).is_ok());
    assert!(journey.sandbox.app.unlock_by_recovery_key(&key.into()).is_ok());
}

#[test]
fn first_run_hints_at_strength_and_catches_a_typing_error() {
    let mut journey = Journey::start(Sandbox::new());
    journey.type_text("password");
    journey.sees("Easy to guess");
    journey.submit(" lantern walnut orbit");
    journey.sees("Strong");
    journey.submit("something else");
    journey.sees("The two passwords differ");
}

#[test]
fn no_vault_exists_until_the_recovery_key_is_saved() {
    let mut journey = Journey::start(Sandbox::new());
    journey.submit(PASSWORD);
    journey.submit(PASSWORD);
    journey.point_and_click("Create my vault");
    assert!(!journey.sandbox.app.store.path().exists());

    let sheet = journey.sandbox.folder.path().join("key.txt");
    journey.sandbox.desktop().picked = Some(sheet.clone());
    fs::write(&sheet, "the key that still works").unwrap();
    journey.click("Save to a file");
    journey.sees("already exists");
    fs::remove_file(&sheet).unwrap();
    journey.click("Save to a file");
    journey.click("Create my vault");
    assert!(journey.sandbox.app.unlock_by_recovery_key(&fs::read_to_string(sheet).unwrap().into()).is_ok());
}

#[test]
fn a_wrong_password_can_be_typed_again_at_once() {
    let mut journey = locked_with(accounts());
    journey.submit("wrong");
    journey.sees("Wrong password");
    journey.sees_no("Forge");
    journey.submit(PASSWORD);
    journey.sees("Forge");
}

#[test]
fn the_recovery_key_sets_a_new_password_and_keeps_the_accounts() {
    let mut journey = locked_with(accounts());
    journey.click("Use my recovery key");
    journey.submit(&journey.sandbox.recovery.printed().expose().to_lowercase());
    choose_password(&mut journey, "a new one", "Change password");
    journey.sees("Forge");
    assert!(journey.sandbox.app.unlock(PASSWORD.into()).is_err());
    assert!(journey.sandbox.app.unlock("a new one".into()).is_ok());
}

#[test]
fn changing_the_password_takes_the_old_one_and_leaves_the_vault_open() {
    let mut journey = unlocked();
    journey.click_through(&["Settings", "Security"]);
    journey.click("Change password");
    journey.submit("wrong");
    journey.sees("Wrong password");
    journey.submit(PASSWORD);
    choose_password(&mut journey, "a new one", "Change password");
    journey.send(Message::VaultFileChanged);
    journey.sees("The password is changed");
    journey.sees("Auto-lock when idle for");
    assert!(journey.sandbox.app.unlock("a new one".into()).is_ok());
}

#[test]
fn a_password_changed_elsewhere_locks_the_window() {
    let mut journey = unlocked();
    journey.sandbox.stored().rekey(&"other".into(), &RecoveryKey::random(), Some(CHEAP)).unwrap();
    journey.send(Message::VaultFileChanged);
    journey.sees("changed elsewhere");
    journey.submit("other");
    journey.sees("Forge");
}

#[test]
fn every_way_of_locking_clears_the_clipboard_and_the_names() {
    let ways: [fn(&mut Journey); 5] = [
        |journey| journey.click("Lock"),
        |journey| journey.control('l'),
        |journey| journey.ask(Request::Lock),
        |journey| journey.send(user_left()),
        |journey| journey.wait(5 * 60),
    ];
    for lock in ways {
        let mut journey = unlocked();
        let menu = journey.host_tray();
        journey.use_row("Forge");
        lock(&mut journey);
        journey.sees("Countersign is locked");
        journey.sees_no("Forge");
        assert_eq!((journey.copied(), menu.borrow().clone()), (None, crate::desktop::tray::Menu::Locked));
    }
}

#[test]
fn use_puts_off_the_idle_lock_but_the_first_key_after_sleep_does_not() {
    let mut journey = unlocked();
    journey.wait(4 * 60);
    journey.press(Named::ArrowDown);
    journey.wait(4 * 60);
    journey.sees("Forge");

    journey.sandbox.desktop().time += 3600;
    journey.press(Named::Enter);
    journey.sees("Countersign is locked");
    assert_eq!(journey.copied(), None);
}

#[test]
fn a_remembered_device_skips_the_password_until_a_lock() {
    let mut journey = unlocked();
    journey.click_through(&["Settings", "Unlocking"]);
    journey.click("Remember on this device");
    journey.submit(PASSWORD);
    journey.sees("unlocks when your screen does");

    let mut journey = journey.relaunch();
    journey.wait(24 * 3600);
    journey.sees("Forge");
    journey.control('l');
    assert!(journey.sandbox.desktop().keyring.is_empty());

    let mut journey = journey.relaunch();
    journey.submit(PASSWORD);
    journey.relaunch().sees("Forge");
}

fn remembered() -> Journey {
    let sandbox = Sandbox::new();
    sandbox.app.remember(&sandbox.create(accounts()), &Tester).unwrap();
    Journey::start(sandbox)
}

#[test]
fn a_remembered_device_locks_with_the_screen_and_opens_again_with_it() {
    let mut journey = remembered();
    journey.use_row("Forge");
    journey.send(user_left());
    journey.sees_no("Forge");
    assert_eq!(journey.copied(), None);
    journey.send(Message::Presence(Presence::Returned));
    journey.sees("Forge");
}

#[test]
fn unlocking_the_screen_undoes_no_other_lock() {
    let mut by_hand = remembered();
    by_hand.control('l');
    let mut while_away = remembered();
    while_away.send(user_left());
    while_away.sandbox.app.lock().unwrap();
    for mut journey in [by_hand, while_away, unlocked()] {
        journey.send(user_left());
        journey.send(Message::Presence(Presence::Returned));
        journey.sees("Countersign is locked");
    }
}

#[test]
fn one_entry_of_the_password_covers_two_minutes_and_no_lock() {
    let asks = |journey: &mut Journey| {
        journey.click_through(&["More for Forge", "Show as a QR code"]);
        let asks = journey.texts().contains(&"Type your password".into());
        if asks {
            journey.submit(PASSWORD);
        }
        journey.sees("GEZD");
        journey.press(Named::Escape);
        asks
    };
    let mut journey = unlocked();
    assert!(asks(&mut journey));
    journey.wait(119);
    assert!(!asks(&mut journey));
    journey.wait(1);
    assert!(asks(&mut journey));
    journey.control('l');
    journey.submit(PASSWORD);
    assert!(asks(&mut journey));
}

#[test]
fn the_weakest_passwords_are_refused() {
    for weak in ["a", "password", "countersign", "12345678"] {
        let mut journey = Journey::start(Sandbox::new());
        journey.type_text(weak);
        journey.press(Named::Tab);
        journey.submit(weak);
        journey.sees("too easy to guess");
        journey.sees_no("I have saved this key");
    }
}

#[test]
fn without_a_keyring_remembering_says_what_to_do() {
    let mut journey = unlocked();
    journey.sandbox.desktop().no_keyring = true;
    journey.click_through(&["Settings", "Unlocking"]);
    journey.click("Remember on this device");
    journey.submit(PASSWORD);
    journey.sees("No keyring is running");
    assert!(journey.sandbox.stored().device_key().is_none());
}

#[test]
fn an_emptied_or_missing_vault_offers_its_backup_and_never_a_first_run() {
    for emptied in [true, false] {
        let journey = locked_with(accounts());
        let path = journey.sandbox.app.store.path();
        if emptied { fs::write(path, "") } else { fs::remove_file(path) }.unwrap();

        let mut journey = journey.relaunch();
        journey.sees("Your vault cannot be opened");
        journey.submit("wrong");
        journey.sees("Wrong password");
        journey.submit(PASSWORD);
        journey.sees("Forge");
    }
}

#[test]
fn a_vault_that_goes_bad_while_open_still_gives_codes() {
    let mut journey = unlocked();
    fs::write(journey.sandbox.app.store.path(), "").unwrap();
    journey.send(Message::VaultFileChanged);
    journey.sees("is damaged");
    journey.use_row("Forge");
    assert_eq!(journey.copied().as_deref(), Some("755224"));

    journey.click("Repair");
    journey.submit(journey.sandbox.recovery.printed().expose());
    journey.sees("Choose a new password");
}

#[test]
fn a_vault_made_by_command_replaces_the_first_run_screen() {
    let mut journey = Journey::start(Sandbox::new());
    journey.sandbox.create([]);
    journey.send(Message::VaultFileChanged);
    journey.sees("Countersign is locked");
}

#[test]
fn closing_a_locked_window_never_unlocks_it() {
    let mut journey = unlocked();
    journey.host_tray();
    journey.click_through(&["Settings", "Unlocking"]);
    journey.click("Remember on this device");
    journey.submit(PASSWORD);
    journey.sandbox.desktop().no_keyring = true;
    journey.control('l');
    journey.sees("could not be removed from the keyring");
    journey.sandbox.desktop().no_keyring = false;
    journey.control('w');
    journey.ask(Request::Show);
    journey.sees("Countersign is locked");
    journey.relaunch().sees("Countersign is locked");
}

#[test]
fn a_typed_password_can_be_shown_and_caps_lock_is_pointed_out() {
    let mut journey = locked_with(accounts());
    journey.type_text("sesame");
    journey.sees_no("sesame");
    journey.sees_no("Caps Lock");
    journey.point_and_click("Show (Ctrl+H)");
    // A capital with no Shift.
    journey.type_text("X");
    journey.sees("sesameX");
    journey.sees("Caps Lock");
    journey.control('h');
    journey.sees_no("sesame");
    journey.control('h');
    journey.press(Named::Enter);
    journey.type_text("again");
    assert!(!journey.texts().contains(&"again".into()), "the next attempt starts hidden");
}
