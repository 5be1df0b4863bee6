//! Finding a calculator, in a private `/sys` and `/dev` that are laid out as Linux does for a CDC-ACM device.

use std::fs::{self, File};
use std::os::unix::fs::{PermissionsExt, symlink};

use rustix::fs::{Mode, OFlags};

use crate::cli::bridge::bench::plug_in;
use crate::desktop::rig::Process;
use crate::home::{Home, PROGRAM, eventually};

fn describe(home: &Home, name: &str, vendor: &str, product_id: &str, product: &str) {
    for (file, value) in
        [("idVendor", vendor), ("idProduct", product_id), ("product", product), ("0/uevent", "")]
    {
        home.write(&format!("devices/{name}/{file}"), format!("{value}\n"));
    }
    fs::create_dir_all(home.path("bus/usb")).unwrap();
    symlink(home.path("bus/usb"), home.path(&format!("devices/{name}/0/subsystem"))).unwrap();
    fs::create_dir_all(home.path(&format!("tty/{name}"))).unwrap();
    symlink(home.path(&format!("devices/{name}/0")), home.path(&format!("tty/{name}/device"))).unwrap();
}

fn await_log(home: &Home, words: &str) -> String {
    eventually(words, || fs::read_to_string(home.path("log")).ok().filter(|log| log.contains(words)))
}

#[test]
#[ignore = "needs unshare and user namespaces"]
fn a_calculator_is_told_from_other_devices_and_found_again() {
    let home = Home::new();
    fs::create_dir_all(home.path("dev/pts")).unwrap();
    describe(&home, "ttyACM0", "16c0", "05e1", "Hobby gadget");
    describe(&home, "ttyACM1", "2341", "0043", "TI-84 Plus CE");
    ["dev/ttyACM0", "dev/ttyACM1"].iter().for_each(|device| home.write(device, ""));
    let script = r#"mount --bind tty /sys/class/tty && mount --rbind /dev/pts dev/pts && mount --rbind dev /dev && exec "$0" bridge"#;
    let mut command = home.command("unshare");
    command.args(["--map-root-user", "--mount", "sh", "-c", script, PROGRAM]);
    let _bridge = Process::start(command.stderr(File::create(home.path("log")).unwrap()));
    await_log(&home, "Waiting for a calculator");

    for name in ["ttyACM2", "ttyACM3"] {
        let calculator = plug_in(&home);
        describe(&home, name, "16c0", "05e1", "TI-84 Plus CE");
        fs::rename(home.path("port"), home.path(&format!("dev/{name}"))).unwrap();
        let log = await_log(&home, &format!("/dev/{name} is open"));
        assert!(!log.contains("ttyACM0") && !log.contains("ttyACM1"));
        fs::remove_file(home.path(&format!("dev/{name}"))).unwrap();
        drop(calculator);
        await_log(&home, "The port was disconnected");
    }
}

#[test]
#[ignore = "needs unshare and user namespaces"]
fn a_port_without_permission_says_how_to_get_it() {
    let home = Home::new();
    let _calculator = plug_in(&home);
    let allow = |mode| fs::set_permissions(home.path("port"), fs::Permissions::from_mode(mode)).unwrap();
    allow(0o000);
    std::os::unix::fs::chown(home.path("port"), None, Some(rustix::process::getgid().as_raw())).unwrap();
    // In a namespace of its own, even root is bound by a file's mode, and our group goes by another name.
    let mut command = home.command("unshare");
    command.args(["--map-user=1000", "--map-group=uucp", PROGRAM, "bridge", "--port", "port"]);
    let _bridge = Process::start(command.stderr(File::create(home.path("log")).unwrap()));
    await_log(&home, "no group can be joined");
    allow(0o060);
    await_log(&home, "usermod -aG uucp");
    allow(0o600);
    await_log(&home, "is open");
}

#[test]
#[ignore = "needs setsid"]
fn a_terminal_that_a_program_runs_in_is_left_alone() {
    let home = Home::new();
    let _terminal = plug_in(&home);
    let input = rustix::fs::open(home.path("port"), OFlags::RDWR | OFlags::NOCTTY, Mode::empty()).unwrap();
    let _shell = Process::start(
        home.command("setsid").args(["--ctty", "sh", "-c", "touch ready; read line"]).stdin(input),
    );
    eventually("the shell", || home.path("ready").exists().then_some(()));
    let log = File::create(home.path("log")).unwrap();
    let _bridge = Process::start(home.command(PROGRAM).args(["bridge", "--port", "port"]).stderr(log));
    assert!(!await_log(&home, "someone’s terminal").contains("is open"));
}
