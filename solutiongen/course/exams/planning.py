"""Who gets which numbers, keeping to the record of an earlier run."""

from __future__ import annotations

import hashlib
import re
from collections import defaultdict
from collections.abc import Sequence, Set
from dataclasses import dataclass
from pathlib import Path

from solutiongen.course.assignment import Assignment, Question
from solutiongen.course.exams.draws import Dealer, examine_ahead
from solutiongen.course.exams.fairness import Variant
from solutiongen.course.exams.record import Drawn, Paper, Record
from solutiongen.course.file_names import safe_name
from solutiongen.model.faults import Fault, InputError
from solutiongen.reading.report import listed, quoted
from solutiongen.reading.rosters.class_list import Student
from solutiongen.reading.text.os_names import as_text
from solutiongen.reading.values.numerals import exact_text

DEFAULT_SEED = "1"
_PAPER_TEMPLATES = (
    "preamble",
    "extra",
    "wording/problem",
    *(f"course/{name}" for name in ("document", "heading", "macros", "questions", "running")),
)
# The macros that word a question, which any of the user's wording files may hold.
_PAPER_MACRO = rb"<%[-+]?\s*macro\s+(?:statement|crowded|method_name)\b"
_COVER_CHANGES = {
    "title": "the title has changed",
    "course": "the course has changed",
    "instructions": "the instructions have changed",
    "paper": "the paper size has changed",
    "questions": "the list of problems has changed",
    "marks": "the marks have changed",
    "templates": "the templates have changed",
    "wording": "your wording of the questions has changed",
}


@dataclass(frozen=True)
class Plan:
    record: Record
    notices: list[Fault]


def plan_exam(
    assignment: Assignment,
    students: Sequence[Student],
    seed: str | None,
    templates: Path | None,
    earlier: Record | None,
    force: bool,
) -> Plan:
    """Unless forced, refuses to change a paper in `earlier`, and keeps those of students who have left."""
    seed = as_text(seed) if seed is not None else earlier.seed if earlier else DEFAULT_SEED
    cover = _cover(assignment, templates)
    names = {student.id: student.name for student in students}
    written = earlier.students if earlier else {}
    if force:
        written = {key: paper for key, paper in written.items() if key in names}
    elif earlier:
        _refuse_another_class(assignment, list(written), names.keys())
        _refuse_changes(assignment, _shared_changes(earlier, seed, cover))
    recorded = written if earlier and earlier.seed == seed else {}

    changes: dict[str, list[str]] = defaultdict(list)
    for key, paper in written.items():
        if names.get(key, paper.name) != paper.name:
            changes["the name has changed"].append(key)
    dealers = [
        Dealer(question, seed, len(names.keys() | written.keys())) for question in assignment.questions
    ]
    variants = [_keep(dealer, recorded, changes) for dealer in dealers]
    if not force:
        _refuse_changes(assignment, [f"{change} for {some(ids)}" for change, ids in changes.items()])
    _deal(dealers, variants, sorted(names))

    papers = dict(written)
    folders = {paper.folder.lower() for paper in written.values()}
    for key in sorted(names):
        folder = written[key].folder if key in written else safe_name(key, folders)
        folders.add(folder.lower())
        drawn = {
            question.name: Drawn(dealt[key].values, dealt[key].statement)
            for question, dealt in zip(assignment.questions, variants, strict=True)
        }
        papers[key] = Paper(names[key], folder, drawn)
    notices = {(n.file, n.line): n for dealt in variants for v in dealt.values() for n in v.notices}
    alike = [_alike(dealer.question) for dealer in dealers if dealer.combinations == 1 and len(names) > 1]
    tolerances = {q.name: exact_text(q.tolerance) for q in assignment.questions}
    schemes = {
        q.name: {name: exact_text(marks) for name, marks in q.scheme.items()}
        for q in assignment.questions
        if q.scheme
    }
    record = Record(seed, cover, dict(sorted(papers.items())), tolerances, schemes)
    return Plan(record, [*assignment.notices, *notices.values(), *alike])


