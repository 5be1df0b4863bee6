"""Writes the Flatpak's manifest for the present commit, and the list of crates for a build with no network.

Usage: write_manifest.py FOLDER [REPOSITORY]
REPOSITORY is the project's public address. Without one, the manifest names this clone.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import tomllib

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent
MANIFEST = "app.countersign.Countersign.json"
CARGO_CONFIG = '[source.crates-io]\nreplace-with = "vendored"\n[source.vendored]\ndirectory = "cargo/vendor"\n'


def inline(folder: str, name: str, contents: str) -> dict[str, str]:
    return {"type": "inline", "dest": folder, "dest-filename": name, "contents": contents}


def sources() -> Iterator[dict[str, str]]:
    yield inline("cargo", "config.toml", CARGO_CONFIG)
    for crate in tomllib.loads((PROJECT / "Cargo.lock").read_text())["package"]:
        if "source" in crate:
            name, checksum = f"{crate['name']}-{crate['version']}", crate["checksum"]
            url = f"https://static.crates.io/crates/{crate['name']}/{name}.crate"
            folder = f"cargo/vendor/{name}"
            yield {"type": "archive", "archive-type": "tar-gzip", "url": url, "sha256": checksum, "dest": folder}
            yield inline(folder, ".cargo-checksum.json", json.dumps({"package": checksum, "files": {}}))


def main(folder: Path, repository: str | None = None) -> None:
    manifest = json.loads((HERE / MANIFEST).read_text())
    module = manifest["modules"][0]
    module["build-options"]["env"]["REPOSITORY"] = repository or ""
    commit = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=PROJECT, text=True).strip()
    module["sources"][0].update(url=repository or PROJECT.as_uri(), commit=commit)
    folder.mkdir(parents=True, exist_ok=True)
    for name, contents in [(MANIFEST, manifest), ("cargo-sources.json", list(sources()))]:
        (folder / name).write_text(json.dumps(contents, indent=2) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]), *sys.argv[2:])
