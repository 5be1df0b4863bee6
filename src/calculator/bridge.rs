//! Carries a calculator's serial traffic to the network and back.

mod connection;
mod destination;
mod event;
pub mod frames;
mod port;
mod relay;
mod server;

use std::path::PathBuf;
use std::time::Duration;

use tokio::time::timeout;

use self::connection::Closing;
pub use self::destination::Destination;
pub use self::event::{Direction, Event, Frame};
pub use self::frames::Dialect;
use self::port::Finder;
pub use self::port::{Source, serial_ports};
use self::relay::Relay;
use crate::services::http;

const SEARCH_INTERVAL: Duration = Duration::from_millis(500);
/// How long a stop waits for the calculator, and then for the server, to take their last bytes.
const PARTING_TIME: Duration = Duration::from_secs(2);

pub struct Bridge {
    pub source: Source,
    pub dialect: Dialect,
    pub ca_file: Option<PathBuf>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Permission {
    Refused,
    /// With TLS only if the calculator asks for it.
    Allowed,
    Encrypted,
}

impl Permission {
    /// `None` if the destination is in neither list.
    pub fn by_lists(
        destination: &Destination,
        allowed: &[Destination],
        encrypted: &[Destination],
    ) -> Option<Self> {
        let encrypted = encrypted.contains(destination).then_some(Self::Encrypted);
        encrypted.or(allowed.contains(destination).then_some(Self::Allowed))
    }
}

/// Whoever runs the bridge: the command line, or the window.
pub trait BridgeOwner: Sync {
    /// The calculator picks the destination, so nothing is contacted without this.
    fn admit(&self, destination: &Destination, asks_for_tls: bool)
    -> impl Future<Output = Permission> + Send;

    fn report(&self, event: Event);

    fn observe(&self, _frame: Frame<'_>) {}

    /// Completes when the present connection is no longer allowed.
    fn revoked(&self, _destination: &Destination, _encrypted: bool) -> impl Future<Output = ()> + Send {
        std::future::pending()
    }
}

impl Bridge {
    /// Serves one port after another until `stop`. It fails only on a problem that waiting cannot cure.
    pub async fn run(&self, owner: &impl BridgeOwner, stop: impl Future) -> Result<(), http::Error> {
        let trust = http::Trust::read(self.ca_file.as_deref())?;
        let mut finder = Finder::new(&self.source);
        let mut last_problem = String::new();
        let mut stop = std::pin::pin!(stop);
        let mut closing = Closing::default();
        loop {
            match finder.open() {
                Ok(mut port) => {
                    owner.report(Event::PortOpen { path: port.path.clone(), product: port.product.clone() });
                    if port.was_early {
                        owner.report(Event::TooEarly);
                    }
                    if matches!(self.source, Source::Fifos(_)) {
                        owner.report(Event::AwaitsEmulator);
                    }
                    let mut relay = Relay::new(self.dialect, &trust, owner, &mut closing);
                    tokio::select! {
                        () = relay.run(&mut port) => owner.report(Event::PortGone),
                        _ = &mut stop => break drop(timeout(PARTING_TIME, relay.part(&mut port)).await),
                    }
                    last_problem.clear();
                }
                Err(problem) if problem.to_string() == last_problem => {}
                Err(problem) => {
                    last_problem = problem.to_string();
                    owner.report(problem);
                }
            }
            if timeout(SEARCH_INTERVAL, &mut stop).await.is_ok() {
                break;
            }
        }
        let _ = timeout(PARTING_TIME, closing.finish()).await;
        Ok(())
    }
}
