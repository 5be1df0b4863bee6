use serde_json::{Value, json};

use crate::home::{Home, Ran, field};
use crate::stand_ins::authen::{self, State};
use crate::stand_ins::{Clock, StandIn, totp};

const KEY: &str = "00112233445566778899AABBCCDDEEFF00112233445566778899aabbccddeeff";

fn home_for(server: &StandIn<State>, options: &[&str]) -> Home {
    let (home, url) = (Home::with_vault(), server.url());
    home.run_with_input(
        &[&["authen", "add", "shop", "--url", &url, "--user-id", "leto"], options].concat(),
        KEY.as_bytes(),
    )
    .ok();
    home
}

fn run(home: &Home, command: &str, options: &[&str]) -> Ran {
    home.run(&[&["authen", command, "shop"], options].concat())
}

fn entry(home: &Home) -> Value {
    home.json(&["list", "authen", "--reveal"])[0].take()
}

fn key_at(server: &StandIn<State>) -> String {
    server.state().rows[&("leto".into(), String::new(), false)].key.clone()
}

#[test]
fn enrolling_stores_and_confirms_under_both_routes_and_tenant_headers() {
    for is_early in [false, true] {
        let server = authen::start();
        server.state().is_early = is_early;
        server.state().project = Some("p-1");
        run(&home_for(&server, &[]), "enroll", &[]).fails(1, "Give the entry its project");
        run(&home_for(&server, &["--project", "p-2"]), "enroll", &[]).fails(1, "does not know that project");
        let home = home_for(&server, &["--project", "p-1"]);
        run(&home, "enroll", &[]).ok();
        assert_eq!((key_at(&server), server.state().rows.len()), (KEY.to_lowercase(), 1));
        assert_eq!(home.run(&["code", "shop", "--at", "59"]).ok(), totp(&[1; 16], 59));
        run(&home, "verify", &[]).ok();

        run(&home, "enroll", &[]).fails(1, "--replace");
        run(&home, "enroll", &["--replace"]).ok();
        assert_eq!(home.run(&["code", "shop", "--at", "59"]).ok(), totp(&[2; 16], 59));
        assert_eq!(field(&home.json(&["list", "--trash"]), "kind"), ["totp"]);
    }
}

#[test]
fn a_phone_is_enrolled_with_its_own_code_before_the_secret_expires() {
    let server = authen::start();
    let home = home_for(&server, &[]);
    let invite = || run(&home, "enroll", &["--qr", "--issuer", "My App", "--json"]).json();
    assert!(
        invite()["link"]
            .as_str()
            .unwrap()
            .starts_with("otpauth://totp/My%20App:leto?secret=AEAQCAIBAEAQCAIBAEAQCAIBAE&")
    );
    server.state().clock.0 = 301;
    run(&home, "verify", &["--pending", "123456"]).fails(1, "expires after some minutes");

    invite();
    // At the start of a step, however long the commands below take.
    let clock = Clock(330 - (Clock(0).now() % 30) as i64);
    server.state().clock = clock;
    run(&home, "verify", &["--pending", "12345"]).fails(1, "six digits");
    run(&home, "verify", &["--pending", &totp(&[2; 16], clock.now() - 30)]).fails(1, "code is wrong");
    run(&home, "verify", &["--pending", &totp(&[2; 16], clock.now())]).ok();
    assert_eq!(field(&home.json(&["list"]), "kind"), ["authen"]);
    run(&home, "verify", &[]).fails(1, "does not hold this secret");
}

#[test]
fn a_lost_confirmation_is_found_out_and_loses_no_secret() {
    for takes_effect in [true, false] {
        let server = authen::start();
        let home = home_for(&server, &[]);
        server.state().loses = Some(("\"pending\":true", takes_effect));
        assert_eq!(run(&home, "enroll", &[]).status == 0, takes_effect);
        assert_eq!(run(&home, "verify", &["--pending"]).status == 0, !takes_effect);
        run(&home, "verify", &[]).ok();
    }
}

