//! Someone who finds the window unlocked and lacks the password. They try every setting, and press every control.

use std::collections::{BTreeSet, HashSet, VecDeque};
use std::fs;
use std::path::PathBuf;
use std::sync::{Arc, mpsc};

use serde_json::{Value, json};

use super::survey::Kind;
use super::*;
use crate::account::{AuthenKey, Credential, Patch};
use crate::app::Settings;
use crate::app::services::{authen, tinyauth};
use crate::desktop::browser::channel::{Call, Caller};
use crate::desktop::browser::message::Request;
use crate::desktop::search;
use crate::gui::kit::command::Command;
use crate::gui::shell::browsing;
use crate::testing::stand_ins::{self, Clock};
use crate::vault::Vault;

const GATE: &str = "Type your password";
const DEEPEST: usize = 5;
const NOTES: [&str; 2] = ["1111-2222", "3333-4444"];
const RECOVERY_CODE: &str = "5555-6666";

/// They may change these as they like.
const HARMLESS: [&str; 16] = [
    "theme",
    "language",
    "text_percent",
    "order",
    "warn_of_clock",
    "hotkey",
    "use_hotkey",
    "hide_codes",
    "show_calculator",
    "show_services",
    "offer_pin",
    "offer_menu_entry",
    "tray_icon",
    "close_to_tray",
    "bridge_port",
    "bridge_dialect",
];

/// Each of the others, with values that would give them something.
fn guarded_settings() -> Value {
    json!({
        "vault": ["/mnt/theirs/vault"],
        "time_offset": [3600],
        "desktop_search": [true],
        "browser": [true],
        "clipboard_seconds": [0, 60, 120],
        "lock_after_idle_minutes": [0, 15, 60],
        "lock_with_screen": [false],
        "ca_file": ["/mnt/theirs/ca.pem"],
        "tiqr_hosts": [["*.theirs.example"]],
        "bridge_autostart": [true],
        "bridge_allow": [["theirs.example:1"]],
        "bridge_tls": [["ours.example:1", "theirs.example:1"]],
    })
}

/// An unlocked window with something of every kind, whose servers are stand-ins on loopback.
struct Desk {
    journey: Journey,
    before: Vault,
    /// A folder of theirs, which the file dialog also chooses.
    stick: PathBuf,
    was_browser_on: bool,
}

struct Servers {
    tinyauth: String,
    authen: String,
    /// The same at each desk, since it ends up in the names of controls.
    stick: tempfile::TempDir,
}

impl Desk {
    fn new(servers: &Servers, was_browser_on: bool) -> Self {
        let sandbox = Sandbox::new();
        let (app, folder) = (&sandbox.app, sandbox.folder.path());
        sandbox.desktop().time = Clock(0).now();
        sandbox.desktop().can_check_user = true;
        let mut vault = sandbox.create(Self::accounts(servers));
        let [first, login] = [0, 1].map(|position| vault.accounts()[position].id);
        vault = vault.edit(first, &Patch { note: Some(NOTES[1].into()), ..Patch::default() }).unwrap();
        let mut client =
            tinyauth::Client::new(app, &mut vault, login, app.http_options(&Settings::default())).unwrap();
        client.sign_in(&tinyauth::Attempt::Asked(None)).unwrap();

        let (stick, backups) = (servers.stick.path().to_owned(), folder.join("backups"));
        fs::create_dir(&backups).unwrap();
        app.back_up_to(&backups, &Tester).unwrap();
        let settings =
            format!("browser = {was_browser_on}\nbridge_tls = ['ours.example:1']\nbridge_port = 'no-port'");
        fs::write(&app.settings_file, settings).unwrap();
        app.note_window_size((1000, 640));
        sandbox.desktop().picked = Some(stick.join("taken"));

        let mut journey = Journey::start(sandbox);
        journey.send(Message::DesktopSearch(search::Event::Offered(true)));
        journey.type_at_once(&format!("{PASSWORD}\n"));
        Self { journey, before: vault, stick, was_browser_on }
    }

