//! Pixels to text, and text to modules.

mod frame;
mod margin;
mod picture;
mod scan;
mod seen;

use qrcode::render::unicode::Dense1x2;
use qrcode::{Color, EcLevel, QrCode};

pub use self::frame::Frame;
use self::picture::MOST_MEGAPIXELS;
pub use self::picture::{Picture, luma};
pub use self::scan::{scan, scan_whole};
use crate::util::secret::{Secret, SecretText};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("qr-not-a-picture"))]
    NotAPicture,
    #[error("{}", t!("qr-damaged-picture"))]
    DamagedPicture,
    #[error("{}", t!("qr-too-many-pixels", limit = MOST_MEGAPIXELS))]
    TooManyPixels,
    #[error("{}", t!("qr-too-long"))]
    TooLong,
}

/// A QR code as a square of modules, its quiet zone included. It may spell a secret, so it has no `Debug`.
#[derive(Clone)]
pub struct Modules(QrCode);

impl Modules {
    const QUIET_ZONE: usize = 4;

    pub fn new(text: &SecretText) -> Result<Self, Error> {
        QrCode::with_error_correction_level(text.expose(), EcLevel::M).map(Self).map_err(|_| Error::TooLong)
    }

    pub fn side(&self) -> usize {
        self.0.width() + 2 * Self::QUIET_ZONE
    }

    pub fn to_image(&self) -> image::GrayImage {
        const SCALE: usize = 4;
        let side = (self.side() * SCALE) as u32;
        let level =
            |x: u32, y: u32| if self.is_dark(x as usize / SCALE, y as usize / SCALE) { 0 } else { 255 };
        image::GrayImage::from_fn(side, side, |x, y| image::Luma([level(x, y)]))
    }

    /// Two rows of modules to a line. Blocks are the light modules.
    pub fn to_text(&self) -> String {
        self.0.render().dark_color(Dense1x2::Light).light_color(Dense1x2::Dark).build()
    }

    pub fn to_png(&self) -> Secret {
        let mut png = std::io::Cursor::new(Vec::new());
        self.to_image()
            .write_to(&mut png, image::ImageFormat::Png)
            .expect("a small grey picture fits in memory");
        png.into_inner().into()
    }

    pub fn is_dark(&self, x: usize, y: usize) -> bool {
        let inside = |at: usize| at.checked_sub(Self::QUIET_ZONE).filter(|&at| at < self.0.width());
        inside(x).zip(inside(y)).is_some_and(|at| self.0[at] == Color::Dark)
    }
}
