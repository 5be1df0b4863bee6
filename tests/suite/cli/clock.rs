//! Time offsets and languages. The RFC 6238 code at 1111111109 is 081804.

use serde_json::json;

use crate::home::{Home, RFC_KEY};
use crate::stand_ins::{Clock, tinyauth, totp};

#[test]
fn an_accounts_offset_moves_its_codes_and_keeps_it_out_of_other_formats() {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--issuer", "Slow", "--time-offset", "-100"]).ok();
    let code = home.json(&["code", "slow", "--at", "1111111209"]);
    assert_eq!(json!([code["code"], code["seconds_left"], code["time_offset"]]), json!(["081804", 1, -100]));
    home.run(&["export", "--format", "otpauth", "--plaintext", "--output", "-"]).fails(1, "no time offset");
    home.run(&["edit", "slow", "--time-offset", "200000"]).fails(2, "-172800 to 172800");
}

#[test]
fn a_server_that_is_talked_to_anyway_warns_and_a_check_corrects() {
    let server = tinyauth::start(51);
    server.state().clock = Clock(3600);
    let home = super::tinyauth::home_for(&server.url(), tinyauth::PASSWORD, true);
    assert!(home.run(&["tinyauth", "status", "home"]).err.contains("away from that of 127.0.0.1"));
    let report = home.json(&["clock", "check", "--url", &server.url(), "--apply"]);
    assert!(report["offset"].as_i64().unwrap().abs_diff(3600) <= 5, "{report}");
    assert_eq!(home.run(&["tinyauth", "login", "home"]).err, "Signed in as Ann.\n");

    home.run(&["clock", "offset", "0"]).ok();
    let on_phone = totp(b"12345678901234567890", Clock(-7200).now());
    let drift = home.json(&["clock", "check", "--account", "home", "--code", &on_phone])["drift"].as_i64();
    assert!(matches!(drift, Some(-7200 | -7230)), "{drift:?}");
}

#[test]
fn messages_follow_the_system_or_the_setting_but_json_does_not() {
    let mut home = Home::with_vault();
    home.variables.push(("LANG", "de_AT.UTF-8".into()));
    home.run(&["code", "nothing"]).fails(4, "Konto");
    home.run(&["code", "nothing", "--json"]).fails(4, "account");
    home.write(".config/countersign/settings.toml", "language = 'es'");
    home.run(&["code", "nothing"]).fails(4, "cuenta");
}
