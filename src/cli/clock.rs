//! `clock check` and `clock offset`.

use clap::{Args, Subcommand};
use serde_json::json;

use super::failure::{Failure, Outcome};
use super::network::Network;
use super::output;
use super::query::find_among;
use super::session::Session;
use crate::account::TimeOffset;
use crate::app::Settings;
use crate::app::SettingsChange;
use crate::app::clock::Drift;
use crate::secret::SecretText;

#[derive(Subcommand)]
pub enum Command {
    /// Find out whether this computer's clock is right; with no option, ask only the system
    Check(Check),
    /// Show or set the seconds that are added to the clock for every code
    Offset {
        #[arg(allow_negative_numbers = true)]
        seconds: Option<TimeOffset>,
    },
}

#[derive(Args)]
pub struct Check {
    /// Compare with the clock of this HTTPS server
    #[arg(long, group = "source")]
    url: Option<String>,
    /// Compare with a code that your phone shows now; nothing is sent
    #[arg(long, group = "source", requires = "account")]
    code: Option<SecretText>,
    /// The account that the code is for
    #[arg(long, value_name = "QUERY", requires = "code")]
    account: Option<String>,
    /// Set the offset that makes up for the difference
    #[arg(long, requires = "source")]
    apply: bool,
    #[command(flatten)]
    network: Network,
}

impl Command {
    pub fn run(&self, session: &Session) -> Outcome {
        match self {
            Self::Check(check) => check.run(session),
            Self::Offset { seconds } => {
                let offset = seconds
                    .map_or_else(|| Ok(session.settings().time_offset), |offset| set(session, offset))?;
                print(
                    session,
                    &json!({ "offset": offset }),
                    &t!("clock-offset-now", seconds = offset.seconds()),
                )
            }
        }
    }
}

fn set(session: &Session, time_offset: TimeOffset) -> Outcome<TimeOffset> {
    let old = session.app.load_settings().0;
    let new = Settings { time_offset, ..old.clone() };
    session.app.save_settings(&SettingsChange::authorised(&old, &new, session))?;
    crate::desktop::instance::tell_of_new_settings();
    Ok(time_offset)
}

fn print(session: &Session, json: &serde_json::Value, words: &str) -> Outcome {
    if session.json { output::json(json) } else { output::line(words) }
}

impl Check {
    fn run(&self, session: &Session) -> Outcome {
        let (synchronised, mut offset) =
            (session.app.desktop.clock_is_synchronised(), session.settings().time_offset);
        let drift = self.drift(session)?;
        let mut words = match (drift, synchronised) {
            (Some(drift), _) => drift.explanation(offset),
            (None, Some(true)) => t!("cli-clock-synchronised"),
            (None, Some(false)) => t!("clock-unsynchronised"),
            (None, None) => t!("cli-clock-unknown"),
        };
        match drift.filter(|drift| drift.0 != 0) {
            Some(drift) if self.apply => {
                offset = set(session, drift.correct(offset)?)?;
                words += &format!(" {}", t!("clock-offset-now", seconds = offset.seconds()));
            }
            Some(_) => words += &format!(" {}", t!("cli-clock-try-apply")),
            None => {}
        }
        let report =
            json!({ "synchronised": synchronised, "drift": drift.map(|drift| drift.0), "offset": offset });
        print(session, &report, &words)
    }

    fn drift(&self, session: &Session) -> Outcome<Option<Drift>> {
        let drift = match (&self.url, &self.code) {
            (Some(url), _) => session.app.compare_with_server(url, self.network.options(session)),
            (_, Some(code)) => {
                let vault = session.open()?;
                let query = self.account.as_deref().unwrap_or_default();
                session.app.compare_with_code(
                    find_among(&vault, query, false, |it| it.credential.gives_code())?,
                    code,
                )
            }
            (None, None) => return Ok(None),
        };
        drift.map(Some).map_err(Failure::failed)
    }
}
