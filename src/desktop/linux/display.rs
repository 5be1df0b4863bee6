//! Checks for what the window needs, because the toolkit panics when something is missing.

use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::sync::LazyLock;

use wayland_client::globals::{GlobalListContents, registry_queue_init};
use wayland_client::protocol::wl_registry::{self, WlRegistry};
use wayland_client::{Connection, Dispatch, QueueHandle};

use crate::desktop::Error;

#[derive(Clone, Copy, PartialEq)]
pub enum Server {
    X11,
    Wayland,
}

/// Each library that winit loads while running, and the Debian package that has it.
const X11_LIBRARIES: &[(&str, &str)] = &[
    ("libX11.so.6", "libx11-6"),
    ("libX11-xcb.so.1", "libx11-xcb1"),
    ("libXcursor.so.1", "libxcursor1"),
    ("libXi.so.6", "libxi6"),
    ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
];
const WAYLAND_LIBRARIES: &[(&str, &str)] =
    &[("libwayland-client.so.0", "libwayland-client0"), ("libxkbcommon.so.0", "libxkbcommon0")];

const COMPOSE_CACHE: &str = "XCOMPOSECACHE";

/// The display server that winit will choose.
pub fn server() -> Option<Server> {
    if variable("WAYLAND_DISPLAY").or_else(|| variable("WAYLAND_SOCKET")).is_some() {
        Some(Server::Wayland)
    } else {
        variable("DISPLAY").map(|_| Server::X11)
    }
}

pub fn is_wayland() -> bool {
    server() == Some(Server::Wayland)
}

/// Whether a window's picture is stretched to its size, which winit arranges where Wayland has fractional scales.
pub fn stretches_windows() -> bool {
    is_wayland() && offers("wp_fractional_scale_manager_v1")
}

/// Some compositors keep data control from a sandbox. Only GNOME's then takes a copy from X11 in its place.
pub fn lets_sandbox_copy() -> bool {
    !is_wayland()
        || ["ext_data_control_manager_v1", "zwlr_data_control_manager_v1", "gtk_shell1"]
            .into_iter()
            .any(offers)
}

fn offers(interface: &str) -> bool {
    static INTERFACES: LazyLock<Option<Vec<String>>> = LazyLock::new(|| {
        let (globals, _) = registry_queue_init::<NoEvents>(&Connection::connect_to_env().ok()?).ok()?;
        Some(globals.contents().clone_list().into_iter().map(|global| global.interface).collect())
    });
    INTERFACES.iter().flatten().any(|offered| offered == interface)
}

/// The state of a Wayland queue whose events do not matter.
pub(super) struct NoEvents;

impl Dispatch<WlRegistry, GlobalListContents> for NoEvents {
    fn event(
        _: &mut Self,
        _: &WlRegistry,
        _: wl_registry::Event,
        _: &GlobalListContents,
        _: &Connection,
        _: &QueueHandle<Self>,
    ) {
    }
}

/// Such as "ubuntu:GNOME".
pub fn desktop_names() -> String {
    std::env::var("XDG_CURRENT_DESKTOP").unwrap_or_default()
}

pub fn is_desktop(name: &str) -> bool {
    desktop_names().split(':').any(|running| running == name)
}

fn compose_cache() -> Option<PathBuf> {
    Some(directories::BaseDirs::new()?.cache_dir().join(crate::desktop::APP_ID).join("compose"))
}

/// Has libX11 keep its table of compose keys, which it would otherwise parse at each start for a quarter of our time.
///
/// # Safety
/// No other thread may be running.
#[expect(unsafe_code, reason = "libX11 takes this from the environment only")]
pub unsafe fn name_compose_cache() {
    if let Some(folder) = compose_cache()
        && variable(COMPOSE_CACHE).is_none()
    {
        // SAFETY: the caller's promise.
        unsafe { std::env::set_var(COMPOSE_CACHE, folder) };
    }
}

pub fn check() -> Result<(), Error> {
    if let Some(folder) = compose_cache()
        && server() == Some(Server::X11)
    {
        let _ = crate::util::files::create_private_folder(&folder);
    }
    let (reachable, libraries) = match server().ok_or(Error::NoDisplay)? {
        Server::X11 => (x11rb::connect(None).is_ok(), X11_LIBRARIES),
        Server::Wayland => (wayland_answers(), WAYLAND_LIBRARIES),
    };
    if !reachable {
        return Err(Error::NoDisplay);
    }
    libraries
        .iter()
        .try_for_each(|&(library, package)| load(library).ok_or(Error::MissingLibrary { library, package }))
}

fn wayland_answers() -> bool {
    let socket = || Some(variable("XDG_RUNTIME_DIR").unwrap_or_default().join(variable("WAYLAND_DISPLAY")?));
    variable("WAYLAND_SOCKET").is_some() || socket().is_some_and(|socket| UnixStream::connect(socket).is_ok())
}

fn variable(name: &str) -> Option<PathBuf> {
    std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}

#[expect(unsafe_code, reason = "only the dynamic loader knows whether a library is there")]
fn load(library: &str) -> Option<()> {
    // SAFETY: loading runs a library's initialisers, and winit is about to load these same ones.
    let library = unsafe { libloading::Library::new(library) }.ok()?;
    // Left loaded, so that winit does not pay for it again.
    std::mem::forget(library);
    Some(())
}
