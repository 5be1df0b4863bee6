//! Apple's keyed archives in binary property lists, read in place.
//!
//! Objects refer to each other, so building a tree of them, as the plist crate does, lets a small file fill the memory.

use super::Refusal;

pub const SIGNATURE: &[u8] = b"bplist00";
const TRAILER: usize = 32;
/// Of one object, which many others may share.
const MOST_FIELDS: usize = 100;
const LONGEST_TEXT: usize = 10_000;

const INTEGER: u8 = 0x1;
const REAL: u8 = 0x2;
const DATA: u8 = 0x4;
const ASCII: u8 = 0x5;
const UTF16: u8 = 0x6;
const UID: u8 = 0x8;
const ARRAY: u8 = 0xa;
const DICTIONARY: u8 = 0xd;

#[derive(Clone, Copy)]
struct List<'a> {
    bytes: &'a [u8],
    offsets: &'a [u8],
    offset_size: usize,
    reference_size: usize,
    /// The references in `$objects`, which a UID counts in.
    objects: &'a [u8],
}

#[derive(Clone, Copy)]
pub struct Object<'a> {
    list: List<'a>,
    kind: u8,
    body: &'a [u8],
}

pub fn root(bytes: &[u8]) -> Result<Object<'_>, Refusal> {
    let read = || {
        let (_, trailer) = bytes.strip_prefix(SIGNATURE)?.split_last_chunk::<TRAILER>()?;
        let offsets = bytes.get(number(&trailer[24..])?..)?;
        let [offset_size, reference_size] = [trailer[6], trailer[7]].map(usize::from);
        let list = List { bytes, offsets, offset_size, reference_size, objects: &[] };
        let mut top = if reference_size > 0 { list.object(&trailer[16..24])? } else { return None };
        top.list.objects = top.get("$objects")?.body;
        top.get("$top")?.get("root")
    };
    read().ok_or(Refusal::Damaged)
}

fn number(big_endian: &[u8]) -> Option<usize> {
    big_endian.iter().try_fold(0_usize, |number, &byte| Some(number.checked_mul(256)? | usize::from(byte)))
}

fn nth(items: &[u8], size: usize, index: usize) -> Option<&[u8]> {
    items.get(index.checked_mul(size)?..)?.get(..size)
}

impl<'a> List<'a> {
    fn object(self, reference: &[u8]) -> Option<Object<'a>> {
        let offset = number(nth(self.offsets, self.offset_size, number(reference)?)?)?;
        let (marker, mut rest) = self.bytes.get(offset..)?.split_first()?;
        let kind = marker >> 4;
        let mut count = usize::from(marker & 0xf);
        if count == 0xf && kind > REAL && kind != UID {
            let size = 1 << (rest.split_off_first()? & 0x3);
            count = number(rest.split_off(..size)?)?;
        }
        let length = match kind {
            INTEGER | REAL => 1 << count.min(4),
            UID => count + 1,
            DATA | ASCII => count,
            UTF16 => count.checked_mul(2)?,
            ARRAY => count.checked_mul(self.reference_size)?,
            DICTIONARY => count.checked_mul(2 * self.reference_size)?,
            _ => 0,
        };
        Some(Object { list: self, kind, body: rest.get(..length)? })
    }

    /// Follows a UID. The first object stands for nothing.
    fn resolved(self, reference: &[u8]) -> Option<Object<'a>> {
        let object = self.object(reference)?;
        if object.kind != UID {
            return Some(object);
        }
        self.object(nth(self.objects, self.reference_size, number(object.body).filter(|&index| index > 0)?)?)
    }
}

impl<'a> Object<'a> {
    /// A field of an object, or an entry of an archived dictionary.
    pub fn get(self, name: &str) -> Option<Self> {
        self.field(name).or_else(|| {
            let mut keys = self.field("NS.keys")?.elements().take(MOST_FIELDS);
            let position = keys.position(|key| key.is_some_and(|key| key.is_named(name)))?;
            self.field("NS.objects")?.elements().nth(position)?
        })
    }

    fn is_named(self, name: &str) -> bool {
        self.kind == ASCII && self.body == name.as_bytes()
    }

    fn field(self, name: &str) -> Option<Self> {
        let (keys, values) = (self.kind == DICTIONARY).then(|| self.body.split_at(self.body.len() / 2))?;
        let size = self.list.reference_size;
        let mut pairs = keys.chunks(size).zip(values.chunks(size)).take(MOST_FIELDS);
        let (_, value) =
            pairs.find(|(key, _)| self.list.object(key).is_some_and(|key| key.is_named(name)))?;
        self.list.resolved(value)
    }

    fn elements(self) -> impl Iterator<Item = Option<Self>> {
        let references = if self.kind == ARRAY { self.body } else { &[] };
        references.chunks(self.list.reference_size).map(move |reference| self.list.resolved(reference))
    }

    /// The items of an archived array. `None` stands for one that is damaged.
    pub fn items(self) -> impl Iterator<Item = Option<Self>> {
        self.field("NS.objects").unwrap_or(self).elements()
    }

    pub fn bytes(self) -> Option<&'a [u8]> {
        let plain = self.field("NS.data").unwrap_or(self);
        (plain.kind == DATA).then_some(plain.body)
    }

    /// A string, or a number spelled out.
    pub fn text(self) -> Option<String> {
        let Self { kind, body, .. } = self.field("NS.string").unwrap_or(self);
        match kind {
            _ if body.len() > LONGEST_TEXT => None,
            ASCII => Some(String::from_utf8_lossy(body).into()),
            UTF16 => Some(encoding_rs::UTF_16BE.decode_without_bom_handling(body).0.into()),
            INTEGER => {
                Some(body.iter().fold(0_u128, |number, &byte| number << 8 | u128::from(byte)).to_string())
            }
            REAL if body.len() == 4 => Some(f32::from_be_bytes(body.try_into().ok()?).to_string()),
            REAL => Some(f64::from_be_bytes(body.try_into().ok()?).to_string()),
            _ => None,
        }
    }
}
