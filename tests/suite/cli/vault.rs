use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::home::{Home, PASSWORD, PROGRAM, RFC_KEY, field};

fn with_account() -> Home {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--name", "first"]).ok();
    home
}

#[test]
fn init_checks_its_cost_and_never_overwrites() {
    let home = Home::new();
    home.run(&["list"]).fails(1, "countersign init");
    home.run(&["init", "--kdf-cost", "14"]).fails(2, "15");
    home.run_without_password(&["init"]).fails(3, "--password-file");
    home.write("precious", "not a vault");
    home.run(&["init", "--vault", "precious"]).fails(1, "never overwritten");
    assert_eq!(fs::read(home.path("precious")).unwrap(), b"not a vault");

    home.run(&["init"]).ok();
    assert_eq!(home.json(&["vault", "check"])["kdf_cost"], 17);
}

#[test]
fn nothing_that_we_write_is_open_to_others() {
    fn check(path: &Path) {
        assert_eq!(path.metadata().unwrap().permissions().mode() & 0o077, 0, "{path:?}");
        fs::read_dir(path).into_iter().flatten().for_each(|entry| check(&entry.unwrap().path()));
    }
    let home = Home::new();
    home.run(&["init", "--kdf-cost", "15"]).ok();
    home.add("Forge");
    check(&home.path(".local"));
}

#[test]
fn a_password_file_loses_one_line_end_and_nothing_else() {
    let home = Home::with_vault();
    let utf16 = format!("\u{feff}{PASSWORD}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (contents, status) in [
        (PASSWORD.into(), 0),
        (format!("\u{feff}{PASSWORD}\r\n").into_bytes(), 0),
        (utf16, 0),
        (format!("{PASSWORD}\n\n").into(), 3),
        (format!("{PASSWORD} \n").into(), 3),
    ] {
        home.write("other", contents);
        assert_eq!(home.run(&["list", "--password-file", "other"]).status, status);
    }
    home.run_without_password(&["list"]).fails(3, "needs its password");
}

#[test]
fn each_new_password_brings_a_new_recovery_key() {
    let home = Home::new();
    home.write("key1", home.run(&["init", "--kdf-cost", "15"]).ok());
    home.run(&["add", RFC_KEY, "--name", "first"]).ok();
    home.write("second", "second");
    home.write("key2", home.run(&["vault", "passwd", "--new-password-file", "second"]).ok());
    home.run(&["list"]).fails(3, "Wrong password");

    let recover = |key| {
        home.run_without_password(&[
            "vault",
            "recover",
            "--recovery-key-file",
            key,
            "--new-password-file",
            "password",
        ])
    };
    recover("key1").fails(3, "not this vault’s recovery key");
    recover("key2").ok();
    assert_eq!(field(&home.json(&["list"]), "name"), ["first"]);
}

#[test]
fn the_password_stays_if_the_new_recovery_key_cannot_be_shown() {
    let home = with_account();
    home.write("second", "second");
    let mut passwd = home.command(PROGRAM);
    passwd.args(["vault", "passwd", "--password-file", "password", "--new-password-file", "second"]);
    assert_eq!(
        passwd.stdout(fs::File::create("/dev/full").unwrap()).output().unwrap().status.code(),
        Some(1)
    );
    home.run(&["list"]).ok();
}

#[test]
fn a_damaged_vault_is_left_alone_until_it_is_restored() {
    let home = with_account();
    let mut bytes = fs::read(home.vault()).unwrap();
    bytes.truncate(bytes.len() - 1);
    fs::write(home.vault(), &bytes).unwrap();
    for command in [&["list"][..], &["add", "AAAA"], &["vault", "check"]] {
        home.run(command).fails(1, "countersign vault restore");
    }
    assert_eq!(fs::read(home.vault()).unwrap(), bytes);

    home.run(&["vault", "restore"]).ok();
    assert_eq!(field(&home.json(&["list"]), "name"), ["first"]);
    assert_eq!(fs::read(home.vault().with_added_extension("damaged-1")).unwrap(), bytes);
}

