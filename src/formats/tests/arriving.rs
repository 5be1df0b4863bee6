//! Other apps' exports. Every sample holds the same two accounts, and was written from the format's description
//! by another program; the KeePass databases by KeePassXC.

use std::io::Write;

use proptest::prelude::*;

use crate::formats::{Batch, KeyFile, Refusal, Source, otpauth, read};
use crate::testing::{data, seeded};

const PASSWORD: &str = "pässword";
const LINKS: [&str; 2] = [
    "otpauth://totp/Caf%C3%A9:ann?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ&algorithm=SHA256&digits=8&period=60",
    "otpauth://totp/Forge:dev?secret=JBSWY3DPEHPK3PXP",
];

fn samples() -> Vec<(String, Vec<u8>)> {
    let files = std::fs::read_dir(data("exports")).unwrap().map(|file| file.unwrap());
    let mut samples: Vec<_> = files
        .map(|file| (file.file_name().into_string().unwrap(), std::fs::read(file.path()).unwrap()))
        .collect();
    samples.sort();
    assert_eq!(samples.len(), 30);
    samples
}

fn read_with(bytes: &[u8], password: Option<&str>) -> Result<Batch, Refusal> {
    read(Source { bytes, password: password.map(Into::into).as_ref(), ..Source::default() })
}

#[track_caller]
fn assert_holds_both(name: &str, outcome: Result<Batch, Refusal>) -> Batch {
    let mut batch = outcome.unwrap_or_else(|refusal| panic!("{name}: {refusal:?}"));
    batch.accounts.sort_by_key(|account| account.issuer.clone());
    let expected = LINKS.map(|link| otpauth::read(link).unwrap());
    assert!(
        batch.accounts.iter().map(super::essence).eq(expected.iter().map(super::essence)),
        "{name}: {batch:#?}"
    );
    assert_eq!(batch.skipped, [], "{name}");
    batch
}

fn titles(text: &str) -> (Vec<String>, Vec<String>) {
    let batch = read_with(text.as_bytes(), None).unwrap();
    let title = |account: &crate::account::Account| {
        format!("{} {}", account.credential.kind_name(), account.full_title())
    };
    (
        batch.accounts.iter().map(title).collect(),
        batch.skipped.into_iter().map(|skipped| skipped.entry).collect(),
    )
}

#[test]
fn every_sample_gives_its_accounts_and_what_else_its_format_has() {
    for (name, bytes) in samples() {
        let batch = assert_holds_both(&name, read_with(&bytes, Some(PASSWORD)));
        let (first, is) = (&batch.accounts[0], |apps: &[&str]| apps.iter().any(|app| name.starts_with(app)));
        let has_tag = !is(&["freeotp", "raivo", "proton.", "proton-encrypted"]);
        assert_eq!(first.tags, if has_tag { vec!["Work"] } else { vec![] }, "{name}");
        let has_favourite =
            is(&["aegis", "ente", "bitwarden", "proton-pass", "1password", "raivo", "lastpass"]);
        assert_eq!(first.favourite, has_favourite, "{name}");
        let has_note = is(&["aegis", "ente", "bitwarden", "proton", "1password", "keepass"]);
        assert_eq!(first.note.expose(), if has_note { "line one\nline two" } else { "" }, "{name}");
        let colour = first.logo.as_ref().map(|logo| logo.picture().unwrap().into_rgba8().get_pixel(4, 4).0);
        assert_eq!(
            colour,
            is(&["aegis", "stratum", "keepass.", "keepass-3"]).then_some([200, 0, 0, 255]),
            "{name}"
        );
        assert!(!serde_json::to_string(&batch.accounts).unwrap().contains("hunter2"), "{name}");
    }
}

