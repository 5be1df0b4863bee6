//! What logind says of sleep and of our session's lock.

use std::collections::HashMap;
use std::sync::Arc;

use futures_util::{Stream, StreamExt, stream};
use zbus::fdo::DBusProxy;
use zbus::zvariant::{DynamicType, OwnedFd, OwnedObjectPath, OwnedValue};
use zbus::{Connection, Message};

use super::absence::Reason;
use super::signals;
use crate::desktop::presence::SleepDelay;

const NAME: &str = "org.freedesktop.login1";
const MANAGER: &str = "org.freedesktop.login1.Manager";
const SESSION: &str = "org.freedesktop.login1.Session";
const PROPERTIES: &str = "org.freedesktop.DBus.Properties";
const LOCKED_HINT: &str = "LockedHint";

pub struct Logind {
    bus: Connection,
    /// Where ours is not known, any session's request for a lock counts.
    session: Option<OwnedObjectPath>,
}

impl Logind {
    pub async fn on(bus: Connection) -> Self {
        let session =
            call(&bus, "GetSession", &"auto").await.and_then(|reply| reply.body().deserialize().ok());
        Self { bus, session }
    }

    pub async fn delay_sleep(&self) -> SleepDelay {
        let reply = call(&self.bus, "Inhibit", &("sleep", "Countersign", "Locking the vault", "delay")).await;
        let inhibitor = reply.and_then(|reply| reply.body().deserialize::<OwnedFd>().ok());
        SleepDelay { _inhibitor: inhibitor.map(|it| Arc::new(std::os::fd::OwnedFd::from(it).into())) }
    }

    /// Begins with whether the session is locked now.
    pub async fn changes(&self) -> impl Stream<Item = (Reason, bool)> + use<> {
        let bus = &self.bus;
        let session = self.session.as_ref().map(|path| path.as_str());
        let mut all = vec![signals(bus, "PrepareForSleep", None).await.boxed()];
        for member in if session.is_some() { &["Lock", "Unlock", "PropertiesChanged"][..] } else { &["Lock"] }
        {
            all.push(signals(bus, member, session).await.boxed());
        }
        let now = self.locked_hint().await.map(|is_locked| (Reason::LockedHint, is_locked));
        let bus = bus.clone();
        let later = stream::select_all(all).filter_map(move |signal| believe(bus.clone(), signal));
        stream::iter(now).chain(later)
    }

    async fn locked_hint(&self) -> Option<bool> {
        let session = self.session.as_ref()?;
        let property = (SESSION, LOCKED_HINT);
        let reply =
            self.bus.call_method(Some(NAME), session, Some(PROPERTIES), "Get", &property).await.ok()?;
        reply.body().deserialize::<OwnedValue>().ok()?.try_into().ok()
    }
}

async fn call(
    bus: &Connection,
    method: &str,
    body: &(impl serde::Serialize + DynamicType),
) -> Option<Message> {
    bus.call_method(Some(NAME), "/org/freedesktop/login1", Some(MANAGER), method, body).await.ok()
}

/// Any user can send a signal on the system's bus. Where logind runs, only it can end an absence.
async fn believe(bus: Connection, signal: Message) -> Option<(Reason, bool)> {
    let (reason, holds) = read(&signal)?;
    let is_believed = holds
        || match DBusProxy::new(&bus).await.ok()?.get_name_owner(NAME.try_into().ok()?).await {
            Ok(logind) => signal.header().sender() == Some(&logind),
            Err(error) => matches!(error, zbus::fdo::Error::NameHasNoOwner(_)),
        };
    is_believed.then_some((reason, holds))
}

fn read(signal: &Message) -> Option<(Reason, bool)> {
    let header = signal.header();
    let body = signal.body();
    match (header.interface()?.as_str(), header.member()?.as_str()) {
        (MANAGER, "PrepareForSleep") => Some((Reason::Sleep, body.deserialize().ok()?)),
        (SESSION, member @ ("Lock" | "Unlock")) => Some((Reason::LockRequest, member == "Lock")),
        (PROPERTIES, _) => {
            let (_, changed, _): (String, HashMap<String, OwnedValue>, Vec<String>) =
                body.deserialize().ok()?;
            Some((Reason::LockedHint, changed.get(LOCKED_HINT)?.try_into().ok()?))
        }
        _ => None,
    }
}
