"""The reference cases, whose answers come from a separate high-precision stiffness solution."""

import json
from dataclasses import replace
from pathlib import Path

import solutiongen
from solutiongen.solver.solve import solve_each

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "tests" / "cases"


def cases(*folders):
    return [
        f"{folder}/{path.stem}" for folder in folders for path in sorted((FOLDER / folder).glob("*.yaml"))
    ]


BEAMS = cases("beams")
SWAYING = cases("beams-with-free-joints", "frames")
DETERMINATE = cases("determinate")
SYMBOLIC = cases("symbolic")
SOLVABLE = BEAMS + SWAYING + DETERMINATE + SYMBOLIC


def path_of(name):
    return FOLDER / f"{name}.yaml"


def truth_of(name):
    return json.loads(path_of(name).with_suffix(".json").read_text())


def solved(name, method=None, **settings):
    return solutiongen.solve(solutiongen.load(path_of(name), settings), method)


def solved_text(problem, method=None, **settings):
    """`problem` is the text of a file, or the same as Python data."""
    text = problem if isinstance(problem, str) else json.dumps(problem)
    return solutiongen.solve(solutiongen.loads(text, settings), method)


def working_of(model, method=None):
    """Below the public interface, for its steps."""
    return solve_each(replace(model, method=method) if method else model)[0]


def result_of(problem, method=None, **settings):
    return solved_text(problem, method, **settings).to_dict()


def look_up(result, path):
    for key in path.split("."):
        result = result[int(key) if isinstance(result, list) else key]
    return result
