//! Saves a keyfile for a calculator, with or without a password.

use std::path::PathBuf;

use iced::Element;
use iced::widget::column;

use crate::account::Id;
use crate::app::{self, App, Proof, keyfiles};
use crate::calculator;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Toast};
use crate::gui::kit::dialog::{CloseMode, Content};
use crate::gui::kit::password_pair::{self, PasswordPair};
use crate::gui::kit::step::Step;
use crate::gui::kit::widgets::{self, explanation, heading, primary_button};
use crate::util::secret::SecretText;
use crate::util::text;
use crate::vault::Vault;

pub struct Export {
    id: Id,
    proof: Proof,
    pair: PasswordPair,
    busy: bool,
    problem: Option<String>,
}

#[derive(Debug, Clone)]
pub enum Message {
    Pair(password_pair::Message),
    Save,
    Saved(Result<Option<PathBuf>, app::Error>),
    Cancel,
}

impl Export {
    pub fn new(id: Id, proof: Proof) -> Self {
        Self { id, proof, pair: PasswordPair::default(), busy: false, problem: None }
    }
}

impl Content for Export {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Saved(Ok(Some(path))) => {
                return Step::command(Action::CloseDialog)
                    .and(Toast::done(t!("keyfile-saved", path = text::path(&path))));
            }
            Message::Saved(outcome) => {
                self.busy = false;
                self.problem = outcome.err().map(|error| error.to_string());
            }
            Message::Cancel => return Step::command(Action::CloseDialog),
            _ if self.busy => {}
            Message::Save | Message::Pair(password_pair::Message::Submit) => {
                let password = match (!self.pair.is_empty()).then(|| self.pair.chosen()) {
                    None => SecretText::default(),
                    Some(Ok(password)) => password.text().clone(),
                    Some(Err(again)) => return Step::run(again),
                };
                self.busy = true;
                let app = context.app.clone();
                let vault = vault.clone();
                let id = self.id;
                let proof = self.proof.clone();
                return Step::background(move || Message::Saved(save(&app, &vault, id, &password, &proof)));
            }
            Message::Pair(message) => {
                self.problem = None;
                return self.pair.update(message).map(Message::Pair);
            }
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let body = column![
            heading(t!("keyfile-save-title")),
            explanation(t!("keyfile-save-hint")),
            self.pair.view(&t!("keyfile-password")).map(Message::Pair),
            widgets::problem(self.problem.as_ref()),
        ];
        let action = if self.pair.is_empty() { t!("keyfile-save-plain") } else { t!("save") };
        let save = primary_button(action, (!self.busy).then_some(Message::Save));
        widgets::sheet(body, widgets::cancel_or(Some(Message::Cancel), save))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::Explicit
    }
}

fn save(
    app: &App,
    vault: &Vault,
    id: Id,
    password: &SecretText,
    proof: &Proof,
) -> Result<Option<PathBuf>, app::Error> {
    let name = calculator::variable_name(vault.account(id).map_or("", |account| &account.name));
    let Some(path) = app.ask_where_to_save(&format!("{name}.8xv"))? else { return Ok(None) };
    keyfiles::export(vault, id, password, &path, proof).map(|()| Some(path))
}
