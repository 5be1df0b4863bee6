//! Finding words in a screenshot of another program, with tesseract. For our own windows, see `controls`.

use std::io::Cursor;
use std::process::Command;

use image::{ImageFormat, RgbImage};

use crate::home::finish;

/// ImageMagick's options for dark letters on a light ground, and for the reverse.
const PREPARATIONS: [&str; 2] = ["", "-negate -level 0,60%"];

/// The middle of the first of `words`.
pub fn find(words: &str, picture: &RgbImage) -> Option<(u32, u32)> {
    let (x, y) =
        PREPARATIONS.iter().find_map(|preparation| find_in_table(words, &read(picture, preparation)))?;
    Some((x / 2, y / 2))
}

fn read(picture: &RgbImage, preparation: &str) -> String {
    let mut file = Cursor::new(Vec::new());
    picture.write_to(&mut file, ImageFormat::Bmp).unwrap();
    // tesseract needs larger letters than a screen has.
    let convert = format!("convert bmp:- -colorspace gray {preparation} -resize 200% pgm:-");
    let read = format!("{convert} | OMP_THREAD_LIMIT=1 tesseract - - --dpi 192 --psm 11 tsv");
    finish(Command::new("sh").args(["-c", &read]), file.get_ref()).ok()
}

fn find_in_table(words: &str, table: &str) -> Option<(u32, u32)> {
    let read_row = |row| {
        let [.., left, top, width, height, _confidence, word] = str::split(row, '\t').collect::<Vec<_>>()[..]
        else {
            return None;
        };
        let middle =
            |start: &str, size: &str| Some(start.parse::<u32>().ok()? + size.parse::<u32>().ok()? / 2);
        Some((word, (middle(left, width)?, middle(top, height)?))).filter(|_| !word.is_empty())
    };
    let (read, wanted): (Vec<_>, Vec<_>) =
        (table.lines().filter_map(read_row).collect(), words.split(' ').collect());
    let is_wanted = |run: &&[(&str, _)]| run.iter().map(|(word, _)| word).eq(&wanted);
    Some(read.windows(wanted.len()).find(is_wanted)?[0].1)
}
