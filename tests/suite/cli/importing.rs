use serde_json::json;

use crate::home::{Home, RFC_KEY, data, field};

fn links() -> String {
    format!(
        "# mine\notpauth://totp/Zürich:ann?secret={RFC_KEY}\n\notpauth://totp/x?secret=1\nsteam://JBSWY3DP\n"
    )
}

#[test]
fn every_record_is_accounted_for_and_a_second_import_adds_nothing() {
    let home = Home::with_vault();
    home.write("links.txt", links());
    assert_eq!(
        field(&home.json(&["import", "links.txt", "--dry-run"])["accounts"], "status"),
        ["new", "new"]
    );
    assert_eq!(home.json(&["list"]), json!([]));

    let first = home.run(&["import", "links.txt", "--json"]).fails(0, "Skipped line 4").json();
    assert_eq!(field(&first["skipped"], "entry"), ["line 4"]);
    assert!(first["accounts"][0].get("secret").is_none());

    let second = home.json(&["import", "links.txt", "--reveal"]);
    assert_eq!(field(&second["accounts"], "status"), ["duplicate", "duplicate"]);
    assert_eq!(field(&second["accounts"], "id"), field(&first["accounts"], "id"));
    assert_eq!(second["accounts"][0]["secret"], RFC_KEY);
    assert_eq!(field(&home.json(&["list"]), "issuer"), ["Steam", "Zürich"]);
}

#[test]
fn a_file_saved_on_windows_reads_like_a_clean_one() {
    let home = Home::new();
    let text = format!("\u{feff}{}", links().replace('\n', "\r\n"));
    home.write("links.txt", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    let report = home.json(&["import", "links.txt", "--dry-run"]);
    assert_eq!(field(&report["accounts"], "issuer"), ["Zürich", "Steam"]);
    assert_eq!(field(&report["skipped"], "entry"), ["line 4"]);
}

#[test]
fn nothing_usable_is_a_failure_that_names_the_cause() {
    let home = Home::with_vault();
    home.write("empty", "");
    home.write("cut.png", b"\x89PNG\r\n\x1a\n\0\0");
    std::fs::File::create(home.path("huge")).unwrap().set_len(1 << 32).unwrap();
    for (file, cause) in [
        ("empty", "nothing in it"),
        ("cut.png", "damaged"),
        ("huge", "64 MiB"),
        (".", "folder"),
        ("gone", "not exist"),
    ] {
        home.run(&["import", file]).fails(1, cause);
    }
}

#[test]
fn a_keepass_database_takes_a_key_file_with_or_without_a_password() {
    let home = Home::with_vault();
    for name in ["xml-2.kdbx", "no-password.kdbx", "xml-2.key"] {
        home.write(name, std::fs::read(data(&format!("data/keepass-key-files/{name}"))).unwrap());
    }
    home.write("its-password", "pässword");
    let (password, key_file) =
        (["--import-password-file", "its-password"], ["--import-key-file", "xml-2.key"]);
    let import = |database, options: &[&str]| home.run(&[&["import", database, "--json"], options].concat());
    import("xml-2.kdbx", &password).fails(3, "--import-key-file");
    import("xml-2.kdbx", &key_file).fails(3, "--import-password-file");
    import("xml-2.kdbx", &["--import-key-file", "gone"]).fails(1, "not exist");
    assert_eq!(
        field(&import("xml-2.kdbx", &[password, key_file].concat()).json()["accounts"], "status"),
        ["new"; 2]
    );
    assert_eq!(field(&import("no-password.kdbx", &key_file).json()["accounts"], "status"), ["duplicate"; 2]);
}

#[test]
fn the_drawn_qr_code_scans_back_to_the_link() {
    let home = Home::with_vault();
    home.run(&["add", RFC_KEY, "--issuer", "A & B", "--name", "ann"]).ok();
    let drawing = home.run(&["show", "ann", "--qr"]).ok();
    let rows: Vec<Vec<char>> = drawing.lines().map(|line| line.chars().collect()).collect();
    let is_light = |x: usize, y: usize| matches!((rows[y / 2][x], y % 2), ('█', _) | ('▀', 0) | ('▄', 1));
    let side = rows[0].len() as u32 * 4;
    let picture = image::GrayImage::from_fn(side, side, |x, y| {
        [u8::from(is_light(x as usize / 4, y as usize / 4)) * 255].into()
    });
    picture.save(home.path("code.png")).unwrap();

    let link = format!(
        "otpauth://totp/A%20%26%20B:ann?secret={RFC_KEY}&issuer=A%20%26%20B&algorithm=SHA1&digits=6&period=30"
    );
    assert_eq!(home.run_without_password(&["scan", "code.png", "--json"]).json(), json!([link]));

    image::GrayImage::new(50, 50).save(home.path("blank.png")).unwrap();
    assert_eq!(home.run(&["scan", "blank.png", "--json"]).fails(1, "No QR code").out, "[]\n");
}

#[test]
fn a_duplicate_that_has_counted_further_raises_the_counter_and_never_lowers_it() {
    let home = Home::with_vault();
    for (counter, expected) in [(5, 5), (50, 50), (7, 50)] {
        let link = format!("otpauth://hotp/VPN?secret=MFRGGZDF&counter={counter}");
        home.run_with_input(&["import", "-"], link.as_bytes()).ok();
        assert_eq!(home.json(&["show", "vpn"])["counter"], expected);
    }
}
