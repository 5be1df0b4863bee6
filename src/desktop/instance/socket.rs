//! A Unix socket in a folder that only this user can enter.

use std::fs;
use std::io;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
pub use std::os::unix::net::{UnixListener as Acceptor, UnixStream as Connection};
use std::path::{Path, PathBuf};
use std::time::Duration;

use rustix::process::getuid;

use crate::desktop::{APP_ID, Error, runtime};
use crate::util::files;

/// A socket's path is limited to about 100 bytes, and ours add up to 40.
const LONGEST_RUNTIME_FOLDER: usize = 64;

pub fn bind(path: &Path) -> io::Result<Acceptor> {
    Acceptor::bind(path)
}

pub fn connect(path: &Path) -> io::Result<Connection> {
    Connection::connect(path)
}

pub fn accept(acceptor: &Acceptor) -> Option<Connection> {
    let (connection, _) = acceptor.accept().ok()?;
    // Through tokio, which can ask on every Unix, and of a caller whose process id is hidden from us.
    let _runtime = runtime().enter();
    connection.set_nonblocking(true).ok()?;
    let connection = tokio::net::UnixStream::from_std(connection).ok()?;
    connection.peer_cred().ok().filter(|peer| peer.uid() == getuid().as_raw())?;
    let connection = connection.into_std().ok()?;
    connection.set_nonblocking(false).ok()?;
    connection.set_read_timeout(Some(Duration::from_secs(1))).ok()?;
    Some(connection)
}

pub fn folder() -> Result<PathBuf, Error> {
    let runtime = std::env::var_os("XDG_RUNTIME_DIR").map(PathBuf::from);
    let usable = |path: &PathBuf| path.is_absolute() && path.as_os_str().len() <= LONGEST_RUNTIME_FOLDER;
    let user = getuid().as_raw();
    let runtime =
        runtime.filter(usable).filter(|path| path.metadata().is_ok_and(|folder| folder.uid() == user));
    let path = runtime
        .as_ref()
        .map_or_else(|| format!("/tmp/{APP_ID}-{user}").into(), |runtime| runtime.join(APP_ID));
    files::create_private_folder(&path)?;
    if runtime.is_some_and(|runtime| runtime.starts_with("/run/user")) {
        // Flatpak makes it readable by all, though nobody else can get there.
        let _ = fs::set_permissions(&path, fs::Permissions::from_mode(0o700));
    }
    // In /tmp, someone else could have made it first.
    let folder = fs::symlink_metadata(&path).map_err(files::Error::reading(&path))?;
    if folder.is_dir() && folder.uid() == user && folder.mode() & 0o077 == 0 {
        Ok(path)
    } else {
        Err(Error::UnsafeFolder { path })
    }
}
