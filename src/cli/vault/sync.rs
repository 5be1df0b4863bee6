//! `vault merge`, `vault move` and `vault use`.

use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use crate::account::Account;
use crate::app::{self, App};
use crate::cli::failure::{Failure, Outcome, quoted};
use crate::cli::output;
use crate::cli::session::Session;
use crate::desktop::instance;
use crate::util::text;
use crate::vault::{Left, Sealed};

#[derive(Args)]
pub struct Merge {
    /// Another file of this vault, or another vault; it is not changed [default: the file that is waiting to be merged]
    file: Option<PathBuf>,
    /// That file's password, if this vault never had it
    #[arg(long, value_name = "FILE")]
    other_password_file: Option<PathBuf>,
    /// Stop asking about that file, and keep it
    #[arg(long, conflicts_with = "other_password_file")]
    set_aside: bool,
}

impl Merge {
    pub fn run(&self, session: &Session) -> Outcome {
        // Opening may itself merge a conflict file and put it away, so that is read first.
        let read = |file: &Path| {
            Sealed::read(file).map(|sealed| (file.to_owned(), sealed)).map_err(Failure::of_other_file)
        };
        let given = self.file.as_deref().map(|given| read(&app::vault_path(given))).transpose()?;
        let vault = session.open()?;
        let (file, other) = match (given, vault.report().unmerged.first()) {
            (Some(given), _) => given,
            (None, Some(waiting)) => read(&waiting.path)?,
            (None, None) => return Err(Failure::failed(t!("cli-nothing-to-merge"))),
        };
        if self.set_aside {
            let (_, kept) = vault.set_aside(&other)?;
            let words = t!("merge-given-up", path = text::path(&kept));
            return session.done(&json!({ "path": kept.to_string_lossy() }), &words);
        }
        let its_password = self.other_password_file.as_deref();
        let (_, merged) =
            session.with_other_vault(&file, its_password, |opener| vault.merge(&other, opener))?;
        let report = json!({
            "added": merged.changes.added.len(),
            "changed": merged.changes.changed.len(),
            "deleted": merged.changes.deleted.len(),
            "conflicts": merged.changes.conflicts.len(),
            "password_changed": merged.has_later_password,
        });
        let sentences = Some(merged.sentences()).filter(|sentences| !sentences.is_empty());
        let words = sentences.map_or_else(|| t!("merge-nothing-new"), |sentences| sentences.join(" "));
        session.done(&report, &words)
    }
}

pub fn move_vault(session: &Session, to: &Path) -> Outcome {
    report(session, &session.app.move_vault(&session.open()?, to, session)?)
}

pub fn use_vault(session: &Session, file: &Path) -> Outcome {
    let app = App { vault_is_given: false, ..session.app.clone() };
    let (_, wanted) = app.vault_at(file).map_err(Failure::of_other_file)?;
    let is_another = app.store.read().is_ok_and(|present| present.vault_id() != wanted);
    // With no password for the present vault, it may hold anything.
    let titles: Option<Vec<_>> = is_another
        .then(|| session.open_without_asking())
        .flatten()
        .map(|left| left.active().map(Account::title).collect());
    let left = if titles.as_ref().is_some_and(Vec::is_empty) { Left::Stays } else { Left::Waits };
    report(session, &app.use_vault(file, left, session)?)?;
    if is_another && left == Left::Waits {
        let path = quoted(app.store.path());
        output::warn(&match titles {
            Some(titles) => t!("cli-left-behind-names", names = titles.join(", "), path = path),
            None => t!("cli-left-behind", path = path),
        });
    }
    Ok(())
}

fn report(session: &Session, app: &App) -> Outcome {
    instance::tell_of_new_settings();
    if app.vault_is_given {
        output::warn(&t!("cli-moved-given-vault"));
    }
    let path = app.store.path();
    session.done(&json!({ "vault": path.to_string_lossy() }), &t!("location-now", path = text::path(path)))
}
