//! Markdown's fenced blocks, in which exports come back from notes and chats.

use crate::util::text;

/// The text cut at its fences: prose at the even places, and blocks at the odd ones.
pub fn split_at_fences(text: &str) -> impl Iterator<Item = &str> {
    let is_fence = |line: &str| {
        let line = text::without_escapes(line);
        let line = text::trim(&line);
        let language = line.trim_start_matches(['`', '~']);
        line.len() - language.len() >= 3
            && !language.contains(['`', '~', ':'])
            && !language.starts_with([',', ';', '"', '{', '['])
    };
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let mut at = 0;
        for line in text.split_inclusive(['\n', '\r']) {
            if line.len() < 100 && is_fence(line) {
                rest = Some(&text[at + line.len()..]);
                break;
            }
            at += line.len();
        }
        Some(&text[..at])
    })
}
