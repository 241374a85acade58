"""The variants of each problem, drawn as an exam draws them, and worded for any platform."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from solutiongen.course.assignment import Assignment, Question
from solutiongen.course.exams.exam import numbered_students
from solutiongen.course.exams.planning import plan_exam
from solutiongen.course.exams.workers import in_parallel
from solutiongen.course.marking.worth import DIAGRAMS, LINES
from solutiongen.course.quizzes.blanks import Blank, blanks_of
from solutiongen.course.quizzes.markup import without_mathml
from solutiongen.model.faults import Fault, InputError
from solutiongen.model.values import ZERO, Value
from solutiongen.reading.report import listed
from solutiongen.reading.values.numerals import readable_text
from solutiongen.rendering.html.documents import Html, Page
from solutiongen.rendering.html.prose import Prose, plain
from solutiongen.rendering.latex.typed_maths import prose
from solutiongen.rendering.templates import Templates, templates_in
from solutiongen.solver.solution import printed_steps
from solutiongen.solver.solution import question as question_steps
from solutiongen.solver.solve import solve_each
from solutiongen.working.steps import Step

_HEADING_LEVEL = 3  # of the platform's own heading over a question
_LONGEST_TITLE = 120  # both platforms cut a name at about 250 characters


@dataclass(frozen=True)
class Variant:
    id: str  # of the exam paper that has the same numbers
    title: str  # as plain text
    statement: str  # HTML, with its figure
    tolerance: Value
    draws: bool  # whether the statement asks for a drawing
    blanks: tuple[Blank, ...]
    solution: Html | None  # None if the style asks for the answers alone
    in_letters: tuple[str, ...]
    by_hand: tuple[str, ...]

    @property
    def marks(self) -> Value:
        return sum((blank.marks for blank in self.blanks), ZERO)

    def directions(self, quiz: Pools, platform: str, blanks: Sequence[Blank]) -> str:
        """How to type into these blanks."""
        measures = any(blank.accepted[0].margin or blank.label.unit for blank in blanks)
        facts = {"tolerance": self.tolerance * 100, "measures": measures, "draws": self.draws}
        return quiz.words("quiz_directions", platform=platform, **facts)


@dataclass(frozen=True)
class Pool:
    question: Question
    variants: tuple[Variant, ...]

    @property
    def name(self) -> str:
        """A title that shows a parameter differs between variants, so then the file's name is used."""
        titles = {variant.title for variant in self.variants}
        title = titles.pop() if len(titles) == 1 else ""
        return f"Q{self.question.number} {title or self.question.name}"

    @property
    def marks(self) -> Value:
        return max(variant.marks for variant in self.variants)


@dataclass(frozen=True)
class Pools:
    title: str
    seed: str
    pools: tuple[Pool, ...]
    notices: tuple[Fault, ...]
    templates: Templates

    def words(self, topic: str, **facts: object) -> str:
        return without_mathml(Prose().inline(self.templates.words(topic, facts)))


@dataclass(frozen=True)
class _Job:
    question: Question
    id: str
    values: dict[str, str]
    templates: Path | None


def draw_pools(
    assignment: Assignment,
    count: int,
    seed: str | None,
    templates: Path | None,
    advance: Callable[[int], object],
) -> Pools:
    wording = templates_in(templates)
    plan = plan_exam(assignment, numbered_students(count), seed, templates, None, False)
    jobs: list[_Job] = []
    for question in assignment.questions:
        # A problem with nothing to draw is written once.
        first: dict[tuple[str, ...], _Job] = {}
        for key, paper in plan.record.students.items():
            values = paper.questions[question.name].values
            first.setdefault(tuple(values.values()), _Job(question, key, values, templates))
        jobs += first.values()
        advance(count - len(first))
    made: dict[int, list[Variant]] = {question.number: [] for question in assignment.questions}
    with closing(in_parallel(_variant, jobs)) as variants:
        for job, variant in zip(jobs, variants, strict=True):
            made[job.question.number].append(variant)
            advance(1)
    pools = tuple(Pool(question, tuple(made[question.number])) for question in assignment.questions)
    if faults := [fault for pool in pools if (fault := _nothing_to_mark(pool))]:
        raise InputError(faults)
    notices = [*plan.notices, *(notice for pool in pools for notice in _notices(pool))]
    return Pools(_plain_title(assignment.title), plan.record.seed, pools, tuple(notices), wording)


def _variant(job: _Job) -> Variant:
    templates = templates_in(job.templates)
    solutions = solve_each(job.question.build(job.values))
    first, problem = solutions[0], solutions[0].problem

    def html(steps: list[Step]) -> Html:
        page = Page(templates, _HEADING_LEVEL, for_phones=False)
        return page.read(page.typesetter(templates, problem.style).typeset(steps))

    asking = question_steps(problem, first.method)
    found = blanks_of(job.question, first, templates)
    statement = without_mathml(html(asking).body)
    # The working starts after the problem's heading and the question.
    working = html(printed_steps(solutions)[1 + len(asking) :]) if problem.style.detail != "answers" else None
    return Variant(
        job.id,
        _plain_title(problem.title),
        statement,
        job.question.tolerance,
        problem.asked.any_of(DIAGRAMS, LINES),
        found.blanks,
        working,
        found.in_letters,
        found.by_hand,
    )


def _plain_title(title: str) -> str:
    return " ".join(plain(prose(title)).split())[:_LONGEST_TITLE].strip()


def _nothing_to_mark(pool: Pool) -> Fault | None:
    """The odd number left among answers in letters would not test what the problem does."""
    if any(len(variant.in_letters) > len(variant.blanks) for variant in pool.variants):
        cause = "most of its answers are sums in letters, which a quiz cannot mark"
        mend = "give the letters values under `parameters`"
    elif all(variant.marks for variant in pool.variants):
        return None
    else:
        cause = "it asks for no number that carries marks, and a quiz marks only numbers"
        mend = "add one to `find`, such as `reactions`"
    message = f"{pool.question.source.file} cannot be a quiz question: {cause}; {mend}, or leave it out"
    return Fault(*pool.question.listed_at, message)


def _notices(pool: Pool) -> list[Fault]:
    file, notices = pool.question.source.file, []
    if names := dict.fromkeys(name for variant in pool.variants for name in variant.in_letters):
        cause = f"there is no blank for {listed(names)}, since a quiz cannot mark a sum in letters"
        notices.append(Fault(file, None, f"{cause}; to ask for it, give the letters values"))
    unread = (variant.solution.notice for variant in pool.variants if variant.solution)
    return notices + [Fault(file, None, notice) for notice in dict.fromkeys(filter(None, unread))]


def marks_summary(pool: Pool) -> str:
    """What the lecturer enters as the question's mark, and where the rest of its marks went."""
    count, total, marks = len(pool.variants), pool.question.marks, readable_text(round(pool.marks, 2))
    summary = f"{pool.name}: {count} {'variant' if count == 1 else 'variants'}, out of {marks}"
    by_hand = dict.fromkeys(what for variant in pool.variants for what in variant.by_hand)
    if total and by_hand:
        summary += f" (the rest of its {readable_text(total)} marks are for {listed(by_hand, 'and')})"
    return summary
