//! Checks against programs that we did not write, and against a second reader of the vault format.

mod campus;
mod clock;
mod curl;
mod faults;
pub mod privacyidea;
mod proxies;
mod pskc;

mod rclone;
mod signals;
mod syncthing;
mod usb;
mod years;

use std::fs;

use data_encoding::HEXLOWER;
use serde_json::Value;
use sha2::{Digest, Sha512};

use crate::cli::frozen::home_with_format_1;
use crate::home::{Home, RFC_KEY, data, field};

#[test]
#[ignore = "needs oathtool"]
fn codes_of_random_accounts_equal_oathtools() {
    let home = Home::with_vault();
    for case in 0..60_u8 {
        // A hash of the case's number, so that a failure can be repeated.
        let random = Sha512::digest([case]);
        let key = HEXLOWER.encode(&random.repeat(3)[..1 + usize::from(random[0]) % 160]);
        let algorithm = ["sha1", "sha256", "sha512"][usize::from(case % 3)];
        let (digits, period) = ((6 + random[1] % 3).to_string(), (1 + u16::from(random[2]) * 3).to_string());
        let moment = (u64::from_be_bytes(random[8..16].try_into().unwrap()) >> 30).to_string();
        let name = format!("case{case}");

        let (ours, theirs) = if case % 4 == 3 {
            (
                vec!["--kind", "hotp", "--counter", &moment],
                vec!["--hotp".into(), format!("--counter={moment}")],
            )
        } else {
            let theirs = [
                format!("--totp={algorithm}"),
                format!("--time-step-size={period}s"),
                format!("--now=@{moment}"),
            ];
            (vec!["--algorithm", algorithm, "--period", &period], theirs.into())
        };
        home.run(&[&["add", "--hex", &key, "--name", &name, "--digits", &digits], &ours[..]].concat()).ok();
        let theirs: Vec<_> = theirs.iter().map(String::as_str).chain(["--digits", &digits, &key]).collect();
        assert_eq!(
            home.run(&["code", &name, "--at", &moment]).ok(),
            home.tool("oathtool", &theirs),
            "{theirs:?}"
        );
    }
}

#[test]
#[ignore = "needs qrencode"]
fn a_picture_made_by_qrencode_is_imported() {
    let home = Home::with_vault();
    let link = format!("otpauth://totp/Z%C3%BCrich:ann?secret={RFC_KEY}");
    for options in
        [&["-s", "1", "-m", "0"][..], &["-l", "H"], &["--foreground=FFFFFF", "--background=00000000"]]
    {
        home.tool("qrencode", &[options, &["-o", "code.png", &link]].concat());
        assert_eq!(
            field(&home.json(&["import", "code.png"])["accounts"], "issuer"),
            ["Zürich"],
            "{options:?}"
        );
    }
}

