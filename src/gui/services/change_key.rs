//! Moves an Authen entry to a new key.

use iced::Element;
use iced::widget::column;

use super::key_fields::{self, KeyFields};
use super::network_task::{Done, NetworkTask};
use crate::account::Id;
use crate::app::Proof;
use crate::app::services::authen::Client;
use crate::gui::kit::Context;
use crate::gui::kit::command::{Action, Toast};
use crate::gui::kit::dialog::{CloseMode, Content, Draft};
use crate::gui::kit::step::Step;
use crate::gui::kit::widgets::{self, explanation, heading, primary_button};
use crate::vault::Vault;

pub struct ChangeKey {
    id: Id,
    proof: Proof,
    key: KeyFields,
    network_task: NetworkTask,
}

#[derive(Debug, Clone)]
pub enum Message {
    Key(key_fields::Message),
    Submit,
    Changed(Done<()>),
    Cancel,
}

impl ChangeKey {
    pub fn new(id: Id, proof: Proof) -> Self {
        Self { id, proof, key: KeyFields::default(), network_task: NetworkTask::default() }
    }
}

impl Content for ChangeKey {
    type Message = Message;

    fn update(&mut self, message: Message, vault: &Vault, context: &Context) -> Step<Message> {
        match message {
            Message::Changed(Done(vault, outcome)) => {
                let changed = Step::command(Action::Changed(vault));
                return match self.network_task.finish(outcome) {
                    Some(()) => {
                        changed.and(Action::CloseDialog).and(Toast::done(t!("authen-key-changed")).lasting())
                    }
                    None => changed,
                };
            }
            _ if self.network_task.is_busy() => {}
            Message::Key(message) => self.key.update(message),
            Message::Submit => {
                let id = self.id;
                let recipe = self.key.recipe();
                let proof = self.proof.clone();
                let work = self.network_task.start(vault, context, move |app, vault, options| {
                    Client { app, vault, id, options }.change_key(&recipe.make()?, &proof)
                });
                return work.map(Message::Changed);
            }
            Message::Cancel => return Step::command(Action::CloseDialog),
        }
        Step::none()
    }

    fn view<'a>(&'a self, _: &'a Vault, _: &'a Context) -> Element<'a, Message> {
        let key = widgets::labelled(t!("authen-new-key"), self.key.view().map(Message::Key));
        let body = column![heading(t!("authen-change-key")), explanation(t!("authen-change-key-hint")), key];
        let idle = |message| (!self.network_task.is_busy()).then_some(message);
        let change = primary_button(t!("authen-change"), idle(Message::Submit));
        widgets::sheet(body, self.network_task.above(widgets::cancel_or(idle(Message::Cancel), change)))
    }

    fn draft(&self, vault: &Vault) -> Option<Draft> {
        let make = |(id, key), proof| Self { key, ..Self::new(id, proof) };
        (!self.key.is_untouched()).then(|| Draft::guarded(&(self.id, &self.key), vault, make))
    }

    fn close_mode(&self) -> CloseMode {
        CloseMode::explicit_unless(self.network_task.is_busy())
    }
}
