//! The quick search window.

use iced::keyboard::key::Named;

use crate::desktop::instance::Request;
use crate::desktop::tray;
use crate::gui::journeys::*;
use crate::gui::quick;
use crate::gui::shell::{Message, searching};

/// In the tray, with another program's window in front, at the time of the first RFC 6238 vector.
fn in_the_tray(mut journey: Journey) -> Journey {
    journey.host_tray();
    journey.control('w');
    journey.sandbox.desktop().focus = Some(7);
    journey.wait(59);
    journey.ask(Request::Quick);
    journey
}

#[test]
fn two_letters_and_enter_copy_and_close() {
    let mut journey = in_the_tray(unlocked());
    journey.sees("Shift+Enter types");
    journey.submit("fo");
    assert_eq!(journey.copied().as_deref(), Some("287082"));
    assert!(!journey.has_quick_window() && !journey.has_window && !journey.has_quit);
    journey.wait(30);
    assert_eq!(journey.copied(), None);
}

#[test]
fn shift_enter_types_only_where_the_user_came_from() {
    for (focus, typed) in [(7, vec![(7, "755224".to_owned())]), (8, vec![])] {
        let mut journey = in_the_tray(unlocked());
        journey.type_text("vp");
        journey.sandbox.desktop().focus = Some(focus);
        journey.shift(Named::Enter);
        assert_eq!(journey.sandbox.desktop().typed, typed);
        assert_eq!(journey.copied().as_deref(), typed.is_empty().then_some("755224"));
        if typed.is_empty() {
            journey.sees("nothing was typed. The code is on the clipboard.");
        }
    }
}

#[test]
fn it_unlocks_in_place_and_keeps_the_keys_that_come_meanwhile() {
    let mut journey = in_the_tray(locked_with(accounts()));
    journey.submit("wrong");
    journey.sees("Wrong password");
    journey.type_at_once(&format!("{PASSWORD}\nfo\n"));
    assert_eq!(journey.copied().as_deref(), Some("287082"));
}

#[test]
fn half_a_password_never_shows_as_a_search() {
    let mut journey = in_the_tray(locked_with(accounts()));
    journey.type_text("corr");
    journey.send(Message::Command(crate::gui::kit::command::Command::Open(journey.sandbox.stored())));
    journey.sees("Forge");
    journey.sees_no("corr");
}

#[test]
fn among_equal_matches_the_last_used_comes_first() {
    let mut journey =
        in_the_tray(unlocked_with(vec![account("Git A", ""), account("Git B", ""), account("Digit", "")]));
    let order = |journey: &mut Journey| {
        journey.texts().into_iter().filter(|text| text.contains("it") && text.len() == 5).collect::<Vec<_>>()
    };
    for query in ["git b", "digit"] {
        journey.submit(query);
        journey.send(Message::Tray(tray::Event::Chosen(tray::Choice::Search)));
    }
    assert_eq!(order(&mut journey), ["Digit", "Git B", "Git A"]);
    journey.type_text("gi");
    assert_eq!(order(&mut journey), ["Git B", "Git A", "Digit"]);
    journey.press(Named::Escape);
    assert!(!journey.has_quick_window());
}

#[test]
fn a_start_at_login_shows_the_window_only_if_no_tray_comes() {
    for has_tray in [true, false] {
        let sandbox = Sandbox::new();
        sandbox.create([]);
        let mut journey = Journey::start_with(sandbox, Request::StayInTray);
        journey.send(Message::Tray(tray::Event::Hosted(false)));
        journey.wait(5);
        assert!(!journey.has_window);
        journey.send(Message::Tray(tray::Event::Hosted(has_tray)));
        journey.wait(15);
        assert_eq!(journey.has_window, !has_tray);
    }
}

#[test]
fn a_lock_that_overtakes_the_unlock_wins() {
    let mut journey = in_the_tray(locked_with(accounts()));
    journey.type_text(PASSWORD);
    journey.send_together([Message::Search(searching::Message::Quick(quick::Message::Unlock)), user_left()]);
    journey.sees("Countersign is locked");
}

#[test]
fn a_password_that_is_typed_twice_does_not_become_the_search() {
    let mut journey = in_the_tray(locked_with(accounts()));
    journey.type_at_once(&format!("{PASSWORD}\n{PASSWORD}"));
    journey.sees("Forge");
    journey.sees_no("correct");
}

#[test]
fn with_no_tray_a_code_that_is_never_cleared_still_gets_time_to_be_pasted() {
    let sandbox = Sandbox::new();
    std::fs::write(&sandbox.app.settings_file, "clipboard_seconds = 0").unwrap();
    sandbox.create(accounts());
    let mut journey = Journey::start_with(sandbox, Request::Quick);
    journey.submit(PASSWORD);
    journey.submit("vp");
    journey.wait(60);
    assert_eq!((journey.has_quit, journey.copied().as_deref()), (false, Some("755224")));
    journey.wait(60);
    assert!(journey.has_quit);
}
