//! `tiqr` against a stand-in server, and OCRA with the RFC 6287 vectors.

use serde_json::json;

use crate::home::{Home, RFC_KEY, field};
use crate::server::{Server, login_link, metadata, reply};

const SETTINGS: &str = ".config/countersign/settings.toml";

fn enrolled_at(server: &Server) -> Home {
    let home = Home::with_vault();
    home.run(&["tiqr", "enroll", &server.enrolment_link("ann"), "--yes"]).fails(0, &server.host());
    home
}

#[test]
fn without_consent_nothing_is_fetched_or_sent() {
    let server = Server::start(|_| None);
    let home = enrolled_at(&server);
    let before = server.requests("/").len();
    home.run_with_input(&["tiqr", "enroll", &server.enrolment_link("bob")], b"y\n").fails(1, "--yes");
    home.run_with_input(&["tiqr", "login", &login_link("ann@")], b"y\n").fails(1, "--yes");
    home.run_without_password(&["tiqr", "enroll", &server.enrolment_link("bob"), "--yes"])
        .fails(3, "password");
    home.run(&["import", &server.enrolment_link("bob")]).fails(1, "tiqr enroll");
    assert_eq!(home.run(&["tiqr", "login", &login_link("ann@"), "--offline"]).ok().len(), 6);
    assert_eq!(server.requests("/").len(), before);
}

#[test]
fn the_stored_secret_and_the_offline_response_are_what_the_server_got() {
    let server = Server::start(|_| None);
    let home = enrolled_at(&server);
    let account = &home.json(&["list", "--reveal"])[0];
    assert_eq!(
        [&account["kind"], &account["issuer"], &account["pending"]],
        [&json!("tiqr"), &json!("Campus"), &json!(false)]
    );
    let secret = data_encoding::BASE32_NOPAD.decode(account["secret"].as_str().unwrap().as_bytes()).unwrap();
    assert_eq!(data_encoding::HEXLOWER.encode(&secret), server.requests("/enrol")[0].field("secret"));

    assert_eq!(home.json(&["tiqr", "login", &login_link(""), "--yes"])["logged_in"], true);
    let sent = &server.requests("/login")[0];
    assert_eq!(home.run(&["tiqr", "login", &login_link(""), "--offline"]).ok(), sent.field("response"));
    assert!(sent.head.contains("x-www-form-urlencoded"));
}

#[test]
fn a_known_user_is_replaced_or_doubled_only_on_request() {
    let (first, second) = (Server::start(|_| None), Server::start(|_| None));
    let home = enrolled_at(&first);
    let (original, again) = (home.json(&["list", "--reveal"]), second.enrolment_link("ann"));
    home.run(&["tiqr", "enroll", &again, "--yes"]).fails(1, "posing as it").fails(1, "--replace");
    assert_eq!((home.json(&["list", "--reveal"]), second.requests("/enrol").len()), (original.clone(), 0));

    home.run(&["tiqr", "enroll", &again, "--yes", "--keep-both"]).ok();
    home.run(&["tiqr", "login", &login_link("ann@"), "--yes"]).fails(4, &second.host());
    home.run(&["tiqr", "login", &login_link("ann@"), "--yes", "--account", field(&original, "id")[0]]).ok();
    assert_eq!((first.requests("/login").len(), second.requests("/login").len()), (1, 0));

    home.run(&["tiqr", "enroll", &again, "--yes", "--replace"]).ok();
    assert_eq!(field(&home.json(&["list", "--trash"]), "user_id"), ["ann", "ann"]);
}

#[test]
fn a_refusal_is_not_retried_and_silence_gives_the_response_to_type() {
    let refusing =
        Server::start(|request| (request.path == "/login").then(|| reply(403, "ACCOUNT_BLOCKED:5")));
    let home = enrolled_at(&refusing);
    assert_eq!(home.run(&["tiqr", "login", &login_link(""), "--yes"]).fails(1, "5 minutes").out, "");
    assert_eq!(refusing.requests("/login").len(), 1);
    home.run(&["tiqr", "login", &login_link("eve@"), "--yes"]).fails(4, "no Tiqr account");

    let silent = Server::start(|request| (request.path == "/login").then(Vec::new));
    let ran =
        enrolled_at(&silent).run(&["tiqr", "login", &login_link(""), "--yes"]).fails(1, "Type the response");
    assert_eq!(ran.out.trim(), silent.requests("/login")[0].field("response"));
}

#[test]
fn plain_http_beyond_loopback_needs_its_flag() {
    let (server, home) = (Server::start(|_| None), Home::with_vault());
    let link = server.enrolment_link("ann").replace("127.0.0.1", "0.0.0.0");
    home.run(&["tiqr", "enroll", &link, "--yes"]).fails(1, "--allow-http");
    assert!(server.requests("/").is_empty());
    home.run(&["tiqr", "enroll", &link, "--yes", "--allow-http"]).ok();
}

