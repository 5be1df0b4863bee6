use std::fmt;
use std::net::Ipv6Addr;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use url::Host;

/// TI-Trek's port, for a calculator that names none.
const USUAL_PORT: u16 = 51701;

/// A host and port in one spelling, so that what the user allowed can be compared with what is asked for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Destination {
    host: Host,
    pub port: u16,
}

impl Destination {
    pub fn new(host: &str, port: u16) -> Option<Self> {
        let host = host.parse::<Ipv6Addr>().map(Host::Ipv6).or_else(|_| Host::parse(host)).ok()?;
        (port > 0).then_some(Self { host, port })
    }

    /// Without the brackets of an IPv6 address.
    pub fn host(&self) -> String {
        self.host.to_string().trim_matches(['[', ']']).to_owned()
    }
}

impl FromStr for Destination {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let with_port = || text.rsplit_once(':').and_then(|(host, port)| Self::new(host, port.parse().ok()?));
        Self::new(text, USUAL_PORT).or_else(with_port).ok_or_else(|| t!("bridge-destination-form"))
    }
}

impl TryFrom<String> for Destination {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Destination> for String {
    fn from(destination: Destination) -> Self {
        destination.to_string()
    }
}

impl fmt::Display for Destination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.host, self.port)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_and_both_kinds_of_address_are_read() {
        let read = |text: &str| text.parse::<Destination>().ok().map(|destination| destination.to_string());
        for (text, expected) in
            [("Play.Example:7", "play.example:7"), ("::1", "[::1]:51701"), ("[0::1]:80", "[::1]:80")]
        {
            assert_eq!(read(text).as_deref(), Some(expected));
        }
        assert_eq!(["", "a:abc", "a:0", "a:65536", "a b:1", "\u{1b}:1"].map(read), [const { None }; 6]);
    }
}
