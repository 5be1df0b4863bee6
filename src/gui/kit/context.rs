//! What every screen may read.

use iced::Size;

use super::widgets;
use crate::app::bridge::Monitor;
use crate::app::{self, App, QuickLock, Settings};
use crate::desktop::hotkey;
use crate::util::secret::SecretText;
use crate::vault::{BackupStatus, Vault};

pub struct Context {
    pub app: App,
    pub settings: Settings,
    /// The wall clock at the last message, in seconds.
    pub now: u64,
    pub size: Size,
    pub tray_hosted: bool,
    /// `None` until it has been read.
    pub backup: Option<BackupStatus>,
    /// What was wrong with the settings file, until the user has seen it.
    pub settings_warning: Option<String>,
    pub logos: widgets::Logos,
    pub bridge: Monitor,
    pub desktop: DesktopInfo,
    pub quick_lock: Option<QuickLock>,
}

/// What is known of the desktop and its clock.
#[derive(Default)]
pub struct DesktopInfo {
    pub hotkey: hotkey::Status,
    pub can_type: bool,
    pub can_check_user: bool,
    /// `None` where the toolkit follows the system by itself.
    pub is_dark: Option<bool>,
    /// The desktop's own search has been told of us.
    pub has_search: bool,
    pub starts_at_login: bool,
    pub lacks_menu_entry: bool,
    #[cfg(windows)]
    pub opens_links: bool,
    pub clock_is_unsynchronised: bool,
    /// The warning that the last server's time gave rise to.
    pub clock_differs: Option<String>,
}

/// The window's three layouts.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub enum Width {
    /// One column above a tab bar.
    Narrow,
    /// A sidebar, and dense rows.
    Middle,
    /// Also a second column, such as the chosen account's details.
    Wide,
}

impl Width {
    pub const MIDDLE_FROM: f32 = 660.0;
    pub const WIDE_FROM: f32 = 920.0;
}

impl Context {
    pub fn width(&self) -> Width {
        match self.size.width {
            ..Width::MIDDLE_FROM => Width::Narrow,
            ..Width::WIDE_FROM => Width::Middle,
            _ => Width::Wide,
        }
    }
    pub fn takes_pin(&self) -> bool {
        self.quick_lock.as_ref().is_some_and(QuickLock::takes_pin)
    }

    pub fn takes_system_check(&self) -> bool {
        self.desktop.can_check_user && self.quick_lock.as_ref().is_some_and(QuickLock::takes_system_check)
    }

    pub fn unlock_quickly(&self, typed: SecretText) -> impl FnOnce() -> Result<Vault, app::Error> + use<> {
        self.app.unlock_quickly(self.quick_lock.as_ref(), typed, self.desktop.can_check_user)
    }

    /// The time that codes are made for.
    pub fn code_time(&self) -> u64 {
        self.now.saturating_add_signed(self.settings.time_offset.seconds())
    }

    pub fn hotkey_in_force(&self) -> Option<String> {
        match &self.desktop.hotkey {
            _ if !self.settings.use_hotkey => None,
            hotkey::Status::Works => Some(self.settings.hotkey.label()),
            hotkey::Status::ChosenByDesktop(keys) if !keys.is_empty() => Some(keys.clone()),
            _ => None,
        }
    }

    /// Whether there is a way to a code with no window open. The X11 shortcut does not count, as nobody asked for it.
    pub fn works_without_window(&self) -> bool {
        let has_shortcut = matches!(self.desktop.hotkey, hotkey::Status::ChosenByDesktop(_));
        self.tray_hosted
            || (self.settings.desktop_search && self.desktop.has_search)
            || (self.settings.use_hotkey && has_shortcut)
    }

    pub fn clock_warning(&self) -> Option<String> {
        let is_unchecked = self.settings.warn_of_clock && self.settings.time_offset.is_zero();
        let of_system =
            (self.desktop.clock_is_unsynchronised && is_unchecked).then(|| t!("clock-unsynchronised"));
        self.desktop.clock_differs.clone().or_else(|| self.settings.clock_doubt()).or(of_system)
    }
}