    fn accounts(servers: &Servers) -> Vec<Account> {
        let first = Account {
            note: NOTES[0].into(),
            recovery_codes: crate::testing::recovery_codes(&[RECOVERY_CODE]),
            ..otpauth::read(&link("totp", "Alder:ann")).unwrap()
        };
        let login = tinyauth::Details {
            url: servers.tinyauth.clone(),
            user: stand_ins::tinyauth::USER.into(),
            password: stand_ins::tinyauth::PASSWORD.into(),
            ..Default::default()
        };
        let scratch = Sandbox::new();
        let Credential::Tinyauth(mut login) = login.credential(&scratch.create([]), None).unwrap() else {
            unreachable!()
        };
        login.totp = Some(first.id);
        let entry =
            authen::Details { url: servers.authen.clone(), user_id: "leto".into(), ..Default::default() };
        let key: AuthenKey = crate::services::authen::key::Recipe::Random.make().unwrap();
        let keyfile = fs::read(crate::testing::keyfile_sample("plain-id1.8xv")).unwrap();
        vec![
            first,
            Account::new("Tinyauth", "home", Credential::Tinyauth(login)).unwrap(),
            Account::new("Authen", "shop", entry.credential(&key, None).unwrap()).unwrap(),
            crate::calculator::read(&keyfile, None).unwrap(),
            Account { trashed: true, ..account("Old", "") },
        ]
    }

    fn ask_to_pair(&mut self) {
        let request = json!({ "ask": "pair", "browser": "Theirs", "token": "0".repeat(64) });
        let request = Arc::new(Request::parse(request.to_string().as_bytes()).unwrap());
        let call = Call { request, caller: Caller(mpsc::channel().0) };
        self.journey.send(Message::Browser(browsing::Message::Called(Ok(call))));
        self.journey.wait(1);
    }

    /// In the order of Tab: each control's words, and whether it is a field.
    fn controls(&mut self) -> Vec<(String, bool)> {
        let survey = self.journey.survey();
        let describe = |(bounds, _): &(iced::Rectangle, bool)| {
            let mut inside = survey.found.iter().filter(|found| bounds.contains(found.bounds.center()));
            let is_field = inside.clone().any(|found| found.kind == Kind::Field);
            let name = inside
                .find(|found| found.text.contains(char::is_alphanumeric))
                .map_or("", |found| &found.text);
            // A code, a time or a folder would make each visit look new.
            (
                if name.starts_with('/') {
                    "path".into()
                } else {
                    name.replace(|c: char| c.is_ascii_digit(), "#")
                },
                is_field,
            )
        };
        survey.stops.iter().map(describe).collect()
    }

    fn make(&mut self, step: Move) {
        let typed = match step {
            Move::Press(position) => return self.journey.press_stop(position),
            Move::TypeFolder(position) => (position, self.stick.to_str().unwrap()),
            Move::TypeNumber(position) => (position, "3600"),
        };
        self.journey.focus_stop(typed.0);
        self.journey.control('a');
        self.journey.type_at_once(&format!("{}\n", typed.1));
    }

    /// What they now have that outlasts a lock.
    fn gains(&mut self) -> Vec<String> {
        let seen = self.journey.texts().concat() + &self.journey.copied().unwrap_or_default();
        let sandbox = &self.journey.sandbox;
        let (vault, before) = (sandbox.stored(), &self.before);
        let settings = json!(sandbox.app.load_settings().0);
        let is_kept = |old: &Account| {
            vault.account(old.id).is_some_and(|now| {
                now.credential.identity() == old.credential.identity()
                    && now.time_offset == old.time_offset
                    && vault.history(now).len() >= before.history(old).len()
            })
        };
        let is_seen = |account: &Account| {
            let secret = account.credential.spelt_secret().unwrap();
            seen.replace(' ', "").contains(&secret.expose().replace(' ', ""))
        };
        let gains = [
            (!sandbox.desktop().keyring.is_empty() || vault.device_key().is_some(), "a remembered device"),
            (vault.quick_unlock().is_on(), "a quick unlock"),
            (sandbox.desktop().browsers_are_set_up || !vault.pairings().is_empty(), "a browser"),
            (
                sandbox.app.store.chosen_folder().is_none_or(|it| !it.folder.ends_with("backups")),
                "the backup folder",
            ),
            (fs::read_dir(&self.stick).unwrap().next().is_some(), "a file"),
            (!before.accounts().iter().all(is_kept), "an erased or altered account"),
            (
                vault.accounts().iter().any(|it| it.credential.authen().is_some_and(|it| it.totp.is_some())),
                "an enrolment",
            ),
            (before.accounts().iter().any(is_seen) || seen.contains("Scan this"), "a key"),
            (NOTES.iter().any(|note| seen.contains(note)), "a note"),
            (seen.contains(RECOVERY_CODE), "a recovery code"),
            (seen.contains("tinyauth-session"), "a cookie"),
        ];
        let guarded = guarded_settings();
        let weakened = guarded.as_object().unwrap().iter().filter(|(key, values)| {
            values.as_array().unwrap().contains(&settings[key]) && !(*key == "browser" && self.was_browser_on)
        });
        let gains = gains.into_iter().filter_map(|(is_so, gain)| is_so.then_some(gain));
        gains.chain(weakened.map(|(key, _)| key.as_str())).map(String::from).collect()
    }
}

