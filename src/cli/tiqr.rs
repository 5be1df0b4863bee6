//! `tiqr enroll` and `tiqr login`.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use serde_json::json;

use super::failure::{Failure, Outcome, Status};
use super::json::AccountJson;
use super::network::Network;
use super::output;
use super::prompt::{ask, confirm, ensure_can_ask};
use super::query::several_match;
use super::session::Session;
use crate::account::{Account, Id, Tiqr};
use crate::app;
use crate::app::AccountList;
use crate::app::tiqr::{Overlap, describe, user};
use crate::intake::{self, Input};
use crate::services::http::{Options, host};
use crate::services::tiqr::{self, Link, Offer};
use crate::vault::Vault;

#[derive(Subcommand)]
pub enum Command {
    /// Enrol with the link or QR code that a site shows
    #[command(alias = "enrol")]
    Enroll(Enroll),
    /// Answer a site's login link or QR code
    Login(Login),
}

#[derive(Args)]
struct Common {
    /// The link, or a picture of its QR code; "-" is standard input
    #[arg(value_name = "LINK|PICTURE")]
    source: PathBuf,
    /// Do not ask first
    #[arg(long, short)]
    yes: bool,
    #[command(flatten)]
    network: Network,
}

#[derive(Args)]
pub struct Enroll {
    #[command(flatten)]
    common: Common,
    /// If this user is already enrolled, move the old account to the trash once the new one works
    #[arg(long)]
    replace: bool,
    /// If this user is already enrolled, keep the old account too
    #[arg(long, conflicts_with = "replace")]
    keep_both: bool,
    /// Allow unencrypted HTTP to this server, now and for its logins
    #[arg(long)]
    allow_http: bool,
}

#[derive(Args)]
pub struct Login {
    #[command(flatten)]
    common: Common,
    /// Which account to use, when several fit the link
    #[arg(long, value_name = "QUERY")]
    account: Option<String>,
    /// Print the response to type into the site, and send nothing
    #[arg(long)]
    offline: bool,
}

impl Command {
    pub fn run(&self, session: &Session) -> Outcome {
        match self {
            Self::Enroll(enroll) => enroll.run(session),
            Self::Login(login) => login.run(session),
        }
    }
}

impl Common {
    fn link(&self) -> Outcome<Link> {
        let found = intake::read(&[Input::from_argument(&self.source)]);
        let none = || Failure::failed(found.refusal().unwrap_or_else(|| t!("cli-tiqr-not-tiqr")));
        found.tiqr_link().ok_or_else(none)?.map_err(Failure::from)
    }
}

fn show(facts: Vec<(String, String)>) {
    output::note(&output::table(
        &facts.into_iter().map(|(name, value)| vec![name, value]).collect::<Vec<_>>(),
    ));
}

impl Enroll {
    fn run(&self, session: &Session) -> Outcome {
        let Link::Enrol(metadata) = self.common.link()? else {
            return Err(Failure::failed(t!("cli-tiqr-is-login")));
        };
        let options = Options { allow_plain: self.allow_http, ..self.common.network.options(session) };
        // The link works once, so whatever else can fail goes first.
        let vault = session.open()?;
        ensure_can_ask(self.common.yes)?;
        if matches!(Input::from_argument(&self.common.source), Input::File(_)) {
            confirm(&t!("cli-tiqr-contact", host = host(&metadata)), self.common.yes)?;
        }

        let offer = app::tiqr::fetch_offer(&metadata, &session.settings().tiqr_hosts, &options)?;
        show(describe(&offer));
        let overlap = Overlap::new(&vault, &offer);
        overlap.warnings(&offer).iter().for_each(|warning| output::warn(warning));
        offer.check(&options).map_err(tiqr::Error::from).map_err(app::Error::from)?;
        confirm(&t!("tiqr-enrol-title", service = offer.service_name.as_str()), self.common.yes)?;
        let replaces = self.replaces(&overlap, &offer)?;

        let (vault, id) = app::tiqr::enrol(&vault, &offer, replaces.clone(), Vec::new(), &options)?;
        for old in replaces.iter().filter_map(|&old| vault.account(old)) {
            output::note(&t!("cli-tiqr-replaces", title = old.full_title()));
        }
        app::tiqr::add_logo(&vault, id, &offer, &options);
        let account = vault.require(id)?;
        session.done(&AccountJson::new(account, false), &t!("tiqr-enrolled", title = account.title()))
    }

