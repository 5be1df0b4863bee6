//! An account's badge: its logo if it has one, else a coloured initial.

use std::cell::RefCell;
use std::collections::HashMap;

use iced::Element;
use iced::widget::image::{Handle, Image};
use image::imageops::{self, FilterType};
use image::{Rgba, RgbaImage};

use super::avatar;
use crate::account::{Account, Logo};

/// Pixels per point, enough for a dense screen.
const SHARPNESS: f32 = 2.0;

/// Logos ready to draw. A new handle would count as a new picture in every frame.
#[derive(Default)]
pub struct Logos(RefCell<HashMap<(Logo, u32), Option<Handle>>>);

impl Logos {
    pub fn badge<'a, M: 'a>(&self, account: &Account, side: f32) -> Element<'a, M> {
        let pixels = (side * SHARPNESS) as u32;
        let handle = |logo: &Logo| {
            self.0.borrow_mut().entry((logo.clone(), pixels)).or_insert_with(|| tile(logo, pixels)).clone()
        };
        match account.logo.as_ref().and_then(handle) {
            Some(handle) => Image::new(handle).width(side).height(side).into(),
            None => avatar(&account.title(), side),
        }
    }
}

/// On a white tile with round corners, since most logos are made for a white page.
fn tile(logo: &Logo, side: u32) -> Option<Handle> {
    let picture = logo.picture()?;
    let room = if picture.width() == picture.height() { side } else { side * 7 / 8 };
    let picture = picture.resize(room, room, FilterType::Triangle).into_rgba8();
    let mut tile = RgbaImage::from_pixel(side, side, Rgba([255; 4]));
    imageops::overlay(
        &mut tile,
        &picture,
        ((side - picture.width()) / 2).into(),
        ((side - picture.height()) / 2).into(),
    );

    let (half, radius) = (side as f32 / 2.0, side as f32 / 4.0);
    let into_corner = |at: u32| ((at as f32 + 0.5 - half).abs() - (half - radius)).max(0.0);
    for (x, y, pixel) in tile.enumerate_pixels_mut() {
        pixel[3] = ((radius + 0.5 - into_corner(x).hypot(into_corner(y))).clamp(0.0, 1.0) * 255.0) as u8;
    }
    Some(Handle::from_rgba(side, side, tile.into_raw()))
}
