//! Reading with a size limit, and writing so that a crash leaves the old file or the new one.

#[cfg_attr(unix, path = "files/unix.rs")]
#[cfg_attr(windows, path = "files/windows.rs")]
mod system;

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::util::signals::{self, Cleanup};
use crate::util::{flatpak, text};

pub const MIB: u64 = 1 << 20;
/// Read as standard input on every system.
pub const STANDARD_INPUT: &str = "/dev/stdin";
pub const ASIDE_SUFFIX: &str = ".saving";
/// How many writers of one file may finish while one of them waits its turn.
const MOST_WRITERS: usize = 32;

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{}", t!("file-read-failed", path = text::path(path), cause = cause.to_string()))]
    Read { path: PathBuf, cause: Cause },
    #[error("{}", t!("file-write-failed", path = text::path(path), cause = cause.to_string()))]
    Write { path: PathBuf, cause: Cause },
    #[error("{}", t!("file-outside-flatpak", path = text::path(path)))]
    OutsideFlatpak { path: PathBuf },
    #[error("{}", t!("file-too-large", path = text::path(path), limit = (limit / MIB)))]
    TooLarge { path: PathBuf, limit: u64 },
}

impl Error {
    pub fn reading(path: &Path) -> impl Fn(io::Error) -> Self {
        move |error| Self::Read { path: path.into(), cause: error.into() }
    }

    pub fn writing(path: &Path) -> impl Fn(io::Error) -> Self {
        move |error| Self::Write { path: path.into(), cause: error.into() }
    }

    pub fn is(&self, kind: ErrorKind) -> bool {
        matches!(self, Self::Read { cause, .. } | Self::Write { cause, .. } if cause.kind == kind)
    }
}

/// An operating-system error, worded with what to try next.
#[derive(Debug, Clone)]
pub struct Cause {
    kind: ErrorKind,
    detail: String,
}

impl From<io::Error> for Cause {
    fn from(error: io::Error) -> Self {
        Self { kind: error.kind(), detail: error.to_string() }
    }
}

impl std::fmt::Display for Cause {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&match self.kind {
            ErrorKind::NotFound => t!("cause-not-found"),
            ErrorKind::AlreadyExists => t!("cause-exists"),
            ErrorKind::PermissionDenied => t!("cause-permission"),
            ErrorKind::NotConnected => t!("cause-cut-off"),
            ErrorKind::IsADirectory => t!("cause-folder"),
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => t!("cause-disk-full"),
            ErrorKind::ReadOnlyFilesystem => t!("cause-read-only"),
            _ => t!("cause-other", detail = text::clean(&self.detail)),
        })
    }
}

/// Reads a file or pipe of at most `limit` bytes.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>, Error> {
    if path == STANDARD_INPUT {
        return read_from(io::stdin(), path, 0, limit);
    }
    let file = File::open(path)
        .map_err(|error| ensure_visible(path).err().unwrap_or(Error::reading(path)(error)))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    if size > limit {
        return Err(Error::TooLarge { path: path.into(), limit });
    }
    read_from(file, path, size, limit)
}

pub fn read_from(source: impl Read, path: &Path, expected_size: u64, limit: u64) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::with_capacity(expected_size as usize);
    source.take(limit + 1).read_to_end(&mut bytes).map_err(Error::reading(path))?;
    if bytes.len() as u64 > limit {
        return Err(Error::TooLarge { path: path.into(), limit });
    }
    Ok(bytes)
}

/// Creates a folder and any missing parents, for their owner only.
pub fn create_private_folder(path: &Path) -> Result<(), Error> {
    system::create_folder(path).map_err(Error::writing(path))
}

/// Opens or creates an empty file to take locks on.
pub fn open_lock(path: &Path) -> Result<File, Error> {
    system::open_lock(path).map_err(Error::writing(path))
}

/// Replaces the file that `path` leads to with an owner-only one, durably and in one step.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    install(path, bytes, system::rename_over)
}

/// Like [`replace`], but fails with [`ErrorKind::AlreadyExists`] rather than overwrite.
pub fn create(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    install(path, bytes, system::rename_to_new)
}

/// Creates the first of `name(1)`, `name(2)` and so on that is free, and returns it.
pub fn create_numbered(name: impl Fn(usize) -> PathBuf, bytes: &[u8]) -> Result<PathBuf, Error> {
    let path = first_free(name);
    create(&path, bytes).map(|()| path)
}

pub fn first_free(name: impl Fn(usize) -> PathBuf) -> PathBuf {
    (1..).map(name).find(|path| path.symlink_metadata().is_err()).expect("the numbers do not end")
}

