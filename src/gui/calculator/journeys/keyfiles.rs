//! Keyfiles in the Calculator pane.

use iced::keyboard::key::Named;

use crate::calculator;
use crate::gui::journeys::*;
use crate::testing::keyfile_sample;
use crate::testing::server::{Server, reply};

fn with_keyfile() -> Journey {
    let keyfile = calculator::read(&std::fs::read(keyfile_sample("plain-id1.8xv")).unwrap(), None).unwrap();
    let mut journey = unlocked_with([accounts(), vec![keyfile]].concat());
    journey.sees_no("KeyOne");
    journey.click("Calculator");
    journey
}

#[test]
fn an_encrypted_keyfile_asks_for_its_password_and_lands_in_the_pane() {
    let mut journey = unlocked_with(Vec::new());
    journey.sandbox.desktop().picked = Some(keyfile_sample("encrypted-id1.8xv"));
    journey.click("Calculator");
    journey.click("Import");
    journey.submit("Calculator");
    journey.sees("The password is wrong");
    journey.submit("calculator");
    journey.click("Add");
    journey.sees("TInyAuth user 1");
    journey.sees("Save .8xv");

    journey.sandbox.desktop().picked = Some(keyfile_sample("bad-checksum.8xv"));
    journey.click("Import");
    journey.sees("its checksum is wrong");
}

#[test]
fn saving_takes_the_vaults_password_and_may_set_a_new_one() {
    let mut journey = with_keyfile();
    let file = journey.sandbox.folder.path().join("out.8xv");
    journey.sandbox.desktop().picked = Some(file.clone());
    journey.click("Save .8xv");
    journey.submit(PASSWORD);
    journey.type_text("plum tractor violin");
    journey.press(Named::Tab);
    journey.submit("plum tractor violin");
    let bytes = std::fs::read(file).unwrap();
    assert_eq!(calculator::read(&bytes, None), Err(calculator::Error::PasswordRequired));
    assert_eq!(calculator::read(&bytes, Some(&"plum tractor violin".into())).unwrap().name, "KeyOne");
}

#[test]
fn a_check_sends_the_linked_accounts_code() {
    let server = Server::start(|_| Some(reply(200, r#"{"success":"true","error":""}"#)));
    let mut journey = with_keyfile();
    for text in ["More for KeyOne", "Link a one-time code", "Forge", "More for KeyOne", "Check"] {
        journey.click(text);
    }
    journey.submit(PASSWORD);
    journey.click(calculator::check::USUAL_URL);
    journey.control('a');
    journey.submit(&format!("http://{}/auth.php", server.host()));
    journey.sees("IPv4 or IPv6");
    // Only now can a request leave, so it must be aimed at our own server.
    journey.sees_no("cagstech");
    journey.click("203.0.113.7");
    journey.submit("192.0.2.1");
    journey.sees("accepted these credentials");
    assert_eq!(
        ["user", "otp", "origin"].map(|name| server.requests("/")[0].field(name)),
        ["1", "755224", "192.0.2.1"]
    );
}
