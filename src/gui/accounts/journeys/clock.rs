//! "My codes are refused". The right time is that of the RFC 6238 vector 1111111109, whose code is 081804.

use crate::gui::journeys::*;
use crate::testing::server::{Server, reply_with};

const RIGHT: u64 = 1_111_111_109;

fn behind_by(seconds: u64) -> Journey {
    let sandbox = Sandbox::new();
    sandbox.create(accounts());
    sandbox.desktop().time = RIGHT - seconds;
    let mut journey = Journey::start(sandbox);
    journey.submit(PASSWORD);
    journey
}

#[test]
fn two_codes_from_the_phone_correct_the_clock_until_it_is_put_right() {
    let mut journey = behind_by(3600);
    journey.click_through(&["More for Forge", "My codes are refused", "My phone"]);
    journey.submit("abcdef");
    journey.sees("differ from the phone’s");
    journey.control('a');
    journey.submit("081 804");
    journey.sees("next code");
    journey.sees_no("Correct all codes");
    journey.wait(2);
    journey.submit("050 471");
    journey.sees("1 h behind");
    journey.click("Correct all codes");
    journey.submit(PASSWORD);
    journey.sees("050 471");
    assert_eq!(journey.sandbox.app.load_settings().0.time_offset.seconds(), 3600);

    journey.sandbox.desktop().started_at += 3600;
    journey.sandbox.desktop().time += 3600;
    assert_eq!(journey.sandbox.app.code_time(), RIGHT + 2);
    journey.wait(1);
    // An hour without a key press has locked it.
    journey.submit(PASSWORD);
    journey.sees("050 471");
    assert!(std::fs::read_to_string(&journey.sandbox.app.settings_file).unwrap().contains("time_offset = 0"));
}

#[test]
fn a_correction_ends_once_the_system_has_synchronised_its_clock() {
    let sandbox = Sandbox::new();
    let (app, old) = (&sandbox.app, crate::app::Settings::default());
    let drift = crate::app::clock::Drift { seconds: -300, margin: 60, needs_second_code: false };
    let corrected = app.corrected(&old, drift, true).unwrap();
    app.save_settings(&crate::app::SettingsChange::harmless(&old, &corrected).unwrap()).unwrap();
    assert_eq!(app.load_settings().0.time_offset.seconds(), -300);
    sandbox.desktop().clock_is_synchronised = Some(true);
    assert_eq!(app.load_settings().0.time_offset.seconds(), 0);
}

#[test]
fn a_server_is_asked_only_once_the_user_agrees() {
    let server =
        Server::start(|_| Some(reply_with(404, &["Date: Fri, 18 Mar 2005 01:58:09 GMT".into()], "")));
    let mut journey = behind_by(620);
    journey.click_through(&["Settings", "Help", "My codes are refused"]);
    journey.control('a');
    journey.type_text(&format!("http://{}", server.host()));
    assert!(server.requests("/").is_empty());
    journey.click("Check time");
    journey.sees("10 min behind");
    journey.click("Correct all codes");
    journey.submit(PASSWORD);
    journey.sees("+600 s");
    journey.click("My codes are refused");
    journey.click("By hand");
    journey.control('a');
    journey.submit("soon");
    journey.sees("whole number of seconds");
}

#[test]
fn an_unsynchronised_clock_is_warned_of_until_the_user_says_not_to() {
    let mut journey = locked_with(accounts());
    journey.sandbox.desktop().clock_is_synchronised = Some(false);
    journey.submit(PASSWORD);
    journey.sees("not synchronised, so codes");
    journey.click_through(&["Check", "Warn if the clock is not synchronised", "Done"]);
    journey.sees_no("not synchronised");
}

#[test]
fn an_offset_that_a_command_sets_reaches_the_running_app() {
    let mut journey = behind_by(600);
    std::fs::write(&journey.sandbox.app.settings_file, "time_offset = 600").unwrap();
    journey.ask(crate::desktop::instance::Request::ReadSettings);
    journey.sees("081 804");
}
