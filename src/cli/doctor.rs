//! `doctor`.

use super::failure::Outcome;
use super::output;
use super::session::Session;

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn run(session: &Session) -> Outcome {
    super::vault::backup_folder::refresh(&session.app);
    let checks = session.app.run_checks();
    if session.json {
        return output::json(&serde_json::json!({ "version": VERSION, "checks": checks }));
    }
    let rows = checks.into_iter().map(|it| vec![if it.ok { "✓" } else { "✗" }.into(), it.title, it.detail]);
    output::line(&format!("Countersign {VERSION}\n{}", output::table(&rows.collect::<Vec<_>>())))
}
