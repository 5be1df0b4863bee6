//! Whatever a user hands over becomes accounts to preview, a Tiqr request, or a reason why not.

mod locked;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use self::locked::{Document, Locked};
use crate::account::{Account, Kind, Recipe};
use crate::calculator;
use crate::formats::two_step::TwoStep;
use crate::formats::{self, Batch, KeyFile, Refusal, key, link_list};
use crate::qr::{self, Picture};
use crate::services::tiqr::{self, Link};
use crate::util::files::{self, MIB};
use crate::util::secret::SecretText;
use crate::util::text;

pub const LARGEST_FILE: u64 = 64 * MIB;
/// Sites hand out at least 80 bits. Shorter pasted text is more likely a word.
const SHORTEST_PASTED_KEY: usize = 10;
const MOST_DOUBTS_LISTED: usize = 20;

#[derive(Debug, Clone)]
pub enum Input {
    Text(SecretText),
    File(PathBuf),
    Picture(Picture),
    /// The texts of QR codes that have been scanned already.
    Codes(Vec<SecretText>),
}

impl Input {
    /// A command-line argument, which may be a link, a path, a `file:` URL or `-` for standard input.
    pub fn from_argument(argument: &Path) -> Self {
        if argument == "-" {
            return Self::File(files::STANDARD_INPUT.into());
        }
        match argument.to_str().filter(|text| is_link(text) && !argument.exists()) {
            Some(text) => file_url(text).map_or_else(|| Self::Text(text.into()), Self::File),
            // It will be named in "cannot read".
            None if !argument.exists() && may_be_secret(&argument.to_string_lossy()) => {
                Self::File("…".into())
            }
            None => Self::File(argument.into()),
        }
    }

    fn name(&self) -> String {
        match self {
            Self::Text(_) => t!("intake-entry-text"),
            Self::File(path) => text::path(path),
            Self::Picture(_) | Self::Codes(_) => t!("intake-entry-picture"),
        }
    }
}

/// Whether an argument should be kept out of messages.
pub fn may_be_secret(argument: &str) -> bool {
    let is_key = key::from_base32(argument).is_ok_and(|key| key.expose().len() >= SHORTEST_PASTED_KEY);
    let is_hex = argument.len() >= 2 * SHORTEST_PASTED_KEY && key::from_hex(argument).is_ok();
    is_hex
        || is_link(argument)
        || argument.to_lowercase().contains("secret=")
        || (is_key && !argument.starts_with('-'))
}

/// Of any scheme.
pub fn is_link(text: &str) -> bool {
    text.contains("://") || link_list::holds_link(text) || formats::has_data_url(text)
}

