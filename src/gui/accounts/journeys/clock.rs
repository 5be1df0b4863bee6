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
fn a_code_from_the_phone_shows_the_offset_for_all_or_for_one() {
    for (remedy, offsets) in [("Correct all codes", (3600, 0)), ("Only for Forge", (0, 3600))] {
        let mut journey = behind_by(3600);
        journey.click_through(&["More for Forge", "My codes are refused", "My phone"]);
        journey.submit("abcdef");
        journey.sees("differ from the phone’s");
        journey.control('a');
        journey.submit("081 804");
        journey.sees("1 h behind");
        journey.click(remedy);
        if offsets.0 > 0 {
            journey.submit(PASSWORD);
        }
        journey.sees("081 804");
        journey.use_row("Forge");
        assert_eq!(journey.copied().as_deref(), Some("081804"));
        let of_all = journey.sandbox.app.load_settings().0.time_offset.seconds();
        assert_eq!((of_all, journey.sandbox.stored().accounts()[1].time_offset.seconds()), offsets);
    }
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
    journey.click("Ask it");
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
