use std::fmt;
use std::sync::Arc;

use image::{DynamicImage, GrayImage, ImageFormat};

use super::Error;
use crate::util::pictures;

pub const MOST_MEGAPIXELS: u64 = 120;

/// A picture in shades of grey, ready to scan.
#[derive(Clone)]
pub struct Picture {
    /// A transparent picture has two: it may have been made for a light page or a dark one.
    pub(super) renderings: Arc<[GrayImage]>,
}

impl Picture {
    pub fn is_picture(bytes: &[u8]) -> bool {
        match image::guess_format(bytes) {
            // "BM" also starts ordinary text; a real file has reserved zero bytes.
            Ok(ImageFormat::Bmp) => bytes.iter().take(18).any(|&byte| byte == 0),
            Ok(format) => format.reading_enabled(),
            Err(_) => false,
        }
    }

    /// Decodes a PNG, JPEG, WebP, GIF or BMP file, checking its size first.
    pub fn decode(bytes: &[u8]) -> Result<Self, Error> {
        if !Self::is_picture(bytes) {
            return Err(Error::NotAPicture);
        }
        let most = MOST_MEGAPIXELS * 1_000_000;
        let fits = |(width, height), size| u64::from(width) * u64::from(height) <= most && size <= 4 * most;
        let image = pictures::decode(bytes, fits).map_err(|refusal| match refusal {
            pictures::Refusal::TooLarge => Error::TooManyPixels,
            pictures::Refusal::Damaged => Error::DamagedPicture,
        })?;
        let width = image.width();
        let height = image.height();
        match image {
            DynamicImage::ImageLuma8(grey) => Ok(Self { renderings: [grey].into() }),
            DynamicImage::ImageRgb8(rgb) => Self::from_grey(
                width,
                height,
                rgb.as_chunks().0.iter().map(|&[r, g, b]| luma(r, g, b)).collect(),
            ),
            other => Self::from_rgba(width as usize, height as usize, &other.into_rgba8()),
        }
    }

    pub fn size(&self) -> (u32, u32) {
        self.renderings[0].dimensions()
    }

    pub fn from_rgba(width: usize, height: usize, rgba: &[u8]) -> Result<Self, Error> {
        check_size(width, height)?;
        let (pixels, _) = rgba.as_chunks::<4>();
        let on = |page: u8| {
            let blend = |&[r, g, b, alpha]: &[u8; 4]| {
                let ink = u16::from(luma(r, g, b));
                let page = u16::from(page);
                let alpha = u16::from(alpha);
                ((ink * alpha + page * (255 - alpha)) / 255) as u8
            };
            GrayImage::from_raw(width as u32, height as u32, pixels.iter().map(blend).collect())
        };
        let transparent = pixels.iter().any(|&[.., alpha]| alpha < 128);
        let pages = if transparent { &[255, 0][..] } else { &[255] };
        let renderings = pages.iter().map(|&page| on(page)).collect::<Option<_>>();
        Ok(Self { renderings: renderings.ok_or(Error::DamagedPicture)? })
    }

    pub fn from_grey(width: u32, height: u32, grey: Vec<u8>) -> Result<Self, Error> {
        check_size(width as usize, height as usize)?;
        Ok(Self {
            renderings: [GrayImage::from_raw(width, height, grey).ok_or(Error::DamagedPicture)?].into(),
        })
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Picture(..)")
    }
}

pub fn luma(red: u8, green: u8, blue: u8) -> u8 {
    ((77 * u32::from(red) + 150 * u32::from(green) + 29 * u32::from(blue)) >> 8) as u8
}

fn check_size(width: usize, height: usize) -> Result<(), Error> {
    match (width as u64).saturating_mul(height as u64) {
        0 => Err(Error::DamagedPicture),
        pixels if pixels > MOST_MEGAPIXELS * 1_000_000 => Err(Error::TooManyPixels),
        _ => Ok(()),
    }
}
