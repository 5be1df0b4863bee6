//! The options of every command that talks to a server.

use std::path::PathBuf;
use std::time::Duration;

use clap::Args;

use super::session::Session;
use crate::services::http;

#[derive(Args)]
pub struct Network {
    /// Trust the certificates in this PEM file as well as the system's
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
    /// How long to wait for each reply [default: 15]
    #[arg(long, value_name = "SECONDS", value_parser = clap::value_parser!(u64).range(1..=3600))]
    timeout: Option<u64>,
}

impl Network {
    pub fn options(&self, session: &Session) -> http::Options {
        let usual = session.http_options(self.ca_file.as_deref());
        http::Options { time_limit: self.timeout.map_or(usual.time_limit, Duration::from_secs), ..usual }
    }
}
