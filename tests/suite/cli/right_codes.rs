//! A code is right, refused, or marked. With the RFC 6238 key, the code at 59 is 287082 and at 1111111109 is 081804.

use serde_json::json;

use crate::home::{Home, RFC_KEY, field, key_named};
use crate::stand_ins::{Clock, totp};

#[test]
fn a_doubt_stays_on_the_account_until_the_codes_are_said_to_work() {
    let home = Home::with_vault();
    home.run(&["add", "EEAQ7Z3MXK2PLW4B", "--issuer", "Forti"]).fails(1, "--force");
    home.run(&["add", "EEAQ7Z3MXK2PLW4B", "--issuer", "Forti", "--force"]).fails(0, "FortiToken");
    home.run(&["edit", "forti", "--name", "ann"]).ok();
    home.run(&["code", "forti"]).fails(0, "--codes-work");
    assert!(home.run(&["list"]).ok().contains("May be wrong"));
    home.run(&["export", "--for", "aegis", "--plaintext", "--output", "-"]).fails(0, "FortiToken");

    home.run(&["add", RFC_KEY, "--issuer", "Forti", "--name", "ann", "--replace"]).ok();
    assert!(home.json(&["show", "forti"])["doubt"].is_null());
    home.run(&["history", "forti", "--restore", "1"]).ok();
    assert!(home.json(&["code", "forti"])["doubt"].as_str().unwrap().contains("FortiToken"));

    assert!(home.json(&["edit", "forti", "--codes-work"])["doubt"].is_null());
    assert_eq!(home.run(&["code", "forti"]).err, "");
}

#[test]
fn a_word_before_a_key_is_no_part_of_it() {
    let home = Home::with_vault();
    home.run(&["add", "Key", RFC_KEY, "--issuer", "Bank"]).ok();
    let ran = home.run(&["code", "bank", "--at", "59"]);
    assert_eq!((&*ran.out, &*ran.err), ("287082\n", ""));
    home.run(&["add", &RFC_KEY[1..], "--issuer", "Short"]).fails(0, "unusual length");
}

/// The key, PIN and code are a vector of KeeYaOtp's.
#[test]
fn a_mistyped_yandex_key_is_refused() {
    let home = Home::with_vault();
    home.write("pin", "5239");
    let add = |key| home.run(&["add", key, "--kind", "yandex", "--issuer", "Mail", "--pin-file", "pin"]);
    add("6SB2IKNM6OBZPAVBVTOHDKS5FAAAAAAADFUTQMBTRY").fails(1, "checksum");
    add("6SB2IKNM6OBZPAVBVTOHDKS4FAAAAAAADFUTQMBTRY").ok();
    assert_eq!(home.run(&["code", "mail", "--at", "1641559648"]).ok(), "umozdicq");
    home.write("pin", "52399");
    home.run(&["edit", "mail", "--pin-file", "pin"]).fails(1, "4 digits");
}

#[test]
fn the_drift_of_a_token_becomes_its_time_offset() {
    let pskc = |drift| {
        format!(
            "<KeyContainer><KeyPackage><Key Algorithm='urn:totp'><Issuer>Token</Issuer><Data>\
             <Secret><PlainValue>MTIzNDU2Nzg5MDEyMzQ1Njc4OTA=</PlainValue></Secret>\
             <TimeDrift><PlainValue>{drift}</PlainValue></TimeDrift></Data></Key></KeyPackage></KeyContainer>"
        )
    };
    let pam = format!("{RFC_KEY}\n\" TIME_SKEW 4\n\" TOTP_AUTH\n");
    for (file, at) in [(pskc("4"), "1111110989"), (pskc("-4"), "1111111229"), (pam, "1111110989")] {
        let home = Home::with_vault();
        home.write("token", &file);
        home.run(&["import", "token"]).ok();
        let ran = home.run(&["code", "o", "--at", at]);
        assert_eq!((&*ran.out, &*ran.err), ("081804\n", ""), "{file}");
    }
}

#[test]
fn a_query_does_not_fall_through_an_account_in_the_trash() {
    let home = Home::with_vault();
    home.run(&["add", &key_named("Mail"), "--issuer", "Mail", "--name", "ann.lawson"]).ok();
    for issuer in ["AWS", "Our AWS root"] {
        home.add(issuer);
        home.run(&["remove", issuer]).ok();
        for command in ["code", "remove", "show"] {
            home.run(&[command, "aws"]).fails(4, "in the trash");
        }
        home.run(&["purge", "--all", "--yes"]).ok();
    }
    home.add("AWS");
    home.run(&["remove", "aws"]).ok();
    home.run(&["add", RFC_KEY, "--issuer", "AWS"]).ok();
    assert_eq!(home.run(&["code", "aws", "--at", "59"]).ok(), "287082");
}

