//! Whatever may change the codes is understood, refused or warned of, and a refusal names its true cause.

use crate::account::{Doubt, Kind};
use crate::formats::two_step::TwoStep;
use crate::formats::{Batch, Error, Refusal, Source, otpauth, read};

pub const KEY: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
pub const OTHER: &str = "MFRGGZDFMZTWQ2LKNNWG23TP";

pub fn link(parameters: &str) -> String {
    format!("otpauth://totp/a?secret={KEY}&{parameters}")
}

pub fn try_read(bytes: impl AsRef<[u8]>) -> Result<Batch, Refusal> {
    read(Source { bytes: bytes.as_ref(), ..Source::default() })
}

/// The keys, and how many records were skipped.
pub fn keys(text: &str) -> (Vec<String>, usize) {
    let batch = try_read(text).unwrap_or_else(|refusal| panic!("{text}: {refusal:?}"));
    let keys =
        batch.accounts.iter().map(|it| it.credential.secret().unwrap().to_base32().expose().to_owned());
    (keys.collect(), batch.skipped.len())
}

pub fn keepass(entries: &[&[(&str, &str)]]) -> String {
    let string = |(name, value): &(&str, &str)| {
        format!("<String><Key>{name}</Key><Value>{}</Value></String>", value.replace('&', "&amp;"))
    };
    let entries = entries
        .iter()
        .map(|fields| format!("<Entry>{}</Entry>", fields.iter().map(string).collect::<String>()));
    format!("<KeePassFile><Root><Group>{}</Group></Root></KeePassFile>", entries.collect::<String>())
}

#[test]
fn a_parameter_that_we_do_not_understand_refuses_its_link() {
    for (parameters, error) in [
        ("encoder=base26", Error::UnknownParameter("encoder")),
        ("encoding=base58", Error::UnknownParameter("encoding")),
        ("type=hotp", Error::UnknownParameter("type")),
        ("T0=1000", Error::UnknownParameter("t0")),
        ("ocrasuite=OCRA-1:HOTP-SHA1-6:QN08", Error::UnknownParameter("ocrasuite")),
        ("algorithm=GOST3411_2012_256", crate::otp::Error::Algorithm.into()),
        ("digits=6&digits=8", Error::Contradiction("digits")),
        (&format!("secret={OTHER}"), Error::Contradiction("secret")),
        ("2step_output=20", Error::TwoStep),
    ] {
        assert_eq!(otpauth::read(&link(parameters)), Err(error), "{parameters}");
    }
    assert_eq!(
        otpauth::read(&format!("otpauth://hotp/a?secret={KEY}&encoder=steam")),
        Err(Error::UnknownParameter("encoder"))
    );
    assert_eq!(keys(&keepass(&[&[("otp", &format!("key={KEY}&encoding=rot13"))]])), (vec![], 1));
    assert_eq!(keys(&format!("name,secret,encoder\na,{KEY},base26")), (vec![], 1));
}

#[test]
fn cosmetic_parameters_pass_without_a_word() {
    let cosmetic = "image=data:image/png;base64,AAAA&color=ff0000&lock=false&pin=True&serial=A1&t0=0&encoder=&type=TOTP\
        &encoding=BASE32&digits=6&digits=6&counter=3&steam=false&size=200";
    let batch = try_read(link(cosmetic)).unwrap();
    assert_eq!(batch.accounts[0].credential, otpauth::read(&link("")).unwrap().credential);
    assert!(batch.skipped.is_empty() && batch.accounts[0].doubt.is_none());
}

#[test]
fn a_guess_is_said() {
    for (text, same_as, doubt) in [
        (link("interval=60"), "period=60", Doubt::setting("interval")),
        (link("encoder=steam&period=60"), "encoder=steam", Doubt::setting("period")),
        (link("issuer=STEAM"), "encoder=steam", Doubt::TakenForSteam),
        ("name,seed\na,3132333435363738393031323334353637383930".into(), "", Doubt::TakenForHex),
    ] {
        let batch = try_read(&text).unwrap();
        assert_eq!(batch.accounts[0].credential, otpauth::read(&link(same_as)).unwrap().credential, "{text}");
        assert_eq!(batch.accounts[0].doubt, Some(doubt), "{text}");
    }
    let counted = try_read(format!("name,secret,counter\na,{KEY},4.0")).unwrap();
    assert_eq!(
        (counted.accounts[0].credential.counter(), counted.accounts[0].doubt.is_some()),
        (Some(4), true)
    );
}

