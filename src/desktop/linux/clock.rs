//! What the system says of its own clock.

use std::sync::LazyLock;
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

/// In seconds, with the time asleep.
pub fn uptime() -> i64 {
    rustix::time::clock_gettime(rustix::time::ClockId::Boottime).tv_sec
}

pub fn boot_id() -> Option<String> {
    static ID: LazyLock<Option<String>> =
        LazyLock::new(|| std::fs::read_to_string("/proc/sys/kernel/random/boot_id").ok());
    ID.as_deref().map(|id| id.trim().to_owned())
}
