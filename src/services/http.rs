//! HTTP with verified certificates, a time limit, a cap on the reply, and no retries.

mod address;
mod connection_failure;
mod message;
mod server_time;
#[cfg(test)]
mod tests;
mod trust;

use std::path::PathBuf;
use std::time::Duration;

use reqwest::{Method, StatusCode, redirect, retry};
use url::Url;

pub use self::address::{below, host, is_unprotected, look_up, web_url};
pub use self::connection_failure::ConnectionFailure;
use self::connection_failure::ProxyFault;
pub use self::message::{Reply, Request, parse_date};
pub use self::server_time::ServerTime;
pub use self::trust::Trust;
use crate::util::files::{self, MIB};
use crate::util::secret::SecretText;
use crate::util::text;

const MOST_REDIRECTS: usize = 5;
const FORM_TYPE: &str = "application/x-www-form-urlencoded";
const USER_AGENT: &str = concat!("Countersign/", env!("CARGO_PKG_VERSION"));

/// No variant holds a URL, whose query may be a one-time token.
#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("http-plain", host = host))]
    Plain { host: String },
    #[error("{}", t!("http-points-inward", host = host))]
    PointsInward { host: String },
    #[error("{}", connection_failure.words(host.clone()))]
    NotConnected { host: String, connection_failure: ConnectionFailure },
    #[error("{}", t!("http-timeout", host = host, seconds = seconds))]
    Timeout { host: String, seconds: u64 },
    #[error("{}", t!("http-cut-off", host = host))]
    CutOff { host: String },
    #[error("{}", t!("http-too-large", host = host, limit = (*limit as u64 / MIB)))]
    TooLarge { host: String, limit: usize },
    #[error("{}", t!("http-redirect", host = host, target = target))]
    Redirect { host: String, target: String },
    #[error("{}", t!("http-bad-ca-file", path = text::path(path)))]
    BadCaFile { path: PathBuf },

    #[error(transparent)]
    File(#[from] files::Error),
}

impl Error {
    /// Whether the server may have received the request, and acted on it.
    pub fn may_have_arrived(&self) -> bool {
        matches!(
            self,
            Self::Timeout { .. } | Self::CutOff { .. } | Self::TooLarge { .. } | Self::Redirect { .. }
        )
    }
}

#[derive(Debug, Clone)]
pub struct Options {
    /// Trusted as well as the system's roots.
    pub ca_file: Option<PathBuf>,
    pub time_limit: Duration,
    pub allow_plain: bool,
    pub server_time: ServerTime,
    /// The user's, such as "pt".
    pub language: String,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            ca_file: None,
            time_limit: Duration::from_secs(15),
            allow_plain: false,
            server_time: ServerTime::default(),
            language: "en".into(),
        }
    }
}

/// Talks to the server that the user named, and to those that it points to.
pub struct Client<'a> {
    pub named: &'a Url,
    pub options: &'a Options,
    pub headers: &'static [(&'static str, &'static str)],
}

