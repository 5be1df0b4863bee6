//! `list`, `show`, `edit`, `remove`, `restore` and `purge`.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use super::failure::{Failure, Outcome, Status};
use super::output::{self, AccountJson};
use super::session::{Session, confirm, read_text_file};
use crate::account::{Account, Parameters, Patch, TimeOffset};
use crate::app;
use crate::formats::otpauth;
use crate::otp::ocra::Suite;
use crate::otp::{self, Algorithm, Digits, Period};
use crate::qr::Modules;
use crate::secret::SecretText;
use crate::services::http;
use crate::text;
use crate::vault::{self, Vault};

const MOST_CANDIDATES_LISTED: usize = 20;

#[derive(Args)]
pub struct Query {
    /// An id, or words from the issuer, name and tags
    #[arg(required = true, value_name = "QUERY")]
    pub words: Vec<String>,
}

impl Query {
    pub fn find<'a>(&self, vault: &'a Vault) -> Outcome<&'a Account> {
        find(vault, &self.words.join(" "), false)
    }

    /// A service often has the name of the account that supplies its codes.
    pub fn find_for_code<'a>(&self, vault: &'a Vault) -> Outcome<&'a Account> {
        find_among(vault, &self.words.join(" "), false, |account| !account.credential.kind().is_service())
            .or_else(|_| self.find(vault))
    }

    pub fn set_trashed(&self, session: &Session, trashed: bool) -> Outcome {
        let vault = session.open()?;
        let account = find(&vault, &self.words.join(" "), !trashed)?;
        vault.set_trashed(&[account.id], trashed)?;
        let (title, id) = (account.full_title(), output::account_row(account, false).swap_remove(0));
        let note =
            if trashed { t!("cli-removed", title = title, id = id) } else { t!("restored", title = title) };
        session.done(&AccountJson::new(account, false), &note)
    }
}

fn find<'a>(vault: &'a Vault, query: &str, in_trash: bool) -> Outcome<&'a Account> {
    find_among(vault, query, in_trash, |_| true)
}

pub fn find_among<'a>(
    vault: &'a Vault,
    query: &str,
    in_trash: bool,
    suits: impl Fn(&Account) -> bool,
) -> Outcome<&'a Account> {
    if query.trim().is_empty() {
        return Err(Failure::new(Status::NoSingleMatch, t!("cli-empty-query")));
    }
    let best = |trashed| {
        vault.index().best(vault.accounts(), query, |account| account.trashed == trashed && suits(account))
    };
    let found: Vec<_> = best(in_trash).into_iter().map(|position| &vault.accounts()[position]).collect();
    let message = match found[..] {
        [account] => return Ok(account),
        [] if in_trash => t!("cli-no-match-in-trash"),
        [] if !best(true).is_empty() => t!("cli-match-is-in-trash"),
        [] => t!("cli-no-match"),
        _ => return Err(several_match(&t!("cli-several-match", count = found.len()), &found)),
    };
    Err(Failure::new(Status::NoSingleMatch, message))
}

pub fn several_match(message: &str, accounts: &[&Account]) -> Failure {
    let row = |account: &&Account| {
        let host = account.credential.tiqr().map(|tiqr| http::host(&tiqr.authentication_url));
        [output::account_row(account, false), host.into_iter().collect()].concat()
    };
    let table = output::table(&accounts.iter().take(MOST_CANDIDATES_LISTED).map(row).collect::<Vec<_>>());
    Failure::new(Status::NoSingleMatch, format!("{message}\n{table}"))
}

#[derive(Args)]
pub struct List {
    /// List only the accounts that match these words
    #[arg(value_name = "QUERY")]
    words: Vec<String>,
    /// List the trash instead
    #[arg(long)]
    trash: bool,
    /// Include the secret keys; needs the password
    #[arg(long)]
    reveal: bool,
}

