//! What a server offers at enrolment: its metadata, checked before any secret exists.

use std::fmt;

use serde_json::Value;
use url::Url;

use super::{Error, client};
use crate::account::{self, Account, Credential, Id, LONGEST_LABEL, Tiqr, Unknown};
use crate::otp::ocra::Suite;
use crate::services::http::{self, Options, Reply, host, web_url};
use crate::util::secret::Secret;
use crate::util::text;

const SECRET_BYTES: usize = 32;

#[derive(Clone)]
pub struct Offer {
    /// The origin of the link that led here.
    pub source: Url,
    pub service_id: String,
    pub service_name: String,
    pub user_id: String,
    pub user_name: String,
    /// Works once, and its query is a token.
    pub enrolment_url: Url,
    pub authentication_url: Url,
    pub logo_url: Option<Url>,
    info_url: Option<Url>,
    suite: Suite,
}

impl Offer {
    pub fn read(metadata: &Url, reply: &Reply) -> Result<Self, Error> {
        if reply.status == 406 {
            return Err(super::Refusal::ThisApp.into());
        }
        if matches!(reply.status.as_u16(), 401 | 407 | 429 | 502..=504) {
            return Err(super::Refusal::Unrecognised { status: reply.status.as_u16() }.into());
        }
        // A spent link gives an error page or, from one server, a successful "false".
        let json = serde_json::from_str::<Value>(&super::reply::without_notices(reply)).ok();
        let json = json.filter(|json| reply.status.is_success() && json["service"].is_object());
        let json = json.ok_or_else(|| Error::OfferSpent { host: host(metadata) })?;

        let text = |field: &'static str| {
            let value = field.split('.').fold(&json, |value, key| &value[key]);
            let text =
                value.as_str().map(str::to_owned).or_else(|| value.as_number().map(ToString::to_string));
            text.filter(|text| !text.is_empty()).ok_or(Error::BadOffer { field })
        };
        let id = |field| {
            text(field).and_then(|id| {
                if id.len() <= LONGEST_LABEL { Ok(id) } else { Err(Error::BadOffer { field }) }
            })
        };
        let url = |field| web_url(&text(field)?).ok_or(Error::BadOffer { field });
        let name = |field, id: &str| {
            let name = text(field).ok().filter(|name| !text::clean(name).is_empty());
            text::excerpt(name.as_deref().unwrap_or(id), 200)
        };
        let service_id = id("service.identifier")?;
        let user_id = id("identity.identifier")?;
        Ok(Self {
            source: web_url(&metadata.origin().ascii_serialization()).ok_or(Error::BadLink)?,
            service_name: name("service.displayName", &service_id),
            user_name: name("identity.displayName", &user_id),
            service_id,
            user_id,
            enrolment_url: url("service.enrollmentUrl")?,
            authentication_url: url("service.authenticationUrl")?,
            logo_url: url("service.logoUrl").ok(),
            info_url: url("service.infoUrl").ok(),
            suite: usable_suite(&text("service.ocraSuite")?)?,
        })
    }

    /// Whether the secret and later answers may go where the offer says.
    pub fn check(&self, options: &Options) -> Result<(), http::Error> {
        [&self.enrolment_url, &self.authentication_url]
            .into_iter()
            .try_for_each(|url| client(&self.source, options).check(url))
    }

    pub fn hosts_differ(&self) -> bool {
        [&self.enrolment_url, &self.authentication_url].iter().any(|url| host(url) != host(&self.source))
    }

    /// A pending account with a new secret.
    pub fn account(&self, replaces: Vec<Id>) -> Result<Account, account::Error> {
        let tiqr = Tiqr {
            secret: Secret::random(SECRET_BYTES),
            suite: self.suite.clone(),
            service_id: self.service_id.clone(),
            user_id: self.user_id.clone(),
            authentication_url: self.authentication_url.clone(),
            enrolled_at: self.source.clone(),
            info_url: self.info_url.clone(),
            pending: true,
            replaces,
            unknown: Unknown::default(),
        };
        Account::new(&self.service_name, &self.user_name, Credential::Tiqr(Box::new(tiqr)))
    }
}

impl fmt::Debug for Offer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Offer({})", host(&self.source))
    }
}

/// Tiqr cannot carry a counter, PIN or time, and servers disagree about other session lengths.
fn usable_suite(text: &str) -> Result<Suite, Error> {
    let usable = |suite: &Suite| {
        let moves = suite.counts || suite.pin.is_some() || suite.time_step.is_some();
        !moves && suite.digits.is_some() && matches!(suite.session_bytes, None | Some(64 | 128 | 256))
    };
    text.parse().ok().filter(usable).ok_or_else(|| Error::UnusableSuite { suite: text::excerpt(text, 60) })
}
