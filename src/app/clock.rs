//! The time that codes are made for, and finding out whether it is right.

use std::sync::atomic::Ordering;

use reqwest::Method;

use super::{App, Settings};
use crate::account::{self, Account, TimeOffset};
use crate::desktop::runtime;
use crate::secret::SecretText;
use crate::services::http::{self, Client, Options, Request};

/// Less than this can be the time that a reply took, and no site minds it.
const HARMLESS_SECONDS: u64 = 5;
/// We speak up unasked only where sites begin to refuse.
const ALARMING_SECONDS: u64 = 25;
/// The farthest that two time zones are apart.
const SEARCHED_SECONDS: i64 = 26 * 3600;

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("clock-bad-url"))]
    BadUrl,
    #[error("{}", t!("clock-no-date", host = _0))]
    NoDate(String),
    #[error("{}", t!("clock-no-fit"))]
    NoFit,
    #[error(transparent)]
    Http(#[from] http::Error),
}

/// How many seconds have to be added to the time that codes are made for now.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Drift(pub i64);

impl Drift {
    fn between(right: u64, ours: u64) -> Self {
        Self::unless_harmless(right.wrapping_sub(ours) as i64)
    }

    fn unless_harmless(seconds: i64) -> Self {
        Self(if seconds.unsigned_abs() > HARMLESS_SECONDS { seconds } else { 0 })
    }

    fn span(self) -> String {
        let all = self.0.unsigned_abs();
        let (hours, minutes, seconds) = (all / 3600, all / 60 % 60, all % 60);
        let parts = [
            (hours > 0).then(|| t!("hours", count = hours)),
            (minutes > 0).then(|| t!("minutes", count = minutes)),
            (seconds > 0 && hours == 0).then(|| t!("seconds", count = seconds)),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    /// What it says about the clock itself and what to do, where `offset` is in force.
    pub fn explanation(self, offset: TimeOffset) -> String {
        let of_clock = self.after(offset);
        let finding = match of_clock.0 {
            _ if self.0 == 0 => return t!("clock-right"),
            0 => return t!("clock-offset-outdated", seconds = offset.seconds()),
            1.. => t!("clock-behind", span = of_clock.span()),
            _ => t!("clock-ahead", span = of_clock.span()),
        };
        format!("{finding} {}", t!("clock-advice"))
    }

    pub fn correct(self, offset: TimeOffset) -> Result<TimeOffset, account::Error> {
        self.after(offset).0.try_into()
    }

    fn after(self, offset: TimeOffset) -> Self {
        Self::unless_harmless(self.0.saturating_add(offset.seconds()))
    }
}

impl App {
    /// Puts into force those settings that everything depends on.
    pub fn obey(&self, settings: &Settings) {
        self.time_offset.store(settings.time_offset.seconds(), Ordering::Relaxed);
    }

    /// The wall clock with the user's offset.
    pub fn code_time(&self) -> u64 {
        self.now().saturating_add_signed(self.time_offset.load(Ordering::Relaxed))
    }

    pub fn http_options(&self, settings: &Settings) -> Options {
        Options { ca_file: settings.ca_file.clone(), witness: self.witness.clone(), ..Options::default() }
    }

    /// What a server that we talked to anyway has shown, if one has replied since the last call: a warning, or none.
    pub fn news_of_clock(&self) -> Option<Option<String>> {
        let (host, time) = self.witness.take()?;
        let drift = Drift::between(time, self.code_time());
        Some(
            (drift.0.unsigned_abs() > ALARMING_SECONDS)
                .then(|| t!("clock-differs", span = drift.span(), host = host)),
        )
    }

    pub fn compare_with_server(&self, address: &str, options: Options) -> Result<Drift, Error> {
        let url = super::services::server_url(address, false).map_err(|_| Error::BadUrl)?;
        let options = Options { witness: Default::default(), ..options };
        let client = Client { named: &url, options: &options, headers: &[("Cache-Control", "no-cache")] };
        runtime().block_on(client.exact(Request::new(Method::HEAD, url.clone())))?;
        let (_, time) = options.witness.take().ok_or_else(|| Error::NoDate(http::host(&url)))?;
        Ok(Drift::between(time, self.code_time()))
    }

    /// By the nearest time at which `account` gives `code`.
    pub fn compare_with_code(&self, account: &Account, code: &SecretText) -> Result<Drift, Error> {
        let (now, code) = (self.code_time(), code.expose().replace(char::is_whitespace, ""));
        let period = account.credential.parameters().period.ok_or(Error::NoFit)?.seconds() as i64;
        let fits = |&drift: &i64| {
            let ours = now.checked_add_signed(drift).and_then(|time| account.code_at(time));
            ours.is_some_and(|ours| ours.expose().eq_ignore_ascii_case(&code))
        };
        let mut drifts =
            (0..=SEARCHED_SECONDS / period.max(30)).flat_map(|steps| [-steps * period, steps * period]);
        // The code may have changed while it was being typed.
        drifts.find(fits).map(|drift| Drift(if drift == -period { 0 } else { drift })).ok_or(Error::NoFit)
    }
}
