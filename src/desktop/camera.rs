use std::path::PathBuf;

use super::Error;
use crate::qr::Frame;

/// A Flatpak would need every device of the computer to get at a camera's.
pub fn is_supported() -> bool {
    cfg!(target_os = "linux") && !crate::util::flatpak::is_inside()
}

#[derive(Debug, Clone, PartialEq)]
pub struct Camera {
    pub name: String,
    pub path: PathBuf,
}

/// A camera that is on, until this is dropped.
pub trait Feed: Send {
    /// Waits for it.
    fn next_frame(&mut self) -> Result<Frame, Error>;
}
