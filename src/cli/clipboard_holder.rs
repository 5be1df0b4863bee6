//! `code --copy` leaves a small process behind, which clears the code in time. On Linux it also has to keep it there.
//!
//! It gets the code on standard input, with the next one and its time if that is near. It writes a byte when it can reach the clipboard and another
//! when the code is there.

use std::io::{self, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::thread::JoinHandle;
use std::time::{Duration, SystemTime};

use super::failure::Outcome;
use super::output;
use crate::app::NextCode;
use crate::desktop::instance::{self, Listener, Request};
use crate::desktop::{self, Clipboard, detached};
use crate::util::files::{self, MIB};
use crate::util::secret::SecretText;
use crate::util::{text, wall_clock};

pub const COMMAND: &str = "hold-clipboard";
const CHECK_INTERVAL: Duration = Duration::from_millis(250);

pub struct Holder {
    process: Child,
    seconds: u32,
}

impl Holder {
    pub fn start(seconds: u32) -> Outcome<Self> {
        let spawn = |mut command: Command| {
            command.args([COMMAND, &seconds.to_string()]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()
        };
        let process = detached::command().and_then(spawn).map_err(|_| desktop::Error::NoClipboard)?;
        let mut holder = Self { process, seconds };
        holder.await_signal()?;
        Ok(holder)
    }

    pub fn copy(mut self, code: &SecretText, next: Option<NextCode>) -> Outcome {
        if let Some(mut pipe) = self.process.stdin.take() {
            let successor = next.as_ref().map(|next| format!("\n{}\n{}", next.code.expose(), next.from));
            pipe.write_all([code.expose(), &successor.unwrap_or_default()].concat().as_bytes())
                .map_err(|_| desktop::Error::NoClipboard)?;
        }
        self.await_signal()?;
        output::note(&match next {
            Some(next) => t!("copied-late", seconds = next.from.saturating_sub(wall_clock::unix()).max(1)),
            None => t!("copied", seconds = self.seconds),
        });
        Ok(())
    }

    fn await_signal(&mut self) -> Result<(), desktop::Error> {
        let signalled = self.process.stdout.as_mut().is_some_and(|pipe| pipe.read_exact(&mut [0]).is_ok());
        if signalled { Ok(()) } else { Err(desktop::Error::NoClipboard) }
    }
}

pub fn run(seconds: u32) -> Outcome {
    let clipboard = Clipboard::default();
    clipboard.connect()?;
    output::raw(b".")?;
    let input = text::decode_lossy(&files::read_from(io::stdin(), Path::new("-"), 0, MIB)?);
    let mut lines = input.expose().lines();
    let Some(code) = lines.next() else { return Ok(()) };
    let from = lines.next().zip(lines.next().and_then(|from| from.parse().ok()));
    let mut next = from.map(|(code, from)| NextCode { code: code.into(), from });
    clipboard.copy(&code.into())?;
    instance::tell_clipboard_holders_to_leave();

    let (sender, requests) = mpsc::channel();
    let listener = Listener::for_clipboard_holder()?;
    listener.serve(move |request, receipt| drop(sender.send((request, receipt))));
    output::raw(b".")?;

    // By the wall clock, which keeps running while the machine sleeps.
    let start = SystemTime::now();
    let in_time = || seconds == 0 || start.elapsed().is_ok_and(|held| held.as_secs() < seconds.into());
    let mut locker = None;
    while locker.is_none() && in_time() && clipboard.holds_ours() {
        if let Some(next) = next.take_if(|next| next.is_due(wall_clock::unix())) {
            clipboard.copy_over_ours(&next.code);
        }
        match requests.recv_timeout(CHECK_INTERVAL) {
            Ok((Request::LeaveClipboard, _)) => clipboard.disown(),
            Ok((Request::Lock, receipt)) => locker = Some(receipt),
            _ => {}
        }
    }
    let retrying = clipboard.clear_if_ours();
    drop(locker);
    let _ = retrying.map(JoinHandle::join);
    Ok(())
}
