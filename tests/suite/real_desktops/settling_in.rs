//! Being at home on the desktop: its theme, its window list, its keyring, and logging in.

use super::machine::{ID, MAIN, Machine, OTHER, QUICK, Setup};
use crate::controls::Controls;
use crate::home::eventually;

/// Waits until nearly all of the window under its title bar is dark, or light.
#[track_caller]
fn await_theme(machine: &Machine, title: &str, is_dark: bool) {
    eventually("the theme", || {
        let picture = machine.picture_of(&machine.await_focus(title));
        let body: Vec<_> = picture.rows().skip(40).flatten().collect();
        let fitting = body.iter().filter(|pixel| if is_dark { pixel[2] < 60 } else { pixel[2] > 235 });
        (fitting.count() > body.len() * 8 / 10).then_some(())
    });
}

pub fn the_theme_follows_the_desktop_at_six_starts_and_live(setup: Setup) {
    let machine = Machine::start(setup);
    machine.desk(&["dark", "on"]);
    for _ in 0..6 {
        machine.launch();
        await_theme(&machine, MAIN, true);
        machine.quit();
    }
    machine.launch();
    for (state, is_dark) in [("off", false), ("on", true)] {
        machine.desk(&["dark", state]);
        await_theme(&machine, MAIN, is_dark);
        machine.user(&["countersign", "quick"]).ok();
        await_theme(&machine, QUICK, is_dark);
        machine.keys(&["Escape"]);
    }
}

pub fn a_second_launch_raises_the_same_window(setup: Setup) {
    let machine = Machine::start(setup);
    machine.launch_unlocked();
    assert_eq!(machine.titles(), [MAIN]);
    machine.desk(&["move", MAIN, "100", "50"]);
    let window = machine.await_focus(MAIN);
    assert_eq!((window.entry.as_str(), window.x), (ID, 100));
    machine.show_page("nothing");
    machine.focus(OTHER);

    // As a browser does, which the desktop gives a token to pass on.
    machine.keys(&["F5"]);
    machine.sees(MAIN, "Add this account?");
    assert_eq!(machine.await_focus(MAIN), window);

    machine.keys(&["Escape", "ctrl+o"]);
    machine.await_focus("Open in Countersign");
}

/// The user has no keyring yet, and gives the new one no password, as those do who log in automatically.
pub fn a_remembered_vault_is_ready_after_login(setup: Setup) {
    let machine = Machine::start(setup);
    machine.ensure_tray();
    machine.launch_unlocked();
    machine.change_guarded_setting("Unlocking", "Remember on this");
    if machine.is_gnome() {
        machine.sees_on_screen("new keyring");
        machine.keys(&["Return", "Return"]);
        machine.sees_on_screen("unencrypted?");
        machine.keys(&["Return"]);
    } else {
        machine.click(machine.sees_in("KDE Wallet", "Classic,"));
        machine.keys(&["Return"]);
        machine.sees_in("KDE Wallet", "Verify:");
        machine.keys(&["Return"]);
        machine.await_focus("Low Password Strength");
        machine.keys(&["Return"]);
    }
    let is_stored = || machine.user(&["secret-tool", "lookup", "service", "countersign"]).status == 0;
    eventually("the device key", || is_stored().then_some(()));
    if !machine.is_gnome() {
        // KWallet notes an entry's attributes at once, and saves the entry five seconds later.
        let written =
            |name| machine.path(".local/share/kwalletd").join(name).metadata().ok()?.modified().ok();
        eventually("KWallet to save", || {
            (written("kdewallet.kwl")? > written("kdewallet_attributes.json")?).then_some(())
        });
    }
    machine.focus(MAIN);
    machine.change_setting("Desktop", "Start in the");
    eventually("the entry", || {
        machine.path(&format!(".config/autostart/{ID}.desktop")).exists().then_some(())
    });

    machine.log_in_again();
    machine.show_page("nothing");
    machine.choose_in_tray("Forge");
    machine.paste_code();
    assert_eq!(machine.titles(), [OTHER]);
}

pub fn polkit_undoes_a_quick_lock_and_cancel_does_not(setup: Setup) {
    let machine = Machine::start(setup);
    machine.root(&["sh", "-c", "echo tester:login-secret | chpasswd"]).ok();
    machine.launch_unlocked();
    machine.change_setting("Unlocking", "Unlock with system");
    machine.sees(MAIN, "quicker way");
    machine.desk(&["type", crate::home::PASSWORD]);
    machine.keys(&["Return"]);
    machine.sees(MAIN, "Lock fully");
    machine.keys(&["ctrl+l"]);

    machine.sees(MAIN, "is locked");
    machine.keys(&["Return"]);
    machine.sees_on_screen("Authentication Required");
    machine.keys(&["Escape"]);
    machine.sees(MAIN, "did not confirm");

    // The quick search has to outlast the Shell's dialog, which takes the focus.
    machine.user(&["countersign", "quick"]).ok();
    machine.sees(QUICK, "is locked");
    machine.keys(&["Return"]);
    machine.sees_on_screen("Authentication Required");
    machine.desk(&["type", "login-secret"]);
    machine.keys(&["Return"]);
    machine.sees(QUICK, "Forge");
}

pub fn a_new_recovery_key_is_printed(setup: Setup) {
    let machine = Machine::start(setup);
    machine.launch_unlocked();
    machine.change_setting("Security", "Recovery key");
    machine.press("Make a new");
    machine.sees(MAIN, "which stays the same");
    machine.desk(&["type", crate::home::PASSWORD]);
    machine.keys(&["Return"]);
    machine.sees(MAIN, "Save your");
    machine.press("Print");
    machine.click(machine.sees_on_screen("Print to File"));
    machine.keys(&["alt+p"]);
    let printed = || machine.user(&["sh", "-c", "find ~ -name '*.pdf' -size +0 | head -1"]).out;
    let file = eventually("the page", || Some(printed()).filter(|path| !path.is_empty()));
    machine.user(&["grep", "-qaE", "([0-9A-Z]{4}-){7}", file.trim()]).ok();
}
