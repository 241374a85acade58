"""Where the CPU time of an exam goes, stage by stage, in one process.

python benchmarks/stages.py [STUDENTS]
"""

from __future__ import annotations

import os
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from time import process_time
from typing import Any

from solutiongen.cli.main import main
from solutiongen.course import assignment, papers
from solutiongen.course.exams import batches, exam, printing, workers
from solutiongen.rendering.latex import typesetting

EXAM = Path(__file__).resolve().parent.parent / "problems" / "exam.yaml"
REST = "cutting and joining PDFs, tables, and the rest"
# Each stage's functions, by where they are looked up. One called from another stage keeps its own time.
STAGES = {
    "dealing fair numbers": [(exam, "plan_exam")],
    "reading and solving": [(assignment.Question, "build_with_text"), (batches, "solve_each")],
    "slips and marking tables": [(papers, "end_moment_table"), (papers.Papers, "marking")],
    "drawing": [(typesetting, "draw")],
    "wording and typesetting": [(papers.Papers, "questions"), (papers.Papers, "key")],
    "TeX": [(printing, "compile_tex")],
}
spent: Counter[str] = Counter()
under_way = [REST]


def now() -> float:
    times = os.times()
    return process_time() + times.children_user + times.children_system


def timed(stage: str, function: Callable[..., Any]) -> Callable[..., Any]:
    def run(*arguments: Any, **named: Any) -> Any:
        under_way.append(stage)
        start = now()
        try:
            return function(*arguments, **named)
        finally:
            seconds = now() - start
            spent[under_way.pop()] += seconds
            spent[under_way[-1]] -= seconds

    return run


def run_exam(students: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        sys.argv[1:] = ["exam", str(EXAM), "--count", students, "-o", folder]
        try:
            main()
        except SystemExit as stop:
            if stop.code:
                raise
        spent[REST] += now()


if __name__ == "__main__":
    workers._MOST_WORKERS = 1
    for stage, places in STAGES.items():
        for owner, name in places:
            setattr(owner, name, timed(stage, getattr(owner, name)))
    run_exam(sys.argv[1] if sys.argv[1:] else "100")
    for stage, seconds in spent.most_common():
        print(f"{stage:50}{seconds:6.1f} s{seconds / spent.total():6.0%}")
