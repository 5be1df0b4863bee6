//! `vault backup-to`, and the copy that follows every other command.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use clap::Args;
use serde_json::json;

use crate::app::App;
use crate::cli::failure::Outcome;
use crate::cli::output;
use crate::cli::prompt::has_terminal;
use crate::cli::session::Session;
use crate::vault::Cover;
use crate::{files, text};

pub const COMMAND: &str = "copy-elsewhere";
/// After this the copy goes on without us.
const PATIENCE: Duration = Duration::from_secs(1);

#[derive(Args)]
pub struct BackupTo {
    /// A folder on a stick or a NAS, or one that goes to a cloud [default: report]
    folder: Option<PathBuf>,
    /// Stop making copies, and leave those that are there
    #[arg(long, conflicts_with = "folder")]
    none: bool,
}

impl BackupTo {
    pub fn run(&self, session: &Session) -> Outcome {
        let store = &session.app.store;
        if let Some(folder) = &self.folder {
            session.open()?;
            session.app.back_up_to(folder, session)?;
            if files::is_on_same_disk(folder, store.path()) {
                output::warn(&t!("copy-same-disk"));
            }
        } else if self.none {
            session.app.stop_backing_up(session)?;
        } else {
            refresh(&session.app);
        }
        let cover = store.cover();
        if !session.json {
            return output::line(&cover.sentence());
        }
        output::json(&match &cover {
            Cover::Copies { elsewhere, .. } => json!({
                "folder": elsewhere.folder.to_string_lossy(),
                "last_copy": output::utc_time(elsewhere.last_copy),
                "up_to_date": !cover.is_behind(),
            }),
            _ => json!({ "folder": null, "last_copy": null, "up_to_date": false }),
        })
    }
}

/// Makes a copy if one is due, and warns if that keeps failing.
pub fn catch_up(session: &Session) {
    // The command may have moved the vault.
    let app =
        App { store: session.app.other_place().unwrap_or(session.app.store.clone()), ..session.app.clone() };
    if !app.store.owes_copy() {
        return;
    }
    refresh(&app);
    let cover = app.store.cover();
    if cover.has_failed() || (has_terminal() && cover.is_overdue(app.now())) {
        output::warn(&cover.sentence());
    }
}

/// In a process of its own, since a disk that hangs may not even let this one end.
pub fn refresh(app: &App) {
    let Some(program) = app.store.elsewhere().and_then(|_| std::env::current_exe().ok()) else { return };
    let mut command = Command::new(program);
    command.arg(COMMAND).arg("--vault").arg(app.store.path());
    match command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).spawn() {
        Ok(mut copier) => {
            let start = Instant::now();
            while copier.try_wait().is_ok_and(|status| status.is_none()) && start.elapsed() < PATIENCE {
                std::thread::sleep(Duration::from_millis(2));
            }
        }
        Err(error) => output::warn(&t!("copy-failed", cause = text::clean(&error.to_string()))),
    }
}
