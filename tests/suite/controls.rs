//! Finding our windows' words and controls by name, through the accessibility tree.

use crate::home::{Ran, eventually};

pub const MAIN: &str = "Countersign";
pub const QUICK: &str = "Quick search";

/// A desktop on which the app runs.
pub trait Controls {
    /// Runs `accessible.py` there.
    fn accessible(&self, arguments: &[&str]) -> Ran;

    /// All that the window says, or nothing while it changes.
    fn text_of(&self, title: &str) -> String {
        let ran = self.accessible(&["read", title]);
        if ran.status == 0 { ran.out } else { String::new() }
    }

    #[track_caller]
    fn await_text(&self, title: &str, words: &str) {
        eventually(words, || self.text_of(title).contains(words).then_some(()));
    }

    /// Waits for a control of the main window whose name starts so, and presses it.
    #[track_caller]
    fn press(&self, name: &str) {
        eventually(name, || (self.accessible(&["press", MAIN, name]).status == 0).then_some(()));
    }

    /// Like [`Self::press`], after the moment in which a question that opened by itself takes no answer.
    #[track_caller]
    fn approve(&self, name: &str) {
        self.await_text(MAIN, name);
        std::thread::sleep(std::time::Duration::from_secs(1));
        self.press(name);
    }
}
