//! The codes and finder patterns that have been seen in a picture, and where they are.

use image::{GrayImage, Luma, imageops};

use crate::util::secret::SecretText;

/// In modules. The corners of a code that holds a link are nearer than this.
const FARTHEST_FINDERS: f32 = 100.0;
const NEAREST_FINDERS: f32 = 10.0;
const MOST_FINDERS: usize = 500;

#[derive(Default)]
pub struct Seen {
    pub codes: Vec<Code>,
    pub finders: Vec<Finder>,
}

#[derive(Clone)]
pub struct Code {
    pub text: SecretText,
    pub area: Area,
}

/// A finder pattern's centre and module size, in pixels.
#[derive(Clone, Copy)]
pub struct Finder {
    pub x: f32,
    pub y: f32,
    pub module: f32,
}

#[derive(Clone, Copy)]
pub struct Area {
    left: f32,
    top: f32,
    right: f32,
    bottom: f32,
}

impl Seen {
    pub fn absorb(&mut self, other: Self) {
        self.codes.extend(other.codes);
        self.finders.extend(other.finders);
    }

    /// As it lies in the picture that this one was made from.
    pub fn moved(mut self, scale: f32, (x, y): (f32, f32)) -> Self {
        for Code { area, .. } in &mut self.codes {
            area.left = area.left * scale + x;
            area.right = area.right * scale + x;
            area.top = area.top * scale + y;
            area.bottom = area.bottom * scale + y;
        }
        for finder in &mut self.finders {
            *finder =
                Finder { x: finder.x * scale + x, y: finder.y * scale + y, module: finder.module * scale };
        }
        self
    }

    pub fn explains(&self, finder: &Finder) -> bool {
        self.codes.iter().any(|code| code.area.grown(2.0 * finder.module).contains(finder))
    }

    /// Whether three finder patterns that belong to no code stand as the corners of one.
    pub fn has_unread_code(&self) -> bool {
        let finders: Vec<_> = self.finders.iter().filter(|finder| !self.explains(finder)).take(60).collect();
        let is_corner = |corner: &Finder, one: &Finder, other: &Finder| {
            // The other is where a quarter turn about the corner takes the one.
            let x = corner.x - (one.y - corner.y);
            let y = corner.y + (one.x - corner.x);
            corner.may_share_code_with(one) && corner.may_share_code_with(other) && other.distance(x, y) < 2.0
        };
        finders
            .iter()
            .any(|corner| finders.iter().any(|one| finders.iter().any(|other| is_corner(corner, one, other))))
    }

    /// Where two finder patterns of one size belong to no code. One alone may be a letter or an icon.
    /// The two are taken out of `finders`.
    pub fn next_unread_area(&self, finders: &mut Vec<Finder>) -> Option<Area> {
        finders.retain(|finder| !self.explains(finder));
        finders.truncate(MOST_FINDERS);
        let pairs = finders.iter().flat_map(|one| finders.iter().map(move |other| (one, other)));
        let pairs = pairs.filter(|(one, other)| one.may_share_code_with(other));
        let (one, other) =
            pairs.min_by(|a, b| a.0.distance(a.1.x, a.1.y).total_cmp(&b.0.distance(b.1.x, b.1.y)))?;
        let reach = (one.x - other.x).hypot(one.y - other.y) + 8.0 * one.module;
        let area = Area::around([(one.x, one.y), (other.x, other.y)]).grown(reach);
        let one = *one;
        let other = *other;
        finders.retain(|it| one.distance(it.x, it.y) > 3.0 && other.distance(it.x, it.y) > 3.0);

        Some(area.clipped())
    }
}

impl Code {
    pub fn new(text: SecretText, corners: impl IntoIterator<Item = (f32, f32)>) -> Self {
        Self { text, area: Area::around(corners) }
    }
}

impl Finder {
    /// In modules, along the farther axis.
    pub fn distance(&self, x: f32, y: f32) -> f32 {
        (x - self.x).abs().max((y - self.y).abs()) / self.module
    }

    fn may_share_code_with(&self, other: &Self) -> bool {
        (0.6..1.7).contains(&(self.module / other.module))
            && (NEAREST_FINDERS..FARTHEST_FINDERS).contains(&self.distance(other.x, other.y))
    }
}

impl Area {
    fn around(points: impl IntoIterator<Item = (f32, f32)>) -> Self {
        let empty = Self { left: f32::MAX, top: f32::MAX, right: f32::MIN, bottom: f32::MIN };
        points.into_iter().fold(empty, |area, (x, y)| Self {
            left: area.left.min(x),
            top: area.top.min(y),
            right: area.right.max(x),
            bottom: area.bottom.max(y),
        })
    }

    fn grown(self, by: f32) -> Self {
        Self { left: self.left - by, top: self.top - by, right: self.right + by, bottom: self.bottom + by }
    }

    fn clipped(self) -> Self {
        Self { left: self.left.max(0.0).floor(), top: self.top.max(0.0).floor(), ..self }
    }

    fn contains(self, finder: &Finder) -> bool {
        (self.left..=self.right).contains(&finder.x) && (self.top..=self.bottom).contains(&finder.y)
    }

    pub fn corner(self) -> (f32, f32) {
        (self.left, self.top)
    }

    pub fn cut_from(self, grey: &GrayImage) -> GrayImage {
        let width = self.right - self.left;
        let height = self.bottom - self.top;
        imageops::crop_imm(grey, self.left as u32, self.top as u32, width as u32, height as u32).to_image()
    }

    /// Paints it over in the `part` of a picture that was cut from `whole`.
    pub fn hide_in(self, part: &mut GrayImage, whole: Self) {
        for y in (self.top - whole.top) as u32..((self.bottom - whole.top) as u32).min(part.height()) {
            for x in (self.left - whole.left) as u32..((self.right - whole.left) as u32).min(part.width()) {
                part.put_pixel(x, y, Luma([255]));
            }
        }
    }
}
