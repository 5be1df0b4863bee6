//! Tiqr enrolment and login, and OCRA challenges.

use iced::keyboard::key::Named;

use crate::account::Credential;
use crate::account::{Kind, Recipe};
use crate::desktop::instance::Request;
use crate::gui::journeys::*;
use crate::gui::shell::Message;
use crate::intake::Input;
use crate::testing::qr_picture;
use crate::testing::server::{Server, login_link, reply};

/// Clicks after the moment that it takes to read the dialog.
fn agree(journey: &mut Journey, button: &str) {
    journey.wait(1);
    journey.click(button);
}

fn open(journey: &mut Journey, link: &str) {
    journey.ask(Request::OpenLink(link.into()));
}

fn enrol(journey: &mut Journey, server: &Server, user: &str) {
    open(journey, &server.enrolment_link(user));
    agree(journey, "Continue");
    agree(journey, "Enrol");
}

fn enrolled_at(server: &Server) -> Journey {
    let mut journey = unlocked_with(Vec::new());
    enrol(&mut journey, server, "ann");
    journey
}

#[test]
fn no_request_is_made_before_the_host_is_seen_and_no_secret_before_the_offer() {
    let (server, mut journey) = (Server::start(|_| None), unlocked_with(Vec::new()));
    open(&mut journey, &server.enrolment_link("ann"));
    journey.sees(&server.host());
    assert!(server.requests("/").is_empty());

    agree(&mut journey, "Continue");
    journey.sees("Enrol at Campus?");
    assert_eq!(server.requests("/").len(), 1);

    agree(&mut journey, "Enrol");
    journey.sees("Tiqr · ann");
    assert_eq!((server.requests("/metadata").len(), server.requests("/enrol").len()), (1, 1));

    journey.click("More for Campus");
    journey.click("About this service");
    journey.click(&format!("Information at {}", server.host()));
    assert_eq!(journey.sandbox.desktop().opened, [format!("http://{}/info", server.host())]);
}

#[test]
fn a_scanned_login_is_sent_once_approved() {
    let server = Server::start(|_| None);
    let mut journey = enrolled_at(&server);
    journey.sandbox.desktop().screen = Some(qr_picture(&login_link("ann@")));
    journey.click("Scan to log in");
    for part in ["Log in to Campus?", "your screen", "Library", &server.host()] {
        journey.sees(part);
    }
    assert!(server.requests("/login").is_empty());
    agree(&mut journey, "Log in");
    journey.sees("Logged in to Campus");
    assert_eq!(server.requests("/login")[0].field("userId"), "ann");
}

#[test]
fn keys_clicks_and_links_meant_for_elsewhere_never_approve() {
    let server = Server::start(|_| None);
    let mut journey = enrolled_at(&server);

    open(&mut journey, &login_link(""));
    journey.point_and_click("Log in");
    journey.wait(1);
    journey.press(Named::Enter);
    journey.sees_no("Log in to");

    open(&mut journey, &login_link(""));
    journey.wait(1);
    journey.type_text("my-password");
    journey.wait(1);
    journey.press(Named::Tab);
    journey.press(Named::Enter);

    open(&mut journey, &login_link("").replace("Library", "Elsewhere"));
    journey.wait(5);
    journey.sees_no("Elsewhere");
    assert!(server.requests("/login").is_empty());

    // A double click on the first approval must not land on the one that was waiting.
    journey.click("Log in");
    journey.sees("Elsewhere");
    journey.click("Log in");
    assert_eq!(server.requests("/login").len(), 1);
}

#[test]
fn a_request_from_another_program_takes_a_click_or_a_chord() {
    let server = Server::start(|_| None);
    let mut journey = enrolled_at(&server);
    open(&mut journey, &login_link(""));
    journey.wait(60);
    journey.press(Named::ArrowDown);
    journey.press(Named::Enter);
    journey.press(Named::Space);
    journey.sees("Ctrl+Enter");
    assert!(server.requests("/login").is_empty());
    journey.control_enter();
    journey.sees("Logged in to Campus");
}

#[test]
fn a_link_without_a_user_waits_for_the_unlock_and_offers_a_choice_and_a_way_back() {
    let server = Server::start(|_| None);
    let mut journey = enrolled_at(&server);
    enrol(&mut journey, &server, "bob");
    journey.control('l');
    open(&mut journey, &format!("{}?https%3A%2F%2Flibrary.example%2Fhome", login_link("")));
    journey.submit(PASSWORD);
    journey.click("Tiqr · bob");
    journey.sees("another program");
    agree(&mut journey, "Log in");
    assert_eq!(server.requests("/login")[0].field("userId"), "bob");

    journey.click("Open the site");
    assert_eq!(journey.sandbox.desktop().opened, ["https://library.example/home?successful=1"]);
}

