//! Key presses through the XTEST extension.

use std::time::{Duration, Instant};

use x11rb::connection::RequestConnection;
use x11rb::errors::ReplyError;
use x11rb::protocol::xkb::{self, ConnectionExt as _};
use x11rb::protocol::xproto::{ConnectionExt as _, KEY_PRESS_EVENT, KEY_RELEASE_EVENT, Keycode, ModMask};
use x11rb::protocol::xtest::{self, ConnectionExt as _};
use x11rb::rust_connection::RustConnection;

use crate::desktop::linux::keymap::Keymap;
use crate::desktop::typing::{Error, KEY_INTERVAL, Origin};
use crate::util::secret::SecretText;

const SHIFT: u32 = 0xFFE1;

const PATIENCE: Duration = Duration::from_secs(1);

impl From<ReplyError> for Error {
    fn from(_: ReplyError) -> Self {
        Self::Unsupported
    }
}

pub fn origin() -> Option<Origin> {
    // 0 and 1 stand for no window, and for whichever is under the pointer.
    focus(&x11rb::connect(None).ok()?.0).filter(|&window| window > 1).map(Origin::Window)
}

pub fn is_possible() -> bool {
    x11rb::connect(None)
        .is_ok_and(|(x, _)| matches!(x.extension_information(xtest::X11_EXTENSION_NAME), Ok(Some(_))))
}

fn focus(x: &RustConnection) -> Option<u64> {
    Some(x.get_input_focus().ok()?.reply().ok()?.focus.into())
}

fn wait_until(condition: impl Fn() -> bool) -> bool {
    let start = Instant::now();
    while !condition() && start.elapsed() < PATIENCE {
        std::thread::sleep(Duration::from_millis(5));
    }
    condition()
}

pub fn type_text(text: &SecretText, window: u64) -> Result<(), Error> {
    let (x, _) = x11rb::connect(None).map_err(|_| Error::Unsupported)?;
    let keys_are_up =
        || x.query_keymap().ok().and_then(|it| it.reply().ok()).is_some_and(|it| it.keys == [0; 32]);
    wait_until(keys_are_up).then_some(()).ok_or(Error::KeysHeld)?;
    wait_until(|| focus(&x) == Some(window)).then_some(()).ok_or(Error::NoWindow)?;

    let state = keyboard_state(&x)?;
    let keymap = Keymap::read(&x).ok_or(Error::Unsupported)?;
    let find = |symbol, layout| keymap.find(symbol, layout).ok_or(Error::NoKey);
    let keys: Vec<_> = text
        .expose()
        .chars()
        .map(|c| find(c.into(), u8::from(state.group).into()))
        .collect::<Result<_, _>>()?;
    let (shift, _) = find(SHIFT, 0)?;
    // Not by pressing the Caps Lock key, which may switch layouts.
    let in_the_way = state.locked_mods & (ModMask::LOCK | ModMask::SHIFT | ModMask::M5);
    let lock = |locked| {
        let none = ModMask::default();
        x.xkb_latch_lock_state(
            xkb::ID::USE_CORE_KBD.into(),
            in_the_way,
            locked,
            false,
            state.group,
            none,
            false,
            0,
        )?
        .check()
    };
    lock(ModMask::default())?;
    let outcome = keys.into_iter().try_for_each(|(key, shifted)| {
        std::thread::sleep(KEY_INTERVAL);
        (focus(&x) == Some(window)).then_some(()).ok_or(Error::NoWindow)?;
        Ok(press(&x, &[shift, key][usize::from(!shifted)..])?)
    });
    lock(in_the_way)?;
    outcome
}

fn keyboard_state(x: &RustConnection) -> Result<xkb::GetStateReply, ReplyError> {
    x.xkb_use_extension(1, 0)?.reply()?;
    x.xkb_get_state(xkb::ID::USE_CORE_KBD.into())?.reply()
}

/// All together, and then lets go.
fn press(x: &RustConnection, keys: &[Keycode]) -> Result<(), ReplyError> {
    let down = keys.iter().map(|key| (KEY_PRESS_EVENT, key));
    let mut events = down.chain(keys.iter().rev().map(|key| (KEY_RELEASE_EVENT, key)));
    events.try_for_each(|(kind, &key)| {
        x.xtest_fake_input(kind, key, x11rb::CURRENT_TIME, x11rb::NONE, 0, 0, 0)?.check()
    })
}
