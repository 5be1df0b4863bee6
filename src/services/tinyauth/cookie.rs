//! The session cookie. It is kept with its account, because a standard jar drops it when the server is reached by
//! its address or through a tunnel.

use url::Url;

use crate::account::Cookie;
use crate::services::http::Reply;
use crate::util::secret::SecretText;

const LONGEST: usize = 4096;

/// The last session cookie that the reply sets, unless that one clears it.
pub fn from_reply(reply: &Reply) -> Option<Cookie> {
    let lines = reply.headers.get_all("set-cookie").iter().filter_map(|line| line.to_str().ok());
    lines.filter_map(parse).next_back().filter(|cookie| !cookie.value.is_empty())
}

fn parse(line: &str) -> Option<Cookie> {
    let set = cookie::Cookie::parse(line).ok()?;
    let (name, value) = set.name_value();
    // These go into a header and into a jar's columns.
    let is_plain = |text: &str| text.len() <= LONGEST && text.bytes().all(|byte| byte.is_ascii_graphic());
    let is_session = name == "tinyauth" || name.starts_with("tinyauth-session");
    (is_session && is_plain(name) && is_plain(value)).then(|| Cookie {
        name: name.into(),
        value: value.into(),
        domain: set
            .domain()
            .filter(|domain| !domain.is_empty() && is_plain(domain))
            .map(str::to_ascii_lowercase),
        secure: set.secure() == Some(true),
        unknown: Default::default(),
    })
}

pub fn header(cookie: &Cookie) -> SecretText {
    [&cookie.name, "=", cookie.value.expose()].concat().into()
}

/// Whether `app` is on the server's own host, or in the domain that the server protects.
pub fn covers(domain: &str, server: &Url, app: &Url) -> bool {
    let in_domain = app.domain().and_then(|host| host.strip_suffix(domain.trim_start_matches('.')));
    app.host() == server.host()
        || (domain.trim_matches('.').contains('.')
            && in_domain.is_some_and(|rest| rest.is_empty() || rest.ends_with('.')))
}

pub fn is_jar(text: &str) -> bool {
    text.is_empty() || ["# Netscape", "# HTTP Cookie File"].iter().any(|heading| text.starts_with(heading))
}

/// `old` with this cookie in it, in Netscape's format, which curl and wget read. With no expiry, since use prolongs a session.
pub fn jar(cookie: &Cookie, server: &Url, old: &str) -> SecretText {
    let host = server.host_str().unwrap_or_default().trim_matches(['[', ']']);
    let domain = cookie.domain.as_ref().filter(|domain| *domain != host || server.domain().is_some());
    let is_covered = domain.is_some_and(|domain| format!(".{host}").ends_with(&format!(".{domain}")));
    let places = domain
        .map(|domain| format!(".{domain}\tTRUE"))
        .into_iter()
        .chain((!is_covered).then(|| format!("{host}\tFALSE")));
    let secure = if cookie.secure { "TRUE" } else { "FALSE" };
    let starts: Vec<_> = places.map(|place| format!("{place}\t/\t{secure}\t0\t{}\t", cookie.name)).collect();
    let lines = starts.iter().flat_map(|start| [start, cookie.value.expose(), "\n"]);
    let is_replaced = |line: &str| {
        let columns: Vec<_> = line.trim_start_matches("#HttpOnly_").split('\t').collect();
        let is_here = |place: &str| {
            [Some(host), cookie.domain.as_deref()].contains(&Some(place.trim_start_matches('.')))
        };
        matches!(columns[..], [place, _, _, _, _, name, _] if name == cookie.name && is_here(place))
    };
    let old = if old.is_empty() { "# Netscape HTTP Cookie File" } else { old };
    let kept = old.lines().filter(|line| !is_replaced(line)).flat_map(|line| [line, "\n"]);
    kept.chain(lines).collect::<Vec<_>>().concat().into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn a_domain_covers_its_subdomains_and_no_look_alike() {
        let url = |host| Url::parse(&format!("https://{host}/")).unwrap();
        let covered = |domain, app| covers(domain, &url("auth.example.com"), &url(app));
        assert!(
            covered("example.com", "app.example.com")
                && covered("example.com", "example.com")
                && covered("", "auth.example.com")
        );
        assert!(
            !covered("example.com", "badexample.com")
                && !covered("com", "other.com")
                && !covered("", "other.com")
        );
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn no_cookie_can_add_a_column_or_a_line_to_the_jar(value in "[a\t ;=\n]{0,6}", domain in "[a.\t ;=\n]{0,6}") {
            if let Some(cookie) = parse(&format!("tinyauth={value}; Domain={domain}")) {
                let jar = jar(&cookie, &Url::parse("http://127.0.0.1/").unwrap(), "");
                assert!(jar.expose().lines().skip(1).all(|line| line.split('\t').count() == 7));
            }
        }
    }
}
