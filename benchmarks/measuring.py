"""Time and memory of whole processes. It needs a system with `wait4`, such as Linux or macOS."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Container, Mapping, Sequence
from dataclasses import astuple, dataclass


@dataclass(frozen=True)
class Usage:
    seconds: float
    cpu_seconds: float  # of all its processes, TeX included
    megabytes: float  # the peak of the largest of them


def measure(arguments: Sequence[object], refused: bool = False) -> Usage:
    """One run of Python with these arguments, in an empty folder."""
    command = [sys.executable, *map(str, arguments)]
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL if refused else None, cwd=folder
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != (2 if refused else 0):
        raise subprocess.CalledProcessError(process.returncode, command)
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Usage(seconds, usage.ru_utime + usage.ru_stime, peak_bytes / 1e6)


def side_by_side(
    commands: Mapping[str, Sequence[object]], rounds: int, refused: Container[str] = ()
) -> dict[str, Usage]:
    """Medians over rounds that take the commands in turn."""
    runs = [
        {name: measure(command, name in refused) for name, command in commands.items()} for _ in range(rounds)
    ]
    return {name: median([run[name] for run in runs]) for name in commands}


def median(runs: Sequence[Usage]) -> Usage:
    return Usage(*map(statistics.median, zip(*map(astuple, runs), strict=True)))
