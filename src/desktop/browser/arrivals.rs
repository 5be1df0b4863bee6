//! Callers whose message has yet to arrive. Any program can be one, so they share a thread and little memory.

use std::collections::VecDeque;
use std::io::{ErrorKind, Read};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

#[cfg(windows)]
use interprocess::local_socket::prelude::*;

use crate::desktop::instance::channel::Connection;

/// Every request fits but a scan. Of a longer one, only so much is read before its sender is known.
const SHORT: usize = 16 * 1024;
/// A browser's host writes as soon as it has connected, so the oldest can go.
const MOST_WAITING: usize = 64;
const PATIENCE: Duration = Duration::from_secs(2);
const PAUSE: Duration = Duration::from_millis(1);

pub struct Arrival {
    pub connection: Connection,
    /// The message's length, and its start or all of it.
    pub bytes: Vec<u8>,
    since: Instant,
}

impl Arrival {
    fn stated_length(&self) -> Option<usize> {
        self.bytes.first_chunk().map(|&length| u32::from_ne_bytes(length) as usize)
    }

    pub fn is_long(&self) -> bool {
        self.stated_length().is_some_and(|length| length > SHORT)
    }

    /// Whether enough has come. `None` if it never will.
    fn read_more(&mut self) -> Option<bool> {
        loop {
            let missing = 4 + self.stated_length().unwrap_or(0).min(SHORT) - self.bytes.len();
            if missing == 0 {
                return self.connection.set_nonblocking(false).ok().map(|()| true);
            }
            match (&mut self.connection).take(missing as u64).read_to_end(&mut self.bytes) {
                Ok(count) if count == missing => {}
                Err(error) if error.kind() != ErrorKind::WouldBlock => return None,
                _ => return (self.since.elapsed() < PATIENCE).then_some(false),
            }
        }
    }
}

/// Hands on each of `connections` once its message has come, until there are no more.
pub fn gather(connections: &Receiver<Connection>, mut hand_on: impl FnMut(Arrival)) {
    let mut waiting = VecDeque::new();
    loop {
        match connections.recv_timeout(if waiting.is_empty() { Duration::MAX } else { PAUSE }) {
            Ok(connection) if connection.set_nonblocking(true).is_ok() => {
                waiting.push_back(Arrival { connection, bytes: Vec::new(), since: Instant::now() });
            }
            Err(RecvTimeoutError::Disconnected) => return,
            _ => {}
        }
        for mut arrival in std::mem::take(&mut waiting) {
            match arrival.read_more() {
                Some(true) => hand_on(arrival),
                Some(false) => waiting.push_back(arrival),
                None => {}
            }
        }
        waiting.drain(..waiting.len().saturating_sub(MOST_WAITING));
    }
}
