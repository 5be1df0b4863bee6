//! The icon in the notification area or the menu bar.

use std::cell::RefCell;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use tokio::sync::{broadcast, mpsc, watch};
use tray_icon::menu::{self, MenuEvent, MenuId, MenuItem, PredefinedMenuItem};
use tray_icon::{Icon, MouseButton, MouseButtonState, TrayIcon, TrayIconBuilder, TrayIconEvent};

use super::main_thread;
use crate::desktop::icon;
use crate::desktop::tray::{Choice, Event, Menu};

thread_local!(static ICON: RefCell<Option<TrayIcon>> = const { RefCell::new(None) });

static ITEMS: Mutex<Vec<(MenuId, Choice)>> = Mutex::new(Vec::new());
/// The crate takes its handlers for good.
static CHOICES: LazyLock<broadcast::Sender<Choice>> = LazyLock::new(|| {
    MenuEvent::set_event_handler(Some(Arc::new(|event: MenuEvent| {
        let items = ITEMS.lock().unwrap_or_else(PoisonError::into_inner);
        let _ = items.iter().find(|(id, _)| *id == event.id).map(|(_, choice)| CHOICES.send(*choice));
    })));
    TrayIconEvent::set_event_handler(Some(|event| {
        if let TrayIconEvent::Click { button: MouseButton::Left, button_state: MouseButtonState::Up, .. } =
            event
            && cfg!(windows)
        {
            let _ = CHOICES.send(Choice::Open);
        }
    }));
    broadcast::Sender::new(4)
});

pub async fn serve(events: mpsc::UnboundedSender<Event>) {
    let mut choices = CHOICES.subscribe();
    if main_thread::ask(create).await.flatten().is_none() {
        return;
    }
    let (sender, mut menus) = watch::channel(Menu::default());
    menus.mark_changed();
    let _ = (events.send(Event::Started(sender)), events.send(Event::Hosted(true)));
    loop {
        tokio::select! {
            () = events.closed() => break,
            Ok(choice) = choices.recv() => drop(events.send(Event::Chosen(choice))),
            changed = menus.changed() => {
                let Ok(()) = changed else { break };
                let menu = menus.borrow_and_update().clone();
                main_thread::post(move || show(&menu));
            }
        }
    }
    main_thread::post(|| ICON.set(None));
}

fn create() -> Option<()> {
    let pixels = icon::pixels();
    let (width, height) = pixels.dimensions();
    #[cfg(windows)]
    let builder = TrayIconBuilder::new().with_icon(Icon::from_rgba(pixels.into_raw(), width, height).ok()?);
    // The menu bar colours a template by its opacity, so the white logo is cut out of the tile.
    #[cfg(target_os = "macos")]
    let builder = {
        let cut_out =
            pixels.pixels().flat_map(|pixel| [0, 0, 0, pixel[3].min((255 - pixel[0]).saturating_mul(2))]);
        TrayIconBuilder::new().with_icon_templated(Icon::from_rgba(cut_out.collect(), width, height).ok()?)
    };
    // On macOS any click opens the menu.
    ICON.set(Some(builder.with_menu_on_left_click(!cfg!(windows)).build().ok()?));
    Some(())
}

fn show(menu: &Menu) {
    let native = menu::Menu::new();
    let mut items = Vec::new();
    for entry in menu.entries() {
        let _ = match entry {
            Some((label, choice)) => {
                // A single ampersand marks an access key.
                let item = MenuItem::new(label.replace('&', "&&"), true, None);
                items.push((item.id().clone(), choice));
                native.append(&item)
            }
            None => native.append(&PredefinedMenuItem::separator()),
        };
    }
    *ITEMS.lock().unwrap_or_else(PoisonError::into_inner) = items;
    ICON.with_borrow(|icon| {
        if let Some(icon) = icon {
            icon.set_menu(Some(Box::new(native)));
            let _ = icon.set_tooltip(Some(menu.tooltip()));
        }
    });
}
