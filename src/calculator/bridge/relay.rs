//! One open port's traffic. Each side is read only while the other keeps up, so memory stays bounded.

use std::io;
use std::ops::ControlFlow;
use std::time::Duration;

use futures_util::FutureExt;
use tokio::io::{AsyncRead, AsyncReadExt, AsyncWriteExt};
use tokio::time::sleep;

use super::connection::{Closing, Connection};
use super::frames::{self, DIRECTIVE, Dialect, Downstream, Request, Splitter};
use super::port::Port;
use super::{BridgeOwner, Destination, Direction, Event, Frame, Permission, server};
use crate::services::http::{ConnectionFailure, Trust};

const BUFFER: usize = 32 * 1024;
/// The most that a `trek-2020` program expects in one frame.
const LARGEST_2020_FRAME: usize = 1024;
/// TI-Trek stops waiting without a word, and would take a late "connected" for the answer to its next attempt.
pub const ANSWER_TIME: Duration = Duration::from_secs(5);

pub struct Relay<'a, K> {
    dialect: Dialect,
    trust: &'a Trust,
    owner: &'a K,
    closing: &'a mut Closing,
    connection: Option<Connection>,
    to_calculator: Vec<u8>,
    downstream: Downstream,
    owes_answer: bool,
    /// A destination has been allowed, so its request was no chance likeness within another frame.
    has_admitted: bool,
}

enum Wakeup {
    FromCalculator(io::Result<usize>),
    ToCalculator(io::Result<usize>),
    FromServer(io::Result<usize>),
    ToServer,
    Revoked,
    PortGone,
}

async fn at_server(
    connection: Option<&mut Connection>,
    owner: &impl BridgeOwner,
    buffer: Option<&mut [u8]>,
) -> Wakeup {
    let Some(Connection { reader, outbox, destination, encrypted, .. }) = connection else {
        return std::future::pending().await;
    };
    let may_read = buffer.is_some();
    tokio::select! {
        () = outbox.step() => Wakeup::ToServer,
        read = reader.read(buffer.unwrap_or_default()), if may_read => Wakeup::FromServer(read),
        () = owner.revoked(destination, *encrypted) => Wakeup::Revoked,
    }
}

/// Completes when a calculator that waits for a connection says goodbye, or asks anew. `later` has what it has sent since.
async fn gives_up(reader: &mut (impl AsyncRead + Unpin), dialect: Dialect, later: &mut Vec<u8>) {
    // Until then, it may just have sent all that it had without waiting.
    sleep(Duration::from_secs(1)).await;
    let mut splitter = Splitter::in_step(dialect);
    let mut used = 0;
    loop {
        while let Some((request, length)) = splitter.next(&later[used..]) {
            if matches!(request, Request::Connect { .. } | Request::Disconnect) {
                return;
            }
            used += length;
        }
        if later.len() >= BUFFER {
            return std::future::pending().await;
        }
        // The answer must not reach the emulator's next run.
        if !matches!(reader.read_buf(later).await, Ok(1..)) {
            return;
        }
    }
}

impl<'a, K: BridgeOwner> Relay<'a, K> {
    pub fn new(dialect: Dialect, trust: &'a Trust, owner: &'a K, closing: &'a mut Closing) -> Self {
        let to_calculator = if dialect == Dialect::Netbridge { vec![DIRECTIVE] } else { Vec::new() };
        let downstream = Downstream::default();
        Self {
            dialect,
            trust,
            owner,
            closing,
            connection: None,
            to_calculator,
            downstream,
            owes_answer: false,
            has_admitted: false,
        }
    }

