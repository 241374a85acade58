"""Every speed and memory target, as ratios within one run.

python benchmarks/run.py [--thousand]
"""

from __future__ import annotations

import argparse
import json
import re
import tempfile
from pathlib import Path

from measuring import measure, median, side_by_side
from redraw import redraw

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests" / "cases"
LARGE = ROOT / "tests" / "figures" / "structures"
TRUSS = Path(__file__).resolve().with_name("hundred-bars.yaml")
SYMBOLIC = sorted((CASES / "symbolic").glob("*.yaml"))


def solve(file: Path) -> list[object]:
    return ["-m", "solutiongen", "solve", file]


def exam(students: int) -> list[object]:
    return ["-m", "solutiongen", "exam", ROOT / "problems" / "exam.yaml", "--count", students]


def in_numbers(case: Path, folder: Path) -> Path:
    """The symbolic case with a value for each letter."""
    values = json.loads(case.with_suffix(".json").read_text())["with"]
    rigidity = values.pop("EI")
    twin = folder / case.name
    twin.write_text(
        re.sub(r"symbols:.*", f"parameters: {json.dumps(values)}\nEI: {rigidity}", case.read_text())
    )
    return twin


def main() -> int:
    parser = argparse.ArgumentParser(description="Measure solutiongen against its targets.")
    parser.add_argument("--thousand", action="store_true", help="also run an exam for 1,000 students")
    thousand = parser.parse_args().thousand
    commands = {
        "one PDF": solve(CASES / "beams" / "three-equal-spans.yaml"),
        "PyCBA": [Path(__file__).resolve().with_name("pycba_beam.py")],
        "30 spans": solve(LARGE / "thirty-spans.yaml"),
        "five storeys": solve(LARGE / "five-storeys.yaml"),
        "100 bars by joints": solve(TRUSS),
        "100 bars by sections": [*solve(TRUSS), "--method", "sections"],
    }
    used = side_by_side(commands, rounds=5)
    # A shared machine's speed drifts, so the short exam is run on both sides of the long one.
    hundreds = [measure(exam(100)) for _ in range(3)]
    largest = {"1,000 students": measure(exam(1000))} if thousand else {}
    hundreds += [measure(exam(100)) for _ in range(3)]
    used |= {"100 students": median(hundreds), **largest}
    print("100 students, each run, wall s:", *(f"{run.seconds:.2f}" for run in hundreds))
    with tempfile.TemporaryDirectory() as folder:
        for case in SYMBOLIC:
            pair = {case.stem: solve(case), f"{case.stem} in numbers": solve(in_numbers(case, Path(folder)))}
            used |= side_by_side(pair, rounds=3)
    typed = redraw()
    print(
        f"A redraw in the editor, wall s: {typed.seconds:.3f}, the server's part {typed.server_seconds:.3f}"
    )

    print(f"{'':48}{'wall s':>8}{'CPU s':>8}{'peak MB':>9}")
    for name, usage in used.items():
        print(f"{name:48}{usage.seconds:8.2f}{usage.cpu_seconds:8.2f}{usage.megabytes:9.0f}")
    ratios = [("one PDF", "PyCBA", 0.8), ("30 spans", "one PDF", 20), ("five storeys", "one PDF", 20)]
    ratios += [("100 students", "one PDF", 25)] + [("1,000 students", "100 students", 11)] * thousand
    ratios += [(f"100 bars by {method}", "one PDF", 5) for method in ("joints", "sections")]
    ratios += [(case.stem, f"{case.stem} in numbers", 5) for case in SYMBOLIC]
    targets = [(f"{a} / {b}", used[a].seconds / used[b].seconds, most) for a, b, most in ratios]
    targets.append(("a redraw / one PDF", typed.seconds / typed.pdf_seconds, 0.25))
    targets.append(("100 students, MB a process", used["100 students"].megabytes, 500))
    if thousand:
        memory = used["1,000 students"].megabytes / used["100 students"].megabytes
        targets.append(("1,000 / 100 students, memory", memory, 2))
    print()
    for name, figure, most in targets:
        print(f"{name:60}{figure:8.2f}  at most {most:g}: {'met' if figure <= most else 'MISSED'}")
    return int(any(figure > most for _, figure, most in targets))


if __name__ == "__main__":
    raise SystemExit(main())