fn file_url(text: &str) -> Option<PathBuf> {
    url::Url::parse(text).ok().filter(|url| url.scheme() == "file")?.to_file_path().ok()
}

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("intake-no-code"))]
    NoCode,
    #[error("{}", t!("intake-foreign-code", kind = kind.to_string()))]
    ForeignCode { kind: &'static str },
    #[error("{}", t!("intake-foreign-text"))]
    ForeignText,
    #[error("{}", t!("intake-is-recovery-codes"))]
    IsRecoveryCodes,
    #[error("{}", t!("intake-is-tiqr"))]
    IsTiqr,
    #[error("{}", t!("intake-several-tiqr"))]
    SeveralTiqr,
    #[error(transparent)]
    Tiqr(#[from] tiqr::Error),
    #[error(transparent)]
    Keyfile(#[from] calculator::Error),
    #[error(transparent)]
    Format(#[from] formats::Error),
    #[error(transparent)]
    Refusal(#[from] Refusal),
    #[error(transparent)]
    Qr(#[from] qr::Error),
    #[error(transparent)]
    File(#[from] files::Error),
}

/// What some inputs held.
#[derive(Debug, Clone, Default)]
pub struct Found {
    pub batch: Batch,
    tiqr: Vec<Link>,
    locked: Vec<Locked>,
    key_file: Option<KeyFile>,
    /// Files that hold secrets in the clear, which the user may want to delete.
    pub plain_files: Vec<PathBuf>,
    /// Text that holds a site's recovery codes, and no account.
    pub recovery_codes: Option<SecretText>,
}

impl Found {
    /// What there is to say about the input, and about each account that may give wrong codes.
    pub fn warnings(&self) -> Vec<String> {
        let mut doubts = self.batch.accounts.iter().filter(|account| account.doubt.is_some());
        let mut warnings: Vec<_> =
            doubts.by_ref().take(MOST_DOUBTS_LISTED).filter_map(Account::doubt_with_title).collect();
        let unlisted = doubts.count();
        if unlisted > 0 {
            warnings.push(t!("doubt-more", count = unlisted));
        }
        [self.remarks(), warnings].concat()
    }

    /// Adds more parts of the same transfer. What was read before is not taken twice.
    pub fn join(&mut self, mut other: Self) {
        let label = |it: &'_ Account| (it.issuer.clone(), it.name.clone());
        let known: HashSet<_> =
            self.batch.accounts.iter().map(|it| (it.credential.identity(), label(it))).collect();
        other.batch.accounts.retain(|it| !known.contains(&(it.credential.identity(), label(it))));
        if self.batch.has_room_for(&other.batch) {
            self.batch.absorb(other.batch);
            self.plain_files.extend(other.plain_files);
        }
    }

    pub fn remarks(&self) -> Vec<String> {
        let tiqr = (!self.tiqr.is_empty()).then(|| Error::IsTiqr.to_string());
        [
            self.batch.remarks.clone(),
            self.leftovers().collect(),
            self.batch.missing_parts(),
            tiqr.into_iter().collect(),
        ]
        .concat()
    }

    /// The account, if there is just one, from no app's export, and the input gives nothing more to say.
    pub fn lone_account(&self) -> Option<&Account> {
        let Batch { accounts, skipped, app, .. } = &self.batch;
        let is_plain = skipped.is_empty() && app.is_none() && self.remarks().is_empty();
        if accounts.len() == 1 && is_plain { accounts.first() } else { None }
    }

    /// The two-step enrolment, if that is all that was found.
    pub fn two_step(&self) -> Option<Result<TwoStep, formats::Error>> {
        let Batch { accounts, skipped, two_step, .. } = &self.batch;
        let first = two_step.first()?;
        let is_all = accounts.is_empty() && skipped.len() == two_step.len();
        (is_all && two_step.iter().all(|link| link == first)).then(|| TwoStep::read(first.expose()))
    }

    /// Whether the accounts have all that the input held, so that it could be deleted.
    pub fn is_whole(&self) -> bool {
        let Batch { accounts, skipped, leftovers, is_partial, .. } = &self.batch;
        skipped.is_empty()
            && leftovers.is_empty()
            && !is_partial
            && accounts.iter().all(|it| it.doubt.is_none())
    }

    /// The Tiqr request, if there is one. Between several, nothing is guessed.
    pub fn tiqr_link(&self) -> Option<Result<Link, Error>> {
        let (first, others) = self.tiqr.split_first()?;
        Some(if others.iter().all(|other| other == first) {
            Ok(first.clone())
        } else {
            Err(Error::SeveralTiqr)
        })
    }

    /// Why there are no accounts, if there are none.
    pub fn refusal(&self) -> Option<String> {
        const MOST_LISTED: usize = 5;
        let reason = match &self.batch.skipped[..] {
            _ if !self.batch.accounts.is_empty() => return None,
            [] if !self.locked.is_empty() => self.locked[0].reason.to_string(),
            [] if !self.tiqr.is_empty() => Error::IsTiqr.to_string(),
            [] if !self.batch.leftovers.is_empty() => Refusal::NoAccounts.to_string(),
            [] => Refusal::Empty.to_string(),
            [only] => only.reason.clone(),
            several => {
                let lines = several.iter().map(|skipped| format!("{}: {}", skipped.entry, skipped.reason));
                lines.take(MOST_LISTED).collect::<Vec<_>>().join("\n")
            }
        };
        Some([reason].into_iter().chain(self.leftovers().take(MOST_LISTED)).collect::<Vec<_>>().join("\n"))
    }

    fn leftovers(&self) -> impl Iterator<Item = String> {
        self.batch.leftovers.iter().map(|(entry, reason)| format!("{entry}: {reason}"))
    }

    fn read(&mut self, input: &Input) -> Result<(), Error> {
        match input {
            Input::Text(text) if is_one_link_or_key(text.expose()) => self.read_text(text.expose()),
            // An export can be pasted as well as opened, and a key can wrap.
            Input::Text(text) => {
                let document = Document::new(input.name(), None, Vec::from(text.expose()).into());
                match self.read_document(document, None) {
                    Err(Error::Refusal(Refusal::Unknown)) if !link_list::holds_link(text.expose()) => {
                        self.read_text(text.expose())
                    }
                    outcome => outcome,
                }
            }
            Input::Picture(picture) => self.read_picture(picture),
            Input::Codes(texts) => self.read_codes(texts),
            Input::File(path) => {
                let bytes = files::read(path, LARGEST_FILE)?.into();
                self.read_document(Document::new(input.name(), Some(path.clone()), bytes), None)
            }
        }
    }

    fn read_text(&mut self, text: &str) -> Result<(), Error> {
        let text = &*text::without_escapes(text);
        if link_list::holds_link(text) {
            self.batch.absorb(link_list::read(text));
            return Ok(());
        }
        if let Some(link) = Link::read(text) {
            self.tiqr.push(link?);
            return Ok(());
        }
        if is_vendors(text) {
            return Err(formats::Error::OwnApp.into());
        }
        self.refuse_recovery_codes(text)?;
        let account = match key::typed(text, false, Recipe::of(Kind::Totp)) {
            Ok(account)
                if account
                    .credential
                    .secret()
                    .is_some_and(|key| key.expose().len() >= SHORTEST_PASTED_KEY) =>
            {
                account
            }
            Err(
                error @ (formats::Error::LooksLikeHex
                | formats::Error::IsCode
                | formats::Error::RemainsOfLink),
            ) => {
                return Err(error.into());
            }
            _ => return Err(Error::ForeignText),
        };
        self.batch.record(String::new, Ok(account));
        Ok(())
    }

    /// A key that wraps has fewer lines than this takes.
    fn refuse_recovery_codes(&mut self, text: &str) -> Result<(), Error> {
        let found = formats::recovery_codes::find(text).unwrap_or_default();
        let codes: Vec<_> = found.iter().filter(|it| it.is_sure).collect();
        if codes.len() < 4
            || codes[0].line == codes[codes.len() - 1].line
            || key::is_plausible(codes[0].code.code.expose())
        {
            return Ok(());
        }
        self.recovery_codes = Some(text.into());
        Err(Error::IsRecoveryCodes)
    }

    fn read_picture(&mut self, picture: &Picture) -> Result<(), Error> {
        let scanned = qr::scan_whole(picture);
        if scanned.has_unread_code && !scanned.texts.is_empty() {
            self.batch.remarks.push(t!("intake-unread-code"));
            self.batch.is_partial = true;
        }
        self.read_codes(&scanned.texts)
    }

    fn read_codes(&mut self, texts: &[SecretText]) -> Result<(), Error> {
        let first = texts.first().ok_or(Error::NoCode)?;
        // A page may also show a code for an app store, which is no reason to complain.
        let ours: Vec<_> = texts.iter().map(SecretText::expose).filter(|text| is_ours(text)).collect();
        if ours.is_empty() {
            return Err(Error::ForeignCode { kind: foreign_kind(first.expose()) });
        }
        for (number, text) in (1_usize..).zip(ours) {
            let known = self.batch.skipped.len();
            self.read_text(text)?;
            for skipped in &mut self.batch.skipped[known..] {
                skipped.entry = t!("intake-entry-code", number = number);
            }
        }
        Ok(())
    }
}

/// Reads every input. One that cannot be used is listed as skipped, and the others still count.
pub fn read(inputs: &[Input]) -> Found {
    let mut all = Found::default();
    for input in inputs {
        let mut found = Found::default();
        let mut outcome = found.read(input);
        if !all.batch.has_room_for(&found.batch) {
            found = Found::default();
            outcome = Err(Refusal::TooManyRecords.into());
        }
        if inputs.len() > 1 {
            for skipped in &mut found.batch.skipped {
                skipped.entry = format!("{}, {}", input.name(), skipped.entry);
            }
        }
        if let Err(reason) = outcome {
            found.batch.skip(input.name(), &reason);
        }
        all.batch.absorb(found.batch);
        all.recovery_codes = all.recovery_codes.or(found.recovery_codes);
        all.tiqr.extend(found.tiqr);
        all.locked.extend(found.locked);
        all.plain_files.extend(found.plain_files);
    }
    all
}

/// One file that has been read already, with no more than one try of a password.
pub fn read_backup(name: &str, bytes: Vec<u8>, password: Option<&SecretText>) -> Found {
    let mut found = Found::default();
    if let Err(reason) = found.read_document(Document::new(name.into(), None, bytes.into()), password) {
        found.batch.skip(name.into(), &reason);
    }
    found
}

/// Whether text is a link that we can act on.
pub fn is_ours(text: &str) -> bool {
    link_list::holds_link(text) || Link::read(text).is_some()
}

fn is_one_link_or_key(text: &str) -> bool {
    let line = text::trim(text);
    let is_marked_up = line.contains("\":") || line.contains("</") || line.contains("/>");
    let is_link = line.contains("://") && !formats::has_data_url(line) || link_list::starts_with_link(line);
    text::lines(line).nth(1).is_none() && !is_marked_up && (is_link || key::from_pasted(line).is_ok())
}

/// Whether a link activates a service's own app, which then fetches its key.
fn is_vendors(text: &str) -> bool {
    let Ok(url) = url::Url::parse(text::trim(text)) else { return false };
    let host = url.host_str().unwrap_or_default();
    let path = url.path().to_ascii_lowercase();
    ["phonefactor", "ms-msa", "duo", "oktaverify", "authy"].contains(&url.scheme())
        || host.starts_with("login.microsoftonline.") && path.starts_with("/authenticatorapp/")
        || host.ends_with(".duosecurity.com") && path.starts_with("/activate")
}

/// A selector for the message about a QR code that is not ours, which never quotes the code.
fn foreign_kind(text: &str) -> &'static str {
    match text.split_once(':').map(|(scheme, _)| scheme.to_ascii_lowercase()).as_deref() {
        _ if is_vendors(text) => "vendor",
        Some("http" | "https") => "web",
        Some("wifi") => "wifi",
        Some("fido") => "passkey",
        _ => "other",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{qr_picture, seeded};

    const SIGNATURES: &[&[u8]] = &[
        b"",
        b"TIAUTH\x30",
        b"**TI83F*",
        b"\x89PNG\r\n\x1a\n",
        b"\xff\xd8\xff",
        b"GIF89a",
        b"BM",
        b"\xff\xfe",
        b"PK\x03\x04",
        b"\xac\xed\x00\x05xp",
        b"\x03\xd9\xa2\x9a\x67\xfb\x4b\xb5\x01\x00\x03\x00",
        b"AuthenticatorPro",
        b"COUNTERSIGN\0",
    ];

    fn read_file(bytes: &[u8]) -> Found {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        read(&[Input::File(file.path().into())])
    }

    #[test]
    fn prose_in_a_file_is_not_taken_for_a_key() {
        let found = read_file(b"remember to buy milk and eggs\n");
        assert_eq!(found.refusal(), Some(Refusal::Unknown.to_string()));
    }

    #[test]
    fn a_structured_export_is_refused_rather_than_half_read() {
        let found =
            read_file(br#"{"things": [{"totp": "otpauth://totp/a?secret=JBSWY3DP"}, {"totp": "JBSWY3DP"}]}"#);
        assert_eq!(found.refusal(), Some(Refusal::Unknown.to_string()));
    }

    #[test]
    fn a_foreign_code_is_named_but_not_quoted() {
        let refusal = read(&[Input::Picture(qr_picture("WIFI:S:home;P:hunter2;;"))]).refusal().unwrap();
        assert!(refusal.contains("Wi-Fi") && !refusal.contains("hunter2"), "{refusal}");
    }

    #[test]
    fn one_bad_input_does_not_stop_the_others() {
        let found = read(&[Input::File("/no/such/file".into()), Input::Text("steam://JBSWY3DP".into())]);
        assert_eq!((found.batch.accounts.len(), found.batch.skipped[0].entry.as_str()), (1, "/no/such/file"));
    }

    proptest::proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn arbitrary_bytes_after_any_signature_are_refused(
            start in proptest::sample::select(SIGNATURES),
            rest in proptest::collection::vec(0..=255_u8, 0..200),
        ) {
            assert!(read_file(&[start, &rest].concat()).refusal().is_some());
        }
    }
}
