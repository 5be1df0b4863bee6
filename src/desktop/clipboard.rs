//! The clipboard, through arboard, which needs no window and can hide entries from clipboard managers.

use std::sync::{Mutex, MutexGuard, PoisonError};

#[cfg(target_os = "macos")]
use arboard::SetExtApple;
#[cfg(target_os = "linux")]
use arboard::SetExtLinux;
#[cfg(windows)]
use arboard::SetExtWindows;

use super::Error;
use crate::intake::Input;
use crate::qr::Picture;
use crate::secret::SecretText;

#[derive(Default)]
pub struct Clipboard(Mutex<State>);

#[derive(Default)]
struct State {
    /// Kept open, because on Linux what we copied lasts only as long as this handle.
    handle: Option<arboard::Clipboard>,
    copied: Option<SecretText>,
}

impl State {
    fn handle(&mut self) -> Result<&mut arboard::Clipboard, Error> {
        let handle = self.handle.take().map_or_else(arboard::Clipboard::new, Ok);
        Ok(self.handle.insert(handle.map_err(|_| Error::NoClipboard)?))
    }

    fn holds_ours(&mut self) -> bool {
        let (Some(handle), Some(copied)) = (&mut self.handle, &self.copied) else { return false };
        handle.get_text().is_ok_and(|text| SecretText::from(text) == *copied)
    }
}

impl Clipboard {
    pub fn connect(&self) -> Result<(), Error> {
        self.state().handle().map(drop)
    }

    pub fn copy(&self, text: &SecretText) -> Result<(), Error> {
        let mut state = self.state();
        let entry = state.handle()?.set().exclude_from_history();
        #[cfg(windows)]
        let entry = entry.exclude_from_cloud().exclude_from_monitoring();
        entry.text(text.expose()).map_err(|_| Error::NoClipboard)?;
        state.copied = Some(text.clone());
        Ok(())
    }

    pub fn holds_ours(&self) -> bool {
        self.state().holds_ours()
    }

    pub fn clear_if_ours(&self) {
        let mut state = self.state();
        if state.holds_ours() {
            let _ = state.handle().map(arboard::Clipboard::clear);
        }
        state.copied = None;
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
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
