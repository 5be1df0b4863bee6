//! The settings. They hold no account data.

mod change;
mod file;

use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use toml::Table;

pub use self::change::SettingsChange;
use super::App;
use super::clock::Correction;
use crate::account::TimeOffset;
use crate::calculator::bridge::{Destination, Dialect, Permission};
use crate::desktop::hotkey::Shortcut;
use crate::util::files;
use crate::vault::LocalFile;

const DEFAULT_IDLE_MINUTES: u32 = 5;
/// On macOS, Ctrl+Alt+Space switches the keyboard's language, and Super+K is any app's Cmd+K.
pub const USUAL_HOTKEYS: [&str; 3] = if cfg!(target_os = "macos") {
    ["Ctrl+Alt+K", "Ctrl+Super+K", "Ctrl+Shift+Space"]
} else {
    ["Ctrl+Alt+Space", "Ctrl+Alt+K", "Super+K"]
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// Where the vault is, if not in the data folder.
    pub vault: Option<PathBuf>,
    pub theme: ThemeChoice,
    /// Without one, the system's.
    pub language: Option<String>,
    pub text_percent: u32,
    pub order: Order,
    pub time_offset: TimeOffset,
    /// If the clock check set that offset. It is kept in a file of its own.
    #[serde(skip)]
    pub correction: Option<Correction>,
    pub warn_of_clock: bool,
    pub hotkey: Shortcut,
    pub use_hotkey: bool,
    /// Offer the accounts to GNOME's search and to KRunner.
    pub desktop_search: bool,
    /// Listen for the browser extension.
    pub browser: bool,
    pub hide_codes: bool,
    pub show_calculator: bool,
    pub show_services: bool,
    /// 0 leaves a code on the clipboard.
    pub clipboard_seconds: u32,
    /// 0 is never. Absent until the user chooses, because the default depends on being remembered.
    pub lock_after_idle_minutes: Option<u32>,
    /// And before sleep.
    pub lock_with_screen: bool,
    /// After an automatic lock. Making the offer turns this off.
    pub offer_pin: bool,
    /// Where the program came without one. Turning the offer down turns this off.
    pub offer_menu_entry: bool,
    pub tray_icon: bool,
    pub close_to_tray: bool,
    /// Certificates to trust as well as the system's.
    pub ca_file: Option<PathBuf>,
    /// The only hosts at which Tiqr may enrol, each exact or as `*.example.org`. Without any, all.
    pub tiqr_hosts: Vec<String>,
    /// A serial port, or the folder of the emulator's FIFOs. Without one, any calculator.
    pub bridge_port: Option<PathBuf>,
    pub bridge_dialect: Dialect,
    pub bridge_autostart: bool,
    /// Where a calculator may always connect.
    pub bridge_allow: Vec<Destination>,
    /// Likewise, and only with TLS.
    pub bridge_tls: Vec<Destination>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ThemeChoice {
    System,
    Light,
    Dark,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Order {
    Name,
    Use,
    Hand,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            vault: None,
            theme: ThemeChoice::System,
            language: None,
            text_percent: 100,
            order: Order::Name,
            time_offset: TimeOffset::default(),
            correction: None,
            warn_of_clock: true,
            hotkey: USUAL_HOTKEYS[0].parse().expect("a shortcut"),
            use_hotkey: true,
            desktop_search: false,
            browser: false,
            hide_codes: false,
            show_calculator: true,
            show_services: true,
            clipboard_seconds: 30,
            lock_after_idle_minutes: None,
            lock_with_screen: true,
            offer_pin: true,
            offer_menu_entry: true,
            tray_icon: true,
            close_to_tray: true,
            ca_file: None,
            tiqr_hosts: Vec::new(),
            bridge_port: None,
            bridge_dialect: Dialect::Trek,
            bridge_autostart: false,
            bridge_allow: Vec::new(),
            bridge_tls: Vec::new(),
        }
    }
}

