use proptest::prelude::*;
use serde_json::Value;

use super::*;
use crate::otp::Algorithm;
use crate::testing::seeded;

fn key() -> Titan {
    Titan {
        key_id: "ID".into(),
        secret: vec![1].into(),
        algorithm: Algorithm::Sha256,
        unknown: Default::default(),
    }
}

fn get(url: &str, headers: &[&str], spelling: Spelling) -> Result<Signed, Error> {
    sign(
        &key(),
        &Draft { method: "get", url, headers: headers.into(), body: None },
        spelling,
        Duration::from_secs(7),
    )
}

#[test]
fn every_vector_is_reproduced() {
    let vectors: Value = serde_json::from_str(include_str!("../../../tests/data/titan.json")).unwrap();
    assert_eq!(vectors["cases"].as_array().unwrap().len(), 13);
    for case in vectors["cases"].as_array().unwrap() {
        let text = |value: &Value| value.as_str().unwrap().to_owned();
        let (secret, algorithm) =
            (read_key(&text(&case["key_base64"]).into()).unwrap(), text(&case["algorithm"]).parse().unwrap());
        // Without the digest, so that ours is tested too.
        let given = case["headers"].as_array().unwrap().iter().filter(|pair| pair[0] != "Content-MD5");
        let lines: Vec<_> = given.map(|pair| format!("{}:{}", text(&pair[0]), text(&pair[1]))).collect();
        let body = case["body_base64"].as_str().map(|body| BASE64.decode(body.as_bytes()).unwrap());
        let (method, url) =
            (text(&case["method"]), format!("https://api.example{}", text(&case["path_and_query"])));
        let draft = Draft {
            method: &method,
            url: &url,
            headers: lines.iter().map(String::as_str).collect(),
            body: body.as_deref(),
        };
        for spelling in [Spelling::AsTyped, Spelling::Settled] {
            let signed =
                sign(&Titan { secret: secret.clone(), algorithm, ..key() }, &draft, spelling, Duration::ZERO)
                    .unwrap();
            assert_eq!(
                [signed.string_to_sign, signed.signature],
                ["string_to_sign", "signature"].map(|name| text(&case["expected"][name]))
            );
        }
    }
}

#[test]
fn a_request_has_the_unsigned_headers_of_the_vendors_samples() {
    let command = get("https://h/", &[], Spelling::AsTyped).unwrap().curl_command();
    for header in ["-H 'Date: Thu, 01 Jan 1970 00:00:07 GMT'", "-H 'Accept: application/json'"] {
        assert!(command.contains(header), "{command}");
    }
}

#[test]
fn the_target_is_the_one_that_will_travel() {
    for (url, as_typed, settled) in [
        ("https://h/a?q='x'#part", "/a?q='x'", "/a?q=%27x%27"),
        ("https://h?q", "/?q", "/?q"),
        ("https://h/a/../é b", "/%C3%A9%20b", "/%C3%A9%20b"),
        ("/v1/Time", "/v1/Time", "/v1/Time"),
    ] {
        assert_eq!(
            [Spelling::AsTyped, Spelling::Settled].map(|spelling| get(url, &[], spelling).unwrap().target),
            [as_typed, settled]
        );
    }
}

#[test]
fn headers_that_could_not_be_sent_as_signed_are_refused() {
    for (headers, error) in [
        (&["Accept: a\r\nX-TCS-Extra: b"][..], Error::BadHeader(1)),
        (&["", "no colon"], Error::BadHeader(2)),
        (&["Date: a", "date: b"], Error::RepeatedHeader("date".into())),
        (&["Content-Length: 1"], Error::FramingHeader("Content-Length".into())),
    ] {
        assert_eq!(get("/", headers, Spelling::Settled).err(), Some(error));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, ..seeded() })]

    #[test]
    fn a_shell_reads_the_command_back_to_the_same_body(body in "[-a'\"$`\\\\%@!é\n\t\u{1b} ]{1,12}") {
        let draft = Draft { method: "PUT", url: "https://h/", body: Some(body.as_bytes()), ..Draft::default() };
        let command = sign(&key(), &draft, Spelling::Settled, Duration::ZERO).unwrap().curl_command();
        assert!(!command.contains(text::is_unsafe));
        let pretend_curl = r#"curl() { while [ $# -gt 3 ]; do shift; done; if [ "$1" = --data-raw ]; then printf %s "$2"; else cat; fi; }"#;
        let output = std::process::Command::new("sh").arg("-c").arg(format!("{pretend_curl}; {command}")).output().unwrap();
        assert_eq!(output.stdout, body.as_bytes());
    }
}
