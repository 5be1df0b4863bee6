//! A key grab on the root window.

use std::io::ErrorKind;
use std::os::fd::AsFd;

use tokio::io::Interest;
use tokio::net::UnixStream;
use x11rb::connection::Connection;
use x11rb::protocol::Event as XEvent;
use x11rb::protocol::xproto::{ConnectionExt, Grab, GrabMode, ModMask};
use x11rb::rust_connection::RustConnection;

use crate::desktop::hotkey::{Event, Key, Shortcut, Status};
use crate::desktop::linux::keymap::Keymap;

const F1: u32 = 0xFFBE;

/// Returns only if the X server cannot be reached.
pub async fn hold(shortcut: &Shortcut, report: impl Fn(Event)) -> Option<()> {
    let (connection, screen) = x11rb::connect(None).ok()?;
    // A second handle, only to wait on.
    let socket = UnixStream::from_std(connection.stream().as_fd().try_clone_to_owned().ok()?.into()).ok()?;
    report(Event::Status(grab(&connection, screen, shortcut)?));
    loop {
        while let Some(event) = connection.poll_for_event().ok()? {
            match event {
                XEvent::KeyPress(_) => {
                    // Or every key would come here until the shortcut's own is let go.
                    connection.ungrab_keyboard(x11rb::CURRENT_TIME).ok()?.check().ok()?;
                    report(Event::Pressed);
                }
                // In a new layout the key may be elsewhere.
                XEvent::MappingNotify(_) => report(Event::Status(grab(&connection, screen, shortcut)?)),
                _ => {}
            }
        }
        socket.readable().await.ok()?;
        let _ = socket.try_io(Interest::READABLE, || Err::<(), _>(ErrorKind::WouldBlock.into()));
    }
}

fn grab(connection: &RustConnection, screen: usize, shortcut: &Shortcut) -> Option<Status> {
    let root = connection.setup().roots.get(screen)?.root;
    let symbol = match shortcut.key {
        Key::Space => ' '.into(),
        Key::Character(character) => character.to_ascii_lowercase().into(),
        Key::Function(number) => F1 + u32::from(number) - 1,
    };
    let keymap = Keymap::read(connection)?;
    let Some((key, _)) = (0..2).find_map(|group| keymap.find(symbol, group)) else {
        return Some(Status::Unsupported);
    };
    let masks = [ModMask::CONTROL, ModMask::M1, ModMask::SHIFT, ModMask::M4].into_iter().zip(shortcut.held);
    let held = masks.filter(|(_, held)| *held).fold(ModMask::default(), |all, (mask, _)| all | mask);
    connection.ungrab_key(Grab::ANY, root, ModMask::ANY).ok()?;
    // To X, the same keys with Caps Lock or Num Lock on are another shortcut.
    for locks in [ModMask::default(), ModMask::LOCK, ModMask::M2, ModMask::LOCK | ModMask::M2] {
        let request =
            connection.grab_key(false, root, held | locks, key, GrabMode::ASYNC, GrabMode::ASYNC).ok()?;
        if request.check().is_err() {
            return Some(Status::Taken);
        }
    }
    Some(Status::Works)
}
