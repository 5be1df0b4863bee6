//! One open port's traffic. Each side is read only while the other keeps up, so memory stays bounded.

use std::io;
use std::time::Duration;

use tokio::io::{AsyncReadExt, AsyncWriteExt, ReadHalf, WriteHalf};

use super::frames::{self, DIRECTIVE, Dialect, Downstream, Request, Splitter};
use super::port::Port;
use super::server::{self, Stream, Tls};
use super::{Bridge, Destination, Event};

const BUFFER: usize = 32 * 1024;
/// The most that a `trek-2020` program expects in one frame.
const LARGEST_2020_FRAME: usize = 1024;
const PARTING_TIME: Duration = Duration::from_secs(2);

pub struct Relay<'a> {
    bridge: &'a Bridge,
    tls: &'a Tls,
    report: &'a dyn Fn(Event),
    connection: Option<Connection>,
    to_calculator: Vec<u8>,
    downstream: Downstream,
}

struct Connection {
    destination: Destination,
    encrypted: bool,
    /// The server's side has no frames.
    unframed: bool,
    reader: ReadHalf<Box<dyn Stream>>,
    outbox: Outbox,
}

struct Outbox {
    writer: WriteHalf<Box<dyn Stream>>,
    bytes: Vec<u8>,
    unflushed: bool,
}

enum Happened {
    FromCalculator(io::Result<usize>),
    ToCalculator(io::Result<usize>),
    FromServer(io::Result<usize>),
    ToServer(io::Result<()>),
}

impl Outbox {
    /// One write or flush, so that dropping it half way loses nothing.
    async fn step(&mut self) -> io::Result<()> {
        if !self.bytes.is_empty() {
            let written = self.writer.write(&self.bytes).await?;
            self.bytes.drain(..written);
            self.unflushed = true;
        } else if self.unflushed {
            self.writer.flush().await?;
            self.unflushed = false;
        } else {
            std::future::pending::<()>().await;
        }
        Ok(())
    }

    async fn drain(&mut self) {
        let all = async {
            self.writer.write_all(&std::mem::take(&mut self.bytes)).await?;
            self.writer.flush().await
        };
        let _ = tokio::time::timeout(PARTING_TIME, all).await;
    }
}

impl Connection {
    fn new(stream: Box<dyn Stream>, destination: Destination, encrypted: bool, unframed: bool) -> Self {
        let (reader, writer) = tokio::io::split(stream);
        Self {
            destination,
            encrypted,
            unframed,
            reader,
            outbox: Outbox { writer, bytes: Vec::new(), unflushed: false },
        }
    }

    async fn next(connection: Option<&mut Self>, buffer: &mut [u8], may_read: bool) -> Happened {
        let Some(Self { reader, outbox, .. }) = connection else { return std::future::pending().await };
        tokio::select! {
            outcome = outbox.step() => Happened::ToServer(outcome),
            read = reader.read(buffer), if may_read => Happened::FromServer(read),
        }
    }
}

impl<'a> Relay<'a> {
    pub fn new(bridge: &'a Bridge, tls: &'a Tls, report: &'a dyn Fn(Event)) -> Self {
        let to_calculator = if bridge.dialect == Dialect::Netbridge { vec![DIRECTIVE] } else { Vec::new() };
        Self { bridge, tls, report, connection: None, to_calculator, downstream: Downstream::default() }
    }

    /// Returns when the port goes away.
    pub async fn run(mut self, mut port: Port) {
        let mut splitter = Splitter { dialect: self.bridge.dialect, skipping: 0 };
        let (mut inbox, mut from_server) = (Vec::new(), vec![0; BUFFER]);
        loop {
            let server_keeps_up =
                self.connection.as_ref().is_none_or(|connection| connection.outbox.bytes.len() < BUFFER);
            // Twice what the server may fill, so that a calculator which is not reading can still say goodbye.
            let may_listen = server_keeps_up && self.to_calculator.len() < 4 * BUFFER;
            inbox.reserve(BUFFER);
            let happened = tokio::select! {
                read = port.reader.read_buf(&mut inbox), if may_listen => Happened::FromCalculator(read),
                written = port.writer.write(&self.to_calculator), if !self.to_calculator.is_empty() => Happened::ToCalculator(written),
                happened = Connection::next(self.connection.as_mut(), &mut from_server, self.to_calculator.len() < BUFFER) => happened,
            };
            match happened {
                Happened::FromCalculator(Ok(0) | Err(_)) | Happened::ToCalculator(Err(_)) => {
                    return self.close().await;
                }
                Happened::FromCalculator(Ok(_)) => {
                    let mut used = 0;
                    while let Some((request, length)) = splitter.next(&inbox[used..]) {
                        self.serve(request).await;
                        used += length;
                    }
                    inbox.drain(..used);
                }
                Happened::ToCalculator(Ok(written)) => drop(self.to_calculator.drain(..written)),
                Happened::FromServer(Ok(0) | Err(_)) => self.disconnect().await,
                Happened::FromServer(Ok(read)) => self.forward(&from_server[..read]).await,
                // What the server said before it closed is still to be read.
                Happened::ToServer(Err(_)) => self
                    .connection
                    .iter_mut()
                    .for_each(|it| (it.outbox.bytes, it.outbox.unflushed) = Default::default()),
                Happened::ToServer(Ok(())) => {}
            }
        }
    }

