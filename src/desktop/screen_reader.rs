//! A window's link to screen readers, through AccessKit.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use accesskit::{ActionRequest, Rect, TreeUpdate};
use iced::window::Window;

/// Where a window's tree goes.
pub trait TreeSink {
    /// Whether anything is reading it. Until then no tree is built.
    fn is_read(&self) -> bool;
    fn publish(&mut self, tree: TreeUpdate);
    fn set_focus(&mut self, _has_focus: bool) {}
    /// On the screen, in pixels.
    fn set_place(&mut self, _place: Rect) {}
}

/// `notify` runs on any thread: with a request, or with none when a whole tree is wanted.
///
/// On Windows and macOS the window must not have been shown yet.
pub fn connect(
    window: &dyn Window,
    notify: impl Fn(Option<ActionRequest>) + Send + Sync + 'static,
) -> Option<Box<dyn TreeSink>> {
    let handler = Handler { is_read: Arc::default(), notify: Arc::new(notify) };
    Some(Box::new(Link {
        is_read: handler.is_read.clone(),
        adapter: adapter(window, handler)?,
        #[cfg(target_os = "linux")]
        on_x11: x11_window(window).map(|window| (window, Rect::ZERO)),
    }))
}

#[derive(Clone)]
struct Handler {
    is_read: Arc<AtomicBool>,
    notify: Arc<dyn Fn(Option<ActionRequest>) + Send + Sync>,
}

impl accesskit::ActivationHandler for Handler {
    fn request_initial_tree(&mut self) -> Option<TreeUpdate> {
        self.is_read.store(true, Ordering::Relaxed);
        (self.notify)(None);
        None
    }
}

impl accesskit::DeactivationHandler for Handler {
    fn deactivate_accessibility(&mut self) {
        self.is_read.store(false, Ordering::Relaxed);
    }
}

impl accesskit::ActionHandler for Handler {
    fn do_action(&mut self, request: ActionRequest) {
        (self.notify)(Some(request));
    }
}

struct Link {
    is_read: Arc<AtomicBool>,
    adapter: Adapter,
    /// With its last known place. Wayland tells a window nothing of that.
    #[cfg(target_os = "linux")]
    on_x11: Option<(u32, Rect)>,
}

impl TreeSink for Link {
    fn is_read(&self) -> bool {
        self.is_read.load(Ordering::Relaxed)
    }

    #[cfg(target_os = "linux")]
    fn publish(&mut self, tree: TreeUpdate) {
        self.adapter.update_if_active(|| tree);
    }

    #[cfg(not(target_os = "linux"))]
    fn publish(&mut self, tree: TreeUpdate) {
        if let Some(events) = self.adapter.update_if_active(|| tree) {
            events.raise();
        }
    }

    #[cfg(target_os = "linux")]
    fn set_focus(&mut self, has_focus: bool) {
        self.adapter.update_window_focus_state(has_focus);
    }

    #[cfg(target_os = "macos")]
    fn set_focus(&mut self, has_focus: bool) {
        if let Some(events) = self.adapter.update_view_focus_state(has_focus) {
            events.raise();
        }
    }

    #[cfg(target_os = "linux")]
    fn set_place(&mut self, place: Rect) {
        let Some((window, known)) = &mut self.on_x11 else { return };
        if std::mem::replace(known, place) != place {
            // iced gives the corner of the title bar.
            let inner = x11_corner(*window).map_or(place, |corner| place.with_origin(corner));
            self.adapter.set_root_window_bounds(inner, inner);
        }
    }
}

#[cfg(target_os = "linux")]
fn x11_window(window: &dyn Window) -> Option<u32> {
    use iced::window::raw_window_handle::RawWindowHandle;
    let RawWindowHandle::Xlib(handle) = window.window_handle().ok()?.as_raw() else { return None };
    handle.window.try_into().ok()
}

#[cfg(target_os = "linux")]
fn x11_corner(window: u32) -> Option<(f64, f64)> {
    use x11rb::connection::Connection;
    use x11rb::protocol::xproto::ConnectionExt;
    let (connection, screen) = x11rb::connect(None).ok()?;
    let corner = connection
        .translate_coordinates(window, connection.setup().roots[screen].root, 0, 0)
        .ok()?
        .reply()
        .ok()?;
    Some((corner.dst_x.into(), corner.dst_y.into()))
}

#[cfg(target_os = "linux")]
type Adapter = accesskit_unix::Adapter;
#[cfg(windows)]
type Adapter = accesskit_windows::SubclassingAdapter;
#[cfg(target_os = "macos")]
type Adapter = accesskit_macos::SubclassingAdapter;

#[cfg(target_os = "linux")]
fn adapter(_: &dyn Window, handler: Handler) -> Option<Adapter> {
    Some(Adapter::new(handler.clone(), handler.clone(), handler))
}

#[cfg(windows)]
fn adapter(window: &dyn Window, handler: Handler) -> Option<Adapter> {
    use iced::window::raw_window_handle::RawWindowHandle;
    let RawWindowHandle::Win32(handle) = window.window_handle().ok()?.as_raw() else { return None };
    Some(Adapter::new(accesskit_windows::HWND(handle.hwnd.get() as _), handler.clone(), handler))
}

#[cfg(target_os = "macos")]
#[expect(unsafe_code, reason = "AppKit's view is known only by its pointer")]
fn adapter(window: &dyn Window, handler: Handler) -> Option<Adapter> {
    use iced::window::raw_window_handle::RawWindowHandle;
    let RawWindowHandle::AppKit(handle) = window.window_handle().ok()?.as_raw() else { return None };
    // SAFETY: the handle is that of a live view, which the adapter retains.
    Some(unsafe { Adapter::new(handle.ns_view.as_ptr(), handler.clone(), handler) })
}
