//! Pictures as `data:` addresses, alone or inside a page.

use memchr::memmem;
use percent_encoding::percent_decode_str;

use super::crypto;
use crate::util::secret::{Secret, SecretText};

pub const START: &str = "data:image/";

/// The bytes of each picture. Those of a damaged address are empty.
pub fn pictures(text: &str) -> impl Iterator<Item = Secret> {
    let mut starts = memmem::find_iter(text.as_bytes(), START).peekable();
    std::iter::from_fn(move || {
        let start = starts.next()?;
        let address = &text[start..starts.peek().copied().unwrap_or(text.len())];
        let quote = text[..start].chars().next_back().filter(|c| ['"', '\''].contains(c));
        Some(decode(address.split(|c| Some(c) == quote).next().unwrap_or(address)).unwrap_or_default().into())
    })
}

fn decode(address: &str) -> Option<Vec<u8>> {
    let (kind, data) = address.split_once(',')?;
    let data = html_escape::decode_html_entities(data);
    let data: Vec<_> = percent_decode_str(&data).collect();
    if !kind.trim_end().to_ascii_lowercase().ends_with("base64") {
        // Markdown's bracket, or words, may follow.
        let end = memmem::rfind(&data, b"</svg>").map_or(data.len(), |at| at + "</svg>".len());
        return Some(data[..end].to_vec());
    }
    let symbols = data.iter().filter(|byte| !byte.is_ascii_whitespace());
    let symbols = symbols.take_while(|byte| byte.is_ascii_alphanumeric() || b"+/".contains(byte));
    let mut symbols: String = symbols.map(|&byte| char::from(byte)).collect();
    // Words after an address without padding count as symbols. A picture's decoder stops before them.
    symbols.push_str(&"A".repeat((4 - symbols.len() % 4) % 4));
    crypto::base64(SecretText::from(symbols).expose()).ok()
}
