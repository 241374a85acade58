"""Marking a class from its exam's folder: `marks.csv`, and each student's feedback."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NoReturn

from solutiongen.course.assignment import Assignment, Question
from solutiongen.course.exams import record
from solutiongen.course.exams.exam import VARIANTS
from solutiongen.course.exams.printing import print_parts
from solutiongen.course.exams.record import Paper, Record, read_record
from solutiongen.course.exams.workers import in_parallel
from solutiongen.course.file_names import is_plain
from solutiongen.course.marking.feedback import feedback_entry
from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.marking.script import MarkedQuestion, mark_question, marks_text
from solutiongen.course.papers import Papers
from solutiongen.course.spreadsheets import guarded, spreadsheet
from solutiongen.course.staging import staged
from solutiongen.model.faults import Fault, InputError
from solutiongen.model.style import CHOICES
from solutiongen.model.values import ZERO, Rational, Value
from solutiongen.reading.marking_keys import USUAL_TOLERANCE
from solutiongen.reading.problems.problem_file import ProblemFile
from solutiongen.reading.report import listed, quoted, refusal
from solutiongen.reading.responses.answers import Key, Response, Responses, answer_key, read_responses
from solutiongen.reading.rosters.class_list import Student
from solutiongen.rendering.latex.engine import find_engine
from solutiongen.rendering.templates import templates_in
from solutiongen.solver.solve import solve_each

MARKS, FEEDBACK = "marks.csv", "feedback.pdf"
_LARGEST_BATCH = 25
_NO_ROWS = "there are no rows under the header; add one for each student"


@dataclass(frozen=True)
class _Terms:
    """What the record says of one question."""

    name: str
    marks: Value | None
    tolerance: Value
    scheme: dict[str, Value]


@dataclass(frozen=True)
class _Batch:
    folder: Path
    staged: Path
    cover: Assignment  # without questions, for each student has their own
    terms: list[_Terms]
    students: dict[str, tuple[Paper, Response]]
    file: str
    engine: str | None
    templates: Path | None


@dataclass
class Marked:
    """What is to be said of some students, or of the whole class."""

    rows: list[list[str]] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    known: set[Key] = field(default_factory=set)  # the answers that their papers have
    missing: dict[str, None] = field(default_factory=dict)  # those that carry marks and have no column
    by_hand: dict[str, None] = field(default_factory=dict)
    unprinted: str = ""


@dataclass(frozen=True)
class MarkedClass:
    responses: Responses
    absent: list[str]  # the IDs that have no row
    faults: list[Fault]
    notices: list[Fault]
    by_hand: list[str]
    unprinted: str


def mark_class(
    folder: Path,
    file: str,
    id_heading: str | None = None,
    tolerance: Value | None = None,
    engine: str | None = None,
    templates: Path | None = None,
) -> MarkedClass:
    """Each student's problems are solved again from their own files, so the set file is not needed."""
    find_engine(engine)
    templates_in(templates)
    if not folder.is_dir():
        _no_exam(folder)
    with staged(folder, patience=0) as stage:
        exam = read_record(folder / record.FILE_NAME) or _no_exam(folder)
        cover, terms = _cover(exam, folder / record.FILE_NAME, tolerance)
        responses = read_responses(file, exam.students, id_heading)
        students = [(key, (exam.students[key], row)) for key, row in responses.rows.items()]
        if not students:
            raise InputError(responses.faults or [Fault(file, responses.header_line, _NO_ROWS)])
        size = min(_LARGEST_BATCH, -(-len(students) // 2))
        batches = [
            _Batch(folder, stage.files, cover, terms, dict(students[n : n + size]), file, engine, templates)
            for n in range(0, len(students), size)
        ]
        whole = Marked(faults=list(responses.faults))
        others = [key for key in exam.students if key not in responses.rows]
        with spreadsheet(stage.files / MARKS) as add, closing(in_parallel(_mark_batch, batches)) as results:
            columns = [f"Q{n}{note}" for n in range(1, len(terms) + 1) for note in ("", " note")]
            add(["id", "name", *columns, "total", "out of"])
            for marked in results:
                for row in marked.rows:
                    add(map(guarded, row))
                whole.faults += marked.faults
                whole.known |= marked.known
                whole.missing |= marked.missing
                whole.by_hand |= marked.by_hand
                whole.unprinted = "".join(dict.fromkeys(whole.unprinted + marked.unprinted))
            for key in others:
                why = (
                    f"CHECK, not marked: {responses.unmarked[key]}" if key in responses.unmarked else "no row"
                )
                add(map(guarded, [key, exam.students[key].name, *["", why] * len(terms), "", ""]))
        if whole.known.isdisjoint(responses.headings):
            cause = "no column here is an answer of this exam"
            raise refusal(
                file, responses.header_line, f"{cause}; give its own responses, headed as in answers.csv"
            )
        stage.obsolete += [Path(VARIANTS, exam.students[key].folder, FEEDBACK) for key in others]
    return MarkedClass(
        responses,
        [key for key in others if key not in responses.unmarked],
        sorted(whole.faults, key=lambda fault: fault.line or 0),
        list(_notices(responses, whole)),
        list(whole.by_hand),
        whole.unprinted,
    )


def _no_exam(folder: Path) -> NoReturn:
    cause = f"there is no {record.FILE_NAME} here, so this is not an exam's folder"
    raise refusal(str(folder), None, f"{cause}; give the one that `exam` wrote, such as out/midterm")


def _cover(exam: Record, path: Path, tolerance: Value | None) -> tuple[Assignment, list[_Terms]]:
    cover = exam.cover
    try:
        terms = [
            _Terms(
                name,
                None if marks == "-" else Rational(marks),
                tolerance or Rational(exam.tolerances.get(name, USUAL_TOLERANCE)),
                {section: Rational(share) for section, share in exam.schemes.get(name, {}).items()},
            )
            for name, marks in zip(cover["questions"].split(), cover["marks"].split(), strict=True)
        ]
        if cover["paper"] not in CHOICES["paper"] or not all(is_plain(each.name) for each in terms):
            raise ValueError
        return Assignment(str(path), cover["title"], cover["course"], "", cover["paper"], ()), terms
    except (KeyError, ValueError, ZeroDivisionError):
        raise refusal(str(path), 1, "the record of the exam is damaged; restore it from a copy") from None


def _notices(responses: Responses, whole: Marked) -> Iterator[Fault]:
    file, line = responses.file, responses.header_line
    unknown = [key for key in responses.headings if key not in whole.known]
    if unmatched := [
        responses.headings[k] for k in unknown if any(row.cells[k] for row in responses.rows.values())
    ]:
        cause = f"no paper here has an answer {listed(map(quoted, unmatched))}, so that column is ignored"
        yield Fault(file, line, f"{cause}; head it as answers.csv does")
    if whole.missing:
        cause = f"there is no column for {listed(map(quoted, whole.missing))}"
        yield Fault(file, line, f"{cause}, so `out of` leaves those marks to you; add one to have it marked")


def _mark_batch(batch: _Batch) -> Marked:
    templates, marked, entries = templates_in(batch.templates), Marked(), {}
    for key, (paper, response) in batch.students.items():
        questions = [mark_question(guide, response) for guide in _guides(batch, paper)]
        earned, out_of = (
            marks_text(sum(column, ZERO))
            for column in zip(*((q.marks, q.out_of) for q in questions), strict=True)
        )
        cells = [cell for q in questions for cell in (marks_text(q.marks), q.note(templates))]
        marked.rows.append([key, paper.name, *cells, earned, out_of])
        for question in questions:
            _take_note(question, marked, batch.file, response.line)
        entries[key] = (
            earned,
            out_of,
            [
                {"number": q.guide.question.number, "title": q.guide.solution.problem.title}
                | feedback_entry(q, templates)
                for q in questions
            ],
        )
    pages = Papers(batch.cover, templates)

    def document(students: dict[str, Student]) -> str:
        return pages.document([pages.feedback(student, *entries[key]) for key, student in students.items()])

    papers = {key: paper for key, (paper, _) in batch.students.items()}
    printed = print_parts(papers, document, 1, batch.cover.title, batch.engine, batch.templates)
    for (key, paper), part in zip(papers.items(), printed.parts, strict=True):
        (folder := batch.staged / VARIANTS / paper.folder).mkdir(parents=True)
        printed.pdf.write(part, folder / FEEDBACK, f"{batch.cover.title}: feedback for {paper.name or key}")
    return replace(marked, unprinted=printed.unprinted)


def _guides(batch: _Batch, paper: Paper) -> Iterator[MarkingGuide]:
    for number, terms in enumerate(batch.terms, 1):
        path = batch.folder / VARIANTS / paper.folder / f"{terms.name}.yaml"
        if not path.is_file():
            raise refusal(
                str(path), None, "this student's problem is missing; run `exam` again to restore it"
            )
        listed_at = batch.cover.file, None
        question = Question(
            number,
            terms.name,
            ProblemFile.open(path),
            terms.marks,
            None,
            {},
            {},
            {},
            terms.tolerance,
            terms.scheme,
            listed_at,
        )
        yield MarkingGuide(question, solve_each(question.build())[0])


def _take_note(question: MarkedQuestion, marked: Marked, file: str, line: int) -> None:
    guide, number = question.guide, question.guide.question.number
    for answer, why in question.unread.items():
        mend = (
            "retype it, or empty the cell to give it nothing"
            if question.worth(answer)
            else "retype or empty it"
        )
        marked.faults.append(
            Fault(file, line, f"Q{number} {answer.name}: {why}, so it is not marked; {mend}")
        )
    marked.known |= {answer_key(number, answer.name) for answer in guide.numbers}
    # The box of answers leaves out an end moment that is zero.
    marked.known |= {answer_key(number, f"M_{end.name}") for end in guide.solution.problem.structure.ends}
    marked.missing |= {
        f"Q{number} {answer.name}": None for answer in guide.worth.each if answer not in question.typed
    }
    marked.by_hand |= dict.fromkeys(guide.worth.by_hand)
