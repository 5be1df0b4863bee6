//! A camera's frames, as it delivers them.

use image::{ImageFormat, ImageReader, Limits, Rgba, RgbaImage};

use super::{Error, Picture, luma};

const LARGEST_SIDE: u32 = 8192;
/// The mark on which the decoder supplies the standard Huffman tables, which cameras leave out.
const MOTION_JPEG_MARK: &[u8] = b"\xff\xe0\x00\x07AVI1\x00";

#[derive(Clone)]
#[cfg_attr(not(any(target_os = "linux", test)), expect(dead_code, reason = "only Linux has a camera"))]
pub enum Frame {
    Mjpeg(Vec<u8>),
    /// Two pixels in four bytes. A row may be padded to `stride`.
    Yuyv {
        width: u32,
        height: u32,
        stride: u32,
        bytes: Vec<u8>,
    },
}

impl Frame {
    /// The picture to scan, and a mirrored preview that is `preview_width` wide.
    pub fn develop(&self, preview_width: u32) -> Result<(Picture, RgbaImage), Error> {
        match *self {
            Self::Mjpeg(ref bytes) => {
                let rgb = decode_jpeg(bytes).ok_or(Error::DamagedPicture)?;
                let grey = rgb.as_chunks().0.iter().map(|&[r, g, b]| luma(r, g, b)).collect();
                let picture = Picture::from_grey(rgb.width(), rgb.height(), grey)?;
                Ok((picture, preview(rgb.dimensions(), preview_width, |x, y| rgb.get_pixel(x, y).0)))
            }
            Self::Yuyv { width, height, stride, ref bytes } => {
                let row_length = 2 * width as usize;
                let stride = (stride as usize).max(2 * width as usize).max(1);
                let rows = bytes.chunks(stride).take(height as usize).map_while(|row| row.get(..row_length));
                let grey = rows.flat_map(|row| row.iter().step_by(2).copied()).collect();
                let picture = Picture::from_grey(width, height, grey)?;
                let colour = |x: u32, y: u32| {
                    let at = |offset: u32| {
                        bytes.get(y as usize * stride + offset as usize).copied().unwrap_or(128)
                    };
                    rgb(at(2 * x), at(x / 2 * 4 + 1), at(x / 2 * 4 + 3))
                };
                Ok((picture, preview((width, height), preview_width, colour)))
            }
        }
    }
}

fn decode_jpeg(bytes: &[u8]) -> Option<image::RgbImage> {
    let (start, rest) = bytes.split_at_checked(2)?;
    let marked = std::io::Cursor::new([start, MOTION_JPEG_MARK, rest].concat());
    let mut reader = ImageReader::with_format(marked, ImageFormat::Jpeg);
    let mut limits = Limits::default();
    limits.max_image_width = Some(LARGEST_SIDE);
    limits.max_image_height = Some(LARGEST_SIDE);
    reader.limits(limits);
    Some(crate::util::panics::contained(|| reader.decode().ok())??.into_rgb8())
}

/// BT.601, in studio range.
fn rgb(y: u8, u: u8, v: u8) -> [u8; 3] {
    let y = 1.164 * (f32::from(y) - 16.0);
    let u = f32::from(u) - 128.0;
    let v = f32::from(v) - 128.0;
    [y + 1.596 * v, y - 0.392 * u - 0.813 * v, y + 2.017 * u].map(|level| level as u8)
}

/// Mirrored, because that is how people expect to move before a camera.
fn preview((width, height): (u32, u32), wanted: u32, colour: impl Fn(u32, u32) -> [u8; 3]) -> RgbaImage {
    let rows = (height * wanted / width).clamp(1, 2 * wanted);
    RgbaImage::from_fn(wanted, rows, |x, y| {
        let [r, g, b] = colour((wanted - 1 - x) * width / wanted, y * height / rows);
        Rgba([r, g, b, 255])
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    // One drawn scene, tilted, blurred and noisy, in the two encodings. The JPEG has no Huffman tables.
    const MJPEG: &[u8] = include_bytes!("../../tests/data/camera/frame.mjpeg");
    const YUYV: &[u8] = include_bytes!("../../tests/data/camera/frame-320x240.yuyv");

    #[test]
    fn both_encodings_give_the_code_and_a_preview_in_colour() {
        let padded = YUYV.chunks(640).flat_map(|row| [row, &[0; 64]].concat()).collect();
        let yuyv = |stride, bytes| Frame::Yuyv { width: 320, height: 240, stride, bytes };
        for frame in [Frame::Mjpeg(MJPEG.into()), yuyv(640, YUYV.into()), yuyv(704, padded)] {
            let (picture, preview) = frame.develop(160).unwrap();
            assert_eq!(
                crate::qr::scan(&picture),
                ["otpauth://totp/Forge:dev?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ".into()]
            );
            assert_eq!(preview.dimensions(), (160, 120));
            // The top of the scene was drawn in #5a4632.
            let mean = |channel: usize| {
                (0..40).map(|x| i32::from(preview.get_pixel(x, 1)[channel])).sum::<i32>() / 40
            };
            assert!(
                [0x5a, 0x46, 0x32]
                    .iter()
                    .enumerate()
                    .all(|(channel, drawn)| (mean(channel) - drawn).abs() < 8)
            );
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_frame_that_does_not_match_its_size_is_refused_or_fits(
            width in 0..9_u32, height in 0..9_u32, stride in 0..30_u32, length in 0..200_usize,
        ) {
            let developed = Frame::Yuyv { width, height, stride, bytes: vec![99; length] }.develop(4);
            assert!(developed.is_err() || length >= (2 * width * height) as usize);
        }
    }
}
