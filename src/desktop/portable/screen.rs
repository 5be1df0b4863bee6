//! A picture of every monitor, side by side.

use image::{GrayImage, imageops};

use crate::desktop::Error;
use crate::desktop::screen::{Capture, Permission};
use crate::qr::Picture;

pub fn permission() -> Permission {
    Permission::Granted
}

pub fn forget_refusal() -> Result<(), Error> {
    Ok(())
}

pub fn capture(_: Capture) -> Result<Picture, Error> {
    #[cfg(target_os = "macos")]
    if !super::macos::may_record_screen() {
        return Err(Error::NoScreenRecording);
    }
    #[cfg(windows)]
    super::windows::use_real_pixels();
    let monitors = xcap::Monitor::all().map_err(|_| Error::NoCapture)?;
    let shots: Vec<_> = monitors.iter().filter_map(|monitor| monitor.capture_image().ok()).collect();
    let height = shots.iter().map(|shot| shot.height()).max().ok_or(Error::NoCapture)?;
    let mut all = GrayImage::new(shots.iter().map(|shot| shot.width()).sum(), height);
    let mut left = 0;
    for shot in &shots {
        imageops::replace(&mut all, &imageops::grayscale(shot), left, 0);
        left += i64::from(shot.width());
    }
    Ok(Picture::from_grey(all.width(), height, all.into_raw())?)
}
