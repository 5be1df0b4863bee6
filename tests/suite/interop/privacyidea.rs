//! Enrolment and login at a real privacyIDEA on loopback, which then says whether they happened.

use std::net::{TcpListener, TcpStream};
use std::process::Stdio;

use serde_json::Value;

use crate::controls::Controls;
use crate::desktop::rig::{Process, Rig};
use crate::home::{Home, eventually, finish};

/// Without the commit on teardown, the server replies OK to a login and never records it.
const CONFIGURATION: &str = r#"
import os
HERE = os.path.dirname(os.path.abspath(__file__))
SQLALCHEMY_DATABASE_URI = f"sqlite:///{HERE}/database"
SQLALCHEMY_COMMIT_ON_TEARDOWN = True
SECRET_KEY = "only for this test, and long enough to sign with"
PI_PEPPER = "only for this test"
PI_ENCFILE, PI_LOGFILE, PI_UUID_FILE = f"{HERE}/key", f"{HERE}/log", f"{HERE}/uuid"
PI_AUDIT_KEY_PRIVATE, PI_AUDIT_KEY_PUBLIC = f"{HERE}/private.pem", f"{HERE}/public.pem"
"#;

pub struct PrivacyIdea {
    _process: Process,
    home: Home,
    pub address: String,
    token: String,
}

impl PrivacyIdea {
    pub fn start() -> Self {
        let manage = std::env::var("COUNTERSIGN_PI_MANAGE").expect("COUNTERSIGN_PI_MANAGE names pi-manage");
        let mut home = Home::new();
        home.write("pi.cfg", CONFIGURATION);
        home.write(
            "users",
            ["ann", "bob", "eve"]
                .iter()
                .zip(1001..)
                .map(|(name, id)| format!("{name}:x:{id}:{id}:User {id},,,,:/:\n"))
                .collect::<String>(),
        );
        home.variables.push(("PRIVACYIDEA_CONFIGFILE", home.path("pi.cfg").display().to_string()));
        for step in [
            "setup create_enckey",
            "setup create_audit_keys",
            "setup create_tables",
            "admin add admin -p test-only",
        ] {
            finish(home.command(&manage).args(step.split(' ')), b"").ok();
        }
        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port().to_string();
        let mut run = home.command(&manage);
        let process = Process::start(
            run.args(["run", "-h", "127.0.0.1", "-p", &port]).stdout(Stdio::null()).stderr(Stdio::null()),
        );
        let address = format!("127.0.0.1:{port}");
        eventually("privacyIDEA", || TcpStream::connect(&address).ok());

        let mut server = Self { _process: process, home, address, token: String::new() };
        let session = server.call("/auth", &["username=admin", "password=test-only"]);
        server.token = session["result"]["value"]["token"].as_str().unwrap().into();
        server.call(
            "/resolver/users",
            &["type=passwdresolver", &format!("fileName={}", server.home.path("users").display())],
        );
        server.call("/realm/test", &["resolvers=users"]);
        server.call("/system/setConfig", &[&format!("tiqr.regServer=http://{}/ttype/tiqr", server.address)]);
        server
    }

    /// A form POST, or a GET if there are no fields.
    pub fn call(&self, path: &str, fields: &[&str]) -> Value {
        let (url, authorization) =
            (format!("http://{}{path}", self.address), format!("Authorization: {}", self.token));
        let mut arguments = vec!["--silent", "--fail-with-body", &url, "--header", &authorization];
        arguments.extend(fields.iter().flat_map(|field| ["--data-urlencode", field]));
        serde_json::from_str(&self.home.tool("curl", &arguments)).unwrap()
    }

    pub fn enrolment_link(&self, user: &str) -> String {
        let token =
            self.call("/token/init", &["type=tiqr", &format!("user={user}"), "realm=test", "pin=1234"]);
        token["detail"]["tiqrenroll"]["value"].as_str().unwrap().into()
    }

    /// The login link and its transaction.
    pub fn challenge(&self, user: &str) -> (String, String) {
        let detail =
            &self.call("/validate/check", &[&format!("user={user}"), "realm=test", "pass=1234"])["detail"];
        let text = |value: &Value| value.as_str().unwrap().to_owned();
        (text(&detail["multi_challenge"][0]["attributes"]["value"]), text(&detail["transaction_id"]))
    }

