//! The network side: TCP, and TLS that is verified or not at all.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use rustls::pki_types::ServerName;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio_rustls::TlsConnector;

use super::{Destination, Event};
use crate::services::http::{self, ConnectionFailure, Trust};

const PATIENCE: Duration = Duration::from_secs(15);

pub trait Stream: AsyncRead + AsyncWrite + Send + Unpin {}
impl<T: AsyncRead + AsyncWrite + Send + Unpin> Stream for T {}

pub async fn connect(destination: &Destination) -> Result<Box<dyn Stream>, Event> {
    let work = async {
        let addresses =
            http::look_up(&destination.host(), destination.port).await.map_err(io::Error::other)?;
        let stream = TcpStream::connect(&addresses[..]).await?;
        // Without this, the second of two small frames waits 40 ms for an acknowledgement.
        stream.set_nodelay(true).map(|()| stream)
    };
    in_time(destination, work).await
}

pub async fn encrypt(
    stream: Box<dyn Stream>,
    destination: &Destination,
    trust: &Trust,
) -> Result<Box<dyn Stream>, Event> {
    let work = async {
        let name = ServerName::try_from(destination.host()).map_err(io::Error::other)?;
        TlsConnector::from(Arc::new(trust.clone().client_config())).connect(name, stream).await
    };
    in_time(destination, work).await
}

async fn in_time(
    destination: &Destination,
    work: impl Future<Output = io::Result<impl Stream + 'static>>,
) -> Result<Box<dyn Stream>, Event> {
    let connection_failure = match tokio::time::timeout(PATIENCE, work).await {
        Ok(Ok(stream)) => return Ok(Box::new(stream)),
        Ok(Err(error)) => ConnectionFailure::of(&error),
        Err(_) => ConnectionFailure::Silent { seconds: PATIENCE.as_secs() },
    };
    Err(Event::NotConnected(destination.clone(), connection_failure))
}
