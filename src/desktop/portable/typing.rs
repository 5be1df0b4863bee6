use std::time::{Duration, Instant};

use enigo::{Enigo, Keyboard, NewConError, Settings};

use crate::desktop::typing::{Error, KEY_INTERVAL, Origin};
use crate::util::secret::SecretText;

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
    super::macos::frontmost_app()
}

pub fn is_possible() -> bool {
    true
}

pub fn type_text(text: &SecretText, target: Origin) -> Result<(), Error> {
    let why =
        |error| if error == NewConError::NoPermission { Error::NoAccessibility } else { Error::Refused };
    let mut keyboard = Enigo::new(&Settings::default()).map_err(why)?;
    let start = Instant::now();
    while origin() != Some(target) && start.elapsed() < PATIENCE {
        std::thread::sleep(KEY_INTERVAL);
    }
    text.expose().chars().try_for_each(|character| {
        std::thread::sleep(KEY_INTERVAL);
        (origin() == Some(target)).then_some(()).ok_or(Error::NoWindow)?;
        keyboard.text(character.encode_utf8(&mut [0; 4])).map_err(|_| Error::Refused)?;
        // The crate sends text as a press of key 0, and never lets go.
        #[cfg(target_os = "macos")]
        keyboard.raw(0, enigo::Direction::Release).map_err(|_| Error::Refused)?;
        Ok(())
    })
}
