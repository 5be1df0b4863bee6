//! Coming from another app, and leaving for one.

use iced::keyboard::key::Named;

use crate::formats::export::Format;
use crate::gui::journeys::*;
use crate::intake::{self, Input};
use crate::qr::{Frame, Modules};
use crate::testing::data;

pub fn frame_of(text: &str) -> Frame {
    let grey = Modules::new(&text.into()).unwrap().to_image();
    let bytes = grey.iter().flat_map(|&level| [level, 128]).collect();
    Frame::Yuyv { width: grey.width(), height: grey.height(), stride: 0, bytes }
}

fn titles(journey: &Journey) -> Vec<String> {
    journey.sandbox.stored().active().map(Account::title).collect()
}

#[test]
fn an_encrypted_export_asks_for_its_password_and_rows_can_be_unticked() {
    let mut journey = unlocked_with(Vec::new());
    journey.sandbox.desktop().picked = Some(data("exports/aegis-encrypted.json"));
    journey.control('o');
    journey.submit("wrong");
    journey.sees("The password is wrong");
    journey.sees_no("Browse");
    journey.submit("pässword");
    journey.sees("From Aegis");
    journey.click("Forge");
    journey.click("Add 1 account");
    journey.sees_no("still on disk");
    assert_eq!(titles(&journey), ["Café"]);

    journey.control('m');
    journey.click("Show the note");
    journey.submit(PASSWORD);
    journey.type_text("first ");
    journey.click("Save");
    assert_eq!(journey.sandbox.stored().accounts()[0].note.expose(), "first line one\nline two");
}

#[test]
fn a_keepass_database_takes_its_key_file_beside_the_password() {
    let mut journey = unlocked_with(Vec::new());
    journey.sandbox.desktop().picked = Some(data("keepass-key-files/xml-2.kdbx"));
    journey.control('o');
    journey.submit("pässword");
    journey.sees("the key file is wrong or missing");
    journey.type_text("pässword");
    for key_file in ["gone.key", "xml-2.key"] {
        journey.sandbox.desktop().picked = Some(data(&format!("keepass-key-files/{key_file}")));
        journey.click("Browse");
        journey.click("Open");
        journey.sees(if key_file == "gone.key" { "not exist" } else { "From KeePass" });
    }
    journey.click("Add 2 accounts");
    assert_eq!(titles(&journey).len(), 2);
}

#[test]
fn keepassotps_own_database_takes_a_second_password() {
    let mut journey = unlocked_with(Vec::new());
    journey.sandbox.desktop().picked = Some(data("keepassotp-two-passwords.kdbx"));
    journey.control('o');
    journey.submit("pässword");
    journey.sees("second database");
    journey.submit("inner");
    journey.click("Add 2 accounts");
    assert_eq!(titles(&journey), ["Door", "Café"]);
}

#[test]
fn a_vendors_seed_file_says_which_key_it_wants() {
    let mut journey = unlocked_with(Vec::new());
    journey.sandbox.desktop().picked = Some(data("more-exports/pskc-shared-key.pskcxml"));
    journey.control('o');
    journey.sees("in hex");
    journey.submit("0011 2233 4455 6677 8899 AABB CCDD EEFF");
    journey.sees("From PSKC");
}

#[test]
fn a_word_in_the_key_field_is_warned_of() {
    let mut journey = unlocked_with(Vec::new());
    journey.click("Type a key");
    journey.type_text("Example");
    journey.sees("The key is short: 32 bits");
    journey.click("Add anyway");
    assert_eq!(titles(&journey).len(), 1);
}

#[test]
fn a_two_step_code_shows_its_reply_only_once_the_key_is_saved() {
    let mut journey = unlocked_with(Vec::new());
    let link = link("totp", "privacyIDEA:TOTP0001") + "&2step_salt=8&2step_output=20&2step_difficulty=10";
    journey.sandbox.desktop().screen = Some(crate::testing::qr_picture(&link));
    journey.click("Scan the screen");
    journey.sees("Enrol in two steps");
    assert!(titles(&journey).is_empty());
    journey.click_through(&["Add", "Copy"]);
    let (reply, account) = (journey.copied().unwrap(), journey.sandbox.stored().accounts()[0].clone());
    assert!(journey.texts().concat().contains(&format!("{} {}", &reply[..4], &reply[4..8])));
    assert!(account.note.expose().ends_with(&reply));
    assert_ne!(account.credential.secret().unwrap().to_base32().expose(), RFC_KEY);
    journey.click("Done");
    journey.sees_no("Type this at the site");
}