#[test]
fn an_encrypted_sample_tells_a_missing_password_from_a_wrong_one() {
    for (name, bytes) in samples().into_iter().filter(|(name, _)| name.contains("encrypted")) {
        let missing =
            if name.starts_with("andotp-old") { Refusal::MayNeedPassword } else { Refusal::PasswordRequired };
        assert_eq!(read_with(&bytes, None).err(), Some(missing), "{name}");
        assert_eq!(
            read_with(&bytes, Some("password")).err(),
            Some(if name.ends_with(".kdbx") {
                Refusal::WrongPasswordOrKeyFile
            } else if name.starts_with("andotp-old") {
                Refusal::NotOldAndOtp
            } else {
                Refusal::WrongPassword
            }),
            "{name}"
        );
    }
}

#[test]
fn a_keepass_database_opens_with_each_form_of_key_file_and_only_with_its_own() {
    let file = |name: String| std::fs::read(data(&format!("keepass-key-files/{name}"))).unwrap();
    let open = |database: &str, password: &str, key_file: Option<&[u8]>| {
        let (bytes, key_file) = (&file(format!("{database}.kdbx")), key_file.map(KeyFile::new));
        read(Source {
            bytes,
            password: Some(&password.into()),
            key_file: key_file.as_ref(),
            ..Source::default()
        })
    };
    for form in ["raw", "hex", "other", "xml-1", "xml-2"] {
        assert_holds_both(form, open(form, PASSWORD, Some(&file(format!("{form}.key")))));
    }
    let key = file("xml-2.key".into());
    for database in ["no-password", "empty-password"] {
        assert_holds_both(database, open(database, "", Some(&key)));
    }
    let resaved = format!("\u{feff}{}", str::from_utf8(&key).unwrap().replace('\n', "\r\n"));
    let resaved: Vec<_> = resaved.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_holds_both("resaved", open("xml-2", PASSWORD, Some(&resaved)));
    for (password, key_file) in [(PASSWORD, None), (PASSWORD, Some(&key[..100])), ("", Some(&key[..]))] {
        assert_eq!(open("xml-2", password, key_file).err(), Some(Refusal::WrongPasswordOrKeyFile));
    }
}

#[test]
fn text_reads_the_same_however_it_was_saved() {
    for (name, bytes) in samples() {
        let Ok(text) = String::from_utf8(bytes) else { continue };
        let utf16 =
            |unit: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect();
        let mut variants: Vec<Vec<u8>> = vec![
            format!("\u{feff}{text}").into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            text.replace('\n', "\r\n").into(),
            format!("\n\n{}", text.replace('\n', "\n\n")).into(),
            format!("My accounts, 2026\n\n{text}").into(),
        ];
        if name.ends_with(".csv") {
            variants.extend([";", "\t"].map(|separator| text.replace(',', separator).into()));
            variants.push(format!("sep=;\nAccounts;;;\n;;;\n{};;;\n", text.replace(',', ";")).into());
        }
        for (number, variant) in variants.iter().enumerate() {
            assert_holds_both(&format!("{name} {number}"), read_with(variant, Some(PASSWORD)));
        }
    }
}

#[test]
fn tables_are_read_by_their_headings_and_bad_rows_are_named() {
    let lastpass = "url,username,password,totp,extra,name,grouping,fav\nhttp://a,ann,PASSWORDPASSWORD,MFRGGZDF,,Site,,0\nhttp://b,bob,PASSWORDPASSWORD,,,Other,,0";
    assert_eq!(titles(lastpass), (vec!["totp Site (ann)".into()], vec![]));
    let own = "NAME;TYPE;SECRET\nVPN;hotp;MFRGGZDF\nTypo;totp;0189\nEmpty;totp;\n;totp;1";
    assert_eq!(titles(own), (vec!["hotp VPN".into()], ["Typo", "Empty", "line 5"].map(String::from).into()));
    assert_eq!(titles("Title,Whatever\nGame,steam://MFRGGZDFMFRGGZDFMFRGGZDF").0, ["steam Steam (Game)"]);
    let german = "\"Group\",\"Title\",\"Username\",\"Password\",\"TOTP\"\nRoot/Papierkorb/Alt,Weg,,,MFRGGZDF";
    assert_eq!(titles(german), (vec![], vec!["Weg".into()]));
    assert_eq!(
        read_with(b"title,username,password\nSite,ann,MFRGGZDFMFRGGZDF", None).err(),
        Some(Refusal::NoAccounts)
    );
}

