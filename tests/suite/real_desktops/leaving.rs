//! What is left when the app is ended, or the machine goes to sleep.

use super::machine::{MAIN, Machine, Setup};
use crate::controls::Controls;
use crate::home::{PASSWORD, eventually};

fn has_code_on_clipboard(machine: &Machine) -> bool {
    let paste = if machine.is_gnome() { "xclip -selection clipboard -out" } else { "wl-paste --no-newline" };
    let text = machine.user(&["timeout", "5", "sh", "-c", paste]).out;
    text.len() == 6 && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn copy_code(machine: &Machine) {
    machine.desk(&["type", "forge"]);
    machine.keys(&["Return"]);
    eventually("the code", || has_code_on_clipboard(machine).then_some(()));
}

/// The app first, and then what it has started.
fn processes(machine: &Machine) -> Vec<String> {
    machine.user(&["pgrep", "-x", "countersign"]).out.lines().map(String::from).collect()
}

fn signal(machine: &Machine, signal: &str, processes: &[String]) {
    // The app may end its child before the signal gets there.
    machine.user(&["sh", "-c", &format!("kill -{signal} {}", processes.join(" "))]);
}

pub fn a_copied_code_does_not_outlive_the_app(setup: Setup) {
    let machine = Machine::start(setup);
    for name in ["TERM", "HUP", "KILL"] {
        machine.launch_unlocked();
        copy_code(&machine);
        let all = processes(&machine);
        signal(&machine, name, if name == "KILL" { &all[..1] } else { &all });
        eventually("the app to end", || processes(&machine).is_empty().then_some(()));
        machine.await_gone(MAIN);
        assert!(!has_code_on_clipboard(&machine), "after {name}");
    }
}

pub fn sleep_waits_for_the_lock(setup: Setup) {
    let machine = Machine::start(setup);
    // Or the screen's lock would come first.
    machine.user(&["gsettings", "set", "org.gnome.desktop.screensaver", "lock-enabled", "false"]).ok();
    let delays = || machine.root(&["systemd-inhibit", "--list", "--no-legend", "--no-pager"]).ok();
    let is_asleep = || machine.root(&["test", "-e", "/run/asleep"]).status == 0;
    machine.launch();
    for _ in 0..2 {
        machine.unlock();
        copy_code(&machine);
        eventually("our delay", || delays().contains("Countersign").then_some(()));
        let app = &processes(&machine)[..1];
        signal(&machine, "STOP", app);
        machine.root(&["systemctl", "suspend"]).ok();
        eventually("the others to let go", || {
            let delays = delays();
            delays
                .lines()
                .filter(|line| line.contains("delay"))
                .all(|it| it.contains("Countersign"))
                .then_some(())
        });
        assert!(!is_asleep());
        signal(&machine, "CONT", app);
        eventually("the sleep", || is_asleep().then_some(()));
        machine.root(&["rm", "/run/asleep"]).ok();
        machine.sees(MAIN, "is locked");
    }
}

/// In a Flatpak each command has a sandbox of its own.
pub fn the_command_and_the_screen_lock_the_one_app(setup: Setup) {
    let machine = Machine::start(setup);
    machine.launch_unlocked();
    machine.user(&["countersign", "open"]).ok();
    assert_eq!(machine.titles(), [MAIN]);
    copy_code(&machine);
    machine.user(&["countersign", "lock"]).ok();
    machine.sees(MAIN, "is locked");
    assert!(!has_code_on_clipboard(&machine));

    // Flatpak holds a command's pipes open until all that it started has ended.
    let copy =
        format!("echo '{PASSWORD}' | countersign --password-file /dev/stdin code forge --copy &>/dev/null");
    machine.user(&["bash", "-c", &copy]).ok();
    eventually("the code", || has_code_on_clipboard(&machine).then_some(()));
    machine.user(&["countersign", "lock"]).ok();
    eventually("the code to go", || (!has_code_on_clipboard(&machine)).then_some(()));

    machine.unlock();
    // A window behind Plasma's lock screen is not drawn, and says nothing.
    machine.root(&["sh", "-c", "loginctl lock-sessions && sleep 5 && loginctl unlock-sessions"]).ok();
    machine.await_text(MAIN, "is locked");
}
