//! `scan`.

use std::path::PathBuf;

use clap::Args;

use super::failure::{Failure, Outcome};
use super::output;
use crate::desktop::{Desktop, System};
use crate::intake::{self, Input};
use crate::qr::{self, Picture};
use crate::secret::SecretText;
use crate::{files, text};

#[derive(Args)]
#[group(required = true)]
pub struct Scan {
    /// PNG, JPEG, WebP, GIF or BMP files; "-" is standard input
    #[arg(value_name = "PICTURE")]
    pictures: Vec<PathBuf>,
    /// Scan every monitor
    #[arg(long)]
    screen: bool,
    /// Scan the picture on the clipboard
    #[arg(long)]
    clipboard: bool,
}

impl Scan {
    pub fn run(&self, json: bool) -> Outcome {
        let mut inputs: Vec<_> = self.pictures.iter().map(|path| Input::from_argument(path)).collect();
        if self.screen {
            inputs.push(Input::Picture(System::default().capture_screen()?));
        }
        if self.clipboard {
            inputs.extend(System::default().paste()?);
        }
        let (mut texts, mut problems) = (Vec::new(), Vec::new());
        for input in &inputs {
            match (scan(input), input) {
                (Ok(found), _) => texts.extend(found),
                (Err(error @ (intake::Error::NoCode | intake::Error::Qr(_))), Input::File(path)) => {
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

fn scan(input: &Input) -> Result<Vec<SecretText>, intake::Error> {
    let texts = match input {
        Input::Picture(picture) => qr::scan(picture),
        Input::File(path) => qr::scan(&Picture::decode(&files::read(path, intake::LARGEST_FILE)?)?),
        Input::Text(_) => return Err(qr::Error::NotAPicture.into()),
    };
    if texts.is_empty() { Err(intake::Error::NoCode) } else { Ok(texts) }
}
