//! A plain export that is interrupted while its keys are being synced to the disk.

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

use rustix::process::Signal;

use crate::home::{Home, PROGRAM};

/// As on a FAT stick, the file has a name from the start.
const NO_LINKS: &[&str] = &["-e", "inject=linkat:error=EPERM"];
const CAUGHT: [Signal; 3] = [Signal::INT, Signal::TERM, Signal::HUP];

struct Export {
    home: Home,
    options: &'static [&'static str],
    /// The numbers of the calls that sync a file in the stick.
    syncs: Vec<usize>,
}

impl Export {
    fn new(options: &'static [&'static str]) -> Self {
        let mut export = Self { home: Home::with_vault(), options, syncs: Vec::new() };
        export.home.add("Bank");
        fs::create_dir(export.home.path("stick")).unwrap();
        // The first may also write notes of its own.
        for _ in 0..2 {
            assert!(export.run(&[], &[]).success());
            fs::remove_file(export.home.path("stick/links.txt")).unwrap();
        }
        let trace = fs::read_to_string(export.home.path("trace")).unwrap();
        let syncs = (1..).zip(trace.lines().filter(|line| line.starts_with("fsync(")));
        export.syncs = syncs.filter(|(_, line)| line.contains("/stick/")).map(|(nth, _)| nth).collect();
        assert!(!export.syncs.is_empty());
        export
    }

    fn run(&self, signals: &[&str], options: &[&str]) -> ExitStatus {
        let mut command = self.home.command("env");
        command.arg("--default-signal").args(signals).args(["strace", "-y", "-o", "trace"]);
        command.args(self.options).args(options).args([PROGRAM, "--password-file", "password"]);
        command.args(["export", "--format", "otpauth", "--plaintext", "--output", "stick/links.txt"]);
        command.output().unwrap().status
    }

    fn interrupt(&self, signal: Signal, nth: usize) {
        let status = self.run(&[], &["-e", &format!("inject=fsync:signal={}:when={nth}", signal.as_raw())]);
        assert_eq!(status.signal(), Some(signal.as_raw()));
    }

    fn files(&self) -> Vec<String> {
        let entries = fs::read_dir(self.home.path("stick")).unwrap();
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
    }
}

#[test]
#[ignore = "needs strace"]
fn a_signal_ends_an_export_and_leaves_no_file() {
    for export in [&[], NO_LINKS].map(Export::new) {
        for (signal, &nth) in CAUGHT.into_iter().flat_map(|it| export.syncs.iter().map(move |nth| (it, nth)))
        {
            export.interrupt(signal, nth);
            assert_eq!(export.files(), [""; 0], "{signal:?} at {nth}");
        }
    }
}

#[test]
#[ignore = "needs strace"]
fn a_kill_leaves_no_half_written_file() {
    let export = Export::new(&[]);
    export.interrupt(Signal::KILL, export.syncs[0]);
    assert_eq!(export.files(), [""; 0]);
}

#[test]
#[ignore = "needs strace"]
fn what_a_kill_leaves_on_a_simple_disk_goes_with_the_next_export() {
    let export = Export::new(NO_LINKS);
    export.interrupt(Signal::KILL, *export.syncs.last().unwrap());
    assert_eq!(export.files().len(), 1);
    assert!(export.run(&[], &[]).success());
    assert_eq!(export.files(), ["links.txt"]);
}

#[test]
#[ignore = "needs strace"]
fn a_hang_up_that_was_to_be_ignored_still_is() {
    let export = Export::new(NO_LINKS);
    assert!(export.run(&["--ignore-signal=HUP"], &["-e", "inject=fsync:signal=HUP"]).success());
    assert_eq!(export.files(), ["links.txt"]);
}
