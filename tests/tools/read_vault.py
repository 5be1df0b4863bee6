"""Prints a vault's contents. Follows docs/vault-format.md, and shares no code with the program."""

import argparse
import base64
import hashlib
import hmac
import json
import sys
import unicodedata
from pathlib import Path

from cryptography.hazmat.primitives.ciphers.aead import AESGCM

CROCKFORD_TO_RFC = str.maketrans("0123456789ABCDEFGHJKMNPQRSTVWXYZ", "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", "-\n")


def unseal(key: bytes, sealed: bytes, associated: bytes) -> bytes:
    return AESGCM(key).decrypt(sealed[:12], sealed[12:], associated)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("vault", type=Path)
    secret = parser.add_mutually_exclusive_group(required=True)
    secret.add_argument("--password-file", type=Path)
    secret.add_argument("--recovery-key-file", type=Path)
    arguments = parser.parse_args()

    data = arguments.vault.read_bytes()
    if data[:14] != b"COUNTERSIGN\0\0\1" or hashlib.sha256(data[:-32]).digest() != data[-32:]:
        sys.exit("not a whole format 1 vault")
    body = 18 + int.from_bytes(data[14:18], "big")
    wanted = "password" if arguments.password_file else "recovery"
    slot = next(slot for slot in json.loads(data[18:body])["slots"] if slot["type"] == wanted)
    salt = bytes.fromhex(slot["salt"])

    if arguments.password_file:
        password = unicodedata.normalize("NFC", arguments.password_file.read_text().removesuffix("\n")).encode()
        cost = slot["scrypt"]
        wrapping = hashlib.scrypt(
            password, salt=salt, n=1 << cost["log_n"], r=cost["r"], p=cost["p"], maxmem=2**31 - 1, dklen=32
        )
    else:
        recovery = base64.b32decode(arguments.recovery_key_file.read_text().translate(CROCKFORD_TO_RFC))
        wrapping = hmac.digest(recovery, b"countersign recovery" + salt, "sha256")

    key = unseal(wrapping, bytes.fromhex(slot["wrapped"]), b"")
    print(unseal(key, data[body:-32], data[:body]).decode())


if __name__ == "__main__":
    main()
