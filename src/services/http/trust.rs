//! Which certificates are believed: the system's authorities, and those in a file that the user names.

use std::path::Path;
use std::sync::Arc;

use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::client::{verify_server_cert_signed_by_trust_anchor, verify_server_name};
use rustls::crypto::{self, CryptoProvider};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, ServerName, SignatureVerificationAlgorithm, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::{CertificateError, ClientConfig, DigitallySignedStruct, RootCertStore, SignatureScheme};
use x509_cert::certificate::{CertificateInner, Raw};
use x509_cert::der::{Decode, Encode};
use x509_cert::ext::pkix::name::GeneralName;
use x509_cert::ext::pkix::{BasicConstraints, ExtendedKeyUsage, NameConstraints, SubjectAltName};

use super::Error;
use crate::util::files::{self, MIB};
use crate::util::text;

/// As lenient about its form as OpenSSL. rustls reads none of version 1, which `openssl x509 -req` makes.
type Certificate = CertificateInner<Raw>;

/// The certificates that the user named. Each is believed as a server's own, and as an authority if it is one.
#[derive(Debug, Clone)]
pub struct Trust {
    named: Vec<CertificateDer<'static>>,
    provider: Arc<CryptoProvider>,
}

impl Trust {
    fn algorithms(&self) -> &crypto::WebPkiSupportedAlgorithms {
        &self.provider.signature_verification_algorithms
    }

    #[expect(
        deprecated,
        reason = "ring lacks post-quantum key exchange, but the alternative adds minutes of C to a first build"
    )]
    pub fn read(ca_file: Option<&Path>) -> Result<Self, Error> {
        let mut named: Vec<CertificateDer<'static>> = Vec::new();
        if let Some(path) = ca_file {
            let pem = text::decode_lossy(&files::read(path, 16 * MIB)?);
            named = CertificateDer::pem_slice_iter(pem.expose().as_bytes()).flatten().collect();
            if named.iter().all(|der| read(der).is_none()) {
                return Err(Error::BadCaFile { path: path.into() });
            }
        }
        Ok(Self { named, provider: crypto::ring::default_provider().into() })
    }

    pub fn client_config(self) -> ClientConfig {
        let builder = ClientConfig::builder_with_provider(self.provider.clone());
        let builder = builder.with_safe_default_protocol_versions().expect("ring has both versions");
        // rustls calls any verifier but its own dangerous.
        builder.dangerous().with_custom_certificate_verifier(Arc::new(self)).with_no_client_auth()
    }

    /// Whether `der`, which the user named, is an authority that vouches for `own`.
    fn vouches(
        &self,
        der: &CertificateDer<'_>,
        own: &CertificateDer<'_>,
        between: &[CertificateDer<'_>],
        now: UnixTime,
    ) -> Option<Certificate> {
        let authority = read(der).filter(is_authority)?;
        let certificate = read(own)?;
        let algorithms = self.provider.signature_verification_algorithms.all;
        let body = certificate.tbs_certificate();
        // What rustls refuses for its form alone, where there is nothing else to check.
        let has_signed = body.issuer() == authority.tbs_certificate().subject()
            && !is_constrained(der)
            && matches!(body.get_extension::<ExtendedKeyUsage>(), Ok(None))
            && is_signed_by(
                &authority,
                algorithms,
                &body.to_der().ok()?,
                certificate.signature().raw_bytes(),
            );
        let heads_chain = || {
            let mut store = RootCertStore::empty();
            let parsed = ParsedCertificate::try_from(own)?;
            store.add(der.clone())?;
            // At a time when the server's own is valid, since its dates get a message of their own.
            let moment = if check_dates(&certificate, now).is_ok() {
                now
            } else {
                UnixTime::since_unix_epoch(body.validity().not_before.to_unix_duration())
            };
            verify_server_cert_signed_by_trust_anchor(&parsed, &store, between, moment, algorithms)
        };
        (has_signed || heads_chain().is_ok()).then_some(authority)
    }

    /// The server's proof that it has the key, for a certificate that rustls does not read.
    fn verify_old(
        &self,
        message: &[u8],
        own: &CertificateDer<'_>,
        proof: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        let known = self.algorithms().mapping.iter().find(|(scheme, _)| *scheme == proof.scheme);
        let is_right = read(own)
            .zip(known)
            .is_some_and(|(own, (_, algorithms))| is_signed_by(&own, algorithms, message, proof.signature()));
        is_right.then(HandshakeSignatureValid::assertion).ok_or(CertificateError::BadSignature.into())
    }
}

