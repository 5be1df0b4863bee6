use std::collections::HashMap;

use data_encoding::HEXLOWER;
use serde_json::{Value, json};

use super::*;
use crate::account::{Account, Credential};
use crate::services::http::{Reply, web_url};
use crate::testing::seeded;

fn recorded() -> Value {
    serde_json::from_str(include_str!("../../../tests/data/tiqr-exchanges.json")).unwrap()
}

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

fn login(link: &str) -> Login {
    let Some(Ok(Link::Login(login))) = Link::read(link) else { panic!("not a login: {link}") };
    login
}

fn reply(status: u16, body: &str) -> Reply {
    Reply { status: status.try_into().unwrap(), headers: Default::default(), body: body.into() }
}

fn offer(change: impl FnOnce(&mut Value)) -> Result<Offer, Error> {
    let mut metadata = json!({
        "service": {"identifier": "Campus Net", "displayName": "Campus", "ocraSuite": "OCRA-1:HOTP-SHA1-6:QN10",
                    "enrollmentUrl": "https://tiqr.example/e", "authenticationUrl": "https://tiqr.example/a"},
        "identity": {"identifier": "a+b"},
    });
    change(&mut metadata);
    Offer::read(&web_url("https://tiqr.example/m?key=1").unwrap(), &reply(200, &metadata.to_string()))
}

#[test]
fn every_recorded_link_is_understood() {
    let links = &recorded()["links"];
    assert_eq!((items(&links["login"]).len(), items(&links["enrol"]).len()), (30, 6));
    for expected in items(&links["login"]) {
        let it = login(expected["link"].as_str().unwrap());
        let actual = json!({
            "link": expected["link"], "user_id": it.user_id, "service_identifier": it.service_id, "session_key": it.session_key,
            "question": it.question, "sp_name": it.site_name, "version": it.version,
        });
        assert_eq!(&actual, expected);
    }
    for expected in items(&links["enrol"]) {
        let Some(Ok(Link::Enrol(url))) = Link::read(expected["link"].as_str().unwrap()) else {
            panic!("{expected}")
        };
        assert_eq!(url.as_str(), expected["metadata_url"]);
    }
}

#[test]
fn every_recorded_exchange_is_understood() {
    let recorded = recorded();
    let servers = ["php_test_server", "php_simplesaml_module", "privacyidea"];
    let mut checked = 0;
    for run in servers.iter().flat_map(|server| items(&recorded[server])) {
        let mut account = None;
        for exchange in items(&run["exchanges"]) {
            let (name, response) = (exchange["name"].as_str().unwrap(), &exchange["response"]);
            let reply =
                reply(response["status"].as_u64().unwrap() as u16, response["body"].as_str().unwrap());
            if name.starts_with("metadata") {
                let offer =
                    Offer::read(&web_url(exchange["request"]["url"].as_str().unwrap()).unwrap(), &reply);
                // Only privacyIDEA answers twice.
                assert_eq!(offer.is_ok(), name == "metadata" || run["suite"] == "OCRA-1:HOTP-SHA1-6:QN10");
                account = account.or(offer.ok().map(|offer| offer.account(Vec::new()).unwrap()));
            } else if name.starts_with("enrol") {
                assert_eq!(reply::read_enrolment(&reply).is_ok(), name == "enrol_ok", "{exchange}");
            } else {
                check_login(account.clone().unwrap(), run, exchange, &reply);
            }
            checked += 1;
        }
    }
    assert_eq!(checked, 72);
}

fn check_login(account: Account, run: &Value, exchange: &Value, reply: &Reply) {
    let (name, verdict) = (exchange["name"].as_str().unwrap(), reply::read_login(reply));
    let understood = match (name, &verdict) {
        ("wrong_response_last_attempt", Err(Refusal::WrongResponse { attempts_left: Some(0) }))
        | ("wrong_response" | "leading_zero_dropped", Err(Refusal::WrongResponse { .. }))
        | ("login_replayed" | "unknown_session", Err(Refusal::Expired))
        | ("other_user_than_in_link", Err(Refusal::UnknownUser))
        | ("blocked_temporary", Err(Refusal::Blocked { minutes: Some(5) }))
        | ("blocked_permanent", Err(Refusal::Blocked { minutes: Some(0) }))
        | ("missing_session_key", Err(Refusal::InvalidRequest | Refusal::Unrecognised { status: 404 }))
        // One server of version 1 compares loosely.
| ("leading_zero_dropped", Ok(()))
| ("unknown_user", Ok(()) | Err(Refusal::Unspecified { .. } | Refusal::Unrecognised { status: 500 }),
        ) => true,
        _ => name.starts_with("login_ok") && verdict.is_ok(),
    };
    assert!(understood, "{verdict:?} for {exchange}");

    let sent: HashMap<_, _> =
        url::form_urlencoded::parse(exchange["request"]["body"].as_str().unwrap().as_bytes()).collect();
    let right = exchange["correct_response"].as_str().or(verdict.is_ok().then(|| &*sent["response"]));
    if let (Some(right), Credential::Tiqr(mut tiqr)) = (right, account.credential) {
        let secret = exchange["secret"].as_str().or(run["secret"].as_str()).unwrap();
        tiqr.secret = HEXLOWER.decode(secret.as_bytes()).unwrap().into();
        assert_eq!(
            respond(&tiqr, &login(exchange["link"].as_str().unwrap())).unwrap().expose(),
            right,
            "{exchange}"
        );
    }
}

