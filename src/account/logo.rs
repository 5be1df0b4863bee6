use std::fmt;
use std::io::Cursor;
use std::sync::Arc;

use data_encoding::BASE64;
use image::imageops::FilterType;
use image::{DynamicImage, ImageFormat, ImageReader, Limits};
use serde::{Deserialize, Serialize};

const LARGEST_SOURCE_SIDE: u32 = 4096;

/// A small PNG in base64, as the vault holds it.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub struct Logo(Arc<str>);

impl Logo {
    pub const SIDE: u32 = 128;

    /// Shrinks and re-encodes a picture, so that nothing else of its file is kept.
    pub fn from_picture(bytes: &[u8]) -> Option<Self> {
        Self::from_image(decode(bytes, LARGEST_SOURCE_SIDE)?)
    }

    pub fn from_image(mut picture: DynamicImage) -> Option<Self> {
        if picture.width().max(picture.height()) > Self::SIDE {
            picture = picture.resize(Self::SIDE, Self::SIDE, FilterType::Triangle);
        }
        let mut png = Cursor::new(Vec::new());
        picture.into_rgba8().write_to(&mut png, ImageFormat::Png).ok()?;
        Some(BASE64.encode(png.get_ref()).into())
    }

    pub fn picture(&self) -> Option<DynamicImage> {
        decode(&BASE64.decode(self.0.as_bytes()).ok()?, 4 * Self::SIDE)
    }
}

fn decode(bytes: &[u8], largest_side: u32) -> Option<DynamicImage> {
    let mut limits = Limits::default();
    (limits.max_image_width, limits.max_image_height) = (Some(largest_side), Some(largest_side));
    let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format().ok()?;
    reader.limits(limits);
    crate::panics::contained(|| reader.decode().ok())?
        .filter(|picture| picture.width() > 0 && picture.height() > 0)
}

impl From<String> for Logo {
    fn from(base64: String) -> Self {
        Self(base64.into())
    }
}

impl From<Logo> for String {
    fn from(logo: Logo) -> Self {
        logo.0.to_string()
    }
}

impl fmt::Debug for Logo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Logo(..)")
    }
}
