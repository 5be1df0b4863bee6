//! The desktop's screen saver. GNOME, KDE, Cinnamon, MATE and Xfce each have their own `org.*.ScreenSaver`.

use futures_util::{Stream, StreamExt, future};
use zbus::Connection;
use zbus::fdo::DBusProxy;

const SUFFIX: &str = ".ScreenSaver";

/// Whether it is active, at each change.
pub async fn changes(bus: &Connection) -> impl Stream<Item = bool> + use<> {
    super::signals(bus, "ActiveChanged", None).await.filter_map(|signal| {
        let is_screen_saver = signal.header().interface().is_some_and(|name| name.ends_with(SUFFIX));
        future::ready(if is_screen_saver { signal.body().deserialize().ok() } else { None })
    })
}

/// `None` if none answers. Some programs take such a name only so that films can keep the screen on.
pub async fn is_active(bus: &Connection) -> Option<bool> {
    let names = DBusProxy::new(bus).await.ok()?.list_names().await.ok()?;
    let answers = names.iter().filter(|name| name.ends_with(SUFFIX)).map(|name| ask(bus, name));
    future::join_all(answers).await.into_iter().flatten().max()
}

pub async fn ask(bus: &Connection, name: &str) -> Option<bool> {
    let path = format!("/{}", name.replace('.', "/"));
    bus.call_method(Some(name), path, Some(name), "GetActive", &()).await.ok()?.body().deserialize().ok()
}
