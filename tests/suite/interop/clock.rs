//! Codes while the clock is set, against oathtool.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::home::{Home, PROGRAM, RFC_KEY, finish};

/// `clock` is as libfaketime spells it, such as `-300`.
fn with_clock(home: &Home, clock: &str, arguments: &[&str]) -> Command {
    let mut command = home.command("faketime");
    command.args(["-f", clock, PROGRAM, "--password-file", "password"]).args(arguments);
    command.env("FAKETIME_DONT_FAKE_MONOTONIC", "1").env("NO_FAKE_STAT", "1");
    command
}

fn home_with_bank() -> Home {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--issuer", "Bank"]).ok();
    home
}

#[test]
#[ignore = "needs faketime and oathtool"]
fn the_offset_of_a_check_goes_when_the_clock_is_put_right() {
    let home = home_with_bank();
    let on_phone = home.tool("oathtool", &["--totp", "-b", RFC_KEY]);
    let check = ["clock", "check", "--account", "bank", "--code", &on_phone, "--apply"];
    finish(&mut with_clock(&home, "-300", &check), b"").ok();
    let is_right = |code: String| {
        home.tool("oathtool", &["--totp", "-b", "-w", "4", "-N", "-60 sec", RFC_KEY])
            .lines()
            .any(|it| it == code)
    };
    assert!(is_right(finish(&mut with_clock(&home, "-300", &["code", "bank"]), b"").ok()));
    assert!(is_right(home.run(&["code", "bank"]).ok()));
    assert_eq!(home.json(&["clock", "offset"])["offset"], 0);

    finish(&mut with_clock(&home, "-300", &["clock", "offset", "300"]), b"").ok();
    assert_eq!(home.json(&["clock", "offset"])["offset"], 300);
}

#[test]
#[ignore = "needs faketime"]
fn a_fresh_code_is_new_after_the_clock_was_ahead_and_is_that_of_the_account_after_the_wait() {
    let (home, start) = (home_with_bank(), "@2030-01-01 00:00:18");
    let fresh = ["code", "bank", "--fresh"];
    finish(&mut with_clock(&home, start, &fresh), b"").ok();
    finish(&mut with_clock(&home, "@2030-01-09 00:00:01", &fresh), b"").ok();

    let mut waiting =
        with_clock(&home, start, &fresh).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let said = BufReader::new(waiting.stderr.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(said.contains("Waiting"), "{said}");
    home.run(&["edit", "bank", "--digits", "8"]).ok();
    let wanted =
        home.tool("oathtool", &["--totp", "-b", "-d", "8", "-N", "2030-01-01 00:00:30 UTC", RFC_KEY]);
    assert_eq!(String::from_utf8(waiting.wait_with_output().unwrap().stdout).unwrap().trim(), wanted);
}
