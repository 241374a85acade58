"""An exam for a class against one worked solution: whole processes, side by side in one run.

python benchmarks/exam.py [--thousand]

It needs a system with `wait4`, such as Linux or macOS.
"""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BEAM = ROOT / "tests" / "cases" / "beams" / "three-equal-spans.yaml"
EXAM = ROOT / "problems" / "exam.yaml"  # two beams and a sway frame


@dataclass(frozen=True)
class Usage:
    seconds: float
    cpu_seconds: float  # of all its processes, TeX included
    megabytes: float  # the peak of the largest of them


def measure(*arguments: str) -> Usage:
    """One run of solutiongen, into an empty folder."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        command = [sys.executable, "-m", "solutiongen", *arguments, "-o", folder]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Usage(seconds, usage.ru_utime + usage.ru_stime, peak_bytes / 1e6)


def one_pdf(runs: int = 5) -> Usage:
    """The medians, after a run that warms the caches."""
    usages = [measure("solve", str(BEAM)) for _ in range(runs + 1)][1:]
    return Usage(
        statistics.median(usage.seconds for usage in usages),
        statistics.median(usage.cpu_seconds for usage in usages),
        statistics.median(usage.megabytes for usage in usages),
    )


def exam(students: int) -> Usage:
    return measure("exam", str(EXAM), "--count", str(students))


def targets(one: Usage, hundred: Usage, thousand: Usage | None = None) -> list[tuple[str, float, float]]:
    """What is measured, its figure, and the most that it may be."""
    found = [
        ("100 students / one PDF, time", hundred.seconds / one.seconds, 25.0),
        ("100 students, MB a process", hundred.megabytes, 500.0),
    ]
    if thousand:
        found += [
            ("1,000 / 100 students, time", thousand.seconds / hundred.seconds, 11.0),
            ("1,000 / 100 students, memory", thousand.megabytes / hundred.megabytes, 2.0),
        ]
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description="Time an exam against one worked solution.")
    parser.add_argument("--thousand", action="store_true", help="also run 1,000 students")
    large = parser.parse_args().thousand
    usages = {"one PDF": one_pdf(), "100 students": exam(100)}
    if large:
        usages["1,000 students"] = exam(1000)
    print(f"{'':30}{'wall s':>9}{'CPU s':>9}{'peak MB':>9}")
    for name, usage in usages.items():
        print(f"{name:30}{usage.seconds:9.2f}{usage.cpu_seconds:9.2f}{usage.megabytes:9.0f}")
    for name, figure, most in targets(*usages.values()):
        print(f"{name:30}{figure:9.2f}  at most {most:g}: {'met' if figure <= most else 'MISSED'}")


if __name__ == "__main__":
    main()
