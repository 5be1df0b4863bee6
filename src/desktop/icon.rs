use image::{ImageFormat, RgbaImage};

/// The app's icon, for the window and the tray.
pub fn pixels() -> RgbaImage {
    let png = include_bytes!("../../assets/icon-64.png");
    image::load_from_memory_with_format(png, ImageFormat::Png)
        .expect("the bundled icon is a PNG")
        .into_rgba8()
}
