//! Near misses: a title's initials, and a word with one typo.

use crate::util::text::fold;

/// One typo in anything shorter makes another word.
const SHORTEST_WITH_SLIP: usize = 4;
const LONGEST_WITH_SLIP: usize = 40;

/// Those of its words, and after a space those of its capitals too, as in "DigitalOcean".
pub fn initials(title: &str) -> String {
    let mut of_words = String::new();
    let mut of_parts = String::new();
    let mut last = ' ';
    for c in title.chars() {
        if c.is_alphanumeric() && !last.is_alphanumeric() {
            of_words.push(c);
            of_parts.push(c);
        } else if c.is_uppercase() && last.is_lowercase() {
            of_parts.push(c);
        }
        last = c;
    }
    fold(&format!("{of_words} {of_parts}"))
}

pub fn are_initials(word: &str, initials: &str) -> bool {
    initials.split(' ').any(|initials| initials.starts_with(word))
}

/// Whether a word of `text` begins with `word`, but for one letter that is wrong, missing, extra or swapped.
pub fn is_typo(word: &str, text: &str) -> bool {
    let length = word.chars().count();
    // Another digit is another account.
    if !(SHORTEST_WITH_SLIP..=LONGEST_WITH_SLIP).contains(&length) || !word.contains(char::is_alphabetic) {
        return false;
    }
    // One typo leaves all before the middle letter as it is, or all after. This spares most texts the slow test.
    let before = start_of(word, length / 2);
    let after = &word[start_of(word, length / 2 + 1).len()..];
    if !text.contains(before) && !text.contains(after) {
        return false;
    }
    let mut last = ' ';
    text.char_indices().any(|(at, c)| {
        let begins_word = !std::mem::replace(&mut last, c).is_alphanumeric() && c.is_alphanumeric();
        let is_near = |length| strsim::osa_distance(word, start_of(&text[at..], length)) <= 1;
        let may_be_near =
            || text[at..].starts_with(before) || start_of(&text[at..], length + 1).contains(after);
        begins_word && may_be_near() && (length - 1..=length + 1).any(is_near)
    })
}

fn start_of(text: &str, characters: usize) -> &str {
    text.char_indices().nth(characters).map_or(text, |(end, _)| &text[..end])
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn any_one_slip_is_forgiven(word in "[a-eéя]{5,12}", at in 0..11_usize, kind in 0..4, other in "[a-zж]") {
            let mut typed: Vec<_> = word.chars().collect();
            let (at, other) = (at % (typed.len() - 1), other.chars().next().unwrap());
            match kind {
                0 => typed.swap(at, at + 1),
                1 => typed[at] = other,
                2 => typed.insert(at, other),
                _ => drop(typed.remove(at)),
            }
            let text = format!("some {word}s\nann");
            prop_assert!(is_typo(&String::from_iter(typed), &text));
        }
    }
}
