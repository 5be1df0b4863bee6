//! The hosts at which an account is used.

mod imitation;

use url::Url;

pub use self::imitation::imitates;

const LONGEST_ADDRESS: usize = 4096;
/// Before a host, widens a site to that host and all below it.
const WIDE: &str = "*.";
/// The host of a web address, with or without its scheme: in lower case, and in Punycode.
pub fn host_of(address: &str) -> Option<String> {
    let address =
        Some(crate::util::text::trim(address)).filter(|address| address.len() <= LONGEST_ADDRESS)?;
    let is_bare = !address.contains("://");
    let url = if is_bare { Url::parse(&format!("https://{address}")) } else { Url::parse(address) }.ok()?;
    let host = url.host_str()?.trim_end_matches('.');
    let is_plain = |label: &str| {
        !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
    };
    let is_host = host.starts_with('[') || host.split('.').all(is_plain);
    // Without a scheme, a word, a number or a mail address is no site.
    let is_evident = !is_bare
        || (url.username().is_empty() && url.password().is_none())
            && (host == "localhost" || host.starts_with('[') || address.contains('.') && host.contains('.'));
    (["https", "http"].contains(&url.scheme()) && is_host && is_evident).then(|| host.to_owned())
}

/// A site as the user gives it: an address, or `*.` and a domain that has one owner.
pub fn read(text: &str) -> Option<String> {
    let Some(below) = crate::util::text::trim(text).strip_prefix(WIDE) else { return host_of(text) };
    let host = host_of(below)?;
    domain_of(&host).map(|_| format!("{WIDE}{host}"))
}

/// The part that somebody has registered, by the public suffix list. An IP address has none.
pub fn domain_of(host: &str) -> Option<&str> {
    if host.starts_with('[') || host.parse::<std::net::Ipv4Addr>().is_ok() {
        return None;
    }
    psl::domain_str(host)
}

/// The site that covers all of this one's domain.
pub fn widened(site: &str) -> Option<String> {
    domain_of(site.strip_prefix(WIDE).unwrap_or(site)).map(|domain| format!("{WIDE}{domain}"))
}

pub fn covers(site: &str, host: &str) -> bool {
    let Some(top) = site.strip_prefix(WIDE) else { return site == host };
    let is_below = host.strip_suffix(top).is_some_and(|rest| rest.is_empty() || rest.ends_with('.'));
    // Below one owner's domain there can be hosts of others, such as a cloud's customers.
    is_below && domain_of(top).is_some() && domain_of(host) == domain_of(top)
}

#[test]
fn a_site_covers_its_host_and_when_widened_its_owners_other_hosts() {
    for (site, host, is_covered) in [
        ("login.example.com", "login.example.com", true),
        ("login.example.com", "blog.example.com", false),
        ("example.com", "www.example.com", false),
        ("*.example.com", "example.com", true),
        ("*.example.com", "a.b.example.com", true),
        ("*.example.com", "badexample.com", false),
        ("*.example.com", "example.com.bad.example", false),
        ("*.eu.example.com", "us.example.com", false),
        ("*.amazonaws.com", "bucket.s3.amazonaws.com", false),
        ("*.github.io", "ann.github.io", false),
        ("*.0.0.1", "127.0.0.1", false),
    ] {
        assert_eq!(covers(site, host), is_covered, "{site} {host}");
    }
}

#[test]
fn widening_stops_at_the_public_suffix() {
    assert_eq!(widened("login.bank.co.uk").as_deref(), Some("*.bank.co.uk"));
    assert_eq!(widened("ann.github.io").as_deref(), Some("*.ann.github.io"));
    assert_eq!([widened("localhost"), widened("192.168.1.2")], [None, None]);
    assert_eq!([read("*.co.uk"), read("*.github.io"), read("*.com"), read("*")], [None, None, None, None]);
    assert_eq!(read(" *.Example.com").as_deref(), Some("*.example.com"));
}

#[test]
fn only_a_web_address_has_a_host() {
    for (address, host) in [
        ("https://Login.Example.com:8443/a?b#c", Some("login.example.com")),
        ("https://example.com@other.example/", Some("other.example")),
        (" example.com./login ", Some("example.com")),
        ("bücher.example", Some("xn--bcher-kva.example")),
        ("http://nas/", Some("nas")),
        ("localhost:8080", Some("localhost")),
        ("androidapp://com.example.app", None),
        ("*.example.com", None),
        ("ann@example.com", None),
        ("Example", None),
        ("1234", None),
        ("", None),
    ] {
        assert_eq!(host_of(address).as_deref(), host, "{address}");
    }
}
