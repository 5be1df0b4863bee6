"""From the extension's shortcut to a filled field, in real Chromium and Firefox, with 10,000 accounts."""

import contextlib
import http.server
import json
import os
import threading
import time
from collections.abc import Iterator
from pathlib import Path

from rig import PASSWORD, Rig, desktop, program_path, wait_for
from screen import Screen, milliseconds_until
from window import report

# It turns green once the field has six digits, and Escape empties it.
PAGE = b"""<!doctype html><title>Benchmark</title><input autocomplete="one-time-code"><script>
const field = document.querySelector("input");
const paint = () => (document.body.style.background = /^\\d{6}$/.test(field.value) ? "#0f0" : "#fff");
field.oninput = paint;
onkeyup = (event) => event.key === "Escape" && ((field.value = ""), paint());
</script>"""
GREEN = bytes([0, 0xFF, 0])
FIREFOX_SETTINGS = {
    "xpinstall.signatures.required": False,
    "extensions.autoDisableScopes": 0,
    "browser.aboutwelcome.enabled": False,
    "browser.preonboarding.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "termsofuse.bypassNotification": True,
    "network.proxy.allow_bypass": False,
    "network.proxy.failover_direct": False,
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.ssl": "127.0.0.1",
}


class Page(http.server.BaseHTTPRequestHandler):
    """Also the browser's proxy, so that it reaches nothing else."""

    def do_GET(self) -> None:
        self.send_response(200 if self.path == "/" else 403)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(PAGE)

    def log_message(self, *_: object) -> None:
        pass


@contextlib.contextmanager
def site() -> Iterator[int]:
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Page) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server.server_port
        server.shutdown()


def chromium(folder: str, port: int) -> list[str]:
    quiet = ["--no-first-run", "--disable-gpu", "--disable-background-networking", "--password-store=basic"]
    as_root = ["--no-sandbox", "--test-type"] if os.geteuid() == 0 else []
    return ["chromium", *quiet, *as_root, f"--proxy-server=127.0.0.1:{port}", f"--load-extension={folder}"]


def firefox(rig: Rig, folder: str, port: int) -> list[str]:
    name = json.loads(Path(folder, "manifest.json").read_text())["browser_specific_settings"]["gecko"]["id"]
    rig.run(str(Path(__file__).resolve().parents[2] / "packaging/extension/build"), f"profile/extensions/{name}.xpi")
    settings = FIREFOX_SETTINGS | {"network.proxy.http_port": port, "network.proxy.ssl_port": port}
    lines = (f"user_pref({json.dumps(key)}, {json.dumps(value)});" for key, value in settings.items())
    (rig.home / "profile/user.js").write_text("\n".join(lines))
    return ["firefox-esr", "--no-remote", "--profile", "profile"]


def pair(rig: Rig) -> None:
    wait_for("the pairing page", lambda: "Pair with" in rig.run("wmctrl", "-l"))
    agree = ["Tab", "Return", "sleep", "1", "type", PASSWORD + "\r"]
    for title, keys in [("Pair with", ["Return"]), ("Countersign", agree), ("Pair with", ["ctrl+w"])]:
        time.sleep(3)
        rig.run("wmctrl", *(["-F"] if title == "Countersign" else []), "-a", title)
        rig.run("xdotool", "sleep", "0.5", "key", "--delay", "200", *keys)
    rig.run("wmctrl", "-r", ":ACTIVE:", "-b", "add,maximized_vert,maximized_horz")
    # A browser is busy for a while after its first start.
    time.sleep(10)


def fill(screen: Screen) -> float:
    # In a code's last seconds, the extension waits for the next on purpose.
    if (left := -time.time() % 30) < 7:
        time.sleep(left)
    start = time.perf_counter()
    screen.press("Alt_L", "Shift_L", "k")
    sample = milliseconds_until(start, lambda: screen.pixels(960, 700, 1, 1).startswith(GREEN))
    time.sleep(0.2)
    screen.press("Escape")
    time.sleep(0.5)
    return sample


def main() -> None:
    with desktop(program_path()) as rig, contextlib.closing(Screen(rig.env["DISPLAY"])) as screen, site() as port:
        command = rig.make_vault(10_000)
        rig.run(*command, "edit", "user7777@", "--site", "localhost")
        folder = json.loads(rig.run(*command, "browser", "install", "--json"))["extension"]
        rig.start(*command)
        for browser in (chromium(folder, port), firefox(rig, folder, port)):
            with rig.running(*browser, f"http://localhost:{port}/"):
                pair(rig)
                report(f"shortcut to a filled field, {browser[0]}", [fill(screen) for _ in range(20)])
                # By now the browser has put the extension's script to sleep.
                samples = []
                for _ in range(3):
                    time.sleep(35)
                    samples.append(fill(screen))
                report(f"the same after a pause, {browser[0]}", samples)


if __name__ == "__main__":
    main()
