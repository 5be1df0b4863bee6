//! How a second launch reaches the running app, over a channel that only this user can write to.
//!
//! The listening side never writes a byte, so nothing can leave this way. It closes the connection to
//! say that a request is done.

#[cfg_attr(unix, path = "instance/socket.rs")]
#[cfg_attr(windows, path = "instance/pipe.rs")]
pub(super) mod channel;

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use self::channel::{Acceptor, Connection, folder};
use super::{Error, activation};
use crate::account::Id;
use crate::util::files::{self, MIB};
use crate::util::secret::SecretText;

const PATIENCE: Duration = Duration::from_secs(5);
const HOLDER_PREFIX: &str = "clipboard-";

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Request {
    Show,
    Quick,
    /// At login: run, with no window.
    StayInTray,
    /// From the native host: run with no window, and quit if there is no tray to stay in.
    ServeBrowser,
    OpenLink(SecretText),
    OpenFile(std::ffi::OsString),
    Lock,
    /// A command has changed them, perhaps to name another place for the vault.
    ReadSettings,
    /// Another code was copied, so an earlier holder must not clear it.
    LeaveClipboard,
}

impl Request {
    fn raises_window(&self) -> bool {
        matches!(self, Self::Show | Self::Quick | Self::OpenLink(_) | Self::OpenFile(_))
    }
}

/// Keeps the sender waiting until the last clone is dropped.
#[derive(Debug, Clone)]
pub struct Receipt {
    _connection: Arc<Connection>,
}

pub struct Listener {
    acceptor: Arc<Acceptor>,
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
        loop {
            // Before the claim, whose file a cleaner of temporary files may have removed under the other app.
            if let Ok(connection) = channel::connect(&path) {
                return send(connection, request).map(|()| None);
            }
            if claim.try_lock().is_ok() {
                return Self::bind(path, Some(claim)).map(Some);
            }
            if start.elapsed() > PATIENCE {
                return Err(Error::Unreachable);
            }
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    /// For a process that only keeps a code on the clipboard.
    pub fn for_clipboard_holder() -> Result<Self, Error> {
        // Not the process id, which is the same in every sandbox.
        let name = &Id::random().to_string()[..8];
        Self::bind(folder()?.join(format!("{HOLDER_PREFIX}{name}.sock")), None)
    }

    fn bind(path: PathBuf, claim: Option<File>) -> Result<Self, Error> {
        let _ = fs::remove_file(&path);
        let acceptor = channel::bind(&path).map_err(files::Error::writing(&path))?.into();
        Ok(Self { acceptor, path, _claim: claim })
    }

    /// Passes each request to `handle`, on a thread of its own.
    pub fn serve(&self, handle: impl Fn(Request, Receipt) + Clone + Send + 'static) {
        let acceptor = self.acceptor.clone();
        std::thread::spawn(move || {
            for connection in std::iter::repeat_with(|| channel::accept(&acceptor)).flatten() {
                // A caller that stalls must not hold up a lock.
                let handle = handle.clone();
                std::thread::spawn(move || {
                    let request = receive(&connection);
                    request.map(|request| handle(request, Receipt { _connection: Arc::new(connection) }))
                });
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

/// An app that does not answer finds out at its next start.
pub fn tell_of_new_settings() {
    let _ = broadcast("", &Request::ReadSettings);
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
    let tell = |socket: PathBuf| {
        let Ok(connection) = channel::connect(&socket) else { return Ok(()) };
        // A process that ended just then has nothing left to lock.
        send(connection, request)
            .or_else(|error| if channel::connect(&socket).is_ok() { Err(error) } else { Ok(()) })
    };
    // One that does not answer must not keep the others from hearing.
    let outcomes: Vec<_> = sockets.map(|entry| tell(entry.path())).collect();
    outcomes.into_iter().collect()
}

/// On a thread of its own, since a pipe has no time limit.
fn send(mut connection: Connection, request: &Request) -> Result<(), Error> {
    let mut line = [serde_json::to_vec(request).map_err(|_| Error::Unreachable)?, vec![b'\n']].concat();
    if request.raises_window() {
        line.extend(activation::token_of_launch().unwrap_or_default().bytes());
    }
    let (sender, outcome) = mpsc::channel();
    std::thread::spawn(move || {
        let written = connection.write_all(&line);
        // The token ends with the stream.
        #[cfg(unix)]
        let _ = connection.shutdown(std::net::Shutdown::Write);
        sender.send(written.and_then(|()| connection.read(&mut [0])).is_ok())
    });
    outcome.recv_timeout(PATIENCE).unwrap_or(false).then_some(()).ok_or(Error::Unreachable)
}

/// A line of JSON, and then perhaps an activation token.
fn receive(connection: &Connection) -> Option<Request> {
    let mut reader = BufReader::new(connection.take(MIB));
    let mut line = Vec::new();
    reader.read_until(b'\n', &mut line).ok()?;
    let request: Request = serde_json::from_slice(&line).ok()?;
    if cfg!(target_os = "linux") && request.raises_window() {
        activation::offer(std::io::read_to_string(reader).ok());
    }
    Some(request)
}
