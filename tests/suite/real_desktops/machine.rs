//! A throw-away machine from `tests/desktops`, with our package installed and a new user logged in.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use image::RgbImage;
use serde::Deserialize;
use tempfile::TempDir;

use crate::controls::Controls;
pub use crate::controls::{MAIN, QUICK};
use crate::home::{PASSWORD, PROGRAM, RFC_KEY, Ran, data, eventually, finish};

pub const ID: &str = "app.countersign.Countersign";
pub const OTHER: &str = "Other app";

/// Made once, from the program under test.
static PACKAGE: LazyLock<PathBuf> = LazyLock::new(|| {
    let builds = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let mut build = Command::new(data("../packaging/linux/build"));
    build.arg(PROGRAM).env("PACKAGES", builds).env("FORMATS", "deb").env("DPKG_DEB_COMPRESSOR_TYPE", "none");
    finish(&mut build, b"").ok();
    let architecture = finish(Command::new("dpkg").arg("--print-architecture"), b"").ok();
    builds.join(format!("countersign_{}_{architecture}.deb", env!("CARGO_PKG_VERSION")))
});

static FLATPAK_REPO: LazyLock<PathBuf> = LazyLock::new(|| {
    let repo = Path::new(env!("CARGO_TARGET_TMPDIR")).join("flatpak");
    finish(Command::new(data("flatpak/build-repo")).arg(&repo).arg(PROGRAM), b"").ok();
    repo
});

