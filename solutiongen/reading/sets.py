"""A set file: the problems of one sheet or exam, with their marks."""

from __future__ import annotations

import random
from dataclasses import dataclass, field
from pathlib import Path

from solutiongen.model.faults import Fault, InputError
from solutiongen.model.values import ZERO, Value
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.common_keys import check_format, read_marks, read_method, read_style, top_keys
from solutiongen.reading.marking_keys import USUAL_TOLERANCE, read_scheme, read_tolerance
from solutiongen.reading.maths.typed import maths_notices
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.reading.report import Mistake, Report, quoted, refusal
from solutiongen.reading.text.decoding import read_text
from solutiongen.reading.text.nodes import Node, Pairs, Scalar, fields, items, prose, scalar
from solutiongen.reading.text.os_names import as_path
from solutiongen.reading.text.yaml_tree import parse_yaml
from solutiongen.reading.values.numerals import readable_text

_EXAMPLE = "{file: beam.yaml, marks: 20}"
_TRIAL_DRAWS = 12


@dataclass(frozen=True)
class Entry:
    source: ProblemFile
    marks: Value | None
    method: str | None  # overrides the problem's own
    line: int | None
    scheme: dict[str, Value] = field(default_factory=dict)
    tolerance: Value | None = None  # overrides the set's


@dataclass(frozen=True)
class ProblemSet:
    file: str
    title: str
    course: str
    instructions: str
    style: dict[str, str]
    entries: tuple[Entry, ...]
    notices: tuple[Fault, ...] = ()
    tolerance: Value = USUAL_TOLERANCE


def is_set_file(path: str | Path) -> bool:
    """False too for a file that cannot be read, whose faults `ProblemFile.open` then gives."""
    try:
        root = _root(path)
    except InputError:
        return False
    return isinstance(root, Pairs) and vocabulary.describes_set(top_keys(root))


def read_set(path: str | Path) -> ProblemSet:
    """Raises the faults of the set and of all its problems together."""
    file, root = str(path), _root(path)
    if not isinstance(root, Pairs):
        raise refusal(file, root.line, "this is not a set file; list its problem files under `problems:`")
    check_format(root, file)
    if (keys := top_keys(root)).keys() & {"beam", "joints", "loads"} and "problems" not in keys:
        cause = "this is a problem file, not a set"
        raise refusal(file, 1, f"{cause}; give it to `solve`, or list it under `problems:` in a set file")

    report = Report(file)
    hints = dict.fromkeys(vocabulary.STYLE.names, "put it under `style`")
    given = fields(root, vocabulary.SET, "", report, hints).without_blanks()
    title, course = (
        " ".join((report.attempt(prose, given.get(key), key, limits.TITLE_CHARACTERS) or "").split())
        for key in ("title", "course")
    )
    instructions = report.attempt(prose, given.get("instructions"), "instructions", limits.TEXT_CHARACTERS)
    style = read_style(given.get("style"), report)
    tolerance = report.attempt(read_tolerance, given.get("tolerance")) or USUAL_TOLERANCE
    nodes = report.attempt(items, given.get("problems"), "problems", limits.PROBLEMS)
    if nodes == []:
        report.record(given.missing(f"the set has no problems; list them under `problems`, like {_EXAMPLE}"))
    sources = _Sources(Path(path).parent)
    entries = [report.attempt(_entry, node, sources, report) for node in nodes or []]
    try:
        report.raise_faults()
    except InputError as error:
        raise InputError([*error.faults, *sources.faults]) from None
    if sources.faults:
        raise InputError(sources.faults)
    notices = tuple(Fault(file, *notice) for notice in maths_notices(given))
    return ProblemSet(
        file, title, course, instructions or "", style, tuple(filter(None, entries)), notices, tolerance
    )


def lasting_faults(source: ProblemFile) -> list[Fault]:
    """The faults that no draw avoids. Where only some numbers fail, an exam draws again instead."""
    draw = random.Random(0).random
    values: dict[str, str] = {}
    lasting: list[Fault] = []
    for attempt in range(_TRIAL_DRAWS if source.parameters else 1):
        try:
            source.build(values)
        except InputError as error:
            lasting = [fault for fault in error.faults if not attempt or fault in lasting]
        else:
            return []
        values = {name: p.option(int(draw() * p.count)) for name, p in source.parameters.items()}
    return lasting


def _root(path: str | Path) -> Node:
    return parse_yaml(read_text(path, limits.FILE_BYTES, "plain text in UTF-8"), str(path))


class _Sources:
    """The problem files of a set, each opened once however often it is listed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.faults: list[Fault] = []
        self._opened: dict[Path, ProblemFile | None] = {}

    def open(self, node: Scalar) -> ProblemFile:
        # A set written on Windows has to work elsewhere.
        path = self.folder / as_path(node.word.replace("\\", "/"))
        if path not in self._opened:
            self._opened[path] = None
            try:
                self._opened[path] = source = ProblemFile.open(path)
                self.faults += lasting_faults(source)
            except InputError as error:
                if len(error.faults) == 1 and error.faults[0].line is None:
                    raise Mistake(f"{quoted(node.word)}: {error.faults[0].message}", node.line) from None
                self.faults += error.faults
        if opened := self._opened[path]:
            return opened
        raise Mistake


def _entry(node: Node, sources: _Sources, report: Report) -> Entry:
    if isinstance(node, Scalar):
        return Entry(sources.open(node), None, None, node.line)
    given = fields(node, vocabulary.ENTRY, _EXAMPLE, report)
    if isinstance(given.get("marks"), Pairs):
        raise Mistake("`marks` is the problem's total; give each section's under `scheme`", node.line)
    marks = report.attempt(read_marks, given.get("marks"))
    method = read_method(given.get("method"), report)
    file = scalar(given.need("file", f"this problem has no `file`; write it like {_EXAMPLE}"), "`file`")
    scheme = report.attempt(read_scheme, given.get("scheme"), report) or {}
    tolerance = report.attempt(read_tolerance, given.get("tolerance"))
    source, listed = sources.open(file), sum(scheme.values(), ZERO)
    if scheme and (whole := marks or source.marks) and listed > whole:
        cause = (
            f"the `scheme` gives {readable_text(listed)} marks, and the problem has {readable_text(whole)}"
        )
        raise Mistake(f"{cause}; lower them, or raise `marks`", given.key_lines["scheme"])
    return Entry(source, marks or source.marks or listed or None, method, node.line, scheme, tolerance)
