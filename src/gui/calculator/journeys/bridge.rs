//! The bridge in the Calculator pane, between a real pseudo-terminal and a server on loopback.

use std::fs::File;
use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};

use iced::keyboard::key::Named;
use rustix::event::{PollFd, PollFlags, Timespec};
use rustix::pty::{self, OpenptFlags};

use crate::desktop::instance::Request;
use crate::gui::journeys::*;

const CONNECTED: u8 = 0;
const DISCONNECTED: u8 = 1;
const FAILED: u8 = 0xF0;

struct Scene {
    journey: Journey,
    calculator: File,
    listener: TcpListener,
}

impl Scene {
    fn start() -> Self {
        Self::start_with(&[])
    }

    fn start_with(options: &[&str]) -> Self {
        let master = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
        pty::grantpt(&master).and_then(|()| pty::unlockpt(&master)).unwrap();
        let mut journey = unlocked();
        journey.click("Calculator");
        journey.click("Bridge options");
        journey.type_text(pty::ptsname(&master, []).unwrap().to_str().unwrap());
        options.iter().chain(&["Save"]).for_each(|text| journey.click(text));
        journey.click("Start");
        journey.comes_to_see("Port open");
        Self { journey, calculator: master.into(), listener: TcpListener::bind("127.0.0.1:0").unwrap() }
    }

    fn address(&self) -> String {
        self.listener.local_addr().unwrap().to_string()
    }

    fn send(&mut self, payload: &[u8]) {
        self.calculator.write_all(&[&payload.len().to_le_bytes()[..3], payload].concat()).unwrap();
    }

    fn ask_to_connect(&mut self) {
        self.send(format!("\0{}\0", self.address()).as_bytes());
    }

    #[track_caller]
    fn is_told(&mut self, kind: u8) {
        assert!(is_readable(&self.calculator, 30));
        let mut frame = [0; 4];
        self.calculator.read_exact(&mut frame).unwrap();
        assert_eq!(frame, [1, 0, 0, kind]);
    }

    /// Until the calculator has been told that it need not wait, since a journey may click more slowly than that.
    fn ask_in_vain(&mut self) {
        self.ask_to_connect();
        self.is_told(FAILED);
        self.journey.comes_to_see("Waiting for your answer");
        self.journey.sees_no("failed");
    }

    fn connect(&mut self, answer: &str) -> TcpStream {
        self.ask_in_vain();
        self.journey.click("Use TLS");
        self.journey.click(answer);
        if answer == "Always" {
            assert!(!is_readable(&self.listener, 0));
            self.journey.submit(PASSWORD);
        }
        self.journey.comes_to_see("Connect again on the calculator");
        self.ask_to_connect();
        self.is_told(CONNECTED);
        self.listener.accept().unwrap().0
    }
}

fn is_readable(source: &impl std::os::fd::AsFd, seconds: i64) -> bool {
    let limit = Timespec { tv_sec: seconds, tv_nsec: 0 };
    rustix::event::poll(&mut [PollFd::new(source, PollFlags::IN)], Some(&limit)).unwrap() > 0
}

#[test]
fn nothing_is_contacted_before_an_answer_and_enter_refuses() {
    let mut scene = Scene::start();
    scene.journey.go_to_codes();
    scene.ask_to_connect();
    let address = scene.address();
    scene.journey.comes_to_see(&address);
    scene.journey.press(Named::Enter);
    scene.is_told(FAILED);
    assert!(!is_readable(&scene.listener, 0));
}

#[test]
fn once_asks_again_and_always_lasts_until_it_is_revoked() {
    let mut scene = Scene::start();
    drop(scene.connect("Allow once"));
    scene.is_told(DISCONNECTED);
    drop(scene.connect("Always"));
    scene.is_told(DISCONNECTED);
    assert_eq!(scene.journey.sandbox.app.load_settings().0.bridge_allow, [scene.address().parse().unwrap()]);
    scene.ask_to_connect();
    scene.is_told(CONNECTED);
    scene.journey.comes_to_see("Anyone along the way can read");

    let revoke = format!("Revoke {}", scene.address());
    ["Bridge options", &revoke, "Save"].iter().for_each(|text| scene.journey.click(text));
    scene.is_told(DISCONNECTED);
    assert_eq!(scene.journey.sandbox.app.load_settings().0.bridge_allow, []);
    scene.ask_to_connect();
    scene.journey.comes_to_see("asks to connect");
}

