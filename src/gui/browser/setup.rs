//! The settings' page for the extension.

use iced::widget::{Column, column, row};
use iced::{Alignment, Element, Fill};

use crate::app::{Settings, guarded};
use crate::desktop::browser::install;
use crate::gui::kit::changes;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::guard::save_with_password;
use crate::gui::kit::theme::{self, Role};
use crate::gui::kit::widgets::{self, Icon, button, caption, paragraph};
use crate::util::text;
use crate::vault::Pairing;

type Row<'a> = Element<'a, Command>;

pub fn rows<'a>(pairings: &[Pairing], settings: &Settings) -> Vec<Row<'a>> {
    if !settings.browser {
        let set_up =
            button(Role::Primary, Some(Icon::Puzzle), t!("browser-set-up"), Some(set_up(true, settings)));
        return vec![
            column![words(t!("browser-pitch")), remark(t!("browser-no-store")), set_up]
                .spacing(10)
                .padding(10)
                .into(),
        ];
    }
    let folder = install::extension_folder().unwrap_or_default();
    let copy = Command::copy(folder.to_string_lossy().as_ref());
    let steps = column![
        widgets::title(t!("browser-load-title")),
        remark(t!("browser-no-store")),
        widgets::readable(paragraph(text::path(&folder)).size(13).font(theme::BOLD), text::path(&folder)),
        button(Role::Secondary, Some(Icon::Copy), t!("browser-copy-folder"), Some(copy)),
        words(t!("browser-load-chromium")),
        words(t!("browser-load-firefox")),
        words(t!("browser-then-pair")),
    ];
    let paired = Column::new()
        .push(widgets::title(t!("browser-paired-title")))
        .push(pairings.is_empty().then(|| remark(t!("browser-none-paired"))))
        .extend(pairings.iter().map(paired));
    vec![
        paired.spacing(8).padding(10).into(),
        steps.spacing(10).padding(10).into(),
        widgets::switch(t!("browser-is-on"), Some(t!("browser-is-on-detail")), true, set_up(false, settings)),
    ]
}

fn words<'a>(words: String) -> Row<'a> {
    widgets::readable(paragraph(words.clone()).size(13), words)
}

fn remark<'a>(words: String) -> Row<'a> {
    widgets::readable(caption(words.clone()), words)
}

fn paired<'a>(pairing: &Pairing) -> Row<'a> {
    let since = t!("browser-paired-since", time = text::local_time(pairing.since));
    let names = column![paragraph(pairing.browser.clone()), caption(since.clone())].width(Fill);
    let revoke = button(Role::Secondary, None, t!("browser-revoke"), Some(revoke(pairing.clone())));
    row![widgets::readable(names, format!("{}, {since}", pairing.browser)), revoke]
        .spacing(12)
        .align_y(Alignment::Center)
        .into()
}

fn set_up(on: bool, settings: &Settings) -> Command {
    let configure = Command::configure(settings, |settings| settings.browser = on);
    let then = vec![configure, Action::LocalFilesChanged.into()];
    if !on {
        return changes::save(move |app, vault| {
            app.remove_browsers().map(|()| (vault.clone(), then.clone()))
        });
    }
    save_with_password(
        || t!("gate-for-browser"),
        move |app, vault, proof| app.set_up_browsers(proof).map(|()| (vault.clone(), then.clone())),
    )
}

fn revoke(pairing: Pairing) -> Command {
    changes::save(move |_, vault| {
        guarded::revoke_browser(vault, &pairing)?;
        let toast = Toast::done(t!("browser-revoked", browser = pairing.browser.as_str()));
        Ok((vault.clone(), vec![Action::LocalFilesChanged.into(), toast.into()]))
    })
}
