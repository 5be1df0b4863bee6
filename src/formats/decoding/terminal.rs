//! A QR code that a program drew in a terminal, with blocks, hashes or coloured spaces.

use crate::qr::Picture;
use crate::util::text;

const FEWEST_LINES: usize = 10;
/// The largest QR code has 177 modules, each up to two characters wide.
const MOST_COLUMNS: usize = 1000;
const MOST_LINES: usize = 2000;
const MOST_PIXELS: usize = 16_000_000;
/// Pixels across a character, which is twice as high.
const SCALE: usize = 3;
const MARGIN: usize = 8;

/// Whether the upper and the lower half of a character are light.
type Cell = [bool; 2];

#[derive(Default)]
struct Colours {
    is_ink_dark: bool,
    is_paper_light: bool,
    is_inverse: bool,
}

impl Colours {
    /// Follows a "select graphic rendition" sequence.
    fn select(&mut self, parameters: &str) {
        let mut numbers = parameters.split([';', ':']).map(|number| number.parse::<u8>().unwrap_or(0));
        while let Some(number) = numbers.next() {
            let is_light = match number {
                38 | 48 => match (numbers.next(), numbers.next().unwrap_or(0)) {
                    (Some(5), index) => matches!(index, 7 | 15 | 188 | 224..=231 | 244..),
                    (_, red) => numbers.by_ref().take(2).chain([red]).map(u32::from).sum::<u32>() > 384,
                },
                _ => number % 10 == 7,
            };
            match number {
                0 => *self = Self::default(),
                7 | 27 => self.is_inverse = number == 7,
                30..=39 | 90..=97 => self.is_ink_dark = !is_light && number != 39,
                40..=49 | 100..=107 => self.is_paper_light = is_light,
                _ => {}
            }
        }
    }

    /// The cells of a line that holds nothing but a drawing.
    fn draw(&mut self, line: &str) -> Option<Vec<Cell>> {
        let mut cells = Some(Vec::new());
        for (position, piece) in line.split('\x1b').enumerate() {
            let piece = if position == 0 { piece.into() } else { format!("\x1b{piece}") };
            if let Some((parameters, _)) = piece.strip_prefix("\x1b[").and_then(|rest| rest.split_once('m'))
                && !parameters.contains(char::is_alphabetic)
            {
                self.select(parameters);
            }
            for character in text::without_escapes(&piece).chars() {
                let ink = match character {
                    '█' | '#' => [true, true],
                    '▀' => [true, false],
                    '▄' => [false, true],
                    ' ' | '\u{a0}' => [false, false],
                    _ if text::is_unsafe(character) || text::is_invisible(character) => continue,
                    // The colours that a line of words sets may still count.
                    _ if line.len() < MOST_COLUMNS => {
                        cells = None;
                        break;
                    }
                    _ => return None,
                };
                let shade =
                    |is_ink| if is_ink != self.is_inverse { !self.is_ink_dark } else { self.is_paper_light };
                cells.take_if(|cells| cells.len() >= MOST_COLUMNS);
                if let Some(cells) = &mut cells {
                    cells.push(ink.map(shade));
                }
            }
        }
        cells
    }
}

/// The drawing in a text, if it has one. Lines of words become gaps.
pub fn picture(text: &str) -> Option<Picture> {
    let mut colours = Colours::default();
    let mut rows = Vec::new();
    let mut drawn = 0;
    let mut empty = 0;
    for line in text::lines(text).take(MOST_LINES) {
        empty = if line.is_empty() { empty + 1 } else { 0 };
        match colours.draw(line) {
            // One empty line between two rows is what a doubled line end leaves.
            _ if empty == 1 => {}
            Some(cells) if !cells.is_empty() => {
                drawn += usize::from(cells.windows(2).filter(|pair| pair[0] != pair[1]).count() > 1);
                rows.push(cells);
            }
            _ if rows.last().is_some_and(|row| !row.is_empty()) => rows.extend(vec![Vec::new(); MARGIN / 2]),
            _ => {}
        }
    }
    if drawn < FEWEST_LINES {
        return None;
    }
    let width = (rows.iter().map(Vec::len).max()? + 2 * MARGIN) * SCALE;
    let height = (2 * rows.len() + 2 * MARGIN) * SCALE;
    if width * height > MOST_PIXELS {
        return None;
    }
    let is_light = |x: usize, y: usize| {
        let x = (x / SCALE).checked_sub(MARGIN)?;
        let y = (y / SCALE).checked_sub(MARGIN)?;
        Some(rows.get(y / 2)?.get(x)?[y % 2])
    };
    let grey =
        (0..width * height).map(|at| if is_light(at % width, at / width) == Some(true) { 255 } else { 0 });
    Picture::from_grey(width as u32, height as u32, grey.collect()).ok()
}
