//! Our accounts in the desktop's own search. It is given names, and never a code.

use futures_util::Stream;
use tokio::sync::mpsc;

use crate::account::Id;
use crate::util::secret::SecretText;

pub const MOST_RESULTS: usize = 10;

#[derive(Debug, Clone)]
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only GNOME and Plasma ask"))]
pub enum Event {
    /// Whether this desktop will ask us.
    Offered(bool),
    /// Send what is found, best first. Dropping the sender says that there is nothing.
    Find(Query, mpsc::UnboundedSender<Vec<Match>>),
    Copy(Id),
    /// Go on with these words in the window.
    Open(SecretText),
}

#[derive(Debug, Clone)]
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only GNOME and Plasma ask"))]
pub enum Query {
    /// All that the user types into the desktop's search, so it could be anything.
    Words(SecretText),
    Ids(Vec<Id>),
}

#[derive(Debug, Clone, PartialEq)]
#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only GNOME and Plasma ask"))]
pub struct Match {
    pub id: Id,
    pub title: String,
    /// The user's name there, which may be empty.
    pub name: String,
}

/// If `is_on`, answers the desktop for as long as the stream is kept.
pub fn serve(is_on: bool) -> impl Stream<Item = Event> {
    super::events_of(move |events| super::system::search::serve(is_on, events))
}
