use std::fmt;
use std::io::Cursor;
use std::sync::Arc;

use data_encoding::BASE64;
use image::imageops::FilterType;
use image::{DynamicImage, ImageFormat};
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

    /// In bytes, as it is stored.
    pub fn size(&self) -> usize {
        self.0.len()
    }

    pub fn picture(&self) -> Option<DynamicImage> {
        decode(&BASE64.decode(self.0.as_bytes()).ok()?, 4 * Self::SIDE)
    }
}

fn decode(bytes: &[u8], largest_side: u32) -> Option<DynamicImage> {
    crate::util::pictures::decode(bytes, |(width, height), _| width.max(height) <= largest_side).ok()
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
