//! A `HashMap` of strings as Java serialises it, which is FreeOTP's backup file.

const SIGNATURE: &[u8] = b"\xac\xed\x00\x05";
/// The end of the class description, and no superclass.
const CLASS_END: &[u8] = b"\x78\x70";
const EIGHT_BYTE_BLOCK: &[u8] = b"\x77\x08";
const STRING: u8 = 0x74;
const LONG_STRING: u8 = 0x7c;

pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

pub fn read(bytes: &[u8]) -> Option<Vec<(String, String)>> {
    let fields = &bytes[bytes.windows(2).position(|pair| pair == CLASS_END)? + 2..];
    // One or two fields of four bytes, depending on the Android version.
    let mut rest =
        [4, 8].iter().find_map(|&skipped| fields.get(skipped..)?.strip_prefix(EIGHT_BYTE_BLOCK))?;
    let count = u32::from_be_bytes(*rest.split_off(..8)?.last_chunk()?);
    (0..count).map(|_| Some((string(&mut rest)?, string(&mut rest)?))).collect()
}

fn string(rest: &mut &[u8]) -> Option<String> {
    let length = match *rest.split_off_first()? {
        STRING => u16::from_be_bytes(rest.split_off(..2)?.try_into().ok()?).into(),
        LONG_STRING => u64::from_be_bytes(rest.split_off(..8)?.try_into().ok()?).try_into().ok()?,
        _ => return None,
    };
    // Java's "modified UTF-8" encodes UTF-16 units one by one.
    let mut bytes = rest.split_off(..length)?.iter().map(|&byte| u16::from(byte));
    let mut units = Vec::new();
    while let Some(first) = bytes.next() {
        let (start, more) = match first {
            ..0x80 => (first, 0),
            0xC0..0xE0 => (first & 0x1F, 1),
            0xE0..0xF0 => (first & 0x0F, 2),
            _ => return None,
        };
        units.push((0..more).try_fold(start, |unit, _| Some(unit << 6 | bytes.next()? & 0x3F))?);
    }
    Some(String::from_utf16_lossy(&units))
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_emoji_arrives_as_two_encoded_halves() {
        let mut bytes: &[u8] = b"\x74\x00\x08\xc3\xa9\xed\xa0\xbd\xed\xb8\x80";
        assert_eq!(super::string(&mut bytes).as_deref(), Some("é😀"));
    }
}
