//! What becomes of backups as years pass.

use std::fs;

use crate::home::{Home, PROGRAM, finish, key_named};

fn at(home: &Home, day: &str, arguments: &[&str]) {
    let mut command = home.command("faketime");
    command.args([day, PROGRAM, "--password-file", "password"]).env("FAKETIME_DONT_FAKE_MONOTONIC", "1");
    finish(command.args(arguments), b"").ok();
}

#[test]
#[ignore = "needs faketime"]
fn an_erased_key_leaves_every_backup_within_a_year_even_with_no_further_change() {
    let home = Home::new();
    fs::create_dir(home.path("stick")).unwrap();
    at(&home, "2030-01-01", &["init", "--kdf-cost", "15"]);
    at(&home, "2030-01-01", &["add", &key_named("Gone"), "--issuer", "Gone"]);
    at(&home, "2030-01-01", &["vault", "backup-to", "stick"]);
    at(&home, "2030-02-01", &["remove", "gone"]);
    at(&home, "2030-02-01", &["purge", "gone", "--yes"]);
    let holders = || {
        let read =
            |file: &str| home.read_independently(&["--password-file", "password", "--json", file]).ok();
        let files = home.tool("find", &[".", "-name", "*.vault"]);
        files.lines().filter(|file| read(file).contains(&key_named("Gone"))).count()
    };
    at(&home, "2030-12-01", &["list"]);
    assert_eq!(holders(), 4);
    at(&home, "2031-02-02", &["list"]);
    assert_eq!(holders(), 0);
}
