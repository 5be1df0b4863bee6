//! Finding and opening the calculator's side.

#[cfg_attr(target_os = "linux", path = "port/polled.rs")]
#[cfg_attr(not(target_os = "linux"), path = "port/threaded.rs")]
mod device;

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use serialport::{ClearBuffer, SerialPort, SerialPortInfo, SerialPortType};

use self::device::{Reader, Watch, Writer, await_emulator, open_fifos, open_serial};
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
    pub reader: Reader,
    pub writer: Writer,
    pub watch: Watch,
    /// The calculator had already sent something, which was thrown away.
    pub was_early: bool,
}

impl Port {
    fn new(path: &Path, reader: Reader, writer: Writer, watch: Watch) -> Self {
        Self { path: path.into(), product: None, reader, writer, watch, was_early: false }
    }
}

/// Looks for a source's port, as often as it is asked to.
pub struct Finder<'a> {
    source: &'a Source,
    /// When `/dev` had last changed, at the latest searches that found nothing.
    searched: [Option<SystemTime>; 2],
    /// Held between two runs of the emulator as well.
    fifo_reader: Option<std::fs::File>,
}

impl<'a> Finder<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source, searched: [None; 2], fifo_reader: None }
    }

    pub fn open(&mut self) -> Result<Port, Event> {
        if let Source::Fifos(folder) = self.source {
            drop(std::mem::replace(&mut self.fifo_reader, await_emulator(folder)));
        }
        let (path, product) = match self.source {
            Source::Port(path) | Source::Fifos(path) => (path.clone(), None),
            Source::AnyCalculator => self.search().ok_or(Event::Waiting)?,
        };
        match if matches!(self.source, Source::Fifos(_)) { open_fifos(&path) } else { open_serial(&path) } {
            Ok(port) => Ok(Port { product, ..port }),
            Err(error) if error.kind() == ErrorKind::PermissionDenied => {
                Err(Event::PortDenied { group: group_with_access(&path), path })
            }
            Err(error) if error.kind() == ErrorKind::WouldBlock => Err(Event::PortBusy { path }),
            Err(error) if error.kind() == ErrorKind::NotFound && path.is_dir() => {
                Err(Event::NoFifos { folder: path })
            }
            Err(error) => Err(Event::PortUnusable { path, cause: error.into() }),
        }
    }

    /// Listing the ports takes hundreds of system calls, so it waits for a change in `/dev`. It is done
    /// twice for each, as the device file can be there a moment before its description.
    fn search(&mut self) -> Option<(PathBuf, Option<String>)> {
        let changed = Path::new("/dev").metadata().and_then(|folder| folder.modified()).ok();
        if cfg!(unix) && changed.is_some() && self.searched == [changed; 2] {
            return None;
        }
        let found =
            available().iter().find_map(|port| Some(((&port.port_name).into(), Some(calculator(port)?))));
        self.searched = if found.is_some() { [None; 2] } else { [self.searched[1], changed] };
        found
    }
}

/// Until a port is raw it edits and echoes what arrives, so all that it holds on opening is thrown away.
/// Returns whether it had received anything.
fn discard_early(port: &dyn SerialPort) -> serialport::Result<bool> {
    let was_early = port.bytes_to_read()? > 0;
    port.clear(ClearBuffer::All).map(|()| was_early)
}

#[cfg(unix)]
fn group_with_access(path: &Path) -> Option<String> {
    use std::os::unix::fs::MetadataExt;
    let file = path.metadata().ok().filter(|file| file.mode() & 0o060 == 0o060 && file.gid() != 0)?;
    uzers::get_group_by_gid(file.gid())?.name().to_str().map(String::from)
}

#[cfg(not(unix))]
fn group_with_access(_: &Path) -> Option<String> {
    None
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
    // Windows gives the name of its driver, so there the id has to do.
    let name = name.or(cfg!(windows).then_some(PRODUCTS[0]))?;
    ((usb.vid, usb.pid) == USB_ID).then(|| name.into())
}
