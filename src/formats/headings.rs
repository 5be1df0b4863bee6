//! What the columns of a table and the fields of an item are called, as `plain_heading` spells it.
//!
//! In each list the first that is filled in wins.

use crate::formats::decoding::json::Json;
use crate::formats::decoding::table::plain_heading;
use crate::formats::record::{Record, first_of, parameter};
use crate::util::text;

pub const KEY: &[&str] = &[
    "logintotp",
    "totp",
    "otpauth",
    "otp",
    "otpurl",
    "otpuri",
    "otpauthurl",
    "otpauthuri",
    "totpurl",
    "totpuri",
    "otpsecret",
    "totpsecret",
    "totpkey",
    "totpseed",
    "otpkey",
    "otpseed",
    "onetimepassword",
    "onetimecode",
    "2fasecret",
    "2fakey",
    "2faseed",
    "twofasecret",
    "twofactorsecret",
    "mfasecret",
    "authenticatorkey",
    "base32secret",
    "secretbase32",
    "base32key",
];
/// An item's title, which becomes the issuer.
pub const TITLE: &[&str] = &[
    "issuer",
    "issuername",
    "service",
    "servicename",
    "provider",
    "title",
    "passwordname",
    "secretname",
    "site",
    "sitename",
    "name",
    "nickname",
    "displayname",
    "itemname",
    "entryname",
    "entry",
    "item",
    "application",
    "app",
    "titel",
    "título",
    "titre",
    "naam",
    "nombre",
    "nom",
    "bezeichnung",
    "beschreibung",
    "dienst",
    "nome",
    "titolo",
    "название",
    "名称",
    "标题",
    "タイトル",
];
pub const KIND: &[&str] = &["encoder", "otptype", "tokentype", "type", "kind"];
pub const PERIOD: &[&str] = &[
    "period",
    "interval",
    "step",
    "timestep",
    "timer",
    "timeinterval",
    "timeperiod",
    "seconds",
    "timeotpperiod",
    "totpperiod",
    "otpperiod",
];
pub const DIGITS: &[&str] =
    &["digits", "codelength", "otplength", "length", "size", "timeotplength", "totpdigits", "otpdigits"];
pub const ALGORITHM: &[&str] = &[
    "algorithm",
    "algo",
    "hash",
    "hashalgorithm",
    "hashfunction",
    "timeotpalgorithm",
    "totpalgorithm",
    "otpalgorithm",
    "otphashmode",
];
pub const COUNTER: &[&str] = &["counter", "hmacotpcounter", "hotpcounter", "otpcounter"];
const ENCODING: &[&str] = &["encoding", "secretencoding"];
/// Whether a name that the user or their app gave to a field says that it holds a key.
pub fn names_key(name: &str) -> bool {
    const ONE_TIME: &[&str] = &["onetime", "einmal", "solouso", "usageunique", "eenmalig", "monouso"];
    let name = plain_heading(name);
    let says = |words: &[&str]| words.iter().any(|word| name.contains(word));
    let is_named = says(ONE_TIME)
        || says(&["otp", "2fa", "mfa", "twofa", "authenticator"]) && !says(&["code", "password", "serial"]);
    KEY.contains(&&*name) || is_named && !says(&["recover", "backup", "scratch"])
}

/// Where the parameters of a key stand among some named values.
pub struct Parameters([Vec<usize>; 6]);

impl Parameters {
    pub fn among(headings: &[String]) -> Self {
        let places = |names: &[&str]| {
            names.iter().filter_map(|name| headings.iter().position(|it| it == name)).collect()
        };
        Self([KIND, ALGORITHM, DIGITS, PERIOD, COUNTER, ENCODING].map(places))
    }

    pub fn read<'a>(&self, value: impl Fn(usize) -> &'a str) -> Record<'a> {
        let [kind, algorithm, digits, period, counter, encoding] = self
            .0
            .each_ref()
            .map(|places| first_of(places.iter().filter_map(|&place| parameter(value(place)))));
        Record { kind, algorithm, digits, period, counter, encoding, ..Record::default() }
    }
}

pub fn parameters_in<'a>(fields: impl Iterator<Item = (&'a str, &'a str)>) -> Record<'a> {
    let (headings, values): (Vec<_>, Vec<_>) =
        fields.take(100).map(|(name, value)| (plain_heading(name), value)).unzip();
    Parameters::among(&headings).read(|place| values[place])
}

pub fn parameters_of(object: &Json) -> Record<'_> {
    parameters_in(object.fields().map(|(name, value)| (name, value.text())))
}

/// Tray TOTP's period, digits or `S` for Steam, and perhaps a time server or an algorithm.
pub fn with_settings<'a>(settings: &'a str, record: Record<'a>) -> Record<'a> {
    if settings.is_empty() {
        return record;
    }
    let mut settings = settings.split(';').map(str::trim);
    let [period, digits, third] = [(); 3].map(|()| settings.next().unwrap_or_default());
    let kind = if digits.eq_ignore_ascii_case("S") { "steam" } else { "totp" };
    Record { kind, algorithm: if third.contains("://") { "" } else { third }, period, digits, ..record }
}

/// The lines of a text that are a label and a value, as `Label: value` or `label=value`.
pub fn labelled_lines(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text::lines(text)
        .filter_map(|line| line.split_once([':', '=']))
        .map(|(label, value)| (label, text::trim(value)))
}
