//! Finding and opening the calculator's side.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use rustix::fs::{Mode, OFlags};
use serialport::{SerialPortInfo, SerialPortType};
use tokio::net::unix::pipe::{OpenOptions, Receiver, Sender};

use super::Event;

/// What the calculator is while a program runs its serial driver. Hobby devices share this id.
const USB_ID: (u16, u16) = (0x16C0, 0x05E1);
const PRODUCTS: [&str; 2] = ["TI-84 Plus CE", "TI-83 Premium CE"];
/// The calculator stores the rate without using it.
const BAUD_RATE: u32 = 115_200;

pub enum Source {
    AnyCalculator,
    Port(PathBuf),
    /// The folder of the emulator's two FIFOs.
    Fifos(PathBuf),
}

pub struct Port {
    pub path: PathBuf,
    pub reader: Receiver,
    pub writer: Sender,
}

impl Source {
    pub fn open(&self) -> Result<Port, Event> {
        let path = match self {
            Self::Port(path) | Self::Fifos(path) => path.clone(),
            Self::AnyCalculator => {
                let ports = serialport::available_ports().unwrap_or_default();
                ports.into_iter().find(is_calculator).ok_or(Event::Waiting)?.port_name.into()
            }
        };
        match if matches!(self, Self::Fifos(_)) { open_fifos(&path) } else { open_serial(&path) } {
            Ok((reader, writer)) => Ok(Port { path, reader, writer }),
            Err(error) if error.kind() == ErrorKind::PermissionDenied => Err(Event::PortDenied { path }),
            Err(error) => Err(Event::PortUnusable { path, cause: error.into() }),
        }
    }
}

fn is_calculator(port: &SerialPortInfo) -> bool {
    let SerialPortType::UsbPort(usb) = &port.port_type else { return false };
    let product = usb.product.as_deref().unwrap_or_default().replace('_', " ");
    (usb.vid, usb.pid) == USB_ID && PRODUCTS.iter().any(|name| product.contains(name))
}

fn open_serial(path: &Path) -> io::Result<(Receiver, Sender)> {
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC;
    let file = File::from(rustix::fs::open(path, flags, Mode::empty())?);
    // serialport sets the line to raw 8N1, which outlasts its own blocking handle.
    serialport::new(path.to_string_lossy(), BAUD_RATE).exclusive(false).open()?;
    file.try_lock()?;
    Ok((Receiver::from_file_unchecked(file.try_clone()?)?, Sender::from_file_unchecked(file)?))
}

fn open_fifos(folder: &Path) -> io::Result<(Receiver, Sender)> {
    let reader = OpenOptions::new().open_receiver(folder.join("cemu-fromcalc"))?;
    // Opened both ways, so that it does not matter whether the emulator is reading yet.
    Ok((reader, OpenOptions::new().read_write(true).open_sender(folder.join("cemu-tocalc"))?))
}
