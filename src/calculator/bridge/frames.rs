//! The framing of each dialect, with no input or output.

use serde::{Deserialize, Serialize};

use super::{Destination, Direction, Frame};

pub const CONNECTED: [u8; 4] = [1, 0, 0, 0x00];
pub const DISCONNECTED: [u8; 4] = [1, 0, 0, 0x01];
pub const FAILED: [u8; 4] = [1, 0, 0, 0xF0];
/// netbridge's greeting, and the first byte of its directives and their answers.
pub const DIRECTIVE: u8 = 0xFB;

const LARGEST_FROM_CALCULATOR: usize = 4096;
/// In either dialect, with a length that fits one byte.
const LONGEST_CONNECT: usize = 262;
const LARGEST_NETBRIDGE_FRAME: usize = 65_535;
/// TI-Trek's receive buffer, against which it never checks a length.
const LARGEST_FROM_SERVER: usize = 8192;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Dialect {
    /// With `trek-2020`, which is recognised by the flag in its connect frame.
    #[serde(alias = "trek-2020")]
    Trek,
    Netbridge,
}

#[derive(Debug, PartialEq)]
pub enum Request<'a> {
    Connect {
        destination: Option<Destination>,
        tls: bool,
        unframed: bool,
    },
    Disconnect,
    StartTls,
    /// A frame for the server, its three length bytes included.
    Send(&'a [u8]),
    /// Its payload is being skipped.
    Oversized,
    UnknownDirective,
    Nothing,
}

/// Cuts the calculator's bytes into requests.
pub struct Splitter {
    dialect: Dialect,
    /// How much of an oversized frame is still to come.
    skipping: usize,
    /// It is known where a frame starts.
    is_in_step: bool,
}

impl Splitter {
    /// For a port that has just been opened, perhaps in the middle of a frame.
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, skipping: 0, is_in_step: false }
    }

    pub fn in_step(dialect: Dialect) -> Self {
        Self { is_in_step: true, ..Self::new(dialect) }
    }

    /// The first request in `bytes` and how many bytes it took, or `None` until more have arrived.
    pub fn next<'a>(&mut self, bytes: &'a [u8]) -> Option<(Request<'a>, usize)> {
        if self.is_in_step {
            return self.next_in_step(bytes);
        }
        // Frames have no mark at their start, but nothing is relayed before a request to connect, which has a form.
        if let Some(start) = (0..bytes.len()).find(|&at| self.starts_with_connect(&bytes[at..])) {
            self.is_in_step = true;
            return if start == 0 { self.next_in_step(bytes) } else { Some((Request::Nothing, start)) };
        }
        match Self::in_step(self.dialect).next(bytes) {
            Some((Request::Send(_) | Request::Nothing | Request::Oversized, _)) | None => {}
            // All by itself, any other request can be answered.
            Some((request, length)) if length == bytes.len() => {
                self.is_in_step = matches!(request, Request::Connect { destination: Some(_), .. });
                return Some((request, length));
            }
            Some(_) => {}
        }
        (bytes.len() > LONGEST_CONNECT).then(|| (Request::Nothing, bytes.len() - LONGEST_CONNECT))
    }

    /// Stricter than reading one in step, since a game's numbers must not pass for it.
    fn starts_with_connect(&self, bytes: &[u8]) -> bool {
        let text = match (self.dialect, bytes) {
            (Dialect::Trek, [length @ 1..=255, 0, 0, 0, rest @ ..]) => rest.get(..usize::from(*length) - 1),
            (Dialect::Netbridge, [DIRECTIVE, 0, length, 0, 0, rest @ ..]) => rest.get(..usize::from(*length)),
            _ => None,
        };
        let text = match text {
            Some([0 | 1, text @ ..] | text) => text,
            None => return false,
        };
        let target = text.split(|&byte| byte == 0).next().unwrap_or_default();
        let Some((_, length)) = Self::in_step(self.dialect).next(bytes) else { return false };
        let has_dots = target.len() >= 4 && target.iter().any(|byte| b".:".contains(byte));
        let is_one_word = target.len() >= 2 && target.len() + usize::from(text.ends_with(&[0])) == text.len();
        let is_delimited =
            self.dialect == Dialect::Netbridge || length == bytes.len() && text.ends_with(&[0]);
        target.iter().all(u8::is_ascii_graphic) && (has_dots || is_one_word && is_delimited)
    }

    fn next_in_step<'a>(&mut self, bytes: &'a [u8]) -> Option<(Request<'a>, usize)> {
        if self.skipping > 0 && !bytes.is_empty() {
            let skipped = self.skipping.min(bytes.len());
            self.skipping -= skipped;
            return Some((Request::Nothing, skipped));
        }
        let (prefix, trailer, limit) = match (self.dialect, bytes) {
            (Dialect::Trek, _) => (0, 0, LARGEST_FROM_CALCULATOR),
            (_, [] | [DIRECTIVE]) => return None,
            (_, [DIRECTIVE, 1, ..]) => return Some((Request::StartTls, 2)),
            (_, [DIRECTIVE, code, ..]) => (2, if *code == 0 { 2 } else { 0 }, LARGEST_NETBRIDGE_FRAME),
            (_, [0, ..]) => (1, 0, LARGEST_NETBRIDGE_FRAME),
            _ => return Some((Request::Nothing, 1)),
        };
        let length = length_of(&bytes[prefix..])?;
        if length > limit {
            self.skipping = length + trailer;
            let request = if prefix == 2 { Request::UnknownDirective } else { Request::Oversized };
            return Some((request, prefix + 3));
        }
        let whole = bytes.get(..prefix + 3 + length + trailer)?;
        let request = match (self.dialect, whole) {
            (Dialect::Trek, [_, _, _]) => Request::Nothing,
            (Dialect::Trek, [_, _, _, 0, target @ ..]) => trek_connect(target),
            (Dialect::Trek, [_, _, _, 1, ..]) => Request::Disconnect,
            (Dialect::Trek, frame) | (_, [0, frame @ ..]) => Request::Send(frame),
            (_, [_, 0, _, _, _, host @ .., low, high]) => {
                let host = std::str::from_utf8(host).ok().map(|host| host.trim_end_matches('\0'));
                let destination =
                    host.and_then(|host| Destination::new(host, u16::from_le_bytes([*low, *high])));
                Request::Connect { destination, tls: false, unframed: true }
            }
            _ => Request::UnknownDirective,
        };
        Some((request, whole.len()))
    }
}

