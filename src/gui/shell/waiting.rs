//! The one queue of what goes on after an unlock, or once a form has closed.

use crate::account::Id;
use crate::app::browser::Page;
use crate::desktop::browser::channel::{Call, Caller};
use crate::desktop::browser::message::{Ask, Reply};
use crate::desktop::screen::Capture;
use crate::gui::kit::command::Source;
use crate::gui::kit::dialog::Draft;
use crate::intake::Input;
use crate::util::secret::SecretText;

/// After this, the user has turned to something else, and a code would come as a surprise.
const PATIENCE_SECONDS: u64 = 120;
/// A page that keeps firing links must not bury the user in dialogs.
const MOST_WAITING: usize = 20;
const MOST_CALLS: usize = 3;

pub enum Job {
    /// What was being typed when the vault locked.
    Draft(Draft),
    Read(Source, Vec<Input>),
    Scan(Capture),
    /// An account that was chosen in the tray or the desktop's search.
    Copy(Id),
    /// It came before it was known whether the vault is locked.
    EarlyCall(Call),
    /// The user is being asked to unlock for it.
    Call(Call),
    /// The browser hears whether these links from its page became an account.
    AfterScan(Caller, Page, Vec<SecretText>),
}

/// Each job with the time at which it came.
#[derive(Default)]
pub struct Waiting(Vec<(Job, u64)>);

impl Waiting {
    pub fn push(&mut self, job: Job, now: u64) {
        match &job {
            Job::Read(_, inputs) if inputs.is_empty() => return,
            Job::Read(source, _) if *source != Source::File && self.0.len() >= MOST_WAITING => return,
            // While locked, nobody is known to be paired. So a caller displaces only its own call.
            Job::Call(call) => {
                self.retain(|other| !matches!(other, Job::Call(other) if other.request.fingerprint() == call.request.fingerprint()));
                if self.0.iter().filter(|(other, _)| matches!(other, Job::Call(_))).count() >= MOST_CALLS {
                    return call.caller.tell(Reply::Locked);
                }
            }
            // Of these only the last is still meant.
            Job::Scan(_) | Job::Copy(_) | Job::AfterScan(..) => {
                self.retain(|other| std::mem::discriminant(other) != std::mem::discriminant(&job));
            }
            Job::Draft(_) | Job::Read(..) | Job::EarlyCall(_) => {}
        }
        self.0.push((job, now));
    }

    pub fn retain(&mut self, keeps: impl Fn(&Job) -> bool) {
        self.0.retain(|(job, _)| keeps(job));
    }

    /// Takes out the first job that `can_start`, after dropping those that have waited too long.
    pub fn next(&mut self, now: u64, can_start: impl Fn(&Job) -> bool) -> Option<Job> {
        self.0.retain(|(job, since)| match job {
            _ if now.abs_diff(*since) < PATIENCE_SECONDS => true,
            Job::Call(call) => {
                call.caller.tell(Reply::problem(t!("browser-waited-too-long")));
                false
            }
            Job::Copy(_) | Job::AfterScan(..) => false,
            Job::Draft(_) | Job::Read(..) | Job::Scan(_) | Job::EarlyCall(_) => true,
        });
        let position = self.0.iter().position(|(job, _)| can_start(job))?;
        Some(self.0.remove(position).0)
    }

    /// What the lock screen says about the latest job.
    pub fn reason_to_unlock(&self) -> Option<String> {
        self.browser_reason().or_else(|| {
            Some(match self.0.last()?.0 {
                Job::Draft(_) => t!("unlock-draft-waits"),
                _ => t!("unlock-something-waits"),
            })
        })
    }

    pub fn browser_reason(&self) -> Option<String> {
        let request = self
            .0
            .iter()
            .find_map(|(job, _)| if let Job::Call(call) = job { Some(&call.request) } else { None })?;
        Some(match Page::at(&request.origin) {
            Some(page) if request.ask == Ask::Fill => t!("unlock-to-fill", host = page.host),
            _ => t!("unlock-browser-waits"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn link(source: Source) -> Job {
        Job::Read(source, vec![Input::Text("otpauth://".into())])
    }

    fn drain(waiting: &mut Waiting, now: u64) -> Vec<Job> {
        std::iter::from_fn(|| waiting.next(now, |_| true)).collect()
    }

    #[test]
    fn only_the_last_copy_is_made_and_only_for_two_minutes_while_a_link_waits_for_ever() {
        let (mut waiting, wanted) = (Waiting::default(), Id::random());
        for job in [Job::Copy(Id::random()), link(Source::Clipboard), Job::Copy(wanted)] {
            waiting.push(job, 0);
        }
        assert!(matches!(drain(&mut waiting, 119)[..], [Job::Read(..), Job::Copy(id)] if id == wanted));
        for job in [Job::Copy(wanted), link(Source::Clipboard)] {
            waiting.push(job, 0);
        }
        assert!(matches!(drain(&mut waiting, 120)[..], [Job::Read(..)]));
    }

    #[test]
    fn a_flood_of_links_is_cut_off_but_a_file_still_gets_in() {
        let mut waiting = Waiting::default();
        (0..100).for_each(|_| waiting.push(link(Source::AnotherProgram), 0));
        waiting.push(link(Source::File), 0);
        assert_eq!(drain(&mut waiting, 0).len(), 21);
    }
}
