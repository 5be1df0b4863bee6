//! The ZIP archives of 1Password, Proton Pass, Raivo, WinAuth, Dashlane and Bitwarden. Nothing is unpacked to disk.

use std::io::{Cursor, Read};
use std::path::Path;

use zip::ZipArchive;
use zip::result::ZipError;

use super::Refusal;
use super::limits::MOST_UNPACKED;
use crate::util::files;
use crate::util::secret::Secret;

const MOST_FILES_READ: usize = 1000;
/// Beside one of these, the app has also put attachments and descriptions.
const MAIN_FILES: [&str; 5] = ["export.data", "data.json", "data.csv", "data.pgp", "raivo-otp-export.json"];

/// A file from an archive.
pub struct Part {
    pub name: String,
    pub bytes: Secret,
}

pub fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The files that may hold accounts. `measure` sees each as it is unpacked, and may refuse the whole.
pub fn read(
    bytes: &[u8],
    password: Option<&[u8]>,
    mut measure: impl FnMut(&Part) -> Result<(), Refusal>,
) -> Result<Vec<Part>, Refusal> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Refusal::Damaged)?;
    let paths = paths_in(&archive);
    if paths
        .iter()
        .any(|path| ["[Content_Types].xml", "content.xml", "Index/Document.iwa"].contains(&path.as_str()))
    {
        return Err(Refusal::Foreign("document"));
    }
    let wanted = wanted(&paths);
    if wanted.len() > MOST_FILES_READ {
        return Err(Refusal::TooManyRecords);
    }
    let stated = |&index: &usize| archive.by_index_raw(index).map_or(0, |file| file.size());
    if wanted.iter().map(stated).fold(0, u64::saturating_add) > MOST_UNPACKED {
        return Err(Refusal::TooLargeUnpacked);
    }
    let mut room = MOST_UNPACKED;
    let mut parts = Vec::new();
    for index in wanted {
        let bytes = unpack(&mut archive, index, room, password)?;
        room -= bytes.expose().len() as u64;
        let part = Part { name: name_of(&paths[index]).to_owned(), bytes };
        measure(&part)?;
        parts.push(part);
    }
    Ok(parts)
}

/// The files of a calculator's bundle, or of a ZIP with nothing but calculator files. `None` for anything else.
pub fn read_bundle(bytes: &[u8]) -> Option<Result<Vec<Part>, Refusal>> {
    let archive = recognises(bytes).then(|| ZipArchive::new(Cursor::new(bytes)))?.ok()?;
    let paths = paths_in(&archive);
    let names: Vec<_> = wanted(&paths).into_iter().map(|index| name_of(&paths[index])).collect();
    let is_variable =
        |name: &&str| name.rsplit_once('.').is_some_and(|(_, kind)| kind.len() == 3 && kind.starts_with('8'));
    let is_bundle =
        names.iter().any(is_variable) && (names.iter().all(is_variable) || names.contains(&"METADATA"));
    let is_listing = |part: &Part| ["METADATA", "_CHECKSUM"].contains(&&*part.name);
    is_bundle
        .then(|| Ok(read(bytes, None, |_| Ok(()))?.into_iter().filter(|part| !is_listing(part)).collect()))
}

fn paths_in(archive: &ZipArchive<Cursor<&[u8]>>) -> Vec<String> {
    archive.file_names_raw().map(|path| String::from_utf8_lossy(path).into_owned()).collect()
}

fn name_of(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

fn wanted(paths: &[String]) -> Vec<usize> {
    let has_main_file = paths.iter().any(|path| MAIN_FILES.contains(&name_of(path)));
    let is_wanted = |path: &str| {
        let is_attachment = path.split('/').any(|folder| folder == "files" || folder == "attachments");
        let is_beside_main = is_attachment || path.ends_with(".html") || path.ends_with("export.attributes");
        // macOS adds hidden files of its own.
        let name = name_of(path);
        !(name.is_empty() || name.starts_with('.') || has_main_file && is_beside_main)
    };
    (0..paths.len()).filter(|&index| is_wanted(&paths[index])).collect()
}

fn unpack(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    index: usize,
    room: u64,
    password: Option<&[u8]>,
) -> Result<Secret, Refusal> {
    let (encrypted, size, packing) = archive
        .by_index_raw(index)
        .map(|file| (file.encrypted(), file.size(), file.compression()))
        .map_err(|_| Refusal::Damaged)?;
    if !zip::SUPPORTED_COMPRESSION_METHODS.contains(&packing) {
        return Err(Refusal::UnknownPacking);
    }
    if size > room {
        return Err(Refusal::TooLargeUnpacked);
    }
    let file = if encrypted {
        archive.by_index_decrypt(index, password.ok_or(Refusal::PasswordRequired)?)
    } else {
        archive.by_index(index)
    };
    let file = file.map_err(|error| match error {
        ZipError::InvalidPassword => Refusal::WrongPassword,
        ZipError::UnsupportedArchive(_) => Refusal::UnknownCipher,
        _ => Refusal::Damaged,
    })?;
    // ZipCrypto's own check lets one wrong password in 256 through.
    inflate(file, size, room).map_err(|refusal| {
        if encrypted && refusal == Refusal::Damaged { Refusal::WrongPassword } else { refusal }
    })
}

pub fn gunzip(bytes: &[u8]) -> Result<Secret, Refusal> {
    let stated_size = bytes.last_chunk().map_or(0, |&size| u32::from_le_bytes(size).into());
    inflate(flate2::read::GzDecoder::new(bytes), MOST_UNPACKED.min(stated_size), MOST_UNPACKED)
}

fn inflate(source: impl Read, expected_size: u64, room: u64) -> Result<Secret, Refusal> {
    match files::read_from(source, Path::new(""), expected_size, room) {
        Ok(bytes) => Ok(bytes.into()),
        Err(files::Error::TooLarge { .. }) => Err(Refusal::TooLargeUnpacked),
        Err(_) => Err(Refusal::Damaged),
    }
}
