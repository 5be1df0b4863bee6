//! What the system says of its own clock.

use std::time::Duration;

use crate::desktop::runtime;

const SERVICE: &str = "org.freedesktop.timedate1";

/// `None` on a system that does not say.
pub fn is_synchronised() -> Option<bool> {
    let ask = async {
        let bus = zbus::Connection::system().await?;
        zbus::Proxy::new(&bus, SERVICE, "/org/freedesktop/timedate1", SERVICE)
            .await?
            .get_property("NTPSynchronized")
            .await
    };
    runtime().block_on(async { tokio::time::timeout(Duration::from_secs(3), ask).await }).ok()?.ok()
}
