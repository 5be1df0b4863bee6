"""Drives Plasma through KWin's scripts, and through the X server that KWin is nested in."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.parse import unquote, urlparse

import dbus.mainloop.glib
import dbus.service
from gi.repository import GLib

dbus.mainloop.glib.DBusGMainLoop(set_as_default=True)
OUTER_SCREEN = os.environ | {"DISPLAY": ":77"}
# Plasma 5 has other names.
WINDOWS = """Array.from(workspace.windowList ? workspace.windowList() : workspace.clientList())
    .filter(window => window.caption && !("" + window.resourceClass).includes("plasmashell"))"""


class Answer(dbus.service.Object):
    """A script has no other way to give its result."""

    text = None

    @dbus.service.method("test.Desk", "s")
    def Give(self, text):
        self.text = text


def script(code):
    bus = dbus.SessionBus()
    answer, kwin = (
        Answer(bus, "/"),
        dbus.Interface(bus.get_object("org.kde.KWin", "/Scripting"), "org.kde.kwin.Scripting"),
    )
    with tempfile.NamedTemporaryFile("w", suffix=".js") as file:
        file.write(f'callDBus("{bus.get_unique_name()}", "/", "test.Desk", "Give", JSON.stringify([{code}]))')
        file.flush()
        kwin.loadScript(file.name, file.name, signature="ss")
        kwin.start()
        deadline = time.monotonic() + 10
        while answer.text is None and time.monotonic() < deadline:
            GLib.MainContext.default().iteration(False)
            time.sleep(0.005)
        kwin.unloadScript(file.name)
    answer.remove_from_connection()
    return json.loads(answer.text or sys.exit(f"KWin did not run {code}"))[0]


def is_up():
    sys.exit(not script("(workspace.windowList ? workspace.windowList() : workspace.clientList()).some(it => it.dock)"))


def take_seat():
    """KWin has the keys while the pointer is over it."""
    xdotool("mousemove", "1270", "400")


def xdotool(*arguments):
    subprocess.run(["xdotool", *arguments], env=OUTER_SCREEN, check=True)


def key(*chords):
    for chord in chords:
        xdotool("key", chord, "sleep", "0.2")


def type_text(text):
    xdotool("type", "--delay", "60", text)


def click(x, y, button="1"):
    xdotool("mousemove", x, y, "sleep", "0.3", "click", button)


def scroll(x, y, notches):
    xdotool("mousemove", x, y, "sleep", "0.3", "click", "--repeat", notches, "--delay", "20", "5", "sleep", "0.7")


def screenshot(file):
    if "--virtual" not in Path("/etc/desk-flags").read_text():
        subprocess.run(["xwd", "-root", "-silent", "-out", file], env=OUTER_SCREEN, check=True)
        return
    bus, loop = dbus.SessionBus(), GLib.MainLoop()

    def keep(_, results):
        loop.quit()
        shutil.move(unquote(urlparse(results["uri"]).path), file)

    bus.add_signal_receiver(keep, "Response", "org.freedesktop.portal.Request")
    portal = bus.get_object("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop")
    portal.Screenshot("", {"interactive": False}, dbus_interface="org.freedesktop.portal.Screenshot")
    loop.run()


def windows():
    return script(f"""{WINDOWS}.map(window => ({{
        number: "" + window.internalId, title: window.caption, id: "" + window.resourceClass,
        entry: "" + window.desktopFileName, x: Math.round(window.x), y: Math.round(window.y),
        width: Math.round(window.width), height: Math.round(window.height), focus: window.active}}))""")


def with_window(title, code):
    script(f"{WINDOWS}.filter(window => window.caption == {json.dumps(title)}).forEach(window => {code})")


def move(title, x, y):
    with_window(title, f"window.frameGeometry = {{x: {x}, y: {y}, width: window.width, height: window.height}}")


def focus(title):
    with_window(title, 'workspace[workspace.windowList ? "activeWindow" : "activeClient"] = window')


def launch(entry):
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    files = (
        Path(share, "applications", f"{entry}.desktop") for share in ("/usr/share", "/var/lib/flatpak/exports/share")
    )
    subprocess.run(["kioclient", "exec", next(filter(Path.exists, files))], check=True, **quiet)


def dark(state):
    scheme = "BreezeDark" if state == "on" else "BreezeLight"
    subprocess.run(["plasma-apply-colorscheme", scheme], check=True, capture_output=True)


def lock():
    key("super+l")


def unlock():
    type_text("tester")
    key("Return")