#[test]
fn a_silent_server_leads_to_the_response_that_it_was_sent() {
    let server = Server::start(|request| (request.path == "/login").then(Vec::new));
    let mut journey = enrolled_at(&server);
    journey.sandbox.desktop().to_paste = vec![Input::Text(login_link("ann@").into())];
    journey.control('v');
    agree(&mut journey, "Log in");
    journey.sees("broke off");
    journey.click("Copy");
    assert_eq!(journey.copied(), Some(server.requests("/login")[0].field("response")));

    journey.click("Done");
    journey.control('v');
    journey.click("Show a code to type instead");
    journey.sees("Type this into the site");
    assert_eq!(server.requests("/login").len(), 1);
}

#[test]
fn a_refusal_and_an_unknown_account_are_explained() {
    let mut journey = enrolled_at(&Server::start(|request| {
        (request.path == "/login").then(|| reply(403, "INVALID_RESPONSE:2"))
    }));
    open(&mut journey, &login_link("ann@"));
    agree(&mut journey, "Log in");
    journey.sees("2 attempts are left");
    open(&mut journey, &login_link("eve@"));
    journey.sees("no Tiqr account for eve at campus.example");
}

#[test]
fn enrolling_again_warns_of_another_server_and_replaces_only_on_request() {
    let (first, second) = (Server::start(|_| None), Server::start(|_| None));
    let mut journey = enrolled_at(&first);
    enrol(&mut journey, &first, "ann");
    assert_eq!(journey.sandbox.stored().active().count(), 2);

    open(&mut journey, &second.enrolment_link("ann"));
    agree(&mut journey, "Continue");
    journey.sees("may be posing as it");
    journey.click("Replace the account I have");
    agree(&mut journey, "Enrol");
    let vault = journey.sandbox.stored();
    assert_eq!((vault.active().count(), vault.trash().count()), (1, 2));
}

#[test]
fn plain_http_waits_for_consent_and_a_lost_reply_shows_as_unconfirmed() {
    let server = Server::start(|request| request.path.starts_with("/enrol").then(Vec::new));
    let mut journey = unlocked_with(Vec::new());
    open(&mut journey, &server.enrolment_link("ann").replace("127.0.0.1", "0.0.0.0"));
    journey.wait(1);
    journey.point_and_click("Continue");
    assert!(server.requests("/").is_empty());

    journey.click("Allow an unencrypted connection");
    agree(&mut journey, "Continue");
    agree(&mut journey, "Enrol");
    journey.click("OK");
    journey.send(Message::VaultFileChanged);
    journey.sees("Unconfirmed · ann");
}

/// RFC 6287 appendix C.1.
#[test]
fn an_ocra_account_is_typed_in_hex_and_answers_a_challenge() {
    let mut journey = unlocked_with(Vec::new());
    journey.click("Type a key");
    journey.type_text("3132333435363738393031323334353637383930");
    for button in ["More options", "OCRA", "Hex", "Add", "Respond"] {
        journey.click(button);
    }
    journey.submit("1111 111x");
    journey.sees("digits only");
    journey.press(Named::Backspace);
    journey.submit("1");
    journey.sees("243 178");
    assert_eq!(journey.copied().as_deref(), Some("243178"));
}

#[test]
fn an_ocra_counter_advances_once_for_each_response() {
    let key = b"12345678901234567890123456789012".to_vec().into();
    let suite = "OCRA-1:HOTP-SHA256-8:C-QN08-PSHA1".parse().ok();
    let credential = Credential::new(key, Recipe { suite, ..Recipe::of(Kind::Ocra) }).unwrap();
    let mut journey = unlocked_with(vec![Account::new("Bank", "", credential).unwrap()]);
    journey.press(Named::Enter);
    journey.submit("12345678");

    journey.submit("1234");
    journey.press(Named::Enter);
    journey.sees("6534 7737");

    journey.submit("12345678");
    journey.sees("8677 5851");
    journey.click("Verify the server first");
    journey.click("Respond");
    journey.sees("does not show yours");
    assert_eq!(journey.sandbox.stored().accounts()[0].credential.counter(), Some(2));
}
