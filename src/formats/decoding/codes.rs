//! QR codes inside text: an SVG, `data:` addresses, or a terminal's drawing.

use super::limits::MOST_SCANNED_PIXELS;
use super::{Refusal, data_url, svg, terminal, xml};
use crate::qr::{self, Picture};
use crate::util::secret::SecretText;
use crate::util::{pictures, text};

/// What any picture counts as, since a small one is enlarged.
const FEWEST_PIXELS: u64 = 1 << 16;

/// For each picture, the texts of its codes.
pub type Codes = Vec<Vec<SecretText>>;

/// Keeps all the pictures of one input within the limit.
#[derive(Default)]
pub struct Scanner {
    pixels: u64,
}

impl Scanner {
    /// Empty if the text has no picture.
    pub fn scan(&mut self, text: &str) -> Result<Codes, Refusal> {
        let coloured = text;
        let text = &*text::without_escapes(text);
        self.check_embedded_cost(text)?;
        let mut codes = scan_embedded(text);
        if xml::root_name(text).as_deref() == Some("svg") {
            self.check_cost(svg::CODE_PIXELS)?;
            let drawn = svg::draw_code(text).map(|picture| qr::scan(&picture));
            // It may be no more than a frame around a bitmap.
            let all: Vec<_> = drawn.iter().flatten().chain(codes.iter().flatten()).cloned().collect();
            return if all.is_empty() && drawn.is_none() { Err(Refusal::SvgNotDrawn) } else { Ok(vec![all]) };
        }
        if let Some(drawing) = terminal::picture(coloured) {
            let (width, height) = drawing.size();
            self.check_cost(u64::from(width) * u64::from(height))?;
            codes.push(qr::scan(&drawing));
        }
        Ok(codes)
    }

    /// Measures the `data:` addresses of a text, before any is scanned.
    pub fn check_embedded_cost(&mut self, text: &str) -> Result<(), Refusal> {
        data_url::pictures(text).try_for_each(|bytes| {
            self.check_cost(if is_svg(bytes.expose()) {
                svg::CODE_PIXELS
            } else {
                pictures::pixels(bytes.expose())
            })
        })
    }

    fn check_cost(&mut self, pixels: u64) -> Result<(), Refusal> {
        self.pixels = self.pixels.saturating_add(pixels.max(FEWEST_PIXELS));
        if self.pixels > MOST_SCANNED_PIXELS { Err(Refusal::TooManyPictures) } else { Ok(()) }
    }
}

pub fn has_data_url(text: &str) -> bool {
    text.contains(data_url::START)
}

pub fn scan_embedded(text: &str) -> Codes {
    let picture = |bytes: &[u8]| {
        if is_svg(bytes) {
            svg::draw_code(&String::from_utf8_lossy(bytes))
        } else {
            Picture::decode(bytes).ok()
        }
    };
    let scan = |bytes: &[u8]| picture(bytes).map(|picture| qr::scan(&picture)).unwrap_or_default();
    data_url::pictures(text).map(|bytes| scan(bytes.expose())).collect()
}

fn is_svg(bytes: &[u8]) -> bool {
    text::trim(&String::from_utf8_lossy(&bytes[..bytes.len().min(100)])).starts_with('<')
}