#[test]
fn damage_behind_a_good_checksum_is_restored_too() {
    use sha2::{Digest, Sha256};
    let home = with_account();
    let mut bytes = fs::read(home.vault()).unwrap();
    bytes.truncate(bytes.len() - 32);
    *bytes.last_mut().unwrap() ^= 1;
    bytes.extend(Sha256::digest(&bytes));
    fs::write(home.vault(), bytes).unwrap();
    home.run(&["vault", "restore"]).ok();
    assert_eq!(field(&home.json(&["list"]), "name"), ["first"]);
}

#[test]
fn a_newer_format_is_not_restored_over() {
    let home = with_account();
    fs::write(home.vault(), b"COUNTERSIGN\0\0\x09 from the future").unwrap();
    home.run(&["vault", "restore"]).fails(1, "Update the app");
}

#[test]
fn a_backup_is_restored_by_number_and_another_vault_by_its_own_password() {
    let home = with_account();
    let number = home.json(&["vault", "backups"])[0]["number"].to_string();
    home.run(&["remove", "first"]).ok();
    assert_eq!(home.json(&["vault", "restore", &number])["restored"], 1);

    home.write("its-password", "different");
    let other = ["--vault", "other", "--password-file", "its-password"];
    home.run(&[&other[..], &["init", "--kdf-cost", "15"]].concat()).ok();
    home.run(&[&other[..], &["add", "AAAA", "--name", "second"]].concat()).ok();
    home.run(&["vault", "restore", "other"]).fails(3, "--other-password-file");
    home.run(&["vault", "restore", "other", "--other-password-file", "its-password"]).ok();
    assert_eq!(field(&home.json(&["list"]), "name"), ["first", "second"]);
}

#[test]
fn an_export_under_the_same_password_is_restored_without_asking() {
    let home = with_account();
    home.run(&["export", "--format", "countersign", "--output", "export"]).ok();
    home.run(&["remove", "first"]).ok();
    assert_eq!(home.json(&["vault", "restore", "export"])["restored"], 1);
}

#[test]
fn another_apps_file_is_pointed_to_import_and_not_to_a_rebuild() {
    let home = with_account();
    home.write("aegis.json", r#"{"version": 1, "db": {"version": 3, "entries": []}}"#);
    for command in ["restore", "merge", "use"] {
        let ran = home.run(&["vault", command, "aegis.json"]).fails(1, "countersign import");
        assert!(!ran.err.contains("rebuilds"), "{ran:?}");
    }
}

#[test]
fn a_linked_vault_stays_a_link_and_its_folder_stays_clean() {
    let home = Home::new();
    std::os::unix::fs::symlink("synced/vault", home.path("link")).unwrap();
    home.run(&["init", "--kdf-cost", "15", "--vault", "synced/vault"]).ok();
    home.run(&["add", RFC_KEY, "--vault", "link"]).ok();
    assert!(home.path("link").is_symlink());
    assert_eq!(fs::read_dir(home.path("synced")).unwrap().count(), 1);
    assert_eq!(home.json(&["vault", "check", "--vault", "synced/vault"])["accounts"], 1);
}

#[test]
fn a_linked_folder_on_a_disk_that_is_away_is_no_first_run() {
    let home = Home::new();
    fs::create_dir_all(home.path("disk/keys")).unwrap();
    std::os::unix::fs::symlink("disk/keys", home.path("link")).unwrap();
    home.run(&["init", "--kdf-cost", "15", "--vault", "link/vault"]).ok();
    fs::rename(home.path("disk"), home.path("away")).unwrap();
    home.run(&["list", "--vault", "link/vault"]).fails(1, "connect that disk");
    assert_eq!(home.json(&["vault", "backups", "--vault", "link/vault"]).as_array().unwrap().len(), 1);
    home.run(&["vault", "restore", "--vault", "link/vault"]).fails(1, "disk seems to be disconnected");
    home.run(&["init", "--kdf-cost", "15"]).ok();
    home.run(&["vault", "move", "link/other"]).fails(1, "disk seems to be disconnected");
    assert!(home.vault().exists() && !home.path("disk").exists());
}
