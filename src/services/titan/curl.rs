//! A signed request as curl takes it.

use super::Signed;
use crate::util::text;

/// Linux takes 128 KiB. The shell's own `printf` has no such limit.
const LONGEST_ARGUMENT: usize = 100_000;

impl Signed {
    /// For `curl -H @-`.
    pub fn header_lines(&self) -> Vec<String> {
        // To curl, a name with a colon and no value means "leave this header out".
        let line = |(name, value): &(String, String)| {
            if value.is_empty() { format!("{name};") } else { format!("{name}: {value}") }
        };
        self.headers.iter().map(line).collect()
    }

    /// One command for a POSIX shell, with nothing in it that a terminal would act on when it is pasted.
    pub fn curl_command(&self) -> String {
        let method = if self.method == "HEAD" {
            "--head".into()
        } else {
            format!("-X {}", quoted(self.method.as_str()))
        };
        let mut words = vec![format!("curl --globoff {method}")];
        words.extend(self.header_lines().iter().map(|line| format!("-H {}", quoted(line))));
        words.extend(self.accept().iter().map(|(name, value)| format!("-H '{name}: {value}'")));
        if let Some(body) = &self.body {
            match std::str::from_utf8(body)
                .ok()
                .filter(|body| body.len() <= LONGEST_ARGUMENT && !body.contains(text::is_unsafe))
            {
                Some(plain) => words.push(format!("--data-raw {}", quoted(plain))),
                None => {
                    words.insert(0, format!("printf {} |", quoted(&for_printf(body))));
                    words.push("--data-binary @-".into());
                }
            }
        }
        words.push(quoted(&self.address()));
        words.join(" ")
    }
}

fn quoted(word: &str) -> String {
    format!("'{}'", word.replace('\'', r"'\''"))
}

fn for_printf(bytes: &[u8]) -> String {
    let spell = |(position, &byte): (usize, &u8)| match byte {
        b'\n' => r"\n".into(),
        // A leading hyphen would be an option.
        b' '..=b'~' if !b"%\\".contains(&byte) && (position, byte) != (0, b'-') => {
            char::from(byte).to_string()
        }
        _ => format!("\\{byte:03o}"),
    };
    bytes.iter().enumerate().map(spell).collect()
}
