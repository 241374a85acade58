"""What a student's feedback page says of each question, and the step where they probably went wrong."""

from __future__ import annotations

from typing import Any

from solutiongen.course.marking.numbers import AskedNumber
from solutiongen.course.marking.page import checkpoints_of
from solutiongen.course.marking.rules import Rule
from solutiongen.course.marking.script import MarkedQuestion, marks_text
from solutiongen.course.marking.tables import bare_unit, figures, short_name
from solutiongen.course.marking.worth import reached_in
from solutiongen.model.values import ZERO
from solutiongen.rendering.templates import Latex, Templates

_SOUND = (Rule.RIGHT, Rule.CONVENTION, Rule.FOLLOWS)


def feedback_entry(marked: MarkedQuestion, templates: Templates) -> dict[str, Any]:
    guide, slip = marked.guide, marked.judgement.slip
    shown = [
        number for number in marked.rules if marked.worth(number) or (number.item and marked.typed[number])
    ]
    return {
        "style": guide.solution.problem.style,
        "earned": marks_text(marked.marks),
        "out_of": marks_text(marked.out_of),
        "by_hand": {why: marks_text(marks) for why, marks in marked.by_hand.items()},
        "answers": [_row(marked, number) for number in shown],
        "conventions": list(marked.judgement.conventions),
        "slip": slip
        and {
            "label": guide.slip_label(slip, templates),
            "advice": guide.words(slip.advice, templates),
            "section": next(
                (
                    guide.words(heading, templates)
                    for topic in slip.sections
                    for heading in guide.sections.values()
                    if heading.topic == topic
                ),
                "",
            ),
        },
        "astray": _astray(marked, templates),
    }


def _row(marked: MarkedQuestion, number: AskedNumber) -> dict[str, Any]:
    rule, worth = marked.rules[number], marked.worth(number)
    return {
        "name": ("where ", *number.answer.name[:1], " is") if number.is_place else short_name(number),
        "typed": marked.typed[number],
        "right": figures(marked.guide, number),
        "unit": Latex(bare_unit(number)),
        "rule": rule.name.lower(),
        "earned": marks_text(rule.share * worth) if worth and rule is not Rule.UNREAD else "",
        "worth": marks_text(worth),
    }


def _astray(marked: MarkedQuestion, templates: Templates) -> dict[str, Any] | None:
    """The first mistake that no slip explains lies after the last section whose answers are all sound."""
    guide, reached = marked.guide, reached_in(marked.guide.solution)
    answered = {n: reached[n.item] for n in marked.judgement.rules if n.item is not None}
    wrong = [number for number in answered if marked.rules[number] in (Rule.WRONG, Rule.SIGN)]
    if not wrong:
        return None
    first = min(wrong, key=answered.__getitem__)
    last = answered[first]
    sound = [place for number, place in answered.items() if place < last]
    joint = _unbalanced(marked) if first.group == "end_moments" else ""
    start = last if marked.rules[first] is Rule.SIGN or joint else max(sound, default=-1) + 1
    sections = [heading for place, heading in guide.sections.items() if start <= place <= last]
    return {
        "name": ("the place of ", *first.answer.name) if first.is_place else short_name(first),
        "sign": marked.rules[first] is Rule.SIGN,
        "joint": joint,
        "after_sound": bool(sound) and all(marked.rules[n] in _SOUND for n in answered if answered[n] < last),
        "sections": [guide.words(heading, templates) for heading in sections],
        "checkpoints": checkpoints_of(guide, templates) if len(sections) > 1 and not sound else [],
    }


def _unbalanced(marked: MarkedQuestion) -> str:
    """A joint that is free to turn, at which the student's end moments do not balance."""
    structure, values = marked.guide.solution.problem.structure, marked.judgement.values
    at: dict[str, list[AskedNumber]] = {}
    for number in marked.guide.numbers:
        if number.group == "end_moments" and number.answer.named:
            at.setdefault(number.answer.named.joint, []).append(number)
    for joint, numbers in at.items():
        if (
            len(numbers) > 1
            and values.keys() >= set(numbers)
            and not structure.support(joint).resists("rotation")
        ):
            gap = sum((values[number] - number.value for number in numbers), ZERO)
            if abs(gap) > sum((number.high - number.low for number in numbers), ZERO) / 2:
                return joint
    return ""
