//! The ways to a code that need no window: the shortcut, the desktop's search, typing and the tray.

use super::machine::{Desktop, MAIN, Machine, OTHER, QUICK, Setup};
use crate::controls::Controls;
use crate::home::eventually;

fn with_page(setup: Setup) -> Machine {
    let machine = Machine::start(setup);
    machine.show_page("nothing");
    machine.launch_unlocked();
    machine
}

fn search_for_forge(machine: &Machine) {
    machine.sees(QUICK, "Forge");
    machine.desk(&["type", "fo"]);
}

pub fn the_shortcut_is_asked_for_once_and_lasts_across_a_restart(setup: Setup) {
    let machine = with_page(setup);
    machine.sees(MAIN, "Turn on");
    assert_eq!(machine.titles(), [OTHER, MAIN]);
    machine.press("Turn on");
    if machine.is_gnome() {
        let dialog = machine.await_focus("Add Keyboard Shortcuts");
        machine.sees_in(&dialog.title, "Search for a code");
        machine.click((dialog.x + dialog.width - 38, dialog.y + 23));
        machine.await_gone(&dialog.title);
    } else if setup.desktop == Desktop::Plasma6 {
        let settings = machine.await_focus("Shortcuts");
        machine.keys(&["alt+F4"]);
        machine.await_gone(&settings.title);
    }
    let copy_by_shortcut = || {
        machine.focus(OTHER);
        eventually("the shortcut to work", || {
            machine.keys(&["ctrl+alt+space"]);
            machine.titles().contains(&QUICK.into()).then_some(())
        });
        search_for_forge(&machine);
        machine.keys(&["Return"]);
        machine.await_gone(QUICK);
        machine.paste_code();
    };
    copy_by_shortcut();

    machine.log_in_again();
    machine.show_page("nothing");
    machine.launch_unlocked();
    copy_by_shortcut();
    assert_eq!(machine.titles().len(), 2);
}

pub fn the_desktops_search_copies_a_code_once_turned_on(setup: Setup) {
    let machine = with_page(setup);
    let (interface, method, query) = if machine.is_gnome() {
        ("org.gnome.Shell.SearchProvider2", "GetInitialResultSet", &["as", "1", "forge"][..])
    } else {
        ("org.kde.krunner1", "Match", &["s", "forge"][..])
    };
    let (name, path) = ("app.countersign.Countersign.Search", "/app/countersign/Countersign/Search");
    let ask =
        || machine.user(&[&["busctl", "--user", "call", name, path, interface, method], query].concat());
    assert_ne!(ask().status, 0);

    machine.change_guarded_setting("Desktop", "Show accounts in");
    eventually("an answer", || ask().out.contains(" 1 ").then_some(()));
    machine.keys(&["ctrl+w"]);
    machine.await_gone(MAIN);
    machine.keys(&[if machine.is_gnome() { "super" } else { "alt+space" }]);
    eventually("the search to open", || {
        if machine.is_gnome() {
            (machine.desk(&["script", "Main.overview.visible"]) == "true").then_some(())
        } else {
            machine.windows().iter().any(|it| it.title == OTHER && !it.focus).then_some(())
        }
    });
    machine.desk(&["type", "forge dev"]);
    machine.sees_on_screen("Countersign");
    machine.keys(&["Return"]);
    machine.paste_code();

    machine.countersign(&["lock"]).ok();
    assert!(ask().ok().ends_with(" 0"));
}

pub fn a_code_is_typed_once_that_is_allowed(setup: Setup) {
    let machine = with_page(setup);
    let choose_typing = || {
        machine.focus(OTHER);
        machine.user(&["countersign", "quick"]).ok();
        search_for_forge(&machine);
        machine.keys(&["shift+Return"]);
    };
    choose_typing();
    machine.sees_in("Remote", if machine.is_gnome() { "Cancel" } else { "Share" });
    let clicks: &[_] = match setup.desktop {
        Desktop::Gnome48 => &[(885, 323), (926, 189)],
        Desktop::Gnome43 => &[(818, 339), (845, 289)],
        Desktop::Plasma6 => &[machine.sees_in("Remote", "Share")],
        Desktop::Plasma5 => &[machine.sees_in("Remote", "Share")],
    };
    clicks.iter().for_each(|&place| machine.click(place));
    let remembers = matches!(setup.desktop, Desktop::Gnome48 | Desktop::Plasma6);
    machine.sees(QUICK, if remembers { "from now on." } else { "does not remember" });
    machine.keys(&["Escape"]);
    choose_typing();
    machine.await_code_in_field();

    if remembers {
        machine.quit();
        machine.launch_unlocked();
        choose_typing();
        machine.await_code_in_field();
    }
}

pub fn the_tray_copies_a_code(setup: Setup) {
    let machine = with_page(setup);
    machine.keys(&["ctrl+w"]);
    machine.await_gone(MAIN);
    machine.choose_in_tray("Forge");
    machine.paste_code();
    machine.choose_in_tray("Open");
    machine.sees(MAIN, "Forge");
}
