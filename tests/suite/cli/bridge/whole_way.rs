//! From a keyfile to a login: packet, calculator, bridge, TLS, a game server, and a stand-in for TInyAuth.

use std::io::{Read, Write};

use data_encoding::HEXLOWER;

use super::bench::{Bench, CONNECTED};
use crate::cli::keyfiles::sample;
use crate::home::{Home, RFC_KEY};
use crate::server::{Request, Server, reply};

const LOGIN: u8 = 2;

fn frame(payload: &[u8]) -> Vec<u8> {
    [&payload.len().to_le_bytes()[..3], payload].concat()
}

/// Knows one user, whose token is the one that the sample was made from. The code is RFC 4226's first.
fn tinyauth(token: Vec<u8>) -> Server {
    Server::start(move |request: &Request| {
        let sent = request.body.split('&').find_map(|pair| pair.strip_prefix("token="))?.replace('+', " ");
        let is_right = percent_encoding::percent_decode_str(&sent).eq(token.iter().copied())
            && ["user", "otp", "origin"].map(|name| request.field(name)) == ["1", "755224", "127.0.0.1"];
        Some(if is_right {
            reply(200, r#"{"success":"true","error":""}"#)
        } else {
            reply(403, r#"{"success":"false","error":"Invalid credentials"}"#)
        })
    })
}

/// Answers one login frame with whether TInyAuth accepted it. The game server has no vault.
fn serve_login(player: &mut (impl Read + Write), origin: &str, tinyauth: &Server) {
    let mut length = [0; 8];
    player.read_exact(&mut length[..3]).unwrap();
    let mut payload = vec![0; u64::from_le_bytes(length) as usize];
    player.read_exact(&mut payload).unwrap();
    assert_eq!(payload[0], LOGIN);
    let url = format!("http://{}/auth.php", tinyauth.host());
    let check = ["keyfile", "check", "--packet", "-", "--origin", origin, "--url", &url];
    let verdict = Home::new().run_with_input(&check, HEXLOWER.encode(&payload[1..]).as_bytes());
    player.write_all(&frame(&[LOGIN, (verdict.status == 0).into()])).unwrap();
}

#[test]
fn a_keyfile_logs_a_calculator_in_and_a_changed_token_does_not() {
    let (owner, (keyfile, expected)) = (Home::with_vault(), sample("plain-id1.8xv"));
    owner.run(&["import", &keyfile]).ok();
    // With so long a period, the step is 0 for decades.
    owner.run(&["add", RFC_KEY, "--name", "second factor", "--period", "4000000000"]).ok();
    owner.run(&["keyfile", "link", "keyone", "--totp", "second"]).ok();
    let mut packet = HEXLOWER.decode(owner.run(&["keyfile", "packet", "keyone"]).ok().as_bytes()).unwrap();
    let token_hex = expected["token_hex"].as_str().unwrap();
    let tinyauth = tinyauth(HEXLOWER.decode(token_hex.as_bytes()).unwrap());

    let mut bench = Bench::start("trek", "--tls", "127.0.0.1");
    bench.connect_to(&format!("127.0.0.1:{}", bench.port));
    let socket = bench.accept();
    let origin = socket.peer_addr().unwrap().ip().to_string();
    let mut player = bench.handshake(socket).unwrap();
    bench.calculator_gets(CONNECTED);

    for accepted in [1, 0] {
        bench.calculator.write_all(&frame(&[&[LOGIN], &packet[..]].concat())).unwrap();
        serve_login(&mut player, &origin, &tinyauth);
        bench.calculator_gets(&frame(&[LOGIN, accepted]));
        packet[20] ^= 1;
    }
    assert_eq!(tinyauth.requests("/auth.php").len(), 2);
    let log = std::fs::read_to_string(bench.home.path("log")).unwrap();
    assert!(log.contains("TLS verified") && !log.contains("755224") && !log.contains(&token_hex[..16]));
}
