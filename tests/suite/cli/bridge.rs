pub mod bench;
mod early_and_late;
mod openings;
mod replay;
mod whole_way;

use std::fs::File;
use std::io::{Read, Write};
use std::net::TcpListener;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use self::bench::{Bench, CONNECTED, FAILED, is_readable, plug_in};
use crate::desktop::rig::Process;
use crate::home::{Home, PROGRAM, eventually};

#[test]
fn a_destination_that_is_not_allowed_is_never_contacted() {
    let (mut bench, other) =
        (Bench::start("trek", "--allow", "127.0.0.1"), TcpListener::bind("127.0.0.1:0").unwrap());
    bench.connect_to(&other.local_addr().unwrap().to_string());
    bench.calculator_gets(FAILED);
    assert!(!is_readable(&other, 0));
}

#[test]
fn a_certificate_for_another_name_fails_with_no_fall_back_to_clear_text() {
    let mut bench = Bench::start("trek", "--tls", "other.example");
    bench.connect_to(&format!("127.0.0.1:{}", bench.port));
    assert!(bench.handshake(bench.accept()).is_err());
    bench.calculator_gets(FAILED);
    assert!(!is_readable(bench.listener.as_ref().unwrap(), 300));
}

#[test]
fn data_that_looks_like_a_request_does_not_put_a_new_port_out_of_step() {
    let mut bench = Bench::start("trek", "--allow", "127.0.0.1");
    bench.calculator.write_all(b"\x07\x09\0\0\0Mr.Kirk\0\x10\x02\0xyz").unwrap();
    bench.calculator_gets(FAILED);
    bench.connect_to(&format!("127.0.0.1:{}", bench.port));
    bench.calculator_gets(CONNECTED);
}

#[test]
fn a_port_that_vanishes_is_found_again() {
    let mut bench = Bench::start("trek", "--allow", "127.0.0.1");
    bench.calculator = plug_in(&bench.home);
    bench.await_log("is open", 2);
    bench.connect_to(&format!("127.0.0.1:{}", bench.port));
    bench.calculator_gets(CONNECTED);
    bench.await_log("not encrypted", 1);
}

#[test]
fn a_fast_server_is_held_back_and_nothing_is_lost() {
    let mut bench = Bench::start("trek", "--allow", "127.0.0.1");
    bench.connect_to(&format!("127.0.0.1:{}", bench.port));
    let mut server = bench.accept();
    bench.calculator_gets(CONNECTED);
    let frame = [&[0, 0x10, 0][..], &[7; 4096]].concat();
    server.set_write_timeout(Some(Duration::from_secs(1))).unwrap();
    let sent = (0..50_000).take_while(|_| server.write_all(&frame).is_ok()).count();
    assert!(sent < 50_000, "200 MB went in with nobody reading");
    (0..sent).for_each(|_| bench.calculator_gets(&frame));
}

#[test]
fn the_emulators_fifos_work_as_a_port() {
    let home = Home::new();
    let fifo = |name| {
        home.tool("mkfifo", &[name]);
        File::options().read(true).write(true).open(home.path(name)).unwrap()
    };
    let (mut from_calculator, mut to_calculator) = (fifo("cemu-fromcalc"), fifo("cemu-tocalc"));
    let _bridge = Process::start(
        home.command(PROGRAM).args(["bridge", "--fifos", "."]).stderr(std::process::Stdio::null()),
    );
    from_calculator.write_all(b"\x04\0\0\0a:b").unwrap();
    let mut reply = [0; 4];
    assert!(is_readable(&to_calculator, 30_000));
    to_calculator.read_exact(&mut reply).unwrap();
    assert_eq!(reply, FAILED);
}

#[test]
fn an_interrupt_tells_the_calculator_and_ends_with_success() {
    let mut bench = Bench::start("trek", "--allow", "127.0.0.1");
    bench.connect_to(&format!("127.0.0.1:{}", bench.port));
    bench.calculator_gets(CONNECTED);
    let bridge = rustix::process::Pid::from_child(&bench.bridge.0);
    let _still_open = File::open(bench.home.path("port")).unwrap();
    rustix::process::kill_process(bridge, rustix::process::Signal::INT).unwrap();
    bench.calculator_gets(&[1, 0, 0, 1]);
    assert!(bench.bridge.0.wait().unwrap().success());
}

#[test]
fn a_second_bridge_on_one_port_says_that_it_is_in_use() {
    let bench = Bench::start("trek", "--allow", "127.0.0.1");
    let log = File::create(bench.home.path("second")).unwrap();
    let _second = Process::start(bench.home.command(PROGRAM).args(["bridge", "--port", "port"]).stderr(log));
    eventually("the complaint", || {
        std::fs::read_to_string(bench.home.path("second")).unwrap().contains("is in use").then_some(())
    });
}

/// Until the bridge stops reading, because the server does not. Returns how many bytes went in.
fn fill_up(bench: &mut Bench) -> usize {
    let frames = [&[0xFD, 0x0F, 0][..], &[7; 4093]].concat();
    rustix::io::ioctl_fionbio(&bench.calculator, true).unwrap();
    let mut sent = 0;
    let patience = Timespec { tv_sec: 1, tv_nsec: 0 };
    while poll(&mut [PollFd::new(&bench.calculator, PollFlags::OUT)], Some(&patience)).unwrap() > 0 {
        sent += bench.calculator.write(&frames[sent % frames.len()..]).unwrap_or(0);
        assert!(sent < 200_000_000, "with nobody reading");
    }
    sent
}

#[test]
fn a_fast_calculator_is_held_back_and_its_unplugging_is_still_noticed() {
    let mut bench = Bench::start("trek", "--allow", "127.0.0.1");
    bench.connect_to(&format!("127.0.0.1:{}", bench.port));
    let _stalled = bench.accept();
    bench.calculator_gets(CONNECTED);
    assert!(fill_up(&mut bench) > 0);
    bench.calculator = plug_in(&bench.home);
    bench.await_log("is open", 2);
}

#[test]
fn what_was_sent_before_a_disconnect_arrives_though_the_server_talks() {
    let mut bench = Bench::start("trek", "--allow", "127.0.0.1");
    bench.connect_to(&format!("127.0.0.1:{}", bench.port));
    let mut server = bench.accept();
    bench.calculator_gets(CONNECTED);
    let frames = [&[0xFD, 0x0F, 0][..], &[7; 4093]].concat().repeat(100);
    bench.calculator.write_all(&[&frames[..], &[1, 0, 0, 1]].concat()).unwrap();
    bench.calculator_gets(&[1, 0, 0, 1]);
    server.write_all(&[1, 0, 0, 9]).unwrap();
    let mut got = Vec::new();
    server.read_to_end(&mut got).unwrap();
    assert!(got == frames);
}

#[test]
fn fifos_that_are_made_anew_are_opened_anew() {
    let home = Home::new();
    let make = || {
        for name in ["cemu-tocalc", "cemu-fromcalc"] {
            home.tool("mkfifo", &["new"]);
            std::fs::rename(home.path("new"), home.path(name)).unwrap();
        }
    };
    let log = File::create(home.path("log")).unwrap();
    let _bridge = Process::start(home.command(PROGRAM).args(["bridge", "--fifos", "."]).stderr(log));
    let is_ready = || std::fs::read_to_string(home.path("log")).unwrap().contains("Start the emulator");
    eventually("the first FIFOs", || is_ready().then_some(()));
    for times in 2..=3 {
        make();
        let opened = || std::fs::read_to_string(home.path("log")).unwrap().matches("is open").count();
        eventually("the FIFOs to be opened", || (opened() == times).then_some(()));
    }
}
