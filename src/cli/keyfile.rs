//! The `keyfile` commands. Keyfiles come in through `import`.

use std::net::IpAddr;
use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};
use serde_json::json;
use url::Url;

use super::failure::{Failure, Outcome, Status};
use super::json::AccountJson;
use super::network::Network;
use super::output;
use super::prompt::read_new_password;
use super::query::{Query, find_among};
use super::session::Session;
use crate::account::{Account, Kind, User};
use crate::app::keyfiles;
use crate::calculator::packet::Packet;
use crate::calculator::{self, check};
use crate::formats::key;
use crate::services::http::{Options, web_url};
use crate::util::files::{self, MIB};
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::Vault;

#[derive(Subcommand)]
pub enum Command {
    /// Print the credential packet in hex; needs the password
    Packet {
        #[command(flatten)]
        query: Query,
        /// The one-time code [default: that of the linked account, if any]
        #[arg(long, value_name = "CODE")]
        otp: Option<SecretText>,
    },
    /// Write an .8xv file for a calculator; needs the password
    Export {
        #[command(flatten)]
        query: Query,
        /// The file to create
        #[arg(long, value_name = "FILE")]
        output: PathBuf,
        /// Read a password for the new file from this one
        #[arg(long, value_name = "FILE")]
        export_password_file: Option<PathBuf>,
        /// Give the file no password
        #[arg(long, conflicts_with = "export_password_file")]
        plaintext: bool,
    },
    /// Fill in a keyfile's one-time code from a TOTP account
    Link {
        #[command(flatten)]
        query: Query,
        /// The account
        #[arg(long, value_name = "QUERY", required_unless_present = "none")]
        totp: Option<String>,
        /// Remove the link
        #[arg(long, conflicts_with = "totp")]
        none: bool,
    },
    /// Show what a credential packet holds; needs no vault
    Decode {
        /// The packet in hex; "-" reads it from standard input, in hex or raw
        packet: SecretText,
        /// The user is a name, however short
        #[arg(long)]
        named: bool,
        /// Include the token
        #[arg(long)]
        reveal: bool,
    },
    /// Ask a TInyAuth server whether a keyfile or a packet is good
    Check(Check),
}

#[derive(Args)]
pub struct Check {
    /// The keyfile; needs the password
    #[arg(value_name = "QUERY", required_unless_present = "packet")]
    words: Vec<String>,
    /// A received packet instead, as for `decode`
    #[arg(long, value_name = "HEX", conflicts_with_all = ["words", "otp"])]
    packet: Option<SecretText>,
    /// The packet's user is a name, however short
    #[arg(long, requires = "packet")]
    named: bool,
    /// The player's IPv4 or IPv6 address
    #[arg(long, value_name = "ADDRESS")]
    origin: IpAddr,
    /// The server's login page
    #[arg(long, default_value = check::USUAL_URL, value_parser = |text: &str| web_url(text).ok_or("not an http or https URL"))]
    url: Url,
    /// The one-time code [default: that of the linked account, if any]
    #[arg(long, value_name = "CODE")]
    otp: Option<SecretText>,
    /// Also send the player's address as X-Forwarded-For
    #[arg(long)]
    forwarded_for: bool,
    #[command(flatten)]
    network: Network,
    /// Allow unencrypted HTTP beyond this computer
    #[arg(long)]
    allow_http: bool,
}

fn find<'a>(vault: &'a Vault, words: &[String]) -> Outcome<&'a Account> {
    find_among(vault, &words.join(" "), false, |account| account.credential.kind() == Kind::Keyfile)
}

impl Command {
    pub fn run(&self, session: &Session) -> Outcome {
        match self {
            Self::Packet { query, otp } => {
                let vault = session.open_to_reveal(true)?;
                let id = find(&vault, &query.words)?.id;
                let hex = keyfiles::packet(&session.app, &vault, id, otp.clone(), session)?.encode().to_hex();
                if session.json {
                    output::json(&json!({ "packet": hex }))
                } else {
                    output::line(hex.expose())
                }
            }
            Self::Export { query, output, export_password_file, plaintext } => {
                let vault = session.open_to_reveal(true)?;
                let id = find(&vault, &query.words)?.id;
                let ask = || {
                    read_new_password(
                        export_password_file.as_deref(),
                        &t!("cli-prompt-export-password"),
                        &t!("cli-export-password-needed"),
                    )
                };
                let password = if *plaintext { SecretText::default() } else { ask()?.text().clone() };
                keyfiles::export(&vault, id, &password, output, session)?;
                let words = t!("keyfile-saved", path = text::path(output));
                session.done(&json!({ "path": output.to_string_lossy() }), &words)
            }
            Self::Link { query, totp, .. } => {
                let vault = session.open()?;
                let id = find(&vault, &query.words)?.id;
                let totp = totp
                    .as_ref()
                    .map(|totp| find_among(&vault, totp, false, |account| account.credential.gives_code()));
                let vault = keyfiles::link(&vault, id, totp.transpose()?.map(|account| account.id))?;
                let account = vault.require(id)?;
                session.done(&AccountJson::new(account, false), &t!("saved", title = account.full_title()))
            }
            Self::Decode { packet, named, reveal } => {
                print_packet(&read_packet(packet, *named)?, *reveal, session.json)
            }
            Self::Check(check) => check.run(session),
        }
    }
}

impl Check {
    fn run(&self, session: &Session) -> Outcome {
        let packet = match &self.packet {
            Some(packet) => read_packet(packet, self.named)?,
            None => {
                // The token goes wherever --url says, which amounts to showing it.
                let vault = session.open_to_reveal(true)?;
                let id = find(&vault, &self.words)?.id;
                keyfiles::packet(&session.app, &vault, id, self.otp.clone(), session)?
            }
        };
        let options = Options { allow_plain: self.allow_http, ..self.network.options(session) };
        let origin = check::Origin { address: self.origin, is_forwarded: self.forwarded_for };
        let outcome = keyfiles::check(&self.url, &packet, origin, &options);
        let message = outcome.as_ref().map_or_else(ToString::to_string, |()| t!("check-accepted"));
        if session.json {
            output::json(&json!({ "accepted": outcome.is_ok(), "message": message }))?;
        } else if outcome.is_ok() {
            output::line(&message)?;
        }
        Ok(outcome?)
    }
}

fn read_packet(argument: &SecretText, named: bool) -> Outcome<Packet> {
    let bytes = match argument.expose() {
        "-" => files::read_from(std::io::stdin(), Path::new("-"), 0, MIB)?,
        hex => hex.as_bytes().to_vec(),
    };
    let from_hex = text::decode(&bytes).and_then(|hex| key::from_hex(hex.expose()).ok());
    let packet = Packet::decode(from_hex.as_ref().map_or(&bytes[..], |raw| raw.expose()), named);
    packet.map_err(|error: calculator::Error| Failure::new(Status::Failed, error))
}

fn print_packet(packet: &Packet, reveal: bool, as_json: bool) -> Outcome {
    let user = if matches!(packet.user, User::Id(_)) { "user_id" } else { "user_name" };
    let mut fields =
        json!({ user: packet.user, "token_length": packet.token.expose().len(), "otp": packet.code });
    if reveal {
        fields["token"] = json!(packet.token.to_hex());
    }
    if as_json { output::json(&fields) } else { output::line(&output::fields(&fields)) }
}
