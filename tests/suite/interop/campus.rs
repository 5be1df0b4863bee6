//! privacyIDEA behind TLS with OpenSSL's self-signed certificate, reached through real tinyproxy and microsocks.

use std::net::{TcpListener, TcpStream};
use std::process::Stdio;

use super::privacyidea::PrivacyIdea;
use crate::desktop::rig::Process;
use crate::home::{Home, PROGRAM, Ran, eventually, finish};

/// Loopback's own names never go through a proxy.
const NAME: &str = "login.campus.test";
const PASSWORD: &str = "proxy-secret";

fn free_port() -> u16 {
    TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

/// The program sees a hosts file in which the name is loopback's, and asks no name server.
fn on_campus(home: &Home, hosts: &str, program: &[&str]) -> std::process::Command {
    let script = format!(
        r#"mount --bind {hosts} /etc/hosts && mount --bind nsswitch.conf /etc/nsswitch.conf && exec "$@""#
    );
    let mut command = home.command("unshare");
    command.args(["--map-root-user", "--mount", "sh", "-c", &script, "sh"]).args(program);
    command
}

fn serve(home: &Home, port: u16, program: &[&str]) -> Process {
    let process =
        Process::start(on_campus(home, "hosts", program).stdout(Stdio::null()).stderr(Stdio::null()));
    eventually(program[0], || TcpStream::connect(("127.0.0.1", port)).ok());
    process
}

fn tiqr(home: &Home, hosts: &str, proxy: &str, arguments: &[&str]) -> Ran {
    let mut command = on_campus(home, hosts, &[PROGRAM, "--password-file", "password", "tiqr"]);
    let ran = finish(command.args(arguments).arg("--yes").env("ALL_PROXY", proxy), b"");
    assert!(!ran.err.contains(PASSWORD), "{ran:?}");
    ran
}

#[test]
#[ignore = "needs privacyIDEA, openssl, socat, tinyproxy, microsocks and user namespaces"]
fn enrolment_and_login_go_through_either_proxy_and_failures_name_their_cause() {
    let (server, home) = (PrivacyIdea::start(), Home::with_vault());
    let [tls, http, socks, closed] = [(); 4].map(|()| free_port());
    home.write("hosts", format!("127.0.0.1 {NAME} other.campus.test\n"));
    home.write("no-hosts", "");
    home.write("nsswitch.conf", "hosts: files\npasswd: files\ngroup: files\n");
    home.write(
        "tinyproxy.conf",
        format!("Listen 127.0.0.1\nPort {http}\nTimeout 60\nBasicAuth ann {PASSWORD}\n"),
    );
    let request = format!("req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN={NAME}");
    home.tool("openssl", &request.split(' ').collect::<Vec<_>>());
    let front =
        format!("OPENSSL-LISTEN:{tls},bind=127.0.0.1,reuseaddr,fork,cert=cert.pem,key=key.pem,verify=0");
    let _programs = [
        serve(&home, tls, &["socat", &front, &format!("TCP:{}", server.address)]),
        serve(&home, http, &["tinyproxy", "-d", "-c", "tinyproxy.conf"]),
        serve(
            &home,
            socks,
            &["microsocks", "-i", "127.0.0.1", "-p", &socks.to_string(), "-u", "ann", "-P", PASSWORD],
        ),
    ];
    server.call("/system/setConfig", &[&format!("tiqr.regServer=https://{NAME}:{tls}/ttype/tiqr")]);
    let with_password = |scheme, port| format!("{scheme}://ann:{PASSWORD}@127.0.0.1:{port}");

    // Without the hosts file, only a proxy can find the server.
    for (user, hosts, proxy) in [
        ("ann", "no-hosts", with_password("http", http)),
        ("bob", "no-hosts", with_password("socks5h", socks)),
        ("eve", "hosts", with_password("socks5", socks)),
    ] {
        tiqr(&home, hosts, &proxy, &["enroll", &server.enrolment_link(user), "--ca-file", "cert.pem"]).ok();
        let (link, transaction) = server.challenge(user);
        tiqr(&home, hosts, &proxy, &["login", &link]).fails(1, "is not trusted");
        tiqr(&home, hosts, &proxy, &["login", &link, "--ca-file", "cert.pem"]).ok();
        assert!(server.is_answered(&transaction) && server.lets_in(user, &transaction));
    }

    let fails = |proxy: &str, server: &str, words: &str| {
        let link = format!("tiqrenroll://{server}/metadata");
        tiqr(&home, "no-hosts", proxy, &["enroll", &link, "--ca-file", "cert.pem", "--allow-http"])
            .fails(1, words);
    };
    let good = format!("https://{NAME}:{tls}");
    fails("", &good, "could not be looked up");
    fails(&with_password("socks5", socks), &good, "could not be looked up");
    fails(
        &format!("http://127.0.0.1:{http}"),
        &format!("http://{NAME}:{tls}"),
        "wants a user name and password",
    );
    for proxy in [format!("socks://127.0.0.1:{socks}/"), format!("http://ann:{PASSWORD}#1@127.0.0.1:{http}")]
    {
        fails(&proxy, &good, "ALL_PROXY cannot be read");
    }
    for (scheme, port) in [("http", http), ("socks5h", socks)] {
        let proxy = with_password(scheme, port);
        fails(&with_password(scheme, closed), &good, &format!("proxy 127.0.0.1:{closed} cannot be reached"));
        fails(
            &format!("{scheme}://unknown.campus.test:1"),
            &good,
            "proxy unknown.campus.test:1 cannot be reached",
        );
        fails(&format!("{scheme}://127.0.0.1:{port}"), &good, "wants a user name and password");
        fails(&format!("{scheme}://ann:wrong@127.0.0.1:{port}"), &good, "password");
        fails(&proxy, &format!("https://{NAME}:{closed}"), "did not connect to");
        fails(&proxy, &format!("https://other.campus.test:{tls}"), "is for another name");
        fails(&proxy, &format!("https://{}", server.address.replace("127.0.0.1", NAME)), "TLS handshake");
    }
}

#[test]
#[ignore = "needs openssl, socat and curl"]
fn certificates_that_openssl_makes_are_judged_as_curl_judges_them() {
    let (home, server) = (
        Home::with_vault(),
        crate::server::Server::start_wrapped("https", |stream| Box::new(stream), |_| None),
    );
    let openssl = |words: &str| home.tool("openssl", &words.split(' ').collect::<Vec<_>>());
    let new = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes";
    for (name, extension) in [
        ("authority", "basicConstraints=CA:TRUE"),
        ("server", "basicConstraints=CA:FALSE"),
        ("limited", "nameConstraints=critical,permitted;DNS:.home.test"),
    ] {
        openssl(&format!(
            "req -x509 {new} -keyout {name}.key -out {name}.pem -subj /CN={name} -addext {extension}"
        ));
    }
    openssl(&format!("req {new} -keyout own.key -out own.csr -subj /CN=localhost"));
    home.write("names", "subjectAltName=DNS:localhost");
    home.write("as-authority", "subjectAltName=DNS:localhost\nbasicConstraints=CA:TRUE");
    for (signer, options, is_good) in [
        ("authority", "-days 9", true),
        ("authority", "-extfile names", true),
        ("authority", "-extfile as-authority", true),
        ("authority", "-days -1", false),
        ("server", "-days 9", false),
        ("server", "-extfile names", false),
        ("limited", "-extfile names", false),
    ] {
        openssl(&format!(
            "x509 -req -in own.csr -CA {signer}.pem -CAkey {signer}.key -out own.pem {options}"
        ));
        for version in ["TLS1.2", "TLS1.3"] {
            let (port, named) = (free_port(), format!("{signer}.pem"));
            let front = format!(
                "OPENSSL-LISTEN:{port},bind=127.0.0.1,fork,cert=own.pem,key=own.key,verify=0,max-version={version}"
            );
            let _front = Process::start(
                home.command("socat").args([&front, &format!("TCP:{}", server.host())]).stderr(Stdio::null()),
            );
            eventually("socat", || TcpStream::connect(("127.0.0.1", port)).ok());
            let url = format!("https://localhost:{port}/metadata?user={port}");
            let by_curl = finish(home.command("curl").args(["--cacert", &named, &url]), b"");
            let ours =
                home.run(&["tiqr", "enroll", &format!("tiqrenroll://{url}"), "--yes", "--ca-file", &named]);
            assert_eq!([by_curl.status == 0, ours.status == 0], [is_good; 2], "{signer} {options} {ours:?}");
        }
    }
}