    pub fn is_answered(&self, transaction: &str) -> bool {
        self.call(&format!("/validate/polltransaction?transaction_id={transaction}"), &[])["result"]["value"]
            == true
    }

    pub fn lets_in(&self, user: &str, transaction: &str) -> bool {
        let fields =
            [&format!("user={user}"), "realm=test", "pass=", &format!("transaction_id={transaction}")];
        self.call("/validate/check", &fields)["result"]["value"] == true
    }
}

#[test]
#[ignore = "needs privacyIDEA and the desktop rig"]
fn the_server_confirms_logins_by_command_and_through_the_window() {
    let server = PrivacyIdea::start();
    through_the_window(&server);

    let home = Home::with_vault();
    for (user, suite) in [("bob", "OCRA-1:HOTP-SHA1-6:QA10"), ("eve", "OCRA-1:HOTP-SHA256-8:QH10")] {
        server.call("/system/setConfig", &[&format!("tiqr.ocrasuite={suite}")]);
        assert_eq!(home.json(&["tiqr", "enroll", &server.enrolment_link(user), "--yes"])["suite"], suite);
        let (link, transaction) = server.challenge(user);
        let mut parts: Vec<_> = link.split('/').collect();
        parts[4] = "0123456789";
        home.run(&["tiqr", "login", &parts.join("/"), "--yes"]).fails(1, "9 attempts are left");
        assert!(!server.is_answered(&transaction));

        home.run(&["tiqr", "login", &link, "--yes"]).ok();
        assert!(server.is_answered(&transaction) && server.lets_in(user, &transaction));
        home.run(&["tiqr", "login", &link, "--yes"]).fails(1, "expired or was already used");
    }
}

/// With the server's default suite, whose question is numeric.
fn through_the_window(server: &PrivacyIdea) {
    let rig = Rig::start(Home::with_vault());
    let _app = rig.launch_unlocked();
    let scan = |link: &str| {
        rig.home.tool("qrencode", &["-o", "code.png", link]);
        let _page = Process::start(rig.home.command("display").args(["-geometry", "+1500+100", "code.png"]));
        eventually("the code on screen", || {
            (rig.home.run(&["scan", "--screen"]).out.trim() == link).then_some(())
        });
        rig.await_window();
        rig.keys(&["ctrl+s"]);
        rig.await_dialog(true);
    };

    scan(&server.enrolment_link("ann"));
    rig.approve("Continue");
    rig.approve("Enrol");
    rig.await_dialog(false);

    let (link, transaction) = server.challenge("ann");
    scan(&link);
    assert!(!server.is_answered(&transaction));
    rig.approve("Log in");
    rig.await_dialog(false);
    assert!(server.is_answered(&transaction) && server.lets_in("ann", &transaction));
}

#[test]
#[ignore = "needs privacyIDEA"]
fn the_server_accepts_a_code_after_a_two_step_enrolment() {
    let (server, home) = (PrivacyIdea::start(), Home::with_vault());
    server.call("/policy/two-step", &["scope=admin", "action=*, hotp_2step=allow, totp_2step=allow"]);
    for (kind, hash, user) in [("totp", "sha1", "ann"), ("hotp", "sha256", "bob"), ("totp", "sha512", "eve")]
    {
        let (kind, hash, user) = (format!("type={kind}"), format!("hashlib={hash}"), format!("user={user}"));
        let token = &server
            .call("/token/init", &[&kind, &hash, &user, "realm=test", "genkey=1", "2stepinit=1"])["detail"];
        let added = &home.json(&["add", token["googleurl"]["value"].as_str().unwrap()])[0];
        let is_let_in = || {
            let code = home.run(&["code", added["id"].as_str().unwrap()]).ok();
            server.call("/validate/check", &[&user, "realm=test", &format!("pass={code}")])["result"]["value"]
                == true
        };
        assert!(!is_let_in(), "{kind}");
        let serial = format!("serial={}", token["serial"].as_str().unwrap());
        let reply = format!("otpkey={}", added["two_step_reply"].as_str().unwrap());
        server.call("/token/init", &[&kind, &hash, &serial, &reply, "otpkeyformat=base32check"]);
        assert!(is_let_in(), "{kind}");
    }
}
