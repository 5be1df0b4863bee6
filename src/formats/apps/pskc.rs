//! Portable Symmetric Key Containers (RFC 6030), in which token vendors deliver seeds.

mod encryption;

use self::encryption::Opener;
use super::reader::{Format, Reader};
use crate::account::{Account, Credential, Doubt, Kind, Recipe};
use crate::formats::decoding::xml::Element;
use crate::formats::decoding::{Refusal, crypto, is_yes};
use crate::formats::links::key;
use crate::formats::record::{Error, Record, first_of};
use crate::otp;
use crate::util::secret::Secret;

/// The fields of `Data` that we read, with the secret first.
const FIELDS: [&str; 5] = ["Secret", "Counter", "TimeInterval", "Time", "TimeDrift"];

pub const XML: Format<Element> = Format {
    app: "PSKC",
    recognises: |root| ["KeyContainer", "SecretContainer"].contains(&&*root.name),
    read,
};

fn read(root: &Element, reader: &mut Reader<'_>) -> Result<(), Refusal> {
    // The drafts call a package a device.
    let packages = || root.all("KeyPackage").chain(root.all("Device"));
    let keys = || packages().flat_map(|package| package.all("Key").map(move |key| (package, key)));
    let is_early_draft =
        |package: &Element| package.at(&["Secret"]).or(package.at(&["Key", "Data", "Value"])).is_some();
    if packages().any(is_early_draft) || !first_of([root.attribute("Version"), "1"]).starts_with('1') {
        return Err(Refusal::Foreign("pskc"));
    }
    let is_sealed =
        |key: &Element| FIELDS.iter().any(|name| key.at(&["Data", name, "EncryptedValue"]).is_some());
    let opener = keys()
        .any(|(_, key)| is_sealed(key))
        .then(|| Opener::new(root, reader.password().ok()))
        .transpose()?;
    let mut opened = 0;
    let mut refusal = None;
    for (package, key) in keys() {
        if reader.batch.is_overfull() {
            break;
        }
        let device = |name| package.at(&["DeviceInfo", name]).map_or("", |it| &it.text);
        let names = [
            device("SerialNo"),
            key.value("FriendlyName"),
            key.value("UserId"),
            key.attribute("Id"),
            key.attribute("KeyId"),
        ];
        let record = Record {
            issuer: first_of([key.value("Issuer"), device("Manufacturer")]),
            name: first_of(names),
            ..Record::default()
        };
        let values =
            FIELDS.into_iter().map(|name| value(key, name, opener.as_ref())).collect::<Result<Vec<_>, _>>();
        let reading = match values {
            Ok(values) => {
                opened += usize::from(is_sealed(key));
                account(key, &values, record.clone())
            }
            Err(Refusal::Damaged) => Err(Error::DamagedRecord),
            Err(wrong) if wrong.wants_password() => {
                refusal = Some(wrong);
                Err(Error::NotDecrypted)
            }
            Err(other) => return Err(other),
        };
        reader.keep(first_of([record.name, record.issuer]), &record, reading);
    }
    if opened == 0 { refusal.map_or(Ok(()), Err) } else { Ok(()) }
}

enum Value<'a> {
    Plain(&'a str),
    Decrypted(Secret),
}

fn value<'a>(key: &'a Element, name: &'static str, opener: Option<&Opener>) -> Result<Value<'a>, Refusal> {
    let field = key.at(&["Data", name]);
    match field.filter(|field| field.at(&["EncryptedValue"]).is_some()).zip(opener) {
        Some((field, opener)) => opener.open(field).map(Value::Decrypted),
        None => Ok(Value::Plain(field.map_or("", |field| field.value("PlainValue").trim()))),
    }
}

