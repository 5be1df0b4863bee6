//! The QR codes that a camera has seen so far.

use crate::intake::{self, Found, Input};
use crate::util::secret::SecretText;

const MOST_KEPT: usize = 1000;

#[derive(Default)]
pub struct ScannedCodes {
    pub texts: Vec<SecretText>,
    /// What those of them that are ours hold.
    pub found: Found,
}

impl ScannedCodes {
    /// Returns whether any was new.
    pub fn add(&mut self, texts: Vec<SecretText>) -> bool {
        let known = self.texts.len();
        for text in texts {
            if !self.texts.contains(&text) && self.texts.len() < MOST_KEPT {
                self.texts.push(text);
            }
        }
        if self.texts.len() > known {
            self.found = intake::read(&[Input::Codes(self.texts.clone())]);
        }
        self.texts.len() > known
    }

    /// A transfer in several parts is on its way.
    pub fn lacks_parts(&self) -> bool {
        !self.found.batch.missing_parts().is_empty()
    }

    pub fn has_ours(&self) -> bool {
        self.texts.iter().any(|text| intake::is_ours(text.expose()))
    }
}