    /// Returns when the port goes away.
    pub async fn run(&mut self, port: &mut Port) {
        let mut splitter = Splitter::new(self.dialect);
        let mut inbox = Vec::new();
        let mut from_server = vec![0; BUFFER];
        let mut has_spoken = false;
        loop {
            let server_keeps_up = self.connection.as_ref().is_none_or(|it| it.outbox.bytes.len() < BUFFER);
            // More than the server may fill, so that a calculator which is not reading can still say goodbye.
            let may_listen = server_keeps_up && self.to_calculator.len() < 4 * BUFFER;
            let room = (self.to_calculator.len() < BUFFER).then_some(&mut from_server[..]);
            inbox.reserve(BUFFER);
            let happened = tokio::select! {
                read = port.reader.read_buf(&mut inbox), if may_listen => Wakeup::FromCalculator(read),
                written = port.writer.write(&self.to_calculator), if !self.to_calculator.is_empty() => Wakeup::ToCalculator(written),
                happened = at_server(self.connection.as_mut(), self.owner, room) => happened,
                () = port.watch.vanishes(), if !may_listen || (!has_spoken && port.watch.may_be_stale()) => Wakeup::PortGone,
            };
            match happened {
                Wakeup::FromCalculator(Ok(0) | Err(_)) | Wakeup::ToCalculator(Err(_)) | Wakeup::PortGone => {
                    break;
                }
                Wakeup::FromCalculator(Ok(_)) => {
                    has_spoken = true;
                    if self.serve_all(&mut splitter, &mut inbox, port).await.is_break() {
                        break;
                    }
                }
                Wakeup::ToCalculator(Ok(written)) => drop(self.to_calculator.drain(..written)),
                Wakeup::FromServer(Ok(0) | Err(_)) | Wakeup::Revoked => self.disconnect(),
                Wakeup::FromServer(Ok(read)) => self.forward(&from_server[..read]),
                Wakeup::ToServer => {}
            }
        }
        self.close();
    }

    /// Tells the calculator that the bridge is stopping.
    pub async fn part(&mut self, port: &mut Port) {
        if self.owes_answer {
            self.answer(false);
        } else if self.connection.is_some() {
            self.disconnect();
        }
        let _ = port.writer.write_all(&self.to_calculator).await;
    }

    /// Serves every whole request in `inbox`, and breaks if the port goes meanwhile.
    async fn serve_all(
        &mut self,
        splitter: &mut Splitter,
        inbox: &mut Vec<u8>,
        port: &mut Port,
    ) -> ControlFlow<()> {
        let mut used = 0;
        while let Some((request, length)) = splitter.next(&inbox[used..]) {
            used += length;
            if !matches!(request, Request::Connect { .. } | Request::StartTls) {
                self.serve(request).await;
                continue;
            }
            // These take time, for which earlier answers should not wait, and may outlast the calculator.
            let written = futures_util::FutureExt::now_or_never(port.writer.write(&self.to_calculator));
            self.to_calculator.drain(..written.and_then(Result::ok).unwrap_or(0));
            let dialect = self.dialect;
            let mut later = inbox[used..].to_vec();
            let may_change_its_mind = matches!(request, Request::Connect { .. });
            tokio::select! {
                () = self.serve(request) => {}
                () = port.watch.vanishes() => return ControlFlow::Break(()),
                () = sleep(ANSWER_TIME), if dialect == Dialect::Trek => {
                    self.answer(false);
                    self.owner.report(Event::TooLate);
                }
                () = gives_up(&mut port.reader, dialect, &mut later), if may_change_its_mind => {
                    self.owes_answer = false;
                    self.owner.report(Event::GivenUp);
                }
            }
            inbox.truncate(used);
            inbox.extend(later);
            if !self.has_admitted {
                *splitter = Splitter::new(dialect);
            }
        }
        inbox.drain(..used);
        ControlFlow::Continue(())
    }

    fn is_trek(&self) -> bool {
        self.dialect == Dialect::Trek
    }

    fn forward(&mut self, bytes: &[u8]) {
        let observe = |frame: Frame<'_>| self.owner.observe(frame);
        if !self.is_trek() {
            observe(Frame::untyped(Direction::ToCalculator, bytes));
            self.to_calculator.extend(bytes);
        } else if self.connection.as_ref().is_some_and(|connection| connection.unframed) {
            for payload in bytes.chunks(LARGEST_2020_FRAME) {
                observe(Frame::typed(Direction::ToCalculator, payload));
                self.to_calculator.extend(payload.len().to_le_bytes()[..3].iter().chain(payload));
            }
        } else if self.downstream.forward(bytes, &mut self.to_calculator, observe).is_err() {
            self.owner.report(Event::OversizedFromServer);
            self.disconnect();
        }
    }

