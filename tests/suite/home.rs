//! A throw-away home folder in which to run the program.

use std::ffi::OsStr;
use std::fs;
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;
use sha2::{Digest, Sha256};
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_countersign");
pub const PASSWORD: &str = "correct horse battery";
/// RFC 4226's codes for the key below, from counter 0.
pub const RFC_CODES: [&str; 5] = ["755224", "287082", "359152", "969429", "338314"];
/// The key of the RFC 4226 and RFC 6238 vectors.
pub const RFC_KEY: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

/// Another build can take its place, such as the Windows one behind Wine.
fn program() -> std::ffi::OsString {
    std::env::var_os("COUNTERSIGN_PROGRAM").unwrap_or(PROGRAM.into())
}

pub struct Home {
    folder: TempDir,
    pub variables: Vec<(&'static str, String)>,
}

#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Home {
    pub fn new() -> Self {
        // In /tmp, because the sockets inside need a short path.
        let folder = tempfile::tempdir_in("/tmp").unwrap();
        let home = Self { folder, variables: Vec::new() };
        home.write("password", format!("{PASSWORD}\n"));
        home
    }

    pub fn with_vault() -> Self {
        let home = Self::new();
        home.write(".local/share/countersign/vault.countersign", crate::cheap_vault::with_password(PASSWORD));
        // The first opening makes the first backup, as `init` would.
        home.run(&["list"]).ok();
        home
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn vault(&self) -> PathBuf {
        self.path(".local/share/countersign/vault.countersign")
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn is_private(&self, name: &str) -> bool {
        self.path(name).metadata().unwrap().permissions().mode() & 0o077 == 0
    }

    /// Any program, cut off from the real desktop, keyring and home.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.env_clear().current_dir(self.folder.path()).stdin(Stdio::null());
        command.env("PATH", std::env::var_os("PATH").unwrap()).env("LANG", "C.UTF-8");
        command.env("HOME", self.folder.path()).env("XDG_RUNTIME_DIR", self.folder.path());
        command.env("DBUS_SYSTEM_BUS_ADDRESS", format!("unix:path={}", self.path("no-bus").display()));
        command.envs(self.variables.iter().cloned());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        self.run_with_input(arguments, b"")
    }

    pub fn run_with_input(&self, arguments: &[&str], input: &[u8]) -> Ran {
        finish(self.command(program()).env("COUNTERSIGN_PASSWORD_FILE", "password").args(arguments), input)
    }

    pub fn run_without_password(&self, arguments: &[&str]) -> Ran {
        finish(self.command(program()).args(arguments), b"")
    }

    pub fn json(&self, arguments: &[&str]) -> Value {
        self.run(&[arguments, &["--json"]].concat()).json()
    }

    /// Adds an account with a key of its own.
    pub fn add(&self, issuer: &str) {
        self.run(&["add", &key_named(issuer), "--issuer", issuer]).ok();
    }

    /// The path of a backup, by how many are newer.
    pub fn backup(&self, newer: usize) -> String {
        self.json(&["vault", "backups"])[newer]["path"].as_str().unwrap().into()
    }

    pub fn set_note(&self, query: &str, note: &str) {
        self.write("note", note);
        self.run(&["edit", query, "--note-file", "note"]).ok();
    }

    /// The account's present note, and then those of its earlier versions.
    pub fn notes(&self, query: &str) -> Vec<String> {
        let (present, earlier) =
            (self.json(&["show", query, "--reveal"]), self.json(&["history", query, "--reveal"]));
        let versions = [&present].into_iter().chain(earlier.as_array().unwrap());
        versions.map(|version| version["note"].as_str().unwrap_or_default().into()).collect()
    }

    pub fn issuers(&self) -> Vec<String> {
        let mut issuers: Vec<_> =
            field(&self.json(&["list"]), "issuer").into_iter().map(String::from).collect();
        issuers.sort();
        issuers
    }

    /// Runs the reader that shares no code with the program.
    pub fn read_independently(&self, arguments: &[&str]) -> Ran {
        finish(self.command("/usr/bin/python3").arg(data("../tools/read_vault.py")).args(arguments), b"")
    }

    /// The output of another program, which must succeed.
    #[track_caller]
    pub fn tool(&self, program: &str, arguments: &[&str]) -> String {
        finish(self.command(program).args(arguments), b"").ok()
    }
}

#[track_caller]
pub fn finish(command: &mut Command, input: &[u8]) -> Ran {
    let spawned = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child = spawned.unwrap_or_else(|error| panic!("cannot run {:?}: {error}", command.get_program()));
    let _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    Ran { status: output.status.code().unwrap_or(-1), out: text(&output.stdout), err: text(&output.stderr) }
}

impl Ran {
    /// Standard output without its last line end, after checking for success.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, 0, "{self:#?}");
        self.out.strip_suffix('\n').unwrap_or(&self.out).to_owned()
    }

    #[track_caller]
    pub fn json(self) -> Value {
        serde_json::from_str(&self.ok()).unwrap()
    }

    #[track_caller]
    pub fn fails(self, status: i32, message: &str) -> Self {
        assert!(
            self.status == status && self.err.contains(message),
            "wanted {status} and {message:?}: {self:#?}"
        );
        self
    }
}

pub fn key_named(name: &str) -> String {
    data_encoding::BASE32_NOPAD.encode(&Sha256::digest(name)[..20])
}

pub fn data(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(name)
}

pub fn field<'a>(accounts: &'a Value, name: &str) -> Vec<&'a str> {
    accounts.as_array().unwrap().iter().map(|account| account[name].as_str().unwrap()).collect()
}

/// Polls until `attempt` gives a value. The limit is generous, since it only matters when a test fails.
#[track_caller]
pub fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = attempt() {
            return value;
        }
        assert!(start.elapsed() < Duration::from_secs(60), "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(100));
    }
}
