//! `scan`.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::Args;

use super::failure::{Failure, Outcome};
use super::output;
use crate::app::ScannedCodes;
use crate::desktop::screen::Capture;
use crate::desktop::{Desktop, System};
use crate::formats;
use crate::intake::{self, Input};
use crate::qr::{self, Picture};
use crate::util::secret::SecretText;
use crate::util::{files, text};

/// Since the camera went on, or last saw something new.
const CAMERA_PATIENCE: Duration = Duration::from_secs(60);

#[derive(Args)]
#[group(required = true)]
pub struct Scan {
    /// PNG, JPEG, WebP, GIF, BMP or SVG files, data: addresses, or QR codes drawn in a terminal; "-" is standard input
    #[arg(value_name = "PICTURE")]
    pictures: Vec<PathBuf>,
    /// Scan every monitor
    #[arg(long)]
    screen: bool,
    /// Scan the picture on the clipboard
    #[arg(long)]
    clipboard: bool,
    /// Wait up to a minute for a QR code in front of a camera, and for the other parts of a transfer
    #[arg(long, value_name = "DEVICE", num_args = 0..=1, require_equals = true)]
    camera: Option<Option<PathBuf>>,
}

impl Scan {
    pub fn run(&self, json: bool) -> Outcome {
        let mut inputs: Vec<_> = self.pictures.iter().map(|path| Input::from_argument(path)).collect();
        if self.screen {
            inputs.push(Input::Picture(System::default().capture_screen(Capture::EverythingFromTerminal)?));
        }
        if self.clipboard {
            inputs.extend(System::default().paste()?);
        }
        if let Some(device) = &self.camera {
            inputs.push(Input::Codes(watch(&System::default(), device.as_deref())?));
        }
        let mut texts = Vec::new();
        let mut problems = Vec::new();
        for input in &inputs {
            match (scan(input), input) {
                (Ok(found), _) => texts.extend(found),
                (
                    Err(error @ (intake::Error::NoCode | intake::Error::Qr(_) | intake::Error::Refusal(_))),
                    Input::File(path),
                ) => {
                    problems.push(format!("{}: {error}", text::path(path)));
                }
                (Err(error), _) => problems.push(error.to_string()),
            }
        }
        if json {
            output::json(&texts)?;
        } else {
            texts.iter().try_for_each(|text| output::line(text.expose()))?;
        }
        if texts.is_empty() {
            return Err(Failure::failed(problems.join("\n")));
        }
        problems.iter().for_each(|problem| output::warn(problem));
        Ok(())
    }
}

fn watch(desktop: &dyn Desktop, device: Option<&Path>) -> Outcome<Vec<SecretText>> {
    let mut feed = match device {
        Some(device) => desktop.open_camera(device)?,
        None => desktop.open_camera(&desktop.cameras()?.swap_remove(0).path)?,
    };
    output::note(&t!("camera-hint"));
    let mut seen = ScannedCodes::default();
    let mut since = Instant::now();
    while (seen.texts.is_empty() || seen.lacks_parts()) && since.elapsed() < CAMERA_PATIENCE {
        let frame = match feed.next_frame() {
            Err(_) if !seen.texts.is_empty() => break,
            frame => frame?,
        };
        // A camera's first frames are often damaged.
        if frame.develop(1).is_ok_and(|(picture, _)| seen.add(qr::scan(&picture))) {
            since = Instant::now();
            seen.found.batch.missing_parts().iter().for_each(|missing| output::note(missing));
        }
    }
    Ok(seen.texts)
}

fn scan_file(bytes: &[u8]) -> Result<Vec<SecretText>, intake::Error> {
    let drawn = if Picture::is_picture(bytes) { None } else { formats::scan(bytes) };
    drawn.map_or_else(|| Ok(qr::scan(&Picture::decode(bytes)?)), |texts| Ok(texts?))
}

fn scan(input: &Input) -> Result<Vec<SecretText>, intake::Error> {
    let texts = match input {
        Input::Picture(picture) => qr::scan(picture),
        Input::File(path) => scan_file(&files::read(path, intake::LARGEST_FILE)?)?,
        Input::Codes(texts) => texts.clone(),
        Input::Text(text) => scan_file(text.expose().as_bytes())?,
    };
    if texts.is_empty() { Err(intake::Error::NoCode) } else { Ok(texts) }
}
