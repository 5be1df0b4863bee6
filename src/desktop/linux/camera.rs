//! Video4Linux, kept thin: it only lists cameras and hands over their frames.

use std::io::{self, ErrorKind};
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd};
use std::path::{Path, PathBuf};

use linuxvideo::format::{PixFormat, PixelFormat};
use linuxvideo::stream::ReadStream;
use linuxvideo::{BufType, CapabilityFlags, Device};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::{FdFlags, fcntl_setfd};

use crate::desktop::Error;
use crate::desktop::camera::{Camera, Feed};
use crate::qr::Frame;
use crate::util::{files, text};

/// Enough for a dense transfer code on a phone. The driver picks the nearest size that it has.
const SIZE: (u32, u32) = (1280, 720);
const PATIENCE: Timespec = Timespec { tv_sec: 8, tv_nsec: 0 };

struct Stream {
    stream: ReadStream,
    format: (PixelFormat, u32, u32, u32),
    /// The stream closes the device before it unmaps its buffers, which crashes under PipeWire's `pw-v4l2`.
    _held_open: OwnedFd,
}

pub fn list() -> Result<Vec<Camera>, Error> {
    let mut cameras = Vec::new();
    let mut failure = Error::NoCamera;
    let is_video = |path: &PathBuf| path.to_string_lossy().starts_with("/dev/video");
    for path in files::entries(Path::new("/dev")).into_iter().filter(is_video) {
        match describe(path) {
            Ok(camera) => cameras.extend(camera),
            Err(error) if error.kind() == ErrorKind::PermissionDenied => failure = Error::CameraDenied,
            Err(_) => {}
        }
    }
    if cameras.is_empty() { Err(failure) } else { Ok(cameras) }
}

/// A camera also has devices for metadata, and perhaps for infrared.
fn describe(path: PathBuf) -> io::Result<Option<Camera>> {
    let device = &Device::open(&path)?;
    let capabilities = device.capabilities()?;
    let captures = capabilities.device_capabilities().contains(CapabilityFlags::VIDEO_CAPTURE);
    let camera = Camera { name: text::clean(capabilities.card()), path };
    Ok((captures && pixel_format(device).is_some()).then_some(camera))
}

/// Compressed first, as USB 2 cannot carry large raw frames at a useful rate.
fn pixel_format(device: &Device) -> Option<PixelFormat> {
    let offered: Vec<_> =
        device.formats(BufType::VIDEO_CAPTURE).map_while(Result::ok).map(|it| it.pixel_format()).collect();
    [PixelFormat::MJPG, PixelFormat::JPEG, PixelFormat::YUYV]
        .into_iter()
        .find(|format| offered.contains(format))
}

pub fn open(path: &Path) -> Result<Box<dyn Feed>, Error> {
    let device = Device::open(path).map_err(failure)?;
    let wanted = PixFormat::new(SIZE.0, SIZE.1, pixel_format(&device).ok_or(Error::NoCamera)?);
    let capture = device.video_capture(wanted).map_err(failure)?;
    let granted = capture.format();
    let format = (granted.pixel_format(), granted.width(), granted.height(), granted.bytes_per_line());
    let stream = capture.into_stream().map_err(failure)?;
    Ok(Box::new(Stream { _held_open: duplicate(&stream).map_err(failure)?, stream, format }))
}

#[expect(unsafe_code, reason = "pw-v4l2 sees only the C library's dup")]
fn duplicate(stream: &ReadStream) -> io::Result<OwnedFd> {
    // SAFETY: the stream's descriptor is open, and the new one is ours alone.
    let copy = match unsafe { libc::dup(stream.as_raw_fd()) } {
        -1 => return Err(io::Error::last_os_error()),
        copy => unsafe { OwnedFd::from_raw_fd(copy) },
    };
    fcntl_setfd(&copy, FdFlags::CLOEXEC)?;
    Ok(copy)
}

impl Feed for Stream {
    fn next_frame(&mut self) -> Result<Frame, Error> {
        if poll(&mut [PollFd::new(&self.stream, PollFlags::IN)], Some(&PATIENCE)) == Ok(0) {
            return Err(Error::CameraStopped);
        }
        let bytes = self.stream.dequeue(|buffer| Ok(buffer.to_vec())).map_err(|_| Error::CameraStopped)?;
        Ok(match self.format {
            (PixelFormat::YUYV, width, height, stride) => Frame::Yuyv { width, height, stride, bytes },
            _ => Frame::Mjpeg(bytes),
        })
    }
}

fn failure(error: io::Error) -> Error {
    match error.kind() {
        ErrorKind::PermissionDenied => Error::CameraDenied,
        ErrorKind::ResourceBusy => Error::CameraBusy,
        ErrorKind::NotFound => Error::NoCamera,
        _ => Error::CameraStopped,
    }
}
