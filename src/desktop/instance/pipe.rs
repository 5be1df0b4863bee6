//! A named pipe, which by default only its owner can write to. Its random name is kept in the user's own folder.

use std::io;
use std::path::{Path, PathBuf};

use interprocess::local_socket::prelude::*;
use interprocess::local_socket::{GenericNamespaced, ListenerOptions};
pub use interprocess::local_socket::{Listener as Acceptor, Stream as Connection};

use crate::account::Id;
use crate::desktop::{APP_ID, Error, Folders};
use crate::util::files;

pub fn bind(path: &Path) -> io::Result<Acceptor> {
    let name = format!("{APP_ID}-{}", Id::random());
    let acceptor =
        ListenerOptions::new().name(name.as_str().to_ns_name::<GenericNamespaced>()?).create_sync()?;
    std::fs::write(path, name).map(|()| acceptor)
}

pub fn connect(path: &Path) -> io::Result<Connection> {
    Connection::connect(std::fs::read_to_string(path)?.to_ns_name::<GenericNamespaced>()?)
}

pub fn accept(acceptor: &Acceptor) -> Option<Connection> {
    acceptor.accept().ok()
}

pub fn folder() -> Result<PathBuf, Error> {
    let path = Folders::find().ok_or(Error::Unreachable)?.state.join("running");
    files::create_private_folder(&path)?;
    Ok(path)
}
