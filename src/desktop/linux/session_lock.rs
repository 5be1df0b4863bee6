//! Notices the screen locking and the machine going to sleep, from D-Bus signals.

use std::time::Duration;

use futures_util::{Stream, StreamExt, future, stream};
use zbus::message::Type;
use zbus::zvariant::OwnedObjectPath;
use zbus::{Connection, MatchRule, Message, MessageStream};

use crate::desktop::presence::Presence;
use crate::desktop::runtime;

const LOGIND: &str = "org.freedesktop.login1";
const LOGIND_MANAGER: &str = "org.freedesktop.login1.Manager";

/// Yields each time the user leaves. A bus that is not there yields nothing.
pub fn events() -> impl Stream<Item = Presence> {
    stream::select(stream::once(screen_saver()).flatten(), stream::once(logind()).flatten())
        .map(|()| Presence::Left(Default::default()))
}

/// Asks GNOME only, which takes its tray away while the screen is locked.
pub fn screen_is_locked() -> bool {
    let name = "org.gnome.ScreenSaver";
    let ask = async {
        let bus = Connection::session().await?;
        bus.call_method(Some(name), "/org/gnome/ScreenSaver", Some(name), "GetActive", &()).await
    };
    super::display::is_desktop("GNOME")
        && runtime()
            .block_on(async { tokio::time::timeout(Duration::from_secs(3), ask).await })
            .is_ok_and(|answer| answer.is_ok_and(|answer| says_true(&answer)))
}

/// GNOME, KDE, Cinnamon, MATE and Xfce each have their own `org.*.ScreenSaver`.
async fn screen_saver() -> impl Stream<Item = ()> {
    let bus = Connection::session().await.ok();
    let is_screen_saver =
        |signal: &Message| signal.header().interface().is_some_and(|name| name.ends_with(".ScreenSaver"));
    signals(bus.as_ref(), "ActiveChanged").await.filter_map(move |signal| {
        future::ready((is_screen_saver(&signal) && says_true(&signal)).then_some(()))
    })
}

async fn logind() -> impl Stream<Item = ()> {
    let bus = Connection::system().await.ok();
    let signals =
        stream::select(signals(bus.as_ref(), "PrepareForSleep").await, signals(bus.as_ref(), "Lock").await);
    let session = own_session(bus.as_ref()).await;
    signals.filter_map(move |signal| {
        let header = signal.header();
        let leaving = match header.interface().map(|name| name.as_str()) {
            Some(LOGIND_MANAGER) => says_true(&signal),
            Some("org.freedesktop.login1.Session") => {
                session.as_deref().is_none_or(|ours| header.path() == Some(ours))
            }
            _ => false,
        };
        future::ready(leaving.then_some(()))
    })
}

async fn own_session(bus: Option<&Connection>) -> Option<OwnedObjectPath> {
    let call = bus?.call_method(
        Some(LOGIND),
        "/org/freedesktop/login1",
        Some(LOGIND_MANAGER),
        "GetSession",
        &"auto",
    );
    call.await.ok()?.body().deserialize().ok()
}

async fn signals(bus: Option<&Connection>, member: &'static str) -> impl Stream<Item = Message> + use<> {
    let subscribe = async {
        let rule = MatchRule::builder().msg_type(Type::Signal).member(member).ok()?.build();
        MessageStream::for_match_rule(rule, bus?, None).await.ok()
    };
    stream::iter(subscribe.await).flatten().filter_map(|signal| future::ready(signal.ok()))
}

fn says_true(signal: &Message) -> bool {
    signal.body().deserialize().unwrap_or(false)
}
