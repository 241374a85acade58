"""The rules by which a student's numbers earn their marks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum

from solutiongen.course.marking.follow_through import following_from
from solutiongen.course.marking.guide import MarkingGuide
from solutiongen.course.marking.numbers import AskedNumber, unit_scale
from solutiongen.course.marking.slipped import Slipped
from solutiongen.course.marking.typed import Given
from solutiongen.mechanics.slips.slip import Slip
from solutiongen.model.values import ONE, ZERO, Value

Values = Mapping[AskedNumber, Value]
_FOLLOWING = ("reactions", "peaks", "sections")


class Rule(Enum):
    """Each is worded as `marks.csv` gives it."""

    RIGHT = "within tolerance"
    CONVENTION = "opposite sign convention"
    FOLLOWS = "follow-through"
    SLIP = "usual slip"
    UNIT = "wrong unit"
    LONE_SIGN = "sign in doubt"
    SIGN = "wrong sign"
    WRONG = "wrong"
    BLANK = "blank"
    UNREAD = "unreadable"

    @property
    def share(self) -> Value:
        """Of the number's marks."""
        if self in (Rule.RIGHT, Rule.CONVENTION, Rule.FOLLOWS):
            return ONE
        return ONE / 2 if self in (Rule.SLIP, Rule.UNIT, Rule.LONE_SIGN) else ZERO


@dataclass(frozen=True)
class Judgement:
    rules: dict[AskedNumber, Rule]
    values: Values  # in the course's signs, whichever the student used
    slip: Slip | None = None
    conventions: dict[str, frozenset[AskedNumber]] = field(default_factory=dict)  # with what each reverses

    @property
    def credit(self) -> Value:
        return sum((rule.share for rule in self.rules.values()), ZERO)


def judge(guide: MarkingGuide, given: Mapping[AskedNumber, Given]) -> Judgement:
    """A convention must be kept throughout: none of its numbers is right as typed, and most then are."""
    best = _judged(guide, {number: value for number, (value, _) in given.items()})
    if all(rule is Rule.RIGHT for rule in best.rules.values()):
        return best
    signed = [number for number in given if not given[number].worded and not number.accepts(ZERO)]
    families = dict(_conventions(guide, signed))
    conventions: dict[str, frozenset[AskedNumber]] = {}
    while True:
        trials = []
        for name, family in families.items():
            fresh = family and all(family.isdisjoint(other) for other in conventions.values())
            if fresh and not any(best.rules[number] is Rule.RIGHT for number in family):
                trial = _judged(
                    guide, {n: -value if n in family else value for n, value in best.values.items()}
                )
                gained = sum(trial.rules[n].share > best.rules[n].share for n in given)
                # One reversed sign alone is as likely a mistake.
                if trial.credit > best.credit and gained >= max(1 if conventions else 2, len(family) / 2):
                    trials.append((name, trial))
        if not trials:
            break
        name, best = max(trials, key=lambda pair: pair[1].credit)
        conventions[name] = families[name]
    rules = dict(best.rules)
    for number, rule in best.rules.items():
        if rule is Rule.RIGHT and any(number in family for family in conventions.values()):
            rules[number] = Rule.CONVENTION
        elif rule is Rule.SIGN and [n for n in given if _family(n) == _family(number) and n.value] == [
            number
        ]:
            rules[number] = Rule.SIGN if given[number].worded else Rule.LONE_SIGN
    return Judgement(rules, best.values, best.slip, conventions)


def _family(number: AskedNumber) -> str:
    """Those that share a sign convention."""
    named = number.answer.named
    if number.kind in ("force", "sway"):
        return f"{number.kind} {named.component if named else ''}"
    return "moment" if number.kind == "rotation" else number.kind


def _conventions(
    guide: MarkingGuide, numbers: list[AskedNumber]
) -> Iterator[tuple[str, frozenset[AskedNumber]]]:
    """Each in words, with the numbers whose signs it reverses."""
    problem = guide.solution.problem
    other = "anticlockwise" if problem.style.clockwise > 0 else "clockwise"
    words = {
        "moment": f"moments {other} positive",
        "bending": f"bending moments {'hogging' if problem.style.sagging > 0 else 'sagging'} positive",
        "axial": "compression positive",
        "force y": "reactions downward positive",
        "force x": "reactions to the left positive",
        "sway y": "movements downward positive",
        "sway x": "movements to the left positive",
        "movement": "deflections positive the other way",
        "slope": "slopes anticlockwise positive",
        "shear": "shears positive the other way",
    }
    for family, name in words.items():
        yield name, frozenset(number for number in numbers if _family(number) == family)
    ends = {n: n.answer.named.end for n in numbers if n.group == "end_moments" and n.answer.named}
    yield f"end moments {other} positive", frozenset(ends)
    yield f"rotations {other} positive", frozenset(number for number in numbers if number.kind == "rotation")
    for sense, sagging in (("sagging", 1), ("hogging", -1)) if problem.structure.is_beam else ():
        at_starts = sagging * problem.style.clockwise < 0
        yield (
            f"end moments as bending moments, {sense} positive",
            frozenset(number for number, end in ends.items() if end and end.is_start == at_starts),
        )


def _judged(guide: MarkingGuide, values: Values) -> Judgement:
    wrong = {number: value for number, value in values.items() if not number.accepts(value)}
    rules = dict.fromkeys(values, Rule.RIGHT)
    if not wrong:
        return Judgement(rules, values)
    slip, slipped = _slip_made(guide, values)
    following = _following(guide, values, wrong)
    for number, value in wrong.items():
        scale = unit_scale(guide.solution, number.kind)
        if number in following:
            rules[number] = Rule.FOLLOWS
        elif slipped and slipped.changes(number) and slipped.accepts(number, value):
            rules[number] = Rule.SLIP
        elif number.accepts(-value):
            rules[number] = Rule.SIGN
        else:
            rules[number] = Rule.UNIT if value and number.accepts(value * scale) else Rule.WRONG
    return Judgement(rules, values, slip)


def _following(guide: MarkingGuide, values: Values, wrong: Values) -> set[AskedNumber]:
    """Those that are right for the student's own end moments, by the one route that suits most."""
    solution = guide.solution
    later = {number: value for number, value in wrong.items() if number.group in _FOLLOWING}
    if solution.method.by_statics or solution.problem.alphabet or not later:
        return set()
    if not any(number.group == "end_moments" for number in wrong):
        return set()
    routes = following_from(solution, values)
    return max(({n for n, value in later.items() if route.accepts(n, value)} for route in routes), key=len)


def _slip_made(guide: MarkingGuide, values: Values) -> tuple[Slip, Slipped] | tuple[None, None]:
    """One number may agree by chance, so a slip must explain two thirds of the first group it changes."""
    matches = []
    for slip, wrong in guide.slips:
        changed = [number for number in values if wrong.changes(number)]
        met = [n for n in changed if wrong.accepts(n, values[n]) and not n.accepts(values[n])]
        first = [number for number in changed if number.group == changed[0].group]
        if met and 3 * sum(number in met for number in first) >= 2 * len(first):
            matches.append((len(met), slip, wrong))
    return max(matches, key=lambda match: match[0])[1:] if matches else (None, None)
