//! Notices the screen being locked and unlocked, and the machine going to sleep and waking.

mod absence;
mod lockers;
mod logind;
mod screen_saver;
#[cfg(test)]
mod tests;
mod waking;

use std::time::Duration;

use futures_util::{Stream, StreamExt, future, stream};
use zbus::message::Type;
use zbus::{Connection, MatchRule, Message, MessageStream, connection};

use self::absence::{Absence, Reason};
use self::lockers::Lockers;
use self::logind::Logind;
use crate::desktop::presence::{Presence, SleepDelay};
use crate::desktop::runtime;

const LONGEST_CALL: Duration = Duration::from_secs(3);
const LOCKER_INTERVAL: Duration = Duration::from_secs(3);

/// Yields when the user leaves, which may be several times in a row, and when they return.
pub fn events() -> impl Stream<Item = Presence> {
    let next = |mut watch: Watch| async { Some((watch.next().await, watch)) };
    let start = async {
        let session = connect(connection::Builder::session());
        let system = connect(connection::Builder::system());
        Watch::start(session.await, system.await).await
    };
    stream::once(start).flat_map(move |watch| stream::unfold(watch, next))
}

/// Asks GNOME only, which takes its tray away while the screen is locked.
pub fn screen_is_locked() -> bool {
    let ask = async {
        let bus = connect(connection::Builder::session()).await?;
        screen_saver::ask(&bus, "org.gnome.ScreenSaver").await
    };
    super::display::is_desktop("GNOME") && runtime().block_on(ask) == Some(true)
}

struct Watch {
    /// Each reason as it begins or ends.
    changes: stream::BoxStream<'static, (Reason, bool)>,
    absence: Absence,
    logind: Option<Logind>,
    delay: SleepDelay,
    lockers: Lockers,
    /// With one to ask, lockers are looked for only as the user seems to return.
    has_screen_saver: bool,
}

impl Watch {
    /// Listens before it asks, so that no change falls between the two.
    async fn start(session_bus: Option<Connection>, system_bus: Option<Connection>) -> Self {
        let mut changes = Vec::new();
        let mut saver_is_active = None;
        let mut delay = SleepDelay::default();
        if let Some(bus) = session_bus {
            let later = screen_saver::changes(&bus).await;
            saver_is_active = screen_saver::is_active(&bus).await;
            let all = stream::iter(saver_is_active).chain(later);
            changes.push(all.map(|is_active| (Reason::ScreenSaver, is_active)).boxed());
        }
        let logind = future::OptionFuture::from(system_bus.map(Logind::on)).await;
        if let Some(logind) = &logind {
            changes.push(logind.changes().await.boxed());
            delay = logind.delay_sleep().await;
        }
        if delay._inhibitor.is_none() {
            let sleep = |()| stream::iter([(Reason::Sleep, true), (Reason::Sleep, false)]);
            changes.push(waking::wakings(waking::seconds_asleep).flat_map(sleep).boxed());
        }
        let mut lockers = Lockers::default();
        changes.push(stream::iter([(Reason::Locker, lockers.any_runs())]).boxed());
        Self {
            changes: stream::select_all(changes).chain(stream::pending()).boxed(),
            absence: Absence::default(),
            logind,
            delay,
            lockers,
            has_screen_saver: saver_is_active.is_some(),
        }
    }

    async fn next(&mut self) -> Presence {
        loop {
            let looks = !self.has_screen_saver || self.absence.has(Reason::Locker);
            let (reason, holds) = tokio::select! {
                Some(change) = self.changes.next() => change,
                () = tokio::time::sleep(LOCKER_INTERVAL), if looks => (Reason::Locker, self.lockers.any_runs()),
            };
            if reason == Reason::Locker && holds == self.absence.has(reason) {
                continue;
            }
            if holds {
                self.absence.begin(reason);
                let delay = (reason == Reason::Sleep).then(|| std::mem::take(&mut self.delay));
                return Presence::Left(delay.unwrap_or_default());
            }
            if let (Reason::Sleep, Some(logind)) = (reason, &self.logind) {
                self.delay = logind.delay_sleep().await;
            }
            // One may have started since the last look, as it does just before a sleep.
            if self.absence.has(reason) && self.lockers.any_runs_afresh() {
                self.absence.begin(Reason::Locker);
            }
            if self.absence.end(reason) {
                return Presence::Returned;
            }
        }
    }
}

async fn connect(bus: zbus::Result<connection::Builder<'static>>) -> Option<Connection> {
    let connect = bus.ok()?.method_timeout(LONGEST_CALL).build();
    tokio::time::timeout(LONGEST_CALL, connect).await.ok()?.ok()
}

/// The signals with this name, of one object or of any.
async fn signals(bus: &Connection, member: &str, path: Option<&str>) -> impl Stream<Item = Message> + use<> {
    let subscribe = async {
        let rule = MatchRule::builder().msg_type(Type::Signal).member(member)?;
        let rule = if let Some(path) = path { rule.path(path)? } else { rule };
        MessageStream::for_match_rule(rule.build(), bus, None).await
    };
    stream::iter(subscribe.await).flatten().filter_map(|signal| future::ready(signal.ok()))
}
