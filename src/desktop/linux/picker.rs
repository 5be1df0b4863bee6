//! The desktop's file dialog.

use crate::desktop::Error;

/// rfd reports a missing dialog as "cancelled", so look for one first.
pub fn dialog() -> Result<rfd::FileDialog, Error> {
    if super::portal::offers("FileChooser") || has_zenity() {
        Ok(rfd::FileDialog::new())
    } else {
        Err(Error::NoPicker)
    }
}

fn has_zenity() -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&path).any(|folder| folder.join("zenity").is_file())
}