#[test]
fn an_interrupted_key_change_keeps_the_key_that_works() {
    for takes_effect in [true, false] {
        let server = authen::start();
        let home = home_for(&server, &[]);
        run(&home, "enroll", &[]).ok();
        server.state().loses = Some(("new_key", takes_effect));
        run(&home, "change-key", &["--random-key"]).fails(1, "Both keys are kept");
        run(&home, "verify", &[]).ok();
        assert_eq!(entry(&home)["key"], key_at(&server));
        assert_eq!(key_at(&server) == KEY.to_lowercase(), !takes_effect);
    }
}

#[test]
fn a_key_from_a_password_is_stored_with_its_salt_and_costs() {
    let server = authen::start();
    let home = home_for(&server, &[]);
    run(&home, "enroll", &[]).ok();
    home.write("its-password", "Ghanima Atr3id3s\n");
    run(&home, "change-key", &["--key-password-file", "its-password", "--salt", "0001020304050607"]).ok();
    assert_eq!(key_at(&server), "799234d5309e085763726b465ef7a6651962f82c48e78ef794525b748a0bafdc");
    assert_eq!(entry(&home)["scrypt"], json!({ "salt": "0001020304050607", "n": 32768, "r": 8, "p": 1 }));
    let scrypt =
        &run(&home, "change-key", &["--key-password-file", "its-password", "--profile", "node", "--json"])
            .json()["scrypt"];
    assert_eq!((&scrypt["n"], scrypt["salt"].as_str().unwrap().len()), (&json!(16384), 32));
}

#[test]
fn deleting_takes_one_type_or_all() {
    let server = authen::start();
    let homes = ["a", "b", "c"].map(|kind| home_for(&server, &["--type", kind]));
    homes.iter().for_each(|home| drop(run(home, "enroll", &[]).ok()));
    run(&homes[0], "delete", &[]).fails(1, "--yes");
    assert_eq!(run(&homes[0], "delete", &["--yes", "--json"]).json()["deleted"], 1);
    assert_eq!(run(&homes[0], "delete", &["--yes", "--all-types", "--json"]).json()["deleted"], 2);
    assert_eq!(field(&homes[0].json(&["list"]), "kind"), ["authen"]);
}

#[test]
fn each_error_has_a_plain_message() {
    let server = authen::start();
    let home = home_for(&server, &[]);
    run(&home, "verify", &["123456"]).fails(1, "no such secret");
    run(&home, "enroll", &["--account", &"é".repeat(51)]).fails(1, "“account” is too short or too long");
    server.state().most_rows = Some(0);
    run(&home, "enroll", &[]).fails(1, "totp.max");
    server.state().most_rows = None;
    run(&home, "enroll", &[]).ok();
    run(&home_for(&server, &["--random-key"]), "verify", &["123456"]).fails(1, "key does not open");
    for (failure, message) in [
        ((500, 2001), "error e-17"),
        ((500, 2002), "error e-17"),
        ((400, 2003), "could not read"),
        ((404, 102_001), "any of Authen’s API paths"),
        ((418, 7), "not an Authen reply"),
    ] {
        server.state().fails_with = Some(failure);
        run(&home, "verify", &["123456"]).fails(1, message);
    }
}

#[test]
fn the_old_secrets_code_does_not_confirm_a_new_one_that_has_expired() {
    let server = authen::start();
    let home = home_for(&server, &[]);
    run(&home, "enroll", &[]).ok();
    server.state().loses = Some(("\"pending\":true", false));
    assert_eq!(run(&home, "enroll", &["--replace"]).status, 1);
    server.state().rows.retain(|(_, _, pending), _| !pending);
    run(&home, "verify", &["--pending", &totp(&[1; 16], Clock(0).now())]).fails(1, "no such secret");
    run(&home, "verify", &[]).ok();
}

#[test]
fn a_new_secret_is_sealed_under_the_key_that_the_server_has() {
    let server = authen::start();
    let home = home_for(&server, &[]);
    run(&home, "enroll", &[]).ok();
    server.state().loses = Some(("new_key", true));
    run(&home, "change-key", &["--random-key"]).fails(1, "Both keys are kept");
    let key = key_at(&server);
    run(&home, "enroll", &["--replace"]).ok();
    assert_eq!(key_at(&server), key);
}
