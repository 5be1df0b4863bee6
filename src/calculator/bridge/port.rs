//! Finding and opening the calculator's side.

use std::fs::{File, Metadata, TryLockError};
use std::io::{self, ErrorKind};
use std::os::fd::AsFd;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};
use serialport::{SerialPortInfo, SerialPortType};
use tokio::net::unix::pipe::{OpenOptions, Receiver, Sender};

use super::Event;

/// What the calculator is while a program runs its serial driver. Hobby devices share this id.
const USB_ID: (u16, u16) = (0x16C0, 0x05E1);
const PRODUCTS: [&str; 2] = ["TI-84 Plus CE", "TI-83 Premium CE"];
/// The calculator stores the rate without using it.
const BAUD_RATE: u32 = 115_200;

#[derive(Clone, PartialEq)]
pub enum Source {
    AnyCalculator,
    Port(PathBuf),
    /// The folder of the emulator's two FIFOs.
    Fifos(PathBuf),
}

pub struct Port {
    pub path: PathBuf,
    /// The calculator's own name, if it was found by that.
    pub product: Option<String>,
    pub reader: Receiver,
    pub writer: Sender,
    pub watch: Watch,
}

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
            tokio::time::sleep(super::SEARCH_INTERVAL).await;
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

/// Looks for a source's port, as often as it is asked to.
pub struct Finder<'a> {
    source: &'a Source,
    /// When `/dev` had last changed, at the latest searches that found nothing.
    searched: [Option<SystemTime>; 2],
}

impl<'a> Finder<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source, searched: [None; 2] }
    }

    pub fn open(&mut self) -> Result<Port, Event> {
        let (path, product) = match self.source {
            Source::Port(path) | Source::Fifos(path) => (path.clone(), None),
            Source::AnyCalculator => self.search().ok_or(Event::Waiting)?,
        };
        match if matches!(self.source, Source::Fifos(_)) { open_fifos(&path) } else { open_serial(&path) } {
            Ok((reader, writer, watch)) => Ok(Port { path, product, reader, writer, watch }),
            Err(error) if error.kind() == ErrorKind::PermissionDenied => Err(Event::PortDenied { path }),
            Err(error) if error.kind() == ErrorKind::WouldBlock => Err(Event::PortBusy { path }),
            Err(error) => Err(Event::PortUnusable { path, cause: error.into() }),
        }
    }

    /// Listing the ports takes hundreds of system calls, so it waits for a change in `/dev`. It is done
    /// twice for each, as the device file can be there a moment before its description.
    fn search(&mut self) -> Option<(PathBuf, Option<String>)> {
        let changed = Path::new("/dev").metadata().and_then(|folder| folder.modified()).ok();
        if changed.is_some() && self.searched == [changed; 2] {
            return None;
        }
        let found =
            available().iter().find_map(|port| Some(((&port.port_name).into(), Some(calculator(port)?))));
        self.searched = if found.is_some() { [None; 2] } else { [self.searched[1], changed] };
        found
    }
}

/// The USB serial ports that are plugged in.
pub fn serial_ports() -> Vec<PathBuf> {
    let usb = available().into_iter().filter(|port| matches!(port.port_type, SerialPortType::UsbPort(_)));
    usb.map(|port| port.port_name.into()).collect()
}

fn available() -> Vec<SerialPortInfo> {
    // serialport panics without this folder, which a sandbox may hide.
    let can_list = !cfg!(target_os = "linux") || Path::new("/sys/class/tty").read_dir().is_ok();
    can_list.then(serialport::available_ports).and_then(Result::ok).unwrap_or_default()
}

fn calculator(port: &SerialPortInfo) -> Option<String> {
    let SerialPortType::UsbPort(usb) = &port.port_type else { return None };
    let product = usb.product.as_deref().unwrap_or_default().replace('_', " ");
    let name = PRODUCTS.into_iter().find(|name| product.contains(name));
    name.filter(|_| (usb.vid, usb.pid) == USB_ID).map(String::from)
}

fn open_serial(path: &Path) -> io::Result<(Receiver, Sender, Watch)> {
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
        (Receiver::from_file_unchecked(file.try_clone()?)?, Sender::from_file_unchecked(file.try_clone()?)?);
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

fn open_fifos(folder: &Path) -> io::Result<(Receiver, Sender, Watch)> {
    let path = folder.join("cemu-fromcalc");
    let reader = OpenOptions::new().open_receiver(&path)?;
    let file = File::from(reader.as_fd().try_clone_to_owned()?);
    file.try_lock()?;
    // Opened both ways, so that it does not matter whether the emulator is reading yet.
    let writer = OpenOptions::new().read_write(true).open_sender(folder.join("cemu-tocalc"))?;
    Ok((reader, writer, Watch { file, fifo: Some(path) }))
}
