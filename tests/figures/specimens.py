"""Problems to draw, and the figures that their solutions ask for."""

from functools import cache
from pathlib import Path

from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.solver.solve import solve
from solutiongen.working.expression import Expr
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Figure
from solutiongen.working.text import Unit

HERE = Path(__file__).parent
CASES = sorted(path for path in (HERE.parent / "cases").glob("*/*.yaml") if path.parent.name != "refused")
HARD = sorted((HERE / "structures").glob("*.yaml"))


@cache
def problem_in(path):
    return ProblemFile.open(path).build()


def problem_named(name):
    return problem_in(next(path for path in (*CASES, *HARD) if path.stem == name))


@cache
def illustrations_of(problem):
    return [step.illustration for step in solve(problem).steps if isinstance(step, Figure)]


def words(text):
    def spelt(part):
        if isinstance(part, Expr):
            return plain_text(part)
        return f" {part.name}" if isinstance(part, Unit) else part

    return "".join(map(spelt, text))


def labels_saying(scene, wording):
    return [label for label in scene.labels if words(label.text) == wording]
