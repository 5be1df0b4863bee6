//! The clients for Tinyauth, Authen and Titan.

mod authen;
mod change_key;
mod form;
#[cfg(test)]
mod journeys;
mod key_fields;
mod network_task;
mod pane;
mod tinyauth;
mod titan;

use self::form::Form;
pub use self::pane::view;
use super::accounts::menu::with_common_items;
use super::kit::command::Command;
use super::kit::dialog;
use super::kit::guard::open_with_password;
use super::kit::menu::Item;
use super::kit::widgets::Icon;
use crate::account::{Account, Id, Kind};

fn add(kind: Kind) -> Command {
    dialog::open(move |_, _| Form::new(kind))
}

fn open(account: &Account) -> Command {
    let id = account.id;
    match account.credential.kind() {
        Kind::Authen => dialog::open(move |_, _| authen::Panel::new(id)),
        Kind::Titan => dialog::open(move |_, _| titan::Request::new(id)),
        _ => dialog::open(move |_, _| tinyauth::Panel::new(id, tinyauth::Task::Look)),
    }
}

fn sign_in(id: Id) -> Command {
    dialog::open(move |_, _| tinyauth::Panel::new(id, tinyauth::Task::SignIn))
}

fn change_key(id: Id) -> Command {
    open_with_password(
        || t!("gate-for-service"),
        move |proof, _, _| Ok(change_key::ChangeKey::new(id, proof)),
    )
}

fn menu(id: Id) -> Command {
    dialog::open_for(id, move |account, vault| {
        let edit = open_with_password(
            || t!("gate-for-service"),
            move |proof, vault, _| Ok(Form::edit(dialog::account(vault, id)?, proof)),
        );
        Ok(with_common_items(vec![Item::new(Icon::Server, t!("open"), open(account))], edit, account, vault))
    })
}
