//! Starts `countersign.exe` with no console window behind it. That program itself has to be a console program, or a
//! terminal would not wait for it.

#![windows_subsystem = "windows"]

use std::os::windows::process::CommandExt;
use std::process::{Command, ExitCode};

use windows_sys::Win32::System::Threading::CREATE_NO_WINDOW;

fn main() -> ExitCode {
    let run = |own: std::path::PathBuf| {
        let mut command = Command::new(own.with_file_name("countersign.exe"));
        command.args(std::env::args_os().skip(1)).creation_flags(CREATE_NO_WINDOW).output()
    };
    let problem = match std::env::current_exe().and_then(run) {
        Ok(output) if output.status.success() => return ExitCode::SUCCESS,
        Ok(output) => String::from_utf8_lossy(&output.stderr).into_owned(),
        Err(error) => format!("countersign.exe: {error}"),
    };
    rfd::MessageDialog::new()
        .set_title("Countersign")
        .set_level(rfd::MessageLevel::Error)
        .set_description(problem)
        .show();
    ExitCode::FAILURE
}