#[test]
fn columns_fill_in_what_a_link_lacks() {
    let batch = try_read(format!("name;link;digits;period\na;{};8,0;60", link("period=15"))).unwrap();
    assert_eq!(batch.accounts[0].credential, otpauth::read(&link("digits=8&period=15")).unwrap().credential);
}

#[test]
fn every_distinct_key_of_an_item_arrives_once() {
    let (first, second) = (link("issuer=My Bank&digits=8"), format!("otpauth://totp/b?secret={OTHER}"));
    for text in [
        keepass(&[&[
            ("otp", &first),
            ("Password", &second),
            ("Notes", &format!("Old phone: {first} (keep)")),
        ]]),
        keepass(&[&[
            ("TimeOtp-Secret-Base32", KEY),
            ("TimeOtp-Secret-Hex", "6162636465666768696a6b6c6d6e6f"),
        ]]),
        keepass(&[&[("otp", KEY), ("2FA secret", OTHER), ("API key", "AAAA2222BBBB3333CCCC")]]),
        format!(
            r#"{{"items": [{{"login": {{"totp": "{KEY}"}}, "fields": [{{"name": "a", "value": "{second}"}}]}}]}}"#
        ),
        format!("name,password,totp,notes\na,hunter2,{KEY},\"one\n{second}, as of May\""),
        format!("name,secret,url,otpurl\na,{KEY},{first},{second}"),
    ] {
        let (mut found, skipped) = keys(&text);
        found.sort();
        assert_eq!((found, skipped), (vec![KEY.into(), OTHER.into()], 0), "{text}");
    }
    let twice =
        try_read(keepass(&[&[("TOTP Seed", KEY), ("TOTP Settings", "30;S"), ("otp", &link(""))]])).unwrap();
    assert_eq!(
        twice.accounts.iter().map(|it| it.credential.kind()).collect::<Vec<_>>(),
        [Kind::Steam, Kind::Totp]
    );
    assert_eq!(twice.accounts.iter().filter(|it| it.doubt == Some(Doubt::Twice)).count(), 2);
}

#[test]
fn a_key_that_cannot_be_had_is_named() {
    for fields in
        [[("KeePassOTP.DB", "true")], [("otp", "{REF:O@I:00}")], [("Notes", "otpauth://totp/a?secret=1")]]
    {
        assert_eq!(keys(&keepass(&[&fields])), (vec![], 1), "{fields:?}");
    }
    let page = std::fs::read_to_string(crate::testing::data("more-exports/ente.html")).unwrap();
    let batch = try_read(page.replacen("base64,iVBOR", "base64,AAAAA", 1)).unwrap();
    assert_eq!((batch.accounts.len(), batch.skipped[0].entry.as_str()), (1, "Café"));
    let undecrypted = r#"{"decrypted_authenticator_tokens": [{"name": "a", "decrypted_seed": "Error decrypting this token"}]}"#;
    assert_eq!(keys(undecrypted), (vec![], 1));
}

