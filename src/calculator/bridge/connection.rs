//! One connection to a server: what waits to be sent, and closing without losing it.

use std::io;
use std::time::Duration;

use tokio::io::{AsyncWriteExt, ReadHalf, WriteHalf};
use tokio::task::JoinSet;
use tokio::time::timeout;

use super::Destination;
use super::server::Stream;

/// How long a server has to take the last of what the calculator sent.
const LINGER: Duration = Duration::from_secs(15);
const MOST_LINGERING: usize = 8;

pub struct Connection {
    pub destination: Destination,
    pub encrypted: bool,
    /// The server's side has no frames.
    pub unframed: bool,
    pub reader: ReadHalf<Box<dyn Stream>>,
    pub outbox: Outbox,
}

pub struct Outbox {
    writer: WriteHalf<Box<dyn Stream>>,
    pub bytes: Vec<u8>,
    unflushed: bool,
}

/// Connections that the calculator is done with, and whose last bytes are still on their way.
#[derive(Default)]
pub struct Closing(JoinSet<()>);

impl Connection {
    pub fn new(stream: Box<dyn Stream>, destination: Destination, encrypted: bool, unframed: bool) -> Self {
        let (reader, writer) = tokio::io::split(stream);
        let outbox = Outbox { writer, bytes: Vec::new(), unflushed: false };
        Self { destination, encrypted, unframed, reader, outbox }
    }

    /// The bare stream, once everything has been sent.
    pub async fn into_stream(mut self) -> Option<Box<dyn Stream>> {
        timeout(LINGER, self.outbox.drain()).await.ok()?.ok()?;
        Some(self.reader.unsplit(self.outbox.writer))
    }
}

impl Outbox {
    /// One write or flush, so that dropping it half way loses nothing.
    pub async fn step(&mut self) {
        let outcome = if !self.bytes.is_empty() {
            self.unflushed = true;
            self.writer.write(&self.bytes).await.map(|written| drop(self.bytes.drain(..written)))
        } else if self.unflushed {
            self.writer.flush().await.map(|()| self.unflushed = false)
        } else {
            std::future::pending().await
        };
        // The connection stays, since what the server said before it closed is still to be read.
        if outcome.is_err() {
            (self.bytes, self.unflushed) = Default::default();
        }
    }

    async fn drain(&mut self) -> io::Result<()> {
        self.writer.write_all(&std::mem::take(&mut self.bytes)).await?;
        self.writer.flush().await
    }
}

impl Closing {
    pub fn add(&mut self, Connection { mut reader, mut outbox, .. }: Connection) {
        while self.0.try_join_next().is_some() {}
        if self.0.len() >= MOST_LINGERING {
            self.0 = JoinSet::new();
        }
        self.0.spawn(async move {
            let send = async { outbox.drain().await.and(outbox.writer.shutdown().await) };
            // A socket that closes with bytes unread is reset, which throws away what it had yet to send.
            let discard = async { tokio::io::copy(&mut reader, &mut tokio::io::sink()).await };
            let _ = timeout(LINGER, async { tokio::join!(send, discard) }).await;
        });
    }

    pub async fn finish(self) {
        self.0.join_all().await;
    }
}