#[test]
fn ocra_takes_a_counter_a_pin_a_time_and_mutual_mode() {
    let home = Home::with_vault();
    let add = |name, length: usize, suite| {
        let key = &"31323334353637383930".repeat(7)[..2 * length];
        home.json(&["add", "--hex", key, "--kind", "ocra", "--suite", suite, "--name", name])
    };
    home.write("pin", "1234\n");
    assert_eq!(add("counted", 32, "OCRA-1:HOTP-SHA256-8:C-QN08-PSHA1")[0]["counter"], 0);
    home.run(&["code", "counted"]).fails(2, "--challenge");
    home.run(&["code", "counted", "--challenge", "12345678"]).fails(3, "--pin-file");
    home.run(&["code", "counted", "--challenge", "1234567x", "--pin-file", "pin"]).fails(1, "digits only");
    for expected in ["65347737", "86775851"] {
        assert_eq!(
            home.run(&["code", "counted", "--challenge", "12345678", "--pin-file", "pin"]).ok(),
            expected
        );
    }

    add("timed", 64, "OCRA-1:HOTP-SHA512-8:QA10-T1M");
    let at = (0x132d0b6 * 60).to_string();
    assert_eq!(home.run(&["code", "timed", "--challenge", "SIG1000000", "--at", &at]).ok(), "77537423");

    add("mutual", 32, "OCRA-1:HOTP-SHA256-8:QA08");
    assert_eq!(home.run(&["code", "mutual", "--new-challenge"]).ok().len(), 8);
    let exchange = |response| {
        home.run(&[
            "code",
            "mutual",
            "--own-challenge",
            "CLI22220",
            "--challenge",
            "SRV11110",
            "--server-response",
            response,
        ])
    };
    assert_eq!(exchange("28247970").ok(), "15510767");
    exchange("28247971").fails(1, "does not show yours");

    home.run(&["add", RFC_KEY, "--kind", "ocra"]).fails(2, "--suite");
    home.run(&["add", RFC_KEY, "--suite", "OCRA-1:HOTP-MD5-6:QN08"]).fails(1, "hash");
}

#[test]
fn a_second_enrolment_under_a_new_id_replaces_the_first_or_looks_different() {
    // Stepup names each user after the service, and eduID by their own name.
    for name in ["Campus", "Ann"] {
        let server = Server::start(move |request| {
            let mut offer = metadata(
                &format!("http://{}", request.header("host")?),
                request.path.split_once("?user=")?.1,
            );
            offer["identity"]["displayName"] = name.into();
            Some(reply(200, offer.to_string()))
        });
        let home = enrolled_at(&server);
        let enrol = |user, options: &[&str]| {
            home.run(&[&["tiqr", "enroll", &server.enrolment_link(user), "--yes"], options].concat())
        };
        enrol("id-2", &["--replace"]).ok();
        assert_eq!(field(&home.json(&["list", "--trash"]), "user_id"), ["ann"]);
        enrol("id-3", &[]).fails(0, "It stays");
        let (accounts, list) = (home.json(&["list"]), home.run(&["list"]).ok());
        assert_eq!(field(&accounts, "user_id").len(), 2);
        let marks = if name == "Ann" { [" · Ann", "Ann"] } else { ["id-2", "id-3"] };
        assert!(marks.iter().all(|mark| list.contains(mark)), "{list}");
    }
}

#[test]
fn replacing_leaves_another_persons_account() {
    let server = Server::start(|_| None);
    let home = enrolled_at(&server);
    home.run(&["tiqr", "enroll", &server.enrolment_link("nn"), "--yes", "--replace"]).fails(0, "It stays");
    assert_eq!(field(&home.json(&["list"]), "user_id"), ["ann", "nn"]);
}

#[test]
fn the_server_gets_the_users_language_and_its_refusal_of_this_app_is_named() {
    let server =
        Server::start(|request| request.path.ends_with("=bob").then(|| reply(406, "Invalid userAgent")));
    let home = enrolled_at(&server);
    home.run(&["tiqr", "enroll", &server.enrolment_link("bob"), "--yes"]).fails(1, "only certain apps");
    home.write(SETTINGS, "language = 'nl'");
    home.run(&["tiqr", "login", &login_link("ann@"), "--yes"]).ok();
    assert_eq!(["/enrol", "/login"].map(|path| server.requests(path)[0].field("language")), ["en", "nl"]);
}

#[test]
fn enrolment_happens_only_at_the_listed_hosts() {
    let other = Server::start(|_| None);
    let base = format!("http://{}", other.host());
    let server = Server::start(move |request| {
        request.path.ends_with("=bob").then(|| reply(200, metadata(&base, "bob").to_string()))
    });
    let home = Home::with_vault();
    let enrol = |user| home.run(&["tiqr", "enroll", &server.enrolment_link(user), "--yes"]);
    home.write(SETTINGS, "tiqr_hosts = ['*.example.org', '27.0.0.1', '127.0.0.1:80', 'https://127.0.0.1']");
    enrol("ann").fails(1, "tiqr_hosts");
    assert!(server.requests("/").is_empty());
    home.write(SETTINGS, format!("tiqr_hosts = ['{}']", server.host()));
    enrol("bob").fails(1, &other.host());
    assert!(other.requests("/").is_empty());
    enrol("ann").ok();
}

#[test]
fn the_server_is_told_a_language_that_we_do_not_have() {
    let (mut home, server) = (Home::with_vault(), Server::start(|_| None));
    home.variables.push(("LANGUAGE", "pt_BR:en".into()));
    home.run(&["tiqr", "enroll", &server.enrolment_link("ann"), "--yes"]).ok();
    home.run(&["tiqr", "login", &login_link("ann@"), "--yes"]).ok();
    assert_eq!(["/enrol", "/login"].map(|path| server.requests(path)[0].field("language")), ["pt", "pt"]);
}

#[test]
fn a_server_that_never_stops_continuing_is_given_up_on() {
    use std::io::Write;
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let link = format!("tiqrenroll://http://{}/metadata", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        let (mut stream, flood) =
            (listener.accept().unwrap().0, "HTTP/1.1 100 Continue\r\n\r\n".repeat(20_000));
        assert!(std::io::Read::read(&mut stream, &mut [0; 4096]).is_ok());
        while stream.write_all(flood.as_bytes()).is_ok() {}
    });
    Home::with_vault().run(&["tiqr", "enroll", &link, "--yes", "--timeout", "2"]).fails(1, "within 2 s");
}
