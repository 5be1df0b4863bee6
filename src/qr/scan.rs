//! Finding every QR code in a picture: quick passes over all of it, then slow ones wherever a code is still unread.

use std::borrow::Cow;

use image::imageops::{self, FilterType};
use image::{GrayImage, Luma};
use rxing::common::HybridBinarizer;
use rxing::multi::MultipleBarcodeReader;
use rxing::qrcode::QRCodeReader;
use rxing::qrcode::cpp_port::QrReader;
use rxing::qrcode::cpp_port::detector::FindFinderPatterns;
use rxing::{BarcodeFormat, BinaryBitmap, DecodeHints, Luma8LuminanceSource, RXingResult, Reader};

use super::seen::{Code, Finder, Seen};
use super::{Picture, margin};
use crate::util::panics::contained;
use crate::util::secret::SecretText;

/// Above this many pixels a picture is not enlarged, and rqrr sees a reduced copy.
const LARGE: u32 = 2_200_000;
const SMALL_SIDE: u32 = 400;
const MOST_CLOSER_LOOKS: usize = 12;

type Attempt = fn(&GrayImage) -> Seen;

const SLOW: [Attempt; 3] = [framed, classic, scan_with_rqrr];

pub struct Scanned {
    /// Of each different code.
    pub texts: Vec<SecretText>,
    /// There are three corners of a code that could not be read.
    pub has_unread_code: bool,
}

/// The text of each different QR code in the picture.
pub fn scan(picture: &Picture) -> Vec<SecretText> {
    scan_whole(picture).texts
}

pub fn scan_whole(picture: &Picture) -> Scanned {
    let mut seen = Seen::default();
    for grey in picture.renderings.iter() {
        let mut own = quick(grey);
        if own.codes.is_empty() && seen.codes.is_empty() {
            own.absorb(slow(grey));
        }
        if !own.codes.is_empty() || !seen.codes.is_empty() {
            own.absorb(Seen { codes: seen.codes.clone(), ..Seen::default() });
            look_closer(grey, &mut own);
        }
        seen.absorb(own);
    }
    let has_unread_code = seen.has_unread_code();
    let mut texts = Vec::new();
    for Code { text, .. } in seen.codes {
        if !texts.contains(&text) {
            texts.push(text);
        }
    }
    Scanned { texts, has_unread_code }
}

fn attempt(attempt: Attempt, grey: &GrayImage) -> Seen {
    contained(|| attempt(grey)).unwrap_or_default()
}

fn quick(grey: &GrayImage) -> Seen {
    std::thread::scope(|scope| {
        let beside = scope.spawn(|| (attempt(reduced, grey), margin::finders(grey)));
        let mut seen = attempt(both_polarities, grey);
        let (smaller, crisp) = beside.join().unwrap_or_default();
        seen.absorb(smaller);
        for (mut finders, border) in crisp.into_iter().zip(margin::BORDERS) {
            finders.retain(|finder| !seen.explains(finder));
            if finders.len() >= 3 {
                seen.absorb(attempt(both_polarities, &margin::restore(grey, &finders, border)));
            }
        }
        seen
    })
}

fn slow(grey: &GrayImage) -> Seen {
    std::thread::scope(|scope| {
        // It has four times the pixels to search, so it runs beside the others.
        let slowest = scope.spawn(|| attempt(enlarged, grey));
        let found = SLOW.into_iter().map(|way| attempt(way, grey)).find(|seen| !seen.codes.is_empty());
        let mut seen = found.unwrap_or_default();
        seen.absorb(slowest.join().unwrap_or_default());
        seen
    })
}

/// Tries the slow ways around the finder patterns that belong to no code so far.
fn look_closer(grey: &GrayImage, seen: &mut Seen) {
    let mut untried = seen.finders.clone();
    for _ in 0..MOST_CLOSER_LOOKS {
        let Some(area) = seen.next_unread_area(&mut untried) else { return };
        let mut part = area.cut_from(grey);
        // Some ways find only one code, so those that are known are hidden.
        seen.codes.iter().for_each(|code| code.area.hide_in(&mut part, area));
        seen.absorb(Seen { finders: Vec::new(), ..slow(&part).moved(1.0, area.corner()) });
    }
}