impl Client<'_> {
    /// Whether `url` may be contacted, as far as can be told without the network.
    pub fn check(&self, url: &Url) -> Result<(), Error> {
        if !self.may_be_local(url) && address::is_local(url) {
            Err(Error::PointsInward { host: host(url) })
        } else if is_unprotected(url) && !self.options.allow_plain {
            Err(Error::Plain { host: host(url) })
        } else {
            Ok(())
        }
    }

    fn may_be_local(&self, url: &Url) -> bool {
        address::is_loopback(self.named) || url.host() == self.named.host()
    }

    pub async fn get(&self, url: &Url) -> Result<Reply, Error> {
        self.follow(Request::new(Method::GET, url.clone())).await
    }

    pub async fn post(&self, url: &Url, form: &[(&str, &str)]) -> Result<Reply, Error> {
        let form =
            url::form_urlencoded::Serializer::new(String::with_capacity(1024)).extend_pairs(form).finish();
        self.post_encoded(url, &form.into(), None).await
    }

    /// For a form with a value that is not text.
    pub async fn post_encoded(
        &self,
        url: &Url,
        form: &SecretText,
        header: Option<(String, SecretText)>,
    ) -> Result<Reply, Error> {
        let mut request =
            Request::new(Method::POST, url.clone()).with_body(FORM_TYPE, Vec::from(form.expose()).into());
        request.headers.extend(header);
        self.follow(request).await
    }

    /// Exactly this request. A redirect is a reply like any other.
    pub async fn exact(&self, request: Request) -> Result<Reply, Error> {
        self.check(&request.url)?;
        self.in_time(&request.url, self.exchange(&self.connector(&request.url)?, &request)).await
    }

    /// Like [`Self::exact`], for an API that has no reason to redirect.
    pub async fn call(&self, request: Request) -> Result<Reply, Error> {
        let url = request.url.clone();
        let reply = self.exact(request).await?;
        redirect_target(&url, &reply)
            .map_or(Ok(reply), |target| Err(Error::Redirect { host: host(&url), target: host(&target) }))
    }

    /// Follows redirects within one origin.
    async fn follow(&self, mut request: Request) -> Result<Reply, Error> {
        let first = request.url.clone();
        self.check(&first)?;
        let client = self.connector(&first)?;
        let refusal = |target: &Url| Error::Redirect { host: host(&first), target: host(target) };
        let hops = async {
            for redirects in 0..=MOST_REDIRECTS {
                let reply = self.exchange(&client, &request).await.map_err(|error| {
                    // After a redirect, the first request has arrived whatever happens to this one.
                    if redirects == 0 || error.may_have_arrived() {
                        error
                    } else {
                        Error::CutOff { host: host(&first) }
                    }
                })?;
                let Some(target) = redirect_target(&request.url, &reply) else { return Ok(reply) };
                // The other statuses would turn a POST into a GET.
                let keeps_method = request.body.is_none() || matches!(reply.status.as_u16(), 307 | 308);
                if target.origin() != first.origin() || !keeps_method {
                    return Err(refusal(&target));
                }
                request.url = target;
            }
            Err(refusal(&first))
        };
        self.in_time(&first, hops).await
    }

    async fn in_time(
        &self,
        url: &Url,
        work: impl Future<Output = Result<Reply, Error>>,
    ) -> Result<Reply, Error> {
        let limit = self.options.time_limit;
        // On a thread of its own, since a server that floods the runtime's thread holds up its timers too.
        let (_while_working, ended) = std::sync::mpsc::channel::<()>();
        tokio::select! {
            outcome = work => outcome,
            _ = tokio::task::spawn_blocking(move || ended.recv_timeout(limit)) => {
                Err(Error::Timeout { host: host(url), seconds: limit.as_secs() })
            }
        }
    }

    async fn exchange(&self, client: &reqwest::Client, request: &Request) -> Result<Reply, Error> {
        let url = &request.url;
        let limit = request.largest_reply;
        let own = request.headers.iter().map(|(name, value)| (name.as_str(), value.expose()));
        let headers = self.headers.iter().copied().chain(own);
        let mut builder = headers
            .fold(client.request(request.method.clone(), url.clone()), |builder, (name, value)| {
                builder.header(name, value.as_bytes())
            });
        if let Some(body) = &request.body {
            builder = builder.body(body.expose().to_vec());
        } else if [Method::POST, Method::PUT, Method::PATCH].contains(&request.method) {
            // Some servers insist on a length even where there is no body.
            builder = builder.header("Content-Length", "0");
        }
        let mut response = builder.send().await.map_err(|error| self.classify(&error, url))?;
        if response.status() == StatusCode::PROXY_AUTHENTICATION_REQUIRED
            && url.scheme() == "http"
            && let Some(proxy) = address::proxy_for(url)
        {
            return Err(Error::NotConnected {
                host: host(url),
                connection_failure: ConnectionFailure::Proxy(proxy, ProxyFault::Password),
            });
        }
        let mut reply =
            Reply { status: response.status(), headers: response.headers().clone(), body: Vec::new() };
        self.options.server_time.record(url, &reply);
        while limit > 0
            && redirect_target(url, &reply).is_none()
            && let Some(chunk) = response.chunk().await.map_err(|_| Error::CutOff { host: host(url) })?
        {
            if reply.body.len() + chunk.len() > limit {
                return Err(Error::TooLarge { host: host(url), limit });
            }
            reply.body.extend(chunk);
        }
        Ok(reply)
    }

    fn connector(&self, url: &Url) -> Result<reqwest::Client, Error> {
        if let Some(variable) = address::unreadable_proxy(url) {
            return Err(Error::NotConnected {
                host: host(url),
                connection_failure: ConnectionFailure::BadProxy(variable),
            });
        }
        // Plain HTTP works whatever has become of the file.
        let trust =
            Trust::read(if url.scheme() == "https" { self.options.ca_file.as_deref() } else { None })?;
        let guarded = if self.may_be_local(url) { None } else { url.host_str().map(str::to_owned) };
        let mut builder = reqwest::Client::builder()
            .user_agent(USER_AGENT)
            .redirect(redirect::Policy::none())
            .retry(retry::never())
            // A kept connection may close just as it is used again, and nothing is retried.
            .pool_max_idle_per_host(0)
            .connect_timeout(self.time_to_connect())
            .tls_backend_preconfigured(trust.client_config())
            .dns_resolver(address::Resolver { guarded });
        if address::is_local(url) {
            builder = builder.no_proxy();
        }
        builder.build().map_err(|error| Error::NotConnected {
            host: host(url),
            connection_failure: ConnectionFailure::of(&error),
        })
    }

    /// Less than the whole, so that a request which never left can be told from one that got no reply.
    fn time_to_connect(&self) -> Duration {
        self.options.time_limit * 2 / 3
    }

    fn classify(&self, error: &reqwest::Error, url: &Url) -> Error {
        let host = host(url);
        let seconds = self.time_to_connect().as_secs().max(1);
        if !error.is_connect() {
            return Error::CutOff { host };
        }
        if connection_failure::causes(error).any(|cause| cause.is::<address::Inward>()) {
            return Error::PointsInward { host };
        }
        let connection_failure = match (address::proxy_for(url), error.is_timeout()) {
            (None, true) => ConnectionFailure::Silent { seconds },
            (None, false) => ConnectionFailure::of(error),
            (Some(proxy), true) => ConnectionFailure::Proxy(proxy, ProxyFault::Silent { seconds }),
            (Some(proxy), false) => ConnectionFailure::behind(proxy, error),
        };
        Error::NotConnected { host, connection_failure }
    }
}

fn redirect_target(url: &Url, reply: &Reply) -> Option<Url> {
    if reply.status.is_redirection() { url.join(reply.header("location")?).ok() } else { None }
}