#[test]
fn a_line_above_a_list_is_a_title_only_if_it_cannot_be_a_key() {
    for (line, skipped) in [
        ("My accounts", 0),
        ("uri", 0),
        ("JBSWY3DPEHPK3PXP", 1),
        ("Mail: jbsw y3dp ehpk 3pxp", 1),
        ("tpauth://totp/a", 1),
    ] {
        assert_eq!(titles(&format!("{line}\n{}", LINKS[1])).1.len(), skipped, "{line}");
    }
}

#[test]
fn odd_files_give_the_right_account_and_no_other() {
    let (key, other) = ("JBSWY3DPEHPK3PXP", "GEZDGNBVGY3TQOJQ");
    let keepass = |name: &str, value: &str| {
        format!(
            "<KeePassFile><Root><Group><Entry><String><Key>{name}</Key><Value>{value}</Value></String></Entry></Group></Root></KeePassFile>"
        )
    };
    for (text, parameters) in [
        (format!("otpauth://totp/a?algorithm=Algorithm.sha256&secret={key}"), "algorithm=SHA256"),
        (format!("otpauth://totp/a?secret={}\r\n{}&digits=8", &key[..10], &key[10..]), "digits=8"),
        (
            format!(
                "name,notes,login_uri,login_password,login_totp\na,otpauth://totp/a?secret={key},steam://run/440,,{key}\nb,,steam://open,,"
            ),
            "",
        ),
        (format!("Title,Password,2FA,Secret\nBank,pw,yes,{key}\nShop,pw,SMS,\nSafe,,,correcthorse"), ""),
        (
            format!("upn,secret key,time interval (s),Code Length,Hash Algorithm\na,{key},60,8,SHA256"),
            "period=60&digits=8&algorithm=SHA256",
        ),
        (format!("name,type,password,totp\na,steam,pw,{key}"), "encoder=steam"),
        (keepass("otp_1", &format!("otpauth://totp/a?secret={key}")), ""),
        (keepass("otp", &format!("key={key}&amp;size=5&amp;encoder=steam")), "encoder=steam"),
    ] {
        let batch = read_with(text.as_bytes(), None).unwrap();
        let credentials: Vec<_> = batch.accounts.into_iter().map(|account| account.credential).collect();
        let expected =
            otpauth::read(&format!("otpauth://totp/a?secret={key}&{parameters}")).unwrap().credential;
        assert_eq!((credentials, batch.skipped), (vec![expected], vec![]), "{text}");
    }
    let unclosed = format!("name,secret,notes\nA,{key},\"unclosed\nB,{other},x\n");
    assert_eq!(read_with(unclosed.as_bytes(), None).err(), Some(Refusal::Malformed { line: 2 }));
}

#[test]
fn a_line_below_a_link_is_no_part_of_its_key() {
    let link = "otpauth://totp/a?secret=MFRGGZDFMZTWQ2LKNNWG23TP";
    for line in ["AT&T", "R&D=work", "B&Q&amp;Co"] {
        let batch = read_with(format!("{link}\n{line}").as_bytes(), None).unwrap();
        assert_eq!(batch.accounts[0].credential.secret().unwrap().expose(), b"abcdefghijklmno", "{line}");
        assert_eq!(batch.skipped.len(), 1, "{line}");
    }
}

#[test]
fn a_wrapped_key_is_joined_whatever_parameter_follows_it() {
    for parameter in ["issuer=A", "lock=false", "amp;image=x", "codeDisplay=%7B%7D", "pin_length=4"] {
        let text = format!("otpauth://totp/a?secret=MFRGGZDFMZTWQ2LK\nNNWG23TP&{parameter}");
        let batch = read_with(text.as_bytes(), None).unwrap();
        assert_eq!(
            batch.accounts[0].credential.secret().unwrap().expose(),
            b"abcdefghijklmno",
            "{parameter}"
        );
    }
}

