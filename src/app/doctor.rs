//! What works on this computer, and what to do about the rest. It takes no password and contacts no host.

use serde::Serialize;

use super::App;
use crate::desktop::Service;
use crate::util::flatpak;
use crate::vault::BackupState;

#[derive(Debug, Clone, Serialize)]
pub struct Check {
    /// For scripts, and the same in every language.
    pub name: &'static str,
    #[serde(skip)]
    pub title: String,
    pub ok: bool,
    pub detail: String,
}

impl Check {
    fn new(name: &'static str, title: String, outcome: Result<String, String>) -> Self {
        Self { name, title, ok: outcome.is_ok(), detail: outcome.unwrap_or_else(|advice| advice) }
    }
}

impl App {
    pub fn run_checks(&self) -> Vec<Check> {
        let service = |service| match self.desktop.check(service) {
            Ok(()) => Ok(t!("doctor-works")),
            Err(error) => Err(error.to_string()),
        };
        let checks = [
            ("display", t!("doctor-display"), service(Service::Display)),
            ("clipboard", t!("doctor-clipboard"), service(Service::Clipboard)),
            (
                "portals",
                t!("doctor-portals"),
                service(Service::Screenshots).and(service(Service::FileDialog)),
            ),
            ("keyring", t!("doctor-keyring"), service(Service::Keyring)),
            ("tray", t!("doctor-tray"), service(Service::Tray)),
            ("shortcut", t!("doctor-shortcut"), service(Service::Shortcut)),
            ("extension", t!("doctor-extension"), self.check_extension()),
            ("security-keys", t!("doctor-security-keys"), self.check_card_readers()),
            ("clock", t!("doctor-clock"), self.check_system_clock()),
        ];
        let checks = checks.map(|(name, title, outcome)| Check::new(name, title, outcome));
        let sandbox = flatpak::is_inside()
            .then(|| Check::new("flatpak", t!("doctor-flatpak"), Err(t!("doctor-flatpak-lacks"))));
        checks.into_iter().chain(sandbox).chain([self.run_backup_check()]).collect()
    }

    pub fn run_backup_check(&self) -> Check {
        Check::new("backups", t!("doctor-backups"), self.check_backups())
    }

    fn check_extension(&self) -> Result<String, String> {
        if flatpak::is_inside() {
            Err(t!("doctor-extension-flatpak"))
        } else if !self.load_settings().0.browser || self.desktop.check(Service::Browsers).is_err() {
            Err(t!("doctor-extension-off"))
        } else if !self.store.has_pairings() {
            Err(t!("doctor-extension-unpaired"))
        } else {
            Ok(t!("doctor-extension-paired"))
        }
    }

    fn check_card_readers(&self) -> Result<String, String> {
        let readers = self.desktop.card_readers().map_err(|error| error.to_string())?;
        for reader in &readers {
            self.desktop.connect_card(reader).map_err(|error| error.to_string())?;
        }
        Ok(if readers.is_empty() { t!("doctor-no-security-key") } else { t!("doctor-works") })
    }

    fn check_system_clock(&self) -> Result<String, String> {
        if let Some(doubt) = self.load_settings().0.clock_doubt() {
            return Err(doubt);
        }
        match self.desktop.clock_is_synchronised() {
            Some(true) => Ok(t!("doctor-clock-synchronised")),
            Some(false) => Err(t!("doctor-clock-unsynchronised")),
            None => Ok(t!("doctor-clock-unknown")),
        }
    }

    fn check_backups(&self) -> Result<String, String> {
        self.store.read().map_err(|error| error.to_string())?;
        let status = self.store.backup_status();
        match status.state {
            BackupState::BackedUp => Ok(status.sentence()),
            BackupState::NoFolder => Err(t!("doctor-no-backup-folder")),
            _ => Err(status.sentence()),
        }
    }
}
