"""Measures the bridge beside socat, each between a pseudo-terminal and a server on loopback."""

import contextlib
import os
import select
import socket
import statistics
import tempfile
import time
import tty
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import rig
from process import cpu_seconds, resident_mib

MEGABYTE = 1_000_000
ROUNDS = 5
IDLE_SECONDS = 20


def frame(payload: bytes) -> bytes:
    return len(payload).to_bytes(3, "little") + payload


BLOCK = frame(b"\x02" * 4093) * 16


@dataclass
class Link:
    calculator: int
    server: int
    process: int


def drain(source: int, length: int) -> None:
    while length:
        data = os.read(source, min(length, 1 << 20))
        if not data:
            raise EOFError("the relay closed")
        length -= len(data)


@contextlib.contextmanager
def link(bench: rig.Rig, relay: str) -> Iterator[Link]:
    calculator, far_end = os.openpty()
    tty.setraw(far_end)
    port = os.ttyname(far_end)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = f"127.0.0.1:{listener.getsockname()[1]}"
        if relay == "socat":
            command = ["socat", f"OPEN:{port},rawer", f"TCP:{address},nodelay"]
        else:
            command = [bench.program, "bridge", "--port", port, "--allow", address]
        with bench.running(*command) as process:
            # The bridge throws away what came before it opened the port.
            while not select.select([listener], [], [], 0.5)[0]:
                os.write(calculator, b"" if relay == "socat" else frame(b"\0" + address.encode()))
            with listener.accept()[0] as server:
                server.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                drain(calculator, 0 if relay == "socat" else 4)
                yield Link(calculator, server.fileno(), process.pid)
    os.close(calculator)
    os.close(far_end)


def round_trips(ends: Link) -> list[float]:
    """Two frames in two writes and then a reply, in milliseconds."""
    message, times = frame(b"\x02" * 64), []
    for _ in range(2000):
        start = time.perf_counter()
        os.write(ends.calculator, message)
        os.write(ends.calculator, message)
        drain(ends.server, 2 * len(message))
        os.write(ends.server, message)
        drain(ends.calculator, len(message))
        times.append((time.perf_counter() - start) * 1000)
    return times


def throughput(source: int, sink: int, megabytes: int) -> float:
    """Megabytes per second, with the sender in a process of its own."""
    blocks = megabytes * MEGABYTE // len(BLOCK)
    start = time.perf_counter()
    if (sender := os.fork()) == 0:
        with open(source, "wb", closefd=False) as out:
            out.writelines(BLOCK for _ in range(blocks))
        os._exit(0)
    drain(sink, blocks * len(BLOCK))
    os.waitpid(sender, 0)
    return blocks * len(BLOCK) / MEGABYTE / (time.perf_counter() - start)


def compare(bench: rig.Rig, what: str, measure: Callable[[Link], float]) -> None:
    results: dict[str, list[float]] = {"countersign": [], "socat": []}
    for _ in range(ROUNDS):
        for relay, values in results.items():
            with link(bench, relay) as ends:
                values.append(measure(ends))
    ours, theirs = (statistics.median(values) for values in results.values())
    print(f"{what}: {ours:.3f}, socat {theirs:.3f} ({ours / theirs:.0%})", flush=True)


def idle_share(process: int) -> str:
    before = cpu_seconds(process)
    time.sleep(IDLE_SECONDS)
    return f"{(cpu_seconds(process) - before) / IDLE_SECONDS:.4%} of a core"


def measure(bench: rig.Rig) -> None:
    compare(bench, "two frames and a reply, median ms", lambda ends: statistics.median(round_trips(ends)))
    compare(bench, "the same, 99th percentile", lambda ends: statistics.quantiles(round_trips(ends), n=100)[-1])
    compare(bench, "to the server, MB/s", lambda ends: throughput(ends.calculator, ends.server, 100))
    compare(bench, "to the calculator, MB/s", lambda ends: throughput(ends.server, ends.calculator, 100))
    with link(bench, "countersign") as ends:
        sizes = []
        for _ in range(10):
            throughput(ends.calculator, ends.server, 100)
            throughput(ends.server, ends.calculator, 100)
            sizes.append(f"{resident_mib(ends.process):.2f}")
        print(f"MiB resident after each 100 MB in both directions: {', '.join(sizes)}")
        print(f"idle while connected: {idle_share(ends.process)}")
    with bench.running(bench.program, "bridge") as waiting:
        time.sleep(2)
        print(f"waiting for a calculator: {idle_share(waiting.pid)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home, contextlib.ExitStack() as stack:
        measure(rig.Rig(rig.program_path(), Path(home), stack))