#[test]
fn different_words_and_tags_stay_apart() {
    let home = Home::with_vault();
    let tags = ["カード", "ガード", "año", "ano"];
    let added = home.json(&[
        "add", RFC_KEY, "--issuer", "パス", "--tag", tags[0], "--tag", tags[1], "--tag", tags[2], "--tag",
        tags[3],
    ]);
    assert_eq!(added[0]["tags"], json!(tags));
    ["バス", "Peña", "Pena"].into_iter().for_each(|issuer| home.add(issuer));
    for issuer in ["パス", "バス", "Peña", "Pena"] {
        assert_eq!(home.json(&["code", issuer])["issuer"], issuer);
    }
    let many: Vec<_> = (0..1500).map(|number| format!("t{number}")).collect();
    home.write("many.csv", format!("name,secret,tags\nMany,{},\"{}\"", key_named("Many"), many.join(",")));
    assert_eq!(home.json(&["import", "many.csv"])["accounts"][0]["tags"], json!(many));
}

#[test]
fn a_key_that_a_file_has_twice_is_added_once_and_named() {
    let home = Home::with_vault();
    home.write("twice.csv", format!("name,secret,tags\nBank,{RFC_KEY},Money\nSavings,{RFC_KEY},Home"));
    home.run(&["import", "twice.csv"]).fails(0, "Savings has the same key as Bank");
    let stored = home.json(&["list"]);
    assert_eq!((field(&stored, "issuer"), &stored[0]["tags"]), (vec!["Bank"], &json!(["Money", "Home"])));
}

#[test]
fn deleting_a_file_is_advised_only_if_nothing_was_left_in_it() {
    let home = Home::with_vault();
    home.write("more.csv", format!("name,password,totp,spare\nBank,pw,{RFC_KEY},{}", key_named("Spare")));
    let ran =
        home.run(&["import", "more.csv"]).fails(0, "Bank: Its field or column “spare” looks like a key");
    assert!(!ran.err.contains("Delete it") && !ran.err.contains(&key_named("Spare")), "{ran:?}");
    home.write("only.csv", format!("name,password,spare\nShop,pw,{}", key_named("Spare")));
    home.run(&["import", "only.csv"]).fails(1, "Shop: Its field or column “spare”");
    home.write("latin.csv", [b"name,secret\nZ\xfcrich,", RFC_KEY.as_bytes()].concat());
    home.run(&["import", "latin.csv"]).fails(1, "save it as UTF-8");
}

#[test]
fn a_note_is_exported_or_named() {
    let home = Home::with_vault();
    home.add("Bank");
    home.set_note("bank", "recovery 48151-62342");
    let for_app = |app| ["--for", app];
    for (choice, is_kept) in [
        (["--format", "sheet"], true),
        (["--format", "otpauth"], true),
        (["--format", "2fas"], false),
        (["--format", "google"], false),
        (for_app("aegis"), true),
        (for_app("ente"), true),
        (for_app("proton"), true),
        (for_app("2fas"), false),
        (for_app("bitwarden"), false),
        (for_app("stratum"), false),
        (for_app("google"), false),
    ] {
        let ran = home.run(&[&["export", "--plaintext", "--output", "-"], &choice[..]].concat());
        let is_named = ran.err.contains("Bank goes without its note");
        assert!(
            ran.status == 0 && is_named != is_kept && (is_named || ran.out.contains("48151")),
            "{choice:?} {ran:?}"
        );
    }
    home.run(&["export", "--for", "bitwarden", "--output", "-"]).fails(2, "--plaintext");
    home.run(&["export", "--for", "ente", "--output", "-"]).fails(3, "--export-password-file");
}

#[test]
fn a_large_shift_takes_two_codes_in_a_row() {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--issuer", "Bank"]).ok();
    let now = Clock(7200).now();
    let [before, last, unrelated] =
        [now - 30, now, now - 300].map(|time| totp(b"12345678901234567890", time));
    let check = |codes: &[&str]| {
        let codes: Vec<_> = codes.iter().flat_map(|code| ["--code", code]).collect();
        home.run(&[&["clock", "check", "--account", "bank", "--apply"], &codes[..]].concat())
    };
    check(&[&last]).fails(1, "two codes in a row");
    check(&[&unrelated, &last]).fails(1, "not two codes in a row");
    assert_eq!(home.json(&["clock", "offset"])["offset"], 0);
    check(&[&before, &last]).ok();
    assert!(home.json(&["clock", "offset"])["offset"].as_i64().unwrap().abs_diff(7200) <= 60);
}

#[test]
fn a_doubt_goes_with_a_link_and_comes_back_from_a_printed_sheet() {
    let (home, other) = (Home::with_vault(), Home::with_vault());
    home.run(&["add", "JBSWY3DP", "--issuer", "Short", "--force"]).ok();
    let doubt = home.json(&["show", "short"])["doubt"].clone();
    assert!(home.run(&["show", "short", "--link"]).err.contains(doubt.as_str().unwrap()));
    home.run(&["export", "--format", "sheet", "--plaintext", "--output", "sheet.html"]).ok();
    other.run(&["import", home.path("sheet.html").to_str().unwrap()]).ok();
    assert_eq!(other.json(&["show", "short"])["doubt"], doubt);
}
