use std::fs;

use serde_json::Value;

use super::frozen::{home_with_format_1, without_ids};
use crate::home::{Home, PASSWORD, RFC_KEY, data, field};

/// A time-based, a counter-based and a Steam account, and one that Google's format cannot hold.
pub fn home_with_accounts() -> Home {
    let home = Home::with_vault();
    for rest in [
        "totp/Forge:dev?",
        "hotp/VPN:ann?counter=7&",
        "steam/Steam:player?",
        "totp/Slow:bob?period=60&digits=8&",
    ] {
        home.run(&["add", &format!("otpauth://{rest}secret={RFC_KEY}")]).ok();
    }
    home.write("export-password", "for the file");
    home
}

fn everything(home: &Home) -> Value {
    without_ids(home.json(&["list", "--reveal"]))
}

#[test]
fn every_format_is_private_and_imports_back_equal() {
    let home = home_with_accounts();
    let protected = ["--export-password-file", "export-password"];
    for (number, (format, options)) in [
        ("countersign", &protected[..]),
        ("aegis", &protected),
        ("2fas", &protected),
        ("2fas", &["--plaintext"]),
        ("aegis-plain", &["--plaintext"]),
        ("otpauth", &["--plaintext"]),
        ("sheet", &["--plaintext"]),
    ]
    .into_iter()
    .enumerate()
    {
        let (file, other) = (home.path(&number.to_string()), Home::with_vault());
        let report = home
            .json(&[&["export", "--format", format, "--output", file.to_str().unwrap()], options].concat());
        assert_eq!(report["exported"], 4);
        assert!(home.is_private(&number.to_string()));
        assert_eq!(
            String::from_utf8_lossy(&fs::read(&file).unwrap()).contains("Forge"),
            options.len() == 1,
            "{format}"
        );
        other.write("its-password", "for the file");
        let ran = other.run(&["import", file.to_str().unwrap(), "--import-password-file", "its-password"]);
        assert_eq!(ran.err.contains("still holds these keys"), options.len() == 1, "{ran:?}");
        assert_eq!(everything(&other), everything(&home), "{format}");
    }
}

#[test]
fn googles_format_names_what_it_leaves_out() {
    let home = home_with_accounts();
    let report = home.json(&["export", "--format", "google", "--output", "out", "--plaintext"]);
    assert_eq!(field(&report["skipped"], "entry"), ["Slow (bob)", "Steam (player)"]);
    assert_eq!(field(&home.json(&["import", "out"])["accounts"], "status"), ["duplicate"; 2]);
    home.run(&["export", "slow", "--format", "google", "--output", "none", "--plaintext"])
        .fails(1, "no account that");
    assert!(!home.path("none").exists());
}

#[test]
fn nothing_is_written_unprotected_or_over_a_file_without_leave() {
    let home = home_with_accounts();
    let export = |format, output, options: &[&str]| {
        home.run(&[&["export", "--format", format, "--output", output], options].concat())
    };
    export("otpauth", "out", &[]).fails(2, "--plaintext");
    export("aegis", "out", &["--plaintext"]).fails(3, "--export-password-file").fails(3, "aegis-plain");
    export("2fas", "out", &[]).fails(3, "--plaintext");
    home.run_without_password(&["export", "--format", "otpauth", "--output", "out", "--plaintext"])
        .fails(3, "password");
    assert!(!home.path("out").exists());
    export("countersign", "out", &[]).ok();
    export("countersign", "out", &[]).fails(1, "--force");
    export("countersign", "out", &["--force"]).ok();
    let vault = home.vault();
    export("countersign", vault.to_str().unwrap(), &["--force"]).fails(1, "the vault itself");
    assert_eq!(export("otpauth", "-", &["--plaintext"]).ok().lines().count(), 4);
}

#[test]
fn a_password_on_a_pipe_serves_as_often_as_a_command_needs_it() {
    let (home, other) = (home_with_accounts(), Home::with_vault());
    let piped = |home: &Home, arguments: &[&str]| {
        home.run_with_input(&[&["--password-file", "/dev/stdin"], arguments].concat(), PASSWORD.as_bytes())
            .ok()
    };
    let backup = other.path("backup");
    piped(&home, &["export", "--format", "countersign", "--output", backup.to_str().unwrap()]);
    piped(&other, &["vault", "restore", "backup"]);
    assert_eq!(other.issuers(), home.issuers());

    fs::write(home.vault(), "").unwrap();
    piped(&home, &["vault", "restore"]);
    assert_eq!(home.issuers(), other.issuers());
}

#[test]
fn our_backup_holds_every_kind_and_keeps_a_keyfiles_link() {
    let (home, other) = (home_with_format_1(), Home::with_vault());
    fs::write(home.vault(), fs::read(data("data/frozen/vault-1-services.countersign")).unwrap()).unwrap();
    let backup = other.path("backup");
    home.run(&["export", "--format", "countersign", "--output", backup.to_str().unwrap()]).ok();
    // The linked account is there already, under another id.
    other.run(&["add", RFC_KEY, "--name", "mine", "--period", "4000000000"]).ok();
    other.write("its-password", "frozen pässword");
    let report = other.json(&["import", "backup", "--import-password-file", "its-password"]);
    assert_eq!(field(&report["accounts"], "kind"), ["ocra", "tiqr", "totp", "keyfile"]);
    assert_eq!(
        other.run(&["keyfile", "packet", "keyone"]).ok(),
        home.run(&["keyfile", "packet", "keyone"]).ok()
    );
    assert_eq!(
        other.json(&["list", "campus", "--reveal"])[0]["secret"],
        home.json(&["list", "campus", "--reveal"])[0]["secret"]
    );
}

#[test]
fn a_missing_pin_is_asked_for_once_and_can_be_changed() {
    // The codes are Aegis's test vectors.
    let home = Home::with_vault();
    home.run(&["add", "e3152afee62599c8", "--kind", "motp", "--issuer", "Old"]).ok();
    home.run(&["add", "otpauth://yaotp/me?secret=LA2V6KMCGYMWWVEW64RNP3JA3I"]).ok();
    home.run(&["code", "old"]).fails(3, "needs its PIN");
    home.write("pin", "1234\n");
    assert_eq!(home.run(&["code", "old", "--at", "165892298", "--pin-file", "pin"]).ok(), "e7d8b6");
    assert_eq!(home.run(&["code", "old", "--at", "123456789"]).ok(), "4ebfb2");
    home.run(&["code", "yandex", "--pin-file", "pin"]).ok();
    home.write("pin", "7586");
    home.run(&["edit", "yandex", "--pin-file", "pin"]).ok();
    assert_eq!(home.run(&["code", "yandex", "--at", "1581064020"]).ok(), "oactmacq");
    assert!(!home.run(&["list", "--json"]).ok().contains("\"pin\""));
}
