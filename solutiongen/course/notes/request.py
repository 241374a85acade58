"""What the lecturer asked for: topics, a style and problems of their own, with every fault found at once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from solutiongen.course.notes.topics import chosen_topics
from solutiongen.model.faults import Fault, InputError
from solutiongen.model.problem import Problem
from solutiongen.model.style import Style
from solutiongen.reading import vocabulary
from solutiongen.reading.common_keys import checked_style, make_style
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.reading.report import Report, quoted, suggestion
from solutiongen.reading.values.tokens import spelt_out
from solutiongen.solver.solution import WorkedSolution
from solutiongen.solver.solve import solve_each

# The booklet states these once, so an example may not differ from it.
_SIGN_KEYS = ("end_moments", "bending", "draw_on")


@dataclass(frozen=True)
class Request:
    topics: list[str]
    style: Style
    examples: list[list[WorkedSolution]]  # the lecturer's own, each by one method or several
    notices: list[Fault]


def read_request(
    topics: Iterable[str] = (), examples: Iterable[str] = (), settings: Iterable[str] = ()
) -> Request:
    report = Report("notes")
    chosen = chosen_topics(topics, report)
    files: list[ProblemFile] = []
    faults: list[Fault] = []
    for path in dict.fromkeys(examples):
        try:
            files.append(ProblemFile.open(path))
        except InputError as error:
            faults += error.faults
    keys, values = _split(settings, files, report, all_read=not faults)
    style = make_style(keys)
    solved, notices = [], []
    for file in files:
        try:
            problem = file.build({key: value for key, value in values.items() if _takes(file, key)}, keys)
            notices += [*problem.notices, *_sign_notices(problem, style)]
            signs = {key: getattr(style, key) for key in (*_SIGN_KEYS, "paper")}
            solved.append(solve_each(replace(problem, style=replace(problem.style, **signs))))
        except InputError as error:
            faults += error.faults
    if report.faults or faults:
        raise InputError([*report.faults, *faults])
    return Request(chosen, style, solved, notices)


def _takes(file: ProblemFile, key: str) -> bool:
    """Whether the key is one of the file's parameters."""
    try:
        return spelt_out(key) in file.split_settings([f"{key}=1"])[0]
    except InputError:
        return False


def _split(
    settings: Iterable[str], files: Sequence[ProblemFile], report: Report, all_read: bool
) -> tuple[dict[str, str], dict[str, str]]:
    """The style keys and the examples' parameters. A file that could not be read may own any other key."""
    style, values = {}, {}
    for setting in settings:
        key, equals, value = (part.strip() for part in setting.partition("="))
        if not (key and equals and value):
            report.add(None, f"{quoted(setting)} is not a setting; write KEY=VALUE, as in `bending=hogging`")
        elif any(_takes(file, key) for file in files):
            values[key] = value
        elif name := vocabulary.STYLE.find(key):
            style[name] = value
        elif all_read:
            known = [*(name for file in files for name in file.parameters), *vocabulary.STYLE.names]
            what = "neither a style key nor a parameter of an example" if files else "not a style key"
            report.add(None, f"{quoted(key)} is {what}; {suggestion(key, known)}")
    return checked_style(style, report), values


def _sign_notices(problem: Problem, style: Style) -> list[Fault]:
    return [
        Fault(
            problem.file,
            problem.lines.get("style"),
            f"the notes use `{key}: {getattr(style, key)}`, and so will this example; "
            f"`--set {key}={own}` changes the whole booklet",
        )
        for key in _SIGN_KEYS
        if (own := getattr(problem.style, key)) != getattr(style, key)
    ]
