"""A set file with the command line's settings applied: the questions of one sheet or exam."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

from solutiongen.course.file_names import safe_name
from solutiongen.model.asked import scaled
from solutiongen.model.faults import Fault, InputError
from solutiongen.model.problem import Problem
from solutiongen.model.style import Style
from solutiongen.model.values import ZERO, Value
from solutiongen.reading.marking_keys import USUAL_TOLERANCE
from solutiongen.reading.problems.problem_file import NOTHING, ProblemFile
from solutiongen.reading.sets import ProblemSet, read_set
from solutiongen.reading.text.os_names import as_text
from solutiongen.reading.values.parameters import Parameter


@dataclass(frozen=True)
class Question:
    number: int
    name: str  # its file's stem, made unique in the set; draws and output files go by it
    source: ProblemFile
    marks: Value | None
    method: str | None
    pinned: dict[str, str]  # parameters given with --set, which are not drawn
    style: dict[str, str]
    set_style: dict[str, str]
    tolerance: Value = USUAL_TOLERANCE  # a share of each answer's own size
    scheme: Mapping[str, Value] = field(default_factory=dict)  # the set's own marks, by words of a heading
    listed_at: tuple[str, int | None] = ("", None)  # the set file, and the line

    @property
    def parameters(self) -> list[Parameter]:
        """Those that are drawn, in an order that rearranging the file does not change."""
        return [p for name, p in sorted(self.source.parameters.items()) if name not in self.pinned]

    def build(self, values: Mapping[str, str] = NOTHING) -> Problem:
        given = {**values, **self.pinned}
        return self._with_marks(self.source.build(given, self.style, self.method, self.set_style))

    def build_with_text(self, values: Mapping[str, str]) -> tuple[Problem, str]:
        given = {**values, **self.pinned}
        problem, text = self.source.build_with_text(given, self.style, self.method, self.set_style)
        return self._with_marks(problem), text

    def _with_marks(self, problem: Problem) -> Problem:
        if problem.parts and self.marks:
            return replace(problem, parts=scaled(problem.parts, self.marks))
        return problem


@dataclass(frozen=True)
class Assignment:
    file: str
    title: str
    course: str
    instructions: str
    paper: str
    questions: tuple[Question, ...]
    notices: tuple[Fault, ...] = ()  # of the set file itself

    @property
    def name(self) -> str:
        return PurePath(self.file).stem

    @property
    def marks(self) -> Value | None:
        """The total, if every question has marks."""
        marks = [question.marks for question in self.questions if question.marks]
        return sum(marks, ZERO) if len(marks) == len(self.questions) else None


def read_assignment(path: str | Path, settings: Iterable[str] = ()) -> Assignment:
    problems = read_set(path)
    pinned, style = _share_settings(problems, settings)
    questions = []
    taken: set[str] = set()
    for number, entry in enumerate(problems.entries, 1):
        name = stem = safe_name(as_text(PurePath(entry.source.file).stem))
        copy = 1
        while name.casefold() in taken:
            copy += 1
            name = f"{stem}-{copy}"
        taken.add(name.casefold())
        own, marks = pinned[number - 1], entry.marks or entry.source.marks
        questions.append(
            Question(
                number,
                name,
                entry.source,
                marks,
                entry.method,
                own,
                style,
                problems.style,
                entry.tolerance or problems.tolerance,
                entry.scheme,
                (problems.file, entry.line),
            )
        )
    paper = (problems.style | style).get("paper") or _own_paper(questions[0])
    title = problems.title or as_text(PurePath(problems.file).stem)
    return Assignment(
        problems.file,
        title,
        problems.course,
        problems.instructions,
        paper,
        tuple(questions),
        problems.notices,
    )


def _own_paper(question: Question) -> str:
    try:
        return question.build().style.paper
    except InputError:  # an exam may never use the first values
        return Style().paper


def _share_settings(
    problems: ProblemSet, settings: Iterable[str]
) -> tuple[list[dict[str, str]], dict[str, str]]:
    """A parameter goes to every problem that has it, and a style key to all."""
    pinned: list[dict[str, str]] = [{} for _ in problems.entries]
    style: dict[str, str] = {}
    faults = []
    for setting in settings:
        refusals = []
        for values, entry in zip(pinned, problems.entries, strict=True):
            try:
                own_values, own_style = entry.source.split_settings([setting])
            except InputError as error:
                refusals.append(error.faults[0].message.replace("of this problem", "of any problem"))
            else:
                values |= own_values
                style |= own_style
        if len(refusals) == len(pinned):
            message = next((text for text in refusals if "did you mean" in text), refusals[0])
            message = message.replace("use --method", "give it beside the problem's `file` in the set")
            faults.append(Fault(problems.file, None, message))
    if faults:
        raise InputError(faults)
    return pinned, style
