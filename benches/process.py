"""What a running process has used."""

from pathlib import Path


def cpu_seconds(pid: int) -> float:
    """Of all present threads, in nanoseconds rather than clock ticks."""
    threads = Path(f"/proc/{pid}/task").iterdir()
    return sum(int((thread / "schedstat").read_text().split()[0]) for thread in threads) / 1e9


def resident_mib(pid: int) -> float:
    memory = dict(line.split()[:2] for line in Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines())
    return int(memory["Rss:"]) / 1024
