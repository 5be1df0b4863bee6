"""Launch, search and scan times, memory and idle CPU of the window. Needs what .ci/run installs."""

import contextlib
import functools
import statistics
import time
from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote

from process import cpu_seconds, resident_mib
from rig import PASSWORD, Rig, desktop, links, program_path, wait_for
from screen import Screen, milliseconds_until
from tiqr import LOGIN_LINK, enrol

IDLE_SECONDS = 30
ISSUERS = Path(__file__).resolve().parents[1] / "data/issuers.txt"
CHOSEN = bytes([0xFD, 0xEA, 0xEC])
ACCENT = bytes([0xE5, 0x46, 0x4F])
AMBER = bytes([0x09, 0x53, 0xB4])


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
            samples.append(milliseconds_until(start, lambda: ACCENT in screen.pixels(x + 400, y + 200, 1, 300)))
    report("launch to the drawn unlock screen", samples)


def idle(name: str, pid: int) -> None:
    # Idle worker threads end after ten seconds, and would take their time out of the sum.
    time.sleep(12)
    before = cpu_seconds(pid)
    time.sleep(IDLE_SECONDS)
    share = (cpu_seconds(pid) - before) / IDLE_SECONDS * 100
    print(f"{name}: {share:.3f}% of a core, {resident_mib(pid):.1f} MiB resident", flush=True)


def time_change(pixels: Callable[[], bytes], act: Callable[[], None], pause: float) -> float:
    time.sleep(pause)
    before, start = pixels(), time.perf_counter()
    act()
    return milliseconds_until(start, lambda: pixels() != before)


def search(rig: Rig, screen: Screen, among: str) -> None:
    """From a key press until the first row shows another account."""
    x, y = origin(rig)
    first_row = functools.partial(screen.pixels, x + 270, y + 68, 120, 36)
    keys = ["7", "BackSpace", "3", "BackSpace"] * 10
    samples = [time_change(first_row, functools.partial(screen.press, key), 0.23) for key in keys]
    report(f"key press to filtered list, {among}", samples)


def unlock(rig: Rig, screen: Screen) -> None:
    wait_for("the window", rig.window)
    time.sleep(1)
    rig.run("xdotool", "type", PASSWORD)
    screen.press("Return")
    time.sleep(2)


def scroll(rig: Rig, screen: Screen) -> None:
    """From a notch of the wheel until the rows have moved, among 1,000 accounts that mostly have marks."""
    issuers = [line for line in ISSUERS.read_text().splitlines() if not line.startswith("#")]
    lines = [
        f"otpauth://totp/{quote(issuers[number % len(issuers)])}:user{number}@example.com?{link.split('?')[1]}"
        for number, link in enumerate(links(1000))
    ]
    (rig.home / "marks.txt").write_text("\n".join(lines))
    command = [rig.program, "--vault", "vault-marks", "--password-file", "password"]
    rig.run(*command, "init")
    rig.run(*command, "import", "marks.txt")
    with rig.running(*command[:3]):
        unlock(rig, screen)
        for name in ("as it first opens", "maximised"):
            x, y = origin(rig)
            rig.run("xdotool", "mousemove", str(x + 480), str(y + 300))
            rows = functools.partial(screen.pixels, x + 270, y + 500, 120, 48)
            samples = [time_change(rows, screen.turn_wheel, 0.05) for _ in range(100)]
            report(f"a frame of scrolling, {name}", samples)
            rig.run("wmctrl", "-r", "Countersign", "-b", "toggle,maximized_vert,maximized_horz")
            time.sleep(1)


def unlocked(rig: Rig, screen: Screen, accounts: int) -> None:
    with rig.running(*rig.make_vault(accounts)[:3]) as app:
        unlock(rig, screen)
        search(rig, screen, f"{accounts} accounts")
        rig.run("xdotool", "type", "siet ")
        search(rig, screen, f"{accounts} accounts, all found despite a typo")
        screen.press("Escape")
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
                milliseconds_until(start, lambda: (ACCENT + b"\0") * 20 in screen.pixels(x + 530, y + 350, 1, 150))
            )
            time.sleep(0.5)
            screen.press("Escape")
            time.sleep(0.5)
    report("Scan to the approval dialog", samples)


