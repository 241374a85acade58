"""All that one student's answers to one question are marked against."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from solutiongen.course.assignment import Question
from solutiongen.course.marking.numbers import AskedNumber, numbers_of
from solutiongen.course.marking.slipped import Slipped, telling_slips
from solutiongen.course.marking.worth import Worth, worth_of
from solutiongen.mechanics.slips.slip import Slip
from solutiongen.rendering.templates import Latex, Templates
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.steps import Heading, Note


@dataclass(frozen=True)
class MarkingGuide:
    """Each thing is worked once, when it is first wanted."""

    question: Question
    solution: WorkedSolution

    @cached_property
    def numbers(self) -> list[AskedNumber]:
        return numbers_of(self.solution, self.question.tolerance)

    @cached_property
    def slips(self) -> list[tuple[Slip, Slipped]]:
        return telling_slips(self.solution, self.numbers)

    @cached_property
    def worth(self) -> Worth:
        return worth_of(self.question, self.solution, self.numbers)

    @cached_property
    def sections(self) -> dict[int, Heading]:
        """By place in the solution's body."""
        steps = enumerate(self.solution.body)
        return {place: step for place, step in steps if isinstance(step, Heading) and step.level == 1}

    def words(self, said: Note | Heading, templates: Templates) -> Latex:
        topic = f"{said.topic}_heading" if isinstance(said, Heading) else said.topic
        return templates.words(topic, {"style": self.solution.problem.style, **said.facts})

    def slip_label(self, slip: Slip, templates: Templates) -> Latex:
        """The method words its own slips, unless the user's `slip` template does."""
        topic = slip.label.topic.removeprefix("slip_")
        own = templates.render("course/slip.tex.j2", topic=topic, **slip.label.facts).strip()
        return own or self.words(slip.label, templates)
