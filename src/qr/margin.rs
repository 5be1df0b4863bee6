//! Gives a margin back to a code that sits directly on a dark page.
//!
//! There the outer ring of each finder pattern runs into the page, and no decoder sees it. The light
//! ring and the dark centre survive, so we find those and draw the missing light border around them.

use image::{GrayImage, Luma};

const THRESHOLD: u8 = 128;

/// A finder pattern's centre and module size, in pixels.
struct Finder {
    x: f32,
    y: f32,
    module: f32,
}

/// The repaired picture, if it has enough finder patterns for a code.
pub fn restore(grey: &GrayImage) -> Option<GrayImage> {
    const MOST_FINDERS: usize = 60;
    let mut finders: Vec<Finder> = Vec::new();
    for finder in (0..grey.height()).flat_map(|y| finders_on_row(grey, y)) {
        if !finders.iter().any(|known| known.distance(finder.x, finder.y) < 3.0) {
            finders.push(finder);
        }
        if finders.len() == MOST_FINDERS {
            break;
        }
    }
    (finders.len() >= 3).then(|| {
        let mut repaired = grey.clone();
        finders.iter().for_each(|finder| finder.draw_border(&mut repaired));
        repaired
    })
}

fn finders_on_row(grey: &GrayImage, y: u32) -> Vec<Finder> {
    let width = grey.width() as usize;
    let row = &grey.as_raw()[y as usize * width..][..width];
    let edges: Vec<_> = (1..width).filter(|&x| (row[x] < THRESHOLD) != (row[x - 1] < THRESHOLD)).collect();
    let candidate = |edges: &[usize]| {
        let module = (edges[3] - edges[0]) as f32 / 5.0;
        let fits = |run: usize, modules: f32| (run as f32 - modules * module).abs() <= module / 2.0;
        let light_dark_light = row[edges[0]] >= THRESHOLD && module >= 1.5;
        if !(light_dark_light && fits(edges[1] - edges[0], 1.0) && fits(edges[2] - edges[1], 3.0)) {
            return None;
        }
        let x = (edges[0] + edges[3]) as f32 / 2.0;
        let dark = |y: &u32| grey.get_pixel(x as u32, *y)[0] < THRESHOLD;
        let reach = (4.0 * module) as usize;
        let top = (0..=y).rev().take(reach).take_while(dark).last()?;
        let bottom = (y..grey.height()).take(reach).take_while(dark).last()?;
        Some(Finder { x, y: (top + bottom + 1) as f32 / 2.0, module }).filter(|finder| finder.is_in(grey))
    };
    edges.windows(4).filter_map(candidate).collect()
}

impl Finder {
    /// In modules, along the farther axis.
    fn distance(&self, x: f32, y: f32) -> f32 {
        (x - self.x).abs().max((y - self.y).abs()) / self.module
    }

    fn is_in(&self, grey: &GrayImage) -> bool {
        let mut modules = (-3..=3_i8).flat_map(|row| (-3..=3_i8).map(move |column| (column, row)));
        modules.all(|(column, row)| {
            let (x, y) = (self.x + f32::from(column) * self.module, self.y + f32::from(row) * self.module);
            let light = column.abs().max(row.abs()) == 2;
            grey.get_pixel_checked(x as u32, y as u32).is_some_and(|pixel| (pixel[0] >= THRESHOLD) == light)
        })
    }

    fn draw_border(&self, grey: &mut GrayImage) {
        let span = |centre: f32, end: u32| {
            (centre - 5.0 * self.module) as u32..((centre + 5.0 * self.module) as u32).min(end)
        };
        for y in span(self.y, grey.height()) {
            for x in span(self.x, grey.width()) {
                if (3.5..4.5).contains(&self.distance(x as f32 + 0.5, y as f32 + 0.5)) {
                    grey.put_pixel(x, y, Luma([255]));
                }
            }
        }
    }
}
