//! Doubts, and keys that must not do something else than the user meant.

use iced::keyboard::key::Named;

use crate::gui::journeys::*;

#[test]
fn a_doubt_shows_beside_the_code_until_the_codes_are_said_to_work() {
    let mut journey = unlocked();
    journey.control('n');
    journey.type_text("EEAQ7Z3MXK2PLW4B");
    journey.press(Named::Tab);
    journey.type_text("Forti");
    journey.click("Add anyway");
    let mut journey = journey.relaunch();
    journey.submit(PASSWORD);
    journey.sees("May be wrong");
    journey.click_through(&["More for Forti", "Do its codes work?"]);
    journey.sees("FortiToken");
    journey.click("The codes work");
    journey.sees_no("May be wrong");
    assert!(journey.sandbox.stored().accounts().iter().all(|account| account.doubt.is_none()));
}

#[test]
fn selected_text_is_copied_and_deleted_in_place_of_the_account() {
    let mut journey = unlocked();
    journey.type_text("vpn");
    journey.control('a');
    journey.control('c');
    assert_eq!(journey.copied().as_deref(), Some("vpn"));
    journey.shift(Named::Delete);
    assert_eq!(journey.sandbox.stored().trash().count(), 0);

    // After a code is copied the app selects the search, which is not the user's selection.
    journey.submit("forge");
    let code = journey.copied();
    journey.control('c');
    assert!(journey.copied() == code && code.is_some_and(|code| code.len() == 6));
}

#[test]
fn a_tag_with_a_comma_survives_an_edit() {
    let mut journey =
        unlocked_with(vec![Account { tags: vec!["Smith, Jones".into()], ..account("Bank", "ann") }]);
    journey.control('e');
    [Named::Tab, Named::Tab, Named::End].into_iter().for_each(|key| journey.press(key));
    journey.submit(", extra");
    assert_eq!(journey.sandbox.stored().accounts()[0].tags, ["Smith, Jones", "extra"]);
}
