//! "Backup and sync", which answers: if this disk died now, what would I lose?

use iced::widget::{Column, column, row};
use iced::{Alignment, Element, Fill, padding};

use crate::account::Account;
use crate::gui::kit::Context;
use crate::gui::kit::command::Command;
use crate::gui::kit::theme::{self, Tone};
use crate::gui::kit::widgets::{self, Icon, caption, icon, paragraph, setting};
use crate::util::{files, text};
use crate::vault::{BackupState, BackupStatus, Vault};

/// The answer in a few words, for the sidebar too.
pub fn verdict(status: &BackupStatus, vault: &Vault) -> (Icon, Tone, String) {
    match status.state {
        BackupState::BackedUp => (Icon::ShieldCheck, Tone::Good, t!("backed-up")),
        _ if vault.accounts().is_empty() => (Icon::HardDrive, Tone::Muted, t!("backup-nothing-yet")),
        BackupState::Away => (Icon::HardDrive, Tone::Muted, t!("backup-folder-is-away")),
        _ => (Icon::ShieldAlert, Tone::Warning, t!("not-backed-up")),
    }
}

fn what_would_be_lost(status: &BackupStatus, vault: &Vault, is_synced: bool) -> String {
    let last =
        status.folder.as_ref().filter(|record| record.is_on_other_disk).map(|record| record.last_backup);
    match (status.state, last) {
        _ if vault.accounts().is_empty() => t!("loss-none"),
        (BackupState::BackedUp, _) => t!("loss-none"),
        (BackupState::Away, _) => t!("loss-unknown"),
        (_, Some(last)) => {
            let new: Vec<_> = vault.active().filter(|it| it.added > Some(last)).map(Account::title).collect();
            let time = text::local_time(last);
            if new.is_empty() {
                t!("loss-changes", time = time)
            } else {
                t!("loss-names", names = text::names(&new), time = time)
            }
        }
        (_, None) if is_synced => t!("loss-all-but-synced"),
        (_, None) => t!("loss-all"),
    }
}

pub fn rows<'a>(vault: &Vault, context: &Context) -> Vec<Element<'a, Command>> {
    let Some(status) = &context.backup else { return Vec::new() };
    let mut others: Vec<_> =
        vault.computers().filter(|(id, _)| Some(**id) != status.this_computer).map(|it| it.1).collect();
    others.sort_by(|a, b| b.cmp(a));

    let ((symbol, tone, title), loss) =
        (verdict(status, vault), what_would_be_lost(status, vault, !others.is_empty()));
    let spoken = format!("{title}. {loss}");
    let words =
        column![paragraph(title).font(theme::BOLD).size(16), paragraph(loss).size(13)].spacing(2).width(Fill);
    let answer =
        row![widgets::hero(symbol, tone, 40.0), words].spacing(12).padding(10).align_y(Alignment::Center);

    let way_to = |title, detail, command| {
        setting(title, Some(detail), icon(Icon::ChevronRight, 16.0).style(Tone::Muted.text()), command)
    };
    let folder = files::folder_of(context.app.store.path());
    let is_moved = folder != context.app.data_folder;
    let sync = if is_moved { t!("sync-folder-is", path = text::path(folder)) } else { t!("sync-not-set-up") };
    let mut changes: Vec<_> = others
        .iter()
        .map(|it| {
            let time = text::local_time(it.changed_at);
            t!("sync-last-changes", name = text::excerpt(&it.name, 40), time = time)
        })
        .collect();
    changes.extend((is_moved && others.is_empty()).then(|| t!("sync-no-changes")));
    let changes = (!changes.is_empty()).then(|| {
        let lines = changes.into_iter().map(|words| widgets::readable(caption(words.clone()), words));
        Column::with_children(lines).spacing(4).padding(padding::all(10).top(0))
    });
    let sync: Element<'_, _> = if context.app.vault_is_given {
        column![paragraph(t!("sync-title")), caption(sync)].padding(10).into()
    } else {
        way_to(t!("sync-title"), sync, super::set_up_sync()).into()
    };
    let backup_folder = if status.folder.is_some() { status.sentence() } else { t!("backup-folder-none") };
    vec![
        widgets::readable(answer, spoken),
        way_to(t!("backup-folder"), backup_folder, super::choose_backup_folder()).into(),
        column![sync, changes].into(),
        way_to(t!("backups"), t!("backups-detail"), super::show_backups()).into(),
    ]
}
