//! The fields in which KeePass, its ports and its plug-ins keep a key. An entry may have several.

use super::entry::{ByUuid, Entry};
use crate::formats::apps::login::{self, Login};
use crate::formats::headings;
use crate::formats::links::query::{self, Query};
use crate::formats::links::{key, link_list};
use crate::formats::record::{Error, Record};

/// KeePass 2's own fields end in how the key is spelled.
const SPELLINGS: [(&str, &str); 4] =
    [("", "utf8"), ("-Hex", "hex"), ("-Base32", "base32"), ("-Base64", "base64")];

/// A quick look, since most entries have no key.
pub fn may_be_in(entry: Entry<'_>) -> bool {
    entry.fields().any(|(name, value)| {
        name.to_ascii_lowercase().contains("otp")
            || link_list::holds_link(value)
            || key::is_plausible(value)
            || login::has_labelled_key(value)
    })
}

/// In the order in which KeePassXC prefers them.
pub fn gather(entry: Entry<'_>, record: &Record<'_>, others: &ByUuid<'_>, login: &mut Login<'_>) {
    tray_totp(entry, record, login);
    match entry.field("otp") {
        reference if reference.starts_with('{') => login.left_out(Error::KeyElsewhere),
        link if link.contains("://") => _ = login.key(entry.link(link, others).expose()),
        list if Query::new(list).has("key") => kee_otp(list, record, login),
        key if entry.field("TOTP Settings").is_empty() || !entry.field("TOTP Seed").is_empty() => {
            _ = login.key(key)
        }
        key => {
            _ = login.key_with(&headings::with_settings(entry.field("TOTP Settings"), record.clone()), key)
        }
    }
    let [algorithm, digits, period] =
        ["TimeOtp-Algorithm", "TimeOtp-Length", "TimeOtp-Period"].map(|it| entry.field(it));
    let timed = Record { algorithm, digits, period, ..record.clone() };
    let counted = Record { kind: "hotp", counter: entry.field("HmacOtp-Counter"), ..record.clone() };
    for (prefix, parameters) in [("TimeOtp", timed), ("HmacOtp", counted)] {
        for (suffix, encoding) in SPELLINGS {
            match entry.field(&format!("{prefix}-Secret{suffix}")) {
                "" => {}
                reference if reference.starts_with("{REF:") => login.left_out(Error::KeyElsewhere),
                key => _ = login.key_with(&Record { encoding, ..parameters.clone() }, key),
            }
        }
    }
    early_keepassotp(entry, record, login);
    let is_read = |name: &str| {
        let spelling = ["TimeOtp-Secret", "HmacOtp-Secret"].iter().find_map(|start| name.strip_prefix(start));
        SPELLINGS.iter().any(|(suffix, _)| Some(*suffix) == spelling)
            || ["otp", "TOTP Seed", "KeePassOTP.Seed", "Notes"].contains(&name)
    };
    for (name, value) in entry.fields().filter(|(name, _)| !is_read(name)) {
        if value.starts_with("key=") && headings::names_key(name) {
            kee_otp(value, record, login);
        } else if link_list::starts_with_link(value) && value.contains('{') {
            login.text(entry.link(value, others).expose());
        } else {
            login.field(name, value);
        }
    }
}

fn tray_totp(entry: Entry<'_>, record: &Record<'_>, login: &mut Login<'_>) {
    match entry.field("TOTP Seed") {
        reference if reference.starts_with('{') => login.left_out(Error::KeyElsewhere),
        seed => {
            _ = login.key_with(&headings::with_settings(entry.field("TOTP Settings"), record.clone()), seed)
        }
    }
}

/// The KeeOtp plug-in's list of parameters.
fn kee_otp(otp: &str, record: &Record<'_>, login: &mut Login<'_>) {
    let Record { kind, algorithm, digits, period, counter, encoding, .. } =
        headings::parameters_in(query::pairs(otp));
    let stated = Record { kind, algorithm, digits, period, counter, encoding, ..record.clone() };
    login.key_with(&stated, Query::new(otp).get("key"));
}

fn early_keepassotp(entry: Entry<'_>, record: &Record<'_>, login: &mut Login<'_>) {
    let mut settings = entry.field("KeePassOTP.Settings").split(';');
    let [pace, digits, kind, encoding, algorithm] = [(); 5].map(|()| settings.next().unwrap_or_default());
    let parameters =
        Record { kind, algorithm, digits, period: pace, counter: pace, encoding, ..record.clone() };
    login.key_with(&parameters, entry.field("KeePassOTP.Seed"));
}
