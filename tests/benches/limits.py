"""Times the refusal of input past each limit, with 1.5 GiB of address space."""

import hashlib
import json
import resource
import struct
import subprocess
import tempfile
import time
import zipfile
import zlib
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from rig import program_path

MIB = 1 << 20
EXPORTS = Path(__file__).resolve().parents[1] / "data/exports"


def archive(names: list[str], size: int, filling: bytes = b" ") -> bytes:
    packed = BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as writer:
        for name in names:
            writer.writestr(name, filling * size)
    return packed.getvalue()


def picture(side: int, extra: bytes = b"tEXta\0b") -> bytes:
    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = chunk(b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0)) + chunk(extra)
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT" + zlib.compress(bytes(side + 1))) + chunk(b"IEND")


def vault(slot: object) -> bytes:
    header = json.dumps({"vault_id": "0" * 32, "key_id": "0" * 32, "slots": [slot]}).encode()
    whole = b"COUNTERSIGN\0\0\1" + struct.pack(">I", len(header)) + header + bytes(28)
    return whole + hashlib.sha256(whole).digest()


def export_with(name: str, **changes: int) -> bytes:
    return json.dumps(json.loads((EXPORTS / name).read_text(), object_hook=lambda it: it | changes)).encode()


def inputs() -> Iterator[tuple[str, bytes]]:
    yield "a file of 65 MiB", bytes(65 * MIB)
    yield "30 million lines", b"a\n" * 30_000_000
    yield "30 million JSON values", b"[[" + b"0," * 30_000_000 + b"0]]"
    yield "JSON nested 60 million deep", b"[" * 60_000_000
    yield "15 million XML elements", b"<map>" + b"<a/>" * 15_000_000 + b"</map>"
    yield "XML nested 20 million deep", b"<map>" + b"<a>" * 20_000_000
    yield "a line of 60 MB", b"otpauth://totp/a?secret=" + b"A" * 60_000_000
    yield "a key of 16 MB", b"otpauth://totp/a?secret=" + b"A" * 16_000_000
    yield "a name of 16 MB", b"otpauth://totp/" + b"a" * 16_000_000 + b"?secret=JBSWY3DP"
    yield "a picture of 10 gigapixels", picture(100_000)
    yield (
        "a page of a million pictures",
        b"<html>" + b'<img src="data:image/gif;base64,R0lGODlhAQABAAAAACw=">' * 1_000_000,
    )
    yield "an SVG of 60 MB", b"<svg>" + b"<g/>" * 15_000_000 + b"</svg>"
    yield "an archive of 300 MiB", archive(["data.json"], 300 * MIB)
    yield "an archive of 5,000 files", archive([f"{number}.json" for number in range(5000)], 1)
    yield "scrypt of 1 TiB", export_with("aegis-encrypted.json", n=1 << 30)
    yield "Argon2 of 4 GiB", export_with("ente-encrypted.json", memLimit=4096 * MIB)
    yield "2,000 million PBKDF2 rounds", export_with("bitwarden-encrypted.json", kdfType=0, kdfIterations=2_000_000_000)
    cost = {"log_n": 30, "r": 8, "p": 1}
    yield "a vault with scrypt of 1 TiB", vault({"type": "password", "scrypt": cost, "salt": "", "wrapped": ""})
    yield "7.9 million empty XML elements", b"<KeePassFile>" + b"<a/>" * 7_900_000 + b"</KeePassFile>"
    yield "a PNG profile of 1.1 GB", picture(1, b"iCCPa\0\0" + zlib.compress(bytes(1100 * MIB), 1))
    yield "PNG text of 1.1 GB", picture(1, b"zTXta\0\0" + zlib.compress(bytes(1100 * MIB), 1))
    screen, frame = struct.pack("<HHBBB", 10900, 10900, 0x80, 0, 0), struct.pack("<HHHHB", 0, 0, 15400, 15400, 0)
    yield "a GIF frame of 237 megapixels", b"GIF89a" + screen + b"\0\0\0\xff\xff\xff," + frame + b"\2\2\x44\1\0;"
    lists = [f"{number}.txt" for number in range(20)]
    yield "an archive of 10 million lines", archive(lists, 490_000, b"steam://AAAAAAAAAAAAAAAA\n")
    yield "a table of 60 million cells", b"issuer,secret\n" + (b"," * 10_000_000 + b"\n") * 6
    yield "a transfer of 5 million records", b"otpauth-migration://offline?data=" + b"CgAKAAoA" * 1_700_000
    yield "a keyfile of 60 MB", b"TIAUTH\x30" + bytes(60_000_000)


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (1536 * MIB, 1536 * MIB))


def main() -> None:
    program = program_path()
    with tempfile.TemporaryDirectory() as home:

        def run(*arguments: str) -> subprocess.CompletedProcess[str]:
            variables = {"HOME": home, "COUNTERSIGN_PASSWORD_FILE": "password"}
            command = [str(program), *arguments]
            return subprocess.run(
                command, cwd=home, env=variables, capture_output=True, text=True, preexec_fn=cap_memory
            )

        def time_refusal(name: str, *arguments: str) -> None:
            start = time.perf_counter()
            ran = run(*arguments)
            assert ran.returncode == 1, (name, ran.returncode, ran.stderr[-300:])
            print(f"{name:32} {(time.perf_counter() - start) * 1000:5.0f} ms  {ran.stderr.splitlines()[-1][:110]}")

        Path(home, "password").write_text("correct horse battery")
        run("init", "--kdf-cost", "15").check_returncode()
        for name, content in inputs():
            Path(home, "input").write_bytes(content)
            time_refusal(name, "import", "input", "--import-password-file", "password")
        with Path(home, "input").open("wb") as sparse:
            sparse.truncate(600 * MIB)
        time_refusal("a vault of 600 MiB", "--vault", "input", "list")


if __name__ == "__main__":
    main()
