//! The `authen` commands.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::{Args, Subcommand, ValueEnum};
use serde_json::json;

use super::failure::{Failure, Outcome};
use super::json::AccountJson;
use super::output;
use super::prompt::{confirm, read_given, read_secret};
use super::service::{self, Target};
use super::session::Session;
use crate::account::{AuthenKey, Kind};
use crate::app;
use crate::app::services::authen::{Client, Details, Enrolment};
use crate::formats::otpauth;
use crate::qr::Modules;
use crate::services::authen::{self, key};
use crate::util::secret::SecretText;

#[derive(Subcommand)]
pub enum Command {
    /// Keep one user's entry at a server, with its key; by default the key is asked for in hex
    Add {
        name: String,
        /// The server's address, such as http://127.0.0.1:5200
        #[arg(long)]
        url: String,
        #[arg(long, visible_alias = "user")]
        user_id: String,
        /// Tells apart several secrets of one user
        #[arg(long = "type", value_name = "TYPE", default_value = "")]
        entry_type: String,
        /// The project's id, for a multi-tenant server
        #[arg(long, default_value = "")]
        project: String,
        /// Allow unencrypted HTTP beyond this computer
        #[arg(long)]
        allow_http: bool,
        #[command(flatten)]
        key: KeyOptions,
    },
    /// Create a secret, keep it as a TOTP account, and confirm it
    #[command(alias = "enrol")]
    Enroll {
        #[command(flatten)]
        target: Target,
        /// Show the secret as a QR code for somebody else's phone instead, and confirm with their code
        #[arg(long)]
        qr: bool,
        /// The new account's issuer [default: NAME]
        #[arg(long)]
        issuer: Option<String>,
        /// The new account's name [default: the user's id]
        #[arg(long)]
        account: Option<String>,
        /// Go on even though the user has a secret there, which will stop working
        #[arg(long)]
        replace: bool,
    },
    /// Have the server check a code
    Verify {
        #[command(flatten)]
        target: Target,
        /// [default: that of the account in the vault]
        code: Option<SecretText>,
        /// Confirm the pending secret
        #[arg(long)]
        pending: bool,
    },
    /// Have the server encrypt the secret with a new key; needs the vault's password
    ChangeKey {
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        key: KeyOptions,
    },
    /// Delete the user's secret at the server
    Delete {
        #[command(flatten)]
        target: Target,
        /// The user's secrets of every type
        #[arg(long)]
        all_types: bool,
        /// Do not ask first
        #[arg(long)]
        yes: bool,
    },
}

