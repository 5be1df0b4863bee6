//! What an `update` hands back: work to run, and commands for the app.

use std::sync::{Arc, LazyLock, mpsc};
use std::time::{Duration, Instant};

use iced::Task;
use iced::task::Handle;

use super::command::{Action, Command};
use crate::desktop::runtime;
use crate::vault::Vault;

#[must_use]
pub struct Step<M> {
    pub task: Task<M>,
    pub commands: Vec<Command>,
}

impl<M: Send + 'static> Step<M> {
    pub fn none() -> Self {
        Self::run(Task::none())
    }

    pub fn run(task: Task<M>) -> Self {
        Self { task, commands: Vec::new() }
    }

    pub fn command(command: impl Into<Command>) -> Self {
        Self::none().and(command)
    }

    /// Shows the vault as a dialog has saved it, and closes that dialog.
    pub fn saved(vault: Vault) -> Self {
        Self::command(Action::Changed(vault)).and(Action::CloseDialog)
    }

    /// Runs `work` off the window's thread, and sends its result as a message.
    pub fn background(work: impl FnOnce() -> M + Send + 'static) -> Self {
        Self::run(background(work))
    }

    pub fn and(mut self, command: impl Into<Command>) -> Self {
        self.commands.push(command.into());
        self
    }

    pub fn with(self, other: Self) -> Self {
        Self {
            task: Task::batch([self.task, other.task]),
            commands: [self.commands, other.commands].concat(),
        }
    }

    pub fn map<N: Send + 'static>(self, lift: fn(M) -> N) -> Step<N> {
        Step { task: self.task.map(lift), commands: self.commands }
    }
}

/// Each piece of background work holds a clone.
static UNFINISHED: LazyLock<Arc<()>> = LazyLock::new(Arc::default);

/// The process waits for this to be dropped.
pub fn ticket() -> Arc<()> {
    UNFINISHED.clone()
}

/// Lets saves and locks finish before the process ends. The limit is for a file dialog left open.
pub fn finish_background_work() {
    let start = Instant::now();
    while Arc::strong_count(&UNFINISHED) > 1 && start.elapsed() < Duration::from_secs(40) {
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// The work starts at once and always finishes, so that a save is not lost when its screen goes away.
pub fn background<M: Send + 'static>(work: impl FnOnce() -> M + Send + 'static) -> Task<M> {
    let ticket = ticket();
    let running = runtime().spawn_blocking(move || {
        let _ticket = ticket;
        let outcome = work();
        crate::util::hardening::wipe_stack();
        outcome
    });
    Task::future(running).then(|result| result.map_or_else(|_| Task::none(), Task::done))
}

/// Background work that has to happen in the order in which it was asked for.
#[derive(Default)]
pub struct Queue(Option<mpsc::Receiver<()>>);

impl Queue {
    pub fn run<M: Send + 'static>(&mut self, work: impl FnOnce() -> M + Send + 'static) -> Task<M> {
        // Nothing is ever sent: the next in line wakes when the sender is dropped.
        let (running, next) = mpsc::channel();
        let previous = self.0.replace(next);
        background(move || {
            let _running = running;
            if let Some(previous) = previous {
                let _ = previous.recv();
            }
            work()
        })
    }
}

/// For work that waits on a dialog of the desktop's, and saves nothing. Quitting does not wait for it.
pub fn question<M: Send + 'static>(work: impl FnOnce() -> M + Send + 'static) -> Task<M> {
    let work = move || {
        let outcome = work();
        crate::util::hardening::wipe_stack();
        outcome
    };
    Task::future(runtime().spawn_blocking(work))
        .then(|result| result.map_or_else(|_| Task::none(), Task::done))
}

pub fn after<M: Send + 'static>(pause: Duration, message: M) -> Task<M> {
    let _runtime = runtime().enter();
    let pause = tokio::time::sleep(pause);
    Task::future(async {
        pause.await;
        message
    })
}

/// The tasks of one screen or dialog. Dropping it drops their results, and ends their requests.
#[derive(Default)]
pub struct Scope(Vec<Handle>);

impl Scope {
    pub fn own<M: Send + 'static>(&mut self, step: Step<M>) -> Step<M> {
        if step.task.units() == 0 {
            return step;
        }
        let (task, handle) = step.task.abortable();
        self.0.push(handle.abort_on_drop());
        Step { task, commands: step.commands }
    }
}
