"""Every speed and memory target, as ratios within one run.

python benchmarks/run.py [--rounds N] [--thousand]
"""

from __future__ import annotations

import argparse
import json
import os
import re
import tempfile
from pathlib import Path

from generated import many_loads
from measuring import Usage, measure, median, side_by_side
from redraw import redraw

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
CASES = ROOT / "tests" / "cases"
LARGE = ROOT / "tests" / "figures" / "structures"
TRUSS = HERE / "hundred-bars.yaml"
GABLE = HERE / "gable-in-letters.yaml"
PORTAL = CASES / "symbolic" / "portal.yaml"
ONE_PDF = "one PDF"
REFUSED = {"refusing too many letters": "too-many-letters.yaml", "a late refusal": "only-just-too-long.yaml"}
# A job, what it is measured against, and the largest ratio allowed.
TARGETS = [
    (ONE_PDF, "PyCBA", 0.25),
    ("100 students", "PyCBA", 4),
    ("500 forces", "100 forces", 5),
    ("500 mixed loads", "100 mixed loads", 5),
    ("a gable in four letters", ONE_PDF, 5),
    ("that gable with fixed feet", ONE_PDF, 5),
    *((refusal, ONE_PDF, 5) for refusal in REFUSED),
    ("a portal in letters", "that portal in numbers", 5),
    ("100 bars by joints", ONE_PDF, 5),
    ("100 bars by sections", ONE_PDF, 5),
    ("100 bars by stiffness-matrix", ONE_PDF, 5),
    ("100 bars by virtual-work", ONE_PDF, 5),
    ("30 spans", ONE_PDF, 20),
    ("five storeys", ONE_PDF, 20),
    ("a small truss", ONE_PDF, None),
    ("a force-method frame", ONE_PDF, None),
    ("1,000 students", "100 students", 11),
]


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


def written(folder: Path, name: str, text: str) -> Path:
    path = folder / f"{name}.yaml"
    path.write_text(text)
    return path


def short_jobs(folder: Path) -> dict[str, list[object]]:
    moving = written(folder, "moving", TRUSS.read_text() + "E: 200 GPa\narea: 1500 mm^2\nfind: [v_L12]\n")
    jobs = {
        "30 spans": solve(LARGE / "thirty-spans.yaml"),
        "five storeys": solve(LARGE / "five-storeys.yaml"),
        "a small truss": solve(ROOT / "problems" / "trusses" / "by-joints.yaml"),
        "a force-method frame": [*solve(ROOT / "problems" / "portal.yaml"), "--method", "force"],
        "a gable in four letters": solve(GABLE),
        "that gable with fixed feet": solve(
            written(folder, "fixed", GABLE.read_text().replace(": pin", ": fixed"))
        ),
        **{name: solve(HERE / file) for name, file in REFUSED.items()},
        "a portal in letters": solve(PORTAL),
        "that portal in numbers": solve(in_numbers(PORTAL, folder)),
    }
    for method in ("joints", "sections", "stiffness-matrix", "virtual-work"):
        truss = moving if method == "virtual-work" else TRUSS
        jobs[f"100 bars by {method}"] = [*solve(truss), "--method", method]
    for kind, mixed in (("forces", False), ("mixed loads", True)):
        for count in (100, 500):
            jobs[f"{count} {kind}"] = solve(written(folder, f"{count} {kind}", many_loads(count, mixed)))
    return jobs


def report(used: dict[str, Usage]) -> bool:
    """Whether every target is met."""
    print(f"{'':32}{'wall s':>8}{'CPU s':>8}{'peak MB':>9}")
    for name, usage in used.items():
        print(f"{name:32}{usage.seconds:8.2f}{usage.cpu_seconds:8.2f}{usage.megabytes:9.0f}")
    print(f"\n{'':56}{'wall':>8}{'CPU':>8}")
    verdicts = []
    for job, against, most in TARGETS:
        if job in used:
            wall = used[job].seconds / used[against].seconds
            cpu = used[job].cpu_seconds / used[against].cpu_seconds
            verdicts.append(show(f"{job} / {against}", wall, most, f"{cpu:8.2f}"))
    verdicts.append(show("100 students, MB a process", used["100 students"].megabytes, 500))
    if "1,000 students" in used:
        memory = used["1,000 students"].megabytes / used["100 students"].megabytes
        verdicts.append(show("1,000 / 100 students, memory", memory, 1.25))
    return all(verdicts)


def show(name: str, figure: float, most: float | None, beside: str = "") -> bool:
    met = most is None or figure <= most
    verdict = f"  at most {most:g}: {'met' if met else 'MISSED'}" if most else ""
    print(f"{name:56}{figure:8.2f}{beside:8}{verdict}", flush=True)
    return met


def main() -> int:
    parser = argparse.ArgumentParser(description="Measure solutiongen against its targets.")
    parser.add_argument("--rounds", type=int, default=3, help="how often each job runs")
    parser.add_argument("--thousand", action="store_true", help="also run an exam for 1,000 students")
    options = parser.parse_args()
    print("Load average at the start: {:.1f}".format(*os.getloadavg()), flush=True)
    units = {ONE_PDF: solve(CASES / "beams" / "three-equal-spans.yaml"), "PyCBA": [HERE / "pycba_beam.py"]}
    for command in units.values():  # to warm the caches
        measure(command)
    # A shared machine's speed drifts, so the two jobs that the others are measured against run throughout.
    between = [side_by_side(units, rounds=2)]
    with tempfile.TemporaryDirectory() as folder:
        used = side_by_side(short_jobs(Path(folder)), options.rounds, refused=REFUSED)
    exams = []
    for _ in range(options.rounds):
        between.append(side_by_side(units, rounds=2))
        exams.append(measure(exam(100)))
    used["100 students"] = median(exams)
    if options.thousand:
        used["1,000 students"] = measure(exam(1000))
    between.append(side_by_side(units, rounds=2))
    met = report({name: median([runs[name] for runs in between]) for name in units} | used)
    try:
        times = redraw(rounds=3)
    except Exception as error:
        print(f"The editor's redraw was not measured; it needs Playwright and Chromium: {error}")
        met = False
    else:
        name = f"a redraw in the editor, {times.seconds:.2f} s / {ONE_PDF}"
        met &= show(name, times.seconds / times.pdf_seconds, 0.25)
    print("Load average at the end: {:.1f}".format(*os.getloadavg()))
    return int(not met)


if __name__ == "__main__":
    raise SystemExit(main())
