//! Chooses the TOTP account that supplies a keyfile's one-time code.

use iced::Element;
use iced::widget::{column, row};

use crate::account::Id;
use crate::app::AccountList;
use crate::app::keyfiles::{self, can_supply_code};
use crate::gui::kit::command::{Action, Toast};
use crate::gui::kit::dialog::{Content, PAGE};
use crate::gui::kit::step::Step;
use crate::gui::kit::widgets::{self, explanation, field, focus, heading, secondary_button};
use crate::gui::kit::{Context, account_row, changes};
use crate::vault::Vault;

pub struct Link {
    keyfile: Id,
    query: String,
}

#[derive(Debug, Clone)]
pub enum Message {
    Search(String),
    Choose(Option<Id>),
    Cancel,
}

impl Link {
    pub fn new(keyfile: Id) -> Self {
        Self { keyfile, query: String::new() }
    }
}

impl Content for Link {
    type Message = Message;

    fn update(&mut self, message: Message, _: &Vault, _: &Context) -> Step<Message> {
        match message {
            Message::Search(query) => {
                self.query = query;
                Step::none()
            }
            Message::Choose(totp) => {
                let keyfile = self.keyfile;
                Step::command(Action::CloseDialog).and(changes::save(move |_, vault| {
                    let words = if totp.is_some() { t!("keyfile-linked") } else { t!("keyfile-unlinked") };
                    Ok((keyfiles::link(vault, keyfile, totp)?, vec![Toast::done(words).into()]))
                }))
            }
            Message::Cancel => Step::command(Action::CloseDialog),
        }
    }

    fn view<'a>(&'a self, vault: &'a Vault, context: &'a Context) -> Element<'a, Message> {
        let linked = vault.account(self.keyfile).and_then(|account| account.credential.keyfile()?.totp);
        let mut found = AccountList::of(vault).search(&self.query, can_supply_code);
        found.truncate(PAGE);
        let body = column![
            heading(t!("keyfile-link")),
            explanation(t!("keyfile-link-hint")),
            field(&t!("search"), &self.query, Message::Search).id(focus::FIRST),
            found.is_empty().then(|| explanation(t!("keyfile-link-none"))),
            account_row::choices(&found, linked, |id| Message::Choose(Some(id)), vault, context),
        ];
        let unlink = linked.map(|_| secondary_button(t!("keyfile-unlink"), Some(Message::Choose(None))));
        widgets::sheet(body, row![secondary_button(t!("cancel"), Some(Message::Cancel)), unlink].spacing(8))
    }
}
