//! The quick lock, and each way in which it becomes a full one.

use iced::keyboard::key::Named;

use crate::desktop::instance::Request;
use crate::desktop::tray::{Choice, Event, Menu};
use crate::gui::journeys::*;
use crate::gui::shell::Message;
use crate::testing::CHEAP;
use crate::vault::LocalFile;
use crate::vault::RecoveryKey;

const PIN: &str = "480271";
const HINT: &str = "Type your PIN. After three wrong tries";

fn with_pin() -> Journey {
    let mut journey = locked_with(accounts());
    journey.sandbox.stored().change_quick_unlock(|ways| ways.set_pin(Some(&PIN.into()))).unwrap();
    journey.submit(PASSWORD);
    journey
}

fn quickly_locked() -> Journey {
    let mut journey = with_pin();
    journey.control('l');
    journey.sees(HINT);
    journey
}

#[track_caller]
fn takes_only_the_password(journey: &mut Journey) {
    journey.sees_no(HINT);
    journey.submit(PIN);
    journey.sees("Wrong password");
}

#[test]
fn a_pin_is_chosen_with_the_password_and_undoes_every_everyday_lock() {
    let mut journey = unlocked();
    journey.click_through(&["Settings", "Unlocking"]);
    journey.sees_no("Unlock with system");
    journey.click("Unlock with a PIN");
    journey.submit(PASSWORD);
    journey.submit("123");
    journey.sees("4 to 12 digits, and nothing else");
    journey.control('a');
    journey.submit(PIN);
    journey.submit("000000");
    journey.sees("The two PINs differ");
    journey.submit(PIN);
    journey.go_to_codes();
    let locks: [fn(&mut Journey); 3] =
        [|it| it.click("Lock"), |it| it.send(user_left()), |it| it.wait(5 * 60)];
    for lock in locks {
        lock(&mut journey);
        journey.sees_no("Forge");
        journey.submit(PIN);
        journey.sees("Forge");
    }

    journey.click_through(&["Settings", "Unlocking", "Unlock with a PIN"]);
    journey.control('l');
    takes_only_the_password(&mut journey);
}

#[test]
fn three_wrong_pins_make_it_a_full_lock_wherever_they_are_typed() {
    let mut journey = quickly_locked();
    journey.submit("1111");
    journey.sees("2 tries are left");
    journey.control('l');
    journey.ask(Request::Quick);
    journey.submit("2222");
    journey.sees("One try is left");
    journey.press(Named::Escape);
    journey.submit("3333");
    journey.sees("third wrong PIN");
    takes_only_the_password(&mut journey);
}

#[test]
fn the_window_does_not_go_on_counting_tries_that_the_quick_search_has_spent() {
    let mut journey = quickly_locked();
    journey.click_through(&["Use my password", "Use my PIN"]);
    journey.submit("1111");
    journey.ask(Request::Quick);
    (0..2).for_each(|_| journey.submit("2222"));
    journey.press(Named::Escape);
    journey.sees_no("tries are left");
}

#[test]
fn a_restart_gives_no_more_tries_and_after_the_password_the_same_pin_works() {
    let mut journey = quickly_locked();
    journey.submit("1111");
    let mut journey = journey.relaunch();
    takes_only_the_password(&mut journey);
    journey.submit(PASSWORD);
    journey.control('l');
    journey.submit(PIN);
    journey.sees("Forge");
}

