//! Authy, which has no export: its Android preferences, its iOS traffic, a data request, and its desktop app's dump.

use super::login::{self, Login};
use super::reader::{Format, Reader};
use crate::formats::decoding::json::Json;
use crate::formats::decoding::table::{self, Table, cell};
use crate::formats::decoding::xml::Element;
use crate::formats::decoding::{Refusal, crypto};
use crate::formats::headings;
use crate::formats::links::key;
use crate::formats::record::{Error, Record, first_of, number};
use crate::otp::Algorithm;
use crate::util::secret::{Secret, SecretText};

const APP: &str = "Authy";
const PREFERENCES: [&str; 2] =
    ["com.authy.storage.tokens.authenticator.key", "com.authy.storage.tokens.authy.key"];
const LISTS: [&str; 3] = ["authenticator_tokens", "decrypted_authenticator_tokens", "apps"];
const ANDROID_ROUNDS: u32 = 1000;
const SERVER_ROUNDS: u32 = 100_000;

pub const ANDROID: Format<Element> = Format {
    app: APP,
    recognises: |root| root.name == "map" && preferences(root).next().is_some(),
    read: |root, reader| {
        let lists = preferences(root).map(|it| Json::parse(it.text.as_bytes()).map_err(|_| Refusal::Damaged));
        let lists = lists.collect::<Result<Vec<_>, _>>()?;
        read_tokens(lists.iter().flat_map(Json::items).map(|token| Ok(Token::of(token))), reader)
    },
};

pub const IOS: Format<Json> = Format {
    app: APP,
    recognises: |json| {
        LISTS[..2].iter().any(|list| json[*list].is_list()) || json["apps"].lists(&["secret_seed"])
    },
    read: |json, reader| {
        let tokens = LISTS.iter().flat_map(|list| json[*list].items());
        read_tokens(tokens.map(|token| Ok(Token::of(token))), reader)
    },
};

pub const DESKTOP: Format<Json> = Format {
    app: APP,
    recognises: |json| json.lists(&["name", "secret", "uri"]),
    read: |json, reader| {
        for token in json.items() {
            let record = Record { name: token["name"].text(), ..headings::parameters_of(token) };
            if !Login::new(&record).key(token["uri"].text()).key(token["secret"].text()).add_to(reader) {
                reader.add(&record, Err(Error::MissingSecret));
            }
        }
        Ok(())
    },
};

fn preferences(root: &Element) -> impl Iterator<Item = &Element> {
    root.all("string").filter(|string| PREFERENCES.contains(&string.attribute("name")))
}

pub fn find_data_request(text: &str) -> Option<Table<'_>> {
    table::candidates(text).find(|table| table.columns(&["encryptedseed", "salt"]).count() == 2)
}

pub fn read_data_request(table: &Table<'_>, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    const HEADINGS: [&[&str]; 9] = [
        &["issuer", "originalissuer"],
        &["name"],
        &["originalname"],
        &["accounttype"],
        &["digits"],
        &["encryptedseed"],
        &["salt"],
        &["iv", "uniqueiv"],
        &["keyderivationiterations"],
    ];
    reader.batch.app = Some(APP);
    let columns = HEADINGS.map(|names| table.columns(names).next());
    let rows = table
        .rows()?
        .filter(|row| !row.as_ref().is_ok_and(|(_, row)| !row.as_slice().contains(char::is_alphanumeric)));
    let token = |(_, row)| {
        let [issuer, name, original_name, service, digits, sealed, salt, iv, rounds] =
            columns.map(|column| cell(&row, column).trim_matches('"').to_owned());
        let seed = Seed::Sealed { sealed, salt, iv, rounds: rounds_or(&rounds, SERVER_ROUNDS) };
        let parameters = [digits, String::new(), String::new()];
        Token { labels: labels(&issuer, &name, &original_name, &service), parameters, seed }
    };
    read_tokens(rows.map(|row| row.map(token)), reader)
}

struct Token {
    /// Issuer and name.
    labels: (String, String),
    /// Digits, period and algorithm.
    parameters: [String; 3],
    seed: Seed,
}

enum Seed {
    Plain(SecretText),
    /// Of Authy's own kind of account: in hex, with seven digits every ten seconds.
    Native(SecretText),
    Sealed {
        sealed: String,
        salt: String,
        iv: String,
        rounds: u32,
    },
}

