//! The bridge as the window runs it: in the background, with a log to look at and questions to answer.

mod status;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use tokio::sync::{oneshot, watch};

pub use self::status::{Entry, Line, Question, Status};
use super::{App, Settings};
use crate::calculator::bridge::{Bridge, BridgeOwner, Destination, Event, Frame, Permission, Source};
use crate::desktop::runtime;

/// The longest that a calculator waits for the user's answer, or an answer for the calculator.
const PATIENCE: Duration = Duration::from_secs(120);

/// Outlives a lock and a closed window, since it needs nothing from the vault.
pub struct Monitor {
    status: watch::Sender<Status>,
    running: Option<Arc<WindowOwner>>,
    /// Dropping what it holds stops the bridge.
    stop: watch::Sender<Option<oneshot::Sender<()>>>,
}

struct WindowOwner {
    app: App,
    status: watch::Sender<Status>,
    /// A bridge that was stopped still sends a few events, which must not describe the next one.
    run: u64,
    settings: watch::Sender<Settings>,
    answer: watch::Sender<Option<Answer>>,
    /// The present destination has been on the lists, so its absence from them is a revocation.
    is_listed: AtomicBool,
}

struct Answer {
    to: Question,
    permission: Permission,
    at: Instant,
}

impl Default for Monitor {
    fn default() -> Self {
        Self { status: watch::Sender::new(Status::default()), running: None, stop: watch::Sender::new(None) }
    }
}

/// On macOS the handler for quitting shares `stop`, so dropping ours would not do.
impl Drop for Monitor {
    fn drop(&mut self) {
        self.stop.send_replace(None);
    }
}

impl Monitor {
    pub fn status(&self) -> watch::Ref<'_, Status> {
        self.status.borrow()
    }

    pub fn changes(&self) -> watch::Receiver<Status> {
        self.status.subscribe()
    }

    pub fn is_running(&self) -> bool {
        self.stop.borrow().as_ref().is_some_and(|stop| !stop.is_closed())
    }

    /// `ended` is dropped once the calculator has been told that the bridge stops.
    pub fn start(&mut self, app: &App, settings: &Settings, ended: impl Send + 'static) {
        self.stop();
        self.status.send_modify(Status::clear);
        let owner = Arc::new(WindowOwner {
            app: app.clone(),
            status: self.status.clone(),
            run: self.status().run,
            settings: watch::Sender::new(settings.clone()),
            answer: watch::Sender::new(None),
            is_listed: AtomicBool::new(false),
        });
        let (stop, stopped) = oneshot::channel();
        self.running = Some(owner.clone());
        self.stop.send_replace(Some(stop));
        let settings = settings.clone();
        runtime().spawn(async move {
            let source = match settings.bridge_port {
                Some(folder) if folder.is_dir() => Source::Fifos(folder),
                Some(path) => Source::Port(path),
                None => Source::AnyCalculator,
            };
            let bridge = Bridge { source, dialect: settings.bridge_dialect, ca_file: settings.ca_file };
            if let Err(error) = bridge.run(&*owner, stopped).await {
                owner.change(|status| status.problem = Some(error.to_string()));
            }
            drop(ended);
        });
    }

    pub fn stop(&mut self) {
        self.running = None;
        self.stop.send_replace(None);
        self.status.send_modify(Status::end_run);
    }

    /// Stops it from outside the window's messages.
    #[cfg(target_os = "macos")]
    pub fn stopper(&self) -> impl Fn() + Send + Sync + use<> {
        let stop = self.stop.clone();
        move || drop(stop.send_replace(None))
    }

    /// Takes on new permissions, and ends a connection that they no longer cover.
    pub fn follow(&self, settings: &Settings) {
        self.running.iter().for_each(|owner| drop(owner.settings.send_replace(settings.clone())));
    }

    /// Does nothing if the calculator has since asked for another destination.
    pub fn answer(&self, destination: &Destination, permission: Permission) {
        let asked = self.status().question.clone().filter(|asked| asked.destination == *destination);
        if let Some((owner, to)) = self.running.as_ref().zip(asked) {
            owner.change(|status| {
                status.question = None;
                status.needs_new_request &= permission != Permission::Refused;
            });
            owner.answer.send_replace(Some(Answer { to, permission, at: Instant::now() }));
        }
    }

    pub fn choose_tls(&self, wanted: bool) {
        self.status
            .send_modify(|status| status.question.iter_mut().for_each(|asked| asked.wants_tls = wanted));
    }

    pub fn show_payloads(&self, shown: bool) {
        self.status.send_modify(|status| status.show_payloads(shown));
    }
}

impl WindowOwner {
    fn change(&self, change: impl FnOnce(&mut Status)) {
        self.status.send_if_modified(|status| (status.run == self.run).then(|| change(status)).is_some());
    }
}

impl BridgeOwner for WindowOwner {
    async fn admit(&self, destination: &Destination, asks_for_tls: bool) -> Permission {
        self.change(|status| (status.problem, status.needs_new_request) = (None, false));
        let state = self.settings.borrow().bridge_permission(destination);
        self.is_listed.store(state.is_some(), Ordering::Relaxed);
        // The question outlasts an attempt that could not wait, and a yes then holds for the next one.
        let late = self.answer.send_replace(None).filter(|answer| {
            let is_same = answer.to.destination == *destination && answer.to.asks_for_tls == asks_for_tls;
            is_same && answer.permission != Permission::Refused && answer.at.elapsed() < PATIENCE
        });
        if let Some(permission) = state.or(late.map(|answer| answer.permission)) {
            self.change(|status| status.question = None);
            return permission;
        }
        let mut answer = self.answer.subscribe();
        self.change(|status| {
            let asked = status.question.take().filter(|asked| asked.destination == *destination);
            let wants_tls = asks_for_tls || asked.is_none_or(|asked| asked.wants_tls);
            status.question = Some(Question { destination: destination.clone(), asks_for_tls, wants_tls });
        });
        let _ = tokio::time::timeout(PATIENCE, answer.wait_for(Option::is_some)).await.is_ok();
        self.change(|status| status.question = None);
        self.answer.send_replace(None).map_or(Permission::Refused, |answer| answer.permission)
    }

    fn report(&self, event: Event) {
        self.change(|status| status.note(event, self.app.now()));
    }

    fn observe(&self, frame: Frame<'_>) {
        self.change(|status| status.count(frame, self.app.now()));
    }

    async fn revoked(&self, destination: &Destination, encrypted: bool) {
        let forbids = |settings: &Settings| {
            let state = settings.bridge_permission(destination);
            let was_listed = self.is_listed.fetch_or(state.is_some(), Ordering::Relaxed);
            state.map_or(was_listed, |permission| permission == Permission::Encrypted && !encrypted)
        };
        let _ = self.settings.subscribe().wait_for(forbids).await;
    }
}