#[test]
fn a_numeric_question_is_read_as_hex_only_for_version_2() {
    let vector = &serde_json::from_str::<Value>(include_str!("../../../tests/data/ocra.json")).unwrap()["tiqr_numeric_and_text"]
        [0];
    let Credential::Tiqr(mut tiqr) = offer(|_| {}).unwrap().account(Vec::new()).unwrap().credential else {
        panic!()
    };
    tiqr.secret = HEXLOWER.decode(vector["secret"].as_str().unwrap().as_bytes()).unwrap().into();
    for (tail, field) in [
        ("", "expected"),
        ("/site/1", "expected"),
        ("/site/0.0.1", "expected"),
        ("/site/2", "php_library_gives"),
    ] {
        let login = login(&format!("tiqrauth://service/00/{}{tail}", vector["question"].as_str().unwrap()));
        assert_eq!(respond(&tiqr, &login).unwrap().expose(), vector[field], "{tail}");
    }
}

#[test]
fn each_reply_has_a_message_of_its_own() {
    let replies = [
        (200, "INVALID_RESPONSE", "refused the response."),
        (403, "INVALID_RESPONSE:4\n", "4 attempts are left"),
        (200, r#"{"responseCode":201,"attemptsLeft":"1"}"#, "1 attempt is left"),
        (200, "INVALID_RESPONSE:0", "now blocked"),
        (403, "ACCOUNT_BLOCKED", "did not say for how long"),
        (200, "ACCOUNT_BLOCKED:15", "15 minutes"),
        (200, r#"{"responseCode":204,"duration":0}"#, "for good"),
        (200, "INVALID_CHALLENGE", "expired"),
        (200, "INVALID_USERID", "does not know this user"),
        (200, "INVALID_REQUEST", "incomplete"),
        (403, "AUTHENTICATION_FAILED", "without a reason"),
        (200, r#"{"responseCode":200,"message":"Try\u001b later"}"#, "“Try later”"),
        (500, "OK", "HTTP 500"),
        (200, "OK: not really", "HTTP 200"),
    ];
    for (status, body, words) in replies {
        let message = reply::read_login(&reply(status, body)).unwrap_err().to_string();
        assert!(message.contains(words), "{body}: {message}");
    }
    assert_eq!(reply::read_login(&reply(204, "\u{feff} OK\r\n")), Ok(()));
}

#[test]
fn only_a_clear_refusal_of_an_enrolment_is_one() {
    let html = "<br />\n<b>Deprecated</b>:  strlen(): Passing null is deprecated in <b>/e.php</b> on line <b>3</b><br />\n";
    let plain = "\nWarning: Undefined array key \"a\" in /e.php on line 3\n";
    for notice in [html, plain, ""] {
        for around in
            [|notice, body| format!("{notice}{notice}{body}"), |notice, body| format!("{body}{notice}")]
        {
            let read = |body| reply::read_enrolment(&reply(200, &around(notice, body)));
            assert_eq!(["OK", r#"{"responseCode":1}"#].map(read), [Ok(()), Ok(())], "{notice}");
            for refusal in ["ERROR", r#"{"responseCode":101}"#, "There was an error"] {
                assert_eq!(read(refusal), Err(Refusal::Enrolment), "{notice}{refusal}");
            }
        }
    }
    assert_eq!(reply::read_enrolment(&reply(403, "Enrollment failed")), Err(Refusal::Enrolment));
    let unsupported = "Received request from unsupported mobile app with user agent";
    assert_eq!(reply::read_enrolment(&reply(406, unsupported)), Err(Refusal::ThisApp));
    for (status, body) in [
        (200, "<html>Welcome to the campus network</html>"),
        (200, "ok"),
        (200, "ERROR: no mail was sent"),
        (200, r#"{"responseCode":0}"#),
        (200, "<br />\n<b>Fatal error</b>:  Uncaught Error in <b>/e.php</b> on line <b>9</b><br />\n"),
        (403, "Blocked by a firewall"),
        (404, ""),
        (406, ""),
        (408, ""),
        (429, "Too many requests"),
        (500, "ERROR"),
        (500, "OK"),
    ] {
        assert_eq!(
            reply::read_enrolment(&reply(status, body)),
            Err(Refusal::Unrecognised { status }),
            "{body}"
        );
    }
}

#[test]
fn links_survive_what_browsers_and_other_servers_do_to_them() {
    let repaired = Link::read("campusadd://https//tiqr.example/m?key=a//b").unwrap().unwrap();
    assert_eq!(repaired, Link::Enrol(web_url("https://tiqr.example/m?key=a//b").unwrap()));

    let accounts = [offer(|_| {}).unwrap().account(Vec::new()).unwrap()];
    for (authority, fits) in [
        ("a%2Bb@Campus Net", 1),
        ("a+b@campus%20net", 1),
        ("Campus Net", 1),
        ("c@Campus Net", 0),
        ("a+b@Other", 0),
    ] {
        let link = format!("campus://{authority}/00112233445566778899/42");
        assert_eq!(login(&link).fitting(accounts.iter()).len(), fits, "{authority}");
    }

    let with_return =
        login("tiqrauth://u@a.b@s/00/42/Test%20Service%20/%20A%2BB?https%3A%2F%2Fsp.example%2F%3Fa%3D1");
    assert_eq!(
        (with_return.user_id.as_deref(), with_return.site_name.as_deref()),
        (Some("u@a.b"), Some("Test Service / A+B"))
    );
    assert_eq!(with_return.way_back().unwrap().as_str(), "https://sp.example/?a=1&successful=1");
    assert_eq!(login("tiqrauth://s/00/42?file:///etc/passwd").return_url, None);
}

#[test]
fn other_links_are_not_taken_for_tiqr() {
    for text in [
        "https://example.com/?s=1&q=2",
        "ftp://host/pub/file",
        "otpauth://totp/a/b?secret=AA",
        "steam://AAAA",
    ] {
        assert!(Link::read(text).is_none(), "{text}");
    }
    for text in [
        "tiqrauth://service/onlykey",
        "tiqrenroll://file:///etc/passwd",
        "https://h/tiqrenroll/?metadata=ftp%3A%2F%2Fh",
    ] {
        assert!(matches!(Link::read(text), Some(Err(Error::BadLink))), "{text}");
    }
}

#[test]
fn an_offer_that_could_never_log_in_is_refused_and_a_bad_logo_is_not() {
    for inputs in ["6:C-QN10", "6:QN10-PSHA1", "6:QN10-T1M", "0:QH10", "6:QH10-S512", "6:QH10-S032"] {
        let refusal = offer(|it| it["service"]["ocraSuite"] = json!(format!("OCRA-1:HOTP-SHA1-{inputs}")));
        assert!(matches!(refusal, Err(Error::UnusableSuite { .. })), "{inputs}");
    }
    let refusal = offer(|it| it["service"]["authenticationUrl"] = json!("file:///tmp/x"));
    assert!(matches!(refusal, Err(Error::BadOffer { field: "service.authenticationUrl" })));
    assert!(offer(|it| it["service"]["logoUrl"] = json!({"not": "a URL"})).is_ok());
}

proptest::proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_user_comes_back_from_either_form(user in "\\PC{1,20}") {
        let encoded: String = url::form_urlencoded::byte_serialize(user.as_bytes()).collect();
        for link in [format!("tiqrauth://{encoded}@s/00/42/site/2"), format!("https://h/?u={encoded}&s=00&q=42&i=s")] {
            assert_eq!(login(&link).user_id.as_ref(), Some(&user));
        }
    }

    #[test]
    fn a_mangled_link_is_read_or_refused_but_never_ignored(rest in "([/@?%:+é]|https?|[a-f0-9]{1,4}){0,12}") {
        assert!(Link::read(&format!("tiqrauth://{rest}")).is_some());
    }

    #[test]
    fn no_stray_body_counts_as_success(body in "(OK|[{}\":,]|responseCode|[02-9]|ERROR){0,8}") {
        assert_eq!(reply::read_login(&reply(200, &body)).is_ok(), body == "OK" || body == "\"OK\"");
    }
}
