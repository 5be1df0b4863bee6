//! The Settings pane. Every control takes effect at once.

use iced::widget::{Column, column, container, row, text};
use iced::{Alignment, Element};

use super::Context;
use super::command::{Action, Command, Guarded};
use super::theme::Tone;
use super::widgets::{self, Icon, caption, choices, icon, label, setting, switch};
use crate::app::{Settings, ThemeChoice};
use crate::vault::Vault;

const IDLE_MINUTES: [u32; 5] = [1, 5, 15, 60, 0];
const CLIPBOARD_SECONDS: [u32; 5] = [10, 30, 60, 120, 0];

type Row<'a> = Element<'a, Command>;

pub fn view<'a>(vault: &Vault, remembered: bool, context: &Context) -> Element<'a, Command> {
    let about = caption(t!(
        "settings-about",
        version = env!("CARGO_PKG_VERSION"),
        path = crate::text::path(context.app.store.path())
    ));
    let sections = column![
        section(t!("settings-appearance"), appearance(&context.settings)),
        section(t!("settings-security"), security(&context.settings, remembered)),
        section(t!("settings-tray"), tray(context)),
        section(t!("settings-vault"), keeping(vault, context)),
        about.width(iced::Fill).center(),
    ];
    widgets::scrolling(widgets::measure(sections.spacing(18).padding([16, 12]))).height(iced::Fill).into()
}

fn changed(settings: &Settings, change: impl FnOnce(&mut Settings)) -> Command {
    let mut settings = settings.clone();
    change(&mut settings);
    Command::Configure(Box::new(settings))
}

fn appearance<'a>(settings: &Settings) -> Vec<Row<'a>> {
    let themes = [
        (ThemeChoice::System, t!("theme-system")),
        (ThemeChoice::Light, t!("theme-light")),
        (ThemeChoice::Dark, t!("theme-dark")),
    ];
    let hide = changed(settings, |settings| settings.hide_codes ^= true);
    vec![
        question(
            t!("settings-theme"),
            choices(themes, settings.theme, |theme| changed(settings, |it| it.theme = theme)),
        ),
        switch(t!("settings-hide-codes"), Some(t!("settings-hide-codes-detail")), settings.hide_codes, hide),
    ]
}

fn security<'a>(settings: &Settings, remembered: bool) -> Vec<Row<'a>> {
    let (minutes, with_screen) = (settings.idle_minutes(remembered), settings.locks_with_screen(remembered));
    let idle = choices(with_current(IDLE_MINUTES, minutes, 60), minutes, |minutes| {
        changed(settings, |settings| settings.lock_after_idle_minutes = Some(minutes))
    });
    let seconds = settings.clipboard_seconds;
    let clipboard = choices(with_current(CLIPBOARD_SECONDS, seconds, 1), seconds, |seconds| {
        changed(settings, |settings| settings.clipboard_seconds = seconds)
    });
    let screen = changed(settings, |settings| settings.lock_with_screen = Some(!with_screen));
    let remember_detail = match (remembered, minutes > 0 || with_screen) {
        (false, _) => t!("settings-remember-off"),
        (true, false) => t!("settings-remember-on"),
        (true, true) => t!("settings-remember-on-with-locking"),
    };
    vec![
        question(t!("settings-idle"), idle),
        switch(t!("settings-lock-with-screen"), None, with_screen, screen),
        question(t!("settings-clipboard"), clipboard),
        switch(
            t!("settings-remember"),
            Some(remember_detail),
            remembered,
            Action::SetRemembered(!remembered).into(),
        ),
        way_to(t!("change-password"), String::new(), Action::Guard(Guarded::ChangePassword)),
    ]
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

fn tray<'a>(context: &Context) -> Vec<Row<'a>> {
    let settings = &context.settings;
    let detail = if settings.tray_icon && !context.tray_hosted {
        t!("settings-no-tray")
    } else {
        t!("settings-tray-detail")
    };
    let toggle_icon = changed(settings, |settings| settings.tray_icon ^= true);
    let mut rows = vec![switch(t!("settings-tray-icon"), Some(detail), settings.tray_icon, toggle_icon)];
    if context.tray_hosted {
        let toggle_close = changed(settings, |settings| settings.close_to_tray ^= true);
        rows.push(switch(t!("settings-close-to-tray"), None, settings.close_to_tray, toggle_close));
    }
    rows
}

fn keeping<'a>(vault: &Vault, context: &Context) -> Vec<Row<'a>> {
    let movable = (!context.app.vault_is_given)
        .then(|| way_to(t!("location-move-title"), String::new(), Action::MoveVault));
    movable
        .into_iter()
        .chain([
            way_to(t!("import-from-app"), String::new(), Action::PickFiles),
            way_to(t!("export"), String::new(), Action::Guard(Guarded::Export)),
            way_to(t!("trash"), t!("account-count", count = vault.trash().count()), Action::ShowTrash),
            way_to(t!("backups"), String::new(), Action::ShowBackups),
        ])
        .collect()
}

fn section(title: String, rows: Vec<Row<'_>>) -> Element<'_, Command> {
    let mut list = Column::new().padding(3);
    for (position, row) in rows.into_iter().enumerate() {
        list = list.push((position > 0).then(|| container(widgets::rule()).padding([2, 10]))).push(row);
    }
    column![widgets::title(title), widgets::card(list)].spacing(8).into()
}

fn question(title: String, answers: Row<'_>) -> Row<'_> {
    column![text(title), answers].spacing(8).padding(10).into()
}

fn way_to<'a>(title: String, value: String, action: Action) -> Row<'a> {
    let end = row![
        label(value).tone(Tone::Muted).size(13.0),
        icon(Icon::ChevronRight, 16.0).style(Tone::Muted.text())
    ];
    setting(title, None, end.spacing(6).align_y(Alignment::Center), action.into()).into()
}
