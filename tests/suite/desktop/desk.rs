//! Being interrupted while adding, copying from a note, and the locks of a remembered device.

use std::time::Duration;

use zbus::blocking::Proxy;
use zbus::zvariant::{ObjectPath, OwnedObjectPath, OwnedValue, Value};

use super::rig::{Process, Rig};
use super::{SETTINGS, home_with_account};
use crate::controls::{Controls, MAIN};
use crate::home::{Home, PASSWORD, eventually, field, key_named};

/// The vault has no account, so any six digits are the preview's. The tree spells them out.
fn await_first_code(rig: &Rig) {
    let has_code = |line: &str| {
        let words: Vec<_> = line.split([' ', ',']).filter(|word| !word.is_empty()).collect();
        words.windows(6).any(|six| six.iter().all(|word| word.len() == 1 && word.parse::<u8>().is_ok()))
    };
    rig.await_dialog(true);
    eventually("a code", || rig.text_of(MAIN).lines().any(has_code).then_some(()));
}

fn link(key: &str) -> String {
    format!("otpauth://totp/Forge:dev?secret={key}")
}

/// `offer` brings a key before the window, and returns any program that has to stay for that.
fn survives_each_interruption(offer: fn(&Rig, &str) -> Option<Process>) {
    let rig = Rig::start(Home::with_vault());
    rig.home.write(SETTINGS, "lock_after_idle_minutes = 1");
    let interruptions: [fn(&Rig, &mut Process); 4] = [
        |rig, _| {
            rig.keys(&["Escape"]);
            rig.await_text(MAIN, "was never added.");
        },
        |rig, _| {
            rig.keys(&["ctrl+l"]);
            rig.await_text(MAIN, "is locked");
        },
        |rig, _| {
            std::thread::sleep(Duration::from_secs(55));
            rig.await_text(MAIN, "is locked");
        },
        |_, app| app.0.kill().and_then(|()| app.0.wait().map(drop)).unwrap(),
    ];
    let mut keys = Vec::new();
    for interrupt in interruptions {
        keys.push(key_named(&keys.len().to_string()));
        eventually("the last window to go", || rig.window().is_none().then_some(()));
        let mut app = rig.launch_unlocked();
        let _source = offer(&rig, keys.last().unwrap());
        await_first_code(&rig);
        interrupt(&rig, &mut app);
        drop(app);
        let trash = rig.home.json(&["list", "--trash", "--reveal"]);
        assert!(keys.iter().all(|key| field(&trash, "secret").contains(&key.as_str())), "{trash}");
        assert!(trash.as_array().unwrap().iter().all(|account| account["never_added"] == true));
    }
    let _app = rig.launch_unlocked();
    rig.await_text(MAIN, "was never added.");
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_key_whose_code_has_shown_survives_escape_each_lock_and_a_kill() {
    let ways: [fn(&Rig, &str) -> Option<Process>; 4] = [
        |rig, key| {
            rig.home.tool("qrencode", &["-o", "code.png", &link(key)]);
            let picture =
                Process::start(rig.home.command("display").args(["-geometry", "+20+20", "code.png"]));
            eventually("the code on screen", || {
                rig.home.run(&["scan", "--screen"]).out.contains(key).then_some(())
            });
            rig.await_window();
            rig.keys(&["ctrl+s"]);
            Some(picture)
        },
        |rig, key| {
            rig.home.write("link", link(key));
            let owner =
                Process::start(rig.home.command("xclip").args(["-quiet", "-selection", "clipboard", "link"]));
            eventually("the link", || rig.clipboard("UTF8_STRING").filter(|text| text.contains(key)));
            rig.keys(&["ctrl+v"]);
            Some(owner)
        },
        |rig, key| {
            rig.keys(&["ctrl+n"]);
            rig.await_dialog(true);
            rig.type_text(key);
            // Under load a pause may show the code of half a key, so the whole one has to have its turn.
            eventually("the whole key", || {
                rig.home.run(&["list", "--trash", "--reveal"]).out.contains(key).then_some(())
            });
            None
        },
        |rig, key| {
            rig.home.run_without_password(&["open", &link(key)]).ok();
            None
        },
    ];
    // Each waits a minute for the auto-lock, so they do that together.
    std::thread::scope(|scope| {
        for way in ways {
            scope.spawn(move || survives_each_interruption(way));
        }
    });
}

#[test]
#[ignore = "needs the desktop rig"]
fn recovery_codes_copied_from_a_note_are_marked_and_cleared() {
    let rig = Rig::start(home_with_account());
    rig.home.set_note("forge", "rescue 4471-9920");
    rig.home.write(SETTINGS, "clipboard_seconds = 5");
    let _app = rig.launch_unlocked();
    rig.keys(&["ctrl+m"]);
    rig.press("Show the note");
    rig.await_text(MAIN, "Type your password");
    rig.type_text(&format!("{PASSWORD}\r"));
    rig.await_text(MAIN, "rescue");
    rig.keys(&["ctrl+a", "ctrl+c"]);
    let targets = eventually("the note", || rig.clipboard("TARGETS"));
    assert!(targets.contains("x-kde-passwordManagerHint"));
    assert_eq!(rig.clipboard("UTF8_STRING").as_deref(), Some("rescue 4471-9920"));
    rig.await_empty_clipboard();
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_remembered_device_locks_with_the_screen_and_opens_again_with_it() {
    let rig = Rig::start(home_with_account()).with_keyring();
    rig.home.run(&["vault", "remember"]).ok();
    let _app = rig.launch(&[]);
    rig.await_unlocked(true);
    std::thread::sleep(Duration::from_secs(1));
    for is_active in [true, false] {
        rig.bus.emit_signal(None::<&str>, "/", "org.gnome.ScreenSaver", "ActiveChanged", &is_active).unwrap();
        rig.await_unlocked(!is_active);
    }
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_lock_holds_though_the_keyring_was_locked() {
    let mut home = home_with_account();
    // The keyring's prompt then fails at once, as it does when the user cancels.
    home.variables.push(("GDK_BACKEND", "none".into()));
    let rig = Rig::start(home).with_keyring();
    rig.home.run(&["vault", "remember"]).ok();
    let login = ObjectPath::from_static_str_unchecked("/org/freedesktop/secrets/collection/login");
    let secrets = |interface| {
        Proxy::new(&rig.bus, "org.freedesktop.secrets", "/org/freedesktop/secrets", interface).unwrap()
    };
    let service = secrets("org.freedesktop.Secret.Service");
    service.call_method("Lock", &(vec![&login],)).unwrap();
    let ran = rig.home.run_without_password(&["lock"]);
    assert!(ran.status == 0 && ran.err.contains("could not be removed"), "{ran:?}");

    let (_, session): (OwnedValue, OwnedObjectPath) =
        service.call("OpenSession", &("plain", Value::from(""))).unwrap();
    let password = (session, Vec::<u8>::new(), b"keyring password".to_vec(), "text/plain");
    let () = secrets("org.gnome.keyring.InternalUnsupportedGuiltRiddenInterface")
        .call("UnlockWithMasterPassword", &(&login, password))
        .unwrap();
    let stored = || rig.attempt("secret-tool", &["lookup", "service", "countersign"]);
    assert!(stored().is_some());
    rig.home.run_without_password(&["code", "forge"]).fails(3, "needs its password");
    assert_eq!(stored(), None);
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_app_is_reached_from_another_process_namespace_and_without_its_lock_file() {
    let rig = Rig::start(super::home_with_account());
    let _app = rig.launch_unlocked();
    rig.home.tool("sh", &["-c", "rm \"$XDG_RUNTIME_DIR\"/countersign/*.lock"]);
    rig.home.tool("timeout", &["20", crate::home::PROGRAM, "open"]);
    rig.home.tool("unshare", &["--map-current-user", "--pid", "--fork", crate::home::PROGRAM, "lock"]);
    rig.await_unlocked(false);
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_program_with_no_package_adds_a_menu_entry_that_opens_links() {
    let rig = Rig::start(super::home_with_account());
    rig.home.run(&["vault", "backup-to", "."]).ok();
    let _app = rig.launch_unlocked();
    rig.await_text(MAIN, "applications menu?");
    rig.keys(&["ctrl+comma"]);
    rig.press("Desktop");
    rig.press("Add to the applications menu");
    rig.await_text(MAIN, "is now in");
    rig.home
        .tool("desktop-file-validate", &[".local/share/applications/app.countersign.Countersign.desktop"]);
    rig.home.tool("gio", &["open", "otpauth://totp/Linked?secret=MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U"]);
    rig.await_text(MAIN, "Add this account?");
}
