"""A private desktop and home folder in which to measure the program."""

import base64
import contextlib
import os
import random
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

PASSWORD = "benchmark"
CENTRE_EVERY_WINDOW = """<openbox_config xmlns="http://openbox.org/3.4/rc"><applications><application type="normal">
<position force="yes"><x>center</x><y>center</y></position></application></applications></openbox_config>"""


def program_path() -> str:
    """The program that tests/benches/run has built."""
    return os.environ["COUNTERSIGN_PROGRAM"]


def wait_for(what: str, is_ready: Callable[[], object]) -> None:
    deadline = time.monotonic() + 60
    while not is_ready():
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.05)


def links(accounts: int) -> list[str]:
    generator = random.Random(accounts)
    keys = (base64.b32encode(generator.randbytes(20)).decode() for _ in range(accounts))
    return [f"otpauth://totp/Site%20{n}:user{n}@example.com?secret={key}" for n, key in enumerate(keys)]


class Rig:
    def __init__(self, program: str, home: Path, stack: contextlib.ExitStack) -> None:
        self.program = program
        self.home = home
        self.stack = stack
        self.env = {"PATH": os.environ["PATH"], "HOME": str(home), "XDG_RUNTIME_DIR": str(home), "LANG": "C.UTF-8"}
        (home / "password").write_text(PASSWORD)

    @contextlib.contextmanager
    def running(self, *command: str) -> Iterator["subprocess.Popen[bytes]"]:
        pipe, quiet = subprocess.PIPE, subprocess.DEVNULL
        with subprocess.Popen(command, env=self.env, cwd=self.home, stdin=pipe, stdout=pipe, stderr=quiet) as process:
            try:
                yield process
            finally:
                process.terminate()

    def start(self, *command: str) -> "subprocess.Popen[bytes]":
        """Runs a program until the rig ends."""
        return self.stack.enter_context(self.running(*command))

    def announce(self, *command: str) -> str:
        """Starts a server, and returns the address that it prints."""
        output = self.start(*command).stdout
        assert output is not None
        return output.readline().decode().strip()

    def run(self, *command: str, check: bool = True) -> str:
        done = subprocess.run(command, env=self.env, cwd=self.home, check=check, capture_output=True, text=True)
        return done.stdout.strip()

    def window(self) -> str:
        return self.run("xdotool", "search", "--onlyvisible", "--class", "^app.countersign.Countersign$", check=False)

    def make_vault(self, accounts: int) -> list[str]:
        """Creates a vault at the default cost, and returns the command that opens it."""
        command = [self.program, "--vault", f"vault-{accounts}", "--password-file", "password"]
        if not (self.home / f"vault-{accounts}").exists():
            (self.home / "links.txt").write_text("\n".join(links(accounts)))
            self.run(*command, "init")
            self.run(*command, "import", "links.txt")
        return command


@contextlib.contextmanager
def desktop(program: str) -> Iterator[Rig]:
    """Xvfb at 1080p with openbox and xfce4-panel."""
    with tempfile.TemporaryDirectory(dir="/tmp", ignore_cleanup_errors=True) as home, contextlib.ExitStack() as stack:
        rig = Rig(program, Path(home), stack)
        screen = ["-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset"]
        rig.env["DISPLAY"] = ":" + rig.announce("Xvfb", "-displayfd", "1", *screen)
        bus = rig.announce("dbus-daemon", "--session", "--nofork", "--print-address")
        rig.env |= {"DBUS_SESSION_BUS_ADDRESS": bus, "DBUS_SYSTEM_BUS_ADDRESS": bus, "NO_AT_BRIDGE": "1"}
        layout = rig.home / ".config/xfce4/xfconf/xfce-perchannel-xml/xfce4-panel.xml"
        layout.parent.mkdir(parents=True)
        shutil.copy("/etc/xdg/xfce4/panel/default.xml", layout)
        (rig.home / "openbox.xml").write_text(CENTRE_EVERY_WINDOW)
        rig.start("openbox", "--config-file", "openbox.xml")
        rig.start("xfce4-panel", "--disable-wm-check")
        names = ["dbus-send", "--print-reply", "--dest=org.freedesktop.DBus", "/", "org.freedesktop.DBus.ListNames"]
        wait_for("the tray", lambda: "StatusNotifierWatcher" in rig.run(*names))
        time.sleep(2)
        yield rig
