"""Launch time, memory and `code`, beside KeePassXC and OTPClient, and how opening and saving grow."""

import contextlib
import statistics
import subprocess
import time
from pathlib import Path

from process import own_mib, resident_mib
from rig import PASSWORD, Rig, desktop, links, program_path, wait_for
from screen import Screen, milliseconds_until

RUNS = 11


def milliseconds(rig: Rig, *command: str, given: str = "") -> float:
    start = time.perf_counter()
    subprocess.run(command, env=rig.env, cwd=rig.home, input=given, text=True, capture_output=True, check=True)
    return (time.perf_counter() - start) * 1000


def median_ms(rig: Rig, *command: str, given: str = "") -> float:
    return statistics.median(milliseconds(rig, *command, given=given) for _ in range(RUNS))


def compare(what: str, ours: float, peer: str, theirs: float, unit: str = "ms") -> None:
    print(f"{what}: {ours:.1f} {unit}, {peer} {theirs:.1f} {unit} (1/{theirs / ours:.1f})", flush=True)


def launch(rig: Rig, screen: Screen, *command: str) -> float:
    """Until the middle of the screen, which is black, shows a window with something drawn in it."""

    def is_drawn() -> bool:
        column = screen.pixels(960, 300, 1, 480)
        return len({column[at : at + 3] for at in range(0, len(column), 4)}) > 4

    samples = []
    for _ in range(RUNS + 1):
        wait_for("an empty screen", lambda: not is_drawn())
        time.sleep(0.5)
        start = time.perf_counter()
        with rig.running(*command):
            samples.append(milliseconds_until(start, is_drawn))
    return statistics.median(samples[1:])


def keepass_database(rig: Rig) -> str:
    """The same 100 accounts, at KeePassXC's default cost of one second."""
    field = "<String><Key>{}</Key><Value>{}</Value></String>"
    entry = f"<Entry>{field.format('Title', 'Site {}')}{field.format('otp', '{}')}</Entry>"
    entries = "".join(entry.format(number, link) for number, link in enumerate(links(100)))
    group = f"<Group><UUID>AQAAAAAAAAAAAAAAAAAAAA==</UUID><Name>Root</Name>{entries}</Group>"
    (rig.home / "k.xml").write_text(f"<KeePassFile><Root>{group}</Root></KeePassFile>")
    command = ["keepassxc-cli", "import", "--set-password", "--decryption-time", "1000", "k.xml", "k.kdbx"]
    subprocess.run(
        command, env=rig.env, cwd=rig.home, input=f"{PASSWORD}\n" * 2, text=True, capture_output=True, check=True
    )
    return "k.kdbx"


def unlocked_mib(rig: Rig, title: str, *command: str) -> tuple[float, float]:
    """With the window open, and for us also in the tray."""
    with rig.running(*command) as process:
        assert process.stdin is not None
        process.stdin.write(f"{PASSWORD}\n".encode())
        process.stdin.flush()
        wait_for("the window", lambda: title in rig.run("wmctrl", "-l"))
        time.sleep(12)
        assert "[Locked]" not in rig.run("wmctrl", "-l")
        with_window = resident_mib(process.pid)
        print(f"{title}: {own_mib(process.pid):.1f} MiB are not pages of a file", flush=True)
        if title != "Countersign":
            return with_window, with_window
        rig.run("wmctrl", "-F", "-c", title)
        time.sleep(3)
        return with_window, resident_mib(process.pid)


def start_keyring(rig: Rig) -> None:
    keyring = rig.start("gnome-keyring-daemon", "--unlock", "--foreground", "--components=secrets")
    assert keyring.stdin is not None
    keyring.stdin.write(b"keyring")
    keyring.stdin.close()
    time.sleep(2)


def codes(rig: Rig, ours: list[str], database: str, bare_scrypt: str) -> None:
    # In turns, because the machine's speed drifts by more than the difference.
    pairs = [(milliseconds(rig, *ours, "code", "site 7"), float(rig.run(bare_scrypt))) for _ in range(3 * RUNS)]
    whole, bare = (statistics.median(samples) for samples in zip(*pairs, strict=True))
    extra = statistics.median(first - second for first, second in pairs)
    print(f"code with the password: {whole:.0f} ms, bare scrypt {bare:.0f} ms, difference {extra:+.0f} ms", flush=True)
    start_keyring(rig)
    rig.run(*ours, "vault", "remember")
    theirs = median_ms(rig, "keepassxc-cli", "show", "--totp", database, "Site 7", given=PASSWORD)
    by_key, lookup = [*ours[:3], "code", "site 7"], ["secret-tool", "lookup", "service", "countersign"]
    pairs = [(milliseconds(rig, *by_key), milliseconds(rig, *lookup)) for _ in range(3 * RUNS)]
    whole, bare = (statistics.median(samples) for samples in zip(*pairs, strict=True))
    compare("code with the device key", whole, "keepassxc-cli", theirs)
    extra = statistics.median(first - second for first, second in pairs)
    print(f"a bare keyring read: {bare:.1f} ms, difference {extra:+.1f} ms", flush=True)


def main() -> None:
    program = program_path()
    bare_scrypt = str(Path(program).with_name("bare-scrypt"))
    with desktop(program) as rig, contextlib.closing(Screen(rig.env["DISPLAY"])) as screen:
        ours, database = rig.make_vault(100), keepass_database(rig)
        our_launch = launch(rig, screen, *ours[:3])
        compare("launch", our_launch, "KeePassXC", launch(rig, screen, "keepassxc", database))
        compare("launch", our_launch, "OTPClient", launch(rig, screen, "otpclient"))
        theirs, _ = unlocked_mib(rig, "KeePassXC", "keepassxc", "--pw-stdin", database)
        with_window, in_tray = unlocked_mib(rig, "Countersign", *ours)
        compare("memory, 100 accounts", with_window, "KeePassXC", theirs, "MiB")
        compare("memory in the tray", in_tray, "KeePassXC", theirs, "MiB")
        codes(rig, ours, database, bare_scrypt)


if __name__ == "__main__":
    main()
