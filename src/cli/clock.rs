//! `clock check` and `clock offset`.

use clap::{Args, Subcommand};
use serde_json::json;

use super::failure::{Failure, Outcome};
use super::network::Network;
use super::output;
use super::query::find_among;
use super::session::Session;
use crate::account::TimeOffset;
use crate::app::clock::{Drift, Error};
use crate::app::{Settings, SettingsChange};
use crate::util::secret::SecretText;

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
    /// Compare with the code that your phone shows now; for more than 15 minutes, give the one before it first. Nothing is sent
    #[arg(long, group = "source", requires = "account")]
    code: Vec<SecretText>,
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
                let mut settings = session.settings();
                if let Some(offset) = *seconds {
                    settings.set_offset_by_hand(offset);
                    save(session, &settings)?;
                }
                let offset = settings.time_offset;
                let words = t!("clock-offset-now", seconds = offset.seconds());
                print(session, &json!({ "offset": offset }), &words)
            }
        }
    }
}

fn save(session: &Session, new: &Settings) -> Outcome {
    session.app.save_settings(&SettingsChange::authorised(&session.settings(), new, session))?;
    crate::desktop::instance::tell_of_new_settings();
    Ok(())
}

fn print(session: &Session, json: &serde_json::Value, words: &str) -> Outcome {
    if session.json { output::json(json) } else { output::line(words) }
}

impl Check {
    fn run(&self, session: &Session) -> Outcome {
        let synchronised = session.app.desktop.clock_is_synchronised();
        let mut offset = session.settings().time_offset;
        let drift = self.drift(session)?;
        let mut words = match (drift, synchronised) {
            (Some(drift), _) => drift.explanation(offset),
            (None, Some(true)) => t!("cli-clock-synchronised"),
            (None, Some(false)) => t!("clock-unsynchronised"),
            (None, None) => t!("cli-clock-unknown"),
        };
        let settings = session.settings();
        // Finding the time right confirms the offset that is in force.
        let is_confirmed = |drift: Drift| drift.seconds == 0 && settings.clock_doubt().is_some();
        match drift {
            Some(drift) if self.apply && drift.seconds != 0 || is_confirmed(drift) => {
                let corrected = session.app.corrected(&settings, drift, synchronised == Some(false));
                let corrected = corrected.map_err(|error| match error {
                    Error::SecondCodeNeeded => {
                        Failure::failed(format!("{words} {}", t!("cli-clock-try-two-codes")))
                    }
                    other => Failure::failed(other),
                })?;
                save(session, &corrected)?;
                offset = corrected.time_offset;
                words += &format!(" {}", t!("clock-offset-now", seconds = offset.seconds()));
            }
            Some(drift) if drift.needs_second_code => words += &format!(" {}", t!("cli-clock-try-two-codes")),
            Some(drift) if drift.seconds != 0 => words += &format!(" {}", t!("cli-clock-try-apply")),
            _ => {}
        }
        let report = json!({ "synchronised": synchronised, "drift": drift.map(|drift| drift.seconds), "offset": offset });
        print(session, &report, &words)
    }

    fn drift(&self, session: &Session) -> Outcome<Option<Drift>> {
        let drift = match (&self.url, &self.code[..]) {
            (Some(url), _) => session.app.compare_with_server(url, self.network.options(session)),
            (_, codes @ [_, ..]) => {
                let vault = session.open()?;
                let query = self.account.as_deref().unwrap_or_default();
                let account = find_among(&vault, query, false, |it| it.credential.gives_code())?;
                session.app.compare_with_codes(account, codes)
            }
            (None, []) => return Ok(None),
        };
        drift.map(Some).map_err(Failure::failed)
    }
}
