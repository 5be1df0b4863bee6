//! Which changes to the settings take the password.

use super::Settings;
use crate::app::Authority;
use crate::calculator::bridge::Permission;

/// A change that may be made. Only this can be saved.
#[derive(Debug, Clone)]
pub struct SettingsChange {
    pub(super) old: Settings,
    pub(super) new: Settings,
}

impl SettingsChange {
    /// `None` if it takes the password.
    pub fn harmless(old: &Settings, new: &Settings) -> Option<Self> {
        (!takes_password(old, new)).then(|| Self { old: old.clone(), new: new.clone() })
    }

    pub fn authorised(old: &Settings, new: &Settings, _: &impl Authority) -> Self {
        Self { old: old.clone(), new: new.clone() }
    }

    pub fn settings(&self) -> &Settings {
        &self.new
    }
}

/// Whether the change weakens a protection or gives access that lasts. Each field is named, so a new one has to be classed.
fn takes_password(old: &Settings, new: &Settings) -> bool {
    let Settings {
        vault,
        time_offset,
        desktop_search,
        browser,
        clipboard_seconds,
        lock_after_idle_minutes: _,
        lock_with_screen,
        ca_file,
        tiqr_hosts,
        bridge_autostart,
        bridge_allow,
        bridge_tls,
        // These give nothing to someone who can already copy a code.
        correction: _,
        theme: _,
        language: _,
        text_percent: _,
        order: _,
        warn_of_clock: _,
        hotkey: _,
        use_hotkey: _,
        hide_codes: _,
        show_calculator: _,
        show_services: _,
        offer_pin: _,
        offer_menu_entry: _,
        tray_icon: _,
        close_to_tray: _,
        bridge_port: _,
        bridge_dialect: _,
    } = new;
    let locks_later = |remembered| is_longer(new.idle_minutes(remembered), old.idle_minutes(remembered));
    let opens_bridge = |destination| match old.bridge_permission(destination) {
        None => true,
        had => had != new.bridge_permission(destination) && had == Some(Permission::Encrypted),
    };
    *vault != old.vault
        // A clock that is set ahead gives codes that are still to come.
        || time_offset.seconds() > old.time_offset.seconds()
        || (*desktop_search && !old.desktop_search)
        || (*browser && !old.browser)
        || is_longer(*clipboard_seconds, old.clipboard_seconds)
        || locks_later(true)
        || locks_later(false)
        || (!lock_with_screen && old.lock_with_screen)
        || *ca_file != old.ca_file
        || *tiqr_hosts != old.tiqr_hosts
        || (*bridge_autostart && !old.bridge_autostart)
        || bridge_allow.iter().chain(bridge_tls).any(opens_bridge)
}

/// Of two times, of which 0 means never.
fn is_longer(new: u32, old: u32) -> bool {
    old != 0 && (new == 0 || new > old)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_destination_may_gain_tls_or_be_revoked_but_not_lose_tls() {
        let with = |permission| {
            let mut settings = Settings::default();
            settings.set_bridge_permission(&"game.example:1".parse().unwrap(), permission);
            settings
        };
        let [refused, plain, encrypted] =
            [Permission::Refused, Permission::Allowed, Permission::Encrypted].map(with);
        let changes =
            [(&plain, &encrypted), (&encrypted, &refused), (&encrypted, &plain), (&refused, &encrypted)];
        assert_eq!(changes.map(|(old, new)| takes_password(old, new)), [false, false, true, true]);
    }
}
