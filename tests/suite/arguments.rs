//! What other users see of a command in the list of processes.

#![cfg(target_os = "linux")]

use std::fs;
use std::io::Write;
use std::process::Stdio;

use rustix::fs::{CWD, Mode, OFlags};

use crate::desktop::rig::Process;
use crate::home::{Home, PASSWORD, PROGRAM, eventually, key_named};

#[test]
fn a_command_that_waits_for_the_password_shows_no_value() {
    let home = Home::with_vault();
    rustix::fs::mkfifoat(CWD, home.path("slow"), Mode::RUSR | Mode::WUSR).unwrap();
    let link = |issuer| format!("otpauth://totp/{issuer}:?secret={}", key_named(issuer));
    let key = key_named("Groups");
    for (arguments, shown) in [
        (&["add", &link("Added")][..], "--password-file add"),
        (&["add", &key[..4], &key[4..8], &key[8..], "--issuer=Groups"], "--password-file add"),
        (&["import", &link("Imported")], "--password-file import"),
    ] {
        let mut command = home.command(PROGRAM);
        command.args(["--password-file", "slow"]).args(arguments).stdout(Stdio::null()).stderr(Stdio::null());
        let mut process = Process::start(&mut command);
        let password = eventually("the command to ask", || {
            rustix::fs::open(
                home.path("slow"),
                OFlags::WRONLY | OFlags::NONBLOCK | OFlags::CLOEXEC,
                Mode::empty(),
            )
            .ok()
        });
        let seen = fs::read_to_string(format!("/proc/{}/cmdline", process.0.id())).unwrap();
        let words: Vec<_> = seen.split('\0').skip(1).filter(|word| word.contains(|it| it != '*')).collect();
        assert_eq!(words.join(" "), shown);
        fs::File::from(password).write_all(PASSWORD.as_bytes()).unwrap();
        assert!(process.0.wait().unwrap().success());
    }
    assert_eq!(home.issuers(), ["Added", "Groups", "Imported"]);
}
