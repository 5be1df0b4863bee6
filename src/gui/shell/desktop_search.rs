//! Answering GNOME's search and KRunner.

use iced::Task;

use super::{Message, Shell};
use crate::account::Account;
use crate::account::search::Matching;
use crate::desktop::search::{Event, MOST_RESULTS, Match, Query};
use crate::gui::session::{Session, SessionCommand};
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
                if self.session().is_some_and(|session| session.accounts().quick_code(id).is_none()) {
                    return Task::none();
                }
                self.note_activity();
                return self.copy_from_outside(id);
            }
            Event::Open(words) => {
                return Task::batch([self.execute(SessionCommand::Search(words).into()), self.show_window()]);
            }
        }
        Task::none()
    }
}

fn find(session: &Session, query: &Query) -> Vec<Match> {
    let accounts = match query {
        Query::Words(words) => session.accounts().quick_codes(words.expose(), Matching::Strict),
        Query::Ids(ids) => ids.iter().filter_map(|&id| session.accounts().quick_code(id)).collect(),
    };
    let describe = |account: &Account| Match {
        id: account.id,
        title: text::excerpt(&account.title(), LONGEST_LINE),
        name: text::excerpt(&account.menu_subtitle(), LONGEST_LINE),
    };
    accounts.into_iter().take(MOST_RESULTS).map(describe).collect()
}
