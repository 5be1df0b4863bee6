//! The tray icon and its menu, as a StatusNotifierItem.

use std::sync::atomic::{AtomicBool, Ordering};

use futures_util::{Stream, stream};
use ksni::menu::StandardItem;
use ksni::{MenuItem, TrayMethods};
use tokio::sync::{mpsc, watch};

use super::{APP_ID, WINDOW_HEAD_START, icon};
use crate::account::Id;
use crate::text;

const LONGEST_LABEL: usize = 48;

#[derive(Debug, Clone)]
pub enum Event {
    /// The icon runs. Send it each new menu.
    Started(watch::Sender<Menu>),
    /// Whether a panel is really showing the icon.
    Hosted(bool),
    Chosen(Choice),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Choice {
    Copy(Id),
    Search,
    Scan,
    Open,
    Lock,
    Quit,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub enum Menu {
    #[default]
    Locked,
    Open {
        favourites: Vec<(Id, String)>,
        others: Vec<(Id, String)>,
    },
}

struct Tray {
    menu: Menu,
    hosted: AtomicBool,
    events: mpsc::UnboundedSender<Event>,
}

/// Shows the icon for as long as the stream is kept.
pub fn run() -> impl Stream<Item = Event> {
    let (events, receiver) = mpsc::unbounded_channel();
    super::runtime().spawn(serve(events));
    stream::unfold(receiver, |mut receiver| async { Some((receiver.recv().await?, receiver)) })
}

async fn serve(events: mpsc::UnboundedSender<Event>) {
    tokio::time::sleep(WINDOW_HEAD_START).await;
    let tray = Tray { menu: Menu::default(), hosted: true.into(), events: events.clone() };
    // At login the panel may start after us.
    let Ok(handle) = tray.assume_sni_available(true).spawn().await else { return };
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
        let _ = self.events.send(Event::Chosen(choice));
    }
}

fn item(label: &str, choice: Choice) -> MenuItem<Tray> {
    // In a menu label a single underscore marks an access key.
    let label = text::excerpt(label, LONGEST_LABEL).replace('_', "__");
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
        let title = if self.menu == Menu::Locked { t!("unlock-title") } else { t!("app-name") };
        ksni::ToolTip { title, ..Default::default() }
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
        let mut items = Vec::new();
        if let Menu::Open { favourites, others } = &self.menu {
            for group in [favourites, others].into_iter().filter(|group| !group.is_empty()) {
                items.extend(group.iter().map(|(id, title)| item(title, Choice::Copy(*id))));
                items.push(MenuItem::Separator);
            }
        }
        items.extend([
            item(&t!("quick-title"), Choice::Search),
            item(&t!("scan-screen"), Choice::Scan),
            item(&t!("tray-open"), Choice::Open),
        ]);
        items.extend((self.menu != Menu::Locked).then(|| item(&t!("lock"), Choice::Lock)));
        items.push(item(&t!("tray-quit"), Choice::Quit));
        items
    }

    fn watcher_online(&self) {
        self.report(true);
    }

    fn watcher_offline(&self, _reason: ksni::OfflineReason) -> bool {
        self.report(false);
        true
    }
}