#[derive(Clone, Copy, PartialEq)]
pub enum Package {
    Deb,
    Flatpak,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Setup {
    pub desktop: Desktop,
    pub package: Package,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Desktop {
    Gnome48,
    Plasma6,
    Gnome43,
    Plasma5,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
pub struct Window {
    /// Stays the same for as long as the window is open.
    pub number: String,
    pub title: String,
    /// The desktop entry that the desktop takes it to belong to.
    pub entry: String,
    pub x: u32,
    pub y: u32,
    pub width: u32,
    pub height: u32,
    pub focus: bool,
}

pub struct Machine {
    pub desktop: Desktop,
    /// The machine runs until this one's standard input ends.
    power: Child,
    folder: TempDir,
}

impl Drop for Machine {
    fn drop(&mut self) {
        if std::thread::panicking() {
            let name = std::thread::current().name().unwrap_or_default().replace(':', "-");
            let picture = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name + ".png");
            if self.try_screenshot().is_some_and(|screen| screen.save(&picture).is_ok()) {
                eprintln!("The screen is in {}. {:#?}", picture.display(), self.user(&["desk", "windows"]));
            }
        }
        let _ = self.power.wait();
    }
}

impl Controls for Machine {
    fn accessible(&self, arguments: &[&str]) -> Ran {
        self.user(&[&["python3", "/usr/local/lib/desk/accessible.py"], arguments].concat())
    }
}

impl Machine {
    /// With a vault that holds Forge, whose code lasts an hour.
    pub fn start(setup: Setup) -> Self {
        let machine = Self::start_empty(setup, &[]);
        machine.make_vault();
        machine
    }

    pub fn start_empty(Setup { desktop, package }: Setup, flags: &[&str]) -> Self {
        let release =
            if matches!(desktop, Desktop::Gnome43 | Desktop::Plasma5) { "bookworm" } else { "trixie" };
        let root = finish(Command::new(data("desktops/build-root")).arg(release), b"").ok();
        let folder = tempfile::tempdir_in("/tmp").unwrap();
        let mut boot = Command::new(data("desktops/machine"));
        boot.arg(folder.path()).args(["boot", &root]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut power = boot.spawn().unwrap();
        let said = BufReader::new(power.stdout.take().unwrap()).lines().next();
        let machine = Self { desktop, power, folder };
        assert!(said.is_some_and(|line| line.unwrap().starts_with("ready")), "the machine did not boot");

        if package == Package::Flatpak {
            machine.install_flatpak();
        } else {
            std::fs::copy(&*PACKAGE, machine.path("package.deb")).unwrap();
            machine.root(&["dpkg", "--force-unsafe-io", "--install", "/home/tester/package.deb"]).ok();
        }
        machine.log_in(flags);
        machine
    }

    /// With a command named as in the other packages.
    fn install_flatpak(&self) {
        finish(Command::new("cp").arg("-r").arg(&*FLATPAK_REPO).arg(self.path("repo")), b"").ok();
        self.root(&["flatpak", "remote-add", "--no-gpg-verify", "local", "/home/tester/repo"]).ok();
        self.root(&["flatpak", "install", "--noninteractive", "local", ID]).ok();
        self.root(&["ln", "-s", &format!("/var/lib/flatpak/exports/bin/{ID}"), "/usr/local/bin/countersign"])
            .ok();
    }

    pub fn make_vault(&self) {
        self.countersign(&["init", "--kdf-cost", "15"]).ok();
        self.countersign(&["add", &format!("otpauth://totp/Forge:dev?secret={RFC_KEY}&period=3600")]).ok();
        // Or the offer of a copy would come before the shortcut's hint.
        self.countersign(&["vault", "backup-to", "/home/tester/.local/state/countersign"]).ok();
    }

    pub fn is_gnome(&self) -> bool {
        matches!(self.desktop, Desktop::Gnome48 | Desktop::Gnome43)
    }

    fn log_in(&self, flags: &[&str]) {
        self.run("login", &[&[if self.is_gnome() { "gnome" } else { "plasma" }], flags].concat()).ok();
    }

    pub fn log_in_again(&self) {
        self.run("logout", &[]).ok();
        self.log_in(&[]);
    }

    /// A file in the user's home.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join("home").join(name)
    }

    fn run(&self, verb: &str, arguments: &[&str]) -> Ran {
        finish(Command::new(data("desktops/machine")).arg(self.folder.path()).arg(verb).args(arguments), b"")
    }

    pub fn root(&self, command: &[&str]) -> Ran {
        self.run("root", command)
    }

    pub fn user(&self, command: &[&str]) -> Ran {
        self.run("user", command)
    }

    pub fn countersign(&self, arguments: &[&str]) -> Ran {
        let mut command = Command::new(data("desktops/machine"));
        command.arg(self.folder.path()).args(["user", "countersign", "--password-file", "/dev/stdin"]);
        finish(command.args(arguments), PASSWORD.as_bytes())
    }

    #[track_caller]
    pub fn desk(&self, arguments: &[&str]) -> String {
        self.user(&[&["desk"], arguments].concat()).ok()
    }

    pub fn keys(&self, chords: &[&str]) {
        self.desk(&[&["key"], chords].concat());
    }

    pub fn click(&self, (x, y): (u32, u32)) {
        self.desk(&["click", &x.to_string(), &y.to_string()]);
    }

    pub fn windows(&self) -> Vec<Window> {
        serde_json::from_str(&self.desk(&["windows"])).unwrap()
    }

    pub fn titles(&self) -> Vec<String> {
        self.windows().into_iter().map(|window| window.title).collect()
    }

    #[track_caller]
    pub fn await_focus(&self, title: &str) -> Window {
        eventually(title, || self.windows().into_iter().find(|it| it.focus && it.title.starts_with(title)))
    }

    #[track_caller]
    pub fn await_gone(&self, title: &str) {
        eventually("a window to close", || (!self.titles().iter().any(|open| open == title)).then_some(()));
    }

    fn try_screenshot(&self) -> Option<RgbImage> {
        let (taken, converted) = (self.path("screen"), self.folder.path().join("screen.bmp"));
        (self.user(&["desk", "screenshot", "screen"]).status == 0).then_some(())?;
        let format = if std::fs::read(&taken).ok()?.starts_with(b"\x89PNG") { "png" } else { "xwd" };
        // A monitor with a larger scale enlarges the whole picture.
        let source = format!("{format}:{}", taken.display());
        Command::new("convert").args([&source, "-resize", "x800"]).arg(&converted).status().ok()?;
        Some(image::open(converted).ok()?.into_rgb8())
    }

    pub fn picture_of(&self, window: &Window) -> RgbImage {
        let screen = eventually("a screenshot", || self.try_screenshot());
        image::imageops::crop_imm(&screen, window.x, window.y, window.width, window.height).to_image()
    }

    /// Where these words are in a window, or else on the whole screen.
    fn find(&self, words: &str, within: Option<&Window>) -> Option<(u32, u32)> {
        let picture = within.map_or_else(|| self.try_screenshot(), |window| Some(self.picture_of(window)))?;
        let (x, y) = crate::reading::find(words, &picture)?;
        Some(within.map_or((x, y), |window| (window.x + x, window.y + y)))
    }

    /// Waits until one of our windows has the focus and says these words.
    #[track_caller]
    pub fn sees(&self, title: &str, words: &str) {
        self.await_text(title, words);
        self.await_focus(title);
    }

    /// Waits for the words in a picture of another program's window, and returns where they are.
    #[track_caller]
    pub fn sees_in(&self, title: &str, words: &str) -> (u32, u32) {
        eventually(words, || self.find(words, Some(&self.await_focus(title))))
    }

    /// For what the desktop draws by itself.
    #[track_caller]
    pub fn sees_on_screen(&self, words: &str) -> (u32, u32) {
        eventually(words, || self.find(words, None))
    }

    /// Opens a page of the settings, and clicks these words.
    #[track_caller]
    pub fn change_setting(&self, page: &str, words: &str) {
        self.keys(&["ctrl+comma"]);
        self.press(page);
        self.press(words);
    }

    /// For a setting that takes the password.
    pub fn change_guarded_setting(&self, page: &str, words: &str) {
        self.change_setting(page, words);
        self.sees(MAIN, "Type your password");
        self.desk(&["type", PASSWORD]);
        self.keys(&["Return"]);
    }

    /// Plain GNOME has none.
    pub fn ensure_tray(&self) {
        if self.is_gnome() {
            self.user(&["gnome-extensions", "enable", "ubuntu-appindicators@ubuntu.com"]).ok();
        }
    }

    #[track_caller]
    pub fn choose_in_tray(&self, label: &str) {
        eventually(label, || (self.user(&["desk", "tray", label]).status == 0).then_some(()));
    }

    /// As the menu does.
    pub fn launch(&self) -> Window {
        self.desk(&["launch", ID]);
        self.await_focus(MAIN)
    }

    pub fn unlock(&self) {
        self.sees(MAIN, "is locked");
        self.desk(&["type", PASSWORD]);
        self.keys(&["Return"]);
        self.sees(MAIN, "Services");
    }

    pub fn launch_unlocked(&self) -> Window {
        self.launch();
        self.unlock();
        self.await_focus(MAIN)
    }

    pub fn quit(&self) {
        self.desk(&["focus", MAIN]);
        self.await_focus(MAIN);
        self.keys(&["ctrl+q"]);
        eventually("the app to quit", || {
            (self.user(&["pgrep", "-x", "countersign"]).status == 1).then_some(())
        });
    }

    /// Opens another program with a field and this QR code, in the middle, where our window will cover it.
    pub fn show_page(&self, link: &str) {
        finish(Command::new("qrencode").args(["-s", "4", link, "-o"]).arg(self.path("code.png")), b"").ok();
        self.desk(&["other-app", "code.png"]);
        let page =
            eventually(OTHER, || self.windows().into_iter().find(|it| it.title == OTHER && it.width > 0));
        self.desk(&[
            "move",
            OTHER,
            &(640 - page.width / 2).to_string(),
            &(400 - page.height / 2).to_string(),
        ]);
    }

    pub fn close_page(&self) {
        self.focus(OTHER);
        self.keys(&["alt+F4"]);
        self.await_gone(OTHER);
    }

    pub fn focus(&self, title: &str) -> Window {
        self.desk(&["focus", title]);
        self.await_focus(title)
    }

    /// Waits for Forge's code, as oathtool has it, in the other program's field.
    #[track_caller]
    pub fn await_code_in_field(&self) {
        let options =
            ["--totp", "--base32", "--time-step-size=3600", "--now=1 hour ago", "--window=1", RFC_KEY];
        eventually("the code in the field", || {
            let field = std::fs::read_to_string(self.path("field")).ok()?;
            finish(Command::new("oathtool").args(options), b"")
                .ok()
                .lines()
                .any(|code| code == field)
                .then_some(())
        });
        self.keys(&["ctrl+a", "BackSpace"]);
    }

    #[track_caller]
    pub fn paste_code(&self) {
        self.focus(OTHER);
        eventually("something to paste", || {
            self.keys(&["ctrl+a", "ctrl+v"]);
            std::fs::read_to_string(self.path("field")).ok().filter(|field| !field.is_empty())
        });
        self.await_code_in_field();
    }
}