#[test]
fn time_a_new_password_the_command_and_the_menu_each_make_it_a_full_lock() {
    let mut journey = quickly_locked();
    journey.wait(8 * 3600 - 1);
    journey.sees(HINT);
    fn new_password(journey: &mut Journey) {
        journey.sandbox.stored().rekey(&PASSWORD.into(), &RecoveryKey::random(), Some(CHEAP)).unwrap();
    }
    let ways: [fn(&mut Journey); 6] = [
        |it| it.wait(8 * 3600),
        |it| it.ask(Request::Lock),
        |it| it.send(Message::Tray(Event::Chosen(Choice::LockFully))),
        |it| {
            new_password(it);
            it.send(Message::VaultFileChanged);
        },
        // With no word from the file watcher.
        |it| {
            new_password(it);
            it.submit(PIN);
        },
        |it| {
            it.submit(PIN);
            it.wait(3600);
            it.sandbox.desktop().time -= 600;
            it.wait(0);
        },
    ];
    for way in ways {
        let mut journey = quickly_locked();
        way(&mut journey);
        takes_only_the_password(&mut journey);
    }
}

#[test]
fn no_file_that_an_old_password_opens_can_test_the_pin() {
    let journey = with_pin();
    let (old, file) = (journey.sandbox.stored(), journey.sandbox.app.store.local(LocalFile::QuickUnlock));
    assert!(!String::from_utf8_lossy(&std::fs::read(file).unwrap()).contains("salt"));
    let password = crate::app::ChosenPassword::from_file("new".into()).unwrap();
    let new =
        journey.sandbox.app.change_password(&old, &password, &RecoveryKey::random(), None, &Tester).unwrap();
    assert!(!old.quick_unlock().has_pin() && new.quick_unlock().has_pin());
}

#[test]
fn the_pin_opens_no_secret_and_does_not_put_the_device_key_back() {
    let mut journey = with_pin();
    journey.click_through(&["Settings", "Unlocking", "Remember on this device"]);
    journey.submit(PASSWORD);
    journey.control('l');
    journey.submit(PIN);
    assert!(journey.sandbox.desktop().keyring.is_empty());
    journey.click_through(&["More for Forge", "Show as a QR code"]);
    journey.submit(PIN);
    journey.sees_no("GEZD");
    journey.control('l');
    journey.click("Use my password");
    journey.submit(PASSWORD);
    assert!(!journey.sandbox.desktop().keyring.is_empty());
}

#[test]
fn the_systems_check_unlocks_and_its_refusal_does_not() {
    let mut journey = locked_with(accounts());
    journey.sandbox.desktop().can_check_user = true;
    journey.submit(PASSWORD);
    journey.click_through(&["Settings", "Unlocking", "Unlock with system authentication"]);
    journey.submit(PASSWORD);
    journey.control('l');
    assert_eq!(journey.sandbox.desktop().questions, 0);
    journey.sandbox.desktop().declines = true;
    journey.click("Use system authentication");
    journey.sees("did not confirm");
    journey.sandbox.desktop().declines = false;
    journey.ask(Request::Quick);
    journey.type_at_once("\nfor\n");
    assert_eq!(journey.copied().as_deref(), Some("755224"));
}

#[test]
fn what_meets_a_lock_goes_on_after_the_pin() {
    let mut journey = with_pin();
    let (menu, forge) = (journey.host_tray(), journey.sandbox.stored().accounts()[1].id);
    journey.control('w');
    journey.sandbox.desktop().time = 1_111_111_090;
    journey.send(Message::Tray(Event::Chosen(Choice::Copy(forge))));
    assert_eq!((journey.copied(), menu.borrow().clone()), (None, Menu::QuickLocked));
    journey.submit(PIN);
    assert_eq!(journey.copied().as_deref(), Some("081804"));

    journey.control('l');
    journey.ask(Request::Quick);
    journey.type_at_once(&format!("{PIN}\nfo\n"));
    assert_eq!(journey.copied().as_deref(), Some("081804"));
}

#[test]
fn a_pin_is_offered_once_after_the_first_automatic_lock() {
    let mut journey = unlocked();
    for (is_automatic, is_offered) in [(false, false), (true, true), (true, false)] {
        if is_automatic {
            journey.wait(5 * 60)
        } else {
            journey.control('l')
        }
        journey.submit(PASSWORD);
        assert_eq!(journey.texts().contains(&"Choose a PIN".into()), is_offered);
    }
}
