//! Starts `countersign.exe` with no console window behind it. That program itself has to be a console program, or a
//! terminal would not wait for it.

#![windows_subsystem = "windows"]

use std::io::{self, Write};
use std::os::windows::process::CommandExt;
use std::process::{Command, ExitCode, Output, Stdio};
use std::time::Duration;

use windows_sys::Win32::System::Threading::CREATE_NO_WINDOW;

/// Long enough to report a failed start. Staying would keep a link in our arguments.
const WATCHING_TIME: Duration = Duration::from_secs(5);

fn run() -> io::Result<Output> {
    let mut arguments: Vec<_> = std::env::args_os().skip(1).collect();
    // A link from the browser holds a secret, so it goes on through a pipe.
    let link = match &mut arguments[..] {
        [open, dashes, link] if *open == "open" && *dashes == "--" => std::mem::replace(link, "-".into()),
        _ => Default::default(),
    };
    let mut command = Command::new(std::env::current_exe()?.with_file_name("countersign.exe"));
    command.args(arguments).creation_flags(CREATE_NO_WINDOW);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn()?;
    child.stdin.take().map_or(Ok(()), |mut pipe| pipe.write_all(link.as_encoded_bytes()))?;
    child.wait_with_output()
}

fn main() -> ExitCode {
    let (sender, outcome) = std::sync::mpsc::channel();
    std::thread::spawn(move || sender.send(run()));
    let problem = match outcome.recv_timeout(WATCHING_TIME) {
        Ok(Ok(output)) if !output.status.success() => String::from_utf8_lossy(&output.stderr).into_owned(),
        Ok(Err(error)) => format!("countersign.exe: {error}"),
        _ => return ExitCode::SUCCESS,
    };
    rfd::MessageDialog::new()
        .set_title("Countersign")
        .set_level(rfd::MessageLevel::Error)
        .set_description(problem)
        .show();
    ExitCode::FAILURE
}