def some(ids: Sequence[str]) -> str:
    """A few students, for a message."""
    shown = [quoted(key) for key in ids[:3]]
    return listed([*shown, f"{len(ids) - 3} more"] if len(ids) > 3 else shown, "and")


def _keep(dealer: Dealer, recorded: dict[str, Paper], changes: dict[str, list[str]]) -> dict[str, Variant]:
    question, kept = dealer.question, {}
    for key, paper in recorded.items():
        drawn = paper.questions.get(question.name)
        variant = dealer.keep(drawn.values) if drawn else None
        if not (drawn and variant):
            changes[f"{question.source.file} no longer allows the numbers drawn"].append(key)
            continue
        kept[key] = variant
        if variant.statement != drawn.statement:
            changes[f"{question.source.file} now asks something else"].append(key)
    return kept


def _deal(dealers: list[Dealer], variants: list[dict[str, Variant]], ids: list[str]) -> None:
    faults: list[Fault] = []
    waiting = ([key for key in ids if key not in dealt] for dealt in variants)
    examine_ahead(dict(zip(dealers, waiting, strict=True)))
    for dealer, dealt in zip(dealers, variants, strict=True):
        file = dealer.question.source.file
        copies = [
            own for other, own in zip(dealers, variants, strict=True) if other.question.source.file == file
        ]
        try:
            for key in ids:
                if key not in dealt:
                    dealt[key] = dealer.deal(key, {own[key].answers for own in copies if key in own})
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(dict.fromkeys(faults))


def _cover(assignment: Assignment, templates: Path | None) -> dict[str, str]:
    paths = [templates / f"{name}.tex.j2" for name in _PAPER_TEMPLATES] if templates else []
    wording = sorted(templates.glob("wording/**/[!.]*.tex.j2")) if templates else []
    others = [path for path in wording if path not in paths and path.is_file()]
    return {
        "title": assignment.title,
        "course": assignment.course,
        "instructions": assignment.instructions,
        "paper": assignment.paper,
        "questions": " ".join(question.name for question in assignment.questions),
        "marks": " ".join(exact_text(q.marks) if q.marks else "-" for q in assignment.questions),
        "templates": _digest(paths),
        "wording": _digest([path for path in others if re.search(_PAPER_MACRO, path.read_bytes())]),
    }


def _digest(paths: list[Path]) -> str:
    contents = b"\0".join(path.read_bytes().replace(b"\r", b"") for path in paths if path.is_file())
    return hashlib.sha256(contents).hexdigest()[:16] if contents else ""


def _shared_changes(earlier: Record, seed: str, cover: dict[str, str]) -> list[str]:
    recorded = {"wording": cover["wording"]} | earlier.cover  # not every record has this key
    changes = [words for key, words in _COVER_CHANGES.items() if recorded.get(key) != cover[key]]
    if seed != earlier.seed:
        changes.insert(0, f"they were drawn with the seed {quoted(earlier.seed)}, not {quoted(seed)}")
    return changes


def _refuse_changes(assignment: Assignment, changes: list[str]) -> None:
    if changes:
        mend = "undo that, write elsewhere with -o, or replace the papers with --force"
        message = f"this would change papers already written: {'; '.join(changes)}; {mend}"
        raise InputError([Fault(assignment.file, None, message)])


def _refuse_another_class(assignment: Assignment, written: list[str], ids: Set[str]) -> None:
    if written and ids.isdisjoint(written):
        cause = f"this class has none of the students whose papers are already written ({some(written)})"
        mend = "give the same class, write elsewhere with -o, or replace the papers with --force"
        raise InputError([Fault(assignment.file, None, f"{cause}; {mend}")])


def _alike(question: Question) -> Fault:
    message = "every student gets the same numbers here; to vary them, give `parameters` a range or a choice"
    return Fault(question.source.file, None, message)
