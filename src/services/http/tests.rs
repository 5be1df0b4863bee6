//! Certificates and failures, against our own servers on loopback.

use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair, date_time_ymd};

use super::*;
use crate::desktop::runtime;
use crate::testing::server::Server;

fn get(url: &str, options: &Options) -> Result<Reply, Error> {
    let url = web_url(url).unwrap();
    runtime().block_on(Client { named: &url, options, headers: &[] }.get(&url))
}

fn connection_failure(outcome: Result<Reply, Error>) -> Option<ConnectionFailure> {
    outcome.err().map(|error| match error {
        Error::NotConnected { connection_failure, .. } => connection_failure,
        other => panic!("{other:?}"),
    })
}

/// As `openssl req -x509` makes it, which is as an authority.
fn described(common_name: &str, names: &[&str]) -> CertificateParams {
    let mut description =
        CertificateParams::new(names.iter().map(|&name| name.into()).collect::<Vec<_>>()).unwrap();
    description.distinguished_name.push(DnType::CommonName, common_name);
    description.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
    description
}

/// A server that shows `shown` and signs with `key`, for a user who has named `named`.
#[expect(deprecated, reason = "the same provider as the program's")]
fn visit(
    shown: &rcgen::Certificate,
    key: &KeyPair,
    named: Option<&rcgen::Certificate>,
) -> Option<ConnectionFailure> {
    let key =
        rustls::crypto::ring::sign::any_supported_type(&key.serialize_der().try_into().unwrap()).unwrap();
    let pair =
        rustls::sign::SingleCertAndKey::from(rustls::sign::CertifiedKey::new(vec![shown.der().clone()], key));
    let config =
        Arc::new(rustls::ServerConfig::builder().with_no_client_auth().with_cert_resolver(Arc::new(pair)));
    let tls = move |stream| {
        Box::new(rustls::StreamOwned::new(rustls::ServerConnection::new(config.clone()).unwrap(), stream))
            as _
    };
    let (server, file) =
        (Server::start_wrapped("https", tls, |_| None), tempfile::NamedTempFile::new().unwrap());
    let ca_file = named.map(|named| {
        // As Windows saves it, under a title.
        std::fs::write(&file, format!("\u{feff}Home server\n{}", named.pem()).replace('\n', "\r\n")).unwrap();
        file.path().into()
    });
    let connection_failure = connection_failure(get(
        &format!("https://localhost:{}", server.port),
        &Options { ca_file, ..Options::default() },
    ));
    assert_eq!(server.requests("/").is_empty(), connection_failure.is_some());
    connection_failure
}

#[test]
fn a_named_certificate_is_trusted_for_its_names_and_dates() {
    let key = KeyPair::generate().unwrap();
    let authority =
        CertifiedIssuer::self_signed(described("Authority", &[]), KeyPair::generate().unwrap()).unwrap();
    let good = described("Home", &["localhost"]);
    let changed = |change: fn(&mut CertificateParams)| {
        let mut description = good.clone();
        change(&mut description);
        description
    };
    for (mut description, expected) in [
        (good.clone(), None),
        (described("LocalHost", &[]), None),
        (described("localhost", &["other.example"]), Some(ConnectionFailure::OtherName)),
        (described("other.example", &[]), Some(ConnectionFailure::OtherName)),
        (changed(|it| it.not_after = date_time_ymd(2001, 1, 1)), Some(ConnectionFailure::Expired)),
        (changed(|it| it.not_before = date_time_ymd(2999, 1, 1)), Some(ConnectionFailure::NotYetValid)),
    ] {
        let own = description.self_signed(&key).unwrap();
        assert_eq!(visit(&own, &key, Some(&own)), expected);
        description.is_ca = IsCa::NoCa;
        let issued = description.signed_by(&key, &authority).unwrap();
        assert_eq!(visit(&issued, &key, Some(&issued)), expected);
        assert_eq!(visit(&issued, &key, Some(authority.as_ref())), expected);
    }
}

#[test]
fn no_other_certificate_is_trusted_and_none_without_its_key() {
    let [(ours, our_key), (another, other_key)] = [(); 2].map(|()| {
        let key = KeyPair::generate().unwrap();
        (described("localhost", &["localhost"]).self_signed(&key).unwrap(), key)
    });
    assert_eq!(visit(&ours, &our_key, None), Some(ConnectionFailure::Untrusted));
    assert_eq!(visit(&ours, &our_key, Some(&another)), Some(ConnectionFailure::Untrusted));
    assert_eq!(visit(&ours, &other_key, Some(&ours)), Some(ConnectionFailure::Untrusted));

    let mut expired = described("Authority", &[]);
    expired.not_after = date_time_ymd(2001, 1, 1);
    let expired = CertifiedIssuer::self_signed(expired, other_key).unwrap();
    let issued = described("localhost", &[]).signed_by(&our_key, &expired).unwrap();
    assert_eq!(visit(&issued, &our_key, Some(expired.as_ref())), Some(ConnectionFailure::Expired));
}

fn serving_once(serve: impl FnOnce(TcpStream) + Send + 'static) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    std::thread::spawn(move || {
        let mut stream = listener.accept().unwrap().0;
        assert_ne!(stream.read(&mut [0; 4096]).unwrap(), 0);
        serve(stream);
    });
    address
}

#[test]
fn a_failed_handshake_names_its_cause() {
    const NO_COMMON_VERSION: &[u8] = &[21, 3, 3, 0, 2, 2, 70];
    for (answer, expected) in [
        (&b"HTTP/1.1 400 Bad Request\r\n\r\n"[..], ConnectionFailure::NotTls),
        (NO_COMMON_VERSION, ConnectionFailure::Handshake),
        (b"", ConnectionFailure::Handshake),
    ] {
        let server = serving_once(move |mut stream| stream.write_all(answer).unwrap());
        assert_eq!(
            connection_failure(get(&format!("https://{server}"), &Options::default())),
            Some(expected)
        );
    }
    let silent = serving_once(|mut stream| drop(stream.read(&mut [0])));
    let options = Options { time_limit: Duration::from_secs(6), ..Options::default() };
    assert_eq!(
        connection_failure(get(&format!("https://{silent}"), &options)),
        Some(ConnectionFailure::Silent { seconds: 4 })
    );
}
