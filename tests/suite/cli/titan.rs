use serde_json::Value;

use crate::home::{Home, data};
use crate::stand_ins::titan::{self, KEY_IDS, SIGNING_KEY};

/// Named after their algorithms.
pub fn home_with_keys() -> Home {
    let home = Home::with_vault();
    for (id, name) in KEY_IDS.into_iter().zip(["sha256", "sha1"]) {
        home.run_with_input(
            &["titan", "add", name, "--key-id", id, "--algorithm", name],
            format!("{SIGNING_KEY}\n").as_bytes(),
        )
        .ok();
    }
    home
}

#[test]
fn the_vendors_sample_is_reproduced_and_its_date_is_kept() {
    let vectors: Value = serde_json::from_slice(&std::fs::read(data("data/titan.json")).unwrap()).unwrap();
    let (home, case) = (Home::with_vault(), &vectors["cases"][0]);
    let add = ["titan", "add", "fuel", "--key-id", "2KR022LI8RQU8KYC4JY7Q1VNW"];
    home.run_with_input(&add, b"not base64!").fails(1, "base64");
    home.run_with_input(&add, case["key_base64"].as_str().unwrap().as_bytes()).ok();
    home.run_with_input(&add, SIGNING_KEY.as_bytes()).fails(1, "name is already in use");
    let sign =
        ["titan", "sign", "fuel", "get", "https://api.example/v1/Time", "-H", "X-TCS-Date: 1449182974202"];
    let signed = home.json(&sign);
    assert_eq!(
        [&signed["signature"], &signed["string_to_sign"]],
        [&case["expected"]["signature"], &case["expected"]["string_to_sign"]]
    );
    assert_eq!(signed["headers"]["X-TCS-Signature"], signed["signature"]);
    assert_eq!(home.run(&sign).ok().lines().count(), 4);
}

#[test]
fn a_key_is_revealed_as_titan_spells_it() {
    let home = home_with_keys();
    assert!(home.run(&["list", "sha1", "--reveal"]).ok().ends_with(SIGNING_KEY));
    let shown = home.run(&["show", "sha1", "--reveal"]).ok();
    let names: Vec<_> = shown.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names, ["id", "kind", "issuer", "name", "favourite", "algorithm", "key_id", "signing_key"]);
}

#[test]
fn what_is_sent_is_what_was_signed() {
    let (home, server) = (home_with_keys(), titan::start());
    home.write("body", "{\"name\": \"é\"}\r\n");
    let url = format!("{}/v2/../a b?$filter=name eq 'x'&p=%2f#part", server.url());
    for key in ["sha256", "sha1"] {
        let send = [
            "titan",
            "send",
            key,
            "post",
            &url,
            "-H",
            "X-TCS-Tag: b",
            "-H",
            "x-tcs-tag:  a \n é",
            "-H",
            "X-TCS-Empty:",
        ];
        assert_eq!(home.run(&send).ok(), "signed:");
        assert_eq!(
            home.json(&[&send[..], &["--body", "body"]].concat())["body"],
            "signed:{\"name\": \"é\"}\r\n"
        );
    }
}

#[test]
fn json_is_asked_for_unless_something_else_is() {
    let (home, server) = (home_with_keys(), titan::start());
    for options in [&[][..], &["-H", "accept: text/csv"]] {
        home.run(&[&["titan", "send", "sha1", "GET", &server.url()], options].concat()).ok();
    }
    let sent = server.server.requests("/");
    assert_eq!([0, 1].map(|at| sent[at].header("accept")), [Some("application/json"), Some("text/csv")]);
    assert_eq!(sent[1].head.matches("accept:").count(), 1);
}

#[test]
fn a_refusal_is_put_down_to_the_clock_only_if_that_is_wrong() {
    let (home, server) = (home_with_keys(), titan::start());
    let url = server.url();
    home.run(&["titan", "send", "sha1", "GET", &url, "-H", "X-TCS-AccessKeyID: OTHER"])
        .fails(1, "Check the key’s id");
    server.state().0 = -7230;
    home.run(&["titan", "send", "sha1", "GET", &url]).fails(1, "120 minutes ahead of its clock");
}
