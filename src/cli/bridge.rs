//! `bridge`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use tokio::signal;

use super::failure::{Failure, Outcome};
use super::output;
use super::session::Session;
use crate::calculator::bridge::{self, BridgeOwner, Destination, Event, Permission, Source};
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
        crate::desktop::outside_flatpak()?;
        let chosen = self.port.clone().map(Source::Port).or(self.fifos.clone().map(Source::Fifos));
        let bridge = bridge::Bridge {
            source: chosen.unwrap_or(Source::AnyCalculator),
            dialect: match self.dialect {
                Dialect::Trek => bridge::Dialect::Trek,
                Dialect::Netbridge => bridge::Dialect::Netbridge,
            },
            ca_file: session.http_options(self.ca_file.as_deref()).ca_file,
        };
        // On the runtime's own thread, which spares each frame a hand-over between two.
        let running = runtime().spawn(async move { bridge.run(&self, interrupted()).await });
        runtime().block_on(running).map_err(Failure::failed)?.map_err(Failure::failed)
    }
}

async fn interrupted() {
    #[cfg(unix)]
    crate::util::signals::leave_to_caller();
    #[cfg(windows)]
    let terminated = async { signal::windows::ctrl_close().ok()?.recv().await };
    #[cfg(unix)]
    let terminated = async { signal::unix::signal(signal::unix::SignalKind::terminate()).ok()?.recv().await };
    tokio::select! {
        Ok(()) = signal::ctrl_c() => {}
        Some(()) = terminated => {}
        else => std::future::pending().await,
    }
}

impl BridgeOwner for Bridge {
    async fn admit(&self, destination: &Destination, _asks_for_tls: bool) -> Permission {
        Permission::by_lists(destination, &self.allow, &self.tls).unwrap_or(Permission::Refused)
    }

    fn report(&self, event: Event) {
        let advice = match &event {
            Event::NotAllowed(destination) => {
                t!("cli-bridge-how-to-allow", destination = destination.to_string())
            }

            _ => String::new(),
        };
        output::note(
            format!("{}  {event} {advice}", crate::util::wall_clock::local().format("%H:%M:%S")).trim_end(),
        );
    }
}
