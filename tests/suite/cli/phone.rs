//! Following a phone's backups.

use std::fs;

use serde_json::json;

use crate::home::{Home, RFC_KEY, data, field};

/// Each app's own name for a backup, and a sample that holds Café and Forge.
pub const LAYOUTS: [(&str, &str); 4] = [
    ("aegis-backup-20260101-120000.json", "aegis-encrypted.json"),
    ("2fas-backup-20260102120000.2fas", "2fas-encrypted.json"),
    ("ente-auth-daily-backup-2026-01-03_12-00-00.json", "ente-encrypted.json"),
    ("backup-2026-01-04_120000.stratum", "stratum-encrypted.bin"),
];
pub const PHONE_PASSWORD: &str = "pässword";

fn following((name, sample): (&str, &str)) -> Home {
    let home = Home::with_vault();
    home.write("its-password", PHONE_PASSWORD);
    home.write(&format!("Phone/{name}"), fs::read(data("data/exports").join(sample)).unwrap());
    let followed = home.json(&["phone", "follow", "Phone", "--import-password-file", "its-password"]);
    assert!(followed["newest_backup"].as_str().unwrap().starts_with("2026-01-0"));
    home
}

#[test]
fn each_apps_encrypted_backup_is_followed_and_pulled_from() {
    for layout in LAYOUTS {
        let home = following(layout);
        assert_eq!(
            field(&home.json(&["phone", "pull"])["accounts"], "issuer"),
            ["Café", "Forge"],
            "{layout:?}"
        );
        assert_eq!(fs::read_dir(home.path("Phone")).unwrap().count(), 1);
    }
}

#[test]
fn only_what_the_phone_lacks_is_exported_and_nothing_erased_comes_back() {
    let home = following(LAYOUTS[0]);
    home.run(&["phone", "pull"]).ok();
    home.add("Bank");
    home.run(&["add", RFC_KEY, "--kind", "hotp", "--issuer", "VPN"]).ok();
    home.run(&["remove", "forge"]).ok();
    home.run(&["purge", "--all", "--yes"]).ok();
    let status = home.json(&["phone", "status"]);
    assert_eq!(field(&status["only_here"], "issuer"), ["Bank", "VPN"]);
    assert_eq!(field(&status["only_on_phone"], "issuer"), ["Forge"]);
    assert_eq!(home.json(&["phone", "pull"])["accounts"], json!([]));

    let export = ["export", "--for", "aegis", "--missing", "--plaintext", "--force", "--output", "out"];
    let report = home.json(&export);
    assert_eq!((&report["exported"], &report["skipped"][0]["entry"]), (&json!(1), &json!("VPN")));
    assert_eq!(home.json(&[&export[..], &["--with-counters"]].concat())["exported"], 2);
}

#[test]
fn a_bad_password_file_or_folder_is_named_and_changes_nothing() {
    let home = following(LAYOUTS[0]);
    home.run(&["phone", "follow", "Phone", "--import-password-file", "password"]).fails(3, "does not open");
    home.run(&["phone", "follow", "Nowhere"]).fails(1, "cannot be reached");
    home.json(&["phone", "status"]);
    home.write("Phone/aegis-backup-20260201-120000.json", r#"{"version": 1, "header": {"slots": ["#);
    home.run(&["phone", "pull"]).fails(1, "aegis-backup-20260201-120000.json cannot be read");
    home.write("Phone/aegis-backup-20260301-120000.json", fs::read(data("data/exports/aegis.json")).unwrap());
    home.run(&["phone", "pull"]).fails(1, "has no password");
    assert_eq!(home.issuers(), [""; 0]);
    home.add("Bank");
    let over_backup = format!("Phone/{}", LAYOUTS[0].0);
    home.run(&["export", "--for", "aegis", "--plaintext", "--force", "--output", &over_backup])
        .fails(1, "another folder");

    assert_eq!(home.json(&["phone", "follow", "--none"]), json!({ "folder": null, "newest_backup": null }));
    home.run(&["phone", "status"]).fails(1, "phone follow");
    let status = home.json(&["phone", "compare", data("data/exports/2fas.json").to_str().unwrap()]);
    assert_eq!(field(&status["only_on_phone"], "issuer"), ["Café", "Forge"]);
}

#[test]
fn a_lowered_counter_and_a_time_offset_stay_and_count_as_other_codes() {
    let home = Home::with_vault();
    let bank = crate::home::key_named("bank");
    home.write(
        "links",
        format!("otpauth://hotp/VPN?secret={RFC_KEY}&counter=60\notpauth://totp/Bank?secret={bank}"),
    );
    home.run(&["phone", "compare", "links"]).ok();
    home.run(&["phone", "pull"]).ok();
    home.run(&["edit", "vpn", "--counter", "5"]).ok();
    home.run(&["edit", "bank", "--time-offset", "90"]).ok();
    home.run(&["phone", "pull"]).ok();
    assert_eq!(home.json(&["show", "vpn"])["counter"], 5);
    assert_eq!(home.json(&["phone", "status"])["other_codes"].as_array().unwrap().len(), 2);
}

#[test]
fn an_erased_key_leaves_a_compared_export_and_stays_erased_after_a_merge() {
    let (home, other) = (Home::with_vault(), following(LAYOUTS[0]));
    home.run(&["phone", "compare", data("data/exports/2fas.json").to_str().unwrap()]).ok();
    home.run(&["phone", "pull"]).ok();
    home.run(&["remove", "forge"]).ok();
    home.run(&["purge", "--all", "--yes"]).ok();
    assert_eq!(home.json(&["phone", "status"])["only_on_phone"], json!([]));

    other.run(&["vault", "merge", home.vault().to_str().unwrap()]).ok();
    other.run(&["phone", "pull"]).ok();
    assert_eq!(other.issuers(), ["Café"]);
}
