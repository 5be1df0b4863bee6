"""Launch, search and scan times, memory and idle CPU of the release build. Needs what .ci/run installs."""

import contextlib
import functools
import statistics
import time

from process import cpu_seconds, resident_mib
from rig import PASSWORD, Rig, build, desktop, links, wait_for
from screen import Screen, milliseconds_until
from tiqr import LOGIN_LINK, enrol

IDLE_SECONDS = 30
ACCENT = bytes([0xE5, 0x46, 0x4F])


def report(name: str, samples: list[float]) -> None:
    median, slowest = statistics.median(samples), max(samples)
    print(f"{name}: median {median:.0f} ms, slowest {slowest:.0f} ms of {len(samples)}", flush=True)


def origin(rig: Rig) -> tuple[int, int]:
    """The top left corner of the window's contents."""
    lines = rig.run("xwininfo", "-id", rig.window()).splitlines()
    x, y = (int(line.split(":")[1]) for line in lines if "Absolute upper-left" in line)
    return x, y


def launch(rig: Rig, screen: Screen) -> None:
    """From starting the process until the Unlock button is on the screen."""
    command = rig.make_vault(100)[:3]
    with rig.running(*command):
        wait_for("the window", rig.window)
        time.sleep(1)
        x, y = origin(rig)
    samples = []
    for _ in range(15):
        time.sleep(0.5)
        start = time.perf_counter()
        with rig.running(*command):
            samples.append(milliseconds_until(start, lambda: ACCENT in screen.pixels(x + 100, y + 200, 1, 300)))
    report("launch to the drawn unlock screen", samples)


def idle(name: str, pid: int) -> None:
    # Idle worker threads end after ten seconds, and would take their time out of the sum.
    time.sleep(12)
    before = cpu_seconds(pid)
    time.sleep(IDLE_SECONDS)
    share = (cpu_seconds(pid) - before) / IDLE_SECONDS * 100
    print(f"{name}: {share:.3f}% of a core, {resident_mib(pid):.1f} MiB resident", flush=True)


def search(rig: Rig, screen: Screen, accounts: int) -> None:
    """From a key press until the first row shows another account."""
    x, y = origin(rig)
    first_row = functools.partial(screen.pixels, x + 70, y + 72, 120, 36)
    samples = []
    for key in ["7", "BackSpace", "3", "BackSpace"] * 10:
        time.sleep(0.23)
        before, start = first_row(), time.perf_counter()
        screen.press(key)
        samples.append(milliseconds_until(start, functools.partial(lambda old: first_row() != old, before)))
    report(f"key press to filtered list, {accounts} accounts", samples)


def unlocked(rig: Rig, screen: Screen, accounts: int) -> None:
    with rig.running(*rig.make_vault(accounts)[:3]) as app:
        wait_for("the window", rig.window)
        time.sleep(1)
        rig.run("xdotool", "type", PASSWORD)
        screen.press("Return")
        time.sleep(2)
        search(rig, screen, accounts)
        idle(f"window open, {accounts} accounts", app.pid)
        screen.press("Control_L", "w")
        idle(f"in the tray, {accounts} accounts", app.pid)


def scan(rig: Rig, screen: Screen) -> None:
    """From the Scan shortcut until the Log in button is on the screen, with a Tiqr code behind the window."""
    command = rig.make_vault(10)
    enrol(rig, command)
    rig.run("qrencode", "-s", "6", "-o", "login.png", LOGIN_LINK)
    with rig.running("display", "login.png"), rig.running(*command):
        wait_for("the window", rig.window)
        time.sleep(1)
        x, y = origin(rig)
        samples = []
        for _ in range(15):
            start = time.perf_counter()
            screen.press("Control_L", "s")
            samples.append(
                milliseconds_until(start, lambda: (ACCENT + b"\0") * 20 in screen.pixels(x + 260, y + 350, 1, 150))
            )
            time.sleep(0.5)
            screen.press("Escape")
            time.sleep(0.5)
    report("Scan to the approval dialog", samples)


def quick(rig: Rig, screen: Screen) -> None:
    """From the hotkey, in the tray, until the search has the keys. They are typed at once, and must all count."""
    command = rig.make_vault(100)
    with rig.running(*command, "open", "--tray"), rig.running("xterm"):
        time.sleep(3)
        terminal, samples = screen.focus(), []
        for number in range(20, 50):
            start = time.perf_counter()
            screen.press("Control_L", "Alt_L", "space")
            samples.append(milliseconds_until(start, lambda: screen.focus() != terminal))
            for key in [*str(number), "Return"]:
                screen.press(key)
            wait_for("the search to close", lambda: screen.focus() == terminal)
            time.sleep(0.2)
            key = links(100)[number].split("=")[1]
            codes = rig.run("oathtool", "--totp", "--base32", "--now=30 seconds ago", "--window=1", key).split()
            assert rig.run("xclip", "-selection", "clipboard", "-out") in codes, "a key was lost"
    report("hotkey to a search that has the keys", samples)


def main() -> None:
    with desktop(build()) as rig, contextlib.closing(Screen(rig.env["DISPLAY"])) as screen:
        launch(rig, screen)
        quick(rig, screen)
        scan(rig, screen)
        for accounts in (100, 10_000):
            unlocked(rig, screen, accounts)


if __name__ == "__main__":
    main()
