//! One open port's traffic. Each side is read only while the other keeps up, so memory stays bounded.

use std::io;
use std::ops::ControlFlow;
use std::time::Duration;

use tokio::io::{AsyncReadExt, AsyncWriteExt, ReadHalf, WriteHalf};

use super::frames::{self, DIRECTIVE, Dialect, Downstream, Request, Splitter};
use super::port::Port;
use super::server::{self, Stream, Tls};
use super::{Destination, Direction, Event, Frame, Keeper, Permission};

const BUFFER: usize = 32 * 1024;
/// The most that a `trek-2020` program expects in one frame.
const LARGEST_2020_FRAME: usize = 1024;
const PARTING_TIME: Duration = Duration::from_secs(2);

pub struct Relay<'a, K> {
    dialect: Dialect,
    tls: &'a Tls,
    keeper: &'a K,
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
    Revoked,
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

impl<'a, K: Keeper> Relay<'a, K> {
    pub fn new(dialect: Dialect, tls: &'a Tls, keeper: &'a K) -> Self {
        let to_calculator = if dialect == Dialect::Netbridge { vec![DIRECTIVE] } else { Vec::new() };
        Self { dialect, tls, keeper, connection: None, to_calculator, downstream: Downstream::default() }
    }

    /// Returns when the port goes away.
    pub async fn run(&mut self, port: &mut Port) {
        let mut splitter = Splitter { dialect: self.dialect, skipping: 0 };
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
                () = self.keeper.revoked() => Happened::Revoked,
            };
            match happened {
                Happened::FromCalculator(Ok(0) | Err(_)) | Happened::ToCalculator(Err(_)) => {
                    return self.close().await;
                }
                Happened::FromCalculator(Ok(_)) => {
                    if self.serve_all(&mut splitter, &mut inbox, port).await.is_break() {
                        return self.close().await;
                    }
                }
                Happened::Revoked if self.connection.is_none() => {}
                Happened::ToCalculator(Ok(written)) => drop(self.to_calculator.drain(..written)),
                Happened::FromServer(Ok(0) | Err(_)) | Happened::Revoked => self.disconnect().await,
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

    /// Tells the calculator that the bridge is stopping.
    pub async fn part(&mut self, port: &mut Port) {
        if self.connection.is_some() {
            self.disconnect().await;
        }
        let _ = tokio::time::timeout(PARTING_TIME, port.writer.write_all(&self.to_calculator)).await;
    }

    /// Serves every whole request in `inbox`, and breaks if the port goes meanwhile.
    async fn serve_all(
        &mut self,
        splitter: &mut Splitter,
        inbox: &mut Vec<u8>,
        port: &mut Port,
    ) -> ControlFlow<()> {
        let (mut used, mut later) = (0, Vec::new());
        while let Some((request, length)) = splitter.next(&inbox[used..]) {
            // Connecting can wait for the user, whose question is moot once the calculator has left.
            let may_wait = matches!(request, Request::Connect { .. });
            tokio::select! {
                biased;
                () = self.serve(request) => {}
                () = hang_up(port, &mut later), if may_wait => return ControlFlow::Break(()),
            }
            used += length;
            if !later.is_empty() {
                inbox.drain(..std::mem::take(&mut used));
                inbox.append(&mut later);
            }
        }
        inbox.drain(..used);
        ControlFlow::Continue(())
    }

    fn is_trek(&self) -> bool {
        self.dialect == Dialect::Trek
    }

    async fn forward(&mut self, bytes: &[u8]) {
        let observe = |frame: Frame<'_>| self.keeper.observe(frame);
        if !self.is_trek() {
            observe(Frame::untyped(Direction::ToCalculator, bytes));
            self.to_calculator.extend(bytes);
        } else if self.connection.as_ref().is_some_and(|connection| connection.unframed) {
            for payload in bytes.chunks(LARGEST_2020_FRAME) {
                observe(Frame::typed(Direction::ToCalculator, payload));
                self.to_calculator.extend(payload.len().to_le_bytes()[..3].iter().chain(payload));
            }
        } else if self.downstream.forward(bytes, &mut self.to_calculator, observe).is_err() {
            self.keeper.report(Event::OversizedFromServer);
            self.disconnect().await;
        }
    }

    fn send(&mut self, frame: &[u8]) {
        let (is_trek, payload) = (self.is_trek(), &frame[3..]);
        let Some(connection) = &mut self.connection else { return };
        connection.outbox.bytes.extend(if is_trek && connection.unframed { payload } else { frame });
        self.keeper
            .observe(if is_trek { Frame::typed } else { Frame::untyped }(Direction::ToServer, payload));
    }

    async fn serve(&mut self, request: Request<'_>) {
        let outcome = match request {
            Request::Nothing => return,
            Request::Disconnect => return self.disconnect().await,
            Request::Send(frame) => return self.send(frame),
            Request::Oversized => {
                if self.is_trek() {
                    self.downstream.report_failure(&mut self.to_calculator);
                }
                return self.keeper.report(Event::OversizedFromCalculator);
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
        if let Ok(event) | Err(Some(event)) = outcome {
            self.keeper.report(event);
        }
    }

    async fn connect(
        &mut self,
        destination: Option<Destination>,
        tls: bool,
        unframed: bool,
    ) -> Result<Event, Event> {
        self.close().await;
        let destination = destination.ok_or(Event::BadDestination)?;
        let encrypted = match self.keeper.admit(&destination, tls).await {
            Permission::Refused => return Err(Event::NotAllowed(destination)),
            permission => tls || permission == Permission::Encrypted,
        };
        let mut stream = server::connect(&destination).await?;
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
            self.keeper.report(Event::CutFrame);
        }
        self.keeper.report(Event::Closed);
    }
}

/// Completes if the port goes. What the calculator says until then is kept, up to a limit.
async fn hang_up(port: &mut Port, said: &mut Vec<u8>) {
    let mut chunk = [0; 256];
    while said.len() < chunk.len() {
        match port.reader.read(&mut chunk).await {
            Ok(0) | Err(_) => return,
            Ok(read) => said.extend(&chunk[..read]),
        }
    }
    std::future::pending().await
}