impl Token {
    fn of(token: &Json) -> Self {
        let field = |names: &[&str]| first_of(names.iter().map(|name| token[*name].text()));
        let seed = match [&["secretSeed", "secret_seed"], &["decryptedSecret", "decrypted_seed"]]
            .map(|it| field(it))
        {
            ["", ""] => Seed::Sealed {
                sealed: field(&["encryptedSecret", "encrypted_seed"]).into(),
                salt: token["salt"].text().into(),
                iv: field(&["unique_iv", "uniqueIv"]).into(),
                rounds: rounds_or(
                    field(&["key_derivation_iterations", "keyDerivationIterations"]),
                    if token.has("encryptedSecret") { ANDROID_ROUNDS } else { SERVER_ROUNDS },
                ),
            },
            ["", plain] => Seed::Plain(plain.into()),
            [native, _] => Seed::Native(native.into()),
        };
        let labels = match seed {
            Seed::Native(_) => (token["name"].text().into(), String::new()),
            _ => labels(
                field(&["originalIssuer", "issuer"]),
                token["name"].text(),
                field(&["originalName", "original_name"]),
                field(&["accountType", "account_type"]),
            ),
        };
        let Record { digits, period, algorithm, .. } = headings::parameters_of(token);
        Self { labels, parameters: [digits, period, algorithm].map(String::from), seed }
    }
}

/// Zero, which counts as damage, for what is no number.
fn rounds_or(field: &str, usual: u32) -> u32 {
    let stated =
        |rounds: &str| rounds.parse::<u64>().map_or(0, |rounds| rounds.try_into().unwrap_or(u32::MAX));
    number(field).map_or(usual, stated)
}

/// `service` is Authy's word for the logo, which is "authenticator" where it knows none.
fn labels(issuer: &str, name: &str, original_name: &str, service: &str) -> (String, String) {
    let name = first_of([name, original_name]);
    let prefixes = [original_name, name].map(|label| label.split_once(':').map_or("", |(prefix, _)| prefix));
    let service = if service.starts_with("authenticator") { "" } else { service };
    (first_of([issuer, prefixes[0], prefixes[1], service]).into(), name.into())
}

/// Each seed is encrypted by itself, and one may be under an earlier password.
fn read_tokens(
    tokens: impl Iterator<Item = Result<Token, Refusal>>,
    reader: &mut Reader<'_>,
) -> Result<(), Refusal> {
    let mut opened = 0;
    let mut shut = 0;
    for token in tokens {
        if reader.batch.is_overfull() {
            break;
        }
        let Token { labels: (issuer, name), parameters: [digits, period, algorithm], seed } = &token?;
        let record = Record { issuer, name, digits, period, algorithm, ..Record::default() };
        let reading = match seed {
            // The tools put a sentence here if they were given a wrong password.
            Seed::Plain(seed) if is_sentence(seed.expose()) => Err(Error::NotDecrypted),
            Seed::Plain(seed) => login::bare(&record, seed.expose()),
            Seed::Native(seed) => {
                let record = Record {
                    period: first_of([period.as_str(), "10"]),
                    digits: first_of([digits.as_str(), "7"]),
                    ..record.clone()
                };
                key::from_hex(seed.expose()).and_then(|key| record.with_key(key))
            }
            Seed::Sealed { sealed, .. } if sealed.is_empty() => Err(Error::MissingSecret),
            Seed::Sealed { sealed, salt, iv, rounds } => {
                match open(sealed, salt, iv, *rounds, reader.password()?) {
                    Ok(seed) => {
                        opened += 1;
                        login::bare(&record, String::from_utf8_lossy(seed.expose()).trim_matches('"'))
                    }
                    Err(Refusal::WrongPassword) => {
                        shut += 1;
                        Err(Error::NotDecrypted)
                    }
                    Err(Refusal::Damaged) => Err(Error::DamagedRecord),
                    Err(refusal) => return Err(refusal),
                }
            }
        };
        reader.keep(first_of([record.name, record.issuer]), &record, reading);
    }
    if shut > 0 && opened == 0 { Err(Refusal::WrongPassword) } else { Ok(()) }
}

fn is_sentence(seed: &str) -> bool {
    seed.split_whitespace().any(|word| word.len() > 4) && seed.trim().contains(' ') && !key::is_likely(seed)
}

fn open(sealed: &str, salt: &str, iv: &str, rounds: u32, password: &[u8]) -> Result<Secret, Refusal> {
    let iv = if iv.is_empty() { vec![0; 16] } else { crypto::hex(iv)? };
    let sealed = crypto::base64(sealed)?;
    let derived = crypto::pbkdf2(Algorithm::Sha1, password, salt.as_bytes(), rounds)?;
    let seed = crypto::open_aes_cbc(&derived, &iv, &sealed)?;
    // The cipher has no check of its own, but a seed is text.
    let is_text = seed.expose().iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
    if is_text { Ok(seed) } else { Err(Refusal::WrongPassword) }
}
