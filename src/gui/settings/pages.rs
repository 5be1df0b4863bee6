//! What each page of the settings holds. Every control takes effect at once.

use iced::widget::{Column, column, container, row, text};
use iced::{Alignment, Element};

use super::{Access, Page, SettingsCommand, certificates, show_shortcuts};
use crate::app::{Settings, ThemeChoice, USUAL_HOTKEYS};
use crate::desktop::hotkey::{Shortcut, Status};
use crate::gui::kit::Context;
use crate::gui::kit::command::Command;
use crate::gui::kit::theme::{self, Tone};
use crate::gui::kit::widgets::{self, Icon, caption, choices, icon, label, setting, switch};
use crate::gui::{access, accounts, backup, browser};
use crate::i18n;
use crate::util::flatpak;

const TEXT_PERCENTS: [u32; 4] = [100, 115, 130, 150];
const IDLE_MINUTES: [u32; 5] = [1, 5, 15, 60, 0];
const CLIPBOARD_SECONDS: [u32; 5] = [10, 30, 60, 120, 0];

type Row<'a> = Element<'a, Command>;

pub fn view<'a>(page: Page, ways: Access<'_>, context: &Context) -> Element<'a, Command> {
    let settings = &context.settings;
    let rows = match page {
        Page::Appearance => appearance(settings),
        Page::Security => security(settings, ways.remembered),
        Page::Unlocking => unlocking(ways, context),
        Page::BackupAndSync => backup::page::rows(ways.vault, context),
        Page::Desktop => desktop(context),
        Page::Browser => browser::setup::rows(ways.pairings, settings),
        Page::Help => help(settings),
    };
    let mut list = Column::new().padding(3);
    for (position, row) in rows.into_iter().enumerate() {
        list = list.push((position > 0).then(|| container(widgets::rule()).padding([2, 10]))).push(row);
    }
    let about = (page == Page::Help).then(|| {
        let path = crate::util::text::path(context.app.store.path());
        caption(t!("settings-about", version = env!("CARGO_PKG_VERSION"), path = path))
            .width(iced::Fill)
            .center()
    });
    column![widgets::card(list), about].spacing(14).into()
}

fn appearance<'a>(settings: &Settings) -> Vec<Row<'a>> {
    let themes = [
        (ThemeChoice::System, t!("theme-system")),
        (ThemeChoice::Light, t!("theme-light")),
        (ThemeChoice::Dark, t!("theme-dark")),
    ];
    let sizes = TEXT_PERCENTS.map(|percent| (percent, t!("percent", number = percent)));
    let sizes = choices(sizes, settings.text_percent, |percent| {
        Command::configure(settings, |it| it.text_percent = percent)
    });
    let languages = [(None, t!("theme-system"))]
        .into_iter()
        .chain(i18n::LANGUAGES.map(|(code, name)| (Some(code), name.into())));
    let languages = choices(languages, settings.language.as_deref(), |code| {
        Command::configure(settings, |it| it.language = code.map(String::from))
    });
    vec![
        question(
            t!("settings-theme"),
            choices(themes, settings.theme, |theme| Command::configure(settings, |it| it.theme = theme)),
        ),
        question(t!("settings-text-size"), sizes),
        explained(
            t!("settings-language"),
            languages,
            i18n::is_translated().then(|| t!("language-machine-made")),
        ),
        switch(
            t!("settings-hide-codes"),
            Some(t!("settings-hide-codes-detail")),
            settings.hide_codes,
            Command::configure(settings, |it| it.hide_codes ^= true),
        ),
        switch(
            t!("settings-show-calculator"),
            None,
            settings.show_calculator,
            Command::configure(settings, |it| it.show_calculator ^= true),
        ),
        switch(
            t!("settings-show-services"),
            None,
            settings.show_services,
            Command::configure(settings, |it| it.show_services ^= true),
        ),
    ]
}

