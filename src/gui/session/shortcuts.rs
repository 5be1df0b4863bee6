//! The keys of an unlocked window. `docs/window.md` lists them.

use iced::keyboard::key::Named;
use iced::keyboard::{Key, Modifiers};

use super::{Message, Session, SessionCommand, inputs};
use crate::app::Order;
use crate::gui::accounts::{self, ListCommand, list};
use crate::gui::import_export::{self, InputCommand, guide};
use crate::gui::kit::command::{Action, Command, Tab};
use crate::gui::kit::dialog::{self, Arrows};
use crate::gui::kit::widgets::{Verdict, has_selected_text, is_paste_key};
use crate::gui::kit::{Context, changes};
use crate::gui::settings;

fn take(command: impl Into<Command>) -> Verdict<Message> {
    Verdict::Take(Message::Command(command.into()))
}

impl Session {
    /// `letter` is the key's Latin letter while Ctrl is held, and `typed` the text that the key would enter.
    pub fn judge(
        &self,
        key: &Key,
        modifiers: Modifiers,
        letter: Option<char>,
        typed: Option<&str>,
        context: &Context,
    ) -> Verdict<Message> {
        if let Some((open, _)) = &self.dialog {
            return match key {
                Key::Named(Named::Escape) => Verdict::Take(Message::Dialog(dialog::Message::Dismiss)),
                _ if open.arrows == Arrows::MoveCaret => Verdict::Pass,
                Key::Named(arrow @ (Named::ArrowUp | Named::ArrowDown)) if open.arrows == Arrows::Scroll => {
                    Verdict::Take(Message::ScrollDialog(if *arrow == Named::ArrowUp { -80.0 } else { 80.0 }))
                }
                Key::Named(Named::ArrowDown) => Verdict::MoveFocus { forwards: true },
                Key::Named(Named::ArrowUp) => Verdict::MoveFocus { forwards: false },
                Key::Character(_) => Verdict::Otherwise(Message::Dialog(dialog::Message::StrayKey)),
                _ => Verdict::Pass,
            };
        }
        match (letter, key) {
            (Some('f'), _) => take(SessionCommand::FocusSearch),
            (Some('s'), _) => take(Command::ScanScreen),
            (Some('k'), _) if crate::desktop::camera::is_supported() => take(import_export::scan_camera()),
            (Some('o'), _) => take(InputCommand::PickFiles),
            (Some('n'), _) => take(accounts::type_key()),
            (Some('v'), _) => Verdict::Take(Message::Input(inputs::Message::PasteOrSearch)),
            _ if is_paste_key(key, modifiers) => {
                Verdict::Take(Message::Input(inputs::Message::PasteOrSearch))
            }
            (Some(','), _) => take(Action::Switch(Tab::Settings)),
            (Some('/'), _) | (_, Key::Named(Named::F1)) => take(settings::show_shortcuts()),
            (_, Key::Named(arrow @ (Named::ArrowUp | Named::ArrowDown)))
                if modifiers.alt() && self.tab == Tab::Codes && context.settings.order == Order::Hand =>
            {
                Verdict::Take(Message::Codes(list::Message::Shift(if *arrow == Named::ArrowUp {
                    -1
                } else {
                    1
                })))
            }
            _ if self.tab == Tab::Codes => self.judge_in_list(key, modifiers, letter, typed),
            (_, Key::Named(Named::Escape)) => match self.tab {
                Tab::Settings if self.settings.can_go_back(context) => {
                    Verdict::Take(Message::Settings(settings::Message::Turn(None)))
                }
                Tab::ImportExport if self.guide.can_go_back(context) => {
                    Verdict::Take(Message::Guide(guide::Message::Choose(None)))
                }
                _ => take(Action::Switch(Tab::Codes)),
            },
            // They move the caret in its search field.
            (_, Key::Named(Named::ArrowLeft | Named::ArrowRight)) if self.tab == Tab::ImportExport => {
                Verdict::Pass
            }
            (_, Key::Named(Named::ArrowDown | Named::ArrowRight)) => Verdict::MoveFocus { forwards: true },
            (_, Key::Named(Named::ArrowUp | Named::ArrowLeft)) => Verdict::MoveFocus { forwards: false },
            _ => Verdict::Pass,
        }
    }

    fn judge_in_list(
        &self,
        key: &Key,
        modifiers: Modifiers,
        letter: Option<char>,
        typed: Option<&str>,
    ) -> Verdict<Message> {
        let list = |message| Verdict::Take(Message::Codes(message));
        let Some(id) = self.codes.chosen() else {
            let has_search = self.codes.has_accounts();
            return match key {
                Key::Named(Named::Escape) => list(list::Message::Escape),
                Key::Named(Named::ArrowDown | Named::ArrowUp) if !has_search => {
                    Verdict::MoveFocus { forwards: *key == Key::Named(Named::ArrowDown) }
                }
                _ if has_search => search_for(typed),
                _ => Verdict::Pass,
            };
        };
        match (letter, key) {
            (_, Key::Named(Named::Space)) if modifiers.control() => take(ListCommand::ToggleSelected(id)),
            (Some('a'), _) if self.codes.is_selecting() || !self.codes.has_query() => {
                list(list::Message::SelectAll)
            }
            (Some('c'), _) | (_, Key::Named(Named::Delete)) if has_selected_text() => Verdict::Pass,
            (Some('c'), _) => take(ListCommand::Copy(id)),
            (Some('e'), _) | (_, Key::Named(Named::F2)) => take(accounts::edit(id)),
            (Some('d'), _) => {
                take(accounts::toggle_favourites(self.codes.selected().map_or(vec![id], Vec::from_iter)))
            }
            (_, Key::Named(Named::Delete)) if modifiers.shift() => match self.codes.selected() {
                Some(ids) if ids.is_empty() => Verdict::Swallow,
                ids => {
                    take(changes::set_trashed(ids.map_or(vec![id], |ids| ids.into_iter().collect()), true))
                }
            },
            (_, Key::Named(Named::F10)) if modifiers.shift() => take(accounts::menu::of_code(id)),
            (Some('m'), _) | (_, Key::Named(Named::ContextMenu)) => take(accounts::menu::of_code(id)),
            (_, Key::Named(Named::Escape)) => list(list::Message::Escape),
            (_, Key::Named(Named::ArrowDown)) => list(list::Message::Move(1)),
            (_, Key::Named(Named::ArrowUp)) => list(list::Message::Move(-1)),
            (_, Key::Named(Named::PageDown)) => list(list::Message::MovePages(1)),
            (_, Key::Named(Named::PageUp)) => list(list::Message::MovePages(-1)),
            (_, Key::Named(Named::Enter)) => Verdict::Otherwise(Message::Codes(list::Message::Submit)),
            _ => search_for(typed),
        }
    }
}

/// Typing searches, wherever the focus is.
fn search_for(typed: Option<&str>) -> Verdict<Message> {
    let typed = typed.filter(|typed| !typed.trim().is_empty() && !typed.contains(char::is_control));
    typed.map_or(Verdict::Pass, |typed| {
        Verdict::Otherwise(Message::Codes(list::Message::Append(typed.into())))
    })
}
