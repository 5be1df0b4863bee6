//! Files as people keep them: under a title, with links in notes, and with columns of their own naming.

use super::right_or_said::{KEY, OTHER, keepass, keys, link, try_read};
use crate::account::Doubt;
use crate::formats::{Error, Refusal, otpauth};

pub fn bitwarden(totp: &str, notes: &str, (name, value): (&str, &str)) -> String {
    let fields = [serde_json::json!({ "name": name, "value": value })];
    let item =
        serde_json::json!({ "name": "a", "login": { "totp": totp }, "notes": notes, "fields": fields });
    format!("{:#}", serde_json::json!({ "items": [item] }))
}

fn note(text: &str) -> String {
    bitwarden("", text, ("", ""))
}

/// The text gives one account, with the codes of a link that has these parameters, and no warning.
#[track_caller]
fn assert_same(text: &str, parameters: &str) {
    let batch = try_read(text).unwrap_or_else(|refusal| panic!("{text}: {refusal:?}"));
    let found: Vec<_> = batch.accounts.iter().map(|it| &it.credential).collect();
    assert_eq!(found, [&otpauth::read(&link(parameters)).unwrap().credential], "{text}");
    assert!(
        batch.accounts[0].doubt.is_none() && batch.leftovers.is_empty() && batch.skipped.is_empty(),
        "{text}: {batch:?}"
    );
}

#[test]
fn a_title_is_no_header() {
    for title in
        ["2FA", "# TOTP", "My accounts, 2FA", "Exported from https://example.org/vault", "Keys 05/01/2024"]
    {
        for body in [
            bitwarden(&link("period=60"), "", ("", "")),
            format!("```json title=\"a.json\"\n{}\n```", note(&link("period=60"))),
            keepass(&[&[("TOTP Seed", KEY), ("TOTP Settings", "60;6")]]),
            format!("{KEY}\n\" STEP_SIZE 60\n\" TOTP_AUTH\n"),
            format!("name,secret,period\na,{KEY},60"),
            link("issuer=Acme, Inc&period=60"),
        ] {
            assert_same(&format!("{title}\n{body}"), "period=60");
        }
    }
}

#[test]
fn a_note_does_not_decide_the_format_of_its_table() {
    for note in ["a\n<p>hi</p>", "a\n```\nls\n```\n", "a\n{\n\"\"b\"\": 1}"] {
        let rows = format!(",a,al,pw,,\"{note}\",,TFC:Keeper,{}\n,b,bo,pw,,,,TFC:Keeper,{OTHER}\n", link(""));
        assert_eq!(keys(&rows), (vec![KEY.into(), OTHER.into()], 0), "{note}");
    }
}

