"""What a running process has used."""

from pathlib import Path


def cpu_seconds(pid: int) -> float:
    """Of all present threads, in nanoseconds rather than clock ticks."""
    threads = Path(f"/proc/{pid}/task").iterdir()
    return sum(int((thread / "schedstat").read_text().split()[0]) for thread in threads) / 1e9


def resident_mib(pid: int) -> float:
    return memory_mib(pid, "VmRSS:")


def own_mib(pid: int) -> float:
    """The part that the system cannot drop and read again from a file."""
    return memory_mib(pid, "RssAnon:")


def memory_mib(pid: int, name: str) -> float:
    # KeePassXC closes its other files in /proc to us.
    lines = Path(f"/proc/{pid}/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(name)) / 1024
