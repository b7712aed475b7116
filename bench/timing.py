"""Runs commands, and measures them."""
import os
import resource
import subprocess
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple, Optional

STATISTICS = Path("/proc/stat")


class Time(NamedTuple):
    wall: float
    cpu: float

    def scaled(self, factor: float) -> "Time":
        return Time(self.wall * factor, self.cpu * factor)


def run(*command: object, folder: Optional[Path] = None, environment: Optional[Mapping[str, str]] = None) -> str:
    """Gives the command's output, or ends the benchmark if it fails."""
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=folder, env={**os.environ, **(environment or {})},
                          stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode != 0:
        raise SystemExit(f"{' '.join(words)}: status {done.returncode}\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


def measure(work: Callable[[], object], repeats: int = 1) -> Time:
    """The run with the median wall time."""
    times = []
    for _ in range(repeats):
        wall, cpu = time.perf_counter(), _cpu_seconds()
        work()
        times.append(Time(time.perf_counter() - wall, _cpu_seconds() - cpu))
    return sorted(times)[repeats // 2]


def _cpu_seconds() -> float:
    """On Linux the whole machine's, because a worker that is killed in its sandbox is charged to no parent."""
    if STATISTICS.exists():
        user, nice, system, _idle, _waiting, irq, soft_irq = map(int, STATISTICS.read_text().split()[1:8])
        return (user + nice + system + irq + soft_irq) / os.sysconf("SC_CLK_TCK")
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
