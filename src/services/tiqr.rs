//! The Tiqr protocol: fetch an offer, send a secret, answer a challenge.

mod link;
mod offer;
pub mod reply;
#[cfg(test)]
mod tests;

use url::Url;

pub use self::link::{Link, Login};
pub use self::offer::Offer;
pub use self::reply::Refusal;
use super::http::{self, Client, Options};
use crate::account::{Logo, Tiqr};
use crate::otp::ocra::{self, Challenge, Format, Moment};
use crate::util::secret::{Secret, SecretText};

/// Asking for version 2 rarely gets JSON, so replies are read by their look.
const HEADERS: &[(&str, &str)] = &[("Accept", "application/json"), ("X-TIQR-Protocol-Version", "2")];
const LOGO_TIME_LIMIT: std::time::Duration = std::time::Duration::from_secs(3);

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("tiqr-bad-link"))]
    BadLink,
    #[error("{}", t!("tiqr-offer-spent", host = host))]
    OfferSpent { host: String },
    #[error("{}", t!("tiqr-host-not-listed", host = host))]
    HostNotListed { host: String },
    #[error("{}", t!("tiqr-bad-offer", field = field.to_string()))]
    BadOffer { field: &'static str },
    #[error("{}", t!("tiqr-unusable-suite", suite = suite))]
    UnusableSuite { suite: String },
    #[error("{}", t!("tiqr-bad-challenge"))]
    BadChallenge(#[from] ocra::Error),
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error(transparent)]
    Http(#[from] http::Error),
}

impl Error {
    /// Whether the server gave no verdict, so that typing the response into the site may still work.
    pub fn leaves_it_open(&self) -> bool {
        matches!(self, Self::Http(_) | Self::Refused(Refusal::Unrecognised { .. }))
    }
}

fn client<'a>(named: &'a Url, options: &'a Options) -> Client<'a> {
    Client { named, options, headers: HEADERS }
}

/// Older Stepup servers crash without the fields for push notifications, and eduID's refuses a type that it does not know.
fn form<'a>(own: &[(&'a str, &'a str)], options: &'a Options) -> Vec<(&'a str, &'a str)> {
    [own, &[("language", &options.language), ("notificationType", ""), ("notificationAddress", "")]].concat()
}

/// The metadata URL works once, so the result is kept while the user decides.
pub async fn fetch_offer(metadata: &Url, options: &Options) -> Result<Offer, Error> {
    let offer = Offer::read(metadata, &client(metadata, options).get(metadata).await?)?;
    // Plain HTTP is for the user to allow once they see the offer. A pointer to this computer is not.
    offer.check(&Options { allow_plain: true, ..options.clone() })?;
    Ok(offer)
}

pub async fn register(offer: &Offer, secret: &Secret, options: &Options) -> Result<(), Error> {
    let secret = secret.to_hex();
    let form = form(&[("secret", secret.expose()), ("operation", "register")], options);
    let reply = client(&offer.source, options).post(&offer.enrolment_url, &form).await?;
    Ok(reply::read_enrolment(&reply)?)
}

/// `None` for any failure, since a logo is never worth an error.
pub async fn fetch_logo(offer: &Offer, options: &Options) -> Option<Logo> {
    let options = Options { time_limit: options.time_limit.min(LOGO_TIME_LIMIT), ..options.clone() };
    let client = Client { headers: &[], ..client(&offer.source, &options) };
    let reply = client.get(offer.logo_url.as_ref()?).await.ok().filter(|reply| reply.status.is_success())?;
    tokio::task::spawn_blocking(move || Logo::from_picture(&reply.body)).await.ok()?
}

pub fn respond(account: &Tiqr, login: &Login) -> Result<SecretText, Error> {
    let mut suite = account.suite.clone();
    // Servers of version 2 read a numeric question as hex, against the RFC.
    if suite.format == Format::Numeric && login.version >= 2 {
        suite.format = Format::Hex;
    }
    let challenge = Challenge {
        question: login.question.clone(),
        session: Some(login.session_key.expose().into()),
        ..Challenge::default()
    };
    Ok(ocra::respond(&suite, &account.secret, &challenge, Moment::default())?)
}

/// Sends the response to the URL stored at enrolment. Nothing in the link has a say in where it goes.
pub async fn log_in(account: &Tiqr, login: &Login, options: &Options) -> Result<(), Error> {
    let response = respond(account, login)?;
    let fields = [
        ("sessionKey", login.session_key.expose()),
        ("userId", &account.user_id),
        ("response", response.expose()),
        ("operation", "login"),
    ];
    let form = form(&fields, options);
    // A plain URL is in the vault only because the user allowed it at enrolment.
    let options = Options { allow_plain: true, ..options.clone() };
    let reply = client(&account.enrolled_at, &options).post(&account.authentication_url, &form).await?;
    Ok(reply::read_login(&reply)?)
}
