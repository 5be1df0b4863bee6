//! Reading a code that our own window covers, with the desktop's animations on.

use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use super::machine::{Desktop, ID, MAIN, Machine, OTHER, Setup};
use crate::controls::Controls;
use crate::desktop::rig::Process;
use crate::home::{PASSWORD, RFC_KEY, eventually, field};
use crate::interop::privacyidea::PrivacyIdea;

const PREVIEW: &str = "Add this account?";

fn link() -> String {
    format!("otpauth://totp/Mailbox:ann?secret={RFC_KEY}&period=3600&digits=6")
}

/// With a link whose key is new to the vault.
fn show_page(machine: &Machine) {
    machine.show_page("otpauth://totp/Mailbox:ann?secret=MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U");
}

/// GNOME Shell draws the question itself, and Deny has the focus.
fn answer(machine: &Machine, allow: bool) {
    machine.sees_on_screen("Screenshots?");
    assert!(machine.windows().iter().any(|it| it.title == MAIN && it.height > 400), "the window is away");
    machine.keys(if allow { &["Tab", "Return"] } else { &["Return"] });
}

fn assert_no_screenshot_is_left(machine: &Machine) {
    assert_eq!(machine.user(&["find", ".", "/tmp", "-readable", "-iname", "screenshot*.png"]).out, "");
}

pub fn a_new_user_scans_and_pastes_a_code(setup: Setup) {
    let machine = Machine::start_empty(setup, &[]);
    machine.show_page(&link());
    machine.launch();
    machine.desk(&["move", MAIN, "200", "80"]);
    let window = machine.await_focus(MAIN);
    assert_eq!(machine.titles(), [OTHER, MAIN]);
    machine.sees(MAIN, "Welcome");
    for _ in 0..2 {
        machine.desk(&["type", PASSWORD]);
        machine.keys(&["Return"]);
    }
    machine.sees(MAIN, "recovery key");
    machine.press("I have saved this key");
    machine.press("Create my vault");
    machine.sees(MAIN, "Services");

    machine.keys(&["ctrl+s"]);
    answer(&machine, true);
    machine.sees(MAIN, PREVIEW);
    if setup.desktop == Desktop::Gnome48 {
        assert_eq!(machine.await_focus(MAIN), window);
    }
    machine.keys(&["Return"]);
    machine.sees(MAIN, "Time-based");
    assert_no_screenshot_is_left(&machine);
    machine.desk(&["type", "mail"]);
    machine.keys(&["Return"]);
    machine.paste_code();

    // Debian 12's portal takes a command for another app.
    if setup.desktop == Desktop::Gnome48 {
        assert_eq!(machine.countersign(&["scan", "--screen"]).ok(), link());
    }
    machine.focus(MAIN);
    machine.keys(&["super+Up"]);
    eventually("a maximised window", || (machine.await_focus(MAIN).width == 1280).then_some(()));
    machine.keys(&["ctrl+s"]);
    machine.sees(MAIN, "Site or service");
}

pub fn a_refusal_leaves_the_area_picker_and_can_be_undone(setup: Setup) {
    let machine = Machine::start(setup);
    show_page(&machine);
    machine.launch_unlocked();
    machine.keys(&["ctrl+s"]);
    answer(&machine, false);
    machine.sees(MAIN, "Screenshots are not allowed");
    machine.keys(&["Return"]);
    machine.sees_on_screen("Selection");
    machine.keys(&["c", "Return"]);
    machine.sees(MAIN, PREVIEW);
    assert_no_screenshot_is_left(&machine);
    assert!(
        !machine
            .user(&["xclip", "-out", "-selection", "clipboard", "-target", "TARGETS"])
            .out
            .contains("image")
    );

    machine.keys(&["Escape", "ctrl+s"]);
    machine.press("Ask again");
    answer(&machine, true);
    machine.sees(MAIN, PREVIEW);
}

