//! Files written by released formats. They must open for ever, and are never regenerated.

use std::fs;

use serde_json::{Value, json};

use crate::home::{Home, RFC_KEY, data, field};

pub fn home_with_format_1() -> Home {
    let home = Home::new();
    home.write("password", "frozen pässword");
    home.write(
        ".local/share/countersign/vault.countersign",
        fs::read(data("data/frozen/vault-1.countersign")).unwrap(),
    );
    home
}

pub fn without_ids(mut accounts: Value) -> Value {
    accounts
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .for_each(|account| drop(account.as_object_mut().unwrap().remove("id")));
    accounts
}

#[test]
fn a_format_1_vault_opens_whole() {
    let home = home_with_format_1();
    let expected = json!([
        {"kind": "totp", "issuer": "Société", "name": "ann@example.com", "tags": ["Work"], "favourite": true,
         "sites": [], "algorithm": "SHA256", "digits": 8, "period": 60, "secret": RFC_KEY},
        {"kind": "steam", "issuer": "Steam", "name": "player1", "tags": [], "favourite": false,
         "sites": [], "algorithm": "SHA1", "digits": 5, "period": 30, "secret": "BO7VA3OM54FUAMSTAGCXLGAXCAYQPTGX"},
        {"kind": "hotp", "issuer": "VPN", "name": "", "tags": [], "favourite": false,
         "sites": [], "algorithm": "SHA1", "digits": 6, "counter": 3, "secret": RFC_KEY},
    ]);
    assert_eq!(without_ids(home.json(&["list", "--reveal"])), expected);
    assert_eq!(field(&home.json(&["list", "--trash", "--reveal"]), "secret"), ["JBSWY3DPEHPK3PXP"]);
    assert_eq!(home.run(&["code", "vpn"]).ok(), "969429");
}

#[test]
fn its_recovery_key_and_its_backup_from_an_earlier_password_still_work() {
    let home = home_with_format_1();
    let key = data("data/frozen/recovery-key-1.txt");
    home.run(&[
        "vault",
        "recover",
        "--recovery-key-file",
        key.to_str().unwrap(),
        "--new-password-file",
        "password",
    ])
    .ok();
    home.run(&["vault", "restore", data("data/frozen/backup-1.vault").to_str().unwrap()]).ok();
    assert_eq!(field(&home.json(&["list", "gone", "--reveal"]), "secret"), ["MFRGGZDF"]);
}

#[test]
fn format_1_ocra_tiqr_and_keyfile_accounts_open_whole() {
    let home = home_with_format_1();
    fs::write(home.vault(), fs::read(data("data/frozen/vault-1-services.countersign")).unwrap()).unwrap();
    assert_eq!(home.run(&["code", "bank", "--challenge", "00000000"]).ok(), "237653");
    let campus = &home.json(&["list", "campus", "--reveal"])[0];
    let enrolled = data_encoding::BASE32_NOPAD.decode(campus["secret"].as_str().unwrap().as_bytes()).unwrap();
    assert_eq!(
        data_encoding::HEXLOWER.encode(&enrolled),
        "f504691f27abc264c1a464063490b3d0f85a5ca5dfcdb5057e5511f9cac6a10c"
    );
    assert_eq!([&campus["user_id"], &campus["authentication_url"]], ["s1234567", "http://127.0.0.1:46565/"]);
    let packet = super::keyfiles::sample("plain-id1.8xv").1["packet_hex"].as_str().unwrap().to_owned();
    assert_eq!(home.run(&["keyfile", "packet", "keyone"]).ok(), packet + "060000373535323234");
}

/// Made by: a note "first" and then "second" on Bank, 8 digits, a conflict over the note of Shop, the erased
/// versions of Mail, and a counter-based account with RFC 4226's key that gave two codes and was erased.
#[test]
fn earlier_versions_and_the_count_of_an_erased_key_open_whole() {
    let home = home_with_format_1();
    fs::write(home.vault(), fs::read(data("data/frozen/vault-1-history.countersign")).unwrap()).unwrap();
    assert_eq!(home.notes("bank"), ["second", "second", "first"]);
    assert_eq!(home.json(&["history", "bank"])[0]["digits"], 6);
    let mut shop = home.notes("shop");
    shop.sort();
    assert_eq!((shop, home.notes("mail")), (vec!["here".into(), "there".into()], vec!["kept".into()]));
    home.run(&["add", RFC_KEY, "--kind", "hotp", "--issuer", "VPN"]).ok();
    assert_eq!(home.run(&["code", "vpn"]).ok(), "359152");
}

