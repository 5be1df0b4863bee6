//! The watch on a private bus, with stand-ins for logind and a screen saver.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, PipeReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;

use zbus::zvariant::{DynamicType, OwnedFd, OwnedObjectPath, Value};

use super::*;

const MANAGER: &str = "org.freedesktop.login1.Manager";
const SESSION_PATH: &str = "/org/freedesktop/login1/session/c1";
const SAVER: &str = "org.gnome.ScreenSaver";

/// Hands the test its end of each inhibitor.
struct Manager(mpsc::Sender<PipeReader>);

#[zbus::interface(name = "org.freedesktop.login1.Manager")]
impl Manager {
    fn get_session(&self, _id: &str) -> OwnedObjectPath {
        SESSION_PATH.try_into().unwrap()
    }

    fn inhibit(&self, what: &str, _who: &str, _why: &str, mode: &str) -> OwnedFd {
        assert_eq!((what, mode), ("sleep", "delay"));
        let (reader, writer) = io::pipe().unwrap();
        self.0.send(reader).unwrap();
        std::os::fd::OwnedFd::from(writer).into()
    }
}

struct Session(bool);

#[zbus::interface(name = "org.freedesktop.login1.Session")]
impl Session {
    #[zbus(property)]
    fn locked_hint(&self) -> bool {
        self.0
    }
}

struct Saver(bool);

#[zbus::interface(name = "org.gnome.ScreenSaver")]
impl Saver {
    fn get_active(&self) -> bool {
        self.0
    }
}

struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

struct Desk {
    watch: Watch,
    services: Connection,
    stranger: Connection,
    inhibitors: mpsc::Receiver<PipeReader>,
    _bus: Process,
}

impl Desk {
    async fn start(locked_hint: bool, saver_is_active: bool) -> Self {
        let mut daemon = Command::new("dbus-daemon");
        daemon
            .args(["--session", "--nofork", "--print-address"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let mut bus = Process(daemon.spawn().unwrap());
        let address = BufReader::new(bus.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let builder = || connection::Builder::address(address.as_str());
        let (sender, inhibitors) = mpsc::channel();
        let services = builder()
            .and_then(|it| it.serve_at("/org/freedesktop/login1", Manager(sender)))
            .and_then(|it| it.serve_at(SESSION_PATH, Session(locked_hint)))
            .and_then(|it| it.serve_at("/org/gnome/ScreenSaver", Saver(saver_is_active)))
            .and_then(|it| it.name("org.freedesktop.login1")?.name(SAVER));
        let (services, stranger) = (connect(services).await.unwrap(), connect(builder()).await.unwrap());
        let watch = Watch::start(connect(builder()).await, connect(builder()).await).await;
        Self { watch, services, stranger, inhibitors, _bus: bus }
    }

    async fn say(&self, interface: &str, member: &str, body: impl serde::Serialize + DynamicType) {
        self.services.emit_signal(None::<&str>, SESSION_PATH, interface, member, &body).await.unwrap();
    }

    async fn hint(&self, is_locked: bool) {
        let changed = HashMap::from([("LockedHint", Value::from(is_locked))]);
        let body = ("org.freedesktop.login1.Session", changed, Vec::<&str>::new());
        self.say("org.freedesktop.DBus.Properties", "PropertiesChanged", body).await;
    }

    async fn next(&mut self) -> Presence {
        tokio::time::timeout(Duration::from_secs(60), self.watch.next()).await.unwrap()
    }

    async fn assert_silent(&mut self) {
        let next = tokio::time::timeout(Duration::from_millis(500), self.watch.next()).await;
        assert!(next.is_err(), "{next:?}");
    }
}

fn is_let_go(inhibitor: &PipeReader, seconds: i64) -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    let limit = Timespec { tv_sec: seconds, tv_nsec: 0 };
    poll(&mut [PollFd::new(inhibitor, PollFlags::IN)], Some(&limit)).unwrap() > 0
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs dbus-daemon"]
async fn each_sleep_waits_until_its_delay_is_dropped() {
    let mut desk = Desk::start(false, false).await;
    for _ in 0..2 {
        let inhibitor = desk.inhibitors.try_recv().unwrap();
        desk.say(MANAGER, "PrepareForSleep", true).await;
        let Presence::Left(delay) = desk.next().await else { panic!("not left") };
        desk.assert_silent().await;
        assert!(!is_let_go(&inhibitor, 0));
        drop(delay);
        assert!(is_let_go(&inhibitor, 60));
        desk.say(MANAGER, "PrepareForSleep", false).await;
        assert!(matches!(desk.next().await, Presence::Returned));
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs dbus-daemon"]
async fn a_screen_that_is_locked_at_the_start_is_noticed() {
    for (locked_hint, saver_is_active) in [(true, false), (false, true)] {
        let mut desk = Desk::start(locked_hint, saver_is_active).await;
        assert!(matches!(desk.next().await, Presence::Left(_)));
        desk.say(SAVER, "ActiveChanged", false).await;
        if locked_hint {
            desk.assert_silent().await;
            desk.hint(false).await;
        }
        assert!(matches!(desk.next().await, Presence::Returned));
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs dbus-daemon"]
async fn only_logind_can_say_that_the_lock_is_over() {
    let (mut desk, session) = (Desk::start(false, false).await, "org.freedesktop.login1.Session");
    desk.say(session, "Lock", ()).await;
    assert!(matches!(desk.next().await, Presence::Left(_)));
    desk.stranger.emit_signal(None::<&str>, SESSION_PATH, session, "Unlock", &()).await.unwrap();
    desk.assert_silent().await;
    desk.say(session, "Unlock", ()).await;
    assert!(matches!(desk.next().await, Presence::Returned));
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs dbus-daemon"]
async fn a_locker_that_started_just_before_a_sleep_puts_off_the_return() {
    let (mut desk, folder) = (Desk::start(false, false).await, tempfile::tempdir().unwrap());
    desk.say(MANAGER, "PrepareForSleep", true).await;
    assert!(matches!(desk.next().await, Presence::Left(_)));
    let program = folder.path().join("hyprlock");
    std::os::unix::fs::symlink("/bin/sh", &program).unwrap();
    let mut command = Command::new(program);
    command.args(["-c", "echo; read line"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut locker = Process(command.spawn().unwrap());
    BufReader::new(locker.0.stdout.take().unwrap()).lines().next();
    desk.say(MANAGER, "PrepareForSleep", false).await;
    desk.assert_silent().await;
    // It stays a zombie until it is dropped.
    locker.0.kill().unwrap();
    assert!(matches!(desk.next().await, Presence::Returned));
}
