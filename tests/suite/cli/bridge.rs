//! The bridge, between a real pseudo-terminal and our own server on loopback.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::time::Duration;

use data_encoding::HEXLOWER;
use rustix::event::{PollFd, PollFlags, Timespec};
use rustix::pty::{self, OpenptFlags};
use serde_json::Value;

use crate::desktop::rig::Process;
use crate::home::{Home, PROGRAM, data, eventually};
use crate::server::Stream;

const RECORDED_PORT: u16 = 51701;
const CONNECTED: &[u8] = &[1, 0, 0, 0];
const FAILED: &[u8] = &[1, 0, 0, 0xF0];

struct Bench {
    _bridge: Process,
    home: Home,
    calculator: File,
    listener: Option<TcpListener>,
    port: u16,
    tls: Arc<rustls::ServerConfig>,
}

/// A new pseudo-terminal behind the link `port`.
fn plug_in(home: &Home) -> File {
    let master = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    pty::grantpt(&master).and_then(|()| pty::unlockpt(&master)).unwrap();
    let _ = fs::remove_file(home.path("port"));
    std::os::unix::fs::symlink(pty::ptsname(&master, []).unwrap().to_str().unwrap(), home.path("port"))
        .unwrap();
    master.into()
}

/// A local authority, and a server certificate from it for `name`.
#[expect(deprecated, reason = "the same provider as the program's")]
fn certify(home: &Home, name: &str) -> Arc<rustls::ServerConfig> {
    let mut authority = rcgen::CertificateParams::default();
    authority.is_ca = rcgen::IsCa::Ca(rcgen::BasicConstraints::Unconstrained);
    authority.distinguished_name.push(rcgen::DnType::CommonName, "Test authority");
    let authority =
        rcgen::CertifiedIssuer::self_signed(authority, rcgen::KeyPair::generate().unwrap()).unwrap();
    home.write("ca.pem", authority.pem());
    let key = rcgen::KeyPair::generate().unwrap();
    let certificate =
        rcgen::CertificateParams::new([name.to_owned()]).unwrap().signed_by(&key, &authority).unwrap();
    let builder = rustls::ServerConfig::builder().with_no_client_auth();
    Arc::new(builder.with_single_cert(vec![certificate.der().clone()], key.into()).unwrap())
}

impl Bench {
    fn start(dialect: &str, permission: &str, certified_name: &str) -> Self {
        let (home, listener) = (Home::new(), TcpListener::bind("127.0.0.1:0").unwrap());
        let (calculator, tls, port) =
            (plug_in(&home), certify(&home, certified_name), listener.local_addr().unwrap().port());
        let mut command = home.command(PROGRAM);
        command.args([
            "bridge",
            "--port",
            "port",
            "--ca-file",
            "ca.pem",
            "--dialect",
            dialect,
            permission,
            &format!("127.0.0.1:{port}"),
        ]);
        let bridge = Process::start(command.stderr(File::create(home.path("log")).unwrap()));
        let bench = Self { _bridge: bridge, home, calculator, listener: Some(listener), port, tls };
        bench.await_log("is open", 1);
        bench
    }

    fn await_log(&self, words: &str, count: usize) {
        eventually(words, || {
            (fs::read_to_string(self.home.path("log")).unwrap().matches(words).count() >= count).then_some(())
        });
    }

    fn connect_to(&mut self, target: &str) {
        let payload = format!("\0{target}\0");
        self.calculator.write_all(&[&[payload.len() as u8, 0, 0], payload.as_bytes()].concat()).unwrap();
    }

    fn accept(&self) -> TcpStream {
        let listener = self.listener.as_ref().unwrap();
        assert!(is_readable(listener, 30_000), "no connection came");
        let (stream, _) = listener.accept().unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
        stream
    }

    fn handshake(&self, mut stream: TcpStream) -> std::io::Result<Box<dyn Stream>> {
        let mut session = rustls::ServerConnection::new(self.tls.clone()).unwrap();
        session.complete_io(&mut stream)?;
        Ok(Box::new(rustls::StreamOwned::new(session, stream)))
    }

