//! The `.8xv` and `.8xg` containers in which calculator variables travel.

use super::Error;
use crate::util::secret::Secret;

const SIGNATURE: &[u8] = b"**TI83F*\x1a\x0a";
/// The signature, a model byte and a comment.
const PREAMBLE: usize = 53;
const APPVAR: u8 = 0x15;
const GROUP: u8 = 0x17;

pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(&SIGNATURE[..8])
}

pub struct Variable<'a> {
    pub name: String,
    pub contents: &'a [u8],
}

/// The variables that may be keyfiles: the file's own, and those in its groups that start with one of `prefixes`.
pub fn read<'a>(bytes: &'a [u8], prefixes: &[&[u8]]) -> Result<Vec<Variable<'a>>, Error> {
    let (mut entries, rest) = counted(bytes.get(PREAMBLE..).ok_or(Error::Truncated)?)?;
    if rest.first_chunk().ok_or(Error::Truncated)? != &checksum(entries) {
        return Err(Error::BadChecksum);
    }
    let mut variables = Vec::new();
    while !entries.is_empty() {
        let (header, data) = match next_entry(&mut entries) {
            // The calculator ignores what follows the last whole variable.
            Err(_) if !variables.is_empty() => break,
            entry => entry?,
        };
        // The header is 13 bytes, or 11 in files for older models.
        match header {
            [_, _, APPVAR, name @ ..] => {
                variables.push(Variable { name: readable(name), contents: counted(data)?.0 })
            }
            [_, _, GROUP, ..] => variables.extend(in_group(data, prefixes)),
            _ => {}
        }
    }
    variables.retain(|variable| prefixes.iter().any(|prefix| variable.contents.starts_with(prefix)));
    Ok(variables)
}

fn next_entry<'a>(entries: &mut &'a [u8]) -> Result<(&'a [u8], &'a [u8]), Error> {
    let (header, rest) = counted(entries)?;
    let (data, rest) = counted(rest)?;
    *entries = rest;
    Ok((header, data))
}

/// A group's members have no common length field, so each keyfile is found by its prefix. Before that stand its type,
/// five more bytes, its name after a length, and its size. A program that merely names the prefix has none of these.
fn in_group<'a>(group: &'a [u8], prefixes: &[&[u8]]) -> Vec<Variable<'a>> {
    let member_at = |at: usize| {
        prefixes.iter().find(|prefix| group[at + 2..].starts_with(prefix))?;
        let is_name = |&length: &usize| {
            at.checked_sub(length + 7)
                .is_some_and(|start| group[start] & 0x3F == APPVAR && usize::from(group[start + 6]) == length)
        };
        let name = readable(&group[at - (1..=8).find(is_name)?..at]);
        Some(Variable {
            name,
            contents: counted(&group[at..]).map_or(&group[at + 2..], |(contents, _)| contents),
        })
    };
    (0..group.len().saturating_sub(2)).filter_map(member_at).collect()
}

fn readable(name: &[u8]) -> String {
    let name = name.iter().take(8).take_while(|&&byte| byte != 0).filter(|byte| byte.is_ascii_graphic());
    name.map(|&byte| char::from(byte)).collect()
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
