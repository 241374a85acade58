"""One student's answer to one question, marked."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.marking.numbers import AskedNumber
from solutiongen.course.marking.rules import Judgement, Rule, judge
from solutiongen.course.marking.typed import Given, given_value
from solutiongen.model.values import ZERO, Rational, Value
from solutiongen.reading.report import Mistake, quoted
from solutiongen.reading.responses.answers import Response, answer_key
from solutiongen.reading.values.numerals import exact_text
from solutiongen.rendering.html.prose import plain
from solutiongen.rendering.templates import Templates
from solutiongen.working.rounding import nearest


@dataclass(frozen=True)
class MarkedQuestion:
    guide: MarkingGuide
    typed: dict[AskedNumber, str]  # each number that has a column
    rules: dict[AskedNumber, Rule]  # for the same
    judgement: Judgement
    unread: dict[AskedNumber, str]  # why

    def worth(self, number: AskedNumber) -> Value:
        return self.guide.worth.each.get(number, ZERO)

    @property
    def marks(self) -> Value:
        return to_hundredths(sum((rule.share * self.worth(n) for n, rule in self.rules.items()), ZERO))

    @property
    def out_of(self) -> Value:
        return to_hundredths(sum((self.worth(n) for n in self.rules if n not in self.unread), ZERO))

    @property
    def by_hand(self) -> dict[str, Value]:
        """The marks that are left to the marker, by what they are for."""
        unasked = [number for number in self.guide.worth.each if number not in self.typed]
        left = {"answers with no column": unasked, "unreadable answers": list(self.unread)}
        found = self.guide.worth.by_hand | {
            why: sum(map(self.worth, those), ZERO) for why, those in left.items()
        }
        return {why: marks for why, marks in found.items() if marks}

    def note(self, templates: Templates) -> str:
        """Which rule gave each mark."""
        return "; ".join(self._clauses(templates))

    def _clauses(self, templates: Templates) -> Iterator[str]:
        for number, why in self.unread.items():
            yield f"CHECK {number.name}, unreadable: {why}"
        counted = {n: rule for n, rule in self.rules.items() if self.worth(n) and n not in self.unread}
        slip, conventions = self.judgement.slip, self.judgement.conventions
        details = {
            Rule.CONVENTION: " and ".join(conventions),
            Rule.SLIP: plain(self.guide.slip_label(slip, templates)) if slip else "",
        }
        for rule in Rule:
            names = [number.name for number in counted if counted[number] is rule]
            named = f"{rule.value} ({details[rule]})" if details.get(rule) else rule.value
            marks = sum((rule.share * self.worth(n) for n in counted if counted[n] is rule), ZERO)
            which = "all" if 1 < len(names) == len(counted) else ", ".join(names)
            if names or details.get(rule):
                yield f"{named}: {which} [{marks_text(marks)}]" if names else named
        for why, marks in self.by_hand.items():
            yield f"{why} left to the marker [{marks_text(marks)}]"


def mark_question(guide: MarkingGuide, response: Response) -> MarkedQuestion:
    keys = {number: answer_key(guide.question.number, number.name) for number in guide.numbers}
    typed = {n: response.cells[key] for n, key in keys.items() if key in response.cells and not n.in_letters}
    given: dict[AskedNumber, Given] = {}
    unread = {}
    for number, text in typed.items():
        try:
            given |= {number: given_value(text, number, guide.solution)} if text else {}
        except Mistake as mistake:
            unread[number] = f"{quoted(text)} {mistake.message}"
    judgement = judge(guide, given)
    rules = {n: judgement.rules.get(n) or (Rule.UNREAD if n in unread else Rule.BLANK) for n in typed}
    return MarkedQuestion(guide, typed, rules, judgement, unread)


def to_hundredths(marks: Value) -> Value:
    return Rational(nearest(marks * 100), 100)


def marks_text(marks: Value) -> str:
    return exact_text(to_hundredths(marks))
