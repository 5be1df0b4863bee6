//! A serial port or the emulator's FIFOs on Linux, which the runtime polls itself.

use std::fs::{File, Metadata};
use std::io::{self, ErrorKind};
use std::os::fd::{AsFd, FromRawFd, IntoRawFd};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};

use tokio::net::unix::pipe::OpenOptions;
pub use tokio::net::unix::pipe::{Receiver as Reader, Sender as Writer};

use super::{BAUD_RATE, Port, discard_early};
use crate::calculator::bridge::SEARCH_INTERVAL;

const FROM_CALCULATOR: &str = "cemu-fromcalc";
const TO_CALCULATOR: &str = "cemu-tocalc";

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

pub fn open_serial(path: &Path) -> io::Result<Port> {
    if is_someones_terminal(path.metadata()?.rdev()) {
        return Err(ErrorKind::WouldBlock.into());
    }
    // Exclusive mode would outlast us on a pseudo-terminal, so only the lock is taken.
    let port = serialport::new(path.to_string_lossy(), BAUD_RATE).exclusive(false).open_native();
    let port = port.map_err(|error| match error.kind() {
        serialport::ErrorKind::NoDevice => ErrorKind::WouldBlock.into(),
        _ => io::Error::from(error),
    })?;
    let was_early = discard_early(&port)?;
    #[expect(
        unsafe_code,
        reason = "serialport gives up its descriptor only as a number, which nothing else then owns"
    )]
    let file = unsafe { File::from_raw_fd(port.into_raw_fd()) };
    file.try_lock()?;
    rustix::io::ioctl_fionbio(&file, true)?;
    let reader = Reader::from_file_unchecked(file.try_clone()?)?;
    let writer = Writer::from_file_unchecked(file.try_clone()?)?;
    Ok(Port { was_early, ..Port::new(path, reader, writer, Watch { file, fifo: None }) })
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

/// The emulator opens its FIFO once, as it starts, and fails unless a reader is there. The result is that reader.
pub fn await_emulator(folder: &Path) -> Option<File> {
    for name in [TO_CALCULATOR, FROM_CALCULATOR] {
        // They may be there already. Any other trouble shows when they are opened.
        let _ = rustix::fs::mkfifoat(rustix::fs::CWD, folder.join(name), Mode::RUSR | Mode::WUSR);
    }
    let flags = OFlags::RDONLY | OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC;
    rustix::fs::open(folder.join(FROM_CALCULATOR), flags, Mode::empty()).ok().map(File::from)
}

pub fn open_fifos(folder: &Path) -> io::Result<Port> {
    let path = folder.join(FROM_CALCULATOR);
    let reader = OpenOptions::new().open_receiver(&path)?;
    let file = File::from(reader.as_fd().try_clone_to_owned()?);
    file.try_lock()?;
    // Opened both ways, so that it does not matter whether the emulator is reading yet.
    let writer = OpenOptions::new().read_write(true).open_sender(folder.join(TO_CALCULATOR))?;
    Ok(Port::new(folder, reader, writer, Watch { file, fifo: Some(path) }))
}