impl List {
    pub fn run(&self, session: &Session) -> Outcome {
        let vault = session.open_to_reveal(self.reveal)?;
        let query = self.words.join(" ");
        let found = vault.index().search(vault.accounts(), &query, |account| account.trashed == self.trash);
        let accounts: Vec<_> = found.into_iter().map(|position| &vault.accounts()[position]).collect();
        if accounts.is_empty() && !session.json {
            output::note(&match (query.is_empty(), self.trash) {
                (true, true) => t!("trash-empty"),
                (true, false) => t!("cli-list-empty"),
                (false, true) => t!("cli-no-match-in-trash"),
                (false, false) => t!("cli-no-match"),
            });
        }
        output::accounts(&accounts, session.json, self.reveal)
    }
}

#[derive(Args)]
pub struct Show {
    #[command(flatten)]
    query: Query,
    /// Draw a QR code for another authenticator to scan; needs the password
    #[arg(long)]
    qr: bool,
    /// Print the otpauth link; needs the password
    #[arg(long, conflicts_with = "qr")]
    link: bool,
    /// Include the secret key; needs the password
    #[arg(long)]
    reveal: bool,
}

#[derive(Serialize)]
struct Shown<'a> {
    #[serde(flatten)]
    account: AccountJson<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    link: Option<SecretText>,
    #[serde(skip_serializing_if = "Option::is_none")]
    qr: Option<String>,
}

impl Show {
    pub fn run(&self, session: &Session) -> Outcome {
        let vault = session.open_to_reveal(self.reveal || self.qr || self.link)?;
        let account = self.query.find(&vault)?;
        let link = || otpauth::write(account).ok_or_else(|| Failure::failed(t!("no-link-for-kind")));
        let coloured = !session.json && std::io::stdout().is_terminal();
        let shown = Shown {
            account: AccountJson::new(account, self.reveal),
            link: self.link.then(link).transpose()?,
            qr: if self.qr { Some(draw(&Modules::new(&link()?)?, coloured)) } else { None },
        };
        match &shown {
            _ if session.json => output::json(&shown),
            Shown { link: Some(link), .. } => output::line(link.expose()),
            Shown { qr: Some(drawing), .. } => output::raw(drawing.as_bytes()),
            Shown { account, .. } => output::line(&fields(account)),
        }
    }
}

/// The JSON fields as a table, so that both forms always show the same.
pub fn fields(record: &impl Serialize) -> String {
    const ORDER: [&str; 6] = ["id", "kind", "issuer", "name", "tags", "favourite"];
    fn plain(value: &serde_json::Value) -> String {
        match value {
            serde_json::Value::String(text) => text::clean(text),
            serde_json::Value::Array(items) => items.iter().map(plain).collect::<Vec<_>>().join(", "),
            serde_json::Value::Null => String::new(),
            other => other.to_string(),
        }
    }
    let json = serde_json::to_value(record).unwrap_or_default();
    let mut fields: Vec<_> = json.as_object().into_iter().flatten().collect();
    fields.sort_by_key(|(name, _)| ORDER.iter().position(|first| first == name).unwrap_or(ORDER.len()));
    output::table(
        &fields.into_iter().map(|(name, value)| vec![name.clone(), plain(value)]).collect::<Vec<_>>(),
    )
}

/// Two rows of modules to a line. Blocks are the light modules, in white on black whatever the terminal's theme.
pub fn draw(modules: &Modules, coloured: bool) -> String {
    let (start, end) = if coloured { ("\x1b[97;40m", "\x1b[0m") } else { ("", "") };
    let block = |x, y| match (modules.is_dark(x, y), modules.is_dark(x, y + 1)) {
        (false, false) => '█',
        (false, true) => '▀',
        (true, false) => '▄',
        (true, true) => ' ',
    };
    let row = |y| format!("{start}{}{end}\n", (0..modules.side()).map(|x| block(x, y)).collect::<String>());
    (0..modules.side()).step_by(2).map(row).collect()
}

