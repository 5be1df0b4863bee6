//! What the bridge tells its owner.

use std::path::PathBuf;

use super::Destination;
use crate::services::http::ConnectionFailure;
use crate::util::files::Cause;
use crate::util::text;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Direction {
    ToServer,
    ToCalculator,
}

/// One relayed frame. It has no `Debug`, since payloads carry credentials.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub direction: Direction,
    /// The first byte, in the dialects that have types.
    pub kind: Option<u8>,
    pub length: usize,
    /// The bytes after the type, as far as they have arrived.
    pub body: &'a [u8],
}

impl<'a> Frame<'a> {
    pub(super) fn typed(direction: Direction, payload: &'a [u8]) -> Self {
        let body = payload.get(1..).unwrap_or_default();
        Self { direction, kind: payload.first().copied(), length: payload.len(), body }
    }

    pub(super) fn untyped(direction: Direction, body: &'a [u8]) -> Self {
        Self { direction, kind: None, length: body.len(), body }
    }
}

/// No variant holds a payload.
#[derive(Debug, Clone, thiserror::Error)]
pub enum Event {
    #[error("{}", t!("bridge-waiting"))]
    Waiting,
    /// With the group that may use it.
    #[error("{}", match group {
        Some(group) => t!("bridge-port-denied", path = text::path(path), group = text::clean(group)),
        None => t!("bridge-port-private", path = text::path(path)),
    })]
    PortDenied { path: PathBuf, group: Option<String> },
    #[error("{}", t!("bridge-port-busy", path = text::path(path)))]
    PortBusy { path: PathBuf },
    #[error("{}", t!("bridge-port-unusable", path = text::path(path), cause = cause.to_string()))]
    PortUnusable { path: PathBuf, cause: Cause },
    #[error("{}", t!("bridge-no-fifos", path = text::path(folder)))]
    NoFifos { folder: PathBuf },
    #[error("{}", t!("bridge-port-open", path = text::path(path)))]
    PortOpen { path: PathBuf, product: Option<String> },
    #[error("{}", t!("bridge-awaits-emulator"))]
    AwaitsEmulator,
    #[error("{}", t!("bridge-too-late", seconds = super::relay::ANSWER_TIME.as_secs()))]
    TooLate,
    #[error("{}", t!("bridge-too-early"))]
    TooEarly,
    #[error("{}", t!("bridge-given-up"))]
    GivenUp,
    #[error("{}", t!("bridge-port-gone"))]
    PortGone,
    #[error("{}", t!("bridge-bad-destination"))]
    BadDestination,
    #[error("{}", t!("bridge-not-allowed", destination = _0.to_string()))]
    NotAllowed(Destination),
    #[error("{}", _1.words(_0.to_string()))]
    NotConnected(Destination, ConnectionFailure),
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
