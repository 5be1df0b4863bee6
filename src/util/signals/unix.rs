//! Catching SIGINT, SIGTERM and SIGHUP, and then dying of them.

use std::ffi::c_int;
use std::io::{self, Read};
use std::os::unix::net::UnixStream;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::{SigId, flag, low_level};

/// A dead disk or a frozen display must not keep the process alive.
const LONGEST_CLEANUP: Duration = Duration::from_secs(5);

/// The signal that has come, or 0.
static CAUGHT: AtomicUsize = AtomicUsize::new(0);
static HANDLERS: LazyLock<Vec<(c_int, SigId)>> = LazyLock::new(|| install().unwrap_or_default());

pub fn catch() {
    LazyLock::force(&HANDLERS);
}

/// For a command that handles SIGINT and SIGTERM itself.
pub fn leave_to_caller() {
    for &(_, handler) in HANDLERS.iter().filter(|(signal, _)| *signal != SIGHUP) {
        low_level::unregister(handler);
    }
}

/// Does not return if a signal has come.
pub fn end_if_caught() {
    if CAUGHT.load(Ordering::SeqCst) != 0 {
        let _cleaned = super::clean_up();
        die();
    }
}

fn die() {
    let _ = low_level::emulate_default_handler(CAUGHT.load(Ordering::SeqCst) as c_int);
}

fn install() -> io::Result<Vec<(c_int, SigId)>> {
    let (mut woken, waker) = UnixStream::pair()?;
    thread::Builder::new().spawn(move || {
        if woken.read_exact(&mut [0]).is_ok() {
            let _ = thread::Builder::new().spawn(end_if_caught);
            thread::sleep(LONGEST_CLEANUP);
            die();
        }
    })?;
    let mut handlers = Vec::new();
    for signal in [SIGINT, SIGTERM, SIGHUP].into_iter().filter(|&signal| !is_ignored(signal)) {
        let waker = waker.try_clone()?;
        let steps = [
            flag::register_conditional_default(signal, &super::HAS_NO_ACTIONS)?,
            flag::register_usize(signal, &CAUGHT, signal as usize)?,
            low_level::pipe::register(signal, waker)?,
        ];
        handlers.extend(steps.map(|step| (signal, step)));
    }
    Ok(handlers)
}

/// As `nohup` arranges.
#[expect(unsafe_code, reason = "signal-hook does not say what it replaces")]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: zeros are a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
    }
}