#[test]
fn the_preview_accounts_for_every_record_and_the_import_can_be_undone() {
    let mut journey = unlocked();
    let file = journey.sandbox.folder.path().join("export.csv");
    std::fs::write(&file, format!("name,secret\nFresh,MFRGGZDF\nRenamed,{RFC_KEY}\nTypo,0189\n")).unwrap();
    journey.sandbox.desktop().picked = Some(file);
    journey.control('o');
    journey.click("1 already there");
    journey.sees("Renamed");
    journey.click("1 skipped");
    journey.sees("not base32");
    journey.click("Add 1 account");
    journey.sees("still on disk");
    assert!(titles(&journey).contains(&"Fresh".into()));
    journey.control('z');
    assert_eq!(titles(&journey), ["Bank", "Forge", "VPN"]);
}

#[test]
fn a_missing_pin_is_asked_for_when_the_code_is_first_needed() {
    let mut journey = unlocked_with(vec![otpauth::read("motp:/Old?secret=e3152afee62599c8").unwrap()]);
    journey.press(Named::Enter);
    journey.sandbox.desktop().time = 10;
    journey.submit("1234");
    // The MD5 of "1e3152afee62599c81234".
    assert_eq!(journey.copied().as_deref(), Some("2a7281"));
    journey.sees_no("Enter PIN");
}

#[test]
fn the_camera_gathers_a_transfers_parts_in_any_order() {
    let many: Vec<_> = (0..15).map(|number| account("Site", &number.to_string())).collect();
    let parts = Format::Google.plan(&many).transfer_links();
    let [first, second] = [0, 1].map(|part| frame_of(parts[part].expose()));
    let mut journey = unlocked_with(Vec::new());
    journey.control('k');
    journey.sees("No camera was found");

    journey.sandbox.desktop().cameras = vec![
        ("Front", vec![Frame::Mjpeg(vec![0xff, 0xd8]), frame_of("https://example.com")]),
        ("Side", vec![second]),
        ("Desk", vec![first]),
    ];
    journey.click("Try again");
    journey.sees("a web address");
    journey.click("2 · Side");
    journey.sees("5 accounts so far. This transfer has 2 QR codes, and number 1 is missing");
    journey.click("3 · Desk");
    journey.click("Add 15 accounts");
    assert_eq!(titles(&journey).len(), 15);
}

#[test]
fn an_export_takes_the_vaults_password_and_says_what_it_leaves_out() {
    let steam = otpauth::read("steam://MFRGGZDF").unwrap();
    let mut journey =
        unlocked_with((0..11).map(|number| account("Site", &number.to_string())).chain([steam]).collect());
    let file = journey.sandbox.folder.path().join("out.json");
    journey.sandbox.desktop().picked = Some(file.clone());
    journey.click(if is_wide() { "Import and export" } else { "Settings" });
    journey.click("Export");
    journey.sees_no("Aegis");
    journey.submit(PASSWORD);
    journey.click("Google Authenticator");
    journey.sees("Steam: This format does not have its kind");
    journey.click("Show QR codes");
    journey.sees("QR code 1/2");
    journey.press(Named::Enter);
    journey.sees("QR code 2/2");
    journey.press(Named::Enter);

    journey.click_through(&["Export", "Aegis"]);
    journey.press(Named::Enter);
    journey.sees("The password is empty");
    journey.submit("new");
    journey.sees("too easy to guess");
    journey.type_text(" plum tractor");
    journey.press(Named::Tab);
    journey.submit("new plum tractor");
    journey.sees("Exported 12 accounts");
    let mut found = intake::read(&[Input::File(file)]);
    assert!(found.batch.accounts.is_empty() && found.try_password(&"new plum tractor".into()));
    assert_eq!(found.batch.accounts.len(), 12);
}
