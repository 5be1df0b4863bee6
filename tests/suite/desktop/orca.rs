//! Real Orca speaks its way through the window, while another program listens to the accessibility bus.

use std::fs::{self, File};
use std::process::Stdio;
use std::thread::sleep;
use std::time::Duration;

use super::rig::{Process, Rig};
use crate::home::{Home, RFC_KEY, eventually};
use crate::interop::privacyidea::PrivacyIdea;

/// Of characters that nothing else on the bus has.
const PASSWORD: &str = "~^|~~|^^~|^|";
const WRONG_PASSWORD: &str = "|~^^";

struct Orca {
    process: Process,
    _listener: Process,
    rig: Rig,
    /// How many utterances have been accounted for.
    heard: usize,
}

impl Orca {
    fn start() -> Self {
        let mut home = Home::new();
        // With no sound card, a speech server would block.
        home.variables.extend([("GSETTINGS_BACKEND", "memory".into()), ("SPEECHD_CMD", "/bin/false".into())]);
        home.write("password", PASSWORD);
        let mut rig = Rig::start(home);
        rig.home.variables.retain(|(name, _)| *name != "NO_AT_BRIDGE");
        let bus = Some("org.a11y.Bus");
        let address: String = rig
            .bus
            .call_method(bus, "/org/a11y/bus", bus, "GetAddress", &())
            .unwrap()
            .body()
            .deserialize()
            .unwrap();
        let traffic = File::create(rig.home.path("traffic")).unwrap();
        let listener =
            Process::start(rig.home.command("dbus-monitor").args(["--address", &address]).stdout(traffic));
        // Only to a terminal does Orca write its log line by line.
        rig.keep("socat", &["-u", "PTY,link=log,rawer", "CREATE:speech"]);
        eventually("a terminal for the log", || rig.home.path("log").exists().then_some(()));
        let mut orca = rig.home.command("/usr/bin/python3");
        orca.args(["/usr/bin/orca", "--debug-file", "log"]).stdout(Stdio::null()).stderr(Stdio::null());
        let mut orca = Self { process: Process::start(&mut orca), _listener: listener, rig, heard: 0 };
        orca.says("Screen reader on");
        orca
    }

    fn speech(&self) -> Vec<String> {
        let log = fs::read(self.rig.home.path("speech")).unwrap_or_default();
        let utterance =
            |line: &str| Some(line.split_once("SPEECH OUTPUT: '")?.1.split('{').next()?.to_owned());
        String::from_utf8_lossy(&log).lines().filter_map(utterance).collect()
    }

    /// Waits for these words, after all that was waited for before.
    #[track_caller]
    fn says(&mut self, words: &str) {
        self.heard +=
            eventually(words, || self.speech().iter().skip(self.heard).position(|it| it.contains(words)));
    }
}

impl Drop for Orca {
    fn drop(&mut self) {
        println!("Orca said: {:#?}", self.speech());
        // It can take long to act on a polite signal.
        let _ = self.process.0.kill();
    }
}

#[test]
#[ignore = "needs the desktop rig, Orca and privacyIDEA"]
fn orca_speaks_each_job_and_no_password_reaches_the_bus() {
    let (server, mut orca) = (PrivacyIdea::start(), Orca::start());
    let _app = orca.rig.launch(&[]);
    first_run(&mut orca);
    add_by_key(&mut orca);
    unlock(&mut orca);
    search_and_copy(&mut orca);
    approve_login(&mut orca, &server);

    let speech = orca.speech().concat();
    assert!(!speech.contains("Group 1 of 8") && !speech.contains("not selected"));
    let traffic = String::from_utf8_lossy(&fs::read(orca.rig.home.path("traffic")).unwrap()).into_owned();
    assert!(traffic.contains("•") && traffic.contains("Forge") && traffic.contains("member=Announcement"));
    assert_eq!(traffic.lines().find(|line| line.contains(|c| PASSWORD.contains(c))), None);
}

