//! `vault merge`, `vault move` and `vault use`.

use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use crate::app::{self, App};
use crate::cli::failure::{Failure, Outcome};
use crate::cli::output;
use crate::cli::session::Session;
use crate::desktop::instance;
use crate::text;
use crate::vault::Sealed;

#[derive(Args)]
pub struct Merge {
    /// Another copy of this vault, or another vault; it is not changed
    file: PathBuf,
    /// That file's password, if this vault never had it
    #[arg(long, value_name = "FILE")]
    other_password_file: Option<PathBuf>,
    /// Stop asking for that file's password, and keep it among the backups
    #[arg(long, conflicts_with = "other_password_file")]
    set_aside: bool,
}

impl Merge {
    pub fn run(&self, session: &Session) -> Outcome {
        // Opening may itself merge a conflict copy and put it away, so that is read first.
        let other = Sealed::read(&self.file).map_err(Failure::of_other_file)?;
        let vault = session.open()?;
        if self.set_aside {
            let (_, kept) = vault.give_up_on(&other)?;
            return session.done(
                &json!({ "path": kept.to_string_lossy() }),
                &t!("merge-given-up", path = text::path(&kept)),
            );
        }
        let its_password = self.other_password_file.as_deref();
        let (_, news) =
            session.with_other_vault(&self.file, its_password, |opener| vault.merge(&other, opener))?;
        let mut report = json!(news.changes);
        report["password_changed"] = news.has_later_password.into();
        let sentences = Some(news.sentences()).filter(|sentences| !sentences.is_empty());
        session.done(
            &report,
            &sentences.map_or_else(|| t!("merge-nothing-new"), |sentences| sentences.join(" ")),
        )
    }
}

pub fn move_vault(session: &Session, to: &Path) -> Outcome {
    report(session, &session.app.move_vault(&session.open()?, to, session)?)
}

pub fn use_vault(session: &Session, file: &Path) -> Outcome {
    match (App { vault_is_given: false, ..session.app.clone() }).use_vault(file, session) {
        Err(app::Error::Vault(error)) => Err(Failure::of_other_file(error)),
        outcome => report(session, &outcome?),
    }
}

fn report(session: &Session, app: &App) -> Outcome {
    instance::tell_of_new_settings();
    if app.vault_is_given {
        output::warn(&t!("cli-moved-given-vault"));
    }
    session.done(
        &json!({ "vault": app.store.path().to_string_lossy() }),
        &t!("location-now", path = text::path(app.store.path())),
    )
}