impl Value<'_> {
    /// Like [`Self::number`], where four bytes are a signed integer.
    fn signed_number(&self) -> Result<(String, bool), Error> {
        let (text, is_unsure) = self.number()?;
        Ok((text.parse::<u32>().map_or(text, |bits| bits.cast_signed().to_string()), is_unsure))
    }

    /// The number spelled out, and whether it could be another. Writers encrypt it as bytes or as digits.
    fn number(&self) -> Result<(String, bool), Error> {
        let bytes = match self {
            Self::Plain(text) if text.is_empty() || text.parse::<i128>().is_ok() => {
                return Ok((text.to_string(), false));
            }
            Self::Plain(text) => crypto::base64(text).map_err(|_| Error::DamagedRecord)?,
            Self::Decrypted(bytes) => bytes.expose().to_vec(),
        };
        if !bytes.is_empty() && bytes.iter().all(u8::is_ascii_digit) {
            return Ok((String::from_utf8_lossy(&bytes).into(), true));
        }
        let number =
            bytes.iter().try_fold(0_u64, |number, &byte| Some(number.checked_mul(256)? | u64::from(byte)));
        Ok((number.ok_or(Error::DamagedRecord)?.to_string(), false))
    }
}

fn account(key: &Element, values: &[Value<'_>], labels: Record<'_>) -> Result<Account, Error> {
    let algorithm =
        first_of([key.attribute("Algorithm"), key.attribute("KeyAlgorithm")]).to_ascii_lowercase();
    let kind = algorithm.rsplit([':', '#', '/']).next().unwrap_or_default().trim_end_matches("-1");
    if !["hotp", "totp", "ocra"].contains(&kind) {
        return Err(Error::UnsupportedKind);
    }
    let secret = match &values[0] {
        Value::Plain("") if key.at(&["KeyReference"]).is_some() => Err(Error::KeyElsewhere),
        Value::Plain(text) => key::from_base64(text),
        Value::Decrypted(bytes) => key::from_bytes(bytes.expose()),
    }?;
    let [counter, period, time] = [1, 2, 3].map(|at| values[at].number());
    let drift = values[4].signed_number();
    let ((counter, is_counter_unsure), (period, is_period_unsure)) = (counter?, period?);
    let (drift, is_drift_unsure) = drift?;
    let is_set = |number: &str| !["", "0"].contains(&number);
    let doubts = [
        ("Counter", is_counter_unsure && kind != "totp"),
        ("TimeInterval", is_period_unsure && period.len() == 1),
        ("Time", is_set(&time?.0) && kind != "hotp"),
        ("TimeDrift", is_set(&drift) && (kind == "ocra" || kind == "totp" && is_drift_unsure)),
    ];
    let doubt = doubts.into_iter().find(|&(_, applies)| applies).map(|(name, _)| Doubt::setting(name));

    let parameters = key.at(&["AlgorithmParameters"]).or(key.at(&["Usage"]));
    let response =
        |name| parameters.and_then(|it| it.at(&["ResponseFormat"])).map_or("", |it| it.attribute(name));
    if !first_of([response("Encoding"), response("Format"), "DECIMAL"]).eq_ignore_ascii_case("DECIMAL") {
        return Err(Error::UnknownParameter("Encoding"));
    }
    if is_yes(response("CheckDigits")) {
        return Err(Error::UnknownParameter("CheckDigits"));
    }
    let suite = parameters.map_or("", |it| it.value("Suite").trim());
    if kind != "ocra" {
        let digits = response("Length");
        return Record {
            kind,
            algorithm: suite,
            digits,
            period: &period,
            counter: &counter,
            drift: &drift,
            doubt,
            ..labels
        }
        .with_key(secret);
    }
    let suite = Some(suite.parse().map_err(crate::account::Error::from)?);
    let mut credential = Credential::new(secret, Recipe { suite, ..Recipe::of(Kind::Ocra) })?;
    credential.set_counter(otp::parse_counter(first_of([counter.as_str(), "0"]))?);
    Ok(Account { doubt, ..Account::new(labels.issuer, labels.name, credential)? })
}
