//! Decoding a picture's file within limits, whatever its frames, profiles and text claim to need.

use std::io::Cursor;

use image::error::{LimitError, LimitErrorKind};
use image::{DynamicImage, ImageDecoder, ImageError, ImageReader, Limits};

/// For all that a decoder holds beside the pixels: a PNG's profile and text, or a GIF's frame.
const MOST_OTHER_BYTES: u64 = 64 << 20;

pub enum Refusal {
    TooLarge,
    Damaged,
}

/// How many pixels the header claims, or 0 if it is damaged.
pub fn pixels(bytes: &[u8]) -> u64 {
    let size = std::cell::Cell::new((0, 0));
    let _ = decode(bytes, |claimed, _| {
        size.set(claimed);
        false
    });
    u64::from(size.get().0) * u64::from(size.get().1)
}

/// `fits` is asked about the width and height, and the bytes that the pixels would take.
pub fn decode(bytes: &[u8], fits: impl Fn((u32, u32), u64) -> bool) -> Result<DynamicImage, Refusal> {
    let decode = || {
        let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?;
        let mut limits = Limits::default();
        limits.max_alloc = Some(MOST_OTHER_BYTES);
        reader.limits(limits);
        let decoder = reader.into_decoder()?;
        if !fits(decoder.dimensions(), decoder.total_bytes()) {
            return Err(ImageError::Limits(LimitError::from_kind(LimitErrorKind::DimensionError)));
        }
        DynamicImage::from_decoder(decoder)
    };
    match crate::util::panics::contained(decode) {
        Some(Ok(picture)) if picture.width() > 0 && picture.height() > 0 => Ok(picture),
        Some(Err(ImageError::Limits(_))) => Err(Refusal::TooLarge),
        _ => Err(Refusal::Damaged),
    }
}
