//! From a site's set-up page to signing in with one of its recovery codes.

use iced::keyboard::key::Named;

use crate::gui::journeys::*;
use crate::intake::Input;
use crate::testing::{qr_picture, recovery_codes};

fn kept(journey: &Journey) -> String {
    journey.sandbox.stored().accounts()[0].recovery_codes.to_lines().expose().into()
}

fn just_scanned() -> Journey {
    let mut journey = unlocked_with(Vec::new());
    journey.sandbox.desktop().screen = Some(qr_picture(&link("totp", "Forge:dev")));
    journey.control('s');
    journey
}

#[test]
fn a_site_is_set_up_to_the_end_and_signed_in_to_with_a_recovery_code() {
    let mut journey = just_scanned();
    journey.point_and_click("755 224");
    assert_eq!(journey.sandbox.desktop().copied.take().as_deref(), Some("755224"));
    journey.click("Add");
    assert_eq!(journey.copied().as_deref(), Some("755224"));
    journey.sees("paste it into the site");
    journey.wait(12);
    journey.click("Keep the codes");
    journey.fields_clipboard.copied = "Customer 99887766554\n1. ab12-cd34   2. ef56-gh78\n3. ij90-kl12";
    journey.control('v');
    journey.sees("3 codes were found");
    journey.sees("Is this one code?");
    journey.click("Save 3 codes");
    journey.wait(12);
    journey.sees_no("Keep the codes");

    journey.click_through(&["More for Forge", "Recovery codes"]);
    journey.submit(PASSWORD);
    journey.sees_no("ab12");
    journey.click("Use a code");
    journey.sees("Only 2 recovery codes are left");
    assert_eq!(journey.copied().as_deref(), Some("ab12-cd34"));
    journey.click("Show all");
    journey.sees("ij90-kl12");
    assert_eq!(kept(&journey), "ab12-cd34  (used)\nef56-gh78\nij90-kl12");
}

#[test]
fn the_sites_file_goes_to_the_new_account_and_waits_out_a_lock() {
    let mut journey = just_scanned();
    journey.click("Add");
    journey.sandbox.desktop().to_paste =
        vec![Input::Text("1111 2222\n3333 4444\n5555 6666\n7777 8888".into())];
    journey.control('v');
    journey.press(Named::Escape);
    journey.sees("not saved");
    journey.control('l');
    journey.submit(PASSWORD);
    journey.sees_no("3333");
    journey.submit(PASSWORD);
    journey.click_through(&["3333 4444", "Save 3 codes"]);
    assert_eq!(kept(&journey), "1111 2222\n5555 6666\n7777 8888");
}

#[test]
fn new_codes_from_a_file_replace_the_old_which_stay_as_an_earlier_version() {
    let mut journey = unlocked_with(vec![Account {
        recovery_codes: recovery_codes(&["old-1234"]),
        ..account("Forge", "")
    }]);
    let file = journey.sandbox.folder.path().join("codes.txt");
    std::fs::write(&file, "%PDF-1.7").unwrap();
    journey.sandbox.desktop().picked = Some(file.clone());
    journey.click_through(&["More for Forge", "Recovery codes"]);
    journey.submit(PASSWORD);
    journey.click_through(&["Add new codes", "Open the site’s file"]);
    journey.sees("If it is a PDF");
    std::fs::write(&file, "new-5678").unwrap();
    journey.click_through(&["Open the site’s file", "Save 1 code", "More for Forge", "Earlier versions"]);
    journey.sees("old-1234");
    assert_eq!(kept(&journey), "new-5678");
}

#[test]
fn codes_in_a_note_are_moved_over() {
    let mut journey =
        unlocked_with(vec![Account { note: "Ask Bo\nab12-cd34\nef56-gh78".into(), ..account("Forge", "") }]);
    journey.click_through(&["More for Forge", "Show the note"]);
    journey.submit(PASSWORD);
    journey.click_through(&["Move its recovery codes out", "Save 2 codes"]);
    assert_eq!(kept(&journey), "ab12-cd34\nef56-gh78");
    assert_eq!(journey.sandbox.stored().accounts()[0].note.expose(), "Ask Bo");
}

#[test]
fn a_failed_scan_offers_another_and_the_other_ways_in() {
    let mut journey = unlocked();
    journey.sandbox.desktop().screen = Some(qr_picture("https://example.com"));
    journey.control('s');
    journey.click_through(&["Scan again", "Type a key"]);
    journey.submit("287 082");
    journey.sees("one-time code, not a key");
}

fn with_old_codes() -> Journey {
    unlocked_with(vec![Account { recovery_codes: recovery_codes(&["old-1234"]), ..account("Forge", "dev") }])
}

#[test]
fn a_dialog_that_took_the_password_closes_once_the_user_has_gone() {
    let mut journey = with_old_codes();
    journey.click_through(&["More for Forge", "Recovery codes"]);
    journey.submit(PASSWORD);
    journey.wait(110);
    journey.click("Show all");
    journey.wait(110);
    journey.sees("old-1234");
    journey.wait(15);
    journey.sees_no("old-1234");
    journey.sees_no("Use a code");
}

#[test]
fn pasted_codes_outlast_a_closed_window_and_come_back_only_with_the_password() {
    let mut journey = just_scanned();
    let _menu = journey.host_tray();
    journey.click("Add");
    journey.sandbox.desktop().to_paste =
        vec![Input::Text("1111 2222\n3333 4444\n5555 6666\n7777 8888".into())];
    journey.control('v');
    journey.control('w');
    journey.ask(crate::desktop::instance::Request::Show);
    journey.wait(12);
    journey.click("Continue");
    journey.sees_no("1111");
    journey.submit(PASSWORD);
    journey.click("Save 4 codes");
    assert_eq!(kept(&journey).lines().count(), 4);
}

#[test]
fn a_new_key_comes_with_the_offer_to_keep_new_codes() {
    let mut journey = with_old_codes();
    journey.sandbox.desktop().screen =
        Some(qr_picture("otpauth://totp/Forge:dev?secret=MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U"));
    journey.control('s');
    journey.click_through(&["Continue", "Replace the key"]);
    journey.wait(12);
    journey.sees("Keep the codes");
}