#[test]
#[ignore = "needs python3-cryptography"]
fn a_reader_written_from_the_format_document_opens_old_and_new_vaults() {
    let home = home_with_format_1();
    let secrets = |option, file| {
        let contents: Value = home.read_independently(&["--json", option, file]).json();
        let accounts = contents["accounts"].as_array().unwrap().iter();
        accounts
            .map(|account| account["credential"]["secret"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(secrets("--password-file", "password")[0], RFC_KEY);

    home.run(&["add", "MZXW6YTB"]).ok();
    fs::write(home.path("key"), home.run(&["vault", "passwd", "--new-password-file", "password"]).ok())
        .unwrap();
    assert_eq!(secrets("--recovery-key-file", "key")[4], "MZXW6YTB");

    let (links, fresh) = (home.read_independently(&["--password-file", "password"]).ok(), Home::with_vault());
    fresh.run_with_input(&["import", "-"], links.as_bytes()).ok();
    let codes = |home: &Home| {
        let listed = home.json(&["list", "--reveal"]);
        let link = |account: &Value| {
            ["kind", "issuer", "name", "secret", "algorithm", "digits", "period", "counter"]
                .map(|name| account[name].to_string())
        };
        listed.as_array().unwrap().iter().map(link).collect::<std::collections::BTreeSet<_>>()
    };
    assert!(codes(&fresh).len() >= 4 && codes(&fresh) == codes(&home), "{links}");
}

#[test]
#[ignore = "needs python3-cryptography"]
fn the_rescue_readers_links_give_the_same_codes_or_are_left_out_with_a_word() {
    let (home, fresh) = (Home::with_vault(), Home::with_vault());
    home.run(&["add", RFC_KEY, "--issuer", "Bank", "--time-offset", "300"]).ok();
    home.run(&["add", RFC_KEY, "--issuer", "Steam", "--digits", "8"]).ok();
    home.set_note("bank", "first");
    home.set_note("bank", "second");
    let ran = home.read_independently(&["--password-file", "password"]);
    assert!(ran.err.contains("1 with a time offset"), "{ran:?}");
    fresh.run_with_input(&["import", "-"], ran.ok().as_bytes()).ok();
    assert_eq!((fresh.issuers().len(), &*fresh.run(&["code", "steam", "--at", "59"]).ok()), (1, "94287082"));
    assert_eq!(
        home.read_independently(&["--password-file", "password", "--history"]).json()[0]["note"],
        "first"
    );
}

#[test]
#[ignore = "needs faketime"]
fn a_clock_before_1970_still_saves_and_backs_up() {
    let home = Home::with_vault();
    let add = [
        "1969-06-01",
        crate::home::PROGRAM,
        "--password-file",
        "password",
        "add",
        RFC_KEY,
        "--issuer",
        "Bank",
    ];
    home.tool("faketime", &add);
    assert!(home.backup(0).contains("-1969"));
    assert_eq!(home.issuers(), ["Bank"]);
}

#[test]
#[ignore = "needs COUNTERSIGN_TIVARS_PYTHON and python3-cryptography"]
fn exported_keyfiles_open_in_tivars_and_decrypt_in_python() {
    const UNPACK: &str = "import sys, tivars; entry = tivars.TIVar.open(sys.argv[1]).entries[0]; print(type(entry).__name__, entry.name, entry.calc_data[2:].hex())";
    const DECRYPT: &str = "import sys, hashlib; from cryptography.hazmat.primitives.ciphers.aead import AESGCM; f = bytes.fromhex(sys.argv[1]); at = f.index(b'\\1\\1\\xff') + 5; k = hashlib.pbkdf2_hmac('sha256', b'new', f[at:at + 32], 100, 48); print(AESGCM(k[:32]).decrypt(k[32:], f[at + 34:-18] + f[-16:], None).hex())";
    let (home, python) = (Home::with_vault(), std::env::var("COUNTERSIGN_TIVARS_PYTHON").unwrap());
    home.run(&["import", data("data/keyfiles/plain-id128.8xv").to_str().unwrap()]).ok();
    home.write("new", "new");
    home.run(&["keyfile", "export", "key128", "--output", "plain.8xv", "--plaintext"]).ok();
    home.run(&["keyfile", "export", "key128", "--output", "sealed.8xv", "--export-password-file", "new"])
        .ok();

    let original = HEXLOWER.encode(&fs::read(data("data/keyfiles/plain-id128.bin")).unwrap());
    // tivars reads lower-case letters in a name as tokens, so the server's own file is the measure.
    let unpack = |file: &str| home.tool(&python, &["-W", "error", "-c", UNPACK, file]);
    assert_eq!(unpack("plain.8xv"), unpack(data("data/keyfiles/plain-id128.8xv").to_str().unwrap()));
    assert!(unpack("plain.8xv").starts_with("TIAppVar") && unpack("plain.8xv").ends_with(&original));
    let sealed = unpack("sealed.8xv");
    let credentials = home.tool("/usr/bin/python3", &["-c", DECRYPT, sealed.rsplit(' ').next().unwrap()]);
    assert!(credentials.len() > 140 && original.contains(&credentials));
}

#[test]
#[ignore = "needs zbarimg"]
fn zbarimg_reads_the_codes_on_a_printed_sheet() {
    let home = crate::cli::exporting::home_with_accounts();
    let sheet = home.run(&["export", "--format", "sheet", "--plaintext", "--output", "-"]).ok();
    let read = |rest: &str| {
        home.write(
            "code.png",
            data_encoding::BASE64.decode(rest.split('"').next().unwrap().as_bytes()).unwrap(),
        );
        home.tool("zbarimg", &["--quiet", "--raw", "--nodbus", "code.png"])
    };
    let links: Vec<_> = sheet.split("base64,").skip(1).map(read).collect();
    assert_eq!(links.len(), 4);
    assert_eq!(
        links[3],
        format!("otpauth://hotp/VPN:ann?secret={RFC_KEY}&issuer=VPN&algorithm=SHA1&digits=6&counter=7")
    );
}