    fn send(&mut self, frame: &[u8]) {
        let is_trek = self.is_trek();
        let payload = &frame[3..];
        let Some(connection) = &mut self.connection else { return };
        connection.outbox.bytes.extend(if is_trek && connection.unframed { payload } else { frame });
        self.owner.observe(if is_trek { Frame::typed } else { Frame::untyped }(Direction::ToServer, payload));
    }

    async fn serve(&mut self, request: Request<'_>) {
        let outcome = match request {
            Request::Nothing => return,
            Request::Disconnect => return self.disconnect(),
            Request::Send(frame) => return self.send(frame),
            Request::Oversized => {
                if self.is_trek() {
                    self.downstream.report_failure(&mut self.to_calculator);
                }
                return self.owner.report(Event::OversizedFromCalculator);
            }
            Request::UnknownDirective => Err(None),
            Request::StartTls => self.start_tls().await,
            Request::Connect { destination, tls, unframed } => {
                self.connect(destination, tls, unframed).await.map_err(Some)
            }
        };
        self.answer(outcome.is_ok());
        if let Ok(event) | Err(Some(event)) = outcome {
            self.owner.report(event);
        }
    }

    fn answer(&mut self, succeeded: bool) {
        self.owes_answer = false;
        match (self.is_trek(), succeeded) {
            (true, true) => self.to_calculator.extend(frames::CONNECTED),
            (true, false) => self.to_calculator.extend(frames::FAILED),
            (false, _) => self.to_calculator.extend([DIRECTIVE, succeeded.into()]),
        }
    }

    async fn connect(
        &mut self,
        destination: Option<Destination>,
        tls: bool,
        unframed: bool,
    ) -> Result<Event, Event> {
        self.close();
        self.owes_answer = true;
        let destination = destination.ok_or(Event::BadDestination)?;
        let encrypted = match self.owner.admit(&destination, tls).await {
            Permission::Refused => return Err(Event::NotAllowed(destination)),
            permission => tls || permission == Permission::Encrypted,
        };
        self.has_admitted = true;
        let mut stream = server::connect(&destination).await?;
        if encrypted {
            stream = server::encrypt(stream, &destination, self.trust).await?;
        }
        if self.owner.revoked(&destination, encrypted).now_or_never().is_some() {
            return Err(Event::NotAllowed(destination));
        }
        self.connection = Some(Connection::new(stream, destination.clone(), encrypted, unframed));
        Ok(if encrypted { Event::ConnectedTls(destination) } else { Event::ConnectedPlain(destination) })
    }

    /// A failed handshake ends the connection, so that nothing meant for TLS goes out in the clear.
    async fn start_tls(&mut self) -> Result<Event, Option<Event>> {
        let mut connection = self.connection.take().ok_or(None)?;
        self.owes_answer = true;
        let destination = connection.destination.clone();
        if !connection.encrypted {
            let stream = connection
                .into_stream()
                .await
                .ok_or_else(|| Event::NotConnected(destination.clone(), ConnectionFailure::Handshake))?;
            let encrypted = server::encrypt(stream, &destination, self.trust).await?;
            connection = Connection::new(encrypted, destination.clone(), true, true);
        }
        self.connection = Some(connection);
        Ok(Event::ConnectedTls(destination))
    }

    /// Closes, and tells the calculator if its dialect has a word for that.
    fn disconnect(&mut self) {
        self.close();
        if self.is_trek() {
            self.to_calculator.extend(frames::DISCONNECTED);
        }
    }

    fn close(&mut self) {
        let Some(connection) = self.connection.take() else { return };
        self.closing.add(connection);
        if self.downstream.finish(&mut self.to_calculator) {
            self.owner.report(Event::CutFrame);
        }
        self.owner.report(Event::Closed);
    }
}
