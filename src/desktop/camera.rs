use std::path::PathBuf;

use super::Error;
use crate::qr::Frame;

pub const IS_SUPPORTED: bool = cfg!(target_os = "linux");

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