    fn replaces(&self, overlap: &Overlap<'_>, offer: &Offer) -> Outcome<Vec<Id>> {
        let works = |account: &&Account| account.credential.tiqr().is_some_and(|tiqr| !tiqr.pending);
        let is_to_go = |old: &&&Account| ask(&t!("cli-tiqr-replace", title = old.full_title()));
        match (overlap.earlier.first(), overlap.sure_ids(offer)) {
            (None, _) => Ok(Vec::new()),
            _ if self.keep_both => Ok(Vec::new()),
            (_, Some(ids)) if self.replace => Ok(ids),
            _ if !self.common.yes => Ok(overlap.earlier.iter().filter(is_to_go).map(|old| old.id).collect()),
            (Some(old), _) if overlap.is_same_user && overlap.earlier.iter().any(works) => {
                Err(Failure::failed(t!("cli-tiqr-already-enrolled", title = old.full_title())))
            }
            _ => {
                for old in &overlap.earlier {
                    output::note(&t!("cli-tiqr-stays", title = old.full_title()));
                }
                Ok(Vec::new())
            }
        }
    }
}

impl Login {
    fn run(&self, session: &Session) -> Outcome {
        let Link::Login(login) = self.common.link()? else {
            return Err(Failure::failed(t!("cli-tiqr-is-enrolment")));
        };
        let vault = session.open()?;
        let (account, enrolment) = self.choose(&vault, &login)?;
        let response = tiqr::respond(enrolment, &login).map_err(app::Error::from)?;
        let print = |sent: bool, with_response: bool| {
            let response = with_response.then_some(&response);
            let way_back = if sent { login.way_back() } else { None };
            if session.json {
                let account = AccountJson::new(account, false);
                return output::json(
                    &json!({ "logged_in": sent, "response": response, "return_url": way_back, "account": account }),
                );
            }
            way_back.iter().for_each(|url| output::note(&t!("cli-tiqr-return", url = url.as_str())));
            response.map_or(Ok(()), |response| output::line(response.expose()))
        };

        let mut facts = vec![
            (t!("tiqr-service"), account.title()),
            (t!("tiqr-as"), user(&account.name, &enrolment.user_id)),
        ];
        facts.extend(login.site_for(account).map(|site| (t!("tiqr-site"), site)));
        facts.extend(
            (!self.offline).then(|| (t!("tiqr-answer-goes-to"), host(&enrolment.authentication_url))),
        );
        show(facts);
        if self.offline {
            return print(false, true);
        }
        if crate::services::http::is_unprotected(&enrolment.authentication_url) {
            output::warn(&t!("tiqr-unencrypted"));
        }
        let question = t!("tiqr-login-title", service = account.title());
        confirm(&format!("{} {question}", t!("tiqr-login-caution")), self.common.yes)?;
        match app::tiqr::log_in(&vault, account.id, &login, &self.common.network.options(session)) {
            Ok(_) => {
                output::note(&t!("tiqr-logged-in", title = account.title()));
                print(true, false)
            }
            Err(app::Error::Tiqr(error)) if error.leaves_it_open() => {
                print(false, true)?;
                Err(Failure::failed(format!("{error} {}", t!("tiqr-type-instead"))))
            }
            Err(error) => Err(error.into()),
        }
    }

    fn choose<'a>(&self, vault: &'a Vault, login: &tiqr::Login) -> Outcome<(&'a Account, &'a Tiqr)> {
        let mut fitting = login.fitting(vault.active());
        if fitting.is_empty() {
            return Err(Failure::new(Status::NoSingleMatch, login.no_account()));
        }
        if let Some(query) = &self.account {
            let fits = |account: &Account| fitting.iter().any(|(fitting, _)| fitting.id == account.id);
            let named = AccountList::of(vault).best(query, fits);
            fitting.retain(|(account, _)| named.iter().any(|named| named.id == account.id));
        }
        match fitting[..] {
            [only] => Ok(only),
            [] => Err(Failure::new(Status::NoSingleMatch, t!("cli-tiqr-account-does-not-fit"))),
            _ => {
                let can_ask = std::io::stdin().is_terminal() && !self.common.yes;
                let is_wanted = |(account, tiqr): &&(&Account, &Tiqr)| {
                    let host = host(&tiqr.authentication_url);
                    ask(&t!("cli-tiqr-use", title = account.full_title(), host = host))
                };
                let chosen = can_ask.then(|| fitting.iter().find(is_wanted).copied()).flatten();
                let accounts: Vec<_> = fitting.iter().map(|pair| pair.0).collect();
                chosen.ok_or_else(|| {
                    several_match(&t!("cli-tiqr-several-fit", count = accounts.len()), &accounts)
                })
            }
        }
    }
}