def scan_account(rig: Rig, screen: Screen) -> None:
    """From the Scan shortcut until a new account's key is saved and its code is on the screen, with 100 accounts."""
    command, samples = rig.make_vault(100), []
    with rig.running(*command):
        wait_for("the window", rig.window)
        time.sleep(1)
        (x, y), window = origin(rig), rig.window()
        ring = functools.partial(screen.pixels, x + 646, y + 151, 24, 34)
        for number, link in enumerate(links(115)[100:]):
            rig.run("qrencode", "-s", "6", "-o", "new.png", link)
            with rig.running("display", "-title", f"code {number}", "new.png"):
                time.sleep(1)
                rig.run("xdotool", "windowactivate", "--sync", window, "sleep", "0.5")
                start = time.perf_counter()
                screen.press("Control_L", "s")
                samples.append(milliseconds_until(start, lambda: is_preview_ring(ring())))
                rig.run("xdotool", "sleep", "0.5", "key", "Escape")
    report("Scan to a new account's first code", samples)


def is_preview_ring(pixels: bytes) -> bool:
    """Whether they show a white card with a ring, in indigo or in the amber of a code's last seconds."""
    return pixels.startswith(b"\xff" * 3) and (ACCENT in pixels or AMBER in pixels)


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
            assert is_copied(rig, number), "a key was lost"
    report("hotkey to a search that has the keys", samples)


def pin(rig: Rig, screen: Screen) -> None:
    """From the Enter after a PIN until the chosen row is on the screen."""
    with rig.running(*rig.make_vault(100)[:3]):
        unlock(rig, screen)
        # Settings, Unlocking, and past the other pages to its first switch.
        rig.run("xdotool", "key", "--delay", "100", "ctrl+comma", *["Down"] * 2, "Return", *["Down"] * 5, "Return")
        for typed in (PASSWORD, "4711", "4711"):
            rig.run("xdotool", "sleep", "1", "type", typed + "\r")
        (x, y), samples = origin(rig), []
        for _ in range(20):
            rig.run("xdotool", "sleep", "0.5", "key", "ctrl+l", "sleep", "0.3", "type", "4711")
            start = time.perf_counter()
            screen.press("Return")
            samples.append(milliseconds_until(start, lambda: CHOSEN in screen.pixels(x + 216, y + 86, 1, 1)))
        report("a PIN's Enter to the list, 100 accounts", samples)
        screen.press("Control_L", "w")
        from_lock_to_clipboard(rig, screen)


def from_lock_to_clipboard(rig: Rig, screen: Screen) -> None:
    """From the shortcut, quick-locked in the tray, with all typed at once, until a code is copied."""
    with rig.running("xterm"):
        time.sleep(1)
        terminal, samples = screen.focus(), []
        for number in range(20, 40):
            rig.run("xdotool", "key", "--delay", "500", "ctrl+alt+space", "ctrl+l", "Escape")
            wait_for("a lock", lambda: screen.focus() == terminal and not screen.has_clipboard())
            time.sleep(0.3)
            start = time.perf_counter()
            screen.press("Control_L", "Alt_L", "space")
            milliseconds_until(start, lambda: screen.focus() != terminal)
            for key in [*"4711", "Return", *str(number), "Return"]:
                screen.press(key)
            samples.append(milliseconds_until(start, screen.has_clipboard))
            assert is_copied(rig, number), "a key was lost"
    report("shortcut, PIN, two letters and Enter to a copied code", samples)


def is_copied(rig: Rig, number: int) -> bool:
    """Whether the clipboard has the code of this one among the 100 accounts."""
    key = links(100)[number].split("=")[1]
    codes = rig.run("oathtool", "--totp", "--base32", "--now=30 seconds ago", "--window=1", key).split()
    return rig.run("xclip", "-selection", "clipboard", "-out") in codes


def main() -> None:
    with desktop(program_path()) as rig, contextlib.closing(Screen(rig.env["DISPLAY"])) as screen:
        launch(rig, screen)
        quick(rig, screen)
        scan(rig, screen)
        scan_account(rig, screen)
        scroll(rig, screen)
        for accounts in (100, 10_000):
            unlocked(rig, screen, accounts)
        pin(rig, screen)


if __name__ == "__main__":
    main()