/// The vault also holds two rival versions of one account, from a merge.
#[test]
fn the_other_kinds_of_format_1_open_whole_from_a_vault_and_from_an_export() {
    let sample = |name| fs::read(data(&format!("data/frozen/{name}.countersign"))).unwrap();
    let (opened, imported) = (home_with_format_1(), Home::with_vault());
    fs::write(opened.vault(), sample("vault-1-merged")).unwrap();
    imported.write("export", sample("export-1"));
    imported.write("its-password", "frozen pässword");
    imported.run(&["import", "export", "--import-password-file", "its-password"]).ok();
    for home in [opened, imported] {
        let has = |query, expected: Value| {
            let account = home.json(&["show", query, "--reveal"]);
            for (name, value) in expected.as_object().unwrap() {
                assert_eq!(&account[name], value, "{name} of {query}");
            }
        };
        has("forge", json!({"name": "ann", "tags": ["Work"], "note": "1111-2222\n3333-4444"}));
        let forge = &home.json(&["show", "forge"])["id"];
        has("lab", json!({"user": "Ann", "password": "pa:ss wörd", "totp": forge}));
        has("shop", json!({"url": "http://127.0.0.1:33377/", "user_id": "leto", "key": "ab".repeat(32)}));
        has("fuel", json!({"key_id": "KEY1", "signing_key": "c2lnbmluZyBrZXk="}));
        // RFC 6238's first vector, at an offset of 30 seconds, and then Aegis's.
        assert_eq!(home.run(&["code", "forge", "--at", "29"]).ok(), "287082");
        assert_eq!(home.run(&["code", "old", "--at", "165892298"]).ok(), "e7d8b6");
        assert_eq!(home.run(&["code", "yandex", "--at", "1581064020"]).ok(), "oactmacq");
    }
}

/// Made by: importing `exports/aegis.json`, scanning Mailbox, and giving that three sites.
#[test]
fn the_vault_backup_copies_and_export_of_0_3_open_whole() {
    let sample = |name: &str| data(&format!("data/frozen/0.3/{name}")).to_str().unwrap().to_owned();
    let [opened, recovered, from_backup, from_copies, imported] = [(); 5].map(|()| {
        let home = Home::new();
        home.write("password", "frozen password 3");
        home
    });
    for home in [&opened, &recovered] {
        home.write(
            ".local/share/countersign/vault.countersign",
            fs::read(sample("vault.countersign")).unwrap(),
        );
    }
    let key = sample("recovery-key.txt");
    recovered.run(&["vault", "recover", "--recovery-key-file", &key, "--new-password-file", "password"]).ok();
    from_backup.run(&["vault", "restore", &sample("backup.vault")]).ok();
    from_copies.run(&["vault", "restore", &sample("copies")]).ok();
    imported.run(&["init", "--kdf-cost", "15"]).ok();
    imported.run(&["import", &sample("export.countersign"), "--import-password-file", "password"]).ok();
    for home in [opened, recovered, from_backup, from_copies, imported] {
        let accounts = home.json(&["list", "--reveal"]);
        assert_eq!(
            field(&accounts, "secret"),
            [RFC_KEY, "JBSWY3DPEHPK3PXP", "MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U"]
        );
        assert_eq!(accounts[0]["note"], "line one\nline two");
        assert_eq!(accounts[2]["sites"], json!(["localhost", "login.mailbox.example", "*.mailbox.example"]));
    }
}

