//! The shortcut that reaches us while another program has the keyboard focus.

use std::fmt;
use std::str::FromStr;

use futures_util::Stream;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shortcut {
    /// In the order of [`MODIFIERS`].
    pub(super) held: [bool; 4],
    pub(super) key: Key,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Space,
    /// A capital or a digit.
    Character(char),
    Function(u8),
}

const MODIFIERS: [&str; 4] = ["Ctrl", "Alt", "Shift", "Super"];

#[derive(Debug, Clone)]
pub enum Event {
    Status(Status),
    Pressed,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub enum Status {
    #[default]
    Unknown,
    Works,
    /// The desktop has to ask the user first.
    #[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only the portal does"))]
    NotAsked,
    Asking,
    /// The desktop has the last word, and describes the keys so. They are empty if it has none for us.
    #[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only the portal does"))]
    ChosenByDesktop(String),
    Taken,
    Unsupported,
}

/// Holds the shortcut for as long as the stream is kept. It never opens a dialog.
pub fn listen(shortcut: &Shortcut) -> impl Stream<Item = Event> + use<> {
    let shortcut = shortcut.clone();
    super::events_of(|events| async move {
        let report = |event| drop(events.send(event));
        tokio::select! {
            () = events.closed() => {}
            status = super::system::hotkey::hold(&shortcut, report) => report(Event::Status(status)),
        }
    })
}

impl Shortcut {
    pub(super) fn spelled(&self, modifiers: [&str; 4], key: &str) -> String {
        let held = modifiers.into_iter().zip(self.held).filter_map(|(name, held)| held.then_some(name));
        held.chain([key]).collect::<Vec<_>>().join("+")
    }

    /// As the keys are marked in the user's language.
    pub fn label(&self) -> String {
        let key = if self.key == Key::Space { t!("keys-space") } else { self.key.to_string() };
        let (alt, logo) =
            if cfg!(target_os = "macos") { ("Option", "Cmd") } else { (MODIFIERS[1], MODIFIERS[3]) };
        self.spelled([&t!("keys-ctrl"), alt, &t!("keys-shift"), logo], &key)
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Space => f.write_str("Space"),
            Self::Character(character) => write!(f, "{character}"),
            Self::Function(number) => write!(f, "F{number}"),
        }
    }
}

impl FromStr for Shortcut {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let read = || {
            let mut words = text.rsplit('+').map(|word| word.trim().to_ascii_uppercase());
            let keys = ('A'..='Z').chain('0'..='9').map(Key::Character).chain((1..=12).map(Key::Function));
            let last = words.next()?;
            let key = keys.chain([Key::Space]).find(|key| key.to_string().eq_ignore_ascii_case(&last))?;
            let mut held = [false; 4];
            for word in words {
                held[MODIFIERS.iter().position(|name| name.eq_ignore_ascii_case(&word))?] = true;
            }
            // Otherwise it would take a key away from typing.
            (held[0] || held[1] || held[3]).then_some(Self { held, key })
        };
        read().ok_or_else(|| t!("hotkey-malformed"))
    }
}

impl TryFrom<String> for Shortcut {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Shortcut> for String {
    fn from(shortcut: Shortcut) -> Self {
        shortcut.spelled(MODIFIERS, &shortcut.key.to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortcut_reads_in_any_case_and_order_but_needs_a_modifier() {
        let respelled = |text: &str| text.parse::<Shortcut>().ok().map(String::from);
        assert_eq!(respelled("alt + CTRL+space").as_deref(), Some("Ctrl+Alt+Space"));
        assert_eq!(respelled("Super+f12").as_deref(), Some("Super+F12"));
        assert!(
            ["", "K", "Shift+K", "Ctrl+", "Ctrl+F13", "Hyper+K"].map(respelled).iter().all(Option::is_none)
        );
    }
}