#[test]
fn an_answer_that_comes_too_late_holds_for_the_next_attempt_only() {
    let mut scene = Scene::start();
    scene.ask_to_connect();
    scene.journey.comes_to_see("asks to connect");
    scene.send(&[DISCONNECTED]);
    scene.is_told(DISCONNECTED);
    ["Use TLS", "Allow once"].iter().for_each(|text| scene.journey.click(text));
    assert!(!is_readable(&scene.calculator, 1) && !is_readable(&scene.listener, 0));
    scene.ask_to_connect();
    scene.is_told(CONNECTED);
    scene.ask_to_connect();
    scene.journey.comes_to_see("asks to connect");
}

#[test]
fn a_calculator_that_waits_is_connected_as_soon_as_the_user_agrees() {
    let mut scene = Scene::start_with(&["netbridge"]);
    let port = scene.listener.local_addr().unwrap().port().to_le_bytes();
    scene.calculator.write_all(&[b"\xFB\0\x09\0\x00127.0.0.1", &port[..]].concat()).unwrap();
    scene.journey.comes_to_see("Waiting for your answer");
    ["Use TLS", "Allow once"].iter().for_each(|text| scene.journey.click(text));
    let mut told = [0; 3];
    scene.calculator.read_exact(&mut told).unwrap();
    assert_eq!(told, [0xFB, 0xFB, 1]);
    scene.journey.sees_no("Connect again");
}

#[test]
fn tls_is_the_default_answer_and_never_falls_back() {
    let mut scene = Scene::start();
    scene.ask_in_vain();
    scene.journey.click("Allow once");
    scene.ask_to_connect();
    let mut first = [0];
    scene.listener.accept().unwrap().0.read_exact(&mut first).unwrap();
    assert_eq!(first, [0x16], "a TLS handshake record");
    scene.is_told(FAILED);
    scene.journey.comes_to_see("The TLS handshake with");
    assert!(!is_readable(&scene.listener, 0));
}

#[test]
fn the_log_is_bounded_and_shows_payloads_only_on_request() {
    let mut scene = Scene::start();
    let mut server = scene.connect("Allow once");
    (0..300).for_each(|_| scene.send(&[7, 0xAB, 0xCD]));
    scene.journey.comes_to_see("↑ 900 B");
    assert_eq!(scene.journey.texts().iter().filter(|text| *text == "↑ 3 bytes, type 07").count(), 100);
    scene.journey.click("Show payloads");
    scene.journey.sees_no("ab cd");
    server.write_all(&[3, 0, 0, 9, 0xBE, 0xEF]).unwrap();
    scene.journey.comes_to_see("be ef");
    scene.journey.sees("↓ 3 bytes, type 09");

    scene.journey.control('l');
    scene.journey.submit(PASSWORD);
    scene.journey.click("Calculator");
    scene.journey.sees("type 09");
    scene.journey.sees_no("be ef");
}

#[test]
fn the_bridge_goes_on_while_locked_and_closed_and_a_question_waits_for_the_unlock() {
    let mut scene = Scene::start();
    let mut server = scene.connect("Allow once");
    scene.journey.control('l');
    scene.journey.control('w');
    scene.journey.wait(60);
    assert!(!scene.journey.has_window && !scene.journey.has_quit);
    server.write_all(&[1, 0, 0, 9]).unwrap();
    scene.is_told(9);

    scene.ask_to_connect();
    scene.journey.comes_to_see("Unlock to answer it");
    assert!(scene.journey.has_window);
    scene.journey.sees_no(&scene.listener.local_addr().unwrap().to_string());
    scene.journey.submit(PASSWORD);
    scene.journey.sees("Allow once");

    drop(scene.calculator);
    scene.journey.comes_to_see("Waiting for a calculator");
    scene.journey.sees_no("Allow once");
    scene.journey.ask(Request::Show);
    scene.journey.click("Stop");
    scene.journey.control('w');
    assert!(scene.journey.has_quit);
}

#[test]
fn always_for_a_calculator_that_asks_for_tls_does_not_allow_clear_text() {
    let mut scene = Scene::start();
    scene.send(format!("\0s:{}\0", scene.address()).as_bytes());
    scene.journey.comes_to_see("It asks for TLS");
    scene.journey.click("Always");
    scene.journey.submit(PASSWORD);
    let (settings, _) = scene.journey.sandbox.app.load_settings();
    assert_eq!(
        (settings.bridge_allow, settings.bridge_tls),
        (vec![], vec![scene.address().parse().unwrap()])
    );
}
