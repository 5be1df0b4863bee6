//! Hosts that are made to pass for another.

use super::{WIDE, domain_of};
use crate::util::text;

/// Many hosts have these, so they identify nobody. Phishing sites put them beside the name that they borrow.
const COMMON: &str = "access account accounts admin app apps auth bank cloud com confirm connect help home id identity live log \
    login logon mail manage mfa my net office official online org portal recovery safe secure security service sign signin sso \
    support update user verification verify web webmail www 2fa";
/// In a shorter name, one other letter makes another ordinary name.
const SHORTEST_MISSPELT: usize = 6;
const SHORTEST_TELLING: usize = 3;

/// Whether `host` has another owner than `site`, and yet has its name where the owner's stands.
pub fn imitates(host: &str, site: &str) -> bool {
    let site = site.strip_prefix(WIDE).unwrap_or(site);
    let (Some(ours), Some(theirs)) = (domain_of(site), domain_of(host)) else { return false };
    let [name, their_name] = [ours, theirs].map(|domain| domain.split('.').next().unwrap_or_default());
    let dotted = |host: &str| format!(".{}.", host.replace('-', "."));
    let their_words: Vec<_> = their_name.split('-').collect();
    let is_disguised = name != their_name && outline(name) == outline(their_name);
    if ours == theirs || name.len() < SHORTEST_TELLING {
        return false;
    }
    // As "example.com.other.test" and "example-com.test".
    if dotted(host).contains(&dotted(ours)) || is_disguised {
        return true;
    }
    let own = outline(name);
    let other = outline(their_name);
    let is_misspelt =
        name.len() >= SHORTEST_MISSPELT && strsim::damerau_levenshtein(&own, &other) <= 1 + name.len() / 10;
    let is_among_words = their_words.iter().any(|word| outline(word) == own);
    let is_padded =
        their_name.split_once(name).is_some_and(|(before, after)| is_common(before) && is_common(after));
    // Below another's name, ours is just a product that they run, as in "gitlab.gnome.org".
    let is_below_nobody = dotted(host).contains(&dotted(name)) && is_common(their_name);
    !is_common(name) && (is_misspelt || is_among_words || is_padded || is_below_nobody)
}

/// Whether it is made of common words, digits and hyphens only.
fn is_common(text: &str) -> bool {
    let text = text.trim_matches(|c: char| c == '-' || c.is_ascii_digit() && !text.contains("2fa"));
    // A label has at most 63 letters, and few words start alike.
    text.is_empty() || COMMON.split_whitespace().any(|word| text.strip_prefix(word).is_some_and(is_common))
}

/// How a name looks at a glance: without accents, and with letters that look alike made the same.
fn outline(name: &str) -> String {
    let name = text::fold(&url::quirks::domain_to_unicode(&format!("{name}.x")));
    let alike = |c| match c {
        '0' | 'о' | 'ο' => 'o',
        '1' | 'i' | 'і' | 'ӏ' => 'l',
        'а' | 'α' => 'a',
        'е' => 'e',
        'р' => 'p',
        'с' => 'c',
        'у' => 'y',
        'х' => 'x',
        c => c,
    };
    name.trim_end_matches(".x").replace("rn", "m").replace("vv", "w").chars().map(alike).collect()
}

#[test]
fn only_a_host_that_borrows_a_name_is_an_imitation() {
    for (host, site) in [
        ("signin.aws-amazon.example", "signin.aws.amazon.com"),
        ("github.com.other.example", "github.com"),
        ("login.gov.other.example", "login.gov"),
        ("login-gov.example", "login.gov"),
        ("gihtub.com", "*.github.com"),
        ("github.co", "github.com"),
        ("arnazon.com", "amazon.com"),
        ("z00m.us", "zoom.us"),
        ("l1ve.com", "login.live.com"),
        ("mypaypallogin.example", "paypal.com"),
        ("paypal.secure-login.example", "paypal.com"),
        ("github-login.pages.dev", "github.com"),
        ("xn--pypal-4ve.com", "paypal.com"),
    ] {
        assert!(imitates(host, site), "{host}");
    }
    for (host, site) in [
        ("gist.github.com", "github.com"),
        ("gitlab.com", "github.com"),
        ("netflix.com", "x.com"),
        ("login.mybank.test", "login.gov"),
        ("account.deliveroo.test", "login.live.com"),
        ("app.fastmail.test", "mail.ru"),
        ("mail.com", "mail.ru"),
        ("gitlab.gnome.test", "gitlab.com"),
        ("pineapple.example", "apple.com"),
        ("stack.example", "slack.com"),
        ("192.168.1.2", "192.168.1.1"),
    ] {
        assert!(!imitates(host, site), "{host}");
    }
}
