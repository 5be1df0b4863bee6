//! Setting up sync. The first computer moves its vault into the folder, and each other one joins the vault there.

use std::path::PathBuf;

use iced::Element;
use iced::widget::column;

use crate::account::Account;
use crate::app::{self, App, Proof};
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Command, Toast};
use crate::gui::kit::dialog::{CloseMode, Content, Draft};
use crate::gui::kit::password_entry::PasswordEntry;
use crate::gui::kit::path_entry::{self, PathEntry};
use crate::gui::kit::step::Step;
use crate::gui::kit::theme::Tone;
use crate::gui::kit::widgets::{self, Icon, explanation, focus, heading, hero, primary_button};
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::{self, Store, Vault};

pub struct SetUp {
    proof: Proof,
    entry: PathEntry,
    busy: bool,
    /// The other vault that the folder turned out to hold.
    joining: Option<PathBuf>,
    password: PasswordEntry,
    brings_accounts: bool,
}

#[derive(Debug, Clone)]
pub enum Message {
    Entry(path_entry::Message),
    Submit,
    /// With the vault if it is still unlocked there.
    Moved(Result<(Store, Option<Vault>), app::Error>),
    FoundOther(PathBuf),
    Password(SecretText),
    Bring(bool),
    Joined(Result<Vault, app::Error>),
    Cancel,
}

fn move_or_find(app: &App, vault: &Vault, path: PathBuf, proof: &Proof) -> Message {
    if app.vault_at(&path).is_ok_and(|(_, there)| there != vault.id()) {
        return Message::FoundOther(path);
    }
    Message::Moved(
        app.move_vault(vault, &path, proof).map(|app| (app.store.clone(), vault.reopen_at(&app.store).ok())),
    )
}

fn go_on_at(store: Store, vault: Option<Vault>) -> Step<Message> {
    let toast = Toast::done(t!("location-now", path = text::path(store.path()))).lasting();
    Step::command(Command::Relocated(store)).and(vault.map_or(Command::Restart, Command::Open)).and(toast)
}

impl SetUp {
    pub fn new(typed: String, proof: Proof) -> Self {
        let password = PasswordEntry::default();
        Self {
            proof,
            entry: PathEntry::with_typed(typed),
            busy: false,
            joining: None,
            password,
            brings_accounts: true,
        }
    }

    fn is_busy(&self) -> bool {
        self.busy || self.password.is_busy()
    }

    fn submit(&mut self, vault: &Vault, context: &Context) -> Step<Message> {
        let app = context.app.clone();
        let vault = vault.clone();
        let proof = self.proof.clone();
        if let Some(path) = self.joining.clone() {
            let bring = self.brings_accounts.then_some(vault);
            return self
                .password
                .submit(move |typed| Message::Joined(app.join_vault(&path, typed, bring.as_ref(), &proof)));
        }
        let Some(path) = self.entry.path() else { return Step::none() };
        self.busy = true;
        // What is typed here is a folder, even one that is yet to be made.
        let is_file = path.extension().is_some_and(|it| it == "countersign");
        Step::background(move || {
            let path = if is_file || path.is_file() { path } else { path.join("") };
            move_or_find(&app, &vault, path, &proof)
        })
    }
}

impl Content for SetUp {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Moved(Ok((store, vault))) => return go_on_at(store, vault),
            Message::Moved(Err(error)) => {
                self.busy = false;
                self.entry.problem = Some(error.to_string());
            }
            Message::FoundOther(path) => {
                self.busy = false;
                self.joining = Some(path);
                return Step::run(focus::first());
            }
            Message::Joined(Ok(vault)) => return go_on_at(vault.store().clone(), Some(vault)),
            Message::Joined(Err(app::Error::Vault(error @ vault::Error::WrongPassword))) => {
                return self.password.refuse_for(&error);
            }
            Message::Joined(Err(error)) => return self.password.refuse(error.to_string()),
            _ if self.is_busy() => {}
            Message::Entry(message) => return self.entry.update(message, context).map(Message::Entry),
            Message::Password(typed) => self.password.edit(typed),
            Message::Bring(brings) => self.brings_accounts = brings,
            Message::Submit => return self.submit(vault, context),
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let symbol = hero(Icon::FolderSync, Tone::Accent, 48.0);
        let (body, action) = if self.joining.is_some() {
            let titles: Vec<_> = vault.active().map(Account::title).collect();
            let detail = if self.brings_accounts {
                text::names(&titles)
            } else {
                t!("sync-left-behind", path = text::path(context.app.store.path()))
            };
            let toggle = Message::Bring(!self.brings_accounts);
            let body = column![
                symbol,
                heading(t!("sync-join-title")),
                explanation(t!("sync-join-hint")),
                self.password.view(&t!("sync-join-password"), Message::Password, Message::Submit),
                (!titles.is_empty()).then(|| widgets::switch(
                    t!("sync-bring"),
                    Some(detail),
                    self.brings_accounts,
                    toggle
                )),
            ];
            (body, t!("sync-join"))
        } else {
            let body = column![
                symbol,
                heading(t!("sync-title")),
                explanation(t!("sync-hint")),
                self.entry.view(&t!("location-folder-example"), Message::Entry, Message::Submit),
            ];
            (body, t!("sync-use-folder"))
        };
        let submit = (!self.is_busy() && !self.entry.is_empty()).then_some(Message::Submit);
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), primary_button(action, submit)))
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        (!self.entry.typed.is_empty()).then(|| Draft::guarded(&self.entry.typed, vault, Self::new))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.is_busy())
    }
}
