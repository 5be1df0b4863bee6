//! Conversations that were recorded from the original bridges.

use std::fs;
use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};

use data_encoding::HEXLOWER;
use serde_json::Value;

use super::bench::{Bench, is_readable};
use crate::home::data;
use crate::server::Stream;

const RECORDED_PORT: u16 = 51701;

impl Bench {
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
