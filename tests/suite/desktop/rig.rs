//! A private desktop: Xvfb, D-Bus and openbox, with xfce4-panel and gnome-keyring on request.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use zbus::blocking::{Connection, Proxy, connection};
use zbus::zvariant::OwnedValue;

use crate::controls::Controls;
use crate::home::{Home, PASSWORD, PROGRAM, Ran, data, eventually, finish};

const WATCHER: &str = "org.kde.StatusNotifierWatcher";

pub struct Rig {
    /// First, so that everything ends before the home folder goes.
    processes: Vec<Process>,
    pub home: Home,
    pub bus: Connection,
}

/// Ends with the test.
pub struct Process(pub Child);

impl Drop for Process {
    fn drop(&mut self) {
        // SIGTERM lets Xvfb remove its lock file.
        if self.0.try_wait().is_ok_and(|status| status.is_none()) {
            let _ = rustix::process::kill_process(
                rustix::process::Pid::from_child(&self.0),
                rustix::process::Signal::TERM,
            );
            let _ = self.0.wait();
        }
    }
}

impl Process {
    #[track_caller]
    pub fn start(command: &mut Command) -> Self {
        Self(
            command.spawn().unwrap_or_else(|error| panic!("cannot run {:?}: {error}", command.get_program())),
        )
    }

    /// Starts a server that prints its address once it is ready.
    fn announcing(command: &mut Command) -> (Self, String) {
        let mut process = Self::start(command.stdout(Stdio::piped()).stderr(Stdio::null()));
        let line = BufReader::new(process.0.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap();
        (process, line)
    }
}

impl Rig {
    pub fn start(mut home: Home) -> Self {
        let screen = ["-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset"];
        let (xvfb, display) = Process::announcing(home.command("Xvfb").args(screen));
        home.variables.extend([("DISPLAY", format!(":{display}")), ("NO_AT_BRIDGE", "1".into())]);
        let (dbus, address) = Process::announcing(home.command("dbus-daemon").args([
            "--session",
            "--nofork",
            "--print-address",
        ]));
        let bus = connection::Builder::address(address.as_str()).unwrap().build().unwrap();
        // The same bus stands in for the system's, to carry logind's signals.
        home.variables
            .extend([("DBUS_SESSION_BUS_ADDRESS", address.clone()), ("DBUS_SYSTEM_BUS_ADDRESS", address)]);

        let mut rig = Self { processes: vec![dbus, xvfb], home, bus };
        rig.keep("openbox", &[]);
        eventually("the window manager", || rig.attempt("wmctrl", &["-m"]));
        rig
    }

    /// Runs a program until the rig ends.
    pub fn keep(&mut self, program: &str, arguments: &[&str]) -> &mut Child {
        let mut command = self.home.command(program);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        self.processes.insert(0, Process::start(&mut command));
        &mut self.processes[0].0
    }

    pub fn with_tray(mut self) -> Self {
        let layout = std::fs::read("/etc/xdg/xfce4/panel/default.xml").unwrap();
        self.home.write(".config/xfce4/xfconf/xfce-perchannel-xml/xfce4-panel.xml", layout);
        self.keep("xfce4-panel", &["--disable-wm-check"]);
        eventually("a tray host", || {
            self.watcher().get_property::<bool>("IsStatusNotifierHostRegistered").ok().filter(|&it| it)
        });
        self
    }

    pub fn with_keyring(mut self) -> Self {
        let keyring =
            self.keep("gnome-keyring-daemon", &["--unlock", "--foreground", "--components=secrets"]);
        keyring.stdin.take().unwrap().write_all(b"keyring password").unwrap();
        let names = zbus::blocking::fdo::DBusProxy::new(&self.bus).unwrap();
        eventually("the keyring", || {
            names.name_has_owner("org.freedesktop.secrets".try_into().unwrap()).ok().filter(|&it| it)
        });
        self
    }

    pub fn attempt(&self, program: &str, arguments: &[&str]) -> Option<String> {
        let ran = finish(self.home.command(program).args(arguments), b"");
        (ran.status == 0).then(|| ran.ok())
    }