fn first_run(orca: &mut Orca) {
    orca.says("Welcome");
    for field in ["New password password text", "Once more password text"] {
        orca.says(field);
        orca.rig.type_text(PASSWORD);
        orca.rig.keys(&["Return"]);
    }
    orca.says("recovery key");
    orca.says("Copy push button");
    orca.rig.keys(&["space"]);
    let key = eventually("the key", || orca.rig.clipboard("UTF8_STRING"));
    let last: Vec<_> = key.rsplit('-').next().unwrap().chars().map(String::from).collect();
    orca.rig.keys(&["shift+Tab"]);
    orca.says(&format!("Group 8 of 8: {}", last.join(" ")));
    orca.rig.keys(&["Tab", "Tab", "Tab", "Tab"]);
    orca.says("not pressed");
    orca.rig.keys(&["space", "Tab", "Return"]);
    orca.says("Add your first account");
    orca.says("Scan the screen push button");
}

fn add_by_key(orca: &mut Orca) {
    orca.rig.keys(&["ctrl+n"]);
    orca.says("Type a key dialog");
    orca.says("Key entry");
    orca.rig.type_text(RFC_KEY);
    orca.rig.keys(&["Tab"]);
    orca.says("Site or service entry");
    orca.rig.type_text("Forge\r");
    orca.says("Added Forge");
    orca.rig.home.run(&["add", "JBSWY3DPEHPK3PXP", "--issuer", "Bank"]).ok();
}

fn unlock(orca: &mut Orca) {
    orca.rig.keys(&["ctrl+l"]);
    orca.says("Countersign is locked");
    orca.says("Password password text");
    // Even a password that the eye shows stays off the bus.
    orca.rig.keys(&["ctrl+h"]);
    orca.rig.type_text(&format!("{WRONG_PASSWORD}\r"));
    orca.says("Wrong password");
    orca.rig.type_text(&format!("{PASSWORD}\r"));
    orca.says("2 accounts");
    orca.says("Bank, ");
}

fn search_and_copy(orca: &mut Orca) {
    orca.rig.keys(&["F2"]);
    orca.says("Site or service entry");
    orca.says("Bank");
    orca.rig.keys(&["Escape"]);
    orca.says("2 accounts");
    orca.rig.type_text("qq");
    orca.says("No account matches");
    orca.rig.keys(&["Escape"]);
    orca.rig.type_text("for");
    orca.says("Forge, ");
    let digits: String = orca.speech()[orca.heard].chars().filter(char::is_ascii_digit).take(6).collect();
    assert!(orca.rig.is_code_of(RFC_KEY, &digits));
    assert!(orca.speech()[orca.heard].contains(&format!(
        "{} {} {},",
        &digits[..1],
        &digits[1..2],
        &digits[2..3]
    )));
    orca.rig.keys(&["Return"]);
    orca.says("Copied");
    orca.rig.await_code(RFC_KEY);

    // The countdown is silent. A new code may be spoken once.
    let before = orca.speech().len();
    sleep(Duration::from_secs(8));
    assert!(orca.speech().len() <= before + 2);
}

fn approve_login(orca: &mut Orca, server: &PrivacyIdea) {
    orca.rig.home.run(&["tiqr", "enroll", &server.enrolment_link("ann"), "--yes"]).ok();
    let (link, transaction) = server.challenge("ann");
    orca.rig.keys(&["Escape"]);
    eventually("the new account's row", || {
        orca.rig.keys(&["Down"]);
        orca.speech().concat().contains("Tiqr").then_some(())
    });
    orca.rig.home.run_without_password(&["open", &link]).ok();
    orca.says("Log in to");
    orca.says("Answer goes to: 127.0.0.1");
    orca.says("Cancel push button");
    sleep(Duration::from_secs(1));
    orca.rig.keys(&["Tab"]);
    orca.says("Log in push button");
    orca.rig.keys(&["ctrl+Return"]);
    orca.says("Logged in");
    assert!(server.is_answered(&transaction));
}
