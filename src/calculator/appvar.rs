//! The `.8xv` container in which a calculator variable travels.

use super::Error;
use crate::secret::Secret;

const SIGNATURE: &[u8] = b"**TI83F*\x1a\x0a";
/// The signature, a model byte and a comment.
const PREAMBLE: usize = 53;
const APPVAR: u8 = 0x15;

pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(&SIGNATURE[..8])
}

/// The variable's name and contents.
pub fn read(bytes: &[u8]) -> Result<(String, &[u8]), Error> {
    let (entry, rest) = counted(bytes.get(PREAMBLE..).ok_or(Error::Truncated)?)?;
    if rest.first_chunk().ok_or(Error::Truncated)? != &checksum(entry) {
        return Err(Error::BadChecksum);
    }
    // The header is 13 bytes, or 11 in files for older models.
    let (header, rest) = counted(entry)?;
    let [_, _, APPVAR, name @ ..] = header else { return Err(Error::NotAKeyfile) };
    let name = name.iter().take(8).take_while(|&&byte| byte != 0).filter(|byte| byte.is_ascii_graphic());
    let (variable, _) = counted(rest)?;
    Ok((name.map(|&byte| char::from(byte)).collect(), counted(variable)?.0))
}

pub fn write(name: &str, contents: &[u8]) -> Result<Secret, Error> {
    let size = |extra: usize| {
        u16::try_from(contents.len() + extra).map(u16::to_le_bytes).map_err(|_| Error::TooLarge)
    };
    let mut name = name.as_bytes().to_vec();
    name.resize(8, 0);
    let entry = Secret::from(
        [&[13, 0][..], &size(2)?, &[APPVAR], &name, &[0, 0], &size(2)?, &size(0)?, contents].concat(),
    );
    let mut preamble = SIGNATURE.to_vec();
    preamble.resize(PREAMBLE, 0);
    Ok([&preamble[..], &size(19)?, entry.expose(), &checksum(entry.expose())].concat().into())
}

/// Splits off as many bytes as the leading 16-bit length says.
fn counted(bytes: &[u8]) -> Result<(&[u8], &[u8]), Error> {
    let (&length, rest) = bytes.split_first_chunk().ok_or(Error::Truncated)?;
    rest.split_at_checked(u16::from_le_bytes(length).into()).ok_or(Error::Truncated)
}

fn checksum(entry: &[u8]) -> [u8; 2] {
    entry.iter().fold(0_u16, |sum, &byte| sum.wrapping_add(byte.into())).to_le_bytes()
}
