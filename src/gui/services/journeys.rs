//! The Services pane, against the stand-ins.

use iced::keyboard::key::Named;

use crate::gui::journeys::*;
use crate::testing::stand_ins::{Clock, authen, tinyauth, titan, totp};

/// Fills in the first fields of a new account's form.
fn begin(kind: &str, fields: &[&str]) -> Journey {
    let mut journey = unlocked();
    journey.sandbox.desktop().time = Clock(0).now();
    journey.control('l');
    journey.submit(PASSWORD);
    journey.click("Services");
    journey.click(&format!("Add to {kind}"));
    for text in fields {
        journey.type_text(text);
        journey.press(Named::Tab);
    }
    journey
}

#[test]
fn one_click_signs_in_at_tinyauth() {
    let server = tinyauth::start(tinyauth::GENERATIONS[3]);
    let mut journey = begin("Tinyauth", &["home", &server.url(), tinyauth::USER, tinyauth::PASSWORD]);
    journey.click("Forge");
    journey.click("Add");
    server.state().clock.0 = journey.sandbox.app.now() as i64 - Clock(0).now() as i64;
    journey.click("Sign in");
    for text in ["Signed in as Ann.", "Home lab · v5.1 · healthy", "GitHub, Local", "Ask Bob.", "stays there"]
    {
        journey.sees(text);
    }
    journey.click("Copy the cookie");
    journey.submit(PASSWORD);
    assert_eq!(journey.copied().unwrap(), "tinyauth-session-26742baf=session-2=");
    journey.click("Open the login page");
    assert_eq!(journey.sandbox.desktop().opened, [format!("{}/", server.url())]);
    journey.click("Sign in with GitHub");
    journey.sees("Choose the provider there");
    server.state().has_free_oauth = true;
    journey.click("Sign in with GitHub");
    server.state().auto_redirect = "github";
    journey.click("Sign in with GitHub");
    let returning =
        format!("{}/login?redirect_uri=http%3A%2F%2F127.0.0.1%3A{}%2F", server.url(), server.server.port);
    assert_eq!(
        journey.sandbox.desktop().opened[1..],
        [format!("{}/", server.url()), "https://provider.example/authorize?state=1".into(), returning]
    );
    journey.click("nginx");
    journey.click("https://app.example.com");
    journey.submit("admin.example.com");
    journey.sees("no permission");

    journey.click("Log out");
    journey.sees("Nobody");
    server.state().locked_until = Clock(100).now();
    journey.click("Sign in");
    journey.sees("locked after too many failures, until");
}

#[test]
fn with_no_linked_account_tinyauth_asks_for_the_code() {
    let server = tinyauth::start(tinyauth::GENERATIONS[3]);
    let mut journey = begin("Tinyauth", &["home", &server.url(), tinyauth::USER, tinyauth::PASSWORD]);
    journey.click("Add");
    // The time and the code of RFC 6238's third vector.
    server.state().clock.0 = 1_111_111_111 - Clock(0).now() as i64;
    journey.click("Sign in");
    journey.sees("wants a one-time code");
    journey.submit("050");
    assert_eq!(server.state().failures, 0);
    journey.submit(" 471");
    journey.sees("Signed in as Ann.");
}

#[test]
fn authen_waits_out_a_periods_end_and_asks_before_replacing_or_deleting() {
    let server = authen::start();
    let mut journey = begin("Authen", &["shop", &server.url(), "leto"]);
    journey.click("Random");
    journey.click("Add");
    journey.click("shop");
    // The server is in the next step by the time that a code from this one would arrive.
    let step = Clock(0).now() / 30 * 30 + 30;
    journey.sandbox.desktop().time = step - 1;
    server.state().clock.0 = step as i64 - Clock(0).now() as i64;
    journey.click("Enrol here");
    journey.submit(PASSWORD);
    journey.sees("The codes are under shop (leto)");

    journey.click("Enrol a phone");
    journey.click("Replace it");
    server.state().clock.0 = step as i64 - Clock(0).now() as i64;
    journey.submit(&totp(&[2; 16], step));
    journey.sees("the secret is confirmed");
    journey.sees("Not in this vault");

    journey.click("Change the key");
    journey.click("64 hex digits");
    journey.type_text(&"ab".repeat(32));
    journey.click("Change");
    assert!(
        server
            .state()
            .rows
            .values()
            .map(|row| (&*row.key, &*row.secret))
            .eq([(&*"ab".repeat(32), &[2; 16][..])])
    );

    ["shop", "Delete the secret", "Of every type", "Delete"].iter().for_each(|text| journey.click(text));
    journey.sees("deleted 1 secret");
}

#[test]
fn a_titan_request_shows_what_was_signed_and_the_reply() {
    let server = titan::start();
    let mut journey = begin("Titan", &["fuel", titan::KEY_IDS[0], titan::SIGNING_KEY]);
    journey.click("Add");
    journey.click("fuel");
    journey.submit("nonsense");
    journey.sees("has to start with https://");
    journey.control('a');
    journey.type_text(&format!("{}/v1/Time", server.url()));
    journey.press(Named::Tab);
    journey.type_text("X-TCS-Site: 7");
    journey.press(Named::Tab);
    journey.type_text("{}");
    journey.click("Send");
    ["Reply: 200 OK", "signed:{}", "x-tcs-site:7\\n\n/v1/Time"].iter().for_each(|text| journey.sees(text));
    journey.click("Copy as curl");
    assert!(journey.copied().unwrap().starts_with("curl --globoff -X 'GET' -H 'X-TCS-Site: 7' "));
    server.state().0 = 7230;
    journey.click("Send");
    journey.sees("minutes behind its clock");
}

#[test]
fn accounts_of_one_name_are_told_apart_by_their_ids_and_codes() {
    let twins = [RFC_KEY, "JBSWY3DPEHPK3PXP"]
        .map(|key| otpauth::read(&format!("otpauth://totp/Home:ann?secret={key}")).unwrap());
    let ids = twins.each_ref().map(|twin| format!("Id {}", &twin.id.to_string()[..8]));
    let second = twins[1].id;
    let mut journey = unlocked_with(twins.into());
    ["Services", "Add to Tinyauth"].iter().for_each(|text| journey.click(text));
    for text in ["home", "https://home.example", "ann", "password"] {
        journey.type_text(text);
        journey.press(Named::Tab);
    }
    journey.sees(&ids[0]);
    journey.click(&ids[1]);
    journey.click("Add");
    let vault = journey.sandbox.stored();
    assert_eq!(vault.active().find_map(|account| account.credential.tinyauth()?.totp), Some(second));
}

#[test]
fn a_certificate_is_chosen_with_the_password_and_can_be_forgotten() {
    let mut journey = unlocked();
    let file = journey.sandbox.folder.path().join("home.pem");
    std::fs::write(&file, "not a certificate").unwrap();
    ["Settings", "Security", "Trusted certificates"].iter().for_each(|text| journey.click(text));
    journey.submit(file.to_str().unwrap());
    journey.sees("holds no usable certificate");
    std::fs::write(&file, rcgen::generate_simple_self_signed(["home".into()]).unwrap().cert.pem()).unwrap();
    journey.click("Save");
    assert_eq!(journey.sandbox.app.load_settings().0.ca_file, None);
    journey.submit(PASSWORD);
    assert_eq!(journey.sandbox.app.load_settings().0.ca_file, Some(file));
    ["Trusted certificates", "Trust only system certificates"].iter().for_each(|text| journey.click(text));
    assert_eq!(journey.sandbox.app.load_settings().0.ca_file, None);
}
