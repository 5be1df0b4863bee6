//! How a second launch reaches the running app: a Unix socket in a folder that only this user can enter.
//!
//! The listening side never writes a byte, so nothing can leave this way. It closes the connection to
//! say that a request is done.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::unix::fs::MetadataExt;
use std::os::unix::net::{UnixListener, UnixStream};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use rustix::process::getuid;
use serde::{Deserialize, Serialize};
use zeroize::Zeroizing;

use super::{APP_ID, Error};
use crate::files::{self, MIB};
use crate::secret::SecretText;

const PATIENCE: Duration = Duration::from_secs(5);
const HOLDER_PREFIX: &str = "clipboard-";
/// A socket's path is limited to about 100 bytes, and ours add up to 40.
const LONGEST_RUNTIME_FOLDER: usize = 64;

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Request {
    Show,
    Quick,
    /// At login: run, with no window.
    StayInTray,
    OpenLink(SecretText),
    OpenFile(std::ffi::OsString),
    Lock,
    /// The settings name another place for the vault.
    FollowMove,
    /// Another code was copied, so an earlier holder must not clear it.
    LeaveClipboard,
}

/// Keeps the sender waiting until the last clone is dropped.
#[derive(Debug, Clone)]
pub struct Receipt {
    _connection: Arc<UnixStream>,
}

pub struct Listener {
    socket: UnixListener,
    path: PathBuf,
    _claim: Option<File>,
}

impl Listener {
    /// Becomes the one app for the vault at `place`, or hands `request` to the app that already is.
    pub fn claim_or_send(place: &str, request: &Request) -> Result<Option<Self>, Error> {
        let path = folder()?.join(place).with_extension("sock");
        let claim = files::open_lock(&path.with_extension("lock"))?;
        let start = Instant::now();
        // The other app may be starting up or shutting down.
        while claim.try_lock().is_err() {
            if let Ok(connection) = UnixStream::connect(&path) {
                return send(connection, request).map(|()| None);
            }
            if start.elapsed() > PATIENCE {
                return Err(Error::Unreachable);
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        Self::bind(path, Some(claim)).map(Some)
    }

    /// For a process that only keeps a code on the clipboard.
    pub fn for_clipboard_holder() -> Result<Self, Error> {
        Self::bind(folder()?.join(format!("{HOLDER_PREFIX}{}.sock", std::process::id())), None)
    }

    fn bind(path: PathBuf, claim: Option<File>) -> Result<Self, Error> {
        let _ = fs::remove_file(&path);
        let socket = UnixListener::bind(&path).map_err(files::Error::writing(&path))?;
        Ok(Self { socket, path, _claim: claim })
    }

    /// Passes each request to `handle`, on a thread of its own.
    pub fn serve(&self, handle: impl Fn(Request, Receipt) + Send + 'static) {
        let Ok(socket) = self.socket.try_clone() else { return };
        std::thread::spawn(move || {
            for connection in socket.incoming().flatten() {
                if let Some(request) = receive(&connection) {
                    handle(request, Receipt { _connection: Arc::new(connection) });
                }
            }
        });
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

/// Locks every running app of this user, and has `code --copy` clear its code.
pub fn lock_all() -> Result<(), Error> {
    broadcast("", &Request::Lock)
}

pub fn tell_of_move() -> Result<(), Error> {
    broadcast("", &Request::FollowMove)
}

pub fn lock_clipboard_holders() {
    let _ = broadcast(HOLDER_PREFIX, &Request::Lock);
}

pub fn tell_clipboard_holders_to_leave() {
    let _ = broadcast(HOLDER_PREFIX, &Request::LeaveClipboard);
}

fn broadcast(prefix: &str, request: &Request) -> Result<(), Error> {
    let entries = fs::read_dir(folder()?).into_iter().flatten().flatten();
    let wanted = |name: &str| name.starts_with(prefix) && name.ends_with(".sock");
    let sockets = entries.filter(|entry| entry.file_name().to_str().is_some_and(wanted));
    let connections = sockets.filter_map(|entry| UnixStream::connect(entry.path()).ok());
    // One that does not answer must not keep the others from hearing.
    let outcomes: Vec<_> = connections.map(|connection| send(connection, request)).collect();
    outcomes.into_iter().collect()
}

fn send(mut connection: UnixStream, request: &Request) -> Result<(), Error> {
    let mut exchange = || {
        connection.set_read_timeout(Some(PATIENCE))?;
        connection.set_write_timeout(Some(PATIENCE))?;
        connection.write_all(&Zeroizing::new(serde_json::to_vec(request)?))?;
        connection.shutdown(std::net::Shutdown::Write)?;
        connection.read(&mut [0])
    };
    exchange().map(drop).map_err(|_| Error::Unreachable)
}

fn receive(connection: &UnixStream) -> Option<Request> {
    rustix::net::sockopt::socket_peercred(connection).ok().filter(|peer| peer.uid == getuid())?;
    connection.set_read_timeout(Some(Duration::from_secs(1))).ok()?;
    serde_json::from_slice(&files::read_from(connection, Path::new(""), 0, MIB).ok()?).ok()
}

fn folder() -> Result<PathBuf, Error> {
    let runtime = std::env::var_os("XDG_RUNTIME_DIR").map(PathBuf::from);
    let usable = |path: &PathBuf| path.is_absolute() && path.as_os_str().len() <= LONGEST_RUNTIME_FOLDER;
    let user = getuid().as_raw();
    let runtime =
        runtime.filter(usable).filter(|path| path.metadata().is_ok_and(|folder| folder.uid() == user));
    let path = runtime.map_or_else(|| format!("/tmp/{APP_ID}-{user}").into(), |runtime| runtime.join(APP_ID));
    files::create_private_folder(&path)?;
    // In /tmp, someone else could have made it first.
    let folder = fs::symlink_metadata(&path).map_err(files::Error::reading(&path))?;
    if folder.is_dir() && folder.uid() == user && folder.mode() & 0o077 == 0 {
        Ok(path)
    } else {
        Err(Error::UnsafeFolder { path })
    }
}
