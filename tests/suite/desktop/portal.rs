//! Scanning on Wayland, against a stand-in for the screenshot portal on a real bus.

use std::collections::HashMap;
use std::path::PathBuf;

use zbus::message::Header;
use zbus::zvariant::{OwnedObjectPath, OwnedValue, Value};

use super::rig::Rig;
use crate::home::Home;

/// Hands over this file if it exists, and otherwise acts as if the user declined.
struct Portal(PathBuf);

#[zbus::interface(name = "org.freedesktop.portal.Screenshot")]
impl Portal {
    async fn screenshot(
        &self,
        _parent: &str,
        options: HashMap<String, OwnedValue>,
        #[zbus(header)] header: Header<'_>,
        #[zbus(connection)] bus: &zbus::Connection,
    ) -> OwnedObjectPath {
        let caller = header.sender().unwrap()[1..].replace('.', "_");
        let token: &str = options["handle_token"].downcast_ref().unwrap();
        let request = format!("/org/freedesktop/portal/desktop/request/{caller}/{token}");
        let results =
            HashMap::from([("uri", Value::from(url::Url::from_file_path(&self.0).unwrap().to_string()))]);
        let response = (u32::from(!self.0.exists()), results);
        bus.emit_signal(
            None::<&str>,
            request.as_str(),
            "org.freedesktop.portal.Request",
            "Response",
            &response,
        )
        .await
        .unwrap();
        request.try_into().unwrap()
    }

    #[zbus(property, name = "version")]
    fn version(&self) -> u32 {
        2
    }
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_portals_screenshot_is_read_and_deleted() {
    let mut rig = Rig::start(Home::new());
    rig.home.variables.push(("WAYLAND_DISPLAY", "wayland-0".into()));
    let screenshot = rig.home.path("Screenshot from today.png");
    let address = &rig.home.variables.iter().find(|(name, _)| *name == "DBUS_SESSION_BUS_ADDRESS").unwrap().1;
    let portal = zbus::blocking::connection::Builder::address(address.as_str()).unwrap();
    let portal = portal.serve_at("/org/freedesktop/portal/desktop", Portal(screenshot.clone())).unwrap();
    let _portal = portal.name("org.freedesktop.portal.Desktop").unwrap().build().unwrap();

    rig.home.tool("qrencode", &["-o", screenshot.to_str().unwrap(), "seen through the portal"]);
    assert_eq!(rig.home.run(&["scan", "--screen"]).ok(), "seen through the portal");
    assert!(!screenshot.exists());
    rig.home.run(&["scan", "--screen"]).fails(1, "did not allow a screenshot");
}
