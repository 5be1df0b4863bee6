//! The pixels of the root window, which spans all monitors.

use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ConnectionExt, ImageFormat, ImageOrder};

use crate::desktop::Error;
use crate::qr::{self, Picture};

pub fn capture() -> Result<Picture, Error> {
    let (connection, number) = x11rb::connect(None).map_err(|_| Error::NoDisplay)?;
    let setup = connection.setup();
    let screen = setup.roots.get(number).ok_or(Error::NoDisplay)?;
    let width = screen.width_in_pixels;
    let height = screen.height_in_pixels;
    let request = connection.get_image(ImageFormat::Z_PIXMAP, screen.root, 0, 0, width, height, u32::MAX);
    let image = request.ok().and_then(|request| request.reply().ok()).ok_or(Error::NoCapture)?;

    let mut visuals = screen.allowed_depths.iter().flat_map(|depth| &depth.visuals);
    let visual = visuals.find(|visual| visual.visual_id == screen.root_visual).ok_or(Error::NoCapture)?;
    let format = setup.pixmap_formats.iter().find(|format| format.depth == image.depth);
    let pixel_size =
        format.map(|format| usize::from(format.bits_per_pixel / 8)).filter(|size| (2..=4).contains(size));
    let pixel_size = pixel_size.ok_or(Error::NoCapture)?;
    let row_size =
        image.data.len().checked_div(height.into()).filter(|&size| size > 0).ok_or(Error::NoCapture)?;

    let big_endian = setup.image_byte_order == ImageOrder::MSB_FIRST;
    let grey = |bytes: &[u8]| {
        let push = |pixel: u32, &byte: &u8| pixel << 8 | u32::from(byte);
        let pixel = if big_endian { bytes.iter().fold(0, push) } else { bytes.iter().rfold(0, push) };
        // Moving a channel to the top of the word scales it to eight bits, whatever its depth.
        let channel = |mask: u32| ((pixel & mask).unbounded_shl(mask.leading_zeros()) >> 24) as u8;
        qr::luma(channel(visual.red_mask), channel(visual.green_mask), channel(visual.blue_mask))
    };
    let mut pixels = Vec::with_capacity(usize::from(width) * usize::from(height));
    for row in image.data.chunks_exact(row_size) {
        pixels.extend(row.chunks_exact(pixel_size).take(width.into()).map(grey));
    }
    Ok(Picture::from_grey(width.into(), height.into(), pixels)?)
}