#[test]
fn no_placeholder_is_a_key() {
    for word in ["null", "None", "N/A", "-", "undefined", "NaN", "(none)"] {
        assert_eq!(
            keys(&format!("name,password,otp\na,b,{word}\nc,d,{KEY}")),
            (vec![KEY.into()], 0),
            "{word}"
        );
        assert_eq!(
            keys(&keepass(&[&[("otp", word), ("TimeOtp-Secret", word)], &[("otp", KEY)]])),
            (vec![KEY.into()], 0)
        );
        for text in
            [format!("otpauth://totp/a?secret={word}"), format!(r#"[{{"label": "a", "secret": "{word}"}}]"#)]
        {
            assert_eq!(keys(&text), (vec![], 1), "{text}");
        }
    }
}

#[test]
fn words_after_a_link_are_no_part_of_its_key() {
    for after in [" my bank", "</code>", " (old)"] {
        assert_eq!(keys(&format!("otpauth://totp/a?secret={KEY}{after}")), (vec![KEY.into()], 0), "{after}");
    }
    assert_eq!(keys(&format!("otpauth://totp/a?secret={} {}", &KEY[..16], &KEY[16..])).0, [KEY]);
}

#[test]
fn a_placeholder_in_a_label_is_filled_in_but_never_with_a_secret() {
    let label = |label: &str| {
        let link = format!("otpauth://totp/{label}?secret={KEY}");
        let fields = [("Title", "Shop"), ("Team", "a&b?"), ("Password", "hunter2"), ("otp", &link)];
        try_read(keepass(&[&fields])).unwrap().accounts[0].full_title()
    };
    assert_eq!(label("{TITLE}:{S:Team}"), "Shop (a&b?)");
    assert_eq!(label("%7BTITLE%7D%3A%7BS%3ATeam%7D"), "Shop (a&b?)");
    assert_eq!(label("{kept}:x{S:Password}{REF:P@I:00}"), "{kept} (x)");
}

#[test]
fn a_link_in_the_wrong_cell_still_arrives_and_is_no_label() {
    for row in [
        format!("Title,Field,Value\n{},Username,ann", link("")),
        format!("Title,Field,Value\na,,ann,TOTP,,{},x", link("")),
    ] {
        let batch = try_read(&row).unwrap();
        assert!(!batch.accounts[0].full_title().contains(KEY), "{row}");
        assert_eq!(keys(&row), (vec![KEY.into()], 0));
    }
}

#[test]
fn a_file_is_taken_for_an_apps_only_on_evidence() {
    for text in [
        r#"{"db": "postgres"}"#,
        r#"{"services": {"web": {}}}"#,
        r#"{"items": [{"id": 1}]}"#,
        r#"{"tokens": ["a"]}"#,
        r#"{"vaults": ["a"]}"#,
        r#"{"version": 1, "entries": [{"url": "a"}]}"#,
        r#"{"records": [{"title": "a"}]}"#,
    ] {
        assert_eq!(try_read(text).err(), Some(Refusal::Unknown), "{text}");
    }
    let noise: Vec<_> = (0..=255_u8).map(|byte| byte.wrapping_mul(167)).collect();
    assert_eq!(try_read(&noise).err(), Some(Refusal::MayNeedPassword));
    for (start, kind) in [
        (&b"%PDF-1.7\n"[..], "pdf"),
        (b"\0\0\0\x18ftypheic\0\0\0\0mif1heic", "heic"),
        (b"\0\0\0\x18ftypmif1\0\0\0\0mif1avif", "avif"),
        (b"SQLite format 3\0", "sqlite"),
        (b"\x1f\x8b\x08", "archive"),
        (b"Salted__", "encrypted"),
    ] {
        assert_eq!(try_read([start, &noise].concat()).err(), Some(Refusal::Foreign(kind)));
    }
}

#[test]
fn colours_leave_no_trace_in_labels() {
    for text in [
        format!("\x1b[32motpauth://totp/\x1b[1mBank\x1b[22m?secret={KEY}\x1b[0m"),
        format!("otpauth://totp/%1B[31mBank%1B[0m?secret={KEY}"),
        format!(
            "[{{\x1b[34;1m\"label\"\x1b[0m: \"\\u001b[1mBank\", \"secret\": \x1b[0;32m\"{KEY}\"\x1b[0m}}]"
        ),
    ] {
        assert_eq!(try_read(&text).unwrap().accounts[0].name, "Bank", "{text:?}");
    }
}

#[test]
fn a_fence_in_a_note_is_no_fence_of_the_file() {
    let table = format!("name,secret,notes\na,{KEY},\"```\nx\n```\"\nb,{OTHER},\n");
    assert_eq!(keys(&table), (vec![KEY.into(), OTHER.into()], 0));
    let two_blocks = format!("```\n{}\n```\nand\n~~~sh\nls\n~~~\n", link(""));
    assert_eq!(keys(&two_blocks), (vec![KEY.into()], 1));
}

/// The values are from Python's `hashlib`, by privacyIDEA's rule.
#[test]
fn a_two_step_key_is_derived_from_both_halves() {
    let enrolment = TwoStep::read(&link("2step_salt=8&2step_output=32&2step_difficulty=100")).unwrap();
    let finished = enrolment.finish_with(&b"saltsalt".to_vec().into()).unwrap();
    assert_eq!(
        finished.account.credential.secret().unwrap().to_hex().expose(),
        "f2ff4fa7304270db36cb080f867190a00c97872a4531c2bfc33cbfe12021288d"
    );
    assert_eq!(finished.reply.expose(), "FQVLVTTTMFWHI43BNR2A");
}
