//! Whatever an export holds comes back the same, and the rest is named.

use proptest::prelude::*;

use crate::account::Recipe;
use crate::account::{Account, Credential, Kind, Logo, Parameters};
use crate::formats::export::{Format, Obstacle};
use crate::formats::{Source, key, otpauth, read};
use crate::secret::{Secret, SecretText};
use crate::testing::{CHEAP, png, seeded};

const FORMATS: [Format; 6] =
    [Format::Countersign, Format::Aegis, Format::TwoFas, Format::Otpauth, Format::Google, Format::Sheet];

fn there_and_back(format: Format, accounts: &[&Account], password: Option<&SecretText>) -> Vec<Account> {
    let bytes = format.plan(accounts.iter().copied()).write(password, CHEAP, 0).unwrap();
    let batch = read(Source { bytes: bytes.expose(), password, ..Source::default() }).unwrap();
    assert_eq!((batch.missing_parts(), &batch.skipped), (vec![], &vec![]));
    batch.accounts
}

fn codes(account: &Account) -> [Option<SecretText>; 3] {
    let mut credential = account.credential.clone();
    [59, 1_111_111_109, 20_000_000_000].map(|time| credential.take_code(time).ok())
}

#[test]
fn tags_favourites_notes_and_icons_go_where_the_format_has_them() {
    let mut account =
        otpauth::read("otpauth://totp/A%20%26%20%3Cb%3E:%22%E6%97%A5%22?secret=MFRGGZDF").unwrap();
    (account.tags, account.favourite, account.note) =
        (vec!["Work".into(), "Ünï".into()], true, "a & b\nc+d".into());
    account.logo = Logo::from_picture(&png(8, 8));
    let password = SecretText::from("pässword");
    for format in FORMATS {
        let [back] = &there_and_back(format, &[&account], format.can_be_encrypted().then_some(&password))[..]
        else {
            panic!()
        };
        let (whole, most) =
            (matches!(format, Format::Countersign | Format::Aegis), format == Format::Otpauth);
        let tags = if whole || most { 2 } else { usize::from(format == Format::TwoFas) };
        assert_eq!(
            (super::essence(back), &back.tags[..]),
            (super::essence(&account), &account.tags[..tags]),
            "{format:?}"
        );
        assert_eq!(
            [back.favourite, back.note == account.note, back.logo == account.logo],
            [whole || most, whole, whole]
        );
    }
}

#[test]
fn what_would_give_wrong_codes_is_left_out() {
    let link = |rest: &str| otpauth::read(&format!("otpauth://totp/a?secret=MFRGGZDF&{rest}")).unwrap();
    let motp = |text| Account::new("", "", key::typed(text, false, Recipe::of(Kind::Motp)).unwrap()).unwrap();
    for (format, account, obstacle) in [
        (Format::Google, link("period=60"), Obstacle::Period),
        (Format::Google, link("digits=7"), Obstacle::Digits),
        (Format::TwoFas, link("digits=10"), Obstacle::Digits),
        (Format::Google, link("encoder=steam"), Obstacle::Kind(Kind::Steam)),
        (Format::TwoFas, motp("abcd"), Obstacle::Kind(Kind::Motp)),
        (Format::Aegis, motp("abcd"), Obstacle::Pin),
        (Format::Otpauth, motp("ABCD"), Obstacle::KeyNotHex),
        (Format::Sheet, Account { issuer: "Steam".into(), ..link("") }, Obstacle::TakenForSteam),
    ] {
        assert_eq!(
            (format.obstacle(&account), Format::Countersign.obstacle(&account)),
            (Some(obstacle), None)
        );
    }
}

fn any_account() -> impl Strategy<Value = Account> {
    let parameters = (
        prop::sample::select(&crate::otp::Algorithm::ALL[..]),
        5..=9_u8,
        prop::sample::select(&["30", "30", "60"][..]),
        0..3_000_000_000_u64,
    );
    (
        0..6,
        prop::collection::vec(any::<u8>(), 16),
        parameters,
        "Steam|[a-zé&%+?=#/<\"' ]{0,8}",
        "[A-Z日:,;@ ]{0,8}",
    )
        .prop_map(|(kind, key, (algorithm, digits, period, counter), issuer, name)| {
            let given = Parameters {
                algorithm: Some(algorithm),
                digits: digits.try_into().ok(),
                period: period.parse().ok(),
                counter: Some(counter),
            };
            let (key, pin) = (Secret::from(key), Some("12 &4".into()));
            let credential = match kind {
                0 => Credential::totp(key, given),
                1 => Credential::hotp(key, given),
                2 => Credential::new(key, Recipe::of(Kind::Steam)).unwrap(),
                3 => Credential::new(key, Recipe { pin, ..Recipe::of(Kind::Motp) }).unwrap(),
                4 => Credential::new(
                    Vec::from(key.to_hex().expose()).into(),
                    Recipe { pin, motp_in_hex: false, ..Recipe::of(Kind::Motp) },
                )
                .unwrap(),
                _ => Credential::new(key, Recipe { pin, ..Recipe::of(Kind::Yandex) }).unwrap(),
            };
            Account::new(if kind == 5 { "Yandex" } else { &issuer }, &name, credential).unwrap()
        })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, ..seeded() })]

    #[test]
    fn what_a_format_holds_gives_the_same_codes_afterwards(accounts in prop::collection::vec(any_account(), 1..30)) {
        for format in FORMATS {
            let held = format.plan(&accounts).held;
            if !held.is_empty() {
                let password = (format == Format::Countersign).then(|| "x".into());
                let facts = |account: &Account| (account.issuer.clone(), account.name.clone(), account.credential.parameters(), codes(account));
                let back: Vec<_> = there_and_back(format, &held, password.as_ref()).iter().map(facts).collect();
                assert_eq!(back, held.into_iter().map(facts).collect::<Vec<_>>(), "{format:?}");
            }
        }
    }
}
