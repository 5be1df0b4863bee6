//! A port that opens while frames are waiting, arriving or half sent.

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::process::Stdio;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use sha2::{Digest, Sha512};

use super::bench::{CONNECTED, is_readable, plug_in};
use crate::desktop::rig::Process;
use crate::home::{Home, PROGRAM};

/// Interrupt, end of file, line feed, return, start, stop, kill, erase word, suspend and erase.
const EDITED: [u8; 10] = [0x03, 0x04, 0x0A, 0x0D, 0x11, 0x13, 0x15, 0x17, 0x1A, 0x7F];

fn frame(payload: &[u8]) -> Vec<u8> {
    [&payload.len().to_le_bytes()[..3], payload].concat()
}

fn connect_to(listener: &TcpListener) -> Vec<u8> {
    frame(format!("\0{}\0", listener.local_addr().unwrap()).as_bytes())
}

/// A port that is not raw yet echoes, which no program can prevent.
fn read_past_echo(calculator: &mut File, wanted: &[u8]) {
    let mut got = Vec::new();
    while !got.ends_with(wanted) {
        assert!(is_readable(calculator, 30_000), "{got:?}");
        let mut piece = [0; 4096];
        let length = calculator.read(&mut piece).unwrap();
        got.extend(&piece[..length]);
    }
}

fn open_once(home: &Home, trial: usize) {
    // A hash of the trial's number, so that a failure can be repeated.
    let random = Sha512::digest(trial.to_le_bytes());
    let [server, stale] = [(); 2].map(|()| TcpListener::bind("127.0.0.1:0").unwrap());
    let data = frame(&[&[7], &EDITED[..], &random.repeat(2)].concat()[..usize::from(EDITED[trial / 4 % 10])]);
    let (stale_connect, mut calculator) = (connect_to(&stale), plug_in(home));
    let cut = |frame: &[u8]| 1 + usize::from(random[0]) % (frame.len() - 1);
    let (before, after): (Vec<u8>, &[u8]) = match trial % 4 {
        0 => ([&stale_connect[..], &data].concat(), &[]),
        1 => (stale_connect[..cut(&stale_connect)].into(), &stale_connect[cut(&stale_connect)..]),
        2 => (data[..cut(&data)].into(), &data[cut(&data)..]),
        _ => (Vec::new(), &[]),
    };
    calculator.write_all(&before).unwrap();

    let mut command = home.command(PROGRAM);
    command.args(["bridge", "--port", "port"]).stderr(Stdio::piped());
    for listener in [&server, &stale] {
        command.args(["--allow", &listener.local_addr().unwrap().to_string()]);
    }
    let (mut bridge, is_open) = (Process::start(&mut command), AtomicBool::new(false));
    let mut log = BufReader::new(bridge.0.stderr.take().unwrap()).lines();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            // Byte by byte, and no more than a terminal holds.
            for _ in (0..3000 / data.len()).take_while(|_| trial % 4 == 3 && !is_open.load(Ordering::Relaxed))
            {
                for &byte in &data {
                    (&calculator).write_all(&[byte]).unwrap();
                    std::thread::sleep(Duration::from_micros(50));
                }
            }
        });
        let said = log.next().unwrap().unwrap();
        is_open.store(true, Ordering::Relaxed);
        assert!(said.contains("is open"), "{trial}: {said}");
    });

    calculator.write_all(&[after, &connect_to(&server), &data].concat()).unwrap();
    assert!(is_readable(&server, 30_000), "{trial}");
    read_past_echo(&mut calculator, CONNECTED);
    let (mut player, mut got) = (server.accept().unwrap().0, Vec::new());
    player.write_all(&data).unwrap();
    read_past_echo(&mut calculator, &data);
    calculator.write_all(&frame(&[1])).unwrap();
    player.read_to_end(&mut got).unwrap();
    assert_eq!(got, data, "{trial}");
    assert!(!is_readable(&stale, 0), "{trial}");
}

/// With more at once than there are cores, so that each is often interrupted.
fn open_many(count: usize) {
    const AT_ONCE: usize = 8;
    std::thread::scope(|scope| {
        for first in 0..AT_ONCE {
            scope.spawn(move || {
                let home = Home::new();
                (first..count).step_by(AT_ONCE).for_each(|trial| open_once(&home, trial));
            });
        }
    });
}

#[test]
fn what_came_before_is_never_acted_on_and_the_next_request_works() {
    open_many(40);
}

#[test]
#[ignore = "slow"]
fn the_same_holds_a_thousand_times() {
    open_many(1000);
}
