//! The sheet of keyboard shortcuts.

use iced::widget::{Column, column, container, row};
use iced::{Alignment, Element, Fill};

use crate::desktop::camera;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command};
use crate::gui::kit::dialog::{self, Arrows, Content, done_button};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::{self, Tone};
use crate::gui::kit::widgets::{self, heading, label, paragraph};
use crate::vault::Vault;

pub fn show_shortcuts() -> Command {
    dialog::open(|_, _| Shortcuts)
}

struct Shortcuts;

impl Content for Shortcuts {
    type Message = Action;

    /// It has only one control to move to.
    const ARROWS: Arrows = Arrows::Scroll;

    fn update(&mut self, action: Action, _: &Vault, _: &Context) -> Step<Action> {
        Step::command(action)
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, Action> {
        let control = |key: &str| t!("keys-control", key = key);
        let quick = context.hotkey_in_force().map(|keys| (t!("quick-title"), keys));
        let shortcuts = [
            (t!("search"), t!("shortcuts-letters")),
            (t!("shortcuts-choose"), "↑ ↓".into()),
            (t!("copy-code"), t!("keys-enter")),
            (t!("shortcuts-menu"), control("M")),
            (t!("edit"), control("E")),
            (t!("favour"), control("D")),
            (t!("delete"), t!("keys-delete")),
            (t!("undo"), control("Z")),
            (t!("shortcuts-select"), control(&format!("{}, A", t!("keys-space")))),
            (t!("shortcuts-move"), "Alt+↑ ↓".into()),
            (t!("scan-screen"), control("S")),
            (t!("scan-camera"), control("K")),
            (t!("import-file"), control("O")),
            (t!("paste"), control("V")),
            (t!("type-key"), control("N")),
            (t!("tab-settings"), control(",")),
            (t!("shortcuts-show-password"), control("H")),
            (t!("shortcuts-next-control"), "Tab".into()),
            (t!("cancel"), t!("keys-escape")),
            (t!("lock"), control("L")),
            (t!("lock-fully"), control(&format!("{}+L", t!("keys-shift")))),
            (t!("shortcuts-close"), control("W")),
            (t!("tray-quit"), control("Q")),
        ];
        let line = |(action, keys): (String, String)| {
            let words = format!("{action}: {keys}");
            let keys = container(label(keys).size(theme::SMALL_SIZE).font(theme::MEDIUM))
                .padding([2, 7])
                .style(theme::tinted(Tone::Muted));
            let line =
                row![paragraph(action).size(13).width(Fill), keys].spacing(8).align_y(Alignment::Center);
            widgets::readable_apart(line, words)
        };
        let works = |(action, _): &(String, String)| camera::is_supported() || *action != t!("scan-camera");
        let list =
            Column::with_children(quick.into_iter().chain(shortcuts).filter(works).map(line)).spacing(6);
        let body = column![heading(t!("shortcuts")), widgets::card(list).padding(12)];
        widgets::sheet(body, done_button(Action::CloseDialog))
    }
}
