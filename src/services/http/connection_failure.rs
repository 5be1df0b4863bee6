//! Why no connection came about. Nothing has been sent in any of these cases.

use std::error::Error;
use std::io::{self, ErrorKind};

use rustls::CertificateError;

use super::address::UnknownName;

#[derive(Debug, Clone, PartialEq)]
pub enum ConnectionFailure {
    UnknownName,
    Unreachable,
    Refused,
    Silent {
        seconds: u64,
    },
    NotTls,
    Handshake,
    Untrusted,
    OtherName,
    Expired,
    NotYetValid,
    /// With the variable that holds its address.
    BadProxy(&'static str),
    /// With the proxy's host.
    Proxy(String, ProxyFault),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum ProxyFault {
    Unreachable,
    Password,
    /// tinyproxy also says this of a wrong password.
    NoWayThrough,
    Silent {
        seconds: u64,
    },
}

/// The error, and all that led to it.
pub fn causes<'a>(error: &'a (dyn Error + 'static)) -> impl Iterator<Item = &'a (dyn Error + 'static)> {
    // An I/O error's `source` skips the error that it wraps.
    std::iter::successors(Some(error), |&cause| match cause.downcast_ref().and_then(io::Error::get_ref) {
        Some(wrapped) => Some(wrapped),
        None => cause.source(),
    })
}

impl ConnectionFailure {
    pub fn of(error: &(dyn Error + 'static)) -> Self {
        let known = |cause: &(dyn Error + 'static)| {
            if cause.is::<UnknownName>() {
                return Some(Self::UnknownName);
            }
            match cause.downcast_ref().map(io::Error::kind) {
                Some(ErrorKind::ConnectionRefused) => Some(Self::Refused),
                Some(ErrorKind::UnexpectedEof | ErrorKind::ConnectionReset | ErrorKind::BrokenPipe) => {
                    Some(Self::Handshake)
                }
                _ => cause.downcast_ref().map(Self::of_tls),
            }
        };
        causes(error).find_map(known).unwrap_or(Self::Unreachable)
    }

    fn of_tls(error: &rustls::Error) -> Self {
        use CertificateError as Fault;
        match error {
            rustls::Error::InvalidCertificate(fault) => match fault {
                Fault::Expired | Fault::ExpiredContext { .. } => Self::Expired,
                Fault::NotValidYet | Fault::NotValidYetContext { .. } => Self::NotYetValid,
                Fault::NotValidForName | Fault::NotValidForNameContext { .. } => Self::OtherName,

                _ => Self::Untrusted,
            },
            rustls::Error::InvalidMessage(rustls::InvalidMessage::InvalidContentType) => Self::NotTls,
            _ => Self::Handshake,
        }
    }

    /// Like [`Self::of`], for a connection that went through `proxy`.
    pub fn behind(proxy: String, error: &(dyn Error + 'static)) -> Self {
        // hyper keeps the types of these errors to itself.
        let says =
            |words: &[&str]| causes(error).any(|cause| words.iter().any(|it| cause.to_string().contains(it)));
        let fault = if says(&["error resolving for socks proxy"]) {
            return Self::UnknownName;
        } else if says(&["failed to create underlying connection"]) {
            ProxyFault::Unreachable
        } else if says(&["proxy authorization required", "authentication", "credentials"]) {
            ProxyFault::Password
        } else if says(&["tunnel error", "SOCKS error"]) {
            ProxyFault::NoWayThrough
        } else {
            match Self::of(error) {
                Self::UnknownName | Self::Unreachable | Self::Refused => ProxyFault::Unreachable,
                connection_failure => return connection_failure,
            }
        };
        Self::Proxy(proxy, fault)
    }

    pub fn words(&self, host: String) -> String {
        let today = || crate::util::wall_clock::local().format("%Y-%m-%d").to_string();
        match self {
            Self::UnknownName => t!("http-unknown-name", host = host),
            Self::Unreachable => t!("http-unreachable", host = host),
            Self::Refused => t!("http-refused", host = host),
            Self::Silent { seconds } => t!("http-silent", host = host, seconds = (*seconds)),
            Self::NotTls => t!("http-not-tls", host = host),
            Self::Handshake => t!("http-handshake", host = host),
            Self::Untrusted => t!("http-certificate", host = host),
            Self::BadProxy(variable) => t!("http-proxy-unreadable", variable = variable.to_string()),
            Self::OtherName => t!("http-certificate-other-name", host = host),
            Self::Expired => t!("http-certificate-expired", host = host, today = today()),
            Self::NotYetValid => t!("http-certificate-early", host = host, today = today()),
            Self::Proxy(proxy, ProxyFault::Unreachable) => {
                t!("http-proxy-unreachable", proxy = proxy.as_str())
            }
            Self::Proxy(proxy, ProxyFault::Password) => t!("http-proxy-password", proxy = proxy.as_str()),
            Self::Proxy(proxy, ProxyFault::NoWayThrough) => {
                t!("http-proxy-no-way", proxy = proxy.as_str(), host = host)
            }
            Self::Proxy(proxy, ProxyFault::Silent { seconds }) => {
                t!("http-proxy-silent", proxy = proxy.as_str(), host = host, seconds = (*seconds))
            }
        }
    }
}