/// Like [`replace`], but fails rather than make the folder, which may be on a disk that has just gone.
pub fn replace_in_existing_folder(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    ensure_visible(path)?;
    write_aside_and_rename(path, bytes, system::rename_over).map_err(Error::writing(path))
}

/// A file that is not there counts as removed.
pub fn remove(path: &Path) -> Result<(), Error> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != ErrorKind::NotFound => Err(Error::writing(path)(error)),
        _ => Ok(()),
    }
}

/// Unlike the system's own copying, it is durable, and owner-only on Windows too.
pub fn copy(from: &Path, to: &Path) -> Result<(), Error> {
    replace(to, &fs::read(from).map_err(Error::reading(from))?)
}

fn install(path: &Path, bytes: &[u8], rename: fn(TempPath, &Path) -> io::Result<()>) -> Result<(), Error> {
    ensure_visible(path)?;
    // Making the folders would put the file where its disk will hide it.
    if is_cut_off(folder_of(path)) {
        return Err(Error::writing(path)(ErrorKind::NotConnected.into()));
    }
    let target = resolve(path);
    create_private_folder(folder_of(&target))?;
    write_aside_and_rename(&target, bytes, rename).map_err(Error::writing(path))
}

fn write_aside_and_rename(
    target: &Path,
    bytes: &[u8],
    rename: fn(TempPath, &Path) -> io::Result<()>,
) -> io::Result<()> {
    for _ in 0..MOST_WRITERS {
        let (aside, _cleanup) = write_aside(target, bytes)?;
        signals::end_if_caught();
        match rename(aside, target) {
            // Another writer has finished, and took our file for a leftover.
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            outcome => return outcome.inspect(|()| remove_leftovers(target)),
        }
    }
    Err(ErrorKind::NotFound.into())
}

/// Where the system allows, the file gets its name only once it is whole, so that even a kill leaves no part of it.
fn write_aside(target: &Path, bytes: &[u8]) -> io::Result<(TempPath, Cleanup)> {
    #[cfg(target_os = "linux")]
    if let Ok(mut file) = system::create_unnamed(folder_of(target)) {
        write_and_verify(&mut file, bytes)?;
        if let Ok(((), aside, cleanup)) = make_aside(target, |path| system::give_name(&file, path)) {
            // Its count of names has changed, which syncing the folder need not save.
            system::sync(&file)?;
            return Ok((aside, cleanup));
        }
    }
    let (mut file, aside, cleanup) = make_aside(target, system::create_new)?;
    write_and_verify(&mut file, bytes)?;
    Ok((aside, cleanup))
}

/// Has `make` put a file under a hidden name beside `target`. A failure or a signal removes it.
fn make_aside<T>(target: &Path, make: impl Fn(&Path) -> io::Result<T>) -> io::Result<(T, TempPath, Cleanup)> {
    let make = |path: &Path| {
        let aside = path.to_owned();
        let cleanup = Cleanup::new(move || drop(fs::remove_file(&aside)));
        Ok((make(path)?, cleanup))
    };
    let prefix = aside_prefix(target);
    let made =
        tempfile::Builder::new().prefix(&prefix).suffix(ASIDE_SUFFIX).make_in(folder_of(target), make)?;
    let ((made, cleanup), aside) = made.into_parts();
    Ok((made, aside, cleanup))
}

fn write_and_verify(file: &mut File, bytes: &[u8]) -> io::Result<()> {
    file.write_all(bytes)?;
    system::sync(file)?;
    file.rewind()?;
    let mut written = Vec::with_capacity(bytes.len() + 1);
    file.read_to_end(&mut written)?;
    if written == bytes { Ok(()) } else { Err(io::Error::other(t!("cause-read-back"))) }
}

fn aside_prefix(target: &Path) -> String {
    let name = target.file_name().unwrap_or_default().to_string_lossy();
    format!(".{}.", name.chars().take(48).collect::<String>())
}