fn security<'a>(settings: &Settings, remembered: bool) -> Vec<Row<'a>> {
    let minutes = settings.idle_minutes(remembered);
    let with_screen = settings.lock_with_screen;
    let idle = choices(with_current(IDLE_MINUTES, minutes, 60), minutes, |minutes| {
        Command::configure(settings, |settings| settings.lock_after_idle_minutes = Some(minutes))
    });
    let seconds = settings.clipboard_seconds;
    let clipboard = choices(with_current(CLIPBOARD_SECONDS, seconds, 1), seconds, |seconds| {
        Command::configure(settings, |settings| settings.clipboard_seconds = seconds)
    });
    let screen = Command::configure(settings, |settings| settings.lock_with_screen ^= true);
    vec![
        question(t!("settings-idle"), idle),
        switch(t!("settings-lock-with-screen"), None, with_screen, screen),
        question(t!("settings-clipboard"), clipboard),
        way_to(t!("change-password"), String::new(), access::change_password()),
        way_to(t!("recovery-key"), String::new(), access::show_recovery_key()),
        way_to(t!("certificates"), certificates::file_name(settings), certificates::choose()),
    ]
}

fn unlocking<'a>(Access { remembered, quick, .. }: Access<'_>, context: &Context) -> Vec<Row<'a>> {
    let remember_detail = match (remembered, context.settings.idle_minutes(true)) {
        (false, _) => t!("settings-remember-off"),
        (true, 0) => t!("settings-remember-on"),
        (true, _) => t!("settings-remember-on-with-locking"),
    };
    let toggle_pin = if quick.has_pin() { access::remove_pin() } else { access::choose_pin() };
    let mut rows =
        vec![switch(t!("settings-pin"), Some(t!("settings-pin-detail")), quick.has_pin(), toggle_pin)];
    if quick.has_pin() {
        rows.push(way_to(t!("quick-lock-change"), String::new(), access::choose_pin()));
    }
    if context.desktop.can_check_user || quick.by_system {
        let toggle = access::allow_system_check(!quick.by_system);
        let detail = Some(t!("settings-system-check-detail"));
        rows.push(switch(t!("settings-system-check"), detail, quick.by_system, toggle));
    }
    let toggle = access::set_remembered(!remembered);
    rows.push(switch(t!("settings-remember"), Some(remember_detail), remembered, toggle));
    if quick.is_on() {
        let shortcut = t!("keys-control", key = format!("{}+L", t!("keys-shift")));
        rows.push(way_to(t!("lock-fully"), shortcut, Command::LockFully));
    }
    rows
}

/// The usual times with their names, and the present one if the file was edited to something else.
fn with_current(usual: [u32; 5], current: u32, unit_seconds: u64) -> Vec<(u32, String)> {
    let name = |value: u32| match u64::from(value) * unit_seconds {
        0 => t!("never"),
        seconds if seconds % 3600 == 0 => t!("hours", count = (seconds / 3600)),
        seconds if seconds % 60 == 0 => t!("minutes", count = (seconds / 60)),
        seconds => t!("seconds", count = seconds),
    };
    let unusual = (!usual.contains(&current)).then_some(current);
    unusual.into_iter().chain(usual).map(|value| (value, name(value))).collect()
}

fn desktop<'a>(context: &Context) -> Vec<Row<'a>> {
    let settings = &context.settings;
    let detail = if !settings.tray_icon || context.tray_hosted {
        t!("settings-tray-detail")
    } else if context.works_without_window() {
        t!("settings-no-tray-but-stays")
    } else {
        t!("settings-no-tray")
    };
    let toggle_icon = Command::configure(settings, |settings| settings.tray_icon ^= true);
    let mut rows = vec![quick_search(context)];
    if context.desktop.lacks_menu_entry {
        let (title, detail) = (t!("menu-entry-add"), t!("menu-entry-detail"));
        let symbol = icon(Icon::Plus, 16.0).style(Tone::Muted.text());
        rows.push(setting(title, Some(detail), symbol, SettingsCommand::AddMenuEntry.into()).into());
    }
    if context.desktop.has_search {
        let toggle = Command::configure(settings, |settings| settings.desktop_search ^= true);
        let detail = Some(t!("settings-desktop-search-detail"));
        rows.push(switch(t!("settings-desktop-search"), detail, settings.desktop_search, toggle));
    }
    rows.push(switch(t!("settings-tray-icon"), Some(detail), settings.tray_icon, toggle_icon));
    if context.works_without_window() {
        let toggle_close = Command::configure(settings, |settings| settings.close_to_tray ^= true);
        rows.push(switch(t!("settings-close-to-tray"), None, settings.close_to_tray, toggle_close));
    }
    let starts = context.desktop.starts_at_login;
    if context.works_without_window() || starts {
        let title =
            if context.tray_hosted { t!("settings-autostart") } else { t!("settings-autostart-hidden") };
        rows.push(switch(title, None, starts, SettingsCommand::StartAtLogin(!starts).into()));
    }
    #[cfg(windows)]
    rows.push(switch(
        t!("settings-open-links"),
        None,
        context.desktop.opens_links,
        SettingsCommand::OpenLinks(!context.desktop.opens_links).into(),
    ));
    rows
}

