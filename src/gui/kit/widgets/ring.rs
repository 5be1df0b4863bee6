//! The countdown ring. It is a picture, since a canvas would need a layer for each row.

use std::cell::RefCell;
use std::collections::HashMap;
use std::f32::consts::TAU;

use iced::advanced::image::{Handle, Image, Renderer as _};
use iced::widget::space;
use iced::{Color, Element, Rectangle, Renderer, Theme};
use image::{Rgba, RgbaImage};

use super::decorate::{Decoration, decorate};
use crate::gui::kit::theme::{self, Tone};

/// Pixels per point, enough for a dense screen.
const SHARPNESS: f32 = 2.0;
const MOST_KEPT: usize = 100;

/// The side, the share in degrees, and the colours of the arc and of its track.
type Look = (u32, u32, [u8; 4], [u8; 4]);

thread_local!(static DRAWN: RefCell<HashMap<Look, Handle>> = RefCell::default());

/// `share` is how much of the period is left, from 0 to 1.
pub fn ring<'a, M: 'a>(share: f32, tone: Tone, side: f32) -> Element<'a, M> {
    decorate(space().width(side).height(side), Ring { share, tone })
}

struct Ring {
    share: f32,
    tone: Tone,
}

impl<M> Decoration<M> for Ring {
    type State = ();

    fn draw_behind(&self, (): &(), renderer: &mut Renderer, theme: &Theme, bounds: Rectangle) {
        let colours = theme::colours(theme);
        let [arc, track] =
            [self.tone.colour(theme).unwrap_or(colours.accent), Color { a: 0.25, ..colours.muted }]
                .map(Color::into_rgba8);
        let look = ((bounds.width * SHARPNESS) as u32, (self.share * 360.0) as u32, arc, track);
        let handle = DRAWN.with_borrow_mut(|drawn| {
            if drawn.len() > MOST_KEPT {
                drawn.clear();
            }
            drawn.entry(look).or_insert_with(|| draw(look)).clone()
        });
        renderer.draw_image(Image::new(handle), bounds, bounds);
    }
}

fn draw((side, degrees, arc, track): Look) -> Handle {
    let half = side as f32 / 2.0;
    let radius = half * 0.75;
    let thickness = half * 0.32;
    let picture = RgbaImage::from_fn(side, side, |x, y| {
        let x = x as f32 + 0.5 - half;
        let y = y as f32 + 0.5 - half;
        let cover = (thickness / 2.0 + 0.5 - (x.hypot(y) - radius).abs()).clamp(0.0, 1.0);
        let before_end = (degrees as f32).to_radians() - x.atan2(-y).rem_euclid(TAU);
        let of_arc = if degrees >= 360 { 1.0 } else { (before_end * radius + 0.5).clamp(0.0, 1.0) };
        let mixed =
            |part: usize| (f32::from(arc[part]) * of_arc + f32::from(track[part]) * (1.0 - of_arc)) as u8;
        Rgba([mixed(0), mixed(1), mixed(2), (cover * f32::from(mixed(3))) as u8])
    });
    Handle::from_rgba(side, side, picture.into_raw())
}
