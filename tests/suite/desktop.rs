//! The real program on a real X server, with a real tray host, keyring and clipboard.

mod camera;
mod desk;
mod leaving;
mod orca;
mod quick;
pub mod rig;
mod safety;
mod wayland;

use std::io::{Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::net::UnixStream;
use std::time::Duration;

use self::rig::Rig;
use crate::controls::{Controls, MAIN};
use crate::home::{Home, PASSWORD, RFC_KEY, eventually, field, key_named};

const SETTINGS: &str = ".config/countersign/settings.toml";

fn link() -> String {
    format!("otpauth://totp/Forge:dev_ops?secret={RFC_KEY}&issuer=Forge")
}

fn home_with_account() -> Home {
    let home = Home::with_vault();
    home.run(&["add", &link()]).ok();
    home
}

#[test]
#[ignore = "needs the desktop rig"]
fn from_first_run_to_a_code_copied_from_the_window_and_the_tray() {
    let rig = Rig::start(Home::new()).with_tray().with_keyring();
    rig.home.write(SETTINGS, "clipboard_seconds = 4");
    let mut app = rig.launch(&[]);
    for _ in 0..2 {
        rig.type_text(PASSWORD);
        rig.keys(&["Return"]);
    }
    rig.press("I have saved this key");
    rig.press("Create my vault");
    rig.await_unlocked(true);

    rig.home.tool("qrencode", &["-o", "code.png", &link()]);
    rig.home.run_without_password(&["open", "code.png"]).ok();
    rig.await_dialog(true);
    rig.keys(&["Return"]);
    rig.await_dialog(false);

    rig.type_text("forge");
    rig.keys(&["Return"]);
    rig.await_code(RFC_KEY);
    assert!(rig.clipboard("TARGETS").unwrap().contains("x-kde-passwordManagerHint"));
    rig.await_empty_clipboard();

    rig.home.tool("wmctrl", &["-c", "Countersign"]);
    eventually("the window to close", || rig.window().is_none().then_some(()));
    assert_eq!(
        rig.tray_labels().unwrap(),
        ["Forge (dev__ops)", "Quick search", "Scan the screen", "Open Countersign", "Lock", "Quit"]
    );
    rig.choose_first_in_tray();
    rig.await_code(RFC_KEY);
    rig.await_empty_clipboard();

    rig.home.run_without_password(&["lock"]).ok();
    eventually("a menu without names", || {
        rig.tray_labels()
            .filter(|labels| *labels == ["Quick search", "Scan the screen", "Open Countersign", "Quit"])
    });
    rig.home.run_without_password(&[]).ok();
    rig.await_window();
    rig.unlock();
    rig.keys(&["ctrl+q"]);
    assert!(eventually("the app to quit", || app.0.try_wait().unwrap()).success());
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_keyring_opens_the_vault_until_a_lock_but_never_reveals() {
    let rig = Rig::start(home_with_account()).with_keyring();
    let (home, stored) = (&rig.home, || rig.attempt("secret-tool", &["lookup", "service", "countersign"]));
    home.run(&["vault", "remember"]).ok();
    assert!(stored().is_some_and(|key| key.len() == 64 && key.is_ascii()));
    assert_eq!(home.run_without_password(&["code", "forge", "--at", "59"]).ok(), "287082");
    for revealing in [&["list", "--reveal"][..], &["show", "forge", "--qr"], &["vault", "passwd"]] {
        home.run_without_password(revealing).fails(3, "--password-file");
    }

    let _app = rig.launch(&[]);
    rig.await_unlocked(true);
    home.run_without_password(&["lock"]).ok();
    assert_eq!(stored(), None);
    home.run_without_password(&["code", "forge"]).fails(3, "needs its password");
    rig.await_unlocked(false);
    rig.unlock();
    home.run_without_password(&["vault", "forget"]).ok();
    assert_eq!(stored(), None);
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_code_copied_by_the_command_outlives_it_and_spares_what_is_copied_later() {
    let mut rig = Rig::start(home_with_account());
    rig.home.run(&["code", "forge", "--copy"]).ok();
    rig.await_code(RFC_KEY);
    rig.home.run(&["lock"]).ok();
    assert_eq!(rig.clipboard("UTF8_STRING"), None);

    rig.home.write(SETTINGS, "clipboard_seconds = 0");
    let _app = rig.launch_unlocked();
    rig.home.run(&["code", "forge", "--copy"]).ok();
    rig.keys(&["ctrl+l"]);
    rig.await_empty_clipboard();

    rig.home.write(SETTINGS, "clipboard_seconds = 2");
    rig.home.run(&["code", "forge", "--copy"]).ok();
    rig.await_code(RFC_KEY);
    rig.await_empty_clipboard();

    rig.home.run(&["code", "forge", "--copy"]).ok();
    rig.home.write("note", "something else");
    rig.keep("xclip", &["-quiet", "-selection", "clipboard", "note"]);
    std::thread::sleep(Duration::from_secs(4));
    assert_eq!(rig.clipboard("UTF8_STRING").as_deref(), Some("something else"));
}

#[test]
#[ignore = "needs the desktop rig and faketime"]
fn a_code_that_the_command_copies_in_its_last_seconds_is_replaced_by_the_next() {
    let mut rig = Rig::start(home_with_account());
    // RFC 6238 has 081804 for 1111111109, the last second of its period, and 050471 for 1111111111.
    rig.home.variables.push(("FAKETIME_DONT_FAKE_MONOTONIC", "1".into()));
    let copy = [
        "-f",
        "@2005-03-18 01:58:25",
        crate::home::PROGRAM,
        "--password-file",
        "password",
        "code",
        "forge",
        "--copy",
    ];
    rig.keep("faketime", &copy);
    eventually("the next code", || rig.clipboard("UTF8_STRING").filter(|code| code == "050471"));
    rig.home.run(&["lock"]).ok();
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_pasted_picture_is_added_and_a_change_by_command_appears() {
    let mut rig = Rig::start(Home::with_vault());
    rig.home.tool("qrencode", &["-o", "code.png", &link()]);
    rig.keep("xclip", &["-quiet", "-selection", "clipboard", "-target", "image/png", "code.png"]);
    let _app = rig.launch_unlocked();
    assert_eq!(rig.home.run(&["scan", "--clipboard"]).ok(), link());
    rig.keys(&["ctrl+v"]);
    rig.await_dialog(true);
    rig.keys(&["Return"]);
    rig.await_dialog(false);
    assert_eq!(field(&rig.home.json(&["list"]), "issuer"), ["Forge"]);

    rig.home.run(&["add", "JBSWY3DPEHPK3PXP", "--issuer", "Mailbox"]).ok();
    rig.type_text("mailbox");
    rig.keys(&["Return"]);
    rig.await_code("JBSWY3DPEHPK3PXP");
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_code_right_behind_our_window_is_scanned() {
    let mut rig = Rig::start(Home::with_vault());
    rig.home.tool("qrencode", &["-o", "code.png", &link()]);
    rig.keep("display", &["-geometry", "+880+460", "code.png"]);
    eventually("the code on screen", || {
        Some(rig.home.run(&["scan", "--screen"])).filter(|ran| ran.out.trim() == link())
    });
    let _app = rig.launch_unlocked();
    rig.home.tool("wmctrl", &["-r", "Countersign", "-e", "0,730,220,-1,-1"]);
    eventually("the code to be covered", || {
        Some(rig.home.run(&["scan", "--screen"])).filter(|ran| ran.status == 1)
    });
    let place = || rig.home.tool("xdotool", &["getwindowgeometry", &rig.window().unwrap()]);
    let before = place();

    rig.keys(&["ctrl+s"]);
    rig.await_dialog(true);
    assert_eq!(place(), before);
    rig.keys(&["Return"]);
    rig.await_dialog(false);
    assert_eq!(field(&rig.home.json(&["list"]), "issuer"), ["Forge"]);
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_screen_saver_and_sleep_both_lock() {
    let rig = Rig::start(home_with_account());
    let _app = rig.launch(&[]);
    for (interface, member) in
        [("org.gnome.ScreenSaver", "ActiveChanged"), ("org.freedesktop.login1.Manager", "PrepareForSleep")]
    {
        rig.unlock();
        std::thread::sleep(Duration::from_secs(1));
        rig.bus.emit_signal(None::<&str>, "/", interface, member, &false).unwrap();
        std::thread::sleep(Duration::from_secs(1));
        rig.await_unlocked(true);
        rig.bus.emit_signal(None::<&str>, "/", interface, member, &true).unwrap();
        rig.await_unlocked(false);
    }
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_socket_is_private_and_silent_and_closing_without_a_tray_quits() {
    let rig = Rig::start(home_with_account());
    let mut app = rig.launch_unlocked();
    let folder = rig.home.path("countersign");
    assert_eq!(folder.metadata().unwrap().permissions().mode() & 0o777, 0o700);
    let mut entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let socket = entries.find(|path| path.extension().is_some_and(|it| it == "sock")).unwrap();
    for request in [&b"\"show\""[..], b"\"list\"", b"\xff\x00"] {
        let mut connection = UnixStream::connect(&socket).unwrap();
        connection.write_all(request).and_then(|()| connection.shutdown(std::net::Shutdown::Write)).unwrap();
        assert_eq!(connection.read(&mut [0; 16]).unwrap(), 0);
    }

    rig.home.tool("wmctrl", &["-c", "Countersign"]);
    assert!(eventually("the app to quit", || app.0.try_wait().unwrap()).success());
}

#[test]
#[ignore = "needs the desktop rig"]
fn a_link_that_starts_the_app_waits_for_the_unlock_and_leaves_its_arguments() {
    let rig = Rig::start(Home::with_vault());
    let app = rig.launch(&["open", &link()]);
    assert!(!std::fs::read_to_string(format!("/proc/{}/cmdline", app.0.id())).unwrap().contains(RFC_KEY));
    rig.type_text(PASSWORD);
    rig.keys(&["Return"]);
    rig.await_dialog(true);
}

#[test]
#[ignore = "needs the desktop rig"]
fn the_pretend_calculator_is_bridged_while_the_window_is_closed() {
    let rig = Rig::start(home_with_account());
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/pretend_calculator.py");
    let said = std::fs::File::create(rig.home.path("said")).unwrap();
    let _calculator =
        rig::Process::start(rig.home.command("python3").args([script, "--link", "port"]).stdout(said));
    let echoes = || std::fs::read_to_string(rig.home.path("said")).unwrap().matches("echoed").count();
    eventually("the port", || rig.home.path("port").exists().then_some(()));
    rig.home.write(SETTINGS, "bridge_port = 'port'\nbridge_autostart = true");
    let _app = rig.launch(&[]);
    rig.unlock();
    rig.press("Use TLS");
    rig.approve("Allow once");
    eventually("the first echo", || (echoes() > 0).then_some(()));

    rig.keys(&["ctrl+w"]);
    eventually("the window to close", || rig.window().is_none().then_some(()));
    let before = echoes();
    eventually("more echoes", || (echoes() > before + 2).then_some(()));
    rig.home.run_without_password(&[]).ok();
    rig.await_window();
    rig.keys(&["ctrl+q"]);
    eventually("the goodbye", || {
        std::fs::read_to_string(rig.home.path("said")).unwrap().contains("Disconnected").then_some(())
    });
}

#[test]
#[ignore = "needs the desktop rig and zbarimg"]
fn zbarimg_reads_each_page_of_a_transfer_off_the_screen() {
    let home = Home::with_vault();
    let links: Vec<_> = (10..25)
        .map(|number| {
            format!("otpauth://totp/Site:user{number}@example.com?secret={}", key_named(&number.to_string()))
        })
        .collect();
    home.run_with_input(&["import", "-"], links.join("\n").as_bytes()).ok();
    let rig = Rig::start(home);
    let _app = rig.launch_unlocked();
    rig.press("Import and export");
    rig.press("Export");
    rig.await_text(MAIN, "Type your password");
    rig.type_text(&format!("{PASSWORD}\r"));
    rig.press("Google Authenticator");
    rig.press("Show QR codes");
    let mut pages = Vec::new();
    for button in ["Next", "Done"] {
        pages.push(eventually("another page", || {
            rig.attempt("import", &["-silent", "-window", &rig.window()?, "page.png"])?;
            rig.attempt("zbarimg", &["--quiet", "--raw", "--nodbus", "page.png"])
                .filter(|page| !pages.contains(page))
        }));
        rig.press(button);
    }
    let report = rig.home.run_with_input(&["import", "--json", "-"], pages.join("\n").as_bytes()).json();
    assert_eq!(field(&report["accounts"], "status"), ["duplicate"; 15]);
}

#[test]
#[ignore = "needs the desktop rig and Noto's fonts"]
fn names_in_other_scripts_are_drawn_and_found() {
    let rig = Rig::start(Home::with_vault());
    let names = ["三井住友銀行", "مصرف الراجحي", "🎮🎲🎯"];
    names.iter().for_each(|name| rig.home.add(name));
    let _app = rig.launch_unlocked();
    for name in names {
        rig.keys(&["Escape"]);
        rig.home.tool("xdotool", &["type", "--delay", "200", &name.chars().take(2).collect::<String>()]);
        rig.keys(&["Return"]);
        rig.await_code(&key_named(name));
        let screenshot = rig.screenshot(&rig.window().unwrap()).unwrap();
        let title = image::imageops::crop_imm(&screenshot, 75, 82, 80, 24).to_image();
        assert!(title.pixels().filter(|pixel| pixel[1] < 160).count() > 100, "{name}");
    }
}

#[test]
#[ignore = "needs the desktop rig"]
fn text_that_appears_beside_a_ring_is_painted_whole() {
    let rig = Rig::start(Home::with_vault());
    let _app = rig.launch_unlocked();
    let second = || std::time::UNIX_EPOCH.elapsed().unwrap().as_secs() % 10;
    let open = || {
        rig.home.run(&["open", &format!("otpauth://totp/Forge?secret={RFC_KEY}&period=10")]).ok();
        rig.await_dialog(true);
    };
    let close = || {
        rig.keys(&["Escape"]);
        rig.await_dialog(false);
    };
    let codes = || {
        image::imageops::crop_imm(&rig.screenshot(&rig.window().unwrap()).unwrap(), 470, 160, 170, 55)
            .to_image()
    };
    // The next code shows for the last five seconds. A dialog that opens then is painted afresh.
    let (repainted, fresh) = eventually("both pictures within those seconds", || {
        eventually("a new period", || (second() < 2).then_some(()));
        open();
        let was_early = second() < 5;
        eventually("the next code", || (second() > 5).then_some(()));
        let repainted = codes();
        close();
        open();
        let pictures = (repainted, codes());
        let is_in_time = was_early && second() > 5;
        close();
        is_in_time.then_some(pictures)
    });
    assert!(repainted == fresh);
}

#[test]
#[ignore = "needs the desktop rig"]
fn doctor_notices_the_tray_and_the_keyring_when_they_come() {
    let working = |home: &Home| {
        let report = home.json(&["doctor"]);
        let checks = report["checks"].as_array().unwrap();
        ["display", "clipboard", "shortcut", "tray", "keyring"]
            .map(|name| checks.iter().any(|check| check["name"] == name && check["ok"] == true))
    };
    assert_eq!(working(&Home::new()), [false; 5]);
    let rig = Rig::start(Home::new());
    assert_eq!(working(&rig.home)[..4], [true, true, true, false]);
    assert_eq!(working(&rig.with_tray().with_keyring().home), [true; 5]);
}