    #[track_caller]
    fn calculator_gets(&mut self, expected: &[u8]) {
        let mut got = Vec::<u8>::new();
        while got.len() < expected.len() && is_readable(&self.calculator, 30_000) {
            let mut chunk = vec![0; expected.len() - got.len()];
            let length = self.calculator.read(&mut chunk).unwrap();
            got.extend(&chunk[..length]);
        }
        assert_eq!(got, expected);
    }

    /// The recorded bytes, with our server's port in place of the recorded one. Both have five digits.
    fn bytes(&self, step: &Value) -> Vec<u8> {
        let spellings = |port: u16| {
            [
                HEXLOWER.encode(format!(":{port}").as_bytes()),
                HEXLOWER.encode(&[b"0.1", &port.to_le_bytes()[..]].concat()),
            ]
        };
        let hex = step["hex"].as_str().unwrap_or_default().to_owned();
        let hex = spellings(RECORDED_PORT)
            .iter()
            .zip(spellings(self.port))
            .fold(hex, |hex, (old, new)| hex.replace(old, &new));
        HEXLOWER.decode(hex.as_bytes()).unwrap()
    }

    fn replay(&mut self, steps: &[Value]) {
        let (mut socket, mut server): (Option<TcpStream>, Option<Box<dyn Stream>>) = (None, None);
        for step in steps {
            let bytes = self.bytes(step);
            match step["step"].as_str().unwrap() {
                "calculator_sends" => self.calculator.write_all(&bytes).unwrap(),
                "calculator_gets" => self.calculator_gets(&bytes),
                "calculator_gets_nothing" => assert!(!is_readable(&self.calculator, 200)),
                "server_accepts" => {
                    let stream = socket.insert(self.accept()).try_clone().unwrap();
                    server = Some(if step["tls"] == true {
                        self.handshake(stream).unwrap()
                    } else {
                        Box::new(stream)
                    });
                }
                "server_completes_tls_handshake" => {
                    server = Some(self.handshake(socket.take().unwrap()).unwrap())
                }
                "server_sends" => server.as_mut().unwrap().write_all(&bytes).unwrap(),
                "server_gets" => {
                    let mut got = vec![0; bytes.len()];
                    server.as_mut().unwrap().read_exact(&mut got).unwrap();
                    assert_eq!(got, bytes);
                }
                "server_gets_nothing" => {
                    let socket = socket.as_ref().unwrap();
                    assert!(!is_readable(socket, 200) || socket.peek(&mut [0]).unwrap() == 0);
                }
                "server_closes" => (socket, server) = (None, None),
                "server_refuses_connections" => self.listener = None,
                "server_listens" => {
                    self.listener = Some(TcpListener::bind(("127.0.0.1", self.port)).unwrap())
                }
                other => panic!("unknown step {other}"),
            }
        }
    }
}

fn is_readable(source: &impl std::os::fd::AsFd, milliseconds: u64) -> bool {
    let limit = Timespec::try_from(Duration::from_millis(milliseconds)).unwrap();
    rustix::event::poll(&mut [PollFd::new(source, PollFlags::IN)], Some(&limit)).unwrap() > 0
}

#[test]
fn every_recorded_conversation_replays() {
    let mut recorded: Value =
        serde_json::from_slice(&fs::read(data("data/bridge-frames.json")).unwrap()).unwrap();
    let conversations = recorded["conversations"].as_array_mut().unwrap();
    assert_eq!(conversations.len(), 21);
    for conversation in conversations {
        println!("{}", conversation["name"]);
        let mut bench = Bench::start(conversation["dialect"].as_str().unwrap(), "--allow", "127.0.0.1");
        if conversation["name"] == "default-port" {
            // That port is not ours to listen on, so the refusal has to show that it was chosen.
            bench.replay(&conversation["steps"].as_array().unwrap()[..1]);
            bench.await_log("127.0.0.1:51701", 1);
            continue;
        }
        // Where the original ignored a request for TLS, we honour it.
        if conversation["copy_this"] == false {
            conversation["steps"][1]["tls"] = true.into();
        }
        bench.replay(conversation["steps"].as_array().unwrap());
    }
}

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
        rustix::fs::mkfifoat(rustix::fs::CWD, home.path(name), rustix::fs::Mode::RWXU).unwrap();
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