/// What `add` and `edit` can both set.
#[derive(Args)]
pub struct Fields {
    /// The site or service
    #[arg(long)]
    issuer: Option<String>,
    /// The user name at that site
    #[arg(long)]
    name: Option<String>,
    /// Add a tag; repeat for more
    #[arg(long, visible_alias = "add-tag")]
    tag: Vec<String>,
    /// Mark as a favourite
    #[arg(long, alias = "favorite")]
    favourite: bool,
    /// SHA1, SHA256 or SHA512
    #[arg(long)]
    algorithm: Option<Algorithm>,
    /// The code's length, from 1 to 10
    #[arg(long)]
    digits: Option<Digits>,
    /// How long a TOTP code lasts
    #[arg(long, value_name = "SECONDS")]
    period: Option<Period>,
    /// The counter for the next code
    #[arg(long, value_parser = otp::parse_counter)]
    counter: Option<u64>,
    /// The OCRA suite, such as OCRA-1:HOTP-SHA1-6:QN08
    #[arg(long)]
    suite: Option<String>,
    /// Read the PIN of an mOTP or Yandex account from a file
    #[arg(long, value_name = "FILE")]
    pin_file: Option<PathBuf>,
    /// Read a note, such as recovery codes, from a file; an empty one removes the note
    #[arg(long, value_name = "FILE")]
    note_file: Option<PathBuf>,
    /// A picture to show beside it in the window
    #[arg(long, value_name = "FILE")]
    picture: Option<PathBuf>,
    /// Seconds to add to the clock, for a site whose own is off
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    time_offset: Option<TimeOffset>,
}

impl Fields {
    pub fn patch(&self) -> Outcome<Patch> {
        let Self { algorithm, digits, period, counter, .. } = *self;
        let read = |file: &Option<PathBuf>| file.as_deref().map(read_text_file).transpose();
        Ok(Patch {
            pin: read(&self.pin_file)?,
            logo: self.picture.as_deref().map(app::read_logo).transpose()?.map(Some),
            time_offset: self.time_offset,
            note: read(&self.note_file)?,
            issuer: self.issuer.clone(),
            name: self.name.clone(),
            favourite: self.favourite.then_some(true),
            add_tags: self.tag.clone(),
            parameters: Parameters { algorithm, digits, period, counter },
            suite: self.suite.as_deref().map(|suite| suite.trim().parse::<Suite>()).transpose()?,
            ..Patch::default()
        })
    }
}

#[derive(Args)]
pub struct Edit {
    #[command(flatten)]
    query: Query,
    #[command(flatten)]
    fields: Fields,
    /// Remove a tag; repeat for more
    #[arg(long, value_name = "TAG", visible_alias = "remove-tag")]
    untag: Vec<String>,
    /// Replace all tags with a comma-separated list
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    tags: Option<Vec<String>>,
    /// Stop being a favourite
    #[arg(long, alias = "no-favorite", conflicts_with = "favourite")]
    no_favourite: bool,
    /// Remove the picture
    #[arg(long, conflicts_with = "picture")]
    no_picture: bool,
}

impl Edit {
    pub fn run(self, session: &Session) -> Outcome {
        let mut patch = Patch { tags: self.tags, remove_tags: self.untag, ..self.fields.patch()? };
        patch.favourite = patch.favourite.or(self.no_favourite.then_some(false));
        patch.logo = patch.logo.or(self.no_picture.then_some(None));
        if patch == Patch::default() {
            return Err(Failure::new(Status::Usage, t!("cli-nothing-to-edit")));
        }
        let vault = session.open()?;
        let id = self.query.find(&vault)?.id;
        let vault = vault.edit(id, &patch)?;
        let account = vault.account(id).ok_or(vault::Error::AccountGone)?;
        session.done(&AccountJson::new(account, false), &t!("saved", title = account.full_title()))
    }
}

#[derive(Args)]
pub struct Purge {
    /// The account in the trash to erase
    #[arg(value_name = "QUERY", required_unless_present = "all")]
    words: Vec<String>,
    /// Empty the whole trash
    #[arg(long, conflicts_with = "words")]
    all: bool,
    /// Do not ask first
    #[arg(long)]
    yes: bool,
}

impl Purge {
    pub fn run(&self, session: &Session) -> Outcome {
        let vault = session.open()?;
        let accounts =
            if self.all { vault.trash().collect() } else { vec![find(&vault, &self.words.join(" "), true)?] };
        let ids: Vec<_> = accounts.iter().map(|account| account.id).collect();
        confirm(&t!("erase-question", count = ids.len()), self.yes || ids.is_empty())?;
        let (_, count) = vault.purge(&ids)?;
        session.done(&serde_json::json!({ "erased": count }), &t!("erased", count = count))
    }
}
