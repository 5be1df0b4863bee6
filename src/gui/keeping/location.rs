//! Choosing where the vault is: moving it there, going over to one that is there already, or finding its copies.

use std::path::PathBuf;

use iced::Element;
use iced::widget::column;

use crate::app::{self, App, Proof};
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::{Content, Draft, Hold};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Role;
use crate::gui::kit::widgets::{self, caption, explanation, field, focus, heading, wide_button, with_browse};
use crate::vault::{self, Backup, Store, Vault};
use crate::{desktop, files, text};

#[derive(Default)]
pub struct Location {
    /// A folder of dated copies is wanted, and not a vault.
    seeks_copies: bool,
    /// Only a computer with no vault does without.
    proof: Option<Proof>,
    typed: String,
    busy: bool,
    /// Another vault is in the way of a move, and could be used instead.
    is_occupied: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Typed(String),
    Browse,
    Picked(Result<Option<PathBuf>, desktop::Error>),
    Submit,
    /// With the vault if it is still unlocked there.
    Done(Result<(Store, Option<Vault>), app::Error>),
    Copies(PathBuf, Result<Vec<Backup>, vault::Error>),
    Cancel,
}

fn relocate(
    app: &App,
    to_move: Option<Vault>,
    path: &std::path::Path,
    proof: Option<Proof>,
) -> Result<(Store, Option<Vault>), app::Error> {
    let Some(proof) = proof else { return Ok((app.find_vault(path)?.store, None)) };
    let Some(vault) = to_move else { return Ok((app.use_vault(path, &proof)?.store, None)) };
    let store = app.move_vault(&vault, path, &proof)?.store;
    Ok((store.clone(), vault.reopen_at(&store).ok()))
}

fn find_copies(path: PathBuf) -> Message {
    let folder = if path.is_file() { files::folder_of(&path).into() } else { path };
    let copies = vault::copies_in(&folder);
    Message::Copies(folder, copies)
}

impl Location {
    pub fn of_copies() -> Self {
        Self { seeks_copies: true, ..Self::default() }
    }

    pub fn to_move(proof: Proof) -> Self {
        Self { proof: Some(proof), ..Self::default() }
    }

    fn with_typed(&self, typed: String) -> Self {
        Self { typed, seeks_copies: self.seeks_copies, proof: self.proof.clone(), ..Self::default() }
    }

    pub fn is_busy(&self) -> bool {
        self.busy
    }

    /// `vault` is the unlocked one, if this is a move.
    pub fn update(&mut self, message: Message, vault: Option<&Vault>, context: &Context) -> Step<Message> {
        let (app, is_move) = (context.app.clone(), vault.is_some());
        match message {
            Message::Done(Ok((store, vault))) => {
                let toast = Toast::done(t!("location-now", path = text::path(store.path()))).lasting();
                return Step::command(Command::Relocated(store))
                    .and(vault.map_or(Command::Restart, Command::Open))
                    .and(toast);
            }
            Message::Done(Err(app::Error::Vault(vault::Error::IsCopy { path }))) if !is_move => {
                return Step::background(move || find_copies(path));
            }
            Message::Copies(folder, Ok(copies)) => {
                return Step::command(Command::RestoreFrom(folder, copies));
            }
            Message::Copies(_, Err(error)) => (self.busy, self.problem) = (false, Some(error.to_string())),
            Message::Done(Err(error)) => {
                let is_occupied = matches!(error, app::Error::Vault(vault::Error::Occupied { .. }));
                (self.busy, self.is_occupied, self.problem) = (false, is_occupied, Some(error.to_string()));
            }
            _ if self.busy => {}
            Message::Typed(typed) => *self = self.with_typed(typed),
            Message::Browse if is_move || self.seeks_copies => {
                return Step::background(move || Message::Picked(app.desktop.pick_folder()));
            }
            Message::Browse => {
                return Step::background(move || Message::Picked(app.desktop.pick_file()));
            }
            Message::Picked(Ok(Some(path))) => *self = self.with_typed(path.to_string_lossy().into()),
            Message::Picked(outcome) => self.problem = outcome.err().map(|error| error.to_string()),
            Message::Submit => {
                let Some(path) = files::typed_path(&self.typed) else { return Step::none() };
                let to_move = vault.filter(|_| !self.is_occupied).cloned();
                self.busy = true;
                if self.seeks_copies {
                    return Step::background(move || find_copies(path));
                }
                let proof = self.proof.clone();
                return Step::background(move || Message::Done(relocate(&app, to_move, &path, proof)));
            }
            Message::Cancel if is_move => return Step::command(Action::CloseDialog),
            Message::Cancel => return Step::command(Command::Restart),
        }
        Step::none()
    }

    pub fn view(&self, is_move: bool, context: &Context) -> Element<'_, Message> {
        let (title, hint, example) = if is_move {
            (t!("location-move-title"), t!("location-move-hint"), t!("location-folder-example"))
        } else if self.seeks_copies {
            (t!("copies-title"), t!("copies-hint"), t!("copy-folder-example"))
        } else {
            (t!("location-open-title"), t!("location-open-hint"), t!("location-file-example"))
        };
        let entry = field(&example, &self.typed, Message::Typed)
            .name(t!("path-name"))
            .id(focus::FIRST)
            .on_submit(Message::Submit);
        let body = column![
            heading(title),
            explanation(hint),
            with_browse(entry, Message::Browse),
            widgets::problem(self.problem.as_ref()),
            is_move.then(|| caption(t!("location-now", path = text::path(context.app.store.path())))
                .width(iced::Fill)
                .center()),
        ];
        let action = match (is_move, self.is_occupied) {
            (true, false) => t!("location-move"),
            (true, true) => t!("location-switch"),
            (false, _) => t!("open"),
        };
        let submit = wide_button(
            Role::Primary,
            None,
            action,
            (!self.busy && !self.typed.trim().is_empty()).then_some(Message::Submit),
        );
        let buttons = widgets::cancel_or(Some(Message::Cancel), submit);
        if is_move {
            widgets::sheet(body, buttons)
        } else {
            widgets::page(widgets::stacked(body.push(buttons)))
        }
    }
}

impl Content for Location {
    type Message = Message;

    fn update(&mut self, message: Self::Message, vault: &Vault, context: &Context) -> Step<Self::Message> {
        self.update(message, Some(vault), context)
    }

    fn view<'a>(&'a self, _: &'a Vault, context: &'a Context) -> Element<'a, Self::Message> {
        self.view(true, context)
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        let make = |typed, proof| Self::to_move(proof).with_typed(typed);
        (!self.typed.is_empty()).then(|| Draft::guarded(&self.typed, vault, make))
    }

    fn hold(&self) -> Hold {
        Hold::firm_unless(self.is_busy())
    }
}