    fn is_trek(&self) -> bool {
        self.bridge.dialect == Dialect::Trek
    }

    async fn forward(&mut self, bytes: &[u8]) {
        if !self.is_trek() {
            self.to_calculator.extend(bytes);
        } else if self.connection.as_ref().is_some_and(|connection| connection.unframed) {
            for payload in bytes.chunks(LARGEST_2020_FRAME) {
                self.to_calculator.extend(payload.len().to_le_bytes()[..3].iter().chain(payload));
            }
        } else if self.downstream.forward(bytes, &mut self.to_calculator).is_err() {
            (self.report)(Event::OversizedFromServer);
            self.disconnect().await;
        }
    }

    async fn serve(&mut self, request: Request<'_>) {
        let outcome = match request {
            Request::Nothing => return,
            Request::Disconnect => return self.disconnect().await,
            Request::Send(frame) => {
                let is_trek = self.is_trek();
                let Some(connection) = &mut self.connection else { return };
                return connection.outbox.bytes.extend(if is_trek && connection.unframed {
                    &frame[3..]
                } else {
                    frame
                });
            }
            Request::Oversized => {
                if self.is_trek() {
                    self.downstream.report_failure(&mut self.to_calculator);
                }
                return (self.report)(Event::OversizedFromCalculator);
            }
            Request::UnknownDirective => Err(None),
            Request::StartTls => self.start_tls().await,
            Request::Connect { destination, tls, unframed } => {
                self.connect(destination, tls, unframed).await.map_err(Some)
            }
        };
        let succeeded = outcome.is_ok();
        match (self.is_trek(), succeeded) {
            (true, true) => self.to_calculator.extend(frames::CONNECTED),
            (true, false) => self.to_calculator.extend(frames::FAILED),
            (false, _) => self.to_calculator.extend([DIRECTIVE, succeeded.into()]),
        }
        outcome.map_or_else(|event| event, Some).into_iter().for_each(self.report);
    }

    async fn connect(
        &mut self,
        destination: Option<Destination>,
        tls: bool,
        unframed: bool,
    ) -> Result<Event, Event> {
        self.close().await;
        let destination = destination.ok_or(Event::BadDestination)?;
        let always_encrypted = self.bridge.encrypted.contains(&destination);
        if !always_encrypted && !self.bridge.allowed.contains(&destination) {
            return Err(Event::NotAllowed(destination));
        }
        let (mut stream, encrypted) = (server::connect(&destination).await?, tls || always_encrypted);
        if encrypted {
            stream = self.tls.wrap(stream, &destination).await?;
        }
        self.connection = Some(Connection::new(stream, destination.clone(), encrypted, unframed));
        Ok(if encrypted { Event::ConnectedTls(destination) } else { Event::ConnectedPlain(destination) })
    }

    /// A failed handshake ends the connection, so that nothing meant for TLS goes out in the clear.
    async fn start_tls(&mut self) -> Result<Event, Option<Event>> {
        let mut connection = self.connection.take().ok_or(None)?;
        let destination = connection.destination.clone();
        if !connection.encrypted {
            connection.outbox.drain().await;
            let stream =
                self.tls.wrap(connection.reader.unsplit(connection.outbox.writer), &destination).await?;
            connection = Connection::new(stream, destination.clone(), true, true);
        }
        self.connection = Some(connection);
        Ok(Event::ConnectedTls(destination))
    }

    /// Closes, and tells the calculator if its dialect has a word for that.
    async fn disconnect(&mut self) {
        self.close().await;
        if self.is_trek() {
            self.to_calculator.extend(frames::DISCONNECTED);
        }
    }

    async fn close(&mut self) {
        let Some(mut connection) = self.connection.take() else { return };
        connection.outbox.drain().await;
        let _ = tokio::time::timeout(PARTING_TIME, connection.outbox.writer.shutdown()).await;
        if self.downstream.finish(&mut self.to_calculator) {
            (self.report)(Event::CutFrame);
        }
        (self.report)(Event::Closed);
    }
}
