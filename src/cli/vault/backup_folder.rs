//! `vault backup-to`, and the backup that follows every other command.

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
use crate::desktop::instance;
use crate::util::text;
use crate::vault::BackupState;

pub const COMMAND: &str = "write-backup";
/// After this the backup goes on without us.
const PATIENCE: Duration = Duration::from_secs(1);

#[derive(Args)]
pub struct BackupTo {
    /// The backup folder, on a USB stick, a NAS or a cloud drive [default: report]
    folder: Option<PathBuf>,
    /// Stop backing up there, and leave the backups that it has
    #[arg(long, conflicts_with = "folder")]
    none: bool,
}

impl BackupTo {
    pub fn run(&self, session: &Session) -> Outcome {
        let store = &session.app.store;
        if let Some(folder) = &self.folder {
            session.open()?;
            session.app.back_up_to(folder, session)?;
        } else if self.none {
            session.app.stop_backing_up(session)?;
        } else {
            refresh(&session.app);
        }
        if self.folder.is_some() || self.none {
            instance::tell_of_new_settings();
        }
        let status = store.backup_status();
        if !session.json {
            return output::line(&status.sentence());
        }
        output::json(&json!({
            "folder": status.folder.as_ref().map(|record| record.folder.to_string_lossy()),
            "last_copy": status.folder.as_ref().map(|record| output::utc_time(record.last_backup)),
            "up_to_date": status.is_up_to_date(),
            "backed_up": status.state == BackupState::BackedUp,
        }))
    }
}

/// Makes a backup if one is due, and warns if that keeps failing.
pub fn catch_up(session: &Session) {
    // The command may have moved the vault.
    let app =
        App { store: session.app.other_place().unwrap_or(session.app.store.clone()), ..session.app.clone() };
    if !app.store.is_backup_due() {
        return;
    }
    refresh(&app);
    let status = app.store.backup_status();
    if status.state == BackupState::Failed || (has_terminal() && status.is_overdue(app.now())) {
        output::warn(&status.sentence());
    }
}

/// In a process of its own, since a disk that hangs may not even let this one end.
pub fn refresh(app: &App) {
    let Some(program) = app.store.chosen_folder().and_then(|_| crate::desktop::own_program().ok()) else {
        return;
    };
    let mut command = Command::new(program);
    command.arg(COMMAND).arg("--vault").arg(app.store.path());
    match command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).spawn() {
        Ok(mut writer) => {
            let start = Instant::now();
            while writer.try_wait().is_ok_and(|status| status.is_none()) && start.elapsed() < PATIENCE {
                std::thread::sleep(Duration::from_millis(2));
            }
        }
        Err(error) => output::warn(&t!("backup-failed", cause = text::clean(&error.to_string()))),
    }
}
