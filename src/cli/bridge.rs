//! `bridge`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::failure::{Failure, Outcome};
use super::output;
use super::session::Session;
use crate::calculator::bridge::{self, Destination, Source};
use crate::desktop::runtime;

#[derive(Args)]
pub struct Bridge {
    /// A serial port or pseudo-terminal [default: any calculator that is plugged in]
    #[arg(long, value_name = "PATH")]
    port: Option<PathBuf>,
    /// The folder that holds the emulator's cemu-fromcalc and cemu-tocalc
    #[arg(long, value_name = "FOLDER", conflicts_with = "port")]
    fifos: Option<PathBuf>,
    /// How the calculator's program frames its bytes; trek includes trek-2020
    #[arg(long, default_value = "trek")]
    dialect: Dialect,
    /// Let the calculator connect here; repeat for more
    #[arg(long, value_name = "HOST:PORT")]
    allow: Vec<Destination>,
    /// Like --allow, and always with TLS
    #[arg(long, value_name = "HOST:PORT")]
    tls: Vec<Destination>,
    /// Trust the certificates in this PEM file as well as the system's
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Dialect {
    #[value(alias = "trek-2020")]
    Trek,
    Netbridge,
}

impl Bridge {
    pub fn run(self, session: &Session) -> Outcome {
        let bridge = bridge::Bridge {
            source: self
                .port
                .map(Source::Port)
                .or(self.fifos.map(Source::Fifos))
                .unwrap_or(Source::AnyCalculator),
            dialect: match self.dialect {
                Dialect::Trek => bridge::Dialect::Trek,
                Dialect::Netbridge => bridge::Dialect::Netbridge,
            },
            allowed: self.allow,
            encrypted: self.tls,
            ca_file: self.ca_file.or(session.settings().ca_file),
        };
        let report = |event| output::note(&format!("{}  {event}", chrono::Local::now().format("%H:%M:%S")));
        runtime().block_on(async {
            tokio::select! {
                outcome = bridge.run(&report) => outcome.map_err(Failure::failed),
                Ok(()) = tokio::signal::ctrl_c() => Ok(()),
            }
        })
    }
}