pub fn a_tiqr_login_by_scan_reaches_the_server(setup: Setup) {
    let (server, machine) = (PrivacyIdea::start(), Machine::start(setup));
    // The machine has a loopback of its own, which a socket in the home folder joins to ours.
    let port = server.address.rsplit(':').next().unwrap();
    let ends = [
        format!("UNIX-LISTEN:{},fork,mode=666", machine.path("server").display()),
        format!("TCP:{}", server.address),
    ];
    let _outside = Process::start(Command::new("socat").args(ends).stdin(Stdio::null()));
    let listen = format!("TCP-LISTEN:{port},bind=127.0.0.1,fork");
    machine.user(&["systemd-run", "--user", "socat", &listen, "UNIX:/home/tester/server"]).ok();

    machine.show_page(&server.enrolment_link("ann"));
    machine.launch_unlocked();
    machine.keys(&["ctrl+s"]);
    answer(&machine, true);
    machine.sees(MAIN, "Tiqr account?");
    machine.approve("Continue");
    machine.sees(MAIN, "Enrol at");
    machine.approve("Enrol");
    eventually("the enrolment", || {
        field(&machine.countersign(&["list", "--json"]).json(), "kind").contains(&"tiqr").then_some(())
    });

    let (link, transaction) = server.challenge("ann");
    machine.close_page();
    machine.show_page(&link);
    machine.focus(MAIN);
    machine.keys(&["ctrl+s"]);
    machine.sees(MAIN, "Log in to");
    assert!(!server.is_answered(&transaction));
    machine.approve("Log in");
    eventually("the login", || server.is_answered(&transaction).then_some(()));
    assert!(server.lets_in("ann", &transaction));
}

pub fn the_tray_scans_at_the_first_try_and_outlasts_a_screen_lock(setup: Setup) {
    let machine = Machine::start(setup);
    machine.ensure_tray();
    show_page(&machine);
    machine.launch_unlocked();
    machine.keys(&["ctrl+w"]);
    machine.await_gone(MAIN);
    machine.choose_in_tray("Scan");
    answer(&machine, true);
    machine.sees(MAIN, PREVIEW);

    machine.keys(&["Escape", "ctrl+w"]);
    machine.await_gone(MAIN);
    machine.desk(&["lock"]);
    // Longer than the app waits for a tray.
    sleep(Duration::from_secs(22));
    machine.desk(&["unlock"]);
    assert_eq!(machine.titles(), [OTHER]);
    machine.choose_in_tray("Open");
    machine.sees(MAIN, "is locked");
}

pub fn a_code_is_found_on_a_second_monitor_of_another_scale(setup: Setup) {
    let machine = Machine::start_empty(setup, &["--virtual-monitor", "1920x1200"]);
    machine.make_vault();
    let features = ["org.gnome.mutter", "experimental-features", "['scale-monitor-framebuffer']"];
    machine.user(&[&["gsettings", "set"], &features[..]].concat()).ok();
    let layout = "gdctl set -L -M Meta-0 -p -s 1 -L -M Meta-1 -s 1.5 --right-of Meta-0";
    eventually("two scales", || (machine.user(&["sh", "-c", layout]).status == 0).then_some(()));
    show_page(&machine);
    machine.launch_unlocked();
    machine.desk(&["move", OTHER, "1800", "250"]);
    machine.desk(&["move", MAIN, "1500", "60"]);
    machine.keys(&["ctrl+s"]);
    answer(&machine, true);
    machine.sees(MAIN, PREVIEW);
    let window = machine.await_focus(MAIN);
    assert_eq!((window.x, window.y, window.width), (1500, 60, 1000));
}

/// KWin takes screenshots only on a virtual screen, which has no keyboard or mouse.
pub fn a_code_behind_the_window_is_scanned_with_no_keyboard(setup: Setup) {
    let machine = Machine::start_empty(setup, &["--virtual"]);
    machine.make_vault();
    show_page(&machine);
    eventually("the code", || {
        machine.countersign(&["scan", "--screen"]).out.contains("Mailbox").then_some(())
    });
    machine.user(&["env", "COUNTERSIGN_PASSWORD_FILE=/home/tester/password", "desk", "launch", ID]).ok();
    machine.sees(MAIN, "Services");
    machine.countersign(&["scan", "--screen"]).fails(1, "No QR code");
    machine.choose_in_tray("Scan");
    machine.sees(MAIN, PREVIEW);
    assert_no_screenshot_is_left(&machine);
}
