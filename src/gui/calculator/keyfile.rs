//! What can be done with a keyfile.

mod check;
mod export;
mod link;

use crate::account::Id;
use crate::gui::accounts::{self, menu::with_common_items};
use crate::gui::kit::command::Command;
use crate::gui::kit::dialog;
use crate::gui::kit::guard::open_with_password;
use crate::gui::kit::menu::Item;
use crate::gui::kit::widgets::Icon;

pub fn export(id: Id) -> Command {
    open_with_password(|| t!("gate-for-keyfile"), move |proof, _, _| Ok(export::Export::new(id, proof)))
}

pub fn menu(id: Id) -> Command {
    dialog::open_for(id, move |account, vault| {
        let check = open_with_password(
            || t!("gate-for-keyfile"),
            move |proof, _, _| Ok(check::Check::new(id, proof)),
        );
        let items = vec![
            Item::new(Icon::ShieldCheck, t!("check"), check),
            Item::new(Icon::Link, t!("keyfile-link"), dialog::open(move |_, _| link::Link::new(id))),
        ];
        Ok(with_common_items(items, accounts::edit(id), account, vault))
    })
}
