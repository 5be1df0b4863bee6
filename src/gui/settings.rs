//! The Settings pane: an index, and short pages.

mod certificates;
mod doctor;
mod pages;
mod shortcuts;

use iced::Element;
use iced::widget::{Column, column};

pub use self::shortcuts::show_shortcuts;
use super::import_export;
use super::kit::command::{Action, Command, FeatureCommand, Tab};
use super::kit::context::Width;
use super::kit::step::Step;
use super::kit::widgets::{self, Icon, focus};
use super::kit::{Context, pane};
use crate::desktop::hotkey::Shortcut;
use crate::gui::backup::BackupCommand;
use crate::vault::{Pairing, QuickUnlock, Vault};

#[derive(Debug, Clone)]
pub enum SettingsCommand {
    StartAtLogin(bool),
    AddMenuEntry,
    #[cfg(windows)]
    OpenLinks(bool),
    /// `None` turns it off.
    ChooseShortcut(Option<Shortcut>),
    DismissWarning,
    OpenManual,
}

impl FeatureCommand for SettingsCommand {}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Page {
    Appearance,
    Security,
    Unlocking,
    BackupAndSync,
    Desktop,
    Browser,
    Help,
}

/// The open vault, and the ways into it other than its password.
#[derive(Clone, Copy)]
pub struct Access<'a> {
    pub vault: &'a Vault,
    pub remembered: bool,
    pub quick: &'a QuickUnlock,
    pub pairings: &'a [Pairing],
}

#[derive(Default)]
pub struct Pages {
    /// `None` is the index, or beside the index the first page.
    chosen: Option<Page>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Turn(Option<Page>),
    Command(Command),
}

impl Page {
    const ALL: [Self; 7] = [
        Self::Appearance,
        Self::Security,
        Self::Unlocking,
        Self::BackupAndSync,
        Self::Desktop,
        Self::Browser,
        Self::Help,
    ];

    fn name(self) -> (Icon, String) {
        match self {
            Self::Appearance => (Icon::Palette, t!("settings-appearance")),
            Self::Security => (Icon::ShieldCheck, t!("settings-security")),
            Self::Unlocking => (Icon::LockOpen, t!("settings-unlocking")),
            Self::BackupAndSync => (Icon::HardDrive, t!("backup-and-sync")),
            Self::Desktop => (Icon::Monitor, t!("settings-desktop")),
            Self::Browser => (Icon::Puzzle, t!("settings-browser")),
            Self::Help => (Icon::LifeBuoy, t!("settings-help")),
        }
    }
}

impl Pages {
    /// Whether Escape has a page to leave, before it leaves the pane.
    pub fn can_go_back(&self, context: &Context) -> bool {
        self.chosen.is_some() && context.width() != Width::Wide
    }

    pub fn update(&mut self, message: Message, context: &Context) -> Step<Message> {
        match message {
            Message::Turn(page) => {
                self.chosen = page;
                let step =
                    if context.width() == Width::Wide { Step::none() } else { Step::run(focus::first()) };
                if page == Some(Page::BackupAndSync) {
                    step.and(BackupCommand::Refresh { always: true })
                } else {
                    step
                }
            }
            Message::Command(command) => Step::command(command),
        }
    }

    pub fn view<'a>(&self, access: Access<'_>, context: &Context) -> Element<'a, Message> {
        let page = |page: Page| {
            let back = self.can_go_back(context).then_some(Message::Turn(None));
            let body = column![pages::view(page, access, context).map(Message::Command)];
            let bar = pane::title_bar(page.name().1, back, true);
            pane::page(page as usize + 1, bar, body, context.width() != Width::Narrow)
        };
        match (context.width(), self.chosen) {
            (Width::Wide, chosen) => {
                let chosen = chosen.unwrap_or(Page::Appearance);
                let list = index(Some(chosen)).padding(12);
                pane::side_by_side(
                    widgets::group(accesskit::Role::Group, t!("tab-settings"), list),
                    page(chosen),
                )
            }
            (_, Some(chosen)) => page(chosen),
            (Width::Middle, None) => pane::page(
                0,
                pane::title_bar(t!("tab-settings"), None, false),
                column![widgets::card(index(None)).padding(4)],
                true,
            ),
            (Width::Narrow, None) => {
                let body = column![widgets::card(places()).padding(4), widgets::card(index(None)).padding(4)];
                pane::page(0, pane::title_bar(t!("tab-settings"), None, false), body, false)
            }
        }
    }
}

fn index<'a>(chosen: Option<Page>) -> Column<'a, Message> {
    let works = |page: &Page| *page != Page::Browser || !crate::util::flatpak::is_inside();
    Column::with_children(Page::ALL.into_iter().filter(works).map(|page| {
        let (symbol, name) = page.name();
        let entry = pane::index_entry(Some(symbol), name, chosen == Some(page), Message::Turn(Some(page)));
        entry.first(page == chosen.unwrap_or(Page::Appearance)).into()
    }))
}

/// What a wider window has in its sidebar.
fn places<'a>() -> Column<'a, Message> {
    let place =
        |symbol, words, command| pane::index_entry(Some(symbol), words, false, Message::Command(command));
    column![
        place(Icon::Download, t!("import-from-app"), Action::Switch(Tab::ImportExport).into()),
        place(Icon::Upload, t!("export"), import_export::export(None)),
        place(Icon::Smartphone, t!("phone"), Action::Switch(Tab::Phone).into()),
        place(Icon::Trash2, t!("trash"), Action::Switch(Tab::Trash).into()),
    ]
}