#[test]
fn parameters_are_found_under_their_other_names() {
    for text in [
        format!("issuer,type,secret,name,digits,period\nA,TOTP,{KEY},Email,8,60"),
        format!("Service,Type,Base32 Secret,Digits,Period\nA,TOTP,{KEY},8,60"),
        format!("name,totp_secret,totp_digits,totp_period,counter\na,{KEY},8,60,0"),
        format!("Title,Password,TOTP Seed,TOTP Settings\na,b,{KEY},60;8"),
        "name,Secret (base64),digits,step\na,MTIzNDU2Nzg5MDEyMzQ1Njc4OTA=,8,60".into(),
        keepass(&[&[("otp", KEY), ("TOTP Settings", "60;8")]]),
        keepass(&[&[("otp_1", &format!("key={KEY}&digits=8&period=60&timeCorrection=00:00:00"))]]),
        format!(
            r#"[{{"name": "a", "secret": "{KEY}", "issuer": "b", "type": "totp", "size": 8, "step": 60}}]"#
        ),
        format!(r#"{{"authenticator_tokens": [{{"decrypted_seed": "{KEY}", "digits": 8, "period": 60}}]}}"#),
        link("t0=0.0&digest=sha1&#38;digits=8&#x26;period=60"),
    ] {
        assert_same(&text, "digits=8&period=60");
    }
    for text in [
        format!("name,secret,type,encoder\na,{KEY},steam,"),
        link("otp_type=steam"),
        format!("https://example.org/chart?chl=otpauth://totp/a%3Fsecret%3D{KEY}&encoder=steam&chs=200x200"),
    ] {
        assert_same(&text, "encoder=steam");
    }
    assert_eq!(
        try_read(format!("name,secret,t0\na,{KEY},1000")).unwrap().accounts[0].doubt,
        Some(Doubt::setting("t0"))
    );
    assert_eq!(try_read(format!("Service,Type,Code word\nA,TOTP,{KEY}")).err(), Some(Refusal::NoKeyColumn));
}

#[test]
fn a_link_among_words_is_read_whole_and_no_further() {
    let plain = format!("otpauth://totp/a?secret={KEY}");
    let (head, tail) = plain.split_at(plain.len() - 12);
    for text in ["for the R&D team", "still valid?"].map(|words| format!("{plain} {words}")) {
        assert_same(&note(&text), "");
    }
    for text in [format!("**{plain}**"), format!("(see {plain})"), format!("{head}\n{tail}")] {
        assert_same(&note(&text), "");
    }
    for text in [
        note(&format!("{head}\n{tail}&digits=8")),
        note(&format!("{plain}&\ndigits=8")),
        format!("<p>{head}<wbr>{tail}&amp;<wbr/>digits=8</p>"),
        format!("<p>{plain}&amp;issuer=Big\nCorp&amp;digits=8</p>"),
    ] {
        assert_same(&text, "digits=8");
    }
    assert_eq!(
        try_read(format!("<a href=\"{plain}&issuer=Big Corp\">a</a>")).unwrap().accounts[0].issuer,
        "Big Corp"
    );
}

#[test]
fn words_around_a_key_are_dropped_where_that_is_certain() {
    let grouped = "gezd gnbv gy3t qojq gezd gnbv gy3t qojq";
    for key in [
        format!("Key {KEY}"),
        format!("KEY {KEY}"),
        format!("secret={KEY}"),
        format!("Your GitHub setup key is {KEY}."),
        format!("Geheimer Schlüssel: {grouped}"),
        format!("code {grouped}"),
        format!("your code {grouped} copy"),
        format!("Secret{KEY}"),
        format!("{KEY}Copy"),
        format!("密钥 {KEY}"),
        format!("Key: {KEY} (SHA-1)"),
        format!("Code {}", grouped.to_uppercase()),
        format!("{KEY} (Amazon)"),
        format!("otpauthtotpBanksecret{KEY}issuerBank"),
        "GEZDG NBVGY 3TQOJ QGEZD GNBVG Y3TQO JQ".into(),
        grouped.into(),
    ] {
        assert_same(&bitwarden(&key, "", ("", "")), "");
    }
    for (key, doubt) in [
        (format!("{KEY} AWS"), Doubt::Uneven),
        (format!("{KEY}\n{OTHER}"), Doubt::Uneven),
        (format!("Mfrg {}", grouped.to_uppercase()), Doubt::Uneven),
        ("See my phone for the code".into(), Doubt::Words),
        ("GoogleAuthenticator".into(), Doubt::Words),
        (format!("Algorithm: SHA256 Secret: {KEY}"), Doubt::setting("algorithm")),
        (format!("{KEY} counter based"), Doubt::setting("type")),
    ] {
        assert_eq!(try_read(bitwarden(&key, "", ("", ""))).unwrap().accounts[0].doubt, Some(doubt), "{key}");
    }
    let with_settings = try_read(bitwarden(&format!("otpauthtotpasecret{KEY}period6digits"), "", ("", "")));
    assert_eq!(with_settings.unwrap().skipped[0].reason, Error::RemainsOfLink.to_string());
}

#[test]
fn settings_that_were_written_beside_a_key_are_its_own() {
    for text in [
        note(&format!("TOTP key: {KEY}\nPeriod: 60 seconds\nDigits: 8")),
        note(&format!("otp_digits=8\notp_period=60\notp_secret={KEY}")),
        note(&format!("TOTP Seed: {KEY}\nTOTP Settings: 60;8")),
        keepass(&[&[("2FA", KEY), ("OTP period", "60"), ("OTP digits", "8")]]),
    ] {
        assert_same(&text, "digits=8&period=60");
    }
}

#[test]
fn names_arrive_as_they_were_meant() {
    let title = |text: &str| try_read(text).unwrap().accounts[0].full_title();
    for (text, expected) in [
        (
            format!("otpauth://totp/Big%2520Bank%253Aann%2540x?secret={KEY}&issuer=Big%2520Bank"),
            "Big Bank (ann@x)",
        ),
        (format!("otpauth://totp/C%2B%2B:ann?secret={KEY}&issuer=C++"), "C++ (ann)"),
        (format!("otpauth://totp/AT&T:ann?secret={KEY}&issuer=AT&T"), "AT&T (ann)"),
        (format!("otpauth://totp/ann?secret={KEY}&issuer=AT&T&digits=6"), "AT&T (ann)"),
        (format!("otpauth://totp/Big%20Bank:ann%2540x?secret={KEY}"), "Big Bank (ann@x)"),
        (format!("Resource Name,username,password,totp\nBank,ann,pw,{KEY}"), "Bank (ann)"),
        (format!("Account,username,password,totp\nBank,ann,pw,{KEY}"), "Bank (ann)"),
        (format!("Website,username,password,totp\nBig Bank,ann,pw,{KEY}"), "Big Bank (ann)"),
        (format!("otpauth://totp/100%25:O%26%2339%3BNeil?secret={KEY}"), "100% (O'Neil)"),
        (format!("Titel;Benutzername;Passwort;Einmalcode\n\"Caf&eacute;\";ann;pw;{KEY}"), "Café (ann)"),
        (format!("url,username,password,totp\nhttps://bank.example/a,ann,pw,{KEY}"), "bank.example (ann)"),
        (
            format!(r#"{{"services": [{{"name": "Bank", "secret": "{KEY}", "otp": {{"label": "ann"}}}}]}}"#),
            "Bank (ann)",
        ),
    ] {
        assert_eq!(title(&text), expected);
    }
}

#[test]
fn proton_pass_gives_the_addresses_that_it_fills_in() {
    let content = serde_json::json!({
        "totpUri": KEY,
        "urls": ["https://a.example"],
        "autofillUrls": [{ "url": "https://b.example/in", "mode": 1 }, { "url": "https://c.example", "mode": 2 }],
    });
    let export = serde_json::json!({ "vaults": { "v": { "items": [{ "data": { "content": content } }] } } });
    assert_eq!(try_read(export.to_string()).unwrap().accounts[0].sites, ["a.example", "b.example"]);
}

#[test]
fn a_second_key_arrives_wherever_it_is_labelled() {
    let second = format!("otpauth://totp/b?secret={OTHER}");
    let chart = |key| format!("https://example.org/qr?text=otpauth%3A%2F%2Ftotp%2Fa%3Fsecret%3D{key}");
    for text in [
        bitwarden(KEY, "", ("2FA seed", OTHER)),
        bitwarden(KEY, "", ("TOTP 2", "mfrggzdf mztwq2lk nnwg23tp")),
        bitwarden(KEY, &format!("OTP: {OTHER}"), ("2FA recovery code", "AAAA-2222-BBBB-3333")),
        bitwarden(&format!("{} {second}", link("issuer=A")), "", ("", "")),
        bitwarden(KEY, &format!("At https://example.org, by {}", chart(OTHER)), ("", "")),
        format!("{} {}", chart(KEY), chart(OTHER)),
        format!("name,password,totp,totp\na,b,{KEY},{OTHER}"),
        format!("name,fields,login_password,login_totp\na,TOTP: {OTHER},b,{KEY}"),
    ] {
        let (mut found, skipped) = keys(&text);
        found.sort();
        assert_eq!((found, skipped), (vec![KEY.into(), OTHER.into()], 0), "{text}");
    }
    let copied = keepass(&[&[("Seed", KEY), ("otp", &format!("otpauth://totp/a{{S:Seed}}?secret={KEY}"))]]);
    assert_eq!(try_read(copied).unwrap().accounts[0].name, "a");
}
