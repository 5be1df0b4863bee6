//! `browser install`, `remove` and `status`.

use clap::Subcommand;

use super::failure::Outcome;
use super::output;
use super::session::Session;
use crate::app::{Settings, SettingsChange};
use crate::desktop::browser::install;
use crate::desktop::instance;
use crate::util::text;

#[derive(Subcommand)]
pub enum Command {
    /// Register Countersign with your browsers, and write the extension's folder
    Install,
    /// Undo that, and revoke every paired browser
    Remove,
    /// Say which browsers it is registered with, and where the extension is
    Status,
}

impl Command {
    pub fn run(&self, session: &Session) -> Outcome {
        if !matches!(self, Self::Status) {
            let old = session.settings();
            let browser = matches!(self, Self::Install);
            if browser {
                session.app.set_up_browsers(session)?
            } else {
                session.app.remove_browsers()?
            }
            let new = Settings { browser, ..old.clone() };
            session.app.save_settings(&SettingsChange::authorised(&old, &new, session))?;
            instance::tell_of_new_settings();
        }
        let browsers = if session.settings().browser { install::registered() } else { Vec::new() };
        let extension = install::extension_folder().filter(|folder| folder.join("manifest.json").exists());
        if session.json {
            let extension = extension.map(|folder| folder.to_string_lossy().into_owned());
            return output::json(&serde_json::json!({ "browsers": browsers, "extension": extension }));
        }
        let folder = match extension {
            Some(folder) if !browsers.is_empty() => folder,
            _ => return output::line(&t!("cli-browser-off")),
        };
        output::line(&t!("cli-browser-on", browsers = browsers.join(", "), folder = text::path(&folder)))?;
        if matches!(self, Self::Install) {
            for step in [
                t!("browser-no-store"),
                t!("browser-load-chromium"),
                t!("browser-load-firefox"),
                t!("browser-then-pair"),
            ] {
                output::note(&step);
            }
        }
        Ok(())
    }
}
