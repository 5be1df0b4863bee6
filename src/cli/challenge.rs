//! The OCRA options of `code`.

use std::path::PathBuf;

use clap::Args;
use data_encoding::HEXLOWER;

use super::failure::{Failure, Outcome, Status};
use super::output;
use super::prompt::read_secret;
use crate::account::{self, Account, Kind};
use crate::otp::ocra::{Challenge, Mutual, Suite};

#[derive(Args)]
#[group(id = "ocra")]
#[command(next_help_heading = "OCRA options")]
pub struct Options {
    /// The challenge to answer, or the data to sign
    #[arg(long, value_name = "Q", allow_hyphen_values = true)]
    challenge: Option<String>,
    /// The session data, for a suite with S
    #[arg(long, value_name = "HEX", requires = "challenge")]
    session: Option<String>,
    /// The session data as text instead
    #[arg(long, value_name = "TEXT", requires = "challenge", conflicts_with = "session")]
    session_text: Option<String>,
    /// Read the PIN from a file: for a suite with P, or an mOTP or Yandex account that has none yet
    #[arg(long, value_name = "FILE")]
    pub pin_file: Option<PathBuf>,
    /// Mutual mode, first step: print a challenge to give to the server
    #[arg(long, conflicts_with_all = ["challenge", "copy"])]
    pub new_challenge: bool,
    /// Mutual mode: the challenge that you gave to the server
    #[arg(long, value_name = "Q", requires_all = ["challenge", "server_response"])]
    own_challenge: Option<String>,
    /// Mutual mode: the server's response, which is checked before ours is printed
    #[arg(long, value_name = "R", requires = "own_challenge")]
    server_response: Option<String>,
    /// Mutual mode: the server's suite [default: the account's, without its PIN]
    #[arg(long, value_name = "SUITE", requires = "own_challenge")]
    server_suite: Option<Suite>,
}

impl Options {
    pub fn challenge(&self, account: &Account) -> Outcome<Option<Challenge>> {
        let usage = |message| Err(Failure::new(Status::Usage, message));
        let Some(question) = self.challenge.clone() else {
            return if account.credential.kind() == Kind::Ocra {
                usage(t!("cli-challenge-needed"))
            } else if self.pin_file.is_some() && !account.credential.takes_pin() {
                let kind = account.credential.kind();
                usage(account::Error::NoSuchParameter { kind, parameter: "pin" }.to_string())
            } else {
                Ok(None)
            };
        };
        let suite = suite_of(account)?;
        let session =
            self.session.clone().or(self.session_text.as_ref().map(|text| HEXLOWER.encode(text.as_bytes())));
        if suite.session_bytes.is_some() && session.is_none() {
            return usage(t!("cli-session-needed"));
        }
        let pin = suite
            .pin
            .map(|_| read_secret(self.pin_file.as_deref(), &t!("cli-prompt-pin"), &t!("cli-pin-needed")));
        let mutual = self.own_challenge.clone().zip(self.server_response.clone()).map(
            |(own_question, server_response)| Mutual {
                own_question,
                server_response,
                server_suite: self.server_suite.clone(),
            },
        );
        Ok(Some(Challenge { question, pin: pin.transpose()?, session, mutual }))
    }
}

fn suite_of(account: &Account) -> Outcome<&Suite> {
    let none = account::Error::NoSuchParameter { kind: account.credential.kind(), parameter: "challenge" };
    account.credential.suite().ok_or_else(|| Failure::new(Status::Usage, none))
}

pub fn print_new(account: &Account, json: bool) -> Outcome {
    let challenge = suite_of(account)?.random_question();
    if json { output::json(&serde_json::json!({ "challenge": challenge })) } else { output::line(&challenge) }
}