#[derive(Debug, Clone, Copy)]
enum Move {
    Press(usize),
    TypeFolder(usize),
    TypeNumber(usize),
}

/// Makes each move that each screen offers, at a fresh desk. Returns the controls that led to the password.
fn press_everything(new_desk: impl Fn() -> Desk) -> BTreeSet<String> {
    let (mut routes, mut tried) = (VecDeque::from([Vec::<(Move, String)>::new()]), HashSet::new());
    let mut asked = BTreeSet::new();
    while let Some(route) = routes.pop_front() {
        crate::i18n::choose(Some("en"));
        let mut desk = new_desk();
        route.iter().for_each(|(step, _)| desk.make(*step));
        assert_eq!(desk.gains(), [""; 0], "after {route:?}");
        if desk.journey.texts().contains(&GATE.into()) {
            asked.extend(route.last().map(|(_, name)| name.clone()));
            continue;
        }
        // What is typed is tried, and then each button that is left, but no further.
        let typed_at = route.iter().position(|(step, _)| !matches!(step, Move::Press(_)));
        if crate::i18n::is_translated() || route.len() >= typed_at.map_or(DEEPEST, |at| at + 2) {
            continue;
        }
        let controls = desk.controls();

        // No request may leave this machine. So no address is typed where one would be sent, the time server is not
        // asked, and with one text to a route no form for a new server can be completed.
        let sends =
            |(name, _): &(String, bool)| name.contains("cloudflare") || name.contains("app.example.com");
        let may_type =
            !controls.iter().any(sends) && route.iter().all(|(step, _)| matches!(step, Move::Press(_)));
        for (position, (name, is_field)) in controls.iter().enumerate() {
            // Its neighbours tell one Save, or Never, from another.
            let around = &controls[position.saturating_sub(1)..controls.len().min(position + 2)];
            let is_sender = controls[position.saturating_sub(1)..=position].iter().any(sends);
            // Of hundreds of logos, the first few will do.
            let is_one_of_many = route.iter().any(|(_, name)| name == "Choose a picture") && position > 4;
            if is_sender
                || is_one_of_many
                || (*is_field && !may_type)
                || !tried.insert((name.clone(), around.to_vec()))
            {
                continue;
            }
            let steps = if *is_field {
                vec![Move::TypeFolder(position), Move::TypeNumber(position)]
            } else {
                vec![Move::Press(position)]
            };
            routes.extend(steps.into_iter().map(|step| [route.clone(), vec![(step, name.clone())]].concat()));
        }
    }
    asked
}

#[test]
#[ignore = "takes a minute; .ci/run runs it"]
fn no_setting_and_no_control_gives_lasting_access_without_the_password() {
    let (tinyauth, authen) =
        (stand_ins::tinyauth::start(stand_ins::tinyauth::GENERATIONS[3]), stand_ins::authen::start());
    let servers =
        Servers { tinyauth: tinyauth.url(), authen: authen.url(), stick: tempfile::tempdir().unwrap() };

    let guarded = guarded_settings();
    let guarded = guarded.as_object().unwrap();
    let classed: BTreeSet<_> = guarded.keys().map(String::as_str).chain(HARMLESS).collect();
    let all = json!(Settings::default());
    assert_eq!(classed, all.as_object().unwrap().keys().map(String::as_str).collect(), "class each setting");
    for (key, values) in guarded {
        for value in values.as_array().unwrap() {
            let mut desk = Desk::new(&servers, false);
            let mut settings = json!(desk.journey.sandbox.app.load_settings().0);
            settings[key] = value.clone();
            desk.journey.send(Message::Command(Command::Configure(
                serde_json::from_value(settings).unwrap(),
                Vec::new(),
            )));
            assert_eq!(desk.gains(), [""; 0]);
            desk.journey.type_at_once(&format!("{PASSWORD}\n"));
            assert_eq!(desk.gains(), [key.as_str()], "with the password");
        }
    }

    let asked = press_everything(|| Desk::new(&servers, false));
    let mut desk = Desk::new(&servers, true);
    desk.ask_to_pair();
    desk.journey.click("Pair");
    desk.journey.sees(GATE);
    assert_eq!(desk.gains(), [""; 0]);
    // Or the walk has not got far enough to prove anything.
    for control in [
        "Remember on this device",
        "Sync with other computers",
        "Stop backing up there",
        "Erase",
        "Never",
        "Recovery codes",
    ] {
        assert!(asked.contains(control), "{control} is not among {asked:#?}");
    }
}
