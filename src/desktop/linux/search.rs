//! The bus name behind the search provider and the KRunner plug-in that the packages install.

mod gnome;
mod krunner;

use tokio::sync::mpsc;

use super::{display, menu_entry};
use crate::desktop::DESKTOP_ID;
use crate::desktop::search::{Event, Match, Query};

/// As in the files under `packaging/linux`.
const NAME: &str = "app.countersign.Countersign.Search";
const PATH: &str = "/app/countersign/Countersign/Search";
/// One letter is in nearly every account, and would crowd the desktop's own results.
const SHORTEST_QUERY: usize = 2;

/// The way to the running app.
#[derive(Clone)]
struct Accounts(mpsc::UnboundedSender<Event>);

impl Accounts {
    async fn find(&self, query: Query) -> Vec<Match> {
        let (sender, mut answer) = mpsc::unbounded_channel();
        let _ = self.0.send(Event::Find(query, sender));
        answer.recv().await.unwrap_or_default()
    }

    async fn search(&self, words: &str) -> Vec<Match> {
        if !(SHORTEST_QUERY..=crate::account::LONGEST_LABEL).contains(&words.trim().len()) {
            return Vec::new();
        }
        self.find(Query::Words(words.into())).await
    }

    fn copy(&self, id: &str) {
        if let Ok(id) = id.parse() {
            let _ = self.0.send(Event::Copy(id));
        }
    }
}

pub async fn serve(is_on: bool, events: mpsc::UnboundedSender<Event>) {
    let is_offered = is_installed();
    let _ = events.send(Event::Offered(is_offered));
    if !is_on || !is_offered {
        return;
    }
    match connect(Accounts(events.clone())).await {
        Ok(_bus) => events.closed().await,
        Err(_) => drop(events.send(Event::Offered(false))),
    }
}

async fn connect(accounts: Accounts) -> zbus::Result<zbus::Connection> {
    let bus = zbus::connection::Builder::session()?
        .serve_at(PATH, gnome::Provider(accounts.clone()))?
        .serve_at(PATH, krunner::Runner(accounts))?
        .build()
        .await?;
    // With two vaults open, the second waits its turn.
    bus.request_name_with_flags(NAME, Default::default()).await?;
    Ok(bus)
}

/// Whether the running desktop has the file that tells it of us.
fn is_installed() -> bool {
    let mut folders = menu_entry::system_data_folders();
    let file = if display::is_desktop("GNOME") {
        // It does not look in the home folder.
        format!("gnome-shell/search-providers/{DESKTOP_ID}.search-provider.ini")
    } else if display::is_desktop("KDE") {
        folders.extend(menu_entry::user_data_folder());
        format!("krunner/dbusplugins/{DESKTOP_ID}.runner.desktop")
    } else {
        return false;
    };
    folders.iter().any(|folder| folder.join(&file).exists())
}
