//! The `titan` commands.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use clap::{Args, Subcommand, ValueEnum};
use serde_json::{Map, Value, json};

use super::failure::{Failure, Outcome, Status};
use super::output;
use super::prompt::read_given;
use super::service::{self, Target};
use super::session::Session;
use crate::account::{Credential, Kind, Titan};
use crate::desktop::runtime;
use crate::services::http::Options;
use crate::services::titan::{self, Draft, Signed, Spelling};
use crate::util::files;
use crate::{app, otp, vault};

#[derive(Subcommand)]
pub enum Command {
    /// Keep an access key; the base64 signing key comes from a prompt or standard input
    Add {
        name: String,
        /// The access key's public id
        #[arg(long, value_name = "ID")]
        key_id: String,
        #[arg(long, default_value = "sha256", ignore_case = true)]
        algorithm: Algorithm,
    },
    /// Print a request's header lines, for curl -H @-
    Sign {
        #[command(flatten)]
        request: Request,
        /// Print a whole curl command instead
        #[arg(long)]
        curl: bool,
    },
    /// Sign a request, send it, and print the reply's body
    Send {
        #[command(flatten)]
        request: Request,
        /// Allow unencrypted HTTP beyond this computer
        #[arg(long)]
        allow_http: bool,
    },
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Algorithm {
    #[value(alias = "hmacsha256")]
    Sha256,
    #[value(alias = "hmacsha1")]
    Sha1,
}

#[derive(Args)]
pub struct Request {
    #[command(flatten)]
    target: Target,
    method: String,
    url: String,
    /// A header; repeat for more. An X-TCS-Date or Date is kept
    #[arg(short = 'H', long, value_name = "NAME: VALUE")]
    header: Vec<String>,
    /// The file to send; "-" is standard input
    #[arg(long, value_name = "FILE")]
    body: Option<PathBuf>,
}

impl Command {
    pub fn run(&self, session: &Session) -> Outcome {
        match self {
            Self::Add { name, key_id, algorithm } => {
                let key_id = titan::read_key_id(key_id)?;
                let vault = session.open()?;
                let secret = titan::read_key(&read_given(None, &t!("cli-prompt-signing-key"))?)?;
                let algorithm =
                    if *algorithm == Algorithm::Sha1 { otp::Algorithm::Sha1 } else { otp::Algorithm::Sha256 };
                let key = Titan { key_id, secret, algorithm, unknown: Default::default() };
                service::store(session, &vault, None, name, Credential::Titan(key))
            }
            Self::Sign { request, curl } => {
                let signed = request.sign(session, Spelling::AsTyped)?;
                if !request.url.contains(&signed.target) && !curl {
                    output::warn(&t!("cli-titan-send-to", url = signed.address()));
                }
                if signed.target.contains(['[', '{']) && !curl {
                    output::warn(&t!("cli-titan-globs"));
                }
                match curl {
                    _ if session.json => output::json(&describe(&signed)),
                    true => output::line(&signed.curl_command()),
                    false => output::line(&signed.header_lines().join("\n")),
                }
            }
            Self::Send { request, allow_http } => {
                let options = Options { allow_plain: *allow_http, ..request.target.network.options(session) };
                send(&request.sign(session, Spelling::Settled)?, &options, session.json)
            }
        }
    }
}

impl Request {
    fn sign(&self, session: &Session, spelling: Spelling) -> Outcome<Signed> {
        let file = self
            .body
            .as_deref()
            .map(|file| if file == "-" { Path::new(files::STANDARD_INPUT) } else { file });
        let body = file.map(|file| files::read(file, titan::LARGEST_BODY)).transpose()?;
        let vault = session.open()?;
        let key = service::find(&vault, &self.target.name, Kind::Titan)?
            .credential
            .titan()
            .ok_or(vault::Error::AccountGone)?;
        let headers = self.header.iter().map(String::as_str).collect();
        let draft = Draft { method: &self.method, url: &self.url, headers, body: body.as_deref() };
        titan::sign(key, &draft, spelling, session.app.desktop.now())
            .map_err(|error| Failure::new(Status::Usage, error))
    }
}

fn describe(signed: &Signed) -> Value {
    let headers: Map<_, _> =
        signed.headers.iter().map(|(name, value)| (name.clone(), value.as_str().into())).collect();
    json!({ "headers": headers, "string_to_sign": signed.string_to_sign, "signature": signed.signature, "url": signed.address() })
}

fn send(signed: &Signed, options: &Options, as_json: bool) -> Outcome {
    let url = signed.url().ok_or_else(|| Failure::new(Status::Usage, titan::Error::BadUrl))?;
    let reply = runtime().block_on(signed.send(&url, options)).map_err(app::Error::from)?;
    let text = String::from_utf8_lossy(&reply.body);
    if as_json {
        let headers: Map<_, _> = reply
            .headers
            .iter()
            .map(|(name, value)| (name.to_string(), String::from_utf8_lossy(value.as_bytes()).into()))
            .collect();
        let mut report = describe(signed);
        (report["status"], report["reply_headers"], report["body"]) =
            (reply.status.as_u16().into(), headers.into(), text.into());
        output::json(&report)?;
    } else if std::io::stdout().is_terminal() {
        output::line(text.trim_end())?;
    } else {
        output::raw(&reply.body)?;
    }
    signed.explain(&reply).map_or(Ok(()), |explanation| Err(Failure::failed(explanation)))
}