fn hints() -> DecodeHints {
    let formats = [BarcodeFormat::QR_CODE].into();
    DecodeHints { PossibleFormats: Some(formats), TryHarder: Some(true), ..DecodeHints::default() }
}

fn bitmap(grey: &GrayImage) -> Option<BinaryBitmap<HybridBinarizer<Luma8LuminanceSource>>> {
    let source = Luma8LuminanceSource::new(grey.to_vec(), grey.width(), grey.height()).ok()?;
    Some(BinaryBitmap::new(HybridBinarizer::new(source)))
}

fn code_of(result: &RXingResult) -> Code {
    Code::new(result.getText().into(), result.getPoints().iter().map(|point| (point.x, point.y)))
}

fn both_polarities(grey: &GrayImage) -> Seen {
    // Inverting the grey picture, not the bitmap, because the binarizer takes flat areas for paper.
    let mut inverted = grey.clone();
    inverted.iter_mut().for_each(|level| *level = !*level);
    let mut seen = Seen::default();
    for mut bitmap in [grey, &inverted].into_iter().filter_map(bitmap) {
        let patterns = FindFinderPatterns(bitmap.get_black_matrix(), true, 0);
        if patterns.len() >= 3 {
            seen.codes.extend(
                QrReader.decode_multiple_with_hints(&mut bitmap, &hints()).iter().flatten().map(code_of),
            );
        }
        seen.finders.extend(patterns.iter().map(|it| Finder {
            x: it.p.x,
            y: it.p.y,
            module: it.size as f32 / 7.0,
        }));
    }
    seen
}

/// Halving averages away dot patterns, sensor noise and the gaps between styled modules.
fn reduced(grey: &GrayImage) -> Seen {
    let mut grey = Cow::Borrowed(grey);
    let mut scale = 1.0;
    let mut seen = Seen::default();
    while grey.width().min(grey.height()) >= 160 {
        grey = Cow::Owned(halved(&grey));
        scale *= 2.0;
        seen.absorb(both_polarities(&grey).moved(scale, (0.0, 0.0)));
        if scale == 2.0 {
            seen.absorb(pale(&grey).moved(scale, (0.0, 0.0)));
        }
    }
    seen
}

/// Multiplies small differences, and lets large ones wrap around. That makes noise, so its finders are not kept.
fn pale(grey: &GrayImage) -> Seen {
    let mut stronger = grey.clone();
    stronger.iter_mut().for_each(|level| *level = level.wrapping_mul(4));
    Seen { finders: Vec::new(), ..both_polarities(&stronger) }
}

fn halved(grey: &GrayImage) -> GrayImage {
    let width = grey.width() as usize;
    let mut pixels = Vec::with_capacity(grey.len() / 4);
    for rows in grey.chunks_exact(2 * width) {
        let (upper, lower) = rows.split_at(width);
        let mean = |(&[a, b], &[c, d]): (&[u8; 2], &[u8; 2])| {
            ((u16::from(a) + u16::from(b) + u16::from(c) + u16::from(d)) / 4) as u8
        };
        pixels.extend(upper.as_chunks().0.iter().zip(lower.as_chunks().0).map(mean));
    }
    GrayImage::from_raw(grey.width() / 2, grey.height() / 2, pixels).expect("each four pixels became one")
}

/// A small picture may be cropped to the code's edge, with modules of a single pixel.
fn framed(grey: &GrayImage) -> Seen {
    let side = grey.width().max(grey.height());
    if side > 4 * SMALL_SIDE {
        return Seen::default();
    }
    let scale = (SMALL_SIDE / side).max(1);
    let code = imageops::resize(grey, grey.width() * scale, grey.height() * scale, FilterType::Nearest);
    let border = side * scale / 8 + 8;
    let mut page = GrayImage::from_pixel(code.width() + 2 * border, code.height() + 2 * border, Luma([255]));
    imageops::replace(&mut page, &code, border.into(), border.into());
    let shift = -(border as f32) / scale as f32;
    both_polarities(&page).moved(1.0 / scale as f32, (shift, shift))
}