#[derive(Args)]
pub struct KeyOptions {
    /// Read the key, 64 hex digits, from a file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["profile", "key_password_file", "salt"])]
    key_file: Option<PathBuf>,
    /// Generate a random key
    #[arg(long, conflicts_with_all = ["key_file", "profile", "key_password_file", "salt"])]
    random_key: bool,
    /// Derive the key from a password with this scrypt profile [default, for a password: go]
    #[arg(long)]
    profile: Option<Profile>,
    /// Read that password from a file
    #[arg(long, value_name = "FILE")]
    key_password_file: Option<PathBuf>,
    /// The salt that the application uses [default: a random one]
    #[arg(long, value_name = "HEX")]
    salt: Option<String>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Profile {
    /// N = 32768, with 8 bytes of salt
    Go,
    /// N = 16384, with 16 bytes of salt
    Node,
}

impl KeyOptions {
    fn key(&self) -> Outcome<AuthenKey> {
        let recipe = if self.random_key {
            key::Recipe::Random
        } else if self.profile.is_some() || self.key_password_file.is_some() || self.salt.is_some() {
            let password = read_given(self.key_password_file.as_deref(), &t!("cli-prompt-key-password"))?;
            let profile =
                if self.profile == Some(Profile::Node) { key::Profile::Node } else { key::Profile::Go };
            key::Recipe::Password { password, profile, salt: self.salt.clone().unwrap_or_default() }
        } else {
            key::Recipe::Hex(read_given(self.key_file.as_deref(), &t!("cli-prompt-hex-key"))?)
        };
        recipe.make().map_err(Failure::failed)
    }
}

impl Command {
    pub fn run(self, session: &Session) -> Outcome {
        match self {
            Self::Add { name, url, user_id, entry_type, project, allow_http, key } => {
                let vault = session.open()?;
                let credential =
                    Details { url, allow_http, project, user_id, entry_type }.credential(&key.key()?, None);
                service::store(session, &vault, None, &name, credential.map_err(app::Error::from)?)
            }
            Self::Enroll { target, qr, issuer, account, replace } => {
                with_client(session, &target, false, |client| {
                    let enrolment = Enrolment { issuer, account, replace };
                    if qr {
                        return invite(session, client, &enrolment, &target.name);
                    }
                    let id = client.enrol(&enrolment, session)?;
                    let account = client.vault.require(id)?;
                    if let Some(doubt) = crate::account::Doubt::about(account) {
                        output::warn(&doubt.to_string());
                    }
                    let words = t!("authen-enrolled", title = account.full_title());
                    session.done(&AccountJson::new(account, false), &words)
                })
            }
            Self::Verify { target, code, pending } => with_client(session, &target, false, |client| {
                let outcome = client.verify(code.as_ref(), pending);
                if session.json && matches!(outcome, Err(app::Error::Authen(authen::Error::WrongCode))) {
                    output::json(&json!({ "verified": false }))?;
                }
                outcome?;
                let words = if pending { t!("authen-confirmed") } else { t!("authen-verified") };
                session.done(&json!({ "verified": true }), &words)
            }),
            Self::ChangeKey { target, key } => with_client(session, &target, true, |client| {
                let key = key.key()?;
                client.change_key(&key, session)?;
                let id = output::short_id(client.id);
                let note = format!("{} {}", t!("authen-key-changed"), t!("cli-try-reveal", id = id));
                session.done(&json!({ "changed": true, "scrypt": key.scrypt }), &note)
            }),
            Self::Delete { target, all_types, yes } => with_client(session, &target, false, |client| {
                confirm(
                    &if all_types { t!("authen-delete-all-question") } else { t!("authen-delete-question") },
                    yes,
                )?;
                let deleted = client.delete(all_types, session)?;
                session.done(&json!({ "deleted": deleted }), &t!("authen-deleted", count = deleted))
            }),
        }
    }
}

fn with_client(
    session: &Session,
    target: &Target,
    takes_password: bool,
    work: impl FnOnce(&mut Client<'_>) -> Outcome,
) -> Outcome {
    let mut vault = session.open_to_reveal(takes_password)?;
    let id = service::find(&vault, &target.name, Kind::Authen)?.id;
    work(&mut Client { app: &session.app, vault: &mut vault, id, options: target.network.options(session) })
}

fn invite(session: &Session, client: &mut Client<'_>, enrolment: &Enrolment, name: &str) -> Outcome {
    let link = otpauth::write(&client.invite(enrolment, session)?)
        .ok_or_else(|| Failure::failed(t!("no-link-for-kind")))?;
    let drawing = output::draw(&Modules::new(&link)?, !session.json && std::io::stdout().is_terminal());
    if session.json {
        output::json(&json!({ "link": link, "qr": drawing }))
    } else {
        output::raw(drawing.as_bytes())
    }?;
    while !session.json && std::io::stdin().is_terminal() {
        let Ok(code) = read_secret(None, &t!("cli-prompt-their-code"), "") else { break };
        match client.verify(Some(&code), true) {
            Err(app::Error::Authen(error @ (authen::Error::WrongCode | authen::Error::BadCode))) => {
                output::note(&error.to_string())
            }
            outcome => return Ok(outcome.map(|()| output::note(&t!("authen-confirmed")))?),
        }
    }
    output::note(&t!("cli-authen-confirm-later", name = crate::util::text::clean(name)));
    Ok(())
}
