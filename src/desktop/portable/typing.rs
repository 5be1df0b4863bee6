use std::time::{Duration, Instant};

use enigo::{Enigo, Keyboard, Settings};

use crate::desktop::typing::{Error, KEY_INTERVAL, Origin};
use crate::secret::SecretText;

const PATIENCE: Duration = Duration::from_secs(1);

#[cfg(windows)]
#[expect(unsafe_code, reason = "xcap would go through every window, for each key that is typed")]
pub fn origin() -> Option<Origin> {
    // SAFETY: it takes no arguments, and the handle is only ever compared.
    let window = unsafe { windows_sys::Win32::UI::WindowsAndMessaging::GetForegroundWindow() };
    (!window.is_null()).then(|| Origin::Window(window.addr() as u64))
}

#[cfg(not(windows))]
pub fn origin() -> Option<Origin> {
    let focused =
        xcap::Window::all().ok()?.into_iter().find(|window| window.is_focused().is_ok_and(|is| is))?;
    Some(Origin::Window(focused.id().ok()?.into()))
}

pub fn is_possible() -> bool {
    true
}

pub fn type_text(text: &SecretText, target: Origin) -> Result<(), Error> {
    let (mut keyboard, start) =
        (Enigo::new(&Settings::default()).map_err(|_| Error::Refused)?, Instant::now());
    while origin() != Some(target) && start.elapsed() < PATIENCE {
        std::thread::sleep(KEY_INTERVAL);
    }
    text.expose().chars().try_for_each(|character| {
        std::thread::sleep(KEY_INTERVAL);
        (origin() == Some(target)).then_some(()).ok_or(Error::NoWindow)?;
        keyboard.text(character.encode_utf8(&mut [0; 4])).map_err(|_| Error::Refused)
    })
}
