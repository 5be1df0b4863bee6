//! The icons inside exports. One that cannot be read is left out, and the account still counts.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use image::RgbaImage;
use resvg::{tiny_skia, usvg};
use sha2::{Digest, Sha256};

use super::crypto;
use super::xml::Element;
use crate::account::Logo;

const LARGEST_SVG: usize = 256 * 1024;
/// Enough for thousands of real icons, and an end to a file of huge ones.
const TIME_ALLOWED: Duration = Duration::from_secs(10);

#[derive(Default)]
pub struct Icons {
    seen: HashMap<[u8; 32], Option<Logo>>,
    spent: Duration,
    pub left_out: usize,
}

impl Icons {
    pub fn read(&mut self, base64: &str) -> Option<Logo> {
        if base64.is_empty() {
            return None;
        }
        let logo = self.seen.entry(Sha256::digest(base64).into()).or_insert_with(|| {
            let start = Instant::now();
            let bytes = crypto::base64(base64).ok().filter(|_| self.spent < TIME_ALLOWED)?;
            let logo = Logo::from_picture(&bytes).or_else(|| crate::panics::contained(|| from_svg(&bytes))?);
            self.spent += start.elapsed();
            logo
        });
        self.left_out += usize::from(logo.is_none());
        logo.clone()
    }
}

fn from_svg(bytes: &[u8]) -> Option<Logo> {
    let svg = std::str::from_utf8(bytes)
        .ok()
        .filter(|svg| svg.len() <= LARGEST_SVG && !svg.contains("<!ENTITY"))?;
    // usvg's parser recurses without a limit, and ours has one.
    Element::parse(svg).ok()?;
    let mut options = usvg::Options::default();
    // By default a picture may name files on this computer.
    options.image_href_resolver.resolve_string = Box::new(|_, _| None);
    options.image_href_resolver.resolve_data = Box::new(|_, _, _| None);
    let tree = usvg::Tree::from_str(svg, &options).ok()?;
    // Either can ask for a canvas of any size.
    if !tree.filters().is_empty() || !tree.patterns().is_empty() {
        return None;
    }
    let scale = Logo::SIDE as f32 / tree.size().width().max(tree.size().height());
    let size = tree.size().to_int_size().scale_by(scale)?;
    let mut pixmap = tiny_skia::Pixmap::new(size.width().min(Logo::SIDE), size.height().min(Logo::SIDE))?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(scale, scale), &mut pixmap.as_mut());
    let pixels = pixmap.pixels().iter().map(|pixel| pixel.demultiply());
    let rgba = pixels.flat_map(|pixel| [pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()]).collect();
    Logo::from_image(RgbaImage::from_raw(pixmap.width(), pixmap.height(), rgba)?.into())
}