fn read(der: &CertificateDer<'_>) -> Option<Certificate> {
    Certificate::from_der(der).ok()
}

fn is_authority(certificate: &Certificate) -> bool {
    let body = certificate.tbs_certificate();
    let is_old_root = body.extensions().is_none() && body.issuer() == body.subject();
    is_old_root || matches!(body.get_extension(), Ok(Some((_, BasicConstraints { ca: true, .. }))))
}

/// Whether it may vouch for some names only.
fn is_constrained(der: &CertificateDer<'_>) -> bool {
    read(der).is_none_or(|it| !matches!(it.tbs_certificate().get_extension::<NameConstraints>(), Ok(None)))
}

fn is_signed_by(
    signer: &Certificate,
    algorithms: &[&dyn SignatureVerificationAlgorithm],
    message: &[u8],
    signature: &[u8],
) -> bool {
    let key = signer.tbs_certificate().subject_public_key_info().subject_public_key.raw_bytes();
    algorithms.iter().any(|algorithm| algorithm.verify_signature(key, message, signature).is_ok())
}

fn check_dates(certificate: &Certificate, now: UnixTime) -> Result<(), CertificateError> {
    let validity = certificate.tbs_certificate().validity();
    if now.as_secs() < validity.not_before.to_unix_duration().as_secs() {
        Err(CertificateError::NotValidYet)
    } else if now.as_secs() > validity.not_after.to_unix_duration().as_secs() {
        Err(CertificateError::Expired)
    } else {
        Ok(())
    }
}

/// curl goes by the common name if a certificate lists no others, as `openssl req -x509` makes it.
fn has_only_common_name(certificate: &Certificate, server: &ServerName<'_>) -> bool {
    let body = certificate.tbs_certificate();
    let Ok(others) = body.get_extension::<SubjectAltName>() else { return false };
    let mut others = others.iter().flat_map(|(_, names)| &names.0);
    !others.any(|name| matches!(name, GeneralName::DnsName(_) | GeneralName::IpAddress(_)))
        && body
            .subject()
            .common_name()
            .is_ok_and(|name| name.is_some_and(|name| name.value().eq_ignore_ascii_case(&server.to_str())))
}

impl ServerCertVerifier for Trust {
    fn verify_server_cert(
        &self,
        own: &CertificateDer<'_>,
        between: &[CertificateDer<'_>],
        server: &ServerName<'_>,
        ocsp: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, rustls::Error> {
        let vouching =
            |der| Some((check_dates(&self.vouches(der, own, between, now)?, now), is_constrained(der)));
        let (anchor_dates, is_anchor_constrained) = if self.named.contains(own) {
            (Ok(()), false)
        } else if let Some(best) =
            self.named.iter().filter_map(vouching).max_by_key(|(dates, _)| dates.is_ok())
        {
            (best.0, best.1 || between.iter().any(is_constrained))
        } else {
            // A system with no authorities knows no issuer.
            let system = rustls_platform_verifier::Verifier::new(self.provider.clone())
                .map_err(|_| CertificateError::UnknownIssuer)?;
            return system.verify_server_cert(own, between, server, ocsp, now);
        };
        let certificate = read(own).ok_or(CertificateError::BadEncoding)?;
        check_dates(&certificate, now).and(anchor_dates)?;
        // Constraints are checked only for the other names.
        if is_anchor_constrained || !has_only_common_name(&certificate, server) {
            let parsed = ParsedCertificate::try_from(own).map_err(|_| CertificateError::NotValidForName)?;
            verify_server_name(&parsed, server)?;
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        own: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        if ParsedCertificate::try_from(own).is_err() {
            return self.verify_old(message, own, signature);
        }
        crypto::verify_tls12_signature(message, own, signature, self.algorithms())
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        own: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, rustls::Error> {
        if ParsedCertificate::try_from(own).is_err() {
            return self.verify_old(message, own, signature);
        }
        crypto::verify_tls13_signature(message, own, signature, self.algorithms())
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms().supported_schemes()
    }
}
