//! A serial port on Windows and macOS, where it cannot be polled: a thread reads it and another writes.

use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::time::Duration;

use tokio::io::{AsyncReadExt, AsyncWriteExt, DuplexStream};
use tokio::runtime::Handle;
use tokio::sync::watch;

use super::{BAUD_RATE, Port, discard_early};

const BUFFER: usize = 8192;
/// How long a read waits before it looks whether the port is still wanted.
const PATIENCE: Duration = Duration::from_millis(5);

pub type Reader = DuplexStream;
pub type Writer = DuplexStream;

pub struct Watch {
    /// Its sender goes with the reading thread.
    reading: watch::Receiver<()>,
    /// Dropping it ends a write that the calculator does not take.
    _wanted: watch::Receiver<()>,
}

impl Watch {
    pub fn may_be_stale(&self) -> bool {
        false
    }

    pub async fn vanishes(&self) {
        let _ = self.reading.clone().changed().await;
    }
}

pub fn open_serial(path: &Path) -> io::Result<Port> {
    let mut input = serialport::new(path.to_string_lossy(), BAUD_RATE)
        .timeout(PATIENCE)
        .dtr_on_open(true)
        .open()
        .map_err(|error| {
            // serialport has one error for a port that is missing and one that another program holds.
            let is_busy = error.kind() == serialport::ErrorKind::NoDevice
                && super::available().iter().any(|port| path == Path::new(&port.port_name));
            if is_busy { ErrorKind::WouldBlock.into() } else { io::Error::from(error) }
        })?;
    let was_early = discard_early(&*input)?;
    let mut output = input.try_clone()?;
    let ((reader, mut arrived), (writer, mut leaving)) =
        (tokio::io::duplex(BUFFER), tokio::io::duplex(BUFFER));
    let ((is_there, watch), runtime, other_runtime) =
        (watch::channel(()), Handle::current(), Handle::current());
    let (is_wanted, wanted) = watch::channel(());
    std::thread::spawn(move || -> io::Result<()> {
        let mut buffer = [0; BUFFER];
        while !is_there.is_closed() {
            let count = retrying(input.read(&mut buffer))?;
            runtime.block_on(arrived.write_all(&buffer[..count]))?;
        }
        Ok(())
    });
    std::thread::spawn(move || -> io::Result<()> {
        let mut buffer = [0; BUFFER];
        while let count @ 1.. = other_runtime.block_on(leaving.read(&mut buffer))? {
            let mut rest = &buffer[..count];
            while !rest.is_empty() && !is_wanted.is_closed() {
                rest = &rest[retrying(output.write(rest))?..];
            }
        }
        Ok(())
    });
    Ok(Port { was_early, ..Port::new(path, reader, writer, Watch { reading: watch, _wanted: wanted }) })
}

fn retrying(outcome: io::Result<usize>) -> io::Result<usize> {
    outcome.or_else(|error| if error.kind() == ErrorKind::TimedOut { Ok(0) } else { Err(error) })
}

pub fn await_emulator(_folder: &Path) -> Option<std::fs::File> {
    None
}

pub fn open_fifos(_folder: &Path) -> io::Result<Port> {
    Err(ErrorKind::Unsupported.into())
}
