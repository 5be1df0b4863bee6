//! Enrolment and login links, in the scheme form of any deployment and in the web form.

use std::fmt;

use percent_encoding::percent_decode_str;
use url::Url;

use super::Error;
use crate::account::{Account, Tiqr};
use crate::services::http::{self, web_url};
use crate::util::secret::SecretText;
use crate::util::text;

const LONGEST: usize = 8192;

#[derive(Clone, PartialEq)]
pub enum Link {
    /// The one-time address of the offer.
    Enrol(Url),
    Login(Login),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Login {
    /// A label to look up, never a host to contact.
    pub service_id: String,
    pub user_id: Option<String>,
    /// The user with plus signs kept, as eduID's page passes it on.
    literal_user_id: Option<String>,
    pub session_key: SecretText,
    pub question: String,
    /// Unauthenticated: anyone can make a link that says anything here.
    pub site_name: Option<String>,
    pub version: u32,
    pub return_url: Option<Url>,
}

impl fmt::Debug for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Enrol(metadata) => write!(f, "Enrol({})", http::host(metadata)),
            Self::Login(login) => login.fmt(f),
        }
    }
}

impl Link {
    /// `None` if the text is not meant as a Tiqr link, and an error if it is but cannot be used.
    pub fn read(text: &str) -> Option<Result<Self, Error>> {
        let text =
            Some(text::trim(text)).filter(|text| text.len() <= LONGEST && !text.contains(['\n', '\r']))?;
        let (scheme, rest) = text.split_once("://")?;
        let scheme = scheme.to_ascii_lowercase();
        if !scheme.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
            || scheme.starts_with("otpauth")
        {
            return None;
        }
        if matches!(scheme.as_str(), "http" | "https") {
            return web_form(&web_url(text)?);
        }
        if let Some(metadata) = metadata_url(rest) {
            return Some(Ok(Self::Enrol(metadata)));
        }
        // Each deployment names its own scheme. Under a name that gives no hint, the key must look the part.
        let named = scheme.contains("tiqr") || scheme.contains("eduid") || scheme.contains("enrol");
        let convincing = |key: &str| key.len() >= 16 && key.bytes().all(|byte| byte.is_ascii_hexdigit());
        let login = scheme_login(rest)
            .filter(|login| named || scheme.ends_with("auth") || convincing(login.session_key.expose()));
        login.map(|login| Ok(Self::Login(login))).or(named.then_some(Err(Error::BadLink)))
    }
}

fn metadata_url(rest: &str) -> Option<Url> {
    // Some browsers drop the inner colon on the way.
    let (scheme, address) = rest.split_once("//")?;
    web_url(&format!("{}://{address}", scheme.strip_suffix(':').unwrap_or(scheme)))
}

fn web_form(url: &Url) -> Option<Result<Link, Error>> {
    let pairs =
        || url.query().into_iter().flat_map(|query| query.split('&')).filter_map(|pair| pair.split_once('='));
    let raw = |wanted| {
        pairs()
            .find(|(name, value)| name.trim_start_matches("amp;") == wanted && !value.is_empty())
            .map(|pair| pair.1)
    };
    if let Some(metadata) = raw("metadata") {
        let link = metadata_url(&form_decode(metadata)).map(Link::Enrol);
        return link.map(Ok).or(url.path().contains("enrol").then_some(Err(Error::BadLink)));
    }
    let login = Login::new(form_decode(raw("i")?), raw("u"), raw("s")?, raw("q")?)?;
    Some(Ok(Link::Login(Login { version: version(raw("v")), ..login })))
}

/// Split by hand, because a URL parser would change the service id and the user.
fn scheme_login(rest: &str) -> Option<Login> {
    let (path, query) = rest.split_once('?').unwrap_or((rest, ""));
    let [authority, session_key, question, tail @ ..] =
        &path.trim_end_matches('/').split('/').collect::<Vec<_>>()[..]
    else {
        return None;
    };
    let (user, service_id) = authority.rsplit_once('@').unwrap_or(("", authority));
    // privacyIDEA sends no version, and leaves slashes in the site name raw.
    let is_version =
        |text: &str| text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains([' ', '%']);
    let (site_name, version_text) = match tail {
        [name @ .., last] if !name.is_empty() && is_version(last) => (name, Some(*last)),
        name => (name, None),
    };
    Some(Login {
        site_name: Some(form_decode(&site_name.join("/"))).filter(|name| !name.is_empty()),
        version: version(version_text),
        return_url: web_url(&percent_decode(query)),
        ..Login::new(service_id.into(), Some(user), session_key, question)?
    })
}

fn version(text: Option<&str>) -> u32 {
    text.and_then(|text| text.parse().ok()).unwrap_or(1)
}

fn percent_decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

fn form_decode(text: &str) -> String {
    percent_decode(&text.replace('+', " "))
}

impl Login {
    fn new(service_id: String, user: Option<&str>, session_key: &str, question: &str) -> Option<Self> {
        let user = user.filter(|user| !user.is_empty());
        (!service_id.is_empty() && !session_key.is_empty() && !question.is_empty()).then(|| Self {
            service_id,
            user_id: user.map(form_decode),
            literal_user_id: user.map(percent_decode),
            session_key: percent_decode(session_key).into(),
            question: percent_decode(question),
            site_name: None,
            version: 1,
            return_url: None,
        })
    }

    /// The accounts that this link could be for.
    pub fn fitting<'a>(&self, accounts: impl Iterator<Item = &'a Account>) -> Vec<(&'a Account, &'a Tiqr)> {
        let enrolled: Vec<_> =
            accounts.filter_map(|account| Some((account, account.credential.tiqr()?))).collect();
        // A browser may lower the service id's case or escape its spaces on the way.
        let loose_id = percent_decode(&self.service_id);
        let at_service = |tiqr: &Tiqr| {
            tiqr.service_id == self.service_id || tiqr.service_id.eq_ignore_ascii_case(&loose_id)
        };
        let for_user = |user: &Option<String>| {
            let fits =
                |tiqr: &Tiqr| at_service(tiqr) && user.as_ref().is_none_or(|user| *user == tiqr.user_id);
            enrolled.iter().copied().filter(|(_, tiqr)| fits(tiqr)).collect::<Vec<_>>()
        };
        Some(for_user(&self.user_id))
            .filter(|found| !found.is_empty())
            .unwrap_or_else(|| for_user(&self.literal_user_id))
    }

    /// The link's name for the site, when it says something that the account does not.
    pub fn site_for(&self, account: &Account) -> Option<String> {
        let site =
            self.site_name.as_ref().filter(|site| ![&self.service_id, &account.issuer].contains(site))?;
        Some(text::excerpt(site, 60))
    }

    /// Why no account fits, and what to do.
    pub fn no_account(&self) -> String {
        let service = text::excerpt(&self.service_id, 80);
        match &self.user_id {
            Some(user) => t!("tiqr-no-account-for-user", service = service, user = text::excerpt(user, 80)),
            None => t!("tiqr-no-account", service = service),
        }
    }

    /// Where to send the browser after a good login, marked as the official apps mark it.
    pub fn way_back(&self) -> Option<Url> {
        let mut url = self.return_url.clone()?;
        url.query_pairs_mut().append_pair("successful", "1");
        Some(url)
    }
}
