//! Whatever still looks like a key or its settings after a reader has run is named.

use serde_json::json;

use super::right_or_said::{KEY, OTHER, keepass, link, try_read};
use super::untidy::bitwarden;
use crate::account::Doubt;
use crate::formats::export::Format;
use crate::formats::{Source, otpauth, read};
use crate::testing::CHEAP;

fn aegis(extra: serde_json::Value) -> String {
    let mut entry = json!({ "type": "totp", "issuer": "Bank", "info": { "secret": KEY } });
    entry.as_object_mut().unwrap().extend(extra.as_object().unwrap().clone());
    json!({ "db": { "entries": [entry] } }).to_string()
}

#[test]
fn a_key_that_no_reader_took_is_named_and_never_shown() {
    let grouped = "mfrg gzdf mztw q2lk nnwg 23tp";
    let history = format!(
        "<History><Entry><String><Key>otp</Key><Value>{OTHER}</Value></String></Entry></History></Entry>"
    );
    for (text, entry) in [
        (aegis(json!({ "spare": { "seed": OTHER } })), "Bank"),
        (aegis(json!({ "note": format!("The old one was otpauth://totp/x?secret={OTHER}") })), "Bank"),
        (bitwarden(KEY, &format!("Spare token {grouped}, in the safe"), ("", "")), "a"),
        (bitwarden(KEY, "", ("第二", OTHER)), "a"),
        (bitwarden(KEY, "", ("Authy Android", OTHER)), "a"),
        (bitwarden(KEY, &format!("Secret: {}", grouped.replace(' ', "-")), ("", "")), "a"),
        (bitwarden(KEY, &format!("Key {} from the page", grouped.to_uppercase()), ("", "")), "a"),
        (bitwarden(KEY, &format!("Secret: {}", &OTHER[..20]), ("", "")), "a"),
        (keepass(&[&[("otp", KEY)], &[("Title", "Shop"), ("Password", OTHER)]]), "Shop"),
        (keepass(&[&[("Title", "Shop"), ("otp", KEY)]]).replace("</Entry>", &history), "Shop"),
        (format!("name,password,totp,ключ\nBank,pw,{KEY},\nShop,pw,,{OTHER}"), "Shop"),
        (format!("{}\n# otpauth://totp/old?secret={OTHER}", link("")), "line 2"),
        (format!("Bank {OTHER}\n```\n{}\n```", link("")), "line 1"),
    ] {
        let batch = try_read(&text).unwrap();
        let named: Vec<_> = batch.leftovers.iter().map(|(entry, _)| entry).collect();
        assert_eq!((batch.accounts.len(), named), (1, vec![&entry.to_owned()]), "{text}");
        assert!(!format!("{:?}", batch.leftovers).to_uppercase().contains(OTHER), "{text}");
    }
}

#[test]
fn an_encrypted_file_is_looked_through_too() {
    let account = crate::account::Account {
        note: format!("Spare: {OTHER}").into(),
        ..otpauth::read(&link("")).unwrap()
    };
    let password = "pässword".into();
    let bytes = Format::Aegis.plan([&account]).write(Some(&password), CHEAP, 0).unwrap();
    let batch =
        read(Source { bytes: bytes.expose(), password: Some(&password), ..Source::default() }).unwrap();
    assert_eq!(batch.leftovers.len(), 1);
}

#[test]
fn ids_passwords_and_keys_that_were_skipped_are_no_leftovers() {
    let skipped = json!({ "type": "other", "issuer": "Shop", "info": { "secret": OTHER } });
    for text in [
        aegis(
            json!({ "uuid": "fkruyzrldvizuqlnavfj3gltfe", "note": "AKIAIOSFODNN7EXAMPLE and correcthorsebatterystapl" }),
        ),
        bitwarden(KEY, "Recovery: 8f3a-91bc-77de-0a42", ("Password", "x7Kq2LmN4pQr5StU")),
        bitwarden(KEY, "RESPONSIBILITIES\n2FA: text sent from bank", ("Password", "mydogsnameisrex7")),
        json!({ "db": { "entries": [skipped] } }).to_string(),
        format!("{}\n{}", &link("")[..link("").len() - 17], &KEY[16..]),
    ] {
        assert_eq!(try_read(&text).unwrap().leftovers, [], "{text}");
    }
}

#[test]
fn a_setting_that_no_reader_took_is_a_doubt() {
    for (text, name) in [
        (aegis(json!({ "timeStep": 60 })), "timeStep"),
        (aegis(json!({ "info": { "secret": KEY, "time_offset": -90 } })), "time_offset"),
        (bitwarden(KEY, "Digits: 8", ("", "")), "Digits"),
        (bitwarden("", &format!("TOTP: {KEY}\n8 digits, as the bank said"), ("", "")), "digits"),
        (bitwarden("", &format!("TOTP: {KEY}\nPériode : 1 minute"), ("", "")), "period"),
        (bitwarden("", &format!("2FA: {KEY}\n\nPassword rotation\nInterval: 90"), ("", "")), "Interval"),
        (format!("name,secret,Hash type\na,{KEY},SHA512"), "algorithm"),
        (format!("{} digits=8", link("issuer=A")), "digits"),
        (bitwarden(KEY, "", ("OTP algorithm", "SHA256")), "OTP algorithm"),
        (keepass(&[&[("otp", &link("")), ("TimeOtp-Period", "60")]]), "TimeOtp-Period"),
        (keepass(&[&[("otp", &format!("key={KEY}&timeCorrection=00:01:30"))]]), "timeCorrection"),
    ] {
        assert_eq!(try_read(&text).unwrap().accounts[0].doubt, Some(Doubt::setting(name)), "{text}");
    }
    let harmless = bitwarden(KEY, "Billing period: 12\nLength: 20\nDigits: 6", ("Type", "login"));
    assert_eq!(try_read(harmless).unwrap().accounts[0].doubt, None);
}

#[test]
fn a_key_that_may_be_cut_or_that_has_two_settings_is_a_doubt() {
    let (first, second) = OTHER.split_at(16);
    for (text, doubt) in [
        (bitwarden("", &format!("TOTP: {first}\n{second}"), ("", "")), Doubt::MayBeCut),
        (format!("otpauth://totp/a?secret={first}\n{second}"), Doubt::MayBeCut),
        (format!("{}\n{}", link(""), link("digits=8")), Doubt::Twice),
    ] {
        assert_eq!(try_read(&text).unwrap().accounts[0].doubt, Some(doubt), "{text}");
    }
}
