import pytest

from solutiongen.model.faults import InputError
from solutiongen.reading.problems.problem_file import ProblemFile


@pytest.fixture(scope="session")
def beam():
    """The text of a beam of 6 m and 4 m, whose first load is on line 5."""

    def text(*loads, extra="", spans="[6, 4]", supports="[fixed, roller, roller]"):
        listed = "".join(f"  - {load}\n" for load in loads or ["{member: AB, udl: 10}"])
        return f"beam:\n  spans: {spans}\n  supports: {supports}\nloads:\n{listed}{extra}\n"

    return text


@pytest.fixture(scope="session")
def build():
    return lambda text: ProblemFile.from_text(text, "p.yaml").build()


@pytest.fixture(scope="session")
def faults(build):
    def found(text):
        with pytest.raises(InputError) as caught:
            build(text)
        return [f"{fault.line}: {fault.message}" for fault in caught.value.faults]

    return found


@pytest.fixture(scope="session")
def content():
    """Everything that a problem says, in a form that compares equal between two readings."""

    def described(problem):
        parts = (problem.title, problem.text, problem.units, problem.style, problem.method)
        return repr((parts, problem.structure, problem.loads, problem.sections))

    return described
