//! An emulator at its first start, and answers that take too long.

use std::fs::{self, File};
use std::io::{Read, Write};

use rustix::fs::{Mode, OFlags};

use super::bench::{Bench, FAILED, is_readable};
use crate::desktop::rig::Process;
use crate::home::{Home, PROGRAM, eventually};

fn start(home: &Home, source: [&str; 2]) -> Process {
    let log = File::create(home.path("log")).unwrap();
    Process::start(home.command(PROGRAM).arg("bridge").args(source).stderr(log))
}

fn await_log(home: &Home, words: &str, count: usize) {
    eventually(words, || {
        (fs::read_to_string(home.path("log")).unwrap().matches(words).count() >= count).then_some(())
    });
}

fn answer(port: &mut File) -> [u8; 4] {
    let mut frame = [0; 4];
    assert!(is_readable(port, 30_000));
    port.read_exact(&mut frame).unwrap();
    frame
}

#[test]
fn an_emulator_that_opens_its_fifos_only_once_works_at_each_start() {
    let home = Home::new();
    let _bridge = start(&home, ["--fifos", "."]);
    await_log(&home, "Start the emulator", 1);
    for run in 0..2 {
        await_log(&home, "was disconnected", run);
        // As CEmu does: without blocking, which fails unless there is a reader.
        let open = |name, way| {
            File::from(
                rustix::fs::open(home.path(name), way | OFlags::NONBLOCK | OFlags::CLOEXEC, Mode::empty())
                    .unwrap(),
            )
        };
        let (mut sent, mut received) =
            (open("cemu-fromcalc", OFlags::WRONLY), open("cemu-tocalc", OFlags::RDONLY));
        sent.write_all(b"\x04\0\0\0a:b").unwrap();
        assert_eq!(answer(&mut received), FAILED);
    }
    assert!(home.is_private("cemu-fromcalc") && home.is_private("cemu-tocalc"));
}

#[test]
fn a_connection_that_takes_too_long_is_never_announced() {
    for says_goodbye in [false, true] {
        let mut bench = Bench::start("trek", "--tls", "127.0.0.1");
        // With a frame for the server right behind it.
        let target = format!("\0127.0.0.1:{}\0", bench.port);
        bench
            .calculator
            .write_all(&[&[target.len() as u8, 0, 0], target.as_bytes(), &[1, 0, 0, 9]].concat())
            .unwrap();
        let slow = bench.accept();
        if says_goodbye {
            bench.calculator.write_all(&[1, 0, 0, 1]).unwrap();
        }
        bench.calculator_gets(if says_goodbye { &[1, 0, 0, 1] } else { FAILED });
        bench.await_log(if says_goodbye { "stopped waiting" } else { "after 5 seconds" }, 1);
        assert!(bench.handshake(slow).is_err());
        assert!(!is_readable(&bench.calculator, 300));
    }
}
