//! Telling this computer's own addresses from everyone else's.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use hyper_util::client::proxy::matcher::Matcher;
use reqwest::dns::{Addrs, Name, Resolve, Resolving};
use url::{Host, Url};

const LONGEST_URL: usize = 8192;

/// An http or https URL with a host.
pub fn web_url(text: &str) -> Option<Url> {
    let url = Url::parse(text).ok()?;
    (text.len() <= LONGEST_URL && matches!(url.scheme(), "http" | "https") && url.has_host()).then_some(url)
}

/// A route of a server that may itself be under a path.
pub fn below(server: &Url, route: &str) -> Url {
    let mut url = server.clone();
    url.set_path(&format!("{}/{route}", server.path().trim_end_matches('/')));
    url
}

/// The host and any unusual port. Other scripts come out as punycode, so that look-alikes show.
pub fn host(url: &Url) -> String {
    let host = url.host_str().unwrap_or_default();
    url.port().map_or_else(|| host.to_owned(), |port| format!("{host}:{port}"))
}

/// Whether a request would cross a network unencrypted.
pub fn is_unprotected(url: &Url) -> bool {
    url.scheme() != "https" && !is_loopback(url)
}

pub fn is_loopback(url: &Url) -> bool {
    host_is(url, |address| address.is_loopback())
}

pub fn is_local(url: &Url) -> bool {
    host_is(url, is_local_address)
}

fn host_is(url: &Url, test: fn(IpAddr) -> bool) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => is_localhost(name),
        Some(Host::Ipv4(address)) => test(address.into()),
        Some(Host::Ipv6(address)) => test(address.to_canonical()),
        None => false,
    }
}

fn is_localhost(name: &str) -> bool {
    name.trim_end_matches('.').rsplit('.').next() == Some("localhost")
}

/// Addresses at which programs expect to hear only from this computer or its link.
fn is_local_address(address: IpAddr) -> bool {
    match address.to_canonical() {
        IpAddr::V4(address) => address.is_loopback() || address.is_unspecified() || address.is_link_local(),
        IpAddr::V6(address) => {
            address.is_loopback() || address.is_unspecified() || address.is_unicast_link_local()
        }
    }
}

#[derive(Debug, thiserror::Error)]
#[error("the name leads to this computer")]
pub struct Inward;

#[derive(Debug, thiserror::Error)]
#[error("the name leads nowhere")]
pub struct UnknownName;

pub async fn look_up(name: &str, port: u16) -> Result<Vec<SocketAddr>, UnknownName> {
    if is_localhost(name) {
        return Ok(vec![(Ipv4Addr::LOCALHOST, port).into(), (Ipv6Addr::LOCALHOST, port).into()]);
    }
    tokio::net::lookup_host((name, port)).await.map(Iterator::collect).map_err(|_| UnknownName)
}

/// The host of the proxy that reqwest will choose. A proxy's "this computer" is not ours, so that needs none.
pub fn proxy_for(url: &Url) -> Option<String> {
    let origin = if is_local(url) { return None } else { url.origin().ascii_serialization().parse().ok()? };
    Some(Matcher::from_system().intercept(&origin)?.uri().authority()?.to_string())
}

/// The variable whose proxy reqwest would pass over, or would take part of the password for.
pub fn unreadable_proxy(url: &Url) -> Option<&'static str> {
    let origin = if is_local(url) { return None } else { url.origin().ascii_serialization().parse().ok()? };
    let set = |name: &'static str| Some((name, std::env::var(name).ok().filter(|value| !value.is_empty())?));
    let own =
        if url.scheme() == "https" { ["HTTPS_PROXY", "https_proxy"] } else { ["HTTP_PROXY", "http_proxy"] };
    let (name, address) = own.into_iter().chain(["ALL_PROXY", "all_proxy"]).find_map(set)?;
    let exempt = ["NO_PROXY", "no_proxy"].into_iter().find_map(set).unwrap_or_default().1;
    Matcher::builder().all("http://proxy").no(exempt).build().intercept(&origin)?;
    let is_read = Matcher::from_system().intercept(&origin).is_some_and(|proxy| {
        !address.contains('@') || proxy.basic_auth().is_some() || proxy.raw_auth().is_some()
    });
    (!is_read).then_some(name)
}

/// Checks the addresses that are really used, so that a name cannot be a way around [`is_local`].
pub struct Resolver {
    /// The name that must not lead to a local address. A proxy's name may.
    pub guarded: Option<String>,
}

impl Resolve for Resolver {
    fn resolve(&self, name: Name) -> Resolving {
        let guarded = self.guarded.as_deref() == Some(name.as_str());
        Box::pin(async move {
            let addresses = look_up(name.as_str(), 0).await?;
            if guarded && addresses.iter().any(|address| is_local_address(address.ip())) {
                return Err(Inward.into());
            }
            Ok(Box::new(addresses.into_iter()) as Addrs)
        })
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::*;

    #[test]
    fn loopback_is_known_in_every_spelling_and_not_by_its_look_alikes() {
        let is_loopback = |host: &str| is_loopback(&web_url(&format!("http://{host}/")).unwrap());
        for host in
            ["127.0.0.1", "127.9", "0x7f000001", "[::1]", "[::ffff:127.0.0.1]", "LOCALHOST.", "a.localhost"]
        {
            assert!(is_loopback(host), "{host}");
        }
        for host in ["localhost.example", "127.0.0.1.example", "localhost@example", "notlocalhost"] {
            assert!(!is_loopback(host), "{host}");
        }
    }

    #[test]
    fn a_guarded_name_may_not_resolve_inward() {
        let resolve = |guarded: &str| {
            let resolver = Resolver { guarded: Some(guarded.into()) };
            resolver.resolve("localhost".parse().unwrap()).now_or_never().unwrap().is_ok()
        };
        assert_eq!((resolve("localhost"), resolve("another")), (false, true));
    }
}