    /// Offers a stand-in for one of the desktop's services, until the connection is dropped.
    pub fn serve(
        &self,
        name: &'static str,
        objects: impl FnOnce(connection::Builder<'static>) -> zbus::Result<connection::Builder<'static>>,
    ) -> Connection {
        let (_, address) =
            self.home.variables.iter().find(|(name, _)| *name == "DBUS_SESSION_BUS_ADDRESS").unwrap();
        objects(connection::Builder::address(address.as_str()).unwrap())
            .unwrap()
            .name(name)
            .unwrap()
            .build()
            .unwrap()
    }

    pub fn start_app(&self, arguments: &[&str]) -> Process {
        Process::start(self.home.command(PROGRAM).args(arguments))
    }

    /// Starts the app, and waits for its window.
    pub fn launch(&self, arguments: &[&str]) -> Process {
        let app = self.start_app(arguments);
        self.await_window();
        app
    }

    pub fn launch_unlocked(&self) -> Process {
        self.launch(&["--password-file", "password"])
    }

    pub fn window(&self) -> Option<String> {
        self.attempt("xdotool", &["search", "--onlyvisible", "--class", "^app.countersign.Countersign$"])
    }

    /// Waits until the window has the focus and has drawn its main button.
    pub fn await_window(&self) {
        eventually("the window", || {
            let window = self.window()?;
            self.attempt("xdotool", &["windowactivate", "--sync", &window])?;
            find_accent(&self.screenshot(&window)?).map(drop)
        });
    }

    pub fn screenshot(&self, window: &str) -> Option<image::RgbImage> {
        self.attempt("import", &["-silent", "-window", window, "PNG24:screenshot.png"])?;
        Some(image::open(self.home.path("screenshot.png")).ok()?.into_rgb8())
    }

    /// Whether the window is dimmed behind a dialog.
    pub fn shows_dialog(&self) -> bool {
        let screenshot = self.window().and_then(|window| self.screenshot(&window));
        screenshot.is_some_and(|screenshot| (60..160).contains(&screenshot.get_pixel(3, 3)[0]))
    }

    pub fn await_dialog(&self, shown: bool) {
        eventually("the dialog to come or go", || {
            (self.window().is_some() && self.shows_dialog() == shown).then_some(())
        });
    }

    /// Waits for the tab bar, which only an unlocked window has.
    pub fn await_unlocked(&self, unlocked: bool) {
        eventually("the lock to change", || {
            let screenshot = self.screenshot(&self.window()?)?;
            // The tab bar, or the line beside the sidebar.
            let is = |x, colour| screenshot.get_pixel(x, screenshot.height() - 2).0 == colour;
            ((is(1, [255; 3]) || is(200, [0xdf, 0xe2, 0xe8])) == unlocked).then_some(())
        });
    }

    pub fn keys(&self, keys: &[&str]) {
        self.home.tool("xdotool", &[&["key", "--delay", "200"], keys].concat());
    }

    pub fn type_text(&self, text: &str) {
        self.home.tool("xdotool", &["type", "--delay", "30", text]);
    }

    pub fn unlock(&self) {
        self.type_text(PASSWORD);
        self.keys(&["Return"]);
        self.await_unlocked(true);
    }

    pub fn clipboard(&self, target: &str) -> Option<String> {
        self.attempt("xclip", &["-selection", "clipboard", "-out", "-target", target])
            .filter(|text| !text.is_empty())
    }

    /// Whether oathtool gives it for this step or the one before.
    pub fn is_code_of(&self, key: &str, code: &str) -> bool {
        self.home
            .tool("oathtool", &["--totp", "--base32", "--now=30 seconds ago", "--window=1", key])
            .lines()
            .any(|own| own == code)
    }

    pub fn await_code(&self, key: &str) {
        eventually("oathtool's code on the clipboard", || {
            self.clipboard("UTF8_STRING").filter(|code| self.is_code_of(key, code))
        });
    }

    pub fn await_empty_clipboard(&self) {
        eventually("an empty clipboard", || self.clipboard("UTF8_STRING").is_none().then_some(()));
    }

    fn watcher(&self) -> Proxy<'_> {
        Proxy::new(&self.bus, WATCHER, "/StatusNotifierWatcher", WATCHER).unwrap()
    }

    /// The labels of the menu, as the panel gets them.
    pub fn tray_labels(&self) -> Option<Vec<String>> {
        let items: Vec<String> = self.watcher().get_property("RegisteredStatusNotifierItems").ok()?;
        let service = items.first()?.split('/').next()?.to_owned();
        let menu = Proxy::new(&self.bus, service, "/MenuBar", "com.canonical.dbusmenu").ok()?;
        let request = (Vec::<i32>::new(), vec!["label"]);
        let mut entries: Vec<(i32, HashMap<String, OwnedValue>)> =
            menu.call("GetGroupProperties", &request).ok()?;
        entries.sort_by_key(|(id, _)| *id);
        Some(
            entries.into_iter().filter_map(|(_, mut entry)| entry.remove("label")?.try_into().ok()).collect(),
        )
    }

    /// Opens the menu with the mouse, and chooses its first entry.
    pub fn choose_first_in_tray(&self) {
        let (x, y) = eventually("the icon in the panel", || {
            find_accent(&image::imageops::crop_imm(&self.screenshot("root")?, 960, 0, 960, 26).to_image())
        });
        self.home.tool(
            "xdotool",
            &["mousemove", &(960 + x).to_string(), &(y + 4).to_string(), "sleep", "0.3", "click", "3"],
        );
        std::thread::sleep(Duration::from_secs(1));
        self.keys(&["Down", "Return"]);
    }
}

impl Controls for Rig {
    fn accessible(&self, arguments: &[&str]) -> Ran {
        let script = data("desktops/files/usr/local/lib/desk/accessible.py");
        finish(self.home.command("/usr/bin/python3").arg(script).args(arguments), b"")
    }
}

/// The first pixel in our indigo.
fn find_accent(picture: &image::RgbImage) -> Option<(u32, u32)> {
    let indigo = |[r, g, b]: [u8; 3]| b > 200 && (60..110).contains(&r) && r.abs_diff(g) < 15;
    picture.enumerate_pixels().find(|(.., pixel)| indigo(pixel.0)).map(|(x, y, _)| (x, y))
}