fn quick_search<'a>(context: &Context) -> Row<'a> {
    let settings = &context.settings;
    let status = match &context.desktop.hotkey {
        // The desktop keeps its keys while the shortcut is off.
        status if settings.use_hotkey || matches!(status, Status::ChosenByDesktop(_)) => status,
        _ => &Status::Unknown,
    };
    let options: Vec<(Shortcut, String)> = match status {
        // Only the desktop can change the keys now.
        Status::ChosenByDesktop(keys) if !keys.is_empty() => vec![(settings.hotkey.clone(), keys.clone())],
        Status::ChosenByDesktop(_) | Status::Unsupported => vec![(settings.hotkey.clone(), t!("hotkey-on"))],
        _ => {
            let mut shortcuts: Vec<Shortcut> =
                USUAL_HOTKEYS.iter().filter_map(|usual| usual.parse().ok()).collect();
            if !shortcuts.contains(&settings.hotkey) {
                shortcuts.push(settings.hotkey.clone());
            }
            shortcuts.into_iter().map(|shortcut| (shortcut.clone(), shortcut.label())).collect()
        }
    };
    let options = options.iter().map(|(shortcut, keys)| (Some(shortcut), keys.clone()));
    let is_on = settings.use_hotkey && *status != Status::NotAsked;
    let answers =
        choices(options.chain([(None, t!("hotkey-off"))]), is_on.then_some(&settings.hotkey), |it| {
            SettingsCommand::ChooseShortcut(it.cloned()).into()
        });
    let remark = match status {
        Status::ChosenByDesktop(keys) if keys.is_empty() => t!("hotkey-no-keys"),
        Status::ChosenByDesktop(_) => t!("hotkey-chosen-by-desktop"),
        Status::Asking => t!("hotkey-asking"),
        Status::Taken => t!("hotkey-taken"),
        Status::Unsupported => t!("hotkey-unsupported"),
        Status::Unknown | Status::Works | Status::NotAsked => t!("hotkey-works"),
    };
    let command = (*status == Status::Unsupported).then(|| {
        let command = if flatpak::is_inside() {
            "flatpak run app.countersign.Countersign quick"
        } else {
            "countersign quick"
        };
        let copy = widgets::link(t!("copy-command"), Command::copy(command));
        row![text(command).font(theme::BOLD), copy].spacing(4).align_y(Alignment::Center).wrap()
    });
    question(t!("quick-title"), column![answers, caption(remark), command].spacing(8).into())
}

fn help<'a>(settings: &Settings) -> Vec<Row<'a>> {
    let offset = Some(settings.time_offset.seconds()).filter(|&seconds| seconds != 0);
    vec![
        way_to(t!("manual"), String::new(), SettingsCommand::OpenManual.into()),
        way_to(
            t!("clock-title"),
            offset.map(|seconds| t!("seconds", count = format!("{seconds:+}"))).unwrap_or_default(),
            accounts::check_clock(None),
        ),
        way_to(t!("doctor-title"), String::new(), super::doctor::show_checks()),
        way_to(t!("shortcuts"), "F1".into(), show_shortcuts()),
    ]
}

fn question(title: String, answers: Row<'_>) -> Row<'_> {
    explained(title, answers, None)
}

fn explained(title: String, answers: Row<'_>, remark: Option<String>) -> Row<'_> {
    let remark = remark.map(|remark| widgets::readable(caption(remark.clone()), remark));
    let content = column![widgets::spoken(text(title.clone()), String::new()), answers, remark];
    widgets::group(accesskit::Role::Group, title, content.spacing(8).padding(10))
}

fn way_to<'a>(title: String, value: String, command: Command) -> Row<'a> {
    let end = row![
        label(value).tone(Tone::Muted).size(13.0),
        icon(Icon::ChevronRight, 16.0).style(Tone::Muted.text())
    ];
    setting(title, None, end.spacing(6).align_y(Alignment::Center), command).into()
}
