//! Being interrupted between an account's first code and Add, and getting a new key for an account.

use iced::keyboard::key::Named;

use crate::desktop::instance::Request;
use crate::gui::journeys::*;
use crate::intake::Input;
use crate::testing::qr_picture;

const CODE: &str = "755 224";

fn forge() -> String {
    link("totp", "Forge:dev")
}

fn scan(journey: &mut Journey) {
    journey.sandbox.desktop().screen = Some(qr_picture(&forge()));
    journey.control('s');
}

fn type_key(journey: &mut Journey) {
    journey.control('n');
    journey.type_at_once(RFC_KEY);
}

const WAYS_IN: [fn(&mut Journey); 5] = [
    scan,
    type_key,
    |journey| journey.ask(Request::OpenLink(forge().into())),
    |journey| {
        journey.sandbox.desktop().to_paste = vec![Input::Text(forge().into())];
        journey.control('v');
    },
    |journey| {
        journey.sandbox.desktop().cameras = vec![("Desk", vec![super::apps::frame_of(&forge())])];
        journey.control('k');
    },
];

/// Each account's key, and whether it was never added.
fn stored(journey: &Journey) -> Vec<(String, bool)> {
    let describe =
        |it: &Account| (it.credential.spelt_secret().unwrap().expose().into(), it.was_never_added());
    journey.sandbox.stored().accounts().iter().map(describe).collect()
}

#[test]
fn a_key_is_on_disk_when_its_code_shows_and_is_pointed_out_after_escape() {
    for way_in in WAYS_IN {
        let mut journey = unlocked_with(Vec::new());
        way_in(&mut journey);
        journey.sees(CODE);
        journey.sees_no("was never added");
        assert_eq!(stored(&journey), [(RFC_KEY.into(), true)]);

        journey.press(Named::Escape);
        journey.sees("was never added");
        journey.click_through(&["Add it", "Add"]);
        journey.sees_no("was never added");
        assert_eq!(stored(&journey), [(RFC_KEY.into(), false)]);
    }
}

#[test]
fn after_a_kill_the_key_is_pointed_out_until_that_is_dismissed_and_stays_in_the_trash() {
    let mut journey = unlocked_with(Vec::new());
    scan(&mut journey);
    let mut journey = journey.relaunch();
    journey.submit(PASSWORD);
    journey.sees("Forge (dev) was never added");
    journey.click("Leave it in the trash");

    let mut journey = journey.relaunch();
    journey.submit(PASSWORD);
    journey.sees_no("was never added");
    journey.click_through(&["Settings", "Trash"]);
    journey.sees("Never added · dev");
    journey.click_through(&["Add", "Add"]);
    assert_eq!(stored(&journey), [(RFC_KEY.into(), false)]);
}

#[test]
fn a_form_comes_back_as_it_was_after_any_lock() {
    let locks: [fn(&mut Journey); 3] =
        [|it| it.control('l'), |it| it.wait(5 * 60), |it| it.send(user_left())];
    for lock in locks {
        let mut journey = unlocked_with(Vec::new());
        type_key(&mut journey);
        journey.press(Named::Tab);
        journey.type_text("Mailbox");
        lock(&mut journey);
        journey.sees_no("Mailbox");
        journey.submit(PASSWORD);
        journey.click("Add");
        assert_eq!(stored(&journey), [(RFC_KEY.into(), false)]);
        assert_eq!(journey.sandbox.stored().accounts()[0].issuer, "Mailbox");
    }
}

#[test]
fn no_code_shows_while_the_key_cannot_be_saved() {
    let mut journey = unlocked_with(Vec::new());
    std::fs::write(journey.sandbox.app.store.path(), "").unwrap();
    scan(&mut journey);
    journey.sees("the key could not be saved");
    journey.sees_no(CODE);
}

#[test]
fn several_codes_from_the_screen_show_none_before_they_are_added() {
    let mut journey = unlocked_with(Vec::new());
    let links = [forge(), "otpauth://totp/Other?secret=JBSWY3DPEHPK3PXP".into()].join("\n");
    journey.sandbox.desktop().to_paste = vec![Input::Text(links.into())];
    journey.control('v');
    journey.sees_no(CODE);
    journey.click("Add 2 accounts");
    journey.sees(CODE);
}

fn offered_a_new_key() -> (Journey, Account) {
    let old = Account { tags: vec!["Work".into()], note: "1111-2222".into(), ..account("Forge", "dev") };
    let mut journey = unlocked_with(vec![old.clone()]);
    scan(&mut journey);
    journey.sees("You already have Forge (dev), with another key.");
    journey.press(Named::Enter);
    (journey, old)
}

#[test]
fn a_new_key_replaces_the_old_one_which_becomes_an_earlier_version() {
    let (mut journey, old) = offered_a_new_key();
    journey.click("Replace the key");
    assert_eq!(stored(&journey), [(RFC_KEY.into(), false)]);
    let vault = journey.sandbox.stored();
    let now = &vault.accounts()[0];
    assert_eq!((now.id, &now.tags, &now.note), (old.id, &old.tags, &old.note));
    assert_eq!(vault.history(now)[0].account.credential, old.credential);

    journey.ask(Request::Quick);
    journey.type_at_once("forge\n");
    assert_eq!(journey.copied().as_deref(), Some("755224"));
}

#[test]
fn both_keys_can_be_kept() {
    let (mut journey, old) = offered_a_new_key();
    journey.click("Keep both");
    let old_key = old.credential.spelt_secret().unwrap().expose().into();
    assert_eq!(stored(&journey), [(old_key, false), (RFC_KEY.into(), false)]);
}