/// Deletes what killed saves of `path` left beside it. A save that is under way starts again.
pub fn remove_leftovers(path: &Path) {
    let target = resolve(path);
    let prefix = aside_prefix(&target);
    for entry in fs::read_dir(folder_of(&target)).into_iter().flatten().flatten() {
        let name = entry.file_name();
        let random = name.to_str().and_then(|name| name.strip_prefix(&prefix)?.strip_suffix(ASIDE_SUFFIX));
        if random.is_some_and(|random| !random.contains('.')) {
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// A path as people type or paste it, with quotes or a `~`. `None` if nothing was typed.
pub fn typed_path(typed: &str) -> Option<PathBuf> {
    let typed =
        Some(typed.trim().trim_matches(['"', '\''])).filter(|typed| !typed.is_empty()).map(Path::new)?;
    let in_home = typed.strip_prefix("~").ok().zip(std::env::home_dir());
    Some(in_home.map_or_else(|| typed.into(), |(rest, home)| home.join(rest)))
}

/// Sorted, and empty if the folder cannot be read.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

/// The absolute path that `path` leads to, following links even when their target is missing.
pub fn resolve(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    follow(std::path::absolute(path).unwrap_or_else(|_| path.into()), MOST_LINKS)
}

fn follow(path: PathBuf, links_left: usize) -> PathBuf {
    if let (Ok(target), 1..) = (fs::read_link(&path), links_left) {
        return follow(folder_of(&path).join(target), links_left - 1);
    }
    let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else { return path };
    dunce::canonicalize(folder).unwrap_or_else(|_| follow(folder.into(), links_left)).join(name)
}

/// Whether a link on the way leads nowhere, which usually means a disk that is not mounted.
pub fn is_cut_off(path: &Path) -> bool {
    path.ancestors().any(|step| step.is_symlink() && !step.exists())
}

/// Fails for a place that a Flatpak cannot see, and only seems to write to.
pub fn ensure_visible(path: &Path) -> Result<(), Error> {
    let is_hidden = flatpak::is_inside() && flatpak::hides(&resolve(path));
    if is_hidden { Err(Error::OutsideFlatpak { path: path.into() }) } else { Ok(()) }
}

/// False where the system does not say.
pub fn is_on_same_disk(one: &Path, other: &Path) -> bool {
    // The portal shows every disk as one device of its own, but tells the size of the real one.
    #[cfg(target_os = "linux")]
    if flatpak::is_from_portal(&resolve(one)) || flatpak::is_from_portal(&resolve(other)) {
        let size = |path| rustix::fs::statvfs(path).ok().map(|disk| disk.f_blocks);
        return size(one).zip(size(other)).is_none_or(|(one, other)| one == other);
    }
    system::disk_of(one).is_some_and(|disk| system::disk_of(other) == Some(disk))
}

/// Also where a bind mount or other capitals lead to it, and in case of doubt.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    // same_file opens both, which would wait for ever on a pipe.
    let are_files = one.is_file() && other.is_file();
    resolve(one) == resolve(other) || (are_files && same_file::is_same_file(one, other).unwrap_or(true))
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn replacing_follows_a_link_and_keeps_the_file_private() {
        let folder = tempfile::tempdir().unwrap();
        let link = folder.path().join("link");
        let target = folder.path().join("new/target");
        symlink("new/target", &link).unwrap();
        replace(&link, b"one").unwrap();
        replace(&link, b"two").unwrap();

        assert!(link.is_symlink());
        assert_eq!(fs::read(&target).unwrap(), b"two");
        let mode = |path: &Path| path.metadata().unwrap().permissions().mode() & 0o777;
        assert_eq!((mode(&target), mode(folder_of(&target))), (0o600, 0o700));
    }

    #[test]
    fn creating_never_overwrites() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        create(&path, b"one").unwrap();
        assert!(create(&path, b"two").unwrap_err().is(ErrorKind::AlreadyExists));
        assert_eq!(fs::read(&path).unwrap(), b"one");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn leftovers_of_another_file_are_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let ours = folder.path().join(".a.x1.saving");
        let theirs = folder.path().join(".a.b.x1.saving");
        fs::write(&ours, "").and_then(|()| fs::write(&theirs, "")).unwrap();
        remove_leftovers(&folder.path().join("a"));
        assert_eq!((ours.exists(), theirs.exists()), (false, true));
    }

    #[test]
    fn a_write_removes_what_a_killed_one_left() {
        let folder = tempfile::tempdir().unwrap();
        let leftover = folder.path().join(".a.x1.saving");
        fs::write(&leftover, "key").unwrap();
        create(&folder.path().join("a"), b"one").unwrap();
        assert!(!leftover.exists());
    }

    #[test]
    fn writers_of_one_file_do_not_fail_each_other() {
        let folder = tempfile::tempdir().unwrap();
        let write = || (0..6).for_each(|_| replace(&folder.path().join("a"), b"one").unwrap());
        std::thread::scope(|scope| (0..6).for_each(|_| drop(scope.spawn(write))));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn an_endless_source_is_refused() {
        assert!(matches!(read(Path::new("/dev/zero"), MIB), Err(Error::TooLarge { .. })));
    }
}
