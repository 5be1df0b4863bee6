//! The tray icon and its menu, as a StatusNotifierItem.

use std::sync::atomic::{AtomicBool, Ordering};

use ksni::menu::StandardItem;
use ksni::{MenuItem, TrayMethods};
use tokio::sync::{mpsc, watch};

use super::activation;
use crate::desktop::tray::{Choice, Event, Menu};
use crate::desktop::{APP_ID, icon};

struct Tray {
    menu: Menu,
    hosted: AtomicBool,
    events: mpsc::UnboundedSender<Event>,
}

pub async fn serve(events: mpsc::UnboundedSender<Event>) {
    let tray = Tray { menu: Menu::default(), hosted: true.into(), events: events.clone() };
    // At login the panel may start after us.
    let tray = tray.assume_sni_available(true).disable_dbus_name(crate::util::flatpak::is_inside());
    let Ok(handle) = tray.spawn().await else { return };
    let (sender, mut menus) = watch::channel(Menu::default());
    let _ = events.send(Event::Started(sender));
    handle.update(|tray| tray.report(tray.hosted.load(Ordering::Relaxed))).await;
    loop {
        tokio::select! {
            () = events.closed() => break,
            changed = menus.changed() => {
                let Ok(()) = changed else { break };
                let menu = menus.borrow_and_update().clone();
                handle.update(|tray| tray.menu = menu).await;
            }
        }
    }
    handle.shutdown().await;
}

impl Tray {
    fn report(&self, hosted: bool) {
        self.hosted.store(hosted, Ordering::Relaxed);
        let _ = self.events.send(Event::Hosted(hosted));
    }

    fn choose(&self, choice: Choice) {
        activation::offer(ksni::current_xdg_activation_token());
        let _ = self.events.send(Event::Chosen(choice));
    }
}

fn item((label, choice): (String, Choice)) -> MenuItem<Tray> {
    // In a menu label a single underscore marks an access key.
    let label = label.replace('_', "__");
    StandardItem {
        label,
        activate: Box::new(move |tray: &mut Tray| tray.choose(choice)),
        ..Default::default()
    }
    .into()
}

impl ksni::Tray for Tray {
    fn id(&self) -> String {
        APP_ID.into()
    }

    fn title(&self) -> String {
        t!("app-name")
    }

    fn tool_tip(&self) -> ksni::ToolTip {
        ksni::ToolTip { title: self.menu.tooltip(), ..Default::default() }
    }

    fn icon_pixmap(&self) -> Vec<ksni::Icon> {
        let icon = icon::pixels();
        let data = icon.as_chunks().0.iter().flat_map(|&[r, g, b, a]| [a, r, g, b]).collect();
        vec![ksni::Icon { width: icon.width() as i32, height: icon.height() as i32, data }]
    }

    fn activate(&mut self, _x: i32, _y: i32) {
        self.choose(Choice::Open);
    }

    fn menu(&self) -> Vec<MenuItem<Self>> {
        self.menu.entries().into_iter().map(|entry| entry.map_or(MenuItem::Separator, item)).collect()
    }

    fn watcher_online(&self) {
        self.report(true);
    }

    fn watcher_offline(&self, _reason: ksni::OfflineReason) -> bool {
        self.report(false);
        true
    }
}
