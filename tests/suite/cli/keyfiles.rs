use serde_json::{Value, json};

use crate::home::{Home, RFC_KEY, data, field};
use crate::server::{Server, reply};

pub fn sample(name: &str) -> (String, Value) {
    let all: Value =
        serde_json::from_slice(&std::fs::read(data("data/keyfiles/expected.json")).unwrap()).unwrap();
    let expected = all["files"].as_array().unwrap().iter().find(|case| case["file"] == name).unwrap().clone();
    (data("data/keyfiles").join(name).display().to_string(), expected)
}

#[test]
fn an_encrypted_keyfile_needs_its_password_and_gives_the_expected_packet() {
    let (home, (file, expected)) = (Home::with_vault(), sample("encrypted-id127-spaces.8xv"));
    home.run(&["import", &file]).fails(3, "--import-password-file");
    home.run(&["import", &file, "--import-password-file", "password"]).fails(3, "password is wrong");
    home.write("its-password", " two words \n");
    assert_eq!(
        field(&home.json(&["import", &file, "--import-password-file", "its-password"])["accounts"], "kind"),
        ["keyfile"]
    );
    assert_eq!(home.run(&["keyfile", "packet", "enc127"]).ok(), expected["packet_hex"]);
    assert_eq!(
        home.run(&["keyfile", "packet", "enc127", "--otp", expected["otp"].as_str().unwrap()]).ok(),
        expected["packet_with_otp_hex"]
    );
    home.run(&["keyfile", "packet", "enc127", "--otp", "12345"]).fails(1, "six digits");
    home.run(&["import", &sample("bad-hash.bin").0]).fails(1, "hash");
}

#[test]
fn an_export_is_private_never_overwrites_and_imports_as_a_duplicate() {
    let home = Home::with_vault();
    home.run(&["import", &sample("name-nul.bin").0]).ok();
    let export = |options: &[&str]| {
        home.run(&[&["keyfile", "export", "testuser", "--output", "out.8xv"], options].concat())
    };
    export(&[]).fails(3, "--plaintext");
    export(&["--plaintext"]).ok();
    export(&["--plaintext"]).fails(1, "already exists");
    assert!(home.is_private("out.8xv"));
    assert_eq!(field(&home.json(&["import", "out.8xv"])["accounts"], "status"), ["duplicate"]);
}

#[test]
fn a_link_fills_in_the_code_until_its_account_is_trashed() {
    let home = Home::with_vault();
    home.run(&["import", &sample("plain-id1.8xv").0]).ok();
    // With so long a period, the step is 0 for decades.
    home.run(&["add", RFC_KEY, "--name", "second factor", "--period", "4000000000"]).ok();
    home.run(&["keyfile", "link", "keyone", "--totp", "second"]).ok();
    let packet = home.run(&["keyfile", "packet", "keyone"]).ok();
    assert_eq!(
        home.json(&["keyfile", "decode", &packet]),
        json!({"user_id": 1, "token_length": 72, "otp": "755224"})
    );
    home.run(&["keyfile", "decode", &packet[..40]]).fails(1, "cut short");
    home.run(&["remove", "second"]).ok();
    home.run(&["keyfile", "packet", "keyone"]).fails(1, "in the trash");
}

#[test]
fn a_check_posts_the_tokens_raw_bytes_and_explains_a_refusal() {
    let (home, (_, expected)) = (Home::new(), sample("plain-id70000-long-token.8xv"));
    let server = Server::start(|_| Some(reply(403, r#"{"success":"false","error":"Invalid credentials"}"#)));
    let url = format!("http://{}/auth.php", server.host());
    let check = ["keyfile", "check", "--packet", "-", "--origin", "2001:db8::1", "--url", &url];
    home.run_with_input(&check, expected["packet_hex"].as_str().unwrap().as_bytes())
        .fails(1, "refused these credentials");

    let [sent] = &server.requests("/")[..] else { panic!("not exactly one request") };
    let token = sent.body.split_once("token=").unwrap().1.replace('+', " ");
    assert!(percent_encoding::percent_decode_str(&token).eq(0..=255));
    assert_eq!([sent.field("user"), sent.field("origin")], ["70000", "2001:db8::1"]);
}