impl Settings {
    /// This lock ends remembering until the password is typed, so a remembered device has it only if told to.
    pub fn idle_minutes(&self, remembered: bool) -> u32 {
        self.lock_after_idle_minutes.unwrap_or(if remembered { 0 } else { DEFAULT_IDLE_MINUTES })
    }

    /// An offset that is set by hand stays, whatever the clock does.
    pub fn set_offset_by_hand(&mut self, offset: TimeOffset) {
        self.time_offset = offset;
        self.correction = None;
    }

    /// A warning, if the offset may be left over from a clock that is right by now.
    pub fn clock_doubt(&self) -> Option<String> {
        let unsure = self.correction.as_ref().filter(|correction| correction.is_unsure)?;
        Some(t!("clock-offset-unsure", seconds = unsure.offset.seconds()))
    }

    pub fn zoom(&self) -> f32 {
        self.text_percent.clamp(50, 300) as f32 / 100.0
    }

    /// `None` means that the user has to be asked.
    pub fn bridge_permission(&self, destination: &Destination) -> Option<Permission> {
        Permission::by_lists(destination, &self.bridge_allow, &self.bridge_tls)
    }

    /// A refusal is not kept: the destination is asked about again.
    pub fn set_bridge_permission(&mut self, destination: &Destination, permission: Permission) {
        for (list, wanted) in
            [(&mut self.bridge_allow, Permission::Allowed), (&mut self.bridge_tls, Permission::Encrypted)]
        {
            list.retain(|other| other != destination);
            list.extend((permission == wanted).then(|| destination.clone()));
        }
    }

    fn to_table(&self) -> Table {
        Table::try_from(self).expect("settings are plain values")
    }
}

impl App {
    /// The window's width and height when it last closed, or before it was maximised.
    pub fn window_size(&self) -> Option<(u16, u16)> {
        let text = std::fs::read_to_string(self.store.local(LocalFile::WindowSize)).ok()?;
        let (width, height) = text.split_once('x')?;
        Some((width.parse().ok()?, height.parse().ok()?))
    }

    pub fn was_maximised(&self) -> bool {
        self.store.local(LocalFile::Maximised).exists()
    }

    pub fn note_maximised(&self, is_maximised: bool) {
        let path = self.store.local(LocalFile::Maximised);
        if is_maximised != self.was_maximised() {
            let _ = if is_maximised { files::replace(&path, b"") } else { files::remove(&path) };
        }
    }

