//! XML as a small tree. Entities that a file declares are never expanded.

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};

use super::Refusal;
use super::tally::{self, Shape};

const DEEPEST: usize = 100;

/// The attributes that some format needs. Keeping all would let a small file take much memory.
const ATTRIBUTES: [&str; 12] = [
    "name",
    "Protected",
    "ProtectInMemory",
    "Version",
    "Id",
    "KeyId",
    "Algorithm",
    "KeyAlgorithm",
    "Length",
    "Encoding",
    "Format",
    "CheckDigits",
];

#[derive(Default)]
pub struct Element {
    /// Without its namespace prefix.
    pub name: String,
    attributes: Box<[(&'static str, Box<str>)]>,
    pub text: String,
    pub children: Vec<Element>,
}

/// The name of a document's first element, in lower case and without its prefix.
pub fn root_name(text: &str) -> Option<String> {
    let mut rest = crate::util::text::trim(text).strip_prefix('<')?;
    while rest.starts_with(['?', '!']) {
        let end = if rest.starts_with("!--") { "-->" } else { ">" };
        rest = rest.split_once(end)?.1.trim_start().strip_prefix('<')?;
    }
    let length =
        rest.bytes().take(100).take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b':').count();
    let ends = rest[length..].starts_with(|c: char| c.is_whitespace() || c == '>')
        || rest[length..].starts_with("/>");
    if ends { rest[..length].rsplit(':').next().map(str::to_ascii_lowercase) } else { None }
}

impl Element {
    pub fn parse(text: &str) -> Result<Self, Refusal> {
        tally::check(Shape::Xml, text.as_bytes())?;
        let mut reader = quick_xml::Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Self::read_root(&mut reader).ok_or_else(|| {
            let read = text.bytes().take(reader.buffer_position() as usize);
            Refusal::Malformed { line: 1 + read.filter(|&byte| byte == b'\n').count() }
        })
    }

    fn read_root(reader: &mut quick_xml::Reader<&[u8]>) -> Option<Self> {
        let mut open = vec![Self::default()];
        while open.len() <= DEEPEST {
            match reader.read_event().ok()? {
                Event::Start(start) => open.push(Self::new(&start)),
                Event::End(_) => match (open.pop()?, &mut open[..]) {
                    (root, [_]) => return Some(root),
                    (mut child, ancestors) => {
                        child.children.shrink_to_fit();
                        ancestors.last_mut()?.children.push(child);
                    }
                },
                Event::Text(text) => open.last_mut()?.text.push_str(&text.decode().ok()?),
                Event::CData(text) => open.last_mut()?.text.push_str(&text.decode().ok()?),
                Event::GeneralRef(entity) => match entity.resolve_char_ref().ok()? {
                    Some(character) => open.last_mut()?.text.push(character),
                    None => open.last_mut()?.text.push_str(resolve_xml_entity(&entity.decode().ok()?)?),
                },
                Event::Eof => break,
                _ => {}
            }
        }
        None
    }

    fn new(start: &BytesStart<'_>) -> Self {
        let mut attributes = Vec::new();
        for found in start.attributes().with_checks(false).flatten().take(100) {
            let name = ATTRIBUTES.into_iter().find(|name| name.as_bytes() == found.key.as_ref());
            if let Some(name) = name.filter(|name| attributes.iter().all(|(known, _)| known != name)) {
                attributes.push((name, String::from_utf8_lossy(&found.value).into()));
            }
        }
        let name = String::from_utf8_lossy(start.local_name().as_ref()).into();
        Self { name, attributes: attributes.into(), ..Self::default() }
    }

    /// Empty if it is absent.
    pub fn attribute(&self, name: &str) -> &str {
        debug_assert!(ATTRIBUTES.contains(&name));
        self.attributes.iter().find(|(known, _)| *known == name).map_or("", |(_, value)| value.trim())
    }

    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    /// The first child with the first name, its first child with the second, and so on.
    pub fn at(&self, path: &[&'static str]) -> Option<&Self> {
        path.iter().try_fold(self, |element, name| element.all(name).next())
    }

    /// The text of the first child with this name, or nothing.
    pub fn value(&self, name: &'static str) -> &str {
        self.all(name).next().map_or("", |child| &child.text)
    }
}
