//! The `tinyauth` commands.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Subcommand};
use serde_json::json;
use url::Url;

use super::failure::{Failure, Outcome};
use super::output;
use super::prompt::read_given;
use super::query::find_among;
use super::service::{self, Target};
use super::session::Session;
use crate::account::{Id, Kind};
use crate::app::services::tinyauth::{Attempt, Client, Details, SignedIn, Status};
use crate::services::http::web_url;
use crate::services::tinyauth::{Proxy, Verdict, cookie};
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::{self, Vault};

#[derive(Subcommand)]
pub enum Command {
    /// Keep a user's login; the password comes from a prompt, standard input or a file
    Add {
        name: String,
        /// The server's address, such as https://auth.example.com
        #[arg(long)]
        url: String,
        #[arg(long, visible_alias = "username")]
        user: String,
        #[command(flatten)]
        more: More,
    },
    /// Change a login; needs the vault's password
    Edit {
        name: String,
        #[arg(long)]
        url: Option<String>,
        #[arg(long, visible_alias = "username")]
        user: Option<String>,
        /// Ask for a new password
        #[arg(long, conflicts_with = "login_password_file")]
        ask_password: bool,
        /// Unlink the TOTP account
        #[arg(long, conflicts_with = "totp")]
        no_totp: bool,
        #[command(flatten)]
        more: More,
    },
    /// Sign in, with the code if one is due, unless the cookie in the vault is still good
    Login {
        #[command(flatten)]
        target: Target,
        /// Write the cookie to a jar for curl --cookie
        #[arg(long, value_name = "FILE")]
        cookie_jar: Option<PathBuf>,
        /// The one-time code [default: that of the linked account]
        #[arg(long, value_name = "CODE")]
        otp: Option<SecretText>,
        /// Try although the last attempt was refused, as is done anyway at a terminal
        #[arg(long)]
        retry: bool,
        /// Open the server's login page instead, for an OAuth provider
        #[arg(long, conflicts_with_all = ["cookie_jar", "otp", "retry"])]
        browser: bool,
        /// Go straight to this OAuth provider, where the server allows that
        #[arg(long, value_name = "ID", requires = "browser")]
        provider: Option<String>,
    },
    /// Print a value for the Cookie header, signing in if need be
    Cookie(Target),
    /// Show the server's health and settings, and who is signed in
    Status(Target),
    /// Ask whether a protected app lets this user in
    Check {
        #[command(flatten)]
        target: Target,
        #[arg(value_name = "APP_URL", value_parser = |text: &str| web_url(text).ok_or("not an http or https URL"))]
        app: Url,
        /// Ask the server as this reverse proxy would, instead of asking the app
        #[arg(long, value_parser = PossibleValuesParser::new(Proxy::ALL.map(Proxy::name)).try_map(proxy_named))]
        proxy: Option<Proxy>,
        /// Send the password instead of the cookie, for a user without TOTP
        #[arg(long)]
        basic: bool,
    },
    /// End the session, and forget its cookie
    Logout(Target),
}

#[derive(Args)]
pub struct More {
    /// The TOTP account that supplies the code
    #[arg(long, value_name = "QUERY")]
    totp: Option<String>,
    /// Read the user's password from a file
    #[arg(long, value_name = "FILE")]
    login_password_file: Option<PathBuf>,
    /// Allow unencrypted HTTP beyond this computer
    #[arg(long)]
    allow_http: bool,
}

fn proxy_named(name: String) -> Result<Proxy, &'static str> {
    Proxy::ALL.into_iter().find(|proxy| proxy.name() == name).ok_or("unknown proxy")
}

impl More {
    fn totp(&self, vault: &Vault) -> Outcome<Option<Id>> {
        let find = |query: &String| {
            Ok(find_among(vault, query, false, |account| account.credential.gives_code())?.id)
        };
        self.totp.as_ref().map(find).transpose()
    }

    fn password(&self) -> Outcome<SecretText> {
        read_given(self.login_password_file.as_deref(), &t!("cli-prompt-login-password"))
    }
}

