//! Real Video4Linux calls, which `pw-v4l2` answers from the PipeWire camera in `tests/camera`.

use super::rig::{Process, Rig};
use super::{home_with_account, link};
use crate::controls::{Controls, MAIN};
use crate::home::{PROGRAM, data, eventually, finish};

const NEW_LINK: &str = "otpauth://totp/Mailbox:ann?secret=MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U";
/// The program looks for cameras by their names, so it gets a `/dev` with one.
const WITH_CAMERA: &str = "mkdir dev && touch dev/video0 dev/null && mount --bind /dev/null dev/null && \
    mount --rbind dev /dev && exec pw-v4l2 \"$@\"";

fn with_camera(format: &str, link: &str) -> Rig {
    let mut rig = Rig::start(home_with_account());
    let home = &rig.home;
    let build = "cc -Wall -Werror -o source \"$0\" $(pkg-config --cflags --libs libpipewire-0.3)";
    home.tool("sh", &["-c", build, data("camera/source.c").to_str().unwrap()]);
    home.tool("qrencode", &["-s", "10", "-o", "code.png", link]);
    let frame = if format == "mjpeg" { "jpeg:frame" } else { "uyvy:swapped" };
    let picture =
        "code.png -background gray -rotate 8 -gravity center -extent 1280x720 -type TrueColor -depth 8";
    home.tool("convert", &picture.split(' ').chain([frame]).collect::<Vec<_>>());
    if format != "mjpeg" {
        home.tool("dd", &["if=swapped", "of=frame", "conv=swab"]);
    }
    // Its Bluetooth part would end it, for want of logind.
    home.write(".config/wireplumber/bluetooth.lua.d/90-enable-all.lua", "");

    rig.keep("pipewire", &[]);
    eventually("PipeWire", || rig.attempt("pw-cli", &["info", "0"]));
    rig.keep("wireplumber", &[]);
    rig.keep(rig.home.path("source").to_str().unwrap(), &[format, "frame"]);
    let lists =
        |kind, part| rig.attempt("pw-cli", &["list-objects", kind]).filter(|list| list.contains(part));
    eventually("the camera", || lists("Port", "camera").and(lists("Metadata", "\"default\"")));
    rig
}

fn program(rig: &Rig, arguments: &[&str]) -> std::process::Command {
    let mut command = rig.home.command("unshare");
    command.args(["--mount", "--map-root-user", "sh", "-c", WITH_CAMERA, "sh", PROGRAM]).args(arguments);
    command
}

#[test]
#[ignore = "needs the desktop rig and PipeWire"]
fn the_command_finds_the_camera_and_reads_raw_frames() {
    let rig = with_camera("yuyv", &link());
    assert_eq!(finish(&mut program(&rig, &["scan", "--camera"]), b"").ok(), link());
}

#[test]
#[ignore = "needs the desktop rig and PipeWire"]
fn the_window_adds_an_account_from_compressed_frames() {
    let rig = with_camera("mjpeg", NEW_LINK);
    let _app = Process::start(&mut program(&rig, &["--password-file", "password"]));
    rig.await_window();
    rig.await_unlocked(true);
    rig.keys(&["ctrl+k"]);
    rig.await_text(MAIN, "Add this account?");
    rig.keys(&["Return"]);
    eventually("the account", || rig.home.issuers().contains(&"Mailbox".into()).then_some(()));
}