/// Made by: pulling `exports/aegis-encrypted.json` from a followed phone and erasing its Forge; adding Mailbox with the notes
/// "first" and "second" and three recovery codes, of which one was taken; a doubtful Short; and VPN, which gave two codes.
#[test]
fn the_vault_backups_and_export_of_0_4_open_whole() {
    let sample = |name: &str| data(&format!("data/frozen/0.4/{name}")).to_str().unwrap().to_owned();
    let [opened, recovered, restored, imported] = [(); 4].map(|()| {
        let home = Home::new();
        home.write("password", "frozen password 4");
        home
    });
    for home in [&opened, &recovered] {
        let vault = fs::read(sample("vault.countersign")).unwrap();
        home.write(".local/share/countersign/vault.countersign", vault);
    }
    let key = sample("recovery-key.txt");
    recovered.run(&["vault", "recover", "--recovery-key-file", &key, "--new-password-file", "password"]).ok();
    restored.run(&["vault", "restore", &sample("backup-folder")]).ok();
    imported.run(&["init", "--kdf-cost", "15"]).ok();
    imported.run(&["import", &sample("export.countersign"), "--import-password-file", "password"]).ok();
    for home in [&opened, &recovered, &restored] {
        assert_eq!(home.notes("mailbox").last().unwrap(), "first");
    }
    for home in [opened, recovered, restored, imported] {
        assert_eq!(home.issuers(), ["Café", "Mailbox", "Short", "VPN"]);
        let mailbox = home.json(&["show", "mailbox", "--reveal"]);
        assert_eq!([&mailbox["secret"], &mailbox["note"]], ["MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U", "second"]);
        assert_eq!([&mailbox["tags"], &mailbox["sites"]], [&json!(["Work"]), &json!(["mailbox.example"])]);
        assert_eq!(home.run(&["recovery-codes", "mailbox", "--take"]).ok(), "3333-4444");
        assert!(home.json(&["show", "short"])["doubt"].is_string());
        // RFC 4226's third value.
        assert_eq!(home.run(&["code", "vpn"]).ok(), "359152");
    }
}

#[test]
fn the_first_save_writes_format_2_and_keeps_the_last_format_1_file() {
    for name in ["vault-1", "vault-1-history", "vault-1-merged", "vault-1-services"] {
        let (home, old) =
            (home_with_format_1(), fs::read(data(&format!("data/frozen/{name}.countersign"))).unwrap());
        fs::write(home.vault(), &old).unwrap();
        let read = |option: &[&str]| {
            home.read_independently(&[&["--password-file", "password"], option].concat()).ok()
        };
        let notes = || {
            let versions: Vec<Value> = serde_json::from_str(&read(&["--history"])).unwrap();
            versions
                .iter()
                .map(|it| json!([it["id"], it["note"], it["credential"], it["kept_at"]]))
                .collect::<Vec<_>>()
        };
        let (links, earlier, trash) = (read(&[]), notes(), home.json(&["list", "--trash", "--reveal"]));
        home.add("Later");
        (0..11).for_each(|number| drop(home.run(&["edit", "later", "--name", &number.to_string()]).ok()));

        assert_eq!(home.json(&["vault", "check"])["format"], 2);
        assert!(read(&[]).starts_with(&links) && notes() == earlier, "{name}");
        assert_eq!(home.json(&["list", "--trash", "--reveal"]), trash);
        let kept = home.tool("find", &[".local/state", "-path", "*/format-1/*"]);
        assert_eq!(fs::read(home.path(&kept)).unwrap(), old);
    }
}

#[test]
fn a_format_1_conflict_file_that_arrives_after_the_upgrade_is_merged() {
    let (home, sample) =
        (Home::new(), |name: &str| fs::read(data(&format!("data/frozen/0.3/{name}"))).unwrap());
    home.write("password", "frozen password 3");
    let older = "copies/countersign-557e8124-77e41a8e-000001-20261225T021223Z-0e22e69589e480de.vault";
    home.write(".local/share/countersign/vault.countersign", sample(older));
    home.add("Later");
    let has_sites = || home.json(&["list"]).to_string().contains("*.mailbox.example");
    assert!(!has_sites());
    fs::write(home.vault().with_file_name("vault.sync-conflict-1.countersign"), sample("vault.countersign"))
        .unwrap();
    assert!(has_sites() && home.issuers().contains(&"Later".into()));
}
