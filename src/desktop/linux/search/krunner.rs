//! KRunner's interface for plug-ins on the bus.

use std::collections::HashMap;

use zbus::zvariant::Value;

use super::Accounts;
use crate::desktop::DESKTOP_ID;
use crate::desktop::search::Match;
use crate::util::text::fold;

/// How KRunner ranks our results among others': an exact match in its terms, or a possible one.
const HIGHEST: i32 = 100;
const LOW: i32 = 30;

/// The id, text, icon, rank, relevance and other properties.
type Row = (String, String, &'static str, i32, f64, HashMap<&'static str, Value<'static>>);

pub struct Runner(pub(super) Accounts);

#[zbus::interface(name = "org.kde.krunner1")]
impl Runner {
    #[zbus(name = "Match")]
    async fn find(&self, query: &str) -> Vec<Row> {
        let found = self.0.search(query).await.into_iter().zip(0..);
        found
            .map(|(found, position)| {
                let rank = if fold(&found.title).starts_with(&fold(query.trim())) { HIGHEST } else { LOW };
                // KRunner shows the subtext of the chosen row only, so the name goes in the text.
                let Match { id, title, name } = found;
                let text = if name.is_empty() { title } else { format!("{title} ({name})") };
                let properties = HashMap::from([("subtext", t!("desktop-search-copies").into())]);
                (id.to_string(), text, DESKTOP_ID, rank, 1.0 - f64::from(position) / 50.0, properties)
            })
            .collect()
    }

    fn run(&self, id: &str, _action: &str) {
        self.0.copy(id);
    }

    fn actions(&self) -> Vec<(String, String, String)> {
        Vec::new()
    }

    fn teardown(&self) {}
}
