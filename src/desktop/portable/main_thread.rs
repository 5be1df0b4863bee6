//! Tray icons and hotkeys belong to the thread that runs the window's event loop, which does these jobs for them.

use std::sync::{Mutex, PoisonError};

use futures_util::{Stream, stream};
use tokio::sync::{Notify, oneshot};

type Job = Box<dyn FnOnce() + Send>;

static JOBS: Mutex<Vec<Job>> = Mutex::new(Vec::new());
static ARRIVED: Notify = Notify::const_new();

pub fn post(job: impl FnOnce() + Send + 'static) {
    JOBS.lock().unwrap_or_else(PoisonError::into_inner).push(Box::new(job));
    ARRIVED.notify_one();
}

pub async fn ask<T: Send + 'static>(job: impl FnOnce() -> T + Send + 'static) -> Option<T> {
    let (sender, outcome) = oneshot::channel();
    post(move || drop(sender.send(job())));
    outcome.await.ok()
}

/// Yields whenever [`run_pending`] has something to do.
pub fn calls() -> impl Stream<Item = ()> {
    stream::unfold((), |()| async { Some((ARRIVED.notified().await, ())) })
}

pub fn run_pending() {
    let jobs = std::mem::take(&mut *JOBS.lock().unwrap_or_else(PoisonError::into_inner));
    jobs.into_iter().for_each(|job| job());
}