fn trek_connect(target: &[u8]) -> Request<'static> {
    let (flag, target) = match target {
        [flag @ (0 | 1), target @ ..] => (Some(*flag), target),
        target => (None, target),
    };
    let target = target.split(|&byte| byte == 0).next().unwrap_or_default();
    let target = std::str::from_utf8(target).unwrap_or_default();
    let secure = target.strip_prefix("s:");
    let destination = secure.unwrap_or(target).parse().ok();
    Request::Connect { destination, tls: flag == Some(1) || secure.is_some(), unframed: flag.is_some() }
}

fn length_of(frame: &[u8]) -> Option<usize> {
    frame.first_chunk().map(|&[low, middle, high]| u32::from_le_bytes([low, middle, high, 0]) as usize)
}

/// Streams a `trek` server's bytes to the calculator, and slips our own frames in only between the server's.
#[derive(Default)]
pub struct Downstream {
    /// A length waits for its type byte, or padding could make a cut frame read as "connected".
    header: Vec<u8>,
    /// How much of the present frame is still to come.
    remaining: usize,
    failure_waits: bool,
}

pub struct TooLarge;

impl Downstream {
    pub fn forward(
        &mut self,
        mut bytes: &[u8],
        out: &mut Vec<u8>,
        observe: impl Fn(Frame<'_>),
    ) -> Result<(), TooLarge> {
        while let Some((&first, rest)) = bytes.split_first() {
            if self.remaining > 0 {
                let (body, rest) = bytes.split_at(self.remaining.min(bytes.len()));
                out.extend(body);
                bytes = rest;
                self.remaining -= body.len();
                self.flush_failure(out);
                continue;
            }
            self.header.push(first);
            bytes = rest;
            match length_of(&self.header) {
                Some(length) if length > LARGEST_FROM_SERVER => return Err(TooLarge),
                Some(length) if length == 0 || self.header.len() == 4 => {
                    self.remaining = length.saturating_sub(1);
                    let kind = self.header.get(3).copied();
                    let body = &bytes[..self.remaining.min(bytes.len())];
                    observe(Frame { direction: Direction::ToCalculator, kind, length, body });
                    out.append(&mut self.header);
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub fn report_failure(&mut self, out: &mut Vec<u8>) {
        self.failure_waits = true;
        self.flush_failure(out);
    }

    fn flush_failure(&mut self, out: &mut Vec<u8>) {
        if self.remaining == 0 && std::mem::take(&mut self.failure_waits) {
            out.extend(FAILED);
        }
    }

    /// Fills up a frame that the server left unfinished, since the calculator cannot find its place again.
    /// Returns whether there was one.
    pub fn finish(&mut self, out: &mut Vec<u8>) -> bool {
        let missing = std::mem::take(self).remaining;
        out.resize(out.len() + missing, 0);
        missing > 0
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn requests(dialect: Dialect, bytes: &[u8], chunk: usize) -> Vec<String> {
        let (mut splitter, mut waiting, mut seen) = (Splitter::in_step(dialect), Vec::new(), Vec::new());
        for chunk in bytes.chunks(chunk) {
            waiting.extend(chunk);
            while let Some((request, used)) = splitter.next(&waiting) {
                seen.extend((request != Request::Nothing).then(|| format!("{request:?}")));
                waiting.drain(..used);
            }
        }
        seen
    }

    #[test]
    fn our_frames_wait_for_the_end_of_the_servers_and_a_cut_frame_is_padded() {
        let (mut downstream, mut out) = (Downstream::default(), Vec::new());
        assert!(downstream.forward(&[3, 0, 0, 9, 8], &mut out, |_| {}).is_ok());
        downstream.report_failure(&mut out);
        assert!(downstream.forward(&[7, 3, 0, 0, 6], &mut out, |_| {}).is_ok());
        assert!(downstream.finish(&mut out));
        assert_eq!(out, [3, 0, 0, 9, 8, 7, 1, 0, 0, 0xF0, 3, 0, 0, 6, 0, 0]);

        assert!(downstream.forward(&[1, 0, 0], &mut out, |_| {}).is_ok() && !downstream.finish(&mut out));
        assert!(downstream.forward(&[1, 0x20, 0], &mut out, |_| {}).is_err());
        assert_eq!(out.len(), 16);
    }

    const CONNECTS: [(Dialect, &[u8]); 4] = [
        (Dialect::Trek, b"\x0f\0\0\0play.example:7"),
        (Dialect::Trek, b"\x12\0\0\0s:play.example:7\0"),
        (Dialect::Trek, b"\x11\0\0\0\x01play.example:7\0"),
        (Dialect::Netbridge, b"\xFB\0\x0c\0\0play.example\x07\0"),
    ];

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn how_bytes_are_cut_into_writes_makes_no_difference(
            bytes in prop::collection::vec(prop::sample::select(vec![0_u8, 0, 0, 0, 1, 2, 5, DIRECTIVE, b'a']), 1..80),
            chunk in 1..9_usize,
        ) {
            for dialect in [Dialect::Trek, Dialect::Netbridge] {
                assert_eq!(requests(dialect, &bytes, chunk), requests(dialect, &bytes, bytes.len()));
            }
        }

        #[test]
        fn a_request_to_connect_is_found_after_the_end_of_any_frame(
            kind in 0..CONNECTS.len(),
            numbers in prop::collection::vec(prop_oneof![Just(0), 0..8_u8, any::<u8>()], 0..700),
            cut in 1..19_usize,
            piece in 1..300_usize,
        ) {
            let (dialect, connect) = CONNECTS[kind];
            let data = &b"\0\x02\0\0\x07\x08"[usize::from(dialect == Dialect::Trek)..];
            let stream = [&connect[cut..], &numbers, connect, data].concat();
            let (mut splitter, mut inbox, mut acted) = (Splitter::new(dialect), Vec::new(), Vec::new());
            for arrived in stream.chunks(piece) {
                inbox.extend(arrived);
                while let Some((request, length)) = splitter.next(&inbox) {
                    match request {
                        Request::Connect { destination: Some(destination), .. } => acted.push(destination.to_string().into_bytes()),
                        Request::Send(frame) => acted.push(frame.into()),
                        _ => {}
                    }
                    inbox.drain(..length);
                }
            }
            assert_eq!(acted, [&b"play.example:7"[..], b"\x02\0\0\x07\x08"]);
        }
    }
}
