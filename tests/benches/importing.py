"""Times `scan` beside zbarimg, a large import and a sheet. Needs COUNTERSIGN_CORPUS for its screenshots."""

import base64
import contextlib
import json
import os
import random
import statistics
import tempfile
import time
from pathlib import Path

from rig import Rig, program_path

ACCOUNTS = 10_000


def milliseconds(rig: Rig, *command: str, runs: int = 7) -> float:
    samples = []
    for _ in range(runs):
        start = time.perf_counter()
        rig.run(*command, check=False)
        samples.append((time.perf_counter() - start) * 1000)
    return statistics.median(samples)


def scans(rig: Rig) -> None:
    folder = Path(os.environ["COUNTERSIGN_CORPUS"]).resolve() / "qr/screens"
    for name, texts in json.loads((folder / "expected.json").read_text()).items():
        picture = str(folder / name)
        ours, theirs = milliseconds(rig, rig.program, "scan", picture), milliseconds(rig, "zbarimg", "-q", picture)
        size = rig.run("identify", "-format", "%wx%h", picture)
        print(f"{name} ({size}, {len(texts)} codes): {ours:.0f} ms, zbarimg {theirs:.0f} ms ({ours / theirs:.0%})")


def imports(rig: Rig) -> None:
    generator = random.Random(0)
    keys = [base64.b32encode(generator.randbytes(20)).decode() for _ in range(ACCOUNTS)]
    entries = [{"type": "totp", "issuer": f"Site {n}", "name": "me", "info": {"secret": k}} for n, k in enumerate(keys)]
    groups = [{"uuid": str(n), "name": f"Équipe {n}"} for n in range(20)]
    tagged = [{**entry, "groups": [group["uuid"] for group in groups]} for entry in entries]
    files = {
        "links": "\n".join(f"otpauth://totp/Site%20{n}:me?secret={key}" for n, key in enumerate(keys)),
        "Aegis": json.dumps({"version": 1, "db": {"version": 3, "entries": entries}}),
        "Aegis-with-tags": json.dumps({"version": 1, "db": {"version": 3, "entries": tagged, "groups": groups}}),
        "CSV": "issuer,name,secret\n" + "\n".join(f"Site {n},me,{key}" for n, key in enumerate(keys)),
    }
    for name, text in files.items():
        (rig.home / name).write_text(text)
        samples = []
        for run in range(5):
            command = [rig.program, "--vault", f"{name}-{run}", "--password-file", "password"]
            rig.run(*command, "init", "--kdf-cost", "15")
            unlocking = milliseconds(rig, *command, "list", runs=1)
            samples.append(milliseconds(rig, *command, "import", name, runs=1) - unlocking)
            assert len(json.loads(rig.run(*command, "list", "--json"))) == ACCOUNTS
        print(f"import of {ACCOUNTS} accounts as {name}: {statistics.median(samples):.0f} ms beyond unlocking")


def sheet(rig: Rig) -> None:
    (rig.home / "thousand").write_text("\n".join((rig.home / "links").read_text().splitlines()[:1000]))
    command = [rig.program, "--vault", "sheet-vault", "--password-file", "password"]
    rig.run(*command, "init", "--kdf-cost", "15")
    rig.run(*command, "import", "thousand")
    export = ["export", "--format", "sheet", "--plaintext", "--force", "--output", "sheet.html"]
    time_taken = milliseconds(rig, *command, *export, runs=3)
    assert (rig.home / "sheet.html").read_text().count("<img") == 1000
    print(f"a sheet of 1000 accounts: {time_taken:.0f} ms")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home, contextlib.ExitStack() as stack:
        bench = Rig(program_path(), Path(home), stack)
        scans(bench)
        imports(bench)
        sheet(bench)