impl Command {
    pub fn run(&self, session: &Session) -> Outcome {
        match self {
            Self::Add { name, url, user, more } => {
                let vault = session.open()?;
                let totp = more.totp(&vault)?;
                let allow_http = more.allow_http;
                let details = Details {
                    url: url.clone(),
                    allow_http,
                    user: user.clone(),
                    password: more.password()?,
                    totp,
                };
                service::store(session, &vault, None, name, details.credential(&vault, None)?)
            }
            Self::Edit { name, url, user, ask_password, no_totp, more } => {
                // Another address would get the stored password.
                let vault = session.open_to_reveal(true)?;
                let account = service::find(&vault, name, Kind::Tinyauth)?;
                let earlier = account.credential.tinyauth().ok_or(vault::Error::AccountGone)?;
                let old = Details::of(earlier);
                let details = Details {
                    allow_http: more.allow_http || (old.allow_http && url.is_none()),
                    url: url.clone().unwrap_or(old.url),
                    user: user.clone().unwrap_or(old.user),
                    password: if *ask_password || more.login_password_file.is_some() {
                        more.password()?
                    } else {
                        old.password
                    },
                    totp: more.totp(&vault)?.or(old.totp).filter(|_| !no_totp),
                };
                let credential = details.credential(&vault, Some(earlier))?;
                service::store(session, &vault, Some(account.id), &account.name, credential)
            }
            Self::Login { target, provider: Some(provider), .. } => with_client(session, target, |client| {
                let (opened, is_straight) = client.open_provider(provider)?;
                if !is_straight {
                    output::note(&t!("tinyauth-choose-provider"));
                }
                session.done(&json!({ "opened": opened }), &t!("tinyauth-oauth-hint"))
            }),
            Self::Login { target, browser: true, .. } => with_client(session, target, |client| {
                session.app.desktop.open_in_browser(client.url())?;
                session.done(&json!({ "opened": client.url() }), &t!("tinyauth-oauth-hint"))
            }),
            Self::Login { target, cookie_jar, otp, retry, .. } => with_client(session, target, |client| {
                let is_by_hand = *retry || otp.is_some() || std::io::stdin().is_terminal();
                let attempt = if is_by_hand { Attempt::Asked(otp.clone()) } else { Attempt::InPassing };
                let SignedIn { user, reused, .. } = match cookie_jar {
                    Some(jar) => client.write_jar(jar, &attempt, session)?,
                    None => client.sign_in(&attempt)?,
                };
                let words = t!("tinyauth-signed-in-as", user = user.username.as_str());
                session.done(&json!({ "user": user, "reused": reused }), &words)
            }),
            Self::Cookie(target) => with_client(session, target, |client| {
                let header = cookie::header(&client.sign_in(&Attempt::InPassing)?.cookie);
                if session.json {
                    output::json(&json!({ "cookie": header }))
                } else {
                    output::line(header.expose())
                }
            }),
            Self::Status(target) => {
                with_client(session, target, |client| print_status(&client.status()?, session.json))
            }
            Self::Check { target, app, proxy, basic } => with_client(session, target, |client| {
                let verdict = client.check(app, *proxy, *basic)?;
                let allowed = matches!(verdict, Verdict::Allowed(_));
                if session.json {
                    output::json(
                        &json!({ "allowed": allowed, "verdict": verdict.name(), "message": verdict.to_string() }),
                    )?;
                } else if allowed {
                    output::line(&verdict.to_string())?;
                }
                if allowed { Ok(()) } else { Err(Failure::failed(verdict)) }
            }),
            Self::Logout(target) => with_client(session, target, |client| {
                let revoked = client.log_out()?;
                let words = if revoked { t!("tinyauth-logged-out") } else { t!("tinyauth-logged-out-v3") };
                session.done(&json!({ "revoked": revoked }), &words)
            }),
        }
    }
}

fn with_client(session: &Session, target: &Target, work: impl FnOnce(&mut Client<'_>) -> Outcome) -> Outcome {
    let mut vault = session.open()?;
    let id = service::find(&vault, &target.name, Kind::Tinyauth)?.id;
    work(&mut Client::new(&session.app, &mut vault, id, target.network.options(session))?)
}

fn print_status(Status { healthy, settings, user, locked_until }: &Status, as_json: bool) -> Outcome {
    let mut report = json!({
        "healthy": healthy, "version": settings.generation.name(), "title": settings.title, "providers": settings.providers,
        "forgotten_password": settings.forgotten_password, "signed_in": user.is_some(), "user": user, "locked_until": locked_until,
        "domain": settings.cookie_domain, "disable_continue": settings.disable_continue, "oauth_auto_redirect": settings.oauth_auto_redirect,
    });
    if as_json {
        return output::json(&report);
    }
    report["providers"] = settings.providers.iter().map(|provider| provider.name.as_str()).collect();
    report["user"] = json!(user.as_ref().map(|user| &user.username));
    report["locked_until"] = json!(locked_until.map(text::local_time));
    output::line(&output::fields(&report))
}
