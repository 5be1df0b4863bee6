//! Answering GNOME's search and KRunner.

use iced::Task;

use super::{Message, Shell};
use crate::account::search::Matching;
use crate::account::{Account, Id};
use crate::desktop::search::{Event, MOST_RESULTS, Match, Query};
use crate::gui::kit::command::Action;
use crate::gui::quick;
use crate::gui::session::Session;
use crate::util::text;

const LONGEST_LINE: usize = 80;

impl Shell {
    /// A search is not activity, or typing into the desktop would put off the lock.
    pub(super) fn answer_desktop_search(&mut self, event: Event) -> Task<Message> {
        match event {
            Event::Offered(is_offered) => self.context.desktop.has_search = is_offered,
            _ if !self.context.settings.desktop_search => {}
            Event::Find(query, answer) => {
                let _ = answer.send(self.session().map(|session| find(session, &query)).unwrap_or_default());
            }
            Event::Copy(id) => {
                if self.session().is_some_and(|session| offered(session, id).is_none()) {
                    return Task::none();
                }
                self.note_activity();
                return self.copy_from_outside(id);
            }
            Event::Open(words) => {
                return Task::batch([self.execute(Action::Search(words).into()), self.show_window()]);
            }
        }
        Task::none()
    }
}

fn offered(session: &Session, id: Id) -> Option<&Account> {
    session.vault().account(id).filter(|account| quick::is_offered(account))
}

fn find(session: &Session, query: &Query) -> Vec<Match> {
    let accounts = match query {
        Query::Words(words) => quick::find(session.searchable(), words.expose(), Matching::Strict),
        Query::Ids(ids) => ids.iter().filter_map(|&id| offered(session, id)).collect(),
    };
    let describe = |account: &Account| Match {
        id: account.id,
        title: text::excerpt(&account.title(), LONGEST_LINE),
        name: text::excerpt(&account.menu_subtitle(), LONGEST_LINE),
    };
    accounts.into_iter().take(MOST_RESULTS).map(describe).collect()
}
