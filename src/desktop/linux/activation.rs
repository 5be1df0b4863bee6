//! Activation tokens. Wayland raises a window only with one, as proof that the user asked for it.

use std::sync::{Mutex, PoisonError};

use iced::window::Window;
use iced::window::raw_window_handle::{RawDisplayHandle, RawWindowHandle};
use wayland_backend::client::{Backend, ObjectId};
use wayland_client::globals::registry_queue_init;
use wayland_client::protocol::wl_surface::WlSurface;
use wayland_client::{Connection, Proxy};
use wayland_protocols::xdg::activation::v1::client::xdg_activation_v1::XdgActivationV1;
use x11rb::protocol::xproto::{ClientMessageEvent, ConnectionExt, EventMask, WindowClass};

use super::display::{self, NoEvents, Server};

/// A Wayland message holds 4 KiB, and a longer one ends the connection.
const LONGEST_TOKEN: usize = 1024;

/// From the last launch, tray click or shortcut, until a window uses it.
static TOKEN: Mutex<Option<String>> = Mutex::new(None);

pub fn offer(token: Option<String>) {
    let is_usable = |token: &String| (1..=LONGEST_TOKEN).contains(&token.len()) && !token.contains('\0');
    *TOKEN.lock().unwrap_or_else(PoisonError::into_inner) = token.filter(is_usable);
}

/// The token that the menu or a browser started this process with.
pub fn token_of_launch() -> Option<String> {
    ["XDG_ACTIVATION_TOKEN", "DESKTOP_STARTUP_ID"].into_iter().find_map(|name| std::env::var(name).ok())
}

/// Gives `window` the focus, if there is a token and the desktop honours it. The toolkit has no way to pass one.
#[expect(unsafe_code, reason = "the toolkit hands out its Wayland objects only as pointers")]
pub fn activate(window: &dyn Window) -> Option<()> {
    let (RawDisplayHandle::Wayland(display), RawWindowHandle::Wayland(handle)) =
        (window.display_handle().ok()?.as_raw(), window.window_handle().ok()?.as_raw())
    else {
        return None;
    };
    let token = TOKEN.lock().unwrap_or_else(PoisonError::into_inner).take()?;
    // SAFETY: both pointers are valid while `window` is borrowed, and nothing made from them leaves this function.
    let (backend, surface) = unsafe {
        (
            Backend::from_foreign_display(display.display.as_ptr().cast()),
            ObjectId::from_ptr(WlSurface::interface(), handle.surface.as_ptr().cast()).ok()?,
        )
    };
    let connection = Connection::from_backend(backend);
    let (globals, queue) = registry_queue_init::<NoEvents>(&connection).ok()?;
    let activation: XdgActivationV1 = globals.bind(&queue.handle(), 1..=1, ()).ok()?;
    activation.activate(token, &WlSurface::from_id(&connection, surface).ok()?);
    activation.destroy();
    connection.flush().ok()
}

wayland_client::delegate_noop!(NoEvents: XdgActivationV1);

/// Ends the busy pointer on X11, for a launch that opens no new window. On Wayland using the token does that.
pub fn finish_launch() -> Option<()> {
    use x11rb::connection::Connection;

    let id = token_of_launch()?;
    if display::server() != Some(Server::X11) {
        return None;
    }
    let (connection, screen) = x11rb::connect(None).ok()?;
    let root = connection.setup().roots.get(screen)?.root;
    let sender = connection.generate_id().ok()?;
    connection
        .create_window(0, sender, root, 0, 0, 1, 1, 0, WindowClass::INPUT_ONLY, 0, &Default::default())
        .ok()?;
    let message = format!("remove: ID=\"{}\"\0", id.replace('\\', r"\\").replace('"', "\\\""));
    for (position, part) in message.as_bytes().chunks(20).enumerate() {
        let kind = if position == 0 { "_NET_STARTUP_INFO_BEGIN" } else { "_NET_STARTUP_INFO" };
        let kind = connection.intern_atom(false, kind.as_bytes()).ok()?.reply().ok()?.atom;
        let mut data = [0; 20];
        data[..part.len()].copy_from_slice(part);
        let event = ClientMessageEvent::new(8, sender, kind, data);
        connection.send_event(false, root, EventMask::PROPERTY_CHANGE, event).ok()?.check().ok()?;
    }
    Some(())
}
