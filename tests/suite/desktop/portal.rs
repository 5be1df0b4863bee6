//! Scanning, the shortcut and typing on Wayland, against stand-ins for the portals on a real bus.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use zbus::message::Header;
use zbus::zvariant::{ObjectPath, OwnedObjectPath, OwnedValue, Value};
use zbus::{Connection, interface};

use super::home_with_account;
use super::rig::Rig;
use super::wayland::Sway;
use crate::home::{Home, RFC_KEY, eventually};

const NAME: &str = "org.freedesktop.portal.Desktop";
const PATH: &str = "/org/freedesktop/portal/desktop";

type Options = HashMap<String, OwnedValue>;
type Log = Arc<Mutex<Vec<String>>>;

fn handle(header: &Header<'_>, kind: &str, token: &OwnedValue) -> OwnedObjectPath {
    let (caller, token) =
        (header.sender().unwrap()[1..].replace('.', "_"), token.downcast_ref::<&str>().unwrap());
    format!("{PATH}/{kind}/{caller}/{token}").try_into().unwrap()
}

/// Without results, as if the user had declined.
async fn respond(
    bus: &Connection,
    header: &Header<'_>,
    options: &Options,
    results: Option<Vec<(&str, Value<'_>)>>,
) -> OwnedObjectPath {
    let request = handle(header, "request", &options["handle_token"]);
    let response = (u32::from(results.is_none()), results.into_iter().flatten().collect::<HashMap<_, _>>());
    bus.emit_signal(None::<&str>, &request, "org.freedesktop.portal.Request", "Response", &response)
        .await
        .unwrap();
    request
}

async fn open_session(bus: &Connection, header: &Header<'_>, options: &Options) -> OwnedObjectPath {
    let session = handle(header, "session", &options["session_handle_token"]).to_string();
    respond(bus, header, options, Some(vec![("session_handle", session.into())])).await
}

/// Hands over this file if it exists.
struct Screenshot(PathBuf);

#[interface(name = "org.freedesktop.portal.Screenshot")]
impl Screenshot {
    async fn screenshot(
        &self,
        _parent: &str,
        options: Options,
        #[zbus(header)] header: Header<'_>,
        #[zbus(connection)] bus: &Connection,
    ) -> OwnedObjectPath {
        let uri = url::Url::from_file_path(&self.0).unwrap().to_string();
        respond(bus, &header, &options, self.0.exists().then(|| vec![("uri", uri.into())])).await
    }

    #[zbus(property, name = "version")]
    fn version(&self) -> u32 {
        2
    }
}

struct Shortcuts(Log);

#[interface(name = "org.freedesktop.portal.GlobalShortcuts")]
impl Shortcuts {
    async fn create_session(
        &self,
        options: Options,
        #[zbus(header)] header: Header<'_>,
        #[zbus(connection)] bus: &Connection,
    ) -> OwnedObjectPath {
        open_session(bus, &header, &options).await
    }

    async fn bind_shortcuts(
        &self,
        session: ObjectPath<'_>,
        wanted: Vec<(String, Options)>,
        _parent: &str,
        options: Options,
        #[zbus(header)] header: Header<'_>,
        #[zbus(connection)] bus: &Connection,
    ) -> OwnedObjectPath {
        let (id, trigger) =
            (&wanted[0].0, wanted[0].1["preferred_trigger"].downcast_ref::<String>().unwrap());
        let bound = HashMap::from([
            ("description", Value::from("")),
            ("trigger_description", trigger.as_str().into()),
        ]);
        let request =
            respond(bus, &header, &options, Some(vec![("shortcuts", vec![(id.as_str(), bound)].into())]))
                .await;
        self.0.lock().unwrap().extend([session.to_string(), id.clone(), trigger]);
        request
    }

    #[zbus(property, name = "version")]
    fn version(&self) -> u32 {
        1
    }
}

/// Asks the user, which takes a while, unless it is shown the token that it gave.
struct RemoteDesktop {
    typed: Log,
    has_token: Mutex<bool>,
}

#[interface(name = "org.freedesktop.portal.RemoteDesktop")]
impl RemoteDesktop {
    async fn create_session(
        &self,
        options: Options,
        #[zbus(header)] header: Header<'_>,
        #[zbus(connection)] bus: &Connection,
    ) -> OwnedObjectPath {
        open_session(bus, &header, &options).await
    }

    async fn select_devices(
        &self,
        _session: ObjectPath<'_>,
        options: Options,
        #[zbus(header)] header: Header<'_>,
        #[zbus(connection)] bus: &Connection,
    ) -> OwnedObjectPath {
        *self.has_token.lock().unwrap() =
            options.get("restore_token").is_some_and(|token| token.downcast_ref() == Ok("granted"));
        respond(bus, &header, &options, Some(Vec::new())).await
    }

    async fn start(
        &self,
        _session: ObjectPath<'_>,
        _parent: &str,
        options: Options,
        #[zbus(header)] header: Header<'_>,
        #[zbus(connection)] bus: &Connection,
    ) -> OwnedObjectPath {
        if !*self.has_token.lock().unwrap() {
            std::thread::sleep(std::time::Duration::from_secs(1));
        }
        respond(
            bus,
            &header,
            &options,
            Some(vec![("devices", 1_u32.into()), ("restore_token", "granted".into())]),
        )
        .await
    }

    fn notify_keyboard_keysym(&self, _session: ObjectPath<'_>, _options: Options, symbol: i32, state: u32) {
        self.typed.lock().unwrap().extend((state == 1).then(|| char::from(symbol as u8).to_string()));
    }

    #[zbus(property)]
    fn available_device_types(&self) -> u32 {
        7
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
    let _portal = rig.serve(NAME, |bus| bus.serve_at(PATH, Screenshot(screenshot.clone())));

    rig.home.tool("qrencode", &["-o", screenshot.to_str().unwrap(), "seen through the portal"]);
    assert_eq!(rig.home.run(&["scan", "--screen"]).ok(), "seen through the portal");
    assert!(!screenshot.exists());
    rig.home.run(&["scan", "--screen"]).fails(1, "did not allow a screenshot");
}

#[test]
#[ignore = "needs the desktop rig, sway and user namespaces"]
fn the_portals_shortcut_opens_the_search_and_typing_waits_until_it_needs_no_asking() {
    let sway = Sway::start(Rig::start(home_with_account()));
    let (bound, typed) = (Log::default(), Log::default());
    let keyboard = RemoteDesktop { typed: typed.clone(), has_token: false.into() };
    let portal =
        sway.rig.serve(NAME, |bus| bus.serve_at(PATH, Shortcuts(bound.clone()))?.serve_at(PATH, keyboard));
    let _app = sway.rig.start_app(&["--password-file", "password"]);
    let [session, id, trigger] =
        eventually("a shortcut", || <[String; 3]>::try_from(bound.lock().unwrap().clone()).ok());
    assert_eq!(trigger, "CTRL+ALT+space");

    let search_and_type = || {
        let press = (ObjectPath::try_from(session.as_str()).unwrap(), &id, 0_u64, Options::new());
        portal
            .emit_signal(None::<&str>, PATH, "org.freedesktop.portal.GlobalShortcuts", "Activated", &press)
            .unwrap();
        sway.await_focus("Quick search");
        sway.keys(&["fo", "-M", "shift", "-k", "Return", "-m", "shift"]);
    };
    search_and_type();
    sway.await_code();
    assert!(typed.lock().unwrap().is_empty());
    sway.await_focus("Quick search");
    sway.keys(&["-k", "Escape"]);
    sway.await_focus("Countersign");
    search_and_type();
    eventually("the code to be typed", || {
        sway.rig.is_code_of(RFC_KEY, &typed.lock().unwrap().concat()).then_some(())
    });
}