#[test]
fn a_line_past_the_limit_is_refused_before_it_is_parsed() {
    let link = format!("otpauth://totp/a?secret={}", "A".repeat(16 << 20));
    assert_eq!(read_with(link.as_bytes(), None).err(), Some(Refusal::LineTooLong));
}

#[test]
fn a_cost_past_the_cap_is_refused_before_any_work() {
    for (name, cheap, dear) in [
        ("aegis-encrypted.json", "\"n\": 1024", "\"n\": 1073741824"),
        ("aegis-encrypted.json", "\"p\": 1", "\"p\": 100000"),
        ("ente-encrypted.json", "65536", "68719476736"),
        ("ente-encrypted.json", "\"opsLimit\": 2", "\"opsLimit\": 4000000000"),
        ("bitwarden-encrypted.json", "5000", "99999999999"),
    ] {
        let text = std::fs::read_to_string(data("exports").join(name)).unwrap().replacen(cheap, dear, 1);
        assert_eq!(read_with(text.as_bytes(), Some(PASSWORD)).err(), Some(Refusal::TooCostly), "{dear}");
    }
    let mut database = std::fs::read(data("exports/keepass-3-encrypted.kdbx")).unwrap();
    let rounds = database.windows(3).position(|field| field == [6, 8, 0]).unwrap();
    database[rounds + 8] = 1;
    assert_eq!(read_with(&database, Some(PASSWORD)).err(), Some(Refusal::TooCostly));
}

#[test]
fn an_archive_that_is_packed_otherwise_is_not_called_damaged() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("codes.txt", zip::write::SimpleFileOptions::default()).unwrap();
    let mut bytes = archive.finish().unwrap().into_inner();
    let directory = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    // Deflate64, bzip2, LZMA and Zstandard.
    for method in [9, 12, 14, 93] {
        (bytes[8], bytes[directory + 10]) = (method, method);
        assert_eq!(read_with(&bytes, None).err(), Some(Refusal::UnknownPacking), "{method}");
    }
}

#[test]
fn expansion_and_nesting_are_capped() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("export.data", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(b"{}").unwrap();
    let mut bytes = archive.finish().unwrap().into_inner();
    let directory = bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    bytes[directory + 27] = 0x7f;
    assert_eq!(read_with(&bytes, None).err(), Some(Refusal::TooLargeUnpacked));

    for deep in ["[".repeat(100_000), format!("<?xml?>{}", "<b>".repeat(100_000))] {
        assert_eq!(read_with(deep.as_bytes(), None).err(), Some(Refusal::Malformed { line: 1 }));
    }
    let entities = br#"<?xml version="1.0"?><!DOCTYPE map [<!ENTITY a SYSTEM "file:///etc/hostname">]><map><string>&a;</string></map>"#;
    assert_eq!(read_with(entities, None).err(), Some(Refusal::Malformed { line: 1 }));
    assert_eq!(
        read_with(format!("[{}", "[],".repeat(3_100_000)).as_bytes(), None).err(),
        Some(Refusal::TooManyRecords)
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_sample_that_is_cut_or_changed_gives_no_other_keys_under_a_cipher_and_never_a_panic(
        sample: prop::sample::Index, at: prop::sample::Index, byte in 1..=255_u8, cut: bool,
    ) {
        let cheap = |(name, _): &(String, _)| !["stratum-", "proton-enc", "keepass-3"].iter().any(|dear| name.starts_with(dear));
        let samples: Vec<_> = samples().into_iter().filter(cheap).collect();
        let (name, mut bytes) = sample.get(&samples).clone();
        let at = at.index(bytes.len());
        if cut { bytes.truncate(at) } else { bytes[at] ^= byte }
        let accounts = read_with(&bytes, Some(PASSWORD)).map(|batch| batch.accounts).unwrap_or_default();
        let keys = LINKS.map(|link| otpauth::read(link).unwrap().credential.secret().cloned());
        assert!(!name.contains("encrypted") || accounts.iter().all(|account| keys.contains(&account.credential.secret().cloned())));
    }
}
