use serde_json::Value;

use super::*;
use crate::testing::seeded;

fn vectors(group: &str) -> Vec<Value> {
    let mut all: Value = serde_json::from_str(include_str!("../../../tests/data/ocra.json")).unwrap();
    serde_json::from_value(all[group].take()).unwrap()
}

fn answer(vector: &Value) -> Option<String> {
    let text = |field: &str| vector[field].as_str().map(str::to_owned);
    let key = HEXLOWER_PERMISSIVE.decode(text("key").or(text("secret"))?.as_bytes()).ok()?;
    let challenge = Challenge {
        question: text("question")?,
        pin: text("pin").map(Into::into),
        session: text("session_key"),
        mutual: None,
    };
    let number = |field: &str| vector[field].as_u64().unwrap_or(0);
    let moment = Moment { counter: number("counter"), time: number("timestamp") * 60 + 59 };
    Some(respond(&text("suite")?.parse().ok()?, &key.into(), &challenge, moment).ok()?.expose().to_owned())
}

fn rfc_key(length: usize) -> Secret {
    b"1234567890".iter().copied().cycle().take(length).collect::<Vec<_>>().into()
}

#[test]
fn the_rfc_and_real_servers_agree_with_us() {
    for (group, count) in [("rfc6287", 70), ("tiqr", 24), ("tiqr_numeric_and_text", 5), ("tiqr_rejected", 7)]
    {
        assert_eq!(vectors(group).len(), count);
        for vector in vectors(group) {
            assert_eq!(answer(&vector).as_deref(), vector["expected"].as_str(), "{vector}");
        }
    }
}

/// RFC 6287 appendix C.2, in which only the client's suite has the PIN.
#[test]
fn mutual_mode_answers_only_a_server_that_proved_itself() {
    let suite = "OCRA-1:HOTP-SHA512-8:QA08-PSHA1".parse().unwrap();
    let exchange = |server_response: &str| {
        let mutual = Mutual {
            own_question: "CLI22220".into(),
            server_response: server_response.into(),
            server_suite: None,
        };
        let challenge = Challenge {
            question: "SRV11110".into(),
            pin: Some("1234".into()),
            session: None,
            mutual: Some(mutual),
        };
        respond(&suite, &rfc_key(64), &challenge, Moment::default())
    };
    assert_eq!(exchange("7949 6648"), Ok("18806276".into()));
    assert_eq!(exchange("79496649"), Err(Error::ServerUnproven));
}

#[test]
fn every_kind_of_input_is_read_from_a_suite() {
    let suite: Suite = "OCRA-1:HOTP-SHA256-0:C-QH64-PSHA512-S128-T2H".parse().unwrap();
    assert_eq!((suite.digits, suite.counts, suite.format), (None, true, Format::Hex));
    assert_eq!(
        (suite.pin, suite.session_bytes, suite.time_step),
        (Some(Algorithm::Sha512), Some(128), Some(7200))
    );
    assert_eq!(suite.random_question().len(), 64);
    for inputs in ["", "C", "QX08", "QN08-QN08", "QN08-T0H", "QN08-S000", "QN08-PMD5", "QN08-", "QN08 "] {
        assert!(format!("OCRA-1:HOTP-SHA1-6:{inputs}").parse::<Suite>().is_err(), "{inputs}");
    }
}

/// Expected from Python's hmac over a message joined by hand, as no published vector has these inputs.
#[test]
fn an_untruncated_response_covers_every_input() {
    let suite = "OCRA-1:HOTP-SHA1-0:C-QA08-PSHA256-S004-T30S".parse().unwrap();
    let challenge = Challenge {
        question: "ab".into(),
        pin: Some("1234".into()),
        session: Some("abc".into()),
        mutual: None,
    };
    let response = respond(&suite, &rfc_key(20), &challenge, Moment { counter: 7, time: 95 });
    assert_eq!(response.unwrap().expose(), "d75742992685d50ac80c1c4d2231ec302ec93e03");
}

proptest::proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_suite_and_challenge_give_a_response_of_the_right_length_or_an_error(
        suite in "OCRA-1:HOTP-SHA(1|256)-(0|4|10|é):(C-)?Q[NHAé]?[0-9]{0,3}(-[PST][0-9é]{0,3}[SMH]?){0,2}",
        question in "[0-9]{0,400}|[0-9a-fé +_]{0,20}",
        session in "[0-9a-fé]{0,9}",
    ) {
        let challenge = Challenge { question, pin: Some("1".into()), session: Some(session), mutual: None };
        if let Ok(suite) = suite.parse::<Suite>()
            && let Ok(response) = respond(&suite, &rfc_key(20), &challenge, Moment { counter: u64::MAX, time: u64::MAX })
        {
            let whole = if suite.algorithm == Algorithm::Sha1 { 40 } else { 64 };
            assert_eq!(response.expose().len(), suite.digits.map_or(whole, |digits| digits.get().into()));
        }
    }
}
