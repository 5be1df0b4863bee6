mod arriving;
mod leaving;
mod leftovers;
mod right_or_said;
mod samples;
mod untidy;
mod written;

use proptest::prelude::*;
use serde_json::{Value, json};

use super::*;
use crate::account::{Account, Credential, Parameters};
use crate::otp;
use crate::testing::seeded;
use crate::util::secret::Secret;

const LINK: &str = "otpauth://totp/Forge:ann?secret=JBSWY3DPEHPK3PXP&issuer=Forge&digits=8";

/// What an account is, apart from its random id.
fn essence(account: &Account) -> (&str, &str, &Credential) {
    (&account.issuer, &account.name, &account.credential)
}

#[test]
fn the_links_found_in_the_wild_give_their_expected_accounts() {
    let vectors: Vec<Value> =
        serde_json::from_str(include_str!("../../tests/data/otpauth-wild.json")).unwrap();
    assert_eq!(vectors.len(), 27);
    for vector in vectors {
        let (input, why) = (vector["input"].as_str().unwrap(), &vector["why"]);
        let mut batch = Batch::default();
        if link_list::holds_link(input) {
            batch = link_list::read(input);
        } else {
            let typed =
                |secret| Account::new("", "", Credential::totp(secret, Parameters::default())).unwrap();
            batch.record(String::new, key::from_base32(input).map(typed));
        }
        if let Some(cause) = vector["expect"]["error"].as_str() {
            assert!(
                batch.accounts.is_empty() && batch.skipped[0].reason.to_lowercase().contains(cause),
                "{why}"
            );
            continue;
        }
        let [account] = &mut batch.accounts[..] else { panic!("{why}: {:?}", batch.skipped) };
        let mut actual = json!(account.credential.parameters());
        actual["kind"] = json!(account.credential.kind_name());
        actual["issuer"] = json!(account.issuer);
        actual["name"] = json!(account.name);
        actual["secret"] = json!(account.credential.secret());
        actual["code_at_1700000000"] = json!(account.credential.take_code(1_700_000_000).unwrap());
        assert_eq!(actual, vector["expect"], "{why}");
    }
}

#[test]
fn a_link_reads_alike_in_whatever_surrounds_it() {
    let clean = otpauth::read(LINK).unwrap();
    for pattern in
        ["\"{}\"", "<{}>", "{};;", "- {}", "Forge;{};note", "1,\"{}\",x", "{}\tnote", "\u{a0}{}\u{200b}"]
    {
        let batch = link_list::read(&format!(";;\r\n\r\n# comment\r\n{}\r\n", pattern.replace("{}", LINK)));
        assert_eq!(batch.skipped, [], "{pattern}");
        assert_eq!(batch.accounts.iter().map(essence).collect::<Vec<_>>(), [essence(&clean)], "{pattern}");
    }
}

#[test]
fn two_links_joined_on_one_line_are_both_read() {
    assert_eq!(link_list::read(&format!("{LINK}{LINK}")).accounts.len(), 2);
}

#[test]
fn a_bad_line_is_named_without_being_quoted() {
    let batch = link_list::read(&format!("{LINK}\n\notpauth://totp/x?secret=SECRET01\n{LINK}"));
    assert_eq!(batch.accounts.len(), 2);
    assert_eq!(batch.skipped, [Skipped { entry: "line 3".into(), reason: Error::NotBase32.to_string() }]);
}

#[test]
fn odd_labels_keep_their_text() {
    for (label, name) in
        [("who?me", "who?me"), ("a+b@x", "a+b@x"), ("J%FCrgen", "Jürgen"), ("a/b#c", "a/b#c")]
    {
        assert_eq!(otpauth::read(&format!("otpauth://totp/{label}?secret=JBSWY3DP")).unwrap().name, name);
    }
}

#[test]
fn keys_in_hex_are_read_as_tokens_print_them() {
    for text in ["48656c6c6f", "0x48 65 6C 6C 6F", "48:65:6c:6c:6f"] {
        assert_eq!(key::from_hex(text).unwrap().expose(), b"Hello");
    }
    assert_eq!(key::from_hex("48656"), Err(Error::NotHex));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_written_link_reads_back(
        issuer in "\\PC{0,12}",
        name in "\\PC{0,12}",
        key in prop::collection::vec(any::<u8>(), 1..80),
        (digits, period, counter) in (1..=10_u8, 1..u32::MAX, any::<Option<u64>>()),
    ) {
        let (digits, period) = (digits.try_into().ok(), period.to_string().parse().ok());
        let given = Parameters { algorithm: Some(otp::Algorithm::Sha512), digits, period, counter };
        let make = if counter.is_some() { Credential::hotp } else { Credential::totp };
        let account = Account::new(&issuer, &name, make(key.into(), given)).unwrap();
        let batch = link_list::read(otpauth::write(&account).unwrap().expose());
        assert_eq!(batch.accounts.iter().map(essence).collect::<Vec<_>>(), [essence(&account)]);
    }

    #[test]
    fn a_key_of_any_length_keeps_its_whole_bytes(key in prop::collection::vec(any::<u8>(), 5..40), cut in 0..7_usize) {
        let text = Secret::from(key.clone()).to_base32().expose().to_lowercase();
        let text = &text[..text.len() - cut];
        assert_eq!(key::from_base32(text).unwrap().expose(), &key[..text.len() * 5 / 8]);
    }

    #[test]
    fn every_mangled_link_is_accounted_for(
        scheme in "otpauth://(totp/|hotp/)?|steam://|otpauth-migration://offline\\?data=",
        rest in "(secret=|digits=|period=|counter=|[?&%:=+\"é]|[A-Za-z0-9]{1,9}){0,12}",
    ) {
        let batch = link_list::read(&format!("{scheme}{rest}"));
        assert!(batch.accounts.len() + batch.skipped.len() >= 1);
    }
}