    pub fn note_window_size(&self, (width, height): (u16, u16)) {
        if self.window_size() != Some((width, height)) {
            let path = self.store.local(LocalFile::WindowSize);
            let _ = files::replace(&path, format!("{width}x{height}").as_bytes());
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::testing::{Sandbox, Tester};

    fn save(app: &App, old: &Settings, new: &Settings) {
        app.save_settings(&SettingsChange::authorised(old, new, &Tester)).unwrap();
    }

    fn sandbox_with(settings: &[u8]) -> Sandbox {
        let sandbox = Sandbox::new();
        fs::write(&sandbox.app.settings_file, settings).unwrap();
        sandbox
    }

    #[test]
    fn the_frozen_sample_still_reads() {
        let expected = Settings {
            theme: ThemeChoice::Dark,
            hide_codes: true,
            clipboard_seconds: 10,
            lock_after_idle_minutes: Some(15),
            lock_with_screen: false,
            tray_icon: false,
            close_to_tray: false,
            ..Settings::default()
        };
        let sandbox = sandbox_with(include_bytes!("../../tests/data/frozen/settings-1.toml"));
        assert_eq!(sandbox.app.load_settings(), (expected, None));
    }

    #[test]
    fn the_frozen_sample_of_the_other_keys_still_reads() {
        let expected = Settings {
            vault: Some("/srv/sync/vault.countersign".into()),
            language: Some("nl".into()),
            text_percent: 130,
            order: Order::Hand,
            time_offset: "-45".parse().unwrap(),
            correction: None,
            warn_of_clock: false,
            hotkey: "Super+K".parse().unwrap(),
            use_hotkey: false,
            ca_file: Some("/etc/own-ca.pem".into()),
            bridge_port: Some("/dev/ttyACM0".into()),
            bridge_dialect: Dialect::Netbridge,
            bridge_autostart: true,
            bridge_allow: vec!["game.example:51701".parse().unwrap()],
            bridge_tls: vec!["[::1]:443".parse().unwrap()],
            ..Settings::default()
        };
        let sandbox = sandbox_with(include_bytes!("../../tests/data/frozen/settings-1-desktop.toml"));
        assert_eq!(sandbox.app.load_settings(), (expected, None));
    }

    #[test]
    fn one_bad_value_costs_one_setting_and_is_named() {
        let sandbox = sandbox_with(b"\xef\xbb\xbftheme = 'dark'\r\nclipboard_seconds = -1\r\n");
        let (settings, warning) = sandbox.app.load_settings();
        assert_eq!(settings, Settings { theme: ThemeChoice::Dark, ..Settings::default() });
        assert!(warning.unwrap().contains("clipboard_seconds"));
    }

    #[test]
    fn a_slip_does_not_lift_the_list_of_tiqr_hosts() {
        for text in [
            "tiqr_hosts = 'a.example'",
            "tiqr_hosts = [a.example] # b.example",
            "theme = dark\ntiqr_hosts = [\n  'a.example',\n]\nlanguage = 'nl'",
            "[tiqr]\nTiqr-Host = ['a.example']",
        ] {
            assert_eq!(
                sandbox_with(text.as_bytes()).app.load_settings().0.tiqr_hosts,
                ["a.example"],
                "{text}"
            );
        }
    }

    #[test]
    fn a_line_that_is_not_toml_costs_only_itself() {
        let (settings, warning) = sandbox_with(b"theme = dark\ntime_offset = 3600\n").app.load_settings();
        assert_eq!(settings.time_offset.seconds(), 3600);
        assert!(warning.unwrap().contains("line 1"));
    }

    #[test]
    fn a_misspelt_or_misplaced_key_that_decides_the_codes_is_named() {
        for (text, meant) in [
            ("time_ofset = 5", "time_offset"),
            ("Time-Offset = 5", "time_offset"),
            ("[clock]\ntime_offset = 5", "time_offset"),
            ("valut = '/srv/v'", "vault"),
        ] {
            let warning = sandbox_with(text.as_bytes()).app.load_settings().1;
            assert!(warning.is_some_and(|warning| warning.contains(&format!("“{meant}”"))), "{text}");
        }
        assert_eq!(sandbox_with(b"wallpaper = 'dunes'").app.load_settings().1, None);
    }

    #[test]
    fn an_offset_outlives_the_file_until_another_is_set() {
        let sandbox = Sandbox::new();
        let app = &sandbox.app;
        let ahead = Settings { time_offset: "90".parse().unwrap(), ..Settings::default() };
        save(app, &Settings::default(), &ahead);
        fs::remove_file(&app.settings_file).unwrap();
        let (settings, warning) = app.load_settings();
        assert!(settings == ahead && warning.unwrap().contains("90"));
        save(app, &ahead, &Settings::default());
        assert_eq!(app.load_settings(), (Settings::default(), None));
    }

    #[test]
    fn saving_keeps_keys_from_a_later_release() {
        let sandbox = sandbox_with(b"wallpaper = 'dunes'\n");
        let new = Settings { hide_codes: true, ..Settings::default() };
        save(&sandbox.app, &Settings::default(), &new);
        assert_eq!(
            fs::read_to_string(&sandbox.app.settings_file).unwrap(),
            "hide_codes = true\nwallpaper = \"dunes\"\n"
        );
    }

    #[test]
    fn an_unreadable_file_is_kept_aside() {
        let sandbox = sandbox_with(b"theme = ");
        save(&sandbox.app, &Settings::default(), &Settings::default());
        assert_eq!(
            fs::read(sandbox.app.settings_file.with_added_extension("unreadable")).unwrap(),
            b"theme = "
        );
    }
}
