//! Adding accounts by scan, paste, file, link and typed key.

use std::fs;

use iced::keyboard::key::Named;

use crate::desktop::instance::Request;
use crate::gui::journeys::*;
use crate::intake::Input;
use crate::testing::qr_picture;

fn stored_titles(journey: &Journey) -> Vec<String> {
    journey.sandbox.stored().active().map(Account::full_title).collect()
}

fn paste(journey: &mut Journey, input: Input) {
    journey.sandbox.desktop().to_paste = vec![input];
    journey.control('v');
}

#[test]
fn a_code_on_the_screen_is_previewed_live_and_saved_only_on_consent() {
    let mut journey = unlocked_with(Vec::new());
    journey.sandbox.desktop().screen = Some(qr_picture(&link("totp", "Forge:dev")));
    journey.click("Scan the screen");
    journey.sees("755 224");
    journey.wait(30);
    journey.sees("287 082");
    assert!(stored_titles(&journey).is_empty());

    journey.press(Named::Enter);
    assert_eq!(stored_titles(&journey), ["Forge (dev)"]);
    journey.press(Named::Enter);
    assert_eq!(journey.copied().as_deref(), Some("287082"));
}

#[test]
fn a_code_that_is_not_ours_is_named() {
    let mut journey = unlocked();
    journey.sandbox.desktop().screen = Some(qr_picture("https://example.com/app"));
    journey.control('s');
    journey.sees("This QR code is a web address");
    assert!(journey.has_window);
}

#[test]
fn a_pasted_picture_of_a_known_account_is_noticed() {
    let mut journey = unlocked();
    paste(&mut journey, Input::Picture(qr_picture(&link("totp", "Forge:dev"))));
    journey.sees("Already in your vault as Forge (dev)");
    journey.click("Show it");
    assert_eq!(stored_titles(&journey).len(), 3);
}

#[test]
fn a_pasted_key_asks_for_a_name_and_a_pasted_word_searches() {
    let mut journey = unlocked();
    paste(&mut journey, Input::Text("jbsw y3dp ehpk 3pxp".into()));
    journey.submit("Mailbox");
    assert_eq!(stored_titles(&journey)[3], "Mailbox");

    paste(&mut journey, Input::Text("bank".into()));
    journey.sees("Bank");
    journey.sees_no("Forge");
}

#[test]
fn a_typed_key_explains_a_slip_and_takes_other_parameters() {
    let mut journey = unlocked_with(Vec::new());
    journey.sandbox.desktop().time = 59;
    journey.click("Type a key");
    journey.type_at_once(&format!("{RFC_KEY}8\n"));
    journey.sees("not base32");
    journey.press(Named::Backspace);
    journey.sees("287 082");

    journey.click("More options");
    journey.click("6");
    journey.press(Named::Backspace);
    journey.sees("Digits out of range");
    journey.submit("8");
    journey.sees("9428 7082");
    assert_eq!(stored_titles(&journey), ["Unnamed account"]);
}

#[test]
fn a_file_is_accounted_for_line_by_line_and_can_be_undone() {
    let mut journey = unlocked();
    let file = journey.sandbox.folder.path().join("links.txt");
    let lines = [&link("totp", "Forge:dev"), "otpauth://totp/Broken", "otpauth://totp/New?secret=JBSWY3DP"];
    fs::write(&file, lines.join("\r\n")).unwrap();
    journey.sandbox.desktop().picked = Some(file);
    journey.click("Add an account");
    journey.click("Open a picture or file");
    journey.sees("1 already there");
    journey.click("1 skipped");
    journey.sees("line 2");
    journey.sees("Missing secret");

    journey.click("Add 1 account");
    assert_eq!(stored_titles(&journey).len(), 4);
    journey.click("Undo");
    assert_eq!(stored_titles(&journey).len(), 3);
}

#[test]
fn without_a_file_dialog_a_path_can_be_typed() {
    let mut journey = unlocked();
    let file = journey.sandbox.folder.path().join("link.txt");
    fs::write(&file, "steam://JBSWY3DPEHPK3PXP").unwrap();
    journey.control('o');
    journey.submit(file.to_str().unwrap());
    journey.click("Add");
    assert_eq!(stored_titles(&journey)[3], "Steam");
}

#[test]
fn a_link_waits_for_the_unlock_and_for_an_open_form() {
    let mut journey = locked_with(Vec::new());
    journey.ask(Request::OpenLink(link("totp", "First:").into()));
    journey.sees("Unlock to continue");
    journey.submit(PASSWORD);
    journey.ask(Request::OpenLink(link("hotp", "Second:").into()));
    journey.sees_no("Second");
    journey.click("Add");
    journey.click("Add");
    assert_eq!(stored_titles(&journey), ["First", "Second"]);
}
