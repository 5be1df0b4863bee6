//! A code on the clipboard when a signal ends its process, or a screen locker starts.

use std::fs;
use std::io::Write;
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;

use rustix::process::{Pid, Signal, kill_process};

use crate::desktop::SETTINGS;
use crate::desktop::rig::{Process, Rig};
use crate::home::{Home, PROGRAM, RFC_KEY, eventually};

const CODE: &str = "755224";
const SIGNALS: [Signal; 4] = [Signal::INT, Signal::TERM, Signal::HUP, Signal::KILL];

/// Where nothing but what a test does clears the clipboard.
fn start_rig() -> Rig {
    let home = Home::with_vault();
    // A counter's code is not renewed meanwhile.
    home.run(&["add", RFC_KEY, "--kind", "hotp", "--issuer", "VPN"]).ok();
    home.write(SETTINGS, "clipboard_seconds = 0");
    Rig::start(home)
}

/// Whichever signals the tests themselves were told to ignore.
fn start(rig: &Rig, arguments: &[&str]) -> Process {
    let mut command = rig.home.command("env");
    command.args(["--default-signal", PROGRAM]).args(arguments);
    Process::start(command.stdin(Stdio::piped()).stdout(Stdio::null()))
}

fn copy_in_app(rig: &Rig) -> Process {
    let app = start(rig, &["--password-file", "password"]);
    rig.await_window();
    rig.type_text("vpn\r");
    eventually("a code", || rig.clipboard("UTF8_STRING"));
    app
}

fn copy_in_holder(rig: &Rig) -> Process {
    let mut holder = start(rig, &["hold-clipboard", "0"]);
    holder.0.stdin.take().unwrap().write_all(CODE.as_bytes()).unwrap();
    eventually("the code", || rig.clipboard("UTF8_STRING").filter(|text| text == CODE));
    holder
}

/// Offers text without our mark, as a clipboard manager does.
fn take_over(rig: &mut Rig, text: &str) {
    let xclip = rig.keep("xclip", &["-quiet", "-selection", "clipboard"]);
    xclip.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    eventually("xclip", || rig.clipboard("TARGETS").filter(|targets| !targets.contains("Hint")));
}

fn children(process: &Process) -> Vec<Pid> {
    let threads = fs::read_dir(format!("/proc/{}/task", process.0.id())).unwrap();
    let lists: String =
        threads.filter_map(|thread| fs::read_to_string(thread.ok()?.path().join("children")).ok()).collect();
    lists.split_whitespace().filter_map(|id| Pid::from_raw(id.parse().ok()?)).collect()
}

/// A signal that can be caught goes to its children too, as it does at logout.
fn end(mut process: Process, signal: Signal) {
    if signal != Signal::KILL {
        children(&process).into_iter().for_each(|child| kill_process(child, signal).unwrap());
    }
    kill_process(Pid::from_child(&process.0), signal).unwrap();
    assert_eq!(eventually("the end", || process.0.try_wait().unwrap()).signal(), Some(signal.as_raw()));
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_signal_takes_the_apps_code_off_the_clipboard() {
    let mut rig = start_rig();
    for signal in SIGNALS {
        let app = copy_in_app(&rig);
        let code = eventually("the code", || rig.clipboard("UTF8_STRING"));
        take_over(&mut rig, &code);
        end(app, signal);
        rig.await_empty_clipboard();
    }
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_signal_takes_a_commands_code_off_the_clipboard() {
    let mut rig = start_rig();
    for signal in SIGNALS {
        let holder = copy_in_holder(&rig);
        take_over(&mut rig, CODE);
        end(holder, signal);
        rig.await_empty_clipboard();
    }
}

/// The lock shows in the clipboard, since the locker hides the window.
fn locks_with(mut rig: Rig, locker: &str, arguments: &[&str]) {
    let _app = copy_in_app(&rig);
    let locker = rig.keep(locker, arguments).id();
    rig.await_empty_clipboard();
    kill_process(Pid::from_raw(locker as i32).unwrap(), Signal::TERM).unwrap();
    rig.await_unlocked(false);
}

#[test]
#[ignore = "needs the desktop rig and i3lock"]
fn i3lock_locks_the_vault() {
    locks_with(start_rig(), "i3lock", &["--nofork"]);
}

/// The app stays on X11, where the rig can see it.
#[test]
#[ignore = "needs the desktop rig, sway, swaylock and user namespaces"]
fn swaylock_locks_the_vault() {
    let mut rig = start_rig();
    rig.home.write("sway.conf", "xwayland disable\n");
    let sway = "WLR_BACKENDS=headless WLR_RENDERER=pixman unshare --map-user=1000 --map-group=1000 sway -c sway.conf";
    rig.keep("env", &sway.split(' ').collect::<Vec<_>>());
    eventually("sway", || rig.home.path("wayland-1").exists().then_some(()));
    locks_with(rig, "env", &["WAYLAND_DISPLAY=wayland-1", "swaylock"]);
}