fn enlarged(grey: &GrayImage) -> Seen {
    if grey.width() * grey.height() > LARGE {
        Seen::default()
    } else {
        both_polarities(&doubled(grey)).moved(0.5, (0.0, 0.0))
    }
}

/// Bilinear, in whole numbers. `imageops::resize` takes twice as long as all the decoding together.
fn doubled(grey: &GrayImage) -> GrayImage {
    // Each new pixel is three parts the old one that it lies in, and one part that one's nearer neighbour.
    let sources = |length: usize| {
        (0..length).flat_map(move |at| [(at, at.saturating_sub(1)), (at, (at + 1).min(length - 1))])
    };
    let width = grey.width() as usize;
    let height = grey.height() as usize;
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
fn classic(grey: &GrayImage) -> Seen {
    let result =
        bitmap(grey).and_then(|mut bitmap| QRCodeReader.decode_with_hints(&mut bitmap, &hints()).ok());
    Seen { codes: result.iter().map(code_of).collect(), ..Seen::default() }
}

fn scan_with_rqrr(grey: &GrayImage) -> Seen {
    let mut grey = Cow::Borrowed(grey);
    let mut scale = 1.0;
    while grey.width() * grey.height() > LARGE {
        grey = Cow::Owned(halved(&grey));
        scale *= 2.0;
    }
    let width = grey.width() as usize;
    let height = grey.height() as usize;
    let pixels = grey.as_raw();
    let mut prepared =
        rqrr::PreparedImage::prepare_from_greyscale(width, height, |x, y| pixels[y * width + x]);
    let grids = prepared.detect_grids();
    let codes = grids.iter().filter_map(|grid| {
        Some(Code::new(grid.decode().ok()?.1.into(), grid.bounds.iter().map(|it| (it.x as f32, it.y as f32))))
    });
    Seen { codes: codes.collect(), ..Seen::default() }.moved(scale, (0.0, 0.0))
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
    fn an_easy_code_hides_no_other() {
        let whole = grey(LINK);
        let bare = imageops::crop_imm(&whole, 16, 16, whole.width() - 32, whole.height() - 32).to_image();
        let tiny =
            imageops::resize(&whole, whole.width() * 2 / 5, whole.height() * 2 / 5, FilterType::Triangle);
        let mut dotted = imageops::resize(&whole, 2 * whole.width(), 2 * whole.height(), FilterType::Nearest);
        dotted
            .enumerate_pixels_mut()
            .filter(|(x, y, _)| x % 8 == 0 || y % 8 == 0)
            .for_each(|(.., pixel)| pixel.0 = [255]);
        let mut pale = imageops::resize(&whole, 2 * whole.width(), 2 * whole.height(), FilterType::Nearest);
        pale.iter_mut().for_each(|level| *level = 224 + *level / 8);
        for (name, hard) in [("pale", pale), ("bare", bare), ("tiny", tiny), ("dotted", dotted)] {
            let mut page = GrayImage::from_pixel(700, 420, Luma([if name == "pale" { 255 } else { 20 }]));
            imageops::replace(&mut page, &grey("easy"), 20, 200);
            imageops::replace(&mut page, &hard, 301, 31);
            let mut found = texts(page);
            found.sort();
            assert_eq!(found, ["easy", LINK], "{name}");
        }
    }

    #[test]
    fn a_code_that_cannot_be_read_is_noticed() {
        let mut damaged = grey(LINK);
        let side = damaged.width();
        imageops::replace(&mut damaged, &GrayImage::from_pixel(side - 56, side - 56, Luma([255])), 52, 52);
        let mut page = GrayImage::from_pixel(600, 300, Luma([255]));
        imageops::replace(&mut page, &grey("easy"), 10, 10);
        let has_unread =
            |page: &GrayImage| scan_whole(&Picture { renderings: [page.clone()].into() }).has_unread_code;
        assert!(!has_unread(&page));
        imageops::replace(&mut page, &damaged, 300, 10);
        assert!(has_unread(&page));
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
