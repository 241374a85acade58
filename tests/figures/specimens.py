"""Problems to draw, and the figures that their solutions ask for."""

from functools import cache
from pathlib import Path

from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.working.expression import Expr
from solutiongen.working.notation import plain_text
from solutiongen.working.steps import Figure
from solutiongen.working.text import Unit
from tests.support.cases import working_of

HERE = Path(__file__).parent
CASES = sorted(path for path in (HERE.parent / "cases").glob("*/*.yaml") if path.parent.name != "refused")
HARD = sorted((HERE / "structures").glob("*.yaml"))


@cache
def problem_in(path):
    return ProblemFile.open(path).build()


def name_of(path):
    return f"{path.parent.name}/{path.stem}"


def problem_named(name):
    """By `folder/stem`, or by a stem that only one file has."""
    paths = [path for path in (*CASES, *HARD) if name in (path.stem, name_of(path))]
    assert len(paths) == 1, f"{name} names {[name_of(path) for path in paths]}"
    return problem_in(paths[0])


@cache
def illustrations_of(problem):
    return [step.illustration for step in working_of(problem).steps if isinstance(step, Figure)]


def words(text):
    def spelt(part):
        if isinstance(part, Expr):
            return plain_text(part)
        return f" {part.name}" if isinstance(part, Unit) else part

    return "".join(map(spelt, text))


def labels_saying(scene, wording):
    return [label for label in scene.labels if words(label.text) == wording]
