//! Parsing the arguments, and taking them out of the list of processes, where any user can read them.

use std::ffi::OsString;

use clap::{CommandFactory, FromArgMatches};

use super::Cli;

/// Only the names of commands and options stay visible, since any value may be a key or a part of one.
pub fn take(arguments: &[OsString]) -> Result<Cli, clap::Error> {
    let matches = Cli::command().try_get_matches_from(arguments)?;
    #[cfg(unix)]
    {
        let levels = std::iter::successors(matches.subcommand(), |(_, inner)| inner.subcommand());
        let commands: Vec<_> = levels.map(|(name, _)| name).collect();
        let is_name =
            |word: &str| commands.contains(&word) || (word.starts_with("--") && !word.contains('='));
        overwrite(arguments, |argument| !argument.to_str().is_some_and(is_name));
    }
    Cli::from_arg_matches(&matches)
}

/// The system shows the process's own memory, where the arguments lie end to end.
#[cfg(unix)]
#[expect(unsafe_code, reason = "the standard library gives only copies of the arguments")]
fn overwrite(arguments: &[OsString], is_value: impl Fn(&OsString) -> bool) {
    use std::ffi::{CStr, c_char};

    // SAFETY: the C library points to the first argument, and no other thread runs yet. Each string is compared with
    // our copy before it is written to or stepped over, and keeps its closing zero.
    unsafe {
        #[cfg(target_os = "linux")]
        let mut place = {
            unsafe extern "C" {
                static program_invocation_name: *mut c_char;
            }
            program_invocation_name
        };
        #[cfg(target_os = "macos")]
        let mut place: *mut c_char = **libc::_NSGetArgv();
        for (index, argument) in arguments.iter().enumerate() {
            if CStr::from_ptr(place).to_bytes() != argument.as_encoded_bytes() {
                return;
            }
            if index > 0 && is_value(argument) {
                place.write_bytes(b'*', argument.len());
            }
            place = place.add(argument.len() + 1);
        }
    }
}
