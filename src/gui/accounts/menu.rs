//! The menus for adding an account and for one account.

use super::ListCommand;
use super::{
    ask_pin, check_clock, choose_picture, compare_duplicates, edit, edit_sites, recovery_codes, show_doubt,
    show_history, show_note, toggle_favourites, type_key,
};
use crate::account::{Account, Id, Kind, OnKey};
use crate::app::security_keys::remembered_password;
use crate::app::{AccountList, Order};
use crate::desktop::camera;
use crate::gui::import_export::InputCommand;
use crate::gui::kit::command::{Action, Command, Tab, Toast};
use crate::gui::kit::menu::{Item, Menu};
use crate::gui::kit::widgets::Icon;
use crate::gui::kit::{changes, dialog};
use crate::gui::{import_export, security_keys, tiqr};
use crate::vault::Vault;

fn control(key: &str) -> String {
    t!("keys-control", key = key)
}

pub fn for_adding() -> Command {
    dialog::open(|_, _| {
        let mut items =
            vec![Item::new(Icon::ScanQrCode, t!("scan-screen"), Command::ScanScreen).keys(control("S"))];
        if camera::is_supported() {
            items.push(
                Item::new(Icon::Camera, t!("scan-camera"), import_export::scan_camera()).keys(control("K")),
            );
        }
        items.extend([
            Item::new(Icon::FileDown, t!("import-file"), InputCommand::PickFiles).keys(control("O")),
            Item::new(Icon::ClipboardPaste, t!("paste"), InputCommand::Paste).keys(control("V")),
            Item::new(Icon::Keyboard, t!("type-key"), type_key()).keys(control("N")),
            Item::new(Icon::Download, t!("import-from-app"), Action::Switch(Tab::ImportExport)),
        ]);
        Menu { account: None, name: t!("add-account"), items }
    })
}

pub fn for_order() -> Command {
    dialog::open(|_, context| {
        let item = |(order, symbol, words): (Order, Icon, String)| {
            let hint = (order == Order::Hand).then(|| Toast::done(t!("order-hand-hint")).lasting().into());
            let choose = Command::configure(&context.settings, |settings| settings.order = order);
            let commands = [choose, Action::Switch(Tab::Codes).into()].into_iter().chain(hint);
            let present = (order == context.settings.order).then(|| t!("order-present"));
            Item::new(symbol, words, Command::Several(commands.collect())).keys(present)
        };
        let orders = [
            (Order::Name, Icon::ArrowDownAZ, t!("order-name")),
            (Order::Use, Icon::History, t!("order-use")),
            (Order::Hand, Icon::GripVertical, t!("order-hand")),
        ];
        Menu { account: None, name: t!("order"), items: orders.map(item).into() }
    })
}

/// For an account in the list of codes.
pub fn of_code(id: Id) -> Command {
    dialog::try_open(move |vault, context| {
        let account = AccountList::of(vault).get(id).ok_or_else(|| t!("vault-account-gone"))?;
        let main = |icon, words| Item::new(icon, words, ListCommand::Copy(id)).keys(t!("keys-enter"));
        let mut items = Vec::new();
        match account.credential.kind() {
            Kind::Ocra => items.push(main(Icon::Reply, t!("ocra-respond"))),
            Kind::Tiqr => {
                items.push(main(Icon::ScanQrCode, t!("tiqr-scan")));
                items.push(Item::new(Icon::Info, t!("tiqr-details"), tiqr::show_details(id)));
            }
            _ if account.credential.gives_code() => {
                items.push(main(Icon::Copy, t!("copy-code")));
                if context.settings.hide_codes {
                    items.push(Item::new(Icon::Eye, t!("show-code"), ListCommand::Reveal(id)));
                }
            }
            _ => {}
        }
        if account.doubt.is_some() {
            items.push(Item::new(Icon::TriangleAlert, t!("doubt-title"), show_doubt(id)));
        }
        if AccountList::of(vault).duplicate(id).is_some() {
            items.push(Item::new(Icon::Layers2, t!("duplicates-compare"), compare_duplicates(id)));
        }
        let (star, favour) =
            if account.favourite { (Icon::StarOff, t!("unfavour")) } else { (Icon::Star, t!("favour")) };
        items.push(Item::new(star, favour, toggle_favourites(vec![id])).keys(control("D")));
        if let Some(on_key) = account.credential.on_key() {
            items.extend(items_on_key(on_key, vault));
            return Ok(Menu { account: Some(id), name: account.full_title(), items });
        }
        if account.credential.gives_code() && context.app.keys.is_plugged() {
            items.push(Item::new(Icon::Usb, t!("key-put"), security_keys::put_on_key(vec![id])));
        }
        Ok(with_common_items(items, edit(id), account, vault))
    })
}

fn items_on_key(account: &OnKey, vault: &Vault) -> Vec<Item> {
    let forget =
        Item::new(Icon::KeySquare, t!("key-password-forget"), security_keys::forget_password(account.key));
    let items = [
        Some(Item::new(Icon::Globe, t!("details-sites"), edit_sites(account.id()))),
        Some(Item::new(Icon::Usb, t!("key-spare"), security_keys::make_spare(account.key))),
        remembered_password(vault, account.key).map(|_| forget),
        Some(
            Item::new(Icon::Trash2, t!("key-remove"), security_keys::remove_from_key(account.id()))
                .dangerous(),
        ),
    ];
    items.into_iter().flatten().collect()
}

/// A kind's own `items`, and then those that any account may have. Shortcuts work only in the list of codes.
pub fn with_common_items(mut items: Vec<Item>, edit: Command, account: &Account, vault: &Vault) -> Menu {
    let id = account.id;
    let credential = &account.credential;
    let is_code = account.is_among_codes();
    items.push(Item::new(Icon::Pencil, t!("edit"), edit).keys(is_code.then(|| control("E"))));
    if credential.takes_pin() {
        items.push(Item::new(Icon::KeySquare, t!("pin-change"), ask_pin(id)));
    }
    if is_code {
        items.push(Item::new(
            Icon::LifeBuoy,
            recovery_codes::menu_words(account),
            recovery_codes::open(account),
        ));
    }
    let note = if account.note.is_empty() { t!("note-add") } else { t!("note-show") };
    items.push(Item::new(Icon::StickyNote, note, show_note(account)));
    if !vault.history(account).is_empty() {
        items.push(Item::new(Icon::History, t!("history-title"), show_history(id)));
    }
    if credential.gives_code() {
        items.push(Item::new(Icon::QrCode, t!("show-qr"), import_export::show_qr(id)));
    }
    if credential.gives_code() || credential.tiqr().is_some() {
        items.push(Item::new(Icon::Globe, t!("details-sites"), edit_sites(id)));
    }
    items.push(Item::new(Icon::Image, t!("picture-choose"), choose_picture(id)));
    if credential.parameters().period.is_some() {
        items.push(Item::new(Icon::Clock, t!("clock-title"), check_clock(Some(id))));
    }
    if is_code {
        items.push(Item::new(Icon::ListChecks, t!("select"), ListCommand::ToggleSelected(id)));
    }
    let delete = Item::new(Icon::Trash2, t!("delete"), changes::set_trashed(vec![id], true));
    items.push(delete.keys(is_code.then(|| t!("keys-delete"))).dangerous());
    Menu { account: Some(id), name: account.full_title(), items }
}
