//! What there is to show of the bridge.

use std::collections::VecDeque;
use std::path::PathBuf;

use crate::calculator::bridge::{Destination, Direction, Event, Frame};
use crate::util::secret::Secret;

const LONGEST_LOG: usize = 100;
const LONGEST_PAYLOAD_SHOWN: usize = 96;

#[derive(Default)]
pub struct Status {
    pub(super) run: u64,
    /// With the calculator's name, if it has told us.
    pub port: Option<(PathBuf, Option<String>)>,
    /// With whether it is encrypted.
    pub connection: Option<(Destination, bool)>,
    pub question: Option<Question>,
    /// What stands between the calculator and its server.
    pub problem: Option<String>,
    /// The calculator's last request came too early, or could not wait for the user's answer.
    pub needs_new_request: bool,
    pub sent: u64,
    pub received: u64,
    pub log: VecDeque<Line>,
    pub shows_payloads: bool,
}

#[derive(Clone)]
pub struct Question {
    pub destination: Destination,
    pub asks_for_tls: bool,
    /// The user's choice so far, where the calculator leaves it open.
    pub wants_tls: bool,
}

pub struct Line {
    pub time: u64,
    pub entry: Entry,
}

pub enum Entry {
    Event(Event),
    Frame {
        direction: Direction,
        kind: Option<u8>,
        length: usize,
        /// Its first bytes, kept only while payloads are on show.
        body: Option<Secret>,
    },
}

impl Status {
    pub(super) fn end_run(&mut self) {
        self.run += 1;
        (self.port, self.connection, self.question, self.problem, self.needs_new_request) =
            Default::default();
    }

    pub(super) fn clear(&mut self) {
        *self = Self { run: self.run, ..Self::default() };
    }

    pub(super) fn note(&mut self, event: Event, time: u64) {
        match &event {
            Event::Waiting => return self.problem = None,
            Event::PortDenied { .. }
            | Event::PortBusy { .. }
            | Event::PortUnusable { .. }
            | Event::NoFifos { .. } => {
                return self.problem = Some(event.to_string());
            }
            Event::PortOpen { path, product } => {
                self.port = Some((path.clone(), product.clone()));
                self.problem = None;
            }
            Event::PortGone => (self.port, self.question, self.needs_new_request) = Default::default(),
            Event::TooEarly => self.needs_new_request = true,
            // Nothing has failed while the user has yet to answer.
            Event::TooLate | Event::GivenUp if self.question.is_some() => {
                return self.needs_new_request = true;
            }
            Event::ConnectedPlain(destination) | Event::ConnectedTls(destination) => {
                self.connection = Some((destination.clone(), matches!(event, Event::ConnectedTls(_))));
                self.problem = None;
            }
            Event::Closed => self.connection = None,
            Event::BadDestination | Event::TooLate | Event::NotConnected(..) | Event::OversizedFromServer => {
                self.connection = None;
                self.problem = Some(event.to_string());
            }
            Event::NotAllowed(_)
            | Event::AwaitsEmulator
            | Event::GivenUp
            | Event::OversizedFromCalculator
            | Event::CutFrame => {}
        }
        self.record(time, Entry::Event(event));
    }

    pub(super) fn count(&mut self, Frame { direction, kind, length, body }: Frame<'_>, time: u64) {
        *if direction == Direction::ToServer { &mut self.sent } else { &mut self.received } += length as u64;
        let body = self.shows_payloads.then(|| body[..body.len().min(LONGEST_PAYLOAD_SHOWN)].to_vec().into());
        self.record(time, Entry::Frame { direction, kind, length, body });
    }

    fn record(&mut self, time: u64, entry: Entry) {
        if self.log.len() == LONGEST_LOG {
            self.log.pop_front();
        }
        self.log.push_back(Line { time, entry });
    }

    pub(super) fn show_payloads(&mut self, shown: bool) {
        self.shows_payloads = shown;
        for line in &mut self.log {
            if !shown && let Entry::Frame { body, .. } = &mut line.entry {
                *body = None;
            }
        }
    }
}
