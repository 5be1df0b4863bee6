//! A serial port or the emulator's FIFOs on Linux, which the runtime polls itself.

use std::fs::{File, Metadata, TryLockError};
use std::io::{self, ErrorKind};
use std::os::fd::AsFd;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};
use tokio::net::unix::pipe::OpenOptions;
pub use tokio::net::unix::pipe::{Receiver as Reader, Sender as Writer};

use super::BAUD_RATE;
use crate::calculator::bridge::SEARCH_INTERVAL;

/// Notices a port going while nobody reads from it.
pub struct Watch {
    file: File,
    /// An emulator may have left this FIFO behind, and make a new one when it starts.
    fifo: Option<PathBuf>,
}

impl Watch {
    pub fn may_be_stale(&self) -> bool {
        self.fifo.is_some()
    }

    pub async fn vanishes(&self) {
        loop {
            tokio::time::sleep(SEARCH_INTERVAL).await;
            let inode = |metadata: io::Result<Metadata>| metadata.ok().map(|metadata| metadata.ino());
            let is_replaced =
                self.fifo.as_ref().is_some_and(|path| inode(path.metadata()) != inode(self.file.metadata()));
            // With no event asked for, only a hang-up or an error counts.
            let hang_up =
                poll(&mut [PollFd::new(&self.file, PollFlags::empty())], Some(&Timespec::default()));
            if is_replaced || hang_up == Ok(1) {
                return;
            }
        }
    }
}

pub fn open_serial(path: &Path) -> io::Result<(Reader, Writer, Watch)> {
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC;
    let file = File::from(rustix::fs::open(path, flags, Mode::empty())?);
    if is_someones_terminal(file.metadata()?.rdev()) {
        return Err(ErrorKind::WouldBlock.into());
    }
    // Before serialport sees it, which would report another bridge's lock as an unknown error.
    file.try_lock().and_then(|()| file.unlock().map_err(TryLockError::Error))?;
    // serialport sets the line to raw 8N1, which outlasts its own blocking handle.
    serialport::new(path.to_string_lossy(), BAUD_RATE).exclusive(false).open()?;
    file.try_lock()?;
    let (reader, writer) =
        (Reader::from_file_unchecked(file.try_clone()?)?, Writer::from_file_unchecked(file.try_clone()?)?);
    Ok((reader, writer, Watch { file, fifo: None }))
}

/// A pseudo-terminal's number is reused, and the next to have it may be a shell in which someone types.
fn is_someones_terminal(device: u64) -> bool {
    let terminal_of = |process: std::fs::DirEntry| {
        let status = std::fs::read_to_string(process.path().join("stat")).ok()?;
        status.rsplit(')').next()?.split_whitespace().nth(4)?.parse::<u64>().ok()
    };
    let processes = std::fs::read_dir("/proc").into_iter().flatten().flatten();
    device != 0 && processes.filter_map(terminal_of).any(|terminal| terminal == device)
}

pub fn open_fifos(folder: &Path) -> io::Result<(Reader, Writer, Watch)> {
    let path = folder.join("cemu-fromcalc");
    let reader = OpenOptions::new().open_receiver(&path)?;
    let file = File::from(reader.as_fd().try_clone_to_owned()?);
    file.try_lock()?;
    // Opened both ways, so that it does not matter whether the emulator is reading yet.
    let writer = OpenOptions::new().read_write(true).open_sender(folder.join("cemu-tocalc"))?;
    Ok((reader, writer, Watch { file, fifo: Some(path) }))
}
