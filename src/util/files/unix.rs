//! Owner-only files and durable renames, on Linux and macOS.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt};
use std::path::Path;

use tempfile::TempPath;

pub fn create_folder(path: &Path) -> io::Result<()> {
    fs::DirBuilder::new().mode(0o700).recursive(true).create(path)
}

pub fn open_lock(path: &Path) -> io::Result<File> {
    File::options().mode(0o600).create(true).truncate(false).write(true).open(path)
}

pub fn create_new(path: &Path) -> io::Result<File> {
    File::options().mode(0o600).create_new(true).read(true).write(true).open(path)
}

/// Fails on file systems such as FAT and NFS.
#[cfg(target_os = "linux")]
pub fn create_unnamed(folder: &Path) -> io::Result<File> {
    File::options().mode(0o600).custom_flags(libc::O_TMPFILE).read(true).write(true).open(folder)
}

#[cfg(target_os = "linux")]
pub fn give_name(unnamed: &File, path: &Path) -> io::Result<()> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, linkat};
    Ok(linkat(CWD, format!("/proc/self/fd/{}", unnamed.as_raw_fd()), CWD, path, AtFlags::SYMLINK_FOLLOW)?)
}

pub fn rename_over(aside: TempPath, target: &Path) -> io::Result<()> {
    aside.persist(target)?;
    sync_folder(super::folder_of(target))
}

pub fn rename_to_new(aside: TempPath, target: &Path) -> io::Result<()> {
    match aside.persist_noclobber(target) {
        // Some FUSE file systems have neither that kind of rename nor hard links.
        Err(failure) if failure.error.kind() != ErrorKind::AlreadyExists && create_new(target).is_ok() => {
            failure.path.persist(target).inspect_err(|_| drop(fs::remove_file(target)))
        }
        outcome => outcome,
    }?;
    sync_folder(super::folder_of(target))
}

pub fn disk_of(path: &Path) -> Option<u64> {
    Some(path.metadata().ok()?.dev())
}

/// On macOS `sync_all` also flushes the drive's cache, which an SMB share refuses.
pub fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if error.raw_os_error() == Some(libc::ENOTSUP) => Ok(rustix::fs::fsync(file)?),
        outcome => outcome,
    }
}

fn sync_folder(folder: &Path) -> io::Result<()> {
    match File::open(folder).and_then(|folder| sync(&folder)) {
        // Some network and FUSE file systems cannot sync a folder at all.
        Err(error) if matches!(error.kind(), ErrorKind::InvalidInput | ErrorKind::Unsupported) => Ok(()),
        result => result,
    }
}
