//! Finding QR codes: a quick pass first, then the picture is prepared in slower ways until one works.

use std::borrow::Cow;

use image::imageops::{self, FilterType};
use image::{GrayImage, Luma};
use rxing::common::HybridBinarizer;
use rxing::multi::MultipleBarcodeReader;
use rxing::qrcode::QRCodeReader;
use rxing::qrcode::cpp_port::QrReader;
use rxing::{BarcodeFormat, BinaryBitmap, DecodeHints, Luma8LuminanceSource, Reader};

use super::{Picture, margin};
use crate::panics::contained;
use crate::secret::SecretText;

/// Above this many pixels a picture is not enlarged, and rqrr sees a reduced copy.
const LARGE: u32 = 2_200_000;
const SMALL_SIDE: u32 = 400;

type Attempt = fn(&GrayImage) -> Vec<SecretText>;

const QUICK: [Attempt; 3] = [
    |grey| both_polarities(grey),
    |grey| margin::restore(grey).map(|grey| both_polarities(&grey)).unwrap_or_default(),
    |grey| framed(grey).map(|grey| both_polarities(&grey)).unwrap_or_default(),
];
const SLOW: [Attempt; 3] = [reduced, classic, second_opinion];
/// It has four times the pixels to search, so it runs beside the slow ones.
const SLOWEST: [Attempt; 1] = [|grey| enlarged(grey).map(|grey| both_polarities(&grey)).unwrap_or_default()];

/// The text of each different QR code in the picture.
pub fn scan(picture: &Picture) -> Vec<SecretText> {
    let first_of = |attempts: &[Attempt]| {
        let attempts =
            attempts.iter().flat_map(|attempt| picture.renderings.iter().map(move |grey| (attempt, grey)));
        attempts.filter_map(|(attempt, grey)| contained(|| attempt(grey))).find(|texts| !texts.is_empty())
    };
    let found = first_of(&QUICK).or_else(|| {
        std::thread::scope(|scope| {
            let slowest = scope.spawn(|| first_of(&SLOWEST));
            first_of(&SLOW).or_else(|| slowest.join().ok().flatten())
        })
    });
    let mut texts = Vec::new();
    for text in found.unwrap_or_default() {
        if !texts.contains(&text) {
            texts.push(text);
        }
    }
    texts
}

fn hints() -> DecodeHints {
    let formats = [BarcodeFormat::QR_CODE].into();
    DecodeHints { PossibleFormats: Some(formats), TryHarder: Some(true), ..DecodeHints::default() }
}

fn bitmap(grey: &GrayImage) -> Option<BinaryBitmap<HybridBinarizer<Luma8LuminanceSource>>> {
    let source = Luma8LuminanceSource::new(grey.to_vec(), grey.width(), grey.height()).ok()?;
    Some(BinaryBitmap::new(HybridBinarizer::new(source)))
}

fn both_polarities(grey: &GrayImage) -> Vec<SecretText> {
    let mut inverted = grey.clone();
    imageops::invert(&mut inverted);
    // Inverting the grey picture, not the bitmap, because the binarizer takes flat areas for paper.
    let read = |grey| QrReader.decode_multiple_with_hints(&mut bitmap(grey)?, &hints()).ok();
    let results = [grey, &inverted].into_iter().filter_map(read).flatten();
    results.map(|result| result.getText().into()).collect()
}

/// Halving averages away dot patterns, sensor noise and the gaps between styled modules.
fn reduced(grey: &GrayImage) -> Vec<SecretText> {
    let mut grey = Cow::Borrowed(grey);
    while grey.width().min(grey.height()) >= 160 {
        grey = Cow::Owned(halved(&grey));
        let texts = both_polarities(&grey);
        if !texts.is_empty() {
            return texts;
        }
    }
    Vec::new()
}

fn halved(grey: &GrayImage) -> GrayImage {
    GrayImage::from_fn(grey.width() / 2, grey.height() / 2, |x, y| {
        let at = |dx, dy| u16::from(grey.get_pixel(2 * x + dx, 2 * y + dy)[0]);
        Luma([((at(0, 0) + at(1, 0) + at(0, 1) + at(1, 1)) / 4) as u8])
    })
}

/// A small picture may be cropped to the code's edge, with modules of a single pixel.
fn framed(grey: &GrayImage) -> Option<GrayImage> {
    let side = grey.width().max(grey.height());
    let scale = (side <= 4 * SMALL_SIDE).then(|| (SMALL_SIDE / side).max(1))?;
    let code = imageops::resize(grey, grey.width() * scale, grey.height() * scale, FilterType::Nearest);
    let border = side * scale / 8 + 8;
    let mut page = GrayImage::from_pixel(code.width() + 2 * border, code.height() + 2 * border, Luma([255]));
    imageops::replace(&mut page, &code, border.into(), border.into());
    Some(page)
}

fn enlarged(grey: &GrayImage) -> Option<GrayImage> {
    (grey.width() * grey.height() <= LARGE).then(|| doubled(grey))
}

