"""The marks that each number carries, and those that only a person can give."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from solutiongen.course.assignment import Question
from solutiongen.course.marking.numbers import AskedNumber
from solutiongen.course.marking.scheme import scheme_of
from solutiongen.model.asked import Asked, Named, total_marks
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.steps import Heading

Item = str | Named
DIAGRAMS, LINES, LETTERS, WORKING = "diagrams", "influence lines", "answers in letters", "working"


@dataclass(frozen=True)
class Worth:
    each: dict[AskedNumber, Value]  # those that carry no marks are left out
    by_hand: dict[str, Value]  # by what it is: diagrams, influence lines, answers in letters or working

    @property
    def total(self) -> Value:
        return sum(self.each.values(), ZERO)


def worth_of(question: Question, solution: WorkedSolution, numbers: Sequence[AskedNumber]) -> Worth:
    """A part's marks go to its answers, and a section's to those that it reaches, or else to the next.

    Where a drawing is among them, it takes half. A question without marks has one for each number.
    """
    problem = solution.problem
    numbers = [number for number in numbers if number.item and number.item != DIAGRAMS]
    if not question.marks:
        return Worth({number: ONE for number in numbers if not number.in_letters}, {})
    if total_marks(problem.parts):
        parts = [(part.asked, [(list(part.asked.items), part.marks or ZERO)]) for part in problem.parts]
    else:
        scheme = scheme_of(question, problem, solution.body) or {0: question.marks}
        parts = [(problem.asked, list(_by_answers(solution, scheme)))]
    each: dict[AskedNumber, Value] = defaultdict(lambda: ZERO)
    by_hand: dict[str, Value] = defaultdict(lambda: ZERO)
    for asked, portions in parts:
        own = [number for number in numbers if _belongs(number, asked)]
        for items, marks in portions:
            if drawn := [item for item in (DIAGRAMS, LINES) if item in items]:
                by_hand[drawn[0]] += (share := marks if items == [DIAGRAMS] else marks / 2)
                marks -= share
            # A variant may have no peak, and is still marked out of the same total.
            takers = [number for number in own if _belongs(number, Asked(tuple(items)))] or own
            if marks and not takers:
                by_hand[WORKING] += marks
            for number in takers if marks else ():
                if number.in_letters:
                    by_hand[LETTERS] += marks / len(takers)
                else:
                    each[number] += marks / len(takers)
    return Worth({number: each[number] for number in numbers if number in each}, dict(by_hand))


def reached_in(solution: WorkedSolution) -> dict[Item, int]:
    """For each thing asked, the place of the heading of the section that finishes it."""
    steps, stages = solution.body, solution.attempt.stages
    headings = [place for place, step in enumerate(steps) if isinstance(step, Heading) and step.level == 1]
    reached = {}
    for item in solution.problem.asked.items:
        end = next((stage.steps for stage in stages if item in stage.found), len(steps))
        reached[item] = max((place for place in headings if place < end), default=0)
    return reached


def _belongs(number: AskedNumber, asked: Asked) -> bool:
    return number.item is not None and number.item in asked


def _by_answers(solution: WorkedSolution, scheme: Mapping[int, Value]) -> Iterator[tuple[list[Item], Value]]:
    reached = reached_in(solution)
    for place, marks in scheme.items():
        nearest = min((later for later in reached.values() if later >= place), default=max(reached.values()))
        yield [item for item in reached if reached[item] == nearest], marks
