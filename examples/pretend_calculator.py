"""Plays a calculator and a game server, so that the bridge can be tried without either. See docs/bridge.md."""

import argparse
import itertools
import os
import select
import socket
import termios
import threading
import time
import tty
from pathlib import Path

CONNECT, CONNECTED, DISCONNECTED, CHAT = b"\x00", b"\x00", b"\x01", b"\x02"


def frame(payload: bytes) -> bytes:
    return len(payload).to_bytes(3, "little") + payload


def read_exactly(port: int, length: int) -> bytes:
    data = b""
    while len(data) < length:
        data += os.read(port, length - len(data))
    return data


def exchange(port: int, payload: bytes, patience: float | None = None) -> bytes:
    os.write(port, frame(payload))
    if not select.select([port], [], [], patience)[0]:
        return DISCONNECTED
    return read_exactly(port, int.from_bytes(read_exactly(port, 3), "little"))


def echo(listener: socket.socket) -> None:
    while True:
        connection, _ = listener.accept()
        with connection:
            try:
                while data := connection.recv(4096):
                    connection.sendall(data)
            except ConnectionError:
                continue


def play(port: int, destination: str) -> None:
    """One connection, for as long as it lasts."""
    # The bridge ignores what came before it started, and answers anything later within five seconds.
    while (reply := exchange(port, CONNECT + destination.encode() + b"\0", patience=6)) == DISCONNECTED:
        pass
    if reply != CONNECTED:
        print("Not connected; trying again soon. This server has no TLS, so allow it without.", flush=True)
        return
    for number in itertools.count(1):
        reply = exchange(port, CHAT + f"hello {number}".encode(), patience=3)
        if reply == DISCONNECTED:
            print("Disconnected.", flush=True)
            return
        print(f"The server echoed: {reply[1:].decode()}", flush=True)
        time.sleep(1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--link", type=Path, help="also make the port appear at this path")
    link = parser.parse_args().link

    listener = socket.create_server(("127.0.0.1", 0))
    threading.Thread(target=echo, args=(listener,), daemon=True).start()
    destination = f"127.0.0.1:{listener.getsockname()[1]}"
    port, far_end = os.openpty()
    tty.setraw(far_end)
    if link:
        link.symlink_to(os.ttyname(far_end))
    print(f"The calculator's port is {os.ttyname(far_end)}, and it will ask for {destination}.", flush=True)
    while True:
        play(port, destination)
        time.sleep(5)
        termios.tcflush(port, termios.TCIFLUSH)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        print()
