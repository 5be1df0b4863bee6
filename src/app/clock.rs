//! The time that codes are made for, and finding out whether it is right.

mod correction;

use std::sync::PoisonError;

use reqwest::Method;

pub use self::correction::Correction;
use super::{App, Settings};
use crate::account::{self, Account, TimeOffset};
use crate::desktop::runtime;
use crate::services::http::{self, Client, Options, Request};
use crate::util::secret::SecretText;

/// Less than this can be the time that a reply took, and no site minds it.
const HARMLESS_SECONDS: u64 = 5;
/// We speak up unasked only where sites begin to refuse.
const ALARMING_SECONDS: u64 = 25;
/// A mistyped code fits some time of the day about once in 160 tries. Beyond this it takes two codes.
const MOST_SECONDS_BY_ONE_CODE: u64 = 15 * 60;
/// In seconds. A clock that is set to within this of the time that a check found counts as right.
const LEAST_MARGIN: u64 = 60;
/// The longest that it takes to type a code, in seconds.
const TYPING_TIME: u64 = 30;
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
    #[error("{}", t!("clock-not-in-a-row"))]
    NotInARow,
    #[error("{}", t!("clock-second-code-needed"))]
    SecondCodeNeeded,
    #[error(transparent)]
    Offset(#[from] account::Error),
    #[error(transparent)]
    Http(#[from] http::Error),
}

/// How far off the time is that codes are made for now.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Drift {
    /// To be added to that time.
    pub seconds: i64,
    /// A code tells the time only to within its period.
    pub margin: u64,
    /// One code alone says so, and it is far off.
    pub needs_second_code: bool,
}

impl Drift {
    fn between(right: u64, ours: u64) -> Self {
        Self::unless_harmless(right.wrapping_sub(ours) as i64)
    }

    fn unless_harmless(seconds: i64) -> Self {
        Self {
            seconds: if seconds.unsigned_abs() > HARMLESS_SECONDS { seconds } else { 0 },
            margin: LEAST_MARGIN,
            needs_second_code: false,
        }
    }

    fn span(self) -> String {
        let all = self.seconds.unsigned_abs();
        let hours = all / 3600;
        let minutes = all / 60 % 60;
        let seconds = all % 60;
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
        let finding = match of_clock.seconds {
            _ if self.seconds == 0 => return t!("clock-right"),
            0 => return t!("clock-offset-outdated", seconds = offset.seconds()),
            1.. => t!("clock-behind", span = of_clock.span()),
            _ => t!("clock-ahead", span = of_clock.span()),
        };
        if self.needs_second_code {
            return t!("clock-fits-far-off", span = self.span());
        }
        format!("{finding} {}", t!("clock-advice"))
    }

    fn after(self, offset: TimeOffset) -> Self {
        Self::unless_harmless(self.seconds.saturating_add(offset.seconds()))
    }
}

impl App {
    /// Puts into force those settings that everything depends on.
    pub fn apply_settings(&self, settings: &Settings) {
        *self.offset.lock().unwrap_or_else(PoisonError::into_inner) =
            (settings.time_offset, settings.correction.clone());
    }

    /// The offset for every code, as it stands after any change to the clock.
    pub fn time_offset(&self) -> TimeOffset {
        match &*self.offset.lock().unwrap_or_else(PoisonError::into_inner) {
            (_, Some(correction)) => {
                correction.followed(self.desktop.boot()).map(|it| it.offset).unwrap_or_default()
            }
            (by_hand, None) => *by_hand,
        }
    }

    /// The wall clock with the user's offset.
    pub fn code_time(&self) -> u64 {
        self.now().saturating_add_signed(self.time_offset().seconds())
    }

    /// The settings that make up for `drift`, until the clock is put right.
    pub fn corrected(
        &self,
        settings: &Settings,
        drift: Drift,
        is_unsynchronised: bool,
    ) -> Result<Settings, Error> {
        if drift.needs_second_code {
            return Err(Error::SecondCodeNeeded);
        }
        let time_offset: TimeOffset = drift.after(self.time_offset()).seconds.try_into()?;
        let correction = Correction::new(time_offset, drift.margin, self.desktop.boot(), is_unsynchronised);
        Ok(Settings {
            time_offset,
            correction: (!time_offset.is_zero()).then_some(correction),
            ..settings.clone()
        })
    }

    pub fn http_options(&self, settings: &Settings) -> Options {
        Options {
            ca_file: settings.ca_file.clone(),
            server_time: self.server_time.clone(),
            language: crate::i18n::spoken(settings.language.as_deref()),
            ..Options::default()
        }
    }

    /// What a server that we talked to anyway has shown, if one has replied since the last call: a warning, or none.
    pub fn take_clock_warning(&self) -> Option<Option<String>> {
        let (host, time) = self.server_time.take()?;
        let drift = Drift::between(time, self.code_time());
        let is_alarming = drift.seconds.unsigned_abs() > ALARMING_SECONDS;
        Some(is_alarming.then(|| t!("clock-differs", span = drift.span(), host = host)))
    }

    pub fn compare_with_server(&self, address: &str, options: Options) -> Result<Drift, Error> {
        let url = super::services::server_url(address, false).map_err(|_| Error::BadUrl)?;
        let options = Options { server_time: Default::default(), ..options };
        let client = Client { named: &url, options: &options, headers: &[("Cache-Control", "no-cache")] };
        runtime().block_on(client.exact(Request::new(Method::HEAD, url.clone())))?;
        let (_, time) = options.server_time.take().ok_or_else(|| Error::NoDate(http::host(&url)))?;
        Ok(Drift::between(time, self.code_time()))
    }

    /// By the nearest time at which `account` gives the last of `codes`, which came one after another.
    pub fn compare_with_codes(&self, account: &Account, codes: &[SecretText]) -> Result<Drift, Error> {
        let period = account.credential.parameters().period.ok_or(Error::NoFit)?.seconds() as i64;
        let now = self.code_time();
        let search = |codes: &[SecretText]| {
            let codes: Vec<_> =
                codes.iter().map(|code| code.expose().replace(char::is_whitespace, "")).collect();
            let fits = |&drift: &i64| {
                (0..).zip(codes.iter().rev()).all(|(back, code)| {
                    let ours =
                        now.checked_add_signed(drift - back * period).and_then(|time| account.code_at(time));
                    ours.is_some_and(|ours| ours.expose().eq_ignore_ascii_case(code))
                })
            };
            (0..=SEARCHED_SECONDS / period.max(30))
                .flat_map(|steps| [-steps * period, steps * period])
                .find(fits)
        };
        let seconds = match search(codes) {
            // The code may have changed while it was being typed.
            Some(seconds) if seconds == -period && account.clock(now) % (period as u64) < TYPING_TIME => 0,
            Some(seconds) => seconds,
            None if codes.chunks(1).any(|code| search(code).is_some()) => return Err(Error::NotInARow),
            None => return Err(Error::NoFit),
        };
        let drift = Drift { seconds, margin: LEAST_MARGIN.max(period as u64), needs_second_code: false };
        let is_far_off =
            seconds.unsigned_abs() > MOST_SECONDS_BY_ONE_CODE && drift.after(self.time_offset()).seconds != 0;
        Ok(Drift { needs_second_code: is_far_off && codes.len() < 2, ..drift })
    }
}
