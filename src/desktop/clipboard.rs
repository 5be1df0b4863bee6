//! The clipboard, through arboard, which needs no window and can hide entries from clipboard managers.

pub mod watchdog;

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

#[cfg(target_os = "linux")]
use arboard::SetExtLinux;
#[cfg(windows)]
use arboard::SetExtWindows;

use self::watchdog::Watchdog;
use super::Error;
use crate::intake::Input;
use crate::qr::Picture;
use crate::util::secret::SecretText;
use crate::util::signals::Cleanup;

const RETRY_INTERVAL: Duration = Duration::from_millis(250);

/// What it has copied is cleared when it is dropped, and when a signal ends the process.
#[derive(Default, Clone)]
pub struct Clipboard {
    state: Arc<Mutex<State>>,
    cleanup: Arc<OnceLock<Cleanup>>,
}

#[derive(Default)]
struct State {
    /// Kept open, because on Linux what we copied lasts only as long as this handle.
    handle: Option<arboard::Clipboard>,
    copied: Option<(SecretText, Option<Watchdog>)>,
    /// It should have gone already.
    is_overdue: bool,
}

impl State {
    fn handle(&mut self) -> Result<&mut arboard::Clipboard, Error> {
        #[cfg(target_os = "linux")]
        if crate::util::flatpak::is_inside() && !super::display::lets_sandbox_copy() {
            return Err(Error::NotInFlatpak);
        }
        let handle = self.handle.take().map_or_else(arboard::Clipboard::new, Ok);
        Ok(self.handle.insert(handle.map_err(|_| Error::NoClipboard)?))
    }

    fn copy(&mut self, text: &SecretText) -> Result<(), Error> {
        let watchdog = cfg!(target_os = "linux").then(|| Watchdog::start(text)).flatten();
        if !set_secretly(self.handle()?, text) {
            return Err(Error::NoClipboard);
        }
        self.copied = Some((text.clone(), watchdog));
        self.is_overdue = false;
        Ok(())
    }

    /// `None` while Windows keeps the clipboard from us, because another program has it or the screen is locked.
    fn holds_ours(&mut self) -> Option<bool> {
        let (Some(handle), Some((copied, _))) = (&mut self.handle, &self.copied) else { return Some(false) };
        match handle.get_text() {
            Err(arboard::Error::ClipboardOccupied) if cfg!(windows) => None,
            text => Some(text.is_ok_and(|text| SecretText::from(text) == *copied)),
        }
    }

    /// Returns whether there is nothing more to do.
    fn clear_overdue(&mut self) -> bool {
        if self.is_overdue {
            self.is_overdue = match self.holds_ours() {
                Some(true) => self.handle().is_ok_and(|handle| !clear(handle)) && cfg!(windows),
                is_ours => is_ours.is_none(),
            };
            self.copied.take_if(|_| !self.is_overdue);
        }
        !self.is_overdue
    }

    fn clear_before_ending(&mut self) {
        self.is_overdue = true;
        self.clear_overdue();
    }
}

impl Drop for State {
    fn drop(&mut self) {
        self.clear_before_ending();
    }
}

/// An X server may drop the last requests of a program that has gone, so this waits for an answer.
fn clear(handle: &mut arboard::Clipboard) -> bool {
    handle.clear().inspect(|()| drop(handle.get_text())).is_ok()
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(not(target_os = "macos"))]
fn set_secretly(handle: &mut arboard::Clipboard, text: &SecretText) -> bool {
    let entry = handle.set().exclude_from_history();
    #[cfg(windows)]
    let entry = entry.exclude_from_cloud().exclude_from_monitoring();
    entry.text(text.expose()).is_ok()
}

#[cfg(target_os = "macos")]
fn set_secretly(_: &mut arboard::Clipboard, text: &SecretText) -> bool {
    super::macos::copy(text)
}

impl Clipboard {
    pub fn connect(&self) -> Result<(), Error> {
        self.state().handle().map(drop)
    }

    pub fn copy(&self, text: &SecretText) -> Result<(), Error> {
        let state = self.state.clone();
        let clear_for_good = move || {
            let mut state = lock(&state);
            state.clear_before_ending();
            // It stays locked, so that nothing more is copied.
            std::mem::forget(state);
        };
        self.cleanup.get_or_init(|| Cleanup::new(clear_for_good));
        self.state().copy(text)
    }

    pub fn copy_over_ours(&self, text: &SecretText) -> bool {
        let mut state = self.state();
        !state.is_overdue && state.holds_ours() == Some(true) && state.copy(text).is_ok()
    }

    pub fn holds_ours(&self) -> bool {
        self.state().holds_ours().unwrap_or(true)
    }

    /// Another of our processes has copied since, perhaps the same code.
    pub fn disown(&self) {
        self.state().copied = None;
    }

    /// If that cannot be done now, returns the thread that keeps trying.
    pub fn clear_if_ours(&self) -> Option<JoinHandle<()>> {
        let mut state = self.state();
        let clipboard = self.clone();
        state.is_overdue = true;
        let retry = move || {
            while !clipboard.state().clear_overdue() {
                thread::sleep(RETRY_INTERVAL);
            }
        };
        (!state.clear_overdue()).then(|| thread::spawn(retry))
    }

    /// GNOME's area picker also copies its picture, which shows a secret.
    pub fn clear_picture(&self, size: (u32, u32)) {
        if let Ok(handle) = self.state().handle()
            && handle.get_image().is_ok_and(|image| (image.width as u32, image.height as u32) == size)
        {
            let _ = handle.clear();
        }
    }

    pub fn paste(&self) -> Result<Vec<Input>, Error> {
        let mut state = self.state();
        let handle = state.handle()?;
        // A browser's "copy image" offers the picture's address as text too, so pictures go first.
        if let Ok(image) = handle.get_image() {
            return Ok(vec![Input::Picture(Picture::from_rgba(image.width, image.height, &image.bytes)?)]);
        }
        // Lists of files end their lines with CRLF, which arboard leaves in the last name.
        let listed = handle.get().file_list().unwrap_or_default().into_iter();
        let paths =
            listed.map(|path| path.to_str().map_or(path.clone(), |text| text.trim_end_matches('\r').into()));
        let files: Vec<_> = paths.filter(|path| path.is_file()).map(Input::File).collect();
        if !files.is_empty() {
            return Ok(files);
        }
        let text = handle.get_text().ok().filter(|text| !text.trim().is_empty());
        Ok(vec![Input::Text(text.ok_or(Error::ClipboardEmpty)?.into())])
    }

    fn state(&self) -> MutexGuard<'_, State> {
        lock(&self.state)
    }
}
