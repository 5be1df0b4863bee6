//! The hotkey and typing on X11, the window's size, and starting at login.

use std::fs;

use super::rig::Rig;
use super::{SETTINGS, home_with_account};
use crate::home::{PASSWORD, RFC_KEY, eventually};

/// Another program that asks for one line after another, and writes each to a file.
const ASK: &str = "while read -r line; do echo \"$line\" >> typed; done";

fn open_terminal(rig: &mut Rig, title: &str) {
    rig.keep("xterm", &["-T", title, "-e", "sh", "-c", ASK]);
    eventually("the terminal", || {
        rig.attempt("xdotool", &["search", "--name", title, "windowactivate", "--sync"])
    });
}

fn quick_window(rig: &Rig) -> Option<String> {
    rig.attempt("xdotool", &["search", "--onlyvisible", "--name", "^Quick search$"])
}

#[track_caller]
fn await_search(rig: &Rig) {
    eventually("the search to have the keys", || {
        rig.attempt("xdotool", &["getwindowfocus", "getwindowname"]).filter(|name| name == "Quick search")
    });
}

#[track_caller]
fn press_hotkey(rig: &Rig) {
    rig.keys(&["ctrl+alt+space"]);
    await_search(rig);
}

/// Ends the line in the terminal, and returns it.
#[track_caller]
fn typed_code(rig: &Rig) -> String {
    eventually("the quick window to go", || quick_window(rig).is_none().then_some(()));
    std::thread::sleep(std::time::Duration::from_secs(1));
    rig.keys(&["Return"]);
    let typed = eventually("a line", || {
        fs::read_to_string(rig.home.path("typed")).ok().filter(|it| it.ends_with('\n'))
    });
    fs::remove_file(rig.home.path("typed")).unwrap();
    typed.trim().trim_start_matches(|c: char| !c.is_alphanumeric()).into()
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_hotkey_unlocks_and_types_oathtools_code_into_another_program() {
    let mut rig = Rig::start(home_with_account()).with_tray();
    let _app = rig.start_app(&["open", "--tray"]);
    eventually("the tray icon", || rig.tray_labels());
    assert!(rig.window().is_none());
    open_terminal(&mut rig, "Login");

    press_hotkey(&rig);
    // No pause for the unlock.
    rig.home.tool("xdotool", &["type", "--delay", "5", &format!("{PASSWORD}\rfo")]);
    rig.keys(&["shift+Return"]);
    assert!(rig.is_code_of(RFC_KEY, &typed_code(&rig)));
    assert_eq!(rig.clipboard("UTF8_STRING"), None);

    // On a French keyboard the digits take Shift.
    rig.home.tool("setxkbmap", &["fr"]);
    press_hotkey(&rig);
    rig.keys(&["Caps_Lock", "shift+Return"]);
    assert!(rig.is_code_of(RFC_KEY, &typed_code(&rig)));
    rig.keys(&["Caps_Lock"]);

    // Here the Caps key (66) switches layouts, and locks capitals only with Shift (50).
    rig.home.tool("setxkbmap", &["-layout", "us,fr", "-option", "grp:caps_toggle"]);
    press_hotkey(&rig);
    rig.keys(&["50+66", "shift+Return"]);
    assert!(rig.is_code_of(RFC_KEY, &typed_code(&rig)));
    rig.keys(&["50+66"]);

    press_hotkey(&rig);
    rig.keys(&["Return"]);
    rig.await_code(RFC_KEY);
}

#[test]
#[ignore = "needs the desktop rig"]
fn nothing_is_typed_once_the_window_that_the_user_came_from_is_gone() {
    let mut rig = Rig::start(home_with_account()).with_tray();
    let _app = rig.start_app(&["--password-file", "password", "open", "--tray"]);
    eventually("the tray icon", || rig.tray_labels());
    open_terminal(&mut rig, "Chat");
    open_terminal(&mut rig, "Login");
    press_hotkey(&rig);
    let search = quick_window(&rig);
    rig.home.tool("wmctrl", &["-c", "Login"]);
    eventually("the terminal to close", || {
        rig.attempt("xdotool", &["search", "--name", "^Login$"]).is_none().then_some(())
    });
    rig.keys(&["shift+Return"]);
    rig.await_code(RFC_KEY);
    // The reason shows in a new window, which opens after the code is copied.
    eventually("the search to return", || quick_window(&rig).filter(|it| Some(it) != search.as_ref()));
    await_search(&rig);
    rig.keys(&["Escape"]);
    assert_eq!(typed_code(&rig), "");
}

#[test]
#[ignore = "needs the desktop rig"]
fn with_no_tray_the_command_opens_the_search_and_quits_once_the_code_is_cleared() {
    let rig = Rig::start(home_with_account());
    rig.home.write(SETTINGS, "clipboard_seconds = 3");
    let mut app = rig.start_app(&["--password-file", "password", "quick"]);
    await_search(&rig);
    rig.keys(&["f", "Return"]);
    rig.await_code(RFC_KEY);
    assert!(eventually("the app to quit", || app.0.try_wait().unwrap()).success());
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_window_keeps_its_size_at_every_scale() {
    let mut rig = Rig::start(home_with_account());
    let size = |rig: &Rig| {
        rig.home.tool("import", &["-window", &rig.window().unwrap(), "-format", "%wx%h", "info:"])
    };
    let mut app = rig.launch_unlocked();
    rig.home.tool("xdotool", &["windowsize", "--sync", &rig.window().unwrap(), "400", "500"]);
    rig.keys(&["ctrl+q"]);
    eventually("the app to quit", || app.0.try_wait().unwrap());
    // At 200% it has to shrink, to nine tenths of the monitor's 1080 pixels.
    for (scale, percent, pixels) in
        [("1", 100, "400x500"), ("1.5", 100, "600x750"), ("2", 100, "800x972"), ("1", 130, "520x650")]
    {
        rig.home.variables.push(("WINIT_X11_SCALE_FACTOR", scale.into()));
        rig.home.write(SETTINGS, format!("text_percent = {percent}"));
        let _app = rig.launch_unlocked();
        eventually(&format!("a window of {pixels}"), || (size(&rig) == pixels).then_some(()));
    }
}

struct TimeAndDate;

#[zbus::interface(name = "org.freedesktop.timedate1")]
impl TimeAndDate {
    #[zbus(property, name = "NTPSynchronized")]
    fn is_synchronised(&self) -> bool {
        false
    }
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_systems_word_on_its_clock_is_read() {
    let rig = Rig::start(home_with_account());
    assert!(rig.home.json(&["clock", "check"])["synchronised"].is_null());
    let _service =
        rig.serve("org.freedesktop.timedate1", |bus| bus.serve_at("/org/freedesktop/timedate1", TimeAndDate));
    assert_eq!(rig.home.json(&["clock", "check"])["synchronised"], false);
}
