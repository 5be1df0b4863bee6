//! A connection to the desktop's portals that carries our name, so that the user's permissions are remembered.

use super::DESKTOP_ID;

pub async fn connect() -> ashpd::Result<zbus::Connection> {
    let bus = zbus::Connection::session().await?;
    // Older portals have no registry, and newer ones refuse a program that is not installed. Both go on without.
    let _ = ashpd::register_host_app_with_connection(bus.clone(), DESKTOP_ID.try_into()?).await;
    Ok(bus)
}
