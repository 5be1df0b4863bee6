//! The screenshot portal, and the store where it keeps the user's answer.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use ashpd::desktop::ResponseError;
use ashpd::desktop::screenshot::Screenshot;
use zbus::{Connection, Proxy};

use crate::desktop::linux::portal;
use crate::desktop::screen::{Capture, Permission};
use crate::desktop::{Error, runtime};
use crate::qr::Picture;
use crate::util::files::{self, MIB};
use crate::util::flatpak;

/// Long enough to answer the portal's question, or to choose an area.
const PATIENCE: Duration = Duration::from_secs(300);
/// The portal gives up on its own question after 25 seconds, and leaves it on screen.
const QUESTION_LAPSES: Duration = Duration::from_secs(20);
/// The table, and the entry in it.
const SCREENSHOT: (&str, &str) = ("screenshot", "screenshot");

/// All inside the runtime, because zbus panics if a request is dropped outside it.
fn run<T>(work: impl Future<Output = Result<T, Error>>) -> Result<T, Error> {
    runtime().block_on(async {
        tokio::time::timeout(PATIENCE, work).await.unwrap_or(Err(Error::CaptureUnanswered))
    })
}

async fn connect() -> Result<(Connection, &'static str), Error> {
    portal::connect_and_identify().await.map_err(|_| Error::NoCapture)
}

async fn store(bus: &Connection) -> zbus::Result<Proxy<'static>> {
    let name = "org.freedesktop.impl.portal.PermissionStore";
    Proxy::new(bus, name, "/org/freedesktop/impl/portal/PermissionStore", name).await
}

async fn permission_of(bus: &Connection, app: &str) -> Permission {
    type Entry = (HashMap<String, Vec<String>>, zbus::zvariant::OwnedValue);
    let entry: zbus::Result<Entry> = async { store(bus).await?.call("Lookup", &SCREENSHOT).await }.await;
    match entry.ok().and_then(|(mut answers, _)| answers.remove(app)?.pop()).as_deref() {
        Some("yes") => Permission::Granted,
        Some("no") => Permission::Denied,
        _ => Permission::Undecided,
    }
}

/// All that a Flatpak knows of its permission, since it may not read the store.
static HAS_WORKED: AtomicBool = AtomicBool::new(false);

pub fn permission() -> Permission {
    if flatpak::is_inside() {
        return if HAS_WORKED.load(Ordering::Relaxed) { Permission::Granted } else { Permission::Undecided };
    }
    let stored = async {
        let (bus, app) = connect().await?;
        Ok(permission_of(&bus, app).await)
    };
    run(stored).unwrap_or(Permission::Undecided)
}

/// Has the desktop ask the user anew. GNOME's settings can do that only for sandboxed apps.
pub fn forget_refusal() -> Result<(), Error> {
    run(async {
        let (bus, app) = connect().await?;
        let entry = (SCREENSHOT.0, SCREENSHOT.1, app);
        let deleted = async { store(&bus).await?.call("DeletePermission", &entry).await };
        deleted.await.map_err(|error: zbus::Error| Error::Setting { detail: error.to_string() })
    })
}

pub fn capture(capture: Capture) -> Result<Picture, Error> {
    let screenshot = run(request(capture));
    if capture != Capture::Area {
        HAS_WORKED.store(screenshot.is_ok(), Ordering::Relaxed);
    }
    let screenshot = screenshot?;
    let path = url::Url::parse(screenshot.uri().as_str()).ok().and_then(|url| url.to_file_path().ok());
    let path = path.ok_or(Error::CaptureFailed)?;
    // The portal can only hand over a file. It shows a secret, so it goes before anything else can fail.
    let bytes = files::read(&path, 256 * MIB);
    std::fs::remove_file(&path).map_err(files::Error::writing(&path))?;
    Ok(Picture::decode(&bytes?)?)
}

async fn request(capture: Capture) -> Result<Screenshot, Error> {
    let (mut bus, mut app) = connect().await?;
    // GNOME would not ask in our name while the terminal has the focus.
    if capture == Capture::EverythingFromTerminal && permission_of(&bus, app).await == Permission::Undecided {
        bus = Connection::session().await.map_err(|_| Error::NoCapture)?;
        app = "";
    }
    let is_area = capture == Capture::Area;
    let request = Screenshot::request().connection(Some(bus.clone())).interactive(is_area).modal(false);
    let start = Instant::now();
    match request.send().await.and_then(|request| request.response()) {
        Ok(screenshot) => Ok(screenshot),
        Err(ashpd::Error::Response(_)) if is_area => Err(Error::CaptureCancelled),
        Err(ashpd::Error::Response(ResponseError::Other))
            if permission_of(&bus, app).await == Permission::Denied =>
        {
            Err(Error::CaptureRefused)
        }
        Err(ashpd::Error::Response(_)) if start.elapsed() > QUESTION_LAPSES => Err(Error::CaptureUnanswered),
        Err(ashpd::Error::Response(_)) if flatpak::is_inside() => Err(Error::CaptureFailedInFlatpak),
        Err(ashpd::Error::Response(_)) => Err(Error::CaptureFailed),
        Err(_) => Err(Error::NoCapture),
    }
}
