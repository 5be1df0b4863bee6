//! Carries a calculator's serial traffic to the network and back.

mod destination;
mod frames;
mod port;
mod relay;
mod server;

use std::path::PathBuf;
use std::time::Duration;

pub use self::destination::Destination;
pub use self::frames::Dialect;
pub use self::port::Source;
use self::relay::Relay;
use crate::files::Cause;
use crate::services::http;
use crate::text;

const SEARCH_INTERVAL: Duration = Duration::from_millis(500);

pub struct Bridge {
    pub source: Source,
    pub dialect: Dialect,
    /// The calculator picks the destination, so only these are connected to.
    pub allowed: Vec<Destination>,
    /// Allowed too, and encrypted whether or not the calculator asks.
    pub encrypted: Vec<Destination>,
    pub ca_file: Option<PathBuf>,
}

/// What the user is told. No variant holds a payload, since payloads carry credentials.
#[derive(Debug, Clone, thiserror::Error)]
pub enum Event {
    #[error("{}", t!("bridge-waiting"))]
    Waiting,
    #[error("{}", t!("bridge-port-denied", path = text::path(path)))]
    PortDenied { path: PathBuf },
    #[error("{}", t!("bridge-port-unusable", path = text::path(path), cause = cause.to_string()))]
    PortUnusable { path: PathBuf, cause: Cause },
    #[error("{}", t!("bridge-port-open", path = text::path(path)))]
    PortOpen { path: PathBuf },
    #[error("{}", t!("bridge-port-gone"))]
    PortGone,
    #[error("{}", t!("bridge-bad-destination"))]
    BadDestination,
    #[error("{}", t!("bridge-not-allowed", destination = _0.to_string()))]
    NotAllowed(Destination),
    #[error("{}", t!("http-unreachable", host = _0.to_string()))]
    Unreachable(Destination),
    #[error("{}", t!("bridge-tls-failed", destination = _0.to_string()))]
    TlsFailed(Destination),
    #[error("{}", t!("bridge-connected-plain", destination = _0.to_string()))]
    ConnectedPlain(Destination),
    #[error("{}", t!("bridge-connected-tls", destination = _0.to_string()))]
    ConnectedTls(Destination),
    #[error("{}", t!("bridge-closed"))]
    Closed,
    #[error("{}", t!("bridge-oversized-from-calculator"))]
    OversizedFromCalculator,
    #[error("{}", t!("bridge-oversized-from-server"))]
    OversizedFromServer,
    #[error("{}", t!("bridge-cut-frame"))]
    CutFrame,
}

impl Bridge {
    /// Serves one port after another, for ever. It fails only on a problem that waiting cannot cure.
    pub async fn run(&self, report: &dyn Fn(Event)) -> Result<(), http::Error> {
        let tls = server::Tls::new(self.ca_file.as_deref())?;
        let mut last_obstacle = String::new();
        loop {
            match self.source.open() {
                Ok(port) => {
                    report(Event::PortOpen { path: port.path.clone() });
                    Relay::new(self, &tls, report).run(port).await;
                    report(Event::PortGone);
                    last_obstacle.clear();
                }
                Err(obstacle) if obstacle.to_string() == last_obstacle => {}
                Err(obstacle) => {
                    last_obstacle = obstacle.to_string();
                    report(obstacle);
                }
            }
            tokio::time::sleep(SEARCH_INTERVAL).await;
        }
    }
}
