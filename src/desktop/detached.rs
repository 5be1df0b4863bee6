//! Starting this program again, to outlive the command.

use std::io;
use std::process::{Child, Command, Stdio};

/// In its own group and with none of our pipes, so that closing the terminal spares it and `$(...)` does not wait for it.
pub fn command() -> io::Result<Command> {
    let mut command = Command::new(super::own_program()?);
    command.current_dir("/").stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    #[cfg(windows)]
    {
        keep_own_handles();
        let flags = windows_sys::Win32::System::Threading::DETACHED_PROCESS;
        std::os::windows::process::CommandExt::creation_flags(&mut command, flags);
    }
    Ok(command)
}

/// Starts it so that it outlives a browser's host too. On Windows, Firefox ends all that is in the host's job.
pub fn spawn_apart(command: &mut Command) -> io::Result<Child> {
    #[cfg(windows)]
    {
        use std::os::windows::process::CommandExt;

        use windows_sys::Win32::System::Threading::{CREATE_BREAKAWAY_FROM_JOB, DETACHED_PROCESS};
        if let Ok(child) = command.creation_flags(DETACHED_PROCESS | CREATE_BREAKAWAY_FROM_JOB).spawn() {
            return Ok(child);
        }
        // The job does not allow it.
        command.creation_flags(DETACHED_PROCESS);
    }
    command.spawn()
}

/// A child inherits them besides its own, and whoever captures our output would wait for it to end.
#[cfg(windows)]
#[expect(unsafe_code, reason = "the standard library cannot change a handle's inheritance")]
fn keep_own_handles() {
    use std::os::windows::io::AsRawHandle;

    use windows_sys::Win32::Foundation::{HANDLE_FLAG_INHERIT, SetHandleInformation};
    for handle in [io::stdout().as_raw_handle(), io::stderr().as_raw_handle()] {
        // SAFETY: it takes no pointers, and fails harmlessly for a handle that is not open.
        unsafe { SetHandleInformation(handle, HANDLE_FLAG_INHERIT, 0) };
    }
}