/// Bilinear, in whole numbers. `imageops::resize` takes twice as long as all the decoding together.
fn doubled(grey: &GrayImage) -> GrayImage {
    // Each new pixel is three parts the old one that it lies in, and one part that one's nearer neighbour.
    let sources = |length: usize| {
        (0..length).flat_map(move |at| [(at, at.saturating_sub(1)), (at, (at + 1).min(length - 1))])
    };
    let (width, height) = (grey.width() as usize, grey.height() as usize);
    let row = |y: usize| &grey.as_raw()[y * width..][..width];
    let (columns, mut pixels): (Vec<_>, _) = (sources(width).collect(), Vec::with_capacity(4 * grey.len()));
    for (near, far) in sources(height) {
        let mix = |(&near, &far)| 3 * u16::from(near) + u16::from(far);
        let mixed: Vec<_> = row(near).iter().zip(row(far)).map(mix).collect();
        pixels.extend(columns.iter().map(|&(near, far)| ((3 * mixed[near] + mixed[far] + 8) / 16) as u8));
    }
    GrayImage::from_raw(2 * grey.width(), 2 * grey.height(), pixels).expect("each pixel became four")
}

/// rxing's other detector, which follows different clues.
fn classic(grey: &GrayImage) -> Vec<SecretText> {
    let result =
        bitmap(grey).and_then(|mut bitmap| QRCodeReader.decode_with_hints(&mut bitmap, &hints()).ok());
    result.iter().map(|result| result.getText().into()).collect()
}

fn second_opinion(grey: &GrayImage) -> Vec<SecretText> {
    let mut grey = Cow::Borrowed(grey);
    while grey.width() * grey.height() > LARGE {
        grey = Cow::Owned(halved(&grey));
    }
    let (width, height) = (grey.width() as usize, grey.height() as usize);
    let pixels = grey.as_raw();
    let mut prepared =
        rqrr::PreparedImage::prepare_from_greyscale(width, height, |x, y| pixels[y * width + x]);
    prepared.detect_grids().iter().filter_map(|grid| Some(grid.decode().ok()?.1.into())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::qr::Error;
    use crate::testing::{qr_picture, seeded};

    const LINK: &str = "otpauth://totp/Forge:dev?secret=JBSWY3DPEHPK3PXP&issuer=Forge";

    fn grey(text: &str) -> GrayImage {
        qr_picture(text).renderings[0].clone()
    }

    fn texts(grey: GrayImage) -> Vec<String> {
        scan(&Picture { renderings: [grey].into() }).iter().map(|text| text.expose().to_owned()).collect()
    }

    #[test]
    fn light_on_dark_and_dark_on_light_are_found_side_by_side() {
        let (plain, mut inverted) = (grey(LINK), grey("second"));
        imageops::invert(&mut inverted);
        let mut page = GrayImage::from_pixel(600, 300, Luma([200]));
        imageops::replace(&mut page, &plain, 10, 10);
        imageops::replace(&mut page, &inverted, 350, 40);
        assert_eq!(texts(page), [LINK, "second"]);
    }

    #[test]
    fn a_code_without_a_margin_is_found_alone_and_on_a_dark_page() {
        let whole = grey(LINK);
        let bare = imageops::crop_imm(&whole, 16, 16, whole.width() - 32, whole.height() - 32).to_image();
        let mut page = GrayImage::from_pixel(500, 400, Luma([20]));
        imageops::replace(&mut page, &bare, 101, 57);
        assert_eq!(texts(bare), [LINK]);
        assert_eq!(texts(page), [LINK]);
    }

    #[test]
    fn ink_of_either_colour_is_found_on_a_transparent_background() {
        let code = grey(LINK);
        for ink in [0, 255] {
            let rgba: Vec<_> = code.iter().flat_map(|&level| [ink, ink, ink, 255 - level]).collect();
            let picture = Picture::from_rgba(code.width() as usize, code.height() as usize, &rgba).unwrap();
            assert_eq!(scan(&picture), [LINK.into()]);
        }
    }

    #[test]
    fn a_huge_picture_is_refused_from_its_header() {
        let gif = b"GIF89a\xff\xff\xff\xff\x00\x00\x00,\0\0\0\0\xff\xff\xff\xff\x80\0\0\0\xff\xff\xff\x02\x02\x44\x01\0;";
        assert_eq!(Picture::decode(gif).unwrap_err(), Error::TooManyPixels);
    }

    proptest::proptest! {
        #![proptest_config(proptest::prelude::ProptestConfig { cases: 24, ..seeded() })]

        #[test]
        fn noise_of_any_shape_holds_no_code(width in 1..60_u32, height in 1..60_u32, seed in 1..u32::MAX) {
            let noise = |x: u32, y: u32| Luma([(seed.wrapping_mul(x * 61 + y + 1).wrapping_pow(3) >> 24) as u8]);
            assert!(texts(GrayImage::from_fn(width, height, noise)).is_empty());
        }

        #[test]
        fn doubling_equals_the_image_crates(width in 1..9_u32, levels in proptest::collection::vec(0..=255_u8, 8..64)) {
            let height = levels.len() as u32 / width;
            let grey = GrayImage::from_fn(width, height, |x, y| Luma([levels[(y * width + x) as usize]]));
            assert_eq!(doubled(&grey), imageops::resize(&grey, 2 * width, 2 * height, FilterType::Triangle));
        }
    }
}
