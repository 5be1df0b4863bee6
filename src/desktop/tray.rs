//! The tray icon and its menu.

use futures_util::Stream;
use tokio::sync::watch;

use crate::account::Id;
use crate::util::text;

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
    LockFully,
    Quit,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub enum Menu {
    #[default]
    Locked,
    QuickLocked,
    Open {
        favourites: Vec<(Id, String)>,
        others: Vec<(Id, String)>,
        has_quick_lock: bool,
    },
}

/// Shows the icon for as long as the stream is kept.
pub fn run() -> impl Stream<Item = Event> {
    super::events_of(super::system::tray::serve)
}

impl Menu {
    pub(super) fn tooltip(&self) -> String {
        if let Self::Open { .. } = self { t!("app-name") } else { t!("unlock-title") }
    }

    /// `None` is a separator.
    pub(super) fn entries(&self) -> Vec<Option<(String, Choice)>> {
        let mut entries = Vec::new();
        if let Self::Open { favourites, others, .. } = self {
            for group in [favourites, others].into_iter().filter(|group| !group.is_empty()) {
                for (id, title) in group.iter() {
                    entries.push(Some((text::excerpt(title, LONGEST_LABEL), Choice::Copy(*id))));
                }
                entries.push(None);
            }
        }
        let always = [
            (t!("quick-title"), Choice::Search),
            (t!("scan-screen"), Choice::Scan),
            (t!("tray-open"), Choice::Open),
        ];
        let lock = matches!(self, Self::Open { .. }).then(|| (t!("lock"), Choice::Lock));
        let has_quick_lock = matches!(self, Self::QuickLocked | Self::Open { has_quick_lock: true, .. });
        let lock = lock.into_iter().chain(has_quick_lock.then(|| (t!("lock-fully"), Choice::LockFully)));
        entries.extend(always.into_iter().chain(lock).chain([(t!("tray-quit"), Choice::Quit)]).map(Some));
        entries
    }
}
