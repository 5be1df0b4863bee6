//! Connections and requests to the desktop's portals.

use std::collections::HashMap;
use std::time::Duration;

use futures_util::StreamExt;
use zbus::zvariant::{DynamicType, OwnedValue};
use zbus::{Connection, Proxy};

use crate::account::Id;
use crate::desktop::{DESKTOP_ID, runtime};

const NAME: &str = "org.freedesktop.portal.Desktop";
const PATH: &str = "/org/freedesktop/portal/desktop";

pub type Results = HashMap<String, OwnedValue>;

/// A connection that carries our name, so that the user's permissions are remembered.
pub async fn connect() -> ashpd::Result<Connection> {
    Ok(connect_and_identify().await?.0)
}

/// Also returns the name that the portals file our permissions under, which is empty if they know none.
pub async fn connect_and_identify() -> ashpd::Result<(Connection, &'static str)> {
    let bus = Connection::session().await?;
    // Older portals have no registry, and go by the systemd scope that the menu started us in.
    let is_known =
        ashpd::register_host_app_with_connection(bus.clone(), DESKTOP_ID.try_into()?).await.is_ok()
            || std::fs::read_to_string("/proc/self/cgroup").is_ok_and(|scope| scope.contains(DESKTOP_ID));
    Ok((bus, if is_known { DESKTOP_ID } else { "" }))
}

pub async fn proxy(bus: &Connection, interface: &'static str) -> zbus::Result<Proxy<'static>> {
    Proxy::new(bus, NAME, PATH, interface).await
}

/// Whether there is a portal with this name, such as "Screenshot".
pub fn offers(portal: &str) -> bool {
    property(NAME, PATH, &format!("org.freedesktop.portal.{portal}"), "version").is_some()
}

/// A property of a service on the session bus, if that answers in time.
pub fn property(service: &str, path: &str, interface: &str, name: &str) -> Option<OwnedValue> {
    let ask = async {
        let bus = Connection::session().await?;
        let properties = Some("org.freedesktop.DBus.Properties");
        bus.call_method(Some(service), path, properties, "Get", &(interface, name))
            .await?
            .body()
            .deserialize()
    };
    runtime().block_on(async { tokio::time::timeout(Duration::from_secs(10), ask).await }).ok()?.ok()
}

/// Calls a method that answers through a request object. `arguments` is given the request's `handle_token`.
///
/// Unlike ashpd, this keeps the results whatever the response code says.
pub async fn request<A: serde::Serialize + DynamicType>(
    portal: &Proxy<'_>,
    method: &str,
    arguments: impl FnOnce(String) -> A,
) -> zbus::Result<Results> {
    let bus = portal.connection();
    let token = new_token();
    let sender = bus.unique_name().map(|name| name[1..].replace('.', "_")).unwrap_or_default();
    let path = format!("{PATH}/request/{sender}/{token}");
    let request = Proxy::new(bus, NAME, path, "org.freedesktop.portal.Request").await?;
    let mut responses = request.receive_signal("Response").await?;
    portal.call_method(method, &arguments(token)).await?;
    let response = responses.next().await.ok_or(zbus::Error::InvalidReply)?;
    Ok(response.body().deserialize::<(u32, Results)>()?.1)
}

fn new_token() -> String {
    format!("countersign_{}", Id::random())
}
