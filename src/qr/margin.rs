//! Gives a margin back to a code that sits directly on a page of its own colour.
//!
//! There the outer ring of each finder pattern runs into the page, and no decoder sees it. The light
//! ring and the dark centre survive, so we find those and draw the missing light border around them.

use image::{GrayImage, Luma};

use super::seen::Finder;

const THRESHOLD: u8 = 128;

/// The border of a dark code, and of a light one.
pub const BORDERS: [u8; 2] = [255, 0];
const MOST_FINDERS: usize = 300;

/// The crisp, upright finder patterns, with or without their outer ring, for each of [`BORDERS`].
pub fn finders(grey: &GrayImage) -> [Vec<Finder>; 2] {
    let mut found = [Vec::<Finder>::new(), Vec::new()];
    for (finder, is_light) in (0..grey.height()).step_by(2).flat_map(|y| finders_on_row(grey, y)) {
        let known = &mut found[usize::from(is_light)];
        if known.len() < MOST_FINDERS && !known.iter().any(|known| known.distance(finder.x, finder.y) < 3.0) {
            known.push(finder);
        }
    }
    found
}

pub fn restore(grey: &GrayImage, finders: &[Finder], border: u8) -> GrayImage {
    let mut repaired = grey.clone();
    finders.iter().for_each(|finder| finder.draw_border(&mut repaired, border));
    repaired
}

/// Each with whether its ink is light.
fn finders_on_row(grey: &GrayImage, y: u32) -> Vec<(Finder, bool)> {
    let width = grey.width() as usize;
    let row = &grey.as_raw()[y as usize * width..][..width];
    let edges: Vec<_> = (1..width).filter(|&x| (row[x] < THRESHOLD) != (row[x - 1] < THRESHOLD)).collect();
    let candidate = |edges: &[usize]| {
        let module = (edges[3] - edges[0]) as f32 / 5.0;
        let fits = |run: usize, modules: f32| (run as f32 - modules * module).abs() <= module / 2.0;
        if !(module >= 1.5 && fits(edges[1] - edges[0], 1.0) && fits(edges[2] - edges[1], 3.0)) {
            return None;
        }
        let x = (edges[0] + edges[3]) as f32 / 2.0;
        let is_light = row[edges[1]] >= THRESHOLD;
        let is_ink = |y: &u32| (grey.get_pixel(x as u32, *y)[0] >= THRESHOLD) == is_light;
        let reach = (4.0 * module) as usize;
        let top = (0..=y).rev().take(reach).take_while(is_ink).last()?;
        let bottom = (y..grey.height()).take(reach).take_while(is_ink).last()?;
        let finder = Finder { x, y: (top + bottom + 1) as f32 / 2.0, module };
        finder.is_in(grey, is_light).then_some((finder, is_light))
    };
    edges.windows(4).filter_map(candidate).collect()
}

impl Finder {
    fn is_in(&self, grey: &GrayImage, is_light: bool) -> bool {
        let mut modules = (-3..=3_i8).flat_map(|row| (-3..=3_i8).map(move |column| (column, row)));
        modules.all(|(column, row)| {
            let x = self.x + f32::from(column) * self.module;
            let y = self.y + f32::from(row) * self.module;
            let light = (column.abs().max(row.abs()) == 2) != is_light;
            grey.get_pixel_checked(x as u32, y as u32).is_some_and(|pixel| (pixel[0] >= THRESHOLD) == light)
        })
    }

    fn draw_border(&self, grey: &mut GrayImage, border: u8) {
        let span = |centre: f32, end: u32| {
            (centre - 5.0 * self.module) as u32..((centre + 5.0 * self.module) as u32).min(end)
        };
        for y in span(self.y, grey.height()) {
            for x in span(self.x, grey.width()) {
                if (3.5..4.5).contains(&self.distance(x as f32 + 0.5, y as f32 + 0.5)) {
                    grey.put_pixel(x, y, Luma([border]));
                }
            }
        }
    }
}
