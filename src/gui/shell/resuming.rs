//! Starting the jobs that have waited, as soon as each can run.

use iced::Task;

use super::waiting::Job;
use super::{Message, Screen, Shell};
use crate::app::browser::added_from;
use crate::desktop::browser::channel::Call;
use crate::desktop::browser::message::{Ask, Reply};
use crate::gui::kit::command::Source;
use crate::gui::session::Session;

impl Shell {
    pub(super) fn enqueue(&mut self, job: Job) {
        self.waiting.push(job, self.context.now);
    }

    pub(super) fn resume_waiting(&mut self) -> Task<Message> {
        let mut tasks = Vec::new();
        while let Some(job) = self.next_job() {
            tasks.push(match job {
                Job::Draft(draft) => self.in_session(|session, _| session.restore(draft)),
                Job::Read(source, inputs) => self.in_session(|session, _| session.read(source, inputs)),
                Job::Scan(capture) => self.start_scan(capture),
                Job::Copy(id) => self.copy_from_outside(id),
                Job::EarlyCall(call) => self.take_call(call),
                Job::Call(call) => self.take_call_after_unlock(call),
                Job::AfterScan(caller, page, links) => {
                    let added = self.session().and_then(|session| added_from(&links, &page, session.vault()));
                    caller.tell(added.map_or(Reply::Done, |account| Reply::Linked { account }));
                    Task::none()
                }
            });
        }
        Task::batch(tasks)
    }

    fn next_job(&mut self) -> Option<Job> {
        let session = if let Screen::Open(session) = &self.screen { Some(&**session) } else { None };
        // Closing the window that asks for the password is the answer to the browser.
        let is_asked_for = |call: &Call| match call.request.ask {
            Ask::Fill => !self.search.is_closed(),
            _ => !self.window.is_closed(),
        };
        self.waiting
            .retain(|job| session.is_some() || !matches!(job, Job::Call(call) if !is_asked_for(call)));
        let is_free = session.is_some_and(Session::is_free);
        self.waiting.next(self.context.now, |job| match job {
            Job::Draft(_) => is_free && !self.window.is_closed(),
            Job::Read(source, _) => is_free && session.is_some_and(|session| session.can_read(source)),
            Job::Scan(_) => is_free,
            Job::AfterScan(_, page, _) => {
                is_free && session.is_some_and(|session| session.can_read(&Source::Page(page.clone())))
            }
            Job::Copy(_) | Job::Call(_) => session.is_some(),
            Job::EarlyCall(_) => !matches!(self.screen, Screen::Starting),
        })
    }
}
