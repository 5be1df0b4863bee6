"""Prints the licences of everything that goes into the program for these targets. Usage: licences.py TARGET..."""

import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
NOTICES = ("licen", "copying", "notice", "unlicense")


def cargo(*arguments: str) -> str:
    return subprocess.run(
        ["cargo", *arguments, "--locked"], cwd=PROJECT, check=True, stdout=subprocess.PIPE, text=True
    ).stdout


def main(targets: list[str]) -> None:
    chosen = (f"--target={target}" for target in targets)
    tree = cargo("tree", *chosen, "--edges", "normal,no-proc-macro", "--prefix", "none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    users: dict[str, list[str]] = defaultdict(list)
    platforms = (f"--filter-platform={target}" for target in targets)
    for crate in json.loads(cargo("metadata", "--format-version=1", *platforms))["packages"]:
        if crate["source"] and (crate["name"], "v" + crate["version"]) in linked:
            files = (file for file in sorted(Path(crate["manifest_path"]).parent.iterdir()) if file.is_file())
            texts = [
                file.read_text(errors="replace").strip() for file in files if file.name.lower().startswith(NOTICES)
            ]
            for text in texts or ["These crates name their licence, and carry no copy of it."]:
                users[text].append(f"{crate['name']} {crate['version']} ({crate['license']})")
    for file in sorted(PROJECT.glob("assets/*/LICENSE-*")):
        users[file.read_text().strip()].append(file.stem.removeprefix("LICENSE-"))
    print("Countersign includes the following works.")
    for text, names in users.items():
        print("", "=" * 79, *names, "-" * 79, text, sep="\n")


if __name__ == "__main__":
    main(sys.argv[1:])
