//! The network side: TCP, and TLS that is verified or not at all.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use rustls::ClientConfig;
use rustls::pki_types::{CertificateDer, ServerName};
use rustls_platform_verifier::Verifier;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio::time::timeout;
use tokio_rustls::TlsConnector;

use super::{Destination, Event};
use crate::services::http;

const PATIENCE: Duration = Duration::from_secs(15);

pub trait Stream: AsyncRead + AsyncWrite + Send + Unpin {}

impl<T: AsyncRead + AsyncWrite + Send + Unpin> Stream for T {}

pub async fn connect(destination: &Destination) -> Result<Box<dyn Stream>, Event> {
    let stream = timeout(PATIENCE, TcpStream::connect((destination.host(), destination.port))).await;
    // Without this, the second of two small frames waits 40 ms for an acknowledgement.
    let stream = stream.ok().and_then(Result::ok).filter(|stream| stream.set_nodelay(true).is_ok());
    Ok(Box::new(stream.ok_or_else(|| Event::Unreachable(destination.clone()))?))
}

pub struct Tls {
    extra_roots: Vec<CertificateDer<'static>>,
}

impl Tls {
    pub fn new(ca_file: Option<&Path>) -> Result<Self, http::Error> {
        Ok(Self { extra_roots: ca_file.map(http::read_roots).transpose()?.unwrap_or_default() })
    }

    pub async fn wrap(
        &self,
        stream: Box<dyn Stream>,
        destination: &Destination,
    ) -> Result<Box<dyn Stream>, Event> {
        let handshake = async {
            let name = ServerName::try_from(destination.host()).ok()?;
            timeout(PATIENCE, self.connector()?.connect(name, stream)).await.ok()?.ok()
        };
        Ok(Box::new(handshake.await.ok_or_else(|| Event::TlsFailed(destination.clone()))?))
    }

    fn connector(&self) -> Option<TlsConnector> {
        http::choose_tls_provider();
        let provider = rustls::crypto::CryptoProvider::get_default()?;
        let verifier = Verifier::new_with_extra_roots(self.extra_roots.clone(), provider.clone()).ok()?;
        let builder = ClientConfig::builder_with_provider(provider.clone())
            .with_safe_default_protocol_versions()
            .ok()?;
        // rustls calls any verifier but its own dangerous. This one checks against the system's roots.
        let config =
            builder.dangerous().with_custom_certificate_verifier(Arc::new(verifier)).with_no_client_auth();
        Some(Arc::new(config).into())
    }
}
